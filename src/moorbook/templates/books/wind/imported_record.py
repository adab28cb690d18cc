"""The sheets of an imported record: its samples, what was read, and how complete each year is."""

from collections.abc import Sequence

from moorbook.engineering.guards import Range
from moorbook.functions.library import wind_extremes as extremes
from moorbook.functions.quantity import Quantity, words
from moorbook.templates.book import Axis, Book, Chart, Series
from moorbook.templates.books.wind import wind_terms as terms
from moorbook.templates.books.wind.study import Samples, YearRow
from moorbook.text import Text

_SPARE_ROWS = 5
_YEAR = Quantity("Year", "Anno", allowed=Range(1800, 2200, whole=True), digits=0)
_COVERAGE = Quantity("Time covered", "Tempo coperto", unit="%", digits=1)
_MAXIMA = Text("Annual maxima", "Massimi annuali")
_PEAKS = Text("Storm peaks", "Picchi di tempesta")
_OF_MAXIMA = Text(
    "Speeds as measured. Clear a cell to leave it out of the fit, or type a later year in a spare row.",
    "Velocità come misurate. Svuotare una cella per escluderla dalla stima, o aggiungere un anno in fondo.",
)
_OF_PEAKS = Text(
    "Speeds as measured, highest first, each column under its threshold in m/s. Clear a cell to omit it.",
    "Velocità come misurate, decrescenti, ogni colonna sotto la sua soglia in m/s. Svuotare "
    "una cella per escluderla.",
)


def add_samples(book: Book, samples: Samples) -> None:
    title = _PEAKS if samples.thresholds_m_s else _MAXIMA
    count, widths = len(samples.sectors), terms.even_widths(64)
    sheet = book.sheet("samples", title, columns=max(count + 2, 11), landscape=count > 12, widths=widths)
    sheet.note(_OF_PEAKS if samples.thresholds_m_s else _OF_MAXIMA)
    height = max(map(len, samples.columns)) + _SPARE_ROWS
    table = sheet.table(height)
    if samples.thresholds_m_s:
        table.fixed("_number", Quantity("No.", "N.", digits=0), range(1, height + 1))
    else:
        table.input("sample_years", _YEAR.or_blank(), list(samples.years))
    names = ["all_sample_m_s", *(f"_sample_{number}" for number in range(len(samples.sectors)))]
    labels = [Text("All", "Tutte"), *(sector.label for sector in samples.sectors)]
    for name, label, column in zip(names, labels, samples.columns, strict=True):
        table.input(name, extremes.SAMPLE.called(label.en, label.it, ""), list(column))
    if samples.thresholds_m_s:
        thresholds = dict(zip(names, samples.thresholds_m_s, strict=True))
        table.head("thresholds_m_s", extremes.THRESHOLD, thresholds, typed=False)
    if samples.sectors:
        sheet.name_block("sector_samples_m_s", names[1], names[-1])


def add_record(book: Book, years: Sequence[YearRow]) -> None:
    sheet = book.sheet(
        "record", Text("Record", "Serie"), Text("The station's record", "La serie della stazione")
    )
    if book.given("warnings"):
        sheet.section("Warnings", "Avvisi")
    for warning in book.given("warnings"):
        sheet.caution(None, warning)
    sheet.section("What was read", "Che cosa è stato letto")
    for note in book.given("notes"):
        sheet.note(note)
    sheet.section("Year by year", "Anno per anno")
    table = sheet.table(len(years))
    table.fixed("calendar_years", _YEAR, [row.year for row in years])
    table.fixed("year_readings", Quantity("Readings", "Misure", digits=0), [row.readings for row in years])
    table.fixed("year_coverage_percent", _COVERAGE, [row.coverage_percent for row in years])
    table.fixed(
        "year_maxima_m_s", extremes.SAMPLE.called("Highest", "Massimo"), [row.maximum_m_s for row in years]
    )
    table.fixed("_at", words("On", "Data"), [row.maximum_at for row in years], span=2)
    states = [Text("Yes", "Sì") if row.is_complete else Text("No: left out", "No: escluso") for row in years]
    table.fixed(
        "_state", words("Complete, for annual maxima", "Completo, per i massimi annuali"), states, span=2
    )
    bars = Series(_COVERAGE.label, "calendar_years[]", "year_coverage_percent[]")
    sheet.charts(Chart(_COVERAGE.label, "column", (bars,), Axis(_YEAR.label), Axis("%", 0, 100)), rows=13)
