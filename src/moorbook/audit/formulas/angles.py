"""Degrees given to a function that takes radians."""

import math
import re
from collections.abc import Iterator
from enum import Enum, auto

from moorbook.audit.findings import Draft, Severity, brief
from moorbook.audit.formulas.parsing import ParsedFormula, Token, Tokens, spell
from moorbook.audit.formulas.subject import Subject
from moorbook.audit.sheets import Entry, runs_by_kind
from moorbook.functions.units import UNITS
from moorbook.text import Text

_TRIGONOMETRY = frozenset(("SIN", "COS", "TAN", "COT", "SEC", "CSC"))
_GIVE_RADIANS = frozenset(("RADIANS", "ASIN", "ACOS", "ATAN", "ATAN2", "ACOT"))
_KEEP_UNITS = frozenset(("ABS", "MAX", "MIN", "MOD", "ROUND"))
_DEGREE_SIGN = r"(?<![\dnN])[°º](?!\s?[CFK]\b)"
_SAYS_DEGREES = re.compile(rf"{_DEGREE_SIGN}|\b(?:{UNITS['°'].pattern(loose=False)})\b|_deg\b", re.I)
_SAYS_RADIANS = re.compile(rf"(?:\b|_)(?:{UNITS['rad'].pattern(loose=False)})\b", re.I)
_SAYS_ANGLE = re.compile(r"\b(angl|angol|dire[cz]|dir\b|heading|inclina)", re.I)
_DEEPEST = 12

_DEGREES = Text(
    "{function} takes radians, but {angle} is in degrees.",
    "{function} vuole radianti, ma {angle} è in gradi.",
)
_LIKELY = Text(
    "{function} takes radians, but {angle} looks like degrees.",
    "{function} vuole radianti, ma {angle} sembra in gradi.",
)


class _Angle(Enum):
    DEGREES = auto()
    LIKELY_DEGREES = auto()
    RADIANS = auto()
    UNKNOWN = auto()


_FINDINGS: dict[_Angle, tuple[Text, Severity]] = {
    _Angle.DEGREES: (_DEGREES, "error"),
    _Angle.LIKELY_DEGREES: (_LIKELY, "warning"),
}


def degrees_as_radians(subject: Subject) -> Iterator[Draft]:
    angles, formulas = _AngleReader(subject), subject.graph.formulas
    slips = {}
    for entry, formula in formulas.items():
        if formula.functions & _TRIGONOMETRY and (slip := _slip(formula, angles)):
            slips[entry] = slip
    for run in runs_by_kind({e: (formulas[e].skeleton, severity) for e, (_, _, severity) in slips.items()}):
        _, cause, severity = slips[run[0]]
        yield subject.corrected({e: slips[e][0] for e in run}, "degrees-as-radians", severity, cause)


def _slip(formula: ParsedFormula, angles: "_AngleReader") -> tuple[Tokens, Text, Severity] | None:
    """The formula with RADIANS round each angle in degrees, and what to say of the first."""
    wrong = []
    for name, start, end in formula.calls():
        unit = angles.unit_of(formula.tokens[start:end]) if name in _TRIGONOMETRY else _Angle.UNKNOWN
        if unit in _FINDINGS:
            wrong.append((name, start, end, unit))
    if not wrong:
        return None
    _, starts, ends, _ = zip(*wrong, strict=True)
    tokens: list[Token] = []
    for position, token in enumerate(formula.tokens):
        if position in starts:
            tokens.append(Token("call", "RADIANS"))
        if position in ends:
            tokens.append(Token("sign", ")"))
        tokens.append(token)
    name, start, end, unit = wrong[0]
    phrase, severity = _FINDINGS[unit]
    angle = brief(spell(formula.tokens[start:end])[1:])
    return tuple(tokens), phrase.format(function=name, angle=angle), severity


class _AngleReader:
    """The unit of an angle, from how it is made, how it is labelled and how other formulas use it."""

    def __init__(self, subject: Subject) -> None:
        self._subject = subject
        self._known: dict[Entry, _Angle] = {}
        self._converted = set()
        for formula, position, area in subject.graph.references():
            if _is_converted(formula, position):
                self._converted.add(subject.book.first(area))

    def unit_of(self, tokens: Tokens, depth: int = 0) -> _Angle:
        names = {token.text for token in tokens if token.kind == "call"}
        text = spell(tokens)
        if text.startswith("=DEGREES(") or re.search(r"\*180/(PI\(\)|3\.14\d*)$|/PI\(\)\*180$", text):
            return _Angle.DEGREES
        if names & _GIVE_RADIANS or "PI" in names:
            return _Angle.RADIANS
        if names - _KEEP_UNITS or _is_scaled(tokens):
            return _Angle.UNKNOWN
        units = {self._of_cell(self._subject.book.first(t.area), depth) for t in tokens if t.area}
        if not units and not depth:
            # Nobody writes an angle of 45 radians.
            whole = [float(t.text) for t in tokens if t.kind == "number"]
            if whole and all(n % 5 == 0 and 10 < n <= 360 for n in whole):
                return _Angle.DEGREES
        for unit in (_Angle.RADIANS, _Angle.DEGREES, _Angle.LIKELY_DEGREES):
            if unit in units:
                return unit
        return _Angle.UNKNOWN

    def _of_cell(self, entry: Entry | None, depth: int) -> _Angle:
        if entry is None or depth > _DEEPEST or not isinstance(entry.value, float):
            return _Angle.UNKNOWN
        if entry not in self._known:
            self._known[entry] = _Angle.UNKNOWN
            formula = self._subject.graph.formulas.get(entry)
            made = self.unit_of(formula.tokens, depth + 1) if formula else _Angle.UNKNOWN
            said = self._labelled(entry, abs(entry.value))
            settled = made in (_Angle.RADIANS, _Angle.DEGREES) or said is _Angle.UNKNOWN
            self._known[entry] = made if settled else said
        return self._known[entry]

    def _labelled(self, entry: Entry, size: float) -> _Angle:
        texts = (*self._subject.captions.own(entry), entry.number_format)
        large = size > 2 * math.pi
        in_degrees = any(map(_SAYS_DEGREES.search, texts)) or (large and entry in self._converted)
        if any(map(_SAYS_RADIANS.search, texts)) and not (large and in_degrees):
            return _Angle.RADIANS
        if in_degrees:
            # A small calculated angle under a heading in degrees has probably been converted already.
            return _Angle.DEGREES if large or entry.is_typed else _Angle.UNKNOWN
        if large and entry.is_typed and size <= 360:
            return _Angle.DEGREES if any(map(_SAYS_ANGLE.search, texts)) else _Angle.LIKELY_DEGREES
        return _Angle.UNKNOWN


def _is_scaled(tokens: Tokens) -> bool:
    """Whether the angle is multiplied or divided by anything but a small whole number, as in φ/2."""
    for position, token in enumerate(tokens):
        if token.kind == "sign" and token.text in "*/^":
            around = tokens[position + 1 : position + 2]
            if token.text == "*":
                around += tokens[position - 1 : position]
            if not any(t.kind == "number" and t.text in ("2", "3", "4") for t in around):
                return True
    return False


def _is_converted(formula: ParsedFormula, position: int) -> bool:
    if formula.is_argument(position):
        return formula.tokens[position - 1].text == "RADIANS"
    following = [token.text for token in formula.tokens[position + 1 : position + 6]]
    return formula.beside(position)[0] in ("", "(") and following == ["*", "PI", ")", "/", "180"]
