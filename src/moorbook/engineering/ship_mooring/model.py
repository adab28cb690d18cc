"""The berth, the ship and the conditions. Each refuses bad values when made, and can key a cache."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Literal, get_args

from moorbook.engineering.constants import AIR_DENSITY_KG_M3
from moorbook.engineering.guards import NON_NEGATIVE, Finite, NonNegative, Positive, Range
from moorbook.engineering.ship_mooring.coefficients import Blendermann, CoefficientTable
from moorbook.engineering.ship_mooring.guarded import Guarded
from moorbook.errors import InputError
from moorbook.text import Text

Points = tuple[tuple[float, float], ...]
Bearing = Annotated[float, Range(0, 2 * math.pi)]

_NOT_RISING = Text(
    'curve "{name}": list its points in order of rising {what}, after the origin',
    'curva "{name}": elencare i punti in ordine di {what} crescente, dopo l\'origine',
)


def _rises(values: list[float]) -> bool:
    return len(values) > 1 and all(first < second for first, second in pairwise(values))


def _from_origin(points: Points) -> Points:
    NON_NEGATIVE.check("points", points)
    return points if points[:1] == ((0, 0),) else ((0.0, 0.0), *points)


@dataclass(frozen=True)
class RopeCurve:
    """(Tension as a share of the breaking load, strain) from the origin to the breaking load."""

    name: str
    points: Points

    def __post_init__(self) -> None:
        object.__setattr__(self, "points", _from_origin(self.points))
        if not all(_rises(list(column)) for column in zip(*self.points, strict=True)):
            what = Text("load and strain", "carico e allungamento")
            raise InputError(_NOT_RISING.format(name=self.name, what=what), "rope_curves")
        if self.points[-1][0] < 1:
            message = Text(
                'curve "{name}" stops at {last:.3g}% of the breaking load; it must reach 100%',
                'la curva "{name}" si ferma al {last:.3g}% del carico di rottura; deve arrivare al 100%',
            )
            raise InputError(message.format(name=self.name, last=100.0 * self.points[-1][0]), "rope_curves")


@dataclass(frozen=True)
class FenderCurve:
    """(Compression in m, reaction in N) from the origin. Past its last point the fender has bottomed out."""

    name: str
    points: Points

    def __post_init__(self) -> None:
        object.__setattr__(self, "points", _from_origin(self.points))
        if not _rises([compression for compression, _ in self.points]):
            what = Text("compression", "schiacciamento")
            raise InputError(_NOT_RISING.format(name=self.name, what=what), "fender_curves")
        if not all(reaction > 0 for _, reaction in self.points[1:]):
            message = Text(
                'curve "{name}": every reaction after the origin must be above zero',
                'curva "{name}": ogni reazione dopo l\'origine deve essere maggiore di zero',
            )
            raise InputError(message.format(name=self.name), "fender_curves")

    @property
    def peak_m(self) -> float:
        """The compression after which the reaction first falls, or the last one."""
        falls = (before[0] for before, after in pairwise(self.points) if after[1] < before[1])
        return next(falls, self.points[-1][0])


@dataclass(frozen=True)
class Bollard(Guarded):
    name: str
    x_m: Finite
    setback_m: NonNegative  # Behind the fender line.
    height_m: Finite  # Above the quay.
    capacity_n: Positive


@dataclass(frozen=True)
class Fender(Guarded):
    name: str
    x_m: Finite
    level_m: Finite  # Of the panel's centre.
    width_m: Positive
    height_m: Positive
    curve: FenderCurve


@dataclass(frozen=True)
class Tail(Guarded):
    length_m: Positive
    breaking_n: Positive
    curve: RopeCurve


@dataclass(frozen=True)
class Line(Guarded):
    """A line from a winch, through a fairlead, to a bollard. ``pretension_n`` overrides the conditions'."""

    name: str
    bollard: Bollard
    x_m: Finite
    y_m: Finite
    height_m: Finite  # Above the deck.
    inboard_m: NonNegative
    brake_n: Positive
    breaking_n: Positive
    curve: RopeCurve
    tail: Tail | None = None
    pretension_n: Annotated[float | None, NON_NEGATIVE] = None

    @property
    def strength_n(self) -> float:
        """The breaking load of the weaker of rope and tail."""
        return min(self.breaking_n, self.tail.breaking_n) if self.tail else self.breaking_n


@dataclass(frozen=True)
class Ship(Guarded):
    """``flat_side`` is the flat side's lower edge from aft to forward, as (x, depth below the deck)."""

    loa_m: Positive
    beam_m: Positive
    depth_m: Positive
    flat_side: Points
    # The current's force at 1 m/s from ahead and from abeam. Without the second, it must run along the berth.
    current_ahead_n: NonNegative
    current_abeam_n: Annotated[float | None, NON_NEGATIVE] = None

    def __post_init__(self) -> None:
        super().__post_init__()
        on_hull = all(
            abs(x) <= _ENDS * self.loa_m and 0 <= depth <= self.depth_m for x, depth in self.flat_side
        )
        if not (on_hull and _rises([x for x, _ in self.flat_side])):
            message = Text(
                "the flat side needs two or more points, from aft to forward, all on the hull",
                "la murata piana richiede almeno due punti, da poppa a prua, tutti sullo scafo",
            )
            raise InputError(message, "flat_side")


# Midship is seldom at half the overall length, so the ends of the ship may lie a little beyond it.
_ENDS = 0.55


@dataclass(frozen=True)
class Mooring(Guarded):
    """A ship at its berth. ``friction`` enters the hull pressure alone, not the equilibrium."""

    ship: Ship
    lines: tuple[Line, ...]
    fenders: tuple[Fender, ...]
    heading_rad: Bearing
    side: Literal["port", "starboard"]
    midship_x_m: Finite
    quay_level_m: Finite
    seabed_depth_m: Positive
    friction: NonNegative = 0.0

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.side not in get_args(Mooring.__annotations__["side"]):
            refusal = Text("side must be port or starboard", "side deve essere port o starboard")
            raise InputError(refusal, "side")
        if not self.lines:
            raise InputError(Text("no line is run to a bollard", "nessun cavo è dato a una bitta"), "lines")
        for line in self.lines:
            if abs(line.x_m) > _ENDS * self.ship.loa_m or abs(line.y_m) > 0.51 * self.ship.beam_m:
                message = Text(
                    "the fairlead of line {name} is off the ship; measure from midship and the centreline",
                    "il passacavo del cavo {name} è fuori dalla nave; misurarlo da mezza nave e dall'asse",
                )
                raise InputError(message.format(name=line.name), "lines")


@dataclass(frozen=True)
class Conditions(Guarded):
    """One scenario. The wind's sector runs clockwise from ``sector_from_rad`` to ``sector_to_rad``."""

    draft_m: Positive
    front_area_m2: Positive
    side_area_m2: Positive
    coefficients: Blendermann | CoefficientTable
    wind_m_s: NonNegative
    sector_from_rad: Bearing = 0.0
    sector_to_rad: Bearing = 2 * math.pi
    current_m_s: NonNegative = 0.0
    current_angle_rad: Finite = 0.0  # From the bow, positive on the quay side.
    water_level_m: Finite = 0.0
    pretension_n: NonNegative = 0.0
    rise_m: Finite = 0.0  # Of the ship, since its lines were last tended.
    air_density_kg_m3: Positive = AIR_DENSITY_KG_M3


def deck_level_m(mooring: Mooring, conditions: Conditions) -> float:
    """The deck's level [m]. A ship aground, or with no freeboard, is refused. Source: geometry."""
    if conditions.draft_m >= mooring.ship.depth_m:
        message = Text(
            "the draft must be less than the moulded depth",
            "il pescaggio deve essere minore dell'altezza di costruzione",
        )
        raise InputError(message, "scenario")
    if conditions.draft_m >= mooring.seabed_depth_m + conditions.water_level_m:
        message = Text(
            "the ship is aground at this draft and water level",
            "con questo pescaggio e questo livello la nave tocca il fondo",
        )
        raise InputError(message, "scenario")
    return conditions.water_level_m + mooring.ship.depth_m - conditions.draft_m
