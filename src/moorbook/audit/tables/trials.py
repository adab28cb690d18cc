"""How well a tree of relations gives the figures of a series."""

import dataclasses
import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from moorbook.audit.tables.figures import Figure
from moorbook.audit.tables.intervals import Interval, most_shared
from moorbook.audit.tables.labels import Match
from moorbook.audit.tables.layout import Series
from moorbook.audit.tables.readings import Reading, Step, printed_inputs
from moorbook.audit.tables.vocabulary import TERMS
from moorbook.functions.units import KN_PER_T, Unit

_SAMPLE = 8
_HOPELESS = 4
_MOST_UNIT_CHOICES = 30


@dataclass
class Trial:
    """``fits`` maps each case that agrees to the digits that agree, which measure the odds against chance.

    ``is_free`` says that a constant was fitted, so that one case proves nothing.
    """

    reading: Reading
    tried: int = 0
    fits: dict[int, float] = field(default_factory=dict)
    miss: float = math.inf
    is_free: bool = False

    @property
    def witnesses(self) -> list[float]:
        """The digits of each telling agreement. Two cases with the same figure count once."""
        figures = self.reading.target.figures
        digits = sorted({figures[case].value: d for case, d in self.fits.items() if d > 0.3}.values())
        return digits[:-1] if self.is_free else digits

    @property
    def is_perfect(self) -> bool:
        return len(self.fits) == self.tried > 0

    @property
    def needs_its_guess(self) -> bool:
        """False if a series that was guessed at makes no difference, so that the fit says nothing of it."""
        reading = self.reading
        guessed = {f for x in reading.leaves if x.match == Match.GUESS for f in x.series.figures.values()}
        results = (
            (reading.at(case, lambda f: f.value * (0.8 if f in guessed else 1)), reading.target.figures[case])
            for case in self.fits
        )
        return not guessed or any(not f.tolerated.widened(0.02).holds(x) for x, f in results)

    @property
    def merit(self) -> tuple[float, ...]:
        return len(self.fits) - 0.5 * (self.is_free and bool(self.fits)), 0 if self.fits else -self.miss


def sample(series: Series) -> list[int]:
    cases = list(series.figures)
    if len(cases) <= _SAMPLE:
        return cases
    # Far-apart cases come first, so that a short run of slips does not end the trial.
    return [cases[(len(cases) - 1) * part // 7] for part in (0, 7, 3, 5, 1, 6, 2, 4)]


def best_trial(target: Series, term: str, step: Step) -> Trial | None:
    """The tree under the units and the tonne that suit it best."""
    best = None
    for reading in _readings(target, term, step):
        trial = _with_own_constant(reading) if step.constants else attempt(reading)
        if trial.tried and (best is None or trial.merit > best.merit):
            best = trial
        if trial.is_perfect and not trial.is_free:
            break
    return best


def _readings(target: Series, term: str, step: Step) -> Iterator[Reading]:
    """Figures with no unit share one for each dimension."""
    parts = {target: term} | {leaf.series: leaf.term for leaf in step.leaves}
    options = {series: series.units_for(TERMS[name].unit.dimension) for series, name in parts.items()}
    open_choices = list(dict.fromkeys(options.values()))
    for chosen in itertools.islice(itertools.product(*open_choices), _MOST_UNIT_CHOICES):
        units: dict[Series, Unit] = {
            series: chosen[open_choices.index(own)] for series, own in options.items()
        }
        yield (reading := Reading(target, term, step, units, KN_PER_T[0]))
        all_units = [*units.values(), *(TERMS[name].unit for name in parts.values())]
        if any(unit.by_weight for unit in all_units) and reading.mixes_tonnes:
            yield Reading(target, term, step, units, KN_PER_T[1])


def _value(figure: Figure) -> float:
    return figure.value


def attempt(reading: Reading, is_free: bool = False) -> Trial:
    trial = Trial(reading, is_free=is_free)
    misses = []
    for case in sample(reading.target):
        figure = reading.target.figures[case]
        expected: Interval | None = Interval.around(reading.at(case, _value))
        if expected and not expected.meets(figure.printed.widened(1e-9)):
            expected = reading.expect(case, printed_inputs(reading, case).__getitem__)
        if expected is None:
            continue
        trial.tried += 1
        if expected.meets(figure.tolerated):
            trial.fits[case] = _digits(figure, expected)
        else:
            misses.append(abs(math.log((abs(expected.middle) + 1e-9) / (abs(figure.value) + 1e-9))))
        if trial.tried >= _HOPELESS and not trial.fits:
            break
    trial.miss = sum(misses) / len(misses) if misses else 0.0
    return trial


def _digits(figure: Figure, expected: Interval) -> float:
    if not figure.value:
        return 0.0
    window = (
        figure.printed.widened(1e-9) if expected.meets(figure.printed.widened(1e-9)) else figure.tolerated
    )
    digits = max(0.0, -math.log10((expected.width + window.width) / abs(figure.value)))
    return min(digits, figure.digits)


def _with_own_constant(reading: Reading) -> Trial:
    """Try the usual values of the unprinted constant, then the value that most cases agree on."""
    constants = [constant for _, constant in reading.step.constants]
    bounds = Interval(math.prod(c.low for c in constants), math.prod(c.high for c in constants))
    ends = [dataclasses.replace(reading, scale=Interval.around(end)) for end in bounds]
    needs = [need for case in sample(reading.target) if (need := _needed(case, ends, bounds))]
    usual = [math.prod(values) for values in itertools.product(*(c.usual for c in constants))]

    def votes(scale: Interval) -> int:
        return sum(need.meets(scale) for need in needs)

    scale = max((Interval.around(value) for value in usual), key=votes)
    shared = most_shared(needs)
    is_free = shared is not None and votes(shared) > votes(scale)
    return attempt(dataclasses.replace(reading, scale=shared if shared and is_free else scale), is_free)


def _needed(case: int, ends: list[Reading], bounds: Interval) -> Interval | None:
    """The constants that would give this case. The result is taken as linear in the constant."""
    known = printed_inputs(ends[0], case).__getitem__
    first, last = (end.expect(case, known) for end in ends)
    if first is None or last is None:
        return None
    slopes = [(b - a) / bounds.width for a, b in zip(first, last, strict=True)]
    if slopes[0] * slopes[1] <= 0:
        return bounds
    wanted = ends[0].target.figures[case].tolerated
    found = (
        bounds.low + (y - start) / slope for start, slope in zip(first, slopes, strict=True) for y in wanted
    )
    return Interval.holding(*found).common(bounds)
