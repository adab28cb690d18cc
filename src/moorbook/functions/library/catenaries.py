"""The exact elastic catenary: forces, span, length and shape of one line."""

import math
from typing import Annotated

import numpy as np

from moorbook.engineering import catenary as exact
from moorbook.engineering.guards import Floats
from moorbook.errors import InputError
from moorbook.functions import Example, Result, Source, worksheet_function
from moorbook.functions.library import catenary_terms as terms
from moorbook.functions.sources import STATICS
from moorbook.text import Text

TOPIC = Text("Catenary", "Catenaria")

_CLEAR = "l = (H/w)·[asinh(V/H) − asinh(V_a/H)] + H·L/EA, h = (T − T_a)/w + (V + V_a)·L/(2·EA), V_a = V − w·L"
_LYING = "l = L_b + (H/w)·asinh(V/H) + H·V/(w·EA) + Δ, h = (T − H)/w + V²/(2·w·EA), L_b = L − V/w"
_VALIDITY = Text(
    " Valid for one uniform, linearly elastic line at rest in still water, with its anchor on a flat seabed.",
    " Vale per una linea uniforme ed elastica lineare, in quiete e in acqua ferma, ancorata su fondo piano.",
)
_SAME_EQUATIONS = Text(" The equations are those of MOOR_CATENARY.", " Le equazioni sono di MOOR_CATENARY.")

# The worked case of the examples: z = 12·(cosh(x/12) − 1) has 5 m of line in its first metre of rise.
_TOUCHING_SPAN_M = 3 + 12 * math.log(1.5)
_BASIS = "Closed form: z = a·(cosh(x/a) − 1) with a = 12 m"

_OVERSTRETCHED = Text(
    "length_m is {length}; it must be at least {least:.6g} m, half the straight distance between the ends: "
    "no mooring line stretches to twice its length",
    "length_m vale {length}; deve essere almeno {least:.6g} m, metà della distanza in linea retta tra gli "
    "estremi: nessuna linea d'ormeggio si allunga fino al doppio",
)


def _line_si(weight_kn_m: float, ea_kn: float | None) -> tuple[float, float | None]:
    return 1e3 * weight_kn_m, None if ea_kn is None else 1e3 * ea_kn


def _refuse_overstretch(span_m: float, height_m: float, length_m: float, ea_kn: float | None) -> None:
    least_m = math.hypot(span_m, height_m) / 2
    if ea_kn is not None and length_m < least_m:
        raise InputError(_OVERSTRETCHED.format(length=length_m, least=least_m), "length_m")


@worksheet_function(
    "Exact elastic catenary with seabed contact and friction. One row: horizontal and vertical force at "
    "the top, the same at the anchor (kN), and the grounded length (m). Without ea_kn the line does not "
    "stretch.",
    "Catenaria elastica esatta con appoggio e attrito sul fondo. Una riga: forza orizzontale e verticale "
    "in testa, le stesse all'ancoraggio (kN) e lunghezza adagiata (m). Senza ea_kn la linea è "
    "inestensibile.",
    Result("horizontal_kn", terms.HORIZONTAL),
    Result("vertical_kn", terms.VERTICAL),
    Result(
        "anchor_horizontal_kn",
        terms.ANCHOR_HORIZONTAL,
        "max(horizontal_kn - seabed_friction * max(weight_kn_m * length_m - vertical_kn, 0), 0)",
    ),
    Result("anchor_vertical_kn", terms.ANCHOR_VERTICAL, "max(vertical_kn - weight_kn_m * length_m, 0)"),
    Result("grounded_m", terms.GROUNDED, "max(length_m - vertical_kn / weight_kn_m, 0)"),
    method=Text(
        f"H and V are solved from the span and the height. Clear of the seabed: {_CLEAR}. Touching it: "
        f"{_LYING}. T and T_a are the tensions at the ends. Δ is the stretch of the grounded part, whose "
        "tension falls by μ_c·w a metre towards the anchor. A slack line hangs straight down, with H = 0.",
        f"H e V si ricavano da distanza e dislivello. Linea sospesa: {_CLEAR}. Linea adagiata: {_LYING}. "
        "T e T_a sono i tiri agli estremi. Δ è l'allungamento del tratto adagiato, il cui tiro cala di μ_c·w "
        "al metro verso l'ancoraggio. Una linea in bando pende verticale, con H = 0.",
    )
    + _VALIDITY,
    source=terms.JONKMAN,
    example=Example((_TOUCHING_SPAN_M, 1.0, 8.0, 0.1), [[1.2, 0.5, 1.2, 0.0, 3.0]], 1e-9, _BASIS),
)
def catenary(
    span_m: Annotated[float, terms.SPAN],
    height_m: Annotated[float, terms.HEIGHT],
    length_m: Annotated[float, terms.LENGTH],
    weight_kn_m: Annotated[float, terms.WEIGHT],
    ea_kn: Annotated[float | None, terms.STIFFNESS] = None,
    seabed_friction: Annotated[float, terms.FRICTION] = 0.0,
) -> tuple[float, ...]:
    _refuse_overstretch(span_m, height_m, length_m, ea_kn)
    line = exact.solve_catenary(span_m, height_m, length_m, *_line_si(weight_kn_m, ea_kn), seabed_friction)
    return (*(force_n / 1e3 for force_n in line[:4]), line.grounded_m)


@worksheet_function(
    "Span in plan at which a line of given length pulls with a given horizontal force (exact catenary).",
    "Distanza in pianta alla quale una linea di lunghezza data esercita la forza orizzontale data "
    "(catenaria esatta).",
    Result("span_m", terms.SPAN),
    method=Text(
        "V is solved from the height, and then gives the span. With no force, it is the longest slack span.",
        "V si ricava dal dislivello e fornisce la distanza. Con forza nulla è la massima distanza in bando.",
    )
    + _SAME_EQUATIONS,
    source=terms.JONKMAN,
    example=Example((1.2, 1.0, 8.0, 0.1), _TOUCHING_SPAN_M, 1e-9, _BASIS),
)
def catenary_span(
    horizontal_kn: Annotated[float, terms.HORIZONTAL],
    height_m: Annotated[float, terms.HEIGHT],
    length_m: Annotated[float, terms.LENGTH],
    weight_kn_m: Annotated[float, terms.WEIGHT],
    ea_kn: Annotated[float | None, terms.STIFFNESS] = None,
    seabed_friction: Annotated[float, terms.FRICTION] = 0.0,
) -> float:
    line = (length_m, *_line_si(weight_kn_m, ea_kn), seabed_friction)
    span_m = exact.span_under_load(1e3 * horizontal_kn, height_m, *line)
    _refuse_overstretch(span_m, height_m, length_m, ea_kn)
    return span_m


@worksheet_function(
    "Unstretched length at which a line pulls with a given horizontal force over a given span "
    "(exact catenary).",
    "Lunghezza a riposo con cui una linea esercita la forza orizzontale data sulla distanza data "
    "(catenaria esatta).",
    Result("length_m", terms.LENGTH),
    method=Text(
        "The length is found by bisection. With no force, it is the shortest slack length, about l + h.",
        "La lunghezza si trova per bisezione. Con forza nulla è la minima lunghezza in bando, circa l + h.",
    )
    + _SAME_EQUATIONS,
    source=terms.JONKMAN,
    example=Example((_TOUCHING_SPAN_M, 1.0, 1.2, 0.1), 8.0, 1e-9, _BASIS),
)
def catenary_length(
    span_m: Annotated[float, terms.OPEN_SPAN],
    height_m: Annotated[float, terms.HEIGHT],
    horizontal_kn: Annotated[float, terms.HORIZONTAL],
    weight_kn_m: Annotated[float, terms.WEIGHT],
    ea_kn: Annotated[float | None, terms.STIFFNESS] = None,
    seabed_friction: Annotated[float, terms.FRICTION] = 0.0,
) -> float:
    line = (*_line_si(weight_kn_m, ea_kn), seabed_friction)
    return exact.length_under_load(span_m, height_m, 1e3 * horizontal_kn, *line)


@worksheet_function(
    "Shortest line that keeps its block free of uplift under a horizontal force: it reaches the block "
    "horizontally.",
    "Lunghezza minima perché la linea, sotto una forza orizzontale, non sollevi il corpo morto: vi "
    "arriva orizzontale.",
    Result("length_m", terms.UPLIFT_FREE),
    method=Text(
        "L_0 = √(c·(c + 2H/w)), where c = (T − H)/w solves c + w·c·(c + 2H/w)/(2·EA) = h. For a line that "
        "does not stretch, L_0 = √(h² + 2·h·H/w).",
        "L_0 = √(c·(c + 2H/w)), dove c = (T − H)/w risolve c + w·c·(c + 2H/w)/(2·EA) = h. Per una linea "
        "inestensibile, L_0 = √(h² + 2·h·H/w).",
    )
    + _VALIDITY,
    source=terms.JONKMAN,
    example=Example((1.2, 1.0, 0.1), 5.0, 1e-9, _BASIS),
)
def catenary_no_uplift_length(
    horizontal_kn: Annotated[float, terms.HORIZONTAL],
    height_m: Annotated[float, terms.HEIGHT],
    weight_kn_m: Annotated[float, terms.WEIGHT],
    ea_kn: Annotated[float | None, terms.STIFFNESS] = None,
) -> float:
    return exact.uplift_free_length(1e3 * horizontal_kn, height_m, *_line_si(weight_kn_m, ea_kn))


@worksheet_function(
    "Tension in a line, from its horizontal and vertical force.",
    "Tiro in una linea, dalle sue componenti orizzontale e verticale.",
    Result("tension_kn", terms.TENSION, "sqrt(horizontal_kn**2 + vertical_kn**2)"),
    source=STATICS,
    example=Example((1.2, 0.5), 1.3, 1e-9, "Closed form: the 5-12-13 triangle"),
)
def catenary_tension(
    horizontal_kn: Annotated[float, terms.HORIZONTAL], vertical_kn: Annotated[float, terms.VERTICAL]
) -> float:
    return math.hypot(horizontal_kn, vertical_kn)


@worksheet_function(
    "Angle of a line above the horizontal, from its horizontal and vertical force.",
    "Inclinazione di una linea sull'orizzontale, dalle sue componenti orizzontale e verticale.",
    Result(
        "angle_deg",
        terms.ANGLE,
        "atan(vertical_kn / horizontal_kn) if horizontal_kn > 0 else 90 if vertical_kn > 0 else 0",
    ),
    source=STATICS,
    example=Example((2.0, 2.0), 45.0, 1e-9, "Closed form: tan 45° = 1"),
)
def catenary_angle(
    horizontal_kn: Annotated[float, terms.HORIZONTAL], vertical_kn: Annotated[float, terms.VERTICAL]
) -> float:
    return math.degrees(math.atan2(vertical_kn, horizontal_kn))


_POINT = (
    Result("x_m", terms.PLAN_DISTANCE),
    Result("z_m", terms.ELEVATION),
    Result("tension_kn", terms.TENSION),
    Result("angle_deg", terms.ANGLE),
)
_ALONG_THE_LINE = (
    Text(
        "The vertical force grows by w a metre from the touchdown point or the anchor, and the horizontal "
        "force is constant above the seabed. Slack line is drawn spread evenly on the seabed.",
        "La forza verticale cresce di w al metro dal punto di distacco o dall'ancoraggio; quella orizzontale "
        "è costante sopra il fondo. La linea in bando è disegnata distesa uniformemente sul fondo.",
    )
    + _SAME_EQUATIONS
)
_TOP = [_TOUCHING_SPAN_M, 1.0, 1.3, math.degrees(math.atan(5 / 12))]


def _points(profile: exact.Profile) -> Floats:
    return np.column_stack([profile.x_m, profile.z_m, profile.tension_n / 1e3, np.degrees(profile.angle_rad)])


@worksheet_function(
    "One point of the exact catenary, at a length of line from the anchor. One row: distance in plan and "
    "height (m), tension (kN), angle (°).",
    "Un punto della catenaria esatta, a una data ascissa curvilinea dall'ancoraggio. Una riga: distanza "
    "in pianta e quota (m), tiro (kN), inclinazione (°).",
    *_POINT,
    method=_ALONG_THE_LINE,
    source=terms.JONKMAN,
    example=Example((8.0, _TOUCHING_SPAN_M, 1.0, 8.0, 0.1), [[*_TOP]], 1e-9, _BASIS),
)
def catenary_point(
    along_m: Annotated[float, terms.ALONG],
    span_m: Annotated[float, terms.SPAN],
    height_m: Annotated[float, terms.HEIGHT],
    length_m: Annotated[float, terms.LENGTH],
    weight_kn_m: Annotated[float, terms.WEIGHT],
    ea_kn: Annotated[float | None, terms.STIFFNESS] = None,
    seabed_friction: Annotated[float, terms.FRICTION] = 0.0,
) -> Floats:
    _refuse_overstretch(span_m, height_m, length_m, ea_kn)
    line = (span_m, height_m, length_m, *_line_si(weight_kn_m, ea_kn), seabed_friction)
    return _points(exact.catenary_profile([along_m], *line))


@worksheet_function(
    "Shape and tension along the exact catenary, from anchor to top. One row a point: length of line, "
    "distance in plan and height (m), tension (kN), angle (°). The second point is the touchdown point, "
    "if there is one.",
    "Forma e tiro lungo la catenaria esatta, dall'ancoraggio alla testa. Una riga per punto: ascissa, "
    "distanza in pianta e quota (m), tiro (kN), inclinazione (°). Il secondo punto è quello di distacco, "
    "se esiste.",
    Result("along_m", terms.ALONG),
    *_POINT,
    method=_ALONG_THE_LINE,
    source=terms.JONKMAN,
    example=Example(
        (3.0, _TOUCHING_SPAN_M, 1.0, 8.0, 0.1),
        [[0.0, 0.0, 0.0, 1.2, 0.0], [3.0, 3.0, 0.0, 1.2, 0.0], [8.0, *_TOP]],
        1e-9,
        _BASIS,
    ),
    maps_over_ranges=False,
)
def catenary_profile(
    points: Annotated[float, terms.POINTS],
    span_m: Annotated[float, terms.SPAN],
    height_m: Annotated[float, terms.HEIGHT],
    length_m: Annotated[float, terms.LENGTH],
    weight_kn_m: Annotated[float, terms.WEIGHT],
    ea_kn: Annotated[float | None, terms.STIFFNESS] = None,
    seabed_friction: Annotated[float, terms.FRICTION] = 0.0,
) -> Floats:
    _refuse_overstretch(span_m, height_m, length_m, ea_kn)
    line = (span_m, height_m, length_m, *_line_si(weight_kn_m, ea_kn), seabed_friction)
    grounded_m = exact.solve_catenary(*line).grounded_m
    if 0 < grounded_m < length_m:
        along_m = np.append(0, np.linspace(grounded_m, length_m, int(points) - 1))
    else:
        along_m = np.linspace(0, length_m, int(points))
    return np.column_stack([along_m, _points(exact.catenary_profile(along_m, *line))])


@worksheet_function(
    "Axial stiffness EA of a steel chain, from its bar diameter.",
    "Rigidezza assiale EA di una catena d'acciaio, dal calibro.",
    Result("ea_kn", terms.STIFFNESS, "(101 if link == 'stud link' else 85.4) * diameter_mm**2"),
    method=Text(
        "A rule for offshore chain. Where a taut chain's tension depends on it, use the supplier's value.",
        "Regola per catene offshore. Se il tiro di una catena tesa ne dipende, usare il dato del fornitore.",
    ),
    source=Source(
        "MoorPy 1.3.0, MoorProps.py, after the OrcaFlex manual",
        "MoorPy 1.3.0, MoorProps.py, dal manuale di OrcaFlex",
        second_hand=True,
    ),
    example=Example((10.0,), 8540.0, 1e-9, "MoorPy 1.3.0: 0.854e8·d² kN, d in m"),
)
def catenary_chain_stiffness(
    diameter_mm: Annotated[float, terms.BAR_DIAMETER], link: Annotated[str, terms.LINK] = terms.STUDLESS.en
) -> float:
    return exact.chain_axial_stiffness(diameter_mm / 1e3, link == terms.STUD_LINK.en) / 1e3
