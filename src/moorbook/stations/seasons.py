"""Whether a record's gaps fall in its stormy months."""

import calendar

import numpy as np

from moorbook.engineering.guards import Floats
from moorbook.stations.dates import DAY_S
from moorbook.stations.log import Log, listed
from moorbook.stations.options import Options
from moorbook.stations.quality import YEAR_S, Quality, periods_since_1970
from moorbook.text import Text

_STRONG_QUANTILE = 0.99

_YEARS = Text(
    "These years were kept, but their gaps fall in the stormy months, so their maxima may be low: {years}. "
    "--exclude-years leaves them out.",
    "Questi anni sono stati mantenuti, ma le loro lacune cadono nei mesi di tempesta e i massimi possono "
    "essere bassi: {years}. --exclude-years li esclude.",
)
_YEAR = Text(
    "{year} ({percent}% of the storm season covered, the worst gap is in month {month})",
    "{year} (coperto il {percent}% della stagione di tempesta, la lacuna peggiore è nel mese {month})",
)
_RECORD = Text(
    "The gaps fall in the stormy months: the {years:.1f} years of readings hold only {seasons:.1f} storm "
    "seasons, so the return speeds may be low.",
    "Le lacune cadono nei mesi di tempesta: i {years:.1f} anni di misure contengono solo {seasons:.1f} "
    "stagioni di tempesta, e le velocità di ritorno possono essere basse.",
)
_NEVER = Text(
    "No year has readings in these months, so their storms are unknown: {months}.",
    "Nessun anno ha misure in questi mesi, le cui tempeste sono quindi ignote: {months}.",
)


def warn_of_seasons(quality: Quality, options: Options, log: Log, by_year: bool) -> None:
    """Weigh each month by its share of the record's strong winds. ``by_year`` is for annual maxima."""
    if quality.step_s >= YEAR_S:
        return
    years, speeds = quality.years, quality.record.speeds_m_s
    months = periods_since_1970(quality.record.seconds, "M") - 12 * (years[0].year - 1970)

    def by_month(seconds: Floats) -> Floats:
        return np.bincount(months, seconds, 12 * len(years)).astype(float).reshape(-1, 12)

    covered_s = by_month(quality.covered_s)
    strong_s = by_month(quality.covered_s * (speeds >= np.quantile(speeds, _STRONG_QUANTILE)))
    days = np.array([[calendar.monthrange(year.year, month)[1] for month in range(1, 13)] for year in years])
    coverage = np.minimum(covered_s / (days * DAY_S), 1)
    seen = coverage.sum(axis=0)
    never = np.flatnonzero(seen < 0.1) + 1
    if never.size:
        log.warn(_NEVER.format(months=", ".join(map(str, never))))
    shares = strong_s.sum(axis=0) / np.maximum(seen, 0.1)
    lost = (1 - coverage) * shares / shares.sum()
    seasons = 1 - lost.sum(axis=1)
    least = options.min_coverage_percent / 100
    short = [
        _YEAR.format(year=year.year, percent=int(100 * season), month=int(lost_by_month.argmax()) + 1)
        for year, season, lost_by_month in zip(years, seasons, lost, strict=True)
        if year.used and season < least - 1e-9
    ]
    record_years = float(covered_s.sum() / YEAR_S)
    if by_year and short:
        log.warn(_YEARS.format(years=listed(short, 200)))
    elif not by_year and seasons.sum() < least * record_years:
        log.warn(_RECORD.format(years=record_years, seasons=float(seasons.sum())))
