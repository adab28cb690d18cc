"""The sheet of the pontoon, its boats and the conventions."""

from moorbook.engineering.guards import POSITIVE
from moorbook.functions.conventions import AIR_DENSITY, RETURN_PERIOD, WATER_DENSITY
from moorbook.functions.library import catenary_terms, held_pontoon, marina_terms, sector_loads
from moorbook.functions.library.pontoon_terms import SETTING
from moorbook.functions.quantity import Quantity
from moorbook.templates.books import _marina
from moorbook.templates.books._chain_blocks import required_factors
from moorbook.templates.layout import Book
from moorbook.text import Text

_LENGTH = Quantity("Length of the pontoon", "Lunghezza del pontile", "L_p", "m", POSITIVE)
_WIDTH = _LENGTH.called("Width of the pontoon", "Larghezza del pontile", "B_p")
_LIMIT = _LENGTH.called(
    "Allowed excursion (blank: no check)", "Escursione ammessa (vuota: nessuna verifica)", "e_max"
)


def lay_out(book: Book) -> None:
    sheet = book.sheet("data", _marina.BASIS_TAB, _marina.BASIS_TITLE)
    rows = sheet.rows
    sheet.section(Text("Pontoon and boats", "Pontile e imbarcazioni"))
    sheet.note(
        Text(
            "The origin is the pontoon's centre. The y axis points along the boats' heading, and x lies 90° "
            "clockwise from it, along the pontoon. The pontoon's size is used only to draw it.",
            "L'origine è il centro del pontile. L'asse y è diretto come le barche e x è ruotato di 90° in "
            "senso orario, lungo il pontile. Le dimensioni del pontile servono solo al disegno.",
        )
    )
    rows.input("pontoon_length_m", _LENGTH, 12.0)
    rows.input("pontoon_width_m", _WIDTH, 2.5)
    rows.input("excursion_limit_m", _LIMIT.or_blank(), None)
    for name, quantity, value in (
        ("return_period_years", RETURN_PERIOD, 250.0),
        ("heading_deg", sector_loads.HEADING, 127.23),
        ("front_area_m2", sector_loads.FRONT_AREA, 17.0),
        ("side_area_m2", sector_loads.SIDE_AREA, 50.0),
        ("front_boats", sector_loads.FRONT_BOATS, 3.0),
        ("rear_boats", sector_loads.REAR_BOATS, 3.0),
        ("module_count", held_pontoon.MODULES, 1.0),
        ("load_centre_x_m", held_pontoon.CENTRE_X, 0.0),
        ("load_centre_y_m", held_pontoon.CENTRE_Y, 0.0),
    ):
        rows.input(name, quantity, value)
    _marina.caution_on_areas(sheet)

    sheet.section(Text("Water levels and chains", "Livelli e catene"))
    # The solver reads these five as one range.
    names = ("low_water_m", "high_water_m", "fairlead_height_m", "seabed_friction", "kn_per_t")
    for name, quantity, value in zip(
        names, SETTING.columns.values(), (-0.3, 0.3, 0.0, 0.0, 10.0), strict=True
    ):
        rows.input(name, quantity, value)
    _marina.caution(
        sheet,
        "AND(low_water_m=-0.3,high_water_m=0.3,fairlead_height_m=0)",
        "The example's water levels and fairlead height are assumed: its report gives none.",
        "Livelli e quota dell'attacco dell'esempio sono ipotizzati: mancano nella sua relazione.",
    )
    rows.input("link_kind", catenary_terms.LINK, catenary_terms.STUDLESS)

    sheet.section(_marina.CONVENTIONS)
    for name, quantity, value in (
        ("air_density_kg_m3", AIR_DENSITY, 1.25),
        ("shape_factor", marina_terms.SHAPE_FACTOR, 1.2),
        ("second_shielding", marina_terms.SECOND_SHIELDING, 0.5),
        ("further_shielding", marina_terms.FURTHER_SHIELDING, 0.3),
        ("water_density_t_m3", WATER_DENSITY, 1.0),
        ("concrete_density_t_m3", _marina.CONCRETE, 2.5),
        ("block_friction", marina_terms.FRICTION, 0.7),
    ):
        rows.input(name, quantity, value)
    _marina.caution(
        sheet,
        "OR(water_density_t_m3<1.025,block_friction>0.6)",
        "Sea water weighs 1.025 t/m³, and sand gives a friction of 0.35 to 0.60. These values are less safe.",
        "L'acqua di mare pesa 1,025 t/m³ e la sabbia dà un attrito tra 0,35 e 0,60. Questi valori sono meno "
        "cautelativi.",
    )
    required_factors(sheet, 1.1)
