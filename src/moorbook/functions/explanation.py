"""How one call reached its result: the inputs, then each equation in symbols and in numbers."""

import ast
import contextlib
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import Any

from moorbook.functions import equations
from moorbook.functions.arguments import Argument, Problem, RefusedError, Rows
from moorbook.functions.cells import OMITTED, Cell, Given, Grid
from moorbook.functions.function import Function, Outcome, Result
from moorbook.functions.quantity import Quantity, Table, unit_text
from moorbook.text import Language, Text, decimal_mark, with_unit

# Enough that a reader with a calculator gets the result from the numbers shown.
_SIGNIFICANT = 4
_OPPOSITE: dict[type, type] = {ast.Lt: ast.GtE, ast.LtE: ast.Gt, ast.Gt: ast.LtE, ast.GtE: ast.Lt}
_RANGE = Text("{rows} × {columns} cells", "{rows} × {columns} celle")
_BLANK = Text("(blank)", "(vuoto)")


@dataclass(frozen=True)
class Term:
    """A named value. ``value`` is a grid for an argument that takes a range."""

    name: str
    quantity: Quantity
    value: Cell | Grid

    @property
    def symbol(self) -> str:
        return self.quantity.symbol or self.name

    def figure(self, language: Language) -> str:
        """The value alone."""
        value = self.value
        if isinstance(value, list):
            return _RANGE.format(rows=len(value), columns=len(value[0]))[language]
        if value is None or value == "":
            return _BLANK[language]
        if isinstance(value, float | int) and not isinstance(value, bool):
            return decimal_mark(_digits(value, self.quantity.digits), language)
        return next((word[language] for word in self.quantity.choices if word.en == value), str(value))

    def shown(self, language: Language) -> str:
        """The value with its unit."""
        unit = unit_text(self.quantity.unit)[language] if isinstance(self.value, float | int) else ""
        return with_unit(self.figure(language), unit)


@dataclass(frozen=True)
class Input(Term):
    """An argument. Where it was ``omitted``, ``value`` is its default."""

    position: int
    omitted: bool


@dataclass(frozen=True)
class Line(Term):
    """A step or a result. ``equation`` is None where the method alone describes it.

    Of an equation with cases, it is the case that applies, and ``conditions`` are the tests that chose it.
    ``terms`` holds every name that these use.
    """

    equation: ast.expr | None
    conditions: tuple[ast.expr, ...]
    terms: Mapping[str, Term]

    def in_symbols(self, language: Language) -> str:
        return self._spelt(self.equation, language, numbers=False)

    def in_numbers(self, language: Language) -> str:
        return self._spelt(self.equation, language, numbers=True)

    def reasons(self, language: Language) -> list[str]:
        """Each condition in symbols and in numbers, such as ``α > 5 (6.0 > 5)``."""
        return [
            f"{self._spelt(test, language, numbers=False)} ({self._spelt(test, language, numbers=True)})"
            for test in self.conditions
        ]

    def _spelt(self, node: ast.expr | None, language: Language, numbers: bool) -> str:
        names = {name: term.figure(language) if numbers else term.symbol for name, term in self.terms.items()}
        return "" if node is None else equations.spell(node, names, language)


@dataclass(frozen=True)
class Explanation:
    """One row of results. The summary, the method and the source are those of ``function``."""

    function: Function
    inputs: tuple[Input, ...]
    steps: tuple[Line, ...]
    results: tuple[Line, ...]
    problems: tuple[Problem, ...]


def explain(
    function: Function, given: Sequence[Given], outcome: Outcome, offset: tuple[int, int] = (0, 0)
) -> Explanation:
    """Explain the cell at ``offset`` (row, column, from 0) of a call's outcome, with the rest of its row.

    An equation that does not give the value that the code returned is left out.
    """
    row = min(offset[0], len(outcome.values) - 1)
    cells = outcome.values[row]
    column = min(offset[1], len(cells) - 1) if len(function.results) == 1 else 0
    padded = [*given, *[OMITTED] * len(function.arguments)]
    inputs = tuple(_input(function, a, padded[a.position], row, column) for a in function.arguments)
    known: dict[str, Term] = {term.name: term for term in _record(function, padded, outcome, row)}
    known |= {term.name: term for term in inputs}
    steps = []
    for step in function.steps:
        if (line := _derived(step, known)) is not None:
            steps.append(line)
            known[step.name] = line
    results = []
    for index, result in enumerate(function.results):
        value = cells[min(column + index, len(cells) - 1)]
        line = _derived(result, known)
        if line is None or not _agree(line.value, value):
            line = Line(result.name, result.quantity, value, None, (), {})
        results.append(replace(line, value=value))
        known[result.name] = results[-1]
    if not any(problem.error is line.value for problem in outcome.problems for line in results):
        return Explanation(function, inputs, tuple(steps), tuple(results), ())
    here = (row, column)
    problems = (p for p in outcome.problems if not function.maps_over_ranges or p.offset in (None, here))
    return Explanation(function, inputs, (), tuple(results), tuple(problems))


def _input(function: Function, argument: Argument, given: Given, row: int, column: int) -> Input:
    meaning = argument.meaning
    quantity = Quantity(meaning.en, meaning.it) if isinstance(meaning, Table) else meaning
    value: Any = argument.default if given is OMITTED else given
    if isinstance(value, list) and argument.shape == "single":
        if len(value) == len(value[0]) == 1:
            value = value[0][0]
        elif function.maps_over_ranges and row < len(value) and column < len(value[0]):
            value = value[row][column]
    if isinstance(value, tuple):
        value = [list(value)] if value else None
    if given is not OMITTED and argument.shape == "single" and not isinstance(value, list):
        # A word comes in any letter case and either language. A refused value is shown as it was typed.
        with contextlib.suppress(RefusedError):
            value = argument.single(value)
    return Input(argument.name, quantity, value, argument.position, given is OMITTED)


def _record(function: Function, given: Sequence[Given], outcome: Outcome, row: int) -> Iterator[Term]:
    """The fields of each single record, and of each table that has one row for each row of results."""
    for argument in function.arguments:
        grid, table = given[argument.position], argument.meaning
        if not isinstance(table, Table) or not isinstance(grid, list):
            continue
        if table.down or len(grid) == len(outcome.values):
            position = 0 if table.down else row
            with contextlib.suppress(RefusedError):
                rows = argument.whole(grid)
                if isinstance(rows, Rows) and position in rows.positions:
                    record = rows.records[rows.positions.index(position)]
                    yield from (Term(name, table.columns[name], value) for name, value in record.items())


def _derived(result: Result, known: Mapping[str, Term]) -> Line | None:
    """The line that an equation gives, or None where there is none or its terms are not numbers."""
    if not result.equation:
        return None
    values = {name: term.value for name, term in known.items()}
    cases = _Cases(values)
    try:
        # A fresh tree, since choosing the cases changes it.
        equation = cases.visit(ast.parse(result.equation, mode="eval").body)
        value = equations.evaluate(equation, values)
    except (ArithmeticError, KeyError, TypeError, ValueError):
        return None
    if not isinstance(value, float | int | str):
        return None
    names = [
        node for part in (equation, *cases.held) for node in ast.walk(part) if isinstance(node, ast.Name)
    ]
    terms = {node.id: known[node.id] for node in names if node.id in known}
    value = value if isinstance(value, str | bool) else float(value)
    return Line(result.name, result.quantity, value, equation, tuple(cases.held), terms)


class _Cases(ast.NodeTransformer):
    """Replaces each ``a if test else b`` by the side that applies, and keeps the tests that held."""

    def __init__(self, values: Mapping[str, Any]) -> None:
        self.values = values
        self.held: list[ast.expr] = []

    def visit_IfExp(self, node: ast.IfExp) -> Any:
        test = self.visit(node.test)
        if equations.evaluate(test, self.values):
            self.held.append(test)
            return self.visit(node.body)
        if isinstance(test, ast.Compare) and (opposite := _OPPOSITE.get(type(test.ops[0]))):
            self.held.append(ast.Compare(test.left, [opposite()], test.comparators))
        return self.visit(node.orelse)


def _agree(restated: object, value: Cell) -> bool:
    if isinstance(restated, float) and isinstance(value, float):
        return math.isclose(restated, value, rel_tol=1e-6, abs_tol=1e-9)
    return restated == value


def rounded(value: float, digits: int) -> str:
    """As Excel shows it: to 15 significant digits first, then halves away from zero."""
    exact = Decimal(f"{value:.15g}").quantize(Decimal(1).scaleb(-digits), ROUND_HALF_UP, Context(prec=400))
    return f"{exact if exact else abs(exact):f}"


def _digits(value: float, decimals: int) -> str:
    """The decimals that the sheet shows, and more where they would hide a significant digit."""
    if not 1e-6 <= abs(value) < 1e15:
        return f"{value:.{decimals}f}" if value == 0 else f"{value:.{_SIGNIFICANT}g}"
    wanted = max(decimals, _SIGNIFICANT - 1 - math.floor(math.log10(abs(value))))
    whole, _, fraction = rounded(value, wanted).partition(".")
    fraction = fraction.rstrip("0").ljust(decimals, "0")
    return f"{whole}.{fraction}" if fraction else whole
