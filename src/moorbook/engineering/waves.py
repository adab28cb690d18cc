"""Waves in a basin: agitation limits, and linear wave motion at the seabed."""

import math
from typing import Literal, NamedTuple

from moorbook.engineering.constants import GRAVITY_M_S2
from moorbook.engineering.guards import NonNegative, Positive, checked
from moorbook.errors import InputError
from moorbook.text import Text

SEA_WATER_VISCOSITY_M2_S = 1.19e-6
_BREAKING_HEIGHT_TO_DEPTH = 0.78

Criterion = Literal["PIANC", "head sea", "beam sea"]
# By return period in years. The limits by heading are Tomasicchio's.
_LIMITS_M: dict[Criterion, dict[float, float]] = {
    "PIANC": {5: 0.30, 50: 0.50},
    "head sea": {50: 0.60},
    "beam sea": {50: 0.25},
}
_LEAST_PERIOD_BY_HEADING_S = 2


class SeabedMotion(NamedTuple):
    """``excursion_m`` is from end to end of the orbit; the velocity and acceleration are peaks."""

    excursion_m: float
    velocity_m_s: float
    acceleration_m_s2: float


@checked
def inner_height(incident_height_m: NonNegative, diffraction: Positive) -> float:
    """H = Kd·Hi [m]. Source: Procida, agitation."""
    return diffraction * incident_height_m


@checked
def agitation_limit(criterion: Criterion, return_period_years: Positive, period_s: Positive) -> float:
    """The greatest wave height [m] at the berths. Source: PIANC and Tomasicchio in Procida, second-hand."""
    limits = _LIMITS_M[criterion]
    if return_period_years not in limits:
        refusal = Text(
            "return_period_years is {years}; for this criterion it must be one of: {known}",
            "return_period_years vale {years}; per questo criterio deve essere uno tra: {known}",
        ).format(years=float(return_period_years), known=", ".join(map(str, limits)))
        raise InputError(refusal, "return_period_years")
    if criterion != "PIANC" and period_s <= _LEAST_PERIOD_BY_HEADING_S:
        refusal = Text(
            "period_s is {period}; for this criterion it must be a number > {least}",
            "period_s vale {period}; per questo criterio deve essere un numero > {least}",
        ).format(period=float(period_s), least=_LEAST_PERIOD_BY_HEADING_S)
        raise InputError(refusal, "period_s")
    return limits[return_period_years]


@checked
def wavelength(period_s: Positive, depth_m: Positive) -> float:
    """The wavelength [m] that solves (2π/T)² = g·k·tanh(k·h). Source: linear wave theory, as in Marsala."""
    deep_kh = (2 * math.pi / period_s) ** 2 * depth_m / GRAVITY_M_S2
    kh = deep_kh / math.sqrt(math.tanh(deep_kh))
    # The start is within 5% at any depth, so Newton's method is at round-off in four steps.
    for _ in range(5):
        tanh = math.tanh(kh)
        kh -= (kh * tanh - deep_kh) / (tanh + kh * (1 - tanh**2))
    return 2 * math.pi * depth_m / kh


@checked
def seabed_motion(height_m: NonNegative, period_s: Positive, depth_m: Positive) -> SeabedMotion:
    """Excursion [m], peak velocity [m/s] and acceleration [m/s²]. Source: Marsala, seabed motion."""
    breaking_m = _BREAKING_HEIGHT_TO_DEPTH * depth_m
    if height_m > breaking_m:
        refusal = Text(
            "height_m is {height}; it must be ≤ {most:.2f} m, since a higher wave breaks in this depth",
            "height_m vale {height}; deve essere ≤ {most:.2f} m: su questo fondale un'onda più alta frange",
        )
        raise InputError(refusal.format(height=float(height_m), most=breaking_m), "height_m")
    kh = 2 * math.pi * depth_m / wavelength(period_s, depth_m)
    # H/sinh(kh), in a form that does not overflow in deep water.
    excursion_m = -2 * height_m * math.exp(-kh) / math.expm1(-2 * kh)
    velocity_m_s = math.pi * excursion_m / period_s
    return SeabedMotion(excursion_m, velocity_m_s, peak_acceleration(velocity_m_s, period_s))


@checked
def peak_acceleration(velocity_m_s: NonNegative, period_s: Positive) -> float:
    """2π·U/T [m/s²]. Source: Marsala, seabed motion."""
    return 2 * math.pi * velocity_m_s / period_s


@checked
def keulegan_carpenter(velocity_m_s: NonNegative, period_s: Positive, length_m: Positive) -> float:
    """KC = U·T/d. Source: Marsala, block loads."""
    return velocity_m_s * period_s / length_m


@checked
def reynolds(
    velocity_m_s: NonNegative, length_m: Positive, viscosity_m2_s: Positive = SEA_WATER_VISCOSITY_M2_S
) -> float:
    """Re = U·d/ν. Source: Marsala, block loads."""
    return velocity_m_s * length_m / viscosity_m2_s
