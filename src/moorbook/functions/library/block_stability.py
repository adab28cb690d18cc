"""Sliding and overturning of a dead-weight block, and the smallest block that passes."""

from typing import Annotated

from moorbook.engineering import blocks
from moorbook.engineering.constants import GRAVITY_M_S2
from moorbook.engineering.guards import NON_NEGATIVE, POSITIVE, Range
from moorbook.errors import InputError
from moorbook.functions import Example, Quantity, Result, words, worksheet_function
from moorbook.functions.conventions import KN_PER_T, REQUIRED_FACTOR, WATER_DENSITY
from moorbook.functions.library import block_loads
from moorbook.functions.library.marina_terms import DRAG, FRICTION, HORIZONTAL, VERTICAL
from moorbook.functions.library.wave_motion import ACCELERATION, VELOCITY
from moorbook.functions.sources import ANZIO, MARSALA
from moorbook.text import Text

TOPIC = block_loads.TOPIC

NET_WEIGHT = Quantity("Net vertical force", "Risultante verticale", "ΣP", "t", id="net_vertical")
RESISTANCE = Quantity(
    "Resistance to sliding", "Resistenza allo scorrimento", "Q", "t", NON_NEGATIVE, id="resistance"
)
WAVE_FORCE = HORIZONTAL.called("Wave drag and inertia", "Trascinamento e inerzia dell'onda", "F_w")
STABILISING = Quantity("Stabilising moment", "Momento stabilizzante", "M_s", "t·m")
OVERTURNING = Quantity("Overturning moment", "Momento ribaltante", "M_r", "t·m", NON_NEGATIVE)
REQUIRED_SLIDING = REQUIRED_FACTOR.called("Required against sliding", "Minimo allo scorrimento", "μ_s,min")
REQUIRED_OVERTURNING = REQUIRED_FACTOR.called(
    "Required against overturning", "Minimo al ribaltamento", "μ_r,min"
)
REQUIRED_UPLIFT = REQUIRED_FACTOR.called("Required against uplift", "Minimo al sollevamento", "μ_v,min")
OVERTURNS, LIGHTENS = Text("overturns", "ribalta"), Text("lightens", "alleggerisce")
UPLIFT_ROLE = words("In overturning, the uplift", "Nel ribaltamento il tiro verticale", OVERTURNS, LIGHTENS)
TIPPING = VERTICAL.called("Uplift that overturns", "Tiro verticale ribaltante", "V_r")
STEP = Quantity("Step of the block heights", "Passo delle altezze dei corpi morti", "ΔH", "m", Range(0.01, 1))
LEAST_HEIGHT = block_loads.HEIGHT.called("Lowest block that passes", "Minima altezza sufficiente", "H_min")
LEAST_WEIGHT = Quantity(
    "Least submerged weight", "Minimo peso immerso", "P′_min", "t", NON_NEGATIVE, id="required_weight"
)

_TABLE_14 = "Marsala, Table 14"


@worksheet_function(
    "The part of the uplift that counts in the overturning moment (t).",
    "La parte del tiro verticale che entra nel momento ribaltante (t).",
    Result("tipping_t", TIPPING, 'uplift_t if uplift_role == "overturns" else 0'),
    method=Text(
        "All of it, or none where it lightens the block instead, which raises any factor above 1.",
        "Tutto, oppure nulla se va invece ad alleggerire il blocco, il che aumenta i coefficienti oltre 1.",
    ),
    source=MARSALA,
    example=Example((1.9, "lightens"), 0.0, 0, _TABLE_14),
)
def block_tipping_uplift(
    uplift_t: Annotated[float, VERTICAL], uplift_role: Annotated[str, UPLIFT_ROLE]
) -> float:
    return uplift_t if uplift_role == OVERTURNS.en else 0.0


@worksheet_function(
    "Resistance of a block to sliding (t), from its submerged weight less all uplift.",
    "Resistenza allo scorrimento di un corpo morto (t), dal peso immerso al netto del sollevamento.",
    Result("resistance_t", RESISTANCE, "friction * net_weight_t + passive_t if net_weight_t > 0 else 0"),
    source=ANZIO,
    example=Example((4.559, 0.6), 2.7, 0.05, "Anzio, pontoons A-B"),
)
def block_resistance(
    net_weight_t: Annotated[float, NET_WEIGHT],
    friction: Annotated[float, FRICTION],
    passive_t: Annotated[float, block_loads.PASSIVE] = 0.0,
) -> float:
    return blocks.sliding_resistance(net_weight_t, friction, passive_t)


@worksheet_function(
    "Stabilising moment of a block about its toe (t·m).",
    "Momento stabilizzante attorno al piede (t·m).",
    Result("moment_tm", STABILISING, "weight_t * side_a_m / 2 + passive_t * buried_m / 3"),
    source=MARSALA,
    example=Example((11.604, 3.0), 17.41, 0.005, _TABLE_14),
)
def block_stabilising_moment(
    weight_t: Annotated[float, NET_WEIGHT],
    side_a_m: Annotated[float, block_loads.SIDE_A],
    passive_t: Annotated[float, block_loads.PASSIVE] = 0.0,
    buried_m: Annotated[float, block_loads.BURIED] = 0.0,
) -> float:
    return blocks.stabilising_moment(weight_t, side_a_m, passive_t, buried_m)


@worksheet_function(
    "Overturning moment on a block about its toe (t·m).",
    "Momento ribaltante attorno al piede (t·m).",
    Result(
        "moment_tm",
        OVERTURNING,
        "horizontal_t * height_m + uplift_t * side_a_m / 2 + wave_t * (height_m + buried_m) / 2",
    ),
    method=Text(
        "The line is fixed at the middle of the top. Give an uplift of 0 where it has already been taken "
        "from the stabilising weight.",
        "La catena è fissata al centro della faccia superiore. Porre a 0 il tiro verticale se è già stato "
        "sottratto dal peso stabilizzante.",
    ),
    source=MARSALA,
    example=Example((7.078, 0.0, 1.0, 3.0), 7.08, 0.005, _TABLE_14),
)
def block_overturning_moment(
    horizontal_t: Annotated[float, HORIZONTAL],
    uplift_t: Annotated[float, VERTICAL],
    height_m: Annotated[float, block_loads.HEIGHT],
    side_a_m: Annotated[float, block_loads.SIDE_A],
    wave_t: Annotated[float, WAVE_FORCE] = 0.0,
    buried_m: Annotated[float, block_loads.BURIED] = 0.0,
) -> float:
    return blocks.overturning_moment(horizontal_t, height_m, uplift_t, side_a_m, wave_t, buried_m)


@worksheet_function(
    "Least submerged weight of a block that meets a sliding factor (t).",
    "Minimo peso immerso di un corpo morto per un dato coefficiente allo scorrimento (t).",
    Result("weight_t", LEAST_WEIGHT, "sliding * horizontal_t / friction + vertical_t"),
    source=ANZIO,
    example=Example((0.9, 0.45, 0.6, 3.0), 4.95, 1e-9, "Closed form: 3 × 0.9/0.6 + 0.45"),
)
def block_least_weight(
    horizontal_t: Annotated[float, HORIZONTAL],
    vertical_t: Annotated[float, VERTICAL],
    friction: Annotated[float, FRICTION],
    sliding: Annotated[float, REQUIRED_SLIDING],
) -> float:
    return blocks.least_weight(horizontal_t, vertical_t, friction, sliding)


@worksheet_function(
    "Lowest block on a given base that passes sliding, overturning and uplift (m), or #N/A if none does.",
    "Minima altezza, a base data, che verifica scorrimento, ribaltamento e sollevamento (m), o #N/D.",
    Result("height_m", LEAST_HEIGHT),
    method=Text(
        "Each multiple of the step is tried, up to the longer side, with the wave loads of that height. "
        "Drag, lift and inertia are added at their peaks.",
        "Si prova ogni multiplo del passo, fino al lato maggiore, con le azioni dell'onda di quell'altezza. "
        "Trascinamento, portanza e inerzia si sommano con i valori massimi.",
    ),
    source=MARSALA,
    example=Example((3.0, 3.0, 7.08, 1.90, 0.7, 2.5, 1.1, 1.5, 1.1, 0.1, "lightens", 1.0), 1.0, 0, _TABLE_14),
)
def block_least_height(
    side_a_m: Annotated[float, block_loads.SIDE_A],
    side_b_m: Annotated[float, block_loads.SIDE_B],
    horizontal_t: Annotated[float, HORIZONTAL.within(POSITIVE)],
    vertical_t: Annotated[float, VERTICAL],
    friction: Annotated[float, FRICTION],
    density_t_m3: Annotated[float, block_loads.DENSITY],
    sliding: Annotated[float, REQUIRED_SLIDING],
    overturning: Annotated[float, REQUIRED_OVERTURNING],
    uplift: Annotated[float, REQUIRED_UPLIFT],
    step_m: Annotated[float, STEP] = 0.05,
    uplift_role: Annotated[str, UPLIFT_ROLE] = OVERTURNS.en,
    water_t_m3: Annotated[float, WATER_DENSITY] = 1.025,
    buried_m: Annotated[float, block_loads.BURIED] = 0.0,
    passive_t: Annotated[float, block_loads.PASSIVE] = 0.0,
    velocity_m_s: Annotated[float, VELOCITY] = 0.0,
    acceleration_m_s2: Annotated[float, ACCELERATION] = 0.0,
    drag: Annotated[float | None, DRAG] = None,
    lift: Annotated[float | None, block_loads.LIFT] = None,
    inertia: Annotated[float | None, block_loads.INERTIA] = None,
    kn_per_t: Annotated[float, KN_PER_T] = GRAVITY_M_S2,
) -> float:
    flow = blocks.Flow()
    if drag is not None and lift is not None and inertia is not None:
        flow = blocks.Flow(velocity_m_s, acceleration_m_s2, drag, lift, inertia)
    elif velocity_m_s or acceleration_m_s2:
        refusal = Text(
            "with wave motion, drag, lift and inertia must all be given",
            "in presenza di moto ondoso occorre indicare drag, lift e inertia",
        )
        raise InputError(refusal)
    tonne_n = 1e3 * kn_per_t
    anchorage = blocks.Anchorage(
        side_a_m,
        side_b_m,
        tonne_n * horizontal_t,
        tonne_n * vertical_t,
        friction,
        1e3 * density_t_m3,
        1e3 * water_t_m3,
        buried_m,
        tonne_n * passive_t,
        flow,
        uplift_role == OVERTURNS.en,
        kn_per_t,
    )
    return blocks.least_height(anchorage, blocks.Factors(sliding, overturning, uplift), step_m)
