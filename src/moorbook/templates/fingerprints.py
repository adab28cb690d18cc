"""Telling a template's formula from the user's, by a fingerprint that the row's tag keeps.

In the fingerprint, each reference stands for the field that it reads. So it survives copying, inserting
and renaming, and changes when a formula is pointed elsewhere. Saved workbooks hold these fingerprints:
a change to how they are made needs a new format version.
"""

import functools
import zlib
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from moorbook.functions.cells import Cell
from moorbook.headless import Calculation
from moorbook.templates import grid
from moorbook.workbook import tags
from moorbook.workbook.addresses import Area, a1, parse_area, unquote_sheet
from moorbook.workbook.tokens import Token, function_name, strip_addin_prefixes, tokens

Tag = dict[str, Any]
Cells = Mapping[int, Cell]


@dataclass
class _Table:
    columns: dict[int, str]
    records: list[int] = field(default_factory=list)


class Fields:
    """Which field each cell of one sheet belongs to. Both mappings are by row, from the top."""

    def __init__(self, row_tags: Mapping[int, Tag], rows: Mapping[int, Cells]) -> None:
        self.tags, self._rows = row_tags, rows
        self.key = next((tag.get("sheet") for tag in row_tags.values() if tag.get("role") == "title"), None)
        self._tables: dict[int, _Table] = {}
        table = None
        for row, tag in row_tags.items():
            role = tag.get("role")
            if role == "table":
                # By heading and not by name, which a copy of the column would not have.
                known = tags.columns(tag, rows[row])
                first = {each["label"]: each for each in reversed(tag["columns"])}
                named = {c: each or first.get(rows[row][c], {}) for c, each in known.items()}
                table = _Table({c: f"{each.get('label')}|{each.get('symbol')}" for c, each in named.items()})
            if table and role in ("table", *tags.TABLE_PARTS):
                self._tables[row] = table
                table.records += [row] * (role == "record")

    def at(self, row: int, column: int) -> str:
        tag = self.tags.get(row, {})
        if table := self._tables.get(row):
            return f"{tag['role']}|{table.columns.get(column)}"
        cells = self._rows.get(row, {})
        is_beside = tag.get("single") and column not in cells and float in map(type, cells.values())
        return f"{tag.get('name', tag.get('role'))}|{column < grid.VALUES or bool(is_beside)}"

    def extent(self, area: Area) -> str:
        """Whether a range takes in a table's first and last records, or all of a row's cases."""
        if (table := self._tables.get(area.bottom)) and table.records:
            return str(area.top <= table.records[0] and area.bottom >= table.records[-1])
        return str(area.left < grid.VALUES and area.right >= max(self._rows.get(area.top) or [0]))

    def is_in_step(self, area: Area, row: int, column: int) -> bool:
        """Whether a cell of this sheet reads its own record of a table, or else its own case."""
        table, own = self._tables.get(area.top), self._tables.get(row)
        if table or own:
            return table is not own or area.top == row
        return area.left == column


class Authorship:
    """Whose each formula of a saved workbook is. Every sheet must be put in ``sheets`` first."""

    def __init__(self, calculation: Calculation) -> None:
        self._calculation = calculation
        self.sheets: dict[str, Fields] = {}
        self._origins = functools.cache(self._find_origins)

    def is_ours(self, sheet: str, row: int, column: int, table: Tag | None) -> bool:
        # The cells of an array call share the formula of their first.
        first = parse_area(0, self._calculation.array(sheet, a1(row, column)) or a1(row, column))
        assert first is not None
        tag = table or self.sheets[sheet].tags.get(first.top, {})
        shapes = tag.get("shapes", ())
        if _differs_by_case(tag):
            shapes = [shapes[case] for case in self._origins(sheet, first.left, len(shapes))]
        return self._fingerprint(sheet, first.top, first.left) in shapes

    def _find_origins(self, sheet: str, column: int, count: int) -> list[int]:
        """Which of the template's cases a column is, or is a copy of: the one that most rows agree with."""
        votes = Counter(
            case
            for row, tag in self.sheets[sheet].tags.items()
            if _differs_by_case(tag) and len(tag["shapes"]) == count
            for found in [self._fingerprint(sheet, row, column)]
            for case, shape in enumerate(tag["shapes"])
            if shape == found
        )
        return [case for case, total in votes.items() if total == max(votes.values())]

    def _fingerprint(self, sheet: str, row: int, column: int) -> str:
        formula = self._calculation.formula(sheet, a1(row, column)) or ""
        return fingerprint(formula, self.sheets, sheet, row, column)


def _differs_by_case(tag: Tag) -> bool:
    return tag.get("role") in ("result", "utilisation", "verdict") and len(tag.get("shapes", ())) > 1


def fingerprint(formula: str, sheets: Mapping[str, Fields], sheet: str, row: int, column: int) -> str:
    """That of a formula in a cell; for an array, in its first cell."""
    here = sheets[sheet]
    words = [here.at(row, column)]
    for token in tokens(strip_addin_prefixes(formula).removeprefix("=")):
        area = parse_area(0, token["area"]) if token["area"] else None
        if area is None:
            words.append(_spelt(token))
        elif there := sheets.get(unquote_sheet(token["prefix"] or "") or sheet):
            words.append("" if there is here else str(there.key))
            words.append(there.at(area.top, area.left))
            if ":" in token["area"]:
                words += [there.at(area.bottom, area.right), there.extent(area)]
            if there is here and "$" not in token["area"]:
                words.append(str(here.is_in_step(area, row, column)))
    return f"{zlib.crc32(''.join(words).replace('()', '').encode()):x}"


def _spelt(token: Token) -> str:
    """Without what differs between the programs that may have saved it."""
    if token["function"]:
        return f"{function_name(token)}("
    if token["number"]:
        return repr(float(token[0]))
    return token["string"] or token[0].upper().strip().removeprefix("@")
