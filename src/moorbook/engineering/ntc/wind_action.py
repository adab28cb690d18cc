"""What the 2008 and 2018 editions share: zones, return period, exposure and pressure."""

import math
from typing import Annotated, NamedTuple

from moorbook.engineering.guards import NonNegative, Positive, Range, checked
from moorbook.engineering.wind_pressure import dynamic_pressure
from moorbook.errors import InputError
from moorbook.text import Text

AIR_DENSITY_KG_M3 = 1.25
BASIC_RETURN_PERIOD_YEARS = 50

ZONE = Range(1, 9, whole=True)
ALTITUDE_M = Range(0, 1500)
Zone = Annotated[float, ZONE]
Altitude = Annotated[float, ALTITUDE_M]

SEA_LEVEL_SPEED_M_S = dict(enumerate((25.0, 25.0, 27.0, 28.0, 28.0, 28.0, 28.0, 30.0, 31.0), 1))
THRESHOLD_ALTITUDE_M = dict(enumerate((1000, 750, 500, 500, 750, 500, 1000, 1500, 500), 1))


class Exposure(NamedTuple):
    terrain_factor: float
    roughness_m: float
    least_height_m: float


EXPOSURES = {
    "I": Exposure(0.17, 0.01, 2),
    "II": Exposure(0.19, 0.05, 4),
    "III": Exposure(0.20, 0.10, 5),
    "IV": Exposure(0.22, 0.30, 8),
    "V": Exposure(0.23, 0.70, 12),
}


@checked
def return_factor(return_period_years: Annotated[float, Range(1, low_open=True)]) -> float:
    """cr, which is 1 at 50 years, where the formula gives 1.0007. Source: NTC, wind action, second-hand."""
    if return_period_years == BASIC_RETURN_PERIOD_YEARS:
        return 1.0
    return 0.75 * math.sqrt(1 - 0.2 * math.log(-math.log1p(-1 / return_period_years)))


def kinetic_pressure(speed_m_s: float) -> float:
    """qb [Pa]. Source: NTC, wind action, second-hand."""
    return dynamic_pressure(speed_m_s, AIR_DENSITY_KG_M3)


def exposure(category: str) -> Exposure:
    """kr, z0 [m] and zmin [m] of a category. Source: NTC, wind action, second-hand."""
    if category not in EXPOSURES:
        refusal = Text(
            "category is {category}; it must be one of: {known}",
            "category vale {category}; deve essere uno tra: {known}",
        )
        raise InputError(refusal.format(category=category, known=", ".join(EXPOSURES)), "category")
    return EXPOSURES[category]


@checked
def exposure_coefficient(category: str, height_m: NonNegative, topography: Positive = 1.0) -> float:
    """ce, constant below the category's least height. Source: NTC, wind action, second-hand."""
    terrain_factor, roughness_m, least_height_m = exposure(category)
    profile = topography * math.log(max(height_m, least_height_m) / roughness_m)
    return terrain_factor**2 * profile * (7 + profile)


@checked
def pressure(
    kinetic_pa: NonNegative, exposure_factor: Positive, shape: Positive = 1.0, dynamic: Positive = 1.0
) -> float:
    """p = qb·ce·cp·cd [Pa]. Source: NTC, wind action, second-hand."""
    return kinetic_pa * exposure_factor * shape * dynamic
