"""The worst berthing within ranges of angle and contact point, with one angle for ship and fender."""

import numpy as np

from moorbook.engineering.fenders import Curve
from moorbook.engineering.guards import AcuteAngle, Finite, NonNegative, Positive, checked
from moorbook.engineering.pianc_2002 import energy
from moorbook.errors import InputError
from moorbook.text import Text

_SAMPLES = 101
# Far enough past a step in a coefficient to stay past it after a trip through degrees.
_JUST_PAST_RAD = 1e-9

_REVERSED = Text(
    "the range is reversed: its start lies beyond its end",
    "l'intervallo è invertito: l'inizio è oltre la fine",
)


@checked
def worst_contact(lbp_m: Positive, contact_from_m: Finite, contact_to_m: Finite) -> float:
    """The point of a range [m from the bow] nearest midship. Source: `eccentricity`, greatest there."""
    energy.check_on_hull(lbp_m, contact_from_m)
    energy.check_on_hull(lbp_m, contact_to_m)
    if contact_from_m > contact_to_m:
        raise InputError(_REVERSED)
    return min(max(lbp_m / 2, contact_from_m), contact_to_m)


@checked
def worst_angle(
    angle_from_rad: AcuteAngle,
    angle_to_rad: AcuteAngle,
    energy_factors: Curve,
    *,
    beam_m: Positive,
    gyration_radius_m: Positive,
    contact_radius_m: Positive,
    closed_quay: bool,
    draft_m: Positive,
    keel_clearance_m: NonNegative,
    eccentricity: float | None = None,
    configuration: float | None = None,
) -> float:
    """The berthing angle [rad] at which C_E C_C / AF, and so the fender's utilisation, is greatest.

    A given ``eccentricity`` or ``configuration`` holds at every angle. Source: PIANC 2002, second-hand.
    """
    if angle_from_rad > angle_to_rad:
        raise InputError(_REVERSED, "angle_from_deg")
    parallel_rad = energy.velocity_angle(beam_m, contact_radius_m, 0.0)

    def severity(angle_rad: float) -> float:
        turning = eccentricity or energy.eccentricity(
            gyration_radius_m, contact_radius_m, energy.velocity_angle(beam_m, contact_radius_m, angle_rad)
        )
        cushion = configuration or energy.configuration(closed_quay, angle_rad, draft_m, keel_clearance_m)
        return turning * cushion / energy_factors.at(angle_rad)

    # An even sweep alone would miss the corners of the factor table and the steps in C_C and C_E.
    steps_rad = (energy.CUSHION_ANGLE_RAD, parallel_rad - energy.HEAD_ON_ANGLE_RAD)
    corners_rad = (*energy_factors.x, *(step + _JUST_PAST_RAD for step in steps_rad))
    angles_rad: list[float] = np.linspace(angle_from_rad, angle_to_rad, _SAMPLES).tolist()
    angles_rad += [angle for angle in corners_rad if angle_from_rad < angle < angle_to_rad]
    return max(angles_rad, key=severity)
