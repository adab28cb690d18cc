import pytest

from moorbook.audit.tables import review_tables
from tests.support.other_offices import SAMPLES
from tests.support.pasted_workbooks import book_of


def faults(sheets):
    drafts = review_tables(book_of(sheets)).drafts
    return [(d.severity, d.area.address) for d in drafts if d.severity != "note" and d.rule != "failed-check"]


@pytest.mark.parametrize("name", SAMPLES)
def test_a_right_sheet_has_no_fault(name):
    assert faults(SAMPLES[name].sheets) == []


@pytest.mark.parametrize(
    ("name", "right", "wrong", "cell"), [(name, *slip) for name in SAMPLES for slip in SAMPLES[name].slips]
)
def test_a_slip_is_one_error_at_its_cell(name, right, wrong, cell):
    sheets = {title: text.replace(right, wrong) for title, text in SAMPLES[name].sheets.items()}
    assert faults(sheets) == [("error", cell)]
