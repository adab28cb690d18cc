import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.interpolate import CubicSpline

from moorbook.engineering.ship_mooring.coefficients import Blendermann, CoefficientTable
from moorbook.engineering.ship_mooring.ship_loads import current_load, sector_bearings_rad, unit_wind_loads
from moorbook.errors import InputError
from tests.support.moorings import HULL, OFF_THE_QUAY, ONTO_THE_QUAY, beam_wind, breasted

ROWS = [
    (0, -0.6, 0, 0),
    (45, -0.7, 0.8, 0.1),
    (80, -0.1, 1.2, 0.02),
    (125, 0.4, 1, -0.1),
    (160, 0.7, 0.4, -0.08),
]
ROWS = [*ROWS, (180, 0.6, 0, 0)]


def table(rows=ROWS):
    return CoefficientTable(tuple((math.radians(angle), *rest) for angle, *rest in rows))


def test_blendermann_ahead_abeam_and_on_the_bow():
    divisor = 1 - 0.2 * (1 - 0.55 * 0.2 / 0.9)
    across = 0.9 * math.sqrt(0.5) / divisor
    bow = [-0.55 * math.sqrt(0.5) / divisor, across, 0.18 * math.pi / 4 * across]
    found = Blendermann().at(np.radians([0, 90, 45]), 0.2)
    assert found == pytest.approx(np.array([[-0.55, 0, 0], [0, 0.9, 0], bow]))


def test_a_table_is_joined_by_scipys_splines():
    rows, angles = np.array(ROWS), np.arange(181.0)
    along = CubicSpline(rows[:, 0], rows[:, 1], bc_type="clamped")(angles)
    rest = CubicSpline(rows[:, 0], rows[:, 2:], bc_type="natural")(angles)
    assert table().at(np.radians(angles), 0.2) == pytest.approx(np.column_stack([along, rest]))


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (ROWS[:-1], "rise from 0° to 180°"),
        (ROWS[::-1], "rise from 0° to 180°"),
        (ROWS[:1] + ROWS[2:], "at most 45° apart"),
        ([(0, -0.6, 0.1, 0), *ROWS[1:]], "must be 0"),
        ([(angle, -x, y, n) for angle, x, y, n in ROWS], "negative at 0°"),
    ],
)
def test_a_table_in_another_convention_is_refused(rows, message):
    with pytest.raises(InputError, match=message):
        table(rows)


def test_the_profile_is_averaged_and_the_quay_shelters_one_side():
    mooring, conditions = replace(breasted(), quay_level_m=2.5), replace(beam_wind(0), side_area_m2=3000)
    open_n = 0.6125 * 7 / 9 * 3 ** (2 / 7) * 0.9 * 3000
    found = unit_wind_loads(mooring, conditions, np.array([ONTO_THE_QUAY, OFF_THE_QUAY]))
    assert found[:, 1] == pytest.approx([open_n, -open_n * (1 - (2.5 / 30) ** (9 / 7))])


def test_a_wind_on_the_port_bow_drives_the_ship_aft_and_its_bow_off_the_quay():
    conditions = replace(beam_wind(0), coefficients=table())
    (found,) = unit_wind_loads(replace(breasted(), quay_level_m=2.5), conditions, np.radians([315]))
    assert found == pytest.approx(0.6125 * np.array([-0.7 * 200, -0.8 * 750, -0.1 * 750 * 100]))


@pytest.mark.parametrize(
    ("first", "last", "expected"),
    [
        (0, 360, range(0, 360, 10)),
        (345, 12, [345, 350, 0, 10, 12]),
        (20, 20, [20]),
        (340, 360, [340, 350, 0]),
    ],
)
def test_a_sector_runs_clockwise_and_keeps_its_ends(first, last, expected):
    conditions = replace(beam_wind(0), sector_from_rad=math.radians(first), sector_to_rad=math.radians(last))
    assert np.degrees(sector_bearings_rad(conditions)) == pytest.approx(list(expected))


def test_a_current_grows_with_its_square_and_pushes_downstream():
    conditions = beam_wind(0, current_m_s=2, current_angle_rad=math.radians(30))
    assert current_load(breasted(), conditions) == pytest.approx([-4e4 * math.sqrt(0.75), -4e5, 0])
    with pytest.raises(InputError, match="beam current"):
        current_load(replace(breasted(), ship=replace(HULL, current_abeam_n=None)), conditions)
