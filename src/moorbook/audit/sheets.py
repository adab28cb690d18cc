"""A workbook as a reviewer sees it, whatever file it came from."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from operator import attrgetter, itemgetter
from pathlib import Path

from moorbook.functions.cells import Cell
from moorbook.text import Text
from moorbook.workbook import contents
from moorbook.workbook.addresses import Area, CellSet, Place, a1, parse_area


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


class AuditedSheet:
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

    @cached_property
    def _filled(self) -> CellSet:
        return CellSet((0, *place) for place in sorted(self.entries, key=itemgetter(1)))

    def within(self, area: Area[str]) -> Iterator[Entry]:
        """Column by column."""
        for _, row, column in self._filled.within([Area(0, *area[1:])]):
            yield self.entries[row, column]


class AuditedBook:
    """``package`` is the workbook as .xlsx bytes, where there is one. ``limits`` says what was not read."""

    def __init__(self, path: Path, source: contents.Workbook, package: bytes | None = None) -> None:
        self.path, self.source, self.package = path, source, package
        self.sheets = {sheet.name: AuditedSheet(sheet) for sheet in source.sheets if sheet.part is not None}
        self.limits: list[Text] = []

    def entries(self) -> Iterator[Entry]:
        for sheet in self.sheets.values():
            yield from sheet.entries.values()

    def at(self, sheet: str, row: int, column: int) -> Entry | None:
        return self.sheets[sheet].entries.get((row, column)) if sheet in self.sheets else None

    def named(self, sheet: str, cell: str) -> Entry | None:
        area = parse_area(sheet, cell)
        return self.first(area) if area else None

    def along(self, entry: Entry, steps: int, down: bool) -> Entry | None:
        """The cell so many steps further down the column, or else along the row."""
        rows, columns = (steps, 0) if down else (0, steps)
        return self.at(entry.sheet, entry.row + rows, entry.column + columns)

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
    down = _unbroken(entries, attrgetter("sheet", "column", "row"))
    alone = [run[0] for run in down if len(run) == 1]
    return [run for run in down if len(run) > 1] + _unbroken(alone, attrgetter("sheet", "row", "column"))


def _unbroken(entries: Iterable[Entry], order: Callable[[Entry], tuple[str, int, int]]) -> list[list[Entry]]:
    found: list[list[Entry]] = []
    following = None
    for entry in sorted(entries, key=order):
        sheet, line, place = order(entry)
        if (sheet, line, place) != following:
            found.append([])
        found[-1].append(entry)
        following = sheet, line, place + 1
    return found


def by_kind(kinds: Mapping[Entry, Hashable]) -> list[list[Entry]]:
    """The cells of each kind, in the order in which the kinds first appear."""
    groups: dict[Hashable, list[Entry]] = defaultdict(list)
    for entry, kind in kinds.items():
        groups[kind].append(entry)
    return list(groups.values())


def runs_by_kind(kinds: Mapping[Entry, Hashable]) -> Iterator[list[Entry]]:
    for group in by_kind(kinds):
        yield from runs(group)


def blocks(kinds: Mapping[Entry, Hashable]) -> list[list[Entry]]:
    """The cells of each kind gathered into rectangles: runs that stand side by side are one."""
    found: list[list[Entry]] = []
    open_at: dict[tuple[Hashable, Area[str]], list[Entry]] = {}
    for run in runs_by_kind(kinds):
        kind, area = kinds[run[0]], bounds(run)
        block = open_at.pop((kind, area), [])
        if not block:
            found.append(block)
        block += run
        open_at[kind, area._replace(left=area.right + 1, right=area.right + 1)] = block
    return found
