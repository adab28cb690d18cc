"""What a cell holds after some text is typed into it, with either decimal mark."""

from dataclasses import dataclass

from moorbook import tabular
from moorbook.errors import InputError
from moorbook.functions.cells import Cell
from moorbook.tabular import AmbiguousNumberError, Mark
from moorbook.text import Text

# "1.025" is taken as decimals only if 1025 would be this many times what the cell holds.
_IMPLAUSIBLE_GROWTH = 100
_TRUTH = {"true": True, "vero": True, "false": False, "falso": False}


@dataclass(frozen=True)
class Doubtful:
    """A number such as ``1.250``, which waits to be compared with the cell that it is meant for."""

    as_decimals: float
    as_thousands: float
    refusal: Text

    def beside(self, present: Cell) -> float:
        if isinstance(present, float) and 0 < abs(present) * _IMPLAUSIBLE_GROWTH < abs(self.as_thousands):
            return self.as_decimals
        raise InputError(self.refusal)


def typed(text: str, decimal: Mark | None = None) -> Cell | Doubtful:
    """What Excel would make of the text, but never a formula or a date."""
    word = text.strip()
    if word.startswith("'"):
        return word[1:]
    digits = word.removesuffix("%")
    scale = 1 if digits == word else 100
    try:
        number = tabular.parse_number(digits, decimal)
    except AmbiguousNumberError as doubt:
        return Doubtful(doubt.as_decimals / scale, doubt.as_thousands / scale, doubt.text)
    if number is not None:
        return number / scale
    return _TRUTH.get(word.casefold(), text) if word else None
