"""A record sorted into sectors: its frequency table, annual maxima and storm peaks."""

import itertools
import math
import re
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from moorbook.engineering import wind_climate as climate
from moorbook.engineering.extremes import METHODS
from moorbook.errors import InputError
from moorbook.stations.dates import DAY_S
from moorbook.stations.log import Log, listed
from moorbook.stations.options import Options
from moorbook.stations.quality import HOUR_S, YEAR_S, Quality, year_seconds
from moorbook.templates.books.wind.study import Frequencies, Samples, Sector, equal_sectors
from moorbook.text import Text

Masks = list[NDArray[np.bool_]]

MOST_SECTORS = 72
MOST_CLASSES = 40
_USUAL_SECTORS = 12
_USUAL_CLASSES_M_S = (1, *range(2, 31, 2), 35, 40, 50, 60, 120)
_STORMS_PER_YEAR = 4

_BAD_SECTORS = Text(
    'sectors is "{given}"; it must be a number from 2 to {most}, such as 16; a number and the first centre, '
    "such as 24@7.5; or limits in degrees, such as 310-90,90-200",
    'sectors vale "{given}"; deve essere un numero da 2 a {most}, come 16; un numero e il primo centro, come '
    "24@7.5; oppure dei limiti in gradi, come 310-90,90-200",
)
_OVERLAP = Text("the sectors {first} and {second} overlap", "i settori {first} e {second} si sovrappongono")
_MANY_CLASSES = Text("there may be at most {most} speed classes", "le classi di velocità sono al più {most}")
_UNEVEN = Text(
    "Directions are recorded to {points} points, which these sectors do not share out evenly.",
    "Le direzioni sono registrate su {points} punti, che questi settori non dividono in parti uguali.",
)
_COARSE = Text(
    "Each row gives the direction of its own maximum only, so the weaker sectors are underestimated.",
    "Ogni riga dà solo la direzione del proprio massimo, quindi i settori più deboli sono sottostimati.",
)
_NO_DIRECTIONS = Text(
    "Years left out of the sectors, as too many readings or the year's maximum lack a direction: {years}.",
    "Anni esclusi dai settori, perché a troppe misure o al massimo dell'anno manca la direzione: {years}.",
)
_TOO_FEW_DIRECTIONS = Text(
    "{percent:.0f}% of the strong winds have no direction, so there are results for all directions only.",
    "Il {percent:.0f}% dei venti forti non ha direzione: i risultati valgono solo per tutte le direzioni.",
)


def choose_sectors(quality: Quality, options: Options, log: Log) -> list[Sector]:
    """The user's sectors; else twelve, or as many as the points of a coarse compass."""
    asked = parse_sectors(options.sectors) if options.sectors else None
    directions = np.unique(quality.record.directions_deg)
    directions = directions[~np.isnan(directions)]
    if not directions.size:
        return []
    coarse = (n for n in (8, 16) if (abs((directions * n / 360 + 0.5) % 1 - 0.5) < 0.03).all())
    points = next(coarse, None) if directions.size > 4 else None
    sectors = asked or equal_sectors(points or _USUAL_SECTORS)
    if points and any(sector.width_deg % (360 / points) > 1e-3 for sector in sectors):
        log.warn(_UNEVEN.format(points=points))
    return sectors


def parse_sectors(given: str) -> list[Sector]:
    number, text = r"(\d{1,3}(?:\.\d+)?)", given.replace("°", "").replace("–", "-").replace(" ", "")
    equal = re.fullmatch(rf"(\d\d?)(?:@{number})?", text)
    if equal and 2 <= int(equal[1]) <= MOST_SECTORS:
        return equal_sectors(int(equal[1]), float(equal[2] or 0))
    limits = [re.fullmatch(rf"{number}[-:]{number}", part) for part in re.split("[,;]", text)]
    sectors = [Sector(float(found[1]), float(found[2])) for found in limits if found]
    if not len(limits) == len(sectors) <= MOST_SECTORS or max(map(max, sectors)) > 360:
        raise InputError(_BAD_SECTORS.format(given=given, most=MOST_SECTORS), "sectors")
    for first, second in itertools.permutations(sectors, 2):
        if (second.from_deg - first.from_deg) % 360 < first.width_deg - 1e-9:
            raise InputError(_OVERLAP.format(first=first.label, second=second.label), "sectors")
    return sectors


def sort_readings(quality: Quality, sectors: Sequence[Sector]) -> Masks:
    """Which readings are in each sector. A calm has no direction, whatever the vane says."""
    record = quality.record
    directions = np.radians(np.where(record.speeds_m_s > 0, record.directions_deg, np.nan))
    return [climate.in_sector(directions, *map(math.radians, sector)) for sector in sectors]


def frequencies(quality: Quality, sectors: Sequence[Sector], masks: Masks, options: Options) -> Frequencies:
    speeds = quality.record.speeds_m_s
    top = float(speeds.max())
    usual = _USUAL_CLASSES_M_S[: 1 + sum(limit <= top + 1e-6 for limit in _USUAL_CLASSES_M_S)]
    classes = list(options.classes_m_s or usual)
    if len(classes) > MOST_CLASSES:
        raise InputError(_MANY_CLASSES.format(most=MOST_CLASSES), "classes")
    if classes[-1] <= top + 1e-6:
        classes.append(math.floor(top + 1e-6) + 1)
    others = ~np.logical_or.reduce([np.zeros(speeds.size, dtype=bool), *masks])
    counts = [climate.class_counts(speeds[mask], classes) for mask in (*masks, others)]
    return Frequencies(sectors, classes, counts[:-1], counts[-1] if others.any() else ())


def annual_maxima(
    quality: Quality, method: str, sectors: Sequence[Sector], masks: Masks, options: Options, log: Log
) -> Samples:
    record = quality.record
    used = quality.used_years
    everywhere = [year.maximum_m_s for year in used]
    if not sectors or quality.step_s > DAY_S:
        return Samples(method, (), [everywhere], [year.year for year in used])
    if quality.step_s == DAY_S:
        log.warn(_COARSE)
    columns: list[list[float | None]] = [[] for _ in sectors]
    lacking = []
    for year in used:
        rows = slice(*np.searchsorted(quality.years_of_readings, [year.year, year.year + 1]))
        speeds, directed = record.speeds_m_s[rows], ~np.isnan(record.directions_deg[rows])
        # Light winds are often just "variable", and do not matter here.
        known = directed | (speeds < year.maximum_m_s / 4)
        coverage = 100 * quality.covered_s[rows][known].sum() / year_seconds(year.year)
        is_whole = coverage >= options.min_coverage_percent and directed[speeds == year.maximum_m_s].any()
        if not is_whole:
            lacking.append(str(year.year))
        for column, mask in zip(columns, masks, strict=True):
            inside = speeds[mask[rows]]
            column.append(float(inside.max()) if is_whole and inside.size else None)
    if lacking:
        log.warn(_NO_DIRECTIONS.format(years=listed(lacking, 200)))
    return Samples(method, sectors, [everywhere, *columns], [year.year for year in used])


def storm_peaks(
    quality: Quality, method: str, sectors: Sequence[Sector], masks: Masks, options: Options, log: Log
) -> Samples:
    record, separation_s = quality.record, options.separation_hours * HOUR_S
    storms = max(round(_STORMS_PER_YEAR * quality.covered_s.sum() / YEAR_S), METHODS[method].fewest * 3 // 2)
    if not sectors or not has_directions(quality, options, log):
        sectors, masks = (), []
    elif quality.step_s >= DAY_S:
        log.warn(_COARSE)
    columns, thresholds = [], []
    for mask in (np.ones(record.seconds.size, dtype=bool), *masks):
        series = record.seconds[mask], record.speeds_m_s[mask]
        threshold = options.threshold_m_s
        if threshold is None:
            threshold = climate.storm_threshold(*series, storms, separation_s)
        thresholds.append(threshold)
        columns.append(sorted(climate.storm_peaks(*series, threshold, separation_s).tolist(), reverse=True))
    return Samples(method, sectors, columns, thresholds_m_s=thresholds)


def has_directions(quality: Quality, options: Options, log: Log) -> bool:
    """Whether enough of the strong winds have a direction for the sectors to share the record's length."""
    speeds = quality.record.speeds_m_s
    percent = 100 * np.isnan(quality.record.directions_deg[speeds >= np.quantile(speeds, 0.9)]).mean()
    if percent > max(100 - options.min_coverage_percent, 0):
        log.warn(_TOO_FEW_DIRECTIONS.format(percent=float(percent)))
        return False
    return True
