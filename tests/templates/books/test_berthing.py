"""The La Spezia and Augusta reports, through recalculated workbooks."""

import pytest

from tests.support.reference import printed
from tests.support.workbooks import causes, failing, recalculated

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def la_spezia():
    return recalculated("berthing", "la-spezia")


@pytest.fixture(scope="module")
def augusta():
    return recalculated("berthing", "augusta")


@pytest.mark.parametrize(
    ("name", "figure"),
    {
        "block_coefficient": "0.74",
        "gyration_radius_m": "95.9",
        "contact_radius_m": "91.4",
        "velocity_angle_deg": "68.5",
        "added_mass": "1.80",
        "eccentricity": "0.59",
        "normal_energy_knm": "1310",
        "abnormal_energy_knm": "1965",
        "available_energy_knm": "1987",
        "design_reaction_kn": "2845",
        "panel_area_m2": "15.75",
        "bow_radius_m": "178.9",
        "max_spacing_m": "20.3",
    }.items(),
)
def test_la_spezia_as_printed(la_spezia, name, figure):
    assert la_spezia[name] == printed(figure)


@pytest.mark.parametrize(
    ("name", "figure"),
    {
        "block_coefficient": "0.61",
        "calculated_added_mass": "1.62",
        "configuration": "0.8",
        "normal_energy_knm": "367.33",
        "required_area_m2": "5.63",
        "undeflected_spacing_m": "39.57",
        "exposed_height_m": "36.25",
        "max_transverse_load_kn": "5189.52",
        "end_load_kn": "2594.76",
        "bollard_pull_t": "165.3",
    }.items(),
)
def test_augusta_as_printed(augusta, name, figure):
    assert augusta[name] == printed(figure)


@pytest.mark.parametrize(("name", "figure"), [("abnormal_energy_knm", 550.99), ("max_spacing_m", 29.24)])
def test_augusta_where_the_report_truncates(augusta, name, figure):
    assert figure <= augusta[name] < figure + 0.01


def test_la_spezia_fails_only_where_the_report_does_not_look(la_spezia):
    assert failing(la_spezia) == [
        "Fender energy, one angle for ship and fender: ULCV",
        "Fender energy over the envelope: ULCV",
        "Fender spacing: mm",
    ]
    # LS03, at 2° and at 0°; LS07.
    assert la_spezia["same_angle_available_energy_knm"] == printed("1932")
    assert la_spezia["worst_available_energy_knm"] == printed("1883")
    assert la_spezia["widest_gap_m"] == printed("21.6")
    assert min(row[0] for row in la_spezia["clearances_left_m"] if row[0] != "") == printed("0.12")


def test_the_far_end_of_the_contact_range_governs():
    """LS04."""
    at_two_degrees = recalculated("berthing", angle_from_deg=2, angle_to_deg=2)
    assert at_two_degrees["worst_normal_energy_knm"] == printed("1435")
    assert at_two_degrees["worst_abnormal_energy_knm"] == printed("2152")


def test_augusta_fails_only_where_the_report_does_not_look(augusta):
    assert failing(augusta) == [
        "Fender energy at the curve's velocity: 11000 TEU",
        "Fender energy with the usual tolerance: 11000 TEU",
    ]
    # AU02, AU03.
    assert augusta["curve_abnormal_energy_knm"] == printed("698")
    assert augusta["tolerance_available_energy_knm"] == printed("514")
    assert augusta["tolerance_required_area_m2"] == printed("6.19")
    assert augusta["overall_required_energy_knm"] == pytest.approx(698 / 0.9, abs=0.5 / 0.9)


@pytest.mark.parametrize(("share", "verdict"), [(0.999, "Pass"), (1.001, "Fail")])
def test_the_limit_velocity_is_where_the_envelope_turns(la_spezia, share, verdict):
    velocity_m_s = share * la_spezia["worst_limit_velocity_m_s"]
    assert recalculated("berthing", berthing_velocity_m_s=velocity_m_s)["envelope_energy_verdict"] == verdict


def test_the_suggested_fender_passes_and_is_marked_as_indicative(la_spezia):
    assert la_spezia["overall_smallest_fender"] == "1800 F2.3 (indicative)"
    adopted = recalculated("berthing", fender_name="1800 f2.3")
    assert not [label for label in failing(adopted) if "energy" in label]
    assert "scaled" in adopted["rating_warning"]


def test_the_governing_ship_is_marked(la_spezia):
    assert (la_spezia["governs_fender"], la_spezia["ship2_governs_fender"]) == ("governs", "")
    faster = recalculated("berthing", ship2_berthing_velocity_m_s=0.15)
    assert (faster["governs_fender"], faster["ship2_governs_fender"]) == ("", "governs")
    assert faster["point_ship_name"] == "New Panamax"


def test_an_override_replaces_the_coefficient_everywhere():
    overridden = recalculated("berthing", eccentricity_override=0.5)
    energy_knm = 0.5 * 247700 * 0.1**2 * 1.8 * 0.5
    assert (
        overridden["normal_energy_knm"] == overridden["worst_normal_energy_knm"] == pytest.approx(energy_knm)
    )


def test_a_method_outside_its_range_says_so(la_spezia):
    assert la_spezia["validity_warning"] == ""
    outside = recalculated("berthing", added_mass_formula="Vasco Costa")
    assert "Kc < 0.1 D" in outside["validity"]
    assert "outside its range" in outside["validity_warning"]


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"draft_m": 15.5}, "depth"),
        ({"under_keel_clearance_m": -0.5}, "under_keel_clearance_m is -0.5"),
        ({"contact_from_bow_m": 400}, "hull"),
        ({"berthing_velocity_m_s": None}, "no curve"),
    ],
)
def test_impossible_berthings_are_errors(inputs, words):
    calculation = recalculated("berthing", **inputs)
    assert words in causes(calculation)
    assert calculation["energy_verdict"] != "Pass"
    assert calculation["design_verdict"] == "Error"
