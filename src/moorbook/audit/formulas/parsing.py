"""A formula with its names and sheets looked up, so that copies of it can be told from changes to it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from moorbook.audit.sheets import AuditedBook, Entry
from moorbook.workbook.addresses import LAST_COLUMN, Area, Reference, parse_reference, unquote_sheet
from moorbook.workbook.tokens import function_name, significant_tokens


def named(names: str) -> frozenset[str]:
    return frozenset(names.split())


# These take ranges, and pass over whatever in them is not a number.
AGGREGATES = named(
    "SUM MAX MIN AVERAGE COUNT MEDIAN PRODUCT SUMSQ SUMPRODUCT LARGE SMALL SUBTOTAL STDEV STDEVP "
    "STDEV.S STDEV.P VAR VARP VAR.S VAR.P SLOPE INTERCEPT"
)

ALL_FIXED = (True, True, True, True)


class Token(NamedTuple):
    """``fixed`` says which of the area's top, left, bottom and right stay put when the formula is copied."""

    kind: Literal["text", "error", "call", "cells", "number", "name", "sign", "link"]
    text: str
    area: Area[str] | None = None
    fixed: tuple[bool, ...] = ()
    prefix: str = ""

    @property
    def gist(self) -> str:
        """Its text, but the same for every string."""
        return '"' if self.kind == "text" else self.text

    def moved(self, down: int, across: int) -> "Token":
        if self.kind != "cells" or self.area is None:
            return self
        return self._replace(area=Reference(self.area, self.fixed).moved(down, across).area)

    def spelt(self) -> str:
        if self.kind != "cells" or self.area is None:
            return self.prefix + self.text + ("(" if self.kind == "call" else "")
        return self.prefix + Reference(self.area, self.fixed).address


Tokens = tuple[Token, ...]


@dataclass(frozen=True, slots=True)
class ParsedFormula:
    """``shape`` is equal for a formula and its copies, wherever they stand."""

    entry: Entry
    tokens: Tokens
    shape: tuple[object, ...]
    is_transposed: bool = False

    @property
    def areas(self) -> list[Area[str]]:
        return [token.area for token in self.tokens if token.area]

    def references(self) -> list[tuple[int, Area[str]]]:
        """The same, each with its position among the tokens."""
        return [(position, token.area) for position, token in enumerate(self.tokens) if token.area]

    @property
    def functions(self) -> set[str]:
        return {token.text for token in self.tokens if token.kind == "call"}

    @property
    def is_ours(self) -> bool:
        return any(name.startswith("MOOR_") for name in self.functions)

    @property
    def is_traced(self) -> bool:
        """Whether ``areas`` lists all that the formula reads."""
        unplaced = {token.text.upper() for token in self.tokens if token.kind == "name" and not token.area}
        return unplaced <= {"TRUE", "FALSE"} and not self.functions & {"INDIRECT", "OFFSET", "ANCHORARRAY"}

    @property
    def is_link(self) -> bool:
        return len(self.tokens) == 1 and self.tokens[0].area is not None

    @property
    def skeleton(self) -> tuple[str, ...]:
        """What the formula does, whichever cells, numbers and words it does it to."""
        return tuple(t.text if t.kind in ("call", "sign") else "" for t in self.tokens)

    def anchored(self, areas: set[Area[str]]) -> "ParsedFormula":
        """As if these areas were written with dollar signs."""
        tokens = tuple(t._replace(fixed=ALL_FIXED) if t.area in areas else t for t in self.tokens)
        return _formula(self.entry, tokens)

    def transposed(self) -> "ParsedFormula":
        """A link as one of a row of links to a column, or of a column of links to a row."""
        shape = ("transposed", _shape(self.tokens[0], self.entry.column, self.entry.row))
        return ParsedFormula(self.entry, self.tokens, shape, True) if self.is_link else self

    def with_token(self, position: int, token: Token) -> Tokens:
        return (*self.tokens[:position], token, *self.tokens[position + 1 :])

    def enclosing(self, position: int) -> str:
        """The innermost function around a token, or nothing."""
        return next((name for name, start, end in self.calls() if start <= position < end), "")

    def beside(self, position: int) -> tuple[str, str]:
        """The signs before and after a token. The start of a call counts as a bracket."""
        after = self.tokens[position + 1].text if position + 1 < len(self.tokens) else ""
        if not position:
            return "", after
        before = self.tokens[position - 1]
        return "(" if before.kind == "call" else before.text, after

    def is_argument(self, position: int) -> bool:
        """Whether a token is a whole argument, or all that a pair of brackets holds."""
        before, after = self.beside(position)
        return before in ("(", ",") and after in (")", ",")

    def copied_to(self, entry: Entry) -> Tokens | None:
        """The tokens as a copy to another cell would leave them, or None if that falls off the sheet."""
        down, across = entry.row - self.entry.row, entry.column - self.entry.column
        if self.is_transposed:
            down, across = across, down
        tokens = tuple(token.moved(down, across) for token in self.tokens)
        is_on_sheet = all(min(t.area[1:]) >= 1 and t.area.right <= LAST_COLUMN for t in tokens if t.area)
        return tokens if is_on_sheet else None

    def calls(self) -> Iterator[tuple[str, int, int]]:
        """Each function's name, and the slice of tokens between its brackets."""
        opened: list[int] = []
        for position, token in enumerate(self.tokens):
            if token.kind == "call" or token[:2] == ("sign", "("):
                opened.append(position)
            elif token[:2] == ("sign", ")") and opened:
                start = opened.pop()
                if self.tokens[start].kind == "call":
                    yield self.tokens[start].text, start + 1, position


def spell(tokens: Tokens) -> str:
    return "=" + "".join(token.spelt() for token in tokens)


def meaning(tokens: Tokens) -> list[object]:
    """What a formula reads and does, whatever its dollar signs, names and wording."""
    return [token.area or token.gist for token in tokens]


def reads_cell(tokens: Tokens, entry: Entry) -> bool:
    return any(token.area.holds(entry.position) for token in tokens if token.area)


def parse(entry: Entry, book: AuditedBook) -> ParsedFormula:
    assert entry.formula is not None
    return _formula(entry, tuple(_tokens(entry.formula.lstrip("=+"), entry.sheet, book)))


def _formula(entry: Entry, tokens: Tokens) -> ParsedFormula:
    return ParsedFormula(entry, tokens, tuple(_shape(token, entry.row, entry.column) for token in tokens))


def _shape(token: Token, row: int, column: int) -> object:
    if token.kind != "cells" or token.area is None:
        return token.gist
    return Reference(token.area, token.fixed).moved(-row, -column)


def _area_of(reference: str, sheet: str, book: AuditedBook) -> Area[str] | None:
    """The cells that a text such as ``'Sheet 1'!B2:B9`` names."""
    tokens = list(_tokens(reference.strip().lstrip("="), sheet, book, names=False))
    return tokens[0].area if len(tokens) == 1 else None


def _tokens(formula: str, sheet: str, book: AuditedBook, names: bool = True) -> Iterator[Token]:
    for match in significant_tokens(formula):
        kind = match.lastgroup or ""
        text, prefix = match[kind], f"{match['prefix']}!" if match["prefix"] else ""
        owner = _sheet_named(prefix, book) if prefix else sheet
        if kind == "string":
            yield Token("text", text)
        elif kind == "number":
            yield Token("number", f"{float(text):.15g}")
        elif kind == "error":
            yield Token("error", text.upper(), prefix=prefix)
        elif kind == "function":
            yield Token("call", function_name(match))
        elif kind == "array":
            yield from (Token("sign", "{"), *_tokens(text[1:-1], sheet, book), Token("sign", "}"))
        elif kind in ("sign", "space", "other"):
            yield Token("sign", text[0] if kind == "space" else text)
        elif prefix.upper() == "#REF!":
            yield from (Token("error", "#REF!"), Token("name", text))
        elif "[" in prefix or ":" in prefix:
            yield Token("link" if "[" in prefix else "name", text, prefix=prefix)
        elif kind == "area" and (reference := parse_reference(owner, text)):
            yield Token("cells", "", *reference, prefix)
        else:
            yield _name(text, owner, prefix, book) if names else Token("name", text, prefix=prefix)


def _name(word: str, sheet: str, prefix: str, book: AuditedBook) -> Token:
    name = book.source.name(word, book.source.sheet_index(sheet))
    target = name.formula if name else ""
    if "#REF!" in target:
        return Token("error", "#REF!")
    if link := re.match(r"=?('?\[[^!]*!)", target):
        return Token("link", target[link.end() :], prefix=link[1])
    return Token("name", word, _area_of(target, sheet, book), prefix=prefix)


def _sheet_named(prefix: str, book: AuditedBook) -> str:
    name = unquote_sheet(prefix[:-1])
    index = book.source.sheet_index(name)
    return name if index is None else book.source.sheets[index].name
