"""The workbook's checks, each with its worst case."""

from dataclasses import dataclass, replace

from moorbook.functions.explanation import Term, rounded
from moorbook.functions.quantity import Quantity
from moorbook.functions.verdict import FAIL
from moorbook.headless import Check
from moorbook.headless.batch.exports import utilisation
from moorbook.report.figures import Workbook
from moorbook.text import Text, decimal_mark
from moorbook.workbook.addresses import a1

_UNCHECKED = Text(
    "{label}: the verdict in {cell} does not come from a check",
    "{label}: l'esito in {cell} non deriva da una verifica",
)


@dataclass(frozen=True)
class Verdict:
    """One check over all its cases. The terms and ``utilisation`` are those of the worst, in ``cell``."""

    sheet: str
    cell: str
    label: str
    case: str
    cases: int
    failing: int
    utilisation: str = ""
    demand: Term | None = None
    capacity: Term | None = None


def read_verdicts(workbook: Workbook) -> list[Verdict]:
    """In the workbook's order. A verdict of the user's that does not come from a check never passes."""
    items = {(sheet, a1(row, column)): item for (sheet, row, column), item in workbook.items.items()}
    groups: dict[object, list[Check]] = {}
    for check in workbook.calculation.checks:
        item = items.get((check.sheet, check.cell))
        groups.setdefault(id(item) if item else (check.sheet, check.cell), []).append(check)
    verdicts = []
    for checks in groups.values():
        worst = max(checks, key=lambda check: (not check.passed, utilisation(check) or 0))
        item = items.get((worst.sheet, worst.cell))
        said = worst.label or ""
        label = item.label if item and item.label and said.startswith(item.label) else said
        case = said.removeprefix(label).lstrip(": ")
        label = label or (item and item.label) or worst.cell
        failing = sum(not check.passed for check in checks)
        demand, capacity = _sides(workbook, worst)
        numbers = (len(checks), failing, _percent(workbook, worst), demand, capacity)
        verdicts.append(Verdict(worst.sheet, worst.cell, label, case, *numbers))
    checked = {(check.sheet, check.cell) for check in workbook.calculation.checks}
    for (sheet, row, column), item in workbook.items.items():
        entry = next(entry for entry in item.entries if (entry.row, entry.column) == (row, column))
        is_verdict = item.role == "verdict" or entry.value in (FAIL.en, FAIL.it)
        if entry.is_users and is_verdict and (sheet, entry.cell) not in checked:
            label = _UNCHECKED.format(label=item.label, cell=entry.cell)[workbook.language]
            verdicts.append(Verdict(sheet, entry.cell, label, "", 1, 1))
    return verdicts


def _percent(workbook: Workbook, check: Check) -> str:
    """A check that fails never reads 100%."""
    ratio = utilisation(check)
    if ratio is None or ratio == float("inf"):
        return "∞" if ratio else ""
    digits = next((n for n in range(6) if check.passed or float(rounded(100 * ratio, n)) > 100), 6)
    return decimal_mark(rounded(100 * ratio, digits), workbook.language) + "%"


def _sides(workbook: Workbook, check: Check) -> list[Term]:
    """The demand and the capacity, under their own symbols where they are cells."""
    calls = workbook.calculation.calls(check.sheet, check.cell)
    call = next(call for call in calls if call.function.name == "MOOR_CHECK")
    sides = []
    for value, reference in zip((check.demand, check.capacity), call.references, strict=False):
        cell = workbook.term(check.sheet, reference)
        sides.append(Term(reference, cell.quantity if cell else Quantity("", "", digits=0), value))
    unit = sides[0].quantity.unit or sides[1].quantity.unit
    return [replace(side, quantity=replace(side.quantity, unit=side.quantity.unit or unit)) for side in sides]
