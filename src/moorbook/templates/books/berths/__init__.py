"""Berths case by case: the wind force on each row of boats, then blocks, chains and ropes."""

from moorbook.templates.book import Book, part
from moorbook.templates.books.berths import berth_bill, berth_forces
from moorbook.templates.books.berths import berth_moorings as moorings
from moorbook.templates.shared.chains_and_ropes import chain_catalogue, rope_catalogue
from moorbook.templates.template import Template
from moorbook.text import Text


@part(offers="force.total_t force.wind_kn")
def berths(book: Book) -> None:
    berth_forces.basis(book)
    berth_forces.boat_forces.under("force")(book)
    moorings.blocks.under("pontoon_block")(book, Text("Pontoon blocks", "Corpi morti pontili"))
    moorings.blocks.under("boat_block")(book, Text("Boat blocks", "Corpi morti trappe"))
    moorings.pontoon_chains.under("pontoon_chain")(book)
    moorings.boat_chains.under("boat_chain")(book)
    moorings.ground_chains.under("ground_chain")(book)
    moorings.ropes.under("boat_rope")(book)
    berth_bill.lay_out(book)
    chain_catalogue(book)
    rope_catalogue(book)


TEMPLATE = Template(
    "berths", Text("Anchorages of pontoons and berths", "Ancoraggi di pontili e posti barca"), berths
)
