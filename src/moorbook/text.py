"""Words for the user, in English and Italian."""

import locale
import os
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

Language = Literal["en", "it"]
LANGUAGES: tuple[Language, ...] = ("en", "it")
MOST_LINES = 8


@dataclass(frozen=True)
class Text:
    """One phrase in both languages: ``Text("Beam", "Larghezza")["it"]``. It prints in English."""

    en: str
    it: str

    @classmethod
    def of(cls, value: object, spec: str = "") -> "Text":
        """One value as `format` would fill it in: a string is the same in both, a float has their marks."""
        return cls(format(_Field(value, "en"), spec), format(_Field(value, "it"), spec))

    def __str__(self) -> str:
        return self.en

    def __getitem__(self, language: Language) -> str:
        return self.it if language == "it" else self.en

    def __add__(self, other: "Text | str") -> "Text":
        return Text(self.en + localise(other, "en"), self.it + localise(other, "it"))

    def __radd__(self, other: str) -> "Text":
        return Text(other + self.en, other + self.it)

    def format(self, **fields: object) -> "Text":
        """Fill both phrases. Italian gets the Italian of a ``Text`` field, and decimal commas."""
        return Text(
            self.en.format(**{name: _Field(value, "en") for name, value in fields.items()}),
            self.it.format(**{name: _Field(value, "it") for name, value in fields.items()}),
        )


@dataclass(frozen=True)
class _Field:
    value: object
    language: Language

    def __format__(self, spec: str) -> str:
        if isinstance(self.value, Text):
            return format(self.value[self.language], spec)
        if isinstance(self.value, float):
            return decimal_mark(format(self.value, spec or "g"), self.language)
        return format(self.value, spec)


BLANK = Text("", "")
_AND_MORE = Text(" and {count} more", " e altri {count}")
_MORE_LINES = Text("... and {count} more", "... e altre {count}")


def joined(parts: Iterable[Text | str], separator: Text | str = ", ", most: int | None = None) -> Text:
    """A list in a sentence. Past ``most`` items it says how many more there are."""
    every = list(parts)
    text = BLANK
    for position, part in enumerate(every[:most]):
        text = text + (separator if position else "") + part
    if most is not None and len(every) > most:
        text += _AND_MORE.format(count=len(every) - most)
    return text


def few(lines: Sequence[Text | str], most: int = MOST_LINES) -> list[Text]:
    """The first lines, and a last that says how many more there are."""
    first = [Text.of(line) for line in lines[:most]]
    return [*first, _MORE_LINES.format(count=len(lines) - most)] if len(lines) > most else first


def with_unit(figure: str, unit: str) -> str:
    return figure + unit if unit in ("", "°") else f"{figure} {unit}"


def localise(phrase: Text | str, language: Language) -> str:
    """The phrase in one language; a plain string is the same in both."""
    return phrase[language] if isinstance(phrase, Text) else phrase


def decimal_mark(number: str, language: Language) -> str:
    """A formatted number with the language's decimal mark."""
    return number.replace(".", ",") if language == "it" else number


def unaccented(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def plain(text: str) -> str:
    """Lower case, with no accents."""
    return unaccented(text.replace("º", "°")).casefold()


def system_language() -> Language:
    """Italian where the user's locale is Italian, otherwise English."""
    name = os.environ.get("LC_ALL") or os.environ.get("LC_MESSAGES") or os.environ.get("LANG")
    return "it" if (name or locale.getlocale()[0] or "").lower().startswith("it") else "en"
