"""A line that differs from the same line of the tables above and below it, where each case has its own."""

import itertools
from collections.abc import Iterator

from moorbook.audit.findings import Draft, Severity
from moorbook.audit.formulas.captions import number_in
from moorbook.audit.formulas.differences import difference_between
from moorbook.audit.formulas.parsing import Tokens
from moorbook.audit.formulas.subject import Subject
from moorbook.audit.sheets import Entry, by_kind
from moorbook.text import Text, joined

_ENOUGH_FOR_AN_ERROR = 3

_TYPED = Text(
    "A number is typed where the lines with the same label ({others}) hold a formula.",
    "C'è un numero digitato dove le righe con la stessa etichetta ({others}) contengono una formula.",
)
_SLIP = Text(
    "Unlike the lines with the same label ({others}), the formula {slip}.",
    "A differenza delle righe con la stessa etichetta ({others}), la formula {slip}.",
)


def unlike_repeats(subject: Subject) -> Iterator[Draft]:
    labels = {}
    columns = {(entry.sheet, entry.column) for entry in subject.graph.formulas}
    for sheet, column in sorted(columns):
        for entry in subject.book.sheets[sheet].columns[column]:
            is_figure = entry.formula or (entry.is_typed and number_in(entry) is not None)
            if is_figure and (label := subject.captions.left(entry)):
                labels[entry] = sheet, column, label
    for entries in by_kind(labels):
        # Neighbouring rows with one label are a run, and a pattern is a better guide to those.
        if len(entries) >= 3 and all(b.row - a.row > 2 for a, b in itertools.pairwise(entries)):
            yield from _odd_one(entries, subject)


def _odd_one(entries: list[Entry], subject: Subject) -> Iterator[Draft]:
    formulas = subject.graph.formulas
    kinds = by_kind({e: e.formula and _in_words(formulas[e].tokens, subject) for e in entries})
    odd, usual = min(kinds, key=len), max(kinds, key=len)
    if len(kinds) != 2 or len(odd) != 1 or usual[0].is_typed:
        return
    entry, model = odd[0], formulas[min(usual, key=lambda other: abs(other.row - odd[0].row))]
    copy = model.copied_to(entry)
    if copy is None or not model.areas or _in_words(copy, subject) != _in_words(model.tokens, subject):
        return
    others = joined([other.a1 for other in usual], most=3)
    # One case may take its own figure from another sheet, or its own coefficient.
    sure = len(usual) >= _ENOUGH_FOR_AN_ERROR and not model.is_link
    if entry.is_typed:
        severity: Severity = "error" if sure else "warning"
        yield subject.corrected({entry: copy}, "typed-over-formula", severity, _TYPED.format(others=others))
    elif slip := difference_between(formulas[entry].tokens, copy):
        severity = "error" if sure and slip.kind == "reference" else "warning"
        cause = _SLIP.format(others=others, slip=slip.text)
        yield subject.corrected({entry: copy}, "broken-pattern", severity, cause)


def _in_words(tokens: Tokens, subject: Subject) -> tuple[object, ...]:
    """A formula by the labels of what it reads, since the tables need not be spaced alike."""
    words: list[object] = []
    for token in tokens:
        source = subject.book.first(token.area) if token.area else None
        words.append((source.sheet, source.column, subject.captions.left(source)) if source else token.text)
    return tuple(words)
