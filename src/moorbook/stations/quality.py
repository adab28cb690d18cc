"""How complete each year of a record is, and which readings look like faults."""

import dataclasses
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from moorbook.engineering.guards import Floats
from moorbook.errors import InputError
from moorbook.stations.dates import DAY_S
from moorbook.stations.log import Log, listed
from moorbook.stations.options import Options
from moorbook.stations.wind_record import WindRecord, moment
from moorbook.text import Text

HOUR_S = 3600.0
YEAR_S = 365.25 * DAY_S
# Airports reported every three hours for decades, and those years count as whole beside hourly ones.
_SYNOPTIC_S = 3 * HOUR_S
_STUCK_S = 7 * DAY_S
_STUCK_READINGS = 20
# A lone spike is this many times, and this much above, both of its neighbours.
_SPIKE_RATIO = 2.0
_SPIKE_JUMP_M_S = 10.0
# An annual maximum this many times the median one stands apart, with or without high neighbours.
_OUTLIER_RATIO = 1.5

_NOTHING_LEFT = Text("No reading is left to use", "Non resta alcuna misura da usare")
_SPAN = Text("{speed:.1f} m/s from {start} to {end}", "{speed:.1f} m/s dal {start} al {end}")
_STUCK = Text(
    "The speed does not change for a week or more, as with a stuck anemometer: {spans}.",
    "La velocità non cambia per una settimana o più, come con un anemometro bloccato: {spans}.",
)
_AS_MISSING = Text(" Those readings count as missing.", " Quelle misure contano come mancanti.")
_READING = Text("{speed:.1f} m/s on {time}", "{speed:.1f} m/s il {time}")
_SPIKES_KEPT = Text(
    "Lone spikes, far above the readings on either side, were KEPT: {spikes}. Check them against a nearby "
    "station; --drop-spikes leaves them out.",
    "Picchi isolati, molto sopra le misure vicine, sono stati MANTENUTI: {spikes}. Confrontarli con una "
    "stazione vicina; --drop-spikes li esclude.",
)
_SPIKES_DROPPED = Text(
    "Lone spikes were left out as asked: {spikes}.", "Picchi isolati esclusi come richiesto: {spikes}."
)
_OUTLIERS = Text(
    "Suspect maxima, far above the usual {usual:.1f} m/s, were kept: {maxima}. Check them against a nearby "
    "station.",
    "Massimi sospetti, molto sopra i consueti {usual:.1f} m/s, sono stati mantenuti: {maxima}. Confrontarli "
    "con una stazione vicina.",
)
_LOW = Text(
    "Maxima far below the usual {usual:.1f} m/s were kept: {years}. Check the instrument and the unit of "
    "those years; --exclude-years leaves them out.",
    "Massimi molto sotto i consueti {usual:.1f} m/s sono stati mantenuti: {years}. Controllare strumento e "
    "unità di quegli anni; --exclude-years li esclude.",
)
_SHIFT = Text(
    "The mean speed of these years is far from the usual {usual:.1f} m/s, as after a change of unit, "
    "instrument or site: {years}.",
    "La velocità media di questi anni è lontana dai consueti {usual:.1f} m/s, come dopo un cambio di unità, "
    "strumento o sito: {years}.",
)
_INCOMPLETE = Text(
    "Years left out of the annual maxima, with under {least:g}% of their time covered: {years}.",
    "Anni esclusi dai massimi annuali, coperti per meno del {least:g}% del tempo: {years}.",
)
_EXCLUDED = Text("Years left out as asked: {years}.", "Anni esclusi come richiesto: {years}.")
_LOST_STORMS = Text(
    "A year that was left out holds a speed above every annual maximum used: {readings}. If it is real, the "
    "return speeds are too low; --method pot-exponential uses every year.",
    "Un anno escluso contiene una velocità superiore a tutti i massimi annuali usati: {readings}. Se è "
    "reale, le velocità di ritorno sono troppo basse; --method pot-exponential usa tutti gli anni.",
)


class Year(NamedTuple):
    """``coverage`` is the share of the year's time that has a speed. With none, the maximum is NaN."""

    year: int
    readings: int
    coverage: float
    maximum_m_s: float
    maximum_at_s: float
    used: bool


@dataclasses.dataclass(frozen=True)
class Quality:
    """The record's valid readings, with the calendar year of each and the time that each stands for."""

    record: WindRecord
    years_of_readings: NDArray[np.int64]
    covered_s: Floats
    step_s: float
    years: list[Year]
    spikes: Text | None = None

    @property
    def used_years(self) -> list[Year]:
        return [year for year in self.years if year.used]

    @property
    def covered_years(self) -> float:
        return float(self.covered_s.sum() / YEAR_S)


def assess(record: WindRecord, options: Options, log: Log) -> Quality:
    step_s, covered_s = _spans(record.seconds)
    calendar = periods_since_1970(record.seconds, "Y") + 1970
    valid = ~np.isnan(record.speeds_m_s)
    valid[valid] = ~_stuck(record.seconds[valid], record.speeds_m_s[valid], log)
    valid &= ~np.isin(calendar, options.exclude_years)
    if not valid.any():
        raise InputError(_NOTHING_LEFT)

    def of(kept: NDArray[np.bool_]) -> Quality:
        part = dataclasses.replace(
            record,
            seconds=record.seconds[kept],
            speeds_m_s=record.speeds_m_s[kept],
            directions_deg=record.directions_deg[kept],
        )
        years = _years(part, calendar[kept], covered_s[kept], range(calendar[0], calendar[-1] + 1), options)
        return Quality(part, calendar[kept], covered_s[kept], step_s, years)

    quality = of(valid)
    spikes = _spikes(quality)
    found = listed(_reading(quality.record.speeds_m_s[i], quality.record.seconds[i]) for i in spikes)
    if spikes.size:
        log.warn((_SPIKES_DROPPED if options.drop_spikes else _SPIKES_KEPT).format(spikes=found))
    spike_times = set(quality.record.seconds[spikes].tolist())
    if spikes.size and options.drop_spikes:
        valid[np.flatnonzero(valid)[spikes]] = False
        quality = of(valid)
    _warn_of_odd_years(quality, spike_times, log)
    if options.exclude_years:
        log.note(_EXCLUDED.format(years=listed(map(str, sorted(options.exclude_years)), 200)))
    return dataclasses.replace(quality, spikes=found if spikes.size else None)


def warn_of_years_left_out(quality: Quality, options: Options, log: Log, fitted: bool) -> None:
    """``fitted`` is whether the return speeds come from the annual maxima."""
    left_out = [y for y in quality.years if not y.used and y.year not in options.exclude_years]
    # Hour 24 of the last day is the first instant of a year that the record never meant to hold.
    if named := [y for y in left_out if y.readings != 1 or moment(y.maximum_at_s)[5:] != "01-01 00:00"]:
        years = listed((f"{year.year} ({int(100 * year.coverage)}%)" for year in named), 200)
        log.warn(_INCOMPLETE.format(least=float(options.min_coverage_percent), years=years))
    highest = max((year.maximum_m_s for year in quality.used_years), default=np.inf)
    lost = [_reading(y.maximum_m_s, y.maximum_at_s) for y in left_out if y.maximum_m_s > highest]
    if lost and fitted:
        log.warn(_LOST_STORMS.format(readings=listed(lost)))


def year_seconds(year: int) -> float:
    return DAY_S * (366.0 if pd.Timestamp(year, 1, 1).is_leap_year else 365.0)


def periods_since_1970(seconds: Floats, unit: str) -> NDArray[np.int64]:
    """Whole years, months or days since 1970."""
    return seconds.astype("int64").astype("datetime64[s]").astype(f"datetime64[{unit}]").astype("int64")


def _spans(seconds: Floats) -> tuple[float, Floats]:
    """The record's usual step, and the time that each row stands for."""
    for unit, step_s in (("Y", YEAR_S), ("M", YEAR_S / 12), ("D", DAY_S)):
        periods = periods_since_1970(seconds, unit)
        first = np.diff(periods, prepend=periods[0] - 1) > 0
        if first.mean() > 0.9:
            starts = np.stack([periods, periods + 1]).astype(f"datetime64[{unit}]").astype("datetime64[s]")
            return step_s, np.diff(starts, axis=0)[0].astype(float) * first
    gaps = np.diff(seconds, append=np.inf)
    minutes = np.maximum(np.round(np.minimum(gaps, 31 * DAY_S) / 60), 1).astype("int64")
    step_s = 60.0 * np.bincount(minutes).argmax()
    # The step may change over the years, so each month has its own.
    months = np.split(minutes, np.flatnonzero(np.diff(periods_since_1970(seconds, "M"))) + 1)
    steps = np.concatenate([np.full(month.size, 60.0 * np.bincount(month).argmax()) for month in months])
    return float(step_s), np.minimum(gaps, np.clip(steps, HOUR_S, max(step_s, _SYNOPTIC_S)))


def _stuck(seconds: Floats, speeds_m_s: Floats, log: Log) -> NDArray[np.bool_]:
    starts = np.flatnonzero(np.diff(speeds_m_s, prepend=np.nan) != 0)
    counts = np.diff(starts, append=speeds_m_s.size)
    ends = starts + counts - 1
    is_stuck = (counts >= _STUCK_READINGS) & (seconds[ends] - seconds[starts] >= _STUCK_S)
    if not is_stuck.any():
        return np.zeros(speeds_m_s.size, dtype=bool)
    spans = []
    for start, end in zip(starts[is_stuck], ends[is_stuck], strict=True):
        days = {"start": moment(seconds[start])[:10], "end": moment(seconds[end])[:10]}
        spans.append(_SPAN.format(speed=speeds_m_s[start], **days))
    # A record that is mostly steady is a filled or rounded one, and has no working part to compare with.
    is_fault = counts[is_stuck].sum() < speeds_m_s.size / 2
    log.warn(_STUCK.format(spans=listed(spans, 4)) + (_AS_MISSING if is_fault else ""))
    return np.repeat(is_stuck & is_fault, counts)


def _years(
    record: WindRecord, calendar: NDArray[np.int64], covered_s: Floats, span: range, options: Options
) -> list[Year]:
    years = []
    for year in span:
        rows = slice(*np.searchsorted(calendar, [year, year + 1]))
        speeds = record.speeds_m_s[rows]
        if not speeds.size:
            years.append(Year(year, 0, 0.0, np.nan, np.nan, False))
            continue
        coverage = min(float(covered_s[rows].sum()) / year_seconds(year), 1.0)
        used = 100 * coverage >= options.min_coverage_percent
        at_s = float(record.seconds[rows][speeds.argmax()])
        years.append(Year(year, speeds.size, coverage, float(speeds.max()), at_s, used))
    return years


def _usual_maximum(quality: Quality) -> float:
    """The median annual maximum or, for a short record, a speed that is rarely passed."""
    maxima = [year.maximum_m_s for year in quality.used_years]
    if len(maxima) >= 3:
        return float(np.median(maxima))
    return float(np.quantile(quality.record.speeds_m_s, 0.999, method="lower"))


def _spikes(quality: Quality) -> NDArray[np.intp]:
    """The lone readings that are high enough to matter, highest first."""
    speeds = quality.record.speeds_m_s
    if quality.step_s > DAY_S or speeds.size < 3:
        return np.empty(0, dtype=np.intp)
    padded = np.pad(speeds, 1)
    beside = np.maximum(padded[:-2], padded[2:])
    # A storm may well last less than a day.
    least = _usual_maximum(quality) * (_OUTLIER_RATIO if quality.step_s > _SYNOPTIC_S else 1)
    stands_out = speeds >= np.maximum(_SPIKE_RATIO * beside, beside + _SPIKE_JUMP_M_S)
    lone = np.flatnonzero(stands_out & (speeds > least))
    return lone[np.argsort(-speeds[lone], kind="stable")]


def _warn_of_odd_years(quality: Quality, spike_times: set[float], log: Log) -> None:
    used = quality.used_years
    if len(used) < 3:
        return
    usual = _usual_maximum(quality)
    high = [y for y in used if y.maximum_m_s > _OUTLIER_RATIO * usual and y.maximum_at_s not in spike_times]
    if high:
        maxima = listed(_reading(year.maximum_m_s, year.maximum_at_s) for year in high)
        log.warn(_OUTLIERS.format(usual=usual, maxima=maxima))
    if low := {year.year: year.maximum_m_s for year in used if year.maximum_m_s < usual / 2}:
        log.warn(_LOW.format(usual=usual, years=_by_year(low)))
    if quality.step_s <= DAY_S:
        speeds = quality.record.speeds_m_s
        means = {y.year: float(speeds[quality.years_of_readings == y.year].mean()) for y in used}
        usual = float(np.median(list(means.values())))
        if odd := {year: mean for year, mean in means.items() if not usual / 1.3 <= mean <= usual * 1.3}:
            log.warn(_SHIFT.format(usual=usual, years=_by_year(odd)))


def _by_year(speeds_m_s: Mapping[int, float]) -> Text:
    one = Text.of("{year} ({speed:.1f} m/s)")
    return listed(one.format(year=year, speed=speed) for year, speed in speeds_m_s.items())


def _reading(speed_m_s: float, seconds: float) -> Text:
    return _READING.format(speed=float(speed_m_s), time=moment(seconds))
