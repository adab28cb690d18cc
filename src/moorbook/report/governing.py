"""Choosing which of a table's cases is worked in full."""

import math
from collections.abc import Sequence

from moorbook.report.figures import Workbook
from moorbook.report.sheet_tables import is_filled
from moorbook.report.working_layout import lowered
from moorbook.templates.outline import Entry, Item, Listing, Quantities, SheetOutline
from moorbook.templates.verdicts import NO_CAPACITY


def governing_cases(
    workbook: Workbook, sheet: SheetOutline, block: Quantities | Listing
) -> list[tuple[str, Entry]]:
    """For each item: the name of the case, which is empty if it is the only one, and the entry in it."""
    if isinstance(block, Quantities):
        kin = (each for each in sheet.blocks if isinstance(each, Quantities) and each.cases == block.cases)
        ratios = [entry for each in kin for entry in _utilisations(each.items) if entry.column in block.cases]
        chosen = [_entry(item, ratios) for item in block.items]
        return [
            (block.cases.get(entry.column, "") if len(block.cases) > 1 else "", entry) for entry in chosen
        ]
    index, names = _record(block), []
    for item in block.items:
        # As many columns as it takes to tell the row from the others.
        value, shown = item.entries[index].value, workbook.figure(sheet.name, item.entries[index])
        unit = item.unit if item.unit in ("", "°") else f" {item.unit}"
        names.append(shown if isinstance(value, str) else f"{lowered(item.label)} {shown}{unit}")
        if names[1:] or sum(entry.value == value for entry in item.entries) == 1:
            break
    return [(", ".join(names) if item.entries[1:] else "", item.entries[index]) for item in block.items]


def _entry(item: Item, ratios: Sequence[Entry]) -> Entry:
    """A row is worked for the worst case of the next check, to which it leads, or else of the last."""
    rows = [ratio.row for ratio in ratios]
    row = next((row for row in rows if row >= item.entries[0].row), max(rows, default=0))
    worst = max((ratio for ratio in ratios if ratio.row == row), key=_size, default=item.entries[0])
    return next((entry for entry in item.entries if entry.column == worst.column), item.entries[0])


def _record(block: Listing) -> int:
    """The worst row or, with no check, the one where the last result that varies is greatest."""
    varying = [
        item
        for item in block.items
        if item.role == "result" and len({e.value for e in item.entries if isinstance(e.value, float)}) > 1
    ]
    ranked = _utilisations(block.items) or (varying or block.items)[-1].entries
    return [entry.row for entry in block.items[0].entries].index(max(ranked, key=_size).row)


def _utilisations(items: Sequence[Item]) -> list[Entry]:
    return [
        entry for item in items if item.role == "utilisation" for entry in item.entries if is_filled(entry)
    ]


def _size(entry: Entry) -> float:
    if isinstance(entry.value, float):
        return abs(entry.value)
    return math.inf if entry.value == NO_CAPACITY else -1
