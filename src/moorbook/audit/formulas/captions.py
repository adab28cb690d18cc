"""The words that stand around a figure."""

import re
from typing import NamedTuple

from moorbook.audit.sheets import AuditedBook, Entry
from moorbook.tabular import small_number
from moorbook.workbook import tags

_MOST_TEXTS = 3
_SUMMARY = re.compile(
    r"\b(tot|somm[ae]|sum\b|subtot|max|massim|min\b|minim|medi[aeio]\b|mean|average|envelope|inviluppo)", re.I
)


class _Run(NamedTuple):
    """The texts that head some figures of one row or column, and the first of those figures."""

    texts: tuple[str, ...]
    first: Entry


def number_in(entry: Entry | None) -> float | None:
    """A cell's number, also where it is stored as text. 1.250 is read with decimals."""
    value = entry.value if entry else None
    if isinstance(value, str):
        return small_number(value)
    return value if isinstance(value, float) else None


def is_words(entry: Entry | None) -> bool:
    return entry is not None and isinstance(entry.value, str) and number_in(entry) is None


class Captions:
    def __init__(self, book: AuditedBook) -> None:
        self._book = book
        self._runs: dict[tuple[Entry, bool], _Run] = {}

    def left(self, entry: Entry) -> tuple[str, ...]:
        return self._run(entry, down=False).texts

    def above(self, entry: Entry) -> tuple[str, ...]:
        return self._run(entry, down=True).texts

    def right(self, entry: Entry) -> str:
        beside = self._book.at(entry.sheet, entry.row, entry.column + 1)
        return str(beside.value) if beside and is_words(beside) else ""

    def own(self, entry: Entry) -> tuple[str, ...]:
        """The texts that may give this figure's unit, and not that of a neighbour."""
        left, right = self.left(entry), self.right(entry)
        before = self._book.at(entry.sheet, entry.row, self.first(entry, down=False).column - len(left) - 1)
        # In "30 ° 0.52", the degrees belong to the 30.
        if number_in(before) is not None and left and len(left[0]) <= 5:
            left = left[1:]
        is_listed = any(text.endswith(("=", ":")) for text in left)
        above = () if is_listed else self.above(entry)
        return (*left[-2:], right, *above[-2:])

    def are_listed_apart(self, first: Entry, second: Entry) -> bool:
        """Whether two figures are different quantities of a list, to judge by the units after them."""
        units = {self.right(first), self.right(second)}
        are_different_units = len(units) == 2 and max(map(len, units)) <= 8
        return are_different_units and any(text.endswith("=") for text in self.left(first))

    def first(self, entry: Entry, down: bool) -> Entry:
        """The figure that begins this one's column or row, which may be a heading itself."""
        return self._run(entry, down).first

    def name(self, entry: Entry) -> str:
        texts = self.left(entry) or self.above(entry)
        return " ".join(texts).strip(" =:")

    def is_summary(self, entry: Entry, down: bool) -> bool:
        """Whether the cell ends its column (or row) under a caption such as "Total"."""
        return any(map(_SUMMARY.search, self.left(entry) if down else self.above(entry)))

    def may_be_heading(self, entry: Entry, down: bool) -> bool:
        """The first number of a line with no caption may be its caption: a year, a return period."""
        run = self._run(entry, down)
        return entry.is_typed and run.first is entry and not run.texts

    def lines_match(self, first: Entry, second: Entry, down: bool) -> bool:
        """Whether the rows (or columns) of two cells have words and figures in the same places nearby."""
        for step in (-2, -1, 1, 2):
            ours, theirs = self._book.along(first, step, not down), self._book.along(second, step, not down)
            if ours and theirs and is_words(ours) != is_words(theirs):
                return False
        return True

    def _run(self, entry: Entry, down: bool) -> _Run:
        if (entry, down) not in self._runs:
            sheet = self._book.sheets[entry.sheet]
            self._read(sheet.columns[entry.column] if down else sheet.rows[entry.row], down)
        return self._runs[entry, down]

    def _read(self, line: list[Entry], down: bool) -> None:
        texts: tuple[str, ...] = ()
        first: Entry | None = None
        last = 0
        for entry in line:
            words = is_words(entry)
            at = entry.row if down else entry.column
            new_caption = words and entry.is_typed and (first is not None or (not down and at - last > 1))
            if new_caption or (down and at - last > 2):
                texts, first = (), None
            self._runs[entry, down] = _Run(texts, first or entry)
            if not words:
                first = first or entry
            elif first is None and not tags.decode(entry.value):
                texts = (*texts, str(entry.value).strip())[-_MOST_TEXTS:]
            last = at
