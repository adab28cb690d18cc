"""A calculated workbook: its values, its verdict, and the file that holds them."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from moorbook.files import write_whole
from moorbook.functions.cells import Cell, Given, Grid
from moorbook.functions.function import Function, Outcome
from moorbook.functions.verdict import Verdict
from moorbook.headless.design_checks import Assessment, Check
from moorbook.headless.diagnosis import Diagnosis, Fault, argument_texts
from moorbook.headless.evaluation import read_area
from moorbook.headless.freezing import freeze_cells, freeze_elsewhere
from moorbook.headless.schedule import Record
from moorbook.workbook.addresses import Area, Place, Position, a1
from moorbook.workbook.chart_caches import chart_sources, read_charts, refresh_chart
from moorbook.workbook.contents import Formula, Name, Values, Workbook
from moorbook.workbook.names import find_area, find_sheet, named_areas
from moorbook.workbook.opening import naming
from moorbook.workbook.package import Package
from moorbook.workbook.patching import Edits, Trees, differences, drop_parts, edit, patch_sheet
from moorbook.workbook.tagged_cells import TaggedSheet, tagged_sheets
from moorbook.workbook.tokens import find_calls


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


@dataclass
class Source:
    """A workbook as its file has it, with what every calculation of it shares."""

    path: Path | None
    package: Package
    book: Workbook

    def spell(self, area: Area) -> tuple[str, str]:
        return self.book.sheets[area.sheet].name, area.address

    @cached_property
    def areas(self) -> dict[str, Area]:
        return named_areas(self.book)

    @cached_property
    def defined_names(self) -> dict[str, tuple[str, str]]:
        return {name: self.spell(area) for name, area in self.areas.items()}

    @cached_property
    def tagged(self) -> dict[int, TaggedSheet]:
        return tagged_sheets(self.book.sheets)

    @cached_property
    def chart_sources(self) -> set[str]:
        return {text for chart in read_charts(self.package).values() for text in chart_sources(chart)}

    @cached_property
    def calling_names(self) -> list[Name]:
        """The defined names that call ``MOOR_*`` functions."""
        return [name for name in self.book.names.values() if find_calls(name.formula)]


class Calculation:
    """What `calculate` returns. It never changes. Rows and columns count from 1.

    ``book`` is the source's, less any formula that one of the ``inputs`` replaced.
    """

    def __init__(
        self,
        source: Source,
        book: Workbook,
        inputs: Mapping[Position, Cell],
        values: Values,
        record: Record,
        spills: dict[Formula, Area],
        chart_points: Mapping[str, Grid | None],
        name_values: Mapping[str, Grid],
    ) -> None:
        self.source, self.path, self.book, self.inputs = source, source.path, book, inputs
        self._values, self._record, self._spills = values, record, dict(spills)
        self._chart_points, self._name_values = chart_points, name_values
        self._diagnosis = Diagnosis(book, values, record, source.areas, self._spills)
        self._assessment = Assessment(self._diagnosis, source.tagged)

    @cached_property
    def names(self) -> dict[str, Cell]:
        """The value of each name that stands for one cell. A sheet's own name reads ``Sheet!name``."""
        cells = ((name, area) for name, area in self.source.areas.items() if area.is_cell)
        return {name: self._values[area.sheet].get(area[1:3]) for name, area in cells}

    @property
    def defined_names(self) -> dict[str, tuple[str, str]]:
        """The sheet and the address of each name that stands for fixed cells."""
        return self.source.defined_names

    @property
    def sheets(self) -> list[str]:
        return [sheet.name for sheet in self.book.sheets if sheet.part]

    @property
    def verdict(self) -> Verdict:
        return self._assessment.verdict

    @property
    def passed(self) -> bool:
        return self.verdict.passed

    @property
    def checks(self) -> list[Check]:
        return self._assessment.checks

    @property
    def errors(self) -> list[Fault]:
        return self._assessment.errors

    @property
    def missing(self) -> list[Fault]:
        return self._assessment.missing

    @property
    def is_frozen(self) -> bool:
        """Whether no ``MOOR_*`` call is left in it."""
        return not self._record.functions

    @property
    def lacks_inputs(self) -> bool:
        return bool(self._assessment.blank_inputs)

    @cached_property
    def not_recalculated(self) -> list[Fault]:
        return self._diagnosis.not_recalculated()

    @cached_property
    def changes(self) -> list[Change]:
        """The cells that differ from the file, inputs among them."""
        return [
            Change(sheet.name, a1(*place), sheet.stored.get(place), value)
            for sheet, changed in zip(self.book.sheets, self.changed, strict=True)
            for place, value in sorted(changed.items())
        ]

    def __getitem__(self, key: str) -> Cell | Grid:
        """The value of a name or of ``Sheet!A1``, or the rows of a range."""
        with naming(self.path):
            area = find_area(self.book, key)
        grid = read_area(self._values, area)
        return grid[0][0] if area.is_cell else grid

    def values(self, key: str) -> Grid:
        """The same as rows, even for one cell."""
        value = self[key]
        return value if isinstance(value, list) else [[value]]

    def stored(self, key: str) -> Grid:
        """The rows of a name or a range as they stand in the file, before inputs and calculation."""
        with naming(self.path):
            return read_area([sheet.stored for sheet in self.book.sheets], find_area(self.book, key))

    def cells(self, sheet: str) -> dict[Place, Cell]:
        """The filled cells of a sheet by (row, column), in reading order."""
        return dict(sorted(self._values[find_sheet(self.book, sheet)].items()))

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
                tuple(self.source.spell(area) if area else None for area in call.areas),
            )
            for call in self._record.calls.get(formula, ())
        ]

    def to_bytes(self, freeze: bool = False) -> bytes:
        """The workbook with its new inputs and results. With ``freeze``, ``MOOR_*`` calls become values."""
        with naming(self.path):
            return self.source.package.patched(self._patches(freeze))

    def save(self, path: str | os.PathLike[str], freeze: bool = False) -> None:
        """Write the workbook whole or not at all. A file with nothing to change is not touched."""
        content, target = self.to_bytes(freeze), Path(path)
        try:
            is_unchanged = target.stat().st_size == len(content) and target.read_bytes() == content
        except OSError:
            is_unchanged = False
        if not is_unchanged:
            write_whole(target, content)

    def _formula_at(self, sheet: str, cell: str) -> Formula | None:
        return self._diagnosis.owner(find_area(self.book, f"{sheet}!{cell}").corner)

    @cached_property
    def changed(self) -> Values:
        """The same as the new values of each sheet."""
        pairs = zip(self.book.sheets, self._values, strict=True)
        return [differences(sheet.stored, values) for sheet, values in pairs]

    def _patches(self, freeze: bool) -> Trees:
        book, package = self.book, self.source.package
        edits = [Edits(dict(changed)) for changed in self.changed]
        for (sheet, row, column), value in self.inputs.items():
            if (row, column) in self.source.book.sheets[sheet].formulas:
                edits[sheet].formulas[row, column] = None
                edits[sheet].values[row, column] = value
        for formula, area in self._spills.items():
            if area != formula.area:
                edits[area.sheet].extents[area.top, area.left] = area
        if freeze:
            was_set = any(position[1:] in self.changed[position[0]] for position in self.inputs)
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
        trees |= {
            part: c for part, c in read_charts(package).items() if refresh_chart(c, self._chart_points.get)
        }
        if freeze:
            freeze_elsewhere(package, book, trees, self._name_values)
        return trees


def _ask_for_calculation(package: Package, trees: Trees) -> None:
    """Have Excel calculate on opening, since it trusts stored values and some are now out of date."""
    for options in edit(package, trees, package.workbook_part).iterfind("{*}calcPr"):
        options.set("fullCalcOnLoad", "1")
