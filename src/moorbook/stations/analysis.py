"""The whole study: read the files, judge the record, and fit its extremes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from moorbook.engineering import wind_climate as climate
from moorbook.engineering.extremes import FAR_BEYOND_RECORD, METHODS, Fit, TooFewValuesError, fit_extremes
from moorbook.errors import InputError
from moorbook.stations import sectors as by_sector
from moorbook.stations.dates import DAY_S
from moorbook.stations.headings import gives_a_height
from moorbook.stations.log import Log, listed
from moorbook.stations.options import Options
from moorbook.stations.quality import HOUR_S, YEAR_S, Quality, assess, warn_of_years_left_out
from moorbook.stations.seasons import warn_of_seasons
from moorbook.stations.wind_record import moment, read_record
from moorbook.templates.books.wind import TEMPLATE
from moorbook.templates.books.wind.study import Regression, Samples, Study, YearRow
from moorbook.text import Language, Text

REPORTED_PERIODS_YEARS = (10, 50, 100, 250)
TABLE_LAWS: dict[str, climate.TableLaw] = {"table-gumbel": "gumbel", "table-weibull": "weibull"}
_SHORT_RECORD_YEARS = 10
_GUST_S, _MEAN_S, _DESIGN_S = 3.0, 600.0, 30.0

_BASIS = Text("Imported from {files}.", "Importato da {files}.")
_SPAN = Text(
    "Readings: {count}, from {start} to {end}, {step}.", "Misure: {count}, dal {start} al {end}, {step}."
)
_STEPS = {
    YEAR_S: Text("one a year", "una all'anno"),
    YEAR_S / 12: Text("one a month", "una al mese"),
    DAY_S: Text("one a day", "una al giorno"),
}
_EVERY = Text("mostly every {minutes:g} minutes", "per lo più ogni {minutes:g} minuti")
_TOO_SHORT = Text(
    "The record covers {days:.0f} days, less than a year's seasons, so it gives no design wind",
    "La serie copre {days:.0f} giorni, meno delle stagioni di un anno: non dà un vento di progetto",
)
_TO_PEAKS = Text(
    "There are {count} complete years, too few for annual maxima, so storm peaks were fitted instead.",
    "Gli anni completi sono {count}, pochi per i massimi annuali: si sono usati i picchi di tempesta.",
)
_FEW_YEARS = Text(
    "Only {count} annual maxima were fitted. Compare with storm peaks: --method pot-exponential.",
    "Si sono usati solo {count} massimi annuali. Confrontare con i picchi: --method pot-exponential.",
)
_TOO_FEW_YEARS = Text(
    ". The complete years are those with {least:g}% of their time covered (--min-coverage): {years}",
    ". Gli anni completi sono quelli coperti per il {least:g}% del tempo (--min-coverage): {years}",
)
_NEEDS_READINGS = Text(
    "{method} needs at least one reading a day", "{method} richiede almeno una misura al giorno"
)
_ONLY_FOR_PEAKS = Text(
    "a threshold is for the methods pot-exponential and pot-gpd",
    "la soglia vale per i metodi pot-exponential e pot-gpd",
)
_ALL_READINGS = Text(
    "{method} uses every reading, incomplete years included, over the {years:.2f} years that they cover.",
    "{method} usa tutte le misure, anni incompleti compresi, sui {years:.2f} anni che coprono.",
)
_PEAKS = Text(
    "Storm peaks: {count} above {threshold:.2f} m/s, at least {hours:g} hours apart.",
    "Picchi di tempesta: {count} sopra {threshold:.2f} m/s, distanti almeno {hours:g} ore.",
)
_FAR_BEYOND = Text(
    "Return periods of {periods} years are over {times} times the {years:.3g} years of record: those speeds "
    "are long extrapolations.",
    "I tempi di ritorno di {periods} anni superano di oltre {times} volte i {years:.3g} anni di serie: "
    "quelle velocità sono lunghe estrapolazioni.",
)
_LONG_MEANS = Text(
    "Each speed seems to be a mean over a day or more. Its extremes are far below those of the wind, and no "
    "gust factor makes up for that: do not design with them.",
    "Ogni velocità sembra una media su un giorno o più. I suoi estremi sono molto sotto quelli del vento, e "
    "nessun fattore di raffica lo compensa: non usarli per il progetto.",
)
_SPARSE = Text(
    "Readings {hours:g} hours apart miss the peak of many storms, so the extremes are somewhat low.",
    "Misure distanti {hours:g} ore perdono il picco di molte tempeste: gli estremi sono un po' bassi.",
)
_HEIGHT = Text(
    "Anemometer height: {height:g} m, {how} (--height).",
    "Altezza dell'anemometro: {height:g} m, {how} (--height).",
)
# It may be above the sea or above the ground, so it is the engineer's to judge.
_HEIGHT_IN_TITLE = Text(
    'A title says "{title}", but the height was assumed. Set it with --height, or in the workbook.',
    'Un titolo dice "{title}", ma l\'altezza è stata ipotizzata. Indicarla con --height, o nella cartella.',
)
_AVERAGING = Text(
    "Averaging time of the speeds: {seconds:g} s, {how} (--averaging).",
    "Tempo di media delle velocità: {seconds:g} s, {how} (--averaging).",
)
_GIVEN, _FROM_HEADING = Text("as given", "come indicato"), Text("from the heading", "dall'intestazione")
_ASSUMED = Text("ASSUMED", "IPOTIZZATO")


@dataclass(frozen=True)
class Analysis:
    """Speeds are as measured: the corrections for height and gust are the workbook's."""

    study: Study
    method: str
    annual_maxima_m_s: dict[int, float]
    return_speeds_m_s: dict[int, float]
    bounds_m_s: dict[int, tuple[float, float]]
    spikes: Text | None

    def workbook(self, language: Language) -> bytes:
        """The file with no results yet, for `moorbook.headless.calculate`."""
        return TEMPLATE.workbook(language, self.study.example(), stored=False)


def analyse(paths: Sequence[Path], options: Options) -> Analysis:
    log = Log()
    quality = assess(read_record(paths, options, log), options, log)
    record = quality.record
    step = _STEPS.get(quality.step_s) or _EVERY.format(minutes=quality.step_s / 60)
    start, end = moment(record.seconds[0]), moment(record.seconds[-1])
    log.note(_SPAN.format(count=record.seconds.size, start=start, end=end, step=step))
    method = _method(quality, options, log)
    warn_of_years_left_out(quality, options, log, fitted=_on_annual_maxima(method))
    warn_of_seasons(quality, options, log, by_year=_on_annual_maxima(method))
    sectors = by_sector.choose_sectors(quality, options, log)
    if method in TABLE_LAWS and sectors and not by_sector.has_directions(quality, options, log):
        sectors = []
    masks = by_sector.sort_readings(quality, sectors)
    frequencies = by_sector.frequencies(quality, sectors, masks, options)
    maxima = {year.year: year.maximum_m_s for year in quality.used_years}
    years = len(maxima) if _on_annual_maxima(method) else quality.covered_years
    fit: Regression | Samples
    bounds = {}
    if method in TABLE_LAWS:
        fit = Regression(TABLE_LAWS[method])
        counts = climate.class_counts(record.speeds_m_s, frequencies.classes_m_s)
        line = climate.fit_table(frequencies.classes_m_s, counts, fit.law)
        speeds = [climate.table_speed(*line, years, period, fit.law) for period in REPORTED_PERIODS_YEARS]
    else:
        sample = by_sector.annual_maxima if _on_annual_maxima(method) else by_sector.storm_peaks
        fit = sample(quality, method, sectors, masks, options, log)
        levels = _fitted(fit, years, options, log).bounds(REPORTED_PERIODS_YEARS, options.confidence)
        speeds = levels.estimate.tolist()
        pairs = zip(levels.lower.tolist(), levels.upper.tolist(), strict=True)
        bounds = dict(zip(REPORTED_PERIODS_YEARS, pairs, strict=True))
    periods = sorted({*REPORTED_PERIODS_YEARS, options.return_period_years})
    if far := [f"{period:g}" for period in periods if period > FAR_BEYOND_RECORD * years]:
        log.warn(_FAR_BEYOND.format(periods=", ".join(far), times=FAR_BEYOND_RECORD, years=float(years)))
    height_m, measured_s, assumed = _instrument(quality, options, log)
    is_usual_period = options.return_period_years in REPORTED_PERIODS_YEARS
    study = Study(
        project=paths[0].stem if len(paths) == 1 else paths[0].resolve().parent.name,
        basis=_BASIS.format(files=listed([path.name for path in paths], 60)),
        frequencies=frequencies,
        fit=fit,
        record_years=years,
        return_period_years=options.return_period_years,
        return_periods_years=Study.return_periods_years if is_usual_period else periods,
        confidence=options.confidence,
        height_m=height_m,
        measured_s=measured_s,
        assumed=assumed,
        design_s=options.gust_s or min(_DESIGN_S, measured_s),
        ntc_zone=options.ntc_zone,
        altitude_m=options.altitude_m,
        years=_year_rows(quality),
        notes=log.notes,
        warnings=log.warnings,
    )
    return Analysis(
        study, method, maxima, dict(zip(REPORTED_PERIODS_YEARS, speeds, strict=True)), bounds, quality.spikes
    )


def _on_annual_maxima(method: str) -> bool:
    return method in METHODS and not METHODS[method].on_peaks


def _method(quality: Quality, options: Options, log: Log) -> str:
    complete = len(quality.used_years)
    method = options.method or "gumbel-ml"
    if not options.method and quality.step_s <= DAY_S and complete < METHODS[method].fewest:
        method = "pot-exponential"
        log.warn(_TO_PEAKS.format(count=complete))
    if options.threshold_m_s is not None and not method.startswith("pot"):
        raise InputError(_ONLY_FOR_PEAKS, "threshold_m_s")
    if _on_annual_maxima(method):
        if complete < _SHORT_RECORD_YEARS and quality.step_s <= DAY_S:
            log.warn(_FEW_YEARS.format(count=complete))
        return method
    if quality.step_s > DAY_S:
        raise InputError(_NEEDS_READINGS.format(method=method), "method")
    years = quality.covered_years
    if 100 * years < options.min_coverage_percent:
        raise InputError(_TOO_SHORT.format(days=years * YEAR_S / DAY_S))
    log.note(_ALL_READINGS.format(method=method, years=years))
    return method


def _fitted(samples: Samples, years: float, options: Options, log: Log) -> Fit:
    values = [value for value in samples.columns[0] if value is not None]
    if samples.thresholds_m_s:
        threshold = samples.thresholds_m_s[0]
        log.note(_PEAKS.format(count=len(values), threshold=threshold, hours=float(options.separation_hours)))
        return fit_extremes(values, samples.method, threshold, years)
    try:
        return fit_extremes(values, samples.method)
    except TooFewValuesError as error:
        complete = listed(map(str, samples.years), 20) if samples.years else Text("none", "nessuno")
        advice = _TOO_FEW_YEARS.format(least=float(options.min_coverage_percent), years=complete)
        raise InputError(error.text + advice) from error


def _instrument(quality: Quality, options: Options, log: Log) -> tuple[float, float, list[str]]:
    """The height, the averaging time, and which of them are assumed.

    An assumed mean is as long as it can be, which raises the gust.
    """
    column, step_s = quality.record.column, quality.step_s
    kind = column.speed_kind
    assumed_s = _GUST_S if kind == "gust" else _MEAN_S
    if kind == "mean" and step_s <= DAY_S:
        assumed_s = min(max(step_s, _MEAN_S), HOUR_S)
    if kind == "mean" and DAY_S <= step_s < YEAR_S and not options.averaging_s:
        log.warn(_LONG_MEANS)
    elif kind == "mean" and 2 * HOUR_S <= step_s < DAY_S:
        log.warn(_SPARSE.format(hours=step_s / HOUR_S))
    height_m, height_how = _best_known(options.height_m, column.height_m, 10.0, 200)
    log.note(_HEIGHT.format(height=height_m, how=height_how))
    if height_how == _ASSUMED and (title := next(filter(gives_a_height, quality.record.titles), None)):
        log.warn(_HEIGHT_IN_TITLE.format(title=title[:100]))
    # A gust's heading names the period in which it was the highest, not its own length.
    headed_s = None if kind == "gust" else column.averaging_s
    measured_s, how = _best_known(options.averaging_s, headed_s, assumed_s, HOUR_S)
    log.note(_AVERAGING.format(seconds=measured_s, how=how))
    hows = {"height_m": height_how, "measured_s": how}
    return height_m, measured_s, [name for name in hows if hows[name] == _ASSUMED]


def _best_known(
    given: float | None, in_heading: float | None, assumed: float, most: float
) -> tuple[float, Text]:
    if given:
        return float(given), _GIVEN
    return (in_heading, _FROM_HEADING) if in_heading and 1 <= in_heading <= most else (assumed, _ASSUMED)


def _year_rows(quality: Quality) -> list[YearRow]:
    rows = []
    for year, readings, coverage, maximum_m_s, maximum_at_s, used in quality.years:
        if math.isnan(maximum_m_s):
            rows.append(YearRow(year, 0, 0.0, None, "", False))
        else:
            rows.append(YearRow(year, readings, 100 * coverage, maximum_m_s, moment(maximum_at_s), used))
    return rows
