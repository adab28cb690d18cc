"""Wind, current and berthing actions on one boat."""

from typing import Annotated

from moorbook.engineering import boat_loads as loads
from moorbook.engineering.constants import AIR_DENSITY_KG_M3, GRAVITY_M_S2
from moorbook.engineering.guards import NON_NEGATIVE, POSITIVE, Range
from moorbook.engineering.wind_pressure import dynamic_pressure
from moorbook.functions import Example, Quantity, Result, worksheet_function
from moorbook.functions.conventions import AIR_DENSITY, KN_PER_T, WATER_DENSITY, WIND_SPEED
from moorbook.functions.library import marina_terms as terms
from moorbook.functions.quantity import up_to
from moorbook.functions.sources import ANZIO, MARSALA, PROCIDA
from moorbook.text import Text

TOPIC = Text("Loads on boats", "Azioni sulle imbarcazioni")

PRESSURE = Quantity("Wind pressure", "Pressione del vento", "p", "kg/m²", NON_NEGATIVE, id="pressure")
EXPOSED_BOATS = Quantity("Equivalent exposed boats", "Imbarcazioni esposte equivalenti", "ΣS", "", POSITIVE)
DESIGN_AREA = Quantity("Design area", "Area di calcolo", "E", "m²", POSITIVE, 1, id="effective_area")
DIRECTION_FACTOR = Quantity("Direction factor", "Coefficiente di direzione", "D", "", POSITIVE, 1)
WIND_FORCE = Quantity("Wind force", "Forza esercitata dal vento", "F", "kN", NON_NEGATIVE, 1, id="boat_force")
SUBMERGED_AREA = Quantity("Submerged area", "Area immersa", "E_v", "m²", NON_NEGATIVE)
CURRENT_SPEED = Quantity("Current speed", "Velocità della corrente", "u", "m/s", Range(0, 10))
CURRENT_FORCE = Quantity("Current force", "Forza della corrente", "F_c", "kN", NON_NEGATIVE)
BOAT_LENGTH = Quantity("Boat length", "Lunghezza dell'imbarcazione", "L", "m", up_to(100))
WEIGHT_COEFFICIENT = Quantity("Weight coefficient", "Coefficiente di peso", "c_W", "kN/m²", POSITIVE)
BOAT_WEIGHT = Quantity("Boat weight", "Peso dell'imbarcazione", "W", "kN", POSITIVE, 1)
APPROACH_SPEED = Quantity("Berthing speed", "Velocità di accosto", "v_a", "m/s", Range(0, 5))
ADDED_MASS = Quantity("Added mass factor", "Coefficiente di massa aggiunta", "C_m", "", Range(1, 5))
ENERGY = Quantity("Berthing energy", "Energia di accosto", "I", "kNm", NON_NEGATIVE)

PRESSURE_EQUATION = "shape_factor * air_density_kg_m3 * speed_m_s**2 / (2 * kn_per_t)"


def shielding_equation(boats: str) -> str:
    return (
        f"min({boats}, 1) + second_shielding * min(max({boats} - 1, 0), 1)"
        f" + further_shielding * max({boats} - 2, 0)"
    )


@worksheet_function(
    "Wind pressure on a boat (kg/m²).",
    "Pressione del vento su un'imbarcazione (kg/m²).",
    Result("pressure_kg_m2", PRESSURE, PRESSURE_EQUATION),
    source=MARSALA,
    example=Example((34.456, 1.2, 1.25, 10.0), 89.04, 0.005, "Marsala, Table 2, sector 20"),
)
def boat_wind_pressure(
    speed_m_s: Annotated[float, WIND_SPEED],
    shape_factor: Annotated[float, terms.SHAPE_FACTOR],
    air_density_kg_m3: Annotated[float, AIR_DENSITY] = AIR_DENSITY_KG_M3,
    kn_per_t: Annotated[float, KN_PER_T] = GRAVITY_M_S2,
) -> float:
    return dynamic_pressure(speed_m_s, air_density_kg_m3, shape_factor) / kn_per_t


@worksheet_function(
    "How many fully exposed boats a row abreast is worth. The last boat may be a fraction.",
    "A quante barche del tutto esposte equivale una fila di barche affiancate, anche frazionaria.",
    Result("exposed_boats", EXPOSED_BOATS, shielding_equation("boats")),
    source=PROCIDA,
    example=Example((2.85,), 43.875 / 25, 1e-9, "Monte di Procida, 10 m boats: 43.87 m² from 25 m² a boat"),
)
def shielded_boats(
    boats: Annotated[float, terms.BOATS],
    second_shielding: Annotated[float, terms.SECOND_SHIELDING] = loads.SECOND_BOAT,
    further_shielding: Annotated[float, terms.FURTHER_SHIELDING] = loads.FURTHER_BOATS,
) -> float:
    return loads.shielded_boats(boats, second_shielding, further_shielding)


@worksheet_function(
    "Wind force on a boat by the rule F = 0.72·E·D·S·V² (kN).",
    "Forza del vento su un'imbarcazione con la formula F = 0,72·E·D·S·V² (kN).",
    Result("force_kn", WIND_FORCE, "0.72 * area_m2 * direction_factor * shielding * speed_m_s**2 / 1000"),
    method=Text(
        "E is the frontal area. D goes from 1 head-on to about 3.3 broadside. S is 1 for the first boat of a "
        "row, 0.5 for the second and 0.3 for the others.",
        "E è l'area frontale. D va da 1 con vento di prua a circa 3,3 al traverso. S vale 1 per la prima "
        "barca di una fila, 0,5 per la seconda e 0,3 per le altre.",
    ),
    source=ANZIO,
    example=Example((6.1875, 20.0, 3.3), 5.9, 0.05, "Anzio, pontoons A-B, row 1"),
)
def boat_wind_force(
    area_m2: Annotated[float, DESIGN_AREA],
    speed_m_s: Annotated[float, WIND_SPEED],
    direction_factor: Annotated[float, DIRECTION_FACTOR],
    shielding: Annotated[float, terms.SHIELDING] = 1.0,
) -> float:
    return loads.wind_force(area_m2, speed_m_s, direction_factor, shielding) / 1e3


@worksheet_function(
    "Force of a current on a hull (kN).",
    "Forza della corrente su uno scafo (kN).",
    Result("force_kn", CURRENT_FORCE, "0.5 * water_t_m3 * drag * area_m2 * shielding * speed_m_s**2"),
    method=Text(
        "The constant 0.72 of the wind rule belongs to air: in water it would be about 820 times too small.",
        "La costante 0,72 della formula del vento vale per l'aria: in acqua sarebbe circa 820 volte minore "
        "del dovuto.",
    ),
    source=MARSALA,
    example=Example((10.0, 2.0, 0.8), 16.4, 1e-9, "Closed form: ½ × 1.025 × 0.8 × 10 × 2²"),
)
def boat_current_force(
    area_m2: Annotated[float, SUBMERGED_AREA],
    speed_m_s: Annotated[float, CURRENT_SPEED],
    drag: Annotated[float, terms.DRAG],
    shielding: Annotated[float, terms.SHIELDING] = 1.0,
    water_t_m3: Annotated[float, WATER_DENSITY] = 1.025,
) -> float:
    return loads.current_force(area_m2, speed_m_s, drag, shielding, 1e3 * water_t_m3) / 1e3


@worksheet_function(
    "Rough weight of a pleasure boat from its length (kN).",
    "Peso approssimato di un'imbarcazione da diporto dalla sua lunghezza (kN).",
    Result("weight_kn", BOAT_WEIGHT, "coefficient_kn_m2 * length_m**2"),
    source=MARSALA,
    example=Example((18.0,), 194.0, 0.5, "Marsala, berthing energy"),
)
def boat_weight(
    length_m: Annotated[float, BOAT_LENGTH], coefficient_kn_m2: Annotated[float, WEIGHT_COEFFICIENT] = 0.6
) -> float:
    return loads.boat_weight(length_m, 1e3 * coefficient_kn_m2) / 1e3


@worksheet_function(
    "Berthing energy of a small craft (kNm).",
    "Energia di accosto di un'imbarcazione da diporto (kNm).",
    Result("energy_knm", ENERGY, "added_mass * weight_kn * speed_m_s**2 / (2 * 9.81)"),
    method=Text(
        "Usual speeds are 0.3 to 0.6 m/s. An added mass factor of 1 leaves out the water that moves with "
        "the hull.",
        "Le velocità usuali sono 0,3–0,6 m/s. Un coefficiente di massa aggiunta pari a 1 trascura l'acqua "
        "trascinata dallo scafo.",
    ),
    source=MARSALA,
    example=Example((194.0, 0.4, 1.0), 1.58, 0.005, "Marsala, berthing energy"),
)
def boat_berthing_energy(
    weight_kn: Annotated[float, BOAT_WEIGHT],
    speed_m_s: Annotated[float, APPROACH_SPEED],
    added_mass: Annotated[float, ADDED_MASS],
) -> float:
    return loads.berthing_energy(1e3 * weight_kn, speed_m_s, added_mass) / 1e3
