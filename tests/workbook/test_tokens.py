import random

import pytest

from moorbook.workbook.addresses import Area, CellSet, a1, parse_area
from moorbook.workbook.syntax import UnsupportedError, parse
from moorbook.workbook.tokens import Filled, find_calls, shape, shift, strip_addin_prefixes, tokens


@pytest.mark.parametrize(
    "prefix",
    ["", "[1]!", "moorbook.xlam!", r"'C:\a b\D''Amico\moorbook.xlam'!", "_xludf.", "[2]!_xludf.", "_xll."],
)
def test_every_prefix_of_the_addin_is_stripped(prefix):
    formula = f"=1+@{prefix}moor_check(A1,2)"
    assert strip_addin_prefixes(formula) == "=1+@MOOR_CHECK(A1,2)"
    assert find_calls(formula) == [("MOOR_CHECK", 4, len(formula), ("A1", "2"))]


def test_calls_are_found_nested_but_not_inside_text():
    formula = """=MOOR_A(MOOR_B(),{1,2},,"MOOR_C(,)",SUM(1,2),'x,(y'!A1,T[[a],[b]])"""
    outer, inner = find_calls(formula)
    assert outer.arguments == ("MOOR_B()", "{1,2}", "", '"MOOR_C(,)"', "SUM(1,2)", "'x,(y'!A1", "T[[a],[b]]")
    assert (inner.name, inner.arguments) == ("MOOR_B", ())


def test_copying_moves_only_the_relative_parts_of_references():
    formula = """A1+$A1+A$1+$A$1+SUM(B:B,2:3,'A1'!C1:D2)+LOG10(x_1)&"A1"&T[A1]&1E3"""
    assert shift(formula, 2, 1) == """B3+$A3+B$1+$A$1+SUM(C:C,4:5,'A1'!D3:E4)+LOG10(x_1)&"A1"&T[A1]&1E3"""


def test_only_copies_have_the_same_shape():
    assert shape("A1+SUM(B:B)", 1, 3) == shape("B5+SUM(C:C)", 5, 4)
    assert shape("SUM(B:B)", 1, 3) != shape("SUM(B:B)", 1, 4)
    assert shape("S!A1", 1, 3) != shape("T!A1", 1, 3)


def test_copies_down_a_column_are_known_by_their_text():
    formula = """A2*5%+$B2+B$2+SUM('2%'!C1:C$9,2:3)&"A2"&LOG10(2)"""
    filled = Filled.of(formula, 2)
    assert filled.gives(shift(formula, 9, 0), 11)
    assert not filled.gives(shift(formula, 9, 0), 12)
    assert not filled.gives(formula.replace("2", "3"), 3)


def test_any_text_is_parsed_or_declined_and_its_tokens_lose_nothing():
    pieces = [*"()+-,: !'\"[]{}#@%$", "A1", "SUM(", "x", "1.5", "S!", "#REF!", "T[a]", "MOOR_X("]
    chance = random.Random(1)
    parsed = 0
    for _ in range(5000):
        text = "".join(chance.choices(pieces, k=chance.randint(1, 8)))
        assert "".join(token[0] for token in tokens(text)) == text
        find_calls(text)
        try:
            parsed += parse(text) is not None
        except UnsupportedError:
            continue
    assert 0 < parsed < 5000


def test_addresses_read_back():
    chance = random.Random(2)
    for _ in range(500):
        row, column = chance.randint(1, 1_048_576), chance.randint(1, 16_384)
        assert parse_area(0, a1(row, column)) == Area.at(0, row, column)
    assert [parse_area(0, text) for text in ("XFE1", "A0", "A", "A1:B")] == [None] * 4


def test_a_cell_set_finds_what_a_full_search_finds():
    chance = random.Random(3)
    members = sorted({(0, chance.randint(1, 20), chance.randint(1, 20)) for _ in range(150)})
    cells = CellSet(members)
    for position in members[::3]:
        cells.discard(position)
    for _ in range(200):
        area = Area.at(0, *(chance.randint(1, 25) for _ in range(4)))
        assert sorted(cells.within([area])) == sorted(filter(area.holds, set(members) - set(members[::3])))
