"""The sheets of blocks, chains and ropes. Each case takes its force from a named case of the forces sheet."""

from dataclasses import replace

from moorbook.engineering.guards import Range
from moorbook.functions.conventions import SAFETY_FACTOR
from moorbook.functions.library import berth_pulls, block_loads, chords
from moorbook.functions.library import marina_terms as terms
from moorbook.functions.library import mother_chains as ground
from moorbook.functions.quantity import Quantity, words
from moorbook.templates.book import Book, Rows, Sheet, part
from moorbook.templates.books.berths.berth_forces import BASIS, case_sheet
from moorbook.templates.shared import marina
from moorbook.templates.shared.block_checks import LABELS
from moorbook.templates.shared.chains_and_ropes import CHAINS, ROPES, choose_size
from moorbook.templates.shared.conditions import is_in_range
from moorbook.text import Text

_HORIZONTAL = replace(terms.HORIZONTAL, symbol="N_o")
_VERTICAL = replace(terms.VERTICAL, symbol="N_v")
_TENSION = replace(terms.TENSION, symbol="N")
_ANGLE = terms.SLOPE_ANGLE.called("Slope", "Inclinazione", "α")
_FACTOR = replace(SAFETY_FACTOR, symbol="C_r")
# The upper bound catches a weight in kilograms.
_WEIGHT = replace(
    block_loads.WEIGHT.called("Weight of the block", "Peso del corpo morto").shown(1), allowed=Range(0, 400)
)
_ON_FORCES = {**BASIS, "force.name[]": berth_pulls.CASE, "force.total_t[]": berth_pulls.FORCE}
_BILLED = "name tension_t diameter_mm total_length_m"


@part(_ON_FORCES, "name weight_t")
def blocks(book: Book, tab: Text) -> None:
    sheet, rows = case_sheet(book, tab)
    _sloping_line(rows)
    rows.input("friction", replace(terms.FRICTION, symbol="δ"))
    lightest = block_loads.WEIGHT.called(
        "Lightest block that passes, in steps of 0.5 t", "Minimo peso sufficiente, a passi di 0,5 t", "P_min"
    )
    least = "MOOR_BLOCK_LEAST_WEIGHT(horizontal_t,vertical_t,friction,required_sliding_factor)"
    rows.result("suggested_weight_t", lightest.shown(1), f"CEILING({least}/submerged_ratio,0.5)")
    rows.input("weight_t", _WEIGHT)
    submerged = "MOOR_SUBMERGED_WEIGHT(weight_t,concrete_density_t_m3,water_density_t_m3,weight_basis)"
    rows.result(
        "submerged_weight_t", block_loads.WEIGHT.called("Submerged weight", "Peso immerso", "P′"), submerged
    )
    rows.call("resistance_t", "MOOR_BLOCK_RESISTANCE(submerged_weight_t-vertical_t,friction)")
    rows.result("safety_factor", _FACTOR, "MOOR_SAFETY_FACTOR(resistance_t,horizontal_t)", key=True)
    in_tonnes = is_in_range("weight_t", _WEIGHT)
    rows.check("sliding", LABELS["sliding"], "required_sliding_factor", "safety_factor", when=in_tonnes)
    sheet.caution(
        'COUNTIF(share[],"<1")>0',
        "A share below 1 holds only if that many blocks truly divide the pull of one chain.",
        "Una quota inferiore a 1 vale solo se più corpi morti si dividono davvero il tiro di una catena.",
    )
    _caution_on_given_pulls(sheet)


@part({**_ON_FORCES, **CHAINS}, _BILLED)
def pontoon_chains(book: Book) -> None:
    sheet, rows = case_sheet(book, Text("Pontoon chains", "Catene pontili"))
    _sloping_line(rows)
    _size(rows, "chain")
    _quantity(rows, "length_m")
    _caution_on_given_pulls(sheet)
    sheet.example_note("cases")


@part({**_ON_FORCES, **CHAINS}, _BILLED)
def boat_chains(book: Book) -> None:
    _, rows = case_sheet(book, Text("Boat chains", "Catene imbarcazioni"))
    rows.input("depth_m", terms.DEPTH.shown(1))
    depth = terms.DEPTH.called("Depth at the design water level", "Profondità al livello di progetto", "h′")
    rows.result("design_depth_m", depth, "MOOR_CHORD_RISE(depth_m,water_level_m)")
    in_plan = chords.PLAN_LENGTH
    whole = in_plan.called(
        "Length in plan of the whole bow line", "Lunghezza in pianta dell'intera trappa", "l_t"
    )
    rows.input("run_m", whole)
    rows.call("gradient", "MOOR_CHORD_GRADIENT(design_depth_m,run_m)")
    rows.result("angle_deg", _ANGLE, "MOOR_CHORD_ANGLE(design_depth_m,run_m)")
    rows.input(
        "plan_length_m", in_plan.called("Length in plan of its chain", "Lunghezza in pianta della catena")
    )
    rows.result("rise_m", chords.RISE, "plan_length_m*gradient")
    rows.call("length_m", "MOOR_CHORD_LENGTH(rise_m,plan_length_m)")
    _boat_force(rows, "horizontal_t", _HORIZONTAL)
    _components(rows)
    _size(rows, "chain")
    _quantity(rows, "length_m")


@part({**_ON_FORCES, **CHAINS}, _BILLED)
def ground_chains(book: Book) -> None:
    _, rows = case_sheet(book, Text("Ground chains", "Catene di fondo"))
    rows.input("span_m", ground.SPAN)
    half = ground.SPAN.called("Distance to the pull", "Distanza di applicazione della forza", "L")
    rows.result("half_span_m", half, "span_m/2")
    rows.input("angle_deg", ground.DEFLECTION, 15.0)
    rows.call("leg_m", "MOOR_GROUND_CHAIN_LEG(span_m,angle_deg)")
    rows.call("offset_m", "MOOR_GROUND_CHAIN_OFFSET(span_m,angle_deg)")
    _boat_force(rows, "boat_force_t", berth_pulls.FORCE)
    rows.input("boats", terms.BOATS.shown(1))
    at_midspan = _HORIZONTAL.called("Pull at midspan", "Forza in mezzeria", "ΣF")
    rows.result("pull_t", at_midspan, "MOOR_BERTH_PULL(boat_force_t,boats)")
    rows.result("tension_t", _TENSION, "MOOR_GROUND_CHAIN_TENSION(pull_t,angle_deg,ground_chain_legs)")
    _size(rows, "chain")
    _quantity(rows, "2*leg_m")


@part({**BASIS, **ROPES, "boat_chain.name[]": berth_pulls.CASE, "boat_chain.tension_t[]": _TENSION})
def ropes(book: Book) -> None:
    _, rows = case_sheet(book, Text("Boat ropes", "Trappe"))
    source = words("Case on the sheet of boat chains", "Caso del foglio Catene imbarcazioni")
    rows.input("chain_case", source, options="boat_chain.name[]")
    tension = "INDEX(boat_chain.tension_t[],MOOR_CASE_POSITION(chain_case,boat_chain.name[]))"
    rows.result(
        "chain_tension_t", _TENSION.called("Tension in that chain", "Tiro in quella catena", "N_c"), tension
    )
    rows.input("least_tension_t", berth_pulls.LEAST_TENSION, 0)
    rows.result("tension_t", _TENSION, "MOOR_ADOPTED_TENSION(chain_tension_t,least_tension_t)")
    _size(rows, "rope")


def _boat_force(rows: Rows, name: str, quantity: Quantity) -> None:
    source = words("Case on the sheet of forces", "Caso del foglio Forze")
    rows.input("force_case", source, options="force.name[]")
    rows.result(name, quantity.shown(3), "INDEX(force.total_t[],MOOR_CASE_POSITION(force_case,force.name[]))")


def _sloping_line(rows: Rows) -> None:
    rows.input("rise_m", chords.RISE)
    raised = chords.RISE.called("Rise at the design water level", "Altezza al livello di progetto", "H′")
    rows.result("design_rise_m", raised, "MOOR_CHORD_RISE(rise_m,water_level_m)")
    rows.input("plan_length_m", chords.PLAN_LENGTH)
    rows.call("length_m", "MOOR_CHORD_LENGTH(design_rise_m,plan_length_m)")
    rows.call("gradient", "MOOR_CHORD_GRADIENT(design_rise_m,plan_length_m)")
    rows.result("angle_deg", _ANGLE, "MOOR_CHORD_ANGLE(design_rise_m,plan_length_m)")
    _boat_force(rows, "boat_force_t", berth_pulls.FORCE)
    rows.input("boats", replace(terms.BOATS, symbol="n").shown(1))
    rows.input("share", terms.SHARE, 1)
    rows.input("given_horizontal_t", berth_pulls.GIVEN_PULL)
    pull = "MOOR_ADOPTED_PULL(MOOR_BERTH_PULL(boat_force_t,boats,share),given_horizontal_t)"
    rows.result("horizontal_t", _HORIZONTAL, pull)
    _components(rows)


def _components(rows: Rows) -> None:
    rows.result("vertical_t", _VERTICAL, "MOOR_CHORD_VERTICAL(horizontal_t,angle_deg)")
    rows.result("tension_t", _TENSION, "MOOR_CHORD_TENSION(horizontal_t,angle_deg)")


def _size(rows: Rows, kind: str) -> None:
    """The chain or rope adopted, and its check."""
    rows.call("required_break_load_kn", "MOOR_REQUIRED_BREAK_LOAD(tension_t,required_line_factor,kn_per_t)")
    choose_size(rows, kind, "", Text("Diameter adopted", "Calibro adottato"))
    in_tonnes = _TENSION.called("Break load", "Carico di rottura", "N_r").shown(1)
    rows.result("break_load_t", in_tonnes, "MOOR_TONNES(break_load_kn,kn_per_t)")
    rows.result("safety_factor", _FACTOR, "MOOR_SAFETY_FACTOR(break_load_t,tension_t)", key=True)
    label = marina.CHAIN_BREAK if kind == "chain" else marina.ROPE_BREAK
    rows.check("strength", label, "required_line_factor", "safety_factor")


def _quantity(rows: Rows, length: str) -> None:
    count = marina.BILLED["chains"].called(
        "Number of chains, for the bill", "Numero di catene, per il computo"
    )
    rows.input("count", count)
    rows.result("total_length_m", marina.BILLED["chain_m"], f"MOOR_BILL_QUANTITY(count,{length})")


def _caution_on_given_pulls(sheet: Sheet) -> None:
    sheet.caution(
        "COUNT(given_horizontal_t[])>0",
        "A pull given directly ignores the wind, the boats and the share. Clear it to calculate the pull.",
        "Un'azione assegnata non segue il vento, le barche né la quota. Cancellarla per calcolarla.",
    )
