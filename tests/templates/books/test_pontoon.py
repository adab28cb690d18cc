"""Marsala, Tables 2 to 17, through the recalculated workbook. Codes such as M01 are rows of errata.csv."""

import math

import pytest

from tests.support.reference import printed, table
from tests.support.workbooks import causes, failing, recalculated

MOORINGS = ("Type 1!", "Type 2!", "Type 1!bow_", "Type 2!bow_")
SECTOR_COLUMNS = {
    "direction_deg": "direction_deg",
    "speed_m_s": "speed_m_s",
    "relative_angle_deg": "angle_deg",
    "relative_angle_rad": "angle_rad",
    "p_kg_m2": "pressure_kg_m2",
    "pt_kg_m2": "front_pressure_kg_m2",
    "pl_kg_m2": "side_pressure_kg_m2",
    "force_pt_t": "front_force_t",
    "force_pl_t": "side_force_t",
    "rn_t": "normal_load_t",
    "rt_t": "tangential_load_t",
}
CHAIN_ROWS = {
    "r_point_t": "point_load_t",
    "plan_angle_deg": "plan_angle_deg",
    "plan_angle_rad": "plan_angle_rad",
    "slope_angle_deg": "slope_deg",
    "slope_angle_rad": "slope_rad",
    "tension_t": "tension_t",
    "tension_kn": "tension_kn",
    "required_break_kn": "required_break_load_kn",
    "chain_diameter_mm": "suggested_chain_diameter_mm",
    "chain_break_kn": "chain_break_load_kn",
    "chain_weight_kg_m": "chain_mass_kg_m",
}
BLOCK_ROWS = {
    "side_a_m": "block_side_a_m",
    "side_b_m": "block_side_b_m",
    "height_m": "block_height_m",
    "side_area_m2": "face_area_m2",
    "volume_m3": "block_volume_m3",
    "co_single_t": "chain_horizontal_t",
    "co_t": "horizontal_pull_t",
    "cv_single_t": "chain_vertical_t",
    "cv_t": "vertical_pull_t",
    "weight_t": "block_weight_t",
    "passive_t": "passive_thrust_t",
    "h1_m": "pull_arm_m",
    "h2_m": "wave_arm_m",
    "h3_m": "passive_arm_m",
    **{f"d{number}_m": "vertical_arm_m" for number in range(1, 6)},
    "sum_horizontal_t": "total_horizontal_t",
    "sum_vertical_t": "net_weight_t",
    "stabilising_moment_t_m": "stabilising_moment_tm",
    "overturning_moment_t_m": "overturning_moment_tm",
}
SHARED_ROWS = {
    "concrete_t_m3": "concrete_density_t_m3",
    "water_t_m3": "water_density_t_m3",
    "soil_friction_deg": "friction_angle_deg",
    "soil_friction_rad": "friction_angle_rad",
    "friction": "block_friction",
}


def pontoon(**inputs):
    return recalculated("pontoon", **inputs)


def on_both_types(**inputs):
    return {f"Type {number}!{name}": value for number in (1, 2) for name, value in inputs.items()}


def figures(row):
    """A row's printed figures, without its labels."""
    labels = ("table", "use", "boat_type")
    return {key: text for key, text in row.items() if text and key not in labels and "hidden" not in key}


def each_mooring(calculation, name):
    return [calculation[mooring + name] for mooring in MOORINGS]


def all_printed(*texts):
    return [printed(text) for text in texts]


@pytest.fixture(scope="module")
def marsala():
    return pontoon()


@pytest.mark.parametrize(
    ("name", "mooring"),
    [
        ("table02_pontoon_wind_type1", "Type 1!"),
        ("table03_pontoon_wind_type2", "Type 2!"),
        ("table04_bow_wind_type1", "Type 1!bow_"),
        ("table05_bow_wind_type2", "Type 2!bow_"),
    ],
)
def test_tables_2_to_5(marsala, name, mooring):
    sheet = mooring.removesuffix("bow_")
    data = {
        "et_m2": "front_area_m2",
        "el_m2": "side_area_m2",
        "n1_boats": "front_boats",
        "n2_boats": "rear_boats",
    }
    rows = table(f"marsala/{name}")
    assert len(rows) == 24
    for row in rows:
        sector = int(row.pop("sector"))
        for key, figure in figures(row).items():
            if key in SECTOR_COLUMNS:
                (value,) = marsala[mooring + SECTOR_COLUMNS[key]][sector - 1]
            else:
                value = marsala[sheet + data.get(key, key)]
            assert value == printed(figure), (sector, key)


def test_maxima_and_governing_sectors(marsala):
    for mooring, row in zip(MOORINGS, table("marsala/table02_05_maxima"), strict=True):
        assert marsala[mooring + "max_normal_load_t"] == printed(row["max_rn_t"])
        if row["max_rt_t"]:
            assert marsala[mooring + "max_tangential_load_t"] == printed(row["max_rt_t"])
            assert marsala[mooring + "governing_tangential_deg"] == 187.5
    assert each_mooring(marsala, "governing_normal_deg") == [292.5] * 4


@pytest.mark.parametrize("position", range(4))
def test_tables_6_to_9(marsala, position):
    mooring, row = MOORINGS[position], figures(table("marsala/table06_09_anchor_points")[position])
    if "bow" in mooring:
        # Bow lines take no tangential load, so the sheet has no row for it.
        assert float(row.pop("rt_t")) == 0
        names = ("total_load_t", "points", "point_load_t", "point_load_t")
    else:
        names = (
            *("total_normal_load_t", "total_tangential_load_t", "normal_points", "tangential_points"),
            *("normal_point_load_t", "tangential_point_load_t", "point_load_t"),
        )
    assert [marsala[mooring + name] for name in names] == all_printed(*row.values())


@pytest.mark.parametrize("position", range(4))
def test_tables_10_to_13(marsala, position):
    mooring = MOORINGS[position]
    for key, figure in figures(table("marsala/table10_13_chains")[position]).items():
        assert marsala[mooring + CHAIN_ROWS[key]] == printed(figure), key
    assert marsala[mooring + "chain_diameter_mm"] == marsala[mooring + "suggested_chain_diameter_mm"]


@pytest.mark.parametrize("position", range(4))
def test_tables_14_to_17(marsala, position):
    row = figures(table("marsala/table14_17_blocks")[position])
    assert 1e3 * marsala["soil_density_t_m3"] == printed(row.pop("soil_kg_m3"))
    for key, figure in row.items():
        name = SHARED_ROWS.get(key) or MOORINGS[position] + BLOCK_ROWS.get(key, key)
        assert marsala[name] == printed(figure), key


def test_ropes(marsala):
    for row in table("marsala/ropes"):
        sheet = f"Type {row['boat_type']}!"
        assert marsala[sheet + "suggested_rope_diameter_mm"] == printed(row["diameter_mm"])
        assert marsala[sheet + "rope_break_load_kn"] == printed(row["break_kn"])
        assert marsala[sheet + "rope_required_break_load_kn"] == printed(row["required_break_kn"])


def test_the_wind_sheet_holds_table_1(marsala):
    (periods,) = marsala["wind_return_periods_years"]
    for row, speeds in zip(table("marsala/table01_extreme_wind"), marsala["wind_speeds_m_s"], strict=False):
        assert speeds == [printed(row[f"weibull_tr{years:.0f}_m_s"]) for years in periods]


def test_berthing_energy(marsala):
    assert marsala["Type 1!boat_weight_kn"] == printed("194")
    # M25: the report's 1.58 comes from the weight rounded to 194 kN.
    assert marsala["Type 1!berthing_energy_knm"] == printed("1.585")


def test_the_example_passes_as_printed(marsala):
    assert marsala.passed and len(marsala.checks) == 18


def test_type_2_fails_under_the_250_year_wind():
    """M01 to M03: Table 3 read the 50-year column, where the text and the other tables use 250 years."""
    changed = pontoon(**{"Type 2!return_period_years": 250})
    for name, figure in {
        "max_normal_load_t": "2.07",
        "max_tangential_load_t": "8.41",
        "point_load_t": "4.20",
        "tension_t": "6.15",
        "required_break_load_kn": "184.65",
        "chain_factor": "2.11",
        "suggested_chain_diameter_mm": "22",
        "sliding_factor": "0.77",
        "overturning_factor": "2.74",
    }.items():
        assert changed[f"Type 2!{name}"] == printed(figure), name
    assert failing(changed) == ["Break load of the chain: Pontoon", "Sliding of the block: Pontoon"]
    mended = pontoon(**on_both_types(return_period_years=250, block_height_m=1.0, chain_diameter_mm=22))
    assert mended.passed and mended["Type 2!sliding_factor"] == printed("1.40")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("erratum", "inputs", "name", "corrected"),
    [
        ("M15", {"slope_basis": "from length"}, "sliding_factor", "1.09 1.21 1.04 1.12"),
        (
            "M15",
            {"slope_basis": "dalla lunghezza", **on_both_types(chain_length_m=8, bow_chain_length_m=8)},
            "sliding_factor",
            "0.93 1.05 0.89 0.97",
        ),
        ("M18", {"load_combination": "combined"}, "required_break_load_kn", "237.6 131.8 45.47 32.09"),
        ("M18", {"load_combination": "combined"}, "sliding_factor", "1.05 1.15 1.10 1.18"),
        ("M19", {"water_density_t_m3": 1.025}, "sliding_factor", "1.13 1.25 1.08 1.16"),
        ("M20", {"uplift_role": "overturns"}, "overturning_factor", "2.04 3.12 2.76 2.93"),
    ],
)
def test_the_sound_options(erratum, inputs, name, corrected):
    assert each_mooring(pontoon(**inputs), name) == all_printed(*corrected.split())


def test_waves_load_the_block():
    """M22: the 0.50 m wave moves the water at the seabed."""
    waves = pontoon(wave_height_m=0.5, water_density_t_m3=1.025)
    assert waves["seabed_velocity_m_s"] == printed("0.33")
    assert 10 * waves["Type 1!inertia_t"] == printed("6.4")
    drag_t, lift_t = (0.5 * 1.025 * 0.3325**2 * area_m2 / 10 for area_m2 in (1.5 * 3, 1.0 * 9))
    by_hand = math.tan(math.radians(35)) * (9 * 1.475 - 1.8964 - lift_t) / (7.0777 + drag_t + 0.6424)
    assert waves["Type 1!sliding_factor"] == pytest.approx(by_hand, rel=1e-4)


def test_a_current_adds_to_the_wind():
    """M21: in water the coefficient is ½·1025·Cd, not the 0.72 of air."""
    areas = on_both_types(submerged_side_area_m2=20, submerged_front_area_m2=5)
    current = pontoon(current_speed_m_s=0.5, water_density_t_m3=1.025, **areas)
    side_t, front_t = 0.5 * 1.025 * 0.8 * 20 * 0.25 * 3.6 / 10, 0.5 * 1.025 * 0.6 * 5 * 0.25 * 3 / 10
    assert current["Type 1!point_load_t"] == pytest.approx((10.0093 + side_t) / 2, abs=1e-4)
    assert current["Type 1!bow_point_load_t"] == pytest.approx((4.39185 + front_t) / 3, abs=1e-4)


@pytest.mark.slow
@pytest.mark.parametrize("role", ["overturns", "lightens"])
def test_the_suggested_block_is_the_lowest_that_the_sheet_passes(role):
    site = {"wave_height_m": 1.0, "uplift_role": role, "required_overturning_factor": 2.0, "kn_per_t": 9.81}
    site |= on_both_types(buried_m=0.2, bow_buried_m=0.2, block_side_a_m=4, bow_block_side_b_m=2.5)
    heights_m = each_mooring(pontoon(**site), "suggested_block_height_m")
    for less_m, passes in ((0, True), (0.05, False)):
        sized = {f"{each}block_height_m": m - less_m for each, m in zip(MOORINGS, heights_m, strict=True)}
        calculation = pontoon(**site, **sized)
        verdicts = (
            each_mooring(calculation, f"{check}_verdict") for check in ("sliding", "overturning", "uplift")
        )
        assert [set(block) == {"Pass"} for block in zip(*verdicts, strict=True)] == [passes] * 4


def test_it_says_so_when_nothing_passes():
    storm = pontoon(gust_factor=2.5)
    assert not storm.errors and not storm.passed
    assert storm["Type 1!suggested_chain_diameter_mm"] == "none passes"
    assert storm["Type 1!suggested_block_height_m"] == "none passes"


@pytest.mark.parametrize("count", [1, 8, 36])
def test_any_number_of_sectors(count):
    directions = [(217.23 + 360 * sector / count) % 360 for sector in range(count)]
    uniform = pontoon(wind_directions_deg=directions, wind_speeds_m_s=[[20] * 5] * count)
    # Broadside: 30 kg/m² on 50 m², and two rows of 1.8 exposed boats.
    assert uniform["Type 1!max_tangential_load_t"] == pytest.approx(5.4)
    assert sum(load != "" for (load,) in uniform["Type 1!tangential_load_t"]) == count


def test_the_catalogue_is_the_users():
    edited = pontoon(chain_catalogue=[[8.5, 35, 1.5], [10, 55, 2], [16, 230, 5], [22, 200, 10]])
    assert edited["Type 1!suggested_chain_diameter_mm"] == 16
    assert failing(edited) == ["Break load of the chain: Pontoon"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"Type 1!front_area_m2": None}, "front_area_m2 is blank; it must be a number > 0"),
        ({"Type 1!side_area_m2": "50 mq"}, 'side_area_m2 is the text "50 mq"'),
        ({"Type 1!block_height_m": -1}, "height_m is -1; it must be a number > 0"),
        ({"Type 1!return_period_years": 75}, "wind table: 10; 50; 100; 200; 250"),
        ({"Type 1!chain_diameter_mm": 21}, "one in the catalogue: 8.5; 10; 16; 22"),
        ({"Type 1!buried_m": 2}, "≤ the height of the block"),
        ({"Type 1!chain_length_m": 3}, "> the rise"),
        ({"load_combination": "both"}, "one of: combined, separate"),
        ({"current_speed_m_s": 1}, "with a current, the submerged area"),
        ({"wave_height_m": 3.5}, "breaks in this depth"),
        ({"wind_directions_deg": [7.5, 22.5]}, "directions_deg is blank"),
        ({"wind_speeds_m_s": [[20] * 5] * 23}, "speeds_m_s is blank"),
    ],
)
def test_a_bad_input_is_named_and_never_passes(inputs, words):
    calculation = pontoon(**inputs)
    assert words in causes(calculation)
    assert not calculation.passed
    # Only the speeds of the chosen return period are needed, so none is a required input.
    is_missing = "is blank" in words and "speeds_m_s" not in words
    assert calculation["design_verdict"] == ("Incomplete" if is_missing else "Error")
