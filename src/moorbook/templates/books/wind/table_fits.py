"""The sheet of extremes, from a frequency table or from the moments of annual maxima.

Every method leaves ``return_periods_years``, ``all_speeds_m_s`` and, by sector, ``sector_speeds_m_s``.
"""

from moorbook.engineering.wind_climate import WEIBULL_SHAPE
from moorbook.functions.conventions import RETURN_PERIOD
from moorbook.functions.library import wind_extremes as extremes
from moorbook.functions.library import wind_frequency as climate
from moorbook.functions.quantity import words
from moorbook.templates.book import Columns, Formula, Series, Sheet
from moorbook.templates.books.wind import wind_terms as terms
from moorbook.templates.books.wind.wind_terms import ALL_DIRECTIONS, BY_SECTOR, PERIODS, SECTOR, SPEED_AT
from moorbook.templates.shared.conditions import in_range
from moorbook.text import Text

_LAWS = ("gumbel", "weibull")
_LEVEL_PERIODS_YEARS = (100.0, 50.0, 20.0, 10.0, 5.0, 2.0, 1.01)

_NOT_INDEPENDENT = Text(
    "This regression is on all the routine readings, which are neither independent nor maxima. It has no "
    "confidence bounds, and its bias is unknown. Where the station's files exist, fit annual maxima or storm "
    "peaks with Import wind.",
    "Questa regressione usa tutte le misure ordinarie, che non sono né indipendenti né massimi. Non ha "
    "limiti di confidenza e il suo errore sistematico è ignoto. Se si hanno i file della stazione, stimare "
    "i massimi annuali o i picchi con Importa vento.",
)
_GUSTS_APART = Text(
    "The gusts are fitted for comparison; the design speed is the mean wind times the gust factor. The "
    "one-year wind is taken at 1.01 years.",
    "Le raffiche sono stimate per confronto; la velocità di progetto è il vento medio per il fattore di "
    "raffica. Il vento annuale è preso a 1,01 anni.",
)


def regression(sheet: Sheet, sectors: int) -> None:
    sheet.rows.input("design_law", climate.LAW.called("Law for design", "Legge di progetto"))
    sheet.rows.input("record_years", climate.RECORD_YEARS)
    sheet.rows.input("weibull_shape", climate.WEIBULL_SHAPE, WEIBULL_SHAPE)
    sheet.caution(None, _NOT_INDEPENDENT)
    last = len(sheet.book.given("class_speeds_m_s")) - 1

    sheet.section(ALL_DIRECTIONS)
    table = sheet.table(len(_LAWS))
    table.fixed("_law", words("Law", "Legge"), [law.title() for law in _LAWS], span=2)
    _line(table, "both_laws", f"_total_0:_total_{last}", "_law")
    terms.finish_speeds(sheet, table, "both_laws", typed=True)
    table = sheet.table(1)
    table.result("_chosen", words("For design", "Per il progetto"), "PROPER(design_law)", span=5)
    for name, period in zip(terms.speed_columns("all"), PERIODS, strict=True):
        table.result(name, SPEED_AT, f"INDEX(_both_laws_{period}[],MATCH(design_law,_law[],0))", key=True)
    terms.finish_speeds(sheet, table, "all")
    lines = [
        Series(law.title(), "return_periods_years[]", f"_both_laws_0[{row}]:_both_laws_4[{row}]", "both")
        for row, law in enumerate(_LAWS)
    ]
    sheet.charts(terms.levels_chart(lines), rows=15)
    if not sectors:
        return

    for law in _LAWS:
        sheet.section(BY_SECTOR + f": {law.title()}")
        table = _sector_table(sheet, sectors, f"_{law}")
        _line(table, law, f"_count_0:_count_{last}", f'"{law}"')
        terms.finish_speeds(sheet, table, law)
    sheet.section(BY_SECTOR + Text(": the law for design", ": la legge di progetto"))
    table = _sector_table(sheet, sectors, "fit")
    for name, period in zip(terms.speed_columns("sector"), PERIODS, strict=True):
        table.result(name, SPEED_AT, f'IF(design_law="gumbel",_gumbel_{period},_weibull_{period})')
    terms.finish_speeds(sheet, table, "sector")


def _sector_table(sheet: Sheet, sectors: int, prefix: str) -> Columns:
    table = sheet.table(sectors, when='_percent_from<>""')
    table.result(f"{prefix}_from_deg", climate.SECTOR_FROM, "_percent_from")
    table.result(f"{prefix}_to_deg", climate.SECTOR_TO, "_percent_to")
    return table


def _line(table: Columns, prefix: str, counts: str, law: str) -> None:
    """The regression of each row, and its speeds. A row needs two occupied classes."""
    line = {f"_{prefix}_n": climate.OBSERVATIONS.called("Readings", "Misure")}
    line |= {f"_{prefix}_a": climate.SLOPE, f"_{prefix}_b": climate.INTERCEPT}
    fit = f"MOOR_WIND_TABLE_FIT(class_speeds_m_s[],{counts},{law},weibull_shape)"
    # Text among the counts must reach the function, to be refused there.
    table.array(f'IF(COUNTA({counts})-COUNTIF({counts},0)<2,"",{fit})', line, each_row=True)
    speeds = (
        f"MOOR_WIND_TABLE_SPEED({','.join(line)},record_years,return_periods_years[],{law},weibull_shape)"
    )
    table.array(f'IF(_{prefix}_a="","",{speeds})', terms.speed_columns(prefix), each_row=True)


def moments(sheet: Sheet, sectors: int) -> None:
    years = extremes.SAMPLE_SIZE.called("Annual maxima", "Massimi annuali")
    sheet.rows.result("extremes_method", extremes.METHOD, '"gumbel-moments"')
    sheet.rows.input("record_years", years)
    sheet.rows.input("confidence", extremes.CONFIDENCE, 0.95)
    # A blank confidence would be zero, and the bounds would close on the estimate.
    level = in_range("confidence", extremes.CONFIDENCE)
    sheet.rows.result("student_t", extremes.STUDENT, f"TINV(1-{level},record_years-1)")
    sheet.note(_GUSTS_APART)
    if not sheet.book.given("all_mean_m_s"):
        sheet.hint(
            "Type how many annual maxima there are, then their mean and standard deviation. Gusts, sectors "
            "and the frequency table may be left empty. For a station's files, use Import wind instead.",
            "Scrivere quanti sono i massimi annuali, poi la loro media e lo scarto. Raffiche, settori e "
            "frequenze possono restare vuoti. Per i file di una stazione, usare invece Importa vento.",
        )

    sheet.section(ALL_DIRECTIONS)
    table = sheet.table(1)
    table.fixed("_all", SECTOR, ALL_DIRECTIONS, span=2)
    _moment_speeds(table, "all")
    terms.finish_speeds(sheet, table, "all", typed=True)
    _levels(sheet, "all", "all", 0)
    curves = (
        Series(climate.RETURN_SPEED.label, "all_periods_years[]", "all_mean_levels_m_s[]", "both", 0),
        Series(extremes.UPPER.label, "all_periods_years[]", "all_mean_upper_m_s[]", "dashes", 3),
        Series(extremes.LOWER.label, "all_periods_years[]", "all_mean_lower_m_s[]", "dashes", 7),
    )
    sheet.charts(terms.levels_chart(curves), rows=15)

    sheet.section(BY_SECTOR)
    table = sheet.table(sectors, when="COUNTA(fit_from_deg:sector_gust_deviation_m_s)>0", optional=True)
    table.inputs({"fit_from_deg": climate.SECTOR_FROM, "fit_to_deg": climate.SECTOR_TO})
    _moment_speeds(table, "sector")
    terms.finish_speeds(sheet, table, "sector")
    for row in range(len(sheet.book.given("fit_from_deg", ()))):
        _levels(sheet, f"sector{row + 1}", "sector", row)


def _moment_speeds(table: Columns, prefix: str) -> None:
    table.input(f"{prefix}_mean_m_s", extremes.MEAN.called("Mean", "Media"))
    table.input(f"{prefix}_deviation_m_s", extremes.DEVIATION.called("Deviation", "Scarto"))
    table.input(f"{prefix}_gust_mean_m_s", extremes.MEAN.called("Gusts: mean", "Raffiche: media").or_blank())
    deviation = extremes.DEVIATION.called("Gusts: deviation", "Raffiche: scarto")
    table.input(f"{prefix}_gust_deviation_m_s", deviation.or_blank())
    for name, period in zip(terms.speed_columns(prefix), PERIODS, strict=True):
        moments = f"{prefix}_mean_m_s,{prefix}_deviation_m_s,record_years"
        call = f"MOOR_WIND_GUMBEL_MOMENTS({moments},return_periods_years[{period}],student_t)"
        table.result(name, SPEED_AT, f"INDEX({call},1,1)")


def _levels(sheet: Sheet, name: str, prefix: str, row: int) -> None:
    """Mean wind and gust by return period, with their bounds."""
    table = sheet.table(len(_LEVEL_PERIODS_YEARS))
    label = ALL_DIRECTIONS if prefix == "all" else Formula(f'fit_from_deg[{row}]&"–"&fit_to_deg[{row}]&"°"')
    table.fixed(f"_{name}_label", SECTOR, label, span=2)
    table.input(f"{name}_periods_years", RETURN_PERIOD.shown(2), _LEVEL_PERIODS_YEARS)
    for series, of, speed in (
        ("mean", "", Text("Mean wind", "Vento medio")),
        ("gust", "gust_", Text("Gust", "Raffica")),
    ):
        mean, deviation = f"{prefix}_{of}mean_m_s[{row}]", f"{prefix}_{of}deviation_m_s[{row}]"
        call = f"MOOR_WIND_GUMBEL_MOMENTS({mean},{deviation},record_years,{name}_periods_years[],student_t)"
        results = {
            f"{name}_{series}_levels_m_s": climate.RETURN_SPEED.called(speed.en, speed.it).shown(1),
            f"{name}_{series}_lower_m_s": extremes.LOWER.shown(1),
            f"{name}_{series}_upper_m_s": extremes.UPPER.shown(1),
        }
        table.array(f'IF({mean}="","",{call})' if of else call, results)
