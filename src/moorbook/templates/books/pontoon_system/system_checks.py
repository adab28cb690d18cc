"""The sheet of each chain's and block's worst case, beside the hand rule."""

from moorbook.functions.library import catenary_terms, chords, held_pontoon, line_sizes, pontoon_terms
from moorbook.functions.library.marina_terms import SLOPE_ANGLE
from moorbook.functions.quantity import Quantity, words
from moorbook.templates.book import Book, Sheet
from moorbook.templates.books.pontoon_system.chain_plan import CHAIN, ROWS, SYSTEM
from moorbook.templates.shared import marina
from moorbook.templates.shared.block_checks import FOUND, block_checks
from moorbook.templates.shared.conditions import position
from moorbook.text import Text

_GROUND = "block_friction,concrete_density_t_m3,water_density_t_m3"


def lay_out(book: Book) -> None:
    title = Text("Chains, blocks and the hand rule", "Catene, corpi morti e regola pratica")
    sheet = book.sheet("results", Text("Results", "Risultati"), title, columns=12)
    _hand_rule(sheet)
    _counts(sheet)
    _chains(sheet)
    _blocks(sheet)


def _hand_rule(sheet: Sheet) -> None:
    rows = sheet.rows
    sheet.section("Hand rule", "Regola pratica")
    sheet.note(
        "The greater of the normal and the tangential load on a module, shared equally among straight "
        "chains. It is for comparison, on the block with the least sliding factor; no check uses it.",
        "La maggiore tra l'azione normale e tangenziale su un modulo, ripartita in parti uguali tra "
        "catene rettilinee. Serve da confronto, sul corpo morto meno sicuro allo scorrimento; nessuna "
        "verifica la usa.",
    )
    rows.input("normal_points", chords.NORMAL_POINTS, 2.0)
    rows.input("tangential_points", chords.TANGENTIAL_POINTS, 2.0)
    rows.input("plan_angle_deg", chords.CROSSING_ANGLE, 45.0)
    rows.input("slope_deg", SLOPE_ANGLE, 15.0)
    loads = "sector_normal_load_t[]:sector_tangential_load_t[],normal_points,tangential_points,plan_angle_deg"
    rows.call("hand_point_load_t", f'MOOR_ANCHOR_DESIGN_LOAD({loads},"separate")')
    rows.call("hand_tension_t", "MOOR_CHORD_TENSION(hand_point_load_t,slope_deg,plan_angle_deg)")
    horizontal = "MOOR_CHORD_HORIZONTAL(hand_tension_t,slope_deg)*kn_per_t"
    rows.result("hand_horizontal_kn", catenary_terms.ANCHOR_HORIZONTAL, horizontal)
    vertical = "MOOR_CHORD_VERTICAL(hand_horizontal_kn/kn_per_t,slope_deg)*kn_per_t"
    rows.result("hand_vertical_kn", catenary_terms.ANCHOR_VERTICAL, vertical)
    worst = "MATCH(MIN(block_sliding_factor[]),block_sliding_factor[],0)"
    sizes = ",".join(f"INDEX(block_{name}_m[],{worst})" for name in ("side_a", "side_b", "height"))
    factors = f"MOOR_BLOCK_FACTORS(hand_horizontal_kn,hand_vertical_kn,{sizes},{_GROUND},kn_per_t)"
    rows.array(factors, " ".join(FOUND), "hand_")

    sheet.section("Exact catenaries beside the hand rule", "Catenarie esatte e regola pratica a confronto")
    titles = [Text("Catenaries", "Catenarie"), Text("Hand rule", "Regola pratica")]
    both = sheet.cases("method_name", words("Method", "Metodo"), titles, ["", "rule_"])
    tensions = ["MAX(chain_tension_kn[])", "hand_tension_t*kn_per_t"]
    both.result("max_tension_kn", held_pontoon.WORST_TENSION, tensions, key=True)
    for name, factor in FOUND.items():
        both.result(f"min_{name}", factor, [f"MIN(block_{name}[])", f"hand_{name}"])

    sheet.section("Excursion", "Escursione")
    rows.result("excursion_m", pontoon_terms.EXCURSION, "max_excursion_m", key=True)
    label = Text("Excursion of the pontoon", "Escursione del pontile")
    rows.check("excursion", label, "excursion_m", "excursion_limit_m", when='excursion_limit_m<>""')


def _counts(sheet: Sheet) -> None:
    """An array formula drops what inserted rows have pushed past its end, so that is refused here."""
    sheet.section("Chains and blocks checked", "Catene e corpi morti esaminati")
    counted = 'MOOR_IN_RANGE(COUNT({}[]),0,SUMPRODUCT(--({}[]<>"")))'
    sheet.rows.result(
        "chain_count", marina.BILLED["chains"], counted.format("chain_length_m", "chain_tension_kn")
    )
    sheet.rows.result(
        "block_count", marina.BILLED["blocks"], counted.format("block_height_m", "block_pull_kn")
    )


def _chains(sheet: Sheet) -> None:
    sheet.section(pontoon_terms.CHAINS.label)
    # Inputs are read by position, as the array formula reads them: a link would miss an inserted row.
    row = position("chain_tension_kn")
    table = sheet.table(ROWS, when=f"COUNTA(INDEX(chains,{row},0))>0")
    table.result("_chain", CHAIN, f'INDEX(chain_name[],{row})&""')
    table.array(f"MOOR_PONTOON_CHAINS({SYSTEM})", prefix="chain_")
    ratio = Quantity("Over the hand rule", "Sulla regola pratica")
    table.result(
        "chain_hand_ratio", ratio, 'IF(hand_tension_t>0,chain_tension_kn/(hand_tension_t*kn_per_t),"")'
    )
    required = "MOOR_REQUIRED_BREAK_LOAD(chain_tension_kn/kn_per_t,required_line_factor,kn_per_t)"
    table.call("chain_required_break_load_kn", required)
    table.result("_break_load_kn", line_sizes.BREAK_LOAD, f"INDEX(chain_break_load_kn[],{row})")
    table.check("chain", marina.CHAIN_BREAK, "chain_required_break_load_kn", "_break_load_kn")


def _blocks(sheet: Sheet) -> None:
    sheet.section(pontoon_terms.BLOCKS.label)
    row = position("block_pull_kn")
    table = sheet.table(ROWS, when=f"COUNTA(INDEX(blocks,{row},0))>0")
    table.result("_block_name", pontoon_terms.BLOCK_NAME, f'INDEX(block_name[],{row})&""')
    table.array(
        f"MOOR_PONTOON_BLOCKS({SYSTEM},{_GROUND})", " ".join(["pull_kn", "uplift_kn", *FOUND]), "block_"
    )
    block_checks.wired(**{name: f"block_{name}" for name in FOUND})(table)
