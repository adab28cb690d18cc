"""The least safety factors of a block over many pulls, from any direction in plan."""

from collections.abc import Iterable
from dataclasses import dataclass

from moorbook.engineering.blocks import Anchorage, Factors

# A block with no pull has no finite factor, and a cell needs one.
GREATEST_FACTOR = 99.0
_LEAST_PULL_N = 1e-9


@dataclass(frozen=True)
class Block:
    """A block of given height, pulled from any side. Source: as `Anchorage.factors`."""

    side_a_m: float
    side_b_m: float
    height_m: float
    friction: float
    density_kg_m3: float
    water_kg_m3: float
    gravity_m_s2: float

    def least_factors(self, pulls_n: Iterable[tuple[float, float]]) -> Factors:
        """Over (horizontal, vertical) pulls [N]. The block is taken to tip across its shorter side."""
        narrow_m, wide_m = sorted((self.side_a_m, self.side_b_m))
        least, most_uplift_n = [GREATEST_FACTOR] * 3, -1.0
        for horizontal_n, vertical_n in sorted(pulls_n, reverse=True):
            # A pull that another exceeds in both components cannot govern.
            if vertical_n > most_uplift_n:
                most_uplift_n = vertical_n
                pull_n = (max(horizontal_n, _LEAST_PULL_N), vertical_n)
                ground = (self.friction, self.density_kg_m3, self.water_kg_m3)
                anchorage = Anchorage(narrow_m, wide_m, *pull_n, *ground, gravity_m_s2=self.gravity_m_s2)
                least = list(map(min, least, anchorage.factors(self.height_m)))
        return Factors(*least)
