"""The grid that every sheet shares. Rows and columns count from 1.

Column A is hidden and holds each row's tag. A label spans B to F, then come the symbol, the unit and the
values. Nothing is merged across the value columns, so that Excel lets the user copy one.
"""

from dataclasses import dataclass, field
from typing import Any, Literal

from moorbook.functions.quantity import Quantity
from moorbook.text import Text
from moorbook.workbook import tags
from moorbook.workbook.addresses import column_letters

TAG, FIRST, SYMBOL, UNIT, VALUES = tags.TAG, tags.FIRST, tags.SYMBOL, tags.UNIT, tags.VALUES
LABEL_SPAN = SYMBOL - FIRST
# Totals over a row of cases reach this column (BZ), so that they take in copied columns.
LAST_CASE = 78
FIRST_BODY_ROW = tags.FIRST_BODY_ROW

NARROW_PX, WIDE_PX = 64, 92
LINE_PT = 14.25
# The width of an average character of Calibri 10, with a little to spare.
CHARACTER_PX = 5.9

Look = Literal[
    "title", "byline", "section", "case", "label", "symbol", "unit", "note", "warning", "message",
    "heading", "subheading", "input", "result", "key", "text", "utilisation", "verdict", "total",
    "status", "reason", "typed",
]  # fmt: skip


@dataclass(frozen=True)
class Formula:
    """A formula where a value is expected. It is written over names: see `moorbook.templates.references`."""

    text: Text | str


Value = float | str | bool | Text | Formula | None


def quoted(words: Text | str) -> Text:
    """Words as a string inside a formula."""
    both = Text("", "") + words
    return Text(*('"' + phrase.replace('"', '""') + '"' for phrase in (both.en, both.it)))


@dataclass(frozen=True)
class Span:
    """A rectangle of cells."""

    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    def at(cls, row: int, column: int) -> "Span":
        return cls(row, column, row, column)

    def address(self, lock: str = "$") -> str:
        corners = dict.fromkeys([(self.top, self.left), (self.bottom, self.right)])
        return ":".join(f"{lock}{column_letters(column)}{lock}{row}" for row, column in corners)


# In the header: the sheet's verdict, why it is incomplete, and the hidden count of its missing inputs.
VERDICT, REASON, MISSING = Span.at(3, FIRST + 2), Span.at(3, FIRST + 4), Span.at(4, TAG)


@dataclass(frozen=True)
class Field:
    """The cells that a name stands for: one, or one for each case or table row.

    ``whole`` covers them and the room in which they can grow.
    """

    cells: tuple[Span, ...]
    whole: Span
    is_single: bool = False


@dataclass
class Placed:
    """One cell, or with ``is_array`` one array formula. Any other span of several cells is merged.

    ``index`` is the case or table row that the cell belongs to. ``options`` names a range to choose from.
    """

    span: Span
    value: Value
    look: Look
    quantity: Quantity | None = None
    index: int | None = None
    is_array: bool = False
    wraps: bool = False
    options: str | None = None


@dataclass
class Line:
    """One row of a sheet. A page may start at a row that is not ``glued`` to the one above."""

    tag: dict[str, Any] = field(default_factory=dict)
    height_pt: float = LINE_PT
    glued: bool = False
    cells: list[Placed] = field(default_factory=list)
