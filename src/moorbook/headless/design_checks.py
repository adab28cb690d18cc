"""A workbook's checks, what its design still lacks, and the verdict that follows."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from moorbook.functions import verdict
from moorbook.functions.cells import Cell, CellError
from moorbook.functions.verdict import Verdict
from moorbook.headless.diagnosis import Diagnosis, Fault
from moorbook.headless.evaluation import Called
from moorbook.text import Text
from moorbook.workbook.addresses import Position, a1
from moorbook.workbook.contents import Formula
from moorbook.workbook.tagged_cells import TaggedSheet
from moorbook.workbook.tags import FIRST_BODY_ROW

CHECK = "MOOR_CHECK"
OVERALL = "design_verdict"
_FAILS = {verdict.FAIL.en, verdict.FAIL.it}

_BLANK = Text("{cell}: {label} is not filled in", "{cell}: manca il dato {label}")
_ERASED = Text("{cell}: the verdict of {label} was erased", "{cell}: l'esito di {label} è stato cancellato")
_TYPED = Text(
    "{cell}: the verdict of {label} does not come from a check",
    "{cell}: l'esito di {label} non deriva da una verifica",
)
_FROZEN = Text(
    "this is a frozen copy, whose verdicts no longer follow its inputs: use the original",
    "questa è una copia congelata, i cui esiti non seguono più i dati: usare l'originale",
)
_OVERALL_LOST = Text(
    "{cell}: the formula of the overall verdict was erased or typed over",
    "{cell}: la formula dell'esito complessivo è stata cancellata o sovrascritta",
)
_STRAY = Text(
    "{cell}: this row lies outside its table's ranges, so no formula reads it. Insert it below the first row",
    "{cell}: questa riga è fuori dagli intervalli della tabella e nessuna formula la legge. Inserirla sotto "
    "la prima",
)
_SHOWS = Text(
    '{cell}: the overall verdict reads "{word}". Look there for an added sheet that is unlisted or misspelt, '
    "or for a sheet that has lost a verdict",
    '{cell}: l\'esito complessivo è "{word}". Cercare lì un foglio aggiunto non elencato o scritto male, o '
    "un foglio che ha perso un esito",
)


@dataclass(frozen=True)
class Check:
    """A cell that calls ``MOOR_CHECK``, or did in its template. Only a calculated one can pass.

    ``was_passed`` is the verdict stored in the file, where there was one.
    """

    sheet: str
    cell: str
    label: str
    passed: bool
    demand: float | None
    capacity: float | None
    recalculated: bool = True
    was_passed: bool | None = None
    is_in_error: bool = field(default=False, repr=False)

    @property
    def utilisation(self) -> float | None:
        return verdict.utilisation(self.demand, self.capacity)

    @property
    def fails(self) -> bool:
        """Whether the design falls short here, as opposed to the check being in error or lost."""
        return self.recalculated and not self.passed and not self.is_in_error

    @property
    def gravity(self) -> tuple[bool, bool, float]:
        """The worst of several checks has the greatest."""
        return not self.passed, self.fails, self.utilisation or 0.0


class Assessment:
    """``tagged`` has the sheets that come from a template, by index."""

    def __init__(self, diagnosis: Diagnosis, tagged: dict[int, TaggedSheet]) -> None:
        self._diagnosis, self._tagged = diagnosis, tagged
        self._book, self._values, self._record = diagnosis.book, diagnosis.values, diagnosis.record
        self._overall = diagnosis.names.get(OVERALL) if tagged else None

    @cached_property
    def verdict(self) -> Verdict:
        """The Summary's formula ranks them alike. It is heard too, since it knows which sheets are listed."""
        if self.blank_inputs:
            return Verdict.INCOMPLETE
        if self.errors:
            return Verdict.ERROR
        if any(check.fails for check in self.checks):
            return Verdict.FAIL
        if self.missing or self._record.skipped:
            return Verdict.INCOMPLETE
        return Verdict.PASS if self.checks else Verdict.NO_CHECKS

    @cached_property
    def checks(self) -> list[Check]:
        found = dict(self._called)
        for position, label in self._unchecked.items():
            # A "Fail" counts whoever wrote it.
            fails = Verdict.shown_by(self._value(position)) is Verdict.FAIL
            found[position] = Check(*self._place(position), label, False, None, None, fails)
        if self._overall and self._shown is Verdict.FAIL and not any(check.fails for check in found.values()):
            position = self._overall.corner
            found[position] = Check(*self._place(position), OVERALL, False, None, None)
        return [found[position] for position in sorted(found)]

    @cached_property
    def errors(self) -> list[Fault]:
        return self._diagnosis.errors() or self._summary_says(Verdict.ERROR)

    @cached_property
    def blank_inputs(self) -> list[Fault]:
        faults = []
        for index, sheet in self._tagged.items():
            for place, label in sheet.blank_inputs(self._values[index]):
                faults.append(self._fault((index, *place), _BLANK, label))
        return faults

    @cached_property
    def missing(self) -> list[Fault]:
        """What the design lacks: blank inputs, stray rows, lost verdicts, unlisted sheets."""
        faults = list(self.blank_inputs)
        for index, sheet in self._tagged.items():
            named = [area for area in self._diagnosis.names.values() if area.sheet == index]
            strays = sheet.stray_records(self._values[index], named)
            faults += [self._fault((index, *place), _STRAY) for place in strays]
        if self._unchecked and not self._record.functions:
            return [*faults, Fault(*self._place(min(self._unchecked)), _FROZEN, True)]
        for position, label in sorted(self._unchecked.items()):
            faults.append(self._fault(position, _ERASED if self._value(position) is None else _TYPED, label))
        if self._overall and self._diagnosis.owner(self._overall.corner) is None:
            faults.append(self._fault(self._overall.corner, _OVERALL_LOST))
        return faults or self._summary_says(Verdict.INCOMPLETE)

    @cached_property
    def _shown(self) -> Verdict | None:
        """What the Summary says now."""
        if self._overall is None or self._diagnosis.owner(self._overall.corner) in self._record.skipped:
            return None
        return Verdict.shown_by(self._value(self._overall.corner))

    def _summary_says(self, word: Verdict) -> list[Fault]:
        if self._overall is None or self._shown is not word:
            return []
        return [self._fault(self._overall.corner, _SHOWS, word=word.word)]

    @cached_property
    def _called(self) -> dict[Position, Check]:
        checks = {}
        for formula, functions in self._record.functions.items():
            if CHECK in functions and (check := self._check(formula)):
                checks[formula.area.corner] = check
        return checks

    def _check(self, formula: Formula) -> Check | None:
        position = formula.area.corner
        stored = self._book.sheets[position[0]].stored.get(position[1:])
        was_passed = _was_passed(stored)
        is_skipped, is_in_error = formula in self._record.skipped, formula in self._record.failures

        def check(demand: object, capacity: object, label: object, passed: bool) -> Check:
            label = f"{label:.15g}" if isinstance(label, float) else label
            label = label.strip() if isinstance(label, str) else ""
            sides = [side if isinstance(side, float) else None for side in (demand, capacity)]
            label = label or self._label_beside(position)
            return Check(
                *self._place(position),
                label,
                passed,
                sides[0],
                sides[1],
                not is_skipped,
                was_passed,
                is_in_error,
            )

        made = []
        for call in self._record.calls.get(formula, ()):
            if call.step.function.name == CHECK:
                demand, capacity, label = (*call.arguments, None, None, None)[:3]
                made.append(check(demand, capacity, label, _passes(call) and not is_in_error))
        if made:
            return max(made, key=lambda check: check.gravity)
        # An error in the condition that guards a check is not the same as a branch not taken.
        return check(None, None, None, False) if is_skipped or is_in_error else None

    @cached_property
    def _unchecked(self) -> dict[Position, str]:
        """The verdicts of a template that come from no check, with their labels."""
        found: dict[Position, str] = {}
        for position, label in self._verdict_cells():
            formula = self._diagnosis.owner(position)
            may_check = formula is not None and CHECK in self._record.functions.get(formula, ())
            is_frozen = formula is not None and not self._record.functions
            does_not_apply = self._value(position) == "" and (may_check or is_frozen)
            if position not in self._called and not does_not_apply:
                found.setdefault(position, label or self._label_beside(position))
        return found

    def _verdict_cells(self) -> Iterator[tuple[Position, str]]:
        """Where the template has a check, and wherever else its sheets say "Fail"."""
        for index, sheet in self._tagged.items():
            if self._overall and index == self._overall.sheet:
                continue
            for place, label in sheet.verdicts(self._values[index]):
                yield (index, *place), label
            for place, value in self._values[index].items():
                if value in _FAILS and place[0] >= FIRST_BODY_ROW:
                    yield (index, *place), ""

    def _label_beside(self, position: Position) -> str:
        """The longest text typed to the left, which is more often the row's label than its unit."""
        index, row, column = position
        # A template's first column holds its tags.
        places = [(row, left) for left in range(2 if index in self._tagged else 1, column)]
        typed = [self._values[index].get(p) for p in places if p not in self._book.sheets[index].formulas]
        return max((text.strip() for text in typed if isinstance(text, str)), key=len, default="")

    def _fault(self, position: Position, pattern: Text, label: str = "", word: Text | None = None) -> Fault:
        text = pattern.format(cell=self._diagnosis.spell(position), label=f'"{label}"', word=word)
        return Fault(*self._place(position), text, True)

    def _place(self, position: Position) -> tuple[str, str]:
        return self._book.sheets[position[0]].name, a1(*position[1:])

    def _value(self, position: Position) -> Cell:
        return self._values[position[0]].get(position[1:])


def _was_passed(stored: Cell) -> bool | None:
    """None where the file stored no verdict."""
    shown = Verdict.shown_by(stored)
    if shown is Verdict.FAIL or isinstance(stored, CellError):
        return False
    return True if shown is Verdict.PASS else None


def _passes(call: Called) -> bool:
    return Verdict.shown_by(call.outcome.values[0][0]) is Verdict.PASS
