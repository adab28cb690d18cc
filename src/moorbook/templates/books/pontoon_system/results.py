"""The sheet of each chain's and block's worst case, beside the hand rule."""

from moorbook.functions.library import catenary_terms, chords, held_pontoon, line_sizes, pontoon_terms
from moorbook.functions.library.marina_terms import SLOPE_ANGLE, TENSION
from moorbook.functions.quantity import Quantity, words
from moorbook.templates.books import _marina
from moorbook.templates.books._chain_blocks import BLOCK_CHECKS
from moorbook.templates.books.pontoon_system.moorings import CHAIN, ROWS, SYSTEM
from moorbook.templates.layout import Book, Sheet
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
    sheet.section(Text("Hand rule", "Regola pratica"))
    sheet.note(
        Text(
            "The greater of the normal and the tangential load on a module, shared equally among straight "
            "chains. It is for comparison, on the block with the least sliding factor; no check uses it.",
            "La maggiore tra l'azione normale e tangenziale su un modulo, ripartita in parti uguali tra "
            "catene rettilinee. Serve da confronto, sul corpo morto meno sicuro allo scorrimento; nessuna "
            "verifica la usa.",
        )
    )
    rows.input("normal_points", chords.NORMAL_POINTS, 2.0)
    rows.input("tangential_points", chords.TANGENTIAL_POINTS, 2.0)
    rows.input("plan_angle_deg", chords.CROSSING_ANGLE, 45.0)
    rows.input("slope_deg", SLOPE_ANGLE, 15.0)
    rows.result(
        "hand_point_load_t",
        chords.POINT_LOAD,
        "MOOR_ANCHOR_DESIGN_LOAD(sector_normal_load_t[]:sector_tangential_load_t[],normal_points,"
        'tangential_points,plan_angle_deg,"separate")',
    )
    rows.result("hand_tension_t", TENSION, "MOOR_CHORD_TENSION(hand_point_load_t,slope_deg,plan_angle_deg)")
    horizontal = "MOOR_CHORD_HORIZONTAL(hand_tension_t,slope_deg)*kn_per_t"
    rows.result("hand_horizontal_kn", catenary_terms.ANCHOR_HORIZONTAL, horizontal)
    vertical = "MOOR_CHORD_VERTICAL(hand_horizontal_kn/kn_per_t,slope_deg)*kn_per_t"
    rows.result("hand_vertical_kn", catenary_terms.ANCHOR_VERTICAL, vertical)
    worst = "MATCH(MIN(block_sliding_factor[]),block_sliding_factor[],0)"
    sizes = ",".join(f"INDEX(block_{name}_m[],{worst})" for name in ("side_a", "side_b", "height"))
    rows.array(
        f"MOOR_BLOCK_FACTORS(hand_horizontal_kn,hand_vertical_kn,{sizes},{_GROUND},kn_per_t)",
        {f"hand_{name}_factor": factor for name, _, factor in BLOCK_CHECKS},
    )

    sheet.section(
        Text("Exact catenaries beside the hand rule", "Catenarie esatte e regola pratica a confronto")
    )
    titles = [Text("Catenaries", "Catenarie"), Text("Hand rule", "Regola pratica")]
    both = sheet.cases("method_name", words("Method", "Metodo"), titles, ["", "rule_"])
    tensions = ["MAX(chain_tension_kn[])", "hand_tension_t*kn_per_t"]
    both.result("max_tension_kn", held_pontoon.WORST_TENSION, [*tensions], key=True)
    for name, _, factor in BLOCK_CHECKS:
        both.result(f"min_{name}_factor", factor, [f"MIN(block_{name}_factor[])", f"hand_{name}_factor"])

    sheet.section(Text("Excursion", "Escursione"))
    rows.result("excursion_m", pontoon_terms.EXCURSION, "max_excursion_m", key=True)
    label = Text("Excursion of the pontoon", "Escursione del pontile")
    rows.check("excursion", label, "excursion_m", "excursion_limit_m", when='excursion_limit_m<>""')


def _counts(sheet: Sheet) -> None:
    """An array formula drops what inserted rows have pushed past its end, so that is refused here."""
    sheet.section(Text("Chains and blocks checked", "Catene e corpi morti esaminati"))
    for name, quantity, typed, checked in (
        ("chain_count", _marina.CHAIN_COUNT, "chain_length_m", "chain_tension_kn"),
        ("block_count", _marina.BLOCK_COUNT, "block_height_m", "block_pull_kn"),
    ):
        sheet.rows.result(
            name, quantity, f'MOOR_IN_RANGE(COUNT({typed}[]),0,SUMPRODUCT(--({checked}[]<>"")))'
        )


def _position(column: str) -> str:
    """Inputs are read by position, as the array formula reads them: a link would miss an inserted row."""
    return f"ROWS({column}[0]:{column})"


def _chains(sheet: Sheet) -> None:
    sheet.section(pontoon_terms.CHAINS.label)
    position = _position("chain_tension_kn")
    table = sheet.table(ROWS, when=f"COUNTA(INDEX(chains,{position},0))>0")
    table.result("_chain", CHAIN, f'INDEX(chain_name[],{position})&""')
    table.array(
        f"MOOR_PONTOON_CHAINS({SYSTEM})",
        {
            "chain_tension_kn": held_pontoon.WORST_TENSION,
            "chain_worst_direction_deg": pontoon_terms.WORST_DIRECTION,
            "chain_worst_level_m": pontoon_terms.WORST_LEVEL,
            "chain_grounded_m": held_pontoon.LEAST_GROUNDED,
        },
    )
    ratio = Quantity("Over the hand rule", "Sulla regola pratica")
    table.result(
        "chain_hand_ratio", ratio, 'IF(hand_tension_t>0,chain_tension_kn/(hand_tension_t*kn_per_t),"")'
    )
    required = "MOOR_REQUIRED_BREAK_LOAD(chain_tension_kn/kn_per_t,required_line_factor,kn_per_t)"
    table.result("chain_required_break_load_kn", chords.REQUIRED_BREAK, required)
    table.result("_break_load_kn", line_sizes.BREAK_LOAD, f"INDEX(chain_break_load_kn[],{position})")
    table.check("chain", _marina.CHAIN_BREAK, "chain_required_break_load_kn", "_break_load_kn")


def _blocks(sheet: Sheet) -> None:
    sheet.section(pontoon_terms.BLOCKS.label)
    position = _position("block_pull_kn")
    table = sheet.table(ROWS, when=f"COUNTA(INDEX(blocks,{position},0))>0")
    table.result("_block_name", pontoon_terms.BLOCK_NAME, f'INDEX(block_name[],{position})&""')
    table.array(
        f"MOOR_PONTOON_BLOCKS({SYSTEM},{_GROUND})",
        {
            "block_pull_kn": held_pontoon.BLOCK_PULL,
            "block_uplift_kn": held_pontoon.BLOCK_UPLIFT,
            **{f"block_{name}_factor": factor for name, _, factor in BLOCK_CHECKS},
        },
    )
    for name, label, _ in BLOCK_CHECKS:
        table.check(name, label, f"required_{name}_factor", f"block_{name}_factor")
