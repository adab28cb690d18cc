"""A ship at a quay under steady wind and current."""

from moorbook.templates.book import Book, part
from moorbook.templates.books.ship_mooring.listed_scenario import listed_scenario
from moorbook.templates.books.ship_mooring.scenario_verdicts import scenarios
from moorbook.templates.books.ship_mooring.ship_and_quay import lines, quay, ship_and_berth
from moorbook.templates.template import Template
from moorbook.text import Text


@part(offers="max_line_tension_t max_bollard_load_t max_fender_thrust_t limit_wind_knots")
def ship_mooring(book: Book) -> None:
    for add in (ship_and_berth, lines, quay, scenarios, listed_scenario):
        add(book)


_TITLE = Text("Static mooring analysis of a ship", "Analisi statica dell'ormeggio di una nave")
TEMPLATE = Template("ship-mooring", _TITLE, ship_mooring)
