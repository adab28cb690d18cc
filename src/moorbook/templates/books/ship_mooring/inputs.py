"""The sheets that describe the ship, its lines and the quay."""

from collections.abc import Mapping, Sequence

from moorbook.engineering.constants import AIR_DENSITY_KG_M3, GRAVITY_M_S2
from moorbook.engineering.ship_mooring.coefficients import Blendermann
from moorbook.functions.library import ship_terms as terms
from moorbook.functions.quantity import Table
from moorbook.templates.books._guards import example_note
from moorbook.templates.books.ship_mooring import fitted, la_spezia
from moorbook.templates.books.ship_mooring.la_spezia import Example, Record
from moorbook.templates.layout import Book, Sheet, Value
from moorbook.text import Text

LINE_ROWS, FENDER_ROWS, BOLLARD_ROWS = 40, 60, 40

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
_SCALED_SIDE = Text(
    "The example scales the one contour that its report prints to the ship's length and depth.",
    "L'esempio scala a lunghezza e altezza della nave l'unico profilo riportato nella sua relazione.",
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
_FITTED = Text(
    "The table supplied is FITTED to four OPTIMOOR runs of one container ship, with a wind uniform in "
    "height. It is not measured, says little within 50° of bow or stern, and does not suit other types of "
    "ship.",
    "La tabella fornita è TARATA su quattro simulazioni OPTIMOOR di una portacontainer, con vento uniforme "
    "in altezza. Non è misurata, è incerta entro 50° da prua e da poppa e non vale per altri tipi di nave.",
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
    "One row a point, in rising order, up to 100% of the breaking load. The tail curve supplied is FITTED to "
    "four OPTIMOOR runs up to 40%, and follows a nylon rope beyond: replace it with the maker's.",
    "Una riga per punto, in ordine crescente, fino al 100% del carico di rottura. La curva della coda "
    "fornita è TARATA su quattro simulazioni OPTIMOOR fino al 40%, e oltre segue un cavo di nylon: "
    "sostituirla con quella del costruttore.",
)
_IN_TONNES = Text(
    "A strength above 300 t is unusual. These are tonnes, not kilonewtons.",
    "Una resistenza oltre 300 t è insolita. I valori sono in tonnellate, non in kilonewton.",
)
_FENDER_CURVES = Text(
    "One row a point, in order of compression. Past its last point a fender has bottomed out.",
    "Una riga per punto, in ordine di schiacciamento. Oltre l'ultimo punto il parabordo è a fine corsa.",
)


def ship_and_berth(book: Book, example: Example) -> None:
    title = Text("Berth, ship and wind model", "Accosto, nave e modello del vento")
    sheet = book.sheet("ship", Text("Ship", "Nave"), title, widths=dict.fromkeys(range(4), 80))
    _record(sheet, terms.BERTH, (110, terms.PORT, example.midship_x_m, 2.5, 15, 0.4))
    sheet.note(_AXES)
    hull = (example.loa_m, example.beam_m, example.depth_m, example.current_ahead_t, None)
    _record(sheet, terms.SHIP, hull, {"current_abeam_t": _ABEAM})
    _table(sheet, terms.FLAT_SIDE, "flat_side", example.flat_side, 20, _FLAT_SIDE)
    sheet.note(_SCALED_SIDE, when=f"flat_side_x_m[0]={example.flat_side[0][0]}")

    published = Blendermann()
    drags = (
        published.transverse,
        published.ahead,
        published.astern,
        published.cross_force,
        published.centroid,
    )
    _record(
        sheet, terms.WIND_MODEL, (terms.OWN_TABLE, terms.UNIFORM, *drags, AIR_DENSITY_KG_M3, GRAVITY_M_S2)
    )
    sheet.note(_PUBLISHED)
    sheet.note(_BELOW_OPTIMOOR, warning=True, when=f'TRIM(wind_coefficients)="{terms.PUBLISHED.en}"')
    _table(sheet, terms.WIND_TABLE, "wind", fitted.WIND_TABLE, 19, _WIND_TABLE)
    sheet.note(_FITTED, when=f"wind_c_y[3]={fitted.WIND_TABLE[3][2]}")


def lines(book: Book, example: Example) -> None:
    title = Text("Lines and their curves", "Cavi e loro curve")
    widths = dict.fromkeys(range(13), 80) | {0: 92, 8: 92, 10: 92}
    sheet = book.sheet("lines", Text("Lines", "Cavi"), title, columns=13, widths=widths)
    rows = [(*fairlead, *example.rope) for fairlead in example.fairleads]
    options = {"bollard": "bollard_name[]", "rope": "rope_curve_name[]", "tail": "rope_curve_name[]"}
    _table(sheet, terms.LINES, "line", rows, LINE_ROWS, _LINES, options=options)
    if example.lines_note:
        example_note(book, sheet, example.lines_note)
    sheet.note(_IN_TONNES, warning=True, when="MAX(line_brake_t[],line_mbl_t[],line_tail_mbl_t[])>300")
    _table(sheet, terms.ROPE_CURVES, "rope_curve", la_spezia.ROPE_CURVES, 60, _ROPE_CURVES)


def quay(book: Book) -> None:
    title = Text("Bollards and fenders", "Bitte e parabordi")
    sheet = book.sheet("quay", Text("Quay", "Banchina"), title, widths=dict.fromkeys(range(7), 92))
    _table(sheet, terms.BOLLARDS, "bollard", la_spezia.BOLLARDS, BOLLARD_ROWS)
    sheet.note(_IN_TONNES, warning=True, when="MAX(bollard_capacity_t[])>300")
    _table(
        sheet,
        terms.FENDERS,
        "fender",
        la_spezia.FENDERS,
        FENDER_ROWS,
        options={"curve": "fender_curve_name[]"},
    )
    _table(sheet, terms.FENDER_CURVES, "fender_curve", la_spezia.FENDER_CURVES, 30, _FENDER_CURVES)


def _record(
    sheet: Sheet, record: Table, values: Sequence[Value], remarks: Mapping[str, Text] | None = None
) -> None:
    sheet.section(record.label)
    for (name, quantity), value in zip(record.columns.items(), values, strict=True):
        sheet.rows.input(name, quantity, value, (remarks or {}).get(name))


def _table(
    sheet: Sheet,
    table: Table,
    prefix: str,
    records: Sequence[Record],
    height: int,
    note: Text | None = None,
    *,
    options: Mapping[str, str] | None = None,
) -> None:
    """A function's table argument, named ``PREFIX_table``, with its columns named ``PREFIX_COLUMN``."""
    sheet.section(table.label)
    if note:
        sheet.note(note)
    placed = sheet.table(height, f"{prefix}_table", optional=table.may_be_empty)
    for (name, quantity), values in zip(table.columns.items(), zip(*records, strict=True), strict=True):
        placed.input(f"{prefix}_{name}", quantity, values, options=(options or {}).get(name))
