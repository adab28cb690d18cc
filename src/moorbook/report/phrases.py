"""The words of the report's own frame. Everything else comes from the workbook and the registry."""

from moorbook.functions.verdict import Verdict
from moorbook.text import Text

TITLE = Text("Calculation report", "Relazione di calcolo")
CONTENTS = Text("Contents", "Indice")
SUMMARY = Text("Summary of verdicts", "Sintesi delle verifiche")
DATA = Text("Data and assumptions", "Dati e ipotesi")
BILL = Text("Bill of quantities", "Computo delle quantità")
REFERENCES = Text("References", "Riferimenti")
WARNINGS = Text("Warnings", "Avvertenze")
OWN = Text("The designer's own formulas and values", "Formule e valori del progettista")

SIGNATURE = Text("The designer (signature and stamp)", "Il progettista (timbro e firma)")
MADE_FROM = Text(
    "Written by moorbook {version} from the workbook {name}, after recalculating it.",
    "Redatta con moorbook {version} dalla cartella di lavoro {name}, dopo averla ricalcolata.",
)
OVERALL = {
    Verdict.NO_CHECKS: Text(
        "The workbook makes no design check.", "La cartella di lavoro non contiene verifiche."
    ),
    Verdict.PASS: Text(
        "Every check passes ({count} of {count}).",
        "Tutte le verifiche sono soddisfatte ({count} su {count}).",
    ),
    Verdict.FAIL: Text(
        "Checks that fail: {failing} of {count}.", "Verifiche non soddisfatte: {failing} su {count}."
    ),
    Verdict.INCOMPLETE: Text(
        "Incomplete: the design is not shown to pass.", "Incompleto: il progetto non risulta verificato."
    ),
}
UTILISED = Text(": utilisation {ratio}", ": utilizzo {ratio}")
MORE = Text("The summary lists the other {count}.", "La sintesi elenca le altre {count}.")
FAILING = Text("Checks that fail", "Verifiche non soddisfatte")
PASSING = Text("Checks that pass", "Verifiche soddisfatte")
FAILING_CASES = Text(" (failing: {failing} of {count})", " (non verificati: {failing} su {count})")
CASES = Text(" (of {count})", " (su {count})")
HOW_COUNTED = Text(
    "Each case counts as one check. Below, the cases of a check share a line, which gives the worst.",
    "Ogni caso conta come una verifica. Qui i casi di una verifica sono in una sola riga, con il peggiore.",
)
COLUMNS = (
    Text("Check", "Verifica"),
    Text("Sheet", "Foglio"),
    Text("Worst case", "Caso peggiore"),
    Text("Demand", "Domanda"),
    Text("Capacity", "Capacità"),
    Text("Unit", "Unità"),
    Text("Utilisation", "Utilizzo"),
    Text("Verdict", "Esito"),
)
WARNING_COUNT = Text(
    "Warnings, listed in the summary: {count}.", "Avvertenze, elencate nella sintesi: {count}."
)
OWN_COUNT = Text(
    "Cells with a formula or a value of the designer's own, listed in the summary: {count}.",
    "Celle con una formula o un valore del progettista, elencate nella sintesi: {count}.",
)
OWN_EXPLAINED = Text(
    "In these cells the designer has added a formula, or replaced the template's. They are marked † in the "
    "tables and given as written; the references do not cover them.",
    "In queste celle il progettista ha aggiunto una formula o sostituito quella del modello. Sono segnate "
    "con † nelle tabelle e riportate come scritte; i riferimenti non le coprono.",
)
HOW_CHECKS_READ = Text(
    "A check passes when its demand does not exceed its capacity, that is when the utilisation η is at most "
    "100%. For a safety factor, the demand is the factor required.",
    "Una verifica è soddisfatta quando la domanda non supera la capacità, cioè quando l'utilizzo η non "
    "supera il 100%. Per un coefficiente di sicurezza, la domanda è il valore richiesto.",
)
HOW_TO_READ = Text(
    "Tables give every case, and formulas are worked for the case named. The calculation is not rounded, so "
    "the numbers put into a formula may show more digits than the tables. A number in square brackets is a "
    "reference.",
    "Le tabelle riportano tutti i casi; le formule sono svolte per il caso indicato. Il calcolo non è "
    "arrotondato: i numeri sostituiti nelle formule possono avere più cifre delle tabelle. I numeri tra "
    "parentesi quadre rinviano ai riferimenti.",
)
OTHER_SHEETS = Text(
    "The workbook also has sheets that do not come from the template: {names}. They are not reproduced "
    "here, but their checks are in the summary.",
    "La cartella di lavoro ha anche fogli che non derivano dal modello: {names}. Non sono riprodotti qui, "
    "ma le loro verifiche sono nella sintesi.",
)
