"""A rigid pontoon held by catenary chains, in static equilibrium under many load cases.

Axes are the pontoon's as drawn: x along it, y across it, and yaw from x towards y. The pontoon floats at a
fixed freeboard, and each chain lies in the vertical plane through its fairlead and its block.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from moorbook.engineering.catenary import Catenary, solve_catenaries
from moorbook.engineering.guards import ANY, Floats, NonNegative, checked
from moorbook.engineering.rigid_body import Equilibrium, Indices, place, solve_equilibrium
from moorbook.errors import InputError
from moorbook.text import Text

_NO_CHAINS = Text("a pontoon needs at least one chain", "un pontile richiede almeno una catena")


class PontoonChain(NamedTuple):
    """``height_m`` is the fairlead's height above the block when the water level is zero."""

    fairlead_m: tuple[float, float]
    block_m: tuple[float, float]
    height_m: float
    length_m: float
    weight_n_m: float
    ea_n: float


@dataclass(frozen=True)
class PontoonResponse:
    """One row a load case and one column a chain. A case with no equilibrium holds NaN.

    ``block_pull_n`` is the (x, y, up) force of each chain on its block.
    """

    equilibrium: Equilibrium
    horizontal_n: Floats
    vertical_n: Floats
    grounded_m: Floats
    block_pull_n: Floats

    @property
    def tension_n(self) -> Floats:
        return np.asarray(np.hypot(self.horizontal_n, self.vertical_n))

    def block_load_n(self, chains: Sequence[int]) -> tuple[Floats, Floats]:
        """The horizontal resultant and the uplift [N] on the block of these chains. Source: statics."""
        x, y, up = self.block_pull_n[:, chains].sum(axis=1).T
        return np.hypot(x, y), up

    def excursion_m(self, points_m: ArrayLike) -> Floats:
        """How far [m] the farthest-moving of these points has gone, in each case. Source: geometry."""
        points = np.asarray(points_m, dtype=float)
        return np.asarray(np.linalg.norm(place(points, self.equilibrium.pose) - points, axis=2).max(axis=1))


class _Chains:
    """The chains as `rigid_body.Restraints`, with one water level a load case."""

    def __init__(self, chains: Sequence[PontoonChain], levels_m: Floats, seabed_friction: float) -> None:
        self.points_m, self.blocks_m, height_m, *self.line = (
            np.array(column, dtype=float) for column in zip(*chains, strict=True)
        )
        self.heights_m = height_m + levels_m[:, None]
        self.seabed_friction = seabed_friction

    def hang(self, positions_m: Floats, cases: Indices) -> tuple[Catenary[Floats], Floats, Floats]:
        """The catenaries, their spans, and the unit vectors in plan from block to fairlead."""
        away_m = positions_m - self.blocks_m
        span_m = np.maximum(np.hypot(away_m[..., 0], away_m[..., 1]), 1e-12)
        length_m, weight_n_m, ea_n = self.line
        lines = solve_catenaries(
            span_m, self.heights_m[cases], length_m, weight_n_m, ea_n, self.seabed_friction
        )
        return lines, span_m, away_m / span_m[..., None]

    def react(self, positions_m: Floats, cases: Indices) -> tuple[Floats, Floats]:
        lines, span_m, away = self.hang(positions_m, cases)
        across_n_m = (lines.horizontal_n / span_m)[..., None, None]
        along = away[..., :, None] * away[..., None, :]
        stiffness = (lines.stiffness_n_m[..., None, None] - across_n_m) * along + across_n_m * np.eye(2)
        return -lines.horizontal_n[..., None] * away, stiffness


@checked
def solve_pontoon(
    chains: Sequence[PontoonChain],
    loads: ArrayLike,
    water_levels_m: ArrayLike = 0.0,
    seabed_friction: NonNegative = 0.0,
) -> PontoonResponse:
    """Balance each load (X, Y, N) [N, N·m] at its water level. Source: statics, on `solve_catenaries`."""
    if not chains:
        raise InputError(_NO_CHAINS, "chains")
    ANY.check("water_levels_m", water_levels_m)
    loads = np.atleast_2d(np.asarray(loads, dtype=float))
    levels_m = np.broadcast_to(np.asarray(water_levels_m, dtype=float), len(loads))
    group = _Chains(chains, levels_m, seabed_friction)
    ANY.check("chains", [group.points_m, group.blocks_m])
    # Beyond this, every chain would be stretched to more than twice its length.
    reach_m = np.abs([group.points_m, group.blocks_m]).max() * 3 + 2 * group.line[0].max()
    equilibrium = solve_equilibrium([group], loads, reach_m=float(reach_m))

    positions_m = place(group.points_m, np.nan_to_num(equilibrium.pose))
    lines, _, away = group.hang(positions_m, np.arange(len(loads)))
    pull_n = np.dstack([lines.anchor_horizontal_n[..., None] * away, lines.anchor_vertical_n])
    results = (lines.horizontal_n, lines.vertical_n, lines.grounded_m, pull_n)
    for values in results:
        values[~equilibrium.found] = np.nan
    return PontoonResponse(equilibrium, *results)


def wind_resultant(
    front_force_n: float,
    side_force_n: float,
    normal_n: float,
    tangential_n: float,
    modules: float,
    centre_m: tuple[float, float],
) -> tuple[float, float, float]:
    """X, Y [N] and yaw moment [N·m] of some modules, each loaded downwind. Source: elementary statics."""
    along_n = modules * (-tangential_n if side_force_n > 0 else tangential_n)
    across_n = modules * (-normal_n if front_force_n > 0 else normal_n)
    return along_n, across_n, centre_m[0] * across_n - centre_m[1] * along_n
