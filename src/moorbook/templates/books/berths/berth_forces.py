"""The basis of design, and the force on one boat of each row."""

from moorbook.functions.conventions import WIND_SPEED
from moorbook.functions.library import berth_pulls, block_loads, boat_actions, chords, mother_chains
from moorbook.functions.library import marina_terms as terms
from moorbook.functions.quantity import Quantity
from moorbook.templates.book import Axis, Book, Chart, Rows, Series, Sheet, part
from moorbook.templates.shared import basis_of_design as design
from moorbook.templates.shared.conditions import is_choice, is_zero
from moorbook.templates.shared.marina import COPY_A_COLUMN
from moorbook.text import Text

_CASE_PX = 74
_WEIGHT_BASIS = block_loads.WEIGHT_BASIS.called("The weights of the blocks are", "Il peso dei corpi morti è")
_RATIO = Quantity("Submerged weight over the weight given", "Peso immerso su peso indicato", "P′/P", digits=3)
_LEGS = mother_chains.LEGS.called(
    "Legs of a ground chain that carry the pull", "Rami della catena di fondo che portano la forza"
)
BASIS = {
    **design.common(f"kn_per_t {design.MATERIALS} required_sliding_factor required_line_factor"),
    "weight_basis": _WEIGHT_BASIS,
    "submerged_ratio": _RATIO,
    "water_level_m": chords.LEVEL,
    "current_speed_m_s": boat_actions.CURRENT_SPEED,
    "current_drag_coefficient": terms.DRAG,
    "ground_chain_legs": _LEGS,
}


def case_sheet(book: Book, tab: Text) -> tuple[Sheet, Rows]:
    """A sheet with a column for each case, whose names start with the key that the example gives it."""
    prefixes = [f"{key}_" for key in book.given("key", ())] or [""]
    count, widths = len(prefixes), dict.fromkeys(range(7, 40), _CASE_PX)
    sheet = book.sheet("", tab, columns=7 + max(count, 5), landscape=count > 5, widths=widths)
    sheet.hint(COPY_A_COLUMN)
    return sheet, sheet.cases("name", berth_pulls.CASE, prefixes=prefixes)


@part(offers=BASIS)
def basis(book: Book) -> None:
    sheet = design.basis_sheet(book)
    rows = sheet.rows
    sheet.section(design.CONVENTIONS)
    design.common_inputs(sheet, f"kn_per_t {design.MATERIALS}")
    rows.input("weight_basis", _WEIGHT_BASIS, block_loads.IN_AIR)
    sheet.caution(
        is_choice("weight_basis", block_loads.IN_WATER),
        'No buoyancy is deducted. If the weights are those of the blocks as cast, choose "in air": concrete '
        "loses about 43% of its weight in the sea.",
        'Non si detrae la spinta idrostatica. Se i pesi sono quelli dei blocchi a terra, scegliere "in '
        'aria": in mare il calcestruzzo perde circa il 43% del peso.',
    )
    ratio = "MOOR_SUBMERGED_WEIGHT(1,concrete_density_t_m3,water_density_t_m3,weight_basis)"
    rows.result("submerged_ratio", _RATIO, ratio)
    sheet.section(design.FACTORS)
    design.common_inputs(sheet, "required_sliding_factor required_line_factor")
    sheet.section("Site and methods", "Sito e metodi")
    rows.input("water_level_m", chords.LEVEL)
    sheet.caution(
        is_zero("water_level_m"),
        "High water makes every line steeper. Give its level, unless each rise already includes it.",
        "L'alta marea rende più ripide le linee. Indicarne il livello, se le altezze non lo comprendono già.",
    )
    rows.input("current_speed_m_s", boat_actions.CURRENT_SPEED)
    usual = Text("0.8 broadside, 0.6 head-on", "0,8 al traverso, 0,6 di prua")
    rows.input("current_drag_coefficient", terms.DRAG, 0.8, usual)
    in_equilibrium = Text(
        "Equilibrium has 2 legs. Counting 1 doubles the tension, on the safe side.",
        "L'equilibrio dà 2 rami. Contarne 1 raddoppia lo sforzo, a favore di sicurezza.",
    )
    rows.input("ground_chain_legs", _LEGS, 2, in_equilibrium)


@part(BASIS, "name total_t wind_kn")
def boat_forces(book: Book) -> None:
    sheet, rows = case_sheet(book, Text("Boat forces", "Forze"))
    rows.input("beam_m", berth_pulls.WIDTH.called("Beam of the boat", "Larghezza dell'imbarcazione"))
    rows.input("height_m", berth_pulls.HEIGHT)
    outline = boat_actions.DESIGN_AREA.called("Outline, beam × height", "Sagoma, larghezza × altezza", "A_L")
    rows.result("outline_m2", outline, "MOOR_BOAT_AREA(beam_m,height_m)")
    rows.input("speed_m_s", WIND_SPEED.shown(1))
    rows.input("shielding", terms.SHIELDING, 1)
    rows.input("area_ratio", berth_pulls.AREA_RATIO, 1)
    rows.call("area_m2", "MOOR_BOAT_AREA(beam_m,height_m,area_ratio)")
    rows.input("direction_factor", boat_actions.DIRECTION_FACTOR, 3.3)
    wind = "MOOR_BOAT_WIND_FORCE(area_m2,speed_m_s,direction_factor,shielding)"
    rows.result("wind_kn", boat_actions.WIND_FORCE.shown(2), wind)
    rows.input("submerged_area_m2", boat_actions.SUBMERGED_AREA)
    current = "current_speed_m_s,current_drag_coefficient,shielding,water_density_t_m3"
    rows.call("current_kn", f"MOOR_BOAT_CURRENT_FORCE(submerged_area_m2,{current})")
    rows.result("total_t", berth_pulls.FORCE.shown(3), "MOOR_TONNES(wind_kn+current_kn,kn_per_t)", key=True)
    sheet.caution(
        "MIN(area_ratio[])<1",
        "Beam × height is already a frontal area, which D turns into a side area. Cutting it to a third as "
        "well is low: sound practice uses the whole of it (r = 1).",
        "Larghezza × altezza è già un'area frontale, che D trasforma in laterale. Ridurla anche a un terzo "
        "è poco cautelativo: la buona pratica la usa intera (r = 1).",
    )
    sheet.caution(
        "AND(MAX(speed_m_s[])<25,COUNT(speed_m_s[])>0)",
        "These speeds are low. Sound practice takes at least a 50-year gust; the lowest 50-year mean in the "
        "NTC is 25 m/s.",
        "Le velocità sono basse. La buona pratica assume almeno la raffica a 50 anni; la minima media a 50 "
        "anni delle NTC è 25 m/s.",
    )
    force = berth_pulls.FORCE.label
    series = Series(force, "name[:]", "total_t[:]")
    sheet.charts(Chart(force, "column", (series,), y=Axis("t", 0)), rows=15)
