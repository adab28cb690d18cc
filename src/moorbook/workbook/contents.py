"""What a workbook holds: its cells, formulas, number formats, names and tables."""

from dataclasses import dataclass, field
from datetime import date, datetime, time
from functools import cached_property
from typing import Literal, NamedTuple

from moorbook.functions.cells import Cell, CellError
from moorbook.workbook.addresses import Area, Place, Position, a1
from moorbook.workbook.tokens import shift

ERRORS = {error.value: error for error in CellError}

# The filled cells of each sheet.
Values = list[dict[Place, Cell]]


@dataclass(eq=False, slots=True)
class Formula:
    """A formula and the cells that it fills. ``source`` is its text as written at ``origin``.

    The origin is the formula's own cell unless the file shares one text among several cells.
    An ``array`` has a fixed size, a ``dynamic`` one spills, and a ``table`` is a what-if data table.
    """

    area: Area
    source: str
    origin: Place
    kind: Literal["plain", "array", "dynamic", "table"] = "plain"

    @property
    def text(self) -> str:
        return shift(self.source, self.area.top - self.origin[0], self.area.left - self.origin[1])


class Name(NamedTuple):
    """A defined name. ``scope`` is its sheet, or None for the whole workbook."""

    name: str
    scope: int | None
    formula: str


class ExcelTable(NamedTuple):
    area: Area
    columns: tuple[str, ...]
    header_rows: int
    totals_rows: int


@dataclass
class Sheet:
    """``stored`` holds the values in the file, and ``formulas`` has an entry for each cell that one fills.

    ``formats`` has each number format but General.
    """

    name: str
    # None for a chart sheet, which has no cells but counts as a sheet. Empty outside an .xlsx file.
    part: str | None
    stored: dict[Place, Cell] = field(default_factory=dict)
    formulas: dict[Place, Formula] = field(default_factory=dict)
    formats: dict[Place, str] = field(default_factory=dict)
    is_hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    is_filtered: bool = False
    merged: list[Area] = field(default_factory=list)


@dataclass
class Workbook:
    """``names`` and ``tables`` are keyed without letter case. ``iteration`` is (most steps, least change)."""

    sheets: list[Sheet] = field(default_factory=list)
    names: dict[tuple[int | None, str], Name] = field(default_factory=dict)
    tables: dict[str, ExcelTable] = field(default_factory=dict)
    date1904: bool = False
    iteration: tuple[int, float] | None = None
    as_displayed: bool = False
    # The file itself says that its stored results are not to be trusted.
    awaits_calculation: bool = False
    # The names of the files that formulas link to, in the order of their numbers: [1], [2].
    linked_files: list[str] = field(default_factory=list)

    @property
    def epoch(self) -> datetime:
        """The day whose serial number is 0."""
        return datetime(1904, 1, 1) if self.date1904 else datetime(1899, 12, 30)

    def serial_number(self, moment: date | time) -> float:
        """A date or a time as a cell holds it."""
        if isinstance(moment, time):
            moment = datetime.combine(self.epoch, moment)
        elif not isinstance(moment, datetime):
            moment = datetime.combine(moment, time())
        return (moment.replace(tzinfo=None) - self.epoch).total_seconds() / 86400

    @cached_property
    def _indices(self) -> dict[str, int]:
        return {sheet.name.casefold(): index for index, sheet in enumerate(self.sheets)}

    def sheet_index(self, name: str) -> int | None:
        return self._indices.get(name.casefold())

    def name(self, word: str, scope: int | None) -> Name | None:
        """The name as a formula on sheet ``scope`` sees it: the sheet's own, or else the workbook's."""
        return self.names.get((scope, word.casefold())) or self.names.get((None, word.casefold()))

    def spell_name(self, name: Name) -> str:
        return name.name if name.scope is None else f"{self.sheets[name.scope].name}!{name.name}"

    def spell(self, position: Position) -> str:
        sheet, row, column = position
        return f"{self.sheets[sheet].name}!{a1(row, column)}"

    def formulas(self) -> list[Formula]:
        """Every formula once, sheet by sheet and row by row."""
        return list(dict.fromkeys(formula for sheet in self.sheets for formula in sheet.formulas.values()))
