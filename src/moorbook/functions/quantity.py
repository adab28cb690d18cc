"""The vocabulary shared by worksheet functions, templates and reports."""

import re
from dataclasses import dataclass, replace

from moorbook.engineering.guards import ANY, Range
from moorbook.functions import units
from moorbook.text import Text

_WORD = re.compile("[a-z0-9]+")


@dataclass(frozen=True)
class Quantity:
    """What a number or word means, how it is written, and which values it may take.

    In ``symbol``, what follows an underscore is a subscript. ``unit`` is a name in the table of `units`, and
    ``digits`` the decimals shown. A quantity with ``choices`` is one of those words, in any letter case and
    either language. ``id`` says what it is, in any unit; unless given, it is made from the English label.
    """

    en: str
    it: str
    symbol: str = ""
    unit: str = ""
    allowed: Range = ANY
    digits: int = 2
    is_text: bool = False
    choices: tuple[Text, ...] = ()
    may_be_blank: bool = False
    id: str = ""

    def __post_init__(self) -> None:
        units.unit(self.unit)
        if not self.id:
            object.__setattr__(self, "id", "_".join(_WORD.findall(self.en.lower())) or "value")

    @property
    def dimension(self) -> units.Dimension:
        return units.unit(self.unit).dimension

    @property
    def label(self) -> Text:
        return Text(self.en, self.it)

    def called(self, en: str, it: str, symbol: str | None = None, *, id: str = "") -> "Quantity":
        """Another quantity of the same kind. An indented label, as on a sub-row, stays the same quantity."""
        kept_id = self.id if en.startswith(" ") else ""
        return replace(self, en=en, it=it, symbol=self.symbol if symbol is None else symbol, id=id or kept_id)

    def shown(self, digits: int) -> "Quantity":
        return replace(self, digits=digits)

    def within(self, allowed: Range) -> "Quantity":
        return replace(self, allowed=allowed)

    def or_blank(self) -> "Quantity":
        """The same quantity where a blank cell has a meaning, such as "no override"."""
        return replace(self, may_be_blank=True)

    def describe_allowed(self) -> Text:
        if self.choices:
            return Text(
                "one of: " + ", ".join(choice.en for choice in self.choices),
                "uno tra: " + ", ".join(choice.it for choice in self.choices),
            )
        if self.is_text:
            return Text("a text", "un testo")
        return self.allowed.describe() + (" (" + unit_text(self.unit) + ")" if self.unit else "")


def up_to(high: float) -> Range:
    """Above zero, and at most ``high``."""
    return Range(0, high, low_open=True)


def unit_text(unit: str) -> Text:
    """A unit as it is written in each language."""
    return units.unit(unit).text


def words(en: str, it: str, *choices: Text | str) -> Quantity:
    """A free text, or one of ``choices``. A function receives the English spelling of a choice."""
    both = tuple(map(Text.of, choices))
    return Quantity(en, it, is_text=True, choices=both)


@dataclass(frozen=True)
class Table:
    """A range of records, one a row. ``columns`` maps each column's name to its quantity, in order.

    With ``down`` it is one record instead, whose fields run down one column.
    """

    en: str
    it: str
    columns: dict[str, Quantity]
    may_be_empty: bool = False
    down: bool = False

    @property
    def label(self) -> Text:
        return Text(self.en, self.it)

    def describe_allowed(self) -> Text:
        shape = Text("a range of {count} columns: {names}", "un intervallo di {count} colonne: {names}")
        if self.down:
            shape = Text("a column of {count} cells: {names}", "una colonna di {count} celle: {names}")
        return shape.format(count=len(self.columns), names=", ".join(self.columns))


@dataclass(frozen=True)
class Source:
    """Where a method or a table comes from. Second-hand means that the original was not read."""

    en: str
    it: str
    second_hand: bool = False

    @property
    def citation(self) -> Text:
        return Text(self.en, self.it)

    @property
    def text(self) -> Text:
        caution = Text(
            " (second-hand: check against the original before design use)",
            " (fonte indiretta: verificare sull'originale prima dell'uso in progetto)",
        )
        return self.citation + (caution if self.second_hand else "")
