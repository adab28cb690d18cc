"""Agitation at the berths, and wave motion at the seabed."""

from typing import Annotated, cast

from moorbook.engineering import waves
from moorbook.engineering.guards import NON_NEGATIVE, POSITIVE, Range
from moorbook.functions import Example, Quantity, Result, Source, words, worksheet_function
from moorbook.functions.conventions import RETURN_PERIOD
from moorbook.functions.library.marina_terms import DEPTH
from moorbook.functions.quantity import up_to
from moorbook.functions.sources import MARSALA, PROCIDA
from moorbook.text import Text

TOPIC = Text("Waves in the basin", "Moto ondoso nel bacino")

HEIGHT = Quantity("Wave height", "Altezza d'onda", "H_w", "m", Range(0, 30))
INCIDENT = HEIGHT.called("Incident wave height", "Altezza d'onda incidente", "H_i")
INNER = HEIGHT.called("Wave height at the berths", "Altezza d'onda agli ormeggi", "H").shown(3)
LIMIT = HEIGHT.called("Limit of the wave height", "Altezza d'onda ammissibile", "H_lim")
PERIOD = Quantity("Wave period", "Periodo dell'onda", "T", "s", Range(0.5, 600))
DIFFRACTION = Quantity("Diffraction coefficient", "Coefficiente di diffrazione", "K_d", "", up_to(3))
PIANC, HEAD_SEA = Text("PIANC", "AIPCN"), Text("head sea", "mare di prua")
CRITERION = words("Criterion", "Criterio", PIANC, HEAD_SEA, Text("beam sea", "mare al traverso"))
WAVELENGTH = Quantity("Wavelength", "Lunghezza d'onda", "λ", "m", POSITIVE)
EXCURSION = Quantity("Excursion at the seabed", "Escursione al fondo", "ξ", "m", NON_NEGATIVE)
VELOCITY = Quantity("Peak velocity at the seabed", "Velocità massima al fondo", "U", "m/s", Range(0, 20))
ACCELERATION = Quantity(
    "Peak acceleration at the seabed", "Accelerazione massima al fondo", "a", "m/s²", NON_NEGATIVE
)
BODY_LENGTH = Quantity("Length of the body", "Dimensione del corpo", "d", "m", POSITIVE)
VISCOSITY = Quantity("Kinematic viscosity", "Viscosità cinematica", "ν", "m²/s", POSITIVE, 8)
KEULEGAN_CARPENTER = Quantity("Keulegan-Carpenter number", "Numero di Keulegan-Carpenter", "KC")
REYNOLDS = Quantity("Reynolds number", "Numero di Reynolds", "Re", digits=0)

_LIMITS = Source(
    f"PIANC and Tomasicchio, as quoted in {PROCIDA.en}",
    f"AIPCN e Tomasicchio, come citati in {PROCIDA.it}",
    second_hand=True,
)
_PRINTED = "Monte di Procida, 50-year wave from 275°"
# With k·h = 1 and h = 10 m, T = 2π/√(0.981·tanh 1).
_UNIT_KH = (7.2691488, 10.0)
_UNIT_KH_BASIS = "Closed form: the period at which k·h = 1"


@worksheet_function(
    "Wave height inside the basin (m).",
    "Altezza d'onda all'interno del bacino (m).",
    Result("height_m", INNER, "diffraction * incident_height_m"),
    source=PROCIDA,
    example=Example((4.0, 0.09), 0.36, 1e-9, _PRINTED),
)
def agitation_height(
    incident_height_m: Annotated[float, INCIDENT], diffraction: Annotated[float, DIFFRACTION]
) -> float:
    return waves.inner_height(incident_height_m, diffraction)


@worksheet_function(
    "Greatest wave height allowed at the berths (m).",
    "Massima altezza d'onda ammessa agli ormeggi (m).",
    Result("limit_m", LIMIT),
    method=Text(
        "PIANC: 0.30 m at 5 years and 0.50 m at 50. Tomasicchio, at 50 years and for periods above 2 s: "
        "0.60 m in a head sea and 0.25 m in a beam sea.",
        "AIPCN: 0,30 m a 5 anni e 0,50 m a 50. Tomasicchio, a 50 anni e per periodi superiori a 2 s: "
        "0,60 m con mare di prua e 0,25 m al traverso.",
    ),
    source=_LIMITS,
    example=Example(("PIANC", 50.0, 11.02), 0.5, 0, _PRINTED),
)
def agitation_limit(
    criterion: Annotated[str, CRITERION],
    return_period_years: Annotated[float, RETURN_PERIOD],
    period_s: Annotated[float, PERIOD],
) -> float:
    return waves.agitation_limit(cast(waves.Criterion, criterion), return_period_years, period_s)


@worksheet_function(
    "Length of a linear wave (m).",
    "Lunghezza di un'onda lineare (m).",
    Result("wavelength_m", WAVELENGTH),
    method=Text(
        "The root of (2π/T)² = g·k·tanh(k·h), with k = 2π/λ.",
        "La radice di (2π/T)² = g·k·tanh(k·h), con k = 2π/λ.",
    ),
    source=MARSALA,
    example=Example(_UNIT_KH, 62.832, 0.001, _UNIT_KH_BASIS),
)
def wavelength(period_s: Annotated[float, PERIOD], depth_m: Annotated[float, DEPTH]) -> float:
    return waves.wavelength(period_s, depth_m)


@worksheet_function(
    "Peak velocity of a linear wave at the seabed (m/s).",
    "Velocità massima al fondo di un'onda lineare (m/s).",
    Result("velocity_m_s", VELOCITY),
    method=Text(
        "U = π·H/[T·sinh(k·h)]. A wave higher than 0.78 of the depth breaks, and is refused.",
        "U = π·H/[T·sinh(k·h)]. Un'onda più alta di 0,78 volte il fondale frange e non è accettata.",
    ),
    source=MARSALA,
    example=Example((1.0, *_UNIT_KH), 0.36775, 1e-5, _UNIT_KH_BASIS),
)
def seabed_velocity(
    height_m: Annotated[float, HEIGHT], period_s: Annotated[float, PERIOD], depth_m: Annotated[float, DEPTH]
) -> float:
    return waves.seabed_motion(height_m, period_s, depth_m).velocity_m_s


@worksheet_function(
    "Travel of the water at the seabed, from end to end of its orbit (m).",
    "Escursione dell'acqua al fondo, da un estremo all'altro dell'orbita (m).",
    Result("excursion_m", EXCURSION),
    method=Text("ξ = H/sinh(k·h).", "ξ = H/sinh(k·h)."),
    source=MARSALA,
    example=Example((1.0, *_UNIT_KH), 0.85092, 1e-5, _UNIT_KH_BASIS),
)
def seabed_excursion(
    height_m: Annotated[float, HEIGHT], period_s: Annotated[float, PERIOD], depth_m: Annotated[float, DEPTH]
) -> float:
    return waves.seabed_motion(height_m, period_s, depth_m).excursion_m


@worksheet_function(
    "Peak acceleration of the water at the seabed (m/s²).",
    "Accelerazione massima al fondo (m/s²).",
    Result("acceleration_m_s2", ACCELERATION, "2 * pi * velocity_m_s / period_s"),
    source=MARSALA,
    example=Example((0.3, 6.0), 0.31416, 1e-5, "Closed form: π/10"),
)
def seabed_acceleration(
    velocity_m_s: Annotated[float, VELOCITY], period_s: Annotated[float, PERIOD]
) -> float:
    return waves.peak_acceleration(velocity_m_s, period_s)


@worksheet_function(
    "Keulegan-Carpenter number, on which a block's force coefficients depend.",
    "Numero di Keulegan-Carpenter, da cui dipendono i coefficienti di forza del corpo morto.",
    Result("kc", KEULEGAN_CARPENTER, "velocity_m_s * period_s / length_m"),
    source=MARSALA,
    example=Example((0.3, 6.0, 3.0), 0.6, 1e-9, "Closed form"),
)
def keulegan_carpenter(
    velocity_m_s: Annotated[float, VELOCITY],
    period_s: Annotated[float, PERIOD],
    length_m: Annotated[float, BODY_LENGTH],
) -> float:
    return waves.keulegan_carpenter(velocity_m_s, period_s, length_m)


@worksheet_function(
    "Reynolds number, on which a block's force coefficients depend.",
    "Numero di Reynolds, da cui dipendono i coefficienti di forza del corpo morto.",
    Result("reynolds", REYNOLDS, "velocity_m_s * length_m / viscosity_m2_s"),
    source=MARSALA,
    example=Example((0.3, 3.0, 1e-6), 900_000.0, 1e-3, "Closed form"),
)
def reynolds(
    velocity_m_s: Annotated[float, VELOCITY],
    length_m: Annotated[float, BODY_LENGTH],
    viscosity_m2_s: Annotated[float, VISCOSITY] = waves.SEA_WATER_VISCOSITY_M2_S,
) -> float:
    return waves.reynolds(velocity_m_s, length_m, viscosity_m2_s)
