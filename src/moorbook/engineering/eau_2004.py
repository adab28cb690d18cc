"""EAU 2004: wind on a moored ship, and the pull on its bollards.

The recommendations were not read: the formula and its table are as quoted by the Augusta report.
"""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from moorbook.engineering.guards import AcuteAngle, Count, Finite, NonNegative, Positive, Range, checked
from moorbook.errors import InputError
from moorbook.text import Text

# The force coefficients are in 10⁻⁵ kN s²/m⁴, which is 0.01 N s²/m⁴.
_COEFFICIENT_UNIT = 0.01
_ANGLES_RAD = np.radians([0, 30, 60, 90, 120, 150, 180])
_TRANSVERSE = (0.0, 11.1, 14.1, 16.1, 14.1, 11.1, 0.0)
_ECCENTRICITY = (0.0, 0.13, 0.07, 0.0, -0.08, -0.16, 0.0)
_LONGITUDINAL = (9.1, 3.0, 2.0, 0.0, -2.0, -4.0, -8.1)

SWEEP_DEG = tuple(range(0, 181, 10))

WindAngle = Annotated[float, Range(0, math.pi)]


@dataclass(frozen=True)
class WindLoad:
    """The wind's force on a ship [N]. The longitudinal force is positive aft."""

    transverse_n: float
    longitudinal_n: float
    bow_n: float
    stern_n: float

    @property
    def end_n(self) -> float:
        return max(self.bow_n, self.stern_n)


@checked
def freeboard(moulded_depth_m: Positive, draft_m: Positive) -> float:
    """The height of the deck above the water [m]. Source: elementary geometry."""
    if draft_m >= moulded_depth_m:
        sunk = Text(
            "the draft of {draft} m is beyond the hull's moulded depth of {depth} m",
            "il pescaggio di {draft} m supera l'altezza di costruzione di {depth} m",
        )
        raise InputError(sunk.format(draft=draft_m, depth=moulded_depth_m), "draft_m")
    return moulded_depth_m - draft_m


@checked
def exposed_height(
    freeboard_m: Positive, deck_cargo_m: NonNegative, quay_level_m: Finite, water_level_m: Finite = 0.0
) -> float:
    """The height of ship and cargo above the quay [m], from levels above one datum. Source: Augusta."""
    height_m = freeboard_m + deck_cargo_m - max(quay_level_m - water_level_m, 0.0)
    if height_m <= 0:
        refusal = Text(
            "the ship does not rise above the quay, which is outside the method's range of validity; "
            "set the quay level to the water level to expose it all",
            "la nave non supera la banchina, fuori dal campo di validità del metodo; "
            "porre la quota della banchina pari al livello del mare per esporla tutta",
        )
        raise InputError(refusal)
    return height_m


@checked
def coefficients(angle_rad: WindAngle) -> tuple[float, float, float]:
    """(k_t, k_e, k_l), linear between angles; k_t, k_l in 10⁻⁵ kN s²/m⁴. Source: EAU 2004, second-hand."""
    transverse, eccentricity, longitudinal = (
        float(np.interp(angle_rad, _ANGLES_RAD, table))
        for table in (_TRANSVERSE, _ECCENTRICITY, _LONGITUDINAL)
    )
    return transverse, eccentricity, longitudinal


@checked
def wind_load(angle_rad: WindAngle, height_m: Positive, loa_m: Positive, wind_m_s: NonNegative) -> WindLoad:
    """W = (1 + 3.1 sin α) k H L v² [N], for the 1-minute wind. Source: EAU 2004, second-hand."""
    transverse, eccentricity, longitudinal = coefficients(angle_rad)
    scale_n = (1 + 3.1 * math.sin(angle_rad)) * _COEFFICIENT_UNIT * height_m * loa_m * wind_m_s**2
    transverse_n = transverse * scale_n
    return WindLoad(
        transverse_n,
        longitudinal * scale_n,
        transverse_n * (0.5 + eccentricity),
        transverse_n * (0.5 - eccentricity),
    )


def sweep(height_m: float, loa_m: float, wind_m_s: float) -> list[WindLoad]:
    """The load [N] at each angle of `SWEEP_DEG`. Source: EAU 2004, second-hand."""
    return [wind_load(math.radians(angle), height_m, loa_m, wind_m_s) for angle in SWEEP_DEG]


@checked
def bollard_pull(
    end_load_n: NonNegative,
    dynamic_factor: Annotated[float, Range(1)] = 1.25,
    bollards: Count = 2,
    line_slope_rad: AcuteAngle = 0.0,
) -> float:
    """The pull [N] on each bollard that shares the load of one end. Source: EAU 2004, second-hand."""
    return dynamic_factor * end_load_n / (bollards * math.cos(line_slope_rad))
