"""Monte di Procida: its mother chains, with the inputs of its report."""

from moorbook.functions.library import block_loads, mother_chains, wave_motion
from moorbook.functions.sources import PROCIDA
from moorbook.templates.parts import Note
from moorbook.templates.shared.chains_and_ropes import stud_link
from moorbook.templates.template import Example
from moorbook.text import Text

_SCALED_MASS = Text(
    "Monte di Procida; indicative mass, scaled from the 28 mm chain",
    "Monte di Procida; massa indicativa, scalata dalla catena da 28 mm",
)
_WAVES = {
    "wave_name": [
        "275°, " + Text(*each)
        for each in (
            ("5 years", "5 anni"),
            ("50 years", "50 anni"),
            ("50 years, head sea", "50 anni, di prua"),
        )
    ],
    **dict(return_period_years=(5, 50, 50), incident_height_m=(3.69, 4, 4), period_s=(9.81, 11.02, 11.02)),
    **dict(
        diffraction=(0.07, 0.09, 0.09), criterion=(wave_motion.PIANC, wave_motion.PIANC, wave_motion.HEAD_SEA)
    ),
    "limit_source": Text(
        "The limits are second-hand, as the Monte di Procida report quotes them.",
        "I limiti sono di fonte indiretta, come citati nella relazione di Monte di Procida.",
    ),
    "waves_note": Note(
        "The example's 50-year wave would exceed the 0.25 m allowed in a beam sea. Its report gives no "
        "diffraction coefficient for the waves from 161°, so they are left out.",
        "L'onda a 50 anni dell'esempio supererebbe gli 0,25 m ammessi al traverso. Per le onde da 161° "
        "la sua relazione non dà il coefficiente di diffrazione: sono omesse.",
    ),
}
MOTHER_CHAINS = Example(
    Text("Monte di Procida, Acquamorta: worked example", "Monte di Procida, Acquamorta: esempio svolto"),
    Text("Example from: ", "Esempio tratto da: ")
    + PROCIDA.citation
    + Text(
        ". The report truncates its figures and this workbook does not, so last digits may differ. "
        "Notes in amber mark where its assumptions are less safe than sound practice. They concern the "
        "document, not the works as built.",
        ". La relazione tronca i valori e questa cartella no: le ultime cifre possono differire. Le "
        "note in arancio segnalano le ipotesi meno cautelative della buona pratica; riguardano il "
        "documento, non le opere realizzate.",
    ),
    {
        **dict(kn_per_t=10, concrete_density_t_m3=2.45, allowable_stress_dan_mm2=6, block_friction=1.5),
        **dict(required_sliding_factor=1, line_slope_deg=0),
        **dict(chain_weight_basis=block_loads.IN_WATER, pull_action=mother_chains.AXIAL),
        **dict(ntc_edition="2008", wind_zone=3, measured_wind_m_s=21, wind_height_m=0),
        **dict(q20_dan_m2=100, pressure_rule="CNR-UNI"),
        "class_name": ("20 m", "10 m", Text("8.5 m", "8,5 m")),
        **dict(boat_length_m=(20, 10, 8.5), boat_height_m=(3.5, 2.5, 2.3), boats=(1.33, 2.85, 3.5)),
        **dict(second_shielding=(1, 0.5, 0.5), further_shielding=(1, 0.3, 0.3)),
        "further_shielding_note": Note(
            "The example's 1.33 boats of 20 m are read as already shielded, so their factors are 1.",
            "Le 1,33 barche da 20 m dell'esempio si intendono già schermate: i loro coefficienti valgono 1.",
            "AND(boats[0]=1.33,second_shielding[0]=1)",
        ),
        **dict(block_side_a_m=(2, 1.5, 1.5), block_side_b_m=(2, 1.5, 1.5), block_height_m=0.4, spacing_m=10),
        **dict(bow_chain_diameter_mm=(28, 20, 20), stern_chain_diameter_mm=(25, 20, 20)),
        "stern_chain_note": Note(
            "The report checks a stern chain for its 20 m boats only; for the others the example repeats "
            "the bow chain.",
            "La relazione verifica la catena di poppa solo per le barche da 20 m; per le altre l'esempio "
            "ripete quella di prua.",
        ),
        "block_count": (42, 106, 0),
        "block_count_note": Note(
            "The example puts all 106 smaller blocks under 10 m: its report counts them together.",
            "L'esempio pone sotto i 10 m tutti i 106 corpi morti minori: la sua relazione li conta insieme.",
            "block_count[1]=106",
        ),
        "waves": _WAVES,
        "chain_catalogue": (
            (20, 133.57, 7.8, "Monte di Procida"),
            (25, 213.25, 11.9, _SCALED_MASS),
            (28, 270, 15, "Monte di Procida"),
            *stud_link(30, 34, 38),
        ),
    },
)
