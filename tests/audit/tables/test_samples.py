"""The pasted tables of three public reports, as they are and retyped."""

import functools
import random
from pathlib import Path

import pytest

from moorbook.audit.file_formats import read_book
from moorbook.audit.sheets import AuditedBook
from moorbook.audit.tables import review_tables
from moorbook.templates import new_workbook
from moorbook.workbook.contents import Sheet, Workbook

LEGACY = Path(__file__).parents[2] / "reference" / "legacy"
PASTED = ["anzio_pasted.xlsx", "marsala_pasted.xlsx", "la_spezia_pasted.xlsx"]


@functools.cache
def reviewed(name):
    return review_tables(read_book(LEGACY / name))


def faults(name):
    return {(d.area.sheet, d.area.address): d for d in reviewed(name).drafts if d.severity != "note"}


def test_anzio_has_four_wrong_cells_and_hidden_digits_are_no_finding():
    found = faults("anzio_pasted.xlsx")
    chains = {"F43": (78.8, "F39"), "F58": (94.6, "F54"), "E73": (95.8, "E69")}
    assert found.keys() == {("Catene di fondo", "D66"), *(("Catene pontili", cell) for cell in chains)}
    assert {draft.severity for draft in found.values()} == {"error"}
    for cell, (factor, divisor) in chains.items():
        draft = found["Catene pontili", cell]
        # The errata have the hidden digits; the pasted loads have two.
        assert draft.expected == pytest.approx(factor, rel=0.025)
        assert f"({divisor}) is used in place of" in draft.message.en
        assert reviewed("anzio_pasted.xlsx").effects(draft.values).unsafe


def test_anzio_notes_buoyancy_and_the_doubled_tension():
    notes = {(d.rule, d.area.sheet): d.message.en for d in reviewed("anzio_pasted.xlsx").drafts}
    assert "(D16) is 1.6" in notes["method-buoyancy", "Corpi morti pontili"]
    assert "(D16) is 1.9" in notes["method-buoyancy", "Corpi morti trappe"]
    assert ("method-one-leg", "Catene di fondo") in notes


def test_la_spezia_is_rederived_with_no_finding():
    assert reviewed("la_spezia_pasted.xlsx").drafts == []
    assert reviewed("la_spezia_pasted.xlsx").rederived == 9


def test_marsala_wrong_column_is_found_from_values_alone():
    ((place, draft),) = faults("marsala_pasted.xlsx").items()
    assert (place, draft.rule, draft.found, draft.expected) == (
        ("Tipologia 2", "C11:C34"),
        "wrong-column",
        28.33,
        34.46,
    )
    results = {
        change.cell: change.after for change in reviewed("marsala_pasted.xlsx").effects(draft.values).results
    }
    assert results == pytest.approx({"K35": 2.07, "L35": 8.41}, abs=0.006)


def test_marsala_correction_fails_the_chain_and_the_block():
    (draft,) = faults("marsala_formulas.xlsx").values()
    effects = reviewed("marsala_formulas.xlsx").effects(draft.values)
    results = {change.cell: change.after for change in effects.results}
    assert [results[cell] for cell in ("L34", "B47", "B65")] == pytest.approx([8.41, 184.65, 0.77], abs=0.006)
    assert {(verdict.cell, verdict.passes) for verdict in effects.verdicts} == {
        ("B47", False),
        ("B65", False),
    }
    assert effects.unsafe


def as_text(entry, mark):
    decimals = len(entry.number_format.partition(".")[2])
    return f"{entry.value:.{decimals}f}".replace(".", mark)


def on_texts(change):
    return lambda entry: change(entry.value) if isinstance(entry.value, str) else entry.value


def on_numbers(change):
    return lambda entry: change(entry) if isinstance(entry.value, float) else entry.value


RETYPINGS = {
    "upper case": on_texts(str.upper),
    "lower case": on_texts(str.lower),
    "title case": on_texts(str.title),
    "spaces": on_texts(lambda text: "\u00a0" + text.replace(" ", "  ") + " "),
    "decimal commas": on_numbers(lambda entry: as_text(entry, ",")),
    "decimal points": on_numbers(lambda entry: as_text(entry, ".")),
    "no trailing zeros": on_numbers(lambda entry: f"{entry.value:g}".replace(".", ",")),
    "no formats": lambda entry: entry.value,
    "title and empty rows": lambda entry: entry.value,
}


@pytest.mark.slow
@pytest.mark.parametrize("how", RETYPINGS)
@pytest.mark.parametrize("name", PASTED)
def test_retyping_changes_no_finding(name, how):
    original, book, rng = read_book(LEGACY / name), Workbook(), random.Random(1)
    was = {}
    for title, old in original.sheets.items():
        book.sheets.append(sheet := Sheet(title, ""))
        shift = 0
        if how == "title and empty rows":
            sheet.stored[1, 1] = "Relazione di calcolo - rev. 2"
            shift = 2
        for row, line in old.rows.items():
            shift += rng.choice([0, 0, 1, 2]) if how == "title and empty rows" else 0
            for entry in line:
                place = row + shift, entry.column
                sheet.stored[place] = RETYPINGS[how](entry)
                sheet.formats[place] = "General" if how == "no formats" else entry.number_format
                was[title, *place] = entry
    book = AuditedBook(Path(name), book)
    found = {
        (d.rule, d.severity, d.area.sheet, *(was[e.position].a1 for e in d.entries))
        for d in review_tables(book).drafts
    }
    assert found == {
        (d.rule, d.severity, d.area.sheet, *(e.a1 for e in d.entries)) for d in reviewed(name).drafts
    }


@pytest.mark.slow
def test_our_own_template_is_named_and_not_second_guessed(tmp_path):
    path = tmp_path / "berths.xlsx"
    path.write_bytes(new_workbook("berths"))
    review = review_tables(read_book(path))
    assert review.drafts == []
    assert "made from a moorbook template" in review.unrecognised[-1].en
