"""The documents that more than one topic cites."""

from moorbook.functions.quantity import Source

MARSALA = Source(
    "Marina di Marsala, final design: floating pontoon moorings",
    "Marina di Marsala, progetto definitivo: ormeggi dei pontili galleggianti",
)
PROCIDA = Source(
    "Monte di Procida, Acquamorta: sizing of the mooring system (2022)",
    "Monte di Procida, Acquamorta: dimensionamento del sistema di ormeggio (2022)",
)
ANZIO = Source(
    "Marina di Capo d'Anzio, phase 2: anchorage calculations",
    "Marina di Capo d'Anzio, fase 2: calcolo degli ancoraggi",
)
LA_SPEZIA = Source(
    "La Spezia, Terminal Ravano: berthing and mooring (2023)",
    "La Spezia, Terminal Ravano: accosto e ormeggio (2023)",
)
AUGUSTA = Source(
    "Augusta, container quays: berthing system", "Augusta, banchine container: sistema di accosto"
)
NTC = Source(
    "Norme Tecniche per le Costruzioni 2008 and 2018, wind action, from two public transcriptions "
    "(norma-ntc 0.3.0; Davidemen/PortaleStrutture)",
    "Norme Tecniche per le Costruzioni 2008 e 2018, azione del vento, da due trascrizioni pubbliche "
    "(norma-ntc 0.3.0; Davidemen/PortaleStrutture)",
    second_hand=True,
)
STATICS = Source("Elementary statics and geometry", "Statica e geometria elementari")
