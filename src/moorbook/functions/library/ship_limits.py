"""What a ship's mooring has in reserve: the limiting wind, and the loss of a line."""

import functools
from dataclasses import replace
from typing import Annotated

import numpy as np

from moorbook.engineering.constants import KNOT_M_S
from moorbook.engineering.guards import Floats
from moorbook.engineering.ship_mooring import limiting_cases
from moorbook.engineering.ship_mooring.ship_loads import ALL_BEARINGS_RAD
from moorbook.engineering.ship_mooring.sweep import MooredShip
from moorbook.engineering.ship_mooring.sweep_extremes import governing
from moorbook.functions import Example, Grid, Result, Series, words, worksheet_function
from moorbook.functions.cells import Cell
from moorbook.functions.conventions import LANGUAGE
from moorbook.functions.library import ship_example as example
from moorbook.functions.library import ship_summary as summary
from moorbook.functions.library import ship_terms as terms
from moorbook.functions.library.ship_inputs import Case, moor, takes_mooring
from moorbook.functions.library.ship_summary import degrees
from moorbook.functions.library.ship_tables import padded
from moorbook.text import Language, Text

TOPIC = terms.TOPIC

LINE_WIND = terms.WIND_KNOTS.called("Limiting wind, lines", "Vento limite, cavi", "V_lim")
BRAKE_WIND = terms.WIND_KNOTS.called("Limiting wind, brakes", "Vento limite, freni", "V_lim")
_LINE_CAUSE = words("Line limit set by", "Causa del limite dei cavi")
_BRAKE_CAUSE = words("Brake limit set by", "Causa del limite dei freni")
_METHOD = Text(
    "The lowest wind at which any line reaches its limit, with the scenario's current and whatever its wind "
    "and sector. A scan every 10 knots is refined to 0.01 knot. The search also ends where the mooring fails "
    "in another way, and at 100 knots. Bollards, hull pressure and movements do not limit it.",
    "Il minimo vento con cui un cavo raggiunge il suo limite, con la corrente dello scenario e qualunque "
    "siano il suo vento e il suo settore. Una scansione ogni 10 nodi è affinata a 0,01 nodi. La ricerca "
    "termina anche dove l'ormeggio cede in altro modo, e a 100 nodi. Bitte, pressione sullo scafo e "
    "spostamenti non la limitano.",
)
_EXAMPLE_KNOTS = example.knots_for(10)


def _limiting_winds(case: Case, limit_pct: float, bearings_rad: Floats) -> list[limiting_cases.LimitingWind]:
    # Scenarios that differ only in their wind share one search.
    windless = replace(case.ship.conditions, wind_m_s=0.0, sector_from_rad=0.0, sector_to_rad=0.0)
    return _search(moor(case.ship.mooring, windless), limit_pct / 100, tuple(bearings_rad))


@functools.lru_cache(maxsize=32)
def _search(
    ship: MooredShip, share: float, bearings_rad: tuple[float, ...]
) -> list[limiting_cases.LimitingWind]:
    allowed_n = np.array([share * ship.lines.strength_n, ship.lines.brake_n])
    return limiting_cases.limiting_winds(ship, allowed_n, np.array(bearings_rad))


@worksheet_function(
    "The least limiting wind of a moored ship over all directions [knots], for the lines' allowed "
    "tension and for the winch brakes, with the direction and the cause of each.",
    "Il minimo vento limite di una nave ormeggiata su tutte le direzioni [nodi], per il tiro ammesso nei "
    "cavi e per i freni dei verricelli, con direzione e causa di ciascuno.",
    Result("limit_wind_knots", LINE_WIND),
    Result("limit_wind_deg", terms.BEARING.called("Its direction, lines", "Sua direzione, cavi")),
    Result("limit_wind_cause", _LINE_CAUSE),
    Result("brake_wind_knots", BRAKE_WIND),
    Result("brake_wind_deg", terms.BEARING.called("Its direction, brakes", "Sua direzione, freni")),
    Result("brake_wind_cause", _BRAKE_CAUSE),
    method=_METHOD,
    source=terms.SOURCE,
    example=Example(
        (*example.arguments(), 10.0),
        [[_EXAMPLE_KNOTS, 270, "line a1", 100, 0, "not reached"]],
        0.01,
        example.BASIS,
    ),
)
@takes_mooring
def ship_least_wind(
    case: Case,
    line_limit_pct: Annotated[float, terms.LINE_LIMIT] = 50.0,
    language: Annotated[Language, LANGUAGE] = "en",
) -> list[Cell]:
    row: list[Cell] = []
    for wind in _limiting_winds(case, line_limit_pct, ALL_BEARINGS_RAD):
        least = wind.speeds_m_s.argmin()
        speed_knots = wind.speeds_m_s[least] / KNOT_M_S
        row += [speed_knots, degrees(wind.bearings_rad[least]), wind.causes[least][language]]
    return row


@worksheet_function(
    "The limiting wind of a moored ship from each direction [knots], for the lines' allowed tension and "
    "for the winch brakes. 36 rows, every 10°, unless directions are given.",
    "Il vento limite di una nave ormeggiata da ogni direzione [nodi], per il tiro ammesso nei cavi e per "
    "i freni dei verricelli. 36 righe, ogni 10°, se non sono date le direzioni.",
    Result("wind_deg", terms.BEARING),
    Result("line_wind_knots", LINE_WIND),
    Result("line_cause", _LINE_CAUSE),
    Result("brake_wind_knots", BRAKE_WIND),
    Result("brake_cause", _BRAKE_CAUSE),
    method=_METHOD,
    source=terms.SOURCE,
    example=Example(
        (*example.arguments(), 10.0, "en", [[270.0]]),
        [[270, _EXAMPLE_KNOTS, "line a1", 100, "not reached"]],
        0.01,
        example.BASIS,
    ),
)
@takes_mooring
def ship_limiting_winds(
    case: Case,
    line_limit_pct: Annotated[float, terms.LINE_LIMIT] = 50.0,
    language: Annotated[Language, LANGUAGE] = "en",
    directions_deg: Annotated[Series | None, terms.BEARING] = None,
) -> Grid:
    bearings_rad = ALL_BEARINGS_RAD if directions_deg is None else np.radians(directions_deg)
    rows: Grid = [[degrees(bearing)] for bearing in bearings_rad]
    for wind in _limiting_winds(case, line_limit_pct, bearings_rad):
        for row, speed_m_s, cause in zip(rows, wind.speeds_m_s, wind.causes, strict=True):
            row += [speed_m_s / KNOT_M_S, cause[language]]
    return rows


_PAIR_T = example.FORCE_T / 2
_ONE_OF_A_PAIR: list[Cell] = [_PAIR_T, _PAIR_T, _PAIR_T / 0.8, _PAIR_T, 1.5 * example.SWAY_M]


@worksheet_function(
    "A scenario again with each line lost in turn: the most loaded of the rest, the greatest bollard "
    "load and sway, or how the mooring fails. As many rows as the range of lines.",
    "Uno scenario ripetuto perdendo un cavo alla volta: il più sollecitato dei restanti, i massimi di "
    "tiro su bitta e deriva, o come cede l'ormeggio. Tante righe quante l'intervallo dei cavi.",
    Result("lost_line", terms.LINE.called("Line lost", "Cavo perso")),
    Result("line", summary.GOVERNING_LINE),
    Result("worst_wind_deg", summary.WORST_BEARING),
    Result("tension_t", summary.TENSION),
    Result("mbl_pct", summary.OF_MBL),
    Result("brake_pct", summary.OF_BRAKE),
    Result("bollard_load_t", summary.BOLLARD_LOAD),
    Result("sway_out_m", summary.SWAY.called("Sway off the fenders", "Deriva verso il largo")),
    Result("state", summary.STATE),
    method=Text(
        "The other lines keep their lengths. The result is the new static equilibrium, without the overshoot "
        "on the way to it. Each figure is the greatest over all the remaining lines and all the winds.",
        "Gli altri cavi mantengono la loro lunghezza. Il risultato è il nuovo equilibrio statico, senza il "
        "transitorio. Ogni valore è il massimo su tutti i cavi restanti e tutti i venti.",
    ),
    source=terms.SOURCE,
    example=Example(
        example.arguments(),
        [
            [lost, twin, 270, *_ONE_OF_A_PAIR, summary.BALANCED.en]
            for lost, twin in (("a1", "a2"), ("a2", "a1"), ("b1", "b2"), ("b2", "b1"))
        ],
        0.01,
        example.BASIS,
    ),
)
@takes_mooring
def ship_line_loss(case: Case, language: Annotated[Language, LANGUAGE] = "en") -> Grid:
    ship = case.ship
    ship.require()
    response, cases_by_line = limiting_cases.losing_each_line(ship)
    rows: Grid = []
    for lost, cases in zip(ship.mooring.lines, cases_by_line, strict=True):
        if fault := response.worst_fault(cases):
            rows.append([lost.name, *[""] * 7, fault[language]])
            continue
        tensions_n = response.tensions_n[cases]
        line, worst = governing(tensions_n)
        rows.append(
            [
                lost.name,
                ship.mooring.lines[line].name,
                degrees(response.bearings_rad[cases][worst]),
                tensions_n.max() / case.tonne_n,
                100 * (tensions_n / ship.lines.strength_n).max(),
                100 * (tensions_n / ship.lines.brake_n).max(),
                response.bollard_loads_n[cases].max() / case.tonne_n,
                max(-response.pose[cases, 1].min(), 0),
                summary.BALANCED[language],
            ]
        )
    return padded(rows, case.line_rows)
