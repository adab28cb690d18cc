"""A blank workbook holds nothing of another job, says what it lacks, and can be finished."""

import io
import re
import zipfile
from collections import defaultdict

import openpyxl
import pytest

from moorbook.cli import main
from moorbook.functions.cells import CellError
from moorbook.functions.verdict import Verdict
from moorbook.headless import calculate
from moorbook.templates import all_templates
from moorbook.templates.grid import Formula
from moorbook.templates.outline import Note, read_outline
from moorbook.templates.sizing import find_sizes
from moorbook.workbook.addresses import a1
from tests.support.edits import Edited, users_cells
from tests.support.live_calc import recalculate_live
from tests.support.workbooks import EVERY_BLANK, EXAMPLES, causes, failing, recalculated, workbook

pytestmark = pytest.mark.slow

HARBOURS = re.compile(r"marsala|anzio|procida|acquamorta|spezia|ravano|augusta|pamphili|ulcv|panamax", re.I)
# The wind's blank starts from annual maxima, which Marsala's report does not have.
TYPED_IN = [each for each in EXAMPLES if each != ("wind", "marsala")]


def laid_out(name, example):
    """The cells of each field, and of each row of titles, by sheet and name."""
    template = all_templates()[name]
    fields = defaultdict(list)
    for sheet in template.book("en", template.choices[example]).sheets[1:]:
        for cell in (cell for line in sheet.lines for cell in line.cells if not cell.is_array):
            is_title = cell.look == "case" and cell.index is not None and not isinstance(cell.value, Formula)
            if cell.name or is_title:
                fields[sheet.name, cell.name or "(titles)"].append(cell)
    return fields


def filled_in(name, example, leave=()):
    """The blank after its user has copied its sheet and columns as needed, and typed the example's inputs.

    With it come the example's other cells, each with the address of its counterpart.
    """
    worked, blank, theirs = recalculated(name, example), laid_out(name, "blank"), laid_out(name, example)
    edited, inputs, pairs = Edited(workbook(name, "en", "blank")), {}, {}
    if name == "pontoon":
        edited.book.copy_worksheet(edited.book["Type 1"]).title = "Type 2"
        blank |= {("Type 2", field): cells for (sheet, field), cells in blank.items() if sheet == "Type 1"}
        inputs["added_sheet_names"] = ["Type 2"]
    for (sheet, field), cells in theirs.items():
        places = [(cell.area.top, cell.area.left) for cell in blank.get((sheet, field), ())]
        if len(places) == 1 and cells[-1].area.left > cells[0].area.left:
            places = [(places[0][0], places[0][1] + case) for case in range(len(cells))]
            for _, column in places[1:] if field == "(titles)" else ():
                edited.copy_column(edited.book[sheet].cell(*places[0]), column)
        ours = [f"{sheet}!{a1(*place)}" for place in places]
        values = [worked[f"{sheet}!{a1(cell.area.top, cell.area.left)}"] for cell in cells]
        if cells[0].look in ("input", "case"):
            inputs |= dict.fromkeys(ours)
            inputs |= {} if field in leave else dict(zip(ours, values, strict=False))
            assert not ours or all(value is None for value in values[len(ours) :]), f"no room for {field}"
        else:
            pairs[sheet, field] = dict(zip(ours, values, strict=False))
    return calculate(edited.content(), inputs), pairs


@pytest.mark.parametrize(("name", "language", "example"), EVERY_BLANK)
def test_it_is_incomplete_with_no_pass_and_no_warning(name, language, example):
    book = recalculated(name, example, language)
    assert Verdict.shown_by(book["design_verdict"]) is book.verdict is Verdict.INCOMPLETE
    assert book["Summary!A4" if language == "en" else "Riepilogo!A4"] == len(book.missing) > 0
    shown = {Verdict.shown_by(value) for sheet in book.sheets for value in book.cells(sheet).values()}
    assert shown == {None, Verdict.INCOMPLETE}
    notes = [
        block for sheet in read_outline(book).sheets for block in sheet.blocks if isinstance(block, Note)
    ]
    assert [note.text for note in notes if note.is_warning and not note.text.startswith("#")] == []
    assert (book.changes, book.not_recalculated, users_cells(book)) == ([], [], [])


@pytest.mark.parametrize(("name", "language", "example"), EVERY_BLANK)
def test_no_part_of_its_file_names_a_harbour_or_an_example(name, language, example):
    with zipfile.ZipFile(io.BytesIO(workbook(name, language, example))) as archive:
        text = " ".join(archive.read(part).decode() for part in archive.namelist())
    assert HARBOURS.findall(text) + re.findall(r"(?i)\bexample|\besempio|\breport's", text) == []


def test_no_layout_names_a_harbour(pytestconfig):
    modules = (pytestconfig.rootpath / "src/moorbook/templates").rglob("*.py")
    named = {path.parent.name for path in modules if HARBOURS.search(path.read_text(encoding="utf-8"))}
    assert named == {"examples"}


@pytest.mark.parametrize(("name", "example"), TYPED_IN)
def test_typing_an_example_into_it_gives_that_example(name, example):
    (book, pairs), worked = filled_in(name, example), recalculated(name, example)
    assert (causes(book), book.missing) == ("", [])
    assert (book.verdict, book["design_verdict"]) == (worked.verdict, worked["design_verdict"])
    assert (len(book.checks), sorted(failing(book))) == (len(worked.checks), sorted(failing(worked)))
    # The tables of one sector's levels are La Spezia's own, and a rose's curves follow its classes.
    results = {key: cells for key, cells in pairs.items() if not re.match("_?sector1|_petal", key[1])}
    assert [key for key, cells in results.items() if not cells] == []
    for cell, value in (pair for cells in results.values() for pair in cells.items()):
        assert book[cell] == (pytest.approx(value, rel=1e-9) if isinstance(value, float) else value), cell


@pytest.mark.parametrize(
    ("name", "sizes"),
    [
        ("pontoon", {"chain_diameter_mm", "rope_diameter_mm", "block_height_m"}),
        ("berths", {"weight_t", "diameter_mm"}),
        ("mother-chain", {"bow_chain_diameter_mm", "stern_chain_diameter_mm", "block_height_m"}),
        ("catenary", {"block_height_m"}),
    ],
)
def test_its_sizes_can_be_left_for_last(name, sizes):
    (example,) = all_templates()[name].examples
    book, _ = filled_in(name, example, leave=sizes)
    assert book.verdict is Verdict.INCOMPLETE
    sizing = find_sizes(book.to_bytes())
    assert (sizing.calculation["design_verdict"], sizing.left) == ("Pass", [])


@pytest.mark.parametrize(("name", "sheet"), [("berths", "Ground chains"), ("mother-chain", "Agitation")])
def test_a_sheet_that_the_job_does_not_need_can_be_emptied(name, sheet):
    (example,) = all_templates()[name].examples
    book, _ = filled_in(name, example)
    edited = Edited(book.to_bytes())
    edited.book[sheet].delete_cols(9, 20)
    emptied = calculate(edited.content())
    assert (emptied.verdict, emptied["design_verdict"], emptied[f"{sheet}!D3"]) == ("pass", "Pass", "")


def test_a_fender_is_suggested_before_one_is_adopted():
    book, _ = filled_in("berthing", "la-spezia", leave={"fender_name"})
    assert book["overall_smallest_fender"] == recalculated("berthing")["overall_smallest_fender"]
    assert isinstance(book["energy_verdict"], CellError)


def test_a_wind_needs_no_sectors_and_no_frequency_table():
    """Gumbel by moments: 20 + 2·K, where K is 2.592 for 50 years."""
    inputs = {"anemometer_height_m": 10, "measured_averaging_s": 30, "record_years": 20}
    book = recalculated("wind", "blank", all_mean_m_s=20, all_deviation_m_s=2, **inputs)
    assert (book.verdict, book["design_verdict"]) == (Verdict.NO_CHECKS, "")
    assert book["max_sector_speed_m_s"] == book["design_speed_m_s"] == pytest.approx(25.184, abs=1e-3)


def test_it_can_be_finished_from_the_command_line(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["new", "pontoon-system", "--example", "blank", "-o", "a.xlsx"]) == 0
    assert main(["recalc", "a.xlsx"]) == 1
    corners = list(enumerate(((1, 1), (1, -1), (-1, -1), (-1, 1))))
    tables = {
        "blocks": [f"B{n},{16 * x},{11 * y},4,3,3,1" for n, (x, y) in corners],
        "chains": [f"C{n},22,{6 * x},{y},B{n},15.2" for n, (x, y) in corners],
        "wind_directions_deg,wind_speeds_m_s": [
            f"{direction},15,18,19,20,21" for direction in range(0, 360, 30)
        ],
    }
    arguments = ["recalc", "a.xlsx"]
    for number, (names, rows) in enumerate(tables.items()):
        (tmp_path / f"{number}.csv").write_text("\n".join(rows), encoding="utf-8")
        arguments += ["--table", f"{names}={number}.csv"]
    values = (
        "pontoon_length_m=12 pontoon_width_m=2 heading_deg=10 front_area_m2=9 side_area_m2=25 front_boats=3"
    )
    values += (
        " rear_boats=3 module_count=1 low_water_m=0 high_water_m=0.4 fairlead_height_m=0 block_friction=0.5"
    )
    assert main([*arguments, *(word for each in values.split() for word in ("--set", each))]) == 0
    assert calculate(tmp_path / "a.xlsx")["design_verdict"] == "Pass"


@pytest.mark.libreoffice
def test_libreoffice_finds_the_same_inputs_missing(tmp_path):
    jobs = []
    for number, name in enumerate(all_templates()):
        path = tmp_path / f"{name}.xlsx"
        path.write_bytes(workbook(name, ("en", "it")[number % 2], "blank"))
        jobs.append((path, calculate(path).sheets[0], "N2", 1.0))
    for (path, *_), saved in zip(jobs, recalculate_live(jobs, tmp_path), strict=True):
        ours = calculate(path)
        for sheet in openpyxl.load_workbook(saved, data_only=True):
            for cell in ("D3", "F3", "A4"):
                assert sheet[cell].value == ours[f"{sheet.title}!{cell}"], (path.stem, sheet.title)
            assert Verdict.PASS not in {Verdict.shown_by(value) for row in sheet.values for value in row}
