"""The sheet that checks every gap between fenders."""

from moorbook.functions.library import fender_layout as layout
from moorbook.templates.book import Book, part
from moorbook.templates.books.berthing.berthing_terms import FENDER, FLEET, PROJECTIONS, overridable
from moorbook.text import Text

_FENDERS = 36


@part(FENDER | FLEET, PROJECTIONS)
def spacing(book: Book) -> None:
    sheet = book.sheet(
        "spacing", Text("Spacing", "Interassi"), Text("Fender spacing", "Interasse dei parabordi")
    )
    rows = sheet.rows
    sheet.section("Projection and clearance", "Sporgenza e franco")
    rows.input("rigid_depth_m", layout.RIGID_DEPTH, 0)
    projection = "MOOR_FENDER_PROJECTION(fender_height_mm,{},rigid_depth_m)"
    free = layout.PROJECTION.called("Projection, undeflected", "Sporgenza a parabordo indeformato", "h_0")
    rows.result("undeflected_projection_m", free, projection.format(0))
    deflected = layout.PROJECTION.called(
        "Projection at rated deflection", "Sporgenza alla deformazione nominale"
    )
    overridable(rows, "projection", projection.format("rated_deflection_pct"), "_m", deflected)
    rows.input("hull_clearance_pct", layout.CLEARANCE_SHARE, 10)
    rows.call("hull_clearance_m", "MOOR_FENDER_CLEARANCE(fender_height_mm,hull_clearance_pct)")
    least = layout.BOW_RADIUS.called("Least bow radius of the fleet", "Minimo raggio di prua della flotta")
    rows.result("least_bow_radius_m", least, "MIN(bow_radius_m[])")
    rows.result("allowed_spacing_m", layout.MAX_SPACING, "MIN(max_spacing_m[])", key=True)
    sheet.caution(
        "OR(projection_m>calculated_projection_m,hull_clearance_pct<1)",
        "The projection typed in is more than the calculated one, or no clearance is required. Either is "
        "less safe than sound practice.",
        "La sporgenza imposta supera quella calcolata, o non è richiesto alcun franco. Entrambe le "
        "scelte sono meno cautelative della buona pratica.",
    )

    sheet.section("Every gap along the quay", "Ogni interasse lungo la banchina")
    table = sheet.table(_FENDERS)
    columns = zip(("position_names", "positions_m"), layout.POSITIONS.columns.values(), strict=True)
    table.records("fender_positions", dict(columns))
    table.array(
        "MOOR_FENDER_GAPS(fender_positions,least_bow_radius_m,projection_m)", "gaps_m clearances_left_m"
    )
    table.check(
        "gap", Text("Fender spacing", "Interasse parabordi"), "gaps_m", "allowed_spacing_m", when='gaps_m<>""'
    )
    table.footer(Text("Widest", "Massimo"), {"gaps_m": "widest_gap_m"}, "MAX({}[])")
