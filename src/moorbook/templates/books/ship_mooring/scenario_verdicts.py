"""The scenarios side by side, with their extremes and verdicts."""

from moorbook.engineering.guards import POSITIVE, Range
from moorbook.functions.library import ship_summary
from moorbook.functions.library import ship_terms as terms
from moorbook.functions.quantity import Quantity, Source, words
from moorbook.templates.book import Book, Rows, Sheet, part, returned
from moorbook.templates.books.ship_mooring import movement_criteria
from moorbook.templates.books.ship_mooring.ship_and_quay import MODEL, call
from moorbook.templates.shared.conditions import is_in_range
from moorbook.text import Text

_YES, _NO = Text("yes", "sì"), Text("no", "no")
_CARGO = words("Cargo is being handled", "Operazioni di carico in corso", _YES, _NO)
# The upper bound catches a limit in kN/m², as the berthing template has it.
_PRESSURE_LIMIT = Quantity(
    "Allowed hull pressure", "Pressione ammessa sullo scafo", "p_adm", "t/m²", Range(1, 100), 1
)
_MOVEMENT_LIMITS = {
    "surge_limit_m": Quantity(
        "Allowed surge, peak to peak", "Abbrivio ammesso, da picco a picco", "", "m", POSITIVE
    ),
    "sway_limit_m": Quantity(
        "Allowed sway, zero to peak", "Deriva ammessa, da zero a picco", "", "m", POSITIVE
    ),
    "yaw_limit_deg": Quantity(
        "Allowed yaw, peak to peak", "Imbardata ammessa, da picco a picco", "", "°", POSITIVE
    ),
}
SCENARIOS = {
    "scenario_name": words("Scenario", "Scenario"),
    **terms.SCENARIO.columns,
    "line_limit_pct": terms.LINE_LIMIT,
    "mooring_state": ship_summary.STATE,
    **returned(call("SUMMARY")),
}

_GROW = Text(
    "For another scenario, copy a whole column to the right of the last. From 0° to 360° is every direction.",
    "Per un altro scenario, copiare un'intera colonna a destra dell'ultima. Da 0° a 360° sono tutte le "
    "direzioni.",
)
_WIND = Text(
    "The wind is steady: give the gust that the ship responds to, usually the 1-minute gust.",
    "Il vento è costante: indicare la raffica a cui la nave risponde, di solito quella di 1 minuto.",
)
_EXTREMES = Text(
    "Each figure is the extreme over the winds of the sector, so they are not simultaneous. Where the "
    "mooring fails there are no figures, and the state says why.",
    "Ogni valore è l'estremo sui venti del settore, quindi non sono simultanei. Se l'ormeggio cede non ci "
    "sono valori, e lo stato ne dà il motivo.",
)
_LIMITING = Text(
    "Over all directions, with the scenario's current. Bollards, hull pressure and movements do not limit "
    "it.",
    "Su tutte le direzioni, con la corrente dello scenario. Bitte, pressione e spostamenti non lo limitano.",
)
_STATIC = Text(
    "Movements are checked only where cargo is being handled. They are static: waves, passing ships and the "
    "response to gusts add to them.",
    "Gli spostamenti sono verificati solo con operazioni di carico in corso. Sono statici: onde, navi in "
    "transito e risposta alle raffiche li aumentano.",
)


@part(MODEL, [*SCENARIOS, "limit_wind_knots"])
def scenarios(book: Book) -> None:
    title = Text("Scenarios and verdicts", "Scenari e verifiche")
    sheet = book.sheet("scenarios", Text("Scenarios", "Scenari"), title)
    cases = sheet.cases("scenario_name", SCENARIOS["scenario_name"])
    cases.inputs(terms.SCENARIO.columns, wind_from_deg=0, wind_to_deg=360, rise_m=0)
    cases.input("cargo_handling", _CARGO)
    sheet.note(_WIND)
    sheet.hint(_GROW)
    _criteria(cases)

    cases.section("Results", "Risultati")
    cases.result("mooring_state", ship_summary.STATE, call("STATE", "language"), key=True, lines=4)
    cases.array(call("SUMMARY"))
    sheet.note(_EXTREMES)
    cases.section("Limiting wind", "Vento limite")
    cases.array(call("LEAST_WIND", "line_limit_pct", "language"))
    sheet.note(_LIMITING)
    _verdicts(sheet, cases)
    sheet.example_note("verdicts")
    # The table keeps out of the columns into which a second and a third scenario would be copied.
    _published_criteria(sheet, span=7 if len(cases) >= 3 else 4)


def _criteria(cases: Rows) -> None:
    cases.section("Criteria", "Criteri")
    cases.input("line_limit_pct", terms.LINE_LIMIT, 50)
    cases.input("hull_pressure_limit_t_m2", _PRESSURE_LIMIT)
    # Needed only where cargo is being handled.
    cases.inputs({name: quantity.or_blank() for name, quantity in _MOVEMENT_LIMITS.items()})


def _verdicts(sheet: Sheet, cases: Rows) -> None:
    cases.section("Checks", "Verifiche")
    cases.check("lines", Text("Line tension", "Tiro nei cavi"), "max_mbl_pct", "line_limit_pct")
    cases.check("brakes", Text("Winch brakes", "Freni dei verricelli"), "max_brake_pct", "100")
    cases.check("bollards", Text("Bollards", "Bitte"), "max_bollard_pct", "100")
    pressure = Text("Hull pressure", "Pressione sullo scafo")
    limit = "hull_pressure_limit_t_m2"
    cases.check(
        "hull_pressure", pressure, "max_hull_pressure_t_m2", limit, when=is_in_range(limit, _PRESSURE_LIMIT)
    )
    # Anything but a plain "no" is checked, so that a slip in that cell cannot drop a check.
    working = 'cargo_handling<>"no"'
    cases.check("surge", Text("Surge", "Abbrivio"), "surge_range_m", "surge_limit_m", when=working)
    cases.check(
        "sway", Text("Sway", "Deriva"), "MAX(max_sway_in_m,max_sway_out_m)", "sway_limit_m", when=working
    )
    cases.check("yaw", Text("Yaw", "Imbardata"), "yaw_range_deg", "yaw_limit_deg", when=working)
    sheet.note(_STATIC)


def _published_criteria(sheet: Sheet, span: int) -> None:
    sheet.section("Movements for safe cargo handling", "Spostamenti per operazioni di carico sicure")
    table = sheet.table(len(movement_criteria.CRITERIA))
    uses, *limits = zip(*movement_criteria.CRITERIA, strict=True)
    table.fixed("_handling", words("Ship and handling", "Nave e mezzo di carico"), uses, span=span)
    for (name, quantity), values in zip(_MOVEMENT_LIMITS.items(), limits, strict=True):
        table.fixed(f"_{name}", quantity, values)
    sheet.note(sheet.book.given("criteria_source", Source("PIANC", "PIANC", second_hand=True)).text)
