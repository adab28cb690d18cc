"""What the id of a quantity promises."""

import re
from collections import defaultdict

from moorbook.functions.quantity import Quantity, Table
from moorbook.functions.registry import all_functions


def registered():
    for function in all_functions().values():
        for meaning in (argument.meaning for argument in function.arguments):
            yield from meaning.columns.values() if isinstance(meaning, Table) else [meaning]
        yield from (result.quantity for result in (*function.steps, *function.results))


def test_an_id_is_a_snake_case_name_with_one_dimension():
    units = defaultdict(dict)
    for quantity in registered():
        assert re.fullmatch("[a-z][a-z0-9]*(_[a-z0-9]+)*", quantity.id), quantity.en
        units[quantity.id][quantity.dimension] = quantity.unit
    assert {id: list(found.values()) for id, found in units.items() if len(found) > 1} == {}


def test_another_label_makes_another_quantity_unless_it_is_a_sub_row():
    side = Quantity("Side along the pull", "Lato", unit="m", id="block_a")
    assert side.called("Height of the block (m)", "Altezza").id == "height_of_the_block_m"
    assert side.called("Side across", "Lato", id="block_b").id == "block_b"
    assert side.called("   adopted", "   adottato").id == "block_a"
    assert side.shown(1).or_blank().id == "block_a"
