"""The Anzio sheets, through the recalculated workbook. Codes such as A13 are rows of errata.csv."""

import math

import pytest

from tests.support.reference import printed, table
from tests.support.workbooks import causes, failing, recalculated

pytestmark = pytest.mark.slow

SHEETS = {
    "boat_forces": "force",
    "pontoon_blocks": "pontoon_block",
    "boat_blocks": "boat_block",
    "pontoon_chains": "pontoon_chain",
    "boat_chains": "boat_chain",
    "ground_chains": "ground_chain",
}
NAMES = {
    "area_m2": "outline_m2",
    "design_area_m2": "area_m2",
    "force_kn": "wind_kn",
    "slope": "gradient",
    "block_weight_t": "weight_t",
    "break_t": "break_load_t",
    "deformed_half_length_m": "leg_m",
}
# Printed figures that do not follow from the printed inputs, at their corrected values.
CORRECTED = {
    # A13: the break load was divided by No instead of N.
    "pontoon_chain_ef_2_safety_factor": "78.8",
    "pontoon_chain_gh_2_safety_factor": "94.6",
    "pontoon_chain_pamphili_2_safety_factor": "95.8",
    # A15: this column alone departs from N = F/sin 15°.
    "ground_chain_breakwater_tension_t": "1.07",
    "ground_chain_breakwater_safety_factor": "36.96",
    # A16: the offset took the sine for the tangent.
    "ground_chain_ac_bd_offset_m": "2.7",
    "ground_chain_ce_df_offset_m": "2.9",
    "ground_chain_eg_fh_offset_m": "2.9",
    "ground_chain_pamphili_offset_m": "2.0",
    "ground_chain_breakwater_offset_m": "2.9",
}


def berths(**inputs):
    return recalculated("berths", **inputs)


def factors(calculation, name):
    cases = (row["case"].lower() for row in table(f"anzio/{name}"))
    return [calculation[f"{SHEETS[name]}_{case}_safety_factor"] for case in cases]


@pytest.fixture(scope="module")
def anzio():
    return berths()


@pytest.mark.parametrize("name", SHEETS)
def test_every_printed_figure(anzio, name):
    sheet = SHEETS[name]
    names = NAMES | {"force_t": "total_t" if sheet == "force" else "pull_t"}
    for row in table(f"anzio/{name}"):
        prefix = f"{sheet}_{row.pop('case').lower()}_"
        if sheet != "force":
            check, required = ("sliding", "sliding") if "block" in sheet else ("strength", "line")
            assert anzio[f"{prefix}{check}_verdict"].lower() == row.pop("verdict")
            assert anzio[f"required_{required}_factor"] == printed(row.pop("required_factor"))
        if sheet == "boat_chain":
            # The length is a label, and the other two are corrected in the next test.
            del row["boat_length_m"], row["rise_m"], row["length_m"]
        for key, figure in row.items():
            if not key.startswith("hidden"):
                cell = prefix + names.get(key, key)
                assert anzio[cell] == printed(CORRECTED.get(cell, figure)), cell


def test_the_rise_of_a_boat_chain_takes_the_tangent(anzio):
    """A18: the report's rise is l·sin α, and its length follows from that."""
    for row in table("anzio/boat_chains"):
        prefix, plan_m = f"boat_chain_{row['case'].lower()}_", float(row["plan_length_m"])
        angle_rad = math.atan(float(row["depth_m"]) / float(row["hidden_line_run_m"]))
        assert plan_m * math.sin(angle_rad) == printed(row["rise_m"])
        assert anzio[prefix + "rise_m"] == pytest.approx(plan_m * math.tan(angle_rad))
        assert anzio[prefix + "length_m"] == pytest.approx(plan_m / math.cos(angle_rad))


def test_ropes(anzio):
    """A20: no load is printed, so the factors only confirm the loads that were worked back from them."""
    for row in table("anzio/ropes"):
        prefix = f"boat_rope_{row['boat_length_m']}m_"
        assert anzio[prefix + "diameter_mm"] == printed(row["diameter_mm"])
        assert anzio[prefix + "break_load_t"] == printed(row["break_t"])
        assert anzio[prefix + "safety_factor"] == printed(row["safety_factor"])
        assert anzio[prefix + "chain_tension_t"] < float(row["hidden_implied_load_t"])


def test_the_rope_catalogue(anzio):
    for row, size in zip(table("anzio/rope_catalogue"), anzio["rope_catalogue"], strict=False):
        expected = [float(row["diameter_mm"]), 10 * float(row["break_t"]), float(row["weight_g_m"]) / 1e3]
        assert size == pytest.approx(expected)


def test_the_bill(anzio):
    listed = [row for row in table("anzio/block_counts") if row["use"] != "total"]
    assert anzio["bill_block_counts"][: len(listed)] == [[float(row["blocks"])] for row in listed]
    assert anzio["bill_sizes_t"][:3] == [[5], [3], [""]]
    # A21: the report's 241 leaves out the 6 blocks of the 7 m boats.
    assert anzio["bill_size_counts"][:2] == [[46], [247]]
    assert anzio["total_block_weight_t"] == 5 * 46 + 3 * 247
    assert anzio["total_ground_chain_m"] == pytest.approx((20 + 3 * 22 + 15) / math.cos(math.radians(15)))
    by_size = [length_m for (length_m,) in anzio["bill_chain_m"] if length_m != ""]
    assert sum(by_size) == pytest.approx(anzio["total_chain_m"])


def test_the_example_passes_as_printed(anzio):
    assert anzio.passed and len(anzio.checks) == 50


def test_buoyancy():
    """A05, A06: the sheets deduct none."""
    dry = berths(weight_basis="in air")
    pontoons = factors(dry, "pontoon_blocks")
    assert [pontoons.pop(7), pontoons.pop(0)] == [printed("2.06"), printed("1.65")]
    assert min(pontoons) == printed("4.50")
    corrected = ("1.91", "1.77", "3.20", "2.20", "2.16", "2.38", "4.51", "4.69")
    assert factors(dry, "boat_blocks") == list(map(printed, corrected))
    assert len(failing(dry)) == 7


def test_both_legs_of_a_ground_chain_carry_the_pull():
    """A14, A15."""
    shared = berths(ground_chain_legs=2)
    tensions = [
        shared[f"ground_chain_{row['case'].lower()}_tension_t"] for row in table("anzio/ground_chains")
    ]
    assert tensions == list(map(printed, ("3.41", "1.00", "0.87", "0.78", "0.54")))


@pytest.mark.parametrize(
    ("erratum", "inputs", "case", "corrected"),
    [
        ("A04", {"force_ab_1_speed_m_s": 27}, "pontoon_block_ab", "1.57"),
        ("A07", {"pontoon_block_ab_share": 1}, "pontoon_block_ab", "1.40"),
        ("A08", {"pontoon_block_cd_1_given_horizontal_t": None}, "pontoon_block_cd_1", "1.20"),
        ("A09", {"pontoon_block_ef_1_force_case": "e-f 1"}, "pontoon_block_ef_1", "8.80"),
        (
            "A10",
            {"boat_block_bd_ac_given_horizontal_t": None, "boat_block_bd_ac_share": 1},
            "boat_block_bd_ac",
            "1.57",
        ),
        ("A17", {"boat_chain_ab_force_case": "A-B 1"}, "boat_chain_ab", "24.59"),
        ("A22", {"pontoon_block_ab_weight_t": 3}, "pontoon_block_ab", "1.74"),
        ("A24", {"water_level_m": 0.6}, "pontoon_block_ab", "3.07"),
    ],
)
def test_the_other_errata(erratum, inputs, case, corrected):
    assert berths(**inputs)[f"{case}_safety_factor"] == printed(corrected)


def test_suggestions_follow_the_wind():
    storm = berths(force_cd_1_speed_m_s=40, force_ab_1_speed_m_s=27, weight_basis="in air")
    # No = 1.608 t at a gradient of 0.5: (3 × 1.608/0.6 + 0.804)/0.573 = 15.4 t.
    assert storm["pontoon_block_ab_suggested_weight_t"] == 15.5
    # N = 4 × 0.588 × √1.25 = 2.63 t, and four times that is 10.5 t.
    assert storm["boat_chain_cd_1_suggested_diameter_mm"] == 14
    assert storm["boat_rope_18m_suggested_diameter_mm"] == 30


def test_a_current_adds_to_the_wind():
    areas = {f"force_{row['case'].lower()}_submerged_area_m2": 10 for row in table("anzio/boat_forces")}
    current = berths(current_speed_m_s=1, **areas)
    assert current["force_ab_1_total_t"] == pytest.approx(0.58806 + 0.5 * 1.025 * 0.8 * 10 / 10)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"force_ab_1_beam_m": -6, "force_ab_1_height_m": -3}, "width_m is -6"),
        ({"water_level_m": None}, "level_m is blank"),
        ({"pontoon_block_ab_force_case": "A-B"}, "exactly one of: A-B 1; A-B 2"),
        ({"force_ab_2_name": "A-B 1"}, "exactly one of: A-B 1; A-B 1"),
        ({"boat_block_bd_ac_given_horizontal_t": "0,9 t"}, "given_t is the text"),
        ({"weight_basis": "dry"}, "one of: in air, submerged"),
    ],
)
def test_a_bad_input_is_named_and_never_passes(inputs, words):
    calculation = berths(**inputs)
    assert words in causes(calculation)
    assert not calculation.passed
    assert calculation["design_verdict"] == ("Incomplete" if "is blank" in words else "Error")


def test_the_schedule_is_compared_with_the_blocks_checked(anzio):
    """A22: pontoon B is scheduled with 3 t and checked with 5 t."""
    assert anzio["bill_remarks"][:16] == [[""], ["lighter than checked"], *[[""]] * 14]
    assert "do not cover" in anzio["schedule_warning"]
    assert berths(pontoon_block_ab_weight_t=3)["schedule_warning"] == ""
    assert berths(pontoon_block_ab_name="North")["bill_remarks"][0] == ["no such case"]
