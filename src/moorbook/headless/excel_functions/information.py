"""The functions that ask about the workbook itself, of which the engine holds only the values."""

import re

from moorbook.functions.cells import CellError
from moorbook.headless.evaluation import Evaluation, Handler, Resolved
from moorbook.headless.excel_functions.operands import (
    LIST_OF_RANGES,
    as_whole,
    in_engine,
    is_one,
    padded,
    place_of,
    resolve,
)
from moorbook.headless.steps import Special
from moorbook.text import Text
from moorbook.workbook.addresses import LAST_COLUMN, Area, column_letters, quote_sheet
from moorbook.workbook.syntax import UnsupportedError

_LAYOUT = Text(
    "it asks CELL about more than a cell's place or value",
    "chiede a CELLA più della posizione o del valore di una cella",
)
_SUBTOTAL = re.compile(r"\b(?:SUBTOTAL|AGGREGATE)\(", re.IGNORECASE)


def _subtotal(run: Evaluation, step: Special) -> Resolved:
    """SUBTOTAL and AGGREGATE, over copies of their ranges in which the cells to skip are blank."""
    settings = [run.values(argument) for argument in step.arguments[: 1 if step.name == "SUBTOTAL" else 2]]
    if not all(map(is_one, settings)):
        raise UnsupportedError(LIST_OF_RANGES.format(name=step.name))
    codes = [as_whole(run, grid[0][0]) for grid in settings]
    code = codes[-1] if codes and isinstance(codes[-1], int) else 0
    is_subtotal = step.name == "SUBTOTAL"
    skips_hidden, skips_totals = (code > 100, True) if is_subtotal else (code % 2 == 1, code < 4)
    # From function 14 on, AGGREGATE's last argument is a rank and not data.
    ranked = not is_subtotal and isinstance(codes[0], int) and codes[0] >= 14
    data: list[Resolved] = []
    for argument in step.arguments[len(settings) : 3 if ranked else None]:
        source = resolve(run, argument)
        if isinstance(source, Area):
            sheet = run.state.book.sheets[source.sheet]
            hidden = sheet.hidden_rows if skips_hidden or (is_subtotal and sheet.is_filtered) else ()
            grid = run.grid(source)
            for row, values in enumerate(grid, source.top):
                for index in range(len(values)):
                    formula = sheet.formulas.get((row, source.left + index))
                    if row in hidden or (skips_totals and formula and _SUBTOTAL.search(formula.source)):
                        values[index] = None
            source = run.state.engine.stash(grid)
        data.append(source)
    return in_engine(run, step, *settings, *data)


def _own_place(run: Evaluation, step: Special) -> Resolved:
    """ROW() and COLUMN(), which count through the cells of a fixed-size array formula."""
    area = run.formula.area if run.formula.kind == "array" else Area.at(*run.position)
    if step.name == "ROW":
        return [[float(row)] for row in range(area.top, area.bottom + 1)]
    return [[float(column) for column in range(area.left, area.right + 1)]]


def _sheet(run: Evaluation, step: Special) -> Resolved:
    argument = padded(step, 1)[0]
    found = Area.at(*run.position) if argument is None else run.settle(argument)
    if isinstance(found, Area):
        return [[found.sheet + 1.0]]
    value = found[0][0]
    index = run.state.book.sheet_index(value) if isinstance(value, str) else None
    return [[value if isinstance(value, CellError) else CellError.NA if index is None else index + 1.0]]


def _formula_of(run: Evaluation, step: Special) -> Resolved:
    """ISFORMULA and FORMULATEXT."""
    place = place_of(run, padded(step, 1)[0])
    if isinstance(place, CellError):
        return [[place]]
    formulas = run.state.book.sheets[place.sheet].formulas
    if step.name == "ISFORMULA":
        if place.height * place.width > LAST_COLUMN:
            raise UnsupportedError(LIST_OF_RANGES.format(name=step.name))
        columns = range(place.left, place.right + 1)
        return [
            [(row, column) in formulas for column in columns] for row in range(place.top, place.bottom + 1)
        ]
    formula = formulas.get((place.top, place.left))
    if formula is None:
        return [[CellError.NA]]
    text = "=" + re.sub(r"_xl(?:fn|ws|pm)\.", "", formula.text)
    return [[f"{{{text}}}" if formula.kind == "array" else text]]


def _cell(run: Evaluation, step: Special) -> Resolved:
    first, second = padded(step, 2)
    question, place = str(run.values(first)[0][0]).lower(), place_of(run, second)
    if isinstance(place, CellError):
        return [[place]]
    name = run.state.book.sheets[place.sheet].name
    if question in ("filename", "nomefile"):
        return [[f"[{run.state.file_name}]{name}"]]
    if question in ("address", "indirizzo"):
        prefix = "" if place.sheet == run.position[0] else f"{quote_sheet(f'[{run.state.file_name}]{name}')}!"
        return [[f"{prefix}${column_letters(place.left)}${place.top}"]]
    if question in ("row", "col"):
        return [[float(place.top if question == "row" else place.left)]]
    if question in ("contents", "type"):
        return in_engine(run, step, [[question]], Area.at(*place.corner))
    raise UnsupportedError(_LAYOUT)


def _is_reference(run: Evaluation, step: Special) -> Resolved:
    resolved = resolve(run, padded(step, 1)[0])
    return in_engine(run, step, resolved) if isinstance(resolved, str) else [[isinstance(resolved, Area)]]


HANDLERS: dict[str, Handler] = {
    "SUBTOTAL": _subtotal,
    "AGGREGATE": _subtotal,
    "ROW": _own_place,
    "COLUMN": _own_place,
    "SHEET": _sheet,
    "ISFORMULA": _formula_of,
    "FORMULATEXT": _formula_of,
    "CELL": _cell,
    "ISREF": _is_reference,
}
