"""The time of each row of a table, from one column or several."""

import re
from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from moorbook.engineering.guards import Floats
from moorbook.errors import InputError
from moorbook.stations import dates, implied_dates
from moorbook.stations.dates import DAY_S, MONTH_NUMBERS
from moorbook.stations.headings import Column, fold
from moorbook.stations.options import DATE_ORDERS, ChoiceNeededError, Options
from moorbook.stations.table_finding import DataTable
from moorbook.text import Text

_CLOCK = re.compile(r"\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?", re.IGNORECASE)
# Two-digit years up to this one are of the present century.
_PIVOT = 49

_NO_TIME = Text(
    "{name}: no column was recognised as the date or the year",
    "{name}: nessuna colonna è stata riconosciuta come data o anno",
)
_NO_SUCH = Text(
    '{name}: "{wanted}" must name one column', '{name}: "{wanted}" deve indicare una sola colonna'
)
_WHICH_ORDER = Text(
    'the dates, such as "{date}", can be read with day, month and year in more than one order',
    'le date, come "{date}", si possono leggere con giorno, mese e anno in più di un ordine',
)
_FROM = Text("Time: {columns}", "Tempo: {columns}")
_ORDER = Text(", in the order {order}", ", nell'ordine {order}")
_YEAR_OUTSIDE = Text(", with the year from outside the table", ", con l'anno preso fuori dalla tabella")


class Times(NamedTuple):
    """Seconds since 1970 as the clock showed them, or NaN. ``order`` is the order of dates such as 01/02."""

    seconds: Floats
    columns: list[Column]
    order: str | None
    description: Text


def read_times(table: DataTable, options: Options) -> Times:
    roles = _roles(table, options)
    order, dated = None, True
    if "date" in roles:
        seconds, order, dated = _from_dates(table, roles["date"], options)
    else:
        seconds, dated = _from_parts(table, roles, options), "year" in roles
    if "hour" in roles:
        codes, texts = table.distinct(roles["hour"])
        seconds = seconds // DAY_S * DAY_S + dates.clock_seconds(texts)[codes]
    if "minute" in roles:
        seconds = seconds // 3600 * 3600 + 60 * _numbers(table, roles["minute"])
    if not dated:
        seconds = implied_dates.across_new_year(seconds, table, implied_dates.year_outside(table, options))
    names = ", ".join(f'"{column.label}"' for column in roles.values())
    description = _FROM.format(columns=names) + (_ORDER.format(order=order) if order else "")
    return Times(seconds, list(roles.values()), order, description + ("." if dated else _YEAR_OUTSIDE + "."))


def _roles(table: DataTable, options: Options) -> dict[str, Column]:
    """Which column holds the date, or each of its parts, and which the hour and the minute."""
    given = []
    for wanted in options.time_columns:
        found = table.named(wanted)
        if len(found) != 1:
            raise InputError(_NO_SUCH.format(name=table.grid.name, wanted=wanted), "time_columns")
        given += found
    columns = given or table.columns
    parts: dict[str, Column] = {}
    for column in columns:
        # A second "mm" is the minute, and only if it follows the hour: otherwise it is rain.
        after_hour = "hour" in parts and column.index == parts["hour"].index + 1
        part = "minute" if after_hour and fold(column.name).startswith("mm") else column.time_part
        # In a daily table an hour that follows a maximum is the time of that maximum.
        of_extreme = part == "hour" and not given and table.columns[max(column.index - 1, 0)].is_extreme
        if part and (part != "minute" or after_hour) and not of_extreme and table.sample(column):
            parts.setdefault(part, column)
    stamps = [column for column in columns if _holds_dates(table, column, bool(given))]
    for stamp in stamps:
        if _has_clock(table, stamp):
            return {"date": stamp}
    if not stamps:
        if given and not set(given) <= set(parts.values()):
            by_day = len(given) > 1 and (_numbers(table, given[1]) > 31).any()
            within_year = ["day of year"] if by_day else ["month", "day"]
            return dict(zip(("year", *within_year, "hour", "minute"), given, strict=False))
        if not parts.keys() & {"year", "month", "day", "day of year"}:
            raise ChoiceNeededError(_NO_TIME.format(name=table.grid.name), "time_columns")
        return parts
    stamp = stamps[0]
    roles = {"date": stamp} | {part: parts[part] for part in ("year", "hour", "minute") if part in parts}
    if roles.get("hour", stamp) == stamp:
        roles.pop("hour", None)
        beside = [c for c in columns if c != stamp and (given or c.index == stamp.index + 1)]
        if beside and (given or (not beside[0].names_wind and _mostly(table, beside[0], _CLOCK.fullmatch))):
            roles["hour"] = beside[0]
    return roles


def _mostly(table: DataTable, column: Column, test: Callable[[str], object]) -> bool:
    sample = table.sample(column)
    return sum(bool(test(text)) for text in sample) > len(sample) / 2


def _holds_dates(table: DataTable, column: Column, given: bool) -> bool:
    if column.kind and not given:
        return False
    if column.names_a_stamp or given:
        return _mostly(table, column, lambda text: dates.is_date(text) or re.match(r"\d{5}", text))
    return not re.search("max|min|raff|gust", column.words) and _mostly(table, column, dates.is_date)


def _has_clock(table: DataTable, column: Column) -> bool:
    """Whether the dates carry different times of day, and not just midnight."""
    sample = table.sample(column)
    serial = dates.serial_seconds(dates.plain_numbers(sample))
    seconds = dates.date_parts(sample).seconds if serial is None else serial % DAY_S
    return np.unique(seconds[~np.isnan(seconds)]).size > 1


def _from_dates(table: DataTable, column: Column, options: Options) -> tuple[Floats, str | None, bool]:
    codes, texts = table.distinct(column)
    if dates.serial_seconds(dates.plain_numbers(table.sample(column))) is not None:
        serial = dates.serial_seconds(dates.plain_numbers(texts))
        assert serial is not None
        return serial[codes], None, True
    parts = dates.date_parts(texts)
    fields = {name: values[codes] for name, values in parts.fields.items()}
    matched, clock = parts.matched[codes], parts.seconds[codes]
    dated = not all(np.isnan(fields[name]).all() for name in ("year", "c", "packed"))
    if not dated:
        in_column = next((c for c in table.columns if c.time_part == "year"), None)
        years = _numbers(table, in_column) if in_column else implied_dates.year_outside(table, options)
        fields["year"], dated = np.where(matched, years, np.nan), in_column is not None
    if np.isnan(fields["a"]).all() and np.isnan(fields["packed"]).all():
        return _carried_down(_midnights(fields, "dmy") + clock, codes, texts), None, dated
    orders = [options.date_order] if options.date_order else DATE_ORDERS
    readings = {order: _midnights(fields, order) for order in orders}
    if not np.isnan(fields["packed"]).all() and np.isnan(_midnights(fields, "ymd")[matched]).mean() < 0.01:
        readings = {"ymd": _midnights(fields, "ymd")}
    order = _best_order(readings, table, texts, codes)
    return _carried_down(readings[order] + clock, codes, texts), order, dated


def _midnights(fields: Mapping[str, Floats], order: str) -> Floats:
    year, month, day, a, b, c, packed = (fields[n] for n in ("year", "month", "day", "a", "b", "c", "packed"))
    if not np.isnan(packed).all():
        cuts = (10_000, 100, 100) if order == "ymd" else (1_000_000, 10_000, 10_000)
        a = np.where(np.isnan(packed), a, packed // cuts[0])
        b = np.where(np.isnan(packed), b, packed // cuts[1] % 100)
        c = np.where(np.isnan(packed), c, packed % cuts[2])
    open_order = ~np.isnan(a)
    last = np.where(np.isnan(c), year, c)
    arranged = {"dmy": (last, b, a), "mdy": (last, a, b), "ymd": (a, b, c)}[order]
    fixed = (year, month, np.where(np.isnan(day), 1, day))
    year, month, day = (np.where(open_order, *pair) for pair in zip(arranged, fixed, strict=True))
    return dates.epoch_seconds(_with_century(year), month, day)


def _best_order(readings: Mapping[str, Floats], table: DataTable, texts: list[str], codes: np.ndarray) -> str:
    """The order in which most dates exist or, among equals, the only one in which the days run on."""
    failures = {order: int(np.isnan(midnights).sum()) for order, midnights in readings.items()}
    possible = [order for order in readings if failures[order] == min(failures.values())]
    first = readings[possible[0]]
    if all(np.array_equal(first, readings[order], equal_nan=True) for order in possible):
        return possible[0]

    def runs_on(order: str) -> bool:
        days = np.unique(readings[order][~np.isnan(readings[order])])
        # Twelve months, read as days, run on too.
        return bool((days[12:] - days[:-12] == 12 * DAY_S).any())

    # Two-digit years fill the same days in either order; the rows' own sequence tells them apart.
    def steps_on(order: str) -> bool:
        steps = abs(np.diff(readings[order][~np.isnan(readings[order])]))
        return bool((steps == DAY_S).sum() > 0.9 * (steps > 0).sum())

    running = [order for order in possible if runs_on(order) and steps_on(order)]
    if len(running) == 1:
        return running[0]
    row = int(np.flatnonzero(~np.isnan(first) & (first != readings[possible[1]]))[:1].sum())
    question = table.at(row) + _WHICH_ORDER.format(date=texts[codes[row]])
    raise ChoiceNeededError(question, "date_order", possible)


def _from_parts(table: DataTable, roles: Mapping[str, Column], options: Options) -> Floats:
    ones = np.ones(len(table.rows))
    parts = {}
    for role, column in roles.items():
        if role not in ("hour", "minute"):
            parts[role] = _carried_down(_numbers(table, column), *table.distinct(column))
    year = (
        _with_century(parts["year"]) if "year" in parts else implied_dates.year_outside(table, options) * ones
    )
    if "month" not in parts and ("day of year" in parts or np.nanmax([0, *parts.get("day", ())]) > 31):
        day = parts.get("day of year", parts.get("day", ones))
        seconds = dates.epoch_seconds(year, ones, ones) + (day - 1) * DAY_S
        return np.where((day >= 1) & (day <= 366), seconds, np.nan)
    if "day" in parts and "month" not in parts:
        parts["month"] = implied_dates.month_outside(table) * ones
    return dates.epoch_seconds(year, parts.get("month", ones), parts.get("day", ones))


def _numbers(table: DataTable, column: Column) -> Floats:
    codes, texts = table.distinct(column)
    numbers = dates.plain_numbers([str(MONTH_NUMBERS.get(text.lower().rstrip("."), text)) for text in texts])
    return numbers[codes]


def _with_century(year: Floats) -> Floats:
    return np.where(year < 100, year + np.where(year <= _PIVOT, 2000, 1900), year)


def _carried_down(values: Floats, codes: np.ndarray, texts: list[str]) -> Floats:
    """A printed table gives a date, or a month, on its first row only."""
    blank = np.array([not text for text in texts])[codes]
    if blank.mean() < 0.5:
        return values
    return values[np.maximum.accumulate(np.where(blank, 0, np.arange(blank.size)))]
