"""How one formula differs from another that it nearly is."""

import difflib
from typing import Literal, NamedTuple

from moorbook.audit.findings import brief
from moorbook.audit.formulas.captions import number_in
from moorbook.audit.formulas.parsing import AGGREGATES, Tokens, meaning, spell
from moorbook.audit.sheets import AuditedBook
from moorbook.text import Text, joined

_LONGEST = 400

_READS = Text("reads {found} in place of {expected}", "legge {found} al posto di {expected}")
_HAS = Text("has {found} in place of {expected}", "ha {found} al posto di {expected}")
_LACKS = Text("lacks {expected}", "è priva di {expected}")
_ADDS = Text("has an extra {found}", "ha in più {found}")
_BRACKETS = Text("has its brackets elsewhere", "ha le parentesi in un altro punto")


class Difference(NamedTuple):
    """``edits`` pairs each stretch that was found with the one expected."""

    kind: Literal["reference", "number", "summary", "operation"]
    edits: list[tuple[Tokens, Tokens]]

    @property
    def text(self) -> Text:
        parts = []
        for found, expected in self.edits:
            if all(token.text in ("(", ")") for token in found + expected):
                continue
            if found and expected:
                phrase = _READS if self.kind == "reference" else _HAS
            else:
                phrase = _ADDS if found else _LACKS
            parts.append(phrase.format(found=_words(found), expected=_words(expected)))
        return joined(parts, Text(" and ", " e ")) if parts else _BRACKETS


def _words(tokens: Tokens) -> str:
    return brief(spell(tokens)[1:].removesuffix("("), 40)


def difference_between(found: Tokens, expected: Tokens) -> Difference | None:
    """The one or two edits that turn the expected formula into the one found; None if it takes more."""
    ours, theirs = meaning(found), meaning(expected)
    if len(ours) == len(theirs):
        spans = [(at, at + 1, at, at + 1) for at in range(len(ours)) if ours[at] != theirs[at]]
        # A cell that is read several times is one slip.
        spans = list({(ours[span[0]], theirs[span[0]]): span for span in spans}.values())
    elif max(len(ours), len(theirs)) <= _LONGEST:
        matcher = difflib.SequenceMatcher(None, ours, theirs, autojunk=False)
        spans = [span[1:] for span in matcher.get_opcodes() if span[0] != "equal"]
    else:
        return None
    edits = [(found[a:b], expected[c:d]) for a, b, c, d in spans]
    lost = min(sum(b - a for a, b, _, _ in spans), sum(d - c for _, _, c, d in spans))
    if not 1 <= len(edits) <= 2 or lost > max(1, min(len(ours), len(theirs)) // 3):
        return None
    if len(ours) != len(theirs) and not set(ours) & {token.area for token in expected if token.area}:
        return None
    if len(ours) == len(theirs):
        tokens = [token for before, after in edits for token in before + after]
        if all(token.area for token in tokens):
            return Difference("reference", edits)
        if all(token.kind == "number" for token in tokens):
            return Difference("number", edits)
        if all(token.text in AGGREGATES for token in tokens):
            return Difference("summary", edits)
    return Difference("operation", edits)


def reads_alike(model: Tokens, copy: Tokens, book: AuditedBook) -> bool:
    """Whether a copy finds a number wherever its model does."""
    return all(
        number_in(book.first(theirs.area)) is None or number_in(book.first(ours.area)) is not None
        for theirs, ours in zip(model, copy, strict=True)
        if theirs.area and ours.area and theirs.area.is_cell
    )
