"""The text of a formula: its tokens, its references and its ``MOOR_*`` calls."""

import functools
import re
from collections.abc import Iterator
from typing import NamedTuple

from moorbook.functions.cells import Cell, Grid
from moorbook.workbook.addresses import (
    CORNER,
    LAST_COLUMN,
    LAST_ROW,
    Reference,
    column_letters,
    column_number,
    parse_reference,
)

_CELL = r"\$?[A-Za-z]{1,3}\$?\d{1,7}"
_STRING = r'"(?:[^"]|"")*+"'
_BRACKETS = r"\[(?:'.|[^\[\]']|\[(?:'.|[^\[\]'])*+\])*+\]"
_TOKEN = re.compile(
    rf"""(?P<sign><[=>]|>=|[-+*/^&=<>%(),:@])|(?P<space>\s+)|(?P<string>{_STRING})
    |(?P<array>\{{(?:{_STRING}|[^}}"])*+\}})
    |(?:(?P<prefix>'(?:[^']|'')++'|\[[^\[\]]++\][\w.:]*+|\#REF|(?!{_CELL}:)[\w.]++(?::[\w.]++)?)!)?
     (?:(?P<function>[^\W\d][\w.]*+)\(
       |(?P<area>{_CELL}(?::{_CELL})?|\$?[A-Za-z]{{1,3}}:\$?[A-Za-z]{{1,3}}|\$?\d+:\$?\d+)(?![\w.!(\[])
       |(?P<table>(?:[^\W\d][\w.]*+)?{_BRACKETS})
       |(?P<name>(?:[^\W\d]|\\)[\w.\\?]*+)
       |(?P<error>\#(?i:N/A|DIV/0!|NAME\?|[A-Z]+!)))
    |(?P<number>(?:\d+\.?\d*|\.\d+)(?:[Ee][-+]?\d+)?)|(?P<other>.)""",
    re.VERBOSE | re.DOTALL,
)
_CELLS = ("area", "name", "table")
_MOVING_ROW = re.compile(r"(?<![$\d])\d+")
# Another add-in's function keeps its prefix, or it could be taken for Excel's own of the same name.
_STORAGE_PREFIXES = re.compile(r"_XL(?:FN|WS)\.|_XL(?:UDF|L)\.(?=MOOR_)")

Token = re.Match[str]


def tokens(formula: str) -> Iterator[Token]:
    """Each token's ``lastgroup`` is its kind, and its group ``prefix`` is what stands before a ``!``."""
    return _TOKEN.finditer(formula)


def significant_tokens(formula: str) -> Iterator[Token]:
    """Without the spaces that are only layout. One between two references means their intersection."""
    before: Token | None = None
    space: Token | None = None
    for token in tokens(formula):
        if token.lastgroup == "space":
            space = token
            continue
        ends_cells = space and before and (before.lastgroup in _CELLS or before[0] == ")")
        if space and ends_cells and (token.lastgroup in (*_CELLS, "function") or token[0] == "("):
            yield space
        yield token
        before, space = token, None


def function_name(token: Token) -> str:
    """A function's name in upper case, without the prefixes that files put before it."""
    return _STORAGE_PREFIXES.sub("", token["function"].upper())


def relative(sheet: int, address: str, row: int, column: int) -> Reference | None:
    """An address written in the given cell, moved to row and column 0. Off the grid it is a name: None."""
    reference = parse_reference(sheet, address)
    return None if reference is None else reference.moved(-row, -column)


@functools.lru_cache(1024)
def shape(formula: str, row: int, column: int) -> tuple[object, ...]:
    """A key that is equal for formulas that are copies of one another."""
    key: list[object] = []
    for token in tokens(formula):
        if token.lastgroup == "area":
            key.append((token["prefix"], relative(0, token["area"], row, column) or token[0]))
        else:
            key.append(token[0])
    return tuple(key)


class Filled(NamedTuple):
    """A formula with its moving row numbers left open, to know its copies further down without parsing."""

    row: int
    pattern: str
    rows: tuple[int, ...]

    @classmethod
    def of(cls, formula: str, row: int) -> "Filled":
        pieces = []
        rows: list[int] = []
        for token in tokens(formula):
            piece = token[0].replace("%", "%%")
            if token.lastgroup == "area" and parse_reference(0, token["area"]):
                rows += map(int, _MOVING_ROW.findall(token["area"]))
                piece = piece.removesuffix(token["area"]) + _MOVING_ROW.sub("%d", token["area"])
            pieces.append(piece)
        return cls(row, "".join(pieces), tuple(rows))

    def gives(self, formula: str, row: int) -> bool:
        down = row - self.row
        return down >= 0 and self.pattern % tuple([first + down for first in self.rows]) == formula


def shift(formula: str, rows: int, columns: int) -> str:
    """The formula as it reads when copied down and to the right."""

    def corner(match: re.Match[str]) -> str:
        fix_column, letters, fix_row, digits = match.groups()
        if letters and not fix_column:
            letters = column_letters((column_number(letters) + columns - 1) % LAST_COLUMN + 1)
        if digits and not fix_row:
            digits = str((int(digits) + rows - 1) % LAST_ROW + 1)
        return "".join(filter(None, (fix_column, letters, fix_row, digits)))

    def moved(token: Token) -> str:
        if token.lastgroup != "area" or parse_reference(0, token["area"]) is None:
            return token[0]
        return token[0].removesuffix(token["area"]) + CORNER.sub(corner, token["area"])

    return _TOKEN.sub(moved, formula) if rows or columns else formula


class CallText(NamedTuple):
    """``formula[start:end]`` is the whole call, with any prefix. An omitted argument is empty."""

    name: str
    start: int
    end: int
    arguments: tuple[str, ...]


def find_calls(formula: str) -> list[CallText]:
    """The ``MOOR_*`` calls of a formula, nested ones too, in the order in which they start."""
    if "MOOR_" not in formula.upper():
        return []
    calls = []
    opened: list[tuple[Token, list[int]]] = []
    for token in tokens(formula):
        if token.lastgroup == "function" or token[0] == "(":
            opened.append((token, [token.end()]))
        elif opened and token[0] in ",)":
            opener, cuts = opened[-1]
            cuts.append(token.end())
            if token[0] == ")" and opened.pop() and _is_moor(opener):
                arguments = tuple(formula[cut : cuts[i + 1] - 1].strip() for i, cut in enumerate(cuts[:-1]))
                arguments = () if arguments == ("",) else arguments
                calls.append(CallText(function_name(opener), opener.start(), token.end(), arguments))
    return sorted(calls, key=lambda call: call.start)


def strip_addin_prefixes(formula: str) -> str:
    """The formula with plain ``MOOR_*`` names, in place of ``[1]!MOOR_*`` or ``'path'!MOOR_*``."""
    return _TOKEN.sub(lambda token: f"{function_name(token)}(" if _is_moor(token) else token[0], formula)


def _is_moor(token: Token) -> bool:
    return token.lastgroup == "function" and function_name(token).startswith("MOOR_")


def number_text(number: float) -> str:
    """The shortest text that reads back as the same number."""
    return repr(number).removesuffix(".0").upper()


def literal(grid: Grid) -> str:
    """Values as a formula spells them: one constant, or an array of them."""
    rows = ";".join(",".join(map(_constant, row)) for row in grid)
    return rows if len(grid) == len(grid[0]) == 1 else f"{{{rows}}}"


def _constant(value: Cell) -> str:
    if isinstance(value, str):
        return '"' + value.replace('"', '""') + '"'
    return number_text(value) if isinstance(value, float) else "0" if value is None else str(value).upper()
