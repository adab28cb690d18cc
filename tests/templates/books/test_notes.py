"""Notes that come and go with the inputs."""

import pytest

from moorbook.templates.outline import Note, read_outline
from tests.support.workbooks import recalculated

FOUR_SECTORS = {"wind_directions_deg": [0, 90, 180, 270], "wind_speeds_m_s": [[20] * 5] * 4}


def notes(template, example=None, **inputs):
    sheets = read_outline(recalculated(template, example, **inputs)).sheets
    return "\n".join(block.text for sheet in sheets for block in sheet.blocks if isinstance(block, Note))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("template", "inputs", "words"),
    [
        ("pontoon", FOUR_SECTORS, "the worst may lie between them"),
        ("pontoon", {"Type 1!front_area_m2": 60}, "Are they exchanged?"),
        ("mother-chain", {"case2_block_height_m": 1.8}, "may tip before it drags"),
        ("berthing", {"lbp_m": 300, "displacement_t": 230000}, "far above its Lbp"),
        ("berthing", {"displacement_t": 200000}, "deadweight exceeds"),
        # The two differences add up to zero.
        ("berthing", {"under_keel_clearance_m": 1.5, "ship2_under_keel_clearance_m": 0.5}, "differs from"),
        ("berthing", {"ship2_eccentricity_override": 0.4}, "lowers the energy"),
        ("berthing", {"pressure_limit_override_kn_m2": 400}, "allows more pressure"),
        ("berthing", {"berthing_angle_deg": 8}, "outside these ranges"),
        ("berthing", {"contact_from_bow_m": 150}, "outside these ranges"),
        ("berthing", {"hot_factor": 1.054, "cold_factor": 0.945}, "factors exchanged"),
        ("berthing", {"hull_clearance_pct": "10%"}, "no clearance is required"),
        ("ship-mooring", {"listed_scenario": 4}, "Another scenario loads the lines more"),
    ],
    ids=str,
)
def test_a_doubtful_input_gets_a_warning(template, inputs, words):
    assert words not in notes(template)
    assert words in notes(template, **inputs)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("template", "inputs", "words"),
    [
        ("pontoon", {"slope_basis": "from length"}, "The given slope is used"),
        (
            "pontoon",
            {"Type 1!chain_length_m": 20, "Type 2!chain_rise_m": 3},
            "rise and length are placeholders",
        ),
        ("pontoon", {"Type 2!return_period_years": 250}, "different return periods"),
        ("pontoon-system", {"high_water_m": 0.4}, "water levels and fairlead height are assumed"),
        ("mother-chain", {"project_name": "Ischia"}, "waves from 161°"),
        ("berths", {"boat_chain_ab_force_case": "A-B 1"}, "sheltered row 2"),
        ("berthing", {"wind_speed_m_s": 25}, "35 knots"),
        ("berthing", {"compression_angle_override_deg": None}, "reads the fender at 5°"),
    ],
    ids=str,
)
def test_a_note_on_the_example_goes_when_it_no_longer_holds(template, inputs, words):
    assert words in notes(template)
    assert words not in notes(template, **inputs)
