"""The one verdict of a design, and the one utilisation of a check."""

import math
from enum import StrEnum

from moorbook.text import Text

PASS = Text("Pass", "Verificato")
FAIL = Text("Fail", "Non verificato")
ERROR = Text("Error", "Errore")
INCOMPLETE = Text("Incomplete", "Incompleto")


class Verdict(StrEnum):
    """What a workbook says of its design. Each is equal to its spelling in JSON."""

    PASS = "pass"
    FAIL = "fail"
    ERROR = "error"
    INCOMPLETE = "incomplete"
    NO_CHECKS = "no checks"

    def __repr__(self) -> str:
        return repr(self.value)

    @property
    def word(self) -> Text:
        """As the Summary writes it."""
        return _WORDS[self]

    @property
    def passed(self) -> bool:
        """Whether nothing stands against the design, which is exit status 0."""
        return self in (Verdict.PASS, Verdict.NO_CHECKS)

    @classmethod
    def shown_by(cls, cell: object) -> "Verdict | None":
        """The verdict whose word a cell holds, in either language and any letter case."""
        return _BY_WORD.get(cell.casefold()) if isinstance(cell, str) else None


_WORDS = {
    Verdict.PASS: PASS,
    Verdict.FAIL: FAIL,
    Verdict.ERROR: ERROR,
    Verdict.INCOMPLETE: INCOMPLETE,
    Verdict.NO_CHECKS: Text("No checks", "Senza verifiche"),
}
_BY_WORD = {text.casefold(): verdict for verdict, word in _WORDS.items() for text in (word.en, word.it)}


def utilisation(demand: float | None, capacity: float | None) -> float | None:
    """Demand over capacity: 0 with no demand, infinite with no capacity, and None for a refused input."""
    if demand is None or capacity is None or demand < 0 or capacity < 0:
        return None
    if capacity == 0:
        return math.inf if demand else 0.0
    return demand / capacity
