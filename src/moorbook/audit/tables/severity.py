"""Whether a figure that does not follow is an error, a warning, or our own misreading of the sheet."""

from collections import Counter, defaultdict

from moorbook.audit.findings import Severity
from moorbook.audit.tables.checking import Ledger, Slip
from moorbook.audit.tables.index import ALIKE, Index
from moorbook.audit.tables.labels import Match
from moorbook.audit.tables.layout import Series
from moorbook.audit.tables.readings import Leaf, Reading, Step
from moorbook.audit.tables.relations import Grade
from moorbook.audit.tables.vocabulary import TERMS
from moorbook.audit.tables.voting import Standing
from moorbook.functions.units import ANGLE

# Figures further apart than this, for no reason that fits, are taken to be different quantities.
_UNRELATED = 8
# Closer than this, a refinement of the method is likelier than a slip.
_REFINEMENT = 0.015
_SAG = 0.05
# With more rows than this that no figure bears out, the sheet is likely of another kind than it seems.
_MOST_ASSUMED = 2
_MOORING = frozenset(
    {"boat", "chain", "block", "fender", "bollard", "berthing", "wind", "displacement", "sliding"}
)
_STRAIGHT_LINE = frozenset(
    {"chain_length", "run", "slope_angle", "gradient", "vertical", "horizontal", "tension"}
)


class Judge:
    def __init__(self, ledger: Ledger, index: Index) -> None:
        self._choices, self._index = ledger.choices, index
        slips = [slip for first in ledger.slips.values() for slip in first.witnesses or [first]]
        self._wrong = Counter(slip.reading.target for slip in slips)
        self._sound_parts: dict[Series, set[str]] = defaultdict(set)
        self._sound_sheets: set[str] = set()
        for series, choice in self._choices.items():
            if choice.standing == Standing.PROVEN and not self._wrong[series]:
                self._sound_sheets.add(series.area.sheet)
                for leaf in choice.readings[0].step.leaves:
                    self._sound_parts[leaf.series].add(leaf.term)
        self._assumed: dict[str, set[object]] = defaultdict(set)
        for slip in ledger.slips.values():
            series = slip.reading.target
            if self._choices[series].standing == Standing.ASSUMED and not self._may_sag(slip.reading):
                self._assumed[series.area.sheet].add(index.family[series])

    def severity(self, slips: list[Slip], has_cause: bool) -> Severity | None:
        """An error needs other figures that follow the relation, or labels that leave no doubt about it."""
        series = slips[0].reading.target
        standing = self._choices[series].standing
        step = slips[0].reading.step
        is_remote = all(leaf.series.area.sheet != series.area.sheet for leaf in step.leaves)
        if is_remote and series.label.strength < Match.WORDS and len(step.relations) > 1:
            # A bare symbol, with none of its inputs on its sheet and a step left out, may be anything.
            return None
        if self._may_fit_by_chance(series, step) or any(map(self._is_something_else, step.leaves)):
            return None
        if _passes_over_a_symbol(slips[0]):
            return None
        if standing == Standing.DISPUTED:
            return "warning"
        if standing == Standing.PROVEN:
            return self._against_its_neighbours(slips[0], has_cause)
        return "error" if series.summary_of or series.restates else self._by_labels_alone(slips, has_cause)

    def _may_fit_by_chance(self, series: Series, step: Step) -> bool:
        """Whether a bare symbol takes figures of another sheet, and no other result on its own is proven."""
        sheet = series.area.sheet
        is_borrowed = any(leaf.series.area.sheet != sheet for leaf in step.leaves)
        return is_borrowed and series.label.strength < Match.WORDS and sheet not in self._sound_sheets

    def _is_something_else(self, leaf: Leaf) -> bool:
        """Whether a bare symbol also serves as another quantity, in a result that has no slip."""
        parts = self._sound_parts[leaf.series]
        is_alike = any(leaf.term in pair and parts & pair for pair in ALIKE)
        return bool(parts) and leaf.match < Match.WORDS and leaf.term not in parts and not is_alike

    def _against_its_neighbours(self, slip: Slip, has_cause: bool) -> Severity | None:
        reading = slip.reading
        series, step = reading.target, reading.step
        if self._may_sag(reading) and abs(slip.figure.value - slip.expected) < _SAG * abs(slip.expected):
            return "warning"
        wrong = self._wrong[series]
        is_many = 1 < wrong < len(series.figures) < 4 * wrong
        labelled = reading.term in series.label.named and all(
            x.term in x.series.label.named for x in step.leaves
        )
        if not labelled and wrong > 1 and len(series.figures) < 4 * wrong and not has_cause:
            return None
        # Where a constant is not printed, or other methods exist, cases may well have their own.
        may_vary = step.constants or (step.grade != Grade.FIRM and not has_cause) or self._may_sag(reading)
        return "warning" if may_vary and is_many else "error"

    def _by_labels_alone(self, slips: list[Slip], has_cause: bool) -> Severity | None:
        index, first = self._index, slips[0]
        reading = first.reading
        series, step = reading.target, reading.step
        parts = [series, *(leaf.series for leaf in step.leaves)]
        table = index.neighbours(series)
        is_chosen = "chosen" in series.label.concepts or all(slip.figure.is_round for slip in slips)
        may_be_a_setting = any(TERMS[term].kind == "setting" for term in series.label.named[1:])
        is_typed_over = _is_typed_over(first) and "chosen" not in series.label.concepts
        is_rounded_to_suit = all(map(_is_rounded_to_suit, slips))
        if is_chosen and (may_be_a_setting or (is_rounded_to_suit and not is_typed_over)):
            return None
        if not is_rounded_to_suit and "chosen" not in series.label.concepts and (is_typed_over or has_cause):
            is_chosen = False
        is_firm = step.grade == Grade.FIRM or (has_cause and self._wrong[series] < len(series.figures))
        if self._may_sag(reading) and TERMS[reading.term].kind == "other":
            return None
        if not self._is_mooring(parts, table) or _is_unrelated(first, has_cause):
            return None
        if is_chosen or not is_firm or self._choices[series].is_free or self._is_in_doubt(first):
            return "warning"
        unconfirmed = [part.label for part in parts if not index.roles.get(part)]
        unplaced = [
            s for s in table if s.block == series.block and not s.label.named and not index.roles.get(s)
        ]
        needs_a_cause = (
            len(slips) > 1
            or any(label.vague or (len(label.named) > 1 and len(step.relations) > 2) for label in unconfirmed)
            or sum(_may_bear_on(other, reading.term) for other in unplaced) > 1
            or any(constant.high > 1.5 * constant.low for _, constant in step.constants)
        )
        return "warning" if needs_a_cause and not has_cause and not is_typed_over else "error"

    def _is_in_doubt(self, slip: Slip) -> bool:
        reading, figure = slip.reading, slip.figure
        inputs = reading.inputs(slip.case)
        parts = [(reading.target, reading.term), *((leaf.series, leaf.term) for leaf in reading.step.leaves)]
        return (
            len(self._assumed[figure.entry.sheet]) > _MOST_ASSUMED
            or any(self._has_a_rival(series, term) for series, term in parts)
            or self._may_sag(reading)
            or self._may_print_a_step(reading)
            or abs(figure.value - slip.expected) < _REFINEMENT * abs(slip.expected)
            # Its formula reads a cell that the relation has no place for.
            or figure.sources > {source.entry for source in inputs}
        )

    def _may_print_a_step(self, reading: Reading) -> bool:
        """Whether an angle that we derive on the way may be one that the table prints and nothing uses."""
        derives_one = any(
            relation.target and TERMS[relation.target].unit.dimension == ANGLE
            for relation in reading.step.relations[1:]
        )
        used = {leaf.series for leaf in reading.leaves}
        return derives_one and any(
            other.label.units
            and other.units_for(ANGLE)
            and not (other in used or self._index.roles.get(other))
            for other in self._index.neighbours(reading.target)
        )

    def _has_a_rival(self, series: Series, term: str) -> bool:
        """Whether its table names the quantity twice, as in a second case or a second stage."""
        index = self._index
        others = index.around(series, index.in_table[series.table, term], 8)
        return any(
            index.is_named(other, term)
            and (term in index.roles.get(other, ()) or len(other.label.named) == 1)
            and not (other.restates or other.summary_of or series.restates or series.summary_of)
            and (len(other.figures), other.label.units) == (len(series.figures), series.label.units)
            for other in others
        )

    def _may_sag(self, reading: Reading) -> bool:
        """A sheet that gives the chain's weight in water may hang it as a catenary; ours is straight."""
        weights = self._index.around(reading.target, self._index.in_book.get("chain_weight", []), 2)
        return reading.term in _STRAIGHT_LINE and any(
            "submerged" in weight.label.concepts for weight in weights
        )

    def _is_mooring(self, parts: list[Series], table: list[Series]) -> bool:
        """Other trades also have a V, an A and an H, so something more must show that this is our subject."""
        proven = sum(bool(self._index.roles.get(series)) for series in table)
        is_worded = all(part.label.strength == Match.WORDS for part in parts)
        if any(series.label.concepts & _MOORING for series in [*parts, *table]) and (is_worded or proven):
            return True
        return parts[0].is_mapped or proven > 3 or (is_worded and len(self._index.roles) > 4)


def _is_unrelated(slip: Slip, has_cause: bool) -> bool:
    """Whether the labels must have misled: the figure is far off, or its formula is about other cells."""
    figure = slip.figure
    inputs = {source.entry for source in slip.reading.inputs(slip.case)}
    if figure.sources:
        missing, strange = inputs - figure.ancestors, figure.sources - inputs
        if any(entry.sheet != figure.entry.sheet for entry in missing):
            return True
        skips_a_step = not missing and not inputs <= figure.sources
        return len(missing) > 1 or missing == inputs or bool(strange and skips_a_step)
    small, large = sorted((abs(figure.value), abs(slip.expected)))
    return not has_cause and large > _UNRELATED * small


def _passes_over_a_symbol(slip: Slip) -> bool:
    """Whether its formula leaves out a symbol of several meanings, for which other formulas have a use."""
    figure = slip.figure
    doubtful = (x for x in slip.reading.leaves if x.match < Match.WORDS and len(x.series.label.named) > 1)
    left_out = {source.entry for leaf in doubtful for source in leaf.figures(slip.case)} - figure.sources
    reads_no_other = figure.sources <= {source.entry for source in slip.reading.inputs(slip.case)}
    return bool(
        figure.graph and figure.sources and reads_no_other and any(map(figure.graph.is_read, left_out))
    )


def _is_typed_over(slip: Slip) -> bool:
    """Whether it is a typed number where the inputs are live."""
    inputs = slip.reading.inputs(slip.case)
    return slip.figure.entry.is_typed and any(not source.entry.is_typed for source in inputs)


def _is_rounded_to_suit(slip: Slip) -> bool:
    """Whether it is near the calculated figure, and not on the unsafe side of it."""
    found, expected = abs(slip.figure.value), abs(slip.expected)
    is_unsafe = TERMS[slip.reading.term].kind == ("load" if found < expected else "resistance")
    return not is_unsafe and abs(found - expected) < 0.2 * expected


def _may_bear_on(series: Series, term: str) -> bool:
    return not series.label.units or bool(series.units_for(TERMS[term].unit.dimension))
