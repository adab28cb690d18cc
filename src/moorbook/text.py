"""Words for the user, in English and Italian."""

import locale
import os
import unicodedata
from dataclasses import dataclass
from typing import Literal

Language = Literal["en", "it"]
LANGUAGES: tuple[Language, ...] = ("en", "it")


@dataclass(frozen=True)
class Text:
    """One phrase in both languages: ``Text("Beam", "Larghezza")["it"]``. It prints in English."""

    en: str
    it: str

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


def localise(phrase: Text | str, language: Language) -> str:
    """The phrase in one language; a plain string is the same in both."""
    return phrase[language] if isinstance(phrase, Text) else phrase


def decimal_mark(number: str, language: Language) -> str:
    """A formatted number with the language's decimal mark."""
    return number.replace(".", ",") if language == "it" else number


def plain(text: str) -> str:
    """Lower case, with no accents."""
    letters = unicodedata.normalize("NFKD", text.replace("º", "°")).casefold()
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def system_language() -> Language:
    """Italian where the user's locale is Italian, otherwise English."""
    name = os.environ.get("LC_ALL") or os.environ.get("LC_MESSAGES") or os.environ.get("LANG")
    return "it" if (name or locale.getlocale()[0] or "").lower().startswith("it") else "en"
