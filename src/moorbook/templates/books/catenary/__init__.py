"""One chain to a block, as an exact catenary at low, mean and high water."""

from dataclasses import replace

from moorbook.engineering.guards import POSITIVE
from moorbook.functions.library import block_factors, block_loads, chain_setting
from moorbook.functions.library import catenary_terms as terms
from moorbook.functions.library.chords import REQUIRED_BREAK
from moorbook.functions.library.marina_terms import DIAMETER, FRICTION
from moorbook.functions.quantity import words
from moorbook.templates.book import Book, Sheet, part
from moorbook.templates.books.catenary import water_levels
from moorbook.templates.shared import marina
from moorbook.templates.shared.basis_of_design import common_inputs, required_factors
from moorbook.templates.shared.chains_and_ropes import chain_catalogue, or_none
from moorbook.templates.template import Template
from moorbook.text import Text

_LOAD = replace(
    terms.HORIZONTAL.called("Horizontal design load", "Azione orizzontale di progetto"), allowed=POSITIVE
)
_SPAN = terms.SPAN.called("Span in plan, at rest", "Distanza in pianta, a riposo", "l_0")


@part(offers="required_break_load_kn tension_kn anchor_horizontal_kn anchor_vertical_kn excursion_m")
def catenary(book: Book) -> None:
    sheet = book.sheet(
        "data", Text("Data", "Dati"), Text("Load, chain and block", "Azione, catena e corpo morto")
    )
    sheet.section("Site and load", "Sito e azione")
    sheet.rows.inputs({"horizontal_load_kn": _LOAD, "depth_m": chain_setting.DEPTH_AT_DATUM})
    sheet.rows.inputs({"fairlead_height_m": chain_setting.FAIRLEAD_HEIGHT, "span_at_rest_m": _SPAN})
    common_inputs(sheet, "water_density_t_m3 kn_per_t")
    _chain(sheet)
    _block(sheet)
    required_factors(sheet)
    water_levels.lay_out(book)
    chain_catalogue(book)
    book.on_summary(_bill)


def _chain(sheet: Sheet) -> None:
    rows = sheet.rows
    sheet.section("Chain", "Catena")
    rows.input("chain_length_m", terms.LENGTH)
    rows.result("uplift_free_length_m", terms.UPLIFT_FREE, "MAX(level_uplift_free_length_m[])", key=True)
    rows.input("chain_diameter_mm", DIAMETER, options="chain_diameters_mm[]")
    rows.result("required_break_load_kn", REQUIRED_BREAK, "MAX(level_required_break_load_kn[])", key=True)
    for_strength = Text(
        "For strength alone. A lighter chain must be longer to keep the block free of uplift.",
        "Per la sola resistenza. Una catena più leggera deve essere più lunga per non sollevare il corpo "
        "morto.",
    )
    lightest = or_none("MOOR_LINE_SELECT(required_break_load_kn,chain_catalogue)")
    rows.call("lightest_chain_diameter_mm", lightest, for_strength)
    rows.call("chain_break_load_kn", "MOOR_LINE_BREAK_LOAD(chain_diameter_mm,chain_catalogue)")
    rows.call("chain_mass_kg_m", "MOOR_LINE_MASS(chain_diameter_mm,chain_catalogue)")
    weight = "MOOR_CATENARY_CHAIN_WEIGHT(chain_mass_kg_m,water_density_t_m3,kn_per_t)"
    rows.call("chain_weight_kn_m", weight)
    rows.input("link_kind", terms.LINK, terms.STUDLESS)
    rows.call("chain_stiffness_kn", "MOOR_CATENARY_CHAIN_STIFFNESS(chain_diameter_mm,link_kind)")
    rows.input(
        "seabed_friction", terms.FRICTION, 0.0, Text("0 is the safe side", "0 è a favore di sicurezza")
    )


def _block(sheet: Sheet) -> None:
    rows = sheet.rows
    sheet.section("Block", "Corpo morto")
    rows.input("block_side_a_m", block_factors.SIDE_A)
    rows.input("block_side_b_m", block_factors.SIDE_B)
    rows.input("block_height_m", block_loads.HEIGHT)
    least = (
        "MOOR_BLOCK_LEAST_HEIGHT(MIN(block_side_a_m,block_side_b_m),MAX(block_side_a_m,block_side_b_m),"
        "MAX(anchor_horizontal_kn[],1E-6)/kn_per_t,MAX(anchor_vertical_kn[])/kn_per_t,block_friction,"
        "concrete_density_t_m3,required_sliding_factor,required_overturning_factor,required_uplift_factor,"
        '0.05,"overturns",water_density_t_m3)'
    )
    rows.call("suggested_block_height_m", or_none(least))
    common_inputs(sheet, "concrete_density_t_m3")
    rows.input("block_friction", FRICTION, remark=Text("Sand: 0.35 to 0.60", "Sabbia: da 0,35 a 0,60"))


def _bill(sheet: Sheet) -> None:
    sheet.section(marina.BILL)
    table = sheet.table(1)
    table.fixed("bill_item", words("Item", "Voce"), Text("One mooring", "Un ormeggio"), span=4)
    marina.bill_columns(
        table, concrete_m3="block_side_a_m*block_side_b_m*block_height_m", chain_mm="chain_diameter_mm"
    )
    marina.bill_columns(table, chain_m="chain_length_m", chain_kg="chain_length_m*chain_mass_kg_m")


TEMPLATE = Template("catenary", Text("Catenary mooring", "Ormeggio a catenaria"), catenary)
