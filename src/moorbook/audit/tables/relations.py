"""How the quantities follow from each other. A new table is a few lines here and in `vocabulary`.

Inputs and results are in SI. After an input's name, ``=1`` gives its value where the sheet has none, and
``~`` says that the office may have used a constant of its own without printing it (see `UNPRINTED`).
``*`` says that it must be printed, not derived on the way.
``!name`` rules the relation out where the table has that quantity. ``g`` is the sheet's kN to the tonne.
"""

import math
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from operator import add, mul, neg, sub, truediv
from typing import NamedTuple

from moorbook.engineering import (
    blocks,
    boat_loads,
    eau_2004,
    fender_spacing,
    fenders,
    ground_chains,
    lines,
    wind_pressure,
)
from moorbook.engineering.constants import AIR_DENSITY_KG_M3, SEA_WATER_DENSITY_KG_M3
from moorbook.engineering.ntc import wind_action as ntc_wind
from moorbook.engineering.pianc_2002 import energy


class Grade(IntEnum):
    """What it means when no figure of a row or column follows a relation."""

    FIRM = 0  # Statics or a definition: an error.
    USUAL = 1  # Other methods exist: a warning.
    LOOSE = 2  # Nothing. It counts only where most figures follow it.


class Flow(IntEnum):
    """Whether a sheet may use a relation the other way round, to find its first input."""

    ONE_WAY = 0
    LIKELY = 1
    EITHER = 2


class Unprinted(NamedTuple):
    """A constant that scales the result: its nominal value, then its bounds and usual values as multiples."""

    nominal: float
    low: float
    high: float
    usual: tuple[float, ...] = (1.0,)


UNPRINTED = {
    "air_density~": Unprinted(AIR_DENSITY_KG_M3, 0.95, 1.07, (1, 1.25 / 1.225, 1.2 / 1.225, 1.293 / 1.225)),
    "shape_factor~": Unprinted(1, 0.7, 2.2, (1, 1.2, 1.15, 1.1, 1.3)),
    "shape_factor~rule": Unprinted(1, 0.83, 1.06, (1, 0.6125 / 0.72, 0.625 / 0.72)),
    "area_share~": Unprinted(1, 0.2, 1, (1, 1 / 3, 0.33, 0.5)),
    "share~": Unprinted(1, 0.2, 1, (1, 0.5)),
    "any~": Unprinted(1, 0.2, 30),
    "required_factor~": Unprinted(1, 1.5, 6, (3, 4, 2, 2.5, 5)),
    "concrete_density~": Unprinted(2400, 0.87, 1.07, (1, 25 / 24, 23 / 24)),
    "water_density~": Unprinted(SEA_WATER_DENSITY_KG_M3, 0.97, 1.02, (1, 1 / 1.025, 1.03 / 1.025)),
    "water_density~hull": Unprinted(SEA_WATER_DENSITY_KG_M3, 0.99, 1.03, (1, 1.025, 1.025 / 1.03)),
    "concrete_density~wet": Unprinted(2400, 0.9, 1.07, (1, 0.6 / (1 - 1025 / 2400))),
    "added_mass~": Unprinted(1, 1, 2.2),
    "eccentricity~": Unprinted(1, 0.3, 1, (1, 0.5)),
    "abnormal_factor~": Unprinted(1, 1, 2, (1.5, 1.25, 1.75, 2, 1)),
    "dynamic_factor~": Unprinted(1, 1, 2, (1.25, 1.5, 1)),
    "tolerance~loss": Unprinted(0, 0.9, 1, (1, 0.9)),
    "tolerance~gain": Unprinted(0, 1, 1.12, (1, 1.1, 1 / 0.9)),
}


class Input(NamedTuple):
    term: str
    default: float | None = None
    unprinted: Unprinted | None = None
    may_be_derived: bool = True


@dataclass(frozen=True, eq=False)
class Relation:
    """``formula`` shows the inputs as {0}, {1}... ``doubt`` names the method note that its use earns."""

    target: str
    inputs: tuple[Input, ...]
    function: Callable[..., float]
    formula: str
    grade: Grade = Grade.FIRM
    flow: Flow = Flow.ONE_WAY
    doubt: str = ""
    unless: frozenset[str] = frozenset()

    @cached_property
    def needs(self) -> tuple[str, ...]:
        return tuple(one.term for one in self.inputs if one.default is None and one.term != "g")

    @cached_property
    def optional(self) -> frozenset[str]:
        return frozenset(one.term for one in self.inputs if one.default is not None)


RELATIONS: dict[str, list[Relation]] = defaultdict(list)
USUAL, LOOSE, LIKELY, EITHER = Grade.USUAL, Grade.LOOSE, Flow.LIKELY, Flow.EITHER


def _input(word: str) -> Input:
    if word in UNPRINTED:
        return Input(word.partition("~")[0], UNPRINTED[word].nominal, UNPRINTED[word])
    term, _, default = word.partition("=")
    return Input(term.rstrip("*"), float(default) if default else None, None, "*" not in term)


def _(
    names: str,
    formula: str,
    function: Callable[..., float],
    grade: Grade = Grade.FIRM,
    flow: Flow = Flow.ONE_WAY,
    doubt: str = "",
) -> None:
    target, *words = names.replace(":", "").split()
    inputs = tuple(_input(word) for word in words if word[0] != "!")
    unless = frozenset(word[1:] for word in words if word[0] == "!")
    RELATIONS[target].append(Relation(target, inputs, function, formula, grade, flow, doubt, unless))


def _product(*factors: float) -> float:
    return math.prod(factors)


def _sum(*loads: float) -> float:
    return math.fsum(loads)


def _signed(function: Callable[..., float]) -> Callable[..., float]:
    """Our functions give 0 for a block that lifts, where a sheet goes on with the negative figure."""
    return lambda first, *others: math.copysign(function(abs(first), *others), first)


def _tolerance(printed: float) -> float:
    """Offices print a tolerance of 10% as 0.1, −0.1, 0.9 or 1.1."""
    return abs(printed) if abs(printed) < 0.5 else abs(1 - printed)


def _reaction(rated_n: float, tolerance: float, *factors: float) -> float:
    return fenders.design_reaction(rated_n, _tolerance(tolerance), *factors)


def _head_on_reaction(rated_n: float, tolerance: float, angle_factor: float, *factors: float) -> float:
    """A ship may also berth square, so an office may take no relief for the angle."""
    return _reaction(rated_n, tolerance, max(1.0, angle_factor), *factors)


def _eau_wind(
    angle_rad: float, height_m: float, loa_m: float, speed_m_s: float, printed: float = 0.0
) -> float:
    """The transverse load, with the sheet's own coefficient if it prints one, in units of 10⁻⁵ or in full."""
    scale = (
        (printed if printed > 0.1 else printed * 1e5) / eau_2004.coefficients(angle_rad)[0] if printed else 1
    )
    return scale * eau_2004.wind_load(angle_rad, height_m, loa_m, speed_m_s).transverse_n


# What a sheet may do to any result, beyond these relations.
SAME = Relation("", (), float, "{0}")
NEGATED = Relation("", (), neg, "−{0}")
TIMES = Relation("", (), mul, "{0} · {1}")
OVER = Relation("", (), truediv, "{0} / {1}")
PLUS = Relation("", (), add, "{0} + {1}")
MINUS = Relation("", (), sub, "{0} − {1}")
COMPLEMENT = Relation("slope_angle", (), lambda angle: math.pi / 2 - angle, "90° − {0}")

# fmt: off
# ruff: noqa: E501  (one relation a line reads better than a wrapped table)

# Wind by sector
_("relative_angle: direction heading", "{0} − {1}", sub)
_("relative_angle: direction heading", "{0} − {1}", lambda a, b: (a - b) % math.tau, LOOSE)
_("relative_angle: direction heading", "{0} − {1}", lambda a, b: math.remainder(a - b, math.tau), LOOSE)
_("relative_angle: direction heading", "|{0} − {1}|", lambda a, b: abs(math.remainder(a - b, math.tau)), LOOSE)
_("relative_angle: direction heading", "|{0} − {1}|", lambda a, b: abs(a - b), LOOSE)
_("base_pressure: wind_speed air_density~", "½ · {1} · {0}²", wind_pressure.dynamic_pressure)
_("pressure: base_pressure exposure_factor=1 shape_factor~ gust_factor=1", "{0} · {1} · {2} · {3}", ntc_wind.pressure)
_("front_pressure: pressure relative_angle", "{0} · cos {1}", lambda p, a: boat_loads.boat_wind(p, a, 1.0, 1.0).front_pressure_pa)
_("side_pressure: pressure relative_angle", "{0} · sin {1}", lambda p, a: boat_loads.boat_wind(p, a, 1.0, 1.0).side_pressure_pa)
_("front_pressure: pressure relative_angle", "{0} · |cos {1}|", lambda p, a: abs(boat_loads.boat_wind(p, a, 1.0, 1.0).front_pressure_pa))
_("side_pressure: pressure relative_angle", "{0} · |sin {1}|", lambda p, a: abs(boat_loads.boat_wind(p, a, 1.0, 1.0).side_pressure_pa))
_("front_force: front_pressure front_area shape_factor=1 shielding=1", "{0} · {1} · {2} · {3}", _product)
_("side_force: side_pressure side_area shape_factor=1 shielding=1", "{0} · {1} · {2} · {3}", _product)
_("front_force: pressure front_area shape_factor=1 shielding=1 !relative_angle !direction !front_pressure", "{0} · {1} · {2} · {3}", _product)
_("side_force: pressure side_area shape_factor=1 shielding=1 !relative_angle !direction !side_pressure !transverse_coefficient", "{0} · {1} · {2} · {3}", _product)
_("normal_load: front_force boats boats_back", "|{0}| · ½ · {2}", boat_loads.pontoon_normal_load, USUAL)
_("normal_load: front_force boats", "|{0}| · {1}", boat_loads.bow_load, USUAL)
_("tangential_load: side_force boats boats_back", "|{0}| · Σ shielding({1}, {2})", boat_loads.pontoon_tangential_load, USUAL)
_("tangential_load: side_force boats", "|{0}| · Σ shielding({1})", lambda f, n: boat_loads.pontoon_tangential_load(f, n, 0), USUAL)
_("normal_load: front_force any~", "|{0}| · {1}", lambda f, k: abs(f) * k, LOOSE)
_("tangential_load: side_force any~", "|{0}| · {1}", lambda f, k: abs(f) * k, LOOSE)

# Boat forces
_("side_area: boat_length boat_height", "{0} · {1}", mul)
_("side_area: beam boat_height", "{0} · {1}", mul, USUAL)
_("front_area: beam boat_height", "{0} · {1}", mul)
_("effective_area: side_area area_share~", "{0} · {1}", mul)
_("boat_force: effective_area wind_speed direction_factor shielding=1 shape_factor~rule !pressure", "0.72 · {0} · {2} · {3} · {1}² · {4}", lambda e, v, d, s, c: c * boat_loads.wind_force(e, v, d, s))
_("boat_force: pressure effective_area* shape_factor=1 shielding=1 direction_factor=1", "{0} · {1} · {2} · {3} · {4}", _product)
_("boat_force: pressure side_area shape_factor=1 shielding=1 direction_factor=1 !effective_area !side_force !relative_angle", "{0} · {1} · {2} · {3} · {4}", _product)
_("boat_force: pressure front_area shape_factor=1 shielding=1 direction_factor=1 !effective_area !front_force !relative_angle", "{0} · {1} · {2} · {3} · {4}", _product)
_("boat_force: front_force* side_force*", "√({0}² + {1}²)", math.hypot, USUAL)
_("boat_weight: boat_length", "0.6 kN/m² · {0}²", boat_loads.boat_weight, LOOSE)

# Anchor points
_("normal_share: normal_load normal_points", "{0} / {1}", lines.point_load)
_("tangential_share: tangential_load tangential_points", "{0} / {1}", lines.point_load)
_("point_load: normal_share tangential_share", "max({0}, {1})", max)
_("point_load: normal_share tangential_share", "√({0}² + {1}²)", math.hypot)
_("point_load: normal_share !tangential_share !tangential_load", "{0}", float, USUAL)
_("point_load: cross_force* normal_points", "{0} / {1}", lines.point_load, USUAL)
_("point_load: boat_force normal_points", "{0} / {1}", lines.point_load, USUAL)

# Chains and ropes
_("chain_length: run rise", "√({1}² + {0}²)", lambda run, rise: lines.chord(rise, run).length_m, flow=EITHER)
_("run: chain_length rise", "√({0}² − {1}²)", lambda length, rise: length * math.cos(lines.taut_angle(rise, length)), flow=EITHER)
_("run: slope_angle rise !gradient", "{1} / tan {0}", lambda angle, rise: rise / math.tan(angle), flow=EITHER)
_("gradient: rise run", "{0} / {1}", lambda rise, run: lines.chord(rise, run).slope)
_("gradient: rise run", "tan asin({0} / {1})", lambda rise, run: math.tan(lines.taut_angle(rise, run)), LOOSE, doubt="sine")
_("gradient: slope_angle", "tan {0}", math.tan, flow=EITHER)
_("slope_angle: gradient", "atan {0}", math.atan, flow=EITHER)
_("slope_angle: run rise !gradient", "atan({1} / {0})", lambda run, rise: lines.chord(rise, run).angle_rad, flow=EITHER)
_("slope_angle: vertical horizontal !gradient !rise", "atan({0} / {1})", math.atan2, flow=EITHER)
_("horizontal: boat_force* boats=1 share~", "{0} · {1} · {2}", _product, LOOSE)
_("horizontal: tension slope_angle chains=1", "{2} · {0} · cos {1}", lines.horizontal_pull, flow=EITHER)
_("vertical: slope_angle horizontal", "{1} · tan {0}", lambda angle, pull: lines.vertical_pull(pull, angle), flow=EITHER)
_("tension: point_load slope_angle plan_angle=0", "{0} / (cos {1} · cos {2})", lines.tension)
_("tension: horizontal vertical", "√({0}² + {1}²)", math.hypot, flow=LIKELY)
_("tension: horizontal slope_angle plan_angle=0", "{0} / (cos {1} · cos {2})", lines.tension, flow=EITHER)
_("tension: boat_force* chains slope_angle=0", "{0} / ({1} · cos {2})", lambda f, n, a: lines.tension(lines.point_load(f, n), a), USUAL)
_("tension: boat_force share~ !chains !slope_angle !horizontal", "{0} · {1}", mul, LOOSE)
_("tension: cross_force* chains slope_angle=0 plan_angle=0", "{0} / ({1} · cos {2} · cos {3})", lambda f, n, *a: lines.tension(lines.point_load(f, n), *a), USUAL)
_("tension: total_horizontal* slope_angle !horizontal", "{0} / cos {1}", lines.tension, flow=EITHER)
_("horizontal: front_force* chains !direction !relative_angle", "{0} / {1}", lines.point_load, USUAL)
_("horizontal: boat_force* current_force wave_force=0 !chains", "{0} + {1} + {2}", _sum, USUAL)
_("total_horizontal: boat_force* current_force wave_force=0", "{0} + {1} + {2}", _sum, USUAL)
_("horizontal: boat_force* chains boats=1", "{0} · {2} / {1}", lambda f, n, boats: lines.point_load(f * boats, n), USUAL)
_("point_load: side_force* normal_points", "|{0}| / {1}", lambda f, n: lines.point_load(abs(f), n), USUAL)
_("required_break: tension required_factor~", "{1} · {0}", lines.required_break_load)
_("chain_factor: break_load tension", "{0} / {1}", _signed(lines.safety_factor))
_("chain_factor: working_load tension", "{0} / {1}", _signed(lines.safety_factor), USUAL)
_("chain_factor: break_load horizontal !tension !slope_angle !vertical !rise", "{0} / {1}", _signed(lines.safety_factor), USUAL)
_("link_area: diameter", "π · {0}² / 4", lines.bar_area, USUAL)
_("working_load: break_load required_factor", "{0} / {1}", truediv)
_("working_load: diameter allowable_stress", "2 · π · {0}² / 4 · {1}", lines.link_working_load, USUAL)
_("utilisation: required_break break_load", "{0} / {1}", truediv)
_("utilisation: tension working_load", "{0} / {1}", truediv)
_("utilisation: tension break_load", "{0} / {1}", truediv)
_("utilisation: end_load* break_load", "{0} / {1}", truediv)
_("chain_factor: break_load end_load*", "{0} / {1}", _signed(lines.safety_factor), USUAL)

# Ground chains
_("half_span: span", "{0} / 2", lambda span: span / 2)
_("leg_length: half_span deflection_angle", "{0} / cos {1}", lambda half, a: ground_chains.leg_length(2 * half, a))
_("sag: deflection_angle half_span", "{1} · tan {0}", lambda a, half: ground_chains.offset(2 * half, a), flow=EITHER)
_("sag: deflection_angle half_span", "{1} · sin {0}", lambda a, half: half * math.sin(a), LOOSE, EITHER, "sine")
_("deflection_angle: sag half_span", "atan({0} / {1})", lambda sag, half: lines.chord(sag, half).angle_rad, flow=EITHER)
_("cross_force: boat_force* boats", "{0} · {1}", mul, USUAL)
_("cross_force: boat_force* boats shielding", "{0} · (1 + ({1} − 1) · {2})", lambda f, n, s: f * boat_loads.shielded_boats(n, s, s), USUAL)
_("cross_force: boat_force* boats shielding", "{0} · (1 + {1} · {2})", lambda f, n, s: f * boat_loads.shielded_boats(n + 1, s, s), USUAL)
_("cross_force: boat_force* current_force wave_force=0", "{0} + {1} + {2}", _sum, USUAL)
_("cross_force: side_force* current_force wave_force=0", "{0} + {1} + {2}", _sum, USUAL)
_("cross_force: front_force* side_force*", "√({0}² + {1}²)", math.hypot, USUAL)
_("tension: cross_force deflection_angle", "{0} / (2 sin {1})", ground_chains.tension)
_("tension: cross_force deflection_angle", "{0} / sin {1}", lambda f, a: ground_chains.tension(f, a, 1), doubt="one-leg")

# Blocks
_("base_area: block_a block_b", "{0} · {1}", mul)
_("volume: base_area block_height", "{0} · {1}", mul)
_("dry_weight: volume concrete_density~ g", "{0} · {1}", lambda v, rho, g: blocks.weight(v, 1.0, 1.0, rho, g))
_("dry_weight: volume concrete_density water_density g !wet_weight !buoyancy", "{0} · ({1} − {2})", lambda v, rho, w, g: blocks.weight(v, 1.0, 1.0, rho - w, g), LOOSE)
_("buoyancy: volume water_density~ g", "{0} · {1}", lambda v, rho, g: blocks.weight(v, 1.0, 1.0, rho, g))
_("wet_weight: dry_weight buoyancy", "{0} − {1}", sub)
_("wet_weight: dry_weight concrete_density~wet water_density=1025 !buoyancy", "{0} · (1 − {2} / {1})", blocks.submerged_weight)
_("wet_weight: volume wet_density g", "{0} · {1}", lambda v, rho, g: blocks.weight(v, 1.0, 1.0, rho, g))
_("wet_density: concrete_density water_density", "{0} − {1}", sub)
_("total_horizontal: horizontal", "{0}", float, USUAL)
_("total_horizontal: horizontal drag_force inertia_force=0", "{0} + {1} + {2}", _sum, USUAL)
_("net_vertical: dry_weight vertical=0 !buoyancy !wet_weight", "{0} − {1}", sub, doubt="buoyancy")
_("net_vertical: wet_weight vertical=0 !lift_force", "{0} − {1}", sub)
_("net_vertical: wet_weight vertical=0 lift_force", "{0} − {1} − {2}", lambda weight, *lifts: weight - _sum(*lifts))
_("friction: friction_angle", "tan {0}", blocks.friction_coefficient)
_("friction: friction_angle", "tan(⅔ {0})", lambda angle: blocks.friction_coefficient(angle * 2 / 3), LOOSE)
_("resistance: net_vertical friction passive=0", "{1} · {0} + {2}", _signed(blocks.sliding_resistance))
_("resistance: friction wet_weight chain_weight spacing vertical=0", "{0} · ({1} + {2} · {3} − {4})", ground_chains.span_resistance)
_("sliding_factor: resistance total_horizontal", "{0} / {1}", _signed(lines.safety_factor))
_("sliding_factor: resistance tension !horizontal !slope_angle !vertical", "{0} / {1}", _signed(lines.safety_factor))
_("required_weight: horizontal vertical=0 friction required_factor", "{3} · {0} / {2} + {1}", blocks.least_weight, USUAL)
_("stabilising_moment: net_vertical block_a", "{0} · {1} / 2", blocks.stabilising_moment)
_("stabilising_moment: wet_weight block_a", "{0} · {1} / 2", blocks.stabilising_moment, LOOSE)
_("stabilising_moment: net_vertical block_b", "{0} · {1} / 2", blocks.stabilising_moment, LOOSE)
_("overturning_moment: total_horizontal block_height", "{0} · {1}", blocks.overturning_moment)
_("overturning_moment: total_horizontal block_height vertical block_a", "{0} · {1} + {2} · {3} / 2", blocks.overturning_moment)
_("overturning_factor: stabilising_moment overturning_moment", "{0} / {1}", _signed(lines.safety_factor))
_("uplift_factor: wet_weight vertical*", "{0} / {1}", _signed(lines.safety_factor))

# Berthing energy
_("keel_clearance: depth draft", "{0} − {1}", energy.keel_clearance)
_("block_coefficient: displacement lbp beam draft water_density~hull", "{0} / ({4} · {1} · {2} · {3})", energy.block_coefficient)
_("added_mass: draft keel_clearance", "PIANC({1} / {0})", energy.added_mass_pianc)
_("added_mass: draft beam", "1 + 2 · {0} / {1}", energy.added_mass_vasco_costa)
_("added_mass: draft beam block_coefficient", "1 + π · {0} / (2 · {2} · {1})", energy.added_mass_ueda)
_("gyration_radius: lbp block_coefficient", "(0.19 · {1} + 0.11) · {0}", energy.gyration_radius)
_("contact_radius: lbp beam contact", "√(({0} / 2 − {2})² + ({1} / 2)²)", energy.contact_radius)
_("contact_radius: lbp beam contact", "√({2}² + ({1} / 2)²)", lambda lbp, b, x: energy.contact_radius(lbp, b, lbp / 2 - x), LOOSE)
_("velocity_angle: beam contact_radius berthing_angle=0", "acos({0} / (2 · {1})) − {2}", energy.velocity_angle)
_("eccentricity: gyration_radius contact_radius velocity_angle", "({0}² + {1}² cos² {2}) / ({0}² + {1}²)", energy.eccentricity)
_("eccentricity: gyration_radius contact_radius !velocity_angle", "{0}² / ({0}² + {1}²)", lambda k, r: energy.eccentricity(k, r, math.pi / 2), LOOSE)
_("normal_energy: displacement velocity added_mass~ eccentricity~ configuration=1 softness=1", "½ · {0} · {1}² · {2} · {3} · {4} · {5}", energy.normal_energy)
_("normal_energy: kinetic_energy* added_mass=1 eccentricity configuration=1 softness=1", "{0} · {1} · {2} · {3} · {4}", _product)
_("kinetic_energy: displacement velocity", "½ · {0} · {1}²", lambda m, v: energy.normal_energy(m, v, 1, 1))
_("kinetic_energy: displacement velocity added_mass", "½ · {0} · {1}² · {2}", lambda m, v, c: energy.normal_energy(m, v, c, 1))
_("utilisation: abnormal_energy rated_energy !available_energy", "{0} / {1}", truediv)
_("abnormal_energy: normal_energy abnormal_factor~", "{1} · {0}", energy.abnormal_energy)

# Fenders
_("available_energy: rated_energy tolerance~loss angle_factor=1 temperature_factor=1 velocity_factor=1", "{0} · (1 − {1}) · {2} · {3} · {4}", lambda e, t, *f: fenders.available_energy(e, _tolerance(t), *f))
_("required_energy: abnormal_energy tolerance~gain angle_factor=1 temperature_factor=1 velocity_factor=1", "{0} / ((1 − {1}) · {2} · {3} · {4})", lambda e, t, *f: fenders.required_energy(e, _tolerance(t), *f))
_("design_reaction: rated_reaction tolerance~gain angle_factor=1 temperature_factor=1 velocity_factor=1 !cold_factor", "{0} · (1 + {1}) · {2} · {3} · {4}", _reaction)
_("design_reaction: rated_reaction tolerance~gain angle_factor=1 cold_factor velocity_factor=1", "{0} · (1 + {1}) · {2} · {3} · {4}", _reaction)
_("design_reaction: rated_reaction tolerance angle_factor temperature_factor=1 velocity_factor=1 !cold_factor", "{0} · (1 + {1}) · max(1, {2}) · {3} · {4}", _head_on_reaction, USUAL)
_("design_reaction: rated_reaction tolerance angle_factor cold_factor velocity_factor=1", "{0} · (1 + {1}) · max(1, {2}) · {3} · {4}", _head_on_reaction, USUAL)
_("panel_area: panel_width panel_height chamfer=0", "{0} · ({1} − {2})", fenders.panel_area)
_("panel_area: panel_width panel_height chamfer", "{0} · ({1} − 2 · {2})", lambda w, h, c: fenders.panel_area(w, h, 2 * c), LOOSE)
_("hull_pressure: design_reaction panel_area", "{0} / {1}", fenders.hull_pressure)
_("required_area: design_reaction pressure_limit", "{0} / {1}", fenders.required_panel_area)
_("utilisation: abnormal_energy available_energy", "{0} / {1}", truediv)
_("bow_radius: loa beam", "½ · ({1} / 2 + {0}² / (8 · {1}))", fender_spacing.bow_radius)
_("max_spacing: bow_radius projection hull_clearance=0", "2 √({0}² − ({0} − {1} + {2})²)", fender_spacing.max_spacing)

# Bollards
_("side_force: relative_angle=1.5707963 exposed_height loa wind_speed transverse_coefficient", "(1 + 3.1 sin {0}) · {4} · {1} · {2} · {3}²", _eau_wind)
_("side_force: relative_angle=1.5707963 exposed_height loa wind_speed !transverse_coefficient", "EAU({0}, {1}, {2}, {3})", _eau_wind, LOOSE)
_("bow_load: side_force wind_eccentricity=0", "{0} · (0.5 + {1})", lambda load, e: load * (0.5 + e), USUAL)
_("stern_load: side_force wind_eccentricity=0", "{0} · (0.5 − {1})", lambda load, e: load * (0.5 - e), USUAL)
_("end_load: bow_load stern_load dynamic_factor~", "{2} · max({0}, {1})", lambda bow, stern, f: eau_2004.bollard_pull(max(bow, stern), f, 1))
_("end_load: bow_load dynamic_factor~ !stern_load", "{1} · {0}", lambda load, f: eau_2004.bollard_pull(load, f, 1))
_("end_load: bow_load dynamic_factor", "{1} · {0}", lambda load, f: eau_2004.bollard_pull(load, f, 1), LOOSE)
_("end_load: stern_load* dynamic_factor", "{1} · {0}", lambda load, f: eau_2004.bollard_pull(load, f, 1), LOOSE)
_("end_load: side_force dynamic_factor~ !bow_load", "{1} · {0}", lambda load, f: eau_2004.bollard_pull(load, f, 1), USUAL)
_("end_load: boat_force dynamic_factor", "{1} · {0}", lambda load, f: eau_2004.bollard_pull(load, f, 1), USUAL)
_("end_load: cross_force* dynamic_factor~ !bow_load", "{1} · {0}", mul, USUAL)
_("end_load: tension* dynamic_factor", "{1} · {0}", mul, USUAL)
_("end_load: bollard_load* dynamic_factor", "{1} · {0}", mul, USUAL)
_("bollard_load: end_load bollards slope_angle=0", "{0} / ({1} · cos {2})", lambda load, n, a: eau_2004.bollard_pull(load, 1, n, a))
_("bollard_load: end_load share~ !bollards", "{0} · {1}", mul, LOOSE)
_("bollard_load: cross_force* bollards slope_angle=0", "{0} / ({1} · cos {2})", lambda load, n, a: eau_2004.bollard_pull(load, 1, n, a), USUAL)
_("utilisation: bollard_load bollard_capacity", "{0} / {1}", truediv)
