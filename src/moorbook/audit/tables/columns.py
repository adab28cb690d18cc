"""Wind speeds that were taken from a table of return periods: from the right column, and copied right?"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from moorbook.audit.findings import Draft, brief, shown, shown_apart
from moorbook.audit.sheets import Entry, bounds
from moorbook.audit.tables.figures import Figure, Page
from moorbook.audit.tables.index import Index
from moorbook.audit.tables.layout import Series
from moorbook.text import Text, plain

_FEWEST_CASES = 4
_MOST_STARTS = 40
_MOST_LINES = 30
_PERIOD = re.compile(
    r"\b(?:t\s?_?r?|r\.?p\.?|ari|ritorno|period|[vu])\s*[=:_(]?\s*(?:di |of )?"
    r"(\d+)(?:[.,]0+)?(?![\d.,]|\s*m\b)"
    r"|(\d+)[\s-]*(?:anni|ann?[ou]|years?|yrs?|y|a)\b"
)
_SUBSCRIPT = re.compile(r"^[vut] ?_?(\d{1,4})\b")
_SAYS_PERIOD = re.compile(
    r"\bt\s?_?r\b|\br\.?p\b|ritorno|return|\banni\b|\byears?\b|\byrs?\b|\bt\s*=|\bari\b"
)

_TWIN = Text(
    "The wind speeds are the column {own} ({own_cells}), but {twin} takes {right} ({right_cells}).",
    "Le velocità del vento sono la colonna {own} ({own_cells}), ma {twin} usa {right} ({right_cells}).",
)
_STATED = Text(
    "The wind speeds are the column {own} ({own_cells}), but {twin} states the return period of {right} "
    "({right_cells}).",
    "Le velocità del vento sono la colonna {own} ({own_cells}), ma {twin} indica il tempo di ritorno di "
    "{right} ({right_cells}).",
)
_PEAK = Text(" The highest is {found} instead of {expected}.", " La massima è {found} anziché {expected}.")
_MISCOPIED = Text(
    "The wind speed is {found}, but the rest of the column is copied from {own}, where {cell} is {expected}.",
    "La velocità del vento è {found}, ma il resto della colonna è copiato da {own}, dove {cell} vale "
    "{expected}.",
)


class Start(NamedTuple):
    """Where a line of figures begins, counting only filled rows, and whether it runs down or across."""

    page: Page
    rank: int
    column: int
    is_down: bool

    def moved(self, along: int, aside: int = 0) -> "Start":
        down, across = (along, aside) if self.is_down else (aside, along)
        return self._replace(rank=self.rank + down, column=self.column + across)

    @property
    def entry(self) -> Entry | None:
        rows = self.page.filled_rows
        return self.page.at(rows[self.rank], self.column) if 0 <= self.rank < len(rows) else None


@dataclass(frozen=True)
class Source:
    """One row or column of a table of speeds, with the return period that heads it."""

    start: Start
    figures: list[Figure]
    heading: str
    years: int

    def cells(self, sheet: str) -> str:
        return bounds(figure.entry for figure in self.figures).seen_from(sheet)

    @property
    def table(self) -> tuple[object, ...]:
        page, rank, column, is_down = self.start
        return page, is_down, rank if is_down else column, len(self.figures)


def _periods_in(text: str) -> set[int]:
    words = plain(text[:400])
    return {int(a or b) for a, b in _PERIOD.findall(words)} if _SAYS_PERIOD.search(words) else set()


def stated_periods(page: Page, index: Index) -> dict[int, Entry]:
    """The return periods that a sheet gives, in its texts or as labelled figures."""
    found = {years: entry for entry, text in page.texts.items() for years in _periods_in(text)}
    for series in index.on_sheet[page.sheet.name]:
        if "return_period" in series.label.named and all(f.value % 1 == 0 for f in series.figures.values()):
            found |= {round(figure.value): figure.entry for figure in series.figures.values()}
    return found


def wind_speeds(index: Index) -> list[Series]:
    """The speeds from which loads are calculated, as they were first written."""
    return [series.restates or series for series in index.confirmed("wind_speed")]


def find_sources(index: Index, pages: list[Page]) -> dict[Series, Source]:
    speeds = [s for s in wind_speeds(index) if len({f.value for f in s.figures.values()}) >= _FEWEST_CASES]
    own = {figure for series in speeds for figure in series.figures.values()}
    by_value: dict[float, list[tuple[Page, Entry]]] = defaultdict(list)
    for page in pages if speeds else ():
        for figure in page.figures.values():
            if figure not in own and len(places := by_value[round(figure.value, 1)]) < _MOST_STARTS:
                places.append((page, figure.entry))
    sources = {}
    for series in speeds:
        figures = list(series.figures.values())
        starts = dict.fromkeys(
            Start(page, page.rank[entry.row], entry.column, is_down).moved(-at)
            for at in range(3)
            for page, entry in by_value.get(round(figures[at].value, 1), ())
            for is_down in (True, False)
        )
        lines = filter(None, (_source(start, len(figures)) for start in starts))
        alike = [(len(_differences(series, line)), line) for line in lines]
        if alike and (best := min(alike, key=lambda pair: pair[0]))[0] <= len(figures) / 4:
            sources[series] = best[1]
    return sources


def _differences(series: Series, source: Source) -> list[tuple[Figure, Figure]]:
    pairs = zip(series.figures.values(), source.figures, strict=True)
    return [(figure, like) for figure, like in pairs if not figure.tolerated.meets(like.printed)]


def _source(start: Start, count: int) -> Source | None:
    """The line of figures that begins here, if a return period heads it."""
    page = start.page
    heads = filter(None, (start.moved(-back).entry for back in (1, 2, 3)))
    head, years = next(((head, years) for head in heads if (years := _period_of(head, page))), (None, 0))
    if head is None:
        return None
    entries = (start.moved(at).entry for at in range(count))
    figures = [page.figures[entry] for entry in entries if entry and entry in page.figures]
    return (
        Source(start, figures, brief(page.texts.get(head, f"{years}")), years)
        if len(figures) == count
        else None
    )


def _period_of(head: Entry, page: Page) -> int:
    """The years in a heading such as "Tr = 50", "V50", or a bare 50 under "Return period"; otherwise 0."""
    if text := page.texts.get(head):
        years = _periods_in(text) or {int(found) for found in _SUBSCRIPT.findall(plain(text))}
        return years.pop() if len(years) == 1 else 0
    if (figure := page.figures.get(head)) is None or figure.value % 1:
        return 0
    rank = page.rank[head.row]
    near = (
        page.texts.get(e, "")
        for row in page.filled_rows[max(0, rank - 7) : rank + 1]
        for e in page.rows[row][:_MOST_LINES]
    )
    return round(figure.value) * any(_SAYS_PERIOD.search(plain(text)) for text in [figure.unit, *near])


def _sibling(source: Source, years: int) -> Source | None:
    """The line of the same table with another period. Two laws may stand side by side, each with them all."""
    onwards = 1 if years > source.years else -1
    shifts = (sign * onwards * n for sign in (1, -1) for n in range(1, _MOST_LINES))
    lines = (_source(source.start.moved(0, shift), len(source.figures)) for shift in shifts)
    return next((line for line in lines if line and line.years == years), None)


def wrong_columns(sources: dict[Series, Source], pages: dict[str, Page], index: Index) -> Iterator[Draft]:
    """Twin tables should read one column: that of most of them, or else the stronger wind."""
    readers: dict[object, list[Series]] = defaultdict(list)
    for series, source in sources.items():
        readers[source.table].append(series)
    stated = {name: stated_periods(pages[name], index) for name in {series.area.sheet for series in sources}}
    for twins in readers.values():
        votes = Counter(sources[series].start for series in twins)
        model = max(twins, key=lambda s: (votes[sources[s].start], sum(f.value for f in sources[s].figures)))
        for series in twins:
            source, usual, sheet = sources[series], sources[model], series.area.sheet
            said = stated[sheet] if source.start.page is not pages[sheet] else {}
            if len(said) == 1 and source.years not in said and (right := _sibling(source, *said)):
                yield _wrong_column(series, source, right, _STATED, said[right.years].a1)
            elif source.start != usual.start and (source.years not in said or source.years == usual.years):
                yield _wrong_column(series, source, usual, _TWIN, model.area.seen_from(sheet))
            else:
                yield from _miscopied(series, source)


def _wrong_column(series: Series, source: Source, right: Source, phrase: Text, twin: str) -> Draft:
    sheet = series.area.sheet
    values = {entry: figure.value for entry, figure in zip(series.entries, right.figures, strict=True)}
    found, expected = max(f.value for f in series.figures.values()), max(values.values())
    message = phrase.format(
        own=f'"{source.heading}"',
        own_cells=source.cells(sheet),
        twin=twin,
        right=f'"{right.heading}"',
        right_cells=right.cells(sheet),
    ) + _PEAK.format(found=shown(found, digits=4), expected=shown(expected, digits=4))
    return Draft(
        series.entries, "wrong-column", "error", message, found, expected, values, unsafe=found < expected
    )


def _miscopied(series: Series, source: Source) -> Iterator[Draft]:
    sheet = series.area.sheet
    for figure, like in _differences(series, source):
        found, expected = shown_apart(figure.value, like.value)
        cell = like.entry.area.seen_from(sheet)
        message = _MISCOPIED.format(found=found, expected=expected, own=source.cells(sheet), cell=cell)
        yield Draft(
            [figure.entry],
            "wrong-figure",
            "error",
            message,
            figure.value,
            like.value,
            {figure.entry: like.value},
            rivals=[like.entry],
        )
