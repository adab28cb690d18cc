import math
from dataclasses import replace

import numpy as np
import pytest

from moorbook.engineering.ship_mooring.limiting_cases import (
    HIGHEST_WIND_M_S,
    limiting_winds,
    losing_each_line,
)
from moorbook.engineering.ship_mooring.model import FenderCurve
from moorbook.engineering.ship_mooring.sweep import MooredShip
from tests.support.moorings import OFF_THE_QUAY, ONTO_THE_QUAY, beam_wind, breasted, seeded


def limit(mooring, conditions, allowed_n, bearing_rad):
    (found,) = limiting_winds(
        MooredShip(mooring, conditions), np.full((1, 2), allowed_n), np.array([bearing_rad])
    )
    return found.speeds_m_s[0], found.causes[0].en


def test_the_limit_is_the_wind_that_loads_a_line_to_it_and_errs_low():
    speed_m_s, cause = limit(breasted(), beam_wind(0), 2e5, OFF_THE_QUAY)
    assert 0 <= beam_wind(4e5).wind_m_s - speed_m_s < 0.006
    assert cause.startswith("line")


def test_a_fender_that_bottoms_first_ends_the_search():
    mooring = breasted()
    soft = tuple(replace(fender, curve=FenderCurve("soft", ((0.5, 1e5),))) for fender in mooring.fenders)
    speed_m_s, cause = limit(replace(mooring, fenders=soft), beam_wind(0), 2e5, ONTO_THE_QUAY)
    assert speed_m_s == pytest.approx(beam_wind(2e5).wind_m_s, abs=0.006)
    assert cause.endswith("bottoms out")


def test_a_limit_beyond_the_search_says_so():
    assert limit(breasted(), beam_wind(0), 2e5, ONTO_THE_QUAY) == (HIGHEST_WIND_M_S, "not reached")


def test_a_limit_passed_by_the_current_alone_is_zero():
    current = beam_wind(0, current_m_s=2, current_angle_rad=math.pi / 2)
    assert limit(breasted(), current, 2e5, ONTO_THE_QUAY)[0] == 0


@pytest.mark.parametrize("seed", range(6))
def test_a_sweep_holds_at_the_least_limit_and_not_just_above(seed):
    mooring, conditions = seeded(seed)
    (found,) = limiting_winds(MooredShip(mooring, conditions), np.full((1, len(mooring.lines)), 1.5e5))
    at, above = (
        MooredShip(
            mooring, replace(conditions, wind_m_s=found.speeds_m_s.min() + more)
        ).sweep.tensions_n.max()
        for more in (0, 0.01)
    )
    assert at <= 1.5e5 < above


@pytest.mark.parametrize("seed", range(6))
def test_losing_a_line_equals_never_having_run_it(seed):
    mooring, conditions = seeded(seed)
    response, cases = losing_each_line(MooredShip(mooring, conditions))
    for lost in (0, len(cases) - 1):
        fewer = replace(mooring, lines=mooring.lines[:lost] + mooring.lines[lost + 1 :])
        expected = MooredShip(fewer, conditions).sweep.tensions_n
        found = np.delete(response.tensions_n[cases[lost]], lost, axis=1)
        assert found == pytest.approx(expected, abs=5, nan_ok=True)


def test_a_ship_that_swings_away_on_its_last_line_has_no_equilibrium():
    response, cases = losing_each_line(MooredShip(breasted(), beam_wind(4e5)))
    assert [response.worst_fault(each).en.count("no equilibrium") for each in cases] == [1, 1]
