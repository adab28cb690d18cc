"""The sheet of the chosen fender: its rating, factors, panel and curve."""

from moorbook.functions.library import berthing_coefficients as hull
from moorbook.functions.library import fender_curves as curves
from moorbook.functions.library import fender_layout as layout
from moorbook.functions.library import fender_selection as selection
from moorbook.functions.quantity import words
from moorbook.templates.book import Axis, Book, Chart, Series, Sheet, part, quoted
from moorbook.templates.books.berthing import berthing_terms as terms
from moorbook.templates.shared.chains_and_ropes import or_none
from moorbook.text import Text

_CURVE_ROWS = 18
_ON_THE_CURVE = "fender_curve,point_available_energy_knm,point_design_reaction_kn,peak_ratio"
# Per cent of the height, of the rated energy and of the rated reaction.
_CONE_CURVE = (
    (0, 0, 0), (5, 1, 20), (10, 4, 39), (15, 8, 58), (20, 15, 76), (25, 22, 90), (30, 31, 98), (35, 40, 100),
    (40, 50, 98), (45, 59, 94), (50, 67, 90), (55, 75, 88), (60, 82, 88), (65, 89, 90), (70, 96, 96),
    (72, 100, 100),
)  # fmt: skip
_OF_A_CONE = Text(
    "Source: a generic cone curve from Mbeed/fender-calculator (second-hand). Use the supplier's.",
    "Fonte: curva generica di un cono, da Mbeed/fender-calculator (indiretta). Usare quella del fornitore.",
)


@part(
    {**terms.FLEET, "fender_catalogue": selection.CATALOGUE, "catalogue_names[]": selection.FENDER},
    terms.FENDER,
)
def fender(book: Book) -> None:
    sheet = book.sheet(
        "fender", Text("Fender", "Parabordo"), Text("Fender and panel", "Parabordo e pannello")
    )
    _choice(sheet)
    sheet.section("Factors", "Fattori correttivi")
    sheet.rows.inputs(terms.FENDER_FACTORS, tolerance_pct=10, usual_tolerance_pct=10)
    sheet.caution(
        "tolerance_pct<usual_tolerance_pct",
        "The tolerance is below the usual one, which is less safe than sound practice.",
        "La tolleranza è inferiore a quella usuale: è meno cautelativo della buona pratica.",
    )
    sheet.caution(
        "hot_factor>cold_factor",
        "Rubber is softer hot than cold. Are the two temperature factors exchanged?",
        "La gomma è più morbida a caldo che a freddo. I due fattori di temperatura sono scambiati?",
    )
    sheet.section("Panel", "Pannello")
    sheet.rows.inputs({"panel_width_m": layout.PANEL_WIDTH, "panel_height_m": layout.PANEL_HEIGHT})
    sheet.rows.input("chamfer_m", layout.CHAMFER)
    area = "MOOR_FENDER_PANEL_AREA(panel_width_m,panel_height_m,chamfer_m)"
    sheet.rows.call("panel_area_m2", area, key=True)
    _design_point(sheet)
    _curve(sheet)
    _chart_data(sheet)


def _choice(sheet: Sheet) -> None:
    rows = sheet.rows
    sheet.section("Choice of fender", "Scelta del parabordo")
    for prefix, label in (
        ("", words("Smallest at the design point", "Minimo nel punto di progetto")),
        ("overall_", words("Smallest for every energy check", "Minimo per ogni verifica di energia")),
    ):
        required = f"MAX({prefix}required_energy_knm[])"
        # The test lets a ship's own #N/A through, which would otherwise read "none passes".
        select = or_none(f"MOOR_FENDER_SELECT({required},fender_catalogue,language)")
        rows.result(f"{prefix}smallest_fender", label, f"IF({required}>0," + select + ',"")', lines=2)
    adopted = selection.FENDER.called("Fender adopted", "Parabordo adottato")
    rows.input("fender_name", adopted, options="catalogue_names[]")
    rows.array("MOOR_FENDER_RATING(fender_name,fender_catalogue,language)", terms.FENDER_RATING)
    rows.input("rated_deflection_pct", curves.RATED_DEFLECTION, 72)
    rows.result("rated_deflection_m", hull.DEFLECTION_M, "fender_height_mm/1000*rated_deflection_pct/100")
    rows.call("peak_ratio", "MOOR_FENDER_PEAK_RATIO(fender_curve,rated_deflection_pct)")
    indicative = Text(
        "This rating is scaled from another size. Get the supplier's before you design with it.",
        "Questi dati sono scalati da un'altra taglia. Chiedere quelli del fornitore prima di usarli in "
        "progetto.",
    )
    sheet.message("rating_warning", "rating_basis=" + quoted(selection.INDICATIVE), indicative)


def _design_point(sheet: Sheet) -> None:
    sheet.section("Design point on the curve", "Punto di progetto sulla curva")
    at_the_point = ("abnormal_energy_knm", "available_energy_knm", "design_reaction_kn")
    terms.of_governing_ship(sheet.rows, "point", "required_energy_knm", *at_the_point)
    sheet.rows.array(f"MOOR_FENDER_DESIGN_POINT(point_abnormal_energy_knm,{_ON_THE_CURVE})")
    sheet.caution(
        "excess_energy_knm>0",
        "The fender bottoms out: the point is the end of its curve, and the real reaction is higher.",
        "Il parabordo va a fine corsa: il punto è la fine della curva e la reazione reale è maggiore.",
    )
    reaction, absorbed, x = curves.POINT_REACTION.label, curves.POINT_ENERGY.label, "point_deflection_pct"
    point = Text("Design point", "Punto di progetto")
    series = (
        Series(reaction, "_deflection[]", "_reaction[]"),
        Series(absorbed, "_deflection[]", "_energy[]", "dashes", on_right=True),
        Series(point + Text(", reaction", ", reazione"), x, "point_reaction_kn", "points", 0),
        Series(point + Text(", energy", ", energia"), x, "point_abnormal_energy_knm", "points", 1, True),
    )
    title = Text(
        "Reaction and energy, with the factors applied", "Reazione ed energia, con i fattori applicati"
    )
    axes = (
        Axis(curves.DEFLECTION.label + " (%)", 0),
        Axis(reaction + " (kN)", 0),
        Axis(absorbed + " (kNm)", 0),
    )
    sheet.charts(Chart(title, "scatter", series, *axes))


def _curve(sheet: Sheet) -> None:
    sheet.section(curves.CURVE.label)
    table = sheet.table(_CURVE_ROWS)
    table.records("fender_curve", curves.CURVE.columns, _CONE_CURVE, "curve_")
    table.array(f"MOOR_FENDER_DESIGN_CURVE({_ON_THE_CURVE})", prefix="curve_")
    reactions_pct = sum(reaction for *_, reaction in sheet.book.given("fender_curve", _CONE_CURVE))
    sheet.note(
        sheet.book.given("curve_source", _OF_A_CONE), when=f"SUM(curve_reaction_pct[])={reactions_pct}"
    )


def _chart_data(sheet: Sheet) -> None:
    """The curve with its spare rows filled by the last point, since Excel would plot them as zero."""
    table = sheet.table(_CURVE_ROWS, hidden=True)
    x = "curve_deflection_pct"
    table.result("_deflection", curves.DEFLECTION, f'IF({x}="",MAX({x}[]),{x})')
    at = f"MATCH(_deflection,{x}[],0)"
    table.result("_reaction", curves.POINT_REACTION, f"INDEX(curve_reaction_kn[],{at})")
    table.result("_energy", curves.POINT_ENERGY, f"INDEX(curve_energy_knm[],{at})")
