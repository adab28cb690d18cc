"""Workbooks that call our functions say more about themselves: their checks, and what a user has changed."""

from collections.abc import Iterator

from moorbook.audit.findings import Draft, brief, shown_apart
from moorbook.audit.sheets import AuditedBook, runs
from moorbook.errors import MoorbookError
from moorbook.headless import Calculation, calculate
from moorbook.text import Text
from moorbook.workbook.names import find_sheet
from moorbook.workbook.tagged_cells import tagged_sheets
from moorbook.workbook.tokens import find_calls

_FAILED = Text(
    'The check "{label}" is not met: {demand} against {capacity}.',
    'La verifica "{label}" non è soddisfatta: {demand} contro {capacity}.',
)
_TYPED = Text(
    "A value is typed over a formula of the template, so it no longer follows its inputs.",
    "Un valore è digitato sopra una formula del modello, quindi non segue più i dati.",
)
_CHANGED = Text(
    "{formula} is not the template's own formula.", "{formula} non è la formula originale del modello."
)
_CHECKS = Text("Design checks recalculated: {count}.", "Verifiche di progetto ricalcolate: {count}.")
_OF_BLANKS = ("error-cell", "empty-reference")


def calculate_own(book: AuditedBook) -> Calculation | None:
    """The workbook as `recalc` sees it, if it calls our functions or comes from a template."""
    is_ours = any(find_calls(formula.source) for formula in book.source.formulas())
    if book.package and (is_ours or tagged_sheets(book.source.sheets)):
        return calculate(book.package)
    return None


def review_own(
    calculation: Calculation, book: AuditedBook, others: list[Draft]
) -> tuple[list[Draft], list[Text]]:
    """The drafts, those of the other rules among them, and what was checked."""
    if calculation.lacks_inputs:
        # Cells that only wait for an input are no slips.
        blamed = {book.named(fault.sheet, fault.cell) for fault in calculation.errors if fault.blames_entry}
        others = [draft for draft in others if draft.rule not in _OF_BLANKS or draft.entries[0] in blamed]
    others = [draft for draft in others if not _is_layout(draft, calculation)]
    drafts = [*others, *_failed_checks(calculation, book), *_edits(calculation, book)]
    count = sum(check.recalculated for check in calculation.checks)
    return drafts, [_CHECKS.format(count=count)] if count else []


def _is_layout(draft: Draft, calculation: Calculation) -> bool:
    """A template hides some formulas, and keeps a revision such as "01" as text."""
    first = draft.entries[0]
    sheet = calculation.source.tagged.get(find_sheet(calculation.book, first.sheet))
    if sheet is None:
        return False
    is_project = first.row in sheet.tags and sheet.role(first.row) == "project"
    return is_project or (draft.rule == "hidden-input" and draft.severity == "note")


def _failed_checks(calculation: Calculation, book: AuditedBook) -> Iterator[Draft]:
    for check in calculation.checks:
        entry = book.named(check.sheet, check.cell)
        if entry and check.fails and check.demand is not None:
            demand, capacity = shown_apart(check.demand, check.capacity)
            message = _FAILED.format(label=brief(check.label), demand=demand, capacity=capacity)
            yield Draft([entry], "failed-check", "warning", message, check.demand, check.capacity)


def _edits(calculation: Calculation, book: AuditedBook) -> Iterator[Draft]:
    from moorbook.templates.outline import read_outline

    try:
        outline = read_outline(calculation)
    except MoorbookError:
        return
    for sheet in outline.sheets:
        for item in sheet.items:
            if not item.name or item.role == "input":
                continue
            edited = [book.at(sheet.name, cell.row, cell.column) for cell in item.entries if cell.is_users]
            for run in runs(filter(None, edited)):
                first = run[0]
                message = _CHANGED.format(formula=brief(first.formula)) if first.formula else _TYPED
                yield Draft(run, "edited-template", "warning", message, first.value)
