import pytest

from moorbook.audit.tables import review_tables
from moorbook.errors import InputError
from tests.support.pasted_workbooks import book_of

GERMAN = "Kettenzug|41,2|55,0\nBruchlast|16,0|25,0\nSicherheit|3,81|5,46\nNachweis|OK|OK"
MAPPING = """Cells|Quantity|Unit
Blatt 1!B1:C1|tension|kN
'Blatt 1'!$B$2:$C$2|Carico di rottura|t
b3:c3|Chain factor"""


def errors(review):
    return [
        (draft.area.address, round(draft.expected, 2)) for draft in review.drafts if draft.severity == "error"
    ]


def test_unknown_labels_are_reported_until_they_are_mapped():
    book = book_of({"Blatt 1": GERMAN})
    assert "Kettenzug" in review_tables(book).unrecognised[0].en
    assert errors(review_tables(book, book_of({"map": MAPPING}))) == [("C3", 4.46)]


def test_the_mapping_may_be_a_sheet_of_the_workbook():
    review = review_tables(book_of({"Blatt 1": GERMAN, "Mappa MOORBOOK": MAPPING}))
    assert (errors(review), review.ignored) == ([("C3", 4.46)], {"Mappa MOORBOOK"})


def test_cells_may_be_ignored():
    book = book_of({"S": "Chain tension [kN]|41.2|55.0\nBreak load [kN]|160|250\nSafety factor|3.88|5.46"})
    assert errors(review_tables(book)) == [("C3", 4.55)]
    assert errors(review_tables(book, book_of({"map": "C1:C3|ignore"}))) == []


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("Sheet9!B1|tension", 'no sheet "Sheet9"'),
        ("B1:C2|tension", "one cell, one row or one column"),
        ("A1|tension", "holds no number"),
        ("B1|chain_fctr", "the nearest are: chain_factor"),
        ("B1|tension|m/s", "not a unit of tension"),
        ("row two|tension", "not a cell or a range"),
    ],
)
def test_a_bad_row_is_refused_by_its_cell(row, words):
    with pytest.raises(InputError, match=f"map!A5: .*{words}"):
        review_tables(book_of({"Blatt 1": GERMAN}), book_of({"map": f"{MAPPING}\n{row}"}))


def test_a_mapping_with_no_rows_is_refused():
    with pytest.raises(InputError, match="no row maps any cells"):
        review_tables(book_of({"Blatt 1": GERMAN}), book_of({"map": "Cells|Quantity"}))
