import math

import pytest

from moorbook.engineering.ntc import edition_2008, edition_2018, wind_action
from moorbook.errors import InputError
from tests.support.reference import table


@pytest.mark.parametrize("row", table("standards/ntc_wind_zones"), ids=lambda row: row["zone"])
def test_basic_speed_by_edition(row):
    zone, speed_m_s, threshold_m, ks, ka = map(float, row.values())
    for edition in (edition_2008, edition_2018):
        assert edition.basic_speed(zone) == edition.basic_speed(zone, threshold_m) == speed_m_s
    assert edition_2008.basic_speed(zone, 1500) == pytest.approx(speed_m_s + ka * (1500 - threshold_m))
    assert edition_2018.basic_speed(zone, 1500) == pytest.approx(
        speed_m_s * (1 + ks * (1500 / threshold_m - 1))
    )


@pytest.mark.parametrize("row", table("standards/ntc_exposure"), ids=lambda row: row["category"])
def test_exposure(row):
    category, *figures = row.values()
    kr, z0_m, zmin_m = map(float, figures)
    assert wind_action.exposure(category) == (kr, z0_m, zmin_m)
    assert wind_action.exposure_coefficient(category, 0) == wind_action.exposure_coefficient(category, zmin_m)
    # Where ln(z/z0) = 6, and with ct = 1.5, ce = kr² × 9 × 16.
    assert wind_action.exposure_coefficient(category, z0_m * math.e**6, 1.5) == pytest.approx(144 * kr**2)


def test_the_return_factor_rises_through_1_at_50_years():
    assert wind_action.return_factor(10) < wind_action.return_factor(50) == 1 < wind_action.return_factor(100)


@pytest.mark.parametrize(
    "call",
    [
        lambda: edition_2008.basic_speed(0),
        lambda: edition_2018.basic_speed(2.5),
        lambda: edition_2018.basic_speed(3, 1501),
        lambda: wind_action.return_factor(1),
        lambda: wind_action.exposure_coefficient("VI", 2),
    ],
)
def test_refusals(call):
    with pytest.raises(InputError):
        call()
