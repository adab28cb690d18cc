"""The forces on a dead-weight block: weight, buoyancy, waves and soil."""

import math
from typing import Annotated

from moorbook.engineering import blocks
from moorbook.engineering.constants import GRAVITY_M_S2
from moorbook.engineering.guards import NON_NEGATIVE, POSITIVE, Range
from moorbook.functions import Example, Quantity, Result, Source, words, worksheet_function
from moorbook.functions.conventions import KN_PER_T, WATER_DENSITY
from moorbook.functions.library.marina_terms import DRAG, FRICTION
from moorbook.functions.library.wave_motion import ACCELERATION, VELOCITY
from moorbook.functions.quantity import up_to
from moorbook.functions.sources import MARSALA, STATICS
from moorbook.text import Text

TOPIC = Text("Dead-weight blocks", "Corpi morti")

SIDE_A = Quantity("Side along the pull", "Lato parallelo al tiro", "A", "m", up_to(20), id="block_a")
SIDE_B = SIDE_A.called("Side across the pull", "Lato ortogonale al tiro", "B", id="block_b")
HEIGHT = SIDE_A.called("Height of the block", "Altezza del corpo morto", "H", id="block_height")
BURIED = Quantity("Buried depth", "Profondità di infissione", "H_i", "m", Range(0, 20))
DENSITY = Quantity(
    "Density of the block",
    "Peso specifico del corpo morto",
    "γ_c",
    "t/m³",
    Range(1.2, 12),
    id="concrete_density",
)
SOIL_DENSITY = Quantity(
    "Saturated density of the soil", "Peso specifico del terreno saturo", "γ", "t/m³", Range(1.2, 3)
)
FRICTION_ANGLE = Quantity("Friction angle", "Angolo di attrito", "φ", "°", up_to(60), 1)
WEIGHT = Quantity("Weight in air", "Peso in aria", "P", "t", POSITIVE, id="dry_weight")
BUOYANCY = WEIGHT.called("Buoyancy", "Spinta di galleggiamento", "S_w")
ANY_WEIGHT = Quantity("Weight, in any unit", "Peso, in qualsiasi unità", "P", "", POSITIVE)
SUBMERGED = ANY_WEIGHT.called("Submerged weight, in the same unit", "Peso immerso, nella stessa unità", "P′")
LIFT = Quantity("Lift coefficient", "Coefficiente di portanza", "C_l", "", Range(0, 10))
INERTIA = Quantity("Inertia coefficient", "Coefficiente di inerzia", "C_m", "", Range(1, 10))
DRAG_FORCE = Quantity("Wave drag", "Forza di trascinamento", "F_d", "t", NON_NEGATIVE, id="drag_force")
LIFT_FORCE = DRAG_FORCE.called("Wave lift", "Forza di portanza", "F_l", id="lift_force")
INERTIA_FORCE = DRAG_FORCE.called("Wave inertia", "Forza di inerzia", "F_m", id="inertia_force")
PASSIVE = DRAG_FORCE.called("Passive thrust", "Spinta passiva", "S_p", id="passive")
IN_AIR, IN_WATER = Text("in air", "in aria"), Text("submerged", "immerso")
WEIGHT_BASIS = words("The weight given is", "Il peso indicato è", IN_AIR, IN_WATER)

_TABLE_14 = "Marsala, Table 14"


@worksheet_function(
    "Weight of a block in air (t).",
    "Peso in aria di un corpo morto (t).",
    Result("weight_t", WEIGHT, "side_a_m * side_b_m * height_m * density_t_m3"),
    source=MARSALA,
    example=Example((3.0, 3.0, 1.0, 2.5), 22.5, 1e-9, _TABLE_14),
)
def block_weight(
    side_a_m: Annotated[float, SIDE_A],
    side_b_m: Annotated[float, SIDE_B],
    height_m: Annotated[float, HEIGHT],
    density_t_m3: Annotated[float, DENSITY],
) -> float:
    return blocks.weight(side_a_m, side_b_m, height_m, 1e3 * density_t_m3) / (1e3 * GRAVITY_M_S2)


@worksheet_function(
    "Buoyancy of a submerged block (t).",
    "Spinta di galleggiamento su un corpo morto immerso (t).",
    Result("buoyancy_t", BUOYANCY, "side_a_m * side_b_m * height_m * water_t_m3"),
    source=MARSALA,
    example=Example((3.0, 3.0, 1.0, 1.0), 9.0, 1e-9, _TABLE_14),
)
def block_buoyancy(
    side_a_m: Annotated[float, SIDE_A],
    side_b_m: Annotated[float, SIDE_B],
    height_m: Annotated[float, HEIGHT],
    water_t_m3: Annotated[float, WATER_DENSITY] = 1.025,
) -> float:
    return block_weight(side_a_m, side_b_m, height_m, water_t_m3)


@worksheet_function(
    "Submerged weight of a block or a chain, from its weight in air.",
    "Peso immerso di un corpo morto o di una catena, dal peso in aria.",
    Result(
        "submerged_weight",
        SUBMERGED,
        'weight * (1 - water_t_m3 / density_t_m3) if basis == "in air" else weight',
    ),
    source=STATICS,
    example=Example((22.5, 2.5, 1.0), 13.5, 1e-9, _TABLE_14),
)
def submerged_weight(
    weight: Annotated[float, ANY_WEIGHT],
    density_t_m3: Annotated[float, DENSITY.called("Density of the body", "Peso specifico del corpo", "γ")],
    water_t_m3: Annotated[float, WATER_DENSITY] = 1.025,
    basis: Annotated[str, WEIGHT_BASIS] = IN_AIR.en,
) -> float:
    if basis == IN_WATER.en:
        return weight
    return blocks.submerged_weight(weight, 1e3 * density_t_m3, 1e3 * water_t_m3)


@worksheet_function(
    "Friction coefficient from a friction angle.",
    "Coefficiente di attrito dall'angolo di attrito.",
    Result("friction", FRICTION, "tan(friction_angle_deg)"),
    source=MARSALA,
    example=Example((35.0,), 0.70, 0.005, _TABLE_14),
)
def block_friction(friction_angle_deg: Annotated[float, FRICTION_ANGLE]) -> float:
    return blocks.friction_coefficient(math.radians(friction_angle_deg))


@worksheet_function(
    "Peak wave drag on a block (t).",
    "Massima forza di trascinamento dell'onda su un corpo morto (t).",
    Result(
        "drag_t",
        DRAG_FORCE,
        "0.5 * water_t_m3 * drag * side_b_m * (height_m - buried_m) * velocity_m_s**2 / kn_per_t",
    ),
    source=MARSALA,
    example=Example((3.0, 1.0, 2.0, 1.5, 0.0, 1.0, 10.0), 0.9, 1e-9, "Closed form: ½ × 1.5 × 3 × 2²/10"),
)
def block_drag(
    side_b_m: Annotated[float, SIDE_B],
    height_m: Annotated[float, HEIGHT],
    velocity_m_s: Annotated[float, VELOCITY],
    drag: Annotated[float, DRAG],
    buried_m: Annotated[float, BURIED] = 0.0,
    water_t_m3: Annotated[float, WATER_DENSITY] = 1.025,
    kn_per_t: Annotated[float, KN_PER_T] = GRAVITY_M_S2,
) -> float:
    face_m2 = side_b_m * blocks.exposed_height(height_m, buried_m)
    return blocks.flow_force(face_m2, velocity_m_s, drag, 1e3 * water_t_m3) / (1e3 * kn_per_t)


@worksheet_function(
    "Peak wave lift on a block (t).",
    "Massima portanza dell'onda su un corpo morto (t).",
    Result(
        "lift_t", LIFT_FORCE, "0.5 * water_t_m3 * lift * side_a_m * side_b_m * velocity_m_s**2 / kn_per_t"
    ),
    source=MARSALA,
    example=Example((3.0, 3.0, 2.0, 0.5, 1.0, 10.0), 0.9, 1e-9, "Closed form: ½ × 0.5 × 9 × 2²/10"),
)
def block_lift(
    side_a_m: Annotated[float, SIDE_A],
    side_b_m: Annotated[float, SIDE_B],
    velocity_m_s: Annotated[float, VELOCITY],
    lift: Annotated[float, LIFT],
    water_t_m3: Annotated[float, WATER_DENSITY] = 1.025,
    kn_per_t: Annotated[float, KN_PER_T] = GRAVITY_M_S2,
) -> float:
    return blocks.flow_force(side_a_m * side_b_m, velocity_m_s, lift, 1e3 * water_t_m3) / (1e3 * kn_per_t)


@worksheet_function(
    "Peak wave inertia force on a block (t).",
    "Massima forza di inerzia dell'onda su un corpo morto (t).",
    Result(
        "inertia_t",
        INERTIA_FORCE,
        "inertia * water_t_m3 * side_a_m * side_b_m * (height_m - buried_m) * acceleration_m_s2 / kn_per_t",
    ),
    source=MARSALA,
    example=Example((3.0, 3.0, 1.0, 0.35, 2.0, 0.0, 1.0, 10.0), 0.63, 1e-9, "Closed form: 2 × 9 × 0.35/10"),
)
def block_inertia(
    side_a_m: Annotated[float, SIDE_A],
    side_b_m: Annotated[float, SIDE_B],
    height_m: Annotated[float, HEIGHT],
    acceleration_m_s2: Annotated[float, ACCELERATION],
    inertia: Annotated[float, INERTIA],
    buried_m: Annotated[float, BURIED] = 0.0,
    water_t_m3: Annotated[float, WATER_DENSITY] = 1.025,
    kn_per_t: Annotated[float, KN_PER_T] = GRAVITY_M_S2,
) -> float:
    volume_m3 = side_a_m * side_b_m * blocks.exposed_height(height_m, buried_m)
    return blocks.inertia_force(volume_m3, acceleration_m_s2, inertia, 1e3 * water_t_m3) / (1e3 * kn_per_t)


@worksheet_function(
    "Passive thrust of the soil on a buried block (t).",
    "Spinta passiva su un corpo morto infisso (t).",
    Result(
        "passive_t",
        PASSIVE,
        "0.5 * (soil_t_m3 - water_t_m3) * tan(45 + friction_angle_deg / 2)**2 * buried_m**2 * side_b_m",
    ),
    method=Text(
        "Cohesionless soil. Count on it only where scour is excluded.",
        "Terreno incoerente. Da considerare solo dove lo scalzamento è escluso.",
    ),
    source=Source("Rankine's earth pressure", "Spinta delle terre secondo Rankine"),
    example=Example((3.0, 0.5, 30.0, 1.8, 1.0), 0.9, 1e-9, "Closed form: Kp = 3 at 30°"),
)
def block_passive_thrust(
    side_b_m: Annotated[float, SIDE_B],
    buried_m: Annotated[float, BURIED],
    friction_angle_deg: Annotated[float, FRICTION_ANGLE],
    soil_t_m3: Annotated[float, SOIL_DENSITY],
    water_t_m3: Annotated[float, WATER_DENSITY] = 1.025,
) -> float:
    angle_rad = math.radians(friction_angle_deg)
    thrust_n = blocks.passive_thrust(side_b_m, buried_m, angle_rad, 1e3 * soil_t_m3, 1e3 * water_t_m3)
    return thrust_n / (1e3 * GRAVITY_M_S2)
