"""Monte di Procida, through the recalculated workbook. Codes such as P12 are rows of errata.csv."""

import math

import pytest

from tests.support.reference import printed, table
from tests.support.workbooks import causes, failing, recalculated

pytestmark = pytest.mark.slow

CLASSES = {20: "", 10: "case2_", 8.5: "case3_"}
BLOCK_ROWS = {
    "boats_per_span": "boats",
    "total_force_dan": "wind_force_dan",
    "side_a_m": "block_side_a_m",
    "side_b_m": "block_side_b_m",
    "height_m": "block_height_m",
    "volume_m3": "block_volume_m3",
    "dry_weight_dan": "block_weight_dan",
    "dry_weight_restated_dan": "block_weight_dan",
}
LINK_ROWS = {"diameter_mm": "chain_diameter_mm", "one_leg_dan": "leg_load_dan", "break_dan": "break_load_dan"}
# The report truncates each figure and goes on from it; the workbook carries every digit.
CORRECTED = {
    # P07: 19.55 × (1 + 0.5 + 0.3 + 0.15) m², and 37.5 daN/m² on that.
    "case3_area_3_m2": "5.865",
    "case3_total_area_m2": "38.12",
    "case3_pull_dan": "1429.59",
    # P08: 1.6 and 0.9 m³ at 2450 daN/m³, or 1425 submerged; then 1.5 × (1282.5 + 78).
    "block_weight_dan": "3920",
    **{f"{case}_block_weight_dan": "2205" for case in ("case2", "case3")},
    **{f"{case}_submerged_weight_dan": "1282.5" for case in ("case2", "case3")},
    **{f"{case}_resistance_dan": "2040.75" for case in ("case2", "case3")},
    # P08, P12: 2040.75 over 1645.31 and 1429.59.
    "case2_sliding_factor": "1.240",
    "case3_sliding_factor": "1.428",
    # P12: the bar's area was taken in whole mm² (616, 490 and 314), and the factors were truncated.
    "bow_leg_load_dan": "3694.5",
    "bow_working_load_dan": "7389.0",
    "bow_working_factor": "2.116",
    "stern_bar_area_mm2": "490.9",
    "stern_leg_load_dan": "2945.2",
    "stern_working_load_dan": "5890.5",
    "stern_working_factor": "1.687",
    "stern_break_factor": "6.108",
    **{f"{case}_bow_leg_load_dan": "1885.0" for case in ("case2", "case3")},
    **{f"{case}_bow_working_load_dan": "3769.9" for case in ("case2", "case3")},
    "case2_bow_break_factor": "8.118",
    "case3_bow_working_factor": "2.637",
}


def mother_chain(**inputs):
    return recalculated("mother-chain", **inputs)


def each_class(calculation, name):
    return [calculation[prefix + name] for prefix in CLASSES.values()]


@pytest.fixture(scope="module")
def procida():
    return mother_chain()


def assert_as_printed(calculation, name, figure):
    assert calculation[name] == printed(CORRECTED.get(name, figure)), name


def test_wind_pressures(procida):
    code, cnr, tomasicchio, measured = table("procida/wind_pressure")
    for key, name in {
        "speed_m_s": "ntc_speed_m_s",
        "speed_kn": "ntc_speed_knots",
        "qb_n_m2": "ntc_kinetic_n_m2",
        "kr": "terrain_factor",
        "z0_m": "roughness_m",
        "zmin_m": "least_height_m",
        "z_m": "wind_height_m",
        "ct": "topography_factor",
        "ce": "exposure_factor",
        "cp": "shape_factor",
        "cd": "dynamic_factor",
    }.items():
        assert procida[name] == printed(code[key]), key
    # The report's 857.94 comes from ce rounded to 1.883; it is 1.88313.
    assert procida["ntc_kinetic_n_m2"] * 1.883 == printed(code["p_n_m2"])
    assert procida["ntc_pressure_n_m2"] == printed("858.00")
    assert procida["ntc_pressure_dan_m2"] == printed("85.80")
    assert procida["cnr_pressure_dan_m2"] == procida["design_pressure_dan_m2"] == printed(cnr["p_dan_m2"])
    assert procida["tomasicchio_pressure_dan_m2"] == printed(tomasicchio["p_dan_m2"])
    assert procida["measured_pressure_dan_m2"] == printed(measured["p_dan_m2"])
    # P13: the report's 40.74 takes 1.94 knots to the m/s.
    assert procida["measured_speed_knots"] == printed("40.82")


@pytest.mark.parametrize("row", table("procida/block_sliding"), ids=lambda row: row["boat_length_m"])
def test_dragging(procida, row):
    shared = {
        "pressure_dan_m2": procida["design_pressure_dan_m2"],
        "concrete_dan_m3": 1e3 * procida["concrete_density_t_m3"],
        "water_dan_m3": 1e3 * procida["water_density_t_m3"],
        "friction": procida["block_friction"],
    }
    prefix = CLASSES[float(row["boat_length_m"])]
    for key, figure in row.items():
        if key in shared:
            assert shared[key] == printed(figure)
        elif figure and not key.startswith("hidden"):
            assert_as_printed(procida, prefix + BLOCK_ROWS.get(key, key), figure)


@pytest.mark.parametrize(
    "row", table("procida/chain_links"), ids=lambda row: row["boat_length_m"] + row["line"]
)
def test_links(procida, row):
    row = dict(row)
    prefix, line = CLASSES[float(row.pop("boat_length_m"))], row.pop("line")
    assert procida["allowable_stress_dan_mm2"] == printed(row.pop("allowable_dan_mm2"))
    # P12: truncated.
    assert math.floor(procida[prefix + "tension_dan"]) == int(row.pop("pull_dan"))
    for key, figure in row.items():
        assert_as_printed(procida, f"{prefix}{line}_{LINK_ROWS.get(key, key)}", figure)


def test_agitation(procida):
    five, fifty, *_ = table("procida/wave_agitation")
    # P12: 25.8 cm was truncated to 25.
    assert 100 * procida["wave_inner_height_m"] == printed("25.8")
    assert 100 * procida["wave2_inner_height_m"] == printed(fifty["inner_height_cm"])
    limits_cm = [100 * procida[f"{case}_limit_m"] for case in ("wave", "wave2", "wave3")]
    assert limits_cm == list(
        map(printed, (five["pianc_limit_cm"], fifty["pianc_limit_cm"], fifty["head_sea_limit_cm"]))
    )
    # P14: the same wave does not meet the limit for a beam sea.
    beam = mother_chain(wave3_criterion="beam sea")
    assert 100 * beam["wave3_limit_m"] == printed(fifty["beam_sea_limit_cm"])
    assert beam["wave3_agitation_verdict"] == "Fail"


def test_the_bill(procida):
    assert procida["bill_blocks"][:4] == [[42], [106], [0], [""]]
    assert procida["total_concrete_m3"] == pytest.approx(42 * 1.6 + 106 * 0.9)
    assert procida["total_chain_kg"] == pytest.approx(420 * 15 + 1060 * 7.8)


def test_the_example_passes_as_printed(procida):
    assert procida.passed and len(procida.checks) == 18


@pytest.mark.parametrize(
    ("erratum", "inputs", "corrected"),
    [
        ("P02", {"pressure_rule": "greatest"}, "0.91 1.08 1.25"),
        ("P03", {"block_friction": 0.6}, "0.42 0.50 0.57"),
        ("P03", {"block_friction": 0.7}, "0.49 0.58 0.67"),
        ("P09", {"chain_weight_basis": "in air"}, "1.036 1.23 1.42"),
    ],
)
def test_the_sound_options_for_dragging(erratum, inputs, corrected):
    assert each_class(mother_chain(**inputs), "sliding_factor") == list(map(printed, corrected.split()))


def test_a_transverse_pull_raises_the_tension():
    """P11, from the pull of 3491.25 daN before it was truncated."""
    transverse = mother_chain(pull_action="transverse")
    assert transverse["tension_dan"] == printed("6744.6")
    assert [transverse[f"{end}_working_factor"] for end in ("bow", "stern")] == [
        printed("1.10"),
        printed("0.87"),
    ]
    assert failing(transverse) == ["Stress in the stern chain: 20 m"]
    assert transverse["suggested_stern_chain_diameter_mm"] == 28


def test_sloping_lines_lighten_the_block():
    lifted = mother_chain(line_slope_deg=15)
    assert lifted["resistance_dan"] == pytest.approx(1.5 * (2430 - 3491.25 * math.tan(math.radians(15))))


def test_the_suggested_block_is_the_lowest_that_the_sheet_passes():
    site = {"block_friction": 0.6, "required_sliding_factor": 1.3, "line_slope_deg": 10, "kn_per_t": 9.81}
    heights_m = each_class(mother_chain(**site), "suggested_block_height_m")
    for less_m, verdict in ((0, "Pass"), (0.05, "Fail")):
        sized = {
            f"{case}block_height_m": m - less_m for case, m in zip(CLASSES.values(), heights_m, strict=True)
        }
        assert each_class(mother_chain(**site, **sized), "sliding_verdict") == [verdict] * 3


@pytest.mark.parametrize(("edition", "speed_m_s"), [(2008, 27 + 0.020 * 500), ("2018", 27 * 1.37)])
def test_the_edition_of_the_code(edition, speed_m_s):
    assert mother_chain(ntc_edition=edition, altitude_m=1000)["ntc_speed_m_s"] == pytest.approx(speed_m_s)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"boats": None}, "boats is blank"),
        ({"wind_zone": 10}, "a whole number ≥ 1 and ≤ 9"),
        ({"chain_masses_kg_m": [7.8, 11.9]}, "mass_kg_m is blank for 28 mm"),
        ({"wave_criterion": "head sea"}, "it must be one of: 50"),
    ],
)
def test_a_bad_input_is_named_and_never_passes(inputs, words):
    calculation = mother_chain(**inputs)
    assert words in causes(calculation)
    assert not calculation.passed
    assert calculation["design_verdict"] == ("Incomplete" if "boats is blank" in words else "Error")
