"""Choosing which of a table's cases is worked in full."""

import itertools
import math
from collections.abc import Iterator, Sequence

from moorbook.report.reported_book import ReportedBook
from moorbook.report.sheet_tables import is_filled
from moorbook.report.working_layout import lowered
from moorbook.templates.grid import NO_CAPACITY
from moorbook.templates.outline import Item, ItemEntry, Listing, Quantities, SheetOutline
from moorbook.text import with_unit


def governing_cases(
    workbook: ReportedBook, sheet: SheetOutline, block: Quantities | Listing
) -> Iterator[tuple[Item, str, ItemEntry]]:
    """Each item, the name of its case, which is empty if it is the only one, and its entry in that case."""
    if isinstance(block, Listing):
        index = _record(block)
        name = _record_name(workbook, sheet.name, block, index)
        for item in block.items:
            yield item, name if item.entries[1:] else "", item.entries[index]
        return
    ratios = []
    for table in sheet.tables:
        if isinstance(table, Quantities) and table.cases == block.cases:
            ratios += [entry for entry in _utilisations(table.items) if entry.column in block.cases]
    for item in block.items:
        entry = _entry(item, ratios)
        yield item, block.cases.get(entry.column, "") if len(block.cases) > 1 else "", entry


def _record_name(workbook: ReportedBook, sheet: str, block: Listing, index: int) -> str:
    """The row's first column and, if that does not tell it from the others, its second."""
    names = []
    for item in block.items[:2]:
        value, shown = item.entries[index].value, workbook.figure(sheet, item.entries[index])
        named = f"{lowered(item.label)} {with_unit(shown, item.unit)}"
        names.append(shown if isinstance(value, str) else named)
        if sum(entry.value == value for entry in item.entries) == 1:
            break
    return ", ".join(names)


def _entry(item: Item, ratios: Sequence[ItemEntry]) -> ItemEntry:
    """A row is worked for the worst case of the next check, to which it leads, or else of the last."""
    rows = [ratio.row for ratio in ratios]
    row = next((row for row in rows if row >= item.entries[0].row), max(rows, default=0))
    worst = max((ratio for ratio in ratios if ratio.row == row), key=_size, default=item.entries[0])
    return next((entry for entry in item.entries if entry.column == worst.column), item.entries[0])


def _record(block: Listing) -> int:
    """The worst row or, with no check, the one where the last result that varies is greatest."""
    varying = []
    for item in block.items:
        if item.role == "result" and len({e.value for e in item.entries if isinstance(e.value, float)}) > 1:
            varying.append(item)
    ranked = _utilisations(block.items) or (varying or block.items)[-1].entries
    return [entry.row for entry in block.items[0].entries].index(max(ranked, key=_size).row)


def _utilisations(items: Sequence[Item]) -> list[ItemEntry]:
    rows = (item.entries for item in items if item.role == "utilisation")
    return list(filter(is_filled, itertools.chain(*rows)))


def _size(entry: ItemEntry) -> float:
    if isinstance(entry.value, float):
        return abs(entry.value)
    return math.inf if entry.value == NO_CAPACITY else -1
