"""Return levels, with confidence bounds, from annual maxima or from storm peaks."""

import functools
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Annotated, NamedTuple

import numpy as np

from moorbook.engineering import extreme_laws as laws
from moorbook.engineering.guards import ANY, Count, Finite, Floats, NonNegative, Positive, Range, checked
from moorbook.errors import InputError
from moorbook.text import Text

BOOTSTRAP_SAMPLES = 1000
LARGEST_SAMPLE = 5000
# A return period of more than this many times the record's length is far beyond it.
FAR_BEYOND_RECORD = 4

_PERIOD = Range(1, low_open=True)
_CONFIDENCE = Range(0.5, 0.99)
PositiveOrNone = Annotated[float | None, Range(0, low_open=True)]


class Method(NamedTuple):
    fit: Callable[[Floats], laws.Law]
    fewest: int
    on_peaks: bool = False


METHODS = {
    "gumbel-ml": Method(laws.gumbel_by_likelihood, 3),
    "gumbel-moments": Method(laws.gumbel_by_moments, 3),
    "gev": Method(laws.gev_by_likelihood, 10),
    "pot-exponential": Method(laws.exponential_by_likelihood, 10, on_peaks=True),
    "pot-gpd": Method(laws.pareto_by_likelihood, 20, on_peaks=True),
}

_SIZE = Text(
    "{method} needs from {fewest} to {most} values, and there are {count}",
    "{method} richiede da {fewest} a {most} valori, e ce ne sono {count}",
)
_ALL_EQUAL = Text(
    "all the values are equal, so no law can be fitted", "i valori sono tutti uguali: nessuna legge si adatta"
)
_NEEDS_THRESHOLD = Text(
    "{method} is for storm peaks, and needs their threshold and the years of record",
    "{method} si applica ai picchi, e richiede la soglia e gli anni di registrazione",
)
_TAKES_NO_THRESHOLD = Text(
    "{method} is for annual maxima, and takes no threshold; for storm peaks use pot-exponential or pot-gpd",
    "{method} si applica ai massimi annuali, senza soglia; per i picchi usare pot-exponential o pot-gpd",
)
_UNDER_THRESHOLD = Text(
    "the peak {peak} is not above the threshold {threshold}",
    "il picco {peak} non supera la soglia {threshold}",
)
_TOO_RARE = Text(
    "the threshold is passed less than once in {period} years: lower it, or take a longer return period",
    "la soglia è superata meno di una volta in {period} anni: abbassarla o aumentare il tempo di ritorno",
)


class TooFewValuesError(InputError):
    """A sample too small, or too flat, for the method."""


class Levels(NamedTuple):
    """One value for each return period."""

    estimate: Floats
    lower: Floats
    upper: Floats


@dataclass(frozen=True)
class Fit:
    """A fitted law. For storm peaks ``location`` is the threshold, and ``per_year`` their rate."""

    method: str
    count: int
    location: float
    scale: float
    shape: float
    per_year: float | None = None

    def levels(self, return_periods_years: Sequence[float]) -> Floats:
        """Return levels, in the sample's unit. Source: Coles, second-hand."""
        return return_levels(self.location, self.scale, self.shape, return_periods_years, self.per_year)

    @checked
    def bounds(
        self,
        return_periods_years: Annotated[Sequence[float], _PERIOD],
        confidence: Annotated[float, _CONFIDENCE] = 0.95,
    ) -> Levels:
        """Return levels and their two-sided bounds, in the sample's unit, the same at every call.
        Source: `gumbel_from_moments`; for the other methods, a studentised parametric bootstrap."""
        estimate = self.levels(return_periods_years)
        variates = _variates(return_periods_years, self.per_year)
        if self.method == "gumbel-moments":
            deviation = self.scale / laws.GUMBEL_SCALE_RATIO
            spread = student_t(confidence, self.count) * _moment_error(deviation, self.count, variates)
            return Levels(estimate, estimate - spread, estimate + spread)
        tail = (1 - confidence) / 2
        low, high = np.quantile(self._bootstrap_errors(variates), [tail, 1 - tail], axis=0)
        unit = self.scale * _error_size(np.array(self.shape), variates)
        return Levels(estimate, estimate - high * unit, estimate - low * unit)

    def _bootstrap_errors(self, variates: Floats) -> Floats:
        """Refit samples of the fitted law, and measure each one's error in its own units.

        For the laws with no shape that error does not depend on the true parameters. For the others it
        grows with the shape, and a negative shape is often chance, so none is drawn below zero.
        """
        shape = max(self.shape, 0.0)
        refit, log_rates = _refits(self.method, self.count, shape)
        errors = refit.level(variates + log_rates) - laws.growth(np.array(shape), variates)
        return errors / (refit.scale * _error_size(refit.shape, variates))


@checked
def return_levels(
    location: Finite,
    scale: Positive,
    shape: Finite,
    return_periods_years: Annotated[Sequence[float], _PERIOD],
    per_year: PositiveOrNone = None,
) -> Floats:
    """Levels, in the law's unit, of annual maxima or ``per_year`` peaks. Source: Coles, second-hand."""
    return location + scale * laws.growth(np.array(shape), _variates(return_periods_years, per_year))


@checked
def fit_extremes(
    values: Annotated[Sequence[float] | Floats, ANY],
    method: str,
    threshold: Annotated[float | None, ANY] = None,
    record_years: PositiveOrNone = None,
) -> Fit:
    """Fit annual maxima or, by a ``pot`` method, the storm peaks above ``threshold`` in ``record_years``.
    Source: Coles, second-hand. The law is in the unit of the values."""
    if method not in METHODS:
        refusal = Text("method must be one of: ", "il metodo deve essere uno tra: ")
        raise InputError(refusal + ", ".join(METHODS), "method")
    chosen = METHODS[method]
    sample = np.sort(np.asarray(values, dtype=float))
    if chosen.on_peaks and (threshold is None or record_years is None):
        raise InputError(_NEEDS_THRESHOLD.format(method=method), "method")
    if not chosen.on_peaks and threshold is not None:
        raise InputError(_TAKES_NO_THRESHOLD.format(method=method), "method")
    if not chosen.fewest <= sample.size <= LARGEST_SAMPLE:
        error = TooFewValuesError if sample.size < chosen.fewest else InputError
        raise error(_SIZE.format(method=method, fewest=chosen.fewest, most=LARGEST_SAMPLE, count=sample.size))
    if sample[0] == sample[-1]:
        raise TooFewValuesError(_ALL_EQUAL)
    if threshold is not None and sample[0] <= threshold:
        raise InputError(_UNDER_THRESHOLD.format(peak=float(sample[0]), threshold=float(threshold)))
    origin = threshold or 0.0
    location, scale, shape = (value.item() for value in chosen.fit(sample[None, :] - origin))
    per_year = sample.size / record_years if chosen.on_peaks and record_years else None
    return Fit(method, sample.size, origin + location, scale, shape, per_year)


@checked
def gumbel_from_moments(
    mean: Finite,
    deviation: NonNegative,
    count: Count,
    return_period_years: Annotated[float, _PERIOD],
    student: NonNegative,
) -> tuple[float, float, float]:
    """Level and bounds, in the unit of the annual maxima. Source: inferred from La Spezia's tables."""
    variate = _gumbel_variate(np.array(return_period_years))
    level = mean + deviation * float(_frequency_factor(variate))
    spread = student * float(_moment_error(deviation, count, variate))
    return level, level - spread, level + spread


def student_t(confidence: float, count: float) -> float:
    """Student's two-sided value for a sample of ``count``. Source: SciPy's t distribution."""
    from scipy.special import stdtrit

    return float(stdtrit(count - 1, (1 + confidence) / 2))


def _variates(return_periods_years: Sequence[float], per_year: float | None) -> Floats:
    periods = np.asarray(return_periods_years, dtype=float)
    if per_year is None:
        return _gumbel_variate(periods)
    if per_year * periods.min() < 1:
        raise TooFewValuesError(_TOO_RARE.format(period=float(periods.min())))
    return np.asarray(np.log(per_year * periods))


@functools.lru_cache(maxsize=128)
def _refits(method: str, count: int, shape: float) -> tuple[laws.Law, Floats]:
    """Fits to samples of the standard law, and the log of each one's rate over the true rate.

    Sectors with the same number of years share them.
    """
    # RandomState's stream is frozen, so a workbook keeps its bounds under a later NumPy.
    random = np.random.RandomState(0)
    draws = random.standard_exponential((BOOTSTRAP_SAMPLES, count))
    if METHODS[method].on_peaks:
        # The storms' rate is itself estimated, from a Poisson count.
        log_rates = np.log(random.standard_gamma(count, (BOOTSTRAP_SAMPLES, 1)) / count)
    else:
        draws, log_rates = -np.log(draws), np.zeros(1)
    return METHODS[method].fit(laws.growth(np.array(shape), draws)), log_rates


def _gumbel_variate(periods: Floats) -> Floats:
    return -np.log(-np.log1p(-1 / periods))


def _frequency_factor(variate: Floats) -> Floats:
    return laws.GUMBEL_SCALE_RATIO * (variate - np.euler_gamma)


def _moment_error(deviation: float, count: float, variate: Floats) -> Floats:
    factor = _frequency_factor(variate)
    return deviation * np.sqrt(1 + 1.1396 * factor + 1.1 * factor**2) / math.sqrt(count)


def _error_size(shape: Floats, variates: Floats) -> Floats:
    """How a level's standard error grows with the shape, in scales: location, scale and shape terms."""
    step = 1e-4
    by_shape = (laws.growth(shape + step, variates) - laws.growth(shape - step, variates)) / (2 * step)
    return np.sqrt(1 + laws.growth(shape, variates) ** 2 + by_shape**2)
