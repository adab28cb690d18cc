"""What the berthing parts offer each other, and the rows and formulas that several of them use.

In the formulas, ``case`` is empty for the design point, or ``worst_``.
"""

from moorbook.engineering.guards import Range
from moorbook.functions.conventions import KN_PER_T
from moorbook.functions.library import berthing_coefficients as hull
from moorbook.functions.library import berthing_energy as energy
from moorbook.functions.library import bollard_pull as eau
from moorbook.functions.library import fender_curves, fender_layout, fender_selection
from moorbook.functions.quantity import Quantity, words
from moorbook.templates.book import Rows, returned

# The upper bound catches a rating in kilonewtons.
RATING = Quantity("Bollard rating", "Portata della bitta", "SWL", "t", Range(1, 500), 0)
QUAY = {
    "wind_speed_m_s": eau.WIND,
    "quay_level_m": eau.QUAY_LEVEL,
    "water_level_m": eau.WATER_LEVEL,
    "dynamic_factor": eau.DYNAMIC_FACTOR,
    "bollards_each_end": eau.BOLLARDS,
    "line_slope_deg": eau.LINE_SLOPE,
    "kn_per_t": KN_PER_T,
    "bollard_rating_t": RATING,
}
_TOLERANCE = fender_selection.TOLERANCE
FENDER_FACTORS = {
    "tolerance_pct": _TOLERANCE,
    "usual_tolerance_pct": _TOLERANCE.called(
        "Usual tolerance, for comparison", "Tolleranza usuale, per confronto"
    ),
    "hot_factor": fender_selection.HOT_FACTOR,
    "cold_factor": fender_selection.COLD_FACTOR,
    "velocity_factor": fender_selection.VELOCITY_FACTOR,
}
FENDER_RATING = returned(
    "MOOR_FENDER_RATING()", "fender_height_mm rated_energy_knm rated_reaction_kn rating_basis"
)
FENDER = (
    FENDER_FACTORS
    | FENDER_RATING
    | {
        "fender_name": fender_selection.FENDER,
        "rated_deflection_pct": fender_curves.RATED_DEFLECTION,
        "rated_deflection_m": hull.DEFLECTION_M,
        "peak_ratio": fender_curves.PEAK_RATIO,
        "panel_area_m2": fender_layout.PANEL_AREA,
    }
)
PROJECTIONS = dict.fromkeys(
    ("undeflected_projection_m", "projection_m", "hull_clearance_m"), fender_layout.PROJECTION
)
FLEET = {
    "ship_name[]": words("Governing ship", "Nave determinante"),
    "loa_m[]": hull.LOA,
    "abnormal_energy_knm[]": energy.ABNORMAL_ENERGY,
    "available_energy_knm[]": energy.AVAILABLE_ENERGY,
    "required_energy_knm[]": fender_selection.REQUIRED_ENERGY,
    "overall_required_energy_knm[]": fender_selection.REQUIRED_ENERGY,
    "design_reaction_kn[]": fender_curves.DESIGN_REACTION,
    "bow_radius_m[]": fender_layout.BOW_RADIUS,
    "max_spacing_m[]": fender_layout.MAX_SPACING,
    "exposed_height_m[]": eau.EXPOSED_HEIGHT,
    "bollard_pull_t[]": eau.PULL,
}

BOLLARD_PULL = "MOOR_EAU_BOLLARD_PULL({},dynamic_factor,bollards_each_end,line_slope_deg,kn_per_t)"
# An error where the draft is beyond the water depth, so that no check of such a ship passes.
AFLOAT = "N(depth_clearance_m)>=0"


def eccentricity(case: str) -> str:
    return f"MOOR_BERTHING_ECCENTRICITY(gyration_radius_m,{case}contact_radius_m,{case}velocity_angle_deg)"


def configuration(angle: str) -> str:
    return f"MOOR_BERTHING_CONFIGURATION(quay_structure,{angle},draft_m,under_keel_clearance_m)"


def normal_energy(case: str, velocity: str = "velocity_m_s") -> str:
    coefficients = f"added_mass,{case}eccentricity,{case}configuration,softness"
    return f"MOOR_BERTHING_ENERGY(displacement_t,{velocity},{coefficients})"


def abnormal_energy(normal: str) -> str:
    return f"MOOR_BERTHING_ABNORMAL_ENERGY({normal},abnormal_factor)"


def available_energy(angle_factor: str, tolerance: str = "tolerance_pct") -> str:
    factors = f"{tolerance},{angle_factor},hot_factor,velocity_factor"
    return f"MOOR_FENDER_AVAILABLE_ENERGY(rated_energy_knm,{factors})"


def contact_radius(contact: str) -> str:
    return f"MOOR_BERTHING_CONTACT_RADIUS(lbp_m,beam_m,{contact})"


def velocity_angle(case: str, angle: str) -> str:
    return f"MOOR_BERTHING_VELOCITY_ANGLE(beam_m,{case}contact_radius_m,{angle})"


def overridable(
    rows: Rows, name: str, formula: str, unit: str = "", quantity: Quantity | None = None
) -> None:
    """The calculated value, a cell to override it, and the one adopted."""
    calculated, typed = f"calculated_{name}{unit}", f"{name}_override{unit}"
    quantity = quantity or returned(formula, name)[name]
    rows.result(calculated, quantity, formula)
    rows.input(typed, quantity.called("   override", "   valore imposto").or_blank())
    adopted = quantity.called("   adopted", "   valore adottato")
    rows.result(name + unit, adopted, f"MOOR_BERTHING_ADOPTED({calculated},{typed})")


def of_governing_ship(rows: Rows, prefix: str, greatest: str, *names: str) -> None:
    """The name and some values of the ship whose row ``greatest`` is greatest."""
    column = f"MATCH(MAX({greatest}[]),{greatest}[],0)"
    for name in ("ship_name", *names):
        rows.result(f"{prefix}_{name}", FLEET[f"{name}[]"], f"INDEX({name}[],{column})")
