import pytest

from moorbook.errors import MoorbookError
from moorbook.functions.quantity import Quantity, words
from moorbook.headless import calculate
from moorbook.templates.outline import Heading, Listing, Note, Quantities, read_outline
from moorbook.templates.template import Example, Template
from moorbook.text import Text
from tests.headless.books import book
from tests.support.edits import Edited

LOAD = Quantity("Load", "Carico", "F_d", "kN")


def lay_out(workbook):
    sheet = workbook.sheet("lines", "Lines", "Mooring lines")
    sheet.section("Loads")
    sheet.hint("Type here.")
    rows = sheet.cases("case", words("Case", "Caso"), ["A", "B"])
    rows.input("load_kn", LOAD, [1.0, 2.0], "From the wind study.")
    rows.result("double_kn", LOAD.called("Double", "Doppio"), "2*load_kn")
    sheet.caution("load_kn[0]>5", "Too much.")
    sheet.section("Array")
    sheet.rows.array("MOOR_CATENARY(20,5,22,0.1)", {f"part{n}_kn": LOAD for n in range(3)})
    table = sheet.table(4)
    table.input("line_names", words("Line", "Linea"), ["x", "y"])
    table.input("loads_kn", LOAD, [3.0, 4.0])
    table.footer("Total", {"loads_kn": "total_kn"}, "SUM({}[])")


@pytest.fixture(scope="module")
def content():
    return Template("trial", Text("Trial", "Prova"), lay_out).workbook(
        "en", Example("North basin"), stored=False
    )


def blocks(content, inputs=None):
    return read_outline(calculate(content, inputs, replace_formulas=True)).sheets[1].blocks


def own_cells(blocks):
    tables = [block for block in blocks if isinstance(block, Quantities | Listing)]
    return [e.cell for table in tables for item in table.items for e in item.entries if e.is_users]


def test_a_template_reads_back_as_it_was_laid_out(content):
    outline = read_outline(calculate(content))
    assert (outline.template, outline.language, outline.project["project_name"]) == (
        "trial",
        "en",
        "North basin",
    )
    found = outline.sheets[1].blocks
    assert [type(block) for block in found] == [Heading, Quantities, Heading, Quantities, Listing]
    load, double = found[1].items
    assert list(found[1].cases.values()) == ["A", "B"]
    assert (load.role, load.symbol, load.unit, load.remark) == ("input", "F_d", "kN", "From the wind study.")
    assert [entry.value for entry in double.entries] == [2, 4]
    assert [entry.value for entry in found[4].items[1].entries] == [3, 4]
    assert own_cells(found) == []


def test_a_warning_shows_only_while_it_holds(content):
    notes = [block for block in blocks(content, {"load_kn": 6}) if isinstance(block, Note)]
    assert [(note.text, note.is_warning) for note in notes] == [("Too much.", True)]


def test_a_replaced_formula_is_the_users_and_a_copied_one_is_not(content):
    edited = Edited(content)
    edited.copy_column(edited["case2_load_kn"], edited["case2_load_kn"].column + 1)
    edited["double_kn"].value = "=3*" + edited["load_kn"].coordinate
    edited["case2_double_kn"].value = 7
    found = blocks(edited.content())
    assert [entry.value for entry in found[1].items[1].entries] == [3, 7, 4]
    assert own_cells(found) == [edited["double_kn"].coordinate, edited["case2_double_kn"].coordinate]


def test_a_sheet_whose_units_have_moved_is_refused(content):
    edited = Edited(content)
    edited.book["Lines"].insert_cols(7)
    with pytest.raises(MoorbookError, match="Lines: columns were inserted"):
        read_outline(calculate(edited.content()))


def test_other_workbooks_and_newer_formats_are_refused(content):
    with pytest.raises(MoorbookError, match="not made from a moorbook template"):
        read_outline(calculate(book({"A1": "title"})))
    edited = Edited(content)
    tag = edited.book.worksheets[0]["A1"]
    tag.value = tag.value.replace('"format":1', '"format":99')
    with pytest.raises(MoorbookError, match="update moorbook"):
        read_outline(calculate(edited.content()))
