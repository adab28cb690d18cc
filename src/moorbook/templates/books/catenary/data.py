"""The sheet of the load, the chain and the block."""

from dataclasses import replace

from moorbook.engineering.guards import POSITIVE
from moorbook.functions.conventions import KN_PER_T, WATER_DENSITY
from moorbook.functions.library import block_factors, block_loads, block_stability, chain_setting, line_sizes
from moorbook.functions.library import catenary_terms as terms
from moorbook.functions.library.chords import REQUIRED_BREAK
from moorbook.functions.library.marina_terms import DIAMETER, FRICTION
from moorbook.functions.quantity import words
from moorbook.templates.books import _marina
from moorbook.templates.books._catalogues import or_none
from moorbook.templates.books._chain_blocks import required_factors
from moorbook.templates.layout import Book, Sheet
from moorbook.text import Text

_LOAD = replace(
    terms.HORIZONTAL, en="Horizontal design load", it="Azione orizzontale di progetto", allowed=POSITIVE
)
_SPAN = terms.SPAN.called("Span in plan, at rest", "Distanza in pianta, a riposo", "l_0")


def lay_out(book: Book) -> None:
    sheet = book.sheet(
        "data", Text("Data", "Dati"), Text("Load, chain and block", "Azione, catena e corpo morto")
    )
    rows = sheet.rows
    sheet.section(Text("Site and load", "Sito e azione"))
    rows.input("horizontal_load_kn", _LOAD, 5.9)
    rows.input("depth_m", chain_setting.DEPTH_AT_DATUM, 4.5)
    rows.input("fairlead_height_m", chain_setting.FAIRLEAD_HEIGHT, 0.0)
    rows.input("span_at_rest_m", _SPAN, 25.0)
    rows.input("water_density_t_m3", WATER_DENSITY, 1.025)
    rows.input("kn_per_t", KN_PER_T, 9.81)
    _chain(sheet)
    _block(sheet)
    required_factors(sheet, 1.3)


def _chain(sheet: Sheet) -> None:
    rows = sheet.rows
    sheet.section(Text("Chain", "Catena"))
    rows.input("chain_length_m", terms.LENGTH, 26.0)
    rows.result("uplift_free_length_m", terms.UPLIFT_FREE, "MAX(level_uplift_free_length_m[])", key=True)
    rows.input("chain_diameter_mm", DIAMETER, 22.0, options="chain_diameters_mm[]")
    rows.result("required_break_load_kn", REQUIRED_BREAK, "MAX(level_required_break_load_kn[])", key=True)
    rows.result(
        "lightest_chain_diameter_mm",
        line_sizes.SUGGESTED,
        or_none("MOOR_LINE_SELECT(required_break_load_kn,chain_catalogue)"),
        Text(
            "For strength alone. A lighter chain must be longer to keep the block free of uplift.",
            "Per la sola resistenza. Una catena più leggera deve essere più lunga per non sollevare il corpo "
            "morto.",
        ),
    )
    rows.result(
        "chain_break_load_kn",
        line_sizes.BREAK_LOAD,
        "MOOR_LINE_BREAK_LOAD(chain_diameter_mm,chain_catalogue)",
    )
    rows.result("chain_mass_kg_m", line_sizes.MASS, "MOOR_LINE_MASS(chain_diameter_mm,chain_catalogue)")
    weight = "MOOR_CATENARY_CHAIN_WEIGHT(chain_mass_kg_m,water_density_t_m3,kn_per_t)"
    rows.result("chain_weight_kn_m", terms.WEIGHT, weight)
    rows.input("link_kind", terms.LINK, terms.STUDLESS)
    rows.result(
        "chain_stiffness_kn", terms.STIFFNESS, "MOOR_CATENARY_CHAIN_STIFFNESS(chain_diameter_mm,link_kind)"
    )
    rows.input(
        "seabed_friction", terms.FRICTION, 0.0, Text("0 is the safe side", "0 è a favore di sicurezza")
    )


def _block(sheet: Sheet) -> None:
    rows = sheet.rows
    sheet.section(Text("Block", "Corpo morto"))
    rows.input("block_side_a_m", block_factors.SIDE_A, 1.5)
    rows.input("block_side_b_m", block_factors.SIDE_B, 1.5)
    rows.input("block_height_m", block_loads.HEIGHT, 0.6)
    rows.result(
        "suggested_block_height_m",
        block_stability.LEAST_HEIGHT,
        or_none(
            "MOOR_BLOCK_LEAST_HEIGHT(MIN(block_side_a_m,block_side_b_m),MAX(block_side_a_m,block_side_b_m),"
            "MAX(anchor_horizontal_kn[],1E-6)/kn_per_t,MAX(anchor_vertical_kn[])/kn_per_t,block_friction,"
            "concrete_density_t_m3,required_sliding_factor,required_overturning_factor,"
            "required_uplift_factor,"
            '0.05,"overturns",water_density_t_m3)'
        ),
    )
    rows.input("concrete_density_t_m3", _marina.CONCRETE, 2.4)
    rows.input("block_friction", FRICTION, 0.5, Text("Sand: 0.35 to 0.60", "Sabbia: da 0,35 a 0,60"))


def bill(sheet: Sheet) -> None:
    sheet.section(_marina.BILL)
    table = sheet.table(1)
    table.fixed("bill_item", words("Item", "Voce"), [Text("One mooring", "Un ormeggio")], span=4)
    table.result("bill_concrete_m3", _marina.BILL_CONCRETE, "block_side_a_m*block_side_b_m*block_height_m")
    table.result("bill_chain_mm", DIAMETER, "chain_diameter_mm")
    table.result("bill_chain_m", _marina.BILL_LENGTH, "chain_length_m")
    table.result("bill_chain_kg", _marina.BILL_MASS, "chain_length_m*chain_mass_kg_m")
