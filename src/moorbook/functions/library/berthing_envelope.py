"""The worst berthing within ranges of angle and contact point."""

import math
from typing import Annotated

from moorbook.engineering.guards import FRACTION
from moorbook.engineering.pianc_2002 import worst_berthing
from moorbook.functions import Example, Quantity, Result, Rows, worksheet_function
from moorbook.functions.library import berthing_coefficients as terms
from moorbook.functions.library.fender_curves import ANGLE_FACTORS, ANGLE_FROM, ANGLE_TO, angle_curve
from moorbook.text import Text

TOPIC = terms.TOPIC

CONTACT_FROM = Quantity(
    "Contact point over the length, from", "Punto di impatto sulla lunghezza, da", "ξ_1", "", FRACTION, 3
)
CONTACT_TO = CONTACT_FROM.called(
    "Contact point over the length, to", "Punto di impatto sulla lunghezza, a", "ξ_2"
)
WORST_CONTACT = terms.CONTACT.called("Worst contact point", "Punto di impatto peggiore")
WORST_ANGLE = terms.ANGLE.called("Worst berthing angle", "Angolo di accosto peggiore")


@worksheet_function(
    "The contact point that gives the most energy within a range: the one nearest midship [m from bow].",
    "Il punto di impatto che dà più energia in un intervallo: il più vicino a metà nave [m dalla prua].",
    Result("worst_contact_m", WORST_CONTACT, "lbp_m * min(max(0.5, contact_from_ratio), contact_to_ratio)"),
    source=terms.PIANC_2002,
    example=Example((400.0, 0.25, 0.3), 120.0, 1e-9, "Closed form"),
)
def berthing_worst_contact(
    lbp_m: Annotated[float, terms.LBP],
    contact_from_ratio: Annotated[float, CONTACT_FROM],
    contact_to_ratio: Annotated[float, CONTACT_TO],
) -> float:
    return worst_berthing.worst_contact(lbp_m, contact_from_ratio * lbp_m, contact_to_ratio * lbp_m)


@worksheet_function(
    "The berthing angle that uses most of the fender within a range, with the same angle for the "
    "ship's energy and the fender's capacity [°].",
    "L'angolo di accosto che impegna di più il parabordo in un intervallo, con lo stesso angolo per "
    "l'energia della nave e la capacità del parabordo [°].",
    Result("worst_angle_deg", WORST_ANGLE),
    method=Text(
        "Greatest C_E·C_C/AF over 101 even angles, every angle of the factor table, and just past the steps "
        "in C_C (α = 5°) and C_E (φ = 10°). An overridden coefficient holds at every angle. The range must "
        "lie within the factor table.",
        "Massimo di C_E·C_C/AF su 101 angoli equidistanti, su ogni angolo della tabella dei fattori e appena "
        "oltre i salti di C_C (α = 5°) e C_E (φ = 10°). Un coefficiente imposto vale per ogni angolo. "
        "L'intervallo deve stare entro la tabella.",
    ),
    source=terms.PIANC_2002,
    example=Example(
        (2.0, 15.0, [[0.0, 1.0, 1.0], [20.0, 0.739, 0.8]], 61.0, 95.9, 91.4, "open", 14.0, 1.0),
        15.0,
        1e-9,
        "Closed form: the energy rises and the capacity falls with the angle",
    ),
)
def berthing_worst_angle(
    angle_from_deg: Annotated[float, ANGLE_FROM],
    angle_to_deg: Annotated[float, ANGLE_TO],
    angle_factors: Annotated[Rows, ANGLE_FACTORS],
    beam_m: Annotated[float, terms.BEAM],
    gyration_radius_m: Annotated[float, terms.GYRATION_RADIUS],
    contact_radius_m: Annotated[float, terms.CONTACT_RADIUS],
    structure: Annotated[str, terms.STRUCTURE],
    draft_m: Annotated[float, terms.DRAFT],
    under_keel_clearance_m: Annotated[float, terms.KEEL_CLEARANCE],
    eccentricity_override: Annotated[float | None, terms.ECCENTRICITY.or_blank()] = None,
    configuration_override: Annotated[float | None, terms.CONFIGURATION.or_blank()] = None,
) -> float:
    angle_rad = worst_berthing.worst_angle(
        math.radians(angle_from_deg),
        math.radians(angle_to_deg),
        angle_curve(angle_factors, "energy_factor"),
        beam_m=beam_m,
        gyration_radius_m=gyration_radius_m,
        contact_radius_m=contact_radius_m,
        closed_quay=structure == terms.CLOSED.en,
        draft_m=draft_m,
        keel_clearance_m=under_keel_clearance_m,
        eccentricity=eccentricity_override,
        configuration=configuration_override,
    )
    # Rounded, so that an end of the range comes back exactly as it was typed.
    return round(math.degrees(angle_rad), 10)
