"""Ship berthing: energy, fenders and bollards, for a fleet at one berth."""

from moorbook.templates.book import Book, part
from moorbook.templates.books.berthing.bollards import bollards
from moorbook.templates.books.berthing.chosen_fender import fender
from moorbook.templates.books.berthing.fender_catalogue import catalogue
from moorbook.templates.books.berthing.fleet import fleet
from moorbook.templates.books.berthing.gaps_between_fenders import spacing
from moorbook.templates.template import Template
from moorbook.text import Text


@part(offers="abnormal_energy_knm design_reaction_kn bollard_pull_t")
def berthing(book: Book) -> None:
    for add in (fleet, fender, spacing, bollards, catalogue):
        add(book)


_TITLE = Text("Ship berthing: energy, fenders and bollards", "Accosto di navi: energia, parabordi e bitte")
TEMPLATE = Template("berthing", _TITLE, berthing)
