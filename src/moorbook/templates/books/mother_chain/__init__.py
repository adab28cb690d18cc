"""Boats on a mother chain between blocks: code wind pressure, dragging, links and agitation."""

from dataclasses import replace

from moorbook.engineering.constants import STEEL_DENSITY_KG_M3
from moorbook.functions.library import block_loads, mother_chains
from moorbook.functions.library import marina_terms as terms
from moorbook.templates.book import Book, part
from moorbook.templates.books.mother_chain import boat_classes
from moorbook.templates.books.mother_chain.site_actions import agitation, wind_pressure
from moorbook.templates.shared import basis_of_design as design
from moorbook.templates.shared.chains_and_ropes import chain_catalogue
from moorbook.templates.shared.conditions import is_choice, is_zero
from moorbook.templates.template import Template
from moorbook.text import Text


@part(offers="design_pressure_dan_m2 pull_dan tension_dan")
def mother_chain(book: Book) -> None:
    _basis(book)
    wind_pressure(book)
    boat_classes.lay_out(book)
    agitation.under("waves", prefix="")(book)
    chain_catalogue(book)
    book.on_summary(boat_classes.bill)


def _basis(book: Book) -> None:
    sheet = design.basis_sheet(book)
    rows = sheet.rows
    sheet.section(design.CONVENTIONS)
    design.common_inputs(sheet, f"kn_per_t {design.MATERIALS}")
    steel = block_loads.DENSITY.called("Density of the steel", "Peso specifico dell'acciaio", "γ_s")
    rows.input("steel_density_t_m3", steel, STEEL_DENSITY_KG_M3 / 1e3)
    stress = Text("1 daN/mm² is 10 MPa", "1 daN/mm² equivale a 10 MPa")
    rows.input("allowable_stress_dan_mm2", mother_chains.ALLOWABLE, remark=stress)
    rows.input("block_friction", replace(terms.FRICTION, symbol="K"))
    sheet.caution(
        "block_friction>0.7",
        "Published friction is 0.35 to 0.60 on sand and 0.70 on rock. A higher value needs soil data: 1.5 "
        "means an angle of 56°.",
        "L'attrito pubblicato è 0,35–0,60 su sabbia e 0,70 su roccia. Un valore maggiore richiede dati sul "
        "terreno: 1,5 equivale a 56°.",
    )
    sheet.section(design.FACTORS)
    design.common_inputs(sheet, "required_sliding_factor")
    sheet.caution(*design.LOW_SLIDING_FACTOR)
    design.common_inputs(sheet, "required_line_factor")
    sheet.section("Methods", "Metodi")
    chain_basis = block_loads.WEIGHT_BASIS.called(
        "The catalogue's weight of chain counts as", "Il peso della catena a catalogo si intende"
    )
    rows.input("chain_weight_basis", chain_basis, block_loads.IN_AIR)
    sheet.caution(
        is_choice("chain_weight_basis", block_loads.IN_WATER),
        'No buoyancy is deducted. Catalogues give the weight in air, 13% of which is lost: choose "in air".',
        'Non si detrae la spinta idrostatica. I cataloghi danno il peso in aria: scegliere "in aria" (−13%).',
    )
    rows.input(
        "line_slope_deg", terms.SLOPE_ANGLE.called("Slope of the boats' lines", "Inclinazione delle trappe")
    )
    sheet.caution(
        is_zero("line_slope_deg"),
        "At 0° the lines lift nothing. A sloping line lightens the block: give its slope at high water.",
        "A 0° le trappe non sollevano. Inclinate, alleggeriscono il corpo morto: indicare l'angolo in alta "
        "marea.",
    )
    rows.input("pull_action", mother_chains.PULL_ACTION, mother_chains.DEFLECTED)
    sheet.caution(
        is_choice("pull_action", mother_chains.AXIAL),
        "The boats pull across the mother chain, which at 15° nearly doubles its tension: choose "
        '"transverse".',
        "Le barche tirano di traverso alla catena, e a 15° lo sforzo quasi raddoppia: scegliere "
        '"trasversale".',
    )
    deflection = mother_chains.DEFLECTION.called(
        "Deflection under a transverse pull", "Deformazione sotto tiro trasversale"
    )
    rows.input("deflection_deg", deflection, 15.0)


TEMPLATE = Template(
    "mother-chain", Text("Moorings on a mother chain", "Ormeggi su catena madre"), mother_chain
)
