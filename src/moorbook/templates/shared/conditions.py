"""Conditions that keep a workbook truthful once its user has changed it."""

from moorbook.functions.quantity import Quantity
from moorbook.text import Text


def in_range(name: str, quantity: Quantity) -> str:
    """The input, or an error. Excel's validation does not see a pasted value, nor one set from a script."""
    return f"MOOR_IN_RANGE({name},{quantity.allowed.low:g},{quantity.allowed.high:g})"


def is_in_range(name: str, quantity: Quantity) -> str:
    """True, or an error."""
    return f"{in_range(name, quantity)}={name}"


def is_choice(name: str, choice: Text) -> str:
    """A function takes a choice in either language, so this must too."""
    return f'OR(TRIM({name})="{choice.en}",TRIM({name})="{choice.it}")'


def is_zero(name: str) -> str:
    """Excel takes a blank for zero, and this does not."""
    return f"AND({name}=0,ISNUMBER({name}))"


def position(column: str) -> str:
    """A record's number in its table, by a formula that is the same in every row."""
    return f"ROWS({column}[0]:{column})"
