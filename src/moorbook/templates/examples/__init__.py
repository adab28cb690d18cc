"""The worked examples: plain data by input name, with related figures on one line."""

from moorbook.templates.examples import (
    anzio,
    container_quays,
    la_spezia_ships,
    marsala,
    procida,
    reported_winds,
)

# By template, the default first.
WORKED = {
    "berthing": {"la-spezia": container_quays.LA_SPEZIA, "augusta": container_quays.AUGUSTA},
    "berths": {"anzio": anzio.BERTHS},
    "catenary": {"bow-chain": anzio.BOW_CHAIN},
    "mother-chain": {"procida": procida.MOTHER_CHAINS},
    "pontoon": {"marsala": marsala.PONTOON},
    "pontoon-system": {"marsala": marsala.MODULE},
    "ship-mooring": {"ulcv": la_spezia_ships.ULCV, "new-panamax": la_spezia_ships.NEW_PANAMAX},
    "wind": {"marsala": reported_winds.MARSALA, "la-spezia": reported_winds.LA_SPEZIA},
}
