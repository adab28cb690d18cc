"""Each relation as a finding prints it, read back and worked out on one set of figures."""

import math
import re

import pytest

from moorbook.audit.tables import relations, review_tables
from moorbook.audit.tables.expressions import spelt
from moorbook.audit.tables.relations import RELATIONS
from moorbook.audit.tables.vocabulary import TERMS
from moorbook.functions import equations
from moorbook.functions.units import ANGLE
from tests.support.pasted_workbooks import book_of

# In SI and degrees. They need not agree with each other, but no two inputs of a relation are equal.
FIGURES = """
direction 20  heading 230  relative_angle 150  wind_speed 30  air_density 1.25  base_pressure 500
pressure 600  exposure_factor 1.8  shape_factor 1.2  gust_factor 1.1  shielding 0.5  direction_factor 3
front_pressure 400  side_pressure 200  front_area 10  side_area 40  effective_area 8  area_share 0.25
front_force 3000  side_force 4000  boats 4  boats_back 3  any 7  share 0.75  boat_length 12  beam 30
boat_height 2.5  boat_force 5000  current_force 700  wave_force 90  cross_force 9000  normal_load 8000
tangential_load 9500  normal_points 2  tangential_points 3  normal_share 600  tangential_share 800
point_load 900  run 12  rise 5  chain_length 13  gradient 1  slope_angle 30  plan_angle 40  horizontal 2000
vertical 500  tension 2500  chains 2  required_factor 4  required_break 7500  break_load 10000
working_load 5000  diameter 0.02  allowable_stress 6e7  span 20  half_span 10  deflection_angle 30  sag 3
block_a 3  block_b 2  block_height 0.8  base_area 6  volume 5  concrete_density 2400  water_density 1025
wet_density 1400  g 10  dry_weight 9000  buoyancy 4000  wet_weight 6000  drag_force 300  inertia_force 40
lift_force 200  total_horizontal 2200  net_vertical 5500  friction_angle 33  friction 0.6  passive 250
chain_weight 90  spacing 10  resistance 3500  stabilising_moment 8000  overturning_moment 3000  depth 13
draft 11  keel_clearance 2  displacement 4e7  lbp 190  loa 200  block_coefficient 0.7  contact 20
gyration_radius 45  contact_radius 50  berthing_angle 6  velocity_angle 65  velocity 0.15  added_mass 1.5
eccentricity 0.5  configuration 0.8  softness 0.9  kinetic_energy 1e6  normal_energy 4e5  abnormal_factor 1.75
abnormal_energy 6e5  rated_energy 1e6  available_energy 8e5  rated_reaction 9e5  design_reaction 1.1e6
tolerance 0.1  angle_factor 0.95  temperature_factor 0.93  cold_factor 1.08  velocity_factor 1.02
panel_width 2  panel_height 3.5  chamfer 0.3  panel_area 6  pressure_limit 2e5  bow_radius 90  projection 0.6
hull_clearance 0.15  exposed_height 20  transverse_coefficient 0.111  k_t 0.111  wind_eccentricity 0.1
bow_load 2400  stern_load 1600  dynamic_factor 1.25  end_load 3000  bollards 2  bollard_load 1500
bollard_capacity 2000
"""
VALUES = {name: float(value) for name, value in re.findall(r"(\w+) (\S+)", FIGURES)}
ROOT_3 = math.sqrt(3)

# Worked from the figures above, in order, for the relations that call no function.
WORKED = {
    "relative_angle": [-210, 150, 150, 150, 210],
    "front_pressure": [-300 * ROOT_3, 300 * ROOT_3],
    "side_pressure": [300, 300],
    "front_force": [2400, 3600],
    "side_force": [4800, 14400, 2.55 * 0.111 * 20 * 200 * 900],
    "normal_load": [3000 * (1.5 + 1), 12000, 21000],
    "tangential_load": [4000 * (2.1 + 1.8), 4000 * 2.1, 28000],
    "effective_area": [10],
    "boat_force": [8640, 43200, 10800, 5000],
    "point_load": [800, 1000, 600],
    "run": [12, 5 * ROOT_3],
    "gradient": [1 / ROOT_3],
    "slope_angle": [45],
    "horizontal": [5790],
    "tension": [3750],
    "total_horizontal": [5790, 2000, 2340],
    "working_load": [2500],
    "utilisation": [0.75, 0.5, 0.25, 0.3, 0.6, 0.75, 0.75],
    "half_span": [10],
    "sag": [5],
    "cross_force": [20000, 12500, 15000, 5790, 4790, 5000],
    "base_area": [6],
    "volume": [4.8],
    "wet_weight": [5000],
    "wet_density": [1375],
    "net_vertical": [8500, 5500, 5300],
    "contact_radius": [25],
    "normal_energy": [540_000],
    "bow_load": [2400],
    "stern_load": [1600],
    "end_load": [11250, 3125, 1875],
    "bollard_load": [2250],
}


def as_printed(relation):
    text = re.sub(r"\|(.*?)\|", r"abs(\1)", spelt(relation.printed).en).replace("^", "**")
    text = text.replace("√", "sqrt").replace("π", "pi").translate(str.maketrans("·−;", "*-,", "°"))
    wrapping = {"mod": lambda a, b: a - b * math.floor(a / b), "remainder": lambda a, b: a - b * round(a / b)}
    return eval(text, {**equations.FUNCTIONS, **wrapping, "pi": math.pi}, VALUES)


def as_calculated(relation):
    def scale(name):
        return math.pi / 180 if name in TERMS and TERMS[name].unit.dimension == ANGLE else 1

    # The EAU coefficient is read as its table gives it.
    given = VALUES | {"transverse_coefficient": 11.1}
    return relation.function(*(given[name] * scale(name) for name in relation.parameters)) / scale(
        relation.target
    )


def calls_a_function(relation):
    return "MOOR_" in relation.expression and not re.search(r"\(\w+=", relation.expression)


CALLING = [one for group in RELATIONS.values() for one in group if calls_a_function(one)]


@pytest.mark.parametrize("relation", CALLING, ids=lambda one: one.expression)
def test_the_printed_form_gives_what_the_engineering_does(relation):
    assert as_printed(relation) == pytest.approx(as_calculated(relation), rel=1e-9)


@pytest.mark.parametrize("target", RELATIONS)
def test_the_other_relations_give_the_worked_answers(target):
    own = [relation for relation in RELATIONS[target] if not calls_a_function(relation)]
    assert [as_printed(relation) for relation in own] == pytest.approx(WORKED.get(target, []), rel=1e-9)
    assert [as_calculated(relation) for relation in own] == pytest.approx(WORKED.get(target, []), rel=1e-9)


def test_the_complement_of_a_slope_is_in_radians():
    assert relations.COMPLEMENT.function(math.pi / 6) == pytest.approx(math.pi / 3)
    assert spelt(relations.COMPLEMENT.printed).en == "90° − slope_angle"


def test_a_term_has_the_dimension_of_its_quantity():
    shared = [term for term in TERMS.values() if term.quantity]
    assert len(shared) > 100
    assert [term.name for term in shared if term.unit.dimension != term.quantity.dimension] == []


def test_a_finding_prints_the_formula_over_the_cells():
    table = """Length between perpendiculars|m|190.0|150.0|250.0
Block coefficient|-|0.700|0.650|0.800
Radius of gyration|m|46.17|35.03|56.50"""
    (draft,) = review_tables(book_of({"S": table})).drafts
    assert "(0.19·E2 + 0.11)·E1 gives 65.5 m" in draft.message.en
    assert "(0,19·E2 + 0,11)·E1" in draft.message.it
