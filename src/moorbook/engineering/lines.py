"""Straight mooring lines: the load on each anchor point, chord geometry, tension and links."""

import math
from collections.abc import Sequence
from typing import Annotated, NamedTuple

from moorbook.engineering.guards import AcuteAngle, Finite, NonNegative, Positive, Range, checked
from moorbook.errors import InputError
from moorbook.text import Text

SlantAngle = Annotated[float, Range(0, math.pi / 2, low_open=True, high_open=True)]
RequiredFactor = Annotated[float, Range(1)]


class Chord(NamedTuple):
    length_m: float
    slope: float
    angle_rad: float


@checked
def point_load(load_n: NonNegative, points: Positive) -> float:
    """The load [N] on each of the points that share it. Source: Marsala, Tables 6–13."""
    return load_n / points


@checked
def design_point_load(
    normal_n: Annotated[Sequence[float], Range(0)],
    tangential_n: Annotated[Sequence[float], Range(0)],
    plan_angle_rad: SlantAngle,
    combined: bool = True,
) -> float:
    """R′ [N] along the pontoon for chains crossed at ``plan_angle_rad``, from each sector's point loads.

    A load across the pontoon stresses a chain as 1/tan α of it would along the pontoon. In fact the two
    act together, and add in the worst chain; with ``combined`` off, only the greater counts.
    Source: elementary statics; Marsala, Table 6, takes the greater.
    """
    across_n = [load_n / math.tan(plan_angle_rad) for load_n in normal_n]
    together = sum if combined else max
    return max(together(pair) for pair in zip(across_n, tangential_n, strict=True))


@checked
def chord(rise_m: NonNegative, plan_length_m: Positive) -> Chord:
    """The length [m], gradient and angle [rad] of a straight line. Source: Anzio, blocks."""
    return Chord(math.hypot(rise_m, plan_length_m), rise_m / plan_length_m, math.atan2(rise_m, plan_length_m))


@checked
def taut_angle(rise_m: NonNegative, length_m: Positive) -> float:
    """The angle [rad] above the horizontal of a line pulled straight. Source: elementary geometry."""
    if length_m <= rise_m:
        refusal = Text(
            "length_m is {length}; it must be a number > the rise, {rise} m",
            "length_m vale {length}; deve essere un numero > del dislivello, {rise} m",
        )
        raise InputError(refusal.format(length=float(length_m), rise=float(rise_m)), "length_m")
    return math.asin(rise_m / length_m)


@checked
def tension(load_n: NonNegative, slope_rad: AcuteAngle, plan_angle_rad: AcuteAngle = 0.0) -> float:
    """The tension [N] that holds a horizontal load, in an inclined line. Source: Marsala, Table 10."""
    return load_n / (math.cos(plan_angle_rad) * math.cos(slope_rad))


@checked
def horizontal_pull(tension_n: NonNegative, slope_rad: AcuteAngle, lines: Positive = 1) -> float:
    """Co = k·C·cos β [N]. Source: Marsala, Tables 14–17."""
    return lines * tension_n * math.cos(slope_rad)


@checked
def vertical_pull(horizontal_n: NonNegative, slope_rad: AcuteAngle) -> float:
    """Cv = Co·tan β [N]. Source: Marsala, Tables 14–17."""
    return horizontal_n * math.tan(slope_rad)


@checked
def required_break_load(tension_n: NonNegative, factor: RequiredFactor) -> float:
    """The least break load [N]. Source: Marsala, Table 10."""
    return factor * tension_n


@checked
def safety_factor(capacity: Finite, demand: Positive) -> float:
    """Capacity over demand, and 0 where nothing is left to resist. Source: the definition."""
    return max(capacity, 0) / demand


@checked
def bar_area(diameter_m: Positive) -> float:
    """π·d²/4 [m²]. Source: Procida, links."""
    return math.pi * diameter_m**2 / 4


@checked
def link_stress(tension_n: NonNegative, diameter_m: Positive) -> float:
    """The mean axial stress [Pa] in the two legs of a link. Source: Procida, links."""
    return tension_n / (2 * bar_area(diameter_m))


@checked
def link_working_load(diameter_m: Positive, allowable_pa: Positive) -> float:
    """The tension [N] at which `link_stress` reaches the allowable stress. Source: Procida, links."""
    return allowable_pa / link_stress(1.0, diameter_m)


@checked
def least_link_diameter(tension_n: NonNegative, allowable_pa: Positive) -> float:
    """The bar [m] in which `link_stress` reaches the allowable stress. Source: Procida, links."""
    return math.sqrt(link_stress(tension_n, 1.0) / allowable_pa)
