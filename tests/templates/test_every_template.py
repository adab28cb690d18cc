"""What holds for every template. A new one is picked up by itself."""

import io
import random
import re

import openpyxl
import pytest

from moorbook.headless import calculate
from moorbook.templates import all_templates, new_workbook
from moorbook.workbook.addresses import a1
from tests.support.workbooks import EVERY_WORKBOOK, EXAMPLES, causes, recalculated, workbook

CONTRACT = {
    "pontoon": "heading_deg front_area_m2 side_area_m2 block_height_m max_normal_load_t "
    "max_tangential_load_t required_break_load_kn sliding_factor",
    "berthing": "displacement_t lbp_m beam_m draft_m under_keel_clearance_m contact_from_bow_m "
    "berthing_angle_deg berthing_velocity_m_s normal_energy_knm",
    "ship-mooring": "wind_speed_knots current_speed_knots front_area_m2 side_area_m2 max_line_tension_t "
    "max_bollard_load_t max_sway_out_m max_hull_pressure_t_m2 limit_wind_knots",
}


def numeric_inputs(name, example):
    """Each filled numeric input cell, as "Sheet!A1", with its quantity."""
    template = all_templates()[name]
    book = template.book("en", template.examples[example])
    return {
        f"{sheet.name}!{a1(cell.area.top, cell.area.left)}": cell.quantity
        for sheet in book.sheets
        for line in sheet.lines
        for cell in line.cells
        if cell.look == "input" and isinstance(cell.value, int | float)
    }


def bad_values(quantity):
    return ["abc", *[None] * (not quantity.may_be_blank), *[-1.0] * (quantity.allowed.low >= 0)]


@pytest.mark.slow
@pytest.mark.parametrize(("name", "language", "example"), EVERY_WORKBOOK)
def test_it_holds_its_results_and_no_error(name, language, example):
    book = recalculated(name, example, language)
    assert (causes(book), book.not_recalculated, book.changes) == ("", [], [])
    if book.checks:
        assert (book["design_verdict"] in ("Pass", "Verificato")) == book.passed


@pytest.mark.slow
@pytest.mark.parametrize(("name", "example"), EXAMPLES)
def test_both_languages_have_the_same_names_and_numbers(name, example):
    def numbers(language):
        book = recalculated(name, example, language)
        return sorted(
            (
                key.rpartition("!")[2],
                [value for row in book.values(key) for value in row if type(value) is float],
            )
            for key in book.defined_names
        )

    assert numbers("en") == numbers("it")


@pytest.mark.slow
@pytest.mark.parametrize(("name", "example"), [each for each in EXAMPLES if each[0] in CONTRACT])
def test_the_fixed_names_hold_numbers(name, example):
    names = recalculated(name, example).names
    on_sheet = "Type 2!" if name == "pontoon" else ""
    assert [each for each in CONTRACT[name].split() if type(names.get(on_sheet + each)) is not float] == []


@pytest.mark.slow
@pytest.mark.parametrize(("name", "example"), EXAMPLES)
def test_a_bad_input_is_an_error_that_names_its_cell(name, example):
    cases = [(cell, bad) for cell, each in numeric_inputs(name, example).items() for bad in bad_values(each)]
    for cell, bad in random.Random(name).sample(cases, 6):
        book = calculate(workbook(name, "en", example), {cell: bad})
        # A table's typed headings are not among the required inputs.
        sheet, _, address = cell.partition("!")
        if bad is None and '"symbols"' not in book[f"{sheet}!A{re.sub('[A-Z]', '', address)}"]:
            assert book["design_verdict"] == "Incomplete", cell
            continue
        if not book.errors:
            # Only a cell that nothing uses, such as another return period's speed, may go unremarked.
            # A heading that repeats it may go blank with it.
            ((before,),) = book.stored(cell)
            assert {(each.before, each.after or None) for each in book.changes} == {(before, bad)}, cell
            continue
        assert book["design_verdict"] == "Error", (cell, bad)
        assert re.search(rf"\b{cell.partition('!')[2]}\b", causes(book)), (cell, bad)


@pytest.mark.slow
@pytest.mark.parametrize("name", all_templates())
def test_it_suits_excel_2016(name):
    sheets = openpyxl.load_workbook(io.BytesIO(workbook(name, "it", None)))
    values = [cell.value for sheet in sheets for row in sheet.iter_rows() for cell in row]
    formulas = [getattr(value, "text", value) for value in values]
    formulas = [each for each in formulas if isinstance(each, str) and each.startswith("=")]
    assert {word for each in formulas for word in re.findall(r"_xlfn\.([\w.]+)", each)} <= {
        "SHEETS",
        "IFNA",
        "ISFORMULA",
    }
    assert max(len(words) for each in formulas for words in re.findall(r'"([^"]*)"', each)) <= 255
    assert max(map(len, formulas)) <= 8192


def test_an_unknown_template_or_example_is_refused_with_the_choices():
    with pytest.raises(ValueError, match="Choose one of: berthing"):
        new_workbook("pontooon")
    with pytest.raises(ValueError, match="la-spezia, augusta, blank"):
        new_workbook("berthing", "en", "genova")
