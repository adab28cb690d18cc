import pytest
import xlsxwriter

from moorbook.audit import check
from tests.support.reviews import listed, review


def stored(folder, cells):
    """Each formula comes with the result that the file stores for it."""
    with xlsxwriter.Workbook(folder / "a.xlsx") as book:
        sheet = book.add_worksheet("S")
        for cell, content in cells.items():
            if isinstance(content, tuple):
                sheet.write_formula(cell, content[0], None, content[1])
            else:
                sheet.write(cell, content)
    return check(folder / "a.xlsx")


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({"A2": "=1/(A1-4)", "A3": "=A2*2", "A4": "=SUM(A2:A3)"}, ["error error-cell S!A2"]),
        ({"A2": "#N/A", "A3": "=A2*2"}, ["error error-cell S!A2"]),
        ({"A2": "=NA()"}, []),
        ({"A2": "=1/(A1-4)", "A3": "=IFERROR(A2,0)"}, []),
        ({"A2": "=A1+A4", "A3": "=A2*2", "A4": "=A3/7", "A5": "=A4-1"}, ["error cycle S!A2"]),
        ({"A2": 5, "A3": "=SUM(A1:A3)"}, ["error cycle S!A3"]),
        ({"A2": "=ROW(A2)+A1"}, []),
    ],
)
def test_only_the_first_error_is_reported(tmp_path, cells, expected):
    assert listed(review(tmp_path, {"A1": 4} | cells)) == expected


def test_a_cycle_is_a_warning_where_the_workbook_iterates(tmp_path):
    found = review(tmp_path, {"A1": "=COS(A1)"}, lambda book: setattr(book.calculation, "iterate", True))
    assert listed(found) == ["warning cycle S!A1"]


def test_a_stale_result_is_traced_to_the_verdict_that_the_reader_saw(tmp_path):
    verdict = '=IF(A3<=25,"Verificato","Non verificato")'
    found = stored(
        tmp_path, {"A1": 5, "A2": ("=A1*2", 8), "A3": ("=A2*3", 24), "A4": (verdict, "Verificato")}
    )
    (finding,) = found.findings
    assert (finding.rule, finding.cell, finding.found, finding.expected) == ("stale-result", "A2", 8, 10)
    assert [(c.cell, c.before, c.after) for c in finding.changed_results] == [("A3", 24, 30)]
    assert [(v.cell, v.passes) for v in finding.changed_verdicts] == [("A4", False)]
    assert finding.unsafe


@pytest.mark.parametrize(
    "cells",
    [
        {"A2": ("=A1/3", 1.66666666666667)},
        {"A2": ("=RAND()*A1", 2), "A3": ("=A2*2", 4)},
        {"A2": ('="x = "&A1/2', "x = 2,5")},
        {"A2": ("=A1*2", 0), "A3": ("=A2*2", 0)},
        {"A2": ("=OFFICE_MACRO(A1)", 7), "A3": ("=A2*2", 14)},
    ],
)
def test_stored_results_that_may_differ(tmp_path, cells):
    assert listed(stored(tmp_path, {"A1": 5} | cells)) == []


def test_a_difference_in_an_unusual_function_is_only_a_warning(tmp_path):
    found = stored(tmp_path, {"A1": 5, "A2": ("=GAMMALN(A1)", 3)})
    assert listed(found) == ["warning stale-result S!A2"]


def test_precision_as_displayed_is_said_to_be_unchecked(tmp_path):
    found = review(
        tmp_path, {"A1": 4, "A2": "=A1/3"}, lambda book: setattr(book.calculation, "fullPrecision", False)
    )
    assert any("precision as displayed" in line.en for line in found.not_checked)
