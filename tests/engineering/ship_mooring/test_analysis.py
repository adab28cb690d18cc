import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import brentq

from moorbook.engineering.ship_mooring.model import FenderCurve, RopeCurve, Tail
from moorbook.engineering.ship_mooring.sweep import MooredShip
from moorbook.engineering.ship_mooring.sweep_extremes import imbalance, movements
from moorbook.errors import InputError, NoSolutionError
from tests.support.moorings import CONE, HULL, ONTO_THE_QUAY, beam_wind, breasted, seeded


def swept(mooring, conditions):
    return MooredShip(mooring, conditions).sweep


def with_fenders(mooring, **changes):
    return replace(mooring, fenders=tuple(replace(fender, **changes) for fender in mooring.fenders))


def test_two_breast_lines_share_a_wind_off_the_quay():
    sweep = swept(breasted(), beam_wind(4e5))
    assert sweep.tensions_n[0] == pytest.approx([2e5, 2e5])
    assert sweep.pose[0] == pytest.approx([0, -20 * 0.02, 0], abs=1e-6)
    assert sweep.bollard_forces_n[0, 0] == pytest.approx([0, 2e5, 0], abs=1)
    assert not sweep.thrusts_n.any()


def test_two_fenders_share_a_wind_onto_the_quay():
    sweep = swept(replace(breasted(), friction=0.75), beam_wind(4e5, ONTO_THE_QUAY))
    assert sweep.compressions_m[0] == pytest.approx([0.1, 0.1])
    assert sweep.pressures_pa[0] == pytest.approx([2e5 * 1.25 / 4] * 2)
    assert not sweep.tensions_n.any()


def test_rope_and_tail_stretch_in_series_from_the_winch():
    tail = Tail(5.0, 2e6, RopeCurve("tail", ((1.0, 0.4),)))
    sweep = swept(breasted(tail=tail, inboard_m=10), beam_wind(4e5))
    assert sweep.pose[0, 1] == pytest.approx(-(25 * 0.02 + 5 * 0.04))


def test_pretension_is_set_at_zero_displacement_and_relaxes_onto_the_fenders():
    ship = MooredShip(breasted(), beam_wind(0, pretension_n=1e5))
    assert ship.lines.length_m == pytest.approx([20 / 1.01] * 2)
    assert ship.lines.pull_in_m == pytest.approx([20 - 20 / 1.01] * 2)
    line_n_m = 1e7 / (20 / 1.01)
    assert ship.sweep.tensions_n[0] == pytest.approx([1e5 * 2e6 / (2e6 + line_n_m)] * 2)


def test_a_line_of_its_own_pretension_overrides_the_scenario():
    assert not MooredShip(breasted(pretension_n=0.0), beam_wind(0, pretension_n=1e5)).lines.pull_in_m.any()


def test_a_steep_line_lifts_its_bollard():
    def across_n(span_m):
        length_m = math.hypot(span_m, 15)
        return 1e7 * (length_m / 25 - 1) * span_m / length_m

    span_m = brentq(lambda span_m: across_n(span_m) - 2e5, 20, 30)
    sweep = swept(breasted(height_m=15), beam_wind(4e5))
    assert sweep.bollard_forces_n[0, 1] == pytest.approx([0, 2e5, 2e5 * 15 / span_m], abs=1)


def test_a_ship_that_rises_on_untended_lines_tightens_them():
    ship = MooredShip(breasted(), beam_wind(0, water_level_m=2, rise_m=2))
    assert ship.lines.tensions_n(np.zeros((1, 3)))[0] == pytest.approx(
        [1e7 * (math.hypot(20, 2) / 20 - 1)] * 2
    )


def test_only_the_part_of_a_panel_on_the_flat_side_bears():
    mooring = replace(breasted(), ship=replace(HULL, flat_side=((-30, 3), (40, 3))))
    assert MooredShip(mooring, beam_wind(0)).fenders.contact_share == pytest.approx([0.25, 0.5])


def test_the_swing_counts_the_lull():
    moved = movements(MooredShip(breasted(), beam_wind(4e5)))
    assert (moved.greatest[1], moved.least[1], moved.swing[1]) == pytest.approx((-0.4, -0.4, 0.4))


@pytest.mark.parametrize(
    ("mooring", "conditions", "fault"),
    [
        (breasted(), beam_wind(2.01e6), "wind from 270°: line . parts"),
        (breasted(tail=Tail(2.0, 5e5, RopeCurve("weak", ((1, 0.1),)))), beam_wind(1.01e6), "line . parts"),
        (breasted(), beam_wind(4.01e6, ONTO_THE_QUAY), "wind from 90°: fender . bottoms out"),
        (with_fenders(breasted(), curve=CONE), beam_wind(4.7e6, ONTO_THE_QUAY), "bottoms out"),
        (breasted(curve=RopeCurve("elastic", ((1, 9),))), beam_wind(4e5), "no equilibrium"),
        (breasted(), beam_wind(0, current_m_s=4, current_angle_rad=1.57), "with no wind: line . parts"),
    ],
)
def test_a_failure_gives_its_cause_and_no_figures(mooring, conditions, fault):
    sweep = swept(mooring, conditions)
    for figures in (sweep.pose, sweep.tensions_n, sweep.thrusts_n, sweep.pressures_pa, sweep.bollard_loads_n):
        assert np.isnan(figures).all()
    with pytest.raises(NoSolutionError, match=fault):
        sweep.ship.require()


def test_a_buckling_fender_stays_on_its_first_branch_while_that_can_carry_the_load():
    sweep = swept(with_fenders(breasted(), curve=CONE), beam_wind(2 * 2.27e6, ONTO_THE_QUAY))
    assert sweep.compressions_m[0] == pytest.approx([0.5375] * 2)


def test_a_fender_pushed_past_its_peak_settles_on_the_far_branch():
    curve = FenderCurve("buckling", ((0.3, 1e6), (0.6, 8e5), (1.0, 1.6e6)))
    ship = MooredShip(with_fenders(breasted(), curve=curve), beam_wind(2.4e6, ONTO_THE_QUAY))
    assert ship.sweep.compressions_m[0] == pytest.approx([0.8, 0.8])
    assert ship.fenders.peak_m == pytest.approx([0.3, 0.3])


@pytest.mark.parametrize(
    ("mooring", "changes", "message"),
    [
        (breasted(), {"draft_m": 10}, "less than the moulded depth"),
        (breasted(), {"water_level_m": -15}, "aground"),
        (breasted(), {"water_level_m": 9}, "no fender touches"),
        (breasted(), {"pretension_n": 8e5}, "pretension of line a"),
        (breasted(), {"front_area_m2": 2000}, "exchanged"),
        (breasted(tail=Tail(21.0, 1e6, RopeCurve("long", ((1, 0.1),)))), {}, "line a is too short"),
        (replace(breasted(), quay_level_m=10), {}, "quay is higher"),
    ],
)
def test_impossible_conditions_are_refused(mooring, changes, message):
    with pytest.raises(InputError, match=message):
        swept(mooring, replace(beam_wind(1e5), **changes))


def left_over(ship):
    """Each case's unbalanced (X, Y, N), added up again from the bollard forces and thrusts reported."""
    mooring, sweep = ship.mooring, ship.sweep
    total = sweep.loads.copy()
    surge, sway = sweep.pose[:, 0] + mooring.midship_x_m, sweep.pose[:, 1] - mooring.ship.beam_m / 2
    for bollard, force in zip(ship.bollards, sweep.bollard_forces_n.swapaxes(0, 1), strict=True):
        along, across = -force[:, 0], force[:, 1]
        total += np.column_stack(
            [along, across, (bollard.x_m - surge) * across - (bollard.setback_m - sway) * along]
        )
    for fender, thrust in zip(ship.fenders.acting, sweep.thrusts_n.T, strict=True):
        total -= np.column_stack([0 * thrust, thrust, (fender.x_m - surge) * thrust])
    return total


@pytest.mark.parametrize("seed", range(60))
def test_every_result_balances_to_a_hundredth_of_a_percent(seed):
    ship = MooredShip(*seeded(seed))
    ship.require()
    load_n = np.linalg.norm(ship.sweep.loads[:, :2], axis=1, keepdims=True)
    assert (np.abs(left_over(ship)) <= 1e-4 * load_n * (1, 1, 50)).all()
    assert imbalance(ship) < 1e-4


@pytest.mark.parametrize("seed", range(15))
def test_a_starboard_berth_mirrors_a_port_one(seed):
    mooring, conditions = seeded(seed)
    port = swept(mooring, conditions)
    starboard = MooredShip(replace(mooring, side="starboard"), conditions).respond(
        2 * mooring.heading_rad - port.bearings_rad, conditions.wind_m_s
    )
    assert starboard.tensions_n == pytest.approx(port.tensions_n, abs=5)
    assert starboard.thrusts_n == pytest.approx(port.thrusts_n, abs=5)


@pytest.mark.parametrize("seed", range(15))
def test_a_layout_mirrored_fore_and_aft_mirrors_surge_and_yaw(seed):
    def mirrored(item, **changes):
        return replace(item, x_m=-item.x_m, **changes)

    mooring, conditions = seeded(seed)
    conditions = replace(conditions, pretension_n=5e4)
    mirror = replace(
        mooring,
        lines=tuple(mirrored(line, bollard=mirrored(line.bollard)) for line in mooring.lines),
        fenders=tuple(map(mirrored, mooring.fenders)),
        midship_x_m=-mooring.midship_x_m,
    )
    first = swept(mooring, conditions)
    second = MooredShip(
        mirror, replace(conditions, current_angle_rad=math.pi - conditions.current_angle_rad)
    ).respond(2 * mooring.heading_rad + math.pi - first.bearings_rad, conditions.wind_m_s)
    assert second.tensions_n == pytest.approx(first.tensions_n, abs=5)
    assert second.pose == pytest.approx(first.pose * (-1, 1, -1), abs=1e-4)


@pytest.mark.parametrize("seed", range(15))
def test_with_no_wind_every_direction_is_alike_and_the_fenders_carry_the_pretension(seed):
    mooring, conditions = seeded(seed)
    ship = MooredShip(mooring, replace(conditions, wind_m_s=0, current_m_s=0, pretension_n=5e4))
    assert not np.ptp(ship.sweep.tensions_n, axis=0).any()
    assert ship.sweep.thrusts_n[0].sum() == pytest.approx(ship.sweep.bollard_forces_n[0, :, 1].sum())
    assert ship.sweep.thrusts_n[0].sum() > 0
    assert imbalance(ship) < 1e-4


def test_with_no_load_and_no_pretension_nothing_moves():
    ship = MooredShip(breasted(), beam_wind(0))
    assert not ship.sweep.pose.any() and not ship.sweep.tensions_n.any() and imbalance(ship) == 0
