"""What a workbook holds, as far as calculation cares."""

from dataclasses import dataclass, field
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
    """``stored`` holds the values in the file, and ``formulas`` has an entry for each cell that one fills."""

    name: str
    # None for a chart sheet, which has no cells but counts as a sheet.
    part: str | None
    stored: dict[Place, Cell] = field(default_factory=dict)
    formulas: dict[Place, Formula] = field(default_factory=dict)
    text_cells: set[Place] = field(default_factory=set)
    hidden_rows: set[int] = field(default_factory=set)
    is_filtered: bool = False
    merged: list[Area] = field(default_factory=list)


@dataclass
class Workbook:
    """``names`` and ``tables`` are keyed without letter case. ``iteration`` is (most steps, least change)."""

    sheets: list[Sheet]
    names: dict[tuple[int | None, str], Name]
    tables: dict[str, ExcelTable]
    date1904: bool
    iteration: tuple[int, float] | None
    as_displayed: bool
    # The file itself says that its stored results are not to be trusted.
    awaits_calculation: bool = False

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
