"""Verdicts. A cell that calls ``MOOR_CHECK`` is a design check, in any workbook."""

from typing import Annotated

from moorbook.engineering.constants import ROUND_OFF
from moorbook.engineering.guards import Range
from moorbook.functions import Example, Quantity, Result, words, worksheet_function
from moorbook.functions.conventions import CAPACITY, DEMAND, LANGUAGE
from moorbook.functions.sources import STATICS
from moorbook.functions.verdict import FAIL, PASS
from moorbook.text import Language, Text

TOPIC = Text("Checks", "Verifiche")

LABEL = words("Name of the check in summaries", "Nome della verifica nei riepiloghi").or_blank()

_VALUE = Quantity("Value", "Valore", "x")


@worksheet_function(
    "Verdict of a design check: it passes when the demand does not exceed the capacity.",
    "Esito di una verifica: è soddisfatta quando la domanda non supera la capacità.",
    Result("verdict", words("Verdict", "Verifica")),
    method=Text(
        "Demand ≤ capacity. For a safety factor, the demand is the required factor.",
        "Domanda ≤ capacità. Per un coefficiente di sicurezza, la domanda è il valore richiesto.",
    ),
    source=STATICS,
    example=Example((219.82, 250.0), "Pass", 0, "Marsala, Table 10"),
    maps_over_ranges=False,
)
def check(
    demand: Annotated[float, DEMAND],
    capacity: Annotated[float, CAPACITY],
    label: Annotated[str | None, LABEL] = None,
    language: Annotated[Language, LANGUAGE] = "en",
) -> str:
    verdict = PASS if demand <= capacity * (1 + ROUND_OFF) else FAIL
    return verdict[language]


@worksheet_function(
    "A number unchanged, or an error if it is blank, text or out of range. It guards an input that only "
    "plain formulas read.",
    "Un numero invariato, o un errore se è vuoto, testo o fuori intervallo. Protegge un dato letto solo "
    "da formule ordinarie.",
    Result("guarded", _VALUE),
    method=Text("Both ends of the range are allowed.", "Gli estremi dell'intervallo sono ammessi."),
    source=STATICS,
    example=Example((20.0, 1.0, 100.0), 20.0, 0, "By inspection"),
)
def in_range(
    number: Annotated[float, _VALUE],
    least: Annotated[float, _VALUE.called("Least value allowed", "Minimo ammesso", "x_min")],
    most: Annotated[float, _VALUE.called("Greatest value allowed", "Massimo ammesso", "x_max")],
) -> float:
    Range(least, most).check("number", number)
    return number
