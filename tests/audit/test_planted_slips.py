"""Seeded workbooks with formulas, one slip in each. MOORBOOK_SEEDS=340 runs more of them."""

import os
import random

import pytest

from moorbook.audit import check
from tests.support.old_workbooks import old_workbook
from tests.support.planted_slips import SLIPS
from tests.support.reviews import covers, listed

pytestmark = pytest.mark.slow

SEEDS = range(int(os.environ.get("MOORBOOK_SEEDS", 2 * len(SLIPS))))
# Most of a column of their bill of quantities happens to follow from figures of other sheets.
CHANCE_FITS = (143, 345, 819)
# Their β is the boats' heading, and no angle of the chain.
OTHER_MEANINGS = (1115, 1255)


def test_no_clean_workbook_has_an_error(tmp_path):
    seeds = (*SEEDS, *CHANCE_FITS, *OTHER_MEANINGS)
    reviews = {seed: check(old_workbook(seed).save(tmp_path / "clean.xlsx")) for seed in seeds}
    assert {seed: listed(review) for seed, review in reviews.items() if not review.passed} == {}


def test_the_slip_is_found_at_its_cell_and_is_the_only_error(tmp_path):
    planted, missed, extra = 0, [], []
    for seed in SEEDS:
        book, slip = old_workbook(seed), SLIPS[seed % len(SLIPS)]
        if (place := slip(book, random.Random(seed))) is None:
            continue
        planted += 1
        findings = [f for f in check(book.save(tmp_path / "slip.xlsx")).findings if f.severity != "note"]
        if not any(covers(finding, *place) for finding in findings):
            missed.append((seed, slip.__name__))
        extra += [(seed, f.rule, f.cell) for f in findings if f.severity == "error" and not covers(f, *place)]
    print(f"{planted - len(missed)} of {planted} found; missed: {missed}")
    assert len(missed) <= 0.05 * planted
    assert extra == []
