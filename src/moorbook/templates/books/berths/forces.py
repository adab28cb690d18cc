"""The basis of design, and the force on one boat of each row. The values are Anzio's."""

from moorbook.functions.conventions import KN_PER_T, WATER_DENSITY, WIND_SPEED
from moorbook.functions.library import (
    berth_pulls,
    block_loads,
    block_stability,
    boat_actions,
    chords,
    mother_chains,
)
from moorbook.functions.library import marina_terms as terms
from moorbook.functions.quantity import Quantity
from moorbook.templates.books import _marina as marina
from moorbook.templates.books._marina import caution, is_choice
from moorbook.templates.books.berths.anzio import FORCES, Cases
from moorbook.templates.layout import Axis, Book, Chart, Rows, Series, Sheet
from moorbook.text import Text

_CASE_PX = 74


def case_sheet(book: Book, key: str, tab: Text, cases: Cases) -> tuple[Sheet, Rows]:
    """A sheet with a column for each case, whose names start with ``key`` and the case's own key."""
    count = len(cases["key"])
    widths = dict.fromkeys(range(7, 40), _CASE_PX)
    sheet = book.sheet(key, tab, tab, columns=7 + max(count, 5), landscape=count > 5, widths=widths)
    sheet.hint(marina.COPY_A_COLUMN)
    prefixes = [f"{key}_{case}_" for case in cases["key"]]
    return sheet, sheet.cases("name", berth_pulls.CASE, cases["title"], prefixes)


def basis(book: Book) -> None:
    sheet = book.sheet("basis", marina.BASIS_TAB, marina.BASIS_TITLE)
    rows = sheet.rows
    sheet.section(marina.CONVENTIONS)
    rows.input("kn_per_t", KN_PER_T, 10.0, marina.TONNE)
    rows.input("concrete_density_t_m3", marina.CONCRETE, 2.4)
    rows.input("water_density_t_m3", WATER_DENSITY, 1.025)
    rows.input(
        "weight_basis",
        block_loads.WEIGHT_BASIS.called("The weights of the blocks are", "Il peso dei corpi morti è"),
        block_loads.IN_WATER,
    )
    caution(
        sheet,
        is_choice("weight_basis", block_loads.IN_WATER),
        'No buoyancy is deducted. If the weights are those of the blocks as cast, choose "in air": concrete '
        "loses about 43% of its weight in the sea.",
        'Non si detrae la spinta idrostatica. Se i pesi sono quelli dei blocchi a terra, scegliere "in '
        'aria": in mare il calcestruzzo perde circa il 43% del peso.',
    )
    rows.result(
        "submerged_ratio",
        Quantity("Submerged weight over the weight given", "Peso immerso su peso indicato", "P′/P", digits=3),
        "MOOR_SUBMERGED_WEIGHT(1,concrete_density_t_m3,water_density_t_m3,weight_basis)",
    )
    sheet.section(marina.FACTORS)
    rows.input("required_sliding_factor", block_stability.REQUIRED_SLIDING, 3.0)
    rows.input("required_line_factor", marina.LINE_FACTOR, 4.0)
    sheet.section(Text("Site and methods", "Sito e metodi"))
    rows.input("water_level_m", chords.LEVEL, 0.0)
    caution(
        sheet,
        "water_level_m=0",
        "High water makes every line steeper. Give its level, unless each rise already includes it.",
        "L'alta marea rende più ripide le linee. Indicarne il livello, se le altezze non lo comprendono già.",
    )
    rows.input("current_speed_m_s", boat_actions.CURRENT_SPEED, 0.0)
    rows.input(
        "current_drag_coefficient",
        terms.DRAG,
        0.8,
        Text("0.8 broadside, 0.6 head-on", "0,8 al traverso, 0,6 di prua"),
    )
    rows.input(
        "ground_chain_legs",
        mother_chains.LEGS.called(
            "Legs of a ground chain that carry the pull", "Rami della catena di fondo che portano la forza"
        ),
        1.0,
        Text(
            "Equilibrium has 2 legs. Counting 1 doubles the tension, on the safe side.",
            "L'equilibrio dà 2 rami. Contarne 1 raddoppia lo sforzo, a favore di sicurezza.",
        ),
    )


def boat_forces(book: Book) -> None:
    sheet, rows = case_sheet(book, "force", Text("Boat forces", "Forze"), FORCES)
    rows.input(
        "beam_m",
        berth_pulls.WIDTH.called("Beam of the boat", "Larghezza dell'imbarcazione"),
        FORCES["beam_m"],
    )
    rows.input("height_m", berth_pulls.HEIGHT, FORCES["height_m"])
    outline = boat_actions.DESIGN_AREA.called("Outline, beam × height", "Sagoma, larghezza × altezza", "A_L")
    rows.result("outline_m2", outline, "MOOR_BOAT_AREA(beam_m,height_m)")
    rows.input("speed_m_s", WIND_SPEED.shown(1), FORCES["speed_m_s"])
    rows.input("shielding", terms.SHIELDING, FORCES["shielding"])
    rows.input("area_ratio", berth_pulls.AREA_RATIO, 0.33)
    rows.result("area_m2", boat_actions.DESIGN_AREA, "MOOR_BOAT_AREA(beam_m,height_m,area_ratio)")
    rows.input("direction_factor", boat_actions.DIRECTION_FACTOR, 3.3)
    rows.result(
        "wind_kn",
        boat_actions.WIND_FORCE.shown(2),
        "MOOR_BOAT_WIND_FORCE(area_m2,speed_m_s,direction_factor,shielding)",
    )
    rows.input("submerged_area_m2", boat_actions.SUBMERGED_AREA, 0.0)
    rows.result(
        "current_kn",
        boat_actions.CURRENT_FORCE,
        "MOOR_BOAT_CURRENT_FORCE(submerged_area_m2,current_speed_m_s,current_drag_coefficient,shielding,"
        "water_density_t_m3)",
    )
    rows.result("total_t", berth_pulls.FORCE.shown(3), "MOOR_TONNES(wind_kn+current_kn,kn_per_t)", key=True)
    caution(
        sheet,
        "MIN(area_ratio[])<1",
        "Beam × height is already a frontal area, which D turns into a side area. Cutting it to a third as "
        "well is low: sound practice uses the whole of it (r = 1).",
        "Larghezza × altezza è già un'area frontale, che D trasforma in laterale. Ridurla anche a un terzo "
        "è poco cautelativo: la buona pratica la usa intera (r = 1).",
    )
    caution(
        sheet,
        "MAX(speed_m_s[])<25",
        "These speeds are low. Sound practice takes at least a 50-year gust; the lowest 50-year mean in the "
        "NTC is 25 m/s.",
        "Le velocità sono basse. La buona pratica assume almeno la raffica a 50 anni; la minima media a 50 "
        "anni delle NTC è 25 m/s.",
    )
    force = berth_pulls.FORCE.label
    series = Series(force, "name[:]", "total_t[:]")
    sheet.charts(Chart(force, "column", (series,), y=Axis("t", 0)), rows=15)
