"""The design wind: from a frequency table, annual maxima or storm peaks to a speed for each sector."""

from moorbook.templates.book import Book, part
from moorbook.templates.books.wind import imported_record, table_fits
from moorbook.templates.books.wind.design_speeds import add_design
from moorbook.templates.books.wind.frequency_table import add_frequency
from moorbook.templates.books.wind.sample_fits import fit_samples
from moorbook.templates.books.wind.wind_terms import even_widths
from moorbook.templates.template import Template
from moorbook.text import Text

_SPARE_SECTORS = 12


@part(offers="design_speed_m_s return_period_years")
def wind(book: Book) -> None:
    """The data choose the method. With none, it is the mean and deviation of the annual maxima."""
    samples, on_table = book.given("samples"), book.given("design_law")
    if samples:
        sectors = len(samples.sectors)
    else:
        sectors = len(book.given("frequency_from_deg" if on_table else "fit_from_deg", range(_SPARE_SECTORS)))
    add_design(book, sectors)
    title, widths = Text("Extreme wind", "Vento estremo"), even_widths(60) | {7: 100}
    sheet = book.sheet("extremes", Text("Extremes", "Estremi"), title, widths=widths)
    sheet.section("Method", "Metodo")
    if samples:
        fit_samples(sheet, samples)
    elif on_table:
        table_fits.regression(sheet, sectors)
    else:
        table_fits.moments(sheet, sectors)
    add_frequency(book)
    if samples:
        imported_record.add_samples(book, samples)
    if years := book.given("years"):
        imported_record.add_record(book, years)


TEMPLATE = Template("wind", Text("Design wind", "Vento di progetto"), wind)
