"""A boat type's blocks, and its bill."""

from moorbook.functions.conventions import SAFETY_FACTOR
from moorbook.functions.library import block_loads, block_stability, chords, wave_motion
from moorbook.functions.library import marina_terms as terms
from moorbook.functions.quantity import Quantity
from moorbook.templates.books import _marina as marina
from moorbook.templates.books._catalogues import or_none
from moorbook.templates.books.pontoon.chains import MOORING
from moorbook.templates.books.pontoon.marsala import BoatType
from moorbook.templates.layout import Formula, Rows, Sheet
from moorbook.text import Text

_BASE = "block_side_a_m,block_side_b_m"
_WATER = "water_density_t_m3,kn_per_t"


def lay_out(sheet: Sheet, rows: Rows, boats: BoatType) -> None:
    _block(sheet, rows, boats)
    _block_forces(rows)
    _sliding(rows)
    _overturning(rows)
    _bill(sheet, rows)


def _block(sheet: Sheet, rows: Rows, boats: BoatType) -> None:
    rows.section(Text("Blocks: dimensions", "Corpi morti: dimensioni"))
    rows.input("block_side_a_m", block_loads.SIDE_A, 3.0)
    rows.input("block_side_b_m", block_loads.SIDE_B, 3.0)
    rows.input("block_height_m", block_loads.HEIGHT, list(boats.block_heights_m))
    least = (
        f"MOOR_BLOCK_LEAST_HEIGHT({_BASE},horizontal_pull_t,vertical_pull_t,block_friction,concrete_density_t_m3,"
        "required_sliding_factor,required_overturning_factor,required_uplift_factor,height_step_m,"
        "uplift_role,water_density_t_m3,buried_m,passive_thrust_t,seabed_velocity_m_s,"
        "seabed_acceleration_m_s2,block_drag_coefficient,block_lift_coefficient,block_inertia_coefficient,"
        "kn_per_t)"
    )
    rows.result("suggested_block_height_m", block_stability.LEAST_HEIGHT, or_none(least))
    rows.input("buried_m", block_loads.BURIED, 0.0)
    marina.caution(
        sheet,
        "MAX(buried_m[])>0",
        "Burial adds passive thrust and shelters from waves. Count on it only where scour is excluded.",
        "L'infissione dà spinta passiva e ripara dalle onde. Considerarla solo se lo scalzamento è escluso.",
    )
    rows.result(
        "base_area_m2",
        Quantity("Area of the base", "Area di base", "A′", "m²"),
        "block_side_a_m*block_side_b_m",
    )
    rows.result(
        "face_area_m2",
        Quantity("Area of the side", "Area laterale", "A_l", "m²"),
        "block_side_b_m*block_height_m",
    )
    rows.result("block_volume_m3", marina.VOLUME, "base_area_m2*block_height_m")


def _block_forces(rows: Rows) -> None:
    rows.section(Text("Blocks: forces", "Corpi morti: azioni"))
    rows.result("block_chains", chords.LINES, ["1", "bow_points"])
    one = terms.HORIZONTAL.called("Horizontal pull of one chain", "Azione orizzontale di una catena", "C_o,1")
    rows.result("chain_horizontal_t", one, "MOOR_CHORD_HORIZONTAL(tension_t,slope_deg)")
    rows.result(
        "horizontal_pull_t", terms.HORIZONTAL, "MOOR_CHORD_HORIZONTAL(tension_t,slope_deg,block_chains)"
    )
    one = terms.VERTICAL.called("Vertical pull of one chain", "Azione verticale di una catena", "C_v,1")
    rows.result("chain_vertical_t", one, "MOOR_CHORD_VERTICAL(chain_horizontal_t,slope_deg)")
    rows.result("vertical_pull_t", terms.VERTICAL, "MOOR_CHORD_VERTICAL(horizontal_pull_t,slope_deg)")
    rows.result(
        "block_weight_t",
        block_loads.WEIGHT,
        f"MOOR_BLOCK_WEIGHT({_BASE},block_height_m,concrete_density_t_m3)",
    )
    rows.result(
        "buoyancy_t", block_loads.BUOYANCY, f"MOOR_BLOCK_BUOYANCY({_BASE},block_height_m,water_density_t_m3)"
    )
    rows.result(
        "submerged_weight_t",
        block_loads.WEIGHT.called("Submerged weight", "Peso immerso", "P′"),
        "block_weight_t-buoyancy_t",
    )
    rows.result(
        "keulegan_carpenter",
        wave_motion.KEULEGAN_CARPENTER,
        "MOOR_KEULEGAN_CARPENTER(seabed_velocity_m_s,wave_period_s,block_side_b_m)",
    )
    rows.result("reynolds", wave_motion.REYNOLDS, "MOOR_REYNOLDS(seabed_velocity_m_s,block_side_b_m)")
    rows.result(
        "drag_t",
        block_loads.DRAG_FORCE,
        f"MOOR_BLOCK_DRAG(block_side_b_m,block_height_m,seabed_velocity_m_s,block_drag_coefficient,buried_m,{_WATER})",
    )
    rows.result(
        "lift_t",
        block_loads.LIFT_FORCE,
        f"MOOR_BLOCK_LIFT({_BASE},seabed_velocity_m_s,block_lift_coefficient,{_WATER})",
    )
    rows.result(
        "inertia_t",
        block_loads.INERTIA_FORCE,
        f"MOOR_BLOCK_INERTIA({_BASE},block_height_m,seabed_acceleration_m_s2,block_inertia_coefficient,buried_m,{_WATER})",
    )
    rows.result(
        "passive_thrust_t",
        block_loads.PASSIVE,
        "MOOR_BLOCK_PASSIVE_THRUST(block_side_b_m,buried_m,friction_angle_deg,soil_density_t_m3,"
        "water_density_t_m3)",
    )


def _sliding(rows: Rows) -> None:
    rows.section(Text("Blocks: uplift and sliding", "Corpi morti: sollevamento e scorrimento"))
    rows.result(
        "uplift_t",
        terms.VERTICAL.called("Total uplift", "Azione verticale totale", "ΣV"),
        "vertical_pull_t+lift_t",
    )
    rows.result(
        "uplift_weight_t",
        block_stability.LEAST_WEIGHT.called(
            "Submerged weight needed against uplift", "Peso immerso richiesto al sollevamento"
        ),
        "required_uplift_factor*uplift_t",
    )
    rows.check(
        "uplift",
        Text("Uplift of the block", "Sollevamento del corpo morto"),
        "uplift_weight_t",
        "submerged_weight_t",
    )
    rows.result(
        "total_horizontal_t",
        terms.HORIZONTAL.called("Total horizontal force", "Risultante orizzontale", "ΣF"),
        "horizontal_pull_t+drag_t+inertia_t",
    )
    rows.result("net_weight_t", block_stability.NET_WEIGHT, "submerged_weight_t-uplift_t")
    rows.result(
        "resistance_t",
        block_stability.RESISTANCE,
        "MOOR_BLOCK_RESISTANCE(net_weight_t,block_friction,passive_thrust_t)",
    )
    rows.result(
        "sliding_factor",
        marina.SLIDING_FACTOR,
        "MOOR_SAFETY_FACTOR(resistance_t,total_horizontal_t)",
        key=True,
    )
    rows.check("sliding", marina.SLIDING, "required_sliding_factor", "sliding_factor")


def _overturning(rows: Rows) -> None:
    rows.section(Text("Blocks: overturning", "Corpi morti: ribaltamento"))
    for name, en, it, symbol, formula in (
        ("pull", "the horizontal pull", "dell'azione orizzontale", "h_1", "block_height_m"),
        ("wave", "drag and inertia", "di trascinamento e inerzia", "h_2", "(block_height_m+buried_m)/2"),
        ("passive", "the passive thrust", "della spinta passiva", "h_3", "buried_m/3"),
        ("vertical", "the vertical forces", "delle forze verticali", "d", "block_side_a_m/2"),
    ):
        rows.result(f"{name}_arm_m", Quantity(f"Lever arm of {en}", f"Braccio {it}", symbol, "m"), formula)
    rows.result(
        "tipping_uplift_t", block_stability.TIPPING, "MOOR_BLOCK_TIPPING_UPLIFT(uplift_t,uplift_role)"
    )
    rows.result(
        "stabilising_moment_tm",
        block_stability.STABILISING,
        "MOOR_BLOCK_STABILISING_MOMENT(net_weight_t+tipping_uplift_t,block_side_a_m,passive_thrust_t,"
        "buried_m)",
    )
    rows.result(
        "overturning_moment_tm",
        block_stability.OVERTURNING,
        "MOOR_BLOCK_OVERTURNING_MOMENT(horizontal_pull_t,tipping_uplift_t,block_height_m,block_side_a_m,"
        "drag_t+inertia_t,buried_m)",
    )
    rows.result(
        "overturning_factor",
        SAFETY_FACTOR.called("Safety factor against overturning", "Sicurezza al ribaltamento", "μ_r"),
        "MOOR_SAFETY_FACTOR(stabilising_moment_tm,overturning_moment_tm)",
        key=True,
    )
    rows.check(
        "overturning",
        Text("Overturning of the block", "Ribaltamento del corpo morto"),
        "required_overturning_factor",
        "overturning_factor",
    )


def _bill(sheet: Sheet, rows: Rows) -> None:
    rows.section(marina.BILL)
    rows.input("block_count", marina.BLOCK_COUNT, [4.0, 2.0])
    sheet.note(
        Text(
            "These are the blocks of one module, with four crossed chains and two rows of boats.",
            "Sono i corpi morti di un solo modulo, con quattro catene incrociate e due file di barche.",
        ),
        when="AND(block_count[0]=4,block_count[1]=2)",
    )
    table = sheet.table(2)
    table.fixed("bill_mooring", MOORING, [Formula("mooring_name")] * 2, span=2)
    table.result("bill_blocks", marina.BLOCK_COUNT, "block_count")
    table.result("bill_side_a_m", block_loads.SIDE_A.called("Side", "Lato"), "block_side_a_m")
    table.result("bill_side_b_m", block_loads.SIDE_B.called("Side", "Lato"), "block_side_b_m")
    table.result("bill_height_m", block_loads.HEIGHT.called("Height", "Altezza"), "block_height_m")
    table.result("bill_chain_mm", terms.DIAMETER.called("Chain", "Catena"), "chain_diameter_mm")
    table.result("bill_concrete_m3", marina.BILL_CONCRETE, "MOOR_BILL_QUANTITY(block_count,block_volume_m3)")
    table.result("bill_chains", marina.CHAIN_COUNT, "bill_blocks*block_chains")
    table.result("bill_chain_m", marina.BILL_LENGTH, "bill_chains*chain_length_m")
    table.result("bill_chain_kg", marina.BILL_MASS, "bill_chain_m*chain_mass_kg_m")
    summed = ("blocks", "concrete_m3", "chains", "chain_m", "chain_kg")
    table.footer(marina.TOTAL, {f"bill_{each}": (f"total_{each}", f"SUM(bill_{each}[])") for each in summed})
