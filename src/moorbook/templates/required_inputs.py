"""Which inputs a sheet still lacks, as formulas. The tags say the same to Python."""

from collections.abc import Iterator
from dataclasses import dataclass

from moorbook.templates import grid
from moorbook.templates.grid import Span
from moorbook.templates.page import Page


@dataclass(frozen=True)
class Requirement:
    """A required row, or the required columns of a table.

    ``count`` is how many of its cells are missing, and ``rule`` whether the first of ``cells`` is.
    """

    label: Span
    cells: list[Span]
    count: str
    rule: str


def requirements(sheet: Page) -> Iterator[Requirement]:
    section_row = titles_row = 0
    for row, line in enumerate(sheet.lines, 1):
        role = line.tag.get("role")
        if role == "section":
            section_row = row
        elif role == "cases":
            titles_row = row
        elif line.tag.get("required"):
            yield _single(row) if line.tag.get("single") else _cases(row, titles_row)
        elif role == "table" and any("required" in column for column in line.tag["columns"]):
            yield _table(sheet, row, Span.at(section_row or row, grid.FIRST))


def missing_count(sheet: Page) -> str:
    return "+".join(["0", *(each.count for each in requirements(sheet))])


def missing_labels(sheet: Page, characters: int) -> str:
    """The first labels of what is missing. Excel 2016 has no TEXTJOIN."""
    labels = [f'IF({each.count},", "&{each.label.address()},"")' for each in requirements(sheet)]
    # The end mark survives only if the list was not cut, and then takes the dots away with it.
    marked = "&".join([*labels, '"¶"'])
    return f'SUBSTITUTE(MID({marked},3,{characters})&"…","¶…","")'


def _single(row: int) -> Requirement:
    cell = Span.at(row, grid.VALUES)
    count, rule = f"ISBLANK({cell.address()})", f"ISBLANK({cell.address('')})"
    return Requirement(Span.at(row, grid.FIRST), [cell], count, rule)


def _cases(row: int, titles_row: int) -> Requirement:
    titles, cells = (Span(each, grid.UNIT, each, grid.LAST_CASE).address() for each in (titles_row, row))
    count = f'SUMPRODUCT(({titles}<>"")*ISBLANK({cells}))'
    rule = f'AND(I${titles_row}<>"",ISBLANK(I{row}))'
    return Requirement(Span.at(row, grid.FIRST), [Span(row, grid.VALUES, row, grid.LAST_CASE)], count, rule)


def _table(sheet: Page, head: int, label: Span) -> Requirement:
    tag = sheet.lines[head - 1].tag
    inputs = [sheet.fields[each["name"]].whole for each in tag["columns"] if each["role"] == "input"]
    required = [sheet.fields[each["name"]].whole for each in tag["columns"] if "required" in each]
    top, left, right = inputs[0].top, inputs[0].left, inputs[-1].right
    is_spare = "*".join(f"ISBLANK({column.address()})" for column in inputs)
    blanks = "+".join(f"ISBLANK({column.address()})" for column in required)
    count = f"SUMPRODUCT((1-{is_spare})*({blanks}))"
    is_wanted = f"COUNTA(${Span.at(top, left).address('')}:${Span.at(top, right).address('')})>0"
    if not tag.get("optional"):
        is_empty = f"COUNTA({Span(top, left, inputs[0].bottom, right).address()})=0"
        count += f"+{len(required)}*({is_empty})"
        is_wanted = f"OR({is_wanted},AND(ROW()=ROW({Span.at(top, left).address()}),{is_empty}))"
    rule = f"AND(ISBLANK({Span.at(top, required[0].left).address('')}),{is_wanted})"
    return Requirement(label, required, count, rule)
