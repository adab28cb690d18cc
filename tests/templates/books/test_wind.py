import functools

import pytest

from moorbook import CellError
from moorbook.headless import calculate
from moorbook.templates import new_workbook
from tests.support.reference import printed, table
from tests.support.workbooks import causes

pytestmark = pytest.mark.slow

PERIODS = (10, 50, 100, 200, 250)


@functools.cache
def workbook(example, language="en"):
    return new_workbook("wind", language, example)


def words(book):
    return " ".join(value for value in book.cells(book.sheets[1]).values() if isinstance(value, str))


@pytest.mark.parametrize("language", ["en", "it"])
def test_all_240_speeds_of_marsala(language):
    book, rows = calculate(workbook("marsala", language)), table("marsala/table01_extreme_wind")
    assert not book.errors
    for law in ("gumbel", "weibull"):
        assert book[f"{law}_speeds_m_s"] == [
            [printed(row[f"{law}_tr{t}_m_s"]) for t in PERIODS] for row in rows
        ]
    assert book["sector_design_speeds_m_s"] == [[printed(row["weibull_tr250_m_s"])] for row in rows]
    assert book["sector_centre_deg"] == [[float(row["direction_deg"])] for row in rows]


def test_the_law_and_the_return_period_choose_the_column():
    book = calculate(workbook("marsala"), {"design_law": "gumbel", "return_period_years": 10})
    assert book["max_sector_speed_m_s"] == printed("19.27")
    assert "long extrapolation" not in words(book)
    assert "long extrapolation" in words(calculate(workbook("marsala")))


def test_a_return_period_that_is_not_listed_gives_no_speed():
    book = calculate(workbook("marsala"), {"return_period_years": 75})
    assert not isinstance(book["design_speed_m_s"], float) and not isinstance(
        book["max_sector_speed_m_s"], float
    )
    assert "must be one of the five" in words(book)


def test_a_smaller_table_may_be_typed_over_the_example():
    counts = [[200, 90, 10] + [None] * 10, [50] + [None] * 12] + [[None] * 13] * 22
    inputs = {
        "frequency_from_deg": [[310], [90]] + [[None]] * 22,
        "frequency_to_deg": [[90], [310]] + [[None]] * 22,
        "class_speeds_m_s": [[5, 10, 15] + [None] * 10],
        "frequency_counts": counts,
    }
    book = calculate(workbook("marsala"), inputs)
    assert not book.errors
    assert book["sector_centre_deg"][:3] == [[20], [200], [""]]
    assert book["sector_design_speeds_m_s"][1:3] == [[book["design_speed_m_s"]], [""]]
    counts[0][1] = "novanta"
    assert calculate(workbook("marsala"), inputs).errors


def test_la_spezia_percentages():
    book, rows = calculate(workbook("la-spezia")), table("la_spezia/wind_frequency_percent")
    for position, row in enumerate(rows[:-1]):
        *by_direction, total, cumulative = list(row.values())[3:]
        assert [sector[position] for sector in book["frequency_percent"]] == [
            printed(f or "0.00") for f in by_direction
        ]
        assert [line[position] for line in book["class_percent"]] == [printed(total), printed(cumulative)]
    assert book["sector_percent"] == [[printed(figure)] for figure in list(rows[-1].values())[3:15]]


def test_la_spezia_extremes_but_for_erratum_ls30():
    book, rows = calculate(workbook("la-spezia", "it")), table("la_spezia/wind_extremes")
    columns = {"mean_levels": "mean_u10", "gust_levels": "gust_1min"}
    columns |= {"mean_upper": "upper95_mean_u10", "gust_upper": "upper95_gust_1min"}
    for name, column in columns.items():
        speeds = [speed for (speed,) in book[f"all_{name}_m_s"] + book[f"sector1_{name}_m_s"]]
        expected = [float(row[f"{column}_m_s"]) for row in rows]
        del speeds[6], expected[6]
        assert speeds == pytest.approx(expected, abs=0.2)


def test_the_ntc_speed_is_beside_the_fit_unless_the_zone_is_blank():
    book = calculate(workbook("la-spezia"))
    assert book["ntc_speed_m_s"] == 28
    # The hourly mean, 19.6 m/s, is about 5% under the ten-minute one.
    assert book["standard_speed_m_s"] == pytest.approx(19.6 * 1.05, abs=0.1)
    assert "below the NTC speed" in words(book)
    blank = calculate(workbook("la-spezia"), {"ntc_zone": None})
    assert blank["ntc_speed_m_s"] == "" and not blank.errors


@pytest.mark.parametrize("cell", ["Extremes!I8", "Extremes!B50", "Frequency!B12", "Frequency!C12"])
@pytest.mark.parametrize("bad", [None, -1, "abc"])
def test_a_bad_confidence_level_or_sector_end_is_an_error_that_names_its_cell(cell, bad):
    book = calculate(workbook("la-spezia"), {cell: bad})
    assert cell in causes(book) and book["design_verdict"] == ("Incomplete" if bad is None else "Error")


@pytest.mark.parametrize("bad", [-1, "n.d."])
def test_a_bad_count_is_an_error_and_gives_no_percentage(bad):
    book = calculate(workbook("la-spezia"), {"Frequency!D12": bad})
    assert "Frequency!D12" in causes(book)
    assert all(isinstance(cell, CellError) for row in book.values("frequency_percent") for cell in row)
