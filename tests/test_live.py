"""moorbook.open"""

import io
import shutil
from pathlib import Path

import openpyxl
import pandas as pd
import pytest
from openpyxl.drawing.image import Image

import moorbook
from tests.support.designs import design

ROOT = Path(__file__).parents[1]
PONTOON = ROOT / "tests" / "published" / "format-1" / "en" / "pontoon.xlsx"


@pytest.fixture
def path(tmp_path):
    return design(tmp_path / "a.xlsx")


@pytest.fixture(scope="module")
def marsala():
    return moorbook.open(PONTOON)


def test_marsala_fails_at_250_years_and_nothing_is_written_until_save(tmp_path):
    path = Path(shutil.copy(PONTOON, tmp_path))
    book = moorbook.open(path)
    assert book.verdict == "pass"
    book["Type 2!return_period_years"] = 250
    assert book["Type 2!max_tangential_load_t"] == pytest.approx(8.41, abs=0.005)
    failing = book.checks[~book.checks.passed]
    assert book.verdict == "fail"
    assert failing[["demand", "capacity"]].iloc[0].tolist() == pytest.approx([184.65, 130], abs=0.005)
    assert "Fail: 16 of 18 checks pass\n  now fails: Type 2!" in repr(book)
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (PONTOON.read_bytes(), [path])
    book.save(tmp_path / "rev-b.xlsx")
    saved = moorbook.recalc(tmp_path / "rev-b.xlsx", save=False)
    assert (saved.verdict, saved.changed_cells) == ("fail", 0)


def test_a_range_is_a_data_frame_with_its_own_headings_and_no_spare_rows(marsala):
    wind, chains = marsala["wind_speeds_m_s"], marsala["chain_catalogue"]
    assert (list(wind.columns), len(wind), wind[10][0]) == ([10, 50, 100, 200, 250], 24, 15.04)
    assert list(chains.columns) == ["chain_diameters_mm", "chain_break_loads_kn", "chain_masses_kg_m"]
    assert chains.iloc[0].tolist() == [8.5, 35, 1.54]


def test_a_data_frame_is_set_by_its_headings(marsala):
    wind = marsala["wind_speeds_m_s"]
    marsala["wind_speeds_m_s"] = wind[[250, 200, 100, 50, 10]].rename(columns=str)
    pd.testing.assert_frame_equal(marsala["wind_speeds_m_s"], wind)
    with pytest.raises(moorbook.InputError, match=r"has the columns \[10, 50, 100, 200, 250\]"):
        marsala["wind_speeds_m_s"] = wind.rename(columns={10: 20})


def test_a_range_saved_as_csv_comes_back_without_its_heading_of_numbers(marsala, tmp_path):
    wind, path = marsala["wind_speeds_m_s"], tmp_path / "wind.csv"
    wind.to_csv(path, index=False)
    marsala["wind_speeds_m_s"] = path
    pd.testing.assert_frame_equal(marsala["wind_speeds_m_s"], wind)
    wind.set_axis(marsala["wind_directions_deg"].iloc[:, 0].tolist()).to_csv(path)
    marsala["wind_directions_deg,wind_speeds_m_s"] = path
    pd.testing.assert_frame_equal(marsala["wind_speeds_m_s"], wind)
    wind[[250, 200, 100, 50, 10]].to_csv(path, index=False)
    with pytest.raises(moorbook.InputError, match='"250" would go under the heading 10'):
        marsala["wind_speeds_m_s"] = path


def test_a_shorter_table_clears_the_rows_of_a_longer_one_set_before(path):
    book = moorbook.open(path)
    book["speeds_m_s"] = [10, 20, 30, 90]
    book["speeds_m_s"] = pd.Series([10.0, 40.0])
    assert (book["speeds_m_s"].iloc[:, 0].tolist(), book["demand_t"]) == ([10, 40], 8)


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"load_t": 9, "lod": 1}, 'the nearest is "load_t"'),
        ({"load_t": 9, "demand_t": 1}, "holds the formula"),
        ({"load_t": 9, "S!D2": "12 kN"}, "is not one"),
        ({"load_t": float("nan")}, "cannot hold"),
    ],
)
def test_a_refused_change_leaves_the_book_as_it_was(path, inputs, message):
    book = moorbook.open(path)
    with pytest.raises(moorbook.InputError, match=message):
        book.update(inputs)
    assert book["demand_t"] == 6
    book["capacity_t"] = 12
    assert (book["demand_t"], book.checks.utilisation[0]) == (6, 0.5)


def test_an_error_is_listed_with_its_cause(path):
    book = moorbook.open(path)
    book["capacity_t"] = -1
    assert (book.verdict, book["S!A4"]) == ("error", moorbook.CellError.NUM)
    assert "capacity is -1" in book.errors.message[0]
    assert ("load_t" in book, "nothing" in book, "load_t" in list(book)) == (True, False, True)


def test_an_openpyxl_workbook_comes_with_its_unsaved_edits_and_goes_back_with_results(path):
    source = openpyxl.load_workbook(path)
    source["S"].add_image(Image(ROOT / "docs" / "pontoon.png"), "H2")
    source.save(path)
    source = openpyxl.load_workbook(path)
    source["S"]["A1"], source["S"]["G9"] = 9, "=demand_t*2"
    book = moorbook.open(source)
    sheet = book.to_openpyxl()["S"]
    assert (book.verdict, sheet["G9"].value, sheet["A4"].value) == ("fail", 22, "Fail")
    assert source["S"]["G9"].value == "=demand_t*2"
    source.save(io.BytesIO())


@pytest.mark.parametrize("option", ["data_only", "read_only"])
def test_an_openpyxl_workbook_without_its_formulas_is_refused(path, option):
    source = openpyxl.load_workbook(io.BytesIO(path.read_bytes()), **{option: True})
    with pytest.raises(moorbook.InputError, match="no formulas"):
        moorbook.open(source)


def test_saving_loses_nothing(path):
    book = moorbook.open(path)
    with pytest.raises(moorbook.InputError, match="for good"):
        book.save(path, freeze=True)
    with pytest.raises(moorbook.InputError, match=r"must end in \.xlsx"):
        book.save(path.with_suffix(".xlsm"))
    moorbook.recalc(path, {"load_t": 7})
    with pytest.raises(moorbook.MoorbookError, match="has changed since it was opened"):
        book.save(path)


def test_a_change_that_is_undone_is_saved_too(path):
    book = moorbook.open(path)
    for load_t in (9, 4):
        book["load_t"] = load_t
        book.save(path)
        assert moorbook.open(path)["load_t"] == load_t


def test_a_star_import_leaves_pythons_open_alone():
    names = {}
    exec("from moorbook import *", names)
    assert "open" not in names
    assert "open" in dir(moorbook)


def test_messages_and_reviews_print_readably(path):
    review = moorbook.check(ROOT / "tests" / "reference" / "legacy" / "marsala_formulas.xlsx")
    assert repr(review).startswith("marsala_formulas.xlsx: 1 error")
    assert str(review.findings[0]).startswith("Error Tipologia 2!C10:C33 [unlike-twin]: Reads Vento!C3:C26")
    assert f"{review.findings[0].message}".startswith("Reads ")
    assert str(moorbook.recalc(path, {"load_t": 9}, save=False)).endswith("S!A4 Chain, utilisation 110.0%")
