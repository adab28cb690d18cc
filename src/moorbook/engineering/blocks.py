"""Dead-weight blocks: weight, wave loads, and the checks of uplift, sliding and overturning.

A block's side A lies along the pull and its side B across it. The line is fixed at the middle of its top.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

from moorbook.engineering.constants import GRAVITY_M_S2, ROUND_OFF, SEA_WATER_DENSITY_KG_M3
from moorbook.engineering.guards import AcuteAngle, Finite, NonNegative, Positive, checked
from moorbook.engineering.lines import RequiredFactor, safety_factor
from moorbook.engineering.wind_pressure import dynamic_pressure
from moorbook.errors import InputError, NoSolutionError
from moorbook.text import Text

_MOST_HEIGHTS = 10_000


@checked
def weight(
    side_a_m: Positive,
    side_b_m: Positive,
    height_m: Positive,
    density_kg_m3: Positive,
    gravity_m_s2: Positive = GRAVITY_M_S2,
) -> float:
    """The weight in air [N]; with the density of water, the buoyancy. Source: Marsala, Table 14."""
    return side_a_m * side_b_m * height_m * density_kg_m3 * gravity_m_s2


@checked
def submerged_weight(
    dry_weight_n: Positive, density_kg_m3: Positive, water_kg_m3: Positive = SEA_WATER_DENSITY_KG_M3
) -> float:
    """The weight less its buoyancy [N]. Source: elementary statics."""
    if density_kg_m3 <= water_kg_m3:
        refusal = Text(
            "the density is {density} t/m³; it must be a number > that of the water, {water} t/m³",
            "la densità vale {density} t/m³; deve essere un numero > di quella dell'acqua, {water} t/m³",
        )
        raise InputError(refusal.format(density=density_kg_m3 / 1e3, water=water_kg_m3 / 1e3), "density_t_m3")
    return dry_weight_n * (1 - water_kg_m3 / density_kg_m3)


@checked
def friction_coefficient(friction_angle_rad: AcuteAngle) -> float:
    """μ = tan φ. Source: Marsala, Table 14."""
    return math.tan(friction_angle_rad)


@checked
def passive_thrust(
    side_b_m: Positive,
    buried_m: NonNegative,
    friction_angle_rad: AcuteAngle,
    soil_kg_m3: Positive,
    water_kg_m3: Positive = SEA_WATER_DENSITY_KG_M3,
    gravity_m_s2: Positive = GRAVITY_M_S2,
) -> float:
    """The thrust [N] of saturated soil on the buried face. Source: Rankine's earth pressure."""
    soil_n_m3 = submerged_weight(soil_kg_m3 * gravity_m_s2, soil_kg_m3, water_kg_m3)
    return 0.5 * soil_n_m3 * math.tan(math.pi / 4 + friction_angle_rad / 2) ** 2 * buried_m**2 * side_b_m


@checked
def exposed_height(height_m: Positive, buried_m: NonNegative) -> float:
    """The height [m] above the seabed. Source: elementary geometry."""
    if buried_m > height_m:
        refusal = Text(
            "buried_m is {buried}; it must be a number ≤ the height of the block, {height} m",
            "buried_m vale {buried}; deve essere un numero ≤ dell'altezza del corpo morto, {height} m",
        )
        raise InputError(refusal.format(buried=float(buried_m), height=float(height_m)), "buried_m")
    return height_m - buried_m


@checked
def flow_force(
    area_m2: NonNegative,
    velocity_m_s: NonNegative,
    coefficient: NonNegative,
    water_kg_m3: Positive = SEA_WATER_DENSITY_KG_M3,
) -> float:
    """Drag on the exposed side, or lift on the top [N]. Source: Marsala, block loads."""
    return dynamic_pressure(velocity_m_s, water_kg_m3, coefficient) * area_m2


@checked
def inertia_force(
    volume_m3: NonNegative,
    acceleration_m_s2: NonNegative,
    coefficient: NonNegative,
    water_kg_m3: Positive = SEA_WATER_DENSITY_KG_M3,
) -> float:
    """Cm·ρ·V·a [N]. Source: Marsala, block loads."""
    return coefficient * water_kg_m3 * volume_m3 * acceleration_m_s2


@checked
def sliding_resistance(net_weight_n: Finite, friction: Positive, passive_n: NonNegative = 0.0) -> float:
    """μ·ΣP + Sp [N], ΣP being submerged weight less uplift; 0 if it lifts. Source: Marsala, Table 14."""
    return friction * net_weight_n + passive_n if net_weight_n > 0 else 0.0


@checked
def stabilising_moment(
    weight_n: Finite, side_a_m: Positive, passive_n: NonNegative = 0.0, buried_m: NonNegative = 0.0
) -> float:
    """About the toe [N·m]. Source: Marsala, Table 14; Rankine for the arm of the thrust."""
    return weight_n * side_a_m / 2 + passive_n * buried_m / 3


@checked
def overturning_moment(
    horizontal_n: NonNegative,
    height_m: Positive,
    uplift_n: NonNegative = 0.0,
    side_a_m: NonNegative = 0.0,
    wave_n: NonNegative = 0.0,
    buried_m: NonNegative = 0.0,
) -> float:
    """About the toe [N·m]. Waves push at half the exposed height. Source: Marsala, Table 14, and statics."""
    if uplift_n and not side_a_m:
        refusal = Text(
            "side_a_m is 0; with an uplift it must be a number > 0",
            "side_a_m vale 0; in presenza di sollevamento deve essere un numero > 0",
        )
        raise InputError(refusal, "side_a_m")
    wave_arm_m = height_m - exposed_height(height_m, buried_m) / 2
    return horizontal_n * height_m + uplift_n * side_a_m / 2 + wave_n * wave_arm_m


@checked
def least_weight(
    horizontal_n: NonNegative, vertical_n: NonNegative, friction: Positive, factor: RequiredFactor
) -> float:
    """The submerged weight [N] whose sliding factor is ``factor``. Source: Anzio's block check, inverted."""
    return factor * horizontal_n / friction + vertical_n


class Factors(NamedTuple):
    sliding: float
    overturning: float
    uplift: float


@dataclass(frozen=True)
class Flow:
    """The peak wave motion at the seabed, and the block's coefficients in it."""

    velocity_m_s: float = 0.0
    acceleration_m_s2: float = 0.0
    drag: float = 0.0
    lift: float = 0.0
    inertia: float = 0.0


@dataclass(frozen=True)
class Anchorage:
    """A block of any height, with its loads and its ground.

    With ``uplift_overturns`` off, the uplift is taken from the stabilising moment instead of being added to
    the overturning one, which raises any factor above 1.
    """

    side_a_m: float
    side_b_m: float
    horizontal_n: float
    vertical_n: float
    friction: float
    density_kg_m3: float
    water_kg_m3: float = SEA_WATER_DENSITY_KG_M3
    buried_m: float = 0.0
    passive_n: float = 0.0
    flow: Flow = Flow()
    uplift_overturns: bool = True
    gravity_m_s2: float = GRAVITY_M_S2

    def factors(self, height_m: float) -> Factors:
        """Drag, lift and inertia all act at their peaks, on the safe side. Source: Marsala, Table 14."""
        a_m, b_m, flow, water = self.side_a_m, self.side_b_m, self.flow, self.water_kg_m3
        dry_n = weight(a_m, b_m, height_m, self.density_kg_m3, self.gravity_m_s2)
        weight_n = submerged_weight(dry_n, self.density_kg_m3, water)
        face_m2 = b_m * exposed_height(height_m, self.buried_m)
        wave_n = flow_force(face_m2, flow.velocity_m_s, flow.drag, water)
        wave_n += inertia_force(a_m * face_m2, flow.acceleration_m_s2, flow.inertia, water)
        uplift_n = self.vertical_n + flow_force(a_m * b_m, flow.velocity_m_s, flow.lift, water)
        tipping_n = uplift_n if self.uplift_overturns else 0.0
        resistance_n = sliding_resistance(weight_n - uplift_n, self.friction, self.passive_n)
        return Factors(
            safety_factor(resistance_n, self.horizontal_n + wave_n),
            safety_factor(
                stabilising_moment(weight_n - uplift_n + tipping_n, a_m, self.passive_n, self.buried_m),
                overturning_moment(self.horizontal_n, height_m, tipping_n, a_m, wave_n, self.buried_m),
            ),
            weight_n / uplift_n if uplift_n else math.inf,
        )


@checked
def least_height(anchorage: Anchorage, required: Factors, step_m: Positive = 0.05) -> float:
    """The lowest multiple of ``step_m`` [m] that meets every factor, up to the block's longer side.

    Every height is tried, because a taller block is heavier but also easier to overturn.
    Source: as `Anchorage.factors`.
    """
    tallest_m = max(anchorage.side_a_m, anchorage.side_b_m)
    for steps in range(1, min(math.floor(tallest_m / step_m + 1e-9), _MOST_HEIGHTS) + 1):
        height_m = round(steps * step_m, 9)
        if height_m >= anchorage.buried_m and all(
            least <= factor * (1 + ROUND_OFF)
            for least, factor in zip(required, anchorage.factors(height_m), strict=True)
        ):
            return height_m
    refusal = Text(
        "no block of {a} × {b} m passes, up to a height of {tallest} m; widen its base",
        "nessun corpo morto di {a} × {b} m è verificato fino a un'altezza di {tallest} m; allargare la base",
    )
    sides = {"a": float(anchorage.side_a_m), "b": float(anchorage.side_b_m)}
    raise NoSolutionError(refusal.format(**sides, tallest=float(min(tallest_m, _MOST_HEIGHTS * step_m))))
