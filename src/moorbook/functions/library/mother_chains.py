"""Mother or ground chains, and the stress in their links."""

import math
from typing import Annotated

from moorbook.engineering import ground_chains as chains
from moorbook.engineering import lines
from moorbook.engineering.guards import NON_NEGATIVE, POSITIVE, Range
from moorbook.functions import Example, Quantity, Result, words, worksheet_function
from moorbook.functions.library.line_sizes import LEAST_DIAMETER
from moorbook.functions.library.marina_terms import DIAMETER, FRICTION, PRESSURE, SHARE, SLANT_RANGE
from moorbook.functions.quantity import up_to
from moorbook.functions.sources import ANZIO, PROCIDA, STATICS
from moorbook.text import Text

TOPIC = Text("Mother and ground chains", "Catene madri e di fondo")

AREA = Quantity("Exposed area of one span", "Superficie esposta di una campata", "A_tot", "m²", POSITIVE)
PULL = Quantity("Pull on the chain", "Tiro sulla catena madre", "T", "daN", NON_NEGATIVE, 0)
BLOCK_WEIGHT = Quantity(
    "Submerged weight of the block", "Peso immerso del corpo morto", "P*", "daN", POSITIVE, 0
)
CHAIN_WEIGHT = Quantity(
    "Weight of chain counted", "Peso di calcolo della catena", "w", "daN/m", NON_NEGATIVE, id="chain_weight"
)
SPACING = Quantity("Spacing of the blocks", "Interasse dei corpi morti", "s", "m", POSITIVE, id="spacing")
UPLIFT = PULL.called("Uplift from the lines", "Sollevamento dovuto alle trappe", "T_v")
RESISTANCE = PULL.called("Resistance to dragging", "Resistenza al trascinamento", "F")
SIDE_PULL = Quantity(
    "Pull at midspan, in any unit", "Forza in mezzeria, in qualsiasi unità", "F", "", NON_NEGATIVE
)
TENSION = SIDE_PULL.called("Tension, in the unit of the pull", "Sforzo, nell'unità della forza", "N")
DEFLECTION = Quantity(
    "Deflection of the chain", "Angolo di deformazione", "α", "°", SLANT_RANGE, 1, id="deflection_angle"
)
LEGS = Quantity("Legs that carry the pull", "Rami che portano la forza", "n", "", Range(1, 2, whole=True), 0)
SPAN = SPACING.called("Span between blocks", "Lunghezza della catena in pianta", "L_cp", id="span")
LEG = SPACING.called("Length of a deflected leg", "Lunghezza della catena deformata", "l", id="leg_length")
OFFSET = SPACING.called("Offset at midspan", "Spostamento in mezzeria", "h", id="sag")
BAR_AREA = Quantity("Section of the bar", "Sezione della maglia", "A", "mm²", POSITIVE, 0, id="link_area")
LINK_TENSION = PULL.called("Tension in the chain", "Sforzo nella catena", "N")
STRESS = Quantity("Stress in the link", "Tensione nella maglia", "σ", "daN/mm²", NON_NEGATIVE)
ALLOWABLE = Quantity("Allowable stress", "Tensione ammissibile", "σ_amm", "daN/mm²", up_to(100))
WORKING_LOAD = PULL.called(
    "Working load of the chain", "Carico di esercizio della catena", "N_amm", id="working_load"
)
DEFLECTED, AXIAL = Text("transverse", "trasversale"), Text("axial", "assiale")
PULL_ACTION = words("The pull on the chain is", "Il tiro sulla catena è", DEFLECTED, AXIAL)

_PA_PER_DAN_MM2 = 1e7
_20_M = "Monte di Procida, 20 m boats"
_AC = "Anzio, ground chain A-C"


@worksheet_function(
    "Pull of the boats on one span of a mother chain (daN).",
    "Tiro su una campata di catena madre (daN).",
    Result("pull_dan", PULL, "share * pressure_dan_m2 * area_m2"),
    source=PROCIDA,
    example=Example((75.0, 93.1, 0.5), 3491.25, 1e-9, _20_M),
)
def mother_chain_pull(
    pressure_dan_m2: Annotated[float, PRESSURE],
    area_m2: Annotated[float, AREA],
    share: Annotated[float, SHARE] = 1.0,
) -> float:
    return chains.span_pull(10 * pressure_dan_m2, area_m2, share) / 10


@worksheet_function(
    "Friction under one block and one span of mother chain (daN).",
    "Resistenza per attrito di un corpo morto e di una campata di catena madre (daN).",
    Result(
        "resistance_dan", RESISTANCE, "friction * max(block_dan + chain_dan_m * spacing_m - uplift_dan, 0)"
    ),
    source=PROCIDA,
    example=Example((1.5, 2280.0, 15.0, 10.0), 3645.0, 1e-9, _20_M),
)
def mother_chain_resistance(
    friction: Annotated[float, FRICTION],
    block_dan: Annotated[float, BLOCK_WEIGHT],
    chain_dan_m: Annotated[float, CHAIN_WEIGHT],
    spacing_m: Annotated[float, SPACING],
    uplift_dan: Annotated[float, UPLIFT] = 0.0,
) -> float:
    return chains.span_resistance(friction, 10 * block_dan, 10 * chain_dan_m, spacing_m, 10 * uplift_dan) / 10


@worksheet_function(
    "Tension in a ground chain pulled sideways at midspan.",
    "Sforzo in una catena di fondo tirata trasversalmente in mezzeria.",
    Result("tension", TENSION, "pull / (legs * sin(deflection_deg))"),
    method=Text(
        "Equilibrium has two legs. Counting one doubles the tension, on the safe side.",
        "L'equilibrio dà due rami. Contarne uno raddoppia lo sforzo, a favore di sicurezza.",
    ),
    source=ANZIO,
    example=Example((1.764, 15.0, 1.0), 6.8, 0.05, _AC),
)
def ground_chain_tension(
    pull: Annotated[float, SIDE_PULL],
    deflection_deg: Annotated[float, DEFLECTION],
    legs: Annotated[float, LEGS] = 2.0,
) -> float:
    return chains.tension(pull, math.radians(deflection_deg), legs)


@worksheet_function(
    "Length of one leg of a deflected ground chain (m).",
    "Lunghezza di un ramo della catena deformata (m).",
    Result("leg_m", LEG, "span_m / (2 * cos(deflection_deg))"),
    source=ANZIO,
    example=Example((20.0, 15.0), 10.4, 0.05, _AC),
)
def ground_chain_leg(span_m: Annotated[float, SPAN], deflection_deg: Annotated[float, DEFLECTION]) -> float:
    return chains.leg_length(span_m, math.radians(deflection_deg))


@worksheet_function(
    "Sideways offset of a ground chain at midspan (m).",
    "Spostamento in mezzeria di una catena di fondo (m).",
    Result("offset_m", OFFSET, "span_m / 2 * tan(deflection_deg)"),
    source=STATICS,
    example=Example((20.0, 45.0), 10.0, 1e-9, "Closed form: tan 45° = 1"),
)
def ground_chain_offset(
    span_m: Annotated[float, SPAN], deflection_deg: Annotated[float, DEFLECTION]
) -> float:
    return chains.offset(span_m, math.radians(deflection_deg))


@worksheet_function(
    "Section of the bar of a link (mm²).",
    "Sezione del tondo di una maglia (mm²).",
    Result("area_mm2", BAR_AREA, "pi * diameter_mm**2 / 4"),
    source=PROCIDA,
    example=Example((28.0,), 616.0, 0.5, _20_M),
)
def link_area(diameter_mm: Annotated[float, DIAMETER]) -> float:
    return 1e6 * lines.bar_area(diameter_mm / 1e3)


@worksheet_function(
    "Mean axial stress in the two legs of a link (daN/mm²). Bending at its crown is left out.",
    "Tensione assiale media nei due rami di una maglia (daN/mm²), senza la flessione in testa.",
    Result("stress_dan_mm2", STRESS, "tension_dan / (2 * pi * diameter_mm**2 / 4)"),
    source=PROCIDA,
    example=Example((7392.0, 28.0), 6.0, 0.005, _20_M),
)
def link_stress(
    tension_dan: Annotated[float, LINK_TENSION], diameter_mm: Annotated[float, DIAMETER]
) -> float:
    return lines.link_stress(10 * tension_dan, diameter_mm / 1e3) / _PA_PER_DAN_MM2


@worksheet_function(
    "Tension at which both legs of a link reach the allowable stress (daN).",
    "Sforzo per cui i due rami di una maglia raggiungono la tensione ammissibile (daN).",
    Result("working_load_dan", WORKING_LOAD, "2 * allowable_dan_mm2 * pi * diameter_mm**2 / 4"),
    source=PROCIDA,
    example=Example((20.0, 6.0), 3769.91, 0.005, "Closed form: 1200π"),
)
def link_working_load(
    diameter_mm: Annotated[float, DIAMETER], allowable_dan_mm2: Annotated[float, ALLOWABLE]
) -> float:
    return lines.link_working_load(diameter_mm / 1e3, _PA_PER_DAN_MM2 * allowable_dan_mm2) / 10


@worksheet_function(
    "Bar diameter at which a link reaches the allowable stress (mm).",
    "Diametro del tondo per cui la maglia raggiunge la tensione ammissibile (mm).",
    Result("diameter_mm", LEAST_DIAMETER, "sqrt(2 * tension_dan / (pi * allowable_dan_mm2))"),
    source=PROCIDA,
    example=Example((7392.0, 6.0), 28.0, 0.01, _20_M),
)
def link_least_diameter(
    tension_dan: Annotated[float, LINK_TENSION], allowable_dan_mm2: Annotated[float, ALLOWABLE]
) -> float:
    return 1e3 * lines.least_link_diameter(10 * tension_dan, _PA_PER_DAN_MM2 * allowable_dan_mm2)


@worksheet_function(
    "Tension in a mother chain (daN).",
    "Sforzo in una catena madre (daN).",
    Result(
        "tension_dan", LINK_TENSION, 'pull_dan if action == "axial" else pull_dan / (2 * sin(deflection_deg))'
    ),
    method=Text(
        "The boats pull across the chain. Taking their pull as axial underrates the tension at any "
        "deflection below 30°.",
        "Le barche tirano trasversalmente alla catena. Considerare assiale il tiro sottostima lo sforzo per "
        "ogni deformazione inferiore a 30°.",
    ),
    source=STATICS,
    example=Example((3491.0, 30.0), 3491.0, 1e-9, "Closed form: sin 30° = ½"),
)
def mother_chain_tension(
    pull_dan: Annotated[float, PULL],
    deflection_deg: Annotated[float, DEFLECTION],
    action: Annotated[str, PULL_ACTION] = DEFLECTED.en,
) -> float:
    return pull_dan if action == AXIAL.en else ground_chain_tension(pull_dan, deflection_deg)
