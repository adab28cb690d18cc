"""Calculating every formula after the cells that it reads.

There is no graph made beforehand, because INDIRECT, OFFSET and INDEX decide what they read as they run.
A formula that meets a cell not yet calculated waits on a stack while that cell's formula has its turn.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from moorbook.errors import MoorbookError
from moorbook.functions.cells import Cell, CellError, Grid
from moorbook.headless.compiler import Plan
from moorbook.headless.evaluation import Called, Evaluation, State, WaitingError, read_area
from moorbook.text import Text
from moorbook.workbook import limits
from moorbook.workbook.addresses import Area, CellSet, Position
from moorbook.workbook.contents import Formula
from moorbook.workbook.patching import is_identical
from moorbook.workbook.syntax import UnsupportedError

_CIRCULAR = Text(
    "it is part of a circular reference, and iteration is off",
    "fa parte di un riferimento circolare e il calcolo iterativo è disattivato",
)
_UNSETTLED = Text(
    "it is part of a circular reference that does not converge",
    "fa parte di un riferimento circolare che non converge",
)
_STALE_LOOP = Text(
    "it is part of a circular reference through a cell that was not recalculated",
    "fa parte di un riferimento circolare che passa per una cella non ricalcolata",
)
_RESTLESS = Text(
    "its dynamic arrays keep changing size", "le sue matrici dinamiche continuano a cambiare dimensione"
)
_UNREADABLE = Text(
    "the formula engine cannot read its formula", "il motore di calcolo non ne legge la formula"
)

# Iteration goes on to round-off if it can, so that the result does not depend on where it started.
_LEAST_PASSES = 1000
_MOST_PASSES = 32_767
_ROUND_OFF = 1e-12
_SPILL_ROUNDS = 100


class Failure(NamedTuple):
    """A formula that gave an error: what it read, the error that it found there, or an unknown name."""

    reads: list[Area]
    inherited: Position | None
    unknown: Text | None


@dataclass
class Record:
    """What happened, besides the values.

    ``skipped`` gives each formula that was not recalculated its reason, or the skipped cell that it reads.
    ``functions`` are the ``MOOR_*`` functions that a formula may call, and ``calls`` those that it did.
    """

    functions: dict[Formula, frozenset[str]] = field(default_factory=dict)
    calls: dict[Formula, list[Called]] = field(default_factory=dict)
    failures: dict[Formula, Failure] = field(default_factory=dict)
    skipped: dict[Formula, Text | Position] = field(default_factory=dict)

    def copy(self) -> "Record":
        return Record(dict(self.functions), dict(self.calls), dict(self.failures), dict(self.skipped))

    def forget(self, formula: Formula) -> None:
        for entries in (self.functions, self.calls, self.failures, self.skipped):
            entries.pop(formula, None)


class Scheduler:
    def __init__(self, state: State, remembers_reads: bool = False) -> None:
        self.record = Record()
        self.state, self._deadline = state, state.engine.deadline
        self._book, self._values, self._pending = state.book, state.values, state.pending
        # Every cell that a formula fills, or has filled while it spilled.
        self._owners = [dict(sheet.formulas) for sheet in state.book.sheets]
        self._claims: dict[Formula, Area] = {}
        self._errors, self._stale = CellSet(), CellSet()
        self._careful: set[Formula] = set()
        self._blocked: set[Formula] = set()
        self._refused: dict[Formula, Text] = {}
        # A loop is cut at a formula, whose cells hold a guess during a pass. Its result is the next guess.
        self._guesses: dict[Formula, Grid] = {}
        self._next_guesses: dict[Formula, Grid] = {}
        self._looped: dict[Formula, None] = {}
        self._looped_cells = CellSet()
        self._grown = False
        # What each formula last read, in an order in which it comes after those that it reads.
        self._reads: dict[Formula, list[Area]] = {}
        self._plans: dict[tuple[Formula, bool], Plan] = {}
        self._remembers_reads = remembers_reads
        # During an update, the cells whose value is no longer what it was.
        self._changed: CellSet | None = None

    def run(self) -> Record:
        for sheet, cells in enumerate(self._values):
            for place, value in list(cells.items()):
                if place not in self._owners[sheet]:
                    self._put((sheet, *place), value)
        return self.run_again()

    def run_again(self) -> Record:
        """The same, where the engine already holds every value."""
        formulas = self._book.formulas()
        for _ in range(_SPILL_ROUNDS):
            # A spill that grows may cover cells that were read as blank, so all is calculated again.
            self._grown = False
            self._pass(formulas)
            self._iterate()
            if not self._grown:
                return self.record
        raise MoorbookError(_RESTLESS)

    def update(self, inputs: Mapping[Position, Cell]) -> bool:
        """Set cells that hold no formula, and calculate only the formulas that then read a new value.

        False means that the values are not to be used, and the whole must be calculated afresh.
        """
        if not self._is_plain():
            return False
        reached = self._reached_by(inputs)
        for formula in reached:
            for position in self._cells(formula):
                self._pending.add(position)
        self._changed = changed = CellSet()
        for position, value in inputs.items():
            self._put(position, value)
        for formula in reached:
            # A formula that now reads other cells may have had some calculated ahead of their turn.
            if formula.area.corner not in self._pending.members:
                continue
            if changed.meets(self._reads[formula]):
                self._calculate(formula)
            else:
                self._reads[formula] = self._reads.pop(formula)
                for position in self._cells(formula):
                    self._pending.discard(position)
        self._changed = None
        return self._is_plain()

    def _is_plain(self) -> bool:
        """With spills, loops or skipped formulas, a result may depend on more than what was read."""
        return self._remembers_reads and not (self.state.spills or self._careful or self.record.skipped)

    def _reached_by(self, inputs: Iterable[Position]) -> list[Formula]:
        """The formulas that read these cells at any remove, each after those that it reads."""
        cells, reached = CellSet(inputs), []
        for formula, reads in self._reads.items():
            if cells.meets(reads):
                reached.append(formula)
                for position in self._cells(formula):
                    cells.add(position)
        return reached

    def _pass(self, formulas: list[Formula]) -> None:
        for formula in formulas:
            if formula not in self._guesses:
                for position in self._cells(formula):
                    self._pending.add(position)
        for formula in formulas:
            if formula in self._guesses or formula.area.corner in self._pending.members:
                self._calculate(formula)

    def _cells(self, formula: Formula) -> list[Position]:
        """The cells that wait for a formula."""
        if formula.kind == "plain":
            return [formula.area.corner]
        owners = self._owners[formula.area.sheet]
        return [
            p for p in self._claims.get(formula, formula.area).positions() if owners.get(p[1:]) is formula
        ]

    def _calculate(self, first: Formula) -> None:
        stack: dict[Formula, tuple[Evaluation, list[Area]]] = {first: (Evaluation(self.state, first), [])}
        while stack:
            self._deadline.check()
            formula = next(reversed(stack))
            run, awaited = stack[formula]
            needed = self._next_needed(awaited)
            if needed is None:
                try:
                    self._attempt(run)
                    stack.popitem()
                except WaitingError as waiting:
                    awaited += reversed(waiting.areas)
            elif needed not in stack:
                stack[needed] = Evaluation(self.state, needed), []
            else:
                loop = [stack.popitem()[0]]
                while loop[-1] is not needed:
                    loop.append(stack.popitem()[0])
                self._break(loop)
                stack[needed] = Evaluation(self.state, needed), []

    def _next_needed(self, awaited: list[Area]) -> Formula | None:
        while awaited:
            for sheet, row, column in self._pending.within(awaited[-1:]):
                return self._owners[sheet][row, column]
            awaited.pop()
        return None

    def _break(self, loop: list[Formula]) -> None:
        """Deal with formulas that wait for one another. The last of them is tried again next."""
        if not self._careful.issuperset(loop):
            # The loop may run through a branch that is not taken.
            self._careful.update(loop)
        elif self._book.iteration is None:
            self._refused.update(dict.fromkeys(loop, _CIRCULAR))
        else:
            start = read_area(self._values, loop[-1].area)
            for row in start:
                row[:] = [None if isinstance(value, CellError) else value for value in row]
            self._guess(loop[-1], start)

    def _guess(self, formula: Formula, grid: Grid) -> None:
        self._guesses[formula] = grid
        self._mark_looped(formula)
        self._fill(formula, grid)

    def _mark_looped(self, formula: Formula) -> None:
        self._looped[formula] = None
        for position in self._cells(formula):
            self._looped_cells.add(position)

    def _iterate(self) -> None:
        if not self._guesses or self._book.iteration is None:
            return
        count, tolerance = self._book.iteration
        for _ in range(min(max(count, _LEAST_PASSES), _MOST_PASSES)):
            if not (unsettled := self._unsettled(0.0)):
                break
            for formula in unsettled:
                self._guess(formula, self._next_guesses[formula])
            self._pass(list(self._looped))
        self._refused.update(dict.fromkeys(self._unsettled(tolerance), _UNSETTLED))
        # A skipped formula makes its whole loop stale, which a pass with no guess at it then spreads.
        while skipped := [f for f in self._guesses if f in self._refused or f in self.record.skipped]:
            for formula in skipped:
                self._refused.setdefault(formula, _STALE_LOOP)
                del self._guesses[formula]
            self._pass(list(self._looped))

    def _unsettled(self, tolerance: float) -> list[Formula]:
        return [
            formula
            for formula, grid in self._next_guesses.items()
            if formula in self._guesses and not _close(grid, self._guesses[formula], tolerance)
        ]

    def _attempt(self, run: Evaluation) -> None:
        formula, record = run.formula, self.record
        record.forget(formula)
        try:
            plan = self._plan(formula)
            if plan.functions:
                record.functions[formula] = plan.functions
            if formula in self._refused:
                raise UnsupportedError(self._refused[formula])
            grid = run.result(plan.step)
        except UnsupportedError as error:
            return self._skip(formula, error.reason)
        except (MoorbookError, RecursionError) as error:
            reason = error.text if isinstance(error, MoorbookError) else limits.TOO_DEEP
            raise MoorbookError(f"{self._book.spell(run.position)}: " + reason) from None
        if self._guesses and self._looped_cells.meets(run.reads):
            self._mark_looped(formula)
        for position in self._stale.within(run.reads):
            if formula in self._careful:
                return self._skip(formula, position)
            # The stale cell may lie only in a branch that is not taken.
            self._careful.add(formula)
            run.forget()
            return self._attempt(run)
        grid = self._spill(formula, grid) if formula.kind == "dynamic" else _fit(grid, formula.area)
        if errors := {value for row in grid for value in row if type(value) is CellError}:
            read = self._errors.within(run.reads)
            same = next((p for p in read if self._values[p[0]][p[1:]] in errors), None)
            if CellError.NAME in errors and not same and not run.unknown and "#NAME?" not in formula.source:
                return self._skip(formula, _UNREADABLE)
            record.failures[formula] = Failure(run.reads, same, run.unknown.reason if run.unknown else None)
        elif run.unknown and run.unknown.is_function:
            # IFERROR must not stand in for a result that a later version would give.
            return self._skip(formula, run.unknown.reason)
        if self._remembers_reads:
            self._reads.pop(formula, None)
            self._reads[formula] = run.reads
        if run.calls:
            record.calls[formula] = run.calls
        if formula in self._guesses:
            self._next_guesses[formula] = grid
        else:
            self._fill(formula, grid)

    def _plan(self, formula: Formula) -> Plan:
        key = formula, formula in self._careful
        plan = self._plans.get(key) or self.state.compiler.plan(*key)
        if self._remembers_reads:
            self._plans[key] = plan
        return plan

    def _skip(self, formula: Formula, reason: Text | Position) -> None:
        self.record.skipped[formula] = reason
        self.state.spills.pop(formula, None)
        stored = self._book.sheets[formula.area.sheet].stored
        for position in self._cells(formula):
            self._put(position, stored.get(position[1:]))
            self._stale.add(position)

    def _fill(self, formula: Formula, grid: Grid) -> None:
        _, top, left, _, _ = formula.area
        for position in self._cells(formula):
            row, column = position[1] - top, position[2] - left
            if row < len(grid) and column < len(grid[0]):
                self._put(position, 0.0 if grid[row][column] is None else grid[row][column])
            else:
                self._put(position, None)

    def _spill(self, formula: Formula, grid: Grid) -> Grid:
        """Claim the cells that a dynamic array needs, or give ``#SPILL!`` where they are not free."""
        area = Area.at(*formula.area.corner, len(grid), len(grid[0]))
        owners, cells = self._owners[area.sheet], self._values[area.sheet]
        new = [p[1:] for p in area.positions() if owners.get(p[1:]) is not formula]
        merged = self._book.sheets[area.sheet].merged
        blocks = [*merged, *(table.area for table in self._book.tables.values())] if new else []
        if (
            not area.on_grid
            or any(block.overlaps(area) for block in blocks)
            or any(place in cells or (place in owners and owners[place].kind != "dynamic") for place in new)
            or any(place in owners and owners[place].area.corner[1:] == place for place in new)
        ):
            if formula not in self._blocked and any((area.sheet, *p) in self._pending.members for p in new):
                # An array that is still to be calculated may shrink out of the way.
                self._blocked.add(formula)
                self._grown = True
            self.state.spills[formula] = Area.at(*area.corner)
            return [[CellError.SPILL]]
        self._grown |= bool(new)
        owners.update(dict.fromkeys(new, formula))
        self._claims[formula] = self._claims.get(formula, formula.area).joined(area)
        self.state.spills[formula] = area
        return grid

    def _put(self, position: Position, value: Cell) -> None:
        sheet, row, column = position
        if self._changed is not None:
            if is_identical(value, self._values[sheet].get((row, column))):
                return self._pending.discard(position)
            self._changed.add(position)
        if value is None:
            self._values[sheet].pop((row, column), None)
        else:
            self._values[sheet][row, column] = value
        self.state.engine.set(position, value)
        self._pending.discard(position)
        if isinstance(value, CellError):
            self._errors.add(position)
        else:
            self._errors.discard(position)


def _fit(grid: Grid, area: Area) -> Grid:
    """Fit a result to its cells as Excel does: one row or column repeats, and what is missing is #N/A."""
    height, width = area.height, area.width
    if height == len(grid) and width == len(grid[0]):
        return grid
    rows = [
        row * width if len(row) == 1 else [*row, *[CellError.NA] * width][:width] for row in grid[:height]
    ]
    missing: Grid = [[CellError.NA] * width] * (height - len(rows))
    return rows * height if len(grid) == 1 else rows + missing


def _close(first: Grid, second: Grid, tolerance: float) -> bool:
    def close(a: Cell, b: Cell) -> bool:
        a, b = (0.0 if value is None else value for value in (a, b))
        if isinstance(a, float) and isinstance(b, float):
            return math.isclose(a, b, rel_tol=_ROUND_OFF, abs_tol=tolerance)
        return a == b

    if (len(first), len(first[0])) != (len(second), len(second[0])):
        return False
    return all(all(map(close, *rows)) for rows in zip(first, second, strict=True))
