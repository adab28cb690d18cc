"""Settling how each series was calculated: labels propose, and arithmetic confirms."""

import dataclasses
import itertools
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Sequence

from moorbook.audit.tables.index import Index
from moorbook.audit.tables.labels import Match
from moorbook.audit.tables.layout import Series
from moorbook.audit.tables.readings import Leaf, Reading, Step
from moorbook.audit.tables.relations import MINUS, NEGATED, OVER, PLUS, RELATIONS, SAME, TIMES, Flow, Grade
from moorbook.audit.tables.search import Search, plainness, restatements
from moorbook.audit.tables.trials import Trial, attempt, best_trial
from moorbook.audit.tables.vocabulary import TERMS
from moorbook.audit.tables.voting import Choice, Standing, choose, elect
from moorbook.functions.units import FORCE

_GUESSING_ROUNDS = 3
_MOST_STRANGERS = 6
_SELDOM_PRINTED = frozenset({"base_area", "base_pressure", "total_horizontal"})

Option = tuple[str, Step]


class Matcher:
    def __init__(self, index: Index) -> None:
        self.index = index
        self.choices: dict[Series, Choice] = {}
        self.used: set[Series] = set()
        self._trials: dict[Series, list[Trial]] = {}
        self._flows: dict[Series, int] = {}
        self._inputs: dict[Series, set[Series]] = {}

    def settle(self) -> dict[Series, Choice]:
        index = self.index
        # Relations with nothing left out come first: they settle the labels that have several meanings.
        self._by_labels(
            {series: _SELDOM_PRINTED for series in index.series if index.terms(series)}, only_plain=True
        )
        derivable = {table: index.derivable(table) for table in index.tables}
        unsettled = {index.family[s] for s in self._trials if not self._is_settled(s, derivable[s.table])}
        self._by_labels({s: derivable[s.table] for s in self._trials if index.family[s] in unsettled})
        self._guess()
        if hasty := {index.family[s] for s in self.choices if self._skips_a_figure(s)}:
            self._by_labels({s: index.derivable(s.table) for s in self._trials if index.family[s] in hasty})
        self._vote({series: list(self._shortened(series)) for series in self._open()})
        likeliest = (trial for series in self._open() for trial in self._plausible(series)[:1])
        self.used.update(leaf.series for trial in likeliest for leaf in trial.reading.leaves)
        self._vote({series: list(self._amended(series)) for series in self._open()})
        self._vote({series: list(self._copies(series)) for series in self._open()})
        for series in self._open():
            self._assume(series)
        return self.choices

    def _by_labels(self, derivable: dict[Series, frozenset[str]], only_plain: bool = False) -> None:
        options = {series: self._options(series, terms) for series, terms in derivable.items()}
        for series, found in options.items():
            self._flows[series] = _flow(found)
            self._inputs[series] = {x.series for _, step in found if step.is_plain for x in step.leaves}
            self.choices.pop(series, None)
            self._trials.pop(series, None)
            found[:] = [option for option in found if not only_plain or option[1].is_plain]
        self._vote({series: self._forwards(series, found) for series, found in options.items()})

    def _is_settled(self, series: Series, derivable: frozenset[str]) -> bool:
        """Whether every case fits, and no firmer source can turn up."""
        if series not in self.choices:
            return False
        reading = self.choices[series].readings[0]
        sources = (
            r for r in RELATIONS.get(reading.term, ()) if r.flow == Flow.ONE_WAY and r.grade == Grade.FIRM
        )
        if reading.step.relation.flow != Flow.ONE_WAY and any(
            derivable.intersection(r.needs) for r in sources
        ):
            return False
        return any(trial.reading is reading and trial.is_perfect for trial in self._trials[series])

    def _skips_a_figure(self, series: Series) -> bool:
        """Whether its tree derives a quantity that its table has since proved to print."""
        index = self.index
        return any(
            other is not series and other in self.choices and index.is_named(other, relation.target)
            for relation in self.choices[series].readings[0].step.relations[1:]
            for other in index.around(series, index.in_table.get((series.table, relation.target), []), 2)
        )

    def _open(self) -> list[Series]:
        return [series for series in self.index.series if series not in self.choices]

    def _options(
        self, series: Series, derivable: Container[str], strangers: Sequence[Series] | None = None
    ) -> list[Option]:
        """Trees for what the label names; when guessing, also for what it only hints at."""
        index = self.index
        hints = strangers is not None and not any(t.reading.step.is_plain for t in self._plausible(series))
        terms = [
            t for t in index.terms(series) if index.is_named(series, t) or (hints and index.may_be(series, t))
        ]
        if series.summary_of or series.restates:
            return [(term, step) for term in terms for step in restatements(series, term)]
        search = Search(index, series, derivable, strangers or ())
        return [(term, step) for term in terms for step in search.trees(term)]

    def _forwards(self, series: Series, options: list[Option]) -> list[Option]:
        """Of a relation that holds both ways, keep the way in which the sheet was calculated."""
        return [(term, step) for term, step in options if self._is_forwards(series, step)]

    def _is_forwards(self, series: Series, step: Step) -> bool:
        own = self._flows.get(series, Flow.EITHER)
        if step.relation.flow == Flow.ONE_WAY or own == Flow.ONE_WAY:
            return step.relation.flow == Flow.ONE_WAY
        partner = step.leaves[0].series
        if series not in self._inputs.get(partner, ()):
            return True
        other = self._flows.get(partner, _NO_FLOW)
        if other == Flow.ONE_WAY or own != other:
            return other == Flow.ONE_WAY or own < other or step.relation.target != "horizontal"
        if series.is_typed != partner.is_typed:
            return partner.is_typed
        is_round, partner_is = (all(f.is_round for f in one.figures.values()) for one in (series, partner))
        if is_round != partner_is and TERMS[step.relation.target].unit.dimension != FORCE:
            return partner_is
        return self.index.position[partner] < self.index.position[series]

    def _vote(self, options: dict[Series, list[Option]]) -> list[Series]:
        """Try the options, keep those that the figures bear out, and list the series that told us more."""
        families: dict[object, dict[Series, list[Trial]]] = defaultdict(dict)
        for series, found in options.items():
            sound = (option for option in found if not _depends_on(series, option[1]))
            trials = [trial for term, step in sound if (trial := best_trial(series, term, step))]
            trials = [trial for trial in trials if trial.needs_its_guess]
            trials.sort(key=lambda trial: plainness(trial.reading.step))
            self._trials[series] = self._trials.get(series, []) + trials
            if trials:
                families[self.index.family[series]][series] = trials
        news = []
        for family in families.values():
            self.choices.update(elect(family))
            news += [series for series in family if series in self.choices and self._record(series)]
        return news

    def _record(self, series: Series) -> bool:
        reading = self.choices[series].readings[0]
        trial = attempt(reading)
        match = Match.SYMBOL if sum(trial.witnesses) >= 1.5 else Match.WEAK
        self.used.update(leaf.series for leaf in reading.leaves)
        if reading.step.relation is SAME or not trial.fits:
            return False
        parts = [(series, reading.term), *((leaf.series, leaf.term) for leaf in reading.step.leaves)]
        return sum(self.index.confirm(one, term, match) for one, term in parts) > 0

    def _guess(self) -> None:
        """Find what the series with unknown labels are, from the figures that they give or follow."""
        index = self.index
        tables = [
            table
            for table, members in index.tables.items()
            if sum(s.label.is_recognised for s in members) > 1
        ]
        tables = [table for table in tables if any(map(self._is_stranger, index.tables[table]))]
        for _ in range(_GUESSING_ROUNDS):
            options: dict[Series, list[Option]] = {}
            for table in tables:
                derivable = index.derivable(table)
                options |= {
                    s: self._guesses(s, derivable) for s in index.tables[table] if s not in self.choices
                }
            tables = list(dict.fromkeys(series.table for series in self._vote(options)))

    def _is_stranger(self, series: Series) -> bool:
        if series.summary_of or series.restates or series.is_mapped or self.index.roles.get(series):
            return False
        return series.label.strength < Match.WORDS or series.label.vague or len(series.label.terms) > 1

    def _guesses(self, series: Series, derivable: frozenset[str]) -> list[Option]:
        def is_unknown(one: Series) -> bool:
            return self._is_stranger(one) and (one.label.strength < Match.WORDS or one.label.vague)

        strangers = list(filter(is_unknown, self.index.neighbours(series)))[:_MOST_STRANGERS]
        options = self._options(series, derivable, strangers)
        if is_unknown(series):
            search = Search(self.index, series, _SELDOM_PRINTED)
            terms = [
                term
                for term in RELATIONS
                if term in derivable and series.units_for(TERMS[term].unit.dimension)
            ]
            steps = ((term, step) for term in terms for step in search.trees(term))
            options += [(term, step) for term, step in steps if len(step.leaves) > 1 and step.is_plain]
        tried = {_identity(trial.reading.step) for trial in self._trials.get(series, ())}
        return self._forwards(series, [option for option in options if _identity(option[1]) not in tried])

    def _plausible(self, series: Series) -> list[Trial]:
        """The trials in which every series is what its label says, and has not proved otherwise."""
        index = self.index

        def holds(one: Series, term: str) -> bool:
            return index.may_be(one, term) and index.terms(one).get(term, Match.GUESS) >= Match.SYMBOL

        trials = [
            trial
            for trial in self._trials.get(series, ())
            if holds(series, trial.reading.term)
            and not trial.reading.step.is_amended
            and all(holds(leaf.series, leaf.term) for leaf in trial.reading.step.leaves)
        ]
        return sorted(trials, key=_likelihood)

    def _amended(self, series: Series) -> Iterator[Option]:
        """A result may also take a factor or a term that its inputs' tables print and nothing uses."""
        trials = [trial for trial in self._plausible(series) if trial.reading.step.relation is not SAME][:3]
        parts = [
            *(leaf.series for trial in trials for leaf in trial.reading.leaves),
            *[series] * bool(trials),
        ]
        by_table = {part.table: part for part in parts}
        near = (other for part in reversed(by_table.values()) for other in self.index.neighbours(part))
        idle = [other for other in near if other is not series and self._is_idle(other)]
        for trial in trials:
            term, step = trial.reading.term, trial.reading.step
            spare = [other for other in idle if all(other is not leaf.series for leaf in step.leaves)]
            factors = [
                leaf
                for other in spare
                if not other.label.named or any(TERMS[name].is_number for name in other.label.named)
                for leaf in self.index.leaves(other, "factor", series)
            ]
            loads = [
                leaf
                for other in spare
                if other.label.units
                for leaf in self.index.leaves(other, term, series)
            ]
            yield term, Step(NEGATED, (step,))
            for hows, leaves in ((TIMES, OVER), factors), ((PLUS, MINUS), loads):
                yield from (
                    (term, Step(how, (step, leaf))) for leaf in leaves[:_MOST_STRANGERS] for how in hows
                )
            for first, second in itertools.combinations(factors[:4], 2):
                yield term, Step(TIMES, (Step(TIMES, (step, first)), second))

    def _is_idle(self, series: Series) -> bool:
        """Whether it is an input that nothing uses, rather than a result, a capacity or a limit."""
        label = series.label
        if series in self.used or series in self.choices or self._plausible(series) or "≥" in label.symbols:
            return False
        is_capacity = label.units and any(TERMS[term].kind == "resistance" for term in label.named)
        return not is_capacity and not label.concepts & {"required", "allowable"}

    def _applied_elsewhere(self, series: Series, reading: Reading) -> list[Leaf]:
        """The optional factors that a result just before or after this one takes."""
        taken = self._upstream(leaf.series for leaf in reading.leaves)
        for other in self.index.neighbours(series):
            if other in self.choices and series in self._upstream([other]):
                taken.update(leaf.series for leaf in self.choices[other].readings[0].leaves)
            elif other not in self.choices and (trials := self._plausible(other)):
                inputs = {leaf.series for leaf in trials[0].reading.leaves}
                taken |= inputs if series in inputs else set()
        return [leaf for leaf in reading.step.leaves if leaf.series in taken and TERMS[leaf.term].is_number]

    def _upstream(self, start: Iterable[Series], depth: int = 3) -> set[Series]:
        inputs = {x.series for s in start if s in self.choices for x in self.choices[s].readings[0].leaves}
        return inputs | self._upstream(inputs, depth - 1) if inputs and depth else inputs

    def _shortened(self, series: Series) -> Iterator[Option]:
        for trial in self._plausible(series)[:3]:
            step = whole = trial.reading.step
            for leaf in self._applied_elsewhere(series, trial.reading):
                step = step.without(leaf) or step
                if (alone := whole.without(leaf)) and alone.shape != step.shape:
                    yield trial.reading.term, alone
            if step is not whole:
                self._trials[series] = [other for other in self._trials[series] if other is not trial]
                yield trial.reading.term, step

    def _copies(self, series: Series) -> Iterator[Option]:
        """A result that is carried on to another table, or restated under its own."""
        index = self.index
        terms = [] if series.summary_of or series.restates else index.terms(series)
        for term in (term for term in terms if index.is_named(series, term)):
            for source in index.around(series, index.in_book[term], 3):
                if not self._may_copy(series, source) or not index.may_be(source, term):
                    continue
                for leaf in index.leaves(source, term, series):
                    says_so = leaf.cases is None and "greatest" in series.label.concepts
                    repeats = source.summary_of is not None and source.label.symbols == series.label.symbols
                    sure = source.table == series.table and (says_so or repeats)
                    yield term, Step(SAME, (dataclasses.replace(leaf, sure=sure),))

    def _may_copy(self, series: Series, source: Series) -> bool:
        """A formula is no copy of a sheet that it does not read, however alike the figures."""
        index, first = self.index, next(iter(series.figures.values()))
        reads_it = not first.sources or any(entry.sheet == source.area.sheet for entry in first.sources)
        is_earlier_result = source in self.choices and index.position[source] < index.position[series]
        return is_earlier_result and reads_it and not index.are_twins(source, series)

    def _is_far_fetched(self, reading: Reading) -> bool:
        """Whether a label of several meanings is given one that only later figures could produce."""
        series, position = reading.target, self.index.position
        return (
            len(series.label.named) > 1
            and not self.index.roles.get(series)
            and all(x.series.table == series.table for x in reading.leaves)
            and all(position[x.series] > position[series] for x in reading.leaves)
        )

    def _assume(self, series: Series) -> None:
        trials = [trial for trial in self._plausible(series) if trial.reading.step.grade != Grade.LOOSE]
        trials = [trial for trial in trials if trial.reading.step.is_plain]
        trials = [trial for trial in trials if trial.is_perfect or not self._is_far_fetched(trial.reading)]
        fewest = min((len(trial.reading.step.constants) for trial in trials), default=0)
        agreeing = [
            t for t in trials if t.is_perfect and (not t.is_free or len(t.reading.step.constants) == fewest)
        ]
        if best := next(iter(agreeing or trials), None):
            self.choices[series] = choose([best], Standing.ASSUMED)


_NO_FLOW = max(Flow) + 1


def _identity(step: Step) -> tuple[object, ...]:
    return step.shape, *(leaf.series for leaf in step.leaves)


def _likelihood(trial: Trial) -> tuple[object, ...]:
    """Lowest for the tree that the labels speak for most."""
    order = plainness(trial.reading.step)
    return order[:2], trial.is_free or 2 * len(trial.fits) < trial.tried, order


def _depends_on(series: Series, step: Step) -> bool:
    """Whether the sheet's formulas calculate one of the inputs from this very series."""
    case, figure = next(iter(series.figures.items()))
    return any(figure.entry in source.ancestors for leaf in step.leaves for source in leaf.figures(case)[:1])


def _flow(options: list[Option]) -> int:
    """The firmest direction among the trees that the labels alone would justify."""
    firm = (
        step
        for _, step in options
        if step.relation.grade == Grade.FIRM and step.grade != Grade.LOOSE and step.is_plain
    )
    return min((step.relation.flow for step in firm), default=_NO_FLOW)
