"""Carrying the design speeds of a wind workbook, with their return period, into a pontoon workbook."""

import math
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from moorbook.engineering.wind_climate import in_sector
from moorbook.errors import InputError
from moorbook.headless import Calculation
from moorbook.stations import grids
from moorbook.stations.log import listed
from moorbook.templates.books.wind.study import Sector
from moorbook.text import Language, Text
from moorbook.workbook.opening import part_holds

# Loads vary with direction inside a sector, so wider sectors than this are spread over several rows.
_WIDEST_ROW_DEG = 15.0

_NOT_A_PONTOON = Text(
    "{name} is not a pontoon workbook: it has no sheet of wind by sector",
    "{name} non è una cartella pontoon: non ha il foglio del vento per settore",
)
_HAS_ERRORS = Text(
    "{name} holds errors, so its speeds were not taken. The first: ",
    "{name} contiene errori, quindi le sue velocità non sono state prese. Il primo: ",
)
_NO_ROOM = Text(
    "{name}: the table of wind speeds must have {count} columns and at least 8 rows",
    "{name}: la tabella delle velocità deve avere {count} colonne e almeno 8 righe",
)
_SOURCE = Text(
    "{name}: {method}, {years:.3g} years of record; at {height:g} m; gust factor to {seconds:g} s",
    "{name}: {method}, {years:.3g} anni di serie; a {height:g} m; fattore di raffica per {seconds:g} s",
)
_DONE = Text(
    "The wind of every boat type is now for a return period of {period:g} years, up to {speed:.1f} m/s.",
    "Il vento di ogni tipologia ha ora un tempo di ritorno di {period:g} anni, fino a {speed:.1f} m/s.",
)
_WAS = Text("{name} was {before}", "{name} era {before}")
_CHANGED = Text(" Return periods changed: {changes}.", " Tempi di ritorno cambiati: {changes}.")


class Transfer(NamedTuple):
    """What to type into the pontoon workbook, by defined name, and what to tell its user."""

    inputs: dict[str, Any]
    summary: Text


def is_wind_workbook(path: Path) -> bool:
    return grids.is_workbook(path) and part_holds(path, "xl/workbook.xml", '"all_speeds_m_s"')


def is_pontoon(calculation: Calculation) -> bool:
    return {"wind_speeds_m_s", "wind_source", "gust_factor"} <= calculation.defined_names.keys()


def longest_period_years(pontoon: Calculation, name: str) -> float | None:
    """The longest return period that the pontoon's sheets use."""
    periods = [value for value in _periods(pontoon, name).values() if isinstance(value, float)]
    return max(periods, default=None)


def transfer(
    wind: Calculation, wind_name: str, pontoon: Calculation, name: str, language: Language
) -> Transfer:
    before = _periods(pontoon, name)
    if wind.errors:
        first = next((fault for fault in wind.errors if fault.root), wind.errors[0])
        raise InputError(_HAS_ERRORS.format(name=wind_name) + first.text)
    names: dict[str, Any] = wind.names
    periods: list[Any] = wind.values("return_periods_years")[0]
    room = pontoon.values("wind_speeds_m_s")
    if len(room[0]) != len(periods) or len(room) < 8:
        raise InputError(_NO_ROOM.format(name=name, count=len(periods)))
    directions, speeds = _rows(wind, len(room))
    # The pontoon has its own cell for the gust, which must not apply it twice. It takes no factor under 1.
    gust_factor = max(names["gust_factor"], 1.0)
    speeds *= names["height_factor"] * names["gust_factor"] / gust_factor
    period = names["return_period_years"]
    source = _SOURCE.format(
        name=wind_name,
        method=names.get("extremes_method") or f"table-{names['design_law']}",
        years=names["record_years"],
        seconds=names["design_averaging_s"],
        height=names["design_height_m"],
    )
    spare = len(room) - len(directions)
    inputs: dict[str, Any] = {
        "wind_return_periods_years": [periods],
        "wind_directions_deg": [[direction] for direction in directions] + [[None]] * spare,
        "wind_speeds_m_s": speeds.tolist() + [[None] * len(periods)] * spare,
        "wind_source": source[language],
        "gust_factor": gust_factor,
    }
    # A blank period for the bow lines means the same as the pontoon's.
    for key in before:
        inputs[key] = None if "bow_" in key.rpartition("!")[2] else period
    summary = _DONE.format(period=period, speed=gust_factor * float(speeds[:, periods.index(period)].max()))
    changed = {key: value for key, value in before.items() if value not in (None, period)}
    if changed:
        summary += _CHANGED.format(changes=listed(_WAS.format(name=k, before=v) for k, v in changed.items()))
    return Transfer(inputs, summary)


def _periods(pontoon: Calculation, name: str) -> dict[str, Any]:
    if not is_pontoon(pontoon):
        raise InputError(_NOT_A_PONTOON.format(name=name))
    ends = ("return_period_years", "bow_return_period_years")
    return {key: value for key, value in pontoon.names.items() if key.rpartition("!")[2] in ends}


def _rows(wind: Calculation, room: int) -> tuple[list[float], np.ndarray]:
    """Directions, each with the highest speeds within half a row. Gaps take those of all directions."""
    everywhere = np.array(wind.values("all_speeds_m_s")[0], dtype=float)
    sectors, speeds = [], []
    if "sector_speeds_m_s" in wind.defined_names:
        ends: list[Any] = [wind.values(name) for name in ("sector_from_deg", "sector_to_deg")]
        for (start,), (end,), row in zip(*ends, wind.values("sector_speeds_m_s"), strict=True):
            if start != "":
                sectors.append(Sector(start, end))
                speeds.append(everywhere if "" in row else np.array(row, dtype=float))
    widths = [sector.width_deg for sector in sectors]
    if len(sectors) <= room and math.isclose(sum(widths), 360) and max(widths) <= _WIDEST_ROW_DEG:
        return [(sector.from_deg + sector.width_deg / 2) % 360 for sector in sectors], np.array(speeds)
    step_deg = 360 / room
    directions = [row * step_deg for row in range(room)]
    rows = []
    for direction in directions:
        arc = np.radians(direction + step_deg * (np.arange(100) - 49.5) / 100)
        inside = [in_sector(arc, *map(math.radians, sector)) for sector in sectors]
        touched = [speed for speed, mask in zip(speeds, inside, strict=True) if mask.any()]
        is_covered = bool(inside) and np.logical_or.reduce(inside).all()
        rows.append(np.max(touched if is_covered else [everywhere, *touched], axis=0))
    return directions, np.array(rows)
