"""Mother or ground chains: laid between blocks, and pulled sideways by the boats' lines."""

import math
from typing import Annotated

from moorbook.engineering.blocks import sliding_resistance
from moorbook.engineering.guards import NonNegative, Positive, Range, checked
from moorbook.engineering.lines import SlantAngle


@checked
def span_pull(
    pressure_pa: NonNegative, area_m2: Positive, share: Annotated[float, Range(0, 1, low_open=True)] = 1.0
) -> float:
    """The wind [N] on the boats of one span that reaches this chain. Source: Procida, mother chain."""
    return share * pressure_pa * area_m2


@checked
def span_resistance(
    friction: Positive,
    block_weight_n: Positive,
    chain_weight_n_m: NonNegative,
    spacing_m: Positive,
    uplift_n: NonNegative = 0.0,
) -> float:
    """Friction [N] under one block and one span of chain, both submerged. Source: Procida, mother chain."""
    return sliding_resistance(block_weight_n + chain_weight_n_m * spacing_m - uplift_n, friction)


@checked
def tension(
    pull_n: NonNegative, deflection_rad: SlantAngle, legs: Annotated[float, Range(1, 2, whole=True)] = 2
) -> float:
    """The tension [N] under a pull at midspan. Source: statics; Anzio counts one leg, which doubles it."""
    return pull_n / (legs * math.sin(deflection_rad))


@checked
def leg_length(span_m: Positive, deflection_rad: SlantAngle) -> float:
    """Half of the deflected chain [m]. Source: Anzio, ground chains."""
    return span_m / (2 * math.cos(deflection_rad))


@checked
def offset(span_m: Positive, deflection_rad: SlantAngle) -> float:
    """How far the middle of the span moves sideways [m]. Source: elementary geometry."""
    return span_m / 2 * math.tan(deflection_rad)
