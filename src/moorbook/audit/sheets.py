"""A workbook as a reviewer sees it, whatever file it came from."""

import bisect
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from moorbook.functions.cells import Cell
from moorbook.text import Text
from moorbook.workbook import contents
from moorbook.workbook.addresses import Area, Place, a1


@dataclass(slots=True, eq=False)
class Entry:
    """A filled cell. ``stored`` is what the file holds; ``value`` is that, or a fresh result."""

    sheet: str
    row: int
    column: int
    stored: Cell
    value: Cell
    formula: str | None = None
    number_format: str = "General"
    # The cells after the first of an array formula point at the first.
    array_head: "Entry | None" = None

    @property
    def area(self) -> Area[str]:
        return Area(self.sheet, self.row, self.column, self.row, self.column)

    @property
    def a1(self) -> str:
        return a1(self.row, self.column)

    @property
    def position(self) -> tuple[str, int, int]:
        return self.sheet, self.row, self.column

    @property
    def is_typed(self) -> bool:
        return self.formula is None and self.array_head is None


class Sheet:
    """The filled cells of ``source``, as entries."""

    def __init__(self, source: contents.Sheet) -> None:
        self.source, self.name = source, source.name
        self.entries: dict[Place, Entry] = {}
        for place in sorted(source.stored.keys() | source.formulas.keys()):
            value, formula = source.stored.get(place), source.formulas.get(place)
            if formula is None and value == "":
                continue
            entry = self.entries[place] = Entry(self.name, *place, value, value)
            entry.number_format = source.formats.get(place, entry.number_format)
            if formula and place == formula.area[1:3]:
                entry.formula = f"={formula.text}"
            elif formula:
                entry.array_head = self.entries[formula.area.top, formula.area.left]

    def hides(self, entry: Entry) -> bool:
        source = self.source
        return source.is_hidden or entry.row in source.hidden_rows or entry.column in source.hidden_columns

    @cached_property
    def rows(self) -> dict[int, list[Entry]]:
        """The filled cells of each row, in order."""
        return self._lines(0)

    @cached_property
    def columns(self) -> dict[int, list[Entry]]:
        return self._lines(1)

    def _lines(self, axis: int) -> dict[int, list[Entry]]:
        lines: dict[int, list[Entry]] = defaultdict(list)
        for position in sorted(self.entries):
            lines[position[axis]].append(self.entries[position])
        return dict(sorted(lines.items()))

    def within(self, area: Area[str]) -> Iterator[Entry]:
        narrow = area.right - area.left < len(self.columns)
        for column in range(area.left, area.right + 1) if narrow else self.columns:
            if area.left <= column <= area.right and (line := self.columns.get(column)):
                start = bisect.bisect_left(line, area.top, key=_row_of)
                end = bisect.bisect_right(line, area.bottom, key=_row_of)
                yield from map(line.__getitem__, range(start, end))


def _row_of(entry: Entry) -> int:
    return entry.row


class Book:
    """``package`` is the workbook as .xlsx bytes, where there is one. ``limits`` says what was not read."""

    def __init__(self, path: Path, source: contents.Workbook, package: bytes | None = None) -> None:
        self.path, self.source, self.package = path, source, package
        self.sheets = {sheet.name: Sheet(sheet) for sheet in source.sheets if sheet.part is not None}
        self.limits: list[Text] = []

    def entries(self) -> Iterator[Entry]:
        for sheet in self.sheets.values():
            yield from sheet.entries.values()

    def at(self, sheet: str, row: int, column: int) -> Entry | None:
        return self.sheets[sheet].entries.get((row, column)) if sheet in self.sheets else None

    def first(self, area: Area[str]) -> Entry | None:
        return self.at(area.sheet, area.top, area.left)

    def within(self, area: Area[str]) -> Iterator[Entry]:
        return self.sheets[area.sheet].within(area) if area.sheet in self.sheets else iter(())


def bounds(entries: Iterable[Entry]) -> Area[str]:
    """The smallest area that holds some cells of one sheet."""
    sheets, rows, columns = zip(*((e.sheet, e.row, e.column) for e in entries), strict=True)
    return Area(sheets[0], min(rows), min(columns), max(rows), max(columns))


def runs(entries: Iterable[Entry]) -> list[list[Entry]]:
    """Cells gathered into unbroken runs: down a column first, then along a row."""
    down: list[list[Entry]] = []
    for entry in sorted(entries, key=lambda e: (e.sheet, e.column, e.row)):
        last = down[-1][-1] if down else None
        if last and (last.sheet, last.column, last.row + 1) == (entry.sheet, entry.column, entry.row):
            down[-1].append(entry)
        else:
            down.append([entry])
    across: list[list[Entry]] = []
    for entry in sorted((run[0] for run in down if len(run) == 1), key=lambda e: (e.sheet, e.row, e.column)):
        last = across[-1][-1] if across else None
        if last and (last.sheet, last.row, last.column + 1) == (entry.sheet, entry.row, entry.column):
            across[-1].append(entry)
        else:
            across.append([entry])
    return [run for run in down if len(run) > 1] + across


def blocks(entries: Iterable[Entry]) -> list[list[Entry]]:
    """Cells gathered into rectangles: runs that stand side by side are one."""
    found: list[list[Entry]] = []
    open_at: dict[Area[str], list[Entry]] = {}
    for run in runs(entries):
        area = bounds(run)
        block = open_at.pop(area, None)
        if block is None:
            found.append(block := [])
        block += run
        open_at[area._replace(left=area.right + 1, right=area.right + 1)] = block
    return found
