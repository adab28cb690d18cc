"""Workbooks that travel: function names that do not bind, and links to a colleague's add-in."""

import pytest
import xlsxwriter

from moorbook.functions.cells import CellError
from tests.support.simulated_excel import SimulatedExcel

pytestmark = pytest.mark.slow

THEIRS = r"C:\Users\D'AMIC~1\AppData\Roaming\Microsoft\AddIns\moorbook.xlam"
PREFIX = "'" + THEIRS.replace("'", "''") + "'!"
PADDING = "+0" * 130
PLAIN = {
    "A1": "=MOOR_CATENARY_TENSION(3,4)*2",
    "A2": '=MOOR_CHECK(A1,20)&" MOOR_CHECK(1,2)"',
    "A3:A4": "=MOOR_CATENARY_TENSION({3;5},{4;12})",
    "A5:A6": "=MOOR_CATENARY_TENSION({6;8},{8;15})" + PADDING,
}
VALUES = {"A1": 10, "A2": "Pass MOOR_CHECK(1,2)", "A3": 5, "A4": 13, "A5": 10, "A6": 17}


def write(path, prefix="", formulas=PLAIN, protect=False):
    with xlsxwriter.Workbook(path) as workbook:
        sheet = workbook.add_worksheet("Pontile è")
        for cells, formula in formulas.items():
            formula = formula.replace("=MOOR_", f"={prefix}MOOR_")
            if ":" in cells:
                sheet.write_array_formula(cells, f"{{{formula}}}")
            else:
                sheet.write_formula(cells, formula)
        sheet.write_string("C1", "=MOOR_CHECK(1,2)")
        sheet.write_formula("C2", "=A1+1")
        if protect:
            sheet.protect()
    return path


def assert_mended(excel):
    assert {cell: excel.value(cell) for cell in VALUES} == pytest.approx(VALUES)
    assert {cells: excel.range(cells[:2]).Formula for cells in PLAIN} == PLAIN
    assert excel.range("A4").CurrentArray.GetAddress() == "$A$3:$A$4"
    assert excel.range("A6").CurrentArray.GetAddress() == "$A$5:$A$6"
    assert excel.value("C1") == "=MOOR_CHECK(1,2)" and excel.value("C2") == 11


@pytest.mark.parametrize("dynamic_arrays", [True, False], ids=["Excel 365", "Excel 2016"])
@pytest.mark.parametrize("prefix", ["", PREFIX], ids=["plain", "a colleague's"])
def test_opening_mends_the_formulas_in_silence(addin, tmp_path, prefix, dynamic_arrays):
    path = write(tmp_path / "design.xlsx", prefix)
    content = path.read_bytes()
    with SimulatedExcel(addin, binds_on_opening=False, dynamic_arrays=dynamic_arrays) as excel:
        excel.links[path.name] = [THEIRS, r"C:\loads.xlsx"] if prefix else []
        book = excel.open(path)
        assert_mended(excel)
        assert excel.messages == [] and book.saved
        assert excel.links[path.name] == ([str(addin), r"C:\loads.xlsx"] if prefix else [])
        assert {(row, column) for _, row, column in excel.entered} == {(1, 1), (2, 1), (3, 1), (5, 1)}
        assert (excel.application.Calculation, excel.application.EnableEvents) == (-4105, True)
    assert path.read_bytes() == content


def test_repair_links_mends_a_workbook_that_opening_missed(excel, tmp_path):
    excel.model.open_workbook(write(tmp_path / "design.xlsx", PREFIX)).calculator.rebuild()
    assert excel.value("A1") is CellError.NAME
    assert excel.press("repair").endswith("add-in: 4.")
    assert_mended(excel)


def test_a_workbook_saved_on_this_computer_is_left_alone(excel, addin, tmp_path):
    excel.links["design.xlsx"] = [str(addin)]
    excel.open(write(tmp_path / "design.xlsx"))
    assert excel.entered == set()


def test_python_is_not_started_for_other_workbooks(excel, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "budget.xlsx") as workbook:
        workbook.add_worksheet().write_formula("A1", "=SUM(1,2)")
    excel.open(tmp_path / "budget.xlsx")
    assert excel.starts == []
    assert excel.press("repair") == "This workbook has no MOOR_ formula."


def test_what_cannot_be_mended_is_named(excel, tmp_path):
    excel.open(write(tmp_path / "locked.xlsx", PREFIX, {"A1": PLAIN["A1"]}, protect=True))
    (message,) = excel.messages
    assert "Pontile è!A1" in message and "Unprotect" in message
    excel.open(write(tmp_path / "typo.xlsx", "", {"B2": "=MOOR_CHEK(1,2)"}))
    assert "Pontile è!B2" in excel.messages[-1]
