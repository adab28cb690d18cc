"""The sample workbooks, against the slips that their reports are known to hold."""

import functools

import pytest

from moorbook.audit import check
from tests.support.reference import REFERENCE, printed

LEGACY = REFERENCE / "legacy"


@functools.cache
def reviewed(name):
    return check(LEGACY / name)


def errors(name):
    return [finding for finding in reviewed(name).findings if finding.severity == "error"]


@pytest.mark.parametrize(
    "name",
    [
        "marsala_formulas.xlsx",
        pytest.param("marsala_formulas.xls", marks=pytest.mark.libreoffice),
        pytest.param("marsala_formulas.ods", marks=pytest.mark.libreoffice),
    ],
)
def test_marsala_reads_the_wrong_return_period_and_it_matters(name):
    (error,) = errors(name)
    assert (error.sheet, error.cell, error.unsafe) == ("Tipologia 2", "C10:C33", True)
    assert (error.found, error.expected) == (19.47, 24.22)
    after = {change.cell: change.after for change in error.changed_results}
    assert after.get("L34", after.get("B37")) == printed("8.41")
    assert after["B47"] == printed("185")
    assert after["B65"] == printed("0.77")
    assert {(verdict.cell, verdict.passes) for verdict in error.changed_verdicts} == {
        ("B47", False),
        ("B65", False),
    }


@pytest.mark.parametrize("name", ["marsala_formulas.xls", "marsala_formulas.ods"])
def test_without_libreoffice_the_values_still_show_it_and_the_review_says_so(name, monkeypatch):
    monkeypatch.setattr("moorbook.audit.file_formats.find_libreoffice", lambda: None)
    review = check(LEGACY / name)
    assert [(f.sheet, f.cell) for f in review.findings if f.severity == "error"] == [
        ("Tipologia 2", "C10:C33")
    ]
    assert "only the values were read, because LibreOffice is not installed" in review.not_checked[0].en


def test_marsala_pasted_has_the_same_wrong_column():
    (error,) = errors("marsala_pasted.xlsx")
    assert (error.sheet, error.cell, error.unsafe) == ("Tipologia 2", "C11:C34", True)
    assert printed("8.41") in [change.after for change in error.changed_results]


def test_anzio_has_four_errors():
    found = {f"{error.sheet}!{error.cell}" for error in errors("anzio_pasted.xlsx")}
    pontoon_chains = {"Catene pontili!F43", "Catene pontili!F58", "Catene pontili!E73"}
    assert found - pontoon_chains in ({"Catene di fondo!D66"}, {"Catene di fondo!D69"})
    assert found > pontoon_chains


def test_anzio_has_notes_on_buoyancy_and_on_the_ground_chain():
    notes = {(f.sheet, f.rule) for f in reviewed("anzio_pasted.xlsx").findings if f.severity == "note"}
    assert notes >= {
        ("Corpi morti pontili", "method-buoyancy"),
        ("Corpi morti trappe", "method-buoyancy"),
        ("Catene di fondo", "method-one-leg"),
    }


def test_la_spezia_has_no_error_and_was_really_checked():
    assert errors("la_spezia_pasted.xlsx") == []
    assert any("berthing energy" in line.en for line in reviewed("la_spezia_pasted.xlsx").checked)
