"""The formula engine, formulon: it holds cell values and evaluates one expression at a time."""

import ctypes
import struct
from datetime import datetime

from moorbook.errors import MoorbookError
from moorbook.functions.cells import Cell, CellError, Grid
from moorbook.headless.wasm import Instance
from moorbook.text import Language, Text
from moorbook.workbook import limits
from moorbook.workbook.addresses import LAST_ROW, Area, Position, column_letters, parse_area
from moorbook.workbook.syntax import UnsupportedError

_PROFILES = {"en": "win-365-en_US", "it": "win-365-it_IT"}
_ERROR_CODES = {error: code for code, error in enumerate(list(CellError)[:7])}
_ERROR_CODES |= {CellError.SPILL: 8, CellError.CALC: 9}
_ERRORS = {code: error for error, code in _ERROR_CODES.items()}
_BLANK, _NUMBER, _BOOLEAN, _TEXT, _ERROR = range(5)
_REFUSED = Text("the formula engine refused it ({cause})", "il motore di calcolo lo ha rifiutato ({cause})")


def sheet_prefix(sheet: int) -> str:
    """Inside the engine a sheet goes by its number, so that no name needs quoting."""
    return f"s{sheet}_!"


def area_text(area: Area) -> str:
    sheet, top, left, bottom, right = area
    first = f"s{sheet}_!{column_letters(left)}"
    if top == bottom and left == right:
        return f"{first}{top}"
    if top == 1 and bottom == LAST_ROW:
        return f"{first}:{column_letters(right)}"
    return f"{first}{top}:{column_letters(right)}{bottom}"


class Engine:
    """One workbook's values inside the engine. ``locale`` decides how text and numbers convert."""

    def __init__(self, sheets: int, deadline: limits.Deadline, locale: Language, date1904: bool) -> None:
        self.deadline = deadline
        self._instance = instance = Instance(deadline)
        self._base, self.watched, self.close = instance.base, instance.watched, instance.close
        self._malloc, self._free = instance.function("malloc"), instance.function("free")
        self._set_number = instance.function("fm_workbook_set_number")
        self._set_text = instance.function("fm_workbook_set_text")
        self._set_bool = instance.function("fm_workbook_set_bool")
        self._set_error = instance.function("fm_workbook_set_error")
        self._set_blank = instance.function("fm_workbook_set_blank")
        self._evaluate = instance.function("fm_workbook_evaluate_formula_array")
        self._result = instance.function("fm_workbook_evaluate_formula_array_cell")
        self._metadata = instance.function("fm_function_metadata")
        self._out = self._malloc(64)
        self._words = (ctypes.c_uint32 * 16).from_address(self._base + self._out)
        self._number = ctypes.c_double.from_address(self._base + self._out + 8)
        self._capacity = 1024
        self._buffer = self._malloc(self._capacity)
        self._do("fm_workbook_create_empty", self._out)
        self._book = self._words[0]
        self._do("fm_workbook_set_excel_profile_id", self._book, self._text(_PROFILES[locale]))
        self._do("fm_workbook_set_date1904", self._book, date1904)
        # The sandbox has no time zone, and one workbook should see one time.
        self._put(struct.pack("<6i", *datetime.now().timetuple()[:6]))
        self._do("fm_workbook_set_pinned_now", self._book, self._buffer)
        # Expressions are evaluated on an empty sheet, where nothing blocks an array, and another holds
        # the values that `stash` is given.
        self._empty_sheet, self._stash_sheet = sheets, sheets + 1
        self._stash_row = 1
        for sheet in range(sheets + 2):
            self._do("fm_workbook_add_sheet", self._book, self._text(sheet_prefix(sheet)[:-1]))

    def set(self, position: Position, value: Cell) -> None:
        sheet, row, column = position
        if isinstance(value, float):
            status = self._set_number(self._book, sheet, row - 1, column - 1, value)
        elif isinstance(value, str):
            status = self._set_text(self._book, sheet, row - 1, column - 1, self._text(value))
        elif isinstance(value, CellError):
            status = self._set_error(self._book, sheet, row - 1, column - 1, _ERROR_CODES[value])
        elif value is None:
            status = self._set_blank(self._book, sheet, row - 1, column - 1)
        else:
            status = self._set_bool(self._book, sheet, row - 1, column - 1, value)
        if status:
            raise self._refusal()

    def stash(self, grid: Grid) -> str:
        """A reference to these values, good until `clear_stash`. A literal would keep only 15 digits."""
        area = Area.at(self._stash_sheet, self._stash_row, 1, len(grid), len(grid[0]))
        if not area.on_grid:
            raise UnsupportedError(_REFUSED.format(cause="array too large"))
        self._stash_row = area.bottom + 1
        for row, values in enumerate(grid, area.top):
            for column, value in enumerate(values, 1):
                self.set((self._stash_sheet, row, column), value)
        return area_text(area)

    def clear_stash(self) -> None:
        self._stash_row = 1

    def locate(self, position: Position, expression: str) -> Area | None:
        """The cells of the workbook to which an expression refers, if it is a reference."""
        question = f'LET(_xlpm.r,{expression},CELL("address",_xlpm.r)&"!"&ROWS(_xlpm.r)&"!"&COLUMNS(_xlpm.r))'
        answer = self.evaluate(position, question)[0][0]
        if not isinstance(answer, str) or answer.count("!") != 3:
            return None
        sheet, address, height, width = answer.split("!")
        corner = parse_area(int(sheet[1:-1]), address)
        if corner is None or corner.sheet >= self._empty_sheet:
            return None
        return Area.at(*corner.corner, int(height), int(width))

    def evaluate(self, position: Position, expression: str) -> Grid:
        """The value of an expression at a cell. Each reference in it must name its sheet."""
        _, row, column = position
        text, out = self._text(expression), self._out
        if self._evaluate(self._book, self._empty_sheet, row - 1, column - 1, text, out, out + 4):
            raise self._refusal()
        height, width = self._words[0], self._words[1]
        if height == width == 1:
            return [[self._value(0)]]
        limits.check_cells(height * width)
        return [[self._value(row * width + column) for column in range(width)] for row in range(height)]

    def has_function(self, name: str) -> bool:
        return self._metadata(self._text(name), self._out) == 0

    def _value(self, index: int) -> Cell:
        if self._result(self._book, index, self._out):
            raise self._refusal()
        kind = self._words[0]
        if kind == _NUMBER:
            return self._number.value + 0.0  # Adding zero turns -0.0 into 0.0.
        if kind == _TEXT:
            return self._string(self._words[2])
        if kind == _BOOLEAN:
            return bool(self._words[2])
        if kind == _ERROR:
            return _ERRORS.get(self._words[2], CellError.VALUE)
        return None if kind == _BLANK else CellError.CALC

    def _put(self, data: bytes) -> int:
        if len(data) > self._capacity:
            self._free(self._buffer)
            self._capacity = 2 * len(data)
            self._buffer = self._malloc(self._capacity)
            if not self._buffer:
                raise MoorbookError(_REFUSED.format(cause="out of memory"))
        ctypes.memmove(self._base + self._buffer, data, len(data))
        return self._buffer

    def _text(self, text: str) -> int:
        return self._put(text.encode(errors="replace") + b"\0")

    def _string(self, address: int) -> str:
        return ctypes.string_at(self._base + address).decode(errors="replace") if address else ""

    def _do(self, name: str, *arguments: int) -> None:
        self._check(self._instance.function(name)(*arguments))

    def _check(self, status: int) -> None:
        if status:
            raise self._refusal()

    def _refusal(self) -> UnsupportedError:
        cause = self._string(self._instance.function("fm_last_error_message")())
        return UnsupportedError(_REFUSED.format(cause=cause))
