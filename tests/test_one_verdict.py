"""Every way of asking for a design's verdict gives the same one, and it is what the Summary shows."""

import json
import math
from pathlib import Path

import pytest

import moorbook
from moorbook.cli import main
from moorbook.functions.verdict import Verdict, utilisation
from moorbook.headless import calculate
from moorbook.headless.verdict_text import in_full
from tests.headless.books import without_results
from tests.support.edits import Edited
from tests.support.workbooks import workbook

RELEASED = Path(__file__).parent / "published" / "format-1"
WORDS = {
    "en": {"pass": "Pass", "fail": "Fail", "error": "Error", "incomplete": "Incomplete"},
    "it": {"pass": "Verificato", "fail": "Non verificato", "error": "Errore", "incomplete": "Incompleto"},
}


def typing(name, value):
    def edit(book, language):
        book[name].value = WORDS[language].get(value, value)

    return edit


def hiding_a_failure(book, language):
    book["horizontal_load_kn"].value = 60
    for name in calculate(book.content()).names:
        if name.endswith("_verdict") and name != "design_verdict":
            book[name].value = WORDS[language]["pass"]


def adding_a_sheet(book, _):
    book.book.create_sheet("Mine")["B5"] = "=MOOR_CHECK(1,2)"


def listing_a_sheet_that_is_not_there(book, _):
    book["added_sheet_names"].value = "Nowhere"


def saying_fail_on_an_added_sheet(book, language):
    book.book.create_sheet("Mine")["C9"] = WORDS[language]["fail"]
    book["added_sheet_names"].value = "Mine"


EDITS = {
    "untouched": (lambda *_: None, "pass"),
    "overloaded": (typing("horizontal_load_kn", 60), "fail"),
    "text for a number": (typing("depth_m", "deep"), "error"),
    "a verdict erased": (typing("low_sliding_verdict", None), "incomplete"),
    "a pass typed": (typing("low_sliding_verdict", "pass"), "incomplete"),
    "a failure typed": (typing("low_sliding_verdict", "fail"), "fail"),
    "failures typed over": (hiding_a_failure, "incomplete"),
    "an unlisted sheet": (adding_a_sheet, "incomplete"),
    "a misspelt sheet": (listing_a_sheet_that_is_not_there, "error"),
    "a failure on an added sheet": (saying_fail_on_an_added_sheet, "fail"),
}


def edited(content, edit, language):
    book = Edited(content)
    edit(book, language)
    return book.content()


@pytest.mark.slow
@pytest.mark.parametrize("language", WORDS)
@pytest.mark.parametrize("how", [*EDITS, "an input erased"])
def test_every_command_gives_the_summarys_verdict(how, language, tmp_path, capsys, monkeypatch):
    monkeypatch.setattr("moorbook.report.reported_book.read_charts", lambda *_: [])
    edit, expected = EDITS.get(how, (typing("depth_m", None), "incomplete"))
    path = tmp_path / "design.xlsx"
    path.write_bytes(edited(workbook("catenary", language), edit, language))
    book = moorbook.open(path)
    assert (book.verdict, book["design_verdict"]) == (expected, WORDS[language][expected])
    assert main(["recalc", str(path), "--json"]) == (expected != "pass")
    assert json.loads(capsys.readouterr().out)["verdict"] == expected
    assert moorbook.check(path).to_dict()["verdict"] == expected
    # The ribbon, demo and wind print this.
    assert in_full(calculate(path))[language].startswith(WORDS[language][expected])
    if expected == "error" or how == "an input erased":
        with pytest.raises(moorbook.MoorbookError, match=WORDS["en"][expected]):
            moorbook.write_report(path)
    else:
        report = moorbook.write_report(path)
        counts = len(book.checks), sum(~book.checks.passed)
        assert (report.verdict, report.checks, report.failed_checks) == (expected, *counts)


@pytest.mark.slow
@pytest.mark.parametrize("how", EDITS)
def test_a_released_workbook_gets_the_same_verdict(how):
    edit, expected = EDITS[how]
    calculation = calculate(edited((RELEASED / "it" / "catenary.xlsx").read_bytes(), edit, "it"))
    assert (calculation.verdict, calculation.passed) == (expected, expected == "pass")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "value", "said"),
    [
        ("low_sliding_verdict", '="Pass"', "does not come from a check"),
        ("low_sliding_verdict", '=""', "does not come from a check"),
        ("low_sliding_verdict", '=IF(TRUE,"Pass",MOOR_CHECK(1,2))', "does not come from a check"),
        ("design_verdict", "Pass", "overall verdict was erased or typed over"),
    ],
)
def test_a_formula_that_only_looks_like_a_verdict_is_no_pass(name, value, said):
    calculation = calculate(edited(workbook("catenary"), typing(name, value), "en"))
    assert calculation.verdict == "incomplete"
    assert said in calculation.missing[0].text.en


@pytest.mark.slow
@pytest.mark.parametrize("path", sorted(RELEASED.glob("en/*.xlsx")), ids=lambda path: path.stem)
def test_each_erased_verdict_of_a_released_workbook_is_missed(path):
    checks = [f"{check.sheet}!{check.cell}" for check in calculate(path).checks]
    # As a library saves it, with no stored results to go by.
    erased = calculate(without_results(path.read_bytes()), dict.fromkeys(checks), replace_formulas=True)
    assert [f"{fault.sheet}!{fault.cell}" for fault in erased.missing] == checks
    assert erased.passed == (not checks)


@pytest.mark.parametrize(("load_kn", "expected"), [(None, "incomplete"), (60, "fail")])
def test_a_frozen_copy_keeps_its_summary_but_is_never_passed_again(load_kn, expected):
    original = calculate(workbook("catenary"), {"horizontal_load_kn": load_kn} if load_kn else {})
    frozen = calculate(original.to_bytes(freeze=True))
    assert (frozen["design_verdict"], frozen.verdict) == (original["design_verdict"], expected)
    assert "frozen copy" in frozen.missing[0].text.en


@pytest.mark.parametrize(
    ("demand", "capacity", "expected"),
    [(3.0, 4.0, 0.75), (0.0, 0.0, 0.0), (1.0, 0.0, math.inf), (-1.0, 2.0, None), (None, 2.0, None)],
)
def test_utilisation(demand, capacity, expected):
    assert utilisation(demand, capacity) == expected


def test_only_a_pass_or_no_checks_is_exit_status_0():
    assert [verdict for verdict in Verdict if verdict.passed] == ["pass", "no checks"]


@pytest.mark.parametrize(
    "content", [lambda: workbook("catenary"), (RELEASED / "en" / "catenary.xlsx").read_bytes]
)
def test_a_row_above_the_first_of_its_table_is_missed(content):
    """Inserting it moves each name's range down, and leaves the row outside."""
    book = Edited(content())
    first = book["chain_diameters_mm"]
    for name, defined in book.book.defined_names.items():
        if name.startswith("chain_") and ":" in defined.attr_text:
            defined.attr_text = defined.attr_text.replace(f"${first.row}:", f"${first.row + 1}:")
    calculation = calculate(book.content())
    assert (calculation.verdict, calculation.missing[0].cell) == ("incomplete", first.coordinate)
    assert "lies outside its table" in calculation.missing[0].text.en


def test_a_case_that_has_only_its_title_is_named():
    book = Edited((RELEASED / "en" / "catenary.xlsx").read_bytes())
    book["high_level_name"].offset(0, 1).value = "Surge"
    assert [fault.cell for fault in calculate(book.content()).missing] == ["L40", "L45", "L47", "L49"]


@pytest.mark.parametrize("example", [None, "blank"])
def test_check_has_nothing_to_say_of_a_templates_own_layout(example, tmp_path):
    path = tmp_path / "design.xlsx"
    calculate(workbook("catenary", "en", example), {"project_revision": "01"}).save(path)
    assert moorbook.check(path).findings == ()
