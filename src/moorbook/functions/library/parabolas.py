"""The parabolic approximation of a catenary."""

import math
from typing import Annotated

from moorbook.engineering import parabola as shallow
from moorbook.engineering.guards import NON_NEGATIVE, POSITIVE
from moorbook.functions import Example, Quantity, Result, worksheet_function
from moorbook.functions.library import catenaries
from moorbook.functions.library import catenary_terms as terms
from moorbook.functions.sources import ANZIO
from moorbook.text import Text

TOPIC = catenaries.TOPIC

PULL = terms.HORIZONTAL.within(POSITIVE)
SAG = Quantity("Sag below the chord", "Freccia rispetto alla corda", "η", "m", NON_NEGATIVE, 3)

_HANGING = Result(
    "hanging_m",
    terms.SPAN.called("Span of the hanging part", "Luce del tratto sospeso", "l_s"),
    "min(span_m, sqrt(2 * horizontal_kn * height_m / weight_kn_m))",
)
_LOWER_SLOPE = Result(
    "lower_slope",
    Quantity("Slope at the lower end", "Pendenza all'estremo inferiore", "p_a", digits=4),
    "max(height_m / span_m - weight_kn_m * span_m / (2 * horizontal_kn), 0)",
)
_UPPER_SLOPE = Result(
    "upper_slope",
    Quantity("Slope at the top", "Pendenza in testa", "p", digits=4),
    "lower_slope + weight_kn_m * hanging_m / horizontal_kn",
)
_METHOD = Text(
    "The weight is taken per metre of plan and the line does not stretch. Where the parabola would dip below "
    "the anchor, the line lies on the seabed. Valid for shallow lines: on steep or slack ones it leaves out "
    "weight, so it underrates the force at the top and overrates the uplift.",
    "Il peso è per metro di pianta e la linea è inestensibile. Dove la parabola scenderebbe sotto "
    "l'ancoraggio, la linea è adagiata sul fondo. Vale per linee poco inclinate: su quelle ripide o lasche "
    "trascura parte del peso, quindi sottostima la forza in testa e sovrastima il sollevamento.",
)
_BASIS = "Closed form: z = x²/32 from its vertex to x = 12 m, where the slope is 3/4"


@worksheet_function(
    "Parabolic catenary under a horizontal force. One row: length (m), vertical force at the top and "
    "uplift at the anchor (kN), grounded length and sag (m).",
    "Catenaria parabolica sotto una forza orizzontale. Una riga: lunghezza (m), forza verticale in testa "
    "e all'ancoraggio (kN), lunghezza adagiata e freccia (m).",
    Result(
        "length_m",
        terms.LENGTH,
        "span_m - hanging_m + horizontal_kn / (2 * weight_kn_m) * (upper_slope * sqrt(1 + upper_slope**2)"
        " + asinh(upper_slope) - lower_slope * sqrt(1 + lower_slope**2) - asinh(lower_slope))",
    ),
    Result("vertical_kn", terms.VERTICAL, "horizontal_kn * upper_slope"),
    Result("anchor_vertical_kn", terms.ANCHOR_VERTICAL, "horizontal_kn * lower_slope"),
    Result("grounded_m", terms.GROUNDED, "span_m - hanging_m"),
    Result("sag_m", SAG, "weight_kn_m * hanging_m**2 / (8 * horizontal_kn)"),
    steps=(_HANGING, _LOWER_SLOPE, _UPPER_SLOPE),
    method=_METHOD,
    source=ANZIO,
    example=Example((15.0, 4.5, 1.6, 0.1), [[10.5 + 8 * math.log(2), 1.2, 0.0, 3.0, 1.125]], 1e-9, _BASIS),
)
def parabola(
    span_m: Annotated[float, terms.OPEN_SPAN],
    height_m: Annotated[float, terms.HEIGHT],
    horizontal_kn: Annotated[float, PULL],
    weight_kn_m: Annotated[float, terms.WEIGHT],
) -> tuple[float, ...]:
    line = shallow.solve_parabola(span_m, height_m, 1e3 * horizontal_kn, 1e3 * weight_kn_m)
    return line.length_m, line.vertical_n / 1e3, line.anchor_vertical_n / 1e3, line.grounded_m, line.sag_m


@worksheet_function(
    "Height of the parabolic catenary above the seabed, at a distance in plan from the anchor.",
    "Quota della catenaria parabolica sul fondale, a una data distanza in pianta dall'ancoraggio.",
    Result("z_m", terms.ELEVATION, "run_m * lower_slope + weight_kn_m * run_m**2 / (2 * horizontal_kn)"),
    steps=(
        _HANGING,
        _LOWER_SLOPE,
        Result(
            "run_m",
            terms.PLAN_DISTANCE.called(
                "Distance from the touchdown point", "Distanza dal punto di distacco", "x_s"
            ),
            "max(x_m - span_m + hanging_m, 0)",
        ),
    ),
    method=_METHOD,
    source=ANZIO,
    example=Example((11.0, 15.0, 4.5, 1.6, 0.1), 2.0, 1e-9, _BASIS),
)
def parabola_height(
    x_m: Annotated[float, terms.PLAN_DISTANCE],
    span_m: Annotated[float, terms.OPEN_SPAN],
    height_m: Annotated[float, terms.HEIGHT],
    horizontal_kn: Annotated[float, PULL],
    weight_kn_m: Annotated[float, terms.WEIGHT],
) -> float:
    return shallow.parabola_height(x_m, span_m, height_m, 1e3 * horizontal_kn, 1e3 * weight_kn_m)
