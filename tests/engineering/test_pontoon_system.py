import numpy as np
import pytest

from moorbook.engineering.pontoon_system import PontoonChain, solve_pontoon
from moorbook.engineering.rigid_body import State
from moorbook.errors import InputError
from tests.support.catenary import Lines, misclosure
from tests.support.pontoons import MoorPyPontoon, seeded_pontoon, sweep

SPARE_LENGTHS = {"pretensioned": (-0.003, 0.02), "sagging": (0.01, 0.1), "slack": (0.1, 0.6)}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("count", "level_m", "friction"), [(4, -0.4, 0), (4, 0.6, 0.7), (12, 0.6, 0), (40, -0.4, 0.5)]
)
def test_tensions_agree_with_moorpy(count, level_m, friction):
    pytest.importorskip("moorpy")
    chains = seeded_pontoon(count, seed=count)
    loads = sweep(5000 * count, 3, arm_m=2)
    response = solve_pontoon(chains, loads, level_m, friction)
    for load, tension, pose in zip(loads, response.tension_n, response.equilibrium.pose, strict=True):
        their_tension, their_pose = MoorPyPontoon(chains, load, level_m, friction).solve(1e-7)
        assert tension == pytest.approx(their_tension, rel=0.005)
        assert pose == pytest.approx(their_pose, abs=1e-3)


@pytest.mark.parametrize("spare", SPARE_LENGTHS)
@pytest.mark.parametrize("seed", range(6))
def test_every_case_balances_and_every_chain_is_a_catenary(spare, seed):
    chains = seeded_pontoon((4, 6, 12)[seed % 3], seed, SPARE_LENGTHS[spare])
    loads = np.vstack([sweep(force, 12, arm_m=1) for force in (10, 1e3, 1e5)])
    levels = np.resize([-0.4, 0.6], len(loads))
    response = solve_pontoon(chains, loads, levels)
    fairleads, blocks, height, *line = (np.array(column) for column in zip(*chains, strict=True))
    for case, (surge, sway, yaw) in enumerate(response.equilibrium.pose):
        arms = fairleads @ [[np.cos(yaw), np.sin(yaw)], [-np.sin(yaw), np.cos(yaw)]]
        toward = blocks - arms - (surge, sway)
        span = np.hypot(*toward.T)
        pull = toward * (response.horizontal_n[case] / span)[:, None]
        total = [*pull.sum(axis=0), (arms[:, 0] * pull[:, 1] - arms[:, 1] * pull[:, 0]).sum()]
        assert total == pytest.approx(-loads[case], abs=1e-4 * np.hypot(*loads[case, :2]))
        lines = Lines(span, height + levels[case], *line, np.zeros(len(chains)))
        assert misclosure(lines, response.horizontal_n[case], response.vertical_n[case]).max() < 1e-10
        assert response.block_pull_n[case, :, :2] == pytest.approx(-pull)


@pytest.mark.parametrize("seed", range(4))
def test_a_mirrored_layout_gives_the_mirrored_answer(seed):
    chains, loads = seeded_pontoon(8, seed), sweep(4e4, 8, arm_m=3)
    flip = np.array([1, -1])
    mirrored = [c._replace(fairlead_m=flip * c.fairlead_m, block_m=flip * c.block_m) for c in chains]
    one, other = solve_pontoon(chains, loads), solve_pontoon(mirrored, loads * [1, -1, -1])
    assert other.tension_n == pytest.approx(one.tension_n, rel=1e-5)
    assert other.equilibrium.pose == pytest.approx(one.equilibrium.pose * [1, -1, -1], abs=1e-6)


def corner_chains(length_m):
    corners = [(x, y) for x in (-1, 1) for y in (-1, 1)]
    return [PontoonChain((6 * x, y), (16 * x, 11 * y), 4, length_m, 90, 4e7) for x, y in corners]


@pytest.mark.parametrize("length_m", [14.7, 15.5, 25])
def test_with_no_wind_a_symmetric_pontoon_stays_put(length_m):
    response = solve_pontoon(corner_chains(length_m), (0, 0, 0))
    assert response.equilibrium.pose == pytest.approx(np.zeros((1, 3)), abs=1e-9)
    assert np.ptp(response.tension_n) < 1e-6


def test_one_chain_in_line_takes_the_whole_load():
    # z = 12·(cosh(x/12) − 1): 5 m of line hang in 1 m of height under a pull of 12·w.
    chain = PontoonChain((-6, 0), (-13, 0), 1, 8, 100, 1e15)
    response = solve_pontoon([chain], (1200, 0, 0))
    assert response.tension_n[0] == pytest.approx([1300])
    assert response.excursion_m([(6, 1)]) == pytest.approx([3 + 12 * np.log(1.5) - 7])


def test_chains_on_one_block_add_as_vectors():
    chains = [PontoonChain((x, 0), (0, -8), 3, 10.6, 90, 4e7) for x in (-6, 6)]
    response = solve_pontoon(chains, (0, 2e4, 0))
    horizontal, uplift = response.block_load_n([0, 1])
    assert horizontal == pytest.approx([2e4])
    assert uplift == pytest.approx(response.vertical_n.sum(axis=1) - 2 * 90 * 10.6)


def test_a_pontoon_that_swings_round_has_no_numbers():
    chain = PontoonChain((-6, 0), (-16, 0), 3, 12, 90, 4e7)
    response = solve_pontoon([chain], [(5e3, 0, 0), (-5e3, 500, 0)])
    assert response.equilibrium.state.tolist() == [State.BALANCED, State.ADRIFT]
    assert np.isnan(response.tension_n[1]).all() and np.isnan(response.block_pull_n[1]).all()


@pytest.mark.parametrize(
    ("chains", "level_m", "argument"),
    [
        ([], 0, "chain"),
        (corner_chains(15), -5, "height_m"),
        (corner_chains(15), np.nan, "water_levels_m"),
        (corner_chains(-1), 0, "length_m"),
        ([PontoonChain((np.nan, 0), (9, 0), 3, 12, 90, 4e7)], 0, "chains"),
    ],
)
def test_impossible_systems_are_refused(chains, level_m, argument):
    with pytest.raises(InputError, match=argument):
        solve_pontoon(chains, (1e3, 0, 0), level_m)
