"""A sheet's sections, with the charts that belong to each."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from moorbook.report.sheet_charts import Chart
from moorbook.report.sheet_tables import filled
from moorbook.templates.outline import Heading, Listing, Note, Quantities, SheetOutline


@dataclass
class Section:
    sheet: SheetOutline
    title: str
    row: int
    blocks: list[Note | Quantities | Listing] = field(default_factory=list)
    charts: list[Chart] = field(default_factory=list)
    is_data: bool = False

    @property
    def tables(self) -> list[Quantities | Listing]:
        return [block for block in self.blocks if not isinstance(block, Note)]

    @property
    def is_bill(self) -> bool:
        return any((item.name or "").startswith("bill_") for table in self.tables for item in table.items)


def sections_of(sheet: SheetOutline, charts: Sequence[Chart]) -> list[Section]:
    """Without empty tables, those that only feed a chart, and the sections that this leaves empty."""
    sections, emptied = [Section(sheet, "", 0)], set()
    for block in sheet.blocks:
        section = sections[-1]
        if isinstance(block, Heading):
            sections.append(Section(sheet, block.text, block.row))
        elif isinstance(block, Note):
            section.blocks.append(block)
        elif not isinstance(block, Quantities | Listing):
            continue
        elif not filled(block.items) or (isinstance(block, Listing) and block.is_auxiliary):
            emptied.add(section.row)
        elif (
            isinstance(block, Quantities)
            and isinstance(last := next(reversed(section.tables), None), Quantities)
            and last.cases == block.cases
        ):
            # A note between two rows does not cut the table.
            section.blocks[section.blocks.index(last)] = replace(last, items=last.items + block.items)
        else:
            section.blocks.append(block)
    for chart in charts:
        if chart.sheet == sheet.name and (chart.series or not chart.can_be_drawn):
            of_data, of_place = (
                [each for each in sections if each.row <= row][-1]
                for row in (chart.data_row or chart.row, chart.row)
            )
            home = of_data if of_data.tables else of_place
            if home.title and home.tables and not any(isinstance(table, Listing) for table in home.tables):
                # It only stands there on the sheet: rows of single values are not what it plots.
                sections.insert(sections.index(home) + 1, home := Section(sheet, chart.title, chart.row))
            home.charts.append(chart)
    for section in sections:
        if section.row in emptied and not section.tables:
            section.blocks = [note for note in section.blocks if isinstance(note, Note) and note.is_warning]
        section.is_data = _is_data(sections, 2 / 3) or _is_data([section], 1)
    return [section for section in sections if section.blocks or section.charts]


def _is_data(sections: Sequence[Section], share: float) -> bool:
    """Whether inputs make up this share of the quantities, with no check or plot among them."""
    roles = [
        i.role for each in sections for table in each.tables for i in filled(table.items) if i.role != "fixed"
    ]
    is_plain = "verdict" not in roles and not any(each.charts for each in sections)
    return is_plain and roles.count("input") >= max(share * len(roles), 1)
