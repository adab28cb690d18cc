import numpy as np
import pytest

from moorbook.engineering.fenders import Curve
from moorbook.engineering.pianc_2002 import energy
from moorbook.engineering.pianc_2002.worst_berthing import worst_angle, worst_contact
from moorbook.errors import InputError
from moorbook.text import Text
from tests.support.reference import table

ROWS = table("la_spezia/angle_factors")
ANGLES = np.radians([float(row["angle_deg"]) for row in ROWS])
FACTORS = {kind: [float(row[f"energy_factor_{kind}"]) for row in ROWS] for kind in ("cone", "cell")}
CONE = Curve(Text("factors", "fattori"), ANGLES, FACTORS["cone"])
ULCV = {
    "beam_m": 61,
    "gyration_radius_m": 95.9,
    "contact_radius_m": 91.4,
    "draft_m": 14,
    "keel_clearance_m": 1,
}


def severity(angle, contact, lbp, beam, gyration, closed, factors):
    """C_E C_C / AF, written from the vector of the contact point and not from φ."""
    arm = np.abs(lbp / 2 - contact)
    radius = np.hypot(arm, beam / 2)
    along = beam / 2 * np.cos(angle) + arm * np.sin(angle)
    turning = (gyration**2 + along**2) / (gyration**2 + radius**2)
    turning = np.where(np.arctan2(arm, beam / 2) - angle < np.radians(10), 1, turning)
    return turning * np.where(closed & (angle <= np.radians(5)), 0.8, 1) / np.interp(angle, ANGLES, factors)


@pytest.mark.parametrize("seed", range(40))
def test_no_point_of_a_fine_grid_is_worse(seed):
    random = np.random.default_rng(seed)
    lbp = random.uniform(60, 400)
    beam, gyration = lbp / random.uniform(5, 8), lbp * random.uniform(0.2, 0.28)
    angles = np.sort(random.uniform(0, np.radians(20 if seed % 3 else 8), 2))
    contacts = np.sort(random.uniform(0, lbp * random.choice([0.48, 1]), 2))
    closed, factors = bool(seed % 2), FACTORS[random.choice(["cone", "cell"])]

    contact = worst_contact(lbp, *contacts)
    angle = worst_angle(
        *angles,
        Curve(CONE.name, ANGLES, factors),
        beam_m=beam,
        gyration_radius_m=gyration,
        contact_radius_m=energy.contact_radius(lbp, beam, contact),
        closed_quay=closed,
        draft_m=10,
        keel_clearance_m=1,
    )

    ship = (lbp, beam, gyration, closed, factors)
    grid = severity(*np.meshgrid(np.linspace(*angles, 801), np.linspace(*contacts, 101)), *ship)
    assert angles[0] <= angle <= angles[1]
    assert contacts[0] <= contact <= contacts[1]
    assert severity(angle, contact, *ship) >= grid.max() * (1 - 1e-6)


def test_overridden_coefficients_leave_only_the_angle_factor():
    angles = np.radians([1, 8])
    assert worst_angle(*angles, CONE, closed_quay=True, **ULCV) == pytest.approx(angles[1])
    fixed = worst_angle(*angles, CONE, closed_quay=True, eccentricity=0.5, configuration=1, **ULCV)
    assert fixed == pytest.approx(angles[0])


def test_refusals():
    with pytest.raises(InputError, match="reversed"):
        worst_contact(300, 90, 75)
    with pytest.raises(InputError, match="off the hull"):
        worst_contact(300, 75, 301)
    with pytest.raises(InputError, match="reversed"):
        worst_angle(0.1, 0, CONE, closed_quay=False, **ULCV)
    with pytest.raises(InputError, match="range of validity"):
        worst_angle(0, 0.4, CONE, closed_quay=False, **ULCV)
