"""Which formulas are taken for the user's."""

import pytest

from moorbook.functions.quantity import Quantity, words
from moorbook.headless import calculate
from moorbook.libreoffice import convert
from moorbook.templates import all_templates
from moorbook.templates.template import Template
from moorbook.text import Text
from tests.support.edits import Edited, users_cells
from tests.support.workbooks import EVERY_WORKBOOK, workbook


def lay_out(book):
    def called(name):
        return name, Quantity(name, name)

    basis = book.sheet("basis", "Basis", "Basis")
    basis.rows.input(*called("factor"), 2.0)
    basis.rows.input(*called("margin"), 3.0)
    sheet = book.sheet("lines", "Lines", "Lines")
    rows = sheet.cases("case", words("Case", "Caso"), ["A", "B"])
    rows.input(*called("load"), [1.0, 2.0])
    rows.input(*called("area"), [3.0, 4.0])
    rows.result(*called("design"), "IF(load<=1E-9,0,factor*load)")
    for name in ("first", "second", "third"):
        rows.result(*called(name), ["factor", "margin"])
    table = book.sheet("parts", "Parts", "Parts").table(4)
    table.input(*called("counts"), [1.0, 2.0, 3.0, 4.0])
    table.input(*called("masses"), [5.0, 6.0, 7.0, 8.0])
    table.result(*called("totals"), "counts*masses")
    table.footer("Total", {"masses": "mass", "totals": "total"}, "SUM({}[])")


@pytest.fixture
def edited():
    return Edited(Template("trial", Text("Trial", "Prova"), lay_out).workbook("en", stored=False))


def marked(content):
    return users_cells(calculate(content))


def rewrite(cell, old, new):
    assert old in cell.value
    cell.value = cell.value.replace(old, new)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        pytest.param("design", "*I6", "*I7", id="another row"),
        pytest.param("design", "*I6", "*J6", id="another case"),
        pytest.param("design", "*I6", "*$J$6", id="another case, locked"),
        pytest.param("design", "$I$5", "$I$6", id="another row of another sheet"),
        pytest.param("design", "$I$5", "$J$5", id="the blank beside a value"),
        pytest.param("design", "Basis!", "Parts!", id="another sheet"),
        pytest.param("design", "<=", "<", id="another test"),
        pytest.param("case2_second", "$I$6", "$I$5", id="filled from its neighbour"),
        pytest.param("totals", "C8", "B8", id="another column"),
        pytest.param("totals", "C8", "C9", id="another record"),
        pytest.param("total", "$D$11", "$D$10", id="a sum that stops short"),
        pytest.param("total", "$D$", "$C$", id="the next column's sum"),
    ],
)
def test_a_formula_that_reads_other_cells_is_the_users(edited, name, old, new):
    cell = edited[name]
    rewrite(cell, old, new)
    assert marked(edited.content()) == [f"{cell.parent.title}!{cell.coordinate}"]


def test_an_erased_formula_is_the_users(edited):
    edited["design"].value = None
    assert marked(edited.content()) == ["Lines!I8"]


def test_copying_inserting_renaming_and_respelling_mark_nothing(edited):
    edited.copy_column(edited["case2_load"], 11)
    edited.copy_column(edited["load"], 12)
    edited.insert_copy_of_row(edited["counts"].offset(row=1))
    rewrite(edited["design"], "1E-9,", "0.000000001, ")
    edited.book.copy_worksheet(edited["load"].parent)
    for sheet in edited.book:
        for cell in (cell for row in sheet.iter_rows() for cell in row if cell.data_type == "f"):
            cell.value = cell.value.replace("Basis!", "'L''ipotesi 1'!")
    edited.book["Basis"].title = "L'ipotesi 1"
    assert marked(edited.content()) == []


def test_the_fingerprints_of_format_1_do_not_change(edited):
    """If they did, every formula of a saved workbook would be marked."""
    assert '"shapes":["33c8fe4c"]' in edited["design"].parent["A8"].value


@pytest.mark.slow
@pytest.mark.parametrize(("name", "language", "example"), EVERY_WORKBOOK)
def test_no_template_is_marked(name, language, example):
    assert marked(workbook(name, language, example)) == []


def test_nor_the_formulas_that_wait_for_an_added_sheet():
    design = Edited(workbook("catenary"))
    design.book.create_sheet("Notes")
    design["added_sheet_names"].value = "Notes"
    assert marked(design.content()) == []


@pytest.mark.slow
@pytest.mark.libreoffice
@pytest.mark.parametrize("name", all_templates())
def test_nor_after_another_program_has_saved_it(name, tmp_path):
    (tmp_path / "design.xlsx").write_bytes(workbook(name, "it"))
    assert marked(convert(tmp_path / "design.xlsx", "xlsx", tmp_path / "saved").read_bytes()) == []
