"""The sheets that describe the ship, its lines and the quay."""

from moorbook.engineering.constants import AIR_DENSITY_KG_M3, GRAVITY_M_S2
from moorbook.engineering.ship_mooring.coefficients import Blendermann
from moorbook.functions.library import ship_terms as terms
from moorbook.templates.book import Book, Sheet, Value, part
from moorbook.text import Text

LINE_ROWS, FENDER_ROWS, BOLLARD_ROWS = 40, 60, 40
# The arguments that every MOOR_SHIP_* call takes after the scenario, in order.
MODEL = {
    "berth_record": terms.BERTH,
    "ship_record": terms.SHIP,
    "wind_record": terms.WIND_MODEL,
    "line_table": terms.LINES,
    "bollard_table": terms.BOLLARDS,
    "fender_table": terms.FENDERS,
    "flat_side_table": terms.FLAT_SIDE,
    "rope_curve_table": terms.ROPE_CURVES,
    "fender_curve_table": terms.FENDER_CURVES,
    "wind_table": terms.WIND_TABLE,
}

_AXES = Text(
    "Positions along the quay grow towards the ship's bow, whichever side is alongside. Levels are above the "
    "datum. Directions are clockwise from north, and say where the wind comes from. The quay is straight.",
    "Le progressive crescono verso la prua della nave, qualunque sia il lato in banchina. Le quote sono sul "
    "riferimento. Le direzioni sono orarie da nord e indicano la provenienza del vento. La banchina è "
    "rettilinea.",
)
_ABEAM = Text("blank if the current runs along the quay", "vuoto se la corrente è parallela")
_FLAT_SIDE = Text(
    "From aft to forward. Only the fender panels that overlap the flat side act.",
    "Da poppa a prua. Agiscono solo i pannelli dei parabordi che si sovrappongono alla murata piana.",
)
_PUBLISHED = Text(
    "The Blendermann values supplied are for a loaded container ship, from Fossen's table (second-hand). "
    "They always act on the mean pressure of a 1/7 profile.",
    "I valori di Blendermann forniti sono per una portacontainer carica, dalla tabella di Fossen (fonte "
    "indiretta). Agiscono sempre sulla pressione media di un profilo 1/7.",
)
_BELOW_OPTIMOOR = Text(
    "Blendermann's published set has come out up to 11% below OPTIMOOR on the governing tension. Allow for "
    "that.",
    "I coefficienti di Blendermann hanno dato tiri massimi fino all'11% inferiori a OPTIMOOR. Tenerne conto.",
)
_WIND_TABLE = Text(
    "Angles rise from 0° (wind on the bow) to 180°, at most 45° apart. C_X refers to the front area, C_Y to "
    "the side area, and C_N to the side area times the length overall.",
    "Gli angoli crescono da 0° (vento di prua) a 180°, a passi di al più 45°. C_X si riferisce all'area "
    "frontale, C_Y a quella laterale, C_N all'area laterale per la lunghezza fuori tutto.",
)
_LINES = Text(
    "A line with no bollard is not in use. Fairleads are measured from midship, the centreline and the deck. "
    "A blank pretension takes the scenario's. For a tail, fill all three of its cells.",
    "Un cavo senza bitta non è in uso. I passacavi si misurano da mezza nave, dall'asse e dal ponte. Una "
    "pretensione vuota prende quella dello scenario. Per una coda, compilare tutte e tre le sue celle.",
)
_ROPE_CURVES = Text(
    "One row a point, in rising order, up to 100% of the breaking load.",
    "Una riga per punto, in ordine crescente, fino al 100% del carico di rottura.",
)
_IN_TONNES = Text(
    "A strength above 300 t is unusual. These are tonnes, not kilonewtons.",
    "Una resistenza oltre 300 t è insolita. I valori sono in tonnellate, non in kilonewton.",
)
_FENDER_CURVES = Text(
    "One row a point, in order of compression. Past its last point a fender has bottomed out.",
    "Una riga per punto, in ordine di schiacciamento. Oltre l'ultimo punto il parabordo è a fine corsa.",
)


def call(function: str, *own: str, scenario: str = "") -> str:
    """``scenario`` is what the names of the scenario's rows start with."""
    first, *_, last = terms.SCENARIO.columns
    return f"MOOR_SHIP_{function}({','.join([f'{scenario}{first}:{scenario}{last}', *MODEL, *own])})"


@part(offers="berth_record ship_record wind_record flat_side_table wind_table")
def ship_and_berth(book: Book) -> None:
    title = Text("Berth, ship and wind model", "Accosto, nave e modello del vento")
    sheet = book.sheet("ship", Text("Ship", "Nave"), title, widths=dict.fromkeys(range(4), 80))
    _record(sheet, "berth_record")
    sheet.note(_AXES)
    _record(sheet, "ship_record")
    _table(sheet, "flat_side", 20, _FLAT_SIDE)
    published = Blendermann()
    drags = {
        "drag_abeam": published.transverse,
        "drag_ahead": published.ahead,
        "drag_astern": published.astern,
    }
    drags |= {"cross_force": published.cross_force, "centroid_ratio": published.centroid}
    air = {"air_density_kg_m3": AIR_DENSITY_KG_M3, "kn_per_t": GRAVITY_M_S2}
    _record(sheet, "wind_record", table_profile=terms.UNIFORM, **drags, **air)
    sheet.note(_PUBLISHED)
    sheet.caution(f'TRIM(wind_coefficients)="{terms.PUBLISHED.en}"', _BELOW_OPTIMOOR)
    _table(sheet, "wind", 19, _WIND_TABLE)


@part({"bollard_name[]": terms.BOLLARDS.columns["name"]}, "line_table rope_curve_table line_bollard")
def lines(book: Book) -> None:
    title = Text("Lines and their curves", "Cavi e loro curve")
    widths = dict.fromkeys(range(13), 80) | {0: 92, 8: 92, 10: 92}
    sheet = book.sheet("lines", Text("Lines", "Cavi"), title, columns=13, widths=widths)
    curves = "rope_curve_name[]"
    _table(sheet, "line", LINE_ROWS, _LINES, bollard="bollard_name[]", rope=curves, tail=curves)
    sheet.caution("MAX(line_brake_t[],line_mbl_t[],line_tail_mbl_t[])>300", _IN_TONNES)
    _table(sheet, "rope_curve", 60, _ROPE_CURVES + book.given("rope_curve_source", ""))


@part(offers="bollard_table bollard_name fender_table fender_curve_table")
def quay(book: Book) -> None:
    title = Text("Bollards and fenders", "Bitte e parabordi")
    sheet = book.sheet("quay", Text("Quay", "Banchina"), title, widths=dict.fromkeys(range(7), 92))
    _table(sheet, "bollard", BOLLARD_ROWS)
    sheet.caution("MAX(bollard_capacity_t[])>300", _IN_TONNES)
    _table(sheet, "fender", FENDER_ROWS, curve="fender_curve_name[]")
    _table(sheet, "fender_curve", 30, _FENDER_CURVES)


def _record(sheet: Sheet, name: str, **defaults: Value) -> None:
    columns = MODEL[name].columns
    sheet.section(MODEL[name].label)
    for column, quantity in columns.items():
        sheet.rows.input(
            column, quantity, defaults.get(column), _ABEAM if column == "current_abeam_t" else ""
        )
    sheet.name_block(name, next(iter(columns)), column)


def _table(sheet: Sheet, prefix: str, height: int, note: Text | None = None, **options: str) -> None:
    """A function's table argument, named ``PREFIX_table``, with its columns named ``PREFIX_COLUMN``."""
    name, table = f"{prefix}_table", MODEL[f"{prefix}_table"]
    sheet.section(table.label)
    if note:
        sheet.note(note)
    sheet.table(height, optional=table.may_be_empty).records(name, table.columns, (), f"{prefix}_", **options)
    sheet.example_note(name)
