"""Tables and numbers as people save and type them: any encoding, separator and decimal mark."""

import codecs
import csv
import io
import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Literal, NamedTuple

from moorbook.errors import InputError
from moorbook.text import Text

Mark = Literal[".", ","]

MOST_BYTES = 200_000_000
# The comma is last because it is also a decimal mark, and turns up in files that it does not separate.
SEPARATORS = ("\t", ";", "|", ",")
_SAMPLE_LINES = 300

# UTF-32 first: its little-endian mark begins with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_INVISIBLE = str.maketrans("", "", "\ufeff\u200b\u200e\u200f\x1a")
_DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"?[ \t]*\n', re.IGNORECASE)

_SIGNS_AND_GAPS = str.maketrans("\u2212\u2013\u00a0\u202f\u2009'\u2019", "--     ")
_NUMBER = re.compile(r"([+-]?) ?([0-9.,](?:[0-9., ]*[0-9.,])?)([eE][+-]?[0-9]+)?")
_DIGITS = {
    mark: re.compile(
        rf"([0-9]*|[1-9][0-9]{{0,2}}([ {other}])[0-9]{{3}}(?:\2[0-9]{{3}})*)(?:[{mark}]([0-9]*))?"
    )
    for mark, other in (".,", ",.")
}

_TOO_LARGE = Text(
    "{path}: larger than the limit of {megabytes} MB", "{path}: supera il limite di {megabytes} MB"
)
_UNREADABLE = Text("{path}: cannot be read ({cause})", "{path}: impossibile leggere ({cause})")
_NOT_TEXT = Text(
    "{path}: not a text file. Save it as CSV UTF-8", "{path}: non è un file di testo. Salvarlo come CSV UTF-8"
)
_OPEN_QUOTE = Text(
    "{path}, line {line}: a quotation mark is never closed",
    "{path}, riga {line}: le virgolette non vengono chiuse",
)
_AMBIGUOUS = Text(
    '"{text}" may mean {small} or {large}: write {large}, or add a zero after the last decimal',
    '"{text}" può valere {small} oppure {large}: scrivere {large}, o aggiungere uno zero dopo i decimali',
)


class Row(NamedTuple):
    """A record's row number in a spreadsheet, and its trimmed cells without the empty ones at the end."""

    line: int
    cells: list[str]


class AmbiguousNumberError(InputError):
    """A number such as ``1.250``, whose one mark may set off decimals or thousands."""

    def __init__(self, text: str, as_decimals: float, as_thousands: float) -> None:
        super().__init__(_AMBIGUOUS.format(text=text, small=as_decimals, large=round(as_thousands)))
        self.as_decimals = as_decimals
        self.as_thousands = as_thousands


def read_text(path: Path, code_page: str | None = None) -> str:
    """A text file's content, with ``\\n`` line ends. What is not Unicode is in ``code_page``, or 1252."""
    try:
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(_UNREADABLE.format(path=path, cause=error.strerror)) from error
    if len(data) > MOST_BYTES:
        raise InputError(_TOO_LARGE.format(path=path, megabytes=MOST_BYTES // 1_000_000))
    try:
        text = _decode(data, code_page).rstrip("\0")
    except UnicodeError as error:
        raise InputError(_NOT_TEXT.format(path=path)) from error
    if "\0" in text:
        raise InputError(_NOT_TEXT.format(path=path))
    return text.translate(_INVISIBLE).replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _decode(data: bytes, code_page: str | None) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    start = data[:4000]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) // 4:
        return data.decode("utf-16-be" if even > odd else "utf-16-le")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        data = data.removeprefix(codecs.BOM_UTF8)
    if code_page:
        return data.decode(code_page, errors="replace")
    # Files that were joined or added to mix encodings, and one such line must not garble the rest.
    return "".join(map(_decode_line, data.splitlines(keepends=True)))


def _decode_line(line: bytes) -> str:
    try:
        return line.decode("utf-8")
    except UnicodeDecodeError:
        return line.decode("cp1252", errors="replace")


def find_separator(text: str) -> str | None:
    """What separates the columns: one of `SEPARATORS`, or None for a single column or plain spaces."""
    if declared := _DECLARED_SEPARATOR.match(text):
        return declared[1]
    sample = [line for line in text.split("\n", _SAMPLE_LINES)[:_SAMPLE_LINES] if line.strip()]
    # Titles and notes have no separators, or stray ones; the lines with figures are the table.
    lines = [re.sub(r'"[^"]*"', "0", line).strip(" ") for line in sample]
    figures = [line for line in lines if re.search(r"(?<![^\W\d])\d", line)] or lines
    shares = {separator: sum(separator in line for line in figures) for separator in SEPARATORS}
    most = max(shares.values())
    if not most or _is_one_column(lines):
        return None
    agreeing = {
        separator: max(Counter(line.count(separator) for line in lines if separator in line).values())
        for separator in SEPARATORS
        if shares[separator] > most / 2 or (shares[separator] and len(figures) < 4)
    }
    best = max(agreeing.values())
    return next(separator for separator, count in agreeing.items() if count > best / 2)


def _is_one_column(lines: list[str]) -> bool:
    """Numbers with decimal commas, under a heading that has no separator."""
    first = next((index for index, line in enumerate(lines) if possible_numbers(line)), 0)
    heading_is_whole = first > 0 and not any(separator in lines[first - 1] for separator in SEPARATORS)
    return heading_is_whole and all(map(possible_numbers, lines[first:]))


def split_rows(text: str, separator: str | None, path: Path) -> Iterator[Row]:
    """The records that hold something. ``" "`` splits at runs of spaces; ``path`` is for messages."""
    if declared := _DECLARED_SEPARATOR.match(text):
        text = text[declared.end() :]
    if separator == " ":
        text = re.sub(r"[ \t]+", " ", text)
    # The added blank line is the last record, unless an open quotation mark has swallowed it.
    reader = csv.reader(io.StringIO(text + "\n\n"), delimiter=separator or "\0", skipinitialspace=True)
    line = 0
    cells: list[str] = []
    try:
        for line, cells in enumerate(reader, 1):
            trimmed = [cell.strip() for cell in cells]
            while trimmed and not trimmed[-1]:
                trimmed.pop()
            if trimmed:
                yield Row(line, trimmed)
    except csv.Error as error:
        raise InputError(_OPEN_QUOTE.format(path=path, line=line + 1)) from error
    if cells:
        raise InputError(_OPEN_QUOTE.format(path=path, line=line))


def read_rows(path: Path) -> tuple[list[Row], str | None]:
    """A delimited text file's rows, and its separator."""
    text = read_text(path)
    separator = find_separator(text)
    return list(split_rows(text, separator, path)), separator


def possible_numbers(text: str) -> dict[Mark, float]:
    """The number that a text is under each decimal mark that fits it. Empty if it is no number."""
    found = _NUMBER.fullmatch(text.translate(_SIGNS_AND_GAPS).strip())
    if found is None:
        return {}
    sign, body, exponent = found.groups("")
    values: dict[Mark, float] = {}
    marks: tuple[Mark, ...] = (".", ",")
    for mark in marks:
        digits = _DIGITS[mark].fullmatch(body)
        # Nobody groups thousands before an exponent.
        if digits and (digits[1] or digits[3]) and not (exponent and digits[2]):
            whole = digits[1].replace(digits[2] or " ", "")
            value = float(f"{sign}{whole or 0}.{digits[3] or 0}{exponent}")
            if math.isfinite(value):
                values[mark] = value
    return values


def small_number(text: str) -> float | None:
    """A number that is taken to be under a thousand where in doubt: the mark in 1.250 is a decimal one."""
    return min(possible_numbers(text).values(), key=abs, default=None)


def find_decimal_mark(texts: Iterable[str], separator: str | None = None) -> Mark | None:
    """The mark shown by the numbers that can be read only one way. None if they show neither, or both.

    Where the numbers say nothing, columns separated by commas imply a decimal point.
    """
    shown = {mark for values in map(possible_numbers, set(texts)) if len(values) == 1 for mark in values}
    if not shown and separator == ",":
        return "."
    return shown.pop() if len(shown) == 1 else None


def parse_number(text: str, decimal: Mark | None = None) -> float | None:
    """Read ``1,5``, ``1.234,5``, ``1 234.5`` or ``−2e3``; None if the text is no number.

    ``decimal`` settles the one doubtful form, ``1.250`` or ``1,250``, which is otherwise refused.
    """
    values = possible_numbers(text)
    if decimal is not None and decimal in values:
        return values[decimal]
    distinct = sorted(set(values.values()), key=abs)
    if len(distinct) > 1:
        raise AmbiguousNumberError(text.strip(), *distinct)
    return distinct[0] if distinct else None
