"""Extreme-value laws and their fits. Each fit takes one sample a row, so that a bootstrap is one call.

With y = ln(1 + k·x)/k, a GEV sample becomes a Gumbel one and a generalised Pareto sample an exponential
one, and the shape is k times the scale of y. Both likelihoods are therefore searched along k alone,
between known ends, and need no starting point.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from moorbook.engineering.guards import Floats

# Below -0.5 the likelihood is irregular, and above 0.5 the law has no variance.
SHAPE_LIMIT = 0.5
# The scale of a Gumbel law over its standard deviation.
GUMBEL_SCALE_RATIO = math.sqrt(6) / math.pi

_GOLDEN = (math.sqrt(5) - 1) / 2
_SEARCH_STEPS = 32
_NEWTON_STEPS = 60
_NEWTON_TOLERANCE = 1e-7


class Law(NamedTuple):
    """Parameters, one row a sample. A positive shape is a heavy tail; a negative one has an upper end."""

    location: Floats
    scale: Floats
    shape: Floats

    def level(self, variate: Floats) -> Floats:
        """The value at each reduced variate, in the sample's unit. Source: Coles, second-hand."""
        return self.location + self.scale * growth(self.shape, variate)


def growth(shape: Floats, variate: Floats) -> Floats:
    """(exp(shape·variate) − 1)/shape, or the variate itself at shape zero. Source: Coles, second-hand."""
    tiny = _off_zero(shape)
    return np.expm1(tiny * variate) / tiny


def gumbel_by_moments(samples: Floats) -> Law:
    """Gumbel's law in the sample's unit, by moments. Source: inferred from La Spezia's tables."""
    scale = GUMBEL_SCALE_RATIO * samples.std(axis=1, ddof=1, keepdims=True)
    return Law(_mean(samples) - np.euler_gamma * scale, scale, np.zeros_like(scale))


def gumbel_by_likelihood(samples: Floats) -> Law:
    """Gumbel's law in the sample's unit, by maximum likelihood. Source: Coles, second-hand."""
    scale = _gumbel_scale(samples)
    return Law(_gumbel_location(samples, scale), scale, np.zeros_like(scale))


def gev_by_likelihood(samples: Floats) -> Law:
    """The GEV law in the sample's unit, by maximum likelihood. Source: Coles, second-hand."""
    centre = _mean(samples)
    centred = samples - centre

    def gumbel_of(bend: Floats) -> tuple[Floats, Floats, Floats]:
        straight = _straightened(centred, bend)
        scale = np.minimum(_gumbel_scale(straight), SHAPE_LIMIT / abs(_off_zero(bend)))
        return straight, _gumbel_location(straight, scale), scale

    def cost(bend: Floats) -> Floats:
        straight, location, scale = gumbel_of(bend)
        mean = _mean(straight)
        return np.log(scale) + (mean - location) / scale + bend * mean

    bend = _least(cost, -1 / centred.max(axis=1, keepdims=True), -1 / centred.min(axis=1, keepdims=True))
    _, location, scale = gumbel_of(bend)
    return Law(centre + growth(bend, location), scale * np.exp(bend * location), bend * scale)


def exponential_by_likelihood(excesses: Floats) -> Law:
    """The exponential law in the excesses' unit, by maximum likelihood. Source: Coles, second-hand."""
    scale = _mean(excesses)
    return Law(np.zeros_like(scale), scale, np.zeros_like(scale))


def pareto_by_likelihood(excesses: Floats) -> Law:
    """The generalised Pareto law in the excesses' unit, by likelihood. Source: Coles, second-hand."""

    def exponential_of(bend: Floats) -> tuple[Floats, Floats]:
        mean = _mean(_straightened(excesses, bend))
        return mean, np.minimum(mean, SHAPE_LIMIT / abs(_off_zero(bend)))

    def cost(bend: Floats) -> Floats:
        mean, scale = exponential_of(bend)
        return np.log(scale) + mean / scale + bend * mean

    # At the largest shape allowed k·x/(1 + k·x) averages a third, so k times the median is under 2.
    highest = 2 / np.median(excesses, axis=1, keepdims=True)
    bend = _least(cost, -1 / excesses.max(axis=1, keepdims=True), highest)
    _, scale = exponential_of(bend)
    return Law(np.zeros_like(scale), scale, bend * scale)


def _mean(samples: Floats) -> Floats:
    return np.asarray(samples.mean(axis=1, keepdims=True))


def _off_zero(values: Floats) -> Floats:
    """Zero moved just enough that the limit of a ratio comes out of plain division."""
    return np.where(values == 0, 1e-100, values)


def _straightened(samples: Floats, bend: Floats) -> Floats:
    tiny = _off_zero(bend)
    return np.log1p(tiny * samples) / tiny


def _gumbel_scale(samples: Floats) -> Floats:
    """The root of the likelihood equation, by Newton's method inside a shrinking bracket."""
    above = samples - samples.min(axis=1, keepdims=True)
    mean = _mean(above)
    low, high = np.zeros_like(mean), mean
    scale = np.minimum(GUMBEL_SCALE_RATIO * above.std(axis=1, keepdims=True), mean)
    for _ in range(_NEWTON_STEPS):
        weights = np.exp(above / -scale)
        total = np.einsum("ij->i", weights)[:, None]
        weights *= above
        first = np.einsum("ij->i", weights)[:, None] / total
        second = np.einsum("ij,ij->i", weights, above)[:, None] / total
        residual = scale - mean + first
        step = residual / (1 + (second - first**2) / scale**2)
        if (abs(step) <= _NEWTON_TOLERANCE * scale).all():
            return np.asarray(scale - step)
        low, high = np.where(residual < 0, scale, low), np.where(residual > 0, scale, high)
        scale = scale - step
        scale = np.where((scale >= low) & (scale <= high) & (scale > 0), scale, (low + high) / 2)
    raise ArithmeticError("the likelihood equation did not converge")


def _gumbel_location(samples: Floats, scale: Floats) -> Floats:
    least = samples.min(axis=1, keepdims=True)
    return np.asarray(least - scale * np.log(_mean(np.exp((least - samples) / scale))))


def _least(cost: Callable[[Floats], Floats], low: Floats, high: Floats) -> Floats:
    """Golden-section search of every row at once. The ends are never evaluated."""
    best = low + _GOLDEN * (high - low)
    best_cost = cost(best)
    for _ in range(_SEARCH_STEPS):
        on_left = best - low > high - best
        trial = np.where(on_left, high - _GOLDEN * (high - low), low + _GOLDEN * (high - low))
        trial_cost = cost(trial)
        better = trial_cost < best_cost
        worse = np.where(better, best, trial)
        best, best_cost = np.where(better, trial, best), np.where(better, trial_cost, best_cost)
        low, high = np.where(worse < best, worse, low), np.where(worse > best, worse, high)
    return best
