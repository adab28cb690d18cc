"""Wind pressure from the Italian codes and rules."""

from typing import Annotated

from moorbook.engineering import wind_pressure as rules
from moorbook.engineering.guards import NON_NEGATIVE, POSITIVE, Range
from moorbook.engineering.ntc import edition_2008, edition_2018, wind_action
from moorbook.functions import Example, Quantity, Result, words, worksheet_function
from moorbook.functions.conventions import RETURN_PERIOD, WIND_SPEED
from moorbook.functions.library.marina_terms import PRESSURE, SHAPE_FACTOR
from moorbook.functions.quantity import up_to
from moorbook.functions.sources import NTC, PROCIDA
from moorbook.text import Text

TOPIC = Text("Code wind pressure", "Pressione del vento da normativa")

_FACTOR = up_to(5)
EDITION = words("NTC edition", "Edizione delle NTC", "2008", "2018")
ZONE = Quantity("Wind zone", "Zona di vento", "", "", wind_action.ZONE, 0)
ALTITUDE = Quantity("Altitude of the site", "Altitudine del sito", "a_s", "m", wind_action.ALTITUDE_M, 0)
REFERENCE_SPEED = WIND_SPEED.called("Reference speed", "Velocità di riferimento", "v_r")
RETURN_FACTOR = Quantity("Return coefficient", "Coefficiente di ritorno", "c_r", "", POSITIVE, 3)
KINETIC = Quantity(
    "Kinetic pressure", "Pressione cinetica di riferimento", "q_b", "N/m²", NON_NEGATIVE, id="base_pressure"
)
CATEGORY = words("Exposure category", "Categoria di esposizione", *wind_action.EXPOSURES)
HEIGHT = Quantity("Height above the water", "Altezza sull'acqua", "z", "m", Range(0, 200))
TOPOGRAPHY = Quantity("Topography coefficient", "Coefficiente di topografia", "c_t", "", _FACTOR)
EXPOSURE = Quantity(
    "Exposure coefficient", "Coefficiente di esposizione", "c_e", "", POSITIVE, 3, id="exposure_factor"
)
TERRAIN = Quantity("Terrain factor", "Fattore di terreno", "k_r", "", POSITIVE)
ROUGHNESS = Quantity("Roughness length", "Lunghezza di rugosità", "z_0", "m", POSITIVE)
LEAST_HEIGHT = Quantity("Least height", "Altezza minima", "z_min", "m", POSITIVE, 0)
DYNAMIC = Quantity("Dynamic coefficient", "Coefficiente dinamico", "c_d", "", _FACTOR)
NTC_PRESSURE = Quantity("Wind pressure", "Pressione del vento", "p", "N/m²", NON_NEGATIVE, id="pressure")
PRESSURE_AT_20 = Quantity("Kinetic pressure at 20 m", "Pressione cinetica a 20 m", "q_20", "daN/m²", POSITIVE)
HEIGHT_FACTOR = Quantity("Height factor", "Coefficiente di altezza", "k_h", "", _FACTOR)
SLENDERNESS = Quantity("Slenderness factor", "Coefficiente di snellezza", "k", "", _FACTOR)
GREATEST = Text("greatest", "massima")
RULES = (
    Text("NTC", "NTC"),
    Text("CNR-UNI", "CNR-UNI"),
    Text("Tomasicchio", "Tomasicchio"),
    Text("measured", "misurata"),
)
ADOPTED_RULE = words("Pressure adopted", "Pressione adottata", GREATEST, *RULES)

_EDITIONS = {"2008": edition_2008.basic_speed, "2018": edition_2018.basic_speed}
_PRINTED = "Monte di Procida, wind pressure"


@worksheet_function(
    "NTC reference wind speed (m/s): the 10-minute mean at 10 m, by edition, zone and altitude.",
    "Velocità di riferimento NTC (m/s): media su 10 minuti a 10 m, per edizione, zona e altitudine.",
    Result("speed_m_s", REFERENCE_SPEED),
    method=Text(
        "vr = vb·cr. Up to the zone's altitude a0, vb = vb0. Above it, vb = vb0 + ka·(as − a0) in 2008 and "
        "vb = vb0·[1 + ks·(as/a0 − 1)] in 2018. Valid up to 1500 m.",
        "vr = vb·cr. Fino all'altitudine a0 della zona, vb = vb0. Al di sopra, vb = vb0 + ka·(as − a0) nel "
        "2008 e vb = vb0·[1 + ks·(as/a0 − 1)] nel 2018. Vale fino a 1500 m.",
    ),
    source=NTC,
    example=Example(("2008", 3.0), 27.0, 0, _PRINTED),
)
def ntc_speed(
    edition: Annotated[str, EDITION],
    zone: Annotated[float, ZONE],
    altitude_m: Annotated[float, ALTITUDE] = 0.0,
    return_period_years: Annotated[float, RETURN_PERIOD] = 50.0,
) -> float:
    return _EDITIONS[edition](zone, altitude_m) * wind_action.return_factor(return_period_years)


@worksheet_function(
    "NTC return coefficient: the ratio of a wind speed to the 50-year one.",
    "Coefficiente di ritorno NTC: rapporto tra una velocità del vento e quella a 50 anni.",
    Result(
        "return_factor",
        RETURN_FACTOR,
        "1 if return_period_years == 50 else 0.75 * sqrt(1 - 0.2 * ln(-ln(1 - 1 / return_period_years)))",
    ),
    source=NTC,
    example=Example((100.0,), 1.03924, 1e-5, "Closed form: 0.75·√(1 + 0.2 × 4.60015)"),
)
def ntc_return_factor(return_period_years: Annotated[float, RETURN_PERIOD]) -> float:
    return wind_action.return_factor(return_period_years)


@worksheet_function(
    "NTC kinetic pressure (N/m²).",
    "Pressione cinetica di riferimento NTC (N/m²).",
    Result("kinetic_n_m2", KINETIC, "0.5 * 1.25 * speed_m_s**2"),
    source=NTC,
    example=Example((27.0,), 455.62, 0.0051, _PRINTED),
)
def ntc_kinetic_pressure(speed_m_s: Annotated[float, REFERENCE_SPEED]) -> float:
    return wind_action.kinetic_pressure(speed_m_s)


@worksheet_function(
    "Parameters of an NTC exposure category. One row: kr, z0 (m) and zmin (m).",
    "Parametri di una categoria di esposizione NTC. Una riga: kr, z0 (m) e zmin (m).",
    Result("terrain_factor", TERRAIN),
    Result("roughness_m", ROUGHNESS),
    Result("least_height_m", LEAST_HEIGHT),
    method=Text("Read from the table of categories.", "Letti dalla tabella delle categorie."),
    source=NTC,
    example=Example(("I",), [[0.17, 0.01, 2.0]], 0, _PRINTED),
)
def ntc_category(category: Annotated[str, CATEGORY]) -> tuple[float, ...]:
    return wind_action.exposure(category)


@worksheet_function(
    "NTC exposure coefficient.",
    "Coefficiente di esposizione NTC.",
    Result("exposure", EXPOSURE),
    method=Text(
        "ce = kr²·ct·ln(z/z0)·[7 + ct·ln(z/z0)], with z no less than the category's zmin.",
        "ce = kr²·ct·ln(z/z0)·[7 + ct·ln(z/z0)], con z non inferiore a zmin della categoria.",
    ),
    source=NTC,
    example=Example(("I", 0.0), 1.883, 0.0005, _PRINTED),
)
def ntc_exposure(
    category: Annotated[str, CATEGORY],
    height_m: Annotated[float, HEIGHT],
    topography: Annotated[float, TOPOGRAPHY] = 1.0,
) -> float:
    return wind_action.exposure_coefficient(category, height_m, topography)


@worksheet_function(
    "NTC wind pressure (N/m²).",
    "Pressione del vento NTC (N/m²).",
    Result("pressure_n_m2", NTC_PRESSURE, "kinetic_n_m2 * exposure * shape_factor * dynamic_factor"),
    source=NTC,
    example=Example((455.625, 1.883), 857.94, 0.005, _PRINTED),
)
def ntc_pressure(
    kinetic_n_m2: Annotated[float, KINETIC],
    exposure: Annotated[float, EXPOSURE],
    shape_factor: Annotated[float, SHAPE_FACTOR] = 1.0,
    dynamic_factor: Annotated[float, DYNAMIC] = 1.0,
) -> float:
    return wind_action.pressure(kinetic_n_m2, exposure, shape_factor, dynamic_factor)


@worksheet_function(
    "Wind pressure to CNR-UNI 10012/67 (daN/m²). The height factor is 0.75 below 10 m.",
    "Pressione del vento secondo CNR-UNI 10012/67 (daN/m²). Sotto i 10 m il coefficiente è 0,75.",
    Result("pressure_dan_m2", PRESSURE, "shape_factor * slenderness * height_factor * q20_dan_m2"),
    source=PROCIDA,
    example=Example((100.0,), 75.0, 0.005, _PRINTED),
)
def cnr_uni_pressure(
    q20_dan_m2: Annotated[float, PRESSURE_AT_20],
    height_factor: Annotated[float, HEIGHT_FACTOR] = 0.75,
    shape_factor: Annotated[float, SHAPE_FACTOR] = 1.0,
    slenderness: Annotated[float, SLENDERNESS] = 1.0,
) -> float:
    return rules.cnr_uni_pressure(10 * q20_dan_m2, height_factor, shape_factor, slenderness) / 10


@worksheet_function(
    "Wind pressure after Tomasicchio (daN/m²).",
    "Pressione del vento secondo Tomasicchio (daN/m²).",
    Result("pressure_dan_m2", PRESSURE, "speed_m_s**2 / 16.3"),
    source=PROCIDA,
    example=Example((27.0,), 44.72, 0.005, _PRINTED),
)
def tomasicchio_pressure(speed_m_s: Annotated[float, WIND_SPEED]) -> float:
    return rules.tomasicchio_pressure(speed_m_s) / 10


@worksheet_function(
    "The wind pressure adopted (daN/m²): the greatest of four, or the one named.",
    "La pressione del vento adottata (daN/m²): la massima di quattro, oppure quella indicata.",
    Result("pressure_dan_m2", PRESSURE),
    method=Text(
        "The greatest of the four pressures, unless one rule is named.",
        "La massima delle quattro pressioni, salvo che sia indicato un criterio.",
    ),
    source=PROCIDA,
    example=Example(("CNR-UNI", 85.79, 75.0, 44.72, 51.9), 75.0, 0, _PRINTED),
)
def adopted_pressure(
    rule: Annotated[str, ADOPTED_RULE],
    ntc_dan_m2: Annotated[float, PRESSURE.called("NTC pressure", "Pressione NTC")],
    cnr_uni_dan_m2: Annotated[float, PRESSURE.called("CNR-UNI pressure", "Pressione CNR-UNI")],
    tomasicchio_dan_m2: Annotated[
        float, PRESSURE.called("Tomasicchio's pressure", "Pressione di Tomasicchio")
    ],
    measured_dan_m2: Annotated[float, PRESSURE.called("From the measured wind", "Dal vento misurato")],
) -> float:
    pressures = (ntc_dan_m2, cnr_uni_dan_m2, tomasicchio_dan_m2, measured_dan_m2)
    return max(pressures) if rule == GREATEST.en else pressures[[each.en for each in RULES].index(rule)]
