import pytest

from tests.support.reviews import listed, review

pytestmark = pytest.mark.slow

TABLE = {
    "A1:C1": ["item", "x", "y"],
    "A2:A9": list("abcdefgh"),
    "B2:B9": [3, 5, 8, 13, 21, 34, 55, 89],
    "C2:C9": "=B2*2",
}


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({"B10": "=SUM(B2:B8)"}, "error short-range S!B10"),
        ({"B10": "=SUM(B3:B9)"}, "error short-range S!B10"),
        ({"E12": "=MAX(C2:C7)"}, "error short-range S!E12"),
        ({"C10": "=MIN(C2:C7)"}, "warning short-range S!C10"),
        ({"A10": "items 1-6", "C10": "=SUM(C2:C7)"}, "warning short-range S!C10"),
        ({"E1": '=VLOOKUP("c",A2:C8,3,FALSE)'}, "warning short-range S!E1"),
        ({"A12:F12": ["row", 1, 2, 3, 4, 5], "G12": "=SUM(B12:E12)"}, "error short-range S!G12"),
        ({"B5": "13", "B10": "=SUM(B2:B9)"}, "error number-as-text S!B5"),
        ({"B9": "89,5", "C2:C9": None, "B10": "=MAX(B2:B9)"}, "error number-as-text S!B9"),
        ({"B5": "13", "B10": "=MAX(B2:B9)"}, "warning number-as-text S!B5"),
        ({"B5": "13,5"}, "warning number-as-text S!B5"),
        ({"E1": "0.8", "E2": '=IF(E1>=1.3,"OK","NO")'}, "error number-as-text S!E1"),
    ],
)
def test_missed_figures_are_found(tmp_path, cells, expected):
    assert listed(review(tmp_path, TABLE | cells)) == [expected]


@pytest.mark.parametrize(
    "cells",
    [
        {"B10:C10": "=SUM(B2:B9)"},
        {"E1": "=SUM(B:B)"},
        {"E1": "=SUM(B2:B6)", "E2": "=SUM(B7:B9)"},
        {"D4:D9": "=AVERAGE(C2:C4)"},
        {"A10:B10": ["Totale", 228], "E1": "=MAX(B2:B9)"},
        {"A1:C1": ["year", 2020, 2021], "B10": "=SUM(B2:B9)"},
        {"A12:E12": [1, 20, 30, 40, 50], "F12": "=SUM(B12:E12)"},
        {"E1:E5": [3, 3, 1, 2.5, 1], "E6": "=PRODUCT(E1:E3)"},
        {"B5": "13"},
        {"B5": "n/a", "C2:C9": None, "B10": "=SUM(B2:B9)"},
    ],
)
def test_ranges_that_stop_on_purpose_are_left_alone(tmp_path, cells):
    assert listed(review(tmp_path, TABLE | cells)) == []


def test_text_scattered_down_a_column_is_one_finding(tmp_path):
    cells = {"A1:A20": [str(n) if n % 2 else n for n in range(20)], "A21": "=SUM(A1:A20)"}
    (finding,) = review(tmp_path, cells).findings
    assert (finding.cell, finding.changed_results[0].after) == ("A2:A20", sum(range(20)))


def test_the_completed_range_gives_the_expected_value(tmp_path):
    (finding,) = review(tmp_path, TABLE | {"B10": "=SUM(B2:B8)"}).findings
    assert (finding.found, finding.expected) == (139, 228)
