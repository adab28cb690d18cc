"""A whole pontoon on exact catenaries, beside the hand rule."""

from moorbook.engineering.guards import POSITIVE
from moorbook.functions.conventions import RETURN_PERIOD
from moorbook.functions.library import catenary_terms, held_pontoon, marina_terms, sector_loads
from moorbook.functions.library.pontoon_terms import SETTING
from moorbook.functions.quantity import Quantity
from moorbook.templates.book import Book, part
from moorbook.templates.books.pontoon_system import chain_plan, system_checks
from moorbook.templates.shared import basis_of_design as design
from moorbook.templates.shared.chains_and_ropes import chain_catalogue
from moorbook.templates.shared.marina import EXCHANGED_AREAS
from moorbook.templates.shared.sector_wind import SECTOR_ROWS, sector_speeds, sector_wind
from moorbook.templates.template import Template
from moorbook.text import Text

_LENGTH = Quantity("Length of the pontoon", "Lunghezza del pontile", "L_p", "m", POSITIVE)
_WIDTH = _LENGTH.called("Width of the pontoon", "Larghezza del pontile", "B_p")
_LIMIT = _LENGTH.called(
    "Allowed excursion (blank: no check)", "Escursione ammessa (vuota: nessuna verifica)", "e_max"
)
_PONTOON = {
    "pontoon_length_m": _LENGTH,
    "pontoon_width_m": _WIDTH,
    "excursion_limit_m": _LIMIT.or_blank(),
    "return_period_years": RETURN_PERIOD,
    "heading_deg": sector_loads.HEADING,
    "front_area_m2": sector_loads.FRONT_AREA,
    "side_area_m2": sector_loads.SIDE_AREA,
    "front_boats": sector_loads.FRONT_BOATS,
    "rear_boats": sector_loads.REAR_BOATS,
    "module_count": held_pontoon.MODULES,
    "load_centre_x_m": held_pontoon.CENTRE_X,
    "load_centre_y_m": held_pontoon.CENTRE_Y,
}


@part(offers="max_excursion_m chain_tension_kn block_pull_kn block_uplift_kn")
def pontoon_system(book: Book) -> None:
    _basis(book)
    chain_plan.lay_out(book)
    sector_wind(book)
    _loads(book)
    system_checks.lay_out(book)
    chain_catalogue(book)
    book.on_summary(chain_plan.bill)


def _basis(book: Book) -> None:
    sheet = design.basis_sheet(book, "data")
    rows = sheet.rows
    sheet.section("Pontoon and boats", "Pontile e imbarcazioni")
    sheet.note(
        "The origin is the pontoon's centre. The y axis points along the boats' heading, and x lies 90° "
        "clockwise from it, along the pontoon. The pontoon's size is used only to draw it.",
        "L'origine è il centro del pontile. L'asse y è diretto come le barche e x è ruotato di 90° in "
        "senso orario, lungo il pontile. Le dimensioni del pontile servono solo al disegno.",
    )
    rows.inputs(_PONTOON, return_period_years=50, load_centre_x_m=0, load_centre_y_m=0)
    sheet.caution(*EXCHANGED_AREAS)
    sheet.section("Water levels and chains", "Livelli e catene")
    # The solver reads these five as one range.
    names = ("low_water_m", "high_water_m", "fairlead_height_m", "seabed_friction", "kn_per_t")
    rows.inputs(dict(zip(names, SETTING.columns.values(), strict=True)), seabed_friction=0, kn_per_t=9.81)
    rows.input("link_kind", catenary_terms.LINK, catenary_terms.STUDLESS)
    sheet.section(design.CONVENTIONS)
    design.common_inputs(sheet, f"{design.AIR} water_density_t_m3 concrete_density_t_m3")
    rows.input("block_friction", marina_terms.FRICTION)
    sheet.caution(
        "OR(water_density_t_m3<1.025,block_friction>0.6)",
        "Sea water weighs 1.025 t/m³, and sand gives a friction of 0.35 to 0.60. These values are less safe.",
        "L'acqua di mare pesa 1,025 t/m³ e la sabbia dà un attrito tra 0,35 e 0,60. Questi valori sono meno "
        "cautelativi.",
    )
    design.required_factors(sheet)


def _loads(book: Book) -> None:
    title = Text("Loads and movements by sector", "Azioni e spostamenti per settore")
    sheet = book.sheet("loads", Text("Loads", "Azioni"), title)
    sheet.section("Wind on one module", "Vento su un modulo")
    table = sheet.table(SECTOR_ROWS)
    table.array(sector_speeds("return_period_years"), prefix="sector_")
    table.array(
        "MOOR_PONTOON_WIND(sector_direction_deg[]:sector_speed_m_s[],heading_deg,front_area_m2,side_area_m2,"
        "front_boats,rear_boats,shape_factor,air_density_kg_m3,kn_per_t,second_shielding,further_shielding)",
        prefix="sector_",
    )
    greatest = Text("Greatest", "Valori massimi")
    loads = {f"sector_{kind}_load_t": f"max_{kind}_load_t" for kind in ("normal", "tangential")}
    table.footer(greatest, loads, "MAX({}[])")
    sheet.section("Load on the pontoon, and its movement", "Azione sul pontile e suo spostamento")
    table = sheet.table(SECTOR_ROWS)
    module = "sector_direction_deg[],sector_front_force_t[]:sector_tangential_load_t[]"
    table.array(
        f"MOOR_PONTOON_RESULTANT({module},module_count,load_centre_x_m,load_centre_y_m)", prefix="load_"
    )
    table.array(f"MOOR_PONTOON_MOVEMENTS({chain_plan.SYSTEM})", prefix="sector_")
    table.footer(greatest, {"sector_excursion_m": "max_excursion_m"}, "MAX({}[])")


_TITLE = Text("Pontoon on catenary chains", "Pontile ormeggiato su catenarie")
TEMPLATE = Template("pontoon-system", _TITLE, pontoon_system)
