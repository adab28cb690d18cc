"""What the three marina templates have in common."""

import io
import math

import openpyxl
import pytest
from openpyxl.formula.translate import Translator

from moorbook.headless import calculate
from moorbook.templates.outline import Quantities, read_outline
from moorbook.templates.shared.chains_and_ropes import GENERAL_CHAINS, GENERAL_ROPES
from moorbook.workbook.addresses import a1
from tests.support.reference import printed, table
from tests.support.workbooks import failing, recalculated, workbook

pytestmark = pytest.mark.slow


def guarded_cells(calculation):
    """The cells that some call reads directly."""
    return {
        source
        for sheet in calculation.sheets
        for place in calculation.cells(sheet)
        for call in calculation.calls(sheet, a1(*place))
        for source in call.sources
    }


@pytest.mark.parametrize("name", ["pontoon", "berths", "mother-chain"])
def test_a_function_reads_every_input(name):
    """Plain arithmetic takes a blank for zero. A function refuses it, and names the cell."""
    calculation = recalculated(name)
    inputs = {
        (sheet.name, entry.cell): item.name
        for sheet in read_outline(calculation).sheets
        for block in sheet.blocks
        if isinstance(block, Quantities)
        for item in block.items
        if item.role == "input"
        for entry in item.entries
    }
    assert len(inputs) > 50
    guarded = guarded_cells(calculation)
    # The one exception is optional, and reaches its function through an IF.
    assert {inputs[cell] for cell in inputs.keys() - guarded} <= {"bow_return_period_years"}


def test_the_general_catalogues_follow_their_sources():
    (grade,) = (float(row["c_kn_mm2"]) for row in table("standards/chain_grades") if row["grade"] == "U2")
    for d_mm, break_load_kn, mass_kg_m, _ in GENERAL_CHAINS[4:]:
        assert break_load_kn == math.floor(grade * d_mm**2 * (44 - 0.08 * d_mm))
        assert mass_kg_m == round(0.0219 * d_mm**2, 1)
    din = {row["d_mm"]: row for row in table("standards/chain_din") if row["standard"] == "DIN 766"}
    for d_mm, *figures, _ in GENERAL_CHAINS[:4]:
        assert figures == [float(din[str(d_mm)][column]) for column in ("break_kn", "mass_kg_m")]
    spliced = {row["d_mm"]: row["spliced_kn_90pc"] for row in table("standards/rope_polyester_bs4928")}
    assert [kn for _, kn, *_ in GENERAL_ROPES] == [float(spliced[str(d_mm)]) for d_mm, *_ in GENERAL_ROPES]


def with_column_copied(name, sheet, source, target):
    """The workbook after the user copies one case's column over an empty one."""
    book = openpyxl.load_workbook(io.BytesIO(workbook(name, "en", None)))
    for cell in book[sheet][source]:
        at = f"{target}{cell.row}"
        is_formula = cell.data_type == "f"
        book[sheet][at] = (
            Translator(cell.value, cell.coordinate).translate_formula(at) if is_formula else cell.value
        )
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def test_a_copied_class_is_checked_and_billed():
    row = recalculated("mother-chain").defined_names["boats"][1][1:]
    grown = calculate(with_column_copied("mother-chain", "Moorings", "I", "L"), {f"Moorings!L{row}": 2})
    assert failing(grown) == ["Dragging of the block: 20 m"] and grown["design_verdict"] == "Fail"
    assert grown["bill_blocks"][3] == [42] and grown["total_blocks"] == 190


def test_a_copied_force_can_be_named_by_a_block():
    names = recalculated("berths").defined_names
    name, speed = (f"Boat forces!V{names[f'force_ab_1_{each}'][1][1:]}" for each in ("name", "speed_m_s"))
    inputs = {name: "New", speed: 27, "pontoon_block_ab_force_case": "New"}
    grown = calculate(with_column_copied("berths", "Boat forces", "I", "V"), inputs)
    assert grown["pontoon_block_ab_safety_factor"] == printed("1.57")
