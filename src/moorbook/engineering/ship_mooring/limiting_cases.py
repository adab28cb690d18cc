"""How much the mooring can take: the limiting wind, and the loss of a line."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from moorbook.engineering.constants import KNOT_M_S
from moorbook.engineering.guards import Floats
from moorbook.engineering.rigid_body import Indices
from moorbook.engineering.ship_mooring.ship_loads import ALL_BEARINGS_RAD, sector_bearings_rad
from moorbook.engineering.ship_mooring.sweep import MooredShip, Response
from moorbook.engineering.ship_mooring.sweep_extremes import worst_cases
from moorbook.text import Text

HIGHEST_WIND_M_S = 100 * KNOT_M_S
_SPEEDS_M_S = np.linspace(0, HIGHEST_WIND_M_S, 11)
_HALVINGS = 10  # Of a 10-knot step, which leaves 0.01 knot.

_LINE = Text("line {name}", "cavo {name}")
_NOT_REACHED = Text("not reached", "non raggiunto")


@dataclass(frozen=True)
class LimitingWind:
    """For each bearing, the strongest wind that the mooring holds within a limit, and what ends it."""

    bearings_rad: Floats
    speeds_m_s: Floats
    causes: tuple[Text, ...]


def limiting_winds(
    ship: MooredShip, allowed_n: Floats, bearings_rad: Floats = ALL_BEARINGS_RAD
) -> list[LimitingWind]:
    """One result [m/s] for each row of ``allowed_n`` (limits, lines), with the scenario's current.

    The search also ends where the mooring fails in another way, and at `HIGHEST_WIND_M_S`.
    Source: La Spezia, static mooring.
    """
    count = len(bearings_rad)
    bearings = np.tile(bearings_rad, len(allowed_n))
    allowed = np.repeat(allowed_n, count, axis=0)

    def exceeds(tensions_n: Floats) -> NDArray[np.bool_]:
        return np.asarray(~(tensions_n <= allowed).all(axis=-1))

    # A coarse scan comes first, because a tension need not grow steadily with the wind.
    scan = ship.respond(np.tile(bearings_rad, len(_SPEEDS_M_S)), np.repeat(_SPEEDS_M_S, count))
    by_speed = np.tile(np.arange(len(scan.pose)).reshape(-1, count), len(allowed_n))
    over = exceeds(scan.tensions_n[by_speed])
    reached = np.asarray(over.any(axis=0))
    first = np.where(reached, over.argmax(axis=0), len(_SPEEDS_M_S) - 1)
    before = np.where(reached, np.maximum(first - 1, 0), first)
    low, high = _SPEEDS_M_S[before], _SPEEDS_M_S[first]
    cases = np.arange(len(bearings))
    pose = np.nan_to_num(scan.pose[by_speed[before, cases]])
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        response = ship.respond(bearings, middle, start=pose)
        beyond = exceeds(response.tensions_n)
        low, high = np.where(beyond, low, middle), np.where(beyond, middle, high)
        pose = np.where(beyond[:, None], pose, response.pose)

    end = ship.respond(bearings, high, start=pose)
    governing = worst_cases(np.nan_to_num(end.tensions_n / allowed).T)
    causes = [
        _cause(end, case, governing) if reached[case] else _NOT_REACHED for case in range(len(bearings))
    ]
    return [
        LimitingWind(bearings_rad, low[start : start + count], tuple(causes[start : start + count]))
        for start in range(0, len(bearings), count)
    ]


def _cause(end: Response, case: int, governing: Indices) -> Text:
    if end.failed[case]:
        return end.fault(case)
    return _LINE.format(name=end.ship.mooring.lines[governing[case]].name)


def losing_each_line(ship: MooredShip) -> tuple[Response, list[slice]]:
    """The sweep with each line gone in turn and the rest untended, and each line's cases. Source: statics."""
    bearings = sector_bearings_rad(ship.conditions)
    lines, count = len(ship.mooring.lines), len(bearings)
    response = ship.respond(
        np.tile(bearings, lines), ship.conditions.wind_m_s, lost=np.repeat(np.arange(lines), count)
    )
    return response, [slice(line * count, (line + 1) * count) for line in range(lines)]
