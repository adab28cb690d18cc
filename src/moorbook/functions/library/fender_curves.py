"""Reading a fender's tables: angle factors, and the curve of energy and reaction."""

import math
from typing import Annotated

from moorbook.engineering import fenders
from moorbook.engineering.guards import NON_NEGATIVE, POSITIVE, Range
from moorbook.errors import InputError
from moorbook.functions import Example, Grid, Matrix, Quantity, Result, Rows, Table, worksheet_function
from moorbook.functions.library.berthing_coefficients import ANGLE, PIANC_2002
from moorbook.functions.library.berthing_energy import ABNORMAL_ENERGY, AVAILABLE_ENERGY
from moorbook.functions.quantity import up_to
from moorbook.text import Text

TOPIC = Text("Fenders", "Parabordi")

FACTOR_RANGE = up_to(3)
COMPRESSION_ANGLE = ANGLE.called("Compression angle", "Angolo di compressione", "θ")
ANGLE_FROM = ANGLE.called("Berthing angle, from", "Angolo di accosto, da", "α_1")
ANGLE_TO = ANGLE.called("Berthing angle, to", "Angolo di accosto, a", "α_2")
ENERGY_FACTOR = Quantity(
    "Angle factor, energy", "Fattore d'angolo, energia", "AF", "", FACTOR_RANGE, 3, id="angle_factor"
)
REACTION_FACTOR = ENERGY_FACTOR.called("Angle factor, reaction", "Fattore d'angolo, reazione", "AF_R")
ANGLE_FACTORS = Table(
    "Angle factors",
    "Fattori d'angolo",
    {"angle_deg": COMPRESSION_ANGLE, "energy_factor": ENERGY_FACTOR, "reaction_factor": REACTION_FACTOR},
)
DEFLECTION = Quantity("Deflection", "Deformazione", "δ", "%", Range(0, 100), 1)
RATED_DEFLECTION = Quantity(
    "Rated deflection", "Deformazione nominale", "δ_CV", "%", Range(1, 100), 1, id="rated_share"
)
CURVE = Table(
    "Fender curve",
    "Curva del parabordo",
    {
        "deflection_pct": DEFLECTION,
        "energy_pct": Quantity("Energy", "Energia", "E/E_CV", "%", NON_NEGATIVE, 0, id="energy_share"),
        "reaction_pct": Quantity("Reaction", "Reazione", "R/R_CV", "%", NON_NEGATIVE, 0, id="reaction_share"),
    },
)
PEAK_RATIO = Quantity(
    "Greatest reaction along the curve, over the rated",
    "Reazione massima lungo la curva, sulla nominale",
    "r",
    "",
    FACTOR_RANGE,
)
DESIGN_REACTION = Quantity("Design reaction", "Reazione di progetto", "R_F", "kN", POSITIVE, 0)
POINT_REACTION = Quantity("Reaction", "Reazione", "R", "kN", NON_NEGATIVE, 0)
POINT_ENERGY = AVAILABLE_ENERGY.called("Energy absorbed", "Energia assorbita", "E")
EXCESS_ENERGY = AVAILABLE_ENERGY.called("Energy beyond the curve", "Energia oltre la curva", "ΔE")

_FACTORS_EXAMPLE: Grid = [[0.0, 1.0, 1.0], [3.0, 1.039, 1.0], [10.0, 1.0, 1.0], [20.0, 0.739, 0.8]]
_CURVE_EXAMPLE: Grid = [[0.0, 0.0, 0.0], [35.0, 40.0, 100.0], [60.0, 82.0, 73.0], [72.0, 100.0, 100.0]]


def angle_curve(angle_factors: Rows, column: str) -> fenders.Curve:
    name = Text("the table of angle factors", "la tabella dei fattori d'angolo")
    angles_rad = [math.radians(angle) for angle in angle_factors.column("angle_deg")]
    return fenders.Curve(name, angles_rad, angle_factors.column(column))


def _deflection_curve(curve: Rows, column: str, rated: float = 1.0) -> fenders.Curve:
    name = Text("the fender's curve", "la curva del parabordo")
    points = [(row["deflection_pct"], row[column] / 100 * rated) for row in curve]
    from_origin = points if points[0][0] == 0 else [(0.0, 0.0), *points]
    return fenders.Curve(name, *zip(*from_origin, strict=True))


@worksheet_function(
    "Angle factor on a fender's energy, from the supplier's table.",
    "Fattore d'angolo sull'energia di un parabordo, dalla tabella del fornitore.",
    Result("angle_factor", ENERGY_FACTOR),
    method=Text(
        "Linear between the rows. An angle outside the table is an error.",
        "Lineare tra le righe. Un angolo fuori tabella è un errore.",
    ),
    source=PIANC_2002,
    example=Example((2.0, _FACTORS_EXAMPLE), 1.026, 1e-9, "Closed form, on La Spezia's cone factors"),
)
def fender_angle_factor(
    angle_deg: Annotated[Matrix, COMPRESSION_ANGLE], angle_factors: Annotated[Rows, ANGLE_FACTORS]
) -> list[list[float]]:
    factors = angle_curve(angle_factors, "energy_factor")
    return [[factors.at(math.radians(angle)) for angle in row] for row in angle_deg]


@worksheet_function(
    "Greatest angle factor on a fender's reaction between two angles, from the supplier's table.",
    "Massimo fattore d'angolo sulla reazione del parabordo tra due angoli, dalla tabella del fornitore.",
    Result("reaction_factor", REACTION_FACTOR),
    method=Text(
        "The greatest value over the range of angles, linear between the rows. "
        "An angle outside the table is an error.",
        "Il valore massimo nell'intervallo di angoli, lineare tra le righe. "
        "Un angolo fuori tabella è un errore.",
    ),
    source=PIANC_2002,
    example=Example((15.0, 20.0, _FACTORS_EXAMPLE), 0.9, 1e-9, "Closed form"),
)
def fender_reaction_factor(
    angle_from_deg: Annotated[float, ANGLE_FROM],
    angle_to_deg: Annotated[float, ANGLE_TO],
    angle_factors: Annotated[Rows, ANGLE_FACTORS],
) -> float:
    factors = angle_curve(angle_factors, "reaction_factor")
    return factors.greatest(math.radians(angle_from_deg), math.radians(angle_to_deg))


@worksheet_function(
    "Greatest reaction along a fender's curve up to its rated deflection, over the rated reaction.",
    "Reazione massima lungo la curva fino alla deformazione nominale, divisa per la reazione nominale.",
    Result("peak_ratio", PEAK_RATIO),
    method=Text(
        "A buckling fender peaks well before its rated deflection, so the whole curve is searched. "
        "The curve must reach 100% of the rated energy at the rated deflection, within 2 points.",
        "Un parabordo a instabilità ha un picco molto prima della deformazione nominale, quindi si cerca su "
        "tutta la curva. Alla deformazione nominale la curva deve dare il 100% dell'energia, entro 2 punti.",
    ),
    source=PIANC_2002,
    example=Example((_CURVE_EXAMPLE, 72.0), 1.0, 1e-9, "La Spezia, fender curve"),
)
def fender_peak_ratio(
    curve: Annotated[Rows, CURVE], rated_deflection_pct: Annotated[float, RATED_DEFLECTION]
) -> float:
    # A curve typed as fractions, or rated at another deflection, would understate the reaction.
    energy_pct = _deflection_curve(curve, "energy_pct", 100).at(rated_deflection_pct)
    if abs(energy_pct - 100) > 2:
        fault = Text(
            "the curve gives {energy:.3g}% of the rated energy at the rated deflection; it must give 100%",
            "la curva dà il {energy:.3g}% dell'energia alla deformazione nominale; deve dare il 100%",
        )
        raise InputError(fault.format(energy=energy_pct), "rated_deflection_pct")
    return _deflection_curve(curve, "reaction_pct").greatest(0.0, rated_deflection_pct)


@worksheet_function(
    "A fender's curve in kNm and kN, one row for each row of the table, with its factors applied.",
    "La curva del parabordo in kNm e kN, una riga per ogni punto della tabella, con i fattori applicati.",
    Result("energy_knm", POINT_ENERGY, "available_energy_knm * energy_pct / 100"),
    Result("reaction_kn", POINT_REACTION, "design_reaction_kn / peak_ratio * reaction_pct / 100"),
    source=PIANC_2002,
    example=Example(([[35.0, 40.0, 100.0]], 2000.0, 2800.0), [[800.0, 2800.0]], 1e-9, "Closed form"),
)
def fender_design_curve(
    curve: Annotated[Rows, CURVE],
    available_energy_knm: Annotated[float, AVAILABLE_ENERGY],
    design_reaction_kn: Annotated[float, DESIGN_REACTION],
    peak_ratio: Annotated[float, PEAK_RATIO] = 1.0,
) -> Grid:
    energies = _deflection_curve(curve, "energy_pct", available_energy_knm)
    reactions = _deflection_curve(curve, "reaction_pct", design_reaction_kn / peak_ratio)
    return curve.beside([(energies.at(x), reactions.at(x)) for x in curve.column("deflection_pct")])


@worksheet_function(
    "Where an energy brings a fender on its curve: deflection [%], reaction [kN], and the energy "
    "left over if the curve ends first [kNm].",
    "Dove un'energia porta il parabordo sulla sua curva: deformazione [%], reazione [kN] ed energia "
    "residua se la curva finisce prima [kNm].",
    Result("point_deflection_pct", DEFLECTION),
    Result("point_reaction_kn", POINT_REACTION),
    Result("excess_energy_knm", EXCESS_ENERGY),
    method=Text(
        "Linear between the points of the curve, from the origin, with the least energy and the greatest "
        "reaction that the factors allow. If energy is left over, the point is the end of the curve and the "
        "real reaction is higher.",
        "Lineare tra i punti della curva, dall'origine, con l'energia minima e la reazione massima date dai "
        "fattori. Se resta energia, il punto è la fine della curva e la reazione reale è maggiore.",
    ),
    source=PIANC_2002,
    example=Example((1640.0, _CURVE_EXAMPLE, 2000.0, 1000.0), [[60.0, 730.0, 0.0]], 1e-9, "Closed form"),
)
def fender_design_point(
    abnormal_energy_knm: Annotated[float, ABNORMAL_ENERGY],
    curve: Annotated[Rows, CURVE],
    available_energy_knm: Annotated[float, AVAILABLE_ENERGY],
    design_reaction_kn: Annotated[float, DESIGN_REACTION],
    peak_ratio: Annotated[float, PEAK_RATIO] = 1.0,
) -> tuple[float, float, float]:
    energies = _deflection_curve(curve, "energy_pct", available_energy_knm * 1e3)
    deflection_pct, excess_j = fenders.deflection_at_energy(abnormal_energy_knm * 1e3, energies)
    reactions = _deflection_curve(curve, "reaction_pct", design_reaction_kn / peak_ratio)
    return deflection_pct, reactions.at(deflection_pct), excess_j / 1e3
