"""The energy of a ship berthing side-on, and its coefficients."""

import math
from typing import Annotated

import numpy as np

from moorbook.engineering.constants import SEA_WATER_DENSITY_KG_M3
from moorbook.engineering.guards import AcuteAngle, Finite, NonNegative, Positive, Range, checked
from moorbook.errors import InputError
from moorbook.text import Text

REDUCTION = Range(0, 1, low_open=True)
AMPLIFICATION = Range(1)
Reduction = Annotated[float, REDUCTION]
Amplification = Annotated[float, AMPLIFICATION]

# Below this angle between velocity and contact radius, the ship is taken not to turn away.
HEAD_ON_ANGLE_RAD = math.radians(10)
# Beyond this berthing angle, the water between hull and quay escapes and cushions nothing.
CUSHION_ANGLE_RAD = math.radians(5)
HARD_FENDER_DEFLECTION_M = 0.15
VASCO_COSTA_LEAST_CLEARANCE_RATIO = 0.1
VASCO_COSTA_LEAST_VELOCITY_M_S = 0.08

_AGROUND = Text(
    "the draft of {draft} m is beyond the water depth of {depth} m",
    "il pescaggio di {draft} m supera il fondale di {depth} m",
)
_FULLER_THAN_A_BOX = Text(
    "the block coefficient would be {block:.2f}: this hull cannot displace so much; "
    "check displacement, length, beam and draft",
    "il coefficiente di blocco sarebbe {block:.2f}: lo scafo non può dislocare tanto; "
    "controllare dislocamento, lunghezza, larghezza e pescaggio",
)
_OFF_THE_HULL = Text(
    "the contact point, {contact} m from the bow, is off the hull; it must be between 0 and {lbp} m",
    "il punto di contatto, a {contact} m dalla prua, è fuori dallo scafo; deve essere tra 0 e {lbp} m",
)


@checked
def keel_clearance(water_depth_m: NonNegative, draft_m: Positive) -> float:
    """K_c = h − D [m]. Source: elementary geometry."""
    if draft_m > water_depth_m:
        raise InputError(_AGROUND.format(draft=draft_m, depth=water_depth_m), "draft_m")
    return water_depth_m - draft_m


@checked
def block_coefficient(
    displacement_kg: Positive,
    lbp_m: Positive,
    beam_m: Positive,
    draft_m: Positive,
    water_density_kg_m3: Positive = SEA_WATER_DENSITY_KG_M3,
) -> float:
    """C_B = M / (ρ L_bp B D). Source: PIANC 2002, second-hand."""
    block = displacement_kg / (water_density_kg_m3 * lbp_m * beam_m * draft_m)
    if block > 1 + 1e-12:
        raise InputError(_FULLER_THAN_A_BOX.format(block=block))
    return min(block, 1.0)


@checked
def added_mass_pianc(draft_m: Positive, keel_clearance_m: NonNegative) -> float:
    """C_M: 1.8 up to K_c/D = 0.1, 1.5 from 0.5, and linear between. Source: PIANC 2002, second-hand."""
    return float(np.interp(keel_clearance_m / draft_m, (0.1, 0.5), (1.8, 1.5)))


@checked
def added_mass_vasco_costa(draft_m: Positive, beam_m: Positive) -> float:
    """C_M = 1 + 2D/B, valid as ``VASCO_COSTA_*`` say. Source: PIANC 2002, second-hand."""
    return 1 + 2 * draft_m / beam_m


@checked
def added_mass_ueda(draft_m: Positive, beam_m: Positive, block: Reduction) -> float:
    """C_M = 1 + πD / (2 C_B B). Source: PIANC 2002, second-hand."""
    return 1 + math.pi * draft_m / (2 * block * beam_m)


@checked
def gyration_radius(lbp_m: Positive, block: Reduction) -> float:
    """K = (0.19 C_B + 0.11) L_bp [m]. Source: PIANC 2002, second-hand."""
    return (0.19 * block + 0.11) * lbp_m


@checked
def check_on_hull(lbp_m: Positive, contact_from_bow_m: Finite) -> None:
    """Refuse a contact point [m] beyond the perpendiculars. Source: elementary geometry."""
    if not 0 <= contact_from_bow_m <= lbp_m:
        raise InputError(_OFF_THE_HULL.format(contact=contact_from_bow_m, lbp=lbp_m), "contact_from_bow_m")


@checked
def contact_radius(lbp_m: Positive, beam_m: Positive, contact_from_bow_m: Finite) -> float:
    """R = √[(L_bp/2 − x)² + (B/2)²] [m], from the centre at midship. Source: PIANC 2002, second-hand."""
    check_on_hull(lbp_m, contact_from_bow_m)
    return math.hypot(lbp_m / 2 - contact_from_bow_m, beam_m / 2)


@checked
def velocity_angle(beam_m: Positive, contact_radius_m: Positive, berthing_angle_rad: AcuteAngle) -> float:
    """φ = arccos(B/2R) − α [rad], between velocity and contact radius. Source: PIANC 2002, second-hand."""
    if contact_radius_m < beam_m / 2:
        refusal = Text(
            "the contact radius is less than half the beam: the point is inside the hull",
            "il raggio di impatto è minore di metà larghezza: il punto è interno allo scafo",
        )
        raise InputError(refusal, "contact_radius_m")
    return math.acos(beam_m / (2 * contact_radius_m)) - berthing_angle_rad


@checked
def eccentricity(
    gyration_radius_m: Positive, contact_radius_m: Positive, velocity_angle_rad: Finite
) -> float:
    """C_E = (K² + R² cos²φ) / (K² + R²), or 1 for φ < 10°. Source: PIANC 2002, second-hand."""
    if velocity_angle_rad < HEAD_ON_ANGLE_RAD:
        return 1.0
    kept = gyration_radius_m**2 + (contact_radius_m * math.cos(velocity_angle_rad)) ** 2
    return kept / (gyration_radius_m**2 + contact_radius_m**2)


@checked
def configuration(
    closed_quay: bool, berthing_angle_rad: AcuteAngle, draft_m: Positive, keel_clearance_m: NonNegative
) -> float:
    """C_C: 1 if open or α > 5°; else 0.8 to K_c/D = 0.5, then 0.9. Source: PIANC 2002, second-hand."""
    if not closed_quay or berthing_angle_rad > CUSHION_ANGLE_RAD:
        return 1.0
    return 0.8 if keel_clearance_m / draft_m <= 0.5 else 0.9


@checked
def softness(fender_deflection_m: Positive) -> float:
    """C_S: 0.9 to 150 mm of deflection, the hull taking a share; else 1. Source: PIANC 2002, second-hand."""
    return 0.9 if fender_deflection_m <= HARD_FENDER_DEFLECTION_M else 1.0


@checked
def normal_energy(
    displacement_kg: Positive,
    velocity_m_s: Positive,
    added_mass: Amplification,
    eccentricity: Reduction,
    configuration: Reduction = 1.0,
    softness: Reduction = 1.0,
) -> float:
    """E_N = ½ M V² C_M C_E C_C C_S [J]. Source: PIANC 2002, second-hand."""
    return 0.5 * displacement_kg * velocity_m_s**2 * added_mass * eccentricity * configuration * softness


@checked
def abnormal_energy(normal_energy_j: NonNegative, abnormal_factor: Amplification) -> float:
    """E_A = F_S E_N [J]. Source: PIANC 2002, second-hand."""
    return abnormal_factor * normal_energy_j


@checked
def limit_velocity(velocity_m_s: Positive, energy_j: Positive, available_energy_j: NonNegative) -> float:
    """The velocity [m/s] that just fills the fender. Source: `normal_energy`, which goes with V²."""
    return velocity_m_s * math.sqrt(available_energy_j / energy_j)
