"""The words and the bill of quantities that the marina templates share."""

from moorbook.functions.library import block_loads
from moorbook.functions.library.berth_pulls import PIECES
from moorbook.functions.library.marina_terms import DIAMETER
from moorbook.functions.quantity import Quantity
from moorbook.templates.book import Columns
from moorbook.text import Text

BILL = Text("Bill of blocks and chains", "Computo di corpi morti e catene")
TOTAL = Text("Total", "Totale")
CHAIN_BREAK = Text("Break load of the chain", "Rottura della catena")
ROPE_BREAK = Text("Break load of the rope", "Rottura della cima")
COPY_A_COLUMN = Text(
    "For another case, copy a whole column, paste it after the last and give it a new name.",
    "Per un altro caso, copiare un'intera colonna, incollarla dopo l'ultima e darle un nuovo nome.",
)
EXCHANGED_AREAS = (
    "front_area_m2>side_area_m2",
    "The frontal area exceeds the side area. Are they exchanged?",
    "L'area frontale supera quella laterale. Sono scambiate?",
)
VOLUME = Quantity("Volume", "Volume", "V", "m³")
BILLED = {
    "blocks": PIECES.called("Number of blocks", "Numero di corpi morti"),
    "side_a_m": block_loads.SIDE_A.called("Side", "Lato"),
    "side_b_m": block_loads.SIDE_B.called("Side", "Lato"),
    "height_m": block_loads.HEIGHT.called("Height", "Altezza"),
    "chain_mm": DIAMETER.called("Chain", "Catena"),
    "concrete_m3": Quantity("Concrete", "Calcestruzzo", "", "m³", digits=1),
    "chains": PIECES.called("Number of chains", "Numero di catene"),
    "chain_m": Quantity("Length of chain", "Lunghezza di catena", "", "m", digits=1),
    "chain_kg": Quantity("Mass of chain", "Massa di catena", "", "kg", digits=0),
}
SUMMED = ("blocks", "concrete_m3", "chains", "chain_m", "chain_kg")


def bill_columns(table: Columns, **formulas: str) -> None:
    for name, formula in formulas.items():
        table.result(f"bill_{name}", BILLED[name], formula)
