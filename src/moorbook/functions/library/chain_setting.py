"""What a catenary needs to know of its chain and its place."""

from typing import Annotated

from moorbook.engineering import blocks, catenary
from moorbook.engineering.constants import GRAVITY_M_S2, STEEL_DENSITY_KG_M3
from moorbook.engineering.guards import Range
from moorbook.functions import Example, Quantity, Result, worksheet_function
from moorbook.functions.conventions import KN_PER_T, WATER_DENSITY
from moorbook.functions.library.catenaries import TOPIC as TOPIC
from moorbook.functions.library.catenary_terms import HEIGHT, WEIGHT
from moorbook.functions.library.line_sizes import MASS
from moorbook.functions.library.marina_terms import DEPTH
from moorbook.functions.sources import STATICS

DEPTH_AT_DATUM = DEPTH.called("Depth at mean level", "Fondale al livello medio", "d_w")
LEVEL = Quantity("Water level above the mean", "Livello dell'acqua sul medio", "z_w", "m", Range(-15, 15))
FAIRLEAD_HEIGHT = Quantity(
    "Top of the chain above the water", "Quota dell'attacco sull'acqua", "z_f", "m", Range(-20, 20)
)
_ANCHOR_HEIGHT = Quantity(
    "Anchor point above the seabed", "Quota dell'ancoraggio sul fondo", "z_a", "m", Range(0, 20)
)


@worksheet_function(
    "Height of a chain's top above its anchor point, at a water level (m).",
    "Dislivello tra la testa di una catena e il suo ancoraggio, a un dato livello dell'acqua (m).",
    Result("height_m", HEIGHT, "depth_m + level_m + fairlead_m - anchor_m"),
    source=STATICS,
    example=Example((4.5, 0.6, 0.3, 1.0), 4.4, 1e-9, "Closed form"),
)
def catenary_height(
    depth_m: Annotated[float, DEPTH_AT_DATUM],
    level_m: Annotated[float, LEVEL],
    fairlead_m: Annotated[float, FAIRLEAD_HEIGHT] = 0.0,
    anchor_m: Annotated[float, _ANCHOR_HEIGHT] = 0.0,
) -> float:
    return catenary.height_above_anchor(depth_m, level_m, fairlead_m, anchor_m)


@worksheet_function(
    "Submerged weight of a metre of steel chain, from its mass (kN/m).",
    "Peso immerso di un metro di catena d'acciaio, dalla sua massa (kN/m).",
    Result("weight_kn_m", WEIGHT, "mass_kg_m / 1000 * kn_per_t * (1 - water_t_m3 / 7.85)"),
    source=STATICS,
    example=Example((7.85, 1.0, 10.0), 0.0685, 1e-9, "Closed form: one litre of steel a metre"),
)
def catenary_chain_weight(
    mass_kg_m: Annotated[float, MASS],
    water_t_m3: Annotated[float, WATER_DENSITY] = 1.025,
    kn_per_t: Annotated[float, KN_PER_T] = GRAVITY_M_S2,
) -> float:
    return blocks.submerged_weight(mass_kg_m * kn_per_t, STEEL_DENSITY_KG_M3, water_t_m3 * 1e3) / 1e3
