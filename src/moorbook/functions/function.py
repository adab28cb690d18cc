"""A worksheet function: its declaration, and the one way in which every host calls it."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from moorbook.errors import InputError, MoorbookError, NoSolutionError
from moorbook.functions.arguments import Argument, Problem, RefusedError
from moorbook.functions.cells import OMITTED, Cell, CellError, Given, Grid
from moorbook.functions.quantity import Quantity, Source
from moorbook.text import Text


@dataclass(frozen=True)
class Result:
    """One returned value or column, or one step on the way to it.

    ``equation`` restates it for readers, in the notation of `moorbook.functions.equations`.
    A test holds every equation equal to the code.
    """

    name: str
    quantity: Quantity
    equation: str = ""


@dataclass(frozen=True)
class Example:
    """A call and its known answer. ``basis`` names the printed table or closed form that gives it."""

    arguments: tuple[Given, ...]
    expected: Cell | Grid
    tolerance: float
    basis: str


@dataclass(frozen=True)
class Outcome:
    """The cells that a call returns, and the reason for each error among them."""

    values: Grid
    problems: tuple[Problem, ...] = ()


_MISSING = Text("{name} is missing; it must be {allowed}", "manca {name}; deve essere {allowed}")
_TOO_MANY = Text(
    "takes at most {most} arguments, not {count}", "accetta al più {most} argomenti, non {count}"
)
_NOT_FINITE = Text(
    "these inputs give no finite result; check their sizes and units",
    "questi dati non danno un risultato finito; controllare grandezze e unità",
)
_UNEXPECTED = Text(
    "cannot be calculated from these inputs ({cause})", "non calcolabile con questi dati ({cause})"
)


@dataclass(frozen=True)
class Function:
    """A ``MOOR_*`` function. ``method`` says in words what equations cannot, and where it is valid."""

    name: str
    summary: Text
    arguments: tuple[Argument, ...]
    results: tuple[Result, ...]
    steps: tuple[Result, ...]
    method: Text | None
    source: Source
    example: Example
    topic: Text
    maps_over_ranges: bool
    compute: Callable[..., Any]

    def call(self, given: Sequence[Given]) -> Outcome:
        """Evaluate one call. Never raises: a failure is an error value with its `Problem`.

        A function of single values that is given ranges returns one result a cell, or one row of
        results for each row of a column.
        """
        try:
            grids = self._grids(given)
            height, width = self._extent(grids)
        except RefusedError as refusal:
            return Outcome([[refusal.problem.error]], (refusal.problem,))
        if height == width == 1:
            return self._call_once(grids, 0, 0)
        values: Grid = []
        problems: dict[Problem, None] = {}
        for row in range(height):
            values.append([])
            for column in range(width):
                outcome = self._call_once(grids, row, column)
                cells = outcome.values[0]
                values[-1] += cells * len(self.results) if len(cells) < len(self.results) else cells
                problems.update(dict.fromkeys(outcome.problems))
        return Outcome(values, tuple(problems))

    def _grids(self, given: Sequence[Given]) -> list[Grid | None]:
        if any(value is not OMITTED for value in given[len(self.arguments) :]):
            message = _TOO_MANY.format(most=len(self.arguments), count=len(given))
            raise RefusedError(Problem(CellError.VALUE, message))
        grids: list[Grid | None] = []
        for argument in self.arguments:
            value = given[argument.position] if argument.position < len(given) else OMITTED
            if value is OMITTED and not argument.optional:
                message = _MISSING.format(name=argument.name, allowed=argument.meaning.describe_allowed())
                raise RefusedError(Problem(CellError.VALUE, message, argument.position))
            grids.append(None if value is OMITTED else value if isinstance(value, list) else [[value]])
        return grids

    def _extent(self, grids: list[Grid | None]) -> tuple[int, int]:
        extent = (1, 1)
        for argument, grid in zip(self.arguments, grids, strict=True):
            if grid is None or argument.shape != "single" or len(grid) == len(grid[0]) == 1:
                continue
            if not self.maps_over_ranges:
                raise argument.misshapen(grid, Text("a single cell", "una sola cella"))
            if len(self.results) > 1 and len(grid[0]) > 1:
                raise argument.misshapen(grid, Text("one cell or one column", "una cella o una colonna"))
            if extent not in ((1, 1), (len(grid), len(grid[0]))):
                same = Text(
                    "one cell, or as large as the other ranges", "una cella, o come gli altri intervalli"
                )
                raise argument.misshapen(grid, same)
            extent = (len(grid), len(grid[0]))
        return extent

    def _call_once(self, grids: list[Grid | None], row: int, column: int) -> Outcome:
        values = {}
        problems = []
        for argument, grid in zip(self.arguments, grids, strict=True):
            try:
                if grid is not None:
                    values[argument.name] = _convert(argument, grid, row, column)
            except RefusedError as refusal:
                problems.append(refusal.problem)
        if problems:
            # An error already in an input wins, as it does in Excel's own functions.
            problems.sort(key=lambda problem: not problem.passed_through)
            return Outcome([[problems[0].error]], tuple(problems))
        try:
            return Outcome(_as_grid(self.compute(**values)))
        except Exception as error:  # Whatever went wrong, the cell must show an error, not a number.
            problem = self._problem(error)
            return Outcome([[problem.error]], (problem,))

    def _problem(self, error: Exception) -> Problem:
        if isinstance(error, RefusedError):
            return error.problem
        if isinstance(error, NoSolutionError):
            return Problem(CellError.NA, error.text)
        if isinstance(error, InputError):
            positions = {argument.name: argument.position for argument in self.arguments}
            return Problem(CellError.NUM, error.text, positions.get(error.argument or ""))
        if isinstance(error, MoorbookError):
            return Problem(CellError.VALUE, error.text)
        if isinstance(error, ArithmeticError):
            return Problem(CellError.NUM, _NOT_FINITE)
        return Problem(CellError.VALUE, _UNEXPECTED.format(cause=f"{type(error).__name__}: {error}"))


def _convert(argument: Argument, grid: Grid, row: int, column: int) -> object:
    if argument.shape != "single":
        return argument.whole(grid)
    if len(grid) == len(grid[0]) == 1:
        return argument.single(grid[0][0])
    return argument.single(grid[row][column], (row, column))


def _as_grid(result: Any) -> Grid:
    """A value is one cell, a flat sequence one row, and a sequence of sequences a table."""
    # NumPy is not imported here, since most workbooks start sooner without it.
    if hasattr(result, "tolist"):
        result = result.tolist()
    if not isinstance(result, list | tuple):
        return [[_as_cell(result)]]
    rows = result if isinstance(result[0], list | tuple) or getattr(result[0], "ndim", 0) > 0 else [result]
    return [[_as_cell(value) for value in row] for row in rows]


def _as_cell(value: Any) -> Cell:
    if hasattr(value, "item"):
        value = value.item()
    if isinstance(value, str | bool | CellError):
        return value
    if not math.isfinite(value):
        raise OverflowError
    return float(value) + 0.0  # Adding zero turns -0.0 into 0.0.
