import numpy as np
import pandas as pd
import pytest
from scipy import stats

from moorbook.engineering.extremes import METHODS
from moorbook.errors import InputError
from moorbook.headless import calculate
from moorbook.stations.analysis import TABLE_LAWS, analyse
from moorbook.stations.options import METHOD_NAMES, Options
from moorbook.stations.sectors import parse_sectors
from tests.support.reference import printed, table
from tests.support.stations import annual_maxima, hourly_wind, write_clean

pytestmark = pytest.mark.slow

WIND = hourly_wind()
YEARS = WIND.time.dt.year
SPARSE = hourly_wind(hours=3)
LONG = hourly_wind(1991, 12, hours=3)


@pytest.fixture
def study(tmp_path):
    return lambda wind, **options: analyse([write_clean(tmp_path / "a.csv", wind)], Options(**options))


def warnings(analysis):
    return " ".join(text.en for text in analysis.study.warnings)


def test_annual_maxima_and_return_speeds_equal_pandas_and_scipy(study):
    analysis = study(LONG)
    assert analysis.annual_maxima_m_s == annual_maxima(LONG)
    law = stats.gumbel_r(*stats.gumbel_r.fit(list(annual_maxima(LONG).values())))
    assert analysis.return_speeds_m_s == pytest.approx({t: law.isf(1 / t) for t in (10, 50, 100, 250)})
    assert "Return periods of 50, 100, 250 years are over 4 times the 12 years" in warnings(analysis)


def test_a_stray_day_is_not_a_year(study):
    stray = hourly_wind(2006, 1)[:24]
    analysis = study(pd.concat([WIND, stray]))
    assert analysis.return_speeds_m_s == study(WIND).return_speeds_m_s
    assert "2005 (0%); 2006 (0%)" in warnings(analysis)


@pytest.mark.parametrize(
    ("title", "height_m", "is_quoted"),
    [
        ("Anemometer height: 8 m", None, True),
        ("Altezza sensore vento (m): 2", None, True),
        ("Anemometer height: 8 m", 8, False),
        ("Quota stazione: 55 m s.l.m.", None, False),
    ],
)
def test_a_height_in_a_title_is_pointed_out_and_not_taken(tmp_path, title, height_m, is_quoted):
    path = write_clean(tmp_path / "a.csv", SPARSE)
    path.write_bytes(f"{title}\n\n".encode() + path.read_bytes())
    analysis = analyse([path], Options(height_m=height_m))
    assert (title in warnings(analysis), analysis.study.height_m) == (is_quoted, height_m or 10)


def test_hour_24_of_the_last_day_is_not_named_as_a_year(study):
    assert "2005" not in warnings(study(pd.concat([SPARSE, hourly_wind(2005, 1)[:1]])))


def without(wind, years, months):
    """Winds twice as strong in January and February, less some months of some years."""
    month = wind.time.dt.month
    seasonal = wind.assign(speed=wind.speed * np.where(month <= 2, 2, 1))
    return seasonal[~(wind.time.dt.year.isin(years) & month.isin(months))]


def test_a_year_that_lacks_its_stormy_months_is_kept_and_named(study):
    analysis = study(without(SPARSE, [2002], [1, 2]))
    assert 2002 in analysis.annual_maxima_m_s
    assert "may be low: 2002 (0% of the storm season covered" in warnings(analysis)
    assert "stormy months" not in warnings(study(without(SPARSE, [2002], [6, 7])))


def test_peaks_from_a_record_short_of_winters_and_months_never_recorded(study):
    one_winter = study(without(SPARSE, [2002, 2003, 2004], [1, 2]), method="pot-exponential")
    assert "3.5 years of readings hold only 1.0 storm seasons" in warnings(one_winter)
    assert "storms are unknown: 1, 2." in warnings(study(without(SPARSE, range(2001, 2005), [1, 2])))


def test_what_was_assumed_is_marked_beside_its_cell(study):
    book = calculate(study(SPARSE, height_m=12).workbook("en"))
    cells = book.cells("Design wind")
    marked = [row for (row, _), value in cells.items() if "ASSUMED" in str(value)]
    assert [cells[row, 2] for row in marked] == ["Averaging time of the record"]


def test_rows_with_no_speed_do_not_cover_their_time(study):
    gappy = WIND.assign(speed=WIND.speed.mask((YEARS == 2002) & (WIND.index % 2 == 0)))
    assert list(study(gappy).annual_maxima_m_s) == [2001, 2003, 2004]
    assert 2002 in study(gappy, min_coverage_percent=45).annual_maxima_m_s


def test_three_hourly_years_count_beside_hourly_ones_but_daily_ones_do_not(study):
    step = YEARS.map({2001: 3, 2002: 24, 2003: 1, 2004: 1})
    assert list(study(WIND[WIND.time.dt.hour % step == 0]).annual_maxima_m_s) == [2001, 2003, 2004]


def test_a_storm_in_a_year_left_out_is_named(study):
    stray = hourly_wind(2005, 1)[:24].assign(speed=np.linspace(20, 31, 24))
    assert "left out holds a speed above every annual maximum used: 31.0" in warnings(
        study(pd.concat([WIND, stray]))
    )


def test_a_lone_spike_is_flagged_and_dropped_only_on_request(study):
    spiked = WIND.assign(speed=WIND.speed.mask(WIND.time == "2002-03-04 05:00", 45))
    kept, dropped = study(spiked), study(spiked, drop_spikes=True)
    assert kept.annual_maxima_m_s[2002] == 45
    assert "KEPT: 45.0 m/s on 2002-03-04 05:00." in warnings(kept)
    assert dropped.annual_maxima_m_s == annual_maxima(WIND)
    assert "left out as asked: 45.0 m/s" in warnings(dropped)
    assert "spike" not in warnings(study(WIND))


def test_a_high_storm_is_no_spike_but_is_named(study):
    stormy = WIND.copy()
    stormy.loc[100:104, "speed"] = 20, 30, 36, 31, 22
    analysis = study(stormy, drop_spikes=True)
    assert analysis.annual_maxima_m_s[2001] == 36
    assert "Suspect maxima" in warnings(analysis)


def test_a_stuck_anemometer_does_not_cover_its_time(study):
    analysis = study(WIND.assign(speed=WIND.speed.mask((YEARS == 2003) & (WIND.time.dt.month > 4), 0)))
    assert 2003 not in analysis.annual_maxima_m_s
    assert "0.0 m/s from 2003-05-01 to 2003-12-31" in warnings(analysis)


def test_a_year_in_another_unit_is_named_and_can_be_excluded(study):
    mixed = WIND.assign(speed=WIND.speed / np.where(YEARS == 2002, 3.6, 1))
    assert "change of unit, instrument or site: 2002" in warnings(study(mixed))
    assert list(study(mixed, exclude_years=[2002]).annual_maxima_m_s) == [2001, 2003, 2004]


def test_a_list_of_annual_maxima(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("Anno;Vmax (m/s)\n2001;18\n2002;20\n2003;-\n2005;22\n")
    analysis = analyse([path], Options(method="gumbel-moments"))
    assert analysis.annual_maxima_m_s == {2001: 18, 2002: 20, 2005: 22}
    assert analysis.return_speeds_m_s[50] == pytest.approx(20 + 2.5923 * 2, abs=1e-3)
    assert calculate(analysis.workbook("en"))["return_speed_m_s"] == pytest.approx(25.185, abs=1e-3)
    with pytest.raises(InputError, match="at least one reading a day"):
        analyse([path], Options(method="pot-gpd"))


def test_a_daily_record_takes_its_maxima_and_warns_of_its_means(study):
    daily = (
        WIND.resample("D", on="time")
        .agg({"speed": "mean", "gust": "max", "direction": "first"})
        .reset_index()
    )
    analysis = study(daily)
    assert analysis.annual_maxima_m_s == annual_maxima(WIND, "gust")
    assert (analysis.study.measured_s, analysis.study.design_s) == (3, 3)
    assert "do not design with them" in warnings(study(daily, series="mean"))


def test_a_short_record_goes_to_storm_peaks_and_a_season_is_refused(study):
    analysis = study(WIND[YEARS < 2003], threshold_m_s=12.25)
    above = WIND[(YEARS < 2003) & (WIND.speed > 12.25)]
    peaks = above.groupby((above.time.diff() > pd.Timedelta(hours=48)).cumsum()).speed.max()
    rate = len(peaks) / (730 / 365.25)
    assert analysis.method == "pot-exponential"
    assert analysis.return_speeds_m_s[50] == pytest.approx(12.25 + (peaks.mean() - 12.25) * np.log(50 * rate))
    with pytest.raises(InputError, match="covers 100 days"):
        study(WIND[:2400])
    with pytest.raises(InputError, match=r"there are 2\. The complete years .* 2001; 2002"):
        study(WIND[YEARS < 2003], method="gumbel-ml")


def test_the_command_offers_every_method():
    assert set(METHOD_NAMES) == {*METHODS, *TABLE_LAWS}


@pytest.mark.parametrize("method", METHOD_NAMES)
def test_the_workbook_gives_the_speeds_that_are_printed(study, method):
    options = {
        "sectors": "310-90,90-200",
        "height_m": 55,
        "averaging_s": 3600,
        "gust_s": 3,
        "return_period_years": 25,
    }
    analysis = study(LONG, method=method, **options)
    book = calculate(analysis.workbook("it"))
    assert not book.errors
    speeds = dict(zip(book["return_periods_years"][0], book["all_speeds_m_s"][0], strict=True))
    assert book["return_speed_m_s"] == speeds.pop(25)
    assert speeds == pytest.approx(analysis.return_speeds_m_s)
    assert book["design_speed_m_s"] / book["return_speed_m_s"] == pytest.approx(0.78 * 1.5, abs=0.015)


def test_a_sector_across_north(study):
    book = calculate(study(LONG, sectors="310-90,90-200").workbook("en"))
    inside = LONG[((LONG.direction >= 310) | (LONG.direction < 90)) & (LONG.speed > 0)]
    law = stats.gumbel_r(*stats.gumbel_r.fit(list(annual_maxima(inside).values())))
    assert book["sector_return_speeds_m_s"][0][0] == pytest.approx(law.isf(1 / 50))
    assert book["sector_centre_deg"] == [[20], [145]]
    assert book["sector_percent"][0][0] == pytest.approx(100 * len(inside) / len(LONG))
    assert book["total_count"] == len(LONG)


def test_a_sector_with_too_few_values_takes_the_speed_of_all_directions(study):
    book = calculate(
        study(WIND.assign(direction=WIND.direction % 180), sectors="0-180,200-300").workbook("en")
    )
    assert book["sector_design_speeds_m_s"][1] == [book["design_speed_m_s"]]


def test_a_year_whose_maximum_has_no_direction_is_left_out_of_the_sectors(study):
    blind = (YEARS == 2002) & (WIND.speed == annual_maxima(WIND)[2002])
    analysis = study(WIND.assign(direction=WIND.direction.mask(blind)))
    assert {column[1] for column in analysis.study.fit.columns[1:]} == {None}
    assert "lack a direction: 2002" in warnings(analysis)


@pytest.mark.parametrize("method", ["gumbel-ml", "pot-exponential", "table-weibull"])
def test_a_record_with_no_directions(study, method):
    analysis = study(WIND.drop(columns="direction"), method=method)
    book = calculate(analysis.workbook("en"))
    assert not book.errors and book["return_speed_m_s"] == pytest.approx(analysis.return_speeds_m_s[50])


def test_compass_points_set_the_sectors(study):
    coarse = WIND.assign(direction=(WIND.direction / 22.5).round() * 22.5)
    assert len(study(coarse).study.frequencies.sectors) == 16
    assert "do not share out evenly" in warnings(study(coarse, sectors="12"))


def test_anzios_percentages_from_readings_with_its_counts(study):
    counts, percentages = table("anzio/wind_counts")[:-1], table("anzio/wind_percent")
    limits = [float(row["max_m_s"]) for row in table("anzio/wind_speed_classes")]
    readings = [
        (low + 0.1, float(row["from_deg"]))
        for row in counts
        for low, count in zip([0, *limits], list(row.values())[3:-1], strict=False)
        for _ in range(int(count or 0))
    ]
    wind = pd.DataFrame(np.random.default_rng(0).permutation(readings), columns=["speed", "direction"])
    wind.insert(0, "time", WIND.time[: len(wind)])
    sectors = ",".join(f"{row['from_deg']}-{row['to_deg']}" for row in counts)
    book = calculate(study(wind, sectors=sectors, classes_m_s=limits, method="table-gumbel").workbook("en"))
    assert book["total_count"] == 21758
    rows = [
        [*row, total] for row, (total,) in zip(book["frequency_percent"], book["sector_percent"], strict=True)
    ]
    for row, figures in zip([*rows, *book["class_percent"]], percentages, strict=True):
        assert row == [printed(figure or "0.0") for figure in list(figures.values())[3 : 3 + len(row)]]


@pytest.mark.parametrize(
    ("given", "message"),
    [("1", "from 2 to 72"), ("north", "such as 16"), ("10-400", "limits"), ("310-90,80-100", "overlap")],
)
def test_bad_sectors(given, message):
    with pytest.raises(InputError, match=message):
        parse_sectors(given)
