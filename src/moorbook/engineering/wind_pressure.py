"""Pressure of a moving fluid, and the older Italian rules for wind. Pressures are in Pa."""

from moorbook.engineering.constants import AIR_DENSITY_KG_M3
from moorbook.engineering.guards import NonNegative, Positive, checked


@checked
def dynamic_pressure(
    speed_m_s: NonNegative, density_kg_m3: Positive = AIR_DENSITY_KG_M3, shape_factor: NonNegative = 1.0
) -> float:
    """C·½·ρ·v² [Pa]. Source: Bernoulli's dynamic pressure."""
    return shape_factor * 0.5 * density_kg_m3 * speed_m_s**2


@checked
def cnr_uni_pressure(
    reference_pa: Positive, height_factor: Positive = 0.75, shape: Positive = 1.0, slenderness: Positive = 1.0
) -> float:
    """In Pa; the height factor is 0.75 below 10 m. Source: CNR-UNI 10012/67 in Procida, second-hand."""
    return shape * slenderness * height_factor * reference_pa


@checked
def tomasicchio_pressure(speed_m_s: NonNegative) -> float:
    """v²/16.3 daN/m², in Pa. Source: Tomasicchio in Procida, second-hand."""
    return 10 * speed_m_s**2 / 16.3
