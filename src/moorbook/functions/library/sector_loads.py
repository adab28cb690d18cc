"""Wind on rows of boats, sector by sector. Each table is one call, for any number of sectors."""

import math
from typing import Annotated

from moorbook.engineering import boat_loads as loads
from moorbook.engineering.constants import AIR_DENSITY_KG_M3, GRAVITY_M_S2
from moorbook.engineering.guards import ANY, COUNT, NON_NEGATIVE, POSITIVE, Range
from moorbook.engineering.wind_pressure import dynamic_pressure
from moorbook.errors import InputError
from moorbook.functions import (
    Example,
    Grid,
    Matrix,
    Quantity,
    Result,
    Rows,
    Series,
    Table,
    worksheet_function,
)
from moorbook.functions.arguments import Problem, RefusedError
from moorbook.functions.cells import CellError
from moorbook.functions.conventions import AIR_DENSITY, DIRECTION, KN_PER_T, RETURN_PERIOD, WIND_SPEED
from moorbook.functions.library import boat_actions
from moorbook.functions.library.marina_terms import BOATS, FURTHER_SHIELDING, SECOND_SHIELDING, SHAPE_FACTOR
from moorbook.functions.sources import MARSALA
from moorbook.text import Text

TOPIC = boat_actions.TOPIC

SECTORS = Table("Wind by sector", "Vento per settore", {"direction_deg": DIRECTION, "speed_m_s": WIND_SPEED})
GUST = Quantity("Gust factor on the speed", "Fattore di raffica sulla velocità", "G", "", Range(1, 3))
HEADING = DIRECTION.called(
    "Heading of the boats", "Orientamento delle imbarcazioni", "β_0", id="heading"
).shown(2)
FRONT_AREA = Quantity(
    "Frontal area of a boat", "Area frontale di una barca", "E_t", "m²", POSITIVE, id="front_area"
)
SIDE_AREA = FRONT_AREA.called("Side area of a boat", "Area laterale di una barca", "E_l", id="side_area")
FRONT_BOATS = BOATS.called("Boats in the front row", "Barche della fila anteriore", "N_1")
REAR_BOATS = Quantity(
    "Boats in the rear row", "Barche della fila posteriore", "N_2", "", Range(0, 1000), id="boats_back"
)
ANGLE = Quantity("Relative angle", "Direzione di calcolo", "θ", "°", ANY)
ANGLE_RAD = Quantity("Relative angle", "Direzione di calcolo", "θ", "rad", ANY)
FRONT_PRESSURE = Quantity("Pressure on the front", "Pressione frontale", "p_t", "kg/m²", id="front_pressure")
SIDE_PRESSURE = FRONT_PRESSURE.called("Pressure on the side", "Pressione laterale", "p_l", id="side_pressure")
FRONT_FORCE = Quantity("Force on the front", "Forza frontale", "P_t", "t", id="front_force")
SIDE_FORCE = FRONT_FORCE.called("Force on the side", "Forza laterale", "P_l", id="side_force")
NORMAL_LOAD = Quantity("Normal load", "Azione normale", "R_n", "t", NON_NEGATIVE)
TANGENTIAL_LOAD = NORMAL_LOAD.called("Tangential load", "Azione tangenziale", "R_t")
GOVERNING = DIRECTION.called("Governing direction", "Direzione più gravosa")
_ROOM = Quantity("Rows that the result has room for", "Righe disponibili per il risultato", allowed=COUNT)

_ON_ONE_BOAT = (
    Result("angle_deg", ANGLE, "direction_deg - heading_deg"),
    Result("angle_rad", ANGLE_RAD, "angle_deg * pi / 180"),
    Result("pressure_kg_m2", boat_actions.PRESSURE, boat_actions.PRESSURE_EQUATION),
    Result("front_pressure_kg_m2", FRONT_PRESSURE, "pressure_kg_m2 * cos(angle_deg)"),
    Result("side_pressure_kg_m2", SIDE_PRESSURE, "pressure_kg_m2 * sin(angle_deg)"),
    Result("front_force_t", FRONT_FORCE, "front_pressure_kg_m2 * front_area_m2 / 1000"),
)
_SECTOR_20: Grid = [[292.5, 34.456]]


def _refusal(name: str, message: Text, position: int, offset: tuple[int, int] | None = None) -> RefusedError:
    return RefusedError(Problem(CellError.VALUE, f"{name} " + message, position, offset))


def _column_of(return_period_years: float, listed_years: Series) -> int:
    if listed_years.count(return_period_years) != 1:
        refusal = Text(
            "return_period_years is {years}; it must head exactly one column of the wind table: {known}",
            "return_period_years vale {years}; deve intestare una sola colonna della tabella: {known}",
        )
        known = "; ".join(f"{years:g}" for years in listed_years)
        raise InputError(refusal.format(years=return_period_years, known=known), "return_period_years")
    return listed_years.index(return_period_years)


@worksheet_function(
    "Picks one return period from a table of wind speeds. One row a sector: direction (°), speed (m/s).",
    "Estrae un tempo di ritorno dalla tabella del vento. Una riga per settore: direzione e velocità.",
    Result("direction_deg", DIRECTION),
    Result("speed_m_s", WIND_SPEED),
    method=Text(
        "The speeds of the column headed by the return period, times the gust factor. Nothing is "
        "interpolated. Rows after the last direction stay empty.",
        "Le velocità della colonna intestata al tempo di ritorno, per il fattore di raffica. Non si "
        "interpola. Le righe dopo l'ultima direzione restano vuote.",
    ),
    source=MARSALA,
    example=Example(
        (250.0, [[50.0, 250.0]], [[277.5], [292.5]], [[27.18, 33.10], [28.33, 34.46]]),
        [[277.5, 33.10], [292.5, 34.46]],
        0,
        "Marsala, Table 1",
    ),
)
def sector_speeds(
    return_period_years: Annotated[float, RETURN_PERIOD],
    listed_years: Annotated[Series, RETURN_PERIOD],
    directions_deg: Annotated[Series, DIRECTION],
    speeds_m_s: Annotated[Matrix, WIND_SPEED.or_blank()],
    gust_factor: Annotated[float, GUST] = 1.0,
    most_sectors: Annotated[float | None, _ROOM.or_blank()] = None,
) -> Grid:
    column = _column_of(return_period_years, listed_years)
    # An array formula drops the rows that do not fit, and the worst sector may be one of them.
    if most_sectors and len(directions_deg) > most_sectors:
        crowded = Text(
            "has {count} sectors; the table of loads has room for {most}",
            "ha {count} settori; la tabella delle azioni ne può contenere {most}",
        )
        raise _refusal("directions_deg", crowded.format(count=len(directions_deg), most=most_sectors), 2)
    if len(speeds_m_s) < len(directions_deg) or len(speeds_m_s[0]) < len(listed_years):
        shape = Text(
            "must have a row for each direction and a column for each return period",
            "deve avere una riga per ogni direzione e una colonna per ogni tempo di ritorno",
        )
        raise _refusal("speeds_m_s", shape, 3)
    blank = Text("is blank; it must be ", "è vuoto; deve essere ")
    rows: Grid = []
    for row, speeds in enumerate(speeds_m_s):
        if row < len(directions_deg):
            if speeds[column] is None:
                raise _refusal("speeds_m_s", blank + WIND_SPEED.describe_allowed(), 3, (row, column))
            rows.append([directions_deg[row], gust_factor * speeds[column]])
        elif any(speed is not None for speed in speeds):
            raise _refusal("directions_deg", blank + DIRECTION.describe_allowed(), 2, (row, 0))
        else:
            rows.append(["", ""])
    return rows


def _on_one_boat(
    sector: dict[str, float], heading_deg: float, areas_m2: tuple[float, float], air: tuple[float, ...]
) -> list[float]:
    """The columns from the relative angle to the force on the side."""
    air_density_kg_m3, shape_factor, kn_per_t = air
    angle_deg = sector["direction_deg"] - heading_deg
    pressure_pa = dynamic_pressure(sector["speed_m_s"], air_density_kg_m3, shape_factor)
    front_pa, side_pa, front_n, side_n = loads.boat_wind(pressure_pa, math.radians(angle_deg), *areas_m2)
    weights = (value / kn_per_t for value in (pressure_pa, front_pa, side_pa, front_n / 1e3, side_n / 1e3))
    return [angle_deg, math.radians(angle_deg), *weights]


@worksheet_function(
    "Wind loads on a pontoon module with a row of boats each side. One row a sector: θ (° and rad), "
    "p, pt, pl (kg/m²), Pt, Pl, Rn, Rt (t).",
    "Azioni del vento su un modulo di pontile con una fila di barche per lato. Una riga per settore: "
    "θ (° e rad), p, pt, pl (kg/m²), Pt, Pl, Rn, Rt (t).",
    *_ON_ONE_BOAT,
    Result("side_force_t", SIDE_FORCE, "side_pressure_kg_m2 * side_area_m2 / 1000"),
    Result(
        "normal_load_t",
        NORMAL_LOAD,
        "abs(front_force_t) * (second_shielding * min(front_boats, rear_boats)"
        " + abs(front_boats - rear_boats))",
    ),
    Result("tangential_load_t", TANGENTIAL_LOAD, "abs(side_force_t) * (front_exposed + rear_exposed)"),
    steps=(
        Result(
            "front_exposed",
            boat_actions.EXPOSED_BOATS.called("Exposed boats, front row", "Barche esposte, fila 1", "ΣS_1"),
            boat_actions.shielding_equation("front_boats"),
        ),
        Result(
            "rear_exposed",
            boat_actions.EXPOSED_BOATS.called("Exposed boats, rear row", "Barche esposte, fila 2", "ΣS_2"),
            boat_actions.shielding_equation("rear_boats"),
        ),
    ),
    method=Text(
        "The boats lie square to the pontoon. Across it, the leeward row pulls and the windward row hangs on "
        "its bow lines; where the rows differ, the longer is taken as leeward. Along it, both rows push.",
        "Le barche sono perpendicolari al pontile. In direzione normale tira la fila sottovento, mentre "
        "l'altra grava sulle trappe; se le file sono diverse, si pone sottovento la più lunga. In direzione "
        "tangenziale spingono entrambe.",
    ),
    source=MARSALA,
    example=Example(
        (_SECTOR_20, 127.23, 17.0, 50.0, 3.0, 3.0, 1.2, 1.25, 10.0),
        [[165.27, 2.88, 89.04, -86.11, 22.64, -1.46, 1.13, 2.20, 4.08]],
        0.005,
        "Marsala, Table 2, sector 20",
    ),
)
def pontoon_wind(
    sectors: Annotated[Rows, SECTORS],
    heading_deg: Annotated[float, HEADING],
    front_area_m2: Annotated[float, FRONT_AREA],
    side_area_m2: Annotated[float, SIDE_AREA],
    front_boats: Annotated[float, FRONT_BOATS],
    rear_boats: Annotated[float, REAR_BOATS],
    shape_factor: Annotated[float, SHAPE_FACTOR],
    air_density_kg_m3: Annotated[float, AIR_DENSITY] = AIR_DENSITY_KG_M3,
    kn_per_t: Annotated[float, KN_PER_T] = GRAVITY_M_S2,
    second_shielding: Annotated[float, SECOND_SHIELDING] = loads.SECOND_BOAT,
    further_shielding: Annotated[float, FURTHER_SHIELDING] = loads.FURTHER_BOATS,
) -> Grid:
    air = (air_density_kg_m3, shape_factor, kn_per_t)
    rows = [_on_one_boat(sector, heading_deg, (front_area_m2, side_area_m2), air) for sector in sectors]
    for row in rows:
        *_, front_t, side_t = row
        row += [
            loads.pontoon_normal_load(front_t, front_boats, rear_boats, second_shielding),
            loads.pontoon_tangential_load(
                side_t, front_boats, rear_boats, second_shielding, further_shielding
            ),
        ]
    return sectors.beside(rows)


@worksheet_function(
    "Wind load on the bow lines of a row of boats. One row a sector: θ (° and rad), p, pt, pl (kg/m²), "
    "Pt, Rn (t).",
    "Azione del vento sulle trappe di prua di una fila di barche. Una riga per settore: θ (° e rad), "
    "p, pt, pl (kg/m²), Pt, Rn (t).",
    *_ON_ONE_BOAT,
    Result("normal_load_t", NORMAL_LOAD, "boats * abs(front_force_t)"),
    method=Text(
        "Only the force along the boat reaches its bow line; the pontoon takes the force on its side.",
        "Alla trappa giunge solo la forza lungo la barca; quella laterale è affidata al pontile.",
    ),
    source=MARSALA,
    example=Example(
        (_SECTOR_20, 127.23, 17.0, 3.0, 1.2, 1.25, 10.0),
        [[165.27, 2.88, 89.04, -86.11, 22.64, -1.46, 4.39]],
        0.005,
        "Marsala, Table 4, sector 20",
    ),
)
def bow_wind(
    sectors: Annotated[Rows, SECTORS],
    heading_deg: Annotated[float, HEADING],
    front_area_m2: Annotated[float, FRONT_AREA],
    boats: Annotated[float, BOATS],
    shape_factor: Annotated[float, SHAPE_FACTOR],
    air_density_kg_m3: Annotated[float, AIR_DENSITY] = AIR_DENSITY_KG_M3,
    kn_per_t: Annotated[float, KN_PER_T] = GRAVITY_M_S2,
) -> Grid:
    air = (air_density_kg_m3, shape_factor, kn_per_t)
    rows = [_on_one_boat(sector, heading_deg, (front_area_m2, 0.0), air)[:-1] for sector in sectors]
    return sectors.beside([[*row, loads.bow_load(row[-1], boats)] for row in rows])


@worksheet_function(
    "Direction of the sector with the greatest load (°).",
    "Direzione del settore più gravoso (°).",
    Result("direction_deg", GOVERNING),
    method=Text("The first sector whose load is the greatest.", "Il primo settore con l'azione massima."),
    source=MARSALA,
    example=Example(([[172.5], [187.5], [202.5]], [[8.39], [10.01], [8.80]]), 187.5, 0, "Marsala, Table 2"),
)
def governing_sector(
    directions_deg: Annotated[Series, DIRECTION],
    loads_t: Annotated[Series, NORMAL_LOAD.called("Load", "Azione", "R")],
) -> float:
    if len(loads_t) != len(directions_deg):
        each = Text("must have one value for each direction", "deve avere un valore per ogni direzione")
        raise _refusal("loads_t", each, 1)
    return directions_deg[loads.governing_sector(loads_t)]
