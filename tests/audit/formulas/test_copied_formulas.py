import pytest

from tests.support.reviews import listed, review

pytestmark = pytest.mark.slow

TABLE = {
    "A1:E1": ["item", "x", "y", "z", "w"],
    "A2:A9": list("abcdefgh"),
    "B2:B9": [3, 5, 8, 13, 21, 34, 55, 89],
    "C2:C9": "=B2*$H$1",
    "D2:D9": "=1.2*C2^2/16",
    "E2:E9": "=D2+B2",
    "G1:H1": ["k", 1.5],
}
CASES = {
    "A1:A6": ["x", "y", "a", "b", "c", "d"],
    "B1:E1": [2, 3, 5, 7],
    "B2:E2": [11, 13, 17, 19],
    "B3:E3": "=B1*B2",
    "B4:E4": "=B3/2+B1",
    "B5:E5": "=1.5*B4",
    "B6:E6": "=B5-B2",
}


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (TABLE | {"D5": 20}, "error typed-over-formula S!D5"),
        (TABLE | {"D2": 20}, "error typed-over-formula S!D2"),
        (TABLE | {"D9": 20}, "error typed-over-formula S!D9"),
        (TABLE | {"D8:D9": 20}, "error typed-over-formula S!D8:D9"),
        (TABLE | {"D5": "20,5"}, "error typed-over-formula S!D5"),
        (TABLE | {"D5": 28.52}, "warning typed-over-formula S!D5"),
        (TABLE | {"D5": "=20+3"}, "error typed-over-formula S!D5"),
        (TABLE | {"D5": "=1.2*C4^2/16"}, "error broken-pattern S!D5"),
        (TABLE | {"D5": "=C5^2/16"}, "error broken-pattern S!D5"),
        (TABLE | {"D9": "=1.3*C9^2/16"}, "error broken-pattern S!D9"),
        (TABLE | {"C5": "=B5*1.4"}, "error broken-pattern S!C5"),
        (TABLE | {"C5": "=B5*1.5"}, "warning broken-pattern S!C5"),
        (TABLE | {"D5": "=SQRT(B5)+MAX(C5,7)"}, "warning broken-pattern S!D5"),
        (
            TABLE | {f"C{r}": f"=B{r}*H1" for r in range(2, 10)} | {"C6": "=B5*H1"},
            "error broken-pattern S!C6",
        ),
        (CASES | {"D4": 9}, "error typed-over-formula S!D4"),
        (CASES | {"E4": "=E3/2+D1"}, "error broken-pattern S!E4"),
        (CASES | {"C5": "=1.3*C4"}, "warning broken-pattern S!C5"),
    ],
)
def test_the_odd_cell_is_found(tmp_path, cells, expected):
    assert listed(review(tmp_path, cells)) == [expected]


@pytest.mark.parametrize(
    "cells",
    [
        TABLE,
        CASES,
        TABLE | {"C5": "=$B5*H1"},
        TABLE | {"A10": "Totale", "B10:E10": "=SUM(B2:B9)"},
        TABLE | {"A10": "Total", "B10:E10": [228, 342, 2131, 2359]},
        TABLE | {"F2": 0, "F3:F9": "=F2+E3"},
        TABLE | {"F2": "=E2", "F3:F9": "=F2+E3"},
        TABLE | {"F2:F9": "=SUM(E$2:E2)"},
        TABLE | {"B10:E10": ["=MAX(B2:B9)", "=MAX(C2:C9)", "=MAX(D2:D9)", "=MIN(E2:E9)"]},
        TABLE | {f"{c}12": f"=E{r}" for r, c in enumerate("BCDEFGHI", 2)},
        {"A1": 3, "A2": "=A1*2", "A3": 250, "A4": "=A3*2"},
        {"A1:A9": list(range(1, 10)), "B1:D1": [2, 3, 4], "B2:D9": "=$A2*B$1"},
        {"A1:A6": [1, 2, 3, 4, 5, 6], **{f"B{r}": f"=A{r}*{2 + r % 2}" for r in range(1, 7)}},
    ],
)
def test_what_is_irregular_but_right_is_left_alone(tmp_path, cells):
    assert listed(review(tmp_path, cells)) == []


def test_a_summary_that_skips_a_row_is_no_error(tmp_path):
    cells = TABLE | {f"J{r}": f"=E{source}" for r, source in enumerate((2, 3, 4, 5, 6, 9), 2)}
    assert review(tmp_path, cells).passed


def test_the_finding_says_what_differs_and_what_the_cell_should_be(tmp_path):
    (finding,) = review(tmp_path, TABLE | {"D5": "=1.2*C4^2/16"}).findings
    assert (finding.found, finding.expected) == pytest.approx((1.2 * 12**2 / 16, 1.2 * 19.5**2 / 16))
    assert "reads C4 in place of C5" in finding.message.en
    assert "legge C4 al posto di C5" in finding.message.it
