"""Turning a formula written over names into one over cells.

Every lower-case word outside quotes is a name, looked up on the formula's own sheet and then on the others.

==================  =====================================================================
``beam_m``          a single value, or the cell in the formula's own case or table row
``wind.beam_m``     the same, on the sheet whose key is ``wind``
``beam_m[2]``       the third case or row; ``beam_m[-1]`` is the last
``beam_m[:]``       the cells as laid out; ``beam_m[1:4]`` is some of them
``beam_m[]``        a table's column; for cases, the row from its unit's cell to past any copied column
``x_m[]:y_m[]``     the rectangle that covers both
``language``        ``"en"`` or ``"it"``
==================  =====================================================================
"""

import re

from moorbook.templates.grid import Span
from moorbook.templates.layout import Book, Sheet
from moorbook.workbook.addresses import quote_sheet

_NAME = r"(?:[a-z][a-z0-9_]*\.)?_?[a-z][a-z0-9_]*(?:\[[-0-9:]*\])?"
_TOKEN = re.compile(rf'"[^"]*"|(?<![\w.])({_NAME})(?::({_NAME}))?')


def resolve(formula: str, book: Book, sheet: Sheet | None, index: int | None, qualify: bool = False) -> str:
    """The formula as Excel reads it, in case or row ``index`` of ``sheet``."""

    def replace(match: re.Match[str]) -> str:
        if match[1] is None:
            return match[0]
        if match[1] == "language":
            return f'"{book.language}"'
        owner, first, moves = _locate(match[1], book, sheet, index)
        last = _locate(match[2], book, owner, index)[1] if match[2] else first
        address = Span(first.top, first.left, last.bottom, last.right).address("" if moves else "$")
        return address if owner is sheet and not qualify else f"{quote_sheet(owner.name)}!{address}"

    return "=" + _TOKEN.sub(replace, formula)


def _locate(reference: str, book: Book, sheet: Sheet | None, index: int | None) -> tuple[Sheet, Span, bool]:
    """The sheet, the cells, and whether the reference moves when its formula is copied."""
    path, bracket, subscript = reference.removesuffix("]").partition("[")
    key, _, name = path.rpartition(".")
    owners = [each for each in book.sheets if name in each.fields and key in ("", each.key)]
    if sheet in owners:
        owners = [sheet]
    if len(owners) != 1:
        raise ValueError(f"{reference} is on {len(owners)} sheets, seen from {sheet and sheet.key}")
    owner, field = owners[0], owners[0].fields[name]
    if field.is_single or not field.cells or (bracket and not subscript):
        return owner, field.whole, False
    if ":" in subscript:
        cells = field.cells[slice(*(int(end) if end else None for end in subscript.split(":")))]
        return owner, Span(cells[0].top, cells[0].left, cells[-1].bottom, cells[-1].right), False
    if subscript:
        return owner, field.cells[int(subscript)], False
    if index is None:
        raise ValueError(f"{reference} has several cells: add [] or [0]")
    return owner, field.cells[index], True
