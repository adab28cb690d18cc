"""How a cell of the workbook got its value: the registry's equations, in the sheet's own symbols."""

import ast
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain, repeat

from moorbook.functions.explanation import Explanation, Line, Term, explain
from moorbook.functions.function import Function
from moorbook.headless import Call
from moorbook.report.arithmetic import restate
from moorbook.report.reported_book import ReportedBook, quantity_of
from moorbook.templates.outline import Item, ItemEntry
from moorbook.workbook.addresses import parse_area
from moorbook.workbook.tokens import find_calls, strip_addin_prefixes

_CALL = "moorcall"
# These guard or fetch a value. They are no method to cite.
_PLUMBING = ("MOOR_IN_RANGE", "MOOR_CASE_POSITION")


@dataclass(frozen=True)
class Working:
    """``steps`` lead to ``line``, the cell's own equation where it has one.

    ``unlisted`` are the terms that no table of the report shows.
    """

    functions: Sequence[Function] = ()
    steps: Sequence[Line] = ()
    line: Line | None = None
    unlisted: Sequence[Term] = ()


def work_out(workbook: ReportedBook, sheet: str, item: Item, entry: ItemEntry) -> Working:
    if not entry.formula:
        return Working()
    formula = strip_addin_prefixes(entry.formula)
    area = parse_area(0, workbook.calculation.array(sheet, entry.cell) or entry.cell)
    assert area is not None
    calls = workbook.calculation.calls(sheet, entry.cell)
    offset = (entry.row - area.top, entry.column - area.left)
    if "TRANSPOSE(" in formula.upper():
        offset = offset[::-1]
    named = Line(item.name or "", quantity_of(item), entry.value, None, (), {})
    explained = [_Explained(workbook, sheet, call, offset) for call in calls]
    by_name = {call.function.name: call.function for call in calls}
    functions = [function for name, function in by_name.items() if name not in _PLUMBING]

    def term_of(reference: str) -> Term | None:
        if reference.startswith(_CALL):
            return explained[int(reference.removeprefix(_CALL))].result
        return workbook.term(sheet, reference)

    restated = restate(_with_calls_named(formula, calls), entry.value, term_of)
    if restated and not isinstance(restated[0], ast.Name | ast.Constant):
        equation, terms = restated
        used = [each for each in explained if any(term is each.result for term in terms.values())]
        taken = {item.symbol}
        steps, unlisted = [], []
        for each in used:
            # Two calls of one function would share a symbol.
            result = each.result
            while result.quantity.symbol and result.symbol in taken:
                result = replace(result, quantity=replace(result.quantity, symbol=_primed(result.symbol)))
            taken.add(result.symbol)
            terms |= {name: result for name, term in terms.items() if term is each.result}
            steps += [line for line in (*each.steps, result) if line.equation]
            unlisted += [*each.unlisted, result]
        return Working(functions, steps, replace(named, equation=equation, terms=terms), unlisted)
    for each in explained:
        for line in (each.result, *each.explanation.results):
            if not _same(line.value, entry.value):
                continue
            if not line.equation:
                break
            quantity = replace(named.quantity, symbol=named.quantity.symbol or line.quantity.symbol)
            own = replace(each.renamed(line), quantity=quantity)
            return Working(functions, each.steps, own, each.unlisted)
    return Working(functions)


class _Explained:
    """One call, with each argument that is a cell of the workbook under that cell's symbol."""

    def __init__(self, workbook: ReportedBook, sheet: str, call: Call, offset: tuple[int, int]) -> None:
        self.explanation: Explanation = explain(call.function, call.arguments, call.outcome, offset)
        self._terms: dict[str, Term] = {}
        others: list[Term] = []
        for term, reference in zip(self.explanation.inputs, chain(call.references, repeat("")), strict=False):
            cell = workbook.term(sheet, reference) if reference else None
            if cell is None:
                self._terms[term.name] = _own_argument(workbook, sheet, term, reference)
                others.append(self._terms[term.name])
            else:
                symbol = cell.quantity.symbol or term.quantity.symbol
                quantity = replace(term.quantity, symbol=symbol, digits=cell.quantity.digits)
                self._terms[term.name] = Term(term.name, quantity, term.value)
        results = self.explanation.results
        self.result = self.renamed(results[min(offset[1], len(results) - 1)])
        lines = {line.name: line for line in self.explanation.steps}
        needed = set(self.result.terms)
        for line in reversed(self.explanation.steps):
            if line.name in needed:
                needed |= set(line.terms)
        steps = [self.renamed(line) for name, line in lines.items() if name in needed]
        outside = [term for term in others if term.name in needed]
        self.steps = [*(term for term in outside if isinstance(term, Line)), *steps]
        self.unlisted: list[Term] = [*steps, *outside]

    def renamed(self, line: Line) -> Line:
        return replace(line, terms={name: self._terms.get(name, term) for name, term in line.terms.items()})


def _own_argument(workbook: ReportedBook, sheet: str, term: Term, text: str) -> Term:
    """An argument that no table shows. If the call works it out, that becomes a step."""
    quantity, value = term.quantity, term.value
    if not quantity.symbol or not isinstance(value, float):
        return term
    if (sheet, quantity.symbol) in workbook.symbols:
        quantity = replace(quantity, symbol=_primed(quantity.symbol))
    restated = restate(f"={text}", value, partial(workbook.term, sheet)) if text else None
    if restated and restated[1] and not isinstance(restated[0], ast.Name):
        return Line(term.name, quantity, value, restated[0], (), restated[1])
    return Term(term.name, quantity, value)


def _with_calls_named(formula: str, calls: Sequence[Call]) -> str:
    """Put a name in place of each outermost call. One in a branch that was not taken gets none."""
    made = {(call.function.name, tuple(call.references)): index for index, call in enumerate(calls)}
    text, done = "", 0
    for found in find_calls(formula):
        if found.start >= done:
            index = made.get((found.name.upper(), tuple(found.arguments)))
            text += formula[done : found.start] + ("NA()" if index is None else f"{_CALL}{index}")
            done = found.end
    return text + formula[done:]


def _primed(symbol: str) -> str:
    base, underscore, subscript = symbol.partition("_")
    return f"{base}′{underscore}{subscript}"


def _same(first: object, second: object) -> bool:
    return isinstance(first, float) and isinstance(second, float) and math.isclose(first, second)
