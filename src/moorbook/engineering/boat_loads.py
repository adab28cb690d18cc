"""Wind, current and berthing actions on small craft, and what moored rows hand to a pontoon."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from moorbook.engineering.constants import GRAVITY_M_S2, SEA_WATER_DENSITY_KG_M3
from moorbook.engineering.guards import Finite, Fraction, NonNegative, Positive, checked
from moorbook.engineering.wind_pressure import dynamic_pressure
from moorbook.errors import InputError
from moorbook.text import Text

SECOND_BOAT = 0.5
FURTHER_BOATS = 0.3
# ½·ρ·C for air of 1.25 kg/m³ and a shape factor of 1.15, as the rule rounds it.
_WIND_RULE_KG_M3 = 0.72


class BoatWind(NamedTuple):
    """Signed pressures and forces along the boat (on its front) and across it (on its side)."""

    front_pressure_pa: float
    side_pressure_pa: float
    front_force_n: float
    side_force_n: float


@checked
def boat_wind(
    pressure_pa: NonNegative, angle_rad: Finite, front_area_m2: Positive, side_area_m2: NonNegative
) -> BoatWind:
    """Resolve [Pa, N] a pressure from ``angle_rad`` off the heading. Source: Marsala, Tables 2–5."""
    front_pa, side_pa = pressure_pa * math.cos(angle_rad), pressure_pa * math.sin(angle_rad)
    return BoatWind(front_pa, side_pa, front_pa * front_area_m2, side_pa * side_area_m2)


@checked
def shielded_boats(
    boats: NonNegative, second: Fraction = SECOND_BOAT, further: Fraction = FURTHER_BOATS
) -> float:
    """How many exposed boats a row abreast is worth; the last may be a fraction. Source: Procida."""
    return min(boats, 1) + second * min(max(boats - 1, 0), 1) + further * max(boats - 2, 0)


@checked
def pontoon_normal_load(
    front_force_n: Finite, front_boats: NonNegative, rear_boats: NonNegative, leeward: Fraction = SECOND_BOAT
) -> float:
    """Rn [N]: the leeward row pulls on the pontoon, while the windward row hangs on its bow lines.

    The longer row is taken as leeward, and only its boats with one opposite are shielded.
    Source: Marsala, Table 2, extended to unequal rows.
    """
    return abs(front_force_n) * (leeward * min(front_boats, rear_boats) + abs(front_boats - rear_boats))


@checked
def pontoon_tangential_load(
    side_force_n: Finite,
    front_boats: NonNegative,
    rear_boats: NonNegative,
    second: Fraction = SECOND_BOAT,
    further: Fraction = FURTHER_BOATS,
) -> float:
    """Rt [N]: both rows, each shielded along the pontoon. Source: Marsala, Table 2."""
    return abs(side_force_n) * sum(shielded_boats(row, second, further) for row in (front_boats, rear_boats))


@checked
def bow_load(front_force_n: Finite, boats: Positive) -> float:
    """Rn [N] on the bow lines of a windward row, which nothing shields. Source: Marsala, Table 4."""
    return abs(front_force_n) * boats


def governing_sector(loads_n: Sequence[float]) -> int:
    """The index of the greatest load; the first of equals. Source: the maxima of Marsala, Tables 2–5."""
    return max(range(len(loads_n)), key=loads_n.__getitem__)


@checked
def design_area(width_m: Positive, height_m: Positive, ratio: Positive = 1.0) -> float:
    """E [m²], a share of the boat's outline. Source: Anzio, boat force."""
    return ratio * width_m * height_m


@checked
def berth_pull(force_n: NonNegative, boats: Positive, share: Positive = 1.0) -> float:
    """The horizontal pull [N] of some boats on one of the moorings that share them. Source: Anzio, blocks."""
    return share * boats * force_n


@checked
def wind_force(
    area_m2: Positive, speed_m_s: NonNegative, direction_factor: Positive = 1.0, shielding: Positive = 1.0
) -> float:
    """F = 0.72·E·D·S·V² [N]. Source: Anzio, boat force."""
    return _WIND_RULE_KG_M3 * area_m2 * direction_factor * shielding * speed_m_s**2


@checked
def current_force(
    area_m2: NonNegative,
    speed_m_s: NonNegative,
    drag: Positive,
    shielding: Positive = 1.0,
    density_kg_m3: Positive = SEA_WATER_DENSITY_KG_M3,
) -> float:
    """½·ρ·Cd·A·S·u² [N] on the submerged area. Source: Marsala, with water's density in place of air's."""
    if speed_m_s and not area_m2:
        refusal = Text(
            "area_m2 is 0; with a current, the submerged area must be a number > 0",
            "area_m2 vale 0; in presenza di corrente l'area immersa deve essere un numero > 0",
        )
        raise InputError(refusal, "area_m2")
    return dynamic_pressure(speed_m_s, density_kg_m3, drag) * area_m2 * shielding


@checked
def boat_weight(length_m: Positive, coefficient_pa: Positive = 600.0) -> float:
    """W = c·L² [N], a rule of thumb for pleasure craft. Source: Marsala, berthing energy."""
    return coefficient_pa * length_m**2


@checked
def berthing_energy(weight_n: Positive, speed_m_s: NonNegative, added_mass: Positive = 1.0) -> float:
    """Cm·W·v²/(2g) [J]. Source: Marsala, berthing energy, which has no Cm."""
    return added_mass * weight_n * speed_m_s**2 / (2 * GRAVITY_M_S2)
