"""A sheet's cells sorted into figures, verdicts and texts. A figure knows how much its rounding hides."""

import bisect
import functools
import itertools
import math
import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from decimal import Decimal

from moorbook.audit.formulas.graph import Graph
from moorbook.audit.sheets import AuditedSheet, Entry
from moorbook.audit.tables.intervals import Interval
from moorbook.audit.verdict_words import ANSWERS, is_pass
from moorbook.functions.units import FORCE, units_spelt
from moorbook.tabular import Mark, possible_numbers
from moorbook.text import plain

# Offices round their constants too: 9.8 for 9.81, 3.14 for π.
SLACK = 0.0025
_WIDEST_MERGE = 64
_MOST_STEPS = 5
_MOST_SOURCES = 60

_QUANTITY = r"([-+−–]?\s?\d[\d.,'’\s]*?(?:[eE][-+]?\d+)?)\s*([^\d\s.,].{0,11})?"
_FIGURE = re.compile(r"[=≈~]?\s*" + _QUANTITY)
_STATED = re.compile(r"([^=]*\S)\s*(?:=(?:.*=)?|:)\s*" + _QUANTITY + r"[.;]?")
_NOTHING = re.compile(r"[-–—_=/:.\s]*|n\.?[/ ]?[ad]\.?", re.IGNORECASE)
_QUESTION = re.compile(r"verifi|check|esito|\bok\b|\bpass|result|status|adequate|\?|[≥≤<>]")


@dataclass(eq=False)
class Figure:
    """``half`` is half a unit of its last digit. ``is_plain`` marks a whole number with no format.

    ``heading`` is the nearest text above it. Only a formula has a ``graph``.
    """

    entry: Entry
    value: float
    half: float
    unit: str = ""
    is_plain: bool = False
    heading: str = ""
    graph: Graph | None = None

    @property
    def printed(self) -> Interval:
        return Interval.around(self.value, self.half)

    @functools.cached_property
    def tolerated(self) -> Interval:
        """The results of which this figure is no slip: rounded, cut short, or from rounder constants."""
        size = abs(self.value)
        half = self.half
        if half == 0.5 and size >= 100 and size % 10 == 0:
            half = max(half, min(50 if size % 100 == 0 else 5, 0.006 * size))
        cut = self.value + math.copysign(min(2 * self.half, 0.02 * size), self.value)
        return Interval.holding(self.value - half - 1e-9, self.value + half + 1e-9, cut).widened(SLACK)

    @property
    def digits(self) -> int:
        """Its significant digits, without trailing zeros."""
        return len(Decimal(f"{self.value:.12g}").normalize().as_tuple().digits)

    @property
    def is_round(self) -> bool:
        """Whether it looks chosen rather than calculated: 0.55, 1.8, 12, 250, 1500."""
        size = abs(self.value)
        step = 0.05 if size < 2 else 0.5 if size < 20 else 5 if size < 1000 else 500
        return self.entry.is_typed and (size < 2 or self.digits < 3) and round(size / step, 9) % 1 == 0

    @functools.cached_property
    def sources(self) -> frozenset[Entry]:
        """The cells that its formula reads."""
        return self._upstream(1)

    @functools.cached_property
    def ancestors(self) -> frozenset[Entry]:
        """The cells that it depends on, as far back as a table's steps go."""
        return self._upstream(_MOST_STEPS)

    def _upstream(self, steps: int) -> frozenset[Entry]:
        found: dict[Entry, None] = {}
        last = [self.entry]
        for _ in range(steps if self.graph else 0):
            reached = (e for entry in last if self.graph for e in self.graph.precedents(entry))
            last = [entry for entry in itertools.islice(reached, _MOST_SOURCES) if entry not in found]
            found |= dict.fromkeys(last)
        return frozenset(found)

    @property
    def is_ours(self) -> bool:
        """Whether one of our own functions calculated it."""
        return "MOOR_" in ((self.entry.array_head or self.entry).formula or "").upper()


@dataclass(eq=False)
class Page:
    """``rank`` numbers the filled rows. In ``columns``, a merged heading stands over each of its columns."""

    sheet: AuditedSheet
    mark: Mark
    figures: dict[Entry, Figure] = field(default_factory=dict)
    texts: dict[Entry, str] = field(default_factory=dict)
    verdicts: dict[Entry, bool] = field(default_factory=dict)
    rows: dict[int, list[Entry]] = field(default_factory=dict)
    rank: dict[int, int] = field(default_factory=dict)
    columns: dict[int, list[tuple[int, Entry]]] = field(default_factory=dict)
    above: dict[Entry, Entry] = field(default_factory=dict)

    @functools.cached_property
    def filled_rows(self) -> list[int]:
        return list(self.rows)

    def heading(self, entry: Entry) -> str:
        """The nearest text above a cell."""
        return self.texts[self.above[entry]] if entry in self.above else ""

    def at(self, row: int, column: int) -> Entry | None:
        return self.sheet.entries.get((row, column))

    def left_of(self, entry: Entry, columns: int) -> list[Entry]:
        """The cells of its row within some columns before it."""
        line = self.rows[entry.row]
        start, end = (
            bisect.bisect_left(line, entry.column - n, key=lambda e: e.column) for n in (columns, 0)
        )
        return line[start:end]

    def figure_at(self, row: int, column: int) -> Figure | None:
        entry = self.at(row, column)
        return self.figures.get(entry) if entry else None


def decimal_mark(sheet: AuditedSheet) -> Mark | None:
    """The mark of most of the numbers that are typed as text."""
    found = (_FIGURE.fullmatch(e.value.strip()) for e in sheet.entries.values() if isinstance(e.value, str))
    marks = Counter(
        mark for match in found if match and len(ways := possible_numbers(match[1])) == 1 for mark in ways
    )
    return marks.most_common(1)[0][0] if marks else None


def read_page(sheet: AuditedSheet, mark: Mark, graph: Graph | None = None) -> Page:
    page = Page(sheet, mark)
    formats_hold = _formats_hold(sheet)
    for row, line in sheet.rows.items():
        for entry in line:
            if isinstance(entry.value, float) and math.isfinite(entry.value):
                page.figures[entry] = _number(entry, entry.value, formats_hold)
                page.figures[entry].graph = None if entry.is_typed else graph
            # A hidden first column holds tags for a program, not labels.
            elif isinstance(entry.value, str | bool) and not (
                entry.column == 1 and 1 in sheet.source.hidden_columns
            ):
                _sort_text(entry, " ".join(str(entry.value).split()), page)
        if kept := [e for e in line if e in page.figures or e in page.texts or e in page.verdicts]:
            page.rank[row] = len(page.rows)
            page.rows[row] = kept
    _find_answers(page)
    _gather_columns(page)
    return page


def _sort_text(entry: Entry, text: str, page: Page) -> None:
    if _NOTHING.fullmatch(text):
        return
    match = _FIGURE.fullmatch(text) if len(text) < 40 else None
    if match and (figure := _typed(entry, match[1], match[2] or "", page.mark)):
        page.figures[entry] = figure
    elif len(text) < 40 and (passes := is_pass(text)) is not None:
        page.verdicts[entry] = passes
    else:
        page.texts[entry] = text


def _gather_columns(page: Page) -> None:
    spans = {(a.top, a.left): min(a.right, a.left + _WIDEST_MERGE) for a in page.sheet.source.merged}
    columns = defaultdict(list)
    last_text: dict[int, Entry] = {}
    for row, line in page.rows.items():
        for entry in line:
            if entry.column in last_text:
                page.above[entry] = last_text[entry.column]
                if entry in page.figures:
                    page.figures[entry].heading = page.heading(entry)
            right = spans.get((row, entry.column), entry.column) if entry in page.texts else entry.column
            for column in range(entry.column, right + 1):
                columns[column].append((row, entry))
                if entry in page.texts:
                    last_text[column] = entry
    page.columns = dict(sorted(columns.items()))


def _find_answers(page: Page) -> None:
    """A bare yes or no is a verdict only beside or under a question: "No" is also a symbol."""
    # For how many more cells each column's question stands: a unit or a limit may come under it.
    asked_above: dict[int, int] = {}
    for line in page.rows.values():
        asked = False
        for entry, following in zip(line, [*line[1:], None], strict=True):
            words = plain(str(entry.value)) if entry not in page.figures else ""
            answer = ANSWERS.get(words.strip(" .!"))
            if answer is None:
                is_question = entry in page.verdicts or bool(_QUESTION.search(words))
                stands = max(0, asked_above.get(entry.column, 0) - 1) if words else 0
                asked_above[entry.column] = 2 if is_question else stands
                asked |= is_question
            elif (asked or asked_above.get(entry.column)) and not _is_symbol(entry, following, page):
                page.verdicts[entry] = answer
                del page.texts[entry]


def _is_symbol(entry: Entry, following: Entry | None, page: Page) -> bool:
    """Whether a unit follows it, or a figure where no figure comes before it."""
    near = (page.texts.get(other, "") for other in (following, page.at(entry.row + 1, entry.column)) if other)
    is_label = following in page.figures and not page.figure_at(entry.row, entry.column - 1)
    return is_label or any(unit.dimension == FORCE for text in near for unit in units_spelt(text))


def _typed(entry: Entry, number: str, unit: str, mark: Mark) -> Figure | None:
    ways = possible_numbers(number)
    if not ways or (unit and not units_spelt(unit)):
        return None
    mark = mark if mark in ways else next(iter(ways))
    body, _, exponent = number.strip().lower().partition("e")
    decimals = len(body.partition(mark)[2])
    half = float(f"0.5e{int(exponent or 0) - decimals}")
    return Figure(entry, ways[mark], half, unit, not decimals) if math.isfinite(half) else None


def stated_figure(entry: Entry, text: str, mark: Mark) -> tuple[str, Figure] | None:
    """The name and the figure in a text such as "Wind speed V = 25 m/s"."""
    match = _STATED.fullmatch(text) if len(text) < 200 and ("=" in text or ":" in text) else None
    figure = _typed(entry, match[2], (match[3] or "").rstrip(".;"), mark) if match else None
    return (match[1], figure) if match and figure else None


def _decimals(value: float) -> int:
    return max(0, -int(Decimal(f"{value:.12g}").normalize().as_tuple().exponent))


@functools.lru_cache(1024)
def _shown_decimals(number_format: str) -> int | None:
    code = re.sub(r'"[^"]*"|\[[^\]]*\]|\\.', "", number_format).split(";")[0]
    match = re.search(r"0(?:\.(0*))?", code)
    return len(match[1] or "") + 2 * ("%" in code) if match and "E" not in code.upper() else None


def _formats_hold(sheet: AuditedSheet) -> bool:
    """Whether the formats give the printed digits. One format laid over all that was pasted does not."""
    pairs = [
        (_decimals(entry.value), shown)
        for entry in sheet.entries.values()
        if isinstance(entry.value, float) and math.isfinite(entry.value) and entry.is_typed
        if (shown := _shown_decimals(entry.number_format))
    ]
    return len({shown for _, shown in pairs}) > 1 or sum(own >= shown for own, shown in pairs) > 0.6 * len(
        pairs
    )


def _number(entry: Entry, value: float, formats_hold: bool) -> Figure:
    # A percentage format shows a fraction, whatever the label says.
    unit = "-" if "%" in entry.number_format else ""
    if not entry.is_typed and not re.search(
        r"ROUND|TRUNC|CEILING|FLOOR|INT\(", entry.formula or "", re.IGNORECASE
    ):
        return Figure(entry, value, 0.0, unit)
    shown = _shown_decimals(entry.number_format)
    decimals = max(_decimals(value), (shown or 0) if formats_hold else min(shown or 0, 1))
    step = 10.0**-decimals
    is_cut = not entry.is_typed and not re.search(r"\bROUND\(", entry.formula or "", re.IGNORECASE)
    return Figure(entry, value, step if is_cut else step / 2, unit, shown is None and not decimals)
