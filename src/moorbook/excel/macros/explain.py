"""Explain cell: where the selected value comes from, or why it is an error."""

import re
from collections.abc import Iterator

from moorbook.errors import MoorbookError
from moorbook.excel.macros.session import Session
from moorbook.functions.cells import Cell, CellError, Grid
from moorbook.functions.explanation import Explanation, Input, Line, Term, explain
from moorbook.functions.quantity import Quantity
from moorbook.headless import Calculation, Call
from moorbook.text import Language, Text, few, joined, localise
from moorbook.workbook.addresses import Area, a1, parse_area, unquote_sheet
from moorbook.workbook.tokens import find_calls, strip_addin_prefixes, tokens

_INDENT = "    "

_SELECT = Text("Select a cell first.", "Selezionare prima una cella.")
_TYPED = Text("It holds no formula.", "Non contiene una formula.")
_WHY = Text("Why it is an error", "Perché è un errore")
_STALE = Text(
    "Excel shows {shown} instead. Press Recalculate.", "Excel mostra invece {shown}. Premere Ricalcola."
)
_READS = Text("It reads", "Legge")
_ROW = Text("Row {row} of {rows}", "Riga {row} di {rows}")
_INPUTS, _CALCULATION = Text("Inputs", "Dati"), Text("Calculation", "Calcolo")
_METHOD, _SOURCE = Text("Method: ", "Metodo: "), Text("Source: ", "Fonte: ")
_OMITTED, _SINCE = Text("omitted", "omesso"), Text("since ", "poiché ")


def explain_cell(session: Session, _: str) -> None:
    sheet = session.book.sheets.active.name
    selection = session.app.selection
    if selection is None:
        raise MoorbookError(_SELECT)
    lines = _describe(session.calculate(), sheet, selection.row, selection.column, session.language)
    session.tell("\n".join(localise(line, session.language) for line in lines))


def _describe(
    calculation: Calculation, sheet: str, row: int, column: int, language: Language
) -> Iterator[Text | str]:
    cell = a1(row, column)
    value = calculation.cells(sheet).get((row, column))
    block = parse_area(0, calculation.array(sheet, cell) or cell) or Area.at(0, row, column)
    formula = strip_addin_prefixes(calculation.formula(sheet, cell) or "")
    yield f"{sheet}!{cell}: {_figure(value, language)}"
    yield formula or _TYPED
    for change in calculation.changes:
        if (change.sheet, change.cell) == (sheet, cell):
            yield _STALE.format(shown=_figure(change.before, language))
    yield from (f.text for f in calculation.not_recalculated if (f.sheet, f.cell) == (sheet, cell))
    if isinstance(value, CellError):
        yield joined(["\n" + _WHY, *few(_causes(calculation, sheet, cell))], "\n")
    if read := list(_values_read(calculation, sheet, formula, language)):
        yield joined(["\n" + _READS, *few(read, most=12)], "\n")
    offset = (row - block.top, column - block.left)
    for call in calculation.calls(sheet, cell):
        is_turned = re.search(rf"TRANSPOSE\(\s*{call.function.name}\(", formula, re.IGNORECASE)
        yield from _call(call, offset[::-1] if is_turned else offset, language)


def _causes(calculation: Calculation, sheet: str, cell: str) -> list[Text]:
    """The cell's own fault, then that of the cell which it names as the origin."""
    own = [fault for fault in calculation.errors if (fault.sheet, fault.cell) == (sheet, cell)]
    told = "".join(fault.text.en.partition(": ")[2] for fault in own if not fault.root)
    causes = [fault.text for fault in own]
    for fault in calculation.errors:
        place = fault.text.en.partition(": ")[0]
        if re.search(rf" {re.escape(place)}\b", told):
            causes.append(fault.text)
    return causes


def _values_read(calculation: Calculation, sheet: str, formula: str, language: Language) -> Iterator[str]:
    """What a formula reads outside its MOOR_ calls."""
    outside = formula
    while calls := find_calls(outside):
        outside = f"{outside[: calls[0].start]}0{outside[calls[0].end :]}"
    references = [token[0] for token in tokens(outside) if token.lastgroup in ("area", "name")]
    for reference in dict.fromkeys(references):
        owner, _, address = reference.rpartition("!")
        for key in (f"{unquote_sheet(owner) if owner else sheet}!{address}", address):
            try:
                value = calculation[key]
            except MoorbookError:
                continue
            yield f"{_INDENT}{reference.replace('$', '')} = {_figure(value, language)}"
            break


def _call(call: Call, offset: tuple[int, int], language: Language) -> Iterator[Text | str]:
    explanation = explain(call.function, call.arguments, call.outcome, offset)
    function, rows = call.function, len(call.outcome.values)
    yield f"\n{function.name}: " + function.summary
    if rows > 1:
        yield _ROW.format(row=min(offset[0] + 1, rows), rows=rows)
    yield "\n" + _INPUTS
    yield from (_input(term, call, language) for term in explanation.inputs if _matters(term))
    yield from _working(explanation, language)
    if function.method:
        yield "\n" + _METHOD + function.method
    yield ("" if function.method else "\n") + _SOURCE + function.source.text


def _matters(term: Input) -> bool:
    return term.name != "language" and not (term.omitted and term.value is None)


def _input(term: Input, call: Call, language: Language) -> str:
    origin = _OMITTED[language] if term.omitted else call.references[term.position].replace("$", "")
    return f"{_INDENT}{_named(term, language)} = {term.shown(language)}  [{origin[:40]}]"


def _working(explanation: Explanation, language: Language) -> Iterator[Text | str]:
    yield "\n" + _CALCULATION
    if explanation.problems:
        yield from (_INDENT + problem.message for problem in explanation.problems[:4])
        return
    for line in (*explanation.steps, *explanation.results):
        yield from _line(line, language)


def _line(line: Line, language: Language) -> Iterator[Text | str]:
    symbols, numbers = line.in_symbols(language), line.in_numbers(language)
    if symbols == numbers:
        yield f"{_INDENT}{_named(line, language)} = {line.shown(language)}"
    else:
        yield f"{_INDENT}{_named(line, language)} = {symbols}"
        yield f"{_INDENT * 2}= {numbers} = {line.shown(language)}"
    if reasons := line.reasons(language):
        yield _INDENT * 2 + _SINCE + "; ".join(reasons)


def _figure(value: Cell | Grid, language: Language) -> str:
    return Term("", Quantity("", "", digits=0), value).figure(language)


def _named(term: Term, language: Language) -> str:
    return f"{term.quantity.label[language]} {term.quantity.symbol}".strip()
