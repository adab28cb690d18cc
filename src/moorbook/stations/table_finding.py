"""Finding the tables in a file: their headings, their rows, and the remarks around them."""

import dataclasses
import functools
import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from moorbook import tabular
from moorbook.errors import InputError
from moorbook.stations import grids
from moorbook.stations.dates import Texts, is_date
from moorbook.stations.grids import TextGrid
from moorbook.stations.headings import Column, fold, units_in
from moorbook.text import Text

# The headings must be within so many lines of the top, and take at most so many rows.
MOST_LINES_ABOVE = 500
_MOST_HEADING_ROWS = 4
_LONGEST_HEADING = 200

_NO_TABLE = Text(
    "{name}: no table of readings was found in the first {lines} lines",
    "{name}: nessuna tabella di misure nelle prime {lines} righe",
)
_AT_LINE = Text("{name}, line {line}: ", "{name}, riga {line}: ")


@dataclass(frozen=True)
class DataTable:
    """``rows`` are the grid's rows under the headings, notes included. ``above`` are the lines over them.

    ``shared`` are the numbers in the name of every file of the record, such as a station's code.
    """

    grid: TextGrid
    columns: list[Column]
    rows: NDArray[np.intp]
    above: list[str]
    shared: frozenset[str] = frozenset()

    def texts(self, column: Column) -> Texts:
        return np.asarray(self.grid.cells[self.rows, column.index])

    def distinct(self, column: Column) -> tuple[NDArray[np.intp], list[str]]:
        """Each row's position in the list of the column's different texts, and that list."""
        codes, texts = pd.factorize(self.texts(column))
        return codes, [text.strip() for text in texts]

    def sample(self, column: Column) -> list[str]:
        """Some filled cells from all along the column."""
        spread = self.rows[:: 1 + len(self.rows) // 97]
        cells = self.grid.cells[np.union1d(self.rows[:20], spread), column.index]
        return [text.strip() for text in cells if text.strip()]

    def only(self, chosen: NDArray[np.bool_]) -> "DataTable":
        return dataclasses.replace(self, rows=self.rows[chosen])

    def line(self, position: int) -> str:
        return _joined(self.grid.cells[self.rows[position]])

    def at(self, position: int) -> Text:
        """The start of a message about one of the rows."""
        return _AT_LINE.format(name=self.grid.name, line=int(self.rows[position]) + 1)

    def named(self, wanted: str, among: Sequence[Column] | None = None) -> list[Column]:
        """The columns with this heading or number or, failing that, with these words in their heading."""
        columns, folded = self.columns if among is None else among, fold(wanted)
        exact = [column for column in columns if fold(column.name) == folded]
        if exact:
            return exact
        if folded.isdecimal():
            return [column for column in columns if column.index + 1 == int(folded)]
        return [column for column in columns if re.search(rf"\b{re.escape(folded)}(?!\w)", fold(column.text))]


def read_tables(path: Path) -> list[DataTable]:
    tables: list[DataTable] = []
    is_workbook = grids.is_workbook(path)
    for grid in grids.sheet_grids(path) if is_workbook else grids.text_grids(path):
        tables += _tables(grid)
        if tables and not is_workbook:
            break
    if not tables:
        raise InputError(_NO_TABLE.format(name=path, lines=MOST_LINES_ABOVE))
    return tables


@functools.lru_cache(maxsize=4096)
def is_figure(text: str) -> bool:
    return bool(tabular.possible_numbers(text)) or is_date(text)


def as_heading(text: str, index: int = 0) -> Column:
    return Column(index, text[:_LONGEST_HEADING])


def is_headings(cells: Sequence[str] | Texts) -> bool:
    return _width(cells) > 1 and not any(map(is_figure, cells))


def heads_wind_readings(cells: Sequence[str] | Texts) -> bool:
    return _merit(cells)[0] == 2


def _tables(grid: TextGrid) -> Iterator[DataTable]:
    """One table for each time that the row of headings comes again, as it does in joined files."""
    cells = grid.cells
    first = _heading_row(cells)
    if first is None:
        yield from _without_headings(grid)
        return
    columns = [Column(index, name) for index, name in enumerate(cells[first]) if name.strip()]
    key = next((column for column in columns if column.names_time), columns[0])
    again = first + np.flatnonzero(cells[first:, key.index] == key.name)
    starts = [int(row) for row in again if is_headings(cells[row])]
    if not starts:
        return
    top = 0
    for start, following in zip(starts, [*starts[1:], len(cells)], strict=True):
        body, end = start + 1, following
        while body < min(following, start + _MOST_HEADING_ROWS) and not any(map(is_figure, cells[body])):
            body += 1
        while body < following < len(cells) and end > body and not is_figure(cells[end - 1, key.index]):
            end -= 1
        # Words that span several columns, such as "Wind" over "Speed", leave the date's column blank.
        has_upper = start > top and not cells[start - 1, key.index].strip() and any(cells[start - 1])
        has_upper = has_upper and not any(map(is_figure, cells[start - 1])) and not cells[start - 1, 0]
        upper = start - 1 if has_upper else start
        above = [line for line in map(_joined, cells[top:upper]) if line]
        names = _stacked(cells[upper:body])
        while not names[-1]:
            names.pop()
        headed = [_column(index, name, above) for index, name in enumerate(names)]
        yield DataTable(grid, headed, np.arange(body, end), above)
        top = end


def _stacked(headings: Texts) -> list[str]:
    """Each column's rows joined. A merged cell, as "Wind" over "mean" and "max", is saved only once."""
    rows = headings[[any(row) for row in headings]]
    for upper, lower in itertools.pairwise(rows):
        for right in range(1, len(upper)):
            over, beside, under = map(as_heading, (upper[right - 1], lower[right - 1], lower[right]))
            is_shared = not upper[right].strip() and beside.is_qualifier and under.is_qualifier
            if is_shared and not (under.kind == "direction" and units_in(over.name)):
                upper[right] = over.name
    return [_joined(parts) for parts in rows.T]


def _heading_row(cells: Texts) -> int | None:
    """The first row of words that is over figures and names wind; failing that, the one over most figures."""
    words: list[int] = []
    current, figures = None, 0
    best, most = None, 0
    for row, texts in enumerate(cells[:MOST_LINES_ABOVE]):
        if not any(map(is_figure, texts)):
            if any(text.strip() for text in texts):
                words.append(row)
            continue
        candidates = [above for above in words[-_MOST_HEADING_ROWS:] if _width(cells[above]) > 1]
        if words and _width(texts) > 1:
            current, figures = max(candidates, key=lambda r: _merit(cells[r]), default=None), 0
            if current is not None and _is_of_wind(cells[current:row], texts):
                return current
            words = []
        figures += 1
        if figures > most:
            best, most = current, figures
    # A year with no readings is exported as headings alone.
    alone = next((row for row in reversed(words) if heads_wind_readings(cells[row])), None)
    return best if alone is None or most > _MOST_HEADING_ROWS else alone


def _merit(texts: Sequence[str] | Texts) -> tuple[int, int]:
    """How many of time and wind the row names, and its width."""
    columns = [as_heading(text) for text in texts if text.strip()]
    names_time = any(column.names_time for column in columns)
    return names_time + any(column.may_hold_wind for column in columns), len(columns)


def _is_of_wind(headings: Texts, first_figures: Texts) -> bool:
    """Whether these are the headings of readings, and not of a line of facts about the station."""
    columns = [as_heading(_joined(parts)) for parts in headings.T]
    cells = zip(columns, first_figures, strict=True)
    dated = any(is_date(cell) or (column.names_time and is_figure(cell)) for column, cell in cells)
    starts_with_label = first_figures[0].rstrip().endswith(":") or Column(0, first_figures[0]).names_a_stamp
    return dated and not starts_with_label and any(column.may_hold_wind for column in columns)


def _without_headings(grid: TextGrid) -> Iterator[DataTable]:
    top = grid.cells[:MOST_LINES_ABOVE]
    start = next((row for row, texts in enumerate(top) if sum(map(is_figure, texts)) > 1), None)
    if start is not None:
        columns = [Column(index, "") for index in range(top.shape[1])]
        yield DataTable(grid, columns, np.arange(start, len(grid.cells)), list(map(_joined, top[:start])))


def _column(index: int, name: str, above: Sequence[str]) -> Column:
    name = name[:_LONGEST_HEADING].lstrip("# ")
    explains = re.compile(rf"[# ]*{re.escape(name)} *(?:[:=]|- )[ :=-]*(.+)", re.IGNORECASE)
    legend = next((found[1] for found in map(explains.match, above) if found and name), "")
    # "Vento: stazione di Genova" is a title; a legend explains a short code or gives a unit.
    return Column(index, name, legend[:_LONGEST_HEADING] if len(name) < 5 or units_in(legend) else "")


def _width(texts: Sequence[str] | Texts) -> int:
    return sum(bool(text.strip()) for text in texts)


def _joined(texts: Sequence[str] | Texts) -> str:
    return " ".join(" ".join(texts).split())
