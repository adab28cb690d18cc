"""The elastic catenary without units, for one line or for an array of lines.

Lengths are fractions of the unstretched length and forces are fractions of the line's whole weight:
``x`` and ``z`` are the span and the height, ``h`` and ``v`` the forces at the top, ``e`` the strain that
the whole weight would cause, and ``mu`` the seabed friction.

Each state of the line is reduced to one increasing function of one unknown, so a bracketed Newton
iteration cannot miss the root. ``xp`` is NumPy for arrays and `SCALAR` for single numbers, on which NumPy
is ten times slower.
"""

import math
from collections.abc import Callable
from types import SimpleNamespace
from typing import Any

from moorbook.errors import NoSolutionError
from moorbook.text import Text

SCALAR = SimpleNamespace(
    sqrt=math.sqrt,
    hypot=math.hypot,
    exp=math.exp,
    log=math.log,
    sinh=math.sinh,
    tanh=math.tanh,
    asinh=math.asinh,
    minimum=min,
    maximum=max,
    all=bool,
    where=lambda test, then, otherwise: then if test else otherwise,
)

# Stands in for zero under a division, so that one formula also covers the limiting case.
TINY = 1e-60
_ROUND_OFF = 1e-15
# Newton's error after a step is the square of the step.
_LAST_STEP = 2e-7
_MOST_STEPS = 200
_MOST_LAMBDA = 150.0
_NO_ROOT = Text(
    "the catenary has no solution for these inputs; check their sizes and units",
    "la catenaria non ha soluzione con questi dati; controllare grandezze e unità",
)


def increasing_root(
    xp: Any, miss_and_slope: Callable[[Any], tuple[Any, Any]], guess: Any, high: Any
) -> tuple[Any, Any]:
    """The root in (0, ``high``] of an increasing function, and its slope there.
    Source: Newton's method on the logarithm of the unknown, kept inside a bracket."""
    low, root = TINY, xp.minimum(xp.maximum(guess, TINY), high)
    for _ in range(_MOST_STEPS):
        miss, slope = miss_and_slope(root)
        low, high = xp.where(miss < 0, root, low), xp.where(miss > 0, root, high)
        slope = xp.maximum(slope, TINY)
        step = xp.minimum(xp.maximum(-miss / (slope * root), -2.0), 2.0)
        newton = root * xp.exp(step)
        closed = (abs(miss) <= _ROUND_OFF) | (high - low <= _ROUND_OFF * root)
        last = abs(step) <= _LAST_STEP
        better = xp.where(last | ((low < newton) & (newton < high)), newton, xp.sqrt(low * high))
        root = xp.where(closed, root, better)
        if xp.all(closed | last):
            return root, slope
    raise NoSolutionError(_NO_ROOT)


def hanging_length(xp: Any, h: Any, z: Any, e: Any) -> Any:
    """The length from top to touchdown; without units, also ``v``. Source: Jonkman, second-hand."""
    gain = 2 * z / (1 + e * h + xp.sqrt((1 + e * h) ** 2 + 2 * e * z))
    return xp.sqrt(gain * (gain + 2 * h))


def lift_off(xp: Any, z: Any, e: Any) -> tuple[Any, Any]:
    """``h`` and ``x`` at which the last of the line leaves the seabed. Source: Jonkman, second-hand."""
    rise = xp.maximum(z - e / 2, TINY)
    h = xp.maximum((1 - rise) * (1 + rise) / (2 * rise), TINY)
    return h, h * (xp.asinh(1 / h) + e)


def pulled_length(xp: Any, h: Any, grounded: Any, mu: Any) -> Any:
    """The grounded length in tension, until friction has taken ``h``. Source: Jonkman, second-hand."""
    return xp.minimum(grounded, h / xp.maximum(mu, TINY))


def grounded_span(xp: Any, h: Any, z: Any, e: Any, mu: Any) -> tuple[Any, Any]:
    """``x`` and its derivative in ``h`` for a line that touches the seabed. Source: Jonkman, second-hand."""
    v = hanging_length(xp, h, z, e)
    tension, turn = xp.hypot(h, v), xp.asinh(v / h)
    pulled = pulled_length(xp, h, 1 - v, mu)
    x = 1 - v + h * turn + e * (h * (v + pulled) - mu * pulled * pulled / 2)
    half = v / (tension + h)
    lifting = half / (1 + e * tension)
    return x, turn - v / tension * (1 + half * lifting) + e * (v + pulled + mu * pulled * lifting)


def solve_grounded(xp: Any, x: Any, z: Any, e: Any, mu: Any, lift_off_h: Any) -> tuple[Any, Any, Any]:
    """``h``, ``v`` and dh/dx for a line that touches the seabed and is not slack.
    Source: Jonkman, second-hand."""

    def miss_and_slope(h: Any) -> tuple[Any, Any]:
        span, slope = grounded_span(xp, h, z, e, mu)
        return span - x, slope

    # The guess fits a line that does not stretch at both ends of its range, and is capped by pure stretch.
    slackness = xp.minimum(xp.maximum((1 - x) / (hanging_length(xp, 0.0, z, e) + TINY), 1e-20), 1 - 1e-15)
    turn = 1.8 * slackness - 1.2 * xp.log(1 - slackness)
    stretching = (xp.maximum(x - 1, 0.0) + (z**3 * e) ** (1 / 3) + TINY) / xp.maximum(e, TINY**2)
    guess = xp.minimum(z / (2 * xp.sinh(turn / 2) ** 2) + TINY, stretching)
    h, slope = increasing_root(xp, miss_and_slope, xp.where(x > 1, stretching, guess), lift_off_h)
    return h, hanging_length(xp, h, z, e), 1 / slope


# A line clear of the seabed is solved for λ, half the change in asinh(slope) from end to end. Then
#   x = h·(2λ + e),   z = (v − ½)·(2·tanh λ + e),   (2h·sinh λ)² + ((2v − 1)·tanh λ)² = 1,
# where nothing cancels as the line becomes straight or vertical.


def _rise_term(xp: Any, lam: Any, z: Any, e: Any) -> tuple[Any, Any]:
    """((2v − 1)·tanh λ)² − 1, and its derivative in λ."""
    tanh = xp.tanh(lam)
    rise = 2 * tanh * z / (2 * tanh + e)
    return (rise - 1) * (rise + 1), 2 * rise * rise * e * (1 - tanh * tanh) / (tanh * (2 * tanh + e))


def solve_suspended(xp: Any, x: Any, z: Any, e: Any) -> tuple[Any, Any, Any]:
    """``h``, ``v`` and dh/dx for a line clear of the seabed. Source: Jonkman, second-hand."""

    def miss_and_slope(lam: Any) -> tuple[Any, Any]:
        run = 2 * xp.sinh(lam) * x / (2 * lam + e)
        miss, slope = _rise_term(xp, lam, z, e)
        return run * run + miss, slope + 2 * run * run * (1 / xp.tanh(lam) - 2 / (2 * lam + e))

    # The guess is the sag of a line that does not stretch, or the stretch of a straight one.
    chord, width = xp.hypot(x, z), xp.maximum(x, TINY)
    spare = xp.log(xp.maximum((1 - z * z) / width**2, 1.0)) / 2
    just_taut = xp.minimum((3 * e * (chord / width) ** 2) ** (1 / 3), 3.0)
    sagging = xp.maximum(xp.sqrt(spare * (6 + spare)), just_taut)
    stretched = xp.minimum(e / xp.maximum(2 * (chord - 1), TINY), just_taut)
    lam, slope = increasing_root(xp, miss_and_slope, xp.where(chord > 1, stretched, sagging), _MOST_LAMBDA)
    run_per_x = 2 * xp.sinh(lam) / (2 * lam + e)
    h = x / (2 * lam + e)
    tightening = 2 * x * run_per_x**2 / slope
    v = xp.maximum(0.5 + z / (2 * xp.tanh(lam) + e), 1.0)
    return h, v, (1 + 2 * h * tightening) / (2 * lam + e)


def span_under(h: float, z: float, e: float, mu: float) -> float:
    """``x`` of one line under a given ``h``. Source: Jonkman, second-hand."""
    if hanging_length(SCALAR, h, z, e) <= 1:
        return float(grounded_span(SCALAR, max(h, TINY), z, e, mu)[0])
    if h == 0:
        return 0.0

    def miss_and_slope(lam: float) -> tuple[float, float]:
        run = 2 * h * math.sinh(lam)
        miss, slope = _rise_term(SCALAR, lam, z, e)
        return run * run + miss, slope + 2 * run * run / math.tanh(lam)

    level = math.asinh(1 / (2 * h))
    return float(h * (2 * increasing_root(SCALAR, miss_and_slope, level, level)[0] + e))
