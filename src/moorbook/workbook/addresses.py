"""Cell addresses. Rows and columns count from 1. A sheet is known by its index from 0, or by its name."""

import functools
import re
from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar

if TYPE_CHECKING:
    import typing_extensions

    Key = typing_extensions.TypeVar("Key", default=int)
else:
    Key = TypeVar("Key")

LAST_ROW = 1_048_576
LAST_COLUMN = 16_384

# Sheet, row, column.
Position = tuple[int, int, int]
# Row, column.
Place = tuple[int, int]

CORNER = re.compile(r"(?:(\$?)([A-Za-z]{1,3}))?(?:(\$?)([0-9]{1,7}))?")
_PLAIN_SHEET = re.compile(r"(?![A-Za-z]{1,3}\d+$|[Rr]\d*(?:[Cc]\d*)?$|[Cc]\d*$)[^\W\d]\w*")


@functools.cache
def column_letters(column: int) -> str:
    before, last = divmod(column - 1, 26)
    return (column_letters(before) if before else "") + chr(ord("A") + last)


@functools.cache
def column_number(letters: str) -> int:
    return functools.reduce(lambda total, letter: total * 26 + ord(letter) - 64, letters.upper(), 0)


def a1(row: int, column: int) -> str:
    return f"{column_letters(column)}{row}"


def quote_sheet(name: str) -> str:
    """A sheet's name as a formula spells it."""
    return name if _PLAIN_SHEET.fullmatch(name) else "'" + name.replace("'", "''") + "'"


def unquote_sheet(name: str) -> str:
    return name[1:-1].replace("''", "'") if len(name) > 1 and name[0] == name[-1] == "'" else name


class Area(NamedTuple, Generic[Key]):
    """A rectangle of cells on one sheet."""

    sheet: Key
    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    def at(cls, sheet: Key, row: int, column: int, height: int = 1, width: int = 1) -> "Area[Key]":
        return cls(sheet, row, column, row + height - 1, column + width - 1)

    @property
    def height(self) -> int:
        return self.bottom - self.top + 1

    @property
    def width(self) -> int:
        return self.right - self.left + 1

    @property
    def is_cell(self) -> bool:
        return self.top == self.bottom and self.left == self.right

    @property
    def on_grid(self) -> bool:
        return 1 <= self.top <= self.bottom <= LAST_ROW and 1 <= self.left <= self.right <= LAST_COLUMN

    @property
    def corner(self) -> tuple[Key, int, int]:
        return self.sheet, self.top, self.left

    @property
    def address(self) -> str:
        first = a1(self.top, self.left)
        return first if self.is_cell else f"{first}:{a1(self.bottom, self.right)}"

    def seen_from(self, sheet: str) -> str:
        """The address for a reader on that sheet: with its own sheet's name, if that is another."""
        return self.address if sheet == self.sheet else f"{self.sheet}!{self.address}"

    def positions(self) -> Iterator[tuple[Key, int, int]]:
        for row in range(self.top, self.bottom + 1):
            for column in range(self.left, self.right + 1):
                yield self.sheet, row, column

    def holds(self, position: tuple[Key, int, int]) -> bool:
        sheet, row, column = position
        return sheet == self.sheet and self.top <= row <= self.bottom and self.left <= column <= self.right

    def overlaps(self, other: "Area[Key]") -> bool:
        rows = self.top <= other.bottom and other.top <= self.bottom
        return self.sheet == other.sheet and rows and self.left <= other.right and other.left <= self.right

    def joined(self, other: "Area[Key]") -> "Area[Key]":
        """The smallest area that covers both."""
        top, left = min(self.top, other.top), min(self.left, other.left)
        return Area(self.sheet, top, left, max(self.bottom, other.bottom), max(self.right, other.right))


class Reference(NamedTuple, Generic[Key]):
    """An area in a formula. ``fixed`` says which of top, left, bottom and right stay when it is copied."""

    area: Area[Key]
    fixed: tuple[bool, ...] = (True, True, True, True)

    def moved(self, down: int, across: int) -> "Reference[Key]":
        """As a copy of the formula has it. Moved to row and column 0, it is the same in every copy."""
        (sheet, top, left, bottom, right), fixed = self
        if not fixed[0]:
            top += down
        if not fixed[1]:
            left += across
        if not fixed[2]:
            bottom += down
        if not fixed[3]:
            right += across
        return Reference(Area(sheet, top, left, bottom, right), fixed)

    def at(self, row: int, column: int) -> Area[Key]:
        """The cells read from this cell, by a reference that was moved to row and column 0.

        It wraps round the sheet, which is how a defined name points up or to the left.
        """
        (sheet, top, left, bottom, right), fixed = self
        if not fixed[0]:
            top = (top + row - 1) % LAST_ROW + 1
        if not fixed[1]:
            left = (left + column - 1) % LAST_COLUMN + 1
        if not fixed[2]:
            bottom = (bottom + row - 1) % LAST_ROW + 1
        if not fixed[3]:
            right = (right + column - 1) % LAST_COLUMN + 1
        if top > bottom:
            top, bottom = bottom, top
        if left > right:
            left, right = right, left
        return Area(sheet, top, left, bottom, right)

    @property
    def address(self) -> str:
        """With its dollar signs."""
        area = self.area
        top, left, bottom, right = ("$" * fixed for fixed in self.fixed)
        first = f"{left}{column_letters(area.left)}{top}{area.top}"
        return first if area.is_cell else f"{first}:{right}{column_letters(area.right)}{bottom}{area.bottom}"


def parse_reference(sheet: Key, address: str) -> Reference[Key] | None:
    """Read ``B3``, ``$B$3:C9``, ``B:C`` or ``3:9``. Anything else, or an address off the grid, is None."""
    start, colon, end = address.partition(":")
    first = _corner(start)
    last = _corner(end) if colon else first
    if first is None or last is None:
        return None
    (top, left), (bottom, right) = first, last
    if colon and top is None and bottom is None:
        top, bottom = (1, True), (LAST_ROW, True)
    elif colon and left is None and right is None:
        left, right = (1, True), (LAST_COLUMN, True)
    if top is None or left is None or bottom is None or right is None:
        return None
    if top[0] > bottom[0]:
        top, bottom = bottom, top
    if left[0] > right[0]:
        left, right = right, left
    area = Area(sheet, top[0], left[0], bottom[0], right[0])
    return Reference(area, (top[1], left[1], bottom[1], right[1]))


def parse_area(sheet: Key, address: str) -> Area[Key] | None:
    """The same without the dollar signs."""
    reference = parse_reference(sheet, address)
    return None if reference is None else reference.area


@functools.lru_cache(maxsize=4096)
def _corner(text: str) -> tuple[tuple[int, bool] | None, tuple[int, bool] | None] | None:
    """Its row and its column, where it gives them, each with whether it is fixed."""
    match = CORNER.fullmatch(text)
    if match is None:
        return None
    fix_column, letters, fix_row, digits = match.groups()
    row = (int(digits), bool(fix_row)) if digits else None
    column = (column_number(letters), bool(fix_column)) if letters else None
    is_off_grid = (row and not 0 < row[0] <= LAST_ROW) or (column and column[0] > LAST_COLUMN)
    return None if is_off_grid else (row, column)


class CellSet:
    """A set of cells that finds its members inside an area without visiting the whole area."""

    def __init__(self, positions: Iterable[Position] = ()) -> None:
        self.members: set[Position] = set()
        self._rows: dict[int, dict[int, list[int]]] = {}
        for position in positions:
            self.add(position)

    def add(self, position: Position) -> None:
        if position not in self.members:
            self.members.add(position)
            sheet, row, column = position
            insort(self._rows.setdefault(sheet, {}).setdefault(column, []), row)

    def discard(self, position: Position) -> None:
        if position in self.members:
            self.members.remove(position)
            sheet, row, column = position
            rows = self._rows[sheet][column]
            del rows[bisect_left(rows, row)]
            if not rows:
                del self._rows[sheet][column]

    def meets(self, areas: Iterable[Area]) -> bool:
        """Whether any member lies inside any of the areas."""
        return next(self.within(areas), None) is not None

    def within(self, areas: Iterable[Area]) -> Iterator[Position]:
        if not self.members:
            return
        for sheet, top, left, bottom, right in areas:
            if top == bottom and left == right:
                if (sheet, top, left) in self.members:
                    yield sheet, top, left
                continue
            columns = self._rows.get(sheet, {})
            for column in range(left, right + 1) if right - left < len(columns) else columns:
                if left <= column <= right and (rows := columns.get(column)):
                    for index in range(bisect_left(rows, top), bisect_right(rows, bottom)):
                        yield sheet, rows[index], column
