import pytest

from moorbook.headless import calculate
from moorbook.templates import new_workbook
from tests.support.reference import printed
from tests.support.simulated_excel import NO, YES
from tests.support.stations import annual_maxima, hourly_wind, write_clean, write_rows

pytestmark = pytest.mark.slow

WIND = hourly_wind(hours=3)


def press(excel, *replies):
    excel.press("wind", *replies)
    return "\n".join(excel.messages)


@pytest.mark.parametrize("drop", [YES, NO])
def test_it_asks_for_the_unit_and_about_a_spike_then_opens_the_workbook(excel, tmp_path, drop):
    spiked = WIND.assign(speed=WIND.speed.mask(WIND.index == 500, 45))
    path = write_rows(tmp_path / "molo.csv", spiked, "Data;Vento;Raffica;Dir", "{t};{kmh};{g};{d}")
    target = tmp_path / "vento.xlsx"
    said = press(excel, [path], "furlongs", "2", "12,5", "100", "8", drop, target)
    assert "is not stated" in said and "2   km/h" in said and "45.0 m/s" in said
    book = calculate(target)
    assert book["all_sample_m_s"][0][0] == pytest.approx(45 if drop == NO else annual_maxima(WIND)[2001])
    assert (book["anemometer_height_m"], book["return_period_years"]) == (12.5, 100)
    assert len(book["sector_centre_deg"]) == 8
    assert excel.model.workbook.name == "vento.xlsx"


def test_a_wind_workbook_goes_into_the_open_pontoon(excel, pontoon, tmp_path):
    source = tmp_path / "=vento.xlsx"
    source.write_bytes(
        calculate(new_workbook("wind"), {"design_law": "gumbel", "return_period_years": 100}).to_bytes()
    )
    assert "Open the pontoon workbook" in press(excel, [source])
    before = calculate(pontoon)
    excel.open(pontoon)
    press(excel, [source], NO)
    assert excel.value("wind_source") == before["wind_source"]
    assert "return period of 100 years" in press(excel, [source], YES)
    assert excel.range("wind_speeds_m_s").Value2[19][2] == printed("23.92")
    assert excel.value("wind_source").startswith("=vento.xlsx: table-gumbel")
    places = [place for name, place in before.defined_names.items() if name.endswith("!return_period_years")]
    assert {excel.value("!".join(place)) for place in places} == {100}


def test_station_files_go_into_the_open_pontoon(excel, pontoon, tmp_path):
    excel.open(pontoon)
    target = tmp_path / "vento.xlsx"
    press(excel, [write_clean(tmp_path / "a.csv", WIND)], "10", "50", "12", target, YES)
    assert excel.model.workbook.name == pontoon.name
    north = calculate(target)["sector_design_speeds_m_s"][0][0]
    assert excel.range("wind_speeds_m_s").Value2[0][1] * excel.value("gust_factor") == pytest.approx(north)
