"""What every registered function must do, whoever declares it."""

import ast
import math
import random
import re

import pytest

from moorbook.functions import equations
from moorbook.functions.cells import OMITTED, CellError
from moorbook.functions.explanation import explain
from moorbook.functions.quantity import Table
from moorbook.functions.registry import all_functions
from moorbook.text import LANGUAGES

pytestmark = pytest.mark.parametrize("function", all_functions().values(), ids=all_functions())


def as_grid(given):
    return given if isinstance(given, list) else [[given]]


def columns(argument):
    meaning = argument.meaning
    return list(meaning.columns.values()) if isinstance(meaning, Table) else [meaning]


def example_arguments(function):
    given = function.example.arguments
    return [*given, *[OMITTED] * (len(function.arguments) - len(given))]


def with_one_cell(function, make_cells):
    """The example with one cell changed: the first of each argument, or of each column of a table."""
    example = example_arguments(function)
    for argument, given in zip(function.arguments, example, strict=True):
        if given is OMITTED and argument.shape == "table":
            continue
        down = argument.shape == "table" and argument.meaning.down
        for index, quantity in enumerate(columns(argument)):
            for cell in make_cells(quantity):
                grid = [[None]] if given is OMITTED else [list(row) for row in as_grid(given)]
                grid[index if down else 0][0 if down else index] = cell
                # A table's row that is wholly blank is a spare one.
                if (
                    down
                    or argument.shape != "table"
                    or any(other not in (None, "", " ") for other in grid[0])
                ):
                    changed = list(example)
                    changed[argument.position] = grid
                    yield argument, cell, changed


def assert_refused(function, make_cells, error):
    for argument, cell, given in with_one_cell(function, make_cells):
        outcome = function.call(given)
        assert outcome.values[0][0] is error, (argument.name, cell)
        problem = outcome.problems[0]
        assert problem.argument == argument.position
        assert argument.name in problem.message.en and argument.name in problem.message.it


def test_the_example_holds(function):
    example = function.example
    found = function.call(example.arguments).values
    assert found == [pytest.approx(row, abs=example.tolerance) for row in as_grid(example.expected)]
    assert len(function.results) in (1, len(found[0]))
    assert example.basis


def test_equations_name_known_terms(function):
    known = {"pi", *equations.FUNCTIONS, *(argument.name for argument in function.arguments)}
    known.update(*(a.meaning.columns for a in function.arguments if isinstance(a.meaning, Table)))
    for result in (*function.steps, *function.results):
        if result.equation:
            used = {n.id for n in ast.walk(equations.parse(result.equation)) if isinstance(n, ast.Name)}
            assert used <= known, result.name
        known.add(result.name)
    assert all(step.equation for step in function.steps)
    assert function.method or all(result.equation for result in function.results), "nothing explains it"


def nearby(function, chance):
    """The example with its single numbers scaled and its choices drawn."""
    given = example_arguments(function)
    for argument in function.arguments:
        if argument.shape == "single" and chance.random() < 0.6:
            value = given[argument.position]
            value = argument.default if value is OMITTED else value
            if argument.meaning.choices:
                given[argument.position] = chance.choice(argument.meaning.choices).it
            elif isinstance(value, float | int):
                value = (value or 0.3) * math.exp(chance.gauss(0, 0.5))
                value = round(value) if argument.meaning.allowed.whole else value
                if argument.meaning.allowed.holds(value):
                    given[argument.position] = float(value)
    return given


def test_each_equation_equals_the_code(function):
    """`explain` keeps an equation only where it gives the value that the code returned."""
    restated = {result.name for result in function.results if result.equation}
    chance = random.Random(function.name)
    shown = set()
    for given in [
        function.example.arguments,
        *(nearby(function, chance) for _ in range(40 if restated else 0)),
    ]:
        outcome = function.call(given)
        for row in range(len(outcome.values)):
            for line in explain(function, given, outcome, (row, 0)).results:
                if line.name in restated and isinstance(line.value, float):
                    assert line.in_symbols("en") and line.in_numbers("it"), (line.name, given)
                    shown.add(line.name)
    assert shown == restated


def test_names_and_help_fit_excel(function):
    assert re.fullmatch(r"MOOR(_[A-Z0-9]+)+", function.name)
    assert 1 <= len(function.arguments) <= 60
    optional = [argument.optional for argument in function.arguments]
    assert optional == sorted(optional)
    # The function wizard shows the names from one string.
    assert len(",".join(argument.name for argument in function.arguments)) <= 255
    for language in LANGUAGES:
        for text in (function.summary, *(argument.help() for argument in function.arguments)):
            assert 0 < len(text[language]) <= 255, text[language]


def test_a_blank_is_refused(function):
    assert_refused(function, lambda quantity: [] if quantity.may_be_blank else [None, " "], CellError.VALUE)


def test_text_is_refused(function):
    def texts(quantity):
        return [True] if quantity.is_text and not quantity.choices else [True, "1,5", "1.5", "none of these"]

    assert_refused(function, texts, CellError.VALUE)


@pytest.mark.parametrize("error", [CellError.DIV0, CellError.NA])
def test_an_error_passes_through(function, error):
    assert_refused(function, lambda _: [error], error)


def test_a_number_out_of_range_is_refused(function):
    def outside(quantity):
        allowed = quantity.allowed
        numbers = [math.nan, math.inf, allowed.low - 1e-3, allowed.high + 1e-3]
        numbers += [allowed.low] * allowed.low_open + [allowed.high] * allowed.high_open
        return [] if quantity.is_text else numbers + [allowed.low + 0.5] * allowed.whole

    assert_refused(function, outside, CellError.NUM)


def test_a_missing_or_surplus_argument_is_refused(function):
    required = sum(not argument.optional for argument in function.arguments)
    example = example_arguments(function)
    for given in (example[: required - 1], [*example, 1.0]):
        assert function.call(given).values == [[CellError.VALUE]]
