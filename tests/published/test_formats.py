"""Workbooks saved with each format version. They are never regenerated."""

import functools
from itertools import chain
from pathlib import Path

import pytest

from moorbook.headless import calculate
from moorbook.templates import all_templates
from moorbook.templates.outline import read_outline
from moorbook.workbook.tags import FORMAT_VERSION
from tests.published import corrections
from tests.support.edits import Edited, users_cells
from tests.support.workbooks import causes, recalculated

HERE = Path(__file__).parent
SAVED = sorted(path.relative_to(HERE).as_posix() for path in HERE.glob("format-*/*/*.xlsx"))


@functools.lru_cache(1)
def opened(file):
    return calculate(HERE / file)


@pytest.fixture(scope="module", params=SAVED)
def file(request):
    return request.param


def differ(before, after):
    return after != (pytest.approx(before, rel=1e-6, abs=1e-6) if isinstance(before, float) else before)


@pytest.mark.slow
def test_a_saved_workbook_and_todays_example_give_the_saved_values(file):
    book = opened(file)
    assert (causes(book), book.not_recalculated) == ("", [])
    outline = read_outline(book)
    assert file.startswith(f"format-{outline.format_version}/")
    example = Path(file).stem.removeprefix(outline.template).removeprefix("-") or None
    today = recalculated(outline.template, example, outline.language)
    assert set(book.defined_names) <= set(today.defined_names)

    changed = [f"{each.sheet}!{each.cell}" for each in book.changes if differ(each.before, each.after)]
    for name in book.defined_names:
        # A table may gain spare rows.
        saved, new = (chain.from_iterable(grid) for grid in (book.stored(name), today.values(name)))
        if any(map(differ, saved, new)):
            changed.append(name)
    assert corrections.disagreements(corrections.listed(), file, changed) == []


@pytest.mark.slow
def test_the_saved_fingerprints_still_know_every_formula_as_the_templates(file):
    assert users_cells(opened(file)) == []


def test_the_saved_fingerprints_still_tell_a_changed_formula():
    edited = Edited((HERE / "format-1/en/catenary.xlsx").read_bytes())
    cell = edited["low_sliding_utilisation"]
    cell.value += "*0.9"
    assert users_cells(calculate(edited.content())) == [f"{cell.parent.title}!{cell.coordinate}"]


def test_every_template_is_saved_in_the_current_format():
    saved = {path.stem for path in HERE.glob(f"format-{FORMAT_VERSION}/en/*.xlsx")}
    assert saved >= set(all_templates())


@pytest.mark.parametrize(
    ("file", "changed", "expected"),
    [
        ("format-1/it/pontoon.xlsx", ["Tipologia 1!sliding_factor"], []),
        ("format-1/it/pontoon.xlsx", ["Tipologia 1!sliding_factor", "gust_factor"], ["gust_factor"]),
        ("format-1/it/pontoon.xlsx", [], ["sliding corrects nothing"]),
        ("format-1/it/berths.xlsx", ["Ormeggi!sliding_factor"], ["Ormeggi!sliding_factor"]),
    ],
)
def test_only_a_named_correction_may_change_a_result(file, changed, expected):
    listed = [{"name": "sliding", "files": "*/pontoon.xlsx", "results": ["*!sliding_factor"], "source": "x"}]
    assert corrections.disagreements(listed, file, changed) == expected
