"""The one table of units: what each measures, its size, and how offices write it.

Tonnes and kilograms are forces here, as they are in a design table, so a density is a unit weight and a
displacement is a weight. A formula that takes one as a mass, as ½·M·v² does, divides it by g.
"""

import functools
import math
import re
import unicodedata
from dataclasses import dataclass
from typing import NamedTuple

from moorbook.engineering.constants import GRAVITY_M_S2, KNOT_M_S
from moorbook.text import Text


class Dimension(NamedTuple):
    """The power of each base. An angle is a base, so that it is never taken for a ratio."""

    force: float = 0
    length: float = 0
    time: float = 0
    angle: float = 0
    other: float = 0

    def __mul__(self, factor: "Dimension") -> "Dimension":  # type: ignore[override]
        # Rounded, so that three cube roots make a whole.
        return Dimension(*(round(a + b, 9) for a, b in zip(self, factor, strict=True)))

    def __truediv__(self, divisor: "Dimension") -> "Dimension":
        return self * divisor**-1

    def __pow__(self, exponent: float) -> "Dimension":
        return Dimension(*(round(power * exponent, 12) for power in self))


NUMBER = Dimension()
FORCE = Dimension(force=1)
LENGTH = Dimension(length=1)
TIME = Dimension(time=1)
ANGLE = Dimension(angle=1)
OTHER = Dimension(other=1)  # Money, temperature, or whatever else nothing here calculates with.
AREA = LENGTH**2
VOLUME = LENGTH**3
SPEED = LENGTH / TIME
ACCELERATION = SPEED / TIME
LINE_LOAD = FORCE / LENGTH
PRESSURE = FORCE / AREA
UNIT_WEIGHT = FORCE / VOLUME
ENERGY = FORCE * LENGTH  # A moment too.

# Both are in use, and a sheet seldom says which.
KN_PER_T = (GRAVITY_M_S2, 10.0)


@dataclass(frozen=True, eq=False)
class Unit:
    """``factor`` is in metres, seconds, degrees and kilonewtons, with tonnes to the power ``by_weight``.

    ``spellings`` name it wherever they stand. ``loosely`` is a pattern of further ones, in lower case with
    no accents, that hold only where the dimension is known: "ms" is m/s over a column of winds.
    """

    name: str
    dimension: Dimension
    factor: float = 1.0
    spellings: str = ""
    loosely: str = ""
    by_weight: int = 0
    italian: str = ""
    abbreviation: str = ""

    @property
    def size(self) -> float:
        """In metres, seconds, degrees and kilonewtons. Units of one dimension and size are the same."""
        return self.factor * GRAVITY_M_S2**self.by_weight

    @property
    def text(self) -> Text:
        return Text(self.name, self.italian or self.name)

    @property
    def short_name(self) -> str:
        """What follows a figure in a message of either language."""
        return self.abbreviation or self.name

    def to(self, other: "Unit", kn_per_t: float = GRAVITY_M_S2) -> float:
        """What a figure in this unit is multiplied by to give it in another of its dimension."""
        return self.factor / other.factor * kn_per_t ** (self.by_weight - other.by_weight)

    def pattern(self, *, loose: bool) -> str:
        """A regular expression for its spellings in running text, less any sign such as °."""
        words = [re.escape(word) for word in self.spellings.split() if word[0].isalpha()]
        return "|".join([self.loosely, *words] if loose and self.loosely else words)


class Typed(str):
    """The name of a unit as a user typed it, which the table need not have."""


_FOOT_M = 0.3048
_POUND_T = 0.45359237e-3
_KIP_KN = 4.448222

NO_UNIT = Unit("", NUMBER, 1, "- adim adimensionale ad nd num nr no n° nos pz")
OTHER_UNIT = Unit("", OTHER, 1, "°c degc € eur euro psi hz kw")

# Each of these gives a unit with each of the endings below.
_FORCES = (
    Unit("t", FORCE, 1, "t ton tons tonn tonne tonnes tonnellate tonnellata tf te mt", by_weight=1),
    Unit("kg", FORCE, 1e-3, "kg kgf kgp", by_weight=1),
    Unit("kN", FORCE, 1, "kn kilonewton kilonewtons"),
    Unit("daN", FORCE, 1e-2, "dan"),
    Unit("N", FORCE, 1e-3, "n newton newtons"),
    Unit("MN", FORCE, 1e3, "mn"),
    Unit("long tons", FORCE, 2240 * _POUND_T, "longton longtons", by_weight=1),
)
_ENDINGS = {"": FORCE, "/m": LINE_LOAD, "/m²": PRESSURE, "/m³": UNIT_WEIGHT, "·m": ENERGY}
_OTHERS = (
    NO_UNIT,
    Unit("%", NUMBER, 0.01, "% pct percent"),
    Unit("% MBL", NUMBER, 0.01),
    Unit("TEU", NUMBER),
    Unit("kN/t", NUMBER, by_weight=-1),
    Unit("m", LENGTH, 1, "m ml metri metres meters mt"),
    Unit("cm", LENGTH, 0.01, "cm"),
    Unit("mm", LENGTH, 0.001, "mm"),
    Unit("ft", LENGTH, _FOOT_M, "ft feet"),
    Unit("m²", AREA, 1, "m2 sqm"),
    Unit("cm²", AREA, 1e-4, "cm2"),
    Unit("mm²", AREA, 1e-6, "mm2"),
    Unit("ft²", AREA, _FOOT_M**2, "ft2 sqft"),
    Unit("m³", VOLUME, 1, "m3 cum"),
    Unit("s", TIME, 1, "sec secondi seconds"),
    Unit("years", TIME, 365.25 * 86400, "anni anno years year yr yrs", italian="anni"),
    Unit(
        "m/s",
        SPEED,
        spellings="m/s ms-1 mps",
        loosely=r"m ?[/ .·*]? ?s(?:e[cg])?(?![. ]?[ln]\.? ?m)(?: ?(?:\^|\*\*)?-1)?|m per s"
        r"|met(?:er|re|r[io])s? ?(?:/|per|al?|por|par|pro) ?se[ckg]\w*",
    ),
    Unit("0.1m/s", SPEED, 0.1, loosely=r"dm ?/ ?s"),
    Unit("cm/s", SPEED, 0.01, "cm/s", r"cm ?[/ ]? ?s(?:ec)?(?: ?\^?-1)?"),
    Unit("mm/s", SPEED, 0.001, "mm/s"),
    Unit("ft/s", SPEED, _FOOT_M, "ft/s fps"),
    Unit("mph", SPEED, 0.44704, "mph", r"mi/h|miles per hour"),
    Unit(
        "km/h",
        SPEED,
        1 / 3.6,
        spellings="km/h kmh kph",
        loosely=r"km ?[/ .·*]? ?(?:hr?|h?ora|hour)(?: ?(?:\^|\*\*)?-1)?|kmph|km per (?:h|hour)"
        r"|[kc]h?ilomet\w+ (?:per hour|por hora|par heure|pro stunde|orari|all.ora)",
    ),
    Unit(
        "knots",
        SPEED,
        KNOT_M_S,
        spellings="kn kt kts knot knots nodi",
        loosely=r"knts?|nodo|sknt|nudos|nos|n(?:oe|œ)uds|knoten",
        italian="nodi",
        abbreviation="kn",
    ),
    Unit("0.1knots", SPEED, KNOT_M_S / 10),
    Unit("m/s²", ACCELERATION),
    Unit("m²/s", AREA / TIME),
    Unit("s/m", TIME / LENGTH),
    Unit("°", ANGLE, 1, "° deg degs degree degrees gradi °n degn", r"degres|grad[io]?s?|graus"),
    Unit("10°", ANGLE, 10, loosely=r"10'?s\b|\btens\b|decine|decenas|dizaines|decagrad"),
    Unit("rad", ANGLE, 180 / math.pi, "rad radian radians radiant radianti", r"radian\w*"),
    Unit("Pa", PRESSURE, 1e-3, "pa"),
    Unit("kPa", PRESSURE, 1, "kpa"),
    Unit("MPa", PRESSURE, 1e3, "mpa n/mm2"),
    Unit("daN/mm²", PRESSURE, 1e4, "dan/mm2"),
    Unit("kg/mm²", PRESSURE, 1e3, "kg/mm2", by_weight=1),
    Unit("psf", PRESSURE, _KIP_KN / 1000 / _FOOT_M**2, "psf"),
    Unit("ksf", PRESSURE, _KIP_KN / _FOOT_M**2, "ksf"),
    Unit("10⁻⁵ kN s²/m⁴", PRESSURE / SPEED**2, 1e-5),
    Unit("lb", FORCE, _POUND_T, "lb lbs lbf", by_weight=1),
    Unit("kips", FORCE, _KIP_KN, "kip kips"),
    Unit("kip·ft", ENERGY, _KIP_KN * _FOOT_M, "kipft kip-ft ftkip ft-kip ft-kips"),
    Unit("kNm", ENERGY),
    Unit("kJ", ENERGY, 1, "kj"),
    Unit("J", ENERGY, 1e-3, "j"),
)


def _with_ending(force: Unit, ending: str) -> Unit:
    spellings = " ".join(word + ending for word in force.spellings.split())
    return Unit(force.name + ending, _ENDINGS[ending], force.factor, spellings, by_weight=force.by_weight)


_COMPOUNDS = tuple(_with_ending(force, ending) for force in _FORCES for ending in _ENDINGS)
UNITS = {each.name: each for each in (*_COMPOUNDS, *_OTHERS)}


def unit(name: str) -> Unit:
    """The unit that is printed so. Any other name is an error, unless it is `Typed`."""
    if name in UNITS:
        return UNITS[name]
    if isinstance(name, Typed):
        return Unit(name, OTHER)
    raise ValueError(f'"{name}" is not in the table of units')


@functools.lru_cache(4096)
def units_spelt(text: str) -> tuple[Unit, ...]:
    """Every unit that a text may name: "kn" is kilonewtons or knots."""
    # An "x" stands for "times" only between two units.
    if len(text) > 24 or re.search(r"^\W*x|x\W*$", text, re.IGNORECASE):
        return ()
    return _by_spelling().get(_key(text), ())


def _key(text: str) -> str:
    text = unicodedata.normalize("NFKC", text.replace("º", "°").replace("˚", "°")).casefold()
    text = re.sub(r"[\s\[\]()^*·×x.⋅]|(?<=\w)-(?=m)", "", text).replace("−", "-").replace("–", "-")
    return text.replace("mq", "m2").replace("mc", "m3").replace("/sec", "/s").replace("/ml", "/m")


@functools.cache
def _by_spelling() -> dict[str, tuple[Unit, ...]]:
    found: dict[str, tuple[Unit, ...]] = {}
    for each in (*UNITS.values(), OTHER_UNIT):
        for key in map(_key, each.spellings.split()):
            found[key] = (*found.get(key, ()), each)
    return found
