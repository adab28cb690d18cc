"""The conventions, methods and site data that every boat type shares."""

from moorbook.functions.library import block_loads, block_stability, boat_actions, chords, wave_motion
from moorbook.functions.library import marina_terms as terms
from moorbook.functions.quantity import Quantity
from moorbook.templates.book import Book, Sheet, part
from moorbook.templates.shared import basis_of_design as design
from moorbook.templates.shared.basis_of_design import common, common_inputs
from moorbook.templates.shared.conditions import is_choice, is_zero

_SOIL = {"soil_density_t_m3": block_loads.SOIL_DENSITY, "friction_angle_deg": block_loads.FRICTION_ANGLE}
_COEFFICIENTS = {
    "block_drag_coefficient": terms.DRAG,
    "block_lift_coefficient": block_loads.LIFT,
    "block_inertia_coefficient": block_loads.INERTIA,
}
_CURRENT = {
    "current_speed_m_s": boat_actions.CURRENT_SPEED,
    "side_drag_coefficient": terms.DRAG.called("Drag, broadside", "Trascinamento al traverso"),
    "front_drag_coefficient": terms.DRAG.called("Drag, head-on", "Trascinamento di prua"),
}
BASIS = {
    **common(f"kn_per_t {design.AIR} {design.MATERIALS} required_line_factor {design.BLOCK_FACTORS}"),
    **(_SOIL | _COEFFICIENTS | _CURRENT),
    "block_friction": terms.FRICTION,
    "height_step_m": block_stability.STEP,
    "load_combination": chords.COMBINATION,
    "slope_basis": chords.SLOPE_BASIS,
    "uplift_role": block_stability.UPLIFT_ROLE,
    "wave_period_s": wave_motion.PERIOD,
    "seabed_velocity_m_s": wave_motion.VELOCITY,
    "seabed_acceleration_m_s2": wave_motion.ACCELERATION,
}


@part(offers=BASIS)
def basis(book: Book) -> None:
    sheet = design.basis_sheet(book)
    for add in (_conventions, _methods, _waves, _current):
        add(sheet)


def _conventions(sheet: Sheet) -> None:
    rows = sheet.rows
    sheet.section(design.CONVENTIONS)
    common_inputs(sheet, f"kn_per_t {design.AIR} {design.MATERIALS}")
    sheet.caution(
        "water_density_t_m3<1.02",
        "This is fresh water. Sea water, at 1.025 t/m³, leaves a block lighter.",
        "È il valore dell'acqua dolce. In mare, con 1,025 t/m³, il corpo morto pesa meno.",
    )
    rows.inputs(_SOIL)
    in_radians = Quantity("Friction angle", "Angolo di attrito", "φ", "rad")
    rows.result("friction_angle_rad", in_radians, "RADIANS(friction_angle_deg)")
    rows.call("block_friction", "MOOR_BLOCK_FRICTION(friction_angle_deg)")
    sheet.caution(
        "friction_angle_deg>31",
        "Published friction for concrete on sand or gravel is 0.35 to 0.60 (19° to 31°), and less on silt.",
        "L'attrito pubblicato per calcestruzzo su sabbia o ghiaia è 0,35–0,60 (19°–31°), e meno su limo.",
    )
    rows.input("height_step_m", block_stability.STEP, 0.05)
    sheet.section(design.FACTORS)
    common_inputs(sheet, "required_line_factor required_sliding_factor")
    sheet.caution(*design.LOW_SLIDING_FACTOR)
    common_inputs(sheet, "required_overturning_factor required_uplift_factor")


def _methods(sheet: Sheet) -> None:
    rows = sheet.rows
    sheet.section("Methods", "Metodi")
    rows.input("load_combination", chords.COMBINATION, chords.COMBINED)
    sheet.caution(
        is_choice("load_combination", chords.SEPARATE),
        "Only the greater of Rn and Rt counts. They act together and add in the worst chain: choose "
        '"combined".',
        "Conta solo la maggiore tra Rn e Rt, che invece si sommano nella catena più tesa: scegliere "
        '"combinate".',
    )
    rows.input("slope_basis", chords.SLOPE_BASIS, chords.TAUT)
    sheet.caution(
        is_choice("slope_basis", chords.GIVEN),
        'A taut chain lies at 15° only if it is 3.86 times its rise; a shorter one lifts more: choose "from '
        'length".',
        'Una catena tesa sta a 15° solo se è lunga 3,86 volte il dislivello: scegliere "dalla lunghezza".',
    )
    rows.input("uplift_role", block_stability.UPLIFT_ROLE, block_stability.OVERTURNS)
    sheet.caution(
        is_choice("uplift_role", block_stability.LIGHTENS),
        'Taking the uplift from the stabilising moment raises the overturning factor: choose "overturns".',
        'Sottrarre il tiro verticale dal momento stabilizzante aumenta il coefficiente: scegliere "ribalta".',
    )


def _waves(sheet: Sheet) -> None:
    rows = sheet.rows
    sheet.section("Waves at the blocks", "Moto ondoso sui corpi morti")
    rows.input("wave_height_m", wave_motion.HEIGHT)
    sheet.caution(
        is_zero("wave_height_m"),
        "No wave acts on the blocks. In shallow water even a wave of 0.50 m moves the water at the seabed.",
        "Nessuna onda agisce sui corpi morti. Su bassi fondali anche un'onda di 0,50 m si sente al fondo.",
    )
    rows.input("wave_period_s", wave_motion.PERIOD)
    rows.input("wave_depth_m", terms.DEPTH.called("Depth at low water", "Profondità in bassa marea"))
    rows.inputs(_COEFFICIENTS)
    sheet.note(
        "The coefficients depend on the block's shape and on KC and Re, shown with each block.",
        "I coefficienti dipendono dalla forma del blocco e da KC e Re, riportati per ogni corpo morto.",
    )
    wave = "wave_height_m,wave_period_s,wave_depth_m"
    rows.call("wavelength_m", "MOOR_WAVELENGTH(wave_period_s,wave_depth_m)")
    rows.call("seabed_excursion_m", f"MOOR_SEABED_EXCURSION({wave})")
    rows.call("seabed_velocity_m_s", f"MOOR_SEABED_VELOCITY({wave})")
    rows.call("seabed_acceleration_m_s2", "MOOR_SEABED_ACCELERATION(seabed_velocity_m_s,wave_period_s)")


def _current(sheet: Sheet) -> None:
    sheet.section("Current", "Corrente")
    sheet.rows.inputs(_CURRENT, side_drag_coefficient=0.8, front_drag_coefficient=0.6)
    sheet.note(
        "A current is added to the wind of every sector: broadside for the pontoon, head-on for the bow "
        "lines. It needs the submerged areas on each type's sheet.",
        "La corrente si somma al vento di ogni settore: al traverso per il pontile, di prua per le "
        "trappe. Richiede le aree immerse nel foglio di ciascuna tipologia.",
    )
