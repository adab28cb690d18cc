"""The tag in hidden column A that says what a row is. It travels with a copied row or sheet."""

import json
from collections.abc import Mapping
from typing import Any

from moorbook.functions.cells import Cell

FORMAT_VERSION = 1
# The columns of the tag, the label, the symbol, the unit and the first value.
TAG, FIRST, SYMBOL, UNIT, VALUES = 1, 2, 7, 8, 9
FIRST_BODY_ROW = 5
# The roles of the rows under a table's headings.
TABLE_PARTS = ("symbols", "units", "record", "footer")


Tag = dict[str, Any]


def encode(tag: Tag) -> str:
    return json.dumps(tag, ensure_ascii=False, separators=(",", ":"))


def decode(cell: Cell) -> Tag:
    """The tag, or an empty one for a row that the user has added."""
    try:
        tag = json.loads(cell) if isinstance(cell, str) and cell.startswith('{"role":') else {}
    except (ValueError, RecursionError):
        return {}
    return tag if isinstance(tag.get("role"), str) else {}


def columns(table: Tag, headings: Mapping[int, Cell]) -> dict[int, Tag]:
    """The tag of each headed column of a table, or an empty one for a column that the user has added."""
    known = list(table["columns"])
    if len(headings) == len(known):
        return dict(zip(headings, known, strict=True))
    found = {}
    for column, heading in headings.items():
        match = next((each for each in known if each["label"] == str(heading).strip()), None)
        found[column] = known.pop(known.index(match)) if match else {}
    return found
