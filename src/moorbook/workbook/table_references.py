"""References to Excel tables, such as ``Loads[[#This Row],[Force]]``."""

import re

from moorbook.workbook.addresses import Area, Position
from moorbook.workbook.contents import Workbook

_ITEM = re.compile(r"\[((?:'.|[^\[\]'])*)\]|([^\[\],:\s][^\[\],:]*)")


def table_area(book: Workbook, reference: str, position: Position) -> Area | None:
    """The cells meant by a reference written at ``position``, or None where there are none."""
    name, _, inside = reference[:-1].partition("[")
    around = (table for table in book.tables.values() if table.area.holds(position))
    table = book.tables.get(name.casefold()) if name else next(around, None)
    if table is None:
        return None
    sheet, top, left, bottom, right = table.area
    first, last = top + table.header_rows, bottom - table.totals_rows
    parts = {
        "#all": range(top, bottom + 1),
        "#data": range(first, last + 1),
        "#headers": range(top, first),
        "#totals": range(last + 1, bottom + 1),
        "#this row": range(max(first, position[1]), min(last, position[1]) + 1),
    }
    items = ["#this row"] if inside.startswith("@") else []
    inside = inside.removeprefix("@").strip()
    if inside.startswith("["):
        items += [bracketed or bare for bracketed, bare in _ITEM.findall(inside)]
    elif inside:
        items.append(inside)
    spans = [parts[item.casefold()] for item in items if item.casefold() in parts] or [parts["#data"]]
    rows = [row for span in spans if span for row in (span[0], span[-1])]
    headings = [heading.strip().casefold() for heading in table.columns]
    wanted = [
        re.sub("'(.)", r"\1", item).strip().casefold() for item in items if item.casefold() not in parts
    ]
    if not rows or not set(wanted) <= set(headings):
        return None
    columns = [left + headings.index(heading) for heading in wanted] or [left, right]
    return Area(sheet, min(rows), min(columns), max(rows), max(columns))
