"""Why a cell holds an error, or was not recalculated."""

from dataclasses import dataclass, field
from functools import cached_property

from moorbook.functions.arguments import Problem
from moorbook.functions.cells import CellError
from moorbook.headless.evaluation import Called
from moorbook.headless.schedule import Failure, Record
from moorbook.text import BLANK, Text
from moorbook.workbook.addresses import Area, Place, Position, a1
from moorbook.workbook.contents import Formula, Values, Workbook
from moorbook.workbook.tokens import shift

_NOT_RECALCULATED = Text("not recalculated: ", "non ricalcolata: ")
_DEPENDS = Text("it depends on {cell}", "dipende da {cell}")
_INHERITED = Text("{error} comes from {cell}", "{error} proviene da {cell}")
_TYPED = Text("the cell holds the error {error}", "la cella contiene l'errore {error}")
_INPUT_CELL = Text(" (input cell {cell})", " (cella di input {cell})")
_GIVEN_AS = Text(" (given as {text})", " (dato come {text})")
_IS_TEXT = Text('; {cell} is the text "{text}"', '; {cell} è il testo "{text}"')
_IS_ZERO = Text("; {cell} is blank or zero", "; {cell} è vuota o zero")
_BROKEN = (CellError.REF, CellError.NAME)
_MEANINGS = {
    CellError.NULL: Text("the ranges do not meet", "gli intervalli non si intersecano"),
    CellError.DIV0: Text("division by zero", "divisione per zero"),
    CellError.VALUE: Text("a value is of the wrong kind", "un valore è del tipo sbagliato"),
    CellError.REF: Text("a reference points to no cell", "un riferimento non punta ad alcuna cella"),
    CellError.NAME: Text("a name is unknown", "un nome è sconosciuto"),
    CellError.NUM: Text("a number is out of range", "un numero è fuori dai limiti"),
    CellError.NA: Text("a value is not available", "un valore non è disponibile"),
    CellError.SPILL: Text("the result has no room to spill", "il risultato non ha spazio per espandersi"),
    CellError.CALC: Text("the result is an empty array", "il risultato è una matrice vuota"),
}


@dataclass(frozen=True)
class Fault:
    """A cell in error, not recalculated or missing. It is a ``root`` unless it only follows from another.

    ``blames_entry`` says that the cause is something typed, or a broken reference, and no blank.
    """

    sheet: str
    cell: str
    text: Text
    root: bool
    blames_entry: bool = field(default=False, repr=False)

    def __str__(self) -> str:
        return self.text.en


def argument_texts(call: Called, formula: Formula) -> tuple[str, ...]:
    """A call's arguments as they read in the formula's own cell."""
    rows, columns = formula.area.top - call.step.origin[0], formula.area.left - call.step.origin[1]
    return tuple(shift(text, rows, columns) for text in call.step.texts)


@dataclass
class Diagnosis:
    book: Workbook
    values: Values
    record: Record
    names: dict[str, Area]
    spills: dict[Formula, Area]
    _by_offset: dict[Formula, dict[Place | None, list[tuple[Called, Problem]]]] = field(default_factory=dict)
    _origins: dict[Position, Position] = field(default_factory=dict)

    def not_recalculated(self) -> list[Fault]:
        faults = []
        for formula in sorted(self.record.skipped, key=lambda formula: formula.area):
            reason = self.record.skipped[formula]
            why = reason if isinstance(reason, Text) else _DEPENDS.format(cell=self.book.spell(reason))
            faults.append(self._fault(formula.area.corner, _NOT_RECALCULATED + why, isinstance(reason, Text)))
        return faults

    def errors(self) -> list[Fault]:
        faults = []
        told: set[tuple[Formula, Text]] = set()
        for sheet, cells in enumerate(self.values):
            for place, error in sorted((p, v) for p, v in cells.items() if isinstance(v, CellError)):
                position = (sheet, *place)
                formula = self.owner(position)
                if formula is None:
                    faults.append(self._fault(position, _TYPED.format(error=error), True, True))
                elif formula not in self.record.skipped:
                    text, root = self._explain(formula, position, error)
                    root = root and (formula, text) not in told
                    blames = root and (error in _BROKEN or self._refuses_entry(formula, position))
                    faults.append(self._fault(position, text, root, blames))
                    told.add((formula, text))
        return faults

    def _fault(self, position: Position, text: Text, root: bool, blames_entry: bool = False) -> Fault:
        name = self.book.sheets[position[0]].name
        return Fault(name, a1(*position[1:]), f"{self.book.spell(position)}: " + text, root, blames_entry)

    def owner(self, position: Position) -> Formula | None:
        return self._spilled.get(position) or self.book.sheets[position[0]].formulas.get(position[1:])

    @cached_property
    def _spilled(self) -> dict[Position, Formula]:
        return {position: formula for formula, area in self.spills.items() for position in area.positions()}

    def _explain(self, formula: Formula, position: Position, error: CellError) -> tuple[Text, bool]:
        failure = self.record.failures.get(formula, Failure([], None, None))
        problems = self._problems(formula, position)
        own = [(call, problem) for call, problem in problems if not problem.passed_through]
        if not own and failure.inherited:
            return _INHERITED.format(error=error, cell=self.spell(self._origin(failure.inherited))), False
        if not own and failure.unknown:
            return f"{error}: " + failure.unknown, True
        if problems:
            first, *others = (self._describe(formula, *pair) for pair in own or problems)
            return sum((". " + other for other in dict.fromkeys(others[:4]) if other != first), first), True
        return f"{error}: " + _MEANINGS[error] + self._suspect(failure, error), True

    def _problems(self, formula: Formula, position: Position) -> list[tuple[Called, Problem]]:
        """Of a call that is made for each row of a range, the problems of the cell's own row."""
        if formula not in self._by_offset:
            found = self._by_offset[formula] = {}
            for call in self.record.calls.get(formula, ()):
                for problem in call.outcome.problems:
                    offset = problem.offset if call.step.function.maps_over_ranges else None
                    found.setdefault(offset, []).append((call, problem))
        found = self._by_offset[formula]
        row, column = position[1] - formula.area.top, position[2] - formula.area.left
        mine = found.get(None, []) + found.get((row, column), found.get((row, 0), []))
        return mine or next(iter(found.values()), [])

    def _refuses_entry(self, formula: Formula, position: Position) -> bool:
        """Whether a call refuses a cell that is filled, and not by a formula."""
        for call, problem in self._problems(formula, position):
            cell = _refused_cell(call, problem)
            if cell and cell[1:] in self.values[cell[0]] and self.owner(cell) is None:
                return True
        return False

    def _origin(self, position: Position) -> Position:
        """Follow an error back to the cell in which it arose."""
        trail: dict[Position, None] = {}
        while position not in trail and position not in self._origins:
            trail[position] = None
            formula = self.owner(position)
            failure = self.record.failures.get(formula) if formula else None
            if formula and failure and all(p.passed_through for _, p in self._problems(formula, position)):
                position = failure.inherited or position
        origin = self._origins.get(position, position)
        self._origins.update(dict.fromkeys(trail, origin))
        return origin

    def _describe(self, formula: Formula, call: Called, problem: Problem) -> Text:
        text = f"{call.step.function.name}: " + problem.message
        if problem.argument is None or problem.argument >= len(call.areas):
            return text
        area, written = call.areas[problem.argument], argument_texts(call, formula)[problem.argument]
        if area is None:
            return text + (_GIVEN_AS.format(text=written[:80]) if written else "")
        if cell := _refused_cell(call, problem):
            return text + _INPUT_CELL.format(cell=self.spell(cell))
        return text + _GIVEN_AS.format(text=f"{self.book.sheets[area.sheet].name}!{area.address}")

    def _suspect(self, failure: Failure, error: CellError) -> Text:
        """The likely cause of an error in a plain formula."""
        for area in failure.reads:
            value = self.values[area.sheet].get((area.top, area.left))
            if area.is_cell and error is CellError.VALUE and isinstance(value, str):
                return _IS_TEXT.format(cell=self.spell(area.corner), text=value[:40])
            if area.is_cell and error is CellError.DIV0 and value in (None, 0.0):
                return _IS_ZERO.format(cell=self.spell(area.corner))
        return BLANK

    @cached_property
    def _cell_names(self) -> dict[Position, str]:
        return {area.corner: name.rpartition("!")[2] for name, area in self.names.items() if area.is_cell}

    def spell(self, position: Position) -> str:
        name = self._cell_names.get(position)
        return self.book.spell(position) + (f", {name}" if name else "")


def _refused_cell(call: Called, problem: Problem) -> Position | None:
    if problem.argument is None or problem.argument >= len(call.areas):
        return None
    area = call.areas[problem.argument]
    if area is None or (problem.offset is None and not area.is_cell):
        return None
    row, column = problem.offset or (0, 0)
    return area.sheet, area.top + row, area.left + column
