"""The sheet of extremes, from annual maxima or storm peaks."""

from moorbook.engineering.extremes import METHODS
from moorbook.functions.conventions import RETURN_PERIOD, WIND_SPEED
from moorbook.functions.library import wind_extremes as extremes
from moorbook.functions.library import wind_frequency as climate
from moorbook.functions.quantity import Quantity, words
from moorbook.templates.book import Columns, Series, Sheet
from moorbook.templates.books.wind import wind_terms as terms
from moorbook.templates.books.wind.study import Samples
from moorbook.templates.books.wind.wind_terms import ALL_DIRECTIONS, BY_SECTOR, SECTOR
from moorbook.text import Text

_CHART_PERIODS_YEARS = (2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 250.0, 500.0)
_MOST_POINTS = 60

_BOUNDS = Text(
    "The bounds beside each fit are for the design return period. They measure the chance of a short sample "
    "only, not a wrong law or a faulty instrument. A sector with too few values has no fit.",
    "I limiti accanto a ogni stima valgono per il tempo di ritorno di progetto. Misurano solo il caso di un "
    "campione breve, non una legge errata o uno strumento guasto. Un settore con pochi valori non ha stima.",
)
_OBSERVED = Text("Observed", "Osservati")


def fit_samples(sheet: Sheet, samples: Samples) -> None:
    on_peaks = bool(samples.thresholds_m_s)
    methods = [name for name, method in METHODS.items() if method.on_peaks == on_peaks]
    sheet.rows.input("extremes_method", words("Method", "Metodo", *methods), samples.method)
    sheet.rows.input("confidence", extremes.CONFIDENCE)
    if on_peaks:
        sheet.rows.input("record_years", climate.RECORD_YEARS)
    else:
        sheet.rows.result("record_years", climate.RECORD_YEARS.shown(0), "COUNT(all_sample_m_s[])")
    sheet.note(_BOUNDS)

    sheet.section(ALL_DIRECTIONS)
    table = sheet.table(1)
    table.fixed("_all", SECTOR, ALL_DIRECTIONS, span=2)
    _fits(table, "all", "all_sample_m_s[]", "thresholds_m_s[0]" if on_peaks else None)
    terms.finish_speeds(sheet, table, "all", typed=True)

    table = sheet.table(len(_CHART_PERIODS_YEARS))
    table.input("level_periods_years", RETURN_PERIOD, _CHART_PERIODS_YEARS, span=2)
    peaks = ",thresholds_m_s[0],record_years" if on_peaks else ""
    levels = f"MOOR_WIND_EXTREMES(all_sample_m_s[],level_periods_years[],extremes_method,confidence{peaks})"
    table.array(levels, "levels_m_s levels_lower_m_s levels_upper_m_s")
    curves = (
        Series(climate.RETURN_SPEED.label, "level_periods_years[]", "levels_m_s[]", "line", 0),
        Series(extremes.UPPER.label, "level_periods_years[]", "levels_upper_m_s[]", "dashes", 3),
        Series(extremes.LOWER.label, "level_periods_years[]", "levels_lower_m_s[]", "dashes", 7),
        Series(_OBSERVED, "_observed_period[]", "_observed_speed[]", "points", 1),
    )
    sheet.charts(terms.levels_chart(curves))

    if samples.sectors:
        sheet.section(BY_SECTOR)
        table = sheet.table(len(samples.sectors))
        # The samples were sorted into these sectors on import, so their ends are not for typing in.
        table.fixed("fit_from_deg", climate.SECTOR_FROM, [sector.from_deg for sector in samples.sectors])
        table.fixed("fit_to_deg", climate.SECTOR_TO, [sector.to_deg for sector in samples.sectors])
        _fits(table, "sector", "sector_samples_m_s", "thresholds_m_s[1:]" if on_peaks else None)
        terms.finish_speeds(sheet, table, "sector")
    _observed(sheet, samples)


def _fits(table: Columns, prefix: str, sample: str, thresholds: str | None) -> None:
    count, law = f"{prefix}_count", [f"{prefix}_{name}" for name in ("location_m_s", "scale_m_s", "shape")]
    results = {
        count: extremes.SAMPLE_SIZE.called("Values", "Valori"),
        **dict(zip(law, (extremes.LOCATION, extremes.SCALE, extremes.SHAPE), strict=True)),
        f"_{prefix}_estimate": climate.RETURN_SPEED.called("At design period", "Al tempo di progetto"),
        f"{prefix}_lower_m_s": extremes.LOWER,
        f"{prefix}_upper_m_s": extremes.UPPER,
    }
    peaks = f",{thresholds},record_years" if thresholds else ""
    table.array(
        f"MOOR_WIND_SECTOR_EXTREMES({sample},return_period_years,extremes_method,confidence{peaks})", results
    )
    # The function takes the peaks of 1 year as a pure number.
    rate = f",1*{count}/record_years" if thresholds else ""
    speeds = f"MOOR_WIND_RETURN_SPEED({','.join(law)},return_periods_years[]{rate})"
    table.array(f'IF({law[0]}="","",{speeds})', terms.speed_columns(prefix), each_row=True)


def _observed(sheet: Sheet, samples: Samples) -> None:
    """The highest values at Gringorten's plotting positions. Spare rows repeat the last point."""
    count = min(len(samples.columns[0]) + 5, _MOST_POINTS)
    table = sheet.table(count, hidden=True)
    table.fixed("_place", Quantity("Row", "Riga", digits=0), range(1, count + 1))
    # At most 1 point a year.
    most = "MIN(all_count[0],MAX(1,INT(1*record_years)))"
    table.result("_rank", Quantity("Rank", "Rango", "i", digits=0), f"MIN(_place,{most})")
    table.result("_observed_period", RETURN_PERIOD.shown(2), "(record_years+0.12)/(_rank-0.44)")
    table.result("_observed_speed", WIND_SPEED, "LARGE(all_sample_m_s[],_rank)")
