"""A workbook under review, with what every spreadsheet rule needs."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from moorbook.audit.findings import Draft, Severity, brief, shown_apart
from moorbook.audit.formulas.captions import Captions
from moorbook.audit.formulas.graph import Graph
from moorbook.audit.formulas.parsing import Tokens, spell
from moorbook.audit.recalculation import Recalculation
from moorbook.audit.sheets import AuditedBook, Entry
from moorbook.functions.cells import Cell
from moorbook.text import Text

_GIVES = Text(
    " {cell} is {found}; {formula} gives {expected}.", " {cell} vale {found}; {formula} dà {expected}."
)
_SAME = Text(" For now {formula} gives the same result.", " Per ora {formula} dà lo stesso risultato.")
_INSTEAD = Text(" Expected: {formula}.", " Atteso: {formula}.")


@dataclass(frozen=True)
class Subject:
    book: AuditedBook
    graph: Graph
    captions: Captions
    recalculation: Recalculation

    def corrected(
        self, formulas: Mapping[Entry, Tokens], rule: str, severity: Severity, cause: Text
    ) -> Draft:
        """A finding on cells that should hold these formulas. It is an error only if a value would change."""
        spelt = {entry: spell(tokens) for entry, tokens in formulas.items()}
        trials = ((entry, self.recalculation.value_of(entry, formula)) for entry, formula in spelt.items())
        tried: list[tuple[Entry, Cell]] = [(entry, value) for entry, value in trials if value is not None]
        differing = [(entry, value) for entry, value in tried if not _stands_for(entry, value)]
        entry, expected = (differing or tried or [(next(iter(spelt)), None)])[0]
        found_text, expected_text = shown_apart(entry.value, expected)
        unchanged = _SAME if tried else _INSTEAD
        outcome = (_GIVES if differing else unchanged).format(
            cell=entry.a1, found=found_text, formula=brief(spelt[entry]), expected=expected_text
        )
        if severity == "error" and not differing:
            severity = "warning"
        return Draft(list(spelt), rule, severity, cause + outcome, entry.value, expected, formulas=spelt)


def agree(first: Cell, second: Cell, absolute: float = 1e-12) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=1e-9, abs_tol=absolute)
    return first == second


def _stands_for(entry: Entry, value: Cell) -> bool:
    """Whether a cell holds this value. A typed number may be the value rounded."""
    if not (entry.is_typed and isinstance(entry.value, float) and isinstance(value, float)):
        return agree(entry.value, value)
    decimals = len(f"{entry.value:.12f}".rstrip("0").partition(".")[2])
    half_digit = 0.5000001 * 10.0**-decimals
    return agree(entry.value, value, half_digit if decimals else min(half_digit, 0.05 * abs(value) + 1e-12))
