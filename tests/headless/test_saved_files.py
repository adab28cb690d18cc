"""What Excel, LibreOffice and other writers put in a file, and what must be true of the file written back."""

import pytest

from moorbook.cli import main
from moorbook.errors import InputError, MoorbookError
from moorbook.functions.cells import CellError
from moorbook.headless import calculate
from tests.headless.books import book, parts, replaced, stored

SHEET, WORKBOOK = "xl/worksheets/sheet1.xml", "xl/workbook.xml"


def with_rows(*rows):
    return replaced(book(), "<sheetData/>", f"<sheetData>{''.join(rows)}</sheetData>")


def test_a_row_without_a_number_lies_where_its_cells_say():
    content = with_rows(
        '<row><c r="A5"><v>3</v></c><c><f>A5*2</f></c></row>', "<row><c><f>B5+1</f></c></row>"
    )
    written = stored(calculate(content, {"S!A5": 4}).to_bytes())
    assert written.sheets[0].stored == {(5, 1): 4, (5, 2): 8, (6, 1): 9}


def test_a_logo_placed_in_a_cell_is_no_error_and_stays():
    content = with_rows(
        '<row r="1"><c r="A1" t="e" vm="1"><v>#VALUE!</v></c>',
        '<c r="B1" t="e" vm="1"><f>A1</f><v>#VALUE!</v></c></row>',
    )
    calculation = calculate(content)
    assert calculation.passed
    assert calculation.to_bytes() == content


def test_a_logical_value_saved_by_libreoffice_can_be_set():
    content = with_rows('<row r="1"><c r="A1" t="b"><f aca="false">TRUE()</f><v>1</v></c></row>')
    sheet = stored(calculate(content, {"S!A1": "false"}).to_bytes()).sheets[0]
    assert (sheet.stored, sheet.formulas) == ({(1, 1): False}, {})


def test_a_volatile_array_that_shrinks_leaves_no_empty_formula_behind():
    content = with_rows(
        '<row r="1"><c r="A1"><v>3</v></c>',
        '<c r="B1" cm="1"><f t="array" ref="B1:B3" ca="1">_xlfn.SEQUENCE(A1,1,A1)</f><v>3</v></c></row>',
        *(f'<row r="{row}"><c r="B{row}"><f ca="1"/><v>{row + 2}</v></c></row>' for row in (2, 3)),
    )
    written = calculate(content, {"S!A1": 2}).to_bytes()
    assert b'<c r="B3"/>' in parts(written)[SHEET]
    assert calculate(written)["S!B1:B3"] == [[2], [3], [None]]


def test_an_array_grows_into_cells_that_a_later_one_frees():
    cells = {"A1": 1, "C1#": "=_xlfn.SEQUENCE(A1)", "B2#": "=_xlfn.SEQUENCE(1,4-A1,7)"}
    before = calculate(book(cells)).to_bytes()
    after = calculate(calculate(before, {"S!A1": 3}).to_bytes())
    assert (after["S!B1:D3"], after.changes) == ([[None, 1, None], [7, 2, None], [None, 3, None]], [])


def test_an_array_does_not_spill_into_a_table():
    content = book(
        {"A1#": "=_xlfn.SEQUENCE(5)"}, finish=lambda _, s: s.add_table("A3:B6", {"header_row": False})
    )
    assert calculate(content)["S!A1"] is CellError.SPILL


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("SUM(VLOOKUP(2,A1:C3,{2,3},))", 220),
        ("SUMPRODUCT(HLOOKUP(10,A1:C3,A2:A3,FALSE))", 50),
        ("SUMPRODUCT(LOOKUP(A1:A3+0.5,A1:A3,B1:B3))", 60),
        ("SUMPRODUCT(VLOOKUP(A1:A3,A1:C3,A2,0))", 60),
        ("SUMPRODUCT(RANK(A1:A3,A1:A3),B1:B3)", 100),
        ("SUM(SERIESSUM({1,2},0,1,A1:A3))", 23),
        ("SUM(NPV({0,1},A1:A3))", 6 + 1 / 2 + 2 / 4 + 3 / 8),
    ],
)
def test_a_list_of_values_is_answered_one_by_one(formula, expected):
    cells = {f"{column}{row}": row * 10**i for i, column in enumerate("ABC") for row in (1, 2, 3)}
    assert calculate(book(cells | {"E9": f"=IFERROR({formula},0)"}))["S!E9"] == pytest.approx(expected)


@pytest.mark.parametrize(
    "formula",
    [
        "MOOR_OF_A_LATER_VERSION(3)",
        'INDIRECT("wind.xlsx!speed")',
        "SUM(SUBTOTAL({4,5},C1:C2))",
        "SUM(VLOOKUP({1;2},C1:D2,{1,2}))",
    ],
)
def test_iferror_does_not_turn_what_cannot_be_calculated_into_a_pass(formula):
    calculation = calculate(book({"A1": f"=IFERROR({formula},0)", "B1": "=MOOR_CHECK(A1,3)"}))
    assert [fault.cell for fault in calculation.not_recalculated] == ["A1", "B1"]
    assert not calculation.checks[0].passed


@pytest.mark.parametrize("text", ["12 kN", "2O", "-1.2.3", "2026-12-21"])
def test_a_mistyped_number_is_refused_where_max_would_skip_it(text):
    content = book({"A1": 1, "A2": 2, "B1": "=MOOR_CHECK(MAX(A1:A2),3)"})
    with pytest.raises(InputError, match="S!A1 holds a number"):
        calculate(content, {"S!A1": text})
    assert calculate(content, {"S!A1": f"'{text}", "S!C1": text})["S!A1:C1"] == [[text, "Pass", text]]


def test_a_number_in_a_cell_formatted_as_text_stays_a_number():
    content = book(
        {"B1": "=SUM(A1)"}, finish=lambda w, s: s.write("A1", 5, w.add_format({"num_format": "@"}))
    )
    assert calculate(content, {"S!A1": "6"})["S!B1"] == 6


def test_an_outdated_result_is_not_frozen_as_a_number():
    unsaved = with_rows(
        '<row r="1"><c r="A1"><v>4</v></c><c r="B1"><f>MOOR_SAFETY_FACTOR(Own(A1),2)</f><v>2</v></c></row>'
    )
    saved = replaced(unsaved, ' fullCalcOnLoad="1"', "", WORKBOOK)
    copies = [
        calculate(saved),
        calculate(saved, {"S!A1": 1}),
        calculate(calculate(saved, {"S!A1": 1}).to_bytes()),
    ]
    assert [calculate(copy.to_bytes(freeze=True))["S!B1"] for copy in copies] == [
        2,
        CellError.NA,
        CellError.NA,
    ]


def test_a_spill_from_a_name_still_spills_when_frozen():
    cells = {"A1#": "=line", "A3": "=SUM(_xlfn.ANCHORARRAY(A1))"}
    live = calculate(book(cells, {"line": "=MOOR_CATENARY(100,20,110,0.5)"}))
    assert calculate(live.to_bytes(freeze=True))["S!A3"] == pytest.approx(sum(live["S!A1:E1"][0]))


def test_a_frozen_formula_holds_only_errors_that_every_excel_reads():
    content = book({"B1": "=IFERROR(MOOR_SAFETY_FACTOR(_xlfn._xlws.FILTER(A1:A2,A1:A2>5),2),0)"})
    assert stored(calculate(content).to_bytes(freeze=True)).formulas()[0].text == "IFERROR(#VALUE!,0)"


def test_an_array_in_error_is_frozen_as_values_since_libreoffice_cannot_open_its_formula():
    formula = "=TRANSPOSE(MOOR_CATENARY(B1,20,110,0.5))"
    content = book(finish=lambda _, sheet: sheet.write_array_formula("A1:A5", formula))
    frozen = stored(calculate(content).to_bytes(freeze=True))
    assert not frozen.formulas()
    assert [frozen.sheets[0].stored[row, 1] for row in range(1, 6)] == [CellError.VALUE] * 5


def test_a_frozen_table_names_no_total_that_it_has_lost():
    column = {"header": "Load", "total_function": "=MOOR_CHECK(SUM(A2:A3),9)"}
    content = book(finish=lambda _, s: s.add_table("A1:A4", {"total_row": True, "columns": [column]}))
    table = "xl/tables/table1.xml"
    assert b'"custom"' in parts(content)[table]
    assert b"totalsRowF" not in parts(calculate(content).to_bytes(freeze=True))[table]


@pytest.mark.parametrize(
    "content",
    [
        with_rows('<row r="1"><c r="A1"><v>1,5</v></c></row>'),
        replaced(
            with_rows('<row r="1"><c r="A1"><v>&x;</v></c></row>'),
            "<worksheet",
            '<!DOCTYPE worksheet [<!ENTITY x "5">]><worksheet',
        ),
        replaced(book(), "<sheetData/>", ""),
        replaced(
            book(),
            "</sheets>",
            '</sheets><externalReferences><externalReference r:id="lost"/></externalReferences>',
            WORKBOOK,
        ),
    ],
    ids=["decimal comma", "entity", "no cells", "lost link"],
)
def test_a_file_that_excel_would_repair_is_called_damaged(content):
    with pytest.raises(MoorbookError, match="is damaged"):
        calculate(content, {"S!B1": 1}).to_bytes(freeze=True)


@pytest.mark.parametrize("flags", [[], ["--json"]])
@pytest.mark.parametrize(("name", "warns"), [("WIND", True), ("*!wind", False), ("Copy!wind", False)])
def test_a_copied_sheet_that_keeps_the_old_input_is_named(name, warns, flags, tmp_path, capsys):
    path = tmp_path / "pontoon.xlsx"
    path.write_bytes(book({"A1": 20}, {"wind": "=S!$A$1", "Copy!wind": "=Copy!$A$1"}, Copy={"A1": 20}))
    assert main(["recalc", str(path), "--set", f"{name}=30", "--lang", "en", *flags]) == 0
    printed = capsys.readouterr()
    assert ("warning: Copy!wind" in (printed.err if flags else printed.out)) is warns


@pytest.mark.parametrize("fallback", ["2", "MOOR_SAFETY_FACTOR(4,2)"])
def test_iferror_hands_on_a_blank_as_zero_whatever_its_fallback(fallback):
    assert calculate(book({"A1": f"=MIN(IFERROR(Z9,{fallback}),5)"}))["S!A1"] == 0
