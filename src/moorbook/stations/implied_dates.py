"""The year and the month of rows that do not give them."""

import calendar
import datetime
import re
from pathlib import Path

import numpy as np

from moorbook.engineering.guards import Floats
from moorbook.errors import InputError
from moorbook.stations.dates import DAY_S, MONTH_NUMBERS
from moorbook.stations.headings import fold
from moorbook.stations.options import ChoiceNeededError, Options
from moorbook.stations.table_finding import DataTable
from moorbook.text import Text

_YEAR = r"(?<!\d)(19\d\d|20\d\d)"
# "Active since 1994", "2001-2025" and the date of the export.
_NOT_THIS_YEAR = re.compile(
    r"\b(?:dal\w*|since|from|desde|depuis|seit)\W+(?:\w+ )?\d{4}|\d+(?: ?[-–/.,] ?\d+)+"
)
# A step this long, forwards or backwards, is from one December to a January.
_WRAP_S = 300 * DAY_S
# A year's file may run this far into the years on either side.
_MOST_OVERLAP_S = 45 * DAY_S

_NO_YEAR = Text(
    "{name}: the dates have no year, and the file's name does not give exactly one. With several files, "
    "each needs its year in its name",
    "{name}: le date non hanno l'anno, e il nome del file non ne indica uno solo. Con più file, ognuno "
    "deve avere l'anno nel nome",
)
_NO_MONTH = Text(
    "{name}: the rows have a day but no month. Put the month in the file's name, as in 2019-03",
    "{name}: le righe hanno il giorno ma non il mese. Indicarlo nel nome del file, come in 2019-03",
)
_SEVERAL_YEARS = Text(
    "the dates have no year, and here they pass from one year to another. Add a column of years, or save a "
    "file for each calendar year",
    "le date non hanno l'anno, e qui passano da un anno a un altro. Aggiungere una colonna con l'anno, o "
    "salvare un file per ogni anno solare",
)


def year_outside(table: DataTable, options: Options) -> float:
    """The year in the flag, the sheet's name, an "Anno 2019", the file's or folder's name, or any title."""
    if options.year is not None:
        return options.year
    path, sheet = table.grid.name, ""
    if table.grid.separator is None:
        path, _, sheet = path.rpartition(" [")
    name = Path(path).name
    titles = _NOT_THIS_YEAR.sub(" ", fold(" | ".join(table.above)))
    headed = " ".join(re.findall(r"\b(?:ann?o|year|annee|jahr)\W+(\d{4})\b", titles))
    # What all the names share is a station's code or the day of the export, if another year is left.
    own = re.sub(r"\d+", lambda number: "" if number[0] in table.shared else number[0], name)
    folder = Path(path).parent.name if re.fullmatch(_YEAR, Path(path).parent.name) else ""
    years = next(filter(None, map(_years_in, (sheet, headed, own, folder, name, titles))), set[int]())
    if len(years) != 1:
        raise ChoiceNeededError(_NO_YEAR.format(name=table.grid.name), "year")
    return years.pop()


def month_outside(table: DataTable) -> float:
    name = Path(table.grid.name).name.lower()
    months = {int(month) for _, month in re.findall(rf"{_YEAR}[-_ .]?(0?[1-9]|1[0-2])(?!\d)", name)}
    months = months or {MONTH_NUMBERS[w] for w in re.findall(r"[^\W\d_]+", name) if w in MONTH_NUMBERS}
    if len(months) != 1:
        raise InputError(_NO_MONTH.format(name=table.grid.name))
    return months.pop()


def across_new_year(seconds: Floats, table: DataTable, year: float) -> Floats:
    """A year's file often has a few rows of the December before and of the January after."""
    known = np.flatnonzero(~np.isnan(seconds))
    steps = np.diff(seconds[known])
    onwards = 1 if (steps > 0).sum() >= (steps < 0).sum() else -1
    wraps = np.flatnonzero(onwards * steps < -_WRAP_S) + 1
    if wraps.size > 2 and np.unique(seconds[known]).size == known.size:
        return seconds  # One year, sorted by something else, such as the hour.
    runs = np.split(known, wraps)
    main = int(np.argmax([run.size for run in runs]))
    shifted = seconds.copy()
    for position, run in enumerate(runs):
        if away := onwards * (position - main):
            if abs(away) > 1 or np.ptp(seconds[run]) > _MOST_OVERLAP_S:
                raise InputError(table.at(int(runs[1][0])) + _SEVERAL_YEARS)
            # A January is as far from the next as this year is long, and so is a December from the last.
            shifted[run] += away * DAY_S * (365 + calendar.isleap(int(year)))
    return shifted


def _years_in(text: str) -> set[int]:
    found = re.findall(rf"{_YEAR}(?:(?:0[1-9]|1[0-2])(?:[0-3]\d)?)?(?!\d)", text)
    return {int(year) for year in found if int(year) <= datetime.date.today().year + 1}
