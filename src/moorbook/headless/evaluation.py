"""Evaluating one formula, given the values calculated so far."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from moorbook.functions.cells import OMITTED, Cell, CellError, Given, Grid
from moorbook.functions.function import Outcome
from moorbook.headless.compiler import Compiler
from moorbook.headless.engine import Engine, area_text
from moorbook.headless.steps import Constant, Expression, MoorCall, Shared, Special, Step, Unknown
from moorbook.workbook import limits
from moorbook.workbook.addresses import Area, CellSet, Reference
from moorbook.workbook.contents import Formula, Values, Workbook
from moorbook.workbook.syntax import UnsupportedError
from moorbook.workbook.tokens import literal

# What a step comes to: cells of the workbook, values, or text that the engine has still to evaluate.
Resolved = Area | Grid | str
Handler = Callable[["Evaluation", Special], Resolved]

# In a range as large as a whole column, a long side is cut down to its filled part.
_LARGE = 1_000_000
_LONG = 10_000


class WaitingError(Exception):
    """The formula reads cells that are not calculated yet."""

    def __init__(self, areas: list[Area]) -> None:
        self.areas = areas


class Element(NamedTuple):
    """Which range is being worked on, of a list that INDIRECT or OFFSET gives."""

    row: int
    column: int
    height: int
    width: int


class Called(NamedTuple):
    """One ``MOOR_*`` call as it was made. ``areas`` says which cells each argument came from."""

    step: MoorCall
    arguments: tuple[Given, ...]
    areas: tuple[Area | None, ...]
    outcome: Outcome


@dataclass
class State:
    """A calculation under way. ``spills`` gives the cells that each dynamic array now fills."""

    book: Workbook
    values: Values
    engine: Engine
    compiler: Compiler
    handlers: Mapping[str, Handler]
    file_name: str
    pending: CellSet = field(default_factory=CellSet)
    spills: dict[Formula, Area] = field(default_factory=dict)


def read_area(values: Values, area: Area) -> Grid:
    sheet, top, left, bottom, right = area
    cells = values[sheet]
    if top == bottom and left == right:
        return [[cells.get((top, left))]]
    if area.height * area.width > _LONG:
        inside = [(row, column) for row, column in cells if top <= row <= bottom and left <= column <= right]
        if area.height > _LONG:
            bottom = max((row for row, _ in inside), default=top)
        if area.width > _LARGE:
            right = max((column for _, column in inside), default=left)
        limits.check_cells((bottom - top + 1) * (right - left + 1))
    return [[cells.get((row, column)) for column in range(left, right + 1)] for row in range(top, bottom + 1)]


class Evaluation:
    """One formula's attempts at a value. What it has worked out is kept while it waits for other cells."""

    __slots__ = ("_known", "_ready", "calls", "element", "formula", "position", "reads", "state", "unknown")

    def __init__(self, state: State, formula: Formula) -> None:
        self.state, self.formula, self.position = state, formula, formula.area.corner
        self.forget()

    def forget(self) -> None:
        self.reads: list[Area] = []
        self.calls: list[Called] = []
        self.unknown: Unknown | None = None
        self.element: Element | None = None
        self._ready = 0
        self._known: dict[Step, Area | Grid] = {}

    def result(self, step: Step) -> Grid:
        del self.reads[self._ready :]
        self.element = None
        self.state.engine.clear_stash()
        resolved = self.resolve(step)
        return self._evaluate(resolved) if isinstance(resolved, str) else self.grid(resolved)

    def resolve(self, step: Step) -> Resolved:
        if isinstance(step, Reference):
            return step.at(self.position[1], self.position[2])
        if isinstance(step, Expression):
            return "".join([p if isinstance(p, str) else self.text(self.resolve(p)) for p in step.parts])
        if isinstance(step, Constant):
            return [[step.value]]
        if isinstance(step, Special):
            return self.state.handlers[step.name](self, step)
        if isinstance(step, Shared | MoorCall):
            if step not in self._known:
                element, self.element = self.element, None
                self._known[step] = self.settle(step.step) if isinstance(step, Shared) else self._call(step)
                self.element = element
            return self._known[step]
        if isinstance(step, Unknown):
            self.unknown = self.unknown if self.unknown and self.unknown.is_function else step
            return [[CellError.NAME]]
        raise UnsupportedError(step.reason)

    def text(self, resolved: Resolved) -> str:
        """The same thing as part of an expression for the engine."""
        if isinstance(resolved, Area):
            self.reads.append(resolved)
            return area_text(resolved)
        if isinstance(resolved, str):
            return resolved
        if len(resolved) == len(resolved[0]) == 1 and isinstance(resolved[0][0], str | bool | CellError):
            return literal(resolved)
        return self.state.engine.stash(resolved)

    def grid(self, resolved: Resolved) -> Grid:
        if isinstance(resolved, Area):
            self.reads.append(resolved)
            self.wait()
            return read_area(self.state.values, resolved)
        # Brackets stop the engine from rounding a last subtraction to zero, as Excel does only for a cell.
        return self._evaluate(f"({resolved})") if isinstance(resolved, str) else resolved

    def values(self, step: Step | None) -> Grid:
        return [[None]] if step is None else self.grid(self.resolve(step))

    def settle(self, step: Step) -> Area | Grid:
        """The cells that a step refers to, or else its values, with a blank still told from a zero."""
        resolved = self.resolve(step)
        if not isinstance(resolved, str):
            return resolved
        may_refer = not isinstance(step, Expression) or step.may_refer
        if may_refer:
            self.wait()
            if area := self.state.engine.locate(self.position, resolved):
                return area
        grid = self.grid(resolved)
        if resolved.endswith(")") and any(_is_zero(value) for row in grid for value in row):
            blanks = self._evaluate(f"ISBLANK({resolved})")
            if (len(blanks), len(blanks[0])) == (len(grid), len(grid[0])):
                for row, (values, answers) in enumerate(zip(grid, blanks, strict=True)):
                    pairs = zip(values, answers, strict=True)
                    grid[row] = [None if is_blank is True else value for value, is_blank in pairs]
        return grid

    def wait(self) -> None:
        """Go on only if every cell read so far is calculated."""
        areas = self.reads[self._ready :]
        if self.state.pending.meets(areas):
            raise WaitingError(areas)
        self._ready = len(self.reads)

    def _evaluate(self, expression: str) -> Grid:
        self.wait()
        return self.state.engine.evaluate(self.position, expression)

    def _call(self, step: MoorCall) -> Grid:
        settled = [None if argument is None else self.settle(argument) for argument in step.arguments]
        areas = tuple([source if isinstance(source, Area) else None for source in settled])
        self.reads += filter(None, areas)
        self.wait()
        given: list[Given] = []
        for source in settled:
            grid = read_area(self.state.values, source) if isinstance(source, Area) else source
            if grid is None:
                given.append(OMITTED)
            else:
                given.append(grid[0][0] if len(grid) == len(grid[0]) == 1 else grid)
        outcome = step.function.call(given)
        self.calls.append(Called(step, tuple(given), areas, outcome))
        return outcome.values


def _is_zero(value: Cell) -> bool:
    return isinstance(value, float) and not value
