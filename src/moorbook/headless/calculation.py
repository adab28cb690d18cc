"""`calculate`, and the `Calculation` that it returns."""

import gc
import os
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from moorbook.files import write_whole
from moorbook.functions.cells import Cell, Given, Grid
from moorbook.functions.function import Function, Outcome
from moorbook.headless.compiler import Compiler
from moorbook.headless.diagnosis import Check, Fault, Findings, argument_texts
from moorbook.headless.engine import Engine
from moorbook.headless.evaluation import State, read_area
from moorbook.headless.excel_functions import HANDLERS
from moorbook.headless.freezing import freeze_cells, freeze_elsewhere
from moorbook.headless.inputs import cells_to_set
from moorbook.headless.outside_cells import calling_names, series
from moorbook.headless.regional_settings import likely_locale
from moorbook.headless.schedule import Scheduler
from moorbook.text import Language
from moorbook.workbook import limits
from moorbook.workbook.addresses import Area, Place, Position, a1
from moorbook.workbook.chart_caches import chart_sources, read_charts, refresh_chart
from moorbook.workbook.contents import Formula
from moorbook.workbook.names import find_area, find_sheet, named_areas
from moorbook.workbook.opening import naming, read_file
from moorbook.workbook.package import Package
from moorbook.workbook.patching import Edits, Trees, differences, drop_parts, edit, patch_sheet
from moorbook.workbook.reader import read_workbook


@dataclass(frozen=True)
class Change:
    """A cell whose value is no longer the one stored in the file."""

    sheet: str
    cell: str
    before: Cell
    after: Cell


@dataclass(frozen=True)
class Call:
    """One ``MOOR_*`` call. For each argument: its value, its text, and the (sheet, cells) it came from."""

    function: Function
    arguments: tuple[Given, ...]
    references: tuple[str, ...]
    outcome: Outcome
    sources: tuple[tuple[str, str] | None, ...]


def calculate(
    source: str | os.PathLike[str] | bytes,
    inputs: Mapping[str, object] | None = None,
    *,
    timeout_s: float = limits.SECONDS,
    replace_formulas: bool = False,
    locale: Language | None = None,
) -> "Calculation":
    """Calculate an .xlsx or .xlsm workbook's own formulas. The file is not changed.

    ``inputs`` maps a defined name, ``Sheet!name`` or ``Sheet!A1`` to a value, or to rows of values.
    A cell that holds a formula is refused unless ``replace_formulas``. ``locale`` is how formulas turn
    numbers into text and back; without it, the texts inside the formulas decide.
    """
    path = None if isinstance(source, bytes) else Path(source)
    with naming(path), collector_paused():
        deadline = limits.Deadline(timeout_s)
        package = Package(source if isinstance(source, bytes) else read_file(Path(source)))
        return Calculation(path, package, inputs or {}, deadline, replace_formulas, locale)


@contextmanager
def collector_paused() -> Iterator[None]:
    """Python's search for cycles would walk every cell again and again, and find none."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


class Calculation:
    """A calculated workbook, as `calculate` returns it. Rows and columns count from 1."""

    def __init__(
        self,
        path: Path | None,
        package: Package,
        inputs: Mapping[str, object],
        deadline: limits.Deadline,
        replace_formulas: bool,
        locale: Language | None,
    ) -> None:
        self.path = path
        self._package = package
        self._book = book = read_workbook(package, deadline)
        self._inputs, slips = cells_to_set(book, inputs, replace_formulas)
        self._values = [dict(sheet.stored) for sheet in book.sheets]
        self._replaced: list[Position] = []
        for position, value in self._inputs.items():
            sheet, row, column = position
            self._values[sheet][row, column] = value
            if book.sheets[sheet].formulas.pop((row, column), None):
                self._replaced.append(position)
        locale = locale or likely_locale(book)
        with closing(Engine(len(book.sheets), deadline, locale, book.date1904)) as engine:
            file_name = path.name if path else "workbook.xlsx"
            state = State(book, self._values, engine, Compiler(book, engine), HANDLERS, file_name)
            self._record = Scheduler(state, deadline).run()
            self._spills = state.spills
            # What lies outside the cells is evaluated now, while the engine is at hand.
            sources = {text for chart in read_charts(package).values() for text in chart_sources(chart)}
            self._series = {text: series(state, text) for text in sources}
            self._name_values = calling_names(state)
        self._areas = named_areas(book)
        self._findings = Findings(book, self._values, self._record, self._areas, self._spills)
        if slips and not self.errors:
            # No formula objected: SUM and MAX pass over "12 kN" without a word.
            raise slips[0]

    @cached_property
    def names(self) -> dict[str, Cell]:
        """The value of each name that stands for one cell. A sheet's own name reads ``Sheet!name``."""
        return {
            name: read_area(self._values, area)[0][0] for name, area in self._areas.items() if area.is_cell
        }

    @cached_property
    def defined_names(self) -> dict[str, tuple[str, str]]:
        """The sheet and the address of each name that stands for fixed cells."""
        return {name: self._spell(area) for name, area in self._areas.items()}

    @property
    def sheets(self) -> list[str]:
        return [sheet.name for sheet in self._book.sheets if sheet.part]

    @cached_property
    def checks(self) -> list[Check]:
        return self._findings.checks()

    @cached_property
    def errors(self) -> list[Fault]:
        return self._findings.errors()

    @cached_property
    def not_recalculated(self) -> list[Fault]:
        return self._findings.not_recalculated()

    @property
    def passed(self) -> bool:
        """Every check passes, no cell holds an error, and every formula was recalculated."""
        return all(check.passed for check in self.checks) and not self.errors and not self.not_recalculated

    @cached_property
    def changes(self) -> list[Change]:
        """The cells that differ from the file, inputs among them."""
        return [
            Change(sheet.name, a1(*place), sheet.stored.get(place), value)
            for sheet, changed in zip(self._book.sheets, self._changed, strict=True)
            for place, value in sorted(changed.items())
        ]

    def __getitem__(self, key: str) -> Cell | Grid:
        """The value of a name or of ``Sheet!A1``, or the rows of a range."""
        with naming(self.path):
            area = find_area(self._book, key)
        grid = read_area(self._values, area)
        return grid[0][0] if area.is_cell else grid

    def values(self, key: str) -> Grid:
        """The same as rows, even for one cell."""
        value = self[key]
        return value if isinstance(value, list) else [[value]]

    def stored(self, key: str) -> Grid:
        """The rows of a name or a range as they stand in the file, before inputs and calculation."""
        with naming(self.path):
            return read_area([sheet.stored for sheet in self._book.sheets], find_area(self._book, key))

    def cells(self, sheet: str) -> dict[Place, Cell]:
        """The filled cells of a sheet by (row, column), in reading order."""
        return dict(sorted(self._values[find_sheet(self._book, sheet)].items()))

    def formula(self, sheet: str, cell: str) -> str | None:
        """The formula that fills a cell, as the file stores it, with its ``=``."""
        formula = self._formula_at(sheet, cell)
        return f"={formula.text}" if formula else None

    def array(self, sheet: str, cell: str) -> str | None:
        """The cells of the array formula, fixed or spilled, of which this cell is one."""
        formula = self._formula_at(sheet, cell)
        return (
            self._spills.get(formula, formula.area).address if formula and formula.kind != "plain" else None
        )

    def calls(self, sheet: str, cell: str) -> list[Call]:
        """The ``MOOR_*`` calls that the cell's formula made, inner ones first."""
        formula = self._formula_at(sheet, cell)
        if formula is None:
            return []
        return [
            Call(
                call.step.function,
                call.arguments,
                argument_texts(call, formula),
                call.outcome,
                tuple(self._spell(area) if area else None for area in call.areas),
            )
            for call in self._record.calls.get(formula, ())
        ]

    def to_bytes(self, freeze: bool = False) -> bytes:
        """The workbook with its new inputs and results. With ``freeze``, ``MOOR_*`` calls become values."""
        with naming(self.path), collector_paused():
            return self._package.patched(self._patches(freeze))

    def save(self, path: str | os.PathLike[str], freeze: bool = False) -> None:
        """Write the workbook whole or not at all. A file with nothing to change is not touched."""
        content, target = self.to_bytes(freeze), Path(path)
        if target != self.path or content != self._package.content or not target.exists():
            write_whole(target, content)

    def _spell(self, area: Area) -> tuple[str, str]:
        return self._book.sheets[area.sheet].name, area.address

    def _formula_at(self, sheet: str, cell: str) -> Formula | None:
        return self._findings.owner(find_area(self._book, f"{sheet}!{cell}").corner)

    @cached_property
    def _changed(self) -> list[dict[Place, Cell]]:
        pairs = zip(self._book.sheets, self._values, strict=True)
        return [differences(sheet.stored, values) for sheet, values in pairs]

    def _patches(self, freeze: bool) -> Trees:
        book, package = self._book, self._package
        edits = [Edits(dict(changed)) for changed in self._changed]
        for sheet, row, column in self._replaced:
            edits[sheet].formulas[row, column] = None
            edits[sheet].values[row, column] = self._inputs[sheet, row, column]
        for formula, area in self._spills.items():
            if area != formula.area:
                edits[area.sheet].extents[area.top, area.left] = area
        if freeze:
            was_set = any(position[1:] in self._changed[position[0]] for position in self._inputs)
            freeze_cells(
                book, self._values, self._record, self._spills, edits, was_set or book.awaits_calculation
            )
        trees: Trees = {}
        for worksheet, changes in zip(book.sheets, edits, strict=True):
            if worksheet.part and changes != Edits():
                patch_sheet(edit(package, trees, worksheet.part), worksheet, changes)
        if trees and self._record.skipped:
            _ask_for_calculation(package, trees)
        if any(changes.extents or None in changes.formulas.values() for changes in edits):
            # Excel rebuilds a missing chain, but calls the file damaged if it lists a cell with no formula.
            drop_parts(package, trees, package.linked(package.workbook_part, "calcChain"))
        trees |= {part: c for part, c in read_charts(package).items() if refresh_chart(c, self._series.get)}
        if freeze:
            freeze_elsewhere(package, book, trees, self._name_values)
        return trees


def _ask_for_calculation(package: Package, trees: Trees) -> None:
    """Have Excel calculate on opening, since it trusts stored values and some are now out of date."""
    for options in edit(package, trees, package.workbook_part).iterfind("{*}calcPr"):
        options.set("fullCalcOnLoad", "1")
