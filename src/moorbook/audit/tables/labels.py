"""What the texts beside or above some figures say that they are."""

import functools
import re
import unicodedata
from dataclasses import dataclass, field
from enum import IntEnum

from moorbook.audit.tables.vocabulary import TERMS, Term
from moorbook.audit.tables.words import EXCLUSIVE, NEUTRAL, is_filler, meanings, without_idioms
from moorbook.functions.units import NUMBER, OTHER_UNIT, UNITS, Dimension, Unit, units_spelt
from moorbook.text import plain

LONGEST_LABEL = 160

# Spellings that are a symbol as often as a unit.
_SYMBOL_OR_UNIT = {"N", "n", "T", "M", "CM", "Cm", "cm", "kt", "Kt", "KT", "No", "NO", "no", "Nr", "NR", "nr"}
_SYMBOL_OR_UNIT |= {"J", "Mt", "Tm", "Nm", "Nd", "Tf", "TF", "tf", "Pa", "Mn", "Te", "Ft", "FT", "Ad"}
_BRACKETS = re.compile(r"\(([^()]*)\)|\[([^\[\]]*)\]")
_LIMIT = re.compile(
    r"(?:≥|>=?|=>|\b(?:min(?:imo|imum)?|required|richiesto)\b\.?:?)\s*(\d+(?:[.,]\d+)?)", re.IGNORECASE
)
_EXPRESSION = re.compile(r"[\w)]\s*[*·×^+]\s*[\w(]|√|^\s*=|^\w{1,3}\s*/\s*\(?\w{1,3}\b")
_COMPOUND_UNIT = re.compile(r"\w{1,8}/\S{1,10}")
_WORD = re.compile(r"[^\W_]+['*°]?\.?|#")
# Where a figure has no unit, any of these may be meant.
_USUAL_NAMES = (
    ("t", "kN", "daN", "kg", "N"),
    ("kg/m²", "daN/m²", "kPa", "Pa", "t/m²"),
    ("t/m³", "kN/m³", "kg/m³", "daN/m³"),
    ("kg/m", "daN/m", "kN/m", "t/m"),
    ("kN·m", "t·m", "daN·m"),
    ("m/s", "knots", "mm/s"),
    ("°", "rad"),
    ("m", "mm"),
    ("m²",),
    ("m³",),
    ("years",),
    ("", "%"),
)
_USUAL = {UNITS[names[0]].dimension: [UNITS[name] for name in names] for names in _USUAL_NAMES}


class Match(IntEnum):
    """How well a label names a quantity."""

    GUESS = 0  # Only its unit fits.
    WEAK = 1  # Something in it points elsewhere.
    SYMBOL = 2
    WORDS = 3


@dataclass(frozen=True, eq=False)
class Label:
    """``limit`` is the 3 of "≥ 3". A ``vague`` label has unknown words, and just one that names it."""

    text: str
    concepts: frozenset[str] = frozenset()
    symbols: frozenset[str] = frozenset()
    units: tuple[Unit, ...] = ()
    possible_units: tuple[Unit, ...] = ()
    limit: float | None = None
    terms: dict[str, Match] = field(default_factory=dict)
    vague: bool = False
    wording: tuple[str, ...] = ()

    @property
    def strength(self) -> int:
        return max(self.terms.values(), default=0)

    @property
    def named(self) -> tuple[str, ...]:
        """The quantities that it names outright."""
        return tuple(term for term, match in self.terms.items() if match >= Match.SYMBOL)

    @property
    def is_recognised(self) -> bool:
        return self.strength >= Match.SYMBOL

    @property
    def is_bare(self) -> bool:
        """Whether it gives a unit at most."""
        return not self.wording and not self.symbols

    @property
    def key(self) -> object:
        """Equal for two labels of one thing, despite typing slips."""
        named = (self.concepts - {"context"}, self.named) if self.is_recognised else self.wording
        return named, self.symbols, self.units

    def units_for(self, dimension: Dimension) -> tuple[Unit, ...]:
        """The units of that dimension in which the figures may be."""
        if self.units:
            return tuple(unit for unit in self.units if unit.dimension == dimension)
        likely = [unit for unit in self.possible_units if unit.dimension == dimension]
        return tuple(dict.fromkeys([*likely, *_USUAL[dimension]]))


@dataclass
class _Parts:
    names: list[str] = field(default_factory=list)
    words: list[tuple[str, frozenset[str]]] = field(default_factory=list)
    symbols: set[str] = field(default_factory=set)
    units: tuple[Unit, ...] = ()
    doubtful: list[str] = field(default_factory=list)
    is_doubt_bracketed: bool = False
    limit: float | None = None

    def add(self, piece: str) -> None:
        if limit := _LIMIT.search(piece):
            self.limit = float(limit[1].replace(",", "."))
            piece = piece[: limit.start()].rstrip("([") + piece[limit.end() :].lstrip(")]")
        if self._take_unit(piece.strip(" =:")):
            return
        for match in _BRACKETS.finditer(piece):
            inside = (match[1] or match[2] or "").strip()
            if self._take_unit(inside, certain=match[1] is None):
                self.is_doubt_bracketed = self.doubtful[-1:] == [inside]
                continue
            if match[1] is None and _COMPOUND_UNIT.fullmatch(inside):
                self.units = (OTHER_UNIT,)
            elif not _EXPRESSION.search(inside):
                self._take_words(inside)
        name, _, rest = _BRACKETS.sub(" ", piece).replace(">=", "≥").partition("=")
        name = self._without_unit(name.strip(" :"))
        if not _EXPRESSION.search(name):
            self._take_words(name)
            self.names.append(name)
        self._without_unit("x " + rest.strip())

    def _take_unit(self, text: str, certain: bool = False) -> bool:
        if not (found := units_spelt(text)):
            return False
        spelling = text.strip("() ")
        if not certain and spelling in _SYMBOL_OR_UNIT:
            self.doubtful.append(spelling)
        elif not self.units or self.units[0].dimension == NUMBER:
            self.units = found
        return True

    def _without_unit(self, text: str) -> str:
        """Take the unit off the end of "Weight, kN", "Peso in t" or "weight_t"."""
        match = re.fullmatch(r"(.*?\S)(?:,\s*|\s+in\s+|[\s_]+)([^\s_,]+|[a-zA-Z]{1,3}_[ms][23]?)", text)
        # "V v" is a symbol with its subscript.
        if not match or (len(match[1]) == len(match[2]) == 1 and match[1] != "x" and match[2].isalpha()):
            return text
        spelling = match[2].replace("_", "/")
        return match[1] if not spelling.startswith("-") and self._take_unit(spelling) else text

    def _take_words(self, text: str) -> None:
        if 0 < len(whole := symbol_key(text)) <= 4 and (whole in _all_symbols() or len(whole) < 3):
            self.symbols.add(whole)
            if self.words or (len(whole) < 3 and whole not in ("fs", "sf")):
                return
        text = re.sub(r"\b(?:[nN]\s?[°º.]|[nN]o\.|[nN]\.?ro\b|N(?= +(?:di|of)\b))|#", " numero ", text)
        text = without_idioms(plain(text))
        text = re.sub(r"(?<=[a-zA-Z]{3})['’](?=\w)|(?<=\b[dDlL])['’](?=\w{3})", " ", text)
        tokens = _WORD.findall(plain(text).replace("’", "'").replace("′", "'"))
        for position, token in enumerate(tokens):
            word = token.rstrip(".'*°")
            known = meanings(word, token.endswith(".")) if not word.isdigit() else frozenset()
            at_an_end = position in (0, len(tokens) - 1)
            if at_an_end and token.rstrip(".") in _all_symbols() and (position or not is_filler(word)):
                self.symbols.add(token.rstrip("."))
            if known or (
                len(word) > 3 and word.isalpha() and not is_filler(word) and word not in _all_symbols()
            ):
                self.words.append((word, known))

    def settle(self) -> tuple[Unit, ...]:
        """Decide which doubtful spellings are symbols, and return the units that they may be."""
        has_a_symbol = len(self.doubtful) > 1 or (self.symbols and self.is_doubt_bracketed)
        if has_a_symbol and not self.units:
            self.units = units_spelt(self.doubtful.pop())
        self.symbols.update(map(symbol_key, self.doubtful))
        return tuple(unit for spelling in self.doubtful for unit in units_spelt(spelling))


def symbol_key(text: str) -> str:
    text = unicodedata.normalize("NFKC", text.replace("´", "'")).casefold().replace("∑", "σ")
    return re.sub(r"[\s_.,=:]", "", re.sub("[’′`]", "'", text))


@functools.cache
def _all_symbols() -> frozenset[str]:
    return frozenset().union(*(term.symbols for term in TERMS.values()))


@functools.lru_cache(8192)
def read_label(pieces: tuple[str, ...], unit_after: str = "") -> Label:
    """Read the texts that stand before some figures, and the unit that follows them."""
    parts = _Parts(units=units_spelt(unit_after))
    lines: list[str] = []
    for piece in (" ".join(piece.split()) for piece in pieces if len(piece) <= LONGEST_LABEL):
        # A heading may run on to the next line: "Angle to", then "hull".
        runs_on = (
            lines and " " in lines[-1] and lines[-1].split()[-1] in ("to", "of", "di", "del", "della", "per")
        )
        lines.append(f"{lines.pop()} {piece}" if runs_on else piece)
    for line in lines:
        parts.add(line)
    possible = parts.settle()
    concepts = frozenset().union(*(known for _, known in parts.words))
    terms, vague = _terms(parts, concepts)
    name = " ".join(filter(None, parts.names[-3:])) or " ".join(parts.doubtful)
    wording = tuple(word for word, _ in parts.words)
    return Label(
        name, concepts, frozenset(parts.symbols), parts.units, possible, parts.limit, terms, vague, wording
    )


def _terms(parts: _Parts, concepts: frozenset[str]) -> tuple[dict[str, Match], bool]:
    """The quantities that a label may name, and whether it is vague."""
    dimensions = {unit.dimension for unit in parts.units}
    fitting = (term for term in TERMS.values() if not dimensions or term.unit.dimension in dimensions)
    if exclusive := concepts & EXCLUSIVE:
        fitting = (term for term in fitting if exclusive <= term.concepts and "wind" not in concepts)
    scores = {
        t: _score(t, parts, concepts) for t in fitting if t.concepts & concepts or t.symbols & parts.symbols
    }
    clean = {term: length for term, (length, strays) in scores.items() if length and not strays}
    longest = max(clean.values(), default=0)
    # With no unit, a pure number stays likely even where another quantity matches more words.
    longest_number = max((length for term, length in clean.items() if term.is_number), default=0)
    unknown = sum(not known for _, known in parts.words)
    is_hedged = unknown or any(length > 1 for length, _ in scores.values())
    terms = {}
    for term, (length, strays) in scores.items():
        best = longest_number if term.is_number else longest
        has_symbol = bool(term.symbols & parts.symbols)
        if term in clean and length == best and length + has_symbol >= unknown:
            terms[term.name] = Match.WORDS
        elif has_symbol and (length > max(strays, best - 1, not strays) or not (strays or best or is_hedged)):
            terms[term.name] = Match.SYMBOL
        elif has_symbol or (length and length >= max(strays, longest - 1)):
            terms[term.name] = Match.WEAK
    worded = (TERMS[name] for name, match in terms.items() if match == Match.WORDS)
    return terms, longest < 2 and unknown > 0 and not any(term.symbols & parts.symbols for term in worded)


def _score(term: Term, parts: _Parts, concepts: frozenset[str]) -> tuple[int, int]:
    """The length of the term's longest phrase in the label, and how many words point elsewhere."""
    length = max((len(phrase) for phrase in term.phrases if phrase <= concepts), default=0)
    strays = sum(1 for _, known in parts.words if known and not known & term.concepts and not known & NEUTRAL)
    return length, strays + 2 * bool(term.against & concepts)
