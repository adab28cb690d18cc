"""A sheet's sections, with the charts that belong to each."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from moorbook.report.sheet_charts import StoredChart
from moorbook.report.sheet_tables import filled
from moorbook.templates.outline import Heading, Item, Listing, Note, Quantities, SheetOutline


@dataclass
class Section:
    sheet: SheetOutline
    title: str
    row: int
    blocks: list[Note | Quantities | Listing] = field(default_factory=list)
    charts: list[StoredChart] = field(default_factory=list)
    is_data: bool = False

    @property
    def tables(self) -> list[Quantities | Listing]:
        return [block for block in self.blocks if not isinstance(block, Note)]

    @property
    def notes(self) -> list[Note]:
        return [block for block in self.blocks if isinstance(block, Note)]

    @property
    def items(self) -> list[Item]:
        return [item for table in self.tables for item in table.items]

    @property
    def is_bill(self) -> bool:
        return any(item.name.startswith("bill_") for item in self.items if item.name)

    def add(self, table: Quantities | Listing) -> None:
        last = self.tables[-1] if self.tables else None
        if isinstance(table, Quantities) and isinstance(last, Quantities) and last.cases == table.cases:
            # A note between two rows does not cut the table.
            self.blocks[self.blocks.index(last)] = replace(last, items=last.items + table.items)
        else:
            self.blocks.append(table)


def sections_of(sheet: SheetOutline, charts: Sequence[StoredChart]) -> list[Section]:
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
        else:
            section.add(block)
    for chart in charts:
        if chart.sheet == sheet.name and (chart.series or not chart.can_be_drawn):
            of_data = _at(chart.data_row or chart.row, sections)
            home = of_data if of_data.tables else _at(chart.row, sections)
            if home.title and home.tables and not any(isinstance(table, Listing) for table in home.tables):
                # It only stands there on the sheet: rows of single values are not what it plots.
                sections.insert(sections.index(home) + 1, Section(sheet, chart.title, chart.row, [], [chart]))
            else:
                home.charts.append(chart)
    for section in sections:
        if section.row in emptied and not section.tables:
            section.blocks = [note for note in section.notes if note.is_warning]
        section.is_data = _is_data(sections, 2 / 3) or _is_data([section], 1)
    return [section for section in sections if section.blocks or section.charts]


def _at(row: int, sections: Sequence[Section]) -> Section:
    return [section for section in sections if section.row <= row][-1]


def _is_data(sections: Sequence[Section], share: float) -> bool:
    """Whether inputs make up this share of the quantities, with no check or plot among them."""
    roles = []
    for section in sections:
        roles += [item.role for item in filled(section.items) if item.role != "fixed"]
    is_plain = "verdict" not in roles and not any(each.charts for each in sections)
    return is_plain and roles.count("input") >= max(share * len(roles), 1)
