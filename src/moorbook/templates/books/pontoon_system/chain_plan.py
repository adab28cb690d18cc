"""The sheet of the blocks and chains, with their plan."""

from moorbook.functions.library.marina_terms import DIAMETER
from moorbook.functions.library.pontoon_terms import BLOCKS, CHAINS, X, Y
from moorbook.functions.quantity import words
from moorbook.templates.book import Axis, Book, Chart, Formula, Series, Sheet
from moorbook.templates.shared import marina
from moorbook.templates.shared.conditions import position
from moorbook.text import Text

ROWS = 40
CHAIN = words("Chain", "Catena")
SYSTEM = "load_direction_deg[]:load_moment_tm[],chain_x_m[]:chain_stiffness_kn[],blocks,low_water_m:kn_per_t"

_CORNERS = ((1, 1), (1, -1), (-1, -1), (-1, 1), (1, 1))


def lay_out(book: Book) -> None:
    sheet = book.sheet(
        "moorings", Text("Moorings", "Ormeggi"), Text("Blocks and chains", "Corpi morti e catene")
    )
    sheet.section("Plan", "Pianta")
    _plan(sheet)
    sheet.section(BLOCKS.label)
    sheet.example_note("blocks")
    sheet.table(ROWS).records("blocks", BLOCKS.columns, prefix="block_")
    sheet.section(CHAINS.label)
    sheet.hint(
        "Give the point of the pontoon where each chain is fixed, and its block's name. Chains may share "
        "a block.",
        "Indicare il punto di attacco di ogni catena al pontile e il nome del corpo morto, anche condiviso.",
    )
    table = sheet.table(ROWS, when="COUNTA(chain_name:chain_length_m)>0")
    inputs = {"name": CHAIN.or_blank(), "diameter_mm": DIAMETER, **dict(list(CHAINS.columns.items())[:4])}
    table.records("chains", inputs, prefix="chain_", diameter_mm="chain_diameters_mm[]", block="block_name[]")
    weight = "MOOR_CATENARY_CHAIN_WEIGHT(chain_mass_kg_m,water_density_t_m3,kn_per_t)"
    table.call("chain_weight_kn_m", weight)
    table.call("chain_stiffness_kn", "MOOR_CATENARY_CHAIN_STIFFNESS(chain_diameter_mm,link_kind)")
    table.call("chain_mass_kg_m", "MOOR_LINE_MASS(chain_diameter_mm,chain_catalogue)")
    table.call("chain_break_load_kn", "MOOR_LINE_BREAK_LOAD(chain_diameter_mm,chain_catalogue)")
    _plan_data(sheet)


def _plan(sheet: Sheet) -> None:
    series = [Series(Text("Pontoon", "Pontile"), "_outline_x[]", "_outline_y[]")]
    series.append(Series(BLOCKS.label, "_to_x[]", "_to_y[]", "points"))
    for row in range(ROWS):
        x, y = f"_from_x[{row}]:_to_x[{row}]", f"_from_y[{row}]:_to_y[{row}]"
        series.append(Series(CHAINS.label, x, y, colour=7, in_legend=not row))
    series.append(Series("", "_frame[]", "_frame[]", "nothing", in_legend=False))
    title, axes = Text("Plan as drawn", "Pianta di progetto"), (Axis(axis.label + " (m)") for axis in (X, Y))
    sheet.charts(Chart(title, "scatter", series, *axes), rows=30, width_px=540)


def _plan_data(sheet: Sheet) -> None:
    table = sheet.table(len(_CORNERS), hidden=True)
    table.fixed("_outline_x", X, [Formula(f"{x / 2}*pontoon_length_m") for x, _ in _CORNERS])
    table.fixed("_outline_y", Y, [Formula(f"{y / 2}*pontoon_width_m") for _, y in _CORNERS])
    # Two unseen points give both axes the same range, so that the plan is to scale.
    reach = "MAX(MAX(_from_x[]:_to_y[]),-MIN(_from_x[]:_to_y[]),_outline_x[0])"
    table.fixed("_frame", X.called("Frame", "Cornice"), [Formula(f"-{reach}"), *[Formula(reach)] * 4])
    table = sheet.table(ROWS, hidden=True)
    # Excel would plot a spare row at the origin, so each repeats the first chain that is listed.
    for axis, name in ((X, "x"), (Y, "y")):
        table.result(f"_from_{name}", axis, f"INDEX(chain_{name}_m[],_row)")
        block = "MATCH(TRIM(INDEX(chain_block[],_row)),_block[],0)"
        table.result(f"_to_{name}", axis, f"INDEX(block_{name}_m[],{block})")
    table.result("_row", CHAIN, f'IF(TRIM(chain_block)="",MATCH("?*",_held_by[],0),{position("_held_by")})')
    table.result("_held_by", BLOCKS.columns["name"], "TRIM(chain_block)")
    table.result("_block", BLOCKS.columns["name"], "TRIM(block_name)")


def bill(sheet: Sheet) -> None:
    sheet.section(marina.BILL)
    table = sheet.table(1)
    table.fixed("bill_item", words("Item", "Voce"), marina.TOTAL, span=4)
    marina.bill_columns(
        table,
        blocks="COUNT(block_height_m[])",
        concrete_m3="SUMPRODUCT(block_side_a_m[],block_side_b_m[],block_height_m[])",
        chains="COUNT(chain_length_m[])",
        chain_m="SUM(chain_length_m[])",
        chain_kg="SUMPRODUCT(chain_length_m[],chain_mass_kg_m[])",
    )
