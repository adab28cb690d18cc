"""The sheets of blocks, chains and ropes. Each case takes its force from a named case of the forces sheet."""

from dataclasses import replace

from moorbook.engineering.guards import Range
from moorbook.functions.conventions import SAFETY_FACTOR
from moorbook.functions.library import berth_pulls, block_loads, block_stability, chords, line_sizes
from moorbook.functions.library import marina_terms as terms
from moorbook.functions.library import mother_chains as ground
from moorbook.functions.quantity import Quantity, words
from moorbook.templates.books import _marina as marina
from moorbook.templates.books._catalogues import or_none
from moorbook.templates.books._guards import is_in_range
from moorbook.templates.books.berths import anzio
from moorbook.templates.books.berths.anzio import Cases
from moorbook.templates.books.berths.forces import case_sheet
from moorbook.templates.layout import Book, Rows, Sheet
from moorbook.text import Text

_HORIZONTAL = terms.HORIZONTAL.called(terms.HORIZONTAL.en, terms.HORIZONTAL.it, "N_o")
_VERTICAL = terms.VERTICAL.called(terms.VERTICAL.en, terms.VERTICAL.it, "N_v")
_TENSION = terms.TENSION.called(terms.TENSION.en, terms.TENSION.it, "N")
_ANGLE = terms.SLOPE_ANGLE.called("Slope", "Inclinazione", "α")
_FACTOR = SAFETY_FACTOR.called(SAFETY_FACTOR.en, SAFETY_FACTOR.it, "C_r")
# The upper bound catches a weight in kilograms.
_WEIGHT = replace(
    block_loads.WEIGHT.called("Weight of the block", "Peso del corpo morto").shown(1), allowed=Range(0, 400)
)


def blocks(book: Book, key: str, tab: Text, cases: Cases) -> None:
    sheet, rows = case_sheet(book, key, tab, cases)
    _sloping_line(rows, cases)
    rows.input("friction", terms.FRICTION.called(terms.FRICTION.en, terms.FRICTION.it, "δ"), 0.6)
    rows.result(
        "suggested_weight_t",
        block_loads.WEIGHT.called(
            "Lightest block that passes, in steps of 0.5 t",
            "Minimo peso sufficiente, a passi di 0,5 t",
            "P_min",
        ).shown(1),
        "CEILING(MOOR_BLOCK_LEAST_WEIGHT(horizontal_t,vertical_t,friction,"
        "required_sliding_factor)/submerged_ratio,0.5)",
    )
    rows.input("weight_t", _WEIGHT, cases["weight_t"])
    rows.result(
        "submerged_weight_t",
        block_loads.WEIGHT.called("Submerged weight", "Peso immerso", "P′"),
        "MOOR_SUBMERGED_WEIGHT(weight_t,concrete_density_t_m3,water_density_t_m3,weight_basis)",
    )
    rows.result(
        "resistance_t",
        block_stability.RESISTANCE,
        "MOOR_BLOCK_RESISTANCE(submerged_weight_t-vertical_t,friction)",
    )
    rows.result("safety_factor", _FACTOR, "MOOR_SAFETY_FACTOR(resistance_t,horizontal_t)", key=True)
    in_tonnes = is_in_range("weight_t", _WEIGHT)
    rows.check("sliding", marina.SLIDING, "required_sliding_factor", "safety_factor", when=in_tonnes)
    marina.caution(
        sheet,
        "MIN(share[])<1",
        "A share below 1 holds only if that many blocks truly divide the pull of one chain.",
        "Una quota inferiore a 1 vale solo se più corpi morti si dividono davvero il tiro di una catena.",
    )
    _caution_on_given_pulls(sheet)


def pontoon_chains(book: Book) -> None:
    cases = anzio.PONTOON_CHAINS
    sheet, rows = case_sheet(book, "pontoon_chain", Text("Pontoon chains", "Catene pontili"), cases)
    _sloping_line(rows, cases)
    _size(rows, cases, "chain")
    _quantity(rows, "length_m")
    _caution_on_given_pulls(sheet)
    sheet.note(
        Text(
            "In the example, as in the report, each row of E-F and G-H takes the force of the opposite row, "
            "here and on its block.",
            "Nell'esempio, come in relazione, ogni fila di E-F e G-H riceve la forza della fila opposta, "
            "qui e sul corpo morto.",
        ),
        when='AND(name[3]="E-F 1",force_case[3]="E-F 2")',
    )


def boat_chains(book: Book) -> None:
    cases = anzio.BOAT_CHAINS
    sheet, rows = case_sheet(book, "boat_chain", Text("Boat chains", "Catene imbarcazioni"), cases)
    rows.input("depth_m", terms.DEPTH.shown(1), cases["depth_m"])
    rows.result(
        "design_depth_m",
        terms.DEPTH.called("Depth at the design water level", "Profondità al livello di progetto", "h′"),
        "MOOR_CHORD_RISE(depth_m,water_level_m)",
    )
    rows.input(
        "run_m",
        chords.PLAN_LENGTH.called(
            "Length in plan of the whole bow line", "Lunghezza in pianta dell'intera trappa", "l_t"
        ),
        cases["run_m"],
    )
    rows.result("gradient", chords.SLOPE, "MOOR_CHORD_GRADIENT(design_depth_m,run_m)")
    rows.result("angle_deg", _ANGLE, "MOOR_CHORD_ANGLE(design_depth_m,run_m)")
    rows.input(
        "plan_length_m",
        chords.PLAN_LENGTH.called("Length in plan of its chain", "Lunghezza in pianta della catena"),
        cases["plan_length_m"],
    )
    rows.result("rise_m", chords.RISE, "plan_length_m*gradient")
    rows.result("length_m", chords.LENGTH, "MOOR_CHORD_LENGTH(rise_m,plan_length_m)")
    _boat_force(rows, cases, "horizontal_t", _HORIZONTAL)
    _components(rows)
    _size(rows, cases, "chain")
    _quantity(rows, "length_m")
    sheet.note(
        Text(
            "In the example, as in the report, A-B takes the force of its sheltered row 2. Row 1 is the "
            "exposed one.",
            "Nell'esempio, come in relazione, A-B riceve la forza della fila 2, riparata. La fila esposta è "
            "la 1.",
        ),
        when='AND(name[0]="A-B",force_case[0]="A-B 2")',
    )


def ground_chains(book: Book) -> None:
    cases = anzio.GROUND_CHAINS
    _, rows = case_sheet(book, "ground_chain", Text("Ground chains", "Catene di fondo"), cases)
    rows.input("span_m", ground.SPAN, cases["span_m"])
    rows.result(
        "half_span_m",
        ground.SPAN.called("Distance to the pull", "Distanza di applicazione della forza", "L"),
        "span_m/2",
    )
    rows.input("angle_deg", ground.DEFLECTION, 15.0)
    rows.result("leg_m", ground.LEG, "MOOR_GROUND_CHAIN_LEG(span_m,angle_deg)")
    rows.result("offset_m", ground.OFFSET, "MOOR_GROUND_CHAIN_OFFSET(span_m,angle_deg)")
    _boat_force(rows, cases, "boat_force_t", berth_pulls.FORCE)
    rows.input("boats", terms.BOATS.shown(1), cases["boats"])
    rows.result(
        "pull_t",
        _HORIZONTAL.called("Pull at midspan", "Forza in mezzeria", "ΣF"),
        "MOOR_BERTH_PULL(boat_force_t,boats)",
    )
    rows.result("tension_t", _TENSION, "MOOR_GROUND_CHAIN_TENSION(pull_t,angle_deg,ground_chain_legs)")
    _size(rows, cases, "chain")
    _quantity(rows, "2*leg_m")


def ropes(book: Book) -> None:
    cases = anzio.BOAT_ROPES
    sheet, rows = case_sheet(book, "boat_rope", Text("Boat ropes", "Trappe"), cases)
    source = words("Case on the sheet of boat chains", "Caso del foglio Catene imbarcazioni")
    rows.input("chain_case", source, cases["chain_case"], options="boat_chain.name[]")
    rows.result(
        "chain_tension_t",
        _TENSION.called("Tension in that chain", "Tiro in quella catena", "N_c"),
        "INDEX(boat_chain.tension_t[],MOOR_CASE_POSITION(chain_case,boat_chain.name[]))",
    )
    rows.input("least_tension_t", berth_pulls.LEAST_TENSION, cases["least_tension_t"])
    rows.result("tension_t", _TENSION, "MOOR_ADOPTED_TENSION(chain_tension_t,least_tension_t)")
    _size(rows, cases, "rope")
    sheet.note(
        Text(
            "The example's report prints no load on its ropes. These least tensions are worked back from its "
            "safety factors.",
            "La relazione dell'esempio non riporta il tiro delle trappe. Questi minimi sono ricavati dai "
            "suoi coefficienti di sicurezza.",
        ),
        when=f"least_tension_t[0]={cases['least_tension_t'][0]}",
    )


def _boat_force(rows: Rows, cases: Cases, name: str, quantity: Quantity) -> None:
    source = words("Case on the sheet of forces", "Caso del foglio Forze")
    rows.input("force_case", source, cases["force_case"], options="force.name[]")
    rows.result(name, quantity.shown(3), "INDEX(force.total_t[],MOOR_CASE_POSITION(force_case,force.name[]))")


def _sloping_line(rows: Rows, cases: Cases) -> None:
    rows.input("rise_m", chords.RISE, cases["rise_m"])
    raised = chords.RISE.called("Rise at the design water level", "Altezza al livello di progetto", "H′")
    rows.result("design_rise_m", raised, "MOOR_CHORD_RISE(rise_m,water_level_m)")
    rows.input("plan_length_m", chords.PLAN_LENGTH, cases["plan_length_m"])
    rows.result("length_m", chords.LENGTH, "MOOR_CHORD_LENGTH(design_rise_m,plan_length_m)")
    rows.result("gradient", chords.SLOPE, "MOOR_CHORD_GRADIENT(design_rise_m,plan_length_m)")
    rows.result("angle_deg", _ANGLE, "MOOR_CHORD_ANGLE(design_rise_m,plan_length_m)")
    _boat_force(rows, cases, "boat_force_t", berth_pulls.FORCE)
    rows.input("boats", terms.BOATS.called(terms.BOATS.en, terms.BOATS.it, "n").shown(1), cases["boats"])
    rows.input("share", terms.SHARE, cases["share"])
    rows.input("given_horizontal_t", berth_pulls.GIVEN_PULL, cases["given_horizontal_t"])
    rows.result(
        "horizontal_t",
        _HORIZONTAL,
        "MOOR_ADOPTED_PULL(MOOR_BERTH_PULL(boat_force_t,boats,share),given_horizontal_t)",
    )
    _components(rows)


def _components(rows: Rows) -> None:
    rows.result("vertical_t", _VERTICAL, "MOOR_CHORD_VERTICAL(horizontal_t,angle_deg)")
    rows.result("tension_t", _TENSION, "MOOR_CHORD_TENSION(horizontal_t,angle_deg)")


def _size(rows: Rows, cases: Cases, kind: str) -> None:
    """The chain or rope adopted, and its check."""
    rows.result(
        "required_break_load_kn",
        chords.REQUIRED_BREAK,
        "MOOR_REQUIRED_BREAK_LOAD(tension_t,required_line_factor,kn_per_t)",
    )
    suggestion = or_none(f"MOOR_LINE_SELECT(required_break_load_kn,{kind}_catalogue)")
    rows.result("suggested_diameter_mm", line_sizes.SUGGESTED, suggestion)
    adopted = terms.DIAMETER.called("Diameter adopted", "Calibro adottato")
    rows.input("diameter_mm", adopted, cases["diameter_mm"], options=f"{kind}_diameters_mm[]")
    rows.result("break_load_kn", line_sizes.BREAK_LOAD, f"MOOR_LINE_BREAK_LOAD(diameter_mm,{kind}_catalogue)")
    rows.result(
        "break_load_t",
        _TENSION.called("Break load", "Carico di rottura", "N_r").shown(1),
        "MOOR_TONNES(break_load_kn,kn_per_t)",
    )
    rows.result("safety_factor", _FACTOR, "MOOR_SAFETY_FACTOR(break_load_t,tension_t)", key=True)
    rows.check(
        "strength",
        marina.CHAIN_BREAK if kind == "chain" else marina.ROPE_BREAK,
        "required_line_factor",
        "safety_factor",
    )


def _quantity(rows: Rows, length: str) -> None:
    rows.input(
        "count",
        marina.CHAIN_COUNT.called("Number of chains, for the bill", "Numero di catene, per il computo"),
        1.0,
    )
    rows.result("total_length_m", marina.BILL_LENGTH, f"MOOR_BILL_QUANTITY(count,{length})")


def _caution_on_given_pulls(sheet: Sheet) -> None:
    marina.caution(
        sheet,
        "COUNT(given_horizontal_t[])>0",
        "A pull given directly ignores the wind, the boats and the share. Clear it to calculate the pull.",
        "Un'azione assegnata non segue il vento, le barche né la quota. Cancellarla per calcolarla.",
    )
