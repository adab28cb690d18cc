import pytest

from tests.support.reviews import listed, review


def cases(*gaps):
    """One small table for each case, with these many empty rows before its results."""
    cells, top = {}, 1
    for case, gap in enumerate(gaps, 2):
        row = top + 2 + gap
        cells[f"A{top}:B{top + 1}"] = ["first", case, "second", 7 * case]
        cells[f"A{row}:B{row + 1}"] = ["both", f"=B{top}*B{top + 1}", "third of it", f"=B{row}/3"]
        top = row + 5
    return cells


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (cases(0, 0, 0, 0) | {"B11": 5}, ["error typed-over-formula S!B11"]),
        (cases(0, 0, 0, 0) | {"B11": "=B9/3"}, ["error broken-pattern S!B11"]),
        (cases(0, 0, 0, 0) | {"B11": "=B10/4"}, ["warning broken-pattern S!B11"]),
        (cases(0, 0, 0) | {"B11": 5}, ["warning typed-over-formula S!B11"]),
        (cases(0, 0, 0, 0), []),
        (cases(0, 1, 0, 0), []),
    ],
)
def test_stacked_tables_are_compared_by_their_labels(tmp_path, cells, expected):
    assert listed(review(tmp_path, cells)) == expected
