import json

import pytest

from moorbook.cli import main
from moorbook.headless import calculate
from moorbook.templates import new_workbook
from tests.support.reference import printed, table
from tests.support.stations import annual_maxima, hourly_wind, write_clean, write_rows

WIND = hourly_wind(hours=3)


@pytest.fixture
def wind(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_clean(tmp_path / "a.csv", WIND)
    return lambda command: (main(["wind", "--lang", "en", *command.split()]), *capsys.readouterr())


@pytest.fixture(scope="module")
def pontoon_content():
    return new_workbook("pontoon")


@pytest.fixture
def pontoon(pontoon_content, tmp_path):
    (tmp_path / "p.xlsx").write_bytes(pontoon_content)
    return tmp_path / "p.xlsx"


def periods(book):
    return {value for name, value in book.names.items() if name.endswith("!return_period_years")}


@pytest.mark.slow
def test_json_is_one_line_with_the_promised_keys(wind, tmp_path):
    status, out, err = wind("a.csv --json -o w.xlsx")
    (line,) = out.splitlines()
    results = json.loads(line)
    assert status == 0 and list(results) == ["annual_maxima_m_s", "return_speeds_m_s"]
    assert results["annual_maxima_m_s"] == {str(year): speed for year, speed in annual_maxima(WIND).items()}
    assert list(results["return_speeds_m_s"]) == ["10", "50", "100", "250"]
    assert 'Speed: the column "wind speed (m/s)", in m/s.' in err
    book = calculate(tmp_path / "w.xlsx")
    assert book["return_speed_m_s"] == pytest.approx(results["return_speeds_m_s"]["50"])
    assert not book.changes


def test_a_folder_or_a_pattern_of_yearly_files(wind, tmp_path):
    for year, rows in WIND.groupby(WIND.time.dt.year):
        write_rows(tmp_path / "molo" / f"{year}.csv", rows, "giorno;mese;ora;Vento m/s", "{t:%d;%m;%H};¸{v}")
    clean = wind("a.csv --json")[1]
    assert wind("molo/*.csv --json")[1] == clean
    assert wind("molo --json -o molo/w.xlsx")[1] == wind("molo --json -o molo/w.xlsx")[1] == clean


def test_a_unit_is_never_guessed(wind, tmp_path):
    write_rows(tmp_path / "b.csv", WIND, "Data;Vento", "{t};{kmh}")
    status, out, err = wind("b.csv --json -o w.xlsx")
    assert (status, out) == (2, "") and "--unit, one of: m/s, km/h, knots" in err
    assert not (tmp_path / "w.xlsx").exists()
    maxima = json.loads(wind("b.csv --json --unit kmh")[1])["annual_maxima_m_s"]
    assert list(maxima.values()) == pytest.approx(list(annual_maxima(WIND).values()))


def test_the_summary_in_italian(wind):
    status, out, _ = wind("a.csv --lang it --ntc-zone 3")
    assert status == 0 and "Velocità: colonna" in out and "NTC 27,0 m/s" in out


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("none.csv", "cannot be read"),
        ("*.dat", "no station file"),
        ("a.csv -o a.csv", "must end in .xlsx"),
        ("p.xlsx -o p.xlsx", "will not be overwritten"),
        ("a.csv --threshold 12", "a threshold is for"),
        ("a.csv --exclude-years 2001,2002,2003,2004", "No reading is left"),
        ("a.csv --classes 5,3", "must rise"),
    ],
)
def test_refusals(wind, command, message):
    status, _, err = wind(command)
    assert status == 2 and message in err


@pytest.mark.slow
def test_marsalas_wind_goes_into_a_pontoon_with_its_return_period(wind, pontoon, tmp_path):
    (tmp_path / "w.xlsx").write_bytes(new_workbook("wind"))
    _, out, _ = wind("w.xlsx --pontoon p.xlsx")
    book, rows = calculate(pontoon), table("marsala/table01_extreme_wind")
    assert periods(book) == {250} and "return period of 250 years" in out and not book.errors
    assert book["wind_speeds_m_s"][:24] == [
        [printed(row[f"weibull_tr{period:.0f}_m_s"]) for period in book["wind_return_periods_years"][0]]
        for row in rows
    ]
    assert book["wind_directions_deg"][:25] == [[float(row["direction_deg"])] for row in rows] + [[None]]
    assert "w.xlsx: table-weibull" in book["wind_source"]
    _, out, _ = wind("w.xlsx --pontoon p.xlsx --return-period 100")
    assert periods(calculate(pontoon)) == {100} and "was 250" in out
    assert wind("w.xlsx --pontoon p.xlsx --return-period 75")[0] == 2
    assert "not a pontoon workbook" in wind("a.csv --pontoon w.xlsx")[2]
    assert "Give it alone" in wind("w.xlsx a.csv --pontoon p.xlsx")[2]


@pytest.mark.slow
def test_station_files_go_into_a_pontoon_in_one_step(wind, pontoon, tmp_path):
    wind("a.csv --sectors 312-90,90-200 -o w.xlsx --pontoon p.xlsx")
    source, book = calculate(tmp_path / "w.xlsx"), calculate(pontoon)
    # With no --return-period, the pontoon's longest is kept.
    assert periods(book) == {source["return_period_years"]} == {250}
    (north,), (south,) = source["sector_design_speeds_m_s"]
    everywhere = source["design_speed_m_s"]
    speeds = {
        d: row[4] * book["gust_factor"]
        for (d,), row in zip(book["wind_directions_deg"], book["wind_speeds_m_s"], strict=True)
    }
    expected = {0: north, 90: max(north, south), 150: south, 250: everywhere, 310: max(north, everywhere)}
    assert {direction: speeds[direction] for direction in expected} == pytest.approx(expected)
