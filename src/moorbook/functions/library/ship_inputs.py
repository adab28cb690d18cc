"""From the eleven ranges that every ``MOOR_SHIP_*`` function takes, to a moored ship."""

import functools
import inspect
import math
from collections import defaultdict
from collections.abc import Callable, Mapping
from typing import Annotated, Any, NamedTuple, TypeVar

from moorbook.engineering.constants import KNOT_M_S
from moorbook.engineering.ship_mooring import model
from moorbook.engineering.ship_mooring.coefficients import Blendermann, CoefficientTable
from moorbook.engineering.ship_mooring.sweep import MooredShip
from moorbook.errors import InputError
from moorbook.functions import Rows, Table
from moorbook.functions.library import ship_terms as terms
from moorbook.text import Text

_T = TypeVar("_T")
_MOST_ROWS = 200

_TWICE = Text('{table}: the name "{name}" is used twice', '{table}: il nome "{name}" è usato due volte')
_UNKNOWN = Text(
    '{user}: "{name}" is not in the table {table}', '{user}: "{name}" non è nella tabella {table}'
)
_PART_OF_TAIL = Text(
    "line {name}: give its tail's curve, length and breaking load, or none of them",
    "cavo {name}: indicare curva, lunghezza e carico di rottura della coda, oppure nessuno dei tre",
)
_TOO_LONG = Text(
    "{table}: at most {most} rows may be filled", "{table}: si possono compilare al più {most} righe"
)


class Case(NamedTuple):
    """A moored ship, its tonne in newtons, and the heights of the ranges that results must match."""

    ship: MooredShip
    tonne_n: float
    line_rows: int
    fender_rows: int
    bollard_rows: int


# Every table of a workbook asks about the same few scenarios, and a ship remembers its sweep.
moor = functools.lru_cache(maxsize=32)(MooredShip)


def read_case(
    scenario: Annotated[Rows, terms.SCENARIO],
    berth: Annotated[Rows, terms.BERTH],
    ship: Annotated[Rows, terms.SHIP],
    wind_model: Annotated[Rows, terms.WIND_MODEL],
    lines: Annotated[Rows, terms.LINES],
    bollards: Annotated[Rows, terms.BOLLARDS],
    fenders: Annotated[Rows, terms.FENDERS],
    flat_side: Annotated[Rows, terms.FLAT_SIDE],
    rope_curves: Annotated[Rows, terms.ROPE_CURVES],
    fender_curves: Annotated[Rows, terms.FENDER_CURVES],
    wind_table: Annotated[Rows, terms.WIND_TABLE],
) -> Case:
    (quay,), (hull,), (wind,), (weather,) = berth, ship, wind_model, scenario
    tonne_n = wind["kn_per_t"] * 1e3
    ropes = _curves(rope_curves, model.RopeCurve, 0.01, 0.01)
    cones = _curves(fender_curves, model.FenderCurve, 1, tonne_n)
    posts = {
        key: model.Bollard(
            row["name"], row["x_m"], row["setback_m"], row["height_m"], row["capacity_t"] * tonne_n
        )
        for key, row in _by_name(bollards, "bollards").items()
    }
    per_knot_n = tonne_n / KNOT_M_S**2
    mooring = model.Mooring(
        model.Ship(
            hull["loa_m"],
            hull["beam_m"],
            hull["moulded_depth_m"],
            tuple((row["x_m"], row["depth_m"]) for row in flat_side),
            hull["current_ahead_t"] * per_knot_n,
            _scaled(hull["current_abeam_t"], per_knot_n),
        ),
        tuple(
            _line(row, posts, ropes, tonne_n) for row in _by_name(lines, "lines").values() if row["bollard"]
        ),
        tuple(_fender(row, cones) for row in _by_name(fenders, "fenders").values()),
        math.radians(quay["heading_deg"]),
        quay["side_alongside"],
        quay["midship_x_m"],
        quay["quay_level_m"],
        quay["seabed_depth_m"],
        quay["fender_friction"],
    )
    conditions = model.Conditions(
        weather["draft_m"],
        weather["front_area_m2"],
        weather["side_area_m2"],
        _coefficients(wind, wind_table),
        weather["wind_speed_knots"] * KNOT_M_S,
        math.radians(weather["wind_from_deg"]),
        math.radians(weather["wind_to_deg"]),
        weather["current_speed_knots"] * KNOT_M_S,
        math.radians(weather["current_angle_deg"]),
        weather["water_level_m"],
        weather["pretension_t"] * tonne_n,
        weather["rise_m"],
        wind["air_density_kg_m3"],
    )
    return Case(moor(mooring, conditions), tonne_n, lines.height, fenders.height, bollards.height)


def takes_mooring(compute: Callable[..., _T]) -> Callable[..., _T]:
    """Replace a function's first parameter, a `Case`, by the arguments of `read_case`."""
    shared = inspect.signature(read_case).parameters
    _, *own = inspect.signature(compute).parameters.values()

    @functools.wraps(compute)
    def from_ranges(**given: Any) -> _T:
        return compute(read_case(**{name: given.pop(name) for name in shared}), **given)

    from_ranges.__signature__ = inspect.Signature([*shared.values(), *own])  # type: ignore[attr-defined]
    return from_ranges


def _by_name(rows: Rows, table: str) -> dict[str, dict[str, Any]]:
    """Names match in any letter case, as they do in Excel's look-ups."""
    if len(rows) > _MOST_ROWS:
        raise InputError(_TOO_LONG.format(table=table, most=_MOST_ROWS), table)
    named = {}
    for row in rows:
        if row["name"].casefold() in named:
            raise InputError(_TWICE.format(table=table, name=row["name"]), table)
        named[row["name"].casefold()] = row
    return named


def _curves(
    rows: Rows, make: Callable[[str, model.Points], _T], x_unit: float, y_unit: float
) -> dict[str, _T]:
    points, names = defaultdict(list), {}
    for name, x, y in map(dict.values, rows):
        points[name.casefold()].append((x * x_unit, y * y_unit))
        names[name.casefold()] = name
    return {key: make(names[key], tuple(curve)) for key, curve in points.items()}


def _find(known: Mapping[str, _T], name: str, table: Table, user: Text, argument: str) -> _T:
    if name.casefold() not in known:
        raise InputError(_UNKNOWN.format(user=user, name=name, table=table.label), argument)
    return known[name.casefold()]


def _line(
    row: dict[str, Any],
    bollards: Mapping[str, model.Bollard],
    ropes: Mapping[str, model.RopeCurve],
    tonne_n: float,
) -> model.Line:
    user = terms.LINE.label + " " + row["name"]
    tail = None
    if row["tail"] or row["tail_m"] or row["tail_mbl_t"]:
        if not (row["tail"] and row["tail_m"] and row["tail_mbl_t"]):
            raise InputError(_PART_OF_TAIL.format(name=row["name"]), "lines")
        curve = _find(ropes, row["tail"], terms.ROPE_CURVES, user, "lines")
        tail = model.Tail(row["tail_m"], row["tail_mbl_t"] * tonne_n, curve)
    return model.Line(
        row["name"],
        _find(bollards, row["bollard"], terms.BOLLARDS, user, "lines"),
        row["x_m"],
        row["y_m"],
        row["height_m"],
        row["inboard_m"],
        row["brake_t"] * tonne_n,
        row["mbl_t"] * tonne_n,
        _find(ropes, row["rope"], terms.ROPE_CURVES, user, "lines"),
        tail,
        _scaled(row["pretension_t"], tonne_n),
    )


def _fender(row: dict[str, Any], curves: Mapping[str, model.FenderCurve]) -> model.Fender:
    curve = _find(
        curves, row["curve"], terms.FENDER_CURVES, terms.FENDER.label + " " + row["name"], "fenders"
    )
    return model.Fender(row["name"], row["x_m"], row["level_m"], row["width_m"], row["height_m"], curve)


def _coefficients(wind: dict[str, Any], table: Rows) -> Blendermann | CoefficientTable:
    if wind["wind_coefficients"] == terms.PUBLISHED.en:
        names = ("drag_abeam", "drag_ahead", "drag_astern", "cross_force", "centroid_ratio")
        return Blendermann(*(wind[name] for name in names))
    rows = tuple((math.radians(row["angle_deg"]), row["c_x"], row["c_y"], row["c_n"]) for row in table)
    return CoefficientTable(rows, averaged_over_height=wind["table_profile"] == terms.PROFILE.en)


def _scaled(value: float | None, unit: float) -> float | None:
    return None if value is None else value * unit
