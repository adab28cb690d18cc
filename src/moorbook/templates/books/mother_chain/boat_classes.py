"""A column for each class of boat: its pull, block and chains."""

from moorbook.functions.conventions import SAFETY_FACTOR
from moorbook.functions.library import berth_pulls, block_loads, block_stability, boat_actions, line_sizes
from moorbook.functions.library import marina_terms as terms
from moorbook.functions.library import mother_chains as chains
from moorbook.functions.quantity import words
from moorbook.templates.book import Axis, Book, Chart, Formula, Rows, Series, Sheet
from moorbook.templates.shared import marina
from moorbook.templates.shared.chains_and_ropes import or_none
from moorbook.text import Text

_CLASS = words("Class of boat", "Classe di imbarcazioni")
_BILL_ROWS = 8
_TOTALS = ("concrete_m3", "chain_m", "chain_kg")


def lay_out(book: Book) -> None:
    title = Text("Blocks and mother chains", "Corpi morti e catene madri")
    sheet = book.sheet("moorings", Text("Moorings", "Ormeggi"), title)
    sheet.hint(marina.COPY_A_COLUMN)
    sheet.section("Pull of the boats on one span", "Tiro delle imbarcazioni su una campata")
    rows = sheet.cases("class_name", _CLASS)
    _pull(rows)
    _dragging(rows)
    sheet.caution(
        "SUMPRODUCT(--(block_height_m[]>block_side_a_m[]))>0",
        "A block is taller than its side, and may tip before it drags. Overturning is not checked here.",
        "Un corpo morto è più alto del suo lato e può ribaltarsi. Qui il ribaltamento non è verificato.",
    )
    pull = Series(chains.PULL.label, "class_name[:]", "pull_dan[:]", colour=1)
    resistance = Series(chains.RESISTANCE.label, "class_name[:]", "resistance_dan[:]", colour=0)
    title = Text("Pull and resistance to dragging", "Tiro e resistenza al trascinamento")
    sheet.charts(Chart(title, "column", (pull, resistance), y=Axis("daN", 0)), rows=14)
    rows.section("Tension in the chains", "Sforzo nelle catene")
    rows.call("tension_dan", "MOOR_MOTHER_CHAIN_TENSION(pull_dan,deflection_deg,pull_action)", key=True)
    required = "MOOR_REQUIRED_BREAK_LOAD(tension_dan/100/kn_per_t,required_line_factor,kn_per_t)"
    rows.call("required_break_load_kn", required)
    least = line_sizes.LEAST_DIAMETER.called(
        "Least diameter for the allowable stress", "Diametro minimo per la tensione ammissibile"
    )
    rows.result("least_diameter_mm", least, "MOOR_LINK_LEAST_DIAMETER(tension_dan,allowable_stress_dan_mm2)")
    _links(rows, "bow", Text("bow chain", "catena di prua"))
    _links(rows, "stern", Text("stern chain", "catena di poppa"))
    sheet.note(
        "What holds the stern chain is not checked here.", "L'ancoraggio di poppa non è verificato qui."
    )
    sheet.example_note("stern_chain")
    _quantities(rows)


def _pull(rows: Rows) -> None:
    rows.input("boat_length_m", boat_actions.BOAT_LENGTH)
    rows.input("boat_height_m", berth_pulls.HEIGHT)
    area = chains.AREA.called("Side area of one boat", "Superficie laterale di una barca", "A")
    rows.result("boat_area_m2", area, "MOOR_BOAT_AREA(boat_length_m,boat_height_m)")
    rows.input("boats", terms.BOATS.called("Boats on one span", "Imbarcazioni per campata"))
    rows.input("second_shielding", terms.SECOND_SHIELDING, 0.5)
    rows.input("further_shielding", terms.FURTHER_SHIELDING, 0.3)
    shares = (
        (Text("of the first boat", "della prima barca"), "MIN(boats,1)", ""),
        (Text("of the second boat", "della seconda barca"), "MIN(boats,2)", "-area_1_m2"),
        (Text("of the third boat", "della terza barca"), "MIN(boats,3)", "-SUM(area_1_m2:area_2_m2)"),
        (Text("of further boats", "delle barche successive"), "boats", "-SUM(area_1_m2:area_3_m2)"),
    )
    for number, (which, boats, less) in enumerate(shares, 1):
        rows.result(
            f"area_{number}_m2",
            area.called(f"Exposed area {which.en}", f"Superficie esposta {which.it}", f"A_{number}"),
            f"boat_area_m2*MOOR_SHIELDED_BOATS({boats},second_shielding,further_shielding){less}",
        )
    rows.result("total_area_m2", chains.AREA, "SUM(area_1_m2:area_4_m2)")
    force = chains.PULL.called("Wind force on one span", "Forza del vento su una campata", "F_v").shown(1)
    rows.result("wind_force_dan", force, "MOOR_MOTHER_CHAIN_PULL(design_pressure_dan_m2,total_area_m2)")
    rows.input(
        "share",
        terms.SHARE.called("Share on each of bow and stern", "Quota su prua e su poppa, ciascuna"),
        0.5,
    )
    shared = "MOOR_MOTHER_CHAIN_PULL(design_pressure_dan_m2,total_area_m2,share)"
    rows.result("pull_dan", chains.PULL.shown(1), shared, key=True)
    pull = terms.HORIZONTAL.called(chains.PULL.en, chains.PULL.it, "T")
    rows.result("pull_t", pull, "MOOR_TONNES(pull_dan/100,kn_per_t)")


def _dragging(rows: Rows) -> None:
    rows.section("Dragging of the block and its chain", "Trascinamento del corpo morto e della catena")
    rows.input("block_side_a_m", block_loads.SIDE_A)
    rows.input("block_side_b_m", block_loads.SIDE_B)
    rows.input("block_height_m", block_loads.HEIGHT)
    in_air = "100*kn_per_t*MOOR_BLOCK_WEIGHT(block_side_a_m,block_side_b_m,{},concrete_density_t_m3)"
    in_water = "MOOR_SUBMERGED_WEIGHT({},concrete_density_t_m3,water_density_t_m3)"
    lowest = block_stability.LEAST_HEIGHT.called(
        "Lowest block that passes, in steps of 0.05 m", "Minima altezza sufficiente, a passi di 0,05 m"
    )
    per_metre = in_water.format(in_air.format(1))
    rows.result("suggested_block_height_m", lowest, f"MAX(CEILING(least_block_dan/{per_metre},0.05),0.05)")
    rows.result("block_volume_m3", marina.VOLUME, "block_side_a_m*block_side_b_m*block_height_m")
    weight = chains.BLOCK_WEIGHT.called("Weight of the block in air", "Peso del corpo morto in aria", "P")
    rows.result("block_weight_dan", weight, in_air.format("block_height_m"))
    rows.result("submerged_weight_dan", chains.BLOCK_WEIGHT.shown(1), in_water.format("block_weight_dan"))
    rows.input("spacing_m", chains.SPACING)
    mass = line_sizes.MASS.called("Mass of the bow chain", "Massa della catena di prua")
    rows.result("chain_mass_kg_m", mass, "MOOR_LINE_MASS(bow_chain_diameter_mm,chain_catalogue)")
    chain = "MOOR_SUBMERGED_WEIGHT(chain_mass_kg_m,steel_density_t_m3,water_density_t_m3,chain_weight_basis)"
    rows.result("chain_weight_dan_m", chains.CHAIN_WEIGHT, f"{chain}*kn_per_t/10")
    rows.result("uplift_dan", chains.UPLIFT, "100*kn_per_t*MOOR_CHORD_VERTICAL(pull_t,line_slope_deg)")
    holding = "submerged_weight_dan,chain_weight_dan_m,spacing_m,uplift_dan"
    rows.call("resistance_dan", f"MOOR_MOTHER_CHAIN_RESISTANCE(block_friction,{holding})")
    least = weight.called(
        "Least submerged weight of the block", "Minimo peso immerso del corpo morto", "P*_min"
    )
    needed = "100*kn_per_t*MOOR_BLOCK_LEAST_WEIGHT(pull_t,0,block_friction,required_sliding_factor)"
    rows.result("least_block_dan", least, f"MAX({needed}+uplift_dan-chain_weight_dan_m*spacing_m,0)")
    factor = SAFETY_FACTOR.called(
        "Safety factor against dragging", "Coefficiente di sicurezza al trascinamento", "C_s"
    )
    rows.result("sliding_factor", factor, "MOOR_SAFETY_FACTOR(resistance_dan,pull_dan)", key=True)
    label = Text("Dragging of the block", "Trascinamento del corpo morto")
    rows.check("sliding", label, "required_sliding_factor", "sliding_factor")


def _links(rows: Rows, end: str, which: Text) -> None:
    rows.section(Text("Links of the ", "Maglie della ") + which)
    diameter = f"{end}_chain_diameter_mm"
    suggestion = "MOOR_LINE_SELECT(required_break_load_kn,chain_catalogue,least_diameter_mm)"
    rows.call(f"suggested_{diameter}", or_none(suggestion))
    rows.input(
        diameter, terms.DIAMETER.called("Chain adopted", "Catena adottata"), options="chain_diameters_mm[]"
    )
    rows.call(f"{end}_bar_area_mm2", f"MOOR_LINK_AREA({diameter})")
    rows.call(f"{end}_stress_dan_mm2", f"MOOR_LINK_STRESS(tension_dan,{diameter})")
    one_leg = chains.WORKING_LOAD.called("Working load of one leg", "Carico di esercizio di un ramo", "N_1")
    rows.result(f"{end}_leg_load_dan", one_leg, f"{end}_working_load_dan/2")
    rows.call(f"{end}_working_load_dan", f"MOOR_LINK_WORKING_LOAD({diameter},allowable_stress_dan_mm2)")
    working = SAFETY_FACTOR.called(
        "Safety factor in service", "Coefficiente di sicurezza in esercizio", "C_e"
    )
    rows.result(
        f"{end}_working_factor", working, f"MOOR_SAFETY_FACTOR({end}_working_load_dan,tension_dan)", key=True
    )
    label = Text("Stress in the ", "Tensione nella ") + which
    rows.check(f"{end}_stress", label, f"{end}_stress_dan_mm2", "allowable_stress_dan_mm2")
    break_load = chains.WORKING_LOAD.called("Break load", "Carico di rottura", "N_r")
    rows.result(f"{end}_break_load_dan", break_load, f"100*MOOR_LINE_BREAK_LOAD({diameter},chain_catalogue)")
    breaking = SAFETY_FACTOR.called(
        "Safety factor on breaking", "Coefficiente di sicurezza alla rottura", "C_r"
    )
    rows.result(
        f"{end}_break_factor", breaking, f"MOOR_SAFETY_FACTOR({end}_break_load_dan,tension_dan)", key=True
    )
    label = Text("Break load of the ", "Rottura della ") + which
    rows.check(f"{end}_break", label, "required_line_factor", f"{end}_break_factor")


def _quantities(rows: Rows) -> None:
    rows.section("Quantities", "Quantità")
    rows.input("block_count", marina.BILLED["blocks"])
    rows.result(
        "concrete_m3", marina.BILLED["concrete_m3"], "MOOR_BILL_QUANTITY(block_count,block_volume_m3)"
    )
    length = marina.BILLED["chain_m"].called(
        "Bow chain, one span for each block", "Catena di prua, una campata per corpo morto"
    )
    rows.result("chain_m", length, "MOOR_BILL_QUANTITY(block_count,spacing_m)")
    rows.result("chain_kg", marina.BILLED["chain_kg"], "chain_m*chain_mass_kg_m")


def bill(summary: Sheet) -> None:
    """One row for each class, copied columns included. The totals read the classes themselves."""
    summary.section(marina.BILL)
    table = summary.table(_BILL_ROWS)
    sources = {"class": "class_name", "blocks": "block_count"}
    sources |= {name: f"block_{name}" for name in ("side_a_m", "side_b_m", "height_m")}
    sources |= {"chain_mm": "bow_chain_diameter_mm", **{name: name for name in _TOTALS}}
    quantities = marina.BILLED | {
        "class": _CLASS,
        "chain_mm": terms.DIAMETER.called("Bow chain", "Catena di prua"),
    }
    for name, source in sources.items():
        # A row of cases starts at its unit's cell.
        cells = [
            Formula(f'IF(INDEX(class_name[],{at})="","",INDEX({source}[],{at}))')
            for at in range(2, _BILL_ROWS + 2)
        ]
        table.fixed(f"bill_{name}", quantities[name], cells, span=3 if name == "class" else 1)
    summed = ("blocks", *_TOTALS)
    totals = {f"bill_{name}": f"total_{name}" for name in summed}
    table.footer(marina.TOTAL, totals, [f"SUM({sources[name]}[])" for name in summed])
