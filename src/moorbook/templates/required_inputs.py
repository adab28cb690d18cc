"""Which inputs a sheet still lacks, as formulas. The tags say the same to Python."""

from collections.abc import Iterator
from typing import NamedTuple

from moorbook.templates import grid
from moorbook.templates.grid import absolute
from moorbook.templates.page import Page
from moorbook.workbook.addresses import Area, a1


class Requirement(NamedTuple):
    """A required row, or the required columns of a table, which the row ``label_row`` names.

    ``missing`` is how many of its cells are missing, and ``rule`` whether the first of ``cells`` is.
    """

    label_row: int
    cells: list[Area[str]]
    missing: str
    rule: str


def requirements(sheet: Page) -> Iterator[Requirement]:
    section_row = titles_row = 0
    for row, line in enumerate(sheet.lines, 1):
        role, first = line.tag.get("role"), sheet.at(row, grid.VALUES)
        if role == "section":
            section_row = row
        elif role == "cases":
            titles_row = row
        elif line.tag.get("required") and line.tag.get("single"):
            yield Requirement(row, [first], f"ISBLANK({absolute(first)})", f"ISBLANK({first.address})")
        elif line.tag.get("required"):
            titles, cells = absolute(sheet.all_cases(titles_row)), sheet.all_cases(row)
            count = f'SUMPRODUCT(({titles}<>"")*ISBLANK({absolute(cells)}))'
            yield Requirement(row, [cells], count, f'AND(H${titles_row}<>"",ISBLANK(H{row}))')
        elif role == "table" and any("required" in column for column in line.tag["columns"]):
            yield _table(sheet, row, section_row or row)


def _table(sheet: Page, head: int, label_row: int) -> Requirement:
    line = sheet.lines[head - 1]
    records = line.table_rows
    inputs, required = [], []
    for heading, column in zip(line.cells, line.tag["columns"], strict=True):
        if column["role"] == "input":
            inputs.append(sheet.at(records[0], heading.area.left, height=len(records)))
        if "required" in column:
            required.append(inputs[-1])
    block = inputs[0].joined(inputs[-1])
    is_spare = "*".join(f"ISBLANK({absolute(column)})" for column in inputs)
    blanks = "+".join(f"ISBLANK({absolute(column)})" for column in required)
    count = f"SUMPRODUCT((1-{is_spare})*({blanks}))"
    is_wanted = f"COUNTA(${a1(block.top, block.left)}:${a1(block.top, block.right)})>0"
    if not line.tag.get("optional"):
        is_empty = f"COUNTA({absolute(block)})=0"
        count += f"+{len(required)}*({is_empty})"
        is_wanted = f"OR({is_wanted},AND(ROW()=ROW({absolute(Area.at(*block.corner))}),{is_empty}))"
    return Requirement(
        label_row, required, count, f"AND(ISBLANK({a1(block.top, required[0].left)}),{is_wanted})"
    )
