"""The editable catalogues of chains and ropes, and the choice of a size from one."""

import math
from collections.abc import Sequence

from moorbook.functions.library.line_sizes import CATALOGUE
from moorbook.functions.library.marina_terms import DIAMETER
from moorbook.functions.quantity import words
from moorbook.templates.book import Book, Rows, Value, part, quoted
from moorbook.templates.parts import Needs
from moorbook.text import Text

SPARE_ROWS = 8
CHAINS: Needs = {"chain_catalogue": CATALOGUE, "chain_diameters_mm[]": DIAMETER}
ROPES: Needs = {"rope_catalogue": CATALOGUE, "rope_diameters_mm[]": DIAMETER}

_U2 = Text(
    "Stud link, grade U2, by formula (MoorPy 1.3.0; second-hand)",
    "Con traversino, grado U2, da formula (MoorPy 1.3.0; fonte indiretta)",
)
_DIN = Text(
    "Short link, DIN 766 (GT Lifting; second-hand)", "Maglia corta, DIN 766 (GT Lifting; fonte indiretta)"
)
_BS = Text(
    "Polyester, BS 4928, spliced at 90% (second-hand)",
    "Poliestere, BS 4928, impiombata al 90% (fonte indiretta)",
)


def stud_link(*diameters_mm: int) -> list[tuple[Value, ...]]:
    """Rows of a catalogue, with each break load rounded down."""
    return [
        (d, math.floor(0.0137 * d**2 * (44 - 0.08 * d)), round(0.0219 * d**2, 1), _U2) for d in diameters_mm
    ]


# Diameter in mm, break load in kN, mass in kg/m, and source.
_SHORT_LINK = [(*size, _DIN) for size in ((8, 32, 1.4), (10, 50, 2.3), (13, 80, 3.9), (16, 125, 5.8))]
GENERAL_CHAINS = [*_SHORT_LINK, *stud_link(20, 22, 26, 30, 34, 38)]
_POLYESTER_KN = {
    12: 20.3,
    14: 28.2,
    16: 36.2,
    18: 45.0,
    20: 55.6,
    22: 67.1,
    24: 83.8,
    28: 107.7,
    32: 138.6,
    40: 211.8,
}
GENERAL_ROPES = [(mm, kn, None, _BS) for mm, kn in _POLYESTER_KN.items()]


@part(offers=CHAINS)
def chain_catalogue(book: Book) -> None:
    _catalogue(book, "chain", Text("Chains", "Catene"), Text("chains", "delle catene"), GENERAL_CHAINS)


@part(offers=ROPES)
def rope_catalogue(book: Book) -> None:
    _catalogue(book, "rope", Text("Ropes", "Cime"), Text("ropes", "delle cime"), GENERAL_ROPES)


def _catalogue(book: Book, kind: str, tab: Text, of: Text, general: Sequence[Sequence[Value]]) -> None:
    sheet = book.sheet(f"{kind}s", tab, Text("Catalogue of ", "Catalogo ") + of, widths={0: 80, 1: 80, 2: 80})
    sheet.section("Sizes", "Misure")
    sheet.note(
        "Break loads vary with grade and maker: design with your supplier's certified figures.",
        "I carichi di rottura dipendono da grado e produttore: progettare con i dati certificati del "
        "fornitore.",
    )
    sheet.hint(
        "One row for each diameter, in any order. For more rows, insert them above the last one.",
        "Una riga per diametro, in qualsiasi ordine. Per averne di più, inserirle sopra l'ultima.",
    )
    sizes = book.given(f"{kind}_catalogue", general)
    table = sheet.table(len(sizes) + SPARE_ROWS)
    columns = dict(
        zip(("diameters_mm", "break_loads_kn", "masses_kg_m"), CATALOGUE.columns.values(), strict=True)
    )
    table.records(f"{kind}_catalogue", columns, sizes, f"{kind}_")
    # A caption, so that one left beside a cleared row does not make that row's figures missing.
    sources = [size[-1] for size in sizes]
    table.fixed(f"{kind}_sources", words("Type and source", "Tipo e fonte"), sources, span=8, look="input")


def choose_size(
    rows: Rows, kind: str, prefix: str, adopted: Text, required: str = "required_break_load_kn"
) -> None:
    """The lightest size that passes, the one adopted, and its break load."""
    diameter = f"{prefix}diameter_mm"
    rows.call(f"suggested_{diameter}", or_none(f"MOOR_LINE_SELECT({required},{kind}_catalogue)"))
    rows.input(diameter, DIAMETER.called(adopted.en, adopted.it), options=f"{kind}_diameters_mm[]")
    rows.call(f"{prefix}break_load_kn", f"MOOR_LINE_BREAK_LOAD({diameter},{kind}_catalogue)")


def or_none(suggestion: str) -> Text:
    """A formula that says so in words where no size passes."""
    return f"IFNA({suggestion}," + quoted(Text("none passes", "nessuna misura")) + ")"
