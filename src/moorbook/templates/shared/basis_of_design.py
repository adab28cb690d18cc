"""The conventions, materials and required factors that templates have in common, with sound defaults."""

from moorbook.functions.conventions import AIR_DENSITY, KN_PER_T, REQUIRED_FACTOR, WATER_DENSITY
from moorbook.functions.library import block_loads, block_stability, marina_terms
from moorbook.functions.quantity import Quantity
from moorbook.templates.book import Book, Sheet
from moorbook.templates.parts import Part
from moorbook.text import Text

CONVENTIONS = Text("Conventions and materials", "Convenzioni e materiali")
FACTORS = Text("Required safety factors", "Coefficienti di sicurezza richiesti")
AIR = "air_density_kg_m3 shape_factor second_shielding further_shielding"
MATERIALS = "concrete_density_t_m3 water_density_t_m3"
BLOCK_FACTORS = "required_sliding_factor required_overturning_factor required_uplift_factor"

_CONCRETE = block_loads.DENSITY.called("Density of the concrete", "Peso specifico del calcestruzzo")
_ON_BREAKING = REQUIRED_FACTOR.called("Required on the break load", "Minimo sul carico di rottura")
_INPUTS = {
    "kn_per_t": (KN_PER_T, 9.81),
    "air_density_kg_m3": (AIR_DENSITY, 1.25),
    "shape_factor": (marina_terms.SHAPE_FACTOR, 1.2),
    "second_shielding": (marina_terms.SECOND_SHIELDING, 0.5),
    "further_shielding": (marina_terms.FURTHER_SHIELDING, 0.3),
    "concrete_density_t_m3": (_CONCRETE, 2.4),
    "water_density_t_m3": (WATER_DENSITY, 1.025),
    "required_line_factor": (_ON_BREAKING, 3.0),
    "required_sliding_factor": (block_stability.REQUIRED_SLIDING, 1.3),
    "required_overturning_factor": (block_stability.REQUIRED_OVERTURNING, 1.5),
    "required_uplift_factor": (block_stability.REQUIRED_UPLIFT, 1.5),
}
_REMARKS = {"kn_per_t": Text("9.81, or 10 as is customary", "9,81, o 10 come d'uso")}
LOW_SLIDING_FACTOR = (
    "required_sliding_factor<1.3",
    "The customary minimum against sliding is 1.3.",
    "Il minimo usuale allo scorrimento è 1,3.",
)


def common(names: str) -> dict[str, Quantity]:
    """Some of these inputs, as a part's needs."""
    return {name: _INPUTS[name][0] for name in names.split()}


def common_inputs(sheet: Sheet, names: str) -> None:
    """Lay some of them out, as a part that offers them."""

    def lay_out(sheet: Sheet) -> None:
        for name in names.split():
            sheet.rows.input(name, *_INPUTS[name], _REMARKS.get(name, ""))

    Part(lay_out, offers=names)(sheet)


def required_factors(sheet: Sheet) -> None:
    """A section with the factors on a chain and on its block."""
    sheet.section(FACTORS)
    common_inputs(sheet, f"required_line_factor {BLOCK_FACTORS}")
    sheet.caution(
        "OR(required_sliding_factor<1.3,required_overturning_factor<1.5)",
        "A factor is below the customary minimum: 1.3 against sliding, 1.5 against overturning.",
        "Un coefficiente è sotto il minimo consueto: 1,3 allo scorrimento, 1,5 al ribaltamento.",
    )


def basis_sheet(book: Book, key: str = "basis") -> Sheet:
    return book.sheet(key, Text("Basis", "Ipotesi"), Text("Basis of design", "Ipotesi di progetto"))
