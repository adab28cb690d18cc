"""Seeded old-style workbooks, with new numbers, layouts and wording."""

import pytest

from moorbook.audit.tables import review_tables
from tests.support.pasted_workbooks import plant

pytestmark = pytest.mark.slow

SEEDS = range(2000, 2270)


def errors(book):
    return [draft for draft in review_tables(book).drafts if draft.severity == "error"]


def test_nineteen_faults_in_twenty_are_errors_at_the_right_cell():
    missed = [
        planted.description
        for planted in map(plant, SEEDS)
        if not any(
            (entry.sheet, entry.row, entry.column) in planted.cells
            for draft in errors(planted.faulty)
            for entry in draft.entries
        )
    ]
    assert len(missed) <= 0.05 * len(SEEDS), missed


def test_no_clean_twin_has_an_error():
    found = [(p.description, draft.message.en) for p in map(plant, SEEDS) for draft in errors(p.clean)]
    assert found == []
