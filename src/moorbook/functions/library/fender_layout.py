"""Fender panels and their spacing along the quay."""

from typing import Annotated

from moorbook.engineering import fender_spacing, fenders
from moorbook.engineering.guards import NON_NEGATIVE, POSITIVE, Range
from moorbook.engineering.pianc_2002 import ship_types
from moorbook.errors import InputError
from moorbook.functions import Example, Grid, Quantity, Result, Rows, Table, worksheet_function
from moorbook.functions.cells import Cell
from moorbook.functions.library import fender_curves
from moorbook.functions.library.berthing_coefficients import BEAM, LBP, LOA, PIANC_2002
from moorbook.functions.library.berthing_energy import DEADWEIGHT, SHIP_TYPE
from moorbook.functions.library.fender_curves import DEFLECTION, DESIGN_REACTION
from moorbook.functions.library.fender_selection import FENDER, HEIGHT
from moorbook.functions.quantity import up_to
from moorbook.functions.sources import STATICS
from moorbook.text import Text

TOPIC = fender_curves.TOPIC

_PANEL_SIDE = up_to(30)
PANEL_WIDTH = Quantity("Panel width", "Larghezza del pannello", "b_p", "m", _PANEL_SIDE)
PANEL_HEIGHT = Quantity("Panel height", "Altezza del pannello", "h_p", "m", _PANEL_SIDE, 3)
CHAMFER = Quantity("Height lost to chamfers", "Altezza degli smussi", "c", "m", NON_NEGATIVE, id="chamfer")
PANEL_AREA = Quantity("Contact area", "Area di contatto", "A", "m²", POSITIVE, id="panel_area")
REQUIRED_AREA = PANEL_AREA.called(
    "Contact area required", "Area di contatto richiesta", "A_min", id="required_area"
)
PRESSURE = Quantity("Hull pressure", "Pressione sullo scafo", "p", "kN/m²", POSITIVE, 1)
PRESSURE_LIMIT = PRESSURE.called(
    "Allowable hull pressure", "Pressione ammissibile", "p_adm", id="pressure_limit"
).shown(0)
CAPACITY_TEU = Quantity("Container capacity", "Capacità", "", "TEU", POSITIVE, 0).or_blank()
BOW_RADIUS = Quantity("Bow radius", "Raggio di prua", "R_B", "m", POSITIVE, 1)
RIGID_DEPTH = Quantity(
    "Thickness of panel and spacer", "Spessore di pannello e distanziale", "s", "m", Range(0, 10), 3
)
PROJECTION = Quantity("Fender projection", "Sporgenza del parabordo", "h", "m", up_to(20), 3, id="projection")
CLEARANCE = Quantity(
    "Hull clearance required", "Franco richiesto dallo scafo", "C", "m", NON_NEGATIVE, 3, id="hull_clearance"
)
CLEARANCE_SHARE = Quantity(
    "Hull clearance, over the fender's height",
    "Franco dallo scafo, sull'altezza del parabordo",
    "c",
    "%",
    Range(0, 50),
    0,
)
MAX_SPACING = Quantity("Greatest spacing", "Interasse massimo", "P_max", "m", NON_NEGATIVE, id="max_spacing")
GAP = Quantity("Gap to the next fender", "Interasse al successivo", "P", "m", POSITIVE)
CLEARANCE_LEFT = Quantity("Hull clearance left", "Franco residuo dallo scafo", "C_P", "m", digits=3)
POSITIONS = Table(
    "Fender positions",
    "Posizioni dei parabordi",
    {"name": FENDER.or_blank(), "x_m": Quantity("Position along the quay", "Progressiva", "x", "m")},
)


@worksheet_function(
    "Flat face of a fender panel that bears on the hull [m²].",
    "Superficie piana del pannello a contatto con lo scafo [m²].",
    Result("panel_area_m2", PANEL_AREA, "width_m * (height_m - chamfer_m)"),
    source=STATICS,
    example=Example((3.5, 4.75, 0.25), 15.75, 0.005, "La Spezia, panel"),
)
def fender_panel_area(
    width_m: Annotated[float, PANEL_WIDTH],
    height_m: Annotated[float, PANEL_HEIGHT],
    chamfer_m: Annotated[float, CHAMFER] = 0.0,
) -> float:
    return fenders.panel_area(width_m, height_m, chamfer_m)


@worksheet_function(
    "Mean pressure of a panel on the hull [kN/m²].",
    "Pressione media del pannello sullo scafo [kN/m²].",
    Result("hull_pressure_kn_m2", PRESSURE, "design_reaction_kn / panel_area_m2"),
    method=Text("The whole flat face bears on the hull.", "Tutta la superficie piana poggia sullo scafo."),
    source=PIANC_2002,
    example=Example((1126.0, 5.63), 200.0, 0.005, "Augusta, fender"),
)
def fender_hull_pressure(
    design_reaction_kn: Annotated[float, DESIGN_REACTION], panel_area_m2: Annotated[float, PANEL_AREA]
) -> float:
    return fenders.hull_pressure(design_reaction_kn * 1e3, panel_area_m2) / 1e3


@worksheet_function(
    "Least contact area of a panel for an allowable hull pressure [m²].",
    "Minima area di contatto del pannello per una pressione ammissibile sullo scafo [m²].",
    Result("required_area_m2", REQUIRED_AREA, "design_reaction_kn / pressure_limit_kn_m2"),
    source=PIANC_2002,
    example=Example((1126.0, 200.0), 5.63, 0.005, "Augusta, fender"),
)
def fender_required_area(
    design_reaction_kn: Annotated[float, DESIGN_REACTION],
    pressure_limit_kn_m2: Annotated[float, PRESSURE_LIMIT],
) -> float:
    return fenders.required_panel_area(design_reaction_kn * 1e3, pressure_limit_kn_m2 * 1e3)


@worksheet_function(
    "Allowable hull pressure for a type and size of ship [kN/m²]. Empty where the table has none.",
    "Pressione ammissibile sullo scafo per tipo e taglia di nave [kN/m²]. Vuota se non è in tabella.",
    Result("pressure_limit_kn_m2", PRESSURE_LIMIT),
    method=Text(
        "Container ships: 400 below 1000 TEU, 300 below 3000, 250 below 8000, then 200. Tankers: 250 up to "
        "20000 DWT, 300 up to 60000, then 150. General cargo 400; gas and bulk carriers 200. Where the table "
        "gives a range, its lower end. None for ro-ro, cruise ships and tugs.",
        "Portacontainer: 400 sotto 1000 TEU, 300 sotto 3000, 250 sotto 8000, poi 200. Petroliere: 250 fino a "
        "20000 DWT, 300 fino a 60000, poi 150. Merci varie 400; gasiere e portarinfuse 200. Dove la tabella "
        "dà un intervallo, il limite inferiore. Nessuna per ro-ro, crociere e rimorchiatori.",
    ),
    source=PIANC_2002,
    example=Example(("container", 224979.0, 23782.0), 200.0, 0, "La Spezia, hull pressure limits"),
)
def fender_pressure_limit(
    ship_type: Annotated[str, SHIP_TYPE],
    deadweight_t: Annotated[float | None, DEADWEIGHT] = None,
    capacity_teu: Annotated[float | None, CAPACITY_TEU] = None,
) -> float | str:
    deadweight_kg = None if deadweight_t is None else deadweight_t * 1e3
    limit_pa = ship_types.hull_pressure_limit(ship_types.ShipType(ship_type), deadweight_kg, capacity_teu)
    return "" if limit_pa is None else limit_pa / 1e3


@worksheet_function(
    "Radius of a ship's bow in plan [m]. The length between perpendiculars, if given, is only checked "
    "against the length overall.",
    "Raggio della prua in pianta [m]. La lunghezza tra le perpendicolari, se data, è solo confrontata "
    "con quella fuori tutto.",
    Result("bow_radius_m", BOW_RADIUS, "0.5 * (beam_m / 2 + loa_m ** 2 / (8 * beam_m))"),
    source=PIANC_2002,
    example=Example((399.7, 61.0), 178.9, 0.05, "La Spezia, spacing"),
)
def fender_bow_radius(
    loa_m: Annotated[float, LOA], beam_m: Annotated[float, BEAM], lbp_m: Annotated[float | None, LBP] = None
) -> float:
    if lbp_m is not None and lbp_m > loa_m:
        fault = Text(
            "the length overall, {loa} m, is less than the length between perpendiculars, {lbp} m",
            "la lunghezza fuori tutto, {loa} m, è minore di quella tra le perpendicolari, {lbp} m",
        )
        raise InputError(fault.format(loa=loa_m, lbp=lbp_m), "loa_m")
    return fender_spacing.bow_radius(loa_m, beam_m)


@worksheet_function(
    "How far a deflected fender stands out from the quay, with its panel [m].",
    "Sporgenza dalla banchina di un parabordo deformato, con il suo pannello [m].",
    Result("projection_m", PROJECTION, "height_mm / 1000 * (1 - deflection_pct / 100) + rigid_depth_m"),
    source=STATICS,
    example=Example((1600.0, 72.0), 0.448, 1e-9, "Closed form"),
)
def fender_projection(
    height_mm: Annotated[float, HEIGHT],
    deflection_pct: Annotated[float, DEFLECTION],
    rigid_depth_m: Annotated[float, RIGID_DEPTH] = 0.0,
) -> float:
    return fender_spacing.projection(height_mm / 1e3, deflection_pct / 100, rigid_depth_m)


@worksheet_function(
    "Clearance to keep between the hull and the quay, as a share of the fender's height [m].",
    "Franco da mantenere tra scafo e banchina, come quota dell'altezza del parabordo [m].",
    Result("clearance_m", CLEARANCE, "height_mm / 1000 * clearance_pct / 100"),
    method=Text("La Spezia quotes 5 to 15% and adopts 10%.", "La Spezia cita dal 5 al 15% e adotta il 10%."),
    source=PIANC_2002,
    example=Example((1600.0, 10.0), 0.16, 1e-9, "La Spezia, spacing"),
)
def fender_clearance(
    height_mm: Annotated[float, HEIGHT], clearance_pct: Annotated[float, CLEARANCE_SHARE]
) -> float:
    return height_mm / 1e3 * clearance_pct / 100


@worksheet_function(
    "Greatest spacing of fenders that keeps the bow clear of the quay [m].",
    "Massimo interasse dei parabordi che tiene la prua discosta dalla banchina [m].",
    Result(
        "max_spacing_m",
        MAX_SPACING,
        "2 * sqrt(bow_radius_m ** 2 - (bow_radius_m - projection_m + clearance_m) ** 2)",
    ),
    method=Text(
        "A circular bow bears on two fenders that project equally from a straight quay.",
        "Una prua circolare poggia su due parabordi di uguale sporgenza da una banchina rettilinea.",
    ),
    source=PIANC_2002,
    example=Example((178.9, 0.448, 0.16), 20.3, 0.05, "La Spezia, spacing"),
)
def fender_max_spacing(
    bow_radius_m: Annotated[float, BOW_RADIUS],
    projection_m: Annotated[float, PROJECTION],
    clearance_m: Annotated[float, CLEARANCE] = 0.0,
) -> float:
    return fender_spacing.max_spacing(bow_radius_m, projection_m, clearance_m)


@worksheet_function(
    "For each fender, the gap to the next along the quay and the clearance that it leaves the bow [m].",
    "Per ogni parabordo, l'interasse al successivo e il franco che lascia alla prua [m].",
    Result("gap_m", GAP),
    Result("clearance_left_m", CLEARANCE_LEFT),
    method=Text(
        "The rows may be in any order. The clearance is h − R_B + √(R_B² − (P/2)²); it is negative where the "
        "hull reaches the quay.",
        "Le righe possono essere in qualsiasi ordine. Il franco è h − R_B + √(R_B² − (P/2)²); è negativo "
        "dove lo scafo tocca la banchina.",
    ),
    source=PIANC_2002,
    example=Example(([["a", 0.0], ["b", 10.0]], 13.0, 1.5), [[10.0, 0.5], ["", ""]], 1e-9, "Closed form"),
)
def fender_gaps(
    positions: Annotated[Rows, POSITIONS],
    bow_radius_m: Annotated[float, BOW_RADIUS],
    projection_m: Annotated[float, PROJECTION],
) -> Grid:
    rows: list[tuple[Cell, Cell]] = []
    for gap_m in fender_spacing.gaps(positions.column("x_m")):
        if gap_m is None:
            rows.append(("", ""))
        else:
            rows.append((gap_m, fender_spacing.hull_clearance(bow_radius_m, projection_m, gap_m)))
    return positions.beside(rows)
