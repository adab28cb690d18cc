"""What a review reports."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from moorbook.audit.sheets import Entry, bounds
from moorbook.functions.cells import Cell, CellError
from moorbook.text import Text, decimal_mark, with_unit
from moorbook.workbook.addresses import Area

Severity = Literal["error", "warning", "note"]
SEVERITIES: dict[Severity, Text] = {
    "error": Text("Error", "Errore"),
    "warning": Text("Warning", "Avviso"),
    "note": Text("Note", "Nota"),
}
Shown = float | str | bool | None


@dataclass(frozen=True)
class ChangedResult:
    """A result that moves once a finding is corrected."""

    sheet: str
    cell: str
    label: str
    before: Shown
    after: Shown
    unit: str = ""


@dataclass(frozen=True)
class ChangedVerdict:
    """A check whose outcome turns once a finding is corrected. ``passes`` is the new outcome."""

    sheet: str
    cell: str
    passes: bool
    message: Text


@dataclass(frozen=True)
class Effects:
    """What a correction does. ``unsafe`` says whether the slip flatters the design, if that is known."""

    results: tuple[ChangedResult, ...] = ()
    verdicts: tuple[ChangedVerdict, ...] = ()
    unsafe: bool | None = None


@dataclass(frozen=True)
class Finding:
    """One thing to look at. ``cell`` is a cell or a range, as A1."""

    sheet: str
    cell: str
    rule: str
    severity: Severity
    message: Text
    found: Shown = None
    expected: Shown = None
    unsafe: bool | None = None
    changed_verdicts: tuple[ChangedVerdict, ...] = ()
    changed_results: tuple[ChangedResult, ...] = ()

    def __str__(self) -> str:
        return f"{SEVERITIES[self.severity]} {self.sheet}!{self.cell} [{self.rule}]: {self.message}"


@dataclass(eq=False)
class Draft:
    """A finding while the rules still compare notes on it.

    ``values`` and ``formulas`` are what the cells should hold. ``explains`` lists other cells that
    look wrong for this same reason, and ``rivals`` those that may be the wrong ones instead.
    """

    entries: Sequence[Entry]
    rule: str
    severity: Severity
    message: Text
    found: Cell = None
    expected: Cell = None
    values: dict[Entry, float] = field(default_factory=dict)
    formulas: dict[Entry, str] = field(default_factory=dict)
    explains: Sequence[Entry] = ()
    rivals: Sequence[Entry] = ()
    unsafe: bool | None = None

    @property
    def area(self) -> Area[str]:
        return bounds(self.entries)

    def finding(self, effects: Effects) -> Finding:
        area = self.area
        return Finding(
            area.sheet,
            area.address,
            self.rule,
            self.severity,
            self.message,
            reported(self.found),
            reported(self.expected),
            self.unsafe if effects.unsafe is None else effects.unsafe,
            effects.verdicts,
            effects.results,
        )


def reported(value: Cell) -> Shown:
    return str(value) if isinstance(value, CellError) else value


def shown(value: Cell, unit: str = "", digits: int = 3) -> Text:
    """A value for a message, with at least ``digits`` significant figures."""
    if isinstance(value, float) and math.isfinite(value):
        size = abs(value)
        if size == 0 or 1e-5 < size < 1e12:
            decimals = max(0, digits - 1 - math.floor(math.log10(size))) if size else 0
            number = f"{value:.{decimals}f}"
            number = number.rstrip("0").rstrip(".") if decimals else number
        else:
            number = f"{value:.{digits}g}"
        return Text(with_unit(number, unit), with_unit(decimal_mark(number, "it"), unit))
    return Text.of(f'"{brief(value)}"' if isinstance(value, str) else str(value))


def shown_apart(first: Cell, second: Cell, unit: str = "", digits: int = 4) -> tuple[Text, Text]:
    """Two values with enough digits to tell them apart."""
    for enough in range(digits, 15):
        if shown(first, "", enough) != shown(second, "", enough):
            return shown(first, unit, enough), shown(second, unit, enough)
    return shown(first, unit, digits), shown(second, unit, digits)


def brief(text: str, most: int = 80) -> str:
    """A user's text on one line, cut short, with nothing that a terminal would obey."""
    line = " ".join(printable(text[: 2 * most]).split())
    return line if len(line) <= most else line[: most - 1] + "…"


def printable(text: str) -> str:
    return "".join(c if c.isprintable() or c == "\n" else " " for c in text)
