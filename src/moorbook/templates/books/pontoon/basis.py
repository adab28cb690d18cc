"""The conventions, methods and site data that every boat type shares. The values are Marsala's."""

from moorbook.functions.conventions import AIR_DENSITY, KN_PER_T, WATER_DENSITY
from moorbook.functions.library import block_loads, block_stability, boat_actions, chords, wave_motion
from moorbook.functions.library import marina_terms as terms
from moorbook.functions.quantity import Quantity
from moorbook.templates.books import _marina as marina
from moorbook.templates.books._marina import caution, is_choice
from moorbook.templates.layout import Book, Sheet
from moorbook.text import Text


def lay_out(book: Book) -> None:
    sheet = book.sheet("basis", marina.BASIS_TAB, marina.BASIS_TITLE)
    for part in (_conventions, _factors, _methods, _waves, _current):
        part(sheet)


def _conventions(sheet: Sheet) -> None:
    rows = sheet.rows
    sheet.section(marina.CONVENTIONS)
    rows.input("kn_per_t", KN_PER_T, 10.0, marina.TONNE)
    rows.input("air_density_kg_m3", AIR_DENSITY, 1.25)
    rows.input("shape_factor", terms.SHAPE_FACTOR, 1.2)
    rows.input("second_shielding", terms.SECOND_SHIELDING, 0.5)
    rows.input("further_shielding", terms.FURTHER_SHIELDING, 0.3)
    rows.input("concrete_density_t_m3", marina.CONCRETE, 2.5)
    rows.input("water_density_t_m3", WATER_DENSITY, 1.0)
    caution(
        sheet,
        "water_density_t_m3<1.02",
        "This is fresh water. Sea water, at 1.025 t/m³, leaves a block lighter.",
        "È il valore dell'acqua dolce. In mare, con 1,025 t/m³, il corpo morto pesa meno.",
    )
    rows.input("soil_density_t_m3", block_loads.SOIL_DENSITY, 1.8)
    rows.input("friction_angle_deg", block_loads.FRICTION_ANGLE, 35.0)
    rows.result(
        "friction_angle_rad",
        Quantity("Friction angle", "Angolo di attrito", "φ", "rad"),
        "RADIANS(friction_angle_deg)",
    )
    rows.result("block_friction", terms.FRICTION, "MOOR_BLOCK_FRICTION(friction_angle_deg)")
    caution(
        sheet,
        "friction_angle_deg>31",
        "Published friction for concrete on sand or gravel is 0.35 to 0.60 (19° to 31°), and less on silt.",
        "L'attrito pubblicato per calcestruzzo su sabbia o ghiaia è 0,35–0,60 (19°–31°), e meno su limo.",
    )
    rows.input("height_step_m", block_stability.STEP, 0.05)


def _factors(sheet: Sheet) -> None:
    rows = sheet.rows
    sheet.section(marina.FACTORS)
    rows.input("required_line_factor", marina.LINE_FACTOR, 3.0)
    rows.input("required_sliding_factor", block_stability.REQUIRED_SLIDING, 1.1)
    caution(
        sheet,
        "required_sliding_factor<1.3",
        "The customary minimum against sliding is 1.3.",
        "Il minimo usuale allo scorrimento è 1,3.",
    )
    rows.input("required_overturning_factor", block_stability.REQUIRED_OVERTURNING, 1.5)
    rows.input("required_uplift_factor", block_stability.REQUIRED_UPLIFT, 1.5)


def _methods(sheet: Sheet) -> None:
    rows = sheet.rows
    sheet.section(Text("Methods", "Metodi"))
    rows.input("load_combination", chords.COMBINATION, chords.SEPARATE)
    caution(
        sheet,
        is_choice("load_combination", chords.SEPARATE),
        "Only the greater of Rn and Rt counts. They act together and add in the worst chain: choose "
        '"combined".',
        "Conta solo la maggiore tra Rn e Rt, che invece si sommano nella catena più tesa: scegliere "
        '"combinate".',
    )
    rows.input("slope_basis", chords.SLOPE_BASIS, chords.GIVEN)
    caution(
        sheet,
        is_choice("slope_basis", chords.GIVEN),
        'A taut chain lies at 15° only if it is 3.86 times its rise; a shorter one lifts more: choose "from '
        'length".',
        'Una catena tesa sta a 15° solo se è lunga 3,86 volte il dislivello: scegliere "dalla lunghezza".',
    )
    rows.input("uplift_role", block_stability.UPLIFT_ROLE, block_stability.LIGHTENS)
    caution(
        sheet,
        is_choice("uplift_role", block_stability.LIGHTENS),
        'Taking the uplift from the stabilising moment raises the overturning factor: choose "overturns".',
        'Sottrarre il tiro verticale dal momento stabilizzante aumenta il coefficiente: scegliere "ribalta".',
    )


def _waves(sheet: Sheet) -> None:
    rows = sheet.rows
    sheet.section(Text("Waves at the blocks", "Moto ondoso sui corpi morti"))
    rows.input("wave_height_m", wave_motion.HEIGHT, 0.0)
    caution(
        sheet,
        "wave_height_m=0",
        "No wave acts on the blocks. In shallow water even a wave of 0.50 m moves the water at the seabed.",
        "Nessuna onda agisce sui corpi morti. Su bassi fondali anche un'onda di 0,50 m si sente al fondo.",
    )
    rows.input("wave_period_s", wave_motion.PERIOD, 6.0)
    rows.input("wave_depth_m", terms.DEPTH.called("Depth at low water", "Profondità in bassa marea"), 4.0)
    rows.input("block_drag_coefficient", terms.DRAG, 1.5)
    rows.input("block_lift_coefficient", block_loads.LIFT, 1.0)
    rows.input("block_inertia_coefficient", block_loads.INERTIA, 2.0)
    sheet.note(
        Text(
            "The coefficients depend on the block's shape and on KC and Re, shown with each block.",
            "I coefficienti dipendono dalla forma del blocco e da KC e Re, riportati per ogni corpo morto.",
        )
    )
    sheet.note(
        Text(
            "The example's period, depth and coefficients are placeholders: its report gives none.",
            "Periodo, profondità e coefficienti dell'esempio sono segnaposto: mancano nella sua relazione.",
        ),
        when="AND(wave_period_s=6,wave_depth_m=4)",
    )
    wave = "wave_height_m,wave_period_s,wave_depth_m"
    rows.result("wavelength_m", wave_motion.WAVELENGTH, "MOOR_WAVELENGTH(wave_period_s,wave_depth_m)")
    rows.result("seabed_excursion_m", wave_motion.EXCURSION, f"MOOR_SEABED_EXCURSION({wave})")
    rows.result("seabed_velocity_m_s", wave_motion.VELOCITY, f"MOOR_SEABED_VELOCITY({wave})")
    rows.result(
        "seabed_acceleration_m_s2",
        wave_motion.ACCELERATION,
        "MOOR_SEABED_ACCELERATION(seabed_velocity_m_s,wave_period_s)",
    )


def _current(sheet: Sheet) -> None:
    rows = sheet.rows
    sheet.section(Text("Current", "Corrente"))
    rows.input("current_speed_m_s", boat_actions.CURRENT_SPEED, 0.0)
    rows.input(
        "side_drag_coefficient", terms.DRAG.called("Drag, broadside", "Trascinamento al traverso"), 0.8
    )
    rows.input("front_drag_coefficient", terms.DRAG.called("Drag, head-on", "Trascinamento di prua"), 0.6)
    sheet.note(
        Text(
            "A current is added to the wind of every sector: broadside for the pontoon, head-on for the bow "
            "lines. It needs the submerged areas on each type's sheet.",
            "La corrente si somma al vento di ogni settore: al traverso per il pontile, di prua per le "
            "trappe. Richiede le aree immerse nel foglio di ciascuna tipologia.",
        )
    )
