"""The summary follows a workbook as its user fills, grows and spoils it."""

import io
import math
import re

import openpyxl
import pytest

from moorbook.functions.cells import CellError
from moorbook.functions.conventions import CAPACITY, DEMAND
from moorbook.functions.quantity import words
from moorbook.functions.verdict import utilisation
from moorbook.headless import calculate
from moorbook.templates import Template
from moorbook.text import Text
from moorbook.workbook import tags
from tests.support.edits import Edited
from tests.support.live_calc import recalculate_live
from tests.support.workbooks import causes, workbook

LOAD = DEMAND.called("Load", "Carico")


def lay_out(book):
    basis = book.sheet("basis", "Basis", "Basis")
    basis.rows.input("extra", DEMAND.called("Extra", "Aggiunta"), 0.0)
    basis.rows.input("spare", DEMAND.or_blank(), None)
    sheet = book.sheet("lines", "Lines", "Lines", own_names=True)
    rows = sheet.cases("case", words("Case", "Caso"), ["A", "B"])
    rows.input("load", LOAD, [30.0, 80.0])
    rows.section("Strength")
    rows.input("strength", CAPACITY, 100.0)
    # Plain arithmetic, which takes a blank for zero.
    rows.check("line", Text("Line", "Cima"), "load+extra", "strength")
    sheet = book.sheet("rings", "Rings", "Rings")
    sheet.section("Rings on the quay")
    table = sheet.table(3, when='pull<>""')
    table.input("ring", words("Ring", "Anello").or_blank(), ["R1"])
    table.input("pull", DEMAND, [1.0])
    table.input("rating", CAPACITY, [2.0])
    table.check("ring", Text("Ring", "Anello"), "pull", "rating")
    sheet.table(2, optional=True).input("cleat", DEMAND)


def put(**values):
    """By defined name, or as Sheet_A1."""

    def edit(edited):
        for name, value in values.items():
            sheet, _, address = name.partition("_")
            if sheet in edited.book:
                cell = edited.book[sheet][address]
            else:
                cell = edited[name] if name in edited.book.defined_names else edited[f"Lines!{name}"]
            cell.value = value

    return edit


def copy_case(edited):
    edited.copy_column(edited["Lines!case2_load"], 11)


def copy_sheet(edited):
    edited.book.copy_worksheet(edited.book["Lines"]).title = "Anna"


def add_sheet(edited):
    edited.book.create_sheet("Anna")["A1"] = 7


def listed(*names):
    def edit(edited):
        for row, name in enumerate(names):
            edited["added_sheet_names"].offset(row).value = name

    return edit


def apostrophe(edited):
    edited.book["Anna"].title = "Sant'Anna"


# The overall verdict, the head of the sheet Lines, its check's line on the summary, then the edits.
STORIES = {
    "untouched": ("Pass Pass Pass",),
    "overloaded": ("Fail Fail Fail", put(load=120)),
    "text for a number": ("Error Error Error", put(load="x")),
    "blank case": ("Incomplete Incomplete Incomplete", put(load=None)),
    "blank on another sheet": ("Incomplete Incomplete Incomplete", put(extra=None)),
    "blank outranks an error": ("Incomplete Incomplete Incomplete", put(extra=None, load="x")),
    "an error outranks a failure": ("Error Fail Fail", put(load=120, pull="x")),
    "error far to the right": ("Error Pass Pass", put(Basis_BX90="=1/0")),
    "error on the summary": ("Error Pass Pass", put(Summary_N8="=1/0")),
    "half a record": ("Incomplete Incomplete Incomplete", put(Rings_B10="R2")),
    "empty table": ("Incomplete Incomplete Incomplete", put(ring=None, pull=None, rating=None)),
    "a later record alone": (
        "Pass Pass Pass",
        put(ring=None, pull=None, rating=None, Rings_C11=1, Rings_D11=2),
    ),
    "erased": ("Incomplete Incomplete Incomplete", put(load=120, line_verdict=None)),
    "typed over": ("Incomplete Incomplete Incomplete", put(load=120, line_verdict="Pass")),
    "a failure outranks an erasure": ("Fail Fail Fail", put(load=120, case2_line_verdict=None)),
    "erased in a table": ("Incomplete Pass Pass", put(ring_verdict=None)),
    "frozen": ("Pass Pass Pass", put(line_verdict='="Pass"')),
    "header typed over": ("Incomplete Pass Pass", put(Lines_D3="Pass", Lines_N20="=1/0")),
    "own check": ("Fail Pass Pass", put(Basis_C20='=MOOR_CHECK(2,1,"Mine","it")')),
    "copied case": ("Pass Pass Pass", copy_case),
    "copied case fails": ("Fail Fail Fail", copy_case, put(Lines_K6=150)),
    "copied case is blank": ("Incomplete Incomplete Incomplete", copy_case, put(Lines_K6=None)),
    "copied case erased": ("Incomplete Incomplete Incomplete", copy_case, put(Lines_K12=None)),
    "title alone": ("Incomplete Incomplete Incomplete", put(Lines_K5="C")),
    "copy unlisted": ("Incomplete Pass Pass", copy_sheet),
    "a failure outranks an unlisted sheet": ("Fail Fail Fail", copy_sheet, put(load=120)),
    "copy listed": ("Pass Pass Pass", copy_sheet, apostrophe, listed("Sant'Anna")),
    "copy misspelt": ("Error Pass Pass", copy_sheet, listed("Ana")),
    "copy fails": ("Fail Pass Pass", copy_sheet, listed("Anna"), put(Anna_I6=130)),
    "copy is blank": ("Incomplete Incomplete Incomplete", copy_sheet, listed("Anna"), put(Anna_I6=None)),
    "copy erased": ("Incomplete Pass Pass", copy_sheet, listed("Anna"), put(Anna_I12=None)),
    "ours listed for a copy": ("Incomplete Pass Pass", copy_sheet, listed("Lines")),
    "listed twice": ("Incomplete Pass Pass", copy_sheet, listed("Anna", "Anna")),
    "own sheet": ("Pass Pass Pass", add_sheet, listed("Anna")),
    "own sheet in error": ("Error Pass Pass", add_sheet, listed("Anna"), put(Anna_A2="=1/0")),
}


@pytest.fixture(scope="module")
def content():
    return Template("sample", Text("Sample", "Esempio"), lay_out).workbook("en", stored=False)


def after(content, *edits):
    edited = Edited(content)
    for edit in edits:
        edit(edited)
    return edited.content()


def line_of(book, words):
    """The summary's cells in the row that holds these words."""
    cells = book.cells("Summary")
    row = min(row for (row, _), value in cells.items() if value == words)
    return {column: value for (at, column), value in cells.items() if at == row}


@pytest.mark.slow
@pytest.mark.parametrize("story", STORIES)
def test_the_verdicts(content, story):
    expected, *edits = STORIES[story]
    book = calculate(after(content, *edits))
    assert [book["design_verdict"], book["Lines!D3"], line_of(book, "Line")[12]] == expected.split()
    # Python sees what formulas cannot: what a formula holds, and what a typed header hides.
    stricter = {"frozen": "Incomplete", "header typed over": "Error"}
    assert book.verdict.word.en == stricter.get(story, expected.split()[0])


@pytest.mark.slow
@pytest.mark.libreoffice
def test_libreoffice_gives_the_same_verdicts_and_reasons(content, tmp_path):
    jobs = []
    for number, (_, *edits) in enumerate(STORIES.values()):
        path = tmp_path / f"{number}.xlsx"
        path.write_bytes(after(content, *edits))
        jobs.append((path, "Basis", "I6", 1.0))
    for story, (path, *_), saved in zip(STORIES, jobs, recalculate_live(jobs, tmp_path), strict=True):
        ours, theirs = calculate(path), openpyxl.load_workbook(saved, data_only=True)
        assert theirs["Summary"]["D3"].value == STORIES[story][0].split()[0], story
        for sheet in ours.sheets:
            for cell in ("D3", "F3"):
                assert (theirs[sheet][cell].value or "") == (ours[f"{sheet}!{cell}"] or ""), (story, sheet)


@pytest.mark.slow
def test_it_names_the_worst_case(content):
    def worst(*edits):
        line = line_of(calculate(after(content, *edits)), "Line")
        return line[9], line[11]

    assert worst() == ("B", 0.8)
    assert worst(put(load=120)) == ("A", 1.2)
    assert worst(put(strength=0)) == ("A", "∞")
    assert worst(copy_case, put(Lines_K5="C", Lines_K6=150)) == ("C", 1.5)


@pytest.mark.parametrize(
    ("load", "strength", "expected"), [(30, 40, 0.75), (5, 4, 1.25), (0, 4, 0), (3, 0, math.inf), (0, 0, 0)]
)
def test_the_utilisation_is_the_one_that_python_gives(content, load, strength, expected):
    shown = calculate(content, {"Lines!load": load, "Lines!strength": strength})["Lines!line_utilisation"]
    assert (math.inf if shown == "∞" else shown) == utilisation(load, strength) == expected


def test_a_refused_input_has_no_utilisation(content):
    shown = calculate(content, {"Lines!strength": -1})["Lines!line_utilisation"]
    assert (shown, utilisation(30, -1)) == (CellError.NUM, None)


def test_it_says_what_is_missing_and_where(content):
    blanks = put(load=None, case2_load=None, strength=None, Rings_B10="R2", Anna_J6=None)
    book = calculate(after(content, copy_sheet, listed("Anna"), blanks))
    lines = {sheet: line_of(book, sheet) for sheet in ("Basis", "Lines", "Rings", "Anna")}
    assert {sheet: (line[11], line[5]) for sheet, line in lines.items()} == {
        "Basis": (0, "Waiting for other sheets"),
        "Lines": (3, "Missing: Load, Capacity"),
        "Rings": (2, "Missing: Rings on the quay"),
        "Anna": (1, "Missing: Load"),
    }
    assert book["Summary!F3"].startswith("Inputs missing: 6.")
    assert tags.decode(lines["Lines"][1]) == {"role": "hint"}


def test_the_tags_say_which_inputs_are_required(content):
    book = calculate(content)
    assert [tags.decode(book[f"Basis!A{row}"]).get("required") for row in (5, 6)] == [True, None]
    rings, cleats = (tags.decode(book[f"Rings!A{row}"]) for row in (6, 13))
    assert [column["name"] for column in rings["columns"] if column.get("required")] == ["pull", "rating"]
    assert (rings.get("optional"), cleats.get("optional")) == (None, True)


@pytest.mark.slow
@pytest.mark.parametrize("broken", [r"#REF!\1", "#REF!"])
def test_a_boat_type_may_be_deleted(broken):
    sheets = openpyxl.load_workbook(io.BytesIO(workbook("pontoon", "en", None)))
    del sheets["Type 2"]
    for cell in (cell for row in sheets["Summary"] for cell in row if cell.data_type == "f"):
        cell.value = re.sub(r"'Type 2'!([$A-Z0-9:]+)", broken, cell.value)
    file = io.BytesIO()
    sheets.save(file)
    book = calculate(file.getvalue())
    assert (causes(book), book["design_verdict"]) == ("", "Pass")
    assert book["grand_total_concrete_m3"] == book["Type 1!total_concrete_m3"]
