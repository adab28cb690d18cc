"""How the quantities follow from each other. A new table is a few lines here and in `vocabulary`.

Inputs and results are in SI. After an input's name, ``=1`` gives its value where the sheet has none, and
``~`` says that the office may have used a constant of its own without printing it (see `UNPRINTED`).
``*`` says that it must be printed, not derived on the way.
``!name`` rules the relation out where the table has that quantity. ``g`` is the sheet's kN to the tonne.
Then comes the expression (see `expressions`). A ``MOOR_*`` name alone takes the inputs in their order.
"""

import ast
import math
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

from moorbook.audit.tables.expressions import calculation, printed_form
from moorbook.audit.tables.vocabulary import TERMS
from moorbook.engineering.constants import AIR_DENSITY_KG_M3, SEA_WATER_DENSITY_KG_M3
from moorbook.functions.units import ANGLE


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


def _tolerance(printed: float) -> float:
    """Offices print a tolerance of 10% as 0.1, −0.1, 0.9 or 1.1."""
    return abs(printed) if abs(printed) < 0.5 else abs(1 - printed)


def _eau_coefficient(printed: float) -> float:
    """In N·s²/m⁴, from 10⁻⁵ kN·s²/m⁴ or from kN·s²/m⁴."""
    return printed / 100 if printed > 0.1 else printed * 1000


_ANGLES = {name for name, term in TERMS.items() if term.unit.dimension == ANGLE}
_READERS: dict[str, Callable[[float], float]] = dict.fromkeys(_ANGLES, math.degrees)
_READERS |= {"tolerance": _tolerance, "transverse_coefficient": _eau_coefficient}


@dataclass(frozen=True, eq=False)
class Relation:
    """``parameters`` name the operands in ``expression``. ``doubt`` names the method note that it earns."""

    target: str
    parameters: tuple[str, ...]
    expression: str
    inputs: tuple[Input, ...] = ()
    grade: Grade = Grade.FIRM
    flow: Flow = Flow.ONE_WAY
    doubt: str = ""
    unless: frozenset[str] = frozenset()

    @cached_property
    def function(self) -> Callable[..., float]:
        readers = {name: _READERS.get(name) for name in self.parameters}
        return calculation(self.expression, readers, self.target in _ANGLES)

    @cached_property
    def printed(self) -> ast.expr:
        return printed_form(self.expression)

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


def _relate(
    names: str, expression: str, grade: Grade = Grade.FIRM, flow: Flow = Flow.ONE_WAY, doubt: str = ""
) -> Relation:
    target, *words = names.replace(":", "").split()
    inputs = tuple(_input(word) for word in words if word[0] != "!")
    unless = frozenset(word[1:] for word in words if word[0] == "!")
    parameters = tuple(one.term for one in inputs)
    if expression.startswith("MOOR_") and "(" not in expression:
        expression += f"({', '.join(parameters)})"
    RELATIONS[target].append(Relation(target, parameters, expression, inputs, grade, flow, doubt, unless))
    return RELATIONS[target][-1]


# What a sheet may do to any result, beyond these relations.
SAME = Relation("", ("a",), "a")
NEGATED = Relation("", ("a",), "-a")
TIMES = Relation("", ("a", "b"), "a * b")
OVER = Relation("", ("a", "b"), "a / b")
PLUS = Relation("", ("a", "b"), "a + b")
MINUS = Relation("", ("a", "b"), "a - b")
COMPLEMENT = Relation("slope_angle", ("slope_angle",), "right_angle - slope_angle")

# fmt: off
# ruff: noqa: E501  (one relation a line reads better than a wrapped table)

# Wind by sector
_ON_THE_FRONT = "MOOR_PONTOON_WIND.front_pressure_kg_m2(pressure_kg_m2=pressure, angle_deg=relative_angle)"
_ON_THE_SIDE = "MOOR_PONTOON_WIND.side_pressure_kg_m2(pressure_kg_m2=pressure, angle_deg=relative_angle)"
_relate("relative_angle: direction heading", "direction - heading")
_relate("relative_angle: direction heading", "mod(direction - heading, full_turn)", LOOSE)
_relate("relative_angle: direction heading", "remainder(direction - heading, full_turn)", LOOSE)
_relate("relative_angle: direction heading", "abs(remainder(direction - heading, full_turn))", LOOSE)
_relate("relative_angle: direction heading", "abs(direction - heading)", LOOSE)
_relate("base_pressure: wind_speed air_density~", "MOOR_BOAT_WIND_PRESSURE(wind_speed, 1, air_density)")
_relate("pressure: base_pressure exposure_factor=1 shape_factor~ gust_factor=1", "MOOR_NTC_PRESSURE")
_relate("front_pressure: pressure relative_angle", _ON_THE_FRONT)
_relate("side_pressure: pressure relative_angle", _ON_THE_SIDE)
_relate("front_pressure: pressure relative_angle", f"abs({_ON_THE_FRONT})")
_relate("side_pressure: pressure relative_angle", f"abs({_ON_THE_SIDE})")
_relate("front_force: front_pressure front_area shape_factor=1 shielding=1", "MOOR_PONTOON_WIND.front_force_t(front_pressure_kg_m2=front_pressure, front_area_m2=front_area) * shape_factor * shielding")
_relate("side_force: side_pressure side_area shape_factor=1 shielding=1", "MOOR_PONTOON_WIND.side_force_t(side_pressure_kg_m2=side_pressure, side_area_m2=side_area) * shape_factor * shielding")
_relate("front_force: pressure front_area shape_factor=1 shielding=1 !relative_angle !direction !front_pressure", "pressure * front_area * shape_factor * shielding")
_relate("side_force: pressure side_area shape_factor=1 shielding=1 !relative_angle !direction !side_pressure !transverse_coefficient", "pressure * side_area * shape_factor * shielding")
_relate("normal_load: front_force boats boats_back", "MOOR_PONTOON_WIND.normal_load_t(front_force_t=front_force, front_boats=boats, rear_boats=boats_back)", USUAL)
_relate("normal_load: front_force boats", "MOOR_BOW_WIND.normal_load_t(front_force_t=front_force, boats=boats)", USUAL)
_relate("tangential_load: side_force boats boats_back", "MOOR_PONTOON_WIND.tangential_load_t(side_force_t=side_force, front_boats=boats, rear_boats=boats_back)", USUAL)
_relate("tangential_load: side_force boats", "MOOR_PONTOON_WIND.tangential_load_t(side_force_t=side_force, front_boats=boats, rear_boats=0)", USUAL)
_relate("normal_load: front_force any~", "abs(front_force) * any", LOOSE)
_relate("tangential_load: side_force any~", "abs(side_force) * any", LOOSE)

# Boat forces
_relate("side_area: boat_length boat_height", "MOOR_BOAT_AREA")
_relate("side_area: beam boat_height", "MOOR_BOAT_AREA", USUAL)
_relate("front_area: beam boat_height", "MOOR_BOAT_AREA")
_relate("effective_area: side_area area_share~", "side_area * area_share")
_relate("boat_force: effective_area wind_speed direction_factor shielding=1 shape_factor~rule !pressure", "MOOR_BOAT_WIND_FORCE(effective_area, wind_speed, direction_factor, shielding) * shape_factor")
_relate("boat_force: pressure effective_area* shape_factor=1 shielding=1 direction_factor=1", "pressure * effective_area * shape_factor * shielding * direction_factor")
_relate("boat_force: pressure side_area shape_factor=1 shielding=1 direction_factor=1 !effective_area !side_force !relative_angle", "pressure * side_area * shape_factor * shielding * direction_factor")
_relate("boat_force: pressure front_area shape_factor=1 shielding=1 direction_factor=1 !effective_area !front_force !relative_angle", "pressure * front_area * shape_factor * shielding * direction_factor")
_relate("boat_force: front_force* side_force*", "sqrt(front_force**2 + side_force**2)", USUAL)
_relate("boat_weight: boat_length", "MOOR_BOAT_WEIGHT", LOOSE)

# Anchor points
_relate("normal_share: normal_load normal_points", "MOOR_ANCHOR_POINT_LOAD")
_relate("tangential_share: tangential_load tangential_points", "MOOR_ANCHOR_POINT_LOAD")
GREATER_SHARE = _relate("point_load: normal_share tangential_share", "max(normal_share, tangential_share)")
_relate("point_load: normal_share tangential_share", "sqrt(normal_share**2 + tangential_share**2)")
_relate("point_load: normal_share !tangential_share !tangential_load", "normal_share", USUAL)
_relate("point_load: cross_force* normal_points", "MOOR_ANCHOR_POINT_LOAD", USUAL)
_relate("point_load: boat_force normal_points", "MOOR_ANCHOR_POINT_LOAD", USUAL)

# Chains and ropes
_relate("chain_length: run rise", "MOOR_CHORD_LENGTH(rise, run)", flow=EITHER)
_relate("run: chain_length rise", "sqrt(chain_length**2 - rise**2) if 0 <= rise < chain_length else nan", flow=EITHER)
_relate("run: slope_angle rise !gradient", "rise / tan(slope_angle)", flow=EITHER)
_relate("gradient: rise run", "MOOR_CHORD_GRADIENT")
_relate("gradient: rise run", "tan(MOOR_LINE_SLOPE('from length', 0, rise, run))", LOOSE, doubt="sine")
_relate("gradient: slope_angle", "tan(slope_angle)", flow=EITHER)
_relate("slope_angle: gradient", "atan(gradient)", flow=EITHER)
_relate("slope_angle: run rise !gradient", "MOOR_CHORD_ANGLE(rise, run)", flow=EITHER)
_relate("slope_angle: vertical horizontal !gradient !rise", "MOOR_CATENARY_ANGLE(horizontal, vertical)", flow=EITHER)
_relate("horizontal: boat_force* boats=1 share~", "MOOR_BERTH_PULL", LOOSE)
_relate("horizontal: tension slope_angle chains=1", "MOOR_CHORD_HORIZONTAL", flow=EITHER)
_relate("vertical: slope_angle horizontal", "MOOR_CHORD_VERTICAL(horizontal, slope_angle)", flow=EITHER)
_relate("tension: point_load slope_angle plan_angle=0", "MOOR_CHORD_TENSION")
_relate("tension: horizontal vertical", "MOOR_CATENARY_TENSION", flow=LIKELY)
_relate("tension: horizontal slope_angle plan_angle=0", "MOOR_CHORD_TENSION", flow=EITHER)
_relate("tension: boat_force* chains slope_angle=0", "MOOR_CHORD_TENSION(MOOR_ANCHOR_POINT_LOAD(boat_force, chains), slope_angle)", USUAL)
_relate("tension: boat_force share~ !chains !slope_angle !horizontal", "boat_force * share", LOOSE)
_relate("tension: cross_force* chains slope_angle=0 plan_angle=0", "MOOR_CHORD_TENSION(MOOR_ANCHOR_POINT_LOAD(cross_force, chains), slope_angle, plan_angle)", USUAL)
_relate("tension: total_horizontal* slope_angle !horizontal", "MOOR_CHORD_TENSION", flow=EITHER)
_relate("horizontal: front_force* chains !direction !relative_angle", "MOOR_ANCHOR_POINT_LOAD", USUAL)
_relate("horizontal: boat_force* current_force wave_force=0 !chains", "boat_force + current_force + wave_force", USUAL)
_relate("total_horizontal: boat_force* current_force wave_force=0", "boat_force + current_force + wave_force", USUAL)
_relate("horizontal: boat_force* chains boats=1", "MOOR_ANCHOR_POINT_LOAD(boat_force * boats, chains)", USUAL)
_relate("point_load: side_force* normal_points", "MOOR_ANCHOR_POINT_LOAD(abs(side_force), normal_points)", USUAL)
_relate("required_break: tension required_factor~", "MOOR_REQUIRED_BREAK_LOAD")
_relate("chain_factor: break_load tension", "MOOR_SAFETY_FACTOR")
_relate("chain_factor: working_load tension", "MOOR_SAFETY_FACTOR", USUAL)
_relate("chain_factor: break_load horizontal !tension !slope_angle !vertical !rise", "MOOR_SAFETY_FACTOR", USUAL)
_relate("link_area: diameter", "MOOR_LINK_AREA", USUAL)
_relate("working_load: break_load required_factor", "break_load / required_factor")
_relate("working_load: diameter allowable_stress", "MOOR_LINK_WORKING_LOAD", USUAL)
_relate("utilisation: required_break break_load", "required_break / break_load")
_relate("utilisation: tension working_load", "tension / working_load")
_relate("utilisation: tension break_load", "tension / break_load")
_relate("utilisation: end_load* break_load", "end_load / break_load")
_relate("chain_factor: break_load end_load*", "MOOR_SAFETY_FACTOR", USUAL)

# Ground chains
_relate("half_span: span", "span / 2")
_relate("leg_length: half_span deflection_angle", "MOOR_GROUND_CHAIN_LEG(2 * half_span, deflection_angle)")
_relate("sag: deflection_angle half_span", "MOOR_GROUND_CHAIN_OFFSET(2 * half_span, deflection_angle)", flow=EITHER)
_relate("sag: deflection_angle half_span", "half_span * sin(deflection_angle)", LOOSE, EITHER, "sine")
_relate("deflection_angle: sag half_span", "MOOR_CHORD_ANGLE", flow=EITHER)
_relate("cross_force: boat_force* boats", "boat_force * boats", USUAL)
_relate("cross_force: boat_force* boats shielding", "boat_force * (1 + (boats - 1) * shielding) if 0 <= shielding <= 1 <= boats else nan", USUAL)
_relate("cross_force: boat_force* boats shielding", "boat_force * (1 + boats * shielding) if 0 <= shielding <= 1 else nan", USUAL)
_relate("cross_force: boat_force* current_force wave_force=0", "boat_force + current_force + wave_force", USUAL)
_relate("cross_force: side_force* current_force wave_force=0", "side_force + current_force + wave_force", USUAL)
_relate("cross_force: front_force* side_force*", "sqrt(front_force**2 + side_force**2)", USUAL)
_relate("tension: cross_force deflection_angle", "MOOR_GROUND_CHAIN_TENSION")
_relate("tension: cross_force deflection_angle", "MOOR_GROUND_CHAIN_TENSION(cross_force, deflection_angle, 1)", doubt="one-leg")

# Blocks
_relate("base_area: block_a block_b", "block_a * block_b")
_relate("volume: base_area block_height", "base_area * block_height")
_relate("dry_weight: volume concrete_density~ g", "MOOR_BLOCK_WEIGHT(volume, 1, 1, concrete_density) * g")
_relate("dry_weight: volume concrete_density water_density g !wet_weight !buoyancy", "MOOR_BLOCK_WEIGHT(volume, 1, 1, concrete_density - water_density) * g", LOOSE)
_relate("buoyancy: volume water_density~ g", "MOOR_BLOCK_BUOYANCY(volume, 1, 1, water_density) * g")
_relate("wet_weight: dry_weight buoyancy", "dry_weight - buoyancy")
_relate("wet_weight: dry_weight concrete_density~wet water_density=1025 !buoyancy", "MOOR_SUBMERGED_WEIGHT")
_relate("wet_weight: volume wet_density g", "MOOR_BLOCK_WEIGHT(volume, 1, 1, wet_density) * g")
_relate("wet_density: concrete_density water_density", "concrete_density - water_density")
_relate("total_horizontal: horizontal", "horizontal", USUAL)
_relate("total_horizontal: horizontal drag_force inertia_force=0", "horizontal + drag_force + inertia_force", USUAL)
_relate("net_vertical: dry_weight vertical=0 !buoyancy !wet_weight", "dry_weight - vertical", doubt="buoyancy")
_relate("net_vertical: wet_weight vertical=0 !lift_force", "wet_weight - vertical")
_relate("net_vertical: wet_weight vertical=0 lift_force", "wet_weight - vertical - lift_force")
_relate("friction: friction_angle", "MOOR_BLOCK_FRICTION")
_relate("friction: friction_angle", "MOOR_BLOCK_FRICTION(friction_angle * 2 / 3)", LOOSE)
_relate("resistance: net_vertical friction passive=0", "MOOR_BLOCK_RESISTANCE")
_relate("resistance: friction wet_weight chain_weight spacing vertical=0", "MOOR_MOTHER_CHAIN_RESISTANCE")
_relate("sliding_factor: resistance total_horizontal", "MOOR_SAFETY_FACTOR")
_relate("sliding_factor: resistance tension !horizontal !slope_angle !vertical", "MOOR_SAFETY_FACTOR")
_relate("required_weight: horizontal vertical=0 friction required_factor", "MOOR_BLOCK_LEAST_WEIGHT", USUAL)
_relate("stabilising_moment: net_vertical block_a", "MOOR_BLOCK_STABILISING_MOMENT")
_relate("stabilising_moment: wet_weight block_a", "MOOR_BLOCK_STABILISING_MOMENT", LOOSE)
_relate("stabilising_moment: net_vertical block_b", "MOOR_BLOCK_STABILISING_MOMENT", LOOSE)
_relate("overturning_moment: total_horizontal block_height", "MOOR_BLOCK_OVERTURNING_MOMENT(total_horizontal, 0, block_height, 0)")
_relate("overturning_moment: total_horizontal block_height vertical block_a", "MOOR_BLOCK_OVERTURNING_MOMENT(total_horizontal, vertical, block_height, block_a)")
_relate("overturning_factor: stabilising_moment overturning_moment", "MOOR_SAFETY_FACTOR")
_relate("uplift_factor: wet_weight vertical*", "MOOR_SAFETY_FACTOR")

# Berthing energy
_relate("keel_clearance: depth draft", "MOOR_BERTHING_KEEL_CLEARANCE")
_relate("block_coefficient: displacement lbp beam draft water_density~hull", "MOOR_BERTHING_BLOCK_COEFFICIENT")
_relate("added_mass: draft keel_clearance", "MOOR_BERTHING_ADDED_MASS('PIANC', draft, keel_clearance, 1, 1)")
_relate("added_mass: draft beam", "MOOR_BERTHING_ADDED_MASS('Vasco Costa', draft, 0, beam, 1)")
_relate("added_mass: draft beam block_coefficient", "MOOR_BERTHING_ADDED_MASS('Ueda', draft, 0, beam, block_coefficient)")
_relate("gyration_radius: lbp block_coefficient", "MOOR_BERTHING_GYRATION_RADIUS")
_relate("contact_radius: lbp beam contact", "MOOR_BERTHING_CONTACT_RADIUS")
_relate("contact_radius: lbp beam contact", "sqrt(contact**2 + (beam / 2)**2) if abs(contact) <= lbp / 2 else nan", LOOSE)
_relate("velocity_angle: beam contact_radius berthing_angle=0", "MOOR_BERTHING_VELOCITY_ANGLE")
_relate("eccentricity: gyration_radius contact_radius velocity_angle", "MOOR_BERTHING_ECCENTRICITY")
_relate("eccentricity: gyration_radius contact_radius !velocity_angle", "MOOR_BERTHING_ECCENTRICITY(gyration_radius, contact_radius, 90)", LOOSE)
_relate("normal_energy: displacement velocity added_mass~ eccentricity~ configuration=1 softness=1", "MOOR_BERTHING_ENERGY")
_relate("normal_energy: kinetic_energy* added_mass=1 eccentricity configuration=1 softness=1", "kinetic_energy * added_mass * eccentricity * configuration * softness")
_relate("kinetic_energy: displacement velocity", "MOOR_BERTHING_ENERGY(displacement, velocity, 1, 1)")
_relate("kinetic_energy: displacement velocity added_mass", "MOOR_BERTHING_ENERGY(displacement, velocity, added_mass, 1)")
_relate("utilisation: abnormal_energy rated_energy !available_energy", "abnormal_energy / rated_energy")
_relate("abnormal_energy: normal_energy abnormal_factor~", "MOOR_BERTHING_ABNORMAL_ENERGY")

# Fenders
_relate("available_energy: rated_energy tolerance~loss angle_factor=1 temperature_factor=1 velocity_factor=1", "MOOR_FENDER_AVAILABLE_ENERGY")
_relate("required_energy: abnormal_energy tolerance~gain angle_factor=1 temperature_factor=1 velocity_factor=1", "MOOR_FENDER_REQUIRED_ENERGY")
_relate("design_reaction: rated_reaction tolerance~gain angle_factor=1 temperature_factor=1 velocity_factor=1 !cold_factor", "MOOR_FENDER_DESIGN_REACTION")
_relate("design_reaction: rated_reaction tolerance~gain angle_factor=1 cold_factor velocity_factor=1", "MOOR_FENDER_DESIGN_REACTION")
# A ship may also berth square, so an office may take no relief for the angle.
_relate("design_reaction: rated_reaction tolerance angle_factor temperature_factor=1 velocity_factor=1 !cold_factor", "MOOR_FENDER_DESIGN_REACTION(rated_reaction, tolerance, max(1, angle_factor), temperature_factor, velocity_factor)", USUAL)
_relate("design_reaction: rated_reaction tolerance angle_factor cold_factor velocity_factor=1", "MOOR_FENDER_DESIGN_REACTION(rated_reaction, tolerance, max(1, angle_factor), cold_factor, velocity_factor)", USUAL)
_relate("panel_area: panel_width panel_height chamfer=0", "MOOR_FENDER_PANEL_AREA")
_relate("panel_area: panel_width panel_height chamfer", "MOOR_FENDER_PANEL_AREA(panel_width, panel_height, 2 * chamfer)", LOOSE)
_relate("hull_pressure: design_reaction panel_area", "MOOR_FENDER_HULL_PRESSURE")
_relate("required_area: design_reaction pressure_limit", "MOOR_FENDER_REQUIRED_AREA")
_relate("utilisation: abnormal_energy available_energy", "abnormal_energy / available_energy")
_relate("bow_radius: loa beam", "MOOR_FENDER_BOW_RADIUS")
_relate("max_spacing: bow_radius projection hull_clearance=0", "MOOR_FENDER_MAX_SPACING")

# Bollards
_EAU_WIND = (
    "MOOR_EAU_WIND_LOAD.transverse_kn(wind_angle_deg=relative_angle, k_t=transverse_coefficient, "
    "exposed_height_m=exposed_height, loa_m=loa, wind_speed_m_s=wind_speed)"
)
_relate("side_force: relative_angle=1.5707963 exposed_height loa wind_speed transverse_coefficient", f"{_EAU_WIND} if 0 <= relative_angle <= 180 else nan")
_relate("side_force: relative_angle=1.5707963 exposed_height loa wind_speed !transverse_coefficient", "MOOR_EAU_WIND_LOAD.transverse_kn", LOOSE)
_relate("bow_load: side_force wind_eccentricity=0", "MOOR_EAU_WIND_LOAD.bow_kn(transverse_kn=side_force, k_e=wind_eccentricity)", USUAL)
_relate("stern_load: side_force wind_eccentricity=0", "MOOR_EAU_WIND_LOAD.stern_kn(transverse_kn=side_force, k_e=wind_eccentricity)", USUAL)
_relate("end_load: bow_load stern_load dynamic_factor~", "MOOR_EAU_BOLLARD_PULL(max(bow_load, stern_load), dynamic_factor, 1)")
_relate("end_load: bow_load dynamic_factor~ !stern_load", "MOOR_EAU_BOLLARD_PULL(bow_load, dynamic_factor, 1)")
_relate("end_load: bow_load dynamic_factor", "MOOR_EAU_BOLLARD_PULL(bow_load, dynamic_factor, 1)", LOOSE)
_relate("end_load: stern_load* dynamic_factor", "MOOR_EAU_BOLLARD_PULL(stern_load, dynamic_factor, 1)", LOOSE)
_relate("end_load: side_force dynamic_factor~ !bow_load", "MOOR_EAU_BOLLARD_PULL(side_force, dynamic_factor, 1)", USUAL)
_relate("end_load: boat_force dynamic_factor", "MOOR_EAU_BOLLARD_PULL(boat_force, dynamic_factor, 1)", USUAL)
_relate("end_load: cross_force* dynamic_factor~ !bow_load", "cross_force * dynamic_factor", USUAL)
_relate("end_load: tension* dynamic_factor", "tension * dynamic_factor", USUAL)
_relate("end_load: bollard_load* dynamic_factor", "bollard_load * dynamic_factor", USUAL)
_relate("bollard_load: end_load bollards slope_angle=0", "MOOR_EAU_BOLLARD_PULL(end_load, 1, bollards, slope_angle)")
_relate("bollard_load: end_load share~ !bollards", "end_load * share", LOOSE)
_relate("bollard_load: cross_force* bollards slope_angle=0", "MOOR_EAU_BOLLARD_PULL(cross_force, 1, bollards, slope_angle)", USUAL)
_relate("utilisation: bollard_load bollard_capacity", "bollard_load / bollard_capacity")
