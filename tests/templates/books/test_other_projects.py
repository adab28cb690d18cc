"""Designs far from the worked examples, against hand calculations from the published formulas."""

import math

import pytest

from tests.support.workbooks import causes, failing, recalculated


@pytest.mark.slow
@pytest.mark.parametrize(("sectors", "heading_deg"), [(8, 20.0), (36, 301.5)])
def test_another_pontoon(sectors, heading_deg):
    wind = {360 * n / sectors: 18.0 + 7 * n % 11 for n in range(sectors)}
    boats = {"heading_deg": heading_deg, "front_area_m2": 9, "side_area_m2": 31, "front_boats": 5}
    boats |= {"rear_boats": 5, "block_side_a_m": 2.5, "block_height_m": 0.9, "given_slope_deg": 20}
    book = recalculated(
        "pontoon",
        wind_directions_deg=list(wind),
        wind_speeds_m_s=[[speed] * 5 for speed in wind.values()],
        friction_angle_deg=28,
        **{f"Type 2!{name}": value for name, value in boats.items()},
    )
    pressures = [(0.075 * speed**2 / 1e3, math.radians(deg - heading_deg)) for deg, speed in wind.items()]
    normal_t = max(0.5 * 5 * 9 * abs(p * math.cos(angle)) for p, angle in pressures)
    along_t = max(2 * (1.5 + 0.3 * 3) * 31 * abs(p * math.sin(angle)) for p, angle in pressures)
    pull_t, slope = max(normal_t, along_t) / 2 * math.sqrt(2), math.radians(20)
    sliding = math.tan(math.radians(28)) * (1.5 * 2.5 * 3 * 0.9 - pull_t * math.tan(slope)) / pull_t
    names = ("max_normal_load_t", "max_tangential_load_t", "required_break_load_kn", "sliding_factor")
    expected = [normal_t, along_t, 30 * pull_t / math.cos(slope), sliding]
    assert [book[f"Type 2!{name}"] for name in names] == pytest.approx(expected)


def test_another_ship_berthing():
    ship = {"displacement_t": 42000, "lbp_m": 190, "beam_m": 30, "draft_m": 10, "under_keel_clearance_m": 3}
    approach = {"contact_from_bow_m": 60, "berthing_angle_deg": 7, "berthing_velocity_m_s": 0.17}
    gyration_m = (0.19 * 42000 / (1.025 * 190 * 30 * 10) + 0.11) * 190
    radius_m = math.hypot(95 - 60, 15)
    arm_m = radius_m * math.cos(math.acos(15 / radius_m) - math.radians(7))
    eccentricity = (gyration_m**2 + arm_m**2) / (gyration_m**2 + radius_m**2)
    book = recalculated("berthing", **ship, **approach)
    assert book["normal_energy_knm"] == pytest.approx(0.5 * 42000 * 0.17**2 * 1.65 * eccentricity)


def test_a_suggested_bow_chain_can_be_adopted():
    site = {"pull_action": "Trasversale", "deflection_deg": 20}
    suggested_mm = recalculated("mother-chain", **site)["suggested_bow_chain_diameter_mm"]
    adopted = recalculated("mother-chain", bow_chain_diameter_mm=suggested_mm, **site)
    assert (suggested_mm, causes(adopted)) == (25, "")
    assert not [label for label in failing(adopted) if "bow chain" in label]


@pytest.mark.slow
def test_a_suggested_fender_can_be_adopted_as_it_is_written():
    suggested = recalculated("berthing", language="it")["overall_smallest_fender"]
    adopted = recalculated("berthing", language="it", fender_name=suggested)
    assert (causes(adopted), adopted["envelope_energy_verdict"]) == ("", "Verificato")


def test_where_no_fender_passes_it_says_so():
    book = recalculated("berthing", berthing_velocity_m_s=0.9)
    assert (book["smallest_fender"], book["design_verdict"]) == ("none passes", "Fail")
    assert recalculated("berthing", ship_type="cruise")["smallest_fender"] != "none passes"


def test_the_reaction_is_also_read_at_the_berthing_angle():
    factors = [[0, 1, 1], [5, 1, 1], [10, 1, 1.2]]
    assert recalculated("berthing", angle_factors=factors, berthing_angle_deg=10)["reaction_factor"] == 1.2


@pytest.mark.slow
@pytest.mark.parametrize(
    ("template", "inputs", "name"),
    [
        ("berths", {"pontoon_block_ab_weight_t": 3000}, "pontoon_block_ab_weight_t"),
        ("berthing", {"bollard_rating_t": 1000}, "bollard_rating_t"),
        ("ship-mooring", {"hull_pressure_limit_t_m2": 200}, "hull_pressure_limit_t_m2"),
        ("ship-mooring", {"listed_scenario": -1}, "listed_scenario"),
        ("ship-mooring", {"listed_scenario": None}, "listed_scenario"),
        ("catenary", {"chain_catalogue": [[22, 25000, 10.4]]}, "chain_break_loads_kn"),
        ("catenary", {"chain_catalogue": [[22, 250, 1040]]}, "chain_masses_kg_m"),
    ],
    ids=str,
)
def test_a_value_in_the_wrong_unit_or_out_of_range_is_refused_at_its_cell(template, inputs, name):
    book = recalculated(template, **inputs)
    assert book["design_verdict"] == ("Incomplete" if None in inputs.values() else "Error")
    assert book.defined_names[name][1].partition(":")[0] in causes(book)
