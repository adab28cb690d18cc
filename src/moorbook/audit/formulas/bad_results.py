"""Results that cannot be right: errors, cycles, and stored results that a recalculation does not give."""

import re
from collections.abc import Iterator

from moorbook.audit.findings import Draft, Severity, brief, shown_apart
from moorbook.audit.formulas.parsing import AGGREGATES, ParsedFormula, named
from moorbook.audit.formulas.subject import Subject
from moorbook.audit.sheets import Entry, blocks
from moorbook.functions.cells import CellError
from moorbook.text import Text, joined

_VOLATILE = named("NOW TODAY RAND RANDBETWEEN RANDARRAY CELL INFO")
_CATCH_ERRORS = named("IFERROR IFNA ISERROR ISERR ISNA ISNUMBER AGGREGATE COUNT")
# On numbers, every spreadsheet program agrees about these. Elsewhere the difference may be our engine's.
_PLAIN = AGGREGATES - {"COUNT", "SUBTOTAL"} | named(
    "ABS SQRT POWER EXP LN LOG LOG10 PI SIN COS TAN ASIN ACOS ATAN ATAN2 SINH COSH TANH ASINH ACOSH "
    "RADIANS DEGREES SIGN ROUND ROUNDUP ROUNDDOWN INT MOD IF AND OR NOT INDEX MATCH VLOOKUP HLOOKUP"
)
_TOLERANCE = 1e-6

_ERROR = Text("The cell holds the error {error}.", "La cella contiene l'errore {error}.")
_SPREADS = Text(
    " Cells that show an error because of it: {count}.", " Celle in errore per questa causa: {count}."
)
_CYCLE = Text("Circular reference, through {cells}.", "Riferimento circolare, attraverso {cells}.")
_ITERATED = Text(
    " The workbook is set to iterate, so this may be meant; whether it converges was not checked.",
    " Il calcolo iterativo è attivo, quindi può essere voluto; la convergenza non è stata verificata.",
)
_STALE = Text(
    "The stored result of {cell} is {found}, but its formula gives {expected}. "
    "The workbook was probably saved without recalculating.",
    "Il risultato memorizzato in {cell} è {found}, ma la formula dà {expected}. "
    "La cartella è stata probabilmente salvata senza ricalcolare.",
)
_DIFFERS = Text(
    "The stored result of {cell} is {found}, but recalculating gives {expected}. "
    "Programs and settings can differ on such a formula: recalculate it in Excel to be sure.",
    "Il risultato memorizzato in {cell} è {found}, ma il ricalcolo dà {expected}. "
    "Programmi e impostazioni possono differire su una formula simile: ricalcolarla in Excel per conferma.",
)


def error_cells(subject: Subject) -> Iterator[Draft]:
    graph = subject.graph
    # An error that only our recalculation gives is reported as a stored result that differs.
    failing = {entry for entry in subject.book.entries() if _shows_error(entry, subject)}
    origins = {}
    for entry in failing - graph.readers(failing):
        # NA() leaves a gap in a chart on purpose.
        if not (entry.formula and entry.value is CellError.NA and "NA" in graph.formulas[entry].functions):
            origins[entry] = entry.value
    for run in blocks(origins):
        first = run[0]
        message = _ERROR.format(error=first.value)
        if first.formula and (reason := subject.recalculation.reasons.get(first)):
            message = f"{brief(first.formula)} → " + reason + "."
        if spread := graph.downstream(run, within=failing):
            message += _SPREADS.format(count=len(spread))
        readers = graph.readers(run)
        caught = readers and not spread and all(_catches(graph.formulas.get(reader)) for reader in readers)
        yield Draft(run, "error-cell", "note" if caught else "error", message, first.value)


def _shows_error(entry: Entry, subject: Subject) -> bool:
    if not isinstance(entry.value, CellError):
        return False
    if entry.stored is None or isinstance(entry.stored, CellError):
        return True
    formula = subject.graph.formulas.get(entry.array_head or entry)
    return formula is not None and formula.is_ours


def _catches(formula: ParsedFormula | None) -> bool:
    return formula is not None and bool(formula.functions & _CATCH_ERRORS)


def cycles(subject: Subject) -> Iterator[Draft]:
    order = list(subject.book.sheets)
    for cycle in subject.graph.cycles:
        cycle = sorted(cycle, key=lambda entry: (order.index(entry.sheet), entry.row, entry.column))
        # Sheets read downwards, so the cell that reads furthest ahead most likely closes the circle.
        places = {entry: place for place, entry in enumerate(cycle)}
        ahead = {}
        for entry in cycle[:200]:
            furthest = max(places.get(source, -1) for source in subject.graph.precedents(entry))
            ahead[entry] = furthest - places[entry]
        first = max(ahead, key=ahead.__getitem__)
        message = _CYCLE.format(cells=joined([entry.area.seen_from(first.sheet) for entry in cycle], most=6))
        if subject.book.source.iteration:
            yield Draft([first], "cycle", "warning", message + _ITERATED, first.stored)
        else:
            # Nothing that a cycle feeds has a value worth judging.
            fed = list(subject.graph.downstream(cycle))
            rivals = [entry for entry in cycle if entry is not first]
            yield Draft([first], "cycle", "error", message, first.stored, explains=fed, rivals=rivals)


def stale_results(subject: Subject) -> Iterator[Draft]:
    graph = subject.graph
    differing = {e for e in subject.book.entries() if not e.is_typed and _differs(e, subject)}
    if not differing or subject.book.source.as_displayed:
        return
    unsteady = [entry for entry, formula in graph.formulas.items() if formula.functions & _VOLATILE]
    unsteady += [entry for cycle in graph.cycles for entry in cycle]
    differing -= {*unsteady, *graph.downstream(unsteady)}
    origins = differing - graph.readers(differing)
    certain = {entry: _is_certain(entry, subject) for entry in origins if entry.array_head not in differing}
    for run in blocks(certain):
        first = run[0]
        found, expected = shown_apart(first.stored, first.value)
        phrase = _STALE if certain[first] else _DIFFERS
        message = phrase.format(cell=first.a1, found=found, expected=expected)
        severity: Severity = "error" if certain[first] else "warning"
        yield Draft(run, "stale-result", severity, message, first.stored, first.value)


def _differs(entry: Entry, subject: Subject) -> bool:
    stored, value = entry.stored, entry.value
    if stored is None or stored == value or (isinstance(stored, CellError) and isinstance(value, CellError)):
        return False
    if isinstance(stored, str) and isinstance(value, str):
        # Numbers inside a text follow the decimal mark of the computer that saved it.
        return re.sub(r"[\s.,]", "", stored) != re.sub(r"[\s.,]", "", value)
    if not (isinstance(stored, float) and isinstance(value, float)):
        return True
    gap = abs(stored - value)
    if gap <= _TOLERANCE * max(abs(stored), abs(value)):
        return False
    # A difference of nearly equal numbers is all round-off.
    sizes = (abs(e.value) for e in subject.graph.precedents(entry) if isinstance(e.value, float))
    return gap > 1e-6 or gap > 1e-12 * max(sizes, default=1.0)


def _is_certain(entry: Entry, subject: Subject) -> bool:
    formula = subject.graph.formulas.get(entry)
    if formula is None or isinstance(entry.value, CellError):
        return False
    if any(t.text == "&" or (t.kind == "name" and not t.area) or t.kind == "link" for t in formula.tokens):
        return False
    if any(name not in _PLAIN and not name.startswith("MOOR_") for name in formula.functions):
        return False
    if formula.is_link or formula.is_ours:
        return True
    sources = [subject.book.first(area) for area in formula.areas if area.is_cell]
    kinds_agree = type(entry.stored) is type(entry.value)
    if any(isinstance(source.value, bool) for source in subject.graph.precedents(entry)):
        return False
    return kinds_agree and all(source is None or isinstance(source.value, float) for source in sources)
