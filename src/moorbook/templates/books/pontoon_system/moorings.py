"""The sheet of the blocks and chains, with their plan."""

from moorbook.functions.library import catenary_terms, line_sizes
from moorbook.functions.library.marina_terms import DIAMETER
from moorbook.functions.library.pontoon_terms import BLOCKS, CHAINS, X, Y
from moorbook.functions.quantity import words
from moorbook.templates.books import _marina
from moorbook.templates.layout import Axis, Book, Chart, Formula, Series, Sheet
from moorbook.text import Text

ROWS = 40
CHAIN = words("Chain", "Catena")
SYSTEM = "load_direction_deg[]:load_moment_tm[],chain_x_m[]:chain_stiffness_kn[],blocks,low_water_m:kn_per_t"

# Four chains at 45° from the corners. Each is three depths long, and so rises at about the report's 15°.
_CORNERS = ((1, 1), (1, -1), (-1, -1), (-1, 1))
_BLOCKS = [(f"B{n}", 13.9 * x, 9.15 * y, 4.0, 3.0, 3.0, 1.0) for n, (x, y) in enumerate(_CORNERS, 1)]
_CHAINS = [(f"C{n}", 22.0, 6.0 * x, 1.25 * y, f"B{n}", 12.0) for n, (x, y) in enumerate(_CORNERS, 1)]


def lay_out(book: Book) -> None:
    sheet = book.sheet(
        "moorings", Text("Moorings", "Ormeggi"), Text("Blocks and chains", "Corpi morti e catene")
    )
    sheet.section(Text("Plan", "Pianta"))
    _plan(sheet)
    sheet.section(BLOCKS.label)
    sheet.note(
        Text(
            "The example's depth of 4 m and its positions are assumed: its report gives none.",
            "Il fondale di 4 m e le posizioni dell'esempio sono ipotizzati: mancano nella sua relazione.",
        ),
        warning=True,
        when="AND(block_depth_m[0]=4,block_x_m[0]=13.9)",
    )
    table = sheet.table(ROWS, "blocks")
    for (name, quantity), values in zip(BLOCKS.columns.items(), zip(*_BLOCKS, strict=True), strict=True):
        table.input(f"block_{name}", quantity, values)

    sheet.section(CHAINS.label)
    sheet.hint(
        Text(
            "Give the point of the pontoon where each chain is fixed, and its block's name. Chains may share "
            "a block.",
            "Indicare il punto di attacco di ogni catena al pontile e il nome del corpo morto, anche "
            "condiviso.",
        )
    )
    table = sheet.table(ROWS, "chains", when="COUNTA(chain_name:chain_length_m)>0")
    inputs = {"name": CHAIN.or_blank(), "diameter_mm": DIAMETER, **dict(list(CHAINS.columns.items())[:4])}
    options = {"diameter_mm": "chain_diameters_mm[]", "block": "block_name[]"}
    for (name, quantity), values in zip(inputs.items(), zip(*_CHAINS, strict=True), strict=True):
        table.input(f"chain_{name}", quantity, values, options=options.get(name))
    weight = "MOOR_CATENARY_CHAIN_WEIGHT(chain_mass_kg_m,water_density_t_m3,kn_per_t)"
    table.result("chain_weight_kn_m", catenary_terms.WEIGHT, weight)
    table.result(
        "chain_stiffness_kn",
        catenary_terms.STIFFNESS,
        "MOOR_CATENARY_CHAIN_STIFFNESS(chain_diameter_mm,link_kind)",
    )
    table.result("chain_mass_kg_m", line_sizes.MASS, "MOOR_LINE_MASS(chain_diameter_mm,chain_catalogue)")
    table.result(
        "chain_break_load_kn",
        line_sizes.BREAK_LOAD,
        "MOOR_LINE_BREAK_LOAD(chain_diameter_mm,chain_catalogue)",
    )
    _plan_data(sheet)


def _plan(sheet: Sheet) -> None:
    chains = (
        Series(
            CHAINS.label,
            f"_from_x[{row}]:_to_x[{row}]",
            f"_from_y[{row}]:_to_y[{row}]",
            colour=7,
            in_legend=not row,
        )
        for row in range(ROWS)
    )
    series = (
        Series(Text("Pontoon", "Pontile"), "_outline_x[]", "_outline_y[]"),
        Series(BLOCKS.label, "_to_x[]", "_to_y[]", "points"),
        *chains,
        Series("", "_frame[]", "_frame[]", "nothing", in_legend=False),
    )
    axes = (Axis(axis.label + " (m)") for axis in (X, Y))
    sheet.charts(
        Chart(Text("Plan as drawn", "Pianta di progetto"), "scatter", series, *axes), rows=30, width_px=540
    )


def _plan_data(sheet: Sheet) -> None:
    table = sheet.table(5, auxiliary=True)
    for axis, name, size, side in ((X, "x", "pontoon_length_m", 0), (Y, "y", "pontoon_width_m", 1)):
        corners = [Formula(f"{corner[side] / 2}*{size}") for corner in (*_CORNERS, _CORNERS[0])]
        table.fixed(f"_outline_{name}", axis, corners)
    # Two unseen points give both axes the same range, so that the plan is to scale.
    reach = "MAX(MAX(_from_x[]:_to_y[]),-MIN(_from_x[]:_to_y[]),_outline_x[0])"
    table.fixed(
        "_frame", X.called("Frame", "Cornice"), [Formula(sign + reach) for sign in ("-", "", "", "", "")]
    )
    table.hide()
    table = sheet.table(ROWS, auxiliary=True)
    # Excel would plot a spare row at the origin, so each repeats the first chain that is listed.
    for axis, name in ((X, "x"), (Y, "y")):
        table.result(f"_from_{name}", axis, f"INDEX(chain_{name}_m[],_row)")
        block = "MATCH(TRIM(INDEX(chain_block[],_row)),_block[],0)"
        table.result(f"_to_{name}", axis, f"INDEX(block_{name}_m[],{block})")
    table.result(
        "_row", CHAIN, 'IF(TRIM(chain_block)="",MATCH("?*",_held_by[],0),ROWS(_held_by[0]:_held_by))'
    )
    table.result("_held_by", BLOCKS.columns["name"], "TRIM(chain_block)")
    table.result("_block", BLOCKS.columns["name"], "TRIM(block_name)")
    table.hide()


def bill(sheet: Sheet) -> None:
    sheet.section(_marina.BILL)
    table = sheet.table(1)
    table.fixed("bill_item", words("Item", "Voce"), [_marina.TOTAL], span=4)
    table.result("bill_blocks", _marina.BLOCK_COUNT, "COUNT(block_height_m[])")
    volume = "SUMPRODUCT(block_side_a_m[],block_side_b_m[],block_height_m[])"
    table.result("bill_concrete_m3", _marina.BILL_CONCRETE, volume)
    table.result("bill_chains", _marina.CHAIN_COUNT, "COUNT(chain_length_m[])")
    table.result("bill_chain_m", _marina.BILL_LENGTH, "SUM(chain_length_m[])")
    table.result("bill_chain_kg", _marina.BILL_MASS, "SUMPRODUCT(chain_length_m[],chain_mass_kg_m[])")
