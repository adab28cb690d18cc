"""Each button, from the ribbon's VBA through xlwings's objects to the cells and files that it leaves."""

import dataclasses
import re
import shutil
from pathlib import Path

import docx
import openpyxl
import pytest

from moorbook.errors import MoorbookError
from moorbook.excel.computer import Computer
from moorbook.excel.macros import documents
from moorbook.excel.macros.session import local_path
from moorbook.functions.cells import CellError
from moorbook.headless import calculate
from tests.support.simulated_excel import NO, YES, SimulatedExcel

pytestmark = pytest.mark.slow

MANUAL = -4135
LEGACY = Path(__file__).parents[1] / "reference/legacy"
HEIGHT, AREA, LOAD = "Type 2!block_height_m", "Type 2!side_area_m2", "Type 2!max_normal_load_t"


@pytest.fixture
def design(excel, pontoon):
    """An open pontoon workbook with a change that is not saved, and that no macro may lose or save."""
    content = pontoon.read_bytes()
    book = excel.model.open_workbook(pontoon)
    excel.range("Type 1!heading_deg").Value = 130.0
    yield book
    assert book in excel.model.workbooks() and not book.saved
    excel.model.activate_workbook(book)
    assert excel.value("Type 1!heading_deg") == 130
    assert pontoon.read_bytes() == content


@pytest.fixture
def mac(monkeypatch, tmp_path):
    computer = dataclasses.replace(Computer.this(), platform="darwin", home=tmp_path)
    computer.mac_office_folder.mkdir(parents=True)
    monkeypatch.setattr(Computer, "this", lambda: computer)


def test_new_from_template_then_the_tables_follow_an_input(addin, tmp_path):
    path = tmp_path / "Città di mare"
    with SimulatedExcel(addin, language_id=1040, binds_on_opening=False, dynamic_arrays=False) as excel:
        excel.press("new:pontoon marsala", path)
        assert excel.model.workbook.name == "Città di mare.xlsx"
        before = excel.value("Tipologia 2!max_normal_load_t")
        excel.range("Tipologia 2!heading_deg").Value = 40.0
        headless = calculate(path.with_suffix(".xlsx"), {"Tipologia 2!heading_deg": 40.0})
        for name in ("max_normal_load_t", "required_break_load_kn", "sliding_factor"):
            assert excel.value(f"Tipologia 2!{name}") == pytest.approx(headless[f"Tipologia 2!{name}"])
        assert excel.value("Tipologia 2!max_normal_load_t") != pytest.approx(before, rel=0.05)


def test_new_from_template_replaces_nothing_unasked(excel, design, pontoon, tmp_path):
    other = tmp_path / "old.xlsx"
    other.write_bytes(b"old")
    assert excel.press("new:pontoon marsala", False) == str(tmp_path / "pontoon marsala.xlsx")
    assert "already exists" in excel.press("new:pontoon marsala", other, NO)
    assert "is open" in excel.press("new:pontoon marsala", pontoon)
    assert other.read_bytes() == b"old" and excel.model.workbooks() == [design]


def test_recalculate_refreshes_the_cells_and_names_what_fails(excel):
    excel.model.add_workbook()
    excel.range("A1:C1").Formula = [[3.0, "=MOOR_CATENARY_TENSION(A1,4)", '=MOOR_CHECK(B1,6,"Chain")']]
    assert excel.press("recalculate") == "Pass: 1 of 1 checks pass"
    excel.application.Calculation = MANUAL
    excel.range("A1").Value = 7.5
    assert excel.value("C1") == "Pass"
    assert excel.press("recalculate").endswith("fails: Sheet1!C1 Chain, utilisation 141.7%")
    assert (excel.value("B1"), excel.value("C1")) == (8.5, "Fail")
    excel.range("A1").Value = "large"
    assert 'is the text "large"' in excel.press("recalculate")
    assert excel.value("C1") is CellError.VALUE


def test_on_a_mac_recalculate_opens_a_calculated_copy(excel, design, pontoon, mac):
    assert "not live" in excel.press("repair")
    excel.range(AREA).Value = 60.0
    assert "outside Excel" in excel.press("recalculate")
    assert excel.model.workbook.name == "Marina di Forlì (results).xlsx" in excel.read_only
    assert excel.value(LOAD) == pytest.approx(calculate(pontoon, {AREA: 60.0})[LOAD])


def test_size_shows_the_changes_and_writes_them_only_if_told(excel, design):
    excel.range(HEIGHT).Value = 0.2
    excel.range("Type 2!chain_diameter_mm").Value = 30.0
    question = excel.press("size", NO)
    assert "(Pontoon): from 0.2 to 0.55 m" in question and "from 30 to 16 mm" in question
    assert excel.value(HEIGHT) == 0.2
    excel.press("size", YES)
    assert (excel.value(HEIGHT), excel.value("Type 2!chain_diameter_mm")) == (0.55, 16)
    assert excel.value("Type 2!sliding_factor") > 1
    assert excel.press("size").startswith("No input needs to change.")


def test_size_changes_nothing_if_a_cell_is_locked(excel, design):
    excel.range("Type 1!block_height_m").Value = 0.1
    excel.range(HEIGHT).Locked = True
    excel.range(HEIGHT).Worksheet.Protect()
    assert "No size was changed" in excel.press("size", YES)
    assert (excel.value("Type 1!block_height_m"), excel.value(HEIGHT)) == (0.1, 0.6)


def explained(excel, cell):
    excel.select(cell)
    return excel.press("explain")


def test_explain_gives_formula_numbers_and_source_or_the_cause(excel):
    excel.model.add_workbook()
    excel.range("A1:B2").Value = [[3.5, 4.75], [2.0, 4.0]]
    excel.range("C1:C2").FormulaArray = "=MOOR_FENDER_PANEL_AREA(A1:A2,B1:B2)"
    excel.range("D1").Formula = "=2*$C$2"
    message = explained(excel, "C2")
    for part in ("=MOOR_FENDER_PANEL_AREA(A1:A2,B1:B2)", "Row 2 of 2", "b_p = 2.00 m  [A1:A2]", "[omitted]"):
        assert part in message
    assert "A = b_p·(h_p − c)\n        = 2.00·(4.000 − 0.00) = 8.00 m²\n\nSource: Elementary" in message
    assert explained(excel, "D1") == "Sheet1!D1: 16\n=2*$C$2\n\nIt reads\n    C2 = 8"
    assert explained(excel, "A1") == "Sheet1!A1: 3.5\nIt holds no formula."
    excel.range("A2").Value = -2.0
    message = explained(excel, "D1")
    assert "#NUM! comes from Sheet1!C2" in message and "width_m is -2" in message and "Sheet1!A2" in message
    assert excel.value("D1") is CellError.NUM


def test_explain_in_italian_a_row_of_results_turned_into_a_column(addin):
    with SimulatedExcel(addin, language_id=1040) as excel:
        excel.model.add_workbook()
        excel.range("A1:A5").FormulaArray = "=TRANSPOSE(MOOR_PARABOLA(15,4.5,1.6,0.1))"
        excel.select("A5")
        excel.press("explain", YES)
    text = "\n".join(excel.messages)
    assert text.startswith("Sheet1!A5: 1,125\n") and "Mostrare il resto?" in text
    assert re.search(r"= 0,10*·12,0*\^2/\(8·1,60*\) = 1,125 m", text)


def test_share_a_copy_has_the_unsaved_inputs_and_no_function(excel, design, pontoon, tmp_path):
    assert "fixed values" in excel.press("share", tmp_path / "copy.xlsx")
    cells = [
        c.value for sheet in openpyxl.load_workbook(tmp_path / "copy.xlsx") for row in sheet for c in row
    ]
    assert not any("MOOR_" in text for text in (str(getattr(c, "text", c)) for c in cells) if text[:1] == "=")
    shared = calculate(tmp_path / "copy.xlsx")
    assert shared["Type 1!heading_deg"] == 130
    assert shared["Type 1!max_normal_load_t"] == pytest.approx(excel.value("Type 1!max_normal_load_t"))


def test_check_workbook_opens_a_copy_with_the_findings(excel, tmp_path):
    path = Path(shutil.copy(LEGACY / "marsala_formulas.xlsx", tmp_path))
    original = excel.open(path)
    assert excel.press("check").startswith("1 error")
    assert excel.model.workbook.name == "marsala_formulas (checked).xlsx" in excel.read_only
    assert "C10:C33" in str(excel.range("A1:H30").Value2)
    assert original.saved and path.read_bytes() == (LEGACY / path.name).read_bytes()


def test_report_describes_the_workbook_as_it_is_on_the_screen(excel, design, tmp_path):
    excel.range(HEIGHT).Value = 0.234
    path = tmp_path / "Relazione.docx"
    assert "Fail: 17 of 18 checks pass" in excel.press("report", path)
    assert excel.shown_files == [path]
    words = "".join(docx.Document(path).element.itertext())
    assert "Marina di Forlì.xlsx" in words and "0.23" in words


def test_help_lists_the_buttons_and_the_functions(excel):
    for name in ("moorbook help.xlsx", "moorbook help 2.xlsx"):
        excel.press("help")
        assert excel.model.workbook.name == name
    assert excel.value("Guide!A2") == "New from template"
    assert ("MOOR_CATENARY",) in excel.range("Functions!A1:A3000").Value2


@pytest.mark.parametrize("tag", ["recalculate", "size", "explain", "check", "report", "share", "repair"])
def test_a_button_with_no_workbook_says_so(excel, tag):
    assert excel.press(tag).startswith("Open a workbook first.")


def test_any_failure_is_a_plain_message(excel, design, monkeypatch, tmp_path):
    assert "another version" in excel.press("retired")
    (tmp_path / "file").touch()
    assert "cannot be written" in excel.press("share", tmp_path / "file" / "copy.xlsx")
    monkeypatch.setattr(documents, "show_help", lambda *_: 1 / 0)
    message = excel.press("help")
    assert message.endswith("with its unsaved work.\n\nZeroDivisionError: division by zero")
    assert excel.application.DisplayAlerts and excel.application.StatusBar is False


@pytest.mark.parametrize(
    ("variable", "address"),
    [
        ("OneDriveConsumer", "https://d.docs.live.net/0123abcd/Porti è moli/a.xlsx"),
        (
            "OneDriveCommercial",
            "https://x-my.sharepoint.com/personal/a_b/Documents/Porti%20%C3%A8%20moli/a.xlsx",
        ),
    ],
)
def test_a_onedrive_address_is_its_local_folder(variable, address, monkeypatch, tmp_path):
    monkeypatch.delenv(variable, raising=False)
    with pytest.raises(MoorbookError, match="is on the web"):
        local_path(address)
    monkeypatch.setenv(variable, str(tmp_path))
    (tmp_path / "Porti è moli").mkdir()
    assert local_path(address) == tmp_path / "Porti è moli" / "a.xlsx"
