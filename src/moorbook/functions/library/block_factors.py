"""The three safety factors of a block that a chain may pull from any direction."""

from typing import Annotated

from moorbook.engineering.block_envelope import Block
from moorbook.engineering.constants import GRAVITY_M_S2
from moorbook.functions import Example, Result, worksheet_function
from moorbook.functions.conventions import KN_PER_T, SAFETY_FACTOR, WATER_DENSITY
from moorbook.functions.library import block_loads
from moorbook.functions.library.block_loads import DENSITY, HEIGHT
from moorbook.functions.library.catenary_terms import ANCHOR_HORIZONTAL, ANCHOR_VERTICAL
from moorbook.functions.library.marina_terms import FRICTION
from moorbook.functions.sources import STATICS
from moorbook.text import Text

TOPIC = block_loads.TOPIC

SIDE_A = block_loads.SIDE_A.called("Length of the block", "Lunghezza del corpo morto")
SIDE_B = block_loads.SIDE_B.called("Width of the block", "Larghezza del corpo morto")
SLIDING = SAFETY_FACTOR.called("Sliding factor", "Sicurezza allo scorrimento", "μ_s")
OVERTURNING = SAFETY_FACTOR.called("Overturning factor", "Sicurezza al ribaltamento", "μ_r")
UPLIFT = SAFETY_FACTOR.called("Uplift factor", "Sicurezza al sollevamento", "μ_v")
_SUBMERGED = block_loads.WEIGHT.called("Submerged weight", "Peso immerso", "P′", id="wet_weight")
BLOCK_METHOD = Text(
    "The block tips across its shorter side, and the uplift adds to the overturning moment. Waves and burial "
    "are left out. A factor above 99 is shown as 99.",
    "Il corpo morto ribalta sul lato minore e il tiro verticale si somma al momento ribaltante. Onde e "
    "infissione sono trascurate. Un coefficiente oltre 99 è indicato come 99.",
)


@worksheet_function(
    "Safety factors of a block under a chain's pull. One row: sliding, overturning and uplift.",
    "Coefficienti di sicurezza di un corpo morto sotto il tiro di una catena. Una riga: scorrimento, "
    "ribaltamento e sollevamento.",
    Result(
        "sliding",
        SLIDING,
        "min(99, friction * max(weight_t * kn_per_t - vertical_kn, 0) / horizontal_kn) if horizontal_kn > 0 "
        "else 99 if weight_t * kn_per_t > vertical_kn else 0",
    ),
    Result(
        "overturning",
        OVERTURNING,
        "min(99, weight_t * kn_per_t * arm_m / (horizontal_kn * height_m + vertical_kn * arm_m)) "
        "if horizontal_kn + vertical_kn > 0 else 99",
    ),
    Result("uplift", UPLIFT, "min(99, weight_t * kn_per_t / vertical_kn) if vertical_kn > 0 else 99"),
    steps=(
        Result("weight_t", _SUBMERGED, "side_a_m * side_b_m * height_m * (density_t_m3 - water_t_m3)"),
        Result("arm_m", SIDE_A.called("Lever arm", "Braccio", "d"), "min(side_a_m, side_b_m) / 2"),
    ),
    method=BLOCK_METHOD,
    source=STATICS,
    example=Example(
        (70.78, 18.96, 3.0, 3.0, 1.0, 0.7002, 2.5, 1.0, 10.0),
        [[1.15, 2.04, 7.12]],
        0.005,
        "Marsala, Table 14, with the uplift counted as overturning",
    ),
)
def block_factors(
    horizontal_kn: Annotated[float, ANCHOR_HORIZONTAL],
    vertical_kn: Annotated[float, ANCHOR_VERTICAL],
    side_a_m: Annotated[float, SIDE_A],
    side_b_m: Annotated[float, SIDE_B],
    height_m: Annotated[float, HEIGHT],
    friction: Annotated[float, FRICTION],
    density_t_m3: Annotated[float, DENSITY],
    water_t_m3: Annotated[float, WATER_DENSITY] = 1.025,
    kn_per_t: Annotated[float, KN_PER_T] = GRAVITY_M_S2,
) -> tuple[float, ...]:
    block = Block(side_a_m, side_b_m, height_m, friction, density_t_m3 * 1e3, water_t_m3 * 1e3, kn_per_t)
    return block.least_factors([(horizontal_kn * 1e3, vertical_kn * 1e3)])
