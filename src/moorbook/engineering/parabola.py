"""The parabola that stands in for a shallow catenary: its weight is spread evenly over the span."""

import math
from typing import NamedTuple

from moorbook.engineering.guards import NonNegative, Positive, Range, checked


class Parabola(NamedTuple):
    """``sag_m`` is the depth below the chord of the hanging part, at its middle."""

    length_m: float
    vertical_n: float
    anchor_vertical_n: float
    grounded_m: float
    sag_m: float


@checked
def solve_parabola(
    span_m: Positive, height_m: NonNegative, horizontal_n: Positive, weight_n_m: Positive
) -> Parabola:
    """The line [m, N] under ``horizontal_n``. It lies on the seabed rather than dip below. Source: Anzio."""
    curvature = weight_n_m / horizontal_n
    hanging_m, start = _hanging_part(span_m, height_m, curvature)
    end = start + curvature * hanging_m
    return Parabola(
        span_m - hanging_m + (_arc(end) - _arc(start)) / curvature,
        horizontal_n * end,
        horizontal_n * start,
        span_m - hanging_m,
        curvature * hanging_m**2 / 8,
    )


@checked
def parabola_height(
    x_m: float, span_m: Positive, height_m: NonNegative, horizontal_n: Positive, weight_n_m: Positive
) -> float:
    """The height [m] of the line at ``x_m`` from the anchor in plan. Source: Anzio, parabolic catenary."""
    Range(0, span_m * (1 + 1e-9)).check("x_m", x_m)
    curvature = weight_n_m / horizontal_n
    hanging_m, start = _hanging_part(span_m, height_m, curvature)
    run_m = max(x_m - (span_m - hanging_m), 0.0)
    return run_m * (start + curvature * run_m / 2)


def _hanging_part(span_m: float, height_m: float, curvature: float) -> tuple[float, float]:
    """Its span, and its slope at the lower end."""
    start = max(height_m / span_m - curvature * span_m / 2, 0.0)
    return min(span_m, math.sqrt(2 * height_m / curvature)), start


def _arc(slope: float) -> float:
    """The length of z = x²/2 from its vertex to where it has this slope."""
    return (slope * math.hypot(1, slope) + math.asinh(slope)) / 2
