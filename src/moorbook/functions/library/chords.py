"""Anchor points, straight lines and their tensions."""

import math
from typing import Annotated

from moorbook.engineering import lines
from moorbook.engineering.constants import GRAVITY_M_S2
from moorbook.engineering.guards import ANY, NON_NEGATIVE, POSITIVE, Range
from moorbook.functions import Example, Quantity, Result, Rows, Table, words, worksheet_function
from moorbook.functions.conventions import CAPACITY, DEMAND, KN_PER_T, REQUIRED_FACTOR, SAFETY_FACTOR
from moorbook.functions.library.marina_terms import HORIZONTAL, SLANT_RANGE, SLOPE_ANGLE, TENSION, VERTICAL
from moorbook.functions.library.sector_loads import NORMAL_LOAD, TANGENTIAL_LOAD
from moorbook.functions.sources import ANZIO, MARSALA, STATICS
from moorbook.text import Text

TOPIC = Text("Chains and ropes", "Catene e cime")

LOAD = NORMAL_LOAD.called("Load", "Azione", "R")
POINTS = Quantity("Anchor points that share it", "Punti di ancoraggio reagenti", "N", "", POSITIVE)
NORMAL_POINTS = POINTS.called("Anchor points for Rn", "Punti di ancoraggio per Rn", "N_n", id="normal_points")
TANGENTIAL_POINTS = POINTS.called(
    "Anchor points for Rt", "Punti di ancoraggio per Rt", "N_t", id="tangential_points"
)
POINT_LOAD = LOAD.called("Design load on one point", "Azione di progetto su un punto", "R′", id="point_load")
LOADS = Table(
    "Loads by sector", "Azioni per settore", {"normal_t": NORMAL_LOAD, "tangential_t": TANGENTIAL_LOAD}
)
CURRENT_LOAD = LOAD.called("Current load along the pontoon", "Azione della corrente lungo il pontile", "R_c")
PLAN_ANGLE = SLOPE_ANGLE.called(
    "Angle to the load in plan", "Angolo in pianta rispetto all'azione", "α", id="plan_angle"
)
CROSSING_ANGLE = Quantity(
    "Angle to the pontoon's axis", "Angolo in pianta con l'asse del pontile", "α", "°", SLANT_RANGE, 1
)
COMBINED, SEPARATE = Text("combined", "combinate"), Text("separate", "separate")
COMBINATION = words("Rn and Rt of one sector act", "Rn e Rt di uno stesso settore", COMBINED, SEPARATE)
RISE = Quantity("Rise of the line", "Altezza della catena", "H", "m", NON_NEGATIVE, id="rise")
PLAN_LENGTH = Quantity("Length in plan", "Lunghezza in pianta", "l", "m", POSITIVE, id="run")
LENGTH = PLAN_LENGTH.called("Length of the line", "Lunghezza della catena", "L", id="chain_length")
SLOPE = Quantity("Gradient", "Pendenza", "p", "", NON_NEGATIVE)
LINES = Quantity("Lines on the block", "Catene sul corpo morto", "k", "", POSITIVE, id="chains")
REQUIRED_BREAK = Quantity(
    "Required break load", "Carico di rottura di progetto", "C.R.", "kN", NON_NEGATIVE, id="required_break"
)
GIVEN, TAUT = Text("given", "assegnata"), Text("from length", "dalla lunghezza")
SLOPE_BASIS = words("The slope of the chains is", "L'inclinazione delle catene è", GIVEN, TAUT)
LEVEL = Quantity("Water level above the mean", "Sopralzo del livello del mare", "Δh", "m", Range(0, 20))

_AB = "Anzio, pontoons A-B"


@worksheet_function(
    "Load on one anchor point (t).",
    "Azione su un punto di ancoraggio (t).",
    Result("point_load_t", POINT_LOAD, "load_t / points"),
    source=MARSALA,
    example=Example((4.39, 3.0), 1.46, 0.005, "Marsala, Table 8"),
)
def anchor_point_load(load_t: Annotated[float, LOAD], points: Annotated[float, POINTS]) -> float:
    return lines.point_load(load_t, points)


@worksheet_function(
    "Design load on one anchor point of a pontoon held by crossed chains, over all sectors (t).",
    "Azione di progetto su un ancoraggio di un pontile a catene incrociate, su tutti i settori (t).",
    Result("point_load_t", POINT_LOAD),
    method=Text(
        "With Rn′ = Rn/Nn and Rt′ = (Rt + Rc)/Nt. Combined: R′ is the greatest Rt′ + Rn′/tan α of any "
        "sector, which the worst chain takes. Separate: R′ is the greater of the two, which is less safe.",
        "Con Rn′ = Rn/Nn e Rt′ = (Rt + Rc)/Nt. Combinate: R′ è il massimo di Rt′ + Rn′/tan α sui settori, "
        "cioè l'azione sulla catena più tesa. Separate: R′ è il maggiore dei due, a sfavore di sicurezza.",
    ),
    source=MARSALA,
    example=Example(
        ([[0.81, 10.009], [2.20, 4.08]], 2.0, 2.0, 45.0, "separate"), 5.00, 0.005, "Marsala, Table 6"
    ),
)
def anchor_design_load(
    loads: Annotated[Rows, LOADS],
    normal_points: Annotated[float, NORMAL_POINTS],
    tangential_points: Annotated[float, TANGENTIAL_POINTS],
    plan_angle_deg: Annotated[float, CROSSING_ANGLE],
    combination: Annotated[str, COMBINATION] = COMBINED.en,
    current_t: Annotated[float, CURRENT_LOAD] = 0.0,
) -> float:
    return lines.design_point_load(
        [lines.point_load(load_t, normal_points) for load_t in loads.column("normal_t")],
        [lines.point_load(load_t + current_t, tangential_points) for load_t in loads.column("tangential_t")],
        math.radians(plan_angle_deg),
        combination == COMBINED.en,
    )


@worksheet_function(
    "Length of a straight line (m).",
    "Lunghezza di una linea rettilinea (m).",
    Result("length_m", LENGTH, "sqrt(rise_m**2 + plan_length_m**2)"),
    source=ANZIO,
    example=Example((5.0, 10.0), 11.2, 0.05, _AB),
)
def chord_length(rise_m: Annotated[float, RISE], plan_length_m: Annotated[float, PLAN_LENGTH]) -> float:
    return lines.chord(rise_m, plan_length_m).length_m


@worksheet_function(
    "Gradient of a straight line.",
    "Pendenza di una linea rettilinea.",
    Result("gradient", SLOPE, "rise_m / plan_length_m"),
    source=ANZIO,
    example=Example((5.0, 10.0), 0.5, 0, _AB),
)
def chord_gradient(rise_m: Annotated[float, RISE], plan_length_m: Annotated[float, PLAN_LENGTH]) -> float:
    return lines.chord(rise_m, plan_length_m).slope


@worksheet_function(
    "Slope of a straight line, from its rise and its length in plan (°).",
    "Inclinazione di una linea rettilinea, dal dislivello e dalla lunghezza in pianta (°).",
    Result("slope_deg", SLOPE_ANGLE, "atan(rise_m / plan_length_m)"),
    source=ANZIO,
    example=Example((5.0, 10.0), 26.6, 0.05, _AB),
)
def chord_angle(rise_m: Annotated[float, RISE], plan_length_m: Annotated[float, PLAN_LENGTH]) -> float:
    return math.degrees(lines.chord(rise_m, plan_length_m).angle_rad)


@worksheet_function(
    "Rise of a line at a raised water level (m).",
    "Dislivello di una linea con il sopralzo del mare (m).",
    Result("raised_m", RISE, "rise_m + level_m"),
    source=ANZIO,
    example=Example((5.0, 0.6), 5.6, 1e-9, "Closed form"),
)
def chord_rise(rise_m: Annotated[float, RISE], level_m: Annotated[float, LEVEL]) -> float:
    return rise_m + level_m


@worksheet_function(
    "Design slope of a line (°): a given one, or that of the line pulled straight.",
    "Inclinazione di progetto di una linea (°): assegnata, oppure quella della linea tesa.",
    Result("slope_deg", SLOPE_ANGLE, 'given_deg if basis == "given" else asin(rise_m / length_m)'),
    source=STATICS,
    example=Example(("from length", 15.0, 4.0, 8.0), 30.0, 1e-9, "Closed form: sin 30° = ½"),
)
def line_slope(
    basis: Annotated[str, SLOPE_BASIS],
    given_deg: Annotated[float, SLOPE_ANGLE],
    rise_m: Annotated[float, RISE],
    length_m: Annotated[float, LENGTH],
) -> float:
    taut_deg = math.degrees(lines.taut_angle(rise_m, length_m))
    return given_deg if basis == GIVEN.en else taut_deg


@worksheet_function(
    "Tension in a straight line that holds a horizontal load (t).",
    "Tiro in una linea rettilinea che equilibra un'azione orizzontale (t).",
    Result("tension_t", TENSION, "load_t / (cos(plan_angle_deg) * cos(slope_deg))"),
    source=MARSALA,
    example=Example((5.0047, 15.0, 45.0), 7.33, 0.005, "Marsala, Table 10"),
)
def chord_tension(
    load_t: Annotated[float, POINT_LOAD],
    slope_deg: Annotated[float, SLOPE_ANGLE],
    plan_angle_deg: Annotated[float, PLAN_ANGLE] = 0.0,
) -> float:
    return lines.tension(load_t, math.radians(slope_deg), math.radians(plan_angle_deg))


@worksheet_function(
    "Horizontal pull of straight lines on a block (t).",
    "Azione orizzontale delle linee sul corpo morto (t).",
    Result("horizontal_t", HORIZONTAL, "line_count * tension_t * cos(slope_deg)"),
    source=MARSALA,
    example=Example((1.5156, 15.0, 3.0), 4.39, 0.005, "Marsala, Table 16"),
)
def chord_horizontal(
    tension_t: Annotated[float, TENSION],
    slope_deg: Annotated[float, SLOPE_ANGLE],
    line_count: Annotated[float, LINES] = 1.0,
) -> float:
    return lines.horizontal_pull(tension_t, math.radians(slope_deg), line_count)


@worksheet_function(
    "Vertical pull of a straight line, from its horizontal pull (t).",
    "Azione verticale di una linea rettilinea, dall'azione orizzontale (t).",
    Result("vertical_t", VERTICAL, "horizontal_t * tan(slope_deg)"),
    source=MARSALA,
    example=Example((4.39, 15.0), 1.18, 0.005, "Marsala, Table 16"),
)
def chord_vertical(
    horizontal_t: Annotated[float, HORIZONTAL], slope_deg: Annotated[float, SLOPE_ANGLE]
) -> float:
    return lines.vertical_pull(horizontal_t, math.radians(slope_deg))


@worksheet_function(
    "Break load that a line needs (kN).",
    "Carico di rottura richiesto a una linea (kN).",
    Result("required_break_kn", REQUIRED_BREAK, "required_factor * tension_t * kn_per_t"),
    source=MARSALA,
    example=Example((7.3273, 3.0, 10.0), 219.82, 0.005, "Marsala, Table 10"),
)
def required_break_load(
    tension_t: Annotated[float, TENSION],
    required_factor: Annotated[float, REQUIRED_FACTOR],
    kn_per_t: Annotated[float, KN_PER_T] = GRAVITY_M_S2,
) -> float:
    return lines.required_break_load(1e3 * kn_per_t * tension_t, required_factor) / 1e3


@worksheet_function(
    "Safety factor: capacity over demand, in the same unit. It is 0 where the capacity is negative.",
    "Coefficiente di sicurezza: capacità su domanda, nella stessa unità; 0 se la capacità è negativa.",
    Result("factor", SAFETY_FACTOR, "0 if capacity < 0 else capacity / demand"),
    source=STATICS,
    example=Example((24.9, 1.9724), 12.62, 0.005, _AB),
)
def safety_factor(
    capacity: Annotated[float, CAPACITY.within(ANY)], demand: Annotated[float, DEMAND.within(POSITIVE)]
) -> float:
    return lines.safety_factor(capacity, demand)
