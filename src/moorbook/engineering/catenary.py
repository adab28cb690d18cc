"""The exact elastic catenary of one uniform line, from an anchor on a flat seabed to a point above it.

Lengths of line are unstretched, weights are submerged, and forces are magnitudes. Friction acts on the
grounded part as if the line were being pulled away from the anchor.
"""

import math
from typing import Annotated, Any, Generic, NamedTuple, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from moorbook.engineering import catenary_equations as equations
from moorbook.engineering.catenary_equations import SCALAR, TINY
from moorbook.engineering.guards import (
    NON_NEGATIVE,
    POSITIVE,
    Finite,
    Floats,
    NonNegative,
    Positive,
    Range,
    checked,
)
from moorbook.errors import InputError
from moorbook.text import Text

# Axial stiffness over the square of the bar diameter, as in MoorPy 1.3.0 (MoorProps.py).
STUDLESS_CHAIN_PA = 85.4e9
STUD_LINK_CHAIN_PA = 101e9

# Left out, the line does not stretch.
Stiffness = Annotated[float | None, POSITIVE]
_Values = TypeVar("_Values", float, Floats)

_TOO_SHORT = Text(
    "length_m is {length}; a line that does not stretch must be longer than {least:.6g} m, the straight "
    "distance between its ends. Lengthen it, or give its axial stiffness",
    "length_m vale {length}; una linea inestensibile deve superare {least:.6g} m, la distanza in linea retta "
    "tra gli estremi. Allungarla o indicarne la rigidezza assiale",
)


class Catenary(NamedTuple, Generic[_Values]):
    """The forces at both ends, of one line or of each. ``stiffness_n_m`` is d(horizontal force)/d(span)."""

    horizontal_n: _Values
    vertical_n: _Values
    anchor_horizontal_n: _Values
    anchor_vertical_n: _Values
    grounded_m: _Values
    stiffness_n_m: _Values


class Profile(NamedTuple):
    """Points of a line: plan distance from the anchor, height above it, tension and slope."""

    x_m: Floats
    z_m: Floats
    tension_n: Floats
    angle_rad: Floats


@checked
def solve_catenary(
    span_m: NonNegative,
    height_m: NonNegative,
    length_m: Positive,
    weight_n_m: Positive,
    ea_n: Stiffness = None,
    seabed_friction: NonNegative = 0.0,
) -> Catenary[float]:
    """End forces [N] with the top ``span_m`` away and ``height_m`` up. Source: Jonkman, second-hand."""
    whole_n = weight_n_m * length_m
    x, z, e = span_m / length_m, height_m / length_m, _strain(whole_n, ea_n)
    h, v, stiffness = 0.0, equations.hanging_length(SCALAR, 0.0, z, e), 0.0
    if x > 1 - v:
        if ea_n is None and math.hypot(x, z) >= 1:
            raise _too_short(length_m, math.hypot(span_m, height_m))
        lift_off_h, lift_off_x = equations.lift_off(SCALAR, z, e)
        if x < lift_off_x and v < 1:
            h, v, stiffness = equations.solve_grounded(SCALAR, x, z, e, seabed_friction, lift_off_h)
        else:
            h, v, stiffness = equations.solve_suspended(SCALAR, x, z, e)
    return _with_units(SCALAR, (h, v, stiffness), length_m, weight_n_m, seabed_friction)


@checked
def solve_catenaries(
    span_m: Annotated[ArrayLike, NON_NEGATIVE],
    height_m: Annotated[ArrayLike, NON_NEGATIVE],
    length_m: Annotated[ArrayLike, POSITIVE],
    weight_n_m: Annotated[ArrayLike, POSITIVE],
    ea_n: Annotated[ArrayLike | None, POSITIVE] = None,
    seabed_friction: Annotated[ArrayLike, NON_NEGATIVE] = 0.0,
) -> Catenary[Floats]:
    """`solve_catenary` [N, m] for many lines; the arguments broadcast. Source: Jonkman, second-hand."""
    given = (span_m, height_m, length_m, weight_n_m, np.inf if ea_n is None else ea_n, seabed_friction)
    arrays = np.broadcast_arrays(*(np.asarray(values, dtype=float) for values in given))
    span, height, length, weight, ea, mu = (array.ravel() for array in arrays)
    whole_n = weight * length
    x, z, e = span / length, height / length, whole_n / ea
    h, v, stiffness = np.zeros_like(x), equations.hanging_length(np, 0.0, z, e), np.zeros_like(x)
    pulled = x > 1 - v
    if ea_n is None and (short := np.flatnonzero(pulled & (np.hypot(x, z) >= 1))).size:
        raise _too_short(length[short[0]], math.hypot(span[short[0]], height[short[0]]))
    lift_off_h, lift_off_x = equations.lift_off(np, z, e)
    touches = (x < lift_off_x) & (v < 1)
    if (i := np.flatnonzero(pulled & touches)).size:
        h[i], v[i], stiffness[i] = equations.solve_grounded(np, x[i], z[i], e[i], mu[i], lift_off_h[i])
    if (i := np.flatnonzero(pulled & ~touches)).size:
        h[i], v[i], stiffness[i] = equations.solve_suspended(np, x[i], z[i], e[i])
    lines = _with_units(np, (h, v, stiffness), length, weight, mu)
    return Catenary(*(values.reshape(arrays[0].shape) for values in lines))


def _with_units(xp: Any, solved: tuple[Any, ...], length_m: Any, weight_n_m: Any, mu: Any) -> Catenary[Any]:
    h, v, stiffness = solved
    grounded, whole_n = xp.maximum(1 - v, 0.0), weight_n_m * length_m
    at_anchor_n = xp.maximum(h - mu * grounded, 0.0) * whole_n, xp.maximum(v - 1, 0.0) * whole_n
    return Catenary(h * whole_n, v * whole_n, *at_anchor_n, grounded * length_m, stiffness * weight_n_m)


@checked
def span_under_load(
    horizontal_n: NonNegative,
    height_m: NonNegative,
    length_m: Positive,
    weight_n_m: Positive,
    ea_n: Stiffness = None,
    seabed_friction: NonNegative = 0.0,
) -> float:
    """The span [m] under the force; with none, the longest slack span. Source: Jonkman, second-hand."""
    if ea_n is None and length_m <= height_m:
        raise _too_short(length_m, height_m)
    whole_n = weight_n_m * length_m
    h, z = horizontal_n / whole_n, height_m / length_m
    return length_m * equations.span_under(h, z, _strain(whole_n, ea_n), seabed_friction)


@checked
def length_under_load(
    span_m: Positive,
    height_m: NonNegative,
    horizontal_n: NonNegative,
    weight_n_m: Positive,
    ea_n: Stiffness = None,
    seabed_friction: NonNegative = 0.0,
) -> float:
    """The length [m] for the force; with none, the shortest slack one. Source: Jonkman, second-hand."""
    short_m = height_m if ea_n is None else 0.0
    long_m = span_m + height_m
    while short_m < (middle_m := (short_m + long_m) / 2) < long_m:
        if span_under_load(horizontal_n, height_m, middle_m, weight_n_m, ea_n, seabed_friction) < span_m:
            short_m = middle_m
        else:
            long_m = middle_m
    return long_m


@checked
def uplift_free_length(
    horizontal_n: NonNegative, height_m: NonNegative, weight_n_m: Positive, ea_n: Stiffness = None
) -> float:
    """The shortest line [m] that reaches its anchor horizontally. Source: Jonkman, second-hand."""
    return float(
        equations.hanging_length(SCALAR, horizontal_n / weight_n_m, height_m, _strain(weight_n_m, ea_n))
    )


@checked
def catenary_profile(
    along_m: ArrayLike,
    span_m: NonNegative,
    height_m: NonNegative,
    length_m: Positive,
    weight_n_m: Positive,
    ea_n: Stiffness = None,
    seabed_friction: NonNegative = 0.0,
) -> Profile:
    """Points [m, N, rad] along the line; slack is spread evenly. Source: Jonkman, second-hand."""
    Range(0, length_m).check("along_m", along_m)
    line = solve_catenary(span_m, height_m, length_m, weight_n_m, ea_n, seabed_friction)
    # Forces are held as lengths of line, so that the stretch is `strain` times their integral.
    h, strain = max(line.horizontal_n / weight_n_m, TINY), _strain(weight_n_m, ea_n)
    lying = np.minimum(np.asarray(along_m, dtype=float), line.grounded_m)
    hanging = np.asarray(along_m, dtype=float) - lying
    v_start = line.anchor_vertical_n / weight_n_m
    v = v_start + hanging
    tension = np.hypot(h, v)
    z = hanging * (v + v_start) * (1 / (tension + math.hypot(h, v_start)) + strain / 2)

    limp_m = line.grounded_m - equations.pulled_length(SCALAR, h, line.grounded_m, seabed_friction)
    pulled = np.maximum(lying - limp_m, 0)
    h_start = line.anchor_horizontal_n / weight_n_m
    stretch = strain * (pulled * (h_start + seabed_friction * pulled / 2) + h * hanging)
    if line.horizontal_n == 0 and line.grounded_m > 0:
        x = lying * span_m / line.grounded_m
    else:
        x = lying + h * (np.asinh(v / h) - math.asinh(v_start / h)) + stretch
    tension = np.where(hanging > 0, tension, np.hypot(h_start + seabed_friction * pulled, v_start))
    return Profile(x, z, tension * weight_n_m, np.arctan2(v, h))


@checked
def chain_axial_stiffness(diameter_m: Positive, stud_link: bool = False) -> float:
    """EA of a steel chain [N], from its bar diameter. Source: MoorPy 1.3.0 after OrcaFlex, second-hand."""
    return (STUD_LINK_CHAIN_PA if stud_link else STUDLESS_CHAIN_PA) * diameter_m**2


def _strain(force_n: float, ea_n: float | None) -> float:
    return 0.0 if ea_n is None else force_n / ea_n


def _too_short(length_m: float, least_m: float) -> InputError:
    return InputError(_TOO_SHORT.format(length=float(length_m), least=float(least_m)), "length_m")


@checked
def height_above_anchor(
    depth_m: Positive, level_m: Finite, fairlead_m: Finite, anchor_m: NonNegative
) -> float:
    """In m. ``fairlead_m`` is above the water, and ``anchor_m`` above the seabed. Source: geometry."""
    if depth_m + level_m + min(fairlead_m, 0) <= anchor_m:
        refusal = Text(
            "the water is {water:.3g} m deep at this level; the anchor point, {anchor} m above the seabed, "
            "must be under water and below the top of the chain",
            "a questo livello l'acqua è profonda {water:.3g} m; l'ancoraggio, a {anchor} m dal fondo, deve "
            "essere sommerso e più basso della testa della catena",
        )
        raise InputError(refusal.format(water=float(depth_m + level_m), anchor=float(anchor_m)), "depth_m")
    return depth_m + level_m + fairlead_m - anchor_m
