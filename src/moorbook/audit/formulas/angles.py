"""Degrees given to a function that takes radians."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from enum import Enum, auto

from moorbook.audit.findings import Draft, Severity, brief
from moorbook.audit.formulas.parsing import Formula, Token, Tokens, spell
from moorbook.audit.formulas.subject import Subject
from moorbook.audit.sheets import Entry, runs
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


class _Unit(Enum):
    DEGREES = auto()
    LIKELY_DEGREES = auto()
    RADIANS = auto()
    UNKNOWN = auto()


def degrees_as_radians(subject: Subject) -> Iterator[Draft]:
    angles = _Angles(subject)
    groups: dict[object, dict[Entry, tuple[Tokens, Text, Severity]]] = defaultdict(dict)
    for entry, formula in subject.graph.formulas.items():
        if formula.functions & _TRIGONOMETRY and (slip := _slip(formula, angles)):
            groups[formula.skeleton, slip[2]][entry] = slip
    for group in groups.values():
        for run in runs(group):
            _, cause, severity = group[run[0]]
            yield subject.corrected({e: group[e][0] for e in run}, "degrees-as-radians", severity, cause)


def _slip(formula: Formula, angles: "_Angles") -> tuple[Tokens, Text, Severity] | None:
    calls = [
        (*call, angles.unit_of(formula.tokens[call[1] : call[2]]))
        for call in formula.calls()
        if call[0] in _TRIGONOMETRY
    ]
    wrong = [call for call in calls if call[3] in (_Unit.DEGREES, _Unit.LIKELY_DEGREES)]
    if not wrong:
        return None
    starts, ends = {call[1] for call in wrong}, {call[2] for call in wrong}
    tokens: list[Token] = []
    for position, token in enumerate(formula.tokens):
        tokens += [Token("call", "RADIANS")] * (position in starts) + [Token("sign", ")")] * (
            position in ends
        )
        tokens.append(token)
    name, start, end, unit = wrong[0]
    sure = unit is _Unit.DEGREES
    cause = (_DEGREES if sure else _LIKELY).format(
        function=name, angle=brief(spell(formula.tokens[start:end])[1:])
    )
    return tuple(tokens), cause, "error" if sure else "warning"


class _Angles:
    """The unit of an angle, from how it is made, how it is labelled and how other formulas use it."""

    def __init__(self, subject: Subject) -> None:
        self._subject = subject
        self._known: dict[Entry, _Unit] = {}
        self._converted = {
            subject.book.first(area)
            for formula in subject.graph.formulas.values()
            for position, token in enumerate(formula.tokens)
            if (area := token.area) and _is_converted(formula, position)
        }

    def unit_of(self, tokens: Tokens, depth: int = 0) -> _Unit:
        names = {token.text for token in tokens if token.kind == "call"}
        text = spell(tokens)
        if text.startswith("=DEGREES(") or re.search(r"\*180/(PI\(\)|3\.14\d*)$|/PI\(\)\*180$", text):
            return _Unit.DEGREES
        if names & _GIVE_RADIANS or "PI" in names:
            return _Unit.RADIANS
        if names - _KEEP_UNITS or _is_scaled(tokens):
            return _Unit.UNKNOWN
        units = {self._of_cell(self._subject.book.first(t.area), depth) for t in tokens if t.area}
        if not units and not depth:
            # Nobody writes an angle of 45 radians.
            whole = [float(t.text) for t in tokens if t.kind == "number"]
            return (
                _Unit.DEGREES if whole and all(n % 5 == 0 and 10 < n <= 360 for n in whole) else _Unit.UNKNOWN
            )
        return next(
            (unit for unit in (_Unit.RADIANS, _Unit.DEGREES, _Unit.LIKELY_DEGREES) if unit in units),
            _Unit.UNKNOWN,
        )

    def _of_cell(self, entry: Entry | None, depth: int) -> _Unit:
        if entry is None or depth > _DEEPEST or not isinstance(entry.value, float):
            return _Unit.UNKNOWN
        if entry not in self._known:
            self._known[entry] = _Unit.UNKNOWN
            formula = self._subject.graph.formulas.get(entry)
            made = self.unit_of(formula.tokens, depth + 1) if formula else _Unit.UNKNOWN
            said = self._labelled(entry, abs(entry.value))
            settled = made in (_Unit.RADIANS, _Unit.DEGREES) or said is _Unit.UNKNOWN
            self._known[entry] = made if settled else said
        return self._known[entry]

    def _labelled(self, entry: Entry, size: float) -> _Unit:
        texts = (*self._subject.captions.own(entry), entry.number_format)
        large = size > 2 * math.pi
        in_degrees = any(map(_SAYS_DEGREES.search, texts)) or (large and entry in self._converted)
        if any(map(_SAYS_RADIANS.search, texts)) and not (large and in_degrees):
            return _Unit.RADIANS
        if in_degrees:
            # A small calculated angle under a heading in degrees has probably been converted already.
            return _Unit.DEGREES if large or entry.is_typed else _Unit.UNKNOWN
        if large and entry.is_typed and size <= 360:
            return _Unit.DEGREES if any(map(_SAYS_ANGLE.search, texts)) else _Unit.LIKELY_DEGREES
        return _Unit.UNKNOWN


def _is_scaled(tokens: Tokens) -> bool:
    """Whether the angle is multiplied or divided by anything but a small whole number, as in φ/2."""
    for position, token in enumerate(tokens):
        if token.kind == "sign" and token.text in "*/^":
            around = tokens[position + 1 : position + 2] + (
                tokens[position - 1 : position] if token.text == "*" else ()
            )
            if not any(t.kind == "number" and t.text in ("2", "3", "4") for t in around):
                return True
    return False


def _is_converted(formula: Formula, position: int) -> bool:
    if formula.is_argument(position):
        return formula.tokens[position - 1].text == "RADIANS"
    following = formula.tokens[position + 1 : position + 6]
    return formula.beside(position)[0] in ("", "(") and [t.text for t in following] == [
        "*",
        "PI",
        ")",
        "/",
        "180",
    ]
