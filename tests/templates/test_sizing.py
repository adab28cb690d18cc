import io

import openpyxl
import pytest
from openpyxl.formula.translate import Translator

from moorbook.errors import MoorbookError
from moorbook.functions.quantity import Quantity, words
from moorbook.headless import calculate
from moorbook.templates import Template, new_workbook
from moorbook.templates.book import Formula, part
from moorbook.templates.sizing import find_sizes
from moorbook.text import Text
from tests.headless.books import book as plain_book

SIZE = Quantity("Size", "Misura", "d", "mm")
LABEL = Text("Strength", "Resistenza")


@part()
def one_type(book, number, fill):
    sheet = book.sheet(f"type{number}", f"Type {number}", "Title", own_names=True)
    fill(sheet)
    sheet.rows.check("always", LABEL, "1", "2")


def workbook(*fills):
    def lay_out(book):
        for number, fill in enumerate(fills, 1):
            one_type.under(f"type{number}", prefix="")(book, number, fill)

    return Template("trial", LABEL, lay_out).workbook("en")


def pairs(**sizes):
    def fill(sheet):
        for name, (value, suggestion) in sizes.items():
            sheet.rows.input(name, SIZE, value)
            sheet.rows.result(f"suggested_{name}", SIZE, suggestion)

    return fill


def changes(content):
    return [(size.sheet, size.value, value) for size, value in find_sizes(content).changes]


def test_sizes_that_depend_on_each_other_settle_on_every_sheet():
    first = pairs(block=(1.0, "chain*10"), chain=(1.0, "rope+1"), rope=(9.0, "2"))
    found = changes(workbook(first, pairs(block=(0.3, "0.1*3"), chain=(1.0, "7*0.05"))))
    assert found == [("Type 1", 1, 30), ("Type 1", 1, 3), ("Type 1", 9, 2), ("Type 2", 1, 0.35)]


def test_each_case_and_each_row_of_a_table_has_its_own_size():
    def fill(sheet):
        cases = sheet.cases("berth", words("Berth", "Posto"), ["A", "B", "C"])
        cases.input("load", SIZE, [1.0, 2.0, 0.0])
        cases.input("chain", SIZE, 4.0)
        cases.result("suggested_chain", SIZE, 'IF(load>0,load*4,"")')
        cases.result("suggested_nothing", SIZE, "1")
        table = sheet.table(4, when='pull<>""')
        table.input("pull", SIZE, [1.0, 2.0])
        table.input("rope", SIZE, [None, 9.0])
        table.result("suggested_rope", SIZE, "pull*3")

    found = [(size.label, size.value, value) for size, value in find_sizes(workbook(fill)).changes]
    assert found == [("Size (B)", 4, 8), ("Size", None, 3), ("Size", 9, 6)]


def test_a_copied_sheet_and_a_copied_column_count():
    def fill(sheet):
        cases = sheet.cases("berth", words("Berth", "Posto"), ["A"])
        cases.input("load", SIZE, 1.0)
        cases.input("chain", SIZE, 4.0)
        cases.result("suggested_chain", SIZE, "load*4")

    copied = openpyxl.load_workbook(io.BytesIO(workbook(fill)))
    sheet = copied.copy_worksheet(copied["Type 1"])
    title, load, chain, suggestion = [cell for cell in sheet["I"] if cell.value is not None][:4]
    assert (title.value, load.value) == ("A", 1)
    moved = Translator(suggestion.value, suggestion.coordinate).translate_formula(col_delta=1)
    for cell, value in (title, "B"), (load, 3), (chain, 4), (suggestion, moved):
        cell.offset(column=1).value = value
    copied.save(content := io.BytesIO())
    assert changes(content.getvalue()) == [("Type 1 Copy", 4, 12)]


def test_of_two_sizes_that_suggest_each_other_the_larger_is_taken():
    assert changes(workbook(pairs(chain=(5.0, "IF(chain=10,12,10)")))) == [("Type 1", 5, 12)]


def test_sizes_that_never_settle_are_refused():
    with pytest.raises(MoorbookError, match=r"keep changing each other \(Type 1!I"):
        find_sizes(workbook(pairs(chain=(5.0, "chain+1"))))


def test_what_cannot_follow_its_suggestion_is_left_with_the_reason():
    fill = pairs(chain=(5.0, "1*MOOR_CATENARY_TENSION(-1,1)"), block=(Formula("2*2"), "3"), rope=(1.0, "2"))
    content = workbook(fill)
    sizing = find_sizes(content)
    assert [value for _, value in sizing.changes] == [2]
    chain, block = sizing.left
    assert "horizontal_kn is -1" in chain.obstacle.en and "holds a formula" in block.obstacle.en
    typed = calculate(content, {"Type 1!suggested_rope": 7.0}, replace_formulas=True).to_bytes()
    assert "is a typed value" in find_sizes(typed).left[-1].obstacle.en


def test_other_workbooks_and_frozen_copies_are_refused():
    with pytest.raises(MoorbookError, match="not made from a moorbook template"):
        find_sizes(plain_book({"A1": 1.0}))
    with pytest.raises(MoorbookError, match="none of its inputs"):
        find_sizes(calculate(workbook(pairs(chain=(5.0, "6")))).to_bytes(freeze=True))


@pytest.mark.slow
@pytest.mark.parametrize("template", ["pontoon", "berths", "mother-chain", "catenary"])
def test_a_sized_template_passes_and_one_size_less_does_not(template):
    sizing = find_sizes(new_workbook(template))
    assert sizing.calculation.passed and not sizing.left
    sized = sizing.calculation.to_bytes()
    assert find_sizes(sized).changes == []
    size, value = sizing.changes[0]
    step = 0.05 if size.unit == "m" else 0.5
    assert not all(check.passed for check in calculate(sized, {size.reference: value - step}).checks)


@pytest.mark.slow
def test_where_no_size_passes_the_adopted_one_is_kept():
    stormy = calculate(new_workbook("pontoon"), {"gust_factor": 3}).to_bytes()
    sizing = find_sizes(stormy)
    assert [value for _, value in sizing.changes if not isinstance(value, float)] == []
    assert "none passes" in {size.obstacle.en for size in sizing.left}
