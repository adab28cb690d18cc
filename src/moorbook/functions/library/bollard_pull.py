"""Wind on a moored ship and the pull on its bollards, by EAU 2004."""

import math
from typing import Annotated

from moorbook.engineering import eau_2004
from moorbook.engineering.guards import COUNT, NON_NEGATIVE, POSITIVE, Range
from moorbook.functions import Example, Quantity, Result, Source, worksheet_function
from moorbook.functions.conventions import KN_PER_T, WIND_SPEED
from moorbook.functions.library.berthing_coefficients import DRAFT, LOA
from moorbook.functions.quantity import up_to
from moorbook.functions.sources import AUGUSTA, STATICS
from moorbook.text import Text

TOPIC = Text("Bollard pull", "Tiro alle bitte")

EAU_2004 = Source(
    "EAU 2004, as quoted by the Augusta report",
    "EAU 2004, come citato nella relazione di Augusta",
    second_hand=True,
)

MOULDED_DEPTH = Quantity("Moulded depth", "Altezza di costruzione", "D_m", "m", up_to(100))
FREEBOARD = MOULDED_DEPTH.called("Freeboard", "Bordo libero", "f")
DECK_CARGO = Quantity("Height of deck cargo", "Altezza del carico in coperta", "h_c", "m", Range(0, 100))
QUAY_LEVEL = Quantity("Quay level above datum", "Quota della banchina", "z_q", "m")
WATER_LEVEL = QUAY_LEVEL.called("High water above datum", "Livello di alta marea", "z_w")
EXPOSED_HEIGHT = Quantity(
    "Height exposed to wind", "Altezza esposta al vento", "H", "m", POSITIVE, id="exposed_height"
)
WIND = WIND_SPEED.called("Wind speed, 1-minute mean", "Velocità del vento su 1 minuto")
WIND_ANGLE = Quantity("Wind angle from the bow", "Angolo del vento dalla prua", "α", "°", Range(0, 180), 0)
K_T = Quantity(
    "Transverse coefficient", "Coefficiente trasversale", "k_t", "10⁻⁵ kN s²/m⁴", NON_NEGATIVE, id="eau_k_t"
)
K_L = Quantity("Longitudinal coefficient", "Coefficiente longitudinale", "k_l", K_T.unit)
K_E = Quantity(
    "Eccentricity coefficient",
    "Coefficiente di eccentricità",
    "k_e",
    "",
    Range(-0.5, 0.5),
    3,
    id="wind_eccentricity",
)
TRANSVERSE = Quantity("Transverse load", "Carico trasversale", "W_t", "kN", NON_NEGATIVE)
LONGITUDINAL = Quantity("Longitudinal load", "Carico longitudinale", "W_l", "kN")
BOW_LOAD = TRANSVERSE.called("Bow load", "Carico a prua", "W_tb")
STERN_LOAD = TRANSVERSE.called("Stern load", "Carico a poppa", "W_th")
END_LOAD = TRANSVERSE.called("Greatest load on one end", "Carico massimo su un'estremità", "W_e")
DYNAMIC_FACTOR = Quantity("Dynamic factor", "Fattore dinamico", "k_d", "", Range(1))
BOLLARDS = Quantity("Bollards sharing each end", "Bitte per ogni estremità", "n", "", COUNT, 0, id="bollards")
LINE_SLOPE = Quantity("Slope of the lines", "Inclinazione dei cavi", "β", "°", Range(0, 80), 0)
PULL = Quantity("Pull on a bollard", "Tiro sulla bitta", "T", "t", NON_NEGATIVE, 1, id="bollard_load")


@worksheet_function(
    "Freeboard of a ship [m]. A draft beyond the moulded depth is an error.",
    "Bordo libero di una nave [m]. Un pescaggio oltre l'altezza di costruzione è un errore.",
    Result("freeboard_m", FREEBOARD, "moulded_depth_m - draft_m"),
    source=STATICS,
    example=Example((29.85, 14.0), 15.85, 1e-9, "Augusta, bollard pull"),
)
def eau_freeboard(
    moulded_depth_m: Annotated[float, MOULDED_DEPTH], draft_m: Annotated[float, DRAFT]
) -> float:
    return eau_2004.freeboard(moulded_depth_m, draft_m)


@worksheet_function(
    "Height of a ship and its deck cargo above the quay [m].",
    "Altezza della nave e del carico in coperta sopra la banchina [m].",
    Result(
        "exposed_height_m",
        EXPOSED_HEIGHT,
        "freeboard_m + deck_cargo_m - max(quay_level_m - water_level_m, 0)",
    ),
    method=Text(
        "The quay shelters what lies below its top, so high water exposes more of the ship.",
        "La banchina ripara ciò che sta sotto il suo ciglio, quindi l'alta marea espone di più la nave.",
    ),
    source=AUGUSTA,
    example=Example((15.85, 23.4, 2.5, -0.5), 36.25, 1e-9, "Augusta, bollard pull"),
)
def eau_exposed_height(
    freeboard_m: Annotated[float, FREEBOARD],
    deck_cargo_m: Annotated[float, DECK_CARGO],
    quay_level_m: Annotated[float, QUAY_LEVEL],
    water_level_m: Annotated[float, WATER_LEVEL] = 0.0,
) -> float:
    return eau_2004.exposed_height(freeboard_m, deck_cargo_m, quay_level_m, water_level_m)


@worksheet_function(
    "Wind on a ship by EAU 2004, in one row: kt, ke and kl, then the transverse, longitudinal, bow and "
    "stern loads [kN].",
    "Vento su una nave secondo EAU 2004, in una riga: kt, ke e kl, poi i carichi trasversale, "
    "longitudinale, a prua e a poppa [kN].",
    Result("k_t", K_T),
    Result("k_e", K_E),
    Result("k_l", K_L),
    Result(
        "transverse_kn",
        TRANSVERSE,
        "(1 + 3.1 * sin(wind_angle_deg)) * k_t / 100000 * exposed_height_m * loa_m * wind_speed_m_s ** 2",
    ),
    Result(
        "longitudinal_kn",
        LONGITUDINAL,
        "(1 + 3.1 * sin(wind_angle_deg)) * k_l / 100000 * exposed_height_m * loa_m * wind_speed_m_s ** 2",
    ),
    Result("bow_kn", BOW_LOAD, "transverse_kn * (0.5 + k_e)"),
    Result("stern_kn", STERN_LOAD, "transverse_kn * (0.5 - k_e)"),
    method=Text(
        "The coefficients are tabulated every 30° and taken as linear between. "
        "The longitudinal load is positive aft.",
        "I coefficienti sono tabellati ogni 30° e assunti lineari tra un valore e l'altro. "
        "Il carico longitudinale è positivo verso poppa.",
    ),
    source=EAU_2004,
    example=Example(
        (90.0, 36.25, 347.0, 25.0),
        [[16.1, 0.0, 0.0, 5189.52, 0.0, 2594.76, 2594.76]],
        0.005,
        "Augusta, bollard pull",
    ),
)
def eau_wind_load(
    wind_angle_deg: Annotated[float, WIND_ANGLE],
    exposed_height_m: Annotated[float, EXPOSED_HEIGHT],
    loa_m: Annotated[float, LOA],
    wind_speed_m_s: Annotated[float, WIND],
) -> tuple[float, ...]:
    angle_rad = math.radians(wind_angle_deg)
    load = eau_2004.wind_load(angle_rad, exposed_height_m, loa_m, wind_speed_m_s)
    forces_n = (load.transverse_n, load.longitudinal_n, load.bow_n, load.stern_n)
    return (*eau_2004.coefficients(angle_rad), *(force_n / 1e3 for force_n in forces_n))


@worksheet_function(
    "Greatest wind load on the bow or the stern over all wind angles, by EAU 2004 [kN].",
    "Massimo carico del vento a prua o a poppa su tutti gli angoli, secondo EAU 2004 [kN].",
    Result("end_load_kn", END_LOAD),
    method=Text(
        "The greatest of W_t (0.5 ± k_e), where W_t = (1 + 3.1 sin α) k_t H L_oa v², every 10° from bow to "
        "stern. The longitudinal load is left to the spring lines.",
        "Il massimo di W_t (0,5 ± k_e), con W_t = (1 + 3,1 sin α) k_t H L_oa v², ogni 10° da prua a poppa. "
        "Il carico longitudinale è lasciato agli spring.",
    ),
    source=EAU_2004,
    example=Example((36.25, 347.0, 25.0), 2594.76, 0.005, "Augusta, bollard pull"),
)
def eau_end_load(
    exposed_height_m: Annotated[float, EXPOSED_HEIGHT],
    loa_m: Annotated[float, LOA],
    wind_speed_m_s: Annotated[float, WIND],
) -> float:
    return max(load.end_n for load in eau_2004.sweep(exposed_height_m, loa_m, wind_speed_m_s)) / 1e3


@worksheet_function(
    "Design pull on each of the bollards that hold one end of a ship [t].",
    "Tiro di progetto su ciascuna delle bitte che tengono un'estremità della nave [t].",
    Result("pull_t", PULL, "dynamic_factor * end_load_kn / (bollards * cos(line_slope_deg) * kn_per_t)"),
    method=Text(
        "The bollards share the load equally, with the lines square to the quay in plan.",
        "Le bitte si dividono il carico in parti uguali, con i cavi ortogonali alla banchina in pianta.",
    ),
    source=EAU_2004,
    example=Example((2594.76, 1.25, 2.0), 165.3, 0.05, "Augusta, bollard pull"),
)
def eau_bollard_pull(
    end_load_kn: Annotated[float, END_LOAD],
    dynamic_factor: Annotated[float, DYNAMIC_FACTOR] = 1.25,
    bollards: Annotated[float, BOLLARDS] = 2.0,
    line_slope_deg: Annotated[float, LINE_SLOPE] = 0.0,
    kn_per_t: Annotated[float, KN_PER_T] = 9.81,
) -> float:
    pull_n = eau_2004.bollard_pull(end_load_kn * 1e3, dynamic_factor, bollards, math.radians(line_slope_deg))
    return pull_n / 1e3 / kn_per_t
