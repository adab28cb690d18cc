"""Putting a caller's values into a workbook's cells."""

import math
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from datetime import date, time
from decimal import Decimal
from numbers import Real
from typing import Any

from moorbook.errors import InputError
from moorbook.functions.cells import Cell, CellError
from moorbook.headless.typed_values import Doubtful, typed
from moorbook.text import Text
from moorbook.workbook import limits
from moorbook.workbook.addresses import Area, Position
from moorbook.workbook.contents import Workbook
from moorbook.workbook.names import find_area

_LONGEST_TEXT = 32_767
# LibreOffice saves a typed logical value as a formula.
_LOGICAL = ("TRUE()", "FALSE()")
_NUMBER_LIKE = re.compile(r"\s*[-+−]?[.,]?\d")

_HOLDS_FORMULA = Text(
    "{cell} holds the formula ={formula}, which setting it would erase; set the inputs that it reads",
    "{cell} contiene la formula ={formula}, che andrebbe persa; impostare i dati da cui dipende",
)
_MERGED = Text("{cell} is hidden inside merged cells", "{cell} è nascosta in un gruppo di celle unite")
_HEADING = Text("{cell} is the heading of a table", "{cell} è l'intestazione di una tabella")
_TWICE = Text("{cell} is also set by {other}", "{cell} è impostata anche da {other}")
_NOT_A_VALUE = Text("a cell cannot hold {value}", "una cella non può contenere {value}")
_NOT_A_NUMBER = Text(
    '{cell} holds a number, and "{text}" is not one; if text is meant, put an apostrophe before it',
    '{cell} contiene un numero, e "{text}" non lo è; se si intende un testo, anteporre un apostrofo',
)
_MISFIT = Text(
    "{cells} has {height} rows of {width} values, but {rows} rows of {columns} were given",
    "{cells} ha {height} righe di {width} valori, ma sono state date {rows} righe di {columns}",
)


def cells_to_set(
    book: Workbook, inputs: Mapping[str, object], earlier: Mapping[Position, Cell], replace_formulas: bool
) -> tuple[dict[Position, Cell], list[InputError]]:
    """The new value of each cell that the inputs touch, and a refusal for each number that seems mistyped.

    ``earlier`` are the cells that were set since the file was read.
    """
    slips: list[InputError] = []
    cells: dict[Position, Cell] = {}
    setters: dict[Position, str] = {}
    for key, given in inputs.items():
        area = find_area(book, key)
        try:
            for position, raw in _spread(book, area, given, earlier).items():
                present = earlier.get(position, book.sheets[position[0]].stored.get(position[1:]))
                value = _cell_value(book, position, raw, present)
                _check_free(book, position, value, replace_formulas)
                if position in cells and cells[position] != value:
                    raise InputError(_TWICE.format(cell=book.spell(position), other=setters[position]))
                cells[position], setters[position] = value, key
                if isinstance(present, float) and isinstance(value, str) and _NUMBER_LIKE.match(str(raw)):
                    cause = _NOT_A_NUMBER.format(cell=book.spell(position), text=value[:40])
                    slips.append(InputError(f"{key}: " + cause, key))
        except InputError as error:
            raise InputError(f"{key}: " + error.text, key) from None
    return cells, slips


def is_list(given: object) -> bool:
    return isinstance(given, Iterable) and not isinstance(given, str | bytes | Mapping)


def plain_value(given: Any) -> Any:
    """NumPy and pandas values as Python's own. What is missing from a DataFrame or a Series is a blank."""
    if hasattr(given, "notna"):
        given = given.astype(object).where(given.notna(), None).to_numpy()
    return given.tolist() if hasattr(given, "tolist") else given


def _spread(
    book: Workbook, area: Area, given: Any, earlier: Mapping[Position, Cell]
) -> dict[Position, object]:
    """Lay rows over a range from its top, and clear the rest. A flat list fills one row or one column."""
    given = plain_value(given)
    rows = [plain_value(row) for row in given] if is_list(given) else [given]
    sheet = book.sheets[area.sheet]
    if not is_list(given) and (area.is_cell or area in sheet.merged):
        return {area.corner: given}
    if rows and not any(map(is_list, rows)):
        rows = [[value] for value in rows] if area.width == 1 else [rows]
    rows = [list(row) if is_list(row) else [row] for row in rows]
    if area.height == 1 and len(rows) > 1 and all(len(row) == 1 for row in rows):
        rows = [[row[0] for row in rows]]
    elif area.width == 1 and len(rows) == 1:
        rows = [[value] for value in rows[0]]
    filled = [place for place in (*sheet.stored, *sheet.formulas) if area.holds((area.sheet, *place))]
    filled += [
        position[1:] for position, value in earlier.items() if value is not None and area.holds(position)
    ]
    # A table may leave out only its unused columns: a missing one could move values under other headings.
    least = max((column - area.left + 1 for _, column in filled), default=0) if area.height > 1 else 0
    odd = [row for row in rows if not least <= len(row) <= area.width]
    if odd or len(rows) > area.height or not is_list(given):
        cells = f"{book.sheets[area.sheet].name}!{area.address}"
        sizes = {"rows": len(rows), "columns": len((odd or rows)[0])}
        raise InputError(_MISFIT.format(cells=cells, height=area.height, width=area.width, **sizes))
    limits.check_cells(sum(map(len, rows)))
    spread: dict[Position, object] = {(area.sheet, *place): None for place in filled}
    for row, values in enumerate(rows, area.top):
        spread.update({(area.sheet, row, column): value for column, value in enumerate(values, area.left)})
    return spread


def _check_free(book: Workbook, position: Position, value: Cell, replace_formulas: bool) -> None:
    sheet = book.sheets[position[0]]
    formula = sheet.formulas.get(position[1:])
    if formula and not (formula.area.is_cell and (replace_formulas or formula.source in _LOGICAL)):
        raise InputError(_HOLDS_FORMULA.format(cell=book.spell(position), formula=formula.text))
    hidden = value is not None and any(a.holds(position) and a.corner != position for a in sheet.merged)
    if hidden:
        raise InputError(_MERGED.format(cell=book.spell(position)))
    if any(t.area.holds(position) and position[1] < t.area.top + t.header_rows for t in book.tables.values()):
        raise InputError(_HEADING.format(cell=book.spell(position)))


def _cell_value(book: Workbook, position: Position, raw: Any, present: Cell) -> Cell:
    value, sheet, place = plain_value(raw), book.sheets[position[0]], position[1:]
    if isinstance(value, str) and len(value) <= _LONGEST_TEXT:
        is_text = sheet.formats.get(place) == "@" and not isinstance(present, float)
        value = (value or None) if is_text else typed(value)
        if isinstance(value, str):
            return value
    if isinstance(value, Doubtful):
        return value.beside(present)
    if value is None or isinstance(value, bool | CellError):
        return value
    if isinstance(value, date | time):
        return book.serial_number(value)
    with suppress(OverflowError):
        if isinstance(value, Real | Decimal) and math.isfinite(value):
            return float(value) + 0.0
    raise InputError(_NOT_A_VALUE.format(value=repr(raw)[:40]))
