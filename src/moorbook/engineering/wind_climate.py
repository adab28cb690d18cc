"""Wind by direction and speed class, regression on that table, storm peaks, height and gust duration."""

import math
from collections.abc import Sequence
from typing import Annotated, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from moorbook.engineering.extremes import TooFewValuesError
from moorbook.engineering.guards import NON_NEGATIVE, POSITIVE, Finite, Floats, Positive, Range, checked
from moorbook.errors import InputError
from moorbook.text import Text

OPEN_SEA_EXPONENT = 1 / 7
WEIBULL_SHAPE = 0.75
AVERAGING_S = Range(1, 3600)

TableLaw = Literal["gumbel", "weibull"]

# A reading exactly on a limit must fall on the same side whatever unit it came in.
_ROUND_OFF = 1e-9

_NOT_RISING = Text("the speed classes must rise", "le classi di velocità devono essere crescenti")
_UNMATCHED = Text(
    "there are {classes} speed classes but {counts} counts",
    "ci sono {classes} classi di velocità ma {counts} conteggi",
)
_ONE_CLASS = Text(
    "a line needs observations in two speed classes at least",
    "la regressione richiede osservazioni in almeno due classi di velocità",
)
_TOO_RARE = Text(
    "the sector has less than one observation in the return period",
    "il settore ha meno di un'osservazione nel tempo di ritorno",
)


@checked
def height_factor(
    height_m: Positive, target_height_m: Positive, exponent: Annotated[float, Range(0, 0.5)]
) -> float:
    """The mean speed at the target height over the anemometer's, by the power law. Source: La Spezia."""
    return math.pow(target_height_m / height_m, exponent)


@checked
def gust_factor(measured_s: Annotated[float, AVERAGING_S], wanted_s: Annotated[float, AVERAGING_S]) -> float:
    """The highest speed averaged over ``wanted_s``, over that averaged over ``measured_s``.
    Source: US Army Corps of Engineers, Shore Protection Manual (1984), second-hand."""

    def over_hourly(seconds: float) -> float:
        return 1.277 + 0.296 * math.tanh(0.9 * math.log10(45 / seconds))

    return over_hourly(wanted_s) / over_hourly(measured_s)


def in_sector(directions_rad: Floats, from_rad: float, to_rad: float) -> NDArray[np.bool_]:
    """Which lie clockwise from ``from_rad``, included, to ``to_rad``; all, if equal. Source: geometry."""
    turned = directions_rad - from_rad + _ROUND_OFF
    return np.asarray(turned - math.tau * np.floor(turned / math.tau) < sector_width(from_rad, to_rad))


def sector_width(from_rad: float, to_rad: float) -> float:
    """In rad, clockwise. Equal ends are a full turn. Source: geometry."""
    width = (to_rad - from_rad) % math.tau
    return width if width > _ROUND_OFF else math.tau


@checked
def class_counts(
    speeds_m_s: Annotated[Floats, NON_NEGATIVE], upper_limits_m_s: Annotated[Sequence[float], POSITIVE]
) -> list[int]:
    """How many speeds fall in each class, which holds its lower limit only. Source: counting."""
    _must_rise(upper_limits_m_s)
    classes = np.searchsorted(upper_limits_m_s, speeds_m_s + _ROUND_OFF, side="right")
    if classes.size and classes.max() == len(upper_limits_m_s):
        beyond = Text(
            "the speed {speed} m/s is beyond the last class, which ends at {limit}",
            "la velocità {speed} m/s è oltre l'ultima classe, che finisce a {limit}",
        )
        raise InputError(beyond.format(speed=float(speeds_m_s.max()), limit=float(upper_limits_m_s[-1])))
    return [int(count) for count in np.bincount(classes, minlength=len(upper_limits_m_s))]


class Line(NamedTuple):
    """Reduced variate = slope·speed + intercept, through ``observations`` readings."""

    observations: float
    slope_s_m: float
    intercept: float


@checked
def fit_table(
    class_speeds_m_s: Annotated[Sequence[float], POSITIVE],
    counts: Annotated[Sequence[float], NON_NEGATIVE],
    law: TableLaw,
    shape: Positive = WEIBULL_SHAPE,
) -> Line:
    """The reduced variate on speed [m/s], over the occupied classes' span. Source: Marsala, Table 1."""
    if len(class_speeds_m_s) != len(counts):
        raise InputError(_UNMATCHED.format(classes=len(class_speeds_m_s), counts=len(counts)))
    _must_rise(class_speeds_m_s)
    occupied = np.flatnonzero(counts)
    if occupied.size < 2:
        raise TooFewValuesError(_ONE_CLASS)
    used = slice(occupied[0], occupied[-1] + 1)
    total = math.fsum(counts)
    exceeded = 1 - np.cumsum(counts)[used] / (total + 1)
    slope, intercept = np.polyfit(class_speeds_m_s[used], _variate(exceeded, law, shape), 1)
    return Line(total, float(slope), float(intercept))


@checked
def table_speed(
    observations: Positive,
    slope_s_m: Positive,
    intercept: Finite,
    record_years: Positive,
    return_period_years: Positive,
    law: TableLaw,
    shape: Positive = WEIBULL_SHAPE,
) -> float:
    """The speed [m/s] that one observation exceeds in the return period. Source: Marsala, Table 1."""
    exceeded = record_years / (observations * return_period_years)
    if exceeded >= 1:
        raise InputError(_TOO_RARE)
    return (float(_variate(np.array(exceeded), law, shape)) - intercept) / slope_s_m


@checked
def storm_peaks(times_s: Floats, speeds_m_s: Floats, threshold_m_s: Finite, separation_s: Positive) -> Floats:
    """Each storm's peak [m/s]. One ends after ``separation_s`` under the threshold.
    Source: the definition."""
    above = np.flatnonzero(speeds_m_s > threshold_m_s)
    if not above.size:
        return np.empty(0)
    starts = np.flatnonzero(np.diff(times_s[above], prepend=-np.inf) > separation_s)
    return np.maximum.reduceat(speeds_m_s[above], starts)


def storm_threshold(times_s: Floats, speeds_m_s: Floats, storms: int, separation_s: float) -> float:
    """The highest threshold [m/s] that gives so many storms or, where none does, the one that gives most.

    It lies midway between two recorded speeds, so that rounded readings do not bias the excesses.
    Source: a search over `storm_peaks`.
    """
    if not speeds_m_s.size:
        return 0.0
    windy = speeds_m_s >= np.median(speeds_m_s)
    times_s, speeds_m_s = times_s[windy], speeds_m_s[windy]
    distinct = np.unique(speeds_m_s.round(6))
    if distinct.size < 2:
        return float(distinct[0])
    thresholds = (distinct[1:] + distinct[:-1]) / 2
    # Steps of at least 0.05 m/s bound the search where speeds carry many decimals.
    thresholds = thresholds[np.unique(np.floor(thresholds * 20), return_index=True)[1]]
    found = []
    for threshold in thresholds[::-1].tolist():
        found.append((storm_peaks(times_s, speeds_m_s, threshold, separation_s).size, threshold))
        if found[-1][0] >= storms:
            break
    return float(max(found)[1])


def _variate(exceeded: Floats, law: TableLaw, shape: float) -> Floats:
    return -np.log(-np.log1p(-exceeded)) if law == "gumbel" else (-np.log(exceeded)) ** (1 / shape)


def _must_rise(speeds_m_s: Sequence[float]) -> None:
    if (np.diff(speeds_m_s) <= 0).any():
        raise InputError(_NOT_RISING)
