"""The cells of a template's sheet on which its verdict rests, found by their tags as the user left them."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from moorbook.functions.cells import Cell
from moorbook.workbook import tags
from moorbook.workbook.addresses import Area, Place
from moorbook.workbook.contents import Sheet
from moorbook.workbook.tags import Tag

Cells = Mapping[Place, Cell]


@dataclass
class TaggedSheet:
    """Both mappings are by row from the top. ``rows`` has the filled cells, without the tags."""

    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)
    tags: dict[int, Tag] = field(default_factory=dict)

    @classmethod
    def of(cls, cells: Cells) -> "TaggedSheet":
        sheet = cls()
        for (row, column), value in sorted(cells.items()):
            sheet.rows.setdefault(row, {})[column] = value
        for row, filled in sheet.rows.items():
            sheet.tags[row] = tags.decode(filled.pop(tags.TAG, None))
        return sheet

    def role(self, row: int) -> str:
        return str(self.tags[row].get("role", ""))

    def table_parts(self, head: int) -> dict[str, list[int]]:
        """The rows of the table that starts at a row, by role. A row inserted by the user is a record."""
        parts: dict[str, list[int]] = {role: [] for role in tags.TABLE_PARTS}
        added: list[int] = []
        for row in (row for row in self.rows if row > head):
            role = self.role(row)
            if not role:
                added.append(row)
            elif role in parts:
                parts["record"] += added
                parts[role].append(row)
                added = []
            else:
                break
        return parts

    def verdicts(self, cells: Cells) -> Iterator[tuple[Place, str]]:
        """Each cell that should hold a check, with its label."""
        yield from self._value_cells(self._rows_by_role["verdict"], cells)
        for head, columns, records in self._tables:
            for column, tag in columns.items():
                if tag.get("role") == "verdict":
                    yield from (((row, column), str(self.rows[head][column])) for row in records)

    def blank_inputs(self, cells: Cells) -> Iterator[tuple[Place, str]]:
        """Each required input that is empty among these cells, with its label."""
        needed = [row for row in self._rows_by_role["input"] if self.tags[row].get("required")]
        for place, label in self._value_cells(needed, cells):
            if cells.get(place) is None:
                yield place, label
        for head, columns, records in self._tables:
            inputs = _inputs(columns)
            begun = _begun(records, inputs, cells)
            required = [column for column in inputs if columns[column].get("required")]
            if not begun and not self.tags[head].get("optional"):
                begun = records[:1]
            for row in begun:
                for column in required:
                    if cells.get((row, column)) is None:
                        yield (row, column), str(self.rows[head][column])

    def stray_records(self, cells: Cells, named: Sequence[Area]) -> Iterator[Place]:
        """Filled rows that a table's names do not reach. Excel leaves out a row inserted above the first."""
        for _, columns, records in self._tables:
            inputs = _inputs(columns)
            if inputs and records:
                ranges = [area for area in named if area.top <= records[-1] and records[0] <= area.bottom]
                ranges = [area for area in ranges if area.left <= inputs[0] <= area.right]
                for row in _begun(records, inputs, cells) if ranges else ():
                    if not any(area.top <= row <= area.bottom for area in ranges):
                        yield row, inputs[0]

    def _value_cells(self, rows: list[int], cells: Cells) -> Iterator[tuple[Place, str]]:
        """Where these rows of quantities have their values: one cell, or one under each case's title."""
        # A row of titles with no label only repeats the one above it.
        labelled = [row for row in self._rows_by_role["cases"] if tags.FIRST in self.rows[row]]
        titles: dict[int, list[int]] = {row: [] for row in labelled}
        for (row, column), title in cells.items() if rows and titles else ():
            if row in titles and column >= tags.VALUES and title not in (None, ""):
                titles[row].append(column)
        for row in rows:
            above = [each for each in titles if each < row]
            if above and not self.tags[row].get("single"):
                columns = sorted(titles[above[-1]])
            else:
                # An inserted column may have pushed the value to the right. A remark starts with a space.
                filled = [c for c, value in self.rows[row].items() if not str(value).startswith(" ")]
                columns = [min((c for c in filled if c >= tags.VALUES), default=tags.VALUES)]
            for column in columns:
                yield (row, column), str(self.rows[row].get(tags.FIRST, "")).strip()

    @cached_property
    def _rows_by_role(self) -> dict[str, list[int]]:
        rows = defaultdict(list)
        for row in self.tags:
            rows[self.role(row)].append(row)
        return rows

    @cached_property
    def _tables(self) -> list[tuple[int, dict[int, Tag], list[int]]]:
        """The first row of each, its columns and its records."""
        heads = [row for row in self._rows_by_role["table"] if "columns" in self.tags[row]]
        return [
            (row, tags.columns(self.tags[row], self.rows[row]), self.table_parts(row)["record"])
            for row in heads
        ]


def _inputs(columns: Mapping[int, Tag]) -> list[int]:
    return [column for column, tag in columns.items() if tag.get("role") == "input"]


def _begun(records: list[int], inputs: list[int], cells: Cells) -> list[int]:
    return [row for row in records if any(cells.get((row, column)) is not None for column in inputs)]


def tagged_sheets(sheets: list[Sheet]) -> dict[int, TaggedSheet]:
    """Those that come from a template, by index. Rows may have been inserted above the title."""
    return {
        index: TaggedSheet.of(sheet.stored)
        for index, sheet in enumerate(sheets)
        if any(
            tags.decode(value).get("role") == "title"
            for (_, c), value in sheet.stored.items()
            if c == tags.TAG
        )
    }
