"""Static equilibrium of a floating body in surge, sway and yaw, for many load cases at once.

A pose is (surge, sway, yaw) and a load is (X, Y, N). Both are in fixed axes that coincide with the body's
at zero pose, and yaw and N turn x towards y. N is about the body's own origin. A load keeps its size and
direction as the body moves.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from moorbook.engineering.guards import ANY, Floats, Positive, checked
from moorbook.text import Text

Indices = NDArray[np.intp]

# What may be left unbalanced: a share of the load, plus the round-off of adding up the restraints.
_OF_LOAD = 1e-7
_OF_RESTRAINTS = 1e-9
_FLOOR_N = 1e-6
_MOST_TRIALS = 600


class Restraints(Protocol):
    """Lines or chains, each acting at one point of the body and by where that is. Source: statics."""

    @property
    def points_m(self) -> Floats:
        """The points in the body's axes: (n, 2)."""

    def react(self, positions_m: Floats, cases: Indices) -> tuple[Floats, Floats]:
        """Force on the body (k, n, 2) and stiffness −∂force/∂position (k, n, 2, 2), in fixed axes.

        ``positions_m`` is (k, n, 2), and ``cases`` says which k load cases those are. A slack restraint
        gives zeros. NaN marks a position that cannot be reached, and the solver steps back from it.
        """


class Contact(ABC):
    """A restraint that the body slides along, and so acts at no one point of it. Source: statics."""

    @abstractmethod
    def resist(self, pose: Floats) -> tuple[Floats, Floats]:
        """The (X, Y, N) on the body at each pose (k, 3), and its symmetric stiffness (k, 3, 3)."""


class State(IntEnum):
    BALANCED = 0
    ADRIFT = 1
    UNSTABLE = 2
    UNRESOLVED = 3


REASONS = {
    State.ADRIFT: Text(
        "no equilibrium: the moorings do not hold the load",
        "nessun equilibrio: gli ormeggi non trattengono il carico",
    ),
    State.UNSTABLE: Text(
        "no stable equilibrium: the least push would move the body away",
        "nessun equilibrio stabile: la minima spinta allontanerebbe il corpo",
    ),
    State.UNRESOLVED: Text("no equilibrium was found", "non è stato trovato un equilibrio"),
}


@dataclass(frozen=True)
class Equilibrium:
    """One row a load case. Where ``state`` is not `State.BALANCED`, the pose and imbalance are NaN."""

    pose: Floats
    imbalance: Floats
    state: Indices

    @property
    def found(self) -> NDArray[np.bool_]:
        return np.asarray(self.state == State.BALANCED)


def place(points_m: Floats, pose: Floats) -> Floats:
    """Where body points [m] (n, 2) lie in fixed axes at each pose (k, 3): (k, n, 2). Source: geometry."""
    return _turn(points_m, pose[:, 2]) + pose[:, None, :2]


@checked
def solve_equilibrium(
    restraints: Sequence[Restraints | Contact],
    loads: ArrayLike,
    *,
    reach_m: Positive,
    step_m: Positive = 1.0,
    most_yaw_rad: Positive = math.pi / 2,
    start: ArrayLike = (0.0, 0.0, 0.0),
) -> Equilibrium:
    """Balance each row of ``loads`` [N, N, N·m] by a damped Newton method that follows the energy downhill.

    A body that goes beyond ``reach_m`` or ``most_yaw_rad`` is adrift. ``step_m`` is the longest first
    step. ``start`` is one pose, or one a case, and every restraint must be able to reach it.
    Source: statics of a rigid body.
    """
    loads = np.atleast_2d(np.asarray(loads, dtype=float))
    ANY.check("loads", loads)
    # Yaw is scaled by the body's size, so that all three unknowns are lengths and all residuals forces.
    points = [group.points_m for group in restraints if not isinstance(group, Contact)]
    size_m = max([1.0, *(np.abs(each).max(initial=0) for each in points)])
    scale = np.array([1, 1, 1 / size_m])
    allowance = _OF_LOAD * _norm(loads * scale) + _FLOOR_N

    def evaluate(pose: Floats, cases: Indices) -> tuple[Floats, Floats, Floats]:
        force, stiffness, gross_n = _assemble(restraints, pose, cases)
        tolerance = allowance[cases] + _OF_RESTRAINTS * gross_n
        return (force + loads[cases]) * scale, stiffness * scale * scale[:, None], tolerance

    count = len(loads)
    pose = np.array(np.broadcast_to(start, (count, 3)), dtype=float)
    residual, stiffness, tolerance = evaluate(pose, np.arange(count))
    least = _norm(residual)
    radius = np.full(count, float(step_m))
    state = np.where(least <= tolerance, State.BALANCED, State.UNRESOLVED).astype(np.intp)
    cases = np.flatnonzero((least > tolerance) & np.isfinite(stiffness).all(axis=(1, 2)))
    steps = np.zeros((count, 3))
    steps[cases] = _step(residual[cases], stiffness[cases], radius[cases])
    for _ in range(_MOST_TRIALS):
        if not cases.size:
            break
        step = steps[cases]
        trial = pose[cases] + step * scale
        new_residual, new_stiffness, tolerance = evaluate(trial, cases)
        new_residual[~np.isfinite(new_stiffness).all(axis=(1, 2))] = np.nan
        left = _norm(new_residual)
        share = _share_to_keep(step, residual[cases], stiffness[cases], new_residual, new_stiffness)
        kept = (share == 1) | (left <= np.maximum(0.5 * least[cases], tolerance))
        steps[cases] *= np.where(kept, 1, share)[:, None]
        radius[cases] = np.maximum(np.where(kept, radius[cases], radius[cases] / 2), 2 * _norm(steps[cases]))
        moved = cases[kept]
        pose[moved], residual[moved], stiffness[moved] = trial[kept], new_residual[kept], new_stiffness[kept]
        least[moved] = np.minimum(least[moved], left[kept])
        steps[moved] = _step(residual[moved], stiffness[moved], radius[moved])
        state[cases[kept & (left <= tolerance)]] = State.BALANCED
        gone = (_norm(trial[:, :2]) > reach_m) | (np.abs(trial[:, 2]) > most_yaw_rad)
        state[cases[kept & gone]] = State.ADRIFT
        cases = cases[state[cases] == State.UNRESOLVED]

    balanced = np.flatnonzero(state == State.BALANCED)
    rates = np.linalg.eigvalsh(stiffness[balanced])
    state[balanced[rates[:, 0] < -1e-6 * np.abs(rates[:, 2])]] = State.UNSTABLE
    failed = state != State.BALANCED
    pose[failed] = residual[failed] = np.nan
    return Equilibrium(pose, residual / scale, state)


def _step(residual: Floats, stiffness: Floats, radius: Floats) -> Floats:
    """Newton's step, with every soft, slack or negative stiffness raised until it fits within ``radius``."""
    rates, modes = np.linalg.eigh(stiffness)
    rates = np.abs(rates)
    pull = (modes * residual[:, :, None]).sum(axis=1)
    # The small floor keeps round-off from moving the body along a direction that nothing loads or resists.
    floor = np.maximum(np.abs(pull), 1e-6 * _norm(pull)[:, None]) / radius[:, None]
    step = (modes * (pull / np.maximum(rates, floor + 1e-300))[:, None, :]).sum(axis=2)
    return np.asarray(step * np.minimum(1, radius / np.maximum(_norm(step), 1e-300))[:, None])


def _share_to_keep(
    step: Floats, residual: Floats, stiffness: Floats, new_residual: Floats, new_stiffness: Floats
) -> Floats:
    """1 where a step has lowered the energy; elsewhere the part of it that should reach the lowest point."""
    slope, new_slope = (residual * step).sum(axis=1), (new_residual * step).sum(axis=1)
    square = step[:, :, None] * step[:, None, :]
    rate, new_rate = (stiffness * square).sum(axis=(1, 2)), (new_stiffness * square).sum(axis=(1, 2))
    hardens = new_rate >= np.abs(rate)
    with np.errstate(all="ignore"):
        # Coming back along the stiff side lands on a rope that has just gone taut, not short of it.
        lowest = np.where(hardens, 1 + new_slope / new_rate, slope / (slope - new_slope))
    lowest = np.where(lowest > 0, np.minimum(lowest, 0.999), 0.5)
    return np.where(new_slope >= np.where(hardens, -0.8 * slope, 0), 1.0, lowest)


def _assemble(
    restraints: Sequence[Restraints | Contact], pose: Floats, cases: Indices
) -> tuple[Floats, Floats, Floats]:
    """The restraints' resultant (k, 3), its stiffness (k, 3, 3) and the sum of their magnitudes (k)."""
    total, stiffness, gross = np.zeros((len(pose), 3)), np.zeros((len(pose), 3, 3)), np.zeros(len(pose))
    for group in restraints:
        if isinstance(group, Contact):
            force, local = group.resist(pose)
            total += force
            gross += _norm(force[:, :2])
            stiffness += local
            continue
        arm = _turn(group.points_m, pose[:, 2])
        force, local = group.react(arm + pose[:, None, :2], cases)
        x, y, along, across = arm[..., 0], arm[..., 1], force[..., 0], force[..., 1]
        xx, xy, yy = local[..., 0, 0], (local[..., 0, 1] + local[..., 1, 0]) / 2, local[..., 1, 1]
        x_yaw, y_yaw = xy * x - xx * y, yy * x - xy * y
        yaw_yaw = (y_yaw + along) * x + (across - x_yaw) * y
        forces = [along, across, x * across - y * along, np.hypot(along, across)]
        sums = np.stack([*forces, xx, xy, x_yaw, yy, y_yaw, yaw_yaw]).sum(axis=2)
        total += sums[:3].T
        gross += sums[3]
        stiffness += sums[[4, 5, 6, 5, 7, 8, 6, 8, 9]].T.reshape(-1, 3, 3)
    return total, stiffness, gross


def _turn(points_m: Floats, yaw_rad: Floats) -> Floats:
    turned = np.exp(1j * yaw_rad)[:, None] * (points_m[:, 0] + 1j * points_m[:, 1])
    return np.asarray(turned.view(np.float64).reshape(len(yaw_rad), len(points_m), 2))


def _norm(vectors: Floats) -> Floats:
    return np.asarray(np.sqrt((vectors * vectors).sum(axis=1)))
