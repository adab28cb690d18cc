from dataclasses import dataclass

import numpy as np
import pytest

from moorbook.engineering.rigid_body import State, place, solve_equilibrium
from moorbook.errors import InputError


@dataclass
class Ropes:
    """Linear ropes in plan that go slack."""

    points_m: np.ndarray
    anchors_m: np.ndarray
    lengths_m: np.ndarray
    rates_n_m: np.ndarray

    def react(self, positions_m, cases):
        span = self.anchors_m - positions_m
        distance = np.linalg.norm(span, axis=2)
        unit = span / distance[..., None]
        tension = self.rates_n_m * np.maximum(distance - self.lengths_m, 0)
        along = unit[..., :, None] * unit[..., None, :]
        axial = np.where(tension > 0, self.rates_n_m, 0)[..., None, None]
        return tension[..., None] * unit, axial * along + (tension / distance)[..., None, None] * (
            np.eye(2) - along
        )


def ropes(points, anchors, lengths, rates):
    return Ropes(*(np.array(values, dtype=float) for values in (points, anchors, lengths, rates)))


def resultant(group, pose):
    positions = place(group.points_m, pose)
    force, arm = group.react(positions, None)[0], positions - pose[:, None, :2]
    moment = arm[..., 0] * force[..., 1] - arm[..., 1] * force[..., 0]
    return np.column_stack([force.sum(axis=1), moment.sum(axis=1)])


def test_a_slack_rope_is_taken_up_and_stretched():
    rope = ropes([[0, 0]], [[-10, 0]], [17], [1e6])
    pose = solve_equilibrium([rope], [[5e4, 0, 0], [0, 2e4, 0]], reach_m=100).pose
    assert pose == pytest.approx(np.array([[7.05, 0, 0], [-10, 17.02, 0]]), abs=1e-5)


def test_a_moment_is_shared_by_the_lever_rule():
    pair = ropes([[20, 0], [-20, 0]], [[20, -1e4], [-20, -1e4]], [1e4, 1e4], [1e6, 1e6])
    pose = solve_equilibrium([pair], [0, 1e4, 1e5], reach_m=100).pose
    assert place(pair.points_m, pose)[0, :, 1] == pytest.approx([7500 / 1e6, 2500 / 1e6], rel=1e-4)


def test_an_unloaded_slack_body_stays_put():
    assert not solve_equilibrium([ropes([[1, 0]], [[9, 0]], [20], [1e6])], [0, 0, 0], reach_m=9).pose.any()


@pytest.mark.parametrize("load", [[0, 0, 1e3], [-1e3, 0, 0]])
def test_a_load_that_nothing_holds_gives_no_numbers(load):
    found = solve_equilibrium([ropes([[0, 0]], [[-10, 0]], [10], [1e6])], [[1e3, 0, 0], load], reach_m=5)
    assert found.state.tolist() == [State.BALANCED, State.ADRIFT]
    assert np.isnan(found.pose[1]).all()
    assert found.found.tolist() == [True, False]


def test_a_body_pulled_from_behind_its_rope_is_unstable():
    rope = ropes([[5, 0]], [[-10, 0]], [15], [1e6])
    assert solve_equilibrium([rope], [1e4, 0, 0], reach_m=50).state.tolist() == [State.UNSTABLE]


def test_a_load_that_is_not_a_number_is_refused():
    with pytest.raises(InputError, match="loads"):
        solve_equilibrium([], [np.nan, 0, 0], reach_m=1)


@pytest.mark.parametrize("seed", range(20))
def test_random_slack_and_stiff_moorings_balance(seed):
    random = np.random.default_rng(seed)
    angles = np.linspace(0, 2 * np.pi, random.integers(6, 20), endpoint=False)
    outward = np.column_stack([np.cos(angles), np.sin(angles)])
    points = outward * [30, 3]
    lengths = 20 + random.uniform(-0.01, 3, len(angles))
    system = [ropes(points, points + 20 * outward, lengths, 10 ** random.uniform(4, 7, len(angles)))]
    loads = random.normal(size=(36, 3)) * [1, 1, 5] * 10 ** random.uniform(3, 5)
    pose = solve_equilibrium(system, loads, reach_m=100).pose
    left = (resultant(system[0], pose) + loads) / [1, 1, 30]
    assert (np.linalg.norm(left, axis=1) < 1e-6 * np.linalg.norm(loads[:, :2], axis=1).max()).all()
