"""Dates and clock times as people spell them.

A record has a few spellings and very many dates, so each spelling is matched once, and the digits of all
the dates that share it are then read by position.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from moorbook.engineering.guards import Floats

Texts = NDArray[np.object_]

DAY_S = 86400
_LONGEST = 48
_EXCEL_EPOCH_DAYS = 25569
_ZEROS = str.maketrans("123456789", "000000000")
_MONTHS = (
    "january gennaio enero janeiro janvier januar",
    "february febbraio febrero fevereiro février fevrier februar",
    "march marzo março marco mars märz mrz",
    "april aprile abril avril",
    "may maggio mayo maio mai",
    "june giugno junio junho juin juni",
    "july luglio julio julho juillet juli",
    "august agosto août aout",
    "september settembre septiembre setembro septembre",
    "october ottobre octubre outubro octobre oktober",
    "november novembre noviembre novembro",
    "december dicembre diciembre dezembro décembre decembre dezember",
)


def _month_numbers() -> dict[str, int]:
    """By name, whole or cut to three or four letters. "jui" may be juin or juillet."""
    numbers: dict[str, int] = {}
    for number, names in enumerate(_MONTHS, 1):
        for name in names.split():
            numbers |= {name[:3]: number, name[:4]: number, name: number}
    del numbers["jui"]
    return numbers


MONTH_NUMBERS = _month_numbers()
_MONTH = "(?:de )?(?P<month>" + "|".join(MONTH_NUMBERS) + r")\.?(?: de)?"
_WEEKDAY = r"(?:[^\W\d]{2,10}\.?,? +)??"
_GAP = r"[-/. ] *"
_DAY = r"0{1,2}"
_ORDINAL = r"(?:st|nd|rd|th|°)?"
_YEAR = r"(?:0000|00)"
_CLOCK = (
    r"(?P<hour>0{1,2})(?:[:.h]?(?P<minute>00)(?:[:.]?(?P<second>00)(?:[.,]0+)?)?)?(?![0])"
    r" *(?P<half>[ap](?:\.?m\.?|$))? *(?:z|utc|uhr|mes?z|[a-z]{1,3}t)? *(?:[-+]0{1,2}:?(?:00)?)?"
)
_THEN_CLOCK = rf"(?:(?:t|[ ,_:;-]+(?:at |ore |alle |h ?)?){_CLOCK})?"
# a, b and c are day, month and year in an order that only the whole column can tell.
_SPELLINGS = [
    re.compile(rf" *'?{_WEEKDAY}{date} *")
    for date in (
        rf"(?P<year>0000){_GAP}(?P<month>{_DAY}){_GAP}(?P<day>{_DAY}){_THEN_CLOCK}",
        rf"(?P<a>{_DAY}){_GAP}(?P<b>{_DAY}){_GAP}(?P<year>0000){_THEN_CLOCK}",
        rf"(?P<a>{_DAY})[-/.](?P<b>{_DAY})[-/.](?P<c>00){_THEN_CLOCK}",
        rf"(?P<day>{_DAY}){_ORDINAL}[-/. ]*{_MONTH}[-/., ]*(?P<year>{_YEAR})(?!:){_THEN_CLOCK}",
        rf"{_MONTH}{_GAP}(?P<day>{_DAY}){_ORDINAL}[-/., ]+(?P<year>{_YEAR})(?!:){_THEN_CLOCK}",
        rf"(?P<year>0000){_GAP}{_MONTH}{_GAP}(?P<day>{_DAY}){_THEN_CLOCK}",
        rf"(?=0+:){_CLOCK} (?P<a>{_DAY})[-/.](?P<b>{_DAY})[-/.](?P<year>0000)",
        rf"(?P<year>0000)[年년] *(?P<month>{_DAY})[月월] *(?P<day>{_DAY})[日일] *(?:{_CLOCK}[時时시]?)?",
        rf"(?P<packed>0{{8}})(?:[t _]?{_CLOCK})?",
        rf"(?P<year>0000)[-/](?P<month>{_DAY})",
        r"(?P<year>0000)(?P<month>00)",
        rf"(?P<month>{_DAY})[-/](?P<year>0000)",
        rf"{_MONTH}{_GAP}(?P<year>0000)",
        rf"(?P<a>{_DAY})[-/](?P<b>{_DAY}){_THEN_CLOCK}",
        rf"(?P<day>{_DAY})[-/. ]*{_MONTH}{_THEN_CLOCK}",
    )
]
_CLOCK_ALONE = re.compile(
    r"(?:1899-12-3[01][ t])?(\d{1,2})(?:[:.,h](\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)?)? *(?:([ap])(?:\.?m\.?)?)?"
    r" *(?:z|utc|gmt|ce?s?t|h)? *(?:[-+] *\d\d?(?:[:.]?\d\d)?)?"
)
_HALF_DAYS = {"a": 0, "p": 12}
_FIELDS = ("year", "month", "day", "a", "b", "c", "packed", "hour", "minute", "second")


class DateParts(NamedTuple):
    """The numbers in each date. NaN is a number that the spelling does not have."""

    matched: NDArray[np.bool_]
    fields: dict[str, Floats]
    seconds: Floats


def is_date(text: str) -> bool:
    """Whether a cell can only be a date, which a bare number cannot be."""
    if len(text) > _LONGEST:
        return False
    shape = " ".join(text.lower().split()).translate(_ZEROS)
    return "0" in shape and not shape.isdigit() and _spelling(shape) is not None


def date_parts(texts: Sequence[str]) -> DateParts:
    joined = "\0".join(texts)
    if not joined.isascii() or max(map(len, texts)) > _LONGEST or "\t" in joined or "\n" in joined:
        texts = [_cleaned(text) for text in texts]
        joined = "\0".join(texts)
    codes, distinct = pd.factorize(np.array(joined.lower().translate(_ZEROS).split("\0"), dtype=object))
    fields = {name: np.full(len(texts), np.nan) for name in _FIELDS}
    matched = np.zeros(len(texts), dtype=bool)
    digits = np.array(texts, dtype=str).view(np.uint32).reshape(len(texts), -1)
    for code, shape in enumerate(distinct):
        if (match := _spelling(shape)) is None:
            continue
        rows = np.flatnonzero(codes == code)
        matched[rows] = True
        for name, found in match.groupdict().items():
            if found is None or name == "half":
                continue
            if found in MONTH_NUMBERS:
                fields[name][rows] = MONTH_NUMBERS[found]
            else:
                block = digits[rows, slice(*match.span(name))] - ord("0")
                fields[name][rows] = block @ 10 ** np.arange(len(found))[::-1]
        if half := match.groupdict().get("half"):
            fields["hour"][rows] = fields["hour"][rows] % 12 + _HALF_DAYS[half[0]]
    hour, minute, second = (np.nan_to_num(fields.pop(name)) for name in ("hour", "minute", "second"))
    return DateParts(matched, fields, _seconds(hour, minute, second))


def serial_seconds(numbers: Floats) -> Floats | None:
    """Seconds since 1970, where a column of plain numbers is Excel's serial dates or Unix time."""
    if np.isnan(numbers).all():
        return None
    middle = np.nanmedian(numbers)
    if 10_000 < middle < 80_000:
        # Serial dates are often saved with five decimals, which is to about a second.
        return np.round((numbers - _EXCEL_EPOCH_DAYS) * DAY_S / 60) * 60
    # From 1.9e9 up, ten digits are a year, month, day and hour.
    if 1e8 < middle < 1.9e9:
        return numbers
    return numbers / 1000 if 3e11 < middle < 1.9e12 else None


def clock_seconds(texts: Sequence[str]) -> Floats:
    """Seconds from midnight of "13", "13:30", "1330", "1.30 pm", "24:00" or Excel's fraction of a day."""
    words = [re.sub(r" *(?:utc|gmt|z|uhr)$", "", " ".join(text.lower().split())) for text in texts]
    numbers = plain_numbers(words)
    known = numbers[~np.isnan(numbers)]
    if known.size > 2 and known.max() <= 1 and not any(":" in word for word in words):
        return np.round(numbers * DAY_S / 60) * 60
    if (known >= 100).sum() > known.size / 2 and (known == known.round()).all():
        packed = numbers * (1 if known.max() > 2400 else 100)
        return _seconds(packed // 10000, packed // 100 % 100, packed % 100)
    parts = np.full((len(words), 3), np.nan)
    for row, word in enumerate(words):
        if match := _CLOCK_ALONE.fullmatch(word):
            hour, minute, second = (int(part or 0) for part in match.groups()[:3])
            if half := match[4]:
                hour = hour % 12 + _HALF_DAYS[half]
            parts[row] = hour, minute, second
        elif word.endswith(("1900-01-01", "1900-01-01 00:00", "01/01/1900 00:00", "01/01/1900 00:00:00")):
            parts[row] = 24, 0, 0  # Excel shows 24:00 as its first day.
        else:
            parts[row] = numbers[row], 0, 0
    return _seconds(*parts.T)


def plain_numbers(texts: Sequence[str] | Texts) -> Floats:
    """Each text as a number with either decimal mark, or NaN."""
    dotted = np.array([text.replace(",", ".") for text in texts], dtype=object)
    numbers = np.asarray(pd.to_numeric(dotted, errors="coerce"), dtype=float)
    return np.where(np.isfinite(numbers), numbers, np.nan)


def epoch_seconds(year: Floats, month: Floats, day: Floats) -> Floats:
    """Midnight of each date in seconds since 1970, or NaN where there is no such date."""
    valid = (year >= 1800) & (year <= 2200) & (month >= 1) & (month <= 12) & (day >= 1)
    valid &= (year == year.round()) & (month == month.round()) & (day == day.round())
    months = np.where(valid, (year - 1970) * 12 + month - 1, 0).astype("int64").astype("datetime64[M]")
    starts = months, months + np.timedelta64(1, "M")
    first, following = (start.astype("datetime64[D]").astype(float) for start in starts)
    return np.where(valid & (first + day <= following), (first + day - 1) * DAY_S, np.nan)


def _seconds(hour: Floats, minute: Floats, second: Floats) -> Floats:
    seconds = 3600 * hour + 60 * minute + second
    return np.where((hour >= 0) & (minute < 60) & (second <= 60) & (seconds < DAY_S + 3600), seconds, np.nan)


def _spelling(shape: str) -> re.Match[str] | None:
    return next(filter(None, (spelling.fullmatch(shape) for spelling in _SPELLINGS)), None)


def _cleaned(text: str) -> str:
    single_spaced = " ".join(text.split())
    return single_spaced if len(single_spaced) <= _LONGEST and len(text.lower()) == len(text) else ""
