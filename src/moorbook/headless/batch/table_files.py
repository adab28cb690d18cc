"""Inputs that arrive in a file, and how a table is fitted to a workbook's ranges."""

import os
import re
from collections.abc import Callable, Iterable, Mapping, Sequence, Set
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from moorbook import tabular
from moorbook.errors import InputError
from moorbook.functions.cells import Cell, CellError, Grid
from moorbook.headless import Calculation, calculate
from moorbook.headless.batch.range_headings import are_own_headings, refuse_misplaced
from moorbook.headless.inputs import plain_value
from moorbook.headless.typed_values import Doubtful, typed
from moorbook.tabular import Mark
from moorbook.text import Text
from moorbook.workbook.addresses import a1, parse_area

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
OTHER_SPREADSHEETS = (".xls", ".xlsb", ".ods")

# A template's table has its labels, symbols and units above it.
_HEADING_ROWS = 3
_EVERY_SHEET = "*!"

_EMPTY = Text("{path}: holds no table", "{path}: non contiene alcuna tabella")
_NO_NUMBERS = Text("{path}: holds no number", "{path}: non contiene numeri")
_OLD_FORMAT = Text("{path}: save it as .xlsx or CSV", "{path}: salvarlo come .xlsx o CSV")
_HOLDS_ERROR = Text("{path}: {cell} holds the error {error}", "{path}: {cell} contiene l'errore {error}")
_NO_FIT = Text(
    "{path} has {rows} rows and {columns} columns of values; {names} takes up to {height} rows of {width}",
    "{path} ha {rows} righe e {columns} colonne di valori; {names} accetta fino a {height} righe da {width}",
)
_GAP = Text(
    "{path}: an empty column stands among the values. Head it to keep its place, or delete it",
    "{path}: tra i valori c'è una colonna vuota. Darle un'intestazione perché tenga il posto, o eliminarla",
)
_HEADING_OR_VALUES = Text(
    '{path}, row {line}: "{text}" is not a number. If this row is a heading, begin each cell with a word',
    '{path}, riga {line}: "{text}" non è un numero. In un\'intestazione, iniziare ogni cella con una parola',
)
_OTHER_ORDER = Text(
    '{path}: the column headed "{text}" would go to {name}, not {meant}. List the names in the file\'s order',
    '{path}: la colonna "{text}" andrebbe in {name}, non in {meant}. Elencare i nomi nell\'ordine del file',
)
_OTHER_HEADING = Text(
    '{path}: the column headed "{text}" would go under the heading {number} of {name}. Add empty, headed '
    "columns for those that it lacks",
    '{path}: la colonna "{text}" finirebbe sotto l\'intestazione {number} di {name}. Aggiungere le '
    "colonne mancanti, vuote e con intestazione",
)


def with_mark(text: str, decimal: Mark | None) -> Cell:
    """Settle a number such as ``1.250`` if the decimal mark is known. The rest is read when it is set."""
    value = typed(text, decimal)
    return value if isinstance(value, float) and isinstance(typed(text), Doubtful) else text


def as_written(cell: object) -> str:
    return "" if cell is None else f"{cell:.15g}" if isinstance(cell, float) else str(cell).strip()


def is_among(name: str, given: Set[str]) -> bool:
    """Whether a defined name is one of those given, which are in lower case and may lack their sheet."""
    word = name.casefold().rpartition("!")[2]
    return not given.isdisjoint((name.casefold(), word, _EVERY_SHEET + word))


class Record(NamedTuple):
    """One row of a file. ``texts`` are its cells as written, for headings and labels."""

    line: int
    cells: list[Cell]
    texts: list[str]


@dataclass(frozen=True)
class TableFile:
    """The rows that hold something, all equally long, of a text file or of a workbook's first sheet."""

    path: Path
    records: list[Record]

    @classmethod
    def read(cls, path: Path, decimal: Mark | None = None) -> "TableFile":
        rows, separator = _read(path)
        if not rows:
            raise InputError(_EMPTY.format(path=path))
        words = (cell for row in rows.values() for cell in row.values() if isinstance(cell, str))
        decimal = decimal or tabular.find_decimal_mark(words, separator)
        filled = {column for row in rows.values() for column in row}
        # One empty column stands for each gap.
        columns = sorted(filled | {column + 1 for column in filled})[:-1]

        def value(line: int, column: int) -> Cell:
            cell = rows[line].get(column)
            if isinstance(cell, CellError):
                raise InputError(_HOLDS_ERROR.format(path=path, cell=a1(line, column), error=cell))
            return with_mark(cell, decimal) if isinstance(cell, str) else cell

        records = [
            Record(line, [value(line, c) for c in columns], [as_written(row.get(c)) for c in columns])
            for line, row in sorted(rows.items())
        ]
        return cls(path, records)

    def fitted(self, names: Sequence[str], book: Calculation) -> dict[str, Grid]:
        """The values under the title and the heading, dealt from the left to each range in turn."""
        start, end = self._extent()
        if start + 1 < end and are_own_headings(book, names, self.records[start].texts):
            start += 1
        body = self.records[start:end]
        heading = self.records[start - 1] if start else Record(0, [], [""] * len(body[0].cells))
        columns = [c for c in range(len(heading.texts)) if any(row.texts[c] for row in body)]
        present = {name: book.stored(name) for name in names}
        height, width = min(map(len, present.values())), sum(len(grid[0]) for grid in present.values())
        if width == 1:
            columns = [c for c in columns if heading.texts[c].casefold() == names[0].casefold()] or columns
        elif len(columns) < width:
            columns = self._with_empty_columns(columns, heading)
        is_list = len(names) == 1 and 1 in (height, width) and 1 in (len(body), len(columns))
        fits = (
            len(body) * len(columns) <= height * width
            if is_list
            else len(body) <= height and len(columns) <= width
        )
        if not fits or len(columns) <= width - len(present[names[-1]][0]):
            sizes = {"rows": len(body), "columns": len(columns), "height": height, "width": width}
            raise InputError(_NO_FIT.format(path=self.path, names=",".join(names), **sizes))
        self._refuse_mistyped_first_row(heading, columns)
        if _has_number(row for grid in present.values() for row in grid) and not _has_number(
            row.cells for row in body
        ):
            raise InputError(_NO_NUMBERS.format(path=self.path))
        grids = {}
        for name, grid in present.items():
            count = len(columns) if is_list else len(grid[0])
            own, columns = columns[:count], columns[count:]
            self._refuse_other_order([heading.texts[c] for c in own], name, names)
            self._refuse_other_headings([heading.texts[c] for c in own], name, book)
            refuse_misplaced(book, name, [heading.texts[c] for c in own])
            grids[name] = [[row.cells[c] for c in own] for row in body]
        return grids

    def _with_empty_columns(self, filled: list[int], heading: Record) -> list[int]:
        """An empty column keeps its place, or those after it would move under other headings."""
        if not all(heading.texts[c] for c in range(filled[0], filled[-1]) if c not in filled):
            raise InputError(_GAP.format(path=self.path))
        return [c for c in range(filled[-1] + 1) if c in filled or heading.texts[c]]

    def _extent(self) -> tuple[int, int]:
        """From the first row with no word in the columns of numbers, to the last before any notes."""
        end = len(self.records)
        while end > 1 and _is_note(self.records[end - 1]):
            end -= 1
        records = self.records[:end]
        numeric = [
            index
            for index, column in enumerate(zip(*(row.cells for row in records), strict=True))
            if _is_number(column[-1]) or sum(map(_is_number, column)) > len(column) / 2
        ]
        for index, row in enumerate(records):
            cells = [row.cells[c] for c in numeric if row.cells[c] is not None]
            if cells and all(map(_is_number, cells)):
                return index, end
        return 0, len(self.records)

    def _refuse_mistyped_first_row(self, heading: Record, columns: list[int]) -> None:
        """A first row with a slip in it, such as ``2O.5``, must not be dropped as a heading."""
        texts = [heading.texts[c] for c in columns if heading.texts[c]]
        words = [text for text in texts if not _is_number(text)]
        if words and (_is_number(texts[0]) or all(text[0].isdigit() and " " not in text for text in texts)):
            raise InputError(_HEADING_OR_VALUES.format(path=self.path, line=heading.line, text=words[0]))

    def _refuse_other_order(self, texts: Sequence[str], name: str, names: Sequence[str]) -> None:
        """A column headed "Direzione" is meant for the range with "dir" in its name."""
        for text in texts:
            meant = [
                each for each in names if text[2:] and f"_{text[:3]}".casefold() in f"_{each}".casefold()
            ]
            if meant and name not in meant:
                raise InputError(_OTHER_ORDER.format(path=self.path, text=text, name=name, meant=meant[0]))

    def _refuse_other_headings(self, texts: Sequence[str], name: str, book: Calculation) -> None:
        """Speeds headed 100 years must not land in the column that the workbook heads 50."""
        places = (place for key, place in book.defined_names.items() if is_among(key, {name.casefold()}))
        sheet, address = next(places, ("", ""))
        if (area := parse_area(0, address)) is None:
            return
        cells = book.cells(sheet)
        for column, text in enumerate(texts, area.left):
            above = (cells.get((area.top - up, column)) for up in range(1, _HEADING_ROWS + 1))
            number = next((cell for cell in above if isinstance(cell, float)), None)
            given = [float(digits.replace(",", ".")) for digits in re.findall(r"\d+(?:[.,]\d+)?", text)]
            if number is not None and given and number not in given:
                raise InputError(_OTHER_HEADING.format(path=self.path, text=text, number=number, name=name))


class Headed(NamedTuple):
    """A DataFrame, in a form that a worker can read without pandas."""

    headings: list[str]
    rows: list[list[Any]]


def as_inputs(given: Mapping[str, Any] | None) -> dict[str, Any]:
    """A Python caller's inputs in plain values, with each path read as a table."""
    inputs: dict[str, Any] = {}
    for name, value in (given or {}).items():
        if isinstance(value, os.PathLike):
            inputs[name] = TableFile.read(Path(value))
        elif hasattr(value, "columns"):
            inputs[name] = Headed([str(heading) for heading in value.columns], plain_value(value))
        else:
            inputs[name] = plain_value(value)
    return inputs


def spell_out(inputs: Mapping[str, Any], book: Callable[[], Calculation]) -> dict[str, Any]:
    """The inputs as `calculate` takes them.

    Each `TableFile`, whose key may list several ranges, becomes rows; ``*!name`` becomes each sheet's name.
    """
    spelt: dict[str, Any] = {}
    for key, value in inputs.items():
        if key.startswith(_EVERY_SHEET):
            found = [name for name in book().defined_names if is_among(name, {key.casefold()})]
            # What is given for one sheet stands, wherever it comes.
            spelt = dict.fromkeys(found or [key.removeprefix(_EVERY_SHEET)], value) | spelt
        else:
            spelt[key] = value
    fitted: dict[str, Any] = {}
    for key, value in spelt.items():
        if isinstance(value, TableFile):
            # A comma before a "!" may belong to a sheet's name.
            names = [key] if key.count("!") == 1 and "," not in key.partition("!")[2] else key.split(",")
            fitted |= value.fitted([name.strip() for name in names], book())
        elif isinstance(value, Headed):
            refuse_misplaced(book(), key, value.headings)
            fitted[key] = value.rows
        else:
            fitted[key] = value
    return fitted


def _read(path: Path) -> tuple[dict[int, dict[int, Cell]], str | None]:
    if path.suffix.lower() in OTHER_SPREADSHEETS:
        raise InputError(_OLD_FORMAT.format(path=path))
    if path.suffix.lower() not in WORKBOOK_SUFFIXES:
        lines, separator = tabular.read_rows(path)
        return {
            line: {c: text for c, text in enumerate(cells, 1) if text} for line, cells in lines
        }, separator
    # Calculated, not just read: a formula with no stored result must not pass for a blank.
    book = calculate(path)
    rows: dict[int, dict[int, Cell]] = {}
    for sheet in book.sheets:
        for (row, column), cell in book.cells(sheet).items():
            if as_written(cell):
                rows.setdefault(row, {})[column] = cell
        if rows:
            break
    return rows, None


def _is_note(row: Record) -> bool:
    """A lone phrase, such as "Source: the 2020 study"."""
    texts = list(filter(None, row.texts))
    return len(texts) == 1 and " " in texts[0] and not texts[0][0].isdigit()


def _has_number(rows: Iterable[Iterable[Cell]]) -> bool:
    return any(_is_number(cell) for row in rows for cell in row)


def _is_number(cell: Cell) -> bool:
    return isinstance(typed(cell) if isinstance(cell, str) else cell, float | Doubtful)
