"""A boat type's anchor points, chains and rope: the pontoon's beside the bow lines'."""

from moorbook.functions.conventions import SAFETY_FACTOR
from moorbook.functions.library import chords, line_sizes
from moorbook.functions.library import marina_terms as terms
from moorbook.functions.library import sector_loads as sector
from moorbook.functions.quantity import Quantity, words
from moorbook.templates.books import _marina as marina
from moorbook.templates.books._catalogues import or_none
from moorbook.templates.books.pontoon.marsala import BoatType
from moorbook.templates.layout import Rows, Sheet
from moorbook.text import Text

MOORING = words("Mooring", "Ormeggio")


def lay_out(sheet: Sheet, boats: BoatType) -> Rows:
    """Returns the two columns, which the blocks go on with."""
    _anchor_points(sheet)
    sheet.section(Text("Chains", "Catene"))
    titles = [Text("Pontoon", "Pontile"), Text("Bow lines", "Trappe di prua")]
    rows = sheet.cases("mooring_name", MOORING, titles, ["", "bow_"])
    _chains(sheet, rows, boats)
    _rope(sheet, boats)
    return rows


def _anchor_points(sheet: Sheet) -> None:
    rows, each = sheet.rows, chords.POINT_LOAD
    sheet.section(Text("Anchor points of the pontoon", "Punti di ancoraggio del pontile"))
    rows.result("total_normal_load_t", sector.NORMAL_LOAD, "max_normal_load_t")
    rows.result("total_tangential_load_t", sector.TANGENTIAL_LOAD, "max_tangential_load_t+current_load_t")
    rows.input("normal_points", chords.NORMAL_POINTS, 2.0)
    rows.input("tangential_points", chords.TANGENTIAL_POINTS, 2.0)
    for kind, quantity in (
        ("normal", each.called("Normal load on one point", "Azione normale su un punto", "R′_n")),
        ("tangential", each.called("Tangential load on one point", "Azione tangenziale su un punto", "R′_t")),
    ):
        rows.result(
            f"{kind}_point_load_t", quantity, f"MOOR_ANCHOR_POINT_LOAD(total_{kind}_load_t,{kind}_points)"
        )
    sheet.section(Text("Anchor points of the bow lines", "Punti di ancoraggio delle trappe di prua"))
    rows.result("bow_total_load_t", sector.NORMAL_LOAD, "bow_max_normal_load_t+bow_current_load_t")
    rows.result(
        "bow_points",
        chords.NORMAL_POINTS,
        "bow_boats",
        Text("One line a boat", "Una trappa per barca"),
    )


def _chains(sheet: Sheet, rows: Rows, boats: BoatType) -> None:
    rows.result(
        "point_load_t",
        chords.POINT_LOAD,
        [
            "MOOR_ANCHOR_DESIGN_LOAD(normal_load_t[]:tangential_load_t[],normal_points,tangential_points,"
            "plan_angle_deg,load_combination,current_load_t)",
            "MOOR_ANCHOR_POINT_LOAD(bow_total_load_t,bow_points)",
        ],
    )
    plan = chords.PLAN_ANGLE.called("Angle in plan", "Angolo in pianta")
    rows.input(
        "plan_angle_deg",
        plan,
        [45.0, 0.0],
        Text(
            "The pontoon's chains are crossed at α to its axis. A bow line is at α to the boat's axis.",
            "Le catene del pontile sono incrociate ad α dal suo asse. La trappa forma α con l'asse della "
            "barca.",
        ),
    )
    rows.result("plan_angle_rad", Quantity(plan.en, plan.it, "α", "rad", digits=3), "RADIANS(plan_angle_deg)")
    rows.input(
        "given_slope_deg",
        terms.SLOPE_ANGLE.called("Slope, where it is given", "Inclinazione, se assegnata", "β_a"),
        15.0,
    )
    rows.input(
        "chain_rise_m",
        chords.RISE.called("Rise of the chain at high water", "Dislivello della catena in alta marea", "h"),
        4.0,
    )
    rows.input("chain_length_m", chords.LENGTH, 12.0)
    sheet.note(
        Text(
            "The example's rise and length are placeholders: its report says only 2 to 3 times the depth.",
            "Dislivello e lunghezza dell'esempio sono segnaposto: la sua relazione indica solo 2–3 volte il "
            "fondale.",
        ),
        when="AND(chain_rise_m[0]=4,chain_length_m[0]=12)",
    )
    slope = terms.SLOPE_ANGLE
    rows.result(
        "slope_deg", slope, "MOOR_LINE_SLOPE(slope_basis,given_slope_deg,chain_rise_m,chain_length_m)"
    )
    rows.result("slope_rad", Quantity(slope.en, slope.it, "β", "rad", digits=3), "RADIANS(slope_deg)")
    steeper = ",".join(f"chain_rise_m[{n}]>chain_length_m[{n}]*SIN(slope_rad[{n}])*1.001" for n in (0, 1))
    marina.caution(
        sheet,
        f"OR({steeper})",
        "The given slope is used. A chain of this rise and length, pulled straight, is steeper and lifts "
        "more.",
        "Si usa l'inclinazione assegnata. Con questi dislivello e lunghezza la catena tesa è più ripida e "
        "solleva di più.",
    )
    rows.result("tension_t", terms.TENSION, "MOOR_CHORD_TENSION(point_load_t,slope_deg,plan_angle_deg)")
    rows.result("tension_kn", Quantity(terms.TENSION.en, terms.TENSION.it, "C", "kN"), "tension_t*kn_per_t")
    rows.result(
        "required_break_load_kn",
        chords.REQUIRED_BREAK,
        "MOOR_REQUIRED_BREAK_LOAD(tension_t,required_line_factor,kn_per_t)",
        key=True,
    )
    rows.result(
        "suggested_chain_diameter_mm",
        line_sizes.SUGGESTED,
        or_none("MOOR_LINE_SELECT(required_break_load_kn,chain_catalogue)"),
    )
    adopted = terms.DIAMETER.called("Chain adopted", "Catena adottata")
    rows.input("chain_diameter_mm", adopted, list(boats.chain_diameters_mm), options="chain_diameters_mm[]")
    rows.result(
        "chain_break_load_kn",
        line_sizes.BREAK_LOAD,
        "MOOR_LINE_BREAK_LOAD(chain_diameter_mm,chain_catalogue)",
    )
    rows.result("chain_mass_kg_m", line_sizes.MASS, "MOOR_LINE_MASS(chain_diameter_mm,chain_catalogue)")
    rows.result("chain_factor", SAFETY_FACTOR, "MOOR_SAFETY_FACTOR(chain_break_load_kn,tension_kn)")
    rows.check("chain", marina.CHAIN_BREAK, "required_break_load_kn", "chain_break_load_kn")


def _rope(sheet: Sheet, boats: BoatType) -> None:
    rows = sheet.rows
    sheet.section(Text("Rope of the bow lines", "Cima delle trappe di prua"))
    rows.result("rope_required_break_load_kn", chords.REQUIRED_BREAK, "required_break_load_kn[1]")
    rows.result(
        "suggested_rope_diameter_mm",
        line_sizes.SUGGESTED,
        or_none("MOOR_LINE_SELECT(rope_required_break_load_kn,rope_catalogue)"),
    )
    adopted = terms.DIAMETER.called("Rope adopted", "Cima adottata")
    rows.input("rope_diameter_mm", adopted, boats.rope_diameter_mm, options="rope_diameters_mm[]")
    rows.result(
        "rope_break_load_kn",
        line_sizes.BREAK_LOAD,
        "MOOR_LINE_BREAK_LOAD(rope_diameter_mm,rope_catalogue)",
    )
    rows.check("rope", marina.ROPE_BREAK, "rope_required_break_load_kn", "rope_break_load_kn")
