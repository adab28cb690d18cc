"""Which trials the figures bear out. Twin tables vote together."""

import dataclasses
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum

from moorbook.audit.tables.intervals import most_shared
from moorbook.audit.tables.labels import Match
from moorbook.audit.tables.layout import Series
from moorbook.audit.tables.readings import Reading
from moorbook.audit.tables.relations import Grade
from moorbook.audit.tables.search import plainness
from moorbook.audit.tables.trials import Trial, attempt
from moorbook.functions.units import KN_PER_T

# The digits that must agree before figures are taken for what their labels do not plainly say.
_DIGITS_FOR_A_GUESS = 2.6
_DIGITS_FROM_AFAR = 2.0
_DIGITS_FOR_A_HINT = 1.2
_MOST_ROUTES = 3
# Half the difference between a tonne of 9.81 kN and one of 10.
_SAME_CONSTANT = 0.011


class Standing(Enum):
    PROVEN = "other figures follow it"
    DISPUTED = "a twin table follows it, and this one follows another known method"
    ASSUMED = "only the labels speak for it"


@dataclass
class Choice:
    """How a series should follow from others. A figure is right if any of the readings gives it."""

    readings: list[Reading]
    standing: Standing
    is_free: bool = False


def elect(family: dict[Series, list[Trial]]) -> Iterator[tuple[Series, Choice]]:
    """The method that most figures of some twin series follow, for each series that has one."""
    methods: dict[object, dict[Series, Trial]] = defaultdict(dict)
    for series, trials in family.items():
        for trial in trials:
            step = trial.reading.step
            is_own = not all(x.sure for x in step.leaves) or (step.grade == Grade.LOOSE and step.constants)
            method = methods[trial.reading.term, step.shape, series if is_own else None]
            if series not in method or trial.merit > method[series].merit:
                method[series] = trial
    proven = sorted(filter(_is_proven, map(_with_one_constant, methods.values())), key=_rank)
    offers: dict[Series, list[Trial]] = defaultdict(list)
    followers: dict[Series, int] = {}
    for method in proven:
        count = sum(trial.is_perfect for trial in method.values())
        for series, trial in method.items():
            offers[series].append(trial)
            followers.setdefault(series, count)
    for series, trials in family.items():
        alone = (trial for trial in trials if _is_proven({series: trial}))
        own = offers[series] or sorted(alone, key=lambda trial: _rank({series: trial}))
        is_outvoted = len(series.figures) == 1 and followers.get(series, 0) > 1
        if own and (choice := _choice(own, trials, is_outvoted)):
            yield series, choice


def _choice(proven: list[Trial], trials: list[Trial], is_outvoted: bool) -> Choice | None:
    first = proven[0]
    if not first.fits:
        if not is_outvoted and any(trial.is_perfect and not trial.is_free for trial in trials):
            return choose([first], Standing.DISPUTED)
        return choose([first], Standing.PROVEN) if first.reading.step.is_plain else None
    routes = [
        trial
        for trial in proven
        if trial.reading.term == first.reading.term
        and trial.merit >= first.merit
        and trial.fits.keys() >= first.fits.keys()
        and len(trial.reading.step.constants) <= len(first.reading.step.constants)
    ]
    return choose(routes[:_MOST_ROUTES], Standing.PROVEN)


def choose(trials: list[Trial], standing: Standing) -> Choice:
    """Rounded figures may fit both tonnes, and a sheet may use both, so the other one is a route too."""
    readings = [trial.reading for trial in trials]
    if (first := readings[0]).mixes_tonnes and not first.step.constants:
        readings.append(dataclasses.replace(first, kn_per_t=sum(KN_PER_T) - first.kn_per_t))
    return Choice(readings, standing, trials[0].is_free)


def _is_proven(method: dict[Series, Trial]) -> bool:
    """The less that the labels say, the more digits must agree."""
    trials = list(method.values())
    reading, step = trials[0].reading, trials[0].reading.step
    fits = sum(len(trial.fits) for trial in trials)
    tried = sum(trial.tried if trial.fits else min(trial.tried, 2) for trial in trials)
    witnesses = [digits for trial in trials for digits in trial.witnesses]
    named = reading.target.label.terms.get(reading.term, Match.GUESS)
    is_guess = min(named, *(leaf.match for leaf in step.leaves)) == Match.GUESS
    if not witnesses or (is_guess and not step.is_amended and any(trial.is_free for trial in trials)):
        return False
    if fits < tried and len(witnesses) < 2 and trials[0].is_free and len(reading.target.label.named) > 1:
        # Two cases in proportion may be chance, as with break loads chosen from a catalogue.
        return False
    if step.is_amended and fits == tried:
        return True
    if step.is_plain and named >= Match.SYMBOL and step.grade != Grade.LOOSE and not step.is_amended:
        is_firm = step.grade == Grade.FIRM and len(step.relations) < 4
        return 2 * fits >= tried and (is_firm or fits == tried or len(witnesses) > 1)
    if fits < tried:
        return sum(witnesses) >= _DIGITS_FOR_A_GUESS and len(witnesses) > 1 and 2 * fits > tried
    is_far = any(leaf.series.table != reading.target.table and not leaf.sure for leaf in step.leaves)
    return sum(witnesses) >= (
        _DIGITS_FOR_A_GUESS if is_guess else _DIGITS_FROM_AFAR if is_far else _DIGITS_FOR_A_HINT
    )


def _with_one_constant(method: dict[Series, Trial]) -> dict[Series, Trial]:
    """Twin tables share their unprinted constant."""
    fitting = {series: trial for series, trial in method.items() if trial.fits}
    if len(method) < 2 or not fitting or not next(iter(method.values())).reading.step.constants:
        return method
    scales = {series: trial.reading.scale.widened(_SAME_CONSTANT) for series, trial in fitting.items()}
    # A usual value outweighs a fitted one.
    common = most_shared(scales[s] for s, t in fitting.items() for _ in range(len(t.fits) * (3 - t.is_free)))
    agreeing = {series: trial for series, trial in fitting.items() if common and scales[series].meets(common)}
    model = max(agreeing.values(), key=lambda trial: trial.merit)
    scale = model.reading.scale.widened(_SAME_CONSTANT * model.is_free)
    return {
        series: agreeing.get(series) or attempt(dataclasses.replace(trial.reading, scale=scale))
        for series, trial in method.items()
    }


def _rank(method: dict[Series, Trial]) -> tuple[object, ...]:
    """Lowest for the best. A fitted proportion is the last resort, and the most cases come first."""
    step = next(iter(method.values())).reading.step
    return (
        step.grade == Grade.LOOSE and bool(step.constants),
        -sum(t.merit[0] for t in method.values()),
        plainness(step),
    )
