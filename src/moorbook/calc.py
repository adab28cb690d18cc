"""Every ``MOOR_*`` function under its lower-case name, with the same arguments, units and guards.

    >>> from moorbook import calc
    >>> calc.chord_length(rise_m=3, plan_length_m=4)
    5.0

Several results come back as a named tuple. Where the worksheet would fill several rows, each result is a
list. Where it would show an error, `moorbook.InputError` or `moorbook.MoorbookError` is raised.
"""

import inspect
from collections import namedtuple
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

from moorbook import frames
from moorbook.errors import InputError, NoSolutionError
from moorbook.functions.arguments import Argument, Problem
from moorbook.functions.cells import OMITTED, Cell, CellError, Given, Grid
from moorbook.functions.function import Function
from moorbook.functions.quantity import Table
from moorbook.functions.registry import all_functions
from moorbook.headless.inputs import is_list, plain_value
from moorbook.text import Text

_TYPES = {"series": "Sequence[float]", "matrix": "Sequence[Sequence[float]]", "table": "rows or DataFrame"}
_RAGGED = Text(
    "{name} must have rows of one length, not 0", "{name} deve avere righe di pari lunghezza, non 0"
)
_ROW = Text(" (row {row})", " (riga {row})")


def _in_python(name: str, function: Function) -> Callable[..., Any]:
    signature = inspect.Signature([_parameter(argument) for argument in function.arguments])
    fields = [result.name for result in function.results]
    results = namedtuple(name.title().replace("_", ""), fields, module=__name__)  # type: ignore[misc]
    # Pickle finds a type by its name in its module.
    globals()[results.__name__] = results
    expected = function.example.expected
    gives_rows = isinstance(expected, list) and len(expected) > 1

    def call(*arguments: Any, **named: Any) -> Any:
        try:
            values = signature.bind(*arguments, **named).arguments
        except TypeError as error:
            raise TypeError(f"{name}(): {error}") from None
        given = [_given(argument, values.get(argument.name, OMITTED)) for argument in function.arguments]
        outcome = function.call(given)
        if outcome.problems:
            raise _refusal(name, function, outcome.problems[0])
        grid = outcome.values
        is_mapped = function.maps_over_ranges and any(isinstance(each, list) for each in given)
        if len(grid[0]) > len(fields):
            return grid if len(grid) > 1 or gives_rows or is_mapped else grid[0]
        has_rows = gives_rows or is_mapped or len(grid) > 1
        columns = [list(column) for column in zip(*grid, strict=True)] if has_rows else grid[0]
        return results(*columns) if len(fields) > 1 else columns[0]

    call.__name__ = call.__qualname__ = name
    call.__doc__ = _help(function)
    call.__signature__ = signature  # type: ignore[attr-defined]
    return call


def _parameter(argument: Argument) -> inspect.Parameter:
    is_text = not isinstance(argument.meaning, Table) and argument.meaning.is_text
    return inspect.Parameter(
        argument.name,
        inspect.Parameter.POSITIONAL_OR_KEYWORD,
        default=argument.default if argument.optional else inspect.Parameter.empty,
        annotation=_TYPES.get(argument.shape, str if is_text else float),
    )


def _help(function: Function) -> str:
    lines = [function.summary.en, "", "Parameters", "----------"]
    for argument in function.arguments:
        lines += [argument.name, f"    {argument.help()}"]
        if isinstance(argument.meaning, Table):
            for name, column in argument.meaning.columns.items():
                lines.append(f"    - {name}. {column.en}: {column.describe_allowed()}")
    lines += ["", "Returns", "-------"]
    for result in function.results:
        unit = f" ({result.quantity.unit})" if result.quantity.unit else ""
        lines += [result.name, f"    {result.quantity.en}{unit}"]
    notes = [
        f"{each.name} = {each.equation}" for each in (*function.steps, *function.results) if each.equation
    ]
    notes += [function.method.en] if function.method else []
    return "\n".join([*lines, "", "Notes", "-----", *notes, f"Source: {function.source.text}."])


def _given(argument: Argument, value: Any) -> Given:
    """The value as cells. A flat list is a column, or one row of a table."""
    if value is OMITTED or (
        argument.optional and type(value) is type(argument.default) and value == argument.default
    ):
        return OMITTED
    table = argument.meaning if isinstance(argument.meaning, Table) else None
    if table:
        value = _by_heading(argument.name, table, value)
    value = plain_value(value)
    if not is_list(value):
        return _cell(value)
    rows = [plain_value(row) for row in value]
    if not any(map(is_list, rows)):
        rows = [rows] if table and not table.down else [[cell] for cell in rows]
    if table and table.may_be_empty and not any(rows):
        rows = [[None] * len(table.columns)]
    grid: Grid = [[_cell(cell) for cell in row] if is_list(row) else [] for row in rows]
    if not grid or not grid[0] or len(set(map(len, grid))) > 1:
        raise InputError(_RAGGED.format(name=argument.name), argument.name)
    return grid


def _by_heading(name: str, table: Table, value: Any) -> Any:
    """A DataFrame, or what would make one, with its columns in the table's order."""
    is_records = isinstance(value, list | tuple) and value and isinstance(value[0], Mapping)
    if is_records or isinstance(value, Mapping):
        import pandas as pd

        value = pd.DataFrame(value if is_records or any(map(is_list, value.values())) else [value])
    if not hasattr(value, "columns") or (table.down and len(value) > 1):
        return value
    # A column that may be blank may be left out.
    absent = [
        key for key, column in table.columns.items() if column.may_be_blank and key not in value.columns
    ]
    if len(value.columns) < len(table.columns):
        value = value.assign(**dict.fromkeys(absent))
    value = frames.matched(value, list(table.columns), name)
    return value.T if table.down else value


def _cell(value: Any) -> Cell:
    cell: Cell = plain_value(value)
    return float(cell) if type(cell) is int else cell


def _refusal(name: str, function: Function, problem: Problem) -> Exception:
    text = f"{name}: " + problem.message + (_ROW.format(row=problem.offset[0] + 1) if problem.offset else "")
    if problem.error is CellError.NA and not problem.passed_through:
        return NoSolutionError(text)
    return InputError(text, None if problem.argument is None else function.arguments[problem.argument].name)


_FUNCTIONS = {name.removeprefix("MOOR_").lower(): function for name, function in all_functions().items()}
globals().update({name: _in_python(name, function) for name, function in _FUNCTIONS.items()})
__all__ = list(_FUNCTIONS)


def __dir__() -> list[str]:
    return __all__


if TYPE_CHECKING:

    def __getattr__(name: str) -> Callable[..., Any]: ...
