"""A boat type's blocks, and its bill."""

from moorbook.functions.conventions import SAFETY_FACTOR
from moorbook.functions.library import block_loads, block_stability, chords
from moorbook.functions.library import marina_terms as terms
from moorbook.functions.quantity import Quantity
from moorbook.templates.book import Formula, Rows, Sheet
from moorbook.templates.books.pontoon.type_chains import MOORING
from moorbook.templates.shared import marina
from moorbook.templates.shared.block_checks import LABELS
from moorbook.templates.shared.chains_and_ropes import or_none

_BASE = "block_side_a_m,block_side_b_m"
_WATER = "water_density_t_m3,kn_per_t"


def lay_out(sheet: Sheet, rows: Rows) -> None:
    _block(sheet, rows)
    _block_forces(rows)
    _sliding(rows)
    _overturning(rows)
    _bill(sheet, rows)


def _block(sheet: Sheet, rows: Rows) -> None:
    rows.section("Blocks: dimensions", "Corpi morti: dimensioni")
    rows.input("block_side_a_m", block_loads.SIDE_A)
    rows.input("block_side_b_m", block_loads.SIDE_B)
    rows.input("block_height_m", block_loads.HEIGHT)
    least = (
        f"MOOR_BLOCK_LEAST_HEIGHT({_BASE},horizontal_pull_t,vertical_pull_t,block_friction,concrete_density_t_m3,"
        "required_sliding_factor,required_overturning_factor,required_uplift_factor,height_step_m,"
        "uplift_role,water_density_t_m3,buried_m,passive_thrust_t,seabed_velocity_m_s,"
        "seabed_acceleration_m_s2,block_drag_coefficient,block_lift_coefficient,block_inertia_coefficient,"
        "kn_per_t)"
    )
    rows.call("suggested_block_height_m", or_none(least))
    rows.input("buried_m", block_loads.BURIED, 0.0)
    sheet.caution(
        "MAX(buried_m[])>0",
        "Burial adds passive thrust and shelters from waves. Count on it only where scour is excluded.",
        "L'infissione dà spinta passiva e ripara dalle onde. Considerarla solo se lo scalzamento è escluso.",
    )
    base = Quantity("Area of the base", "Area di base", "A′", "m²")
    rows.result("base_area_m2", base, "block_side_a_m*block_side_b_m")
    face = Quantity("Area of the side", "Area laterale", "A_l", "m²")
    rows.result("face_area_m2", face, "block_side_b_m*block_height_m")
    rows.result("block_volume_m3", marina.VOLUME, "base_area_m2*block_height_m")


def _block_forces(rows: Rows) -> None:
    rows.section("Blocks: forces", "Corpi morti: azioni")
    rows.result("block_chains", chords.LINES, ["1", "bow_points"])
    one = terms.HORIZONTAL.called("Horizontal pull of one chain", "Azione orizzontale di una catena", "C_o,1")
    rows.result("chain_horizontal_t", one, "MOOR_CHORD_HORIZONTAL(tension_t,slope_deg)")
    rows.call("horizontal_pull_t", "MOOR_CHORD_HORIZONTAL(tension_t,slope_deg,block_chains)")
    one = terms.VERTICAL.called("Vertical pull of one chain", "Azione verticale di una catena", "C_v,1")
    rows.result("chain_vertical_t", one, "MOOR_CHORD_VERTICAL(chain_horizontal_t,slope_deg)")
    rows.call("vertical_pull_t", "MOOR_CHORD_VERTICAL(horizontal_pull_t,slope_deg)")
    rows.call("block_weight_t", f"MOOR_BLOCK_WEIGHT({_BASE},block_height_m,concrete_density_t_m3)")
    rows.call("buoyancy_t", f"MOOR_BLOCK_BUOYANCY({_BASE},block_height_m,water_density_t_m3)")
    submerged = block_loads.WEIGHT.called("Submerged weight", "Peso immerso", "P′")
    rows.result("submerged_weight_t", submerged, "block_weight_t-buoyancy_t")
    rows.call(
        "keulegan_carpenter", "MOOR_KEULEGAN_CARPENTER(seabed_velocity_m_s,wave_period_s,block_side_b_m)"
    )
    rows.call("reynolds", "MOOR_REYNOLDS(seabed_velocity_m_s,block_side_b_m)")
    flow = f"seabed_velocity_m_s,block_drag_coefficient,buried_m,{_WATER}"
    rows.call("drag_t", f"MOOR_BLOCK_DRAG(block_side_b_m,block_height_m,{flow})")
    rows.call("lift_t", f"MOOR_BLOCK_LIFT({_BASE},seabed_velocity_m_s,block_lift_coefficient,{_WATER})")
    flow = f"seabed_acceleration_m_s2,block_inertia_coefficient,buried_m,{_WATER}"
    rows.call("inertia_t", f"MOOR_BLOCK_INERTIA({_BASE},block_height_m,{flow})")
    soil = "friction_angle_deg,soil_density_t_m3,water_density_t_m3"
    rows.call("passive_thrust_t", f"MOOR_BLOCK_PASSIVE_THRUST(block_side_b_m,buried_m,{soil})")


def _sliding(rows: Rows) -> None:
    rows.section("Blocks: uplift and sliding", "Corpi morti: sollevamento e scorrimento")
    uplift = terms.VERTICAL.called("Total uplift", "Azione verticale totale", "ΣV")
    rows.result("uplift_t", uplift, "vertical_pull_t+lift_t")
    needed = block_stability.LEAST_WEIGHT.called(
        "Submerged weight needed against uplift", "Peso immerso richiesto al sollevamento"
    )
    rows.result("uplift_weight_t", needed, "required_uplift_factor*uplift_t")
    rows.check("uplift", LABELS["uplift"], "uplift_weight_t", "submerged_weight_t")
    horizontal = terms.HORIZONTAL.called("Total horizontal force", "Risultante orizzontale", "ΣF")
    rows.result("total_horizontal_t", horizontal, "horizontal_pull_t+drag_t+inertia_t")
    rows.result("net_weight_t", block_stability.NET_WEIGHT, "submerged_weight_t-uplift_t")
    rows.call("resistance_t", "MOOR_BLOCK_RESISTANCE(net_weight_t,block_friction,passive_thrust_t)")
    factor = SAFETY_FACTOR.called("Safety factor against sliding", "Sicurezza allo scorrimento", "μ_s")
    rows.result("sliding_factor", factor, "MOOR_SAFETY_FACTOR(resistance_t,total_horizontal_t)", key=True)
    rows.check("sliding", LABELS["sliding"], "required_sliding_factor", "sliding_factor")


def _overturning(rows: Rows) -> None:
    rows.section("Blocks: overturning", "Corpi morti: ribaltamento")
    for name, en, it, symbol, formula in (
        ("pull", "the horizontal pull", "dell'azione orizzontale", "h_1", "block_height_m"),
        ("wave", "drag and inertia", "di trascinamento e inerzia", "h_2", "(block_height_m+buried_m)/2"),
        ("passive", "the passive thrust", "della spinta passiva", "h_3", "buried_m/3"),
        ("vertical", "the vertical forces", "delle forze verticali", "d", "block_side_a_m/2"),
    ):
        rows.result(f"{name}_arm_m", Quantity(f"Lever arm of {en}", f"Braccio {it}", symbol, "m"), formula)
    rows.call("tipping_uplift_t", "MOOR_BLOCK_TIPPING_UPLIFT(uplift_t,uplift_role)")
    holding = "net_weight_t+tipping_uplift_t,block_side_a_m,passive_thrust_t,buried_m"
    rows.call("stabilising_moment_tm", f"MOOR_BLOCK_STABILISING_MOMENT({holding})")
    tipping = "horizontal_pull_t,tipping_uplift_t,block_height_m,block_side_a_m,drag_t+inertia_t,buried_m"
    rows.call("overturning_moment_tm", f"MOOR_BLOCK_OVERTURNING_MOMENT({tipping})")
    factor = SAFETY_FACTOR.called("Safety factor against overturning", "Sicurezza al ribaltamento", "μ_r")
    ratio = "MOOR_SAFETY_FACTOR(stabilising_moment_tm,overturning_moment_tm)"
    rows.result("overturning_factor", factor, ratio, key=True)
    rows.check("overturning", LABELS["overturning"], "required_overturning_factor", "overturning_factor")


def _bill(sheet: Sheet, rows: Rows) -> None:
    rows.section(marina.BILL)
    rows.input("block_count", marina.BILLED["blocks"])
    table = sheet.table(2)
    table.fixed("bill_mooring", MOORING, Formula("mooring_name"), span=2)
    marina.bill_columns(table, blocks="block_count", side_a_m="block_side_a_m", side_b_m="block_side_b_m")
    marina.bill_columns(table, height_m="block_height_m", chain_mm="chain_diameter_mm")
    marina.bill_columns(
        table,
        concrete_m3="MOOR_BILL_QUANTITY(block_count,block_volume_m3)",
        chains="bill_blocks*block_chains",
        chain_m="bill_chains*chain_length_m",
        chain_kg="bill_chain_m*chain_mass_kg_m",
    )
    table.footer(marina.TOTAL, {f"bill_{each}": f"total_{each}" for each in marina.SUMMED}, "SUM({}[])")
