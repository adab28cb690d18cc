"""From a boat's size to the pull on its mooring, case by case."""

from typing import Annotated

from moorbook.engineering import boat_loads as loads
from moorbook.engineering.guards import COUNT, NON_NEGATIVE, POSITIVE, Range
from moorbook.errors import InputError
from moorbook.functions import Example, Quantity, Result, Series, words, worksheet_function
from moorbook.functions.conventions import KN_PER_T
from moorbook.functions.library import boat_actions
from moorbook.functions.library.marina_terms import BOATS, HORIZONTAL, SHARE, TENSION
from moorbook.functions.quantity import up_to
from moorbook.functions.sources import ANZIO, STATICS
from moorbook.text import Text

TOPIC = boat_actions.TOPIC

WIDTH = Quantity("Beam or length of the boat", "Larghezza o lunghezza della barca", "B", "m", up_to(100))
HEIGHT = WIDTH.called("Mean height of the boat", "Altezza media dell'imbarcazione", "H", id="boat_height")
AREA_RATIO = Quantity(
    "Design area over outline", "Rapporto tra area di calcolo e sagoma", "r", "", up_to(1), id="area_share"
)
FORCE = HORIZONTAL.called("Force on one boat", "Forza su un'imbarcazione", "F")
_GIVEN = HORIZONTAL.called("Horizontal pull, if given directly", "Azione orizzontale, se assegnata", "N_o,a")
GIVEN_PULL = _GIVEN.within(POSITIVE).or_blank()
LEAST_TENSION = TENSION.called("Least design tension", "Tiro minimo di progetto", "N_min")
PIECES = Quantity("Number of pieces", "Numero di pezzi", "n", "", Range(0, whole=True), 0)
CASE = words("Case", "Caso")

_AB = "Anzio, pontoons A-B"


@worksheet_function(
    "Area of a boat exposed to the wind (m²).",
    "Area di un'imbarcazione esposta al vento (m²).",
    Result("area_m2", boat_actions.DESIGN_AREA, "ratio * width_m * height_m"),
    source=ANZIO,
    example=Example((6.25, 3.0, 0.33), 6.2, 0.05, _AB),
)
def boat_area(
    width_m: Annotated[float, WIDTH],
    height_m: Annotated[float, HEIGHT],
    ratio: Annotated[float, AREA_RATIO] = 1.0,
) -> float:
    return loads.design_area(width_m, height_m, ratio)


@worksheet_function(
    "A force in tonnes, from kilonewtons.",
    "Una forza in tonnellate, dai kilonewton.",
    Result("force_t", HORIZONTAL.called("Force", "Forza", "F"), "force_kn / kn_per_t"),
    source=STATICS,
    example=Example((249.0, 10.0), 24.9, 1e-9, _AB),
)
def tonnes(
    force_kn: Annotated[float, boat_actions.WIND_FORCE.called("Force", "Forza")],
    kn_per_t: Annotated[float, KN_PER_T],
) -> float:
    return force_kn / kn_per_t


@worksheet_function(
    "Horizontal pull of some boats on one mooring (t).",
    "Azione orizzontale di più barche su un ormeggio (t).",
    Result("horizontal_t", HORIZONTAL, "share * boats * force_t"),
    source=ANZIO,
    example=Example((0.588, 3.0, 0.5), 0.9, 0.05, _AB),
)
def berth_pull(
    force_t: Annotated[float, FORCE], boats: Annotated[float, BOATS], share: Annotated[float, SHARE] = 1.0
) -> float:
    return loads.berth_pull(force_t, boats, share)


@worksheet_function(
    "The pull given directly, or the calculated one where that cell is blank (t).",
    "L'azione assegnata, oppure quella calcolata se la cella è vuota (t).",
    Result("horizontal_t", HORIZONTAL),
    method=Text(
        "A pull that is given replaces the calculated one.", "L'azione assegnata sostituisce la calcolata."
    ),
    source=ANZIO,
    example=Example((0.882, 0.9), 0.9, 0, "Anzio, boat block B-D"),
)
def adopted_pull(
    calculated_t: Annotated[float, HORIZONTAL], given_t: Annotated[float | None, GIVEN_PULL]
) -> float:
    return calculated_t if given_t is None else given_t


@worksheet_function(
    "Position of a case among the names of the cases. Unlike MATCH, it refuses a name used twice.",
    "Posizione di un caso tra i nomi dei casi. A differenza di CONFRONTA, rifiuta un nome ripetuto.",
    Result("position", Quantity("Position", "Posizione", "i", "", COUNT, 0)),
    method=Text("Letter case is ignored.", "Maiuscole e minuscole sono equivalenti."),
    source=STATICS,
    example=Example(("C-D", [["A-B", "C-D"]]), 2.0, 0, "By inspection"),
)
def case_position(
    case_name: Annotated[str, CASE],
    case_names: Annotated[Series, words("Names of the cases", "Nomi dei casi").or_blank()],
) -> float:
    names = ["" if name is None else str(name) for name in case_names]
    found = [position for position, name in enumerate(names, 1) if name.casefold() == case_name.casefold()]
    if len(found) != 1:
        refusal = Text(
            'case_name is "{name}"; it must be the name of exactly one of: {known}',
            'case_name vale "{name}"; deve essere il nome di uno solo tra: {known}',
        )
        raise InputError(refusal.format(name=case_name, known="; ".join(filter(None, names))), "case_name")
    return found[0]


@worksheet_function(
    "The calculated tension, or a least design tension if that is greater (t).",
    "Il tiro calcolato, oppure il tiro minimo di progetto se è maggiore (t).",
    Result("tension_t", TENSION, "max(calculated_t, least_t)"),
    source=STATICS,
    example=Example((0.66, 1.11), 1.11, 0, "By inspection"),
)
def adopted_tension(
    calculated_t: Annotated[float, TENSION], least_t: Annotated[float, LEAST_TENSION]
) -> float:
    return max(calculated_t, least_t)


@worksheet_function(
    "A quantity for a bill. Unlike a plain product, it refuses a blank or negative number of pieces.",
    "Una quantità per il computo. A differenza di un prodotto, rifiuta un numero vuoto o negativo.",
    Result("total", Quantity("Total", "Totale", "Q"), "pieces * each"),
    source=STATICS,
    example=Example((42.0, 1.6), 67.2, 1e-9, "Closed form"),
)
def bill_quantity(
    pieces: Annotated[float, PIECES],
    each: Annotated[float, Quantity("Quantity in one piece", "Quantità per pezzo", "q", "", NON_NEGATIVE)],
) -> float:
    return pieces * each
