import random
from pathlib import Path

import pytest
from openpyxl.formula.translate import Translator

from moorbook.audit.formulas.parsing import parse, spell
from moorbook.audit.sheets import AuditedBook, Entry
from moorbook.workbook.addresses import Area, a1
from moorbook.workbook.contents import Name, Sheet, Workbook

SHEETS = [Sheet(name, "") for name in ("S", "L'ancora 2")]
BOOK = AuditedBook(Path("a"), Workbook(SHEETS, {(None, "load"): Name("load", None, "S!$B$2")}))
PIECES = [
    "B7",
    "$C$3",
    "D$9",
    "$E11",
    "F5:G8",
    "'L''ancora 2'!H6",
    "load",
    "2.5",
    '"A1"',
    "LOG10(C6)",
    "PI()",
]


def formula(text, row=20, column=10):
    return parse(Entry("S", row, column, None, None, text), BOOK)


@pytest.mark.parametrize("seed", range(40))
def test_a_copy_is_what_openpyxl_makes_of_it(seed):
    rng = random.Random(seed)
    text = "=SUM(" + "".join(rng.choice(PIECES) + rng.choice("+-*/^&,") for _ in range(6)) + "1)"
    row, column = rng.randint(20, 90), rng.randint(10, 40)
    copy = formula(Translator(text, "J20").translate_formula(a1(row, column)), row, column)
    assert copy.shape == formula(text).shape
    assert spell(formula(text).copied_to(copy.entry)) == copy.entry.formula


def test_names_and_sheets_are_resolved_whatever_their_case():
    assert formula("=LOAD*'l''ancora 2'!a1").areas == [Area("S", 2, 2, 2, 2), Area("L'ancora 2", 1, 1, 1, 1)]


def test_a_space_between_references_is_their_intersection_and_any_other_is_layout():
    assert spell(formula("=SUM( A1:C3  B2:B9 ) + load").tokens) == "=SUM(A1:C3 B2:B9)+load"


@pytest.mark.parametrize("seed", range(40))
def test_any_text_parses(seed):
    rng = random.Random(seed)
    text = "=" + "".join(rng.choices([*"'\"!:$[]()#{}, .A1Z09é", "XFE1", "A0", "S!", "#REF!"], k=30))
    assert all(area.top >= 1 and area.left >= 1 for area in formula(text).areas)
