"""A column for each class of boat: its pull, block and chains. The values are Monte di Procida's."""

from moorbook.functions.conventions import SAFETY_FACTOR
from moorbook.functions.library import (
    berth_pulls,
    block_loads,
    block_stability,
    boat_actions,
    chords,
    line_sizes,
)
from moorbook.functions.library import marina_terms as terms
from moorbook.functions.library import mother_chains as chains
from moorbook.functions.quantity import words
from moorbook.templates.books import _marina as marina
from moorbook.templates.books._catalogues import or_none
from moorbook.templates.books._guards import example_note
from moorbook.templates.layout import Axis, Book, Chart, Formula, Rows, Series, Sheet
from moorbook.text import Text

_CLASS = words("Class of boat", "Classe di imbarcazioni")
_BILL_ROWS = 8


def lay_out(book: Book) -> None:
    sheet = book.sheet(
        "moorings",
        Text("Moorings", "Ormeggi"),
        Text("Blocks and mother chains", "Corpi morti e catene madri"),
    )
    sheet.hint(marina.COPY_A_COLUMN)
    sheet.section(Text("Pull of the boats on one span", "Tiro delle imbarcazioni su una campata"))
    rows = sheet.cases("class_name", _CLASS, ["20 m", "10 m", Text("8.5 m", "8,5 m")])
    _pull(sheet, rows)
    _dragging(rows)
    marina.caution(
        sheet,
        "SUMPRODUCT(--(block_height_m[]>block_side_a_m[]))>0",
        "A block is taller than its side, and may tip before it drags. Overturning is not checked here.",
        "Un corpo morto è più alto del suo lato e può ribaltarsi. Qui il ribaltamento non è verificato.",
    )
    sheet.charts(
        Chart(
            Text("Pull and resistance to dragging", "Tiro e resistenza al trascinamento"),
            "column",
            (
                Series(chains.PULL.label, "class_name[:]", "pull_dan[:]", colour=1),
                Series(chains.RESISTANCE.label, "class_name[:]", "resistance_dan[:]", colour=0),
            ),
            y=Axis("daN", 0),
        ),
        rows=14,
    )
    rows.section(Text("Tension in the chains", "Sforzo nelle catene"))
    rows.result(
        "tension_dan",
        chains.LINK_TENSION,
        "MOOR_MOTHER_CHAIN_TENSION(pull_dan,deflection_deg,pull_action)",
        key=True,
    )
    rows.result(
        "required_break_load_kn",
        chords.REQUIRED_BREAK,
        "MOOR_REQUIRED_BREAK_LOAD(tension_dan/100/kn_per_t,required_line_factor,kn_per_t)",
    )
    least = line_sizes.LEAST_DIAMETER.called(
        "Least diameter for the allowable stress", "Diametro minimo per la tensione ammissibile"
    )
    rows.result("least_diameter_mm", least, "MOOR_LINK_LEAST_DIAMETER(tension_dan,allowable_stress_dan_mm2)")
    _links(rows, "bow", Text("bow chain", "catena di prua"), [28.0, 20.0, 20.0])
    _links(rows, "stern", Text("stern chain", "catena di poppa"), [25.0, 20.0, 20.0])
    sheet.note(
        Text("What holds the stern chain is not checked here.", "L'ancoraggio di poppa non è verificato qui.")
    )
    example_note(
        book,
        sheet,
        Text(
            "The report checks a stern chain for its 20 m boats only; for the others the example repeats "
            "the bow chain.",
            "La relazione verifica la catena di poppa solo per le barche da 20 m; per le altre l'esempio "
            "ripete quella di prua.",
        ),
    )
    _quantities(sheet, rows)


def _pull(sheet: Sheet, rows: Rows) -> None:
    rows.input("boat_length_m", boat_actions.BOAT_LENGTH, [20.0, 10.0, 8.5])
    rows.input("boat_height_m", berth_pulls.HEIGHT, [3.5, 2.5, 2.3])
    area = chains.AREA.called("Side area of one boat", "Superficie laterale di una barca", "A")
    rows.result("boat_area_m2", area, "MOOR_BOAT_AREA(boat_length_m,boat_height_m)")
    rows.input(
        "boats", terms.BOATS.called("Boats on one span", "Imbarcazioni per campata"), [1.33, 2.85, 3.5]
    )
    rows.input("second_shielding", terms.SECOND_SHIELDING, [1.0, 0.5, 0.5])
    rows.input("further_shielding", terms.FURTHER_SHIELDING, [1.0, 0.3, 0.3])
    sheet.note(
        Text(
            "The example's 1.33 boats of 20 m are read as already shielded, so their factors are 1.",
            "Le 1,33 barche da 20 m dell'esempio si intendono già schermate: i loro coefficienti valgono 1.",
        ),
        when="AND(boats[0]=1.33,second_shielding[0]=1)",
    )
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
    rows.result(
        "pull_dan",
        chains.PULL.shown(1),
        "MOOR_MOTHER_CHAIN_PULL(design_pressure_dan_m2,total_area_m2,share)",
        key=True,
    )
    pull = terms.HORIZONTAL.called(chains.PULL.en, chains.PULL.it, "T")
    rows.result("pull_t", pull, "MOOR_TONNES(pull_dan/100,kn_per_t)")


def _dragging(rows: Rows) -> None:
    rows.section(Text("Dragging of the block and its chain", "Trascinamento del corpo morto e della catena"))
    rows.input("block_side_a_m", block_loads.SIDE_A, [2.0, 1.5, 1.5])
    rows.input("block_side_b_m", block_loads.SIDE_B, [2.0, 1.5, 1.5])
    rows.input("block_height_m", block_loads.HEIGHT, 0.4)
    rows.result(
        "suggested_block_height_m",
        block_stability.LEAST_HEIGHT.called(
            "Lowest block that passes, in steps of 0.05 m", "Minima altezza sufficiente, a passi di 0,05 m"
        ),
        "MAX(CEILING(block_height_m*least_block_dan/submerged_weight_dan,0.05),0.05)",
    )
    rows.result("block_volume_m3", marina.VOLUME, "block_side_a_m*block_side_b_m*block_height_m")
    rows.result(
        "block_weight_dan",
        chains.BLOCK_WEIGHT.called("Weight of the block in air", "Peso del corpo morto in aria", "P"),
        "100*kn_per_t*MOOR_BLOCK_WEIGHT(block_side_a_m,block_side_b_m,block_height_m,concrete_density_t_m3)",
    )
    rows.result(
        "submerged_weight_dan",
        chains.BLOCK_WEIGHT.shown(1),
        "MOOR_SUBMERGED_WEIGHT(block_weight_dan,concrete_density_t_m3,water_density_t_m3)",
    )
    rows.input("spacing_m", chains.SPACING, 10.0)
    mass = line_sizes.MASS.called("Mass of the bow chain", "Massa della catena di prua")
    rows.result("chain_mass_kg_m", mass, "MOOR_LINE_MASS(bow_chain_diameter_mm,chain_catalogue)")
    rows.result(
        "chain_weight_dan_m",
        chains.CHAIN_WEIGHT,
        "MOOR_SUBMERGED_WEIGHT(chain_mass_kg_m,steel_density_t_m3,water_density_t_m3,"
        "chain_weight_basis)*kn_per_t/10",
    )
    rows.result("uplift_dan", chains.UPLIFT, "100*kn_per_t*MOOR_CHORD_VERTICAL(pull_t,line_slope_deg)")
    rows.result(
        "resistance_dan",
        chains.RESISTANCE,
        "MOOR_MOTHER_CHAIN_RESISTANCE(block_friction,submerged_weight_dan,chain_weight_dan_m,spacing_m,uplift_dan)",
    )
    rows.result(
        "least_block_dan",
        chains.BLOCK_WEIGHT.called(
            "Least submerged weight of the block", "Minimo peso immerso del corpo morto", "P*_min"
        ),
        "MAX(100*kn_per_t*MOOR_BLOCK_LEAST_WEIGHT(pull_t,0,block_friction,"
        "required_sliding_factor)+uplift_dan-chain_weight_dan_m*spacing_m,0)",
    )
    factor = SAFETY_FACTOR.called(
        "Safety factor against dragging", "Coefficiente di sicurezza al trascinamento", "C_s"
    )
    rows.result("sliding_factor", factor, "MOOR_SAFETY_FACTOR(resistance_dan,pull_dan)", key=True)
    rows.check(
        "sliding",
        Text("Dragging of the block", "Trascinamento del corpo morto"),
        "required_sliding_factor",
        "sliding_factor",
    )


def _links(rows: Rows, end: str, which: Text, diameters_mm: list[float]) -> None:
    rows.section(Text("Links of the ", "Maglie della ") + which)
    diameter = f"{end}_chain_diameter_mm"
    suggestion = "MOOR_LINE_SELECT(required_break_load_kn,chain_catalogue,least_diameter_mm)"
    rows.result(f"suggested_{diameter}", line_sizes.SUGGESTED, or_none(suggestion))
    rows.input(
        diameter,
        terms.DIAMETER.called("Chain adopted", "Catena adottata"),
        list(diameters_mm),
        options="chain_diameters_mm[]",
    )
    rows.result(f"{end}_bar_area_mm2", chains.BAR_AREA, f"MOOR_LINK_AREA({diameter})")
    rows.result(f"{end}_stress_dan_mm2", chains.STRESS, f"MOOR_LINK_STRESS(tension_dan,{diameter})")
    one_leg = chains.WORKING_LOAD.called("Working load of one leg", "Carico di esercizio di un ramo", "N_1")
    rows.result(f"{end}_leg_load_dan", one_leg, f"{end}_working_load_dan/2")
    rows.result(
        f"{end}_working_load_dan",
        chains.WORKING_LOAD,
        f"MOOR_LINK_WORKING_LOAD({diameter},allowable_stress_dan_mm2)",
    )
    working = SAFETY_FACTOR.called(
        "Safety factor in service", "Coefficiente di sicurezza in esercizio", "C_e"
    )
    rows.result(
        f"{end}_working_factor", working, f"MOOR_SAFETY_FACTOR({end}_working_load_dan,tension_dan)", key=True
    )
    rows.check(
        f"{end}_stress",
        Text("Stress in the ", "Tensione nella ") + which,
        f"{end}_stress_dan_mm2",
        "allowable_stress_dan_mm2",
    )
    break_load = chains.WORKING_LOAD.called("Break load", "Carico di rottura", "N_r")
    rows.result(f"{end}_break_load_dan", break_load, f"100*MOOR_LINE_BREAK_LOAD({diameter},chain_catalogue)")
    breaking = SAFETY_FACTOR.called(
        "Safety factor on breaking", "Coefficiente di sicurezza alla rottura", "C_r"
    )
    rows.result(
        f"{end}_break_factor", breaking, f"MOOR_SAFETY_FACTOR({end}_break_load_dan,tension_dan)", key=True
    )
    rows.check(
        f"{end}_break",
        Text("Break load of the ", "Rottura della ") + which,
        "required_line_factor",
        f"{end}_break_factor",
    )


def _quantities(sheet: Sheet, rows: Rows) -> None:
    rows.section(Text("Quantities", "Quantità"))
    rows.input("block_count", marina.BLOCK_COUNT, [42.0, 106.0, 0.0])
    sheet.note(
        Text(
            "The example puts all 106 smaller blocks under 10 m: its report counts them together.",
            "L'esempio pone sotto i 10 m tutti i 106 corpi morti minori: la sua relazione li conta insieme.",
        ),
        when="block_count[1]=106",
    )
    rows.result("concrete_m3", marina.BILL_CONCRETE, "MOOR_BILL_QUANTITY(block_count,block_volume_m3)")
    length = marina.BILL_LENGTH.called(
        "Bow chain, one span for each block", "Catena di prua, una campata per corpo morto"
    )
    rows.result("chain_m", length, "MOOR_BILL_QUANTITY(block_count,spacing_m)")
    rows.result("chain_kg", marina.BILL_MASS, "chain_m*chain_mass_kg_m")


def bill(summary: Sheet) -> None:
    """One row for each class, copied columns included. The totals read the classes themselves."""
    summary.section(marina.BILL)
    table = summary.table(_BILL_ROWS)
    summed = {}
    for name, source, quantity in (
        ("class", "class_name", _CLASS),
        ("blocks", "block_count", marina.BLOCK_COUNT),
        ("side_a_m", "block_side_a_m", block_loads.SIDE_A.called("Side", "Lato")),
        ("side_b_m", "block_side_b_m", block_loads.SIDE_B.called("Side", "Lato")),
        ("height_m", "block_height_m", block_loads.HEIGHT.called("Height", "Altezza")),
        ("chain_mm", "bow_chain_diameter_mm", terms.DIAMETER.called("Bow chain", "Catena di prua")),
        ("concrete_m3", "concrete_m3", marina.BILL_CONCRETE),
        ("chain_m", "chain_m", marina.BILL_LENGTH),
        ("chain_kg", "chain_kg", marina.BILL_MASS),
    ):
        # A row of cases starts at its unit's cell.
        cells = [
            f'IF(INDEX(class_name[],{at})="","",INDEX({source}[],{at}))' for at in range(2, _BILL_ROWS + 2)
        ]
        table.fixed(
            f"bill_{name}", quantity, [Formula(each) for each in cells], span=3 if name == "class" else 1
        )
        if name in ("blocks", "concrete_m3", "chain_m", "chain_kg"):
            summed[f"bill_{name}"] = (f"total_{name}", f"SUM({source}[])")
    table.footer(marina.TOTAL, summed)
