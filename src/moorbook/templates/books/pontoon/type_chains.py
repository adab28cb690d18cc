"""A boat type's anchor points, chains and rope: the pontoon's beside the bow lines'."""

from moorbook.functions.library import chords
from moorbook.functions.library import marina_terms as terms
from moorbook.functions.library import sector_loads as sector
from moorbook.functions.quantity import Quantity, words
from moorbook.templates.book import Rows, Sheet
from moorbook.templates.shared import marina
from moorbook.templates.shared.chains_and_ropes import choose_size
from moorbook.text import Text

MOORING = words("Mooring", "Ormeggio")


def lay_out(sheet: Sheet) -> Rows:
    """Returns the two columns, which the blocks go on with."""
    _anchor_points(sheet)
    sheet.section("Chains", "Catene")
    titles = [Text("Pontoon", "Pontile"), Text("Bow lines", "Trappe di prua")]
    rows = sheet.cases("mooring_name", MOORING, titles, ["", "bow_"])
    _chains(sheet, rows)
    sheet.section("Rope of the bow lines", "Cima delle trappe di prua")
    required = "rope_required_break_load_kn"
    sheet.rows.result(required, chords.REQUIRED_BREAK, "required_break_load_kn[1]")
    choose_size(sheet.rows, "rope", "rope_", Text("Rope adopted", "Cima adottata"), required)
    sheet.rows.check("rope", marina.ROPE_BREAK, required, "rope_break_load_kn")
    return rows


def _anchor_points(sheet: Sheet) -> None:
    rows, each = sheet.rows, chords.POINT_LOAD
    sheet.section("Anchor points of the pontoon", "Punti di ancoraggio del pontile")
    rows.result("total_normal_load_t", sector.NORMAL_LOAD, "max_normal_load_t")
    rows.result("total_tangential_load_t", sector.TANGENTIAL_LOAD, "max_tangential_load_t+current_load_t")
    rows.input("normal_points", chords.NORMAL_POINTS)
    rows.input("tangential_points", chords.TANGENTIAL_POINTS)
    normal = each.called("Normal load on one point", "Azione normale su un punto", "R′_n")
    rows.result("normal_point_load_t", normal, "MOOR_ANCHOR_POINT_LOAD(total_normal_load_t,normal_points)")
    along = each.called("Tangential load on one point", "Azione tangenziale su un punto", "R′_t")
    rows.result(
        "tangential_point_load_t", along, "MOOR_ANCHOR_POINT_LOAD(total_tangential_load_t,tangential_points)"
    )
    sheet.section("Anchor points of the bow lines", "Punti di ancoraggio delle trappe di prua")
    rows.result("bow_total_load_t", sector.NORMAL_LOAD, "bow_max_normal_load_t+bow_current_load_t")
    one_each = Text("One line a boat", "Una trappa per barca")
    rows.result("bow_points", chords.NORMAL_POINTS, "bow_boats", one_each)


def _chains(sheet: Sheet, rows: Rows) -> None:
    on_pontoon = (
        "MOOR_ANCHOR_DESIGN_LOAD(normal_load_t[]:tangential_load_t[],normal_points,tangential_points,"
        "plan_angle_deg,load_combination,current_load_t)"
    )
    rows.result(
        "point_load_t", chords.POINT_LOAD, [on_pontoon, "MOOR_ANCHOR_POINT_LOAD(bow_total_load_t,bow_points)"]
    )
    plan, slope = chords.PLAN_ANGLE.called("Angle in plan", "Angolo in pianta"), terms.SLOPE_ANGLE
    crossed = Text(
        "The pontoon's chains are crossed at α to its axis. A bow line is at α to the boat's axis.",
        "Le catene del pontile sono incrociate ad α dal suo asse. La trappa forma α con l'asse della barca.",
    )
    rows.input("plan_angle_deg", plan, remark=crossed)
    rows.result("plan_angle_rad", Quantity(plan.en, plan.it, "α", "rad", digits=3), "RADIANS(plan_angle_deg)")
    rows.input(
        "given_slope_deg", slope.called("Slope, where it is given", "Inclinazione, se assegnata", "β_a"), 15
    )
    rise = chords.RISE.called("Rise of the chain at high water", "Dislivello della catena in alta marea", "h")
    rows.inputs({"chain_rise_m": rise, "chain_length_m": chords.LENGTH})
    rows.call("slope_deg", "MOOR_LINE_SLOPE(slope_basis,given_slope_deg,chain_rise_m,chain_length_m)")
    rows.result("slope_rad", Quantity(slope.en, slope.it, "β", "rad", digits=3), "RADIANS(slope_deg)")
    steeper = ",".join(f"chain_rise_m[{n}]>chain_length_m[{n}]*SIN(slope_rad[{n}])*1.001" for n in (0, 1))
    sheet.caution(
        f"OR({steeper})",
        "The given slope is used. A chain of this rise and length, pulled straight, is steeper and lifts "
        "more.",
        "Si usa l'inclinazione assegnata. Con questi dislivello e lunghezza la catena tesa è più ripida e "
        "solleva di più.",
    )
    rows.call("tension_t", "MOOR_CHORD_TENSION(point_load_t,slope_deg,plan_angle_deg)")
    rows.result("tension_kn", Quantity(terms.TENSION.en, terms.TENSION.it, "C", "kN"), "tension_t*kn_per_t")
    required = "MOOR_REQUIRED_BREAK_LOAD(tension_t,required_line_factor,kn_per_t)"
    rows.call("required_break_load_kn", required, key=True)
    choose_size(rows, "chain", "chain_", Text("Chain adopted", "Catena adottata"))
    rows.call("chain_mass_kg_m", "MOOR_LINE_MASS(chain_diameter_mm,chain_catalogue)")
    rows.call("chain_factor", "MOOR_SAFETY_FACTOR(chain_break_load_kn,tension_kn)")
    rows.check("chain", marina.CHAIN_BREAK, "required_break_load_kn", "chain_break_load_kn")
