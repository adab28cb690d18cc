"""A text file, or each sheet of a workbook, as a grid of texts."""

import datetime
import io
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from moorbook import tabular
from moorbook.errors import InputError
from moorbook.stations import east_asian
from moorbook.stations.dates import Texts
from moorbook.text import Text
from moorbook.workbook.addresses import Area
from moorbook.workbook.older_formats import UnreadableError, sheet_rows

MOST_CELLS = 60_000_000
MOST_COLUMNS = 1000
SPACES = " "
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# A heading may hold a few line breaks. More lines than this inside quotes are swallowed readings.
_MOST_QUOTED_LINES = 20

_TOO_LARGE = Text(
    "{name}: {rows} rows of {columns} columns is over the limit of {most} columns and {millions} million "
    "cells. Export fewer columns, or one file a year",
    "{name}: {rows} righe di {columns} colonne superano il limite di {most} colonne e {millions} milioni di "
    "celle. Esportare meno colonne, o un file per anno",
)
_OPEN_QUOTE = Text(
    "{name}: a quotation mark is not closed on its own line",
    "{name}: alcune virgolette non vengono chiuse sulla loro riga",
)
_NOT_A_WORKBOOK = Text(
    "{name}: neither text nor a workbook that can be read. If it is an archive, unpack it first",
    "{name}: non è un testo né una cartella di lavoro leggibile. Se è un archivio, estrarne prima i file",
)


class TextGrid(NamedTuple):
    """Row r of ``cells`` is line r + 1. ``separator`` is None for a sheet."""

    name: str
    cells: Texts
    separator: str | None


def is_workbook(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return file.read(4) in _WORKBOOKS
    except OSError:
        return False


def sheet_grids(path: Path) -> Iterator[TextGrid]:
    def check(area: Area[str]) -> None:
        _must_fit(f"{path} [{area.sheet}]", area.bottom, area.right)

    try:
        for sheet, area, rows in sheet_rows(path.read_bytes(), check):
            if rows:
                cells = np.full((area.bottom, area.right), "", dtype=object)
                cells[area.top - 1 :, area.left - 1 :] = [list(map(_as_text, row)) for row in rows]
                yield TextGrid(f"{path} [{sheet.name}]", cells, None)
    except UnreadableError as error:
        raise InputError(_NOT_A_WORKBOOK.format(name=path)) from error


def text_grids(path: Path) -> Iterator[TextGrid]:
    """The ways to split a text file, the likeliest first: its commas may all be decimal marks."""
    text = tabular.read_text(path, east_asian.code_page(path))
    separator = tabular.find_separator(text)
    if separator is None and text.startswith('"'):
        # Excel saves a file that it did not split into columns with each whole line in quotes.
        text = re.sub(r'(?m)^"(.*)"$', lambda line: line[1].replace('""', '"'), text)
        separator = tabular.find_separator(text)
    if separator:
        yield _split(str(path), text, separator)
    yield _split(str(path), re.sub(r"(?m)^[# \t]+|[ \t]+$|[ \t]+(?=[(\[])", "", text), SPACES)


def _split(name: str, text: str, separator: str) -> TextGrid:
    if separator == SPACES:
        text = re.sub(r"[ \t]+", SPACES, text)
    lines = text.split("\n")
    width = 1 + max([line.count(separator) for line in lines])
    _must_fit(name, len(lines), width)
    try:
        frame = pd.read_csv(
            io.StringIO(separator * width + "\n" + text),
            sep=separator,
            header=None,
            dtype=object,
            na_filter=False,
            skip_blank_lines=False,
            skipinitialspace=separator != SPACES,
            low_memory=len(lines) * width > 5_000_000,
            names=range(width + 1),
        )
    except pd.errors.ParserError as error:
        raise InputError(_OPEN_QUOTE.format(name=name)) from error
    if len(lines) - len(frame) > _MOST_QUOTED_LINES:
        raise InputError(_OPEN_QUOTE.format(name=name))
    return TextGrid(name, frame.to_numpy()[1:, :width], separator)


def _must_fit(name: str, rows: int, columns: int) -> None:
    if columns > MOST_COLUMNS or rows * columns > MOST_CELLS:
        limits = {"most": MOST_COLUMNS, "millions": MOST_CELLS // 1_000_000}
        raise InputError(_TOO_LARGE.format(name=name, rows=rows, columns=columns, **limits))


def _as_text(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, datetime.timedelta):
        minutes = round(value.total_seconds() / 60)
        return f"{minutes // 60}:{minutes % 60:02}"
    if isinstance(value, datetime.datetime):
        # A date made by adding 1/24 in Excel falls a little short of the hour.
        return (value + datetime.timedelta(seconds=30)).isoformat(" ", "minutes")
    return str(value)
