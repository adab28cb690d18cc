"""The grid that every sheet shares. Rows and columns count from 1.

Column A is hidden and holds each row's tag. A label spans B to F, then come the symbol, the unit and the
values. Nothing is merged across the value columns, so that Excel lets the user copy one.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal

from moorbook.functions.quantity import Quantity
from moorbook.text import Text
from moorbook.workbook import tags
from moorbook.workbook.addresses import Area, Reference, quote_sheet

if TYPE_CHECKING:
    from moorbook.templates.parts import Scope

TAG, FIRST, SYMBOL, UNIT, VALUES = tags.TAG, tags.FIRST, tags.SYMBOL, tags.UNIT, tags.VALUES
LABEL_SPAN = SYMBOL - FIRST
# Totals over a row of cases reach this column (BZ), so that they take in copied columns.
LAST_CASE = 78
FIRST_BODY_ROW = tags.FIRST_BODY_ROW
# Rows and columns in the header: the verdict, why it is Incomplete, and the hidden count of missing inputs.
VERDICT, REASON, MISSING = (3, FIRST + 2), (3, FIRST + 4), (4, TAG)
NO_CAPACITY = "∞"

NARROW_PX, WIDE_PX = 64, 92
LINE_PT = 14.25
# The width of an average character of Calibri 10, with a little to spare.
CHARACTER_PX = 5.9

Look = Literal[
    "title", "byline", "section", "case", "label", "symbol", "unit", "note", "warning",
    "heading", "subheading", "input", "result", "key", "text", "utilisation", "verdict", "total",
    "status", "reason", "typed",
]  # fmt: skip
Words = Text | str


class TemplateError(ValueError):
    """A fault of whoever wrote the template, for which it does not build."""


@dataclass(frozen=True)
class Formula:
    """A formula over the names of ``scope``, in the notation of `moorbook.templates.name_resolution`.

    Where the condition ``when`` is false it gives empty text.
    """

    text: Words
    when: "Formula | None" = None
    scope: "Scope | None" = None


Value = float | str | bool | Text | Formula | None


def quoted(words: Words) -> Text:
    """Words as a string inside a formula."""
    both = Text("", "") + words
    return Text(*('"' + phrase.replace('"', '""') + '"' for phrase in (both.en, both.it)))


def absolute(area: Area[str], seen_from: str | None = None) -> str:
    """The address with dollar signs, and with its sheet if it is seen from another."""
    sheet = "" if seen_from in (None, area.sheet) else quote_sheet(area.sheet) + "!"
    return sheet + Reference(area).address


@dataclass(frozen=True)
class Field:
    """The cells that a name stands for: ``whole`` alone, or one for each case or table row.

    ``whole`` then covers them and the room in which they can grow. A block of columns has no ``quantity``.
    """

    whole: Area[str]
    quantity: Quantity | None = None
    cells: tuple[Area[str], ...] = ()


@dataclass
class Placed:
    """One cell, or with ``is_array`` one array formula. Any other area of several cells is merged.

    ``index`` is the case or table row that the cell belongs to. ``options`` is a range to choose from.
    """

    area: Area[str]
    value: Value
    look: Look
    quantity: Quantity | None = None
    index: int | None = None
    name: str = ""
    is_array: bool = False
    wraps: bool = False
    options: Formula | None = None


@dataclass
class Line:
    """One row of a sheet. A page may start at a row that is not ``glued`` to the one above.

    A table's first row lists those of its records in ``table_rows``.
    """

    tag: dict[str, Any] = field(default_factory=dict)
    height_pt: float = LINE_PT
    glued: bool = False
    hidden: bool = False
    cells: list[Placed] = field(default_factory=list)
    table_rows: Sequence[int] = ()
