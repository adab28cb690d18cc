"""Rows inserted and sheets copied: what is added must be checked, or refused."""

from copy import copy

import pytest

from moorbook.headless import calculate
from tests.support.edits import Edited
from tests.support.workbooks import causes, failing, recalculated, workbook


def edited(template, **inputs):
    return Edited(calculate(workbook(template, "en", None), inputs).to_bytes())


@pytest.mark.slow
def test_an_inserted_chain_is_checked_against_its_own_break_load():
    book = edited("pontoon-system")
    _, name, diameter, *_ = book.insert_copy_of_row(book["chain_name"])
    name.value, diameter.value = "Thin", 8.5
    grown = calculate(book.content())
    chains = {
        check.label.rpartition(" ")[2]: check.capacity for check in grown.checks if "chain" in check.label
    }
    assert chains == {"C1": 250, "Thin": 35, "C2": 250, "C3": 250, "C4": 250}


@pytest.mark.slow
def test_an_inserted_block_leaves_the_others_their_verdicts():
    book = edited("pontoon-system")
    book.insert_copy_of_row(book["block_name"])[1].value = "Spare"
    assert failing(calculate(book.content())) == failing(recalculated("pontoon-system"))


@pytest.mark.slow
def test_a_chain_pushed_past_the_results_is_an_error():
    chains = [
        [f"C{n}", 22, 6 * x, 1.25 * y, f"B{n + 1}", 12]
        for n, (x, y) in enumerate(((1, 1), (1, -1), (-1, -1), (-1, 1)))
    ]
    book = edited("pontoon-system", chains=chains * 10)
    book.insert_copy_of_row(book["chain_name"])
    assert "number is 41" in causes(calculate(book.content()))


@pytest.mark.slow
@pytest.mark.parametrize("template", ["pontoon", "pontoon-system"])
def test_a_sector_pushed_past_the_loads_is_an_error(template):
    book = edited(template, wind_directions_deg=list(range(0, 360, 10)), wind_speeds_m_s=[[20] * 5] * 36)
    book.insert_copy_of_row(book["wind_directions_deg"])[2].value = 5
    grown = calculate(book.content())
    assert "has 37 sectors" in causes(grown)
    assert not any(check.passed for check in grown.checks)


@pytest.mark.slow
def test_the_grand_total_takes_in_a_copied_type_and_no_other_sheet():
    marsala = recalculated("pontoon")
    concrete_m3 = 9 * (4 * 1.0 + 2 * 0.6), 9 * 6 * 0.6
    assert marsala["grand_total_concrete_m3"] == pytest.approx(sum(concrete_m3))
    editing = edited("pontoon")
    book = editing.book
    sheet = book.copy_worksheet(book["Type 1"])
    sheet.title = "Sant'Anna"
    for name in map(copy, book["Type 1"].defined_names.values()):
        name.attr_text = name.attr_text.replace("Type 1", "Sant''Anna")
        sheet.defined_names.add(name)
    book.create_sheet("Notes")
    grown = calculate(editing.content(), {"added_sheet_names": ["Notes", "Sant'Anna"]})
    assert (causes(grown), grown["design_verdict"]) == ("", "Pass")
    assert grown["grand_total_concrete_m3"] == pytest.approx(sum(concrete_m3) + concrete_m3[0])
