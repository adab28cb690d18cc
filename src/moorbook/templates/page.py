"""A sheet being filled from the top: its rows, its names and its checks."""

import textwrap
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, NamedTuple

from moorbook.templates import grid
from moorbook.templates.chart_drawing import Chart
from moorbook.templates.grid import Field, Formula, Line, Look, Placed, Value, Words, quoted
from moorbook.templates.parts import Note, Scope
from moorbook.text import Text, localise
from moorbook.workbook.addresses import Area

if TYPE_CHECKING:
    from moorbook.templates.book import Book

_GAP_PT = 7.5
# What may stand between a heading and its table: a gap, or words.
_ASIDES = (None, "note", "hint", "warning", "more")


class CheckLine(NamedTuple):
    """A check as the summary needs it. ``cases`` names each case or record, if there are several."""

    label: Text
    utilisations: Area[str]
    verdicts: Area[str]
    cases: Area[str] | None


@dataclass(eq=False)
class Page:
    """``widths`` gives a width in pixels to any visible column, the first being 0."""

    book: "Book"
    key: str
    name: str
    title: Words
    label: Words
    last_column: int
    landscape: bool
    own_names: bool
    widths: dict[int, int]
    lines: list[Line] = field(default_factory=lambda: [Line(glued=True) for _ in range(grid.MISSING[0])])
    defined_names: list[tuple[str, Area[str]]] = field(default_factory=list)
    checks: list[CheckLine] = field(default_factory=list)
    chart_places: list[tuple[Chart, Scope, int, int, int, int]] = field(default_factory=list)

    @property
    def row(self) -> int:
        """The last row begun."""
        return len(self.lines)

    def at(self, row: int, column: int, height: int = 1, width: int = 1) -> Area[str]:
        return Area.at(self.name, row, column, height, width)

    def all_cases(self, row: int) -> Area[str]:
        """From the unit's cell, so that a column inserted before the first case counts too."""
        return Area(self.name, row, grid.UNIT, row, grid.LAST_CASE)

    def width_px(self, left: int, right: int) -> int:
        usual = {True: grid.NARROW_PX, False: grid.WIDE_PX}
        return sum(self.widths.get(c - grid.FIRST, usual[c < grid.VALUES]) for c in range(left, right + 1))

    def begin(self, role: str, glued: bool = False, **tag: Any) -> int:
        """Start a row. One that follows a heading stays on its page. A tag keeps no flag that is false."""
        follows_heading = self.lines[-1].tag.get("role") in ("section", "cases")
        if role == "table":
            above = (line.tag.get("role") for line in reversed(self.lines))
            follows_heading |= next((each for each in above if each not in _ASIDES), None) == "section"
        kept = {key: value for key, value in tag.items() if value is not False}
        self.lines.append(Line({"role": role, **kept}, glued=glued or follows_heading))
        return self.row

    def gap(self) -> None:
        if self.row >= grid.FIRST_BODY_ROW and self.lines[-1].tag.get("role") not in (None, "section"):
            self.lines.append(Line(height_pt=_GAP_PT, glued=True))

    def put(self, row: int, column: int, value: Value, look: Look, span: int = 1, **more: Any) -> None:
        """Fill a cell, and make its row tall enough for words that wrap."""
        if isinstance(value, Formula) and not value.scope:
            value = replace(value, scope=self.book.scope)
        cell = Placed(self.at(row, column, width=span), value, look, **more)
        self.lines[row - 1].cells.append(cell)
        if cell.wraps and isinstance(value, Text | str):
            self.make_room(row, len(self._wrapped(value, column, cell.area.right, look == "heading")))

    def make_room(self, row: int, lines: int) -> None:
        line = self.lines[row - 1]
        line.height_pt = max(line.height_pt, grid.LINE_PT + (lines - 1) * 12.75)

    def declare(self, name: str, cells: Field, by_case: Mapping[str, Area[str]] | None = None) -> None:
        """Make a name usable in formulas. One that starts with _ gets no defined name."""
        self.book.scope.declare(name, cells)
        if not name.startswith("_"):
            for case, area in (by_case or {"": cells.whole}).items():
                self.defined_names.append((self.book.scope.prefix + case + name, area))

    def name_block(self, name: str, first: str, last: str) -> None:
        """Name the rectangle that covers two fields."""
        fields = self.book.scope.fields
        self.declare(name, Field(fields[first].whole.joined(fields[last].whole)))

    def section(self, en: Words, it: str | None = None) -> None:
        """A heading. On a sheet that several parts share, it starts with the part's label."""
        self.gap()
        row = self.begin("section")
        self.lines[-1].height_pt = 18
        label = self.book.scope.label if self.book.scope.label != self.label else ""
        self.put(row, grid.FIRST, label + _both(en, it), "section")

    def note(self, en: Words, it: str | None = None, *, when: str | None = None, role: str = "note") -> None:
        """A paragraph. With ``when``, a condition over names, it shows only while that holds."""
        lines = self._wrapped(_both(en, it), grid.FIRST, self.last_column, small=True)
        for position, words in enumerate(lines):
            row = self.begin("more" if position else role, glued=True)
            self.lines[-1].height_pt = 12.75
            value = Formula(quoted(words), self.book.formula(when)) if when else words
            self.put(row, grid.FIRST, value, "warning" if role == "warning" else "note")

    def hint(self, en: Words, it: str | None = None) -> None:
        """A note on how to use the sheet, which a report leaves out."""
        self.note(en, it, role="hint")

    def caution(self, when: str | None, en: Words, it: str | None = None) -> None:
        """A warning in amber, such as that an input is less safe than sound practice."""
        self.note(en, it, when=when, role="warning")

    def example_note(self, name: str) -> None:
        """What the example has to say of a field, if anything."""
        note: Note | None = self.book.given(f"{name}_note")
        if note:
            role = "warning" if note.is_warning else "note"
            self.note(note.en, note.it, when=note.when or self.book.keeps_its_name, role=role)

    def message(self, name: str, when: Words, words: Text | Formula, role: str = "warning") -> None:
        """A warning of one line that has a name, and is empty text unless ``when`` holds."""
        row = self.begin(role, glued=True)
        text = words.text if isinstance(words, Formula) else quoted(words)
        self.put(row, grid.FIRST, Formula(text, self.book.formula(when)), "warning", name=name)
        self.declare(name, Field(self.at(row, grid.FIRST)))

    def charts(self, *charts: Chart, rows: int = 17, width_px: int | None = None) -> None:
        """Charts side by side. They share the sheet's width unless ``width_px`` fixes each one's."""
        self.gap()
        row = self.begin("charts")
        self.lines += [Line({"role": "more"}, glued=True) for _ in range(rows - 1)]
        each_px = width_px or self.width_px(grid.FIRST, self.last_column) // len(charts)
        height_px = int(rows * grid.LINE_PT * 4 / 3)
        for position, chart in enumerate(charts):
            self.chart_places.append((chart, self.book.scope, row, position * each_px, each_px, height_px))

    def _wrapped(
        self, text: Words, left: int, right: int, bold: bool = False, small: bool = False
    ) -> list[str]:
        character_px = grid.CHARACTER_PX * (0.88 if small else 0.98 if bold else 1)
        characters = min(int((self.width_px(left, right) - 4) / character_px), 240)
        return textwrap.wrap(localise(text, self.book.language), characters, break_on_hyphens=False)


def _both(en: Words, it: str | None) -> Words:
    return Text(str(en), it) if it else en
