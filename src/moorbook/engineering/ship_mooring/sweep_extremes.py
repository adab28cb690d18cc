"""The extremes of a scenario's sweep. They come from different winds, so they are not simultaneous."""

from dataclasses import dataclass

import numpy as np

from moorbook.engineering.guards import Floats
from moorbook.engineering.rigid_body import Indices
from moorbook.engineering.ship_mooring.sweep import MooredShip


@dataclass(frozen=True)
class Movements:
    """The greatest and least (surge, sway, yaw) under the wind, and the swing of each, peak to peak."""

    greatest: Floats
    least: Floats
    swing: Floats


def movements(ship: MooredShip) -> Movements:
    """In m and rad. The swing counts the lull too, in which the ship comes back. Source: the sweep."""
    poses = ship.require().pose
    swing = np.ptp(np.vstack([poses, ship.calm.pose]), axis=0)
    return Movements(poses.max(axis=0), poses.min(axis=0), swing)


def worst_cases(values: Floats) -> Indices:
    """For each column of (cases, items), the case in which it is greatest.

    Within the solver's tolerance the first case wins, so that equal cases do not swap between machines.
    Source: the sweep.
    """
    return np.asarray((values >= values.max(axis=0) * (1 - 1e-6)).argmax(axis=0))


def governing(tensions_n: Floats) -> tuple[int, int]:
    """The most loaded line of (cases, lines), and its worst case. Source: the sweep."""
    line = int(worst_cases(tensions_n.max(axis=0)))
    return line, int(worst_cases(tensions_n[:, line]))


def imbalance(ship: MooredShip) -> float:
    """The most left unbalanced, as a share of the load or else of the lines' pull. Source: statics."""
    sweep = ship.require()
    scale = (1, 1, 2 / ship.mooring.ship.loa_m)
    left_n, load_n = (
        np.linalg.norm(each * scale, axis=1) for each in (sweep.equilibrium.imbalance, sweep.loads)
    )
    return float((left_n / np.where(load_n > 0, load_n, np.maximum(sweep.tensions_n.sum(axis=1), 1))).max())
