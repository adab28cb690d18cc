"""The editable fender catalogue and angle factors."""

from moorbook.functions.library.fender_curves import ANGLE_FACTORS
from moorbook.functions.library.fender_selection import CATALOGUE
from moorbook.templates.book import Book, part
from moorbook.text import Text

_RATING_ROWS, _ANGLE_ROWS = 26, 10
_SUPPLIERS = Text(
    "Type your supplier's ratings, one row a size and grade.",
    "Scrivere i dati nominali del fornitore, una riga per taglia e mescola.",
)
# Angle in degrees, and the factors on a cone's energy and reaction.
_CONE_FACTORS = ((0, 1, 1), (10, 1, 1), (15, 0.856, 1), (20, 0.739, 1))
_OF_CONES = Text(
    "These are for cone fenders (Mbeed/fender-calculator; second-hand), with no gain at small angles and no "
    "loss of reaction. Use the supplier's.",
    "Valgono per parabordi conici (Mbeed/fender-calculator; fonte indiretta), senza guadagno a piccoli "
    "angoli né calo della reazione. Usare quelli del fornitore.",
)


@part(offers="fender_catalogue catalogue_names angle_factors")
def catalogue(book: Book) -> None:
    sheet = book.sheet(
        "catalogue", Text("Catalogue", "Catalogo"), CATALOGUE.label, columns=10, widths={0: 130, 4: 80}
    )
    sheet.section("Ratings", "Dati nominali")
    sheet.note(book.given("catalogue_source", _SUPPLIERS))
    names = ("names", "heights_mm", "energies_knm", "reactions_kn", "bases")
    columns = dict(zip(names, CATALOGUE.columns.values(), strict=True))
    sheet.table(_RATING_ROWS).records("fender_catalogue", columns, prefix="catalogue_")
    sheet.section(ANGLE_FACTORS.label)
    sheet.note(book.given("angle_factor_source", _OF_CONES))
    sheet.table(_ANGLE_ROWS).records("angle_factors", ANGLE_FACTORS.columns, _CONE_FACTORS, "table_")
