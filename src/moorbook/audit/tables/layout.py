"""Finding the labelled rows and columns of figures on a sheet, wherever they stand."""

import dataclasses
import itertools
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal

from moorbook.audit.sheets import AuditedSheet, Entry, bounds
from moorbook.audit.tables.figures import Figure, Page, stated_figure
from moorbook.audit.tables.labels import Label, Match, read_label
from moorbook.functions.units import NO_UNIT, NUMBER, Dimension, Unit, units_spelt
from moorbook.workbook.addresses import Area

Way = Literal["row", "column"]

_MOST_PIECES = 4
# Across this many empty columns a row has ended.
_WIDEST_GAP = 4


@dataclass(eq=False)
class Series:
    """The figures under one label, one a case, keyed by their column (in a row) or their row.

    ``head`` is the cells of the label. ``summary_of`` is the series of which this is the printed maximum.
    """

    label: Label
    way: Way
    figures: dict[int, Figure]
    head: list[Entry]
    summary_of: "Series | None" = None
    restates: "Series | None" = None
    block: int = 0
    table: int = 0
    is_mapped: bool = False
    area: Area[str] = field(init=False)
    alignments: "dict[Series, dict[int, int] | None]" = field(default_factory=dict, repr=False)

    def __post_init__(self) -> None:
        self.measure()

    def measure(self) -> None:
        self.area = bounds(figure.entry for figure in self.figures.values())

    @property
    def line(self) -> int:
        return self.area.top if self.way == "row" else self.area.left

    @property
    def place(self) -> tuple[int, int]:
        """Where a reader comes to it."""
        return self.area.top, self.area.left

    @property
    def is_typed(self) -> bool:
        return next(iter(self.figures.values())).entry.is_typed

    def units_for(self, dimension: Dimension) -> tuple[Unit, ...]:
        """The units of that dimension in which the figures may be."""
        if next(iter(self.figures.values())).unit == "-":
            return (NO_UNIT,) if dimension == NUMBER else ()
        units = self.label.units_for(dimension)
        if dimension == NUMBER and not self.label.units and abs(next(iter(self.figures.values())).value) < 3:
            return (NO_UNIT,)
        return units

    @property
    def entries(self) -> list[Entry]:
        return [figure.entry for figure in self.figures.values()]


@dataclass
class Layout:
    """``series`` are in reading order."""

    page: Page
    series: list[Series]

    @property
    def sheet(self) -> AuditedSheet:
        return self.page.sheet


def find_series(page: Page) -> Layout:
    rows = [series for line in page.rows.values() for series in _in_row(line, page)]
    _inherit_labels(rows)
    columns = [series for line in page.columns.values() for series in _in_column(line, page)]
    tables = [_trim(table, page) for table in _column_tables(columns, page)]
    chosen = _choose_ways(rows, [table for table in tables if table], page)
    heads = {entry for series in chosen for entry in series.head}
    for entry, text in page.texts.items():
        if entry not in heads and (stated := stated_figure(entry, text, page.mark)):
            name, figure = stated
            chosen.append(Series(read_label((name,), figure.unit), "row", {entry.column: figure}, [entry]))
    return Layout(page, sorted(chosen, key=lambda series: series.place))


def _label(head: list[Entry], page: Page, unit_after: str) -> Label:
    """The best reading of the nearest texts. Outer ones may be the heading of a whole group."""
    pieces = tuple(
        page.texts[e]
        for e in head
        if not ("=" in page.texts[e] and stated_figure(e, page.texts[e], page.mark))
    )
    readings = [read_label(pieces[start:], unit_after) for start in range(len(pieces) or 1)]
    worded = [readings[0], *(label for label in readings[1:] if label.concepts or len(label.wording) > 1)]
    return max(worded, key=lambda label: label.strength)


def _in_row(line: list[Entry], page: Page) -> Iterator[Series]:
    """Each run of figures with the texts before it, and its unit or description after it."""
    groups: list[tuple[list[Entry], list[Figure]]] = [([], [])]
    last = 0
    for entry in line:
        head, figures = groups[-1]
        figure = page.figures.get(entry)
        if figures and (entry in page.texts or (figure and entry.column - last > _WIDEST_GAP)):
            groups.append(([], []))
        if figure:
            groups[-1][1].append(figure)
        elif entry in page.texts:
            groups[-1][0].append(entry)
        last = entry.column
    previous: Series | None = None
    previous_unit = ""
    for (head, figures), (after, more) in zip(groups, [*groups[1:], ([], [])], strict=True):
        if not figures:
            continue
        unit = figures[0].unit
        beside = after and after[0].column - figures[-1].entry.column <= (1 if more else _WIDEST_GAP)
        text = page.texts[after[0]] if beside else ""
        # It may instead lead the next figure: as its symbol, or as its unit where this one has its own.
        leads_on = more and (text.endswith("=") or (len(after) == 1 and _label(head, page, "").units))
        if units_spelt(text) and not leads_on:
            unit = page.texts[after.pop(0)]
        label = _label(head[-_MOST_PIECES:], page, unit)
        if after and not more and not label.wording:
            described = _label([*after[:2], *head[-_MOST_PIECES:]], page, unit)
            label = max(label, described, key=lambda reading: reading.strength)
        cases = {figure.entry.column: figure for figure in figures}
        if previous and not head and unit and unit == previous_unit:
            previous.figures.update(cases)
            previous.measure()
        elif head or unit or not label.is_bare:
            previous, previous_unit = Series(label, "row", cases, head[-_MOST_PIECES:]), unit
            yield previous


def _in_column(line: list[tuple[int, Entry]], page: Page) -> Iterator[Series]:
    head: list[Entry] = []
    figures: list[Figure] = []
    last = 0
    for row, entry in [*line, (0, None)]:
        if entry is None or entry in page.texts:
            unit = page.texts[entry] if entry and figures and page.rank[row] - last == 1 else ""
            unit = unit if units_spelt(unit) and len(figures) == 1 else ""
            if figures and head:
                # A text alone on its row is a title, unless there is nothing else.
                head = [e for e in head[-_MOST_PIECES:] if len(page.rows[e.row]) > 1] or head[-1:]
                label = _label(head, page, unit or figures[0].unit)
                yield Series(label, "column", {figure.entry.row: figure for figure in figures}, head)
            if figures or (entry and page.rank[row] - last > 2):
                head, figures = [], []
            if entry and not unit:
                # The label or the unit of a row above is no part of this heading.
                if head and any(page.figure_at(head[-1].row, head[-1].column + n) for n in (-2, -1, 1, 2, 3)):
                    head = []
                head.append(entry)
        elif entry in page.figures:
            if not figures and page.rank[row] - last > 3:
                head = []
            figures.append(page.figures[entry])
        last = page.rank.get(row, 0)


def _inherit_labels(neighbours: list[Series]) -> None:
    """A figure with a unit and no label restates the one before it: 5.9 kN, then 0.6 t."""
    for before, series in itertools.pairwise(neighbours):
        label, earlier = series.label, before.label
        units = label.units or label.possible_units
        same_kind = {u.dimension for u in units} & {u.dimension for u in earlier.units} - {NUMBER}
        is_next = series.line == before.line or (
            series.line - before.line < 4 and series.figures.keys() & before.figures.keys()
        )
        if not is_next or not same_kind or units == earlier.units:
            continue
        if not label.wording and (not label.text or units_spelt(label.text)):
            series.label = dataclasses.replace(earlier, units=units, limit=None)
            series.restates = before
        elif (label.wording, label.symbols) == (earlier.wording, earlier.symbols) and not label.is_bare:
            series.restates = before


def _column_tables(columns: list[Series], page: Page) -> list[list[Series]]:
    """Neighbouring columns whose headings end on the same row, or nearly."""
    tables: list[list[Series]] = []
    open_tables: dict[int, list[Series]] = {}
    for series in sorted(columns, key=lambda series: series.line):
        rank = page.rank[series.area.top]
        near = (open_tables.get(rank + shift) for shift in (0, -1, 1, -2, 2))
        table = next((t for t in near if t and _adjoin(t[-1], series, page)), None)
        if table is None:
            tables.append(table := [])
        table.append(series)
        open_tables[rank] = table
    return tables


def _adjoin(left: Series, right: Series, page: Page) -> bool:
    between = range(left.line + 1, right.line)
    level = abs(page.rank[left.head[-1].row] - page.rank[right.head[-1].row]) <= 1
    filled = all((right.area.top, column) in page.sheet.entries for column in between)
    return level and left.line < right.line and len(between) < _WIDEST_GAP and filled


def _trim(table: list[Series], page: Page) -> list[Series]:
    """End the columns where the table ends, and set a row of maxima apart."""
    filled: dict[int, list[Series]] = defaultdict(list)
    for series in table:
        for row in series.figures:
            filled[row].append(series)
    body: list[int] = []
    summaries: list[Series] = []
    misses = 0
    for row in sorted(filled):
        name = _row_name(row, filled[row][0].line, page)
        misses += page.rank[row] - page.rank[body[-1]] > misses + 2 if body else 0
        if len(body) > 1 and (summary := _summary(name)):
            if summary == "greatest":
                summaries += [
                    Series(s.label, "column", {row: s.figures[row]}, s.head, s) for s in filled[row]
                ]
            break
        if body and (name.endswith("=") or misses > 2):
            break
        if not body or 2 * len(filled[row]) > len(filled[body[0]]):
            body.append(row)
            misses = 0
        else:
            misses += 1
    kept: dict[Series, Series] = {}
    for series in table:
        if figures := {row: series.figures[row] for row in body if row in series.figures}:
            kept[series] = Series(series.label, "column", figures, series.head)
    _inherit_labels(list(kept.values()))
    for maximum in summaries:
        maximum.summary_of = kept.get(maximum.summary_of) if maximum.summary_of else None
    return [*kept.values(), *(maximum for maximum in summaries if maximum.summary_of)]


def _row_name(row: int, column: int, page: Page) -> str:
    texts = (page.texts.get(entry) for entry in reversed(page.rows[row]) if entry.column < column)
    return next((text.strip() for text in texts if text and not units_spelt(text)), "")


def _choose_ways(rows: list[Series], tables: list[list[Series]], page: Page) -> list[Series]:
    """Where figures have a label both beside and above them, trust the way that names more quantities."""
    row_of = {entry: series for series in rows for entry in series.entries}
    chosen: list[Series] = []
    taken: set[Entry] = set()
    for table in tables:
        entries = [entry for series in table if not series.summary_of for entry in series.entries]
        rivals = {row_of[entry] for entry in entries if entry in row_of}
        if _strength(table) > _strength(rivals) or not rivals:
            chosen += table
            taken.update(entry for series in table for entry in series.entries)
    for series in rows:
        if figures := {case: f for case, f in series.figures.items() if f.entry not in taken}:
            series.figures = figures
            series.measure()
            chosen += [series, *_row_maximum(series)]
    return chosen


def _row_maximum(series: Series) -> list[Series]:
    """Set apart a last figure that stands under a heading such as "Max" or "Total"."""
    case = max(series.figures)
    if len(series.figures) < 3 or not (summary := _summary(series.figures[case].heading)):
        return []
    figure = series.figures.pop(case)
    series.measure()
    return [Series(series.label, "row", {case: figure}, series.head, series)] if summary == "greatest" else []


def _strength(group: Iterable[Series]) -> tuple[bool, float]:
    """Labels with units of several kinds are surely quantities; then the more that are named, the better."""
    labels = {series.label.named or series.label.key: series.label for series in group}.values()
    kinds = {label.units[0].dimension for label in labels if label.units}
    worth = 0.0
    for label in labels:
        is_plain = label.strength == Match.WORDS and not label.vague
        worth += (9 if is_plain else 1 + 3 * bool(label.units)) * label.is_recognised
        worth += bool(label.units) + 0.1 * bool(label.wording)
    return len(kinds) > 1, worth


def _summary(heading: str) -> str:
    """Gives "greatest" or "total" for the heading of a row or column that sums up the others."""
    label = read_label((heading,))
    is_plain = not label.vague and label.concepts <= {
        "greatest",
        "total",
        "context",
        "force",
        "design",
        "tension",
    }
    return next((word for word in ("greatest", "total") if word in label.concepts and is_plain), "")
