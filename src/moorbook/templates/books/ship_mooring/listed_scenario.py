"""One scenario in full: its run listing, its limiting winds and the loss of each line."""

from moorbook.engineering.guards import COUNT
from moorbook.engineering.ship_mooring.ship_loads import ALL_BEARINGS_RAD
from moorbook.functions.conventions import DIRECTION
from moorbook.functions.library import ship_limits, ship_plan, ship_summary
from moorbook.functions.library import ship_terms as terms
from moorbook.functions.library.ship_tables import SWEEP_ROWS
from moorbook.functions.quantity import Quantity
from moorbook.templates.book import Axis, Book, Chart, Formula, Series, Sheet, part, quoted
from moorbook.templates.books.ship_mooring.scenario_verdicts import SCENARIOS
from moorbook.templates.books.ship_mooring.ship_and_quay import (
    BOLLARD_ROWS,
    FENDER_ROWS,
    LINE_ROWS,
    MODEL,
    call,
)
from moorbook.text import Text

_NUMBER = Quantity(
    "Scenario to list (1 is the first)", "Scenario da elencare (1 è il primo)", "", "", COUNT, 0
)
_SCENARIO = SCENARIOS["scenario_name"]
_MOVEMENTS = "max_surge_m min_surge_m max_sway_in_m max_sway_out_m max_yaw_deg min_yaw_deg"
_FAILURES = Quantity(
    "Lines whose loss makes the mooring fail", "Cavi la cui perdita fa cedere l'ormeggio", digits=0
)

# The height of the plan's plot area over its width, less what the axes gain by rounding.
_PLAN_ASPECT = 0.27
_ROSE = Chart(
    Text("Limiting wind [knots] by direction", "Vento limite [nodi] per direzione"),
    "radar",
    (
        Series(ship_limits.LINE_WIND.label, "_spokes[:]", "rose_line_wind_knots[:]"),
        Series(ship_limits.BRAKE_WIND.label, "_spokes[:]", "rose_brake_wind_knots[:]"),
    ),
    y=Axis(low=0, high=100, step=20),
)

_COPIES = Text(
    "The conditions below are copies: change them on the Scenarios sheet.",
    "Le condizioni qui sotto sono copie: modificarle nel foglio Scenari.",
)
_EDGE = Text(
    "Only the fenders that meet the flat side are listed. At an edge contact, a small error in the flat side "
    "changes the pressure a great deal.",
    "Sono elencati solo i parabordi che toccano la murata piana. In un contatto di bordo, un piccolo errore "
    "nella murata cambia molto la pressione.",
)
_SEARCH = Text(
    "For the scenario chosen on the Run sheet, with its current. The search stops at 100 knots.",
    "Per lo scenario scelto nel foglio Dettaglio, con la sua corrente. La ricerca si ferma a 100 nodi.",
)
_LOSS = Text(
    "The scenario again with each line gone in turn and the others untended. The check asks only that the "
    "ship finds an equilibrium with no line parted, no brake over its limit and no fender bottomed.",
    "Lo scenario ripetuto perdendo un cavo alla volta, senza regolare gli altri. La verifica chiede solo che "
    "la nave trovi un equilibrio senza cavi spezzati, freni oltre la tenuta o parabordi a fine corsa.",
)
_NOT_THE_WORST = Text(
    "Another scenario loads the lines more. Choose it on the Run sheet to check the loss of a line there.",
    "Un altro scenario sollecita di più i cavi. Sceglierlo nel foglio Dettaglio per verificarvi la perdita.",
)
_NEEDS = {f"{name}[]": quantity for name, quantity in SCENARIOS.items()}


@part({**MODEL, **_NEEDS, "line_bollard[]": terms.LINES.columns["bollard"]})
def listed_scenario(book: Book) -> None:
    _run(book)
    _limits(book)


def _run(book: Book) -> None:
    title = Text("One scenario in full", "Uno scenario in dettaglio")
    widths = dict.fromkeys(range(7), 78) | {5: 120, 9: 150}
    sheet = book.sheet("run", Text("Run", "Dettaglio"), title, columns=10, widths=widths)
    sheet.section("Conditions", "Condizioni")
    sheet.rows.input("listed_scenario", _NUMBER, 1)
    # A row of cases starts at its unit's cell.
    position = "MOOR_IN_RANGE(listed_scenario,1,COUNTA(scenario_name[]))+1"
    sheet.rows.result("run_scenario_name", _SCENARIO, f"INDEX(scenario_name[],{position})")
    sheet.hint(_COPIES)
    _repeat(sheet, *terms.SCENARIO.columns, "line_limit_pct")
    sheet.section("Current force and movements", "Forza della corrente e spostamenti")
    sheet.message(
        "_fault", "NOT(ISNUMBER(run_max_surge_m))", Formula("INDEX(mooring_state[],listed_scenario+1)")
    )
    _repeat(sheet, "current_x_t", "current_y_t", *_MOVEMENTS.split())
    _plan(sheet)
    _listing(sheet, terms.LINES.label, LINE_ROWS, "LINES", "lines_")
    _listing(sheet, terms.FENDERS.label, FENDER_ROWS, "FENDERS", "fenders_", "language", note=_EDGE)
    _listing(sheet, terms.BOLLARDS.label, BOLLARD_ROWS, "BOLLARDS", "bollards_")
    each = Text("Each wind direction", "Ogni direzione del vento")
    _listing(sheet, each, SWEEP_ROWS, "SWEEP", "sweep_", "language")
    _plan_points(sheet)


def _limits(book: Book) -> None:
    title = Text("Limiting wind and loss of a line", "Vento limite e perdita di un cavo")
    widths = dict.fromkeys(range(7), 80) | {2: 200, 4: 200, 8: 230}
    sheet = book.sheet("limits", Text("Limits", "Limiti"), title, columns=9, widths=widths)
    sheet.rows.result("_scenario", _SCENARIO, "run_scenario_name")
    sheet.charts(_ROSE, rows=22)
    by_direction = Text("Limiting wind by direction", "Vento limite per direzione")
    own = ("run_line_limit_pct", "language")
    _listing(sheet, by_direction, len(ALL_BEARINGS_RAD), "LIMITING_WINDS", "rose_", *own, note=_SEARCH)

    sheet.section("Loss of any one line", "Perdita di un cavo qualsiasi")
    sheet.note(_LOSS)
    no_figures = 'SUMPRODUCT((loss_lost_line[]<>"")*(loss_tension_t[]=""))'
    sheet.rows.result("loss_failure_count", _FAILURES, no_figures + '+COUNTIF(loss_brake_pct[],">100")')
    worst = f"IF({no_figures}>0," + quoted(Text("fails", "cede")) + ",MAX(loss_tension_t[]))"
    tension = ship_summary.TENSION.called(
        "Greatest tension with one line lost", "Tiro massimo con un cavo perso"
    )
    sheet.rows.result("max_loss_tension_t", tension, worst, key=True)
    label = Text(
        "Holds with any one line lost (listed scenario)", "Tiene con un cavo perso (scenario elencato)"
    )
    # The table would drop the lines that inserted rows have pushed past its end.
    has_room = "MOOR_IN_RANGE(COUNTA(line_bollard[]),0,ROWS(loss_lost_line[]))>=0"
    sheet.rows.check("line_loss", label, "loss_failure_count", "0", when=has_room)
    milder = "INDEX(max_mbl_pct[],listed_scenario+1)<MAX(max_mbl_pct[])"
    sheet.message("loss_warning", f"IFERROR({milder},FALSE)", _NOT_THE_WORST)
    each = Text("Each line lost in turn", "Un cavo perso alla volta")
    _listing(sheet, each, LINE_ROWS, "LINE_LOSS", "loss_", "language")
    # A chart would print an error as a label.
    spokes = sheet.table(len(ALL_BEARINGS_RAD), hidden=True)
    spokes.result("_spokes", DIRECTION.shown(0), 'IFERROR(rose_wind_deg,"")')


def _plan(sheet: Sheet) -> None:
    series = [
        Series(label, f"_{name}_x_m[:]", f"_{name}_y_m[:]", "line" if name in ("ship", "lines") else "points")
        for name, label in ship_plan.SERIES.items()
    ]
    series.append(Series("", "_frame_x[]", "_frame_y[]", "nothing", in_legend=False))
    x = Axis(Text("Along the quay [m]", "Lungo la banchina [m]"))
    y = Axis(Text("From the fender line [m]", "Dal filo parabordi [m]"))
    sheet.charts(Chart(Text("Mooring plan", "Pianta dell'ormeggio"), "scatter", series, x, y), rows=20)


def _plan_points(sheet: Sheet) -> None:
    table = sheet.table(3 * LINE_ROWS, hidden=True)
    table.array(call("PLAN", scenario="run_"), prefix="_")
    # Two unseen points stretch the y axis, so that the plan is about to scale.
    x, y = (f"_ship_{axis}_m[],_lines_{axis}_m[]" for axis in "xy")
    half = f"{_PLAN_ASPECT / 2}*(MAX({x})-MIN({x}))"
    table = sheet.table(2, hidden=True)
    table.result("_frame_x", terms.ALONG_QUAY, f"MIN({x})")
    ends = [Formula(f"(MAX({y})+MIN({y}))/2{sign}{half}") for sign in "-+"]
    table.fixed("_frame_y", terms.BOLLARDS.columns["setback_m"], ends)


def _repeat(sheet: Sheet, *names: str) -> None:
    """Rows of the listed scenario. A blank stays blank: as a zero it would pass for a value."""
    for name in names:
        cell = f"INDEX({name}[],listed_scenario+1)"
        # Reading the name first passes on the refusal of a scenario that does not exist.
        sheet.rows.result(f"run_{name}", SCENARIOS[name], f'IF(OR(run_scenario_name="",{cell}=""),"",{cell})')


def _listing(
    sheet: Sheet, title: Text, rows: int, function: str, prefix: str, *own: str, note: Text | None = None
) -> None:
    sheet.section(title)
    if note:
        sheet.note(note)
    sheet.table(rows).array(call(function, *own, scenario="run_"), prefix=prefix)
