"""The editable sheets of chains and ropes."""

from collections.abc import Sequence
from typing import NamedTuple

from moorbook.functions.library.line_sizes import BREAK_LOAD, MASS
from moorbook.functions.library.marina_terms import DIAMETER
from moorbook.functions.quantity import words
from moorbook.templates.layout import Book, quoted
from moorbook.text import Text

SPARE_ROWS = 8


class Size(NamedTuple):
    diameter_mm: float
    break_load_kn: float
    mass_kg_m: float | None
    source: Text | str


_U2 = Text(
    "Stud link, grade U2, by formula (MoorPy 1.3.0; second-hand)",
    "Con traversino, grado U2, da formula (MoorPy 1.3.0; fonte indiretta)",
)
# Break load 0.0137·d²·(44 − 0.08·d) kN, rounded down, and mass 0.0219·d² kg/m.
HEAVY_CHAINS = (
    Size(26.0, 388.0, 14.8, _U2),
    Size(30.0, 512.0, 19.7, _U2),
    Size(34.0, 653.0, 25.3, _U2),
    Size(38.0, 810.0, 31.6, _U2),
)
_TITLES = {
    "chain": (Text("Chains", "Catene"), Text("Catalogue of chains", "Catalogo delle catene")),
    "rope": (Text("Ropes", "Cime"), Text("Catalogue of ropes", "Catalogo delle cime")),
}


def catalogue_sheet(book: Book, kind: str, sizes: Sequence[Size]) -> None:
    """A sheet that names its block ``chain_catalogue`` or ``rope_catalogue``, after ``kind``."""
    sheet = book.sheet(f"{kind}s", *_TITLES[kind], widths={0: 80, 1: 80, 2: 80})
    sheet.section(Text("Sizes", "Misure"))
    sheet.note(
        Text(
            "Break loads vary with grade and maker: design with your supplier's certified figures.",
            "I carichi di rottura dipendono da grado e produttore: progettare con i dati certificati del "
            "fornitore.",
        )
    )
    sheet.hint(
        Text(
            "One row for each diameter, in any order. For more rows, insert them above the last one.",
            "Una riga per diametro, in qualsiasi ordine. Per averne di più, inserirle sopra l'ultima.",
        )
    )
    diameters, break_loads, masses, sources = zip(*sizes, strict=True)
    table = sheet.table(len(sizes) + SPARE_ROWS)
    table.input(f"{kind}_diameters_mm", DIAMETER, diameters)
    table.input(f"{kind}_break_loads_kn", BREAK_LOAD, break_loads)
    table.input(f"{kind}_masses_kg_m", MASS.or_blank(), masses)
    # A caption, so that one left beside a cleared row does not make that row's figures missing.
    table.fixed(f"{kind}_sources", words("Type and source", "Tipo e fonte"), sources, span=8, look="input")
    sheet.name_block(f"{kind}_catalogue", f"{kind}_diameters_mm", f"{kind}_masses_kg_m")


def or_none(suggestion: str) -> Text:
    """A formula that says so in words where no size passes."""
    return f"IFNA({suggestion}," + quoted(Text("none passes", "nessuna misura")) + ")"
