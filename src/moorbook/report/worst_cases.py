"""The workbook's checks, each with its worst case."""

from dataclasses import dataclass, replace

from moorbook.functions.explanation import Term, rounded
from moorbook.functions.quantity import Quantity
from moorbook.functions.verdict import FAIL, INCOMPLETE, PASS
from moorbook.headless import Check
from moorbook.headless.design_checks import CHECK
from moorbook.report.reported_book import ReportedBook
from moorbook.text import Text, decimal_mark


@dataclass(frozen=True)
class WorstCase:
    """One check over all its cases. The terms and ``utilisation`` are those of the worst, in ``cell``."""

    sheet: str
    cell: str
    label: str
    case: str
    cases: int
    failing: int
    word: Text
    utilisation: str = ""
    demand: Term | None = None
    capacity: Term | None = None


def worst_cases(workbook: ReportedBook) -> list[WorstCase]:
    """In the workbook's order."""
    groups: dict[object, list[Check]] = {}
    for check in workbook.calculation.checks:
        item = workbook.items.get((check.sheet, check.cell))
        groups.setdefault(id(item) if item else (check.sheet, check.cell), []).append(check)
    verdicts = []
    for checks in groups.values():
        worst = max(checks, key=lambda check: check.gravity)
        item = workbook.items.get((worst.sheet, worst.cell))
        said = worst.label or ""
        label = item.label if item and item.label and said.startswith(item.label) else said
        case = said.removeprefix(label).lstrip(": ")
        label = label or (item and item.label) or worst.cell
        failing = sum(not check.passed for check in checks)
        otherwise = FAIL if worst.fails else INCOMPLETE
        word = PASS if worst.passed else otherwise
        demand, capacity = (None, None) if worst.demand is None else _sides(workbook, worst)
        numbers = (len(checks), failing, word, _percent(workbook, worst), demand, capacity)
        verdicts.append(WorstCase(worst.sheet, worst.cell, label, case, *numbers))
    return verdicts


def _percent(workbook: ReportedBook, check: Check) -> str:
    """A check that fails never reads 100%."""
    ratio = check.utilisation
    if ratio is None or ratio == float("inf"):
        return "∞" if ratio else ""
    digits = next((n for n in range(6) if check.passed or float(rounded(100 * ratio, n)) > 100), 6)
    return decimal_mark(rounded(100 * ratio, digits), workbook.language) + "%"


def _sides(workbook: ReportedBook, check: Check) -> list[Term]:
    """The demand and the capacity, under their own symbols where they are cells."""
    calls = workbook.calculation.calls(check.sheet, check.cell)
    call = next(call for call in calls if call.function.name == CHECK)
    sides = []
    for value, reference in zip((check.demand, check.capacity), call.references, strict=False):
        cell = workbook.term(check.sheet, reference)
        sides.append(Term(reference, cell.quantity if cell else Quantity("", "", digits=0), value))
    unit = sides[0].quantity.unit or sides[1].quantity.unit
    return [replace(side, quantity=replace(side.quantity, unit=side.quantity.unit or unit)) for side in sides]
