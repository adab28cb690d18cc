"""Setting a working on the page: its formula, its source, the numbers put in and the result."""

import ast
import re
from collections.abc import Iterator, Sequence

from moorbook.functions.explanation import Line, Term
from moorbook.functions.function import Function
from moorbook.functions.quantity import Source, unit_text
from moorbook.functions.registry import all_functions
from moorbook.functions.verdict import FAIL, PASS
from moorbook.report import markup, maths
from moorbook.report.maths import Maths
from moorbook.report.word import WordWriter
from moorbook.report.workings import Working
from moorbook.report.worst_cases import WorstCase
from moorbook.text import Text

# Characters of an equation that fit a line 10,000 twips wide.
_LINE = 82
# The runs of one item of a legend.
_Remark = list[markup.Element | str]

_OWN_FORMULA = Text("Designer's own formula in {cell}: ", "Formula del progettista in {cell}: ")
_OWN_VALUE = Text("Value typed by the designer in {cell}: ", "Valore inserito dal progettista in {cell}: ")
_ERASED = Text("The formula in {cell} was erased.", "La formula in {cell} è stata cancellata.")
_WORST_OF = Text(" ({case}; the worst of {count})", " ({case}; il più gravoso di {count})")


class WorkingWriter:
    """Numbers the sources as they are first cited, and gives each method's words only once."""

    def __init__(self, writer: WordWriter) -> None:
        self._writer, self._language = writer, writer.language
        self.sources: dict[Source, int] = {}
        self._described: set[Text] = set()
        self._steps: set[str] = set()

    def has_news(self, working: Working) -> bool:
        return bool(working.line or self._new_methods(working.functions))

    def working(self, label: str, working: Working, result: str) -> None:
        """``result`` is the cell's figure as the table shows it."""
        for function in working.functions:
            self.sources.setdefault(function.source, len(self.sources) + 1)
        cited = dict.fromkeys(str(self.sources[function.source]) for function in working.functions)
        marks = f" [{', '.join(cited)}]" if cited else ""
        new = self._new_methods(working.functions)
        self._described.update(new)
        methods = " ".join(method[self._language] for method in new)
        if not working.line and any(len(function.results) > 1 for function in working.functions):
            label = Text("Method", "Metodo")[self._language]
        said = markup.prose_runs(f". {methods}") if methods else []
        style = "Report Step" if working.line else "Report Method"
        self._writer.paragraph(style, markup.run(label, markup.node("w:b")), marks, *said)
        if working.line:
            legend = list(self._legend(working))
            for step in working.steps:
                # A step that several results share is worked once.
                worked = f"{step.symbol} = {step.in_numbers(self._language)}"
                if worked not in self._steps:
                    self._steps.add(worked)
                    self._equation(step, step.figure(self._language), keep=True)
            self._equation(working.line, result, keep=bool(legend))
            self._write_legend(legend)

    def own(self, label: str, cell: str, formula: str | None, result: str) -> None:
        """What the user has put in a cell, as they wrote it. No source vouches for it."""
        without_formula = _OWN_VALUE if result else _ERASED
        said = (_OWN_FORMULA if formula else without_formula).format(cell=cell)
        lead = markup.run(f"{label} †", markup.node("w:b"))
        self._writer.paragraph("Report Method", lead, ". " + said, f"{formula} → " if formula else "", result)

    def check(self, verdict: WorstCase) -> None:
        assert verdict.demand and verdict.capacity
        passed = not verdict.failing
        case = _WORST_OF.format(case=verdict.case, count=verdict.cases) if verdict.cases > 1 else ""
        lead = markup.run(verdict.label, markup.node("w:b"))
        word = self._writer.verdict(PASS if passed else FAIL, passed)
        self._writer.paragraph("Report Step", lead, case, ": ", word)
        terms = (verdict.demand, verdict.capacity)
        figures = [term.figure(self._language) for term in terms]
        sides = list(map(self._stated, terms, figures))
        ratio = [maths.upright("  ⇒  "), maths.symbol("η"), maths.sign("=")]
        if verdict.capacity.value:
            ratio += [maths.fraction(*map(maths.number, figures)), maths.sign("=")]
        ratio.append(maths.upright(verdict.utilisation))
        legend = self._named([term for term in terms if not term.quantity.symbol])
        relation = maths.sign("≤" if passed else ">")
        self._writer.equation(Maths.of([sides[0], relation, sides[1], *ratio]), keep=bool(legend))
        self._write_legend(legend)

    def _write_legend(self, legend: list[_Remark]) -> None:
        parts: _Remark = []
        for remark in legend:
            parts += ["; ", *remark]
        if parts:
            self._writer.paragraph("Report Legend", *parts[1:])

    def _named(self, terms: Sequence[Term]) -> list[_Remark]:
        """What each bare number is."""
        labels = ((term.shown(self._language), term.quantity.label[self._language]) for term in terms)
        return [[f"{figure}: {lowered(label)}"] for figure, label in dict.fromkeys(labels) if label]

    def _new_methods(self, functions: Sequence[Function]) -> list[Text]:
        """A method that refers to another function's is followed by it."""
        own = [function.method for function in functions if function.method]
        names = re.findall(r"MOOR_\w+", " ".join(method.en for method in own))
        others = [all_functions()[name].method for name in names if name in all_functions()]
        methods = dict.fromkeys([*own, *others])
        return [method for method in methods if method and method not in self._described]

    def _stated(self, term: Term, figure: str) -> Maths:
        symbol = [maths.symbol(term.quantity.symbol), maths.sign("=")] if term.quantity.symbol else []
        return Maths.of([*symbol, self._with_unit(term, figure)])

    def _with_unit(self, term: Term, figure: str) -> Maths:
        unit = unit_text(term.quantity.unit)[self._language]
        spaced = [maths.upright(unit if unit == "°" else f"\u00a0{unit}")] if unit else []
        return Maths.of([maths.number(figure), *spaced])

    def _equation(self, line: Line, figure: str, keep: bool) -> None:
        """Symbol = formula = numbers = result, on two lines if one would be too long."""
        assert line.equation is not None
        sides = [maths.symbol(line.quantity.symbol)] if line.quantity.symbol else []
        sides += self._forms(line, line.equation)
        sides.append(self._with_unit(line, figure))
        room = _LINE * self._writer.width / 10_000
        rows: list[list[Maths]] = [[sides[0]]]
        for index, side in enumerate(sides[1:], 2):
            ahead = sides[index - 1 :] if index == len(sides) - 1 else [side]
            if len(rows[-1]) > 1 and Maths.of([*rows[-1], *ahead]).width > room:
                rows.append([maths.upright("\u2003\u2003= "), side])
            else:
                rows[-1] += [maths.sign("="), side]
        lines = [part for row in rows for part in Maths.of(row).wrapped(room)]
        for part in lines:
            self._writer.equation(part, keep=keep or part is not lines[-1])

    def _forms(self, line: Line, equation: ast.expr) -> list[Maths]:
        """In symbols, if they are clear; and in numbers, unless that would only repeat the result."""
        forms, used = [], _used(line, equation)
        is_clear = _has_clear_symbols(line, used)

        def symbol(name: str) -> Maths:
            return maths.symbol(line.terms[name].symbol)

        def number(name: str) -> Maths:
            term = line.terms[name]
            figure = term.figure(self._language)
            has_unit = term.quantity.unit == "°" or (term.quantity.unit and not is_clear)
            return self._with_unit(term, figure) if has_unit else maths.number(figure)

        if used and is_clear:
            forms.append(maths.typeset(equation, symbol, self._language))
        has_range = any(isinstance(term.value, list) for term in used)
        if not isinstance(equation, ast.Name | ast.Constant) and not has_range:
            forms.append(maths.typeset(equation, number, self._language))
        return forms

    def _legend(self, working: Working) -> Iterator[_Remark]:
        """Which case of the formula applies, and the symbols that no table explains."""
        assert working.line
        language, used = self._language, _used(working.line, working.line.equation)
        if not _has_clear_symbols(working.line, used):
            yield from self._named(used)
        for line in (*working.steps, working.line):
            for test in line.conditions:
                match test:
                    case ast.Compare(ast.Name(name), _, [ast.Constant(str())]):
                        term = line.terms[name]
                        yield [f"{lowered(term.quantity.label[language])}: {term.figure(language)}"]
                    case ast.Compare(_, [ast.Gt() | ast.GtE()], [ast.Constant(0)]):
                        continue  # The ordinary case of a guard against a negative value.
                    case _:
                        form, *_ = self._forms(line, test)
                        yield [Text("for ", "per ")[language], markup.node("m:oMath", *form.elements)]
        for term in {term.symbol: term for term in working.unlisted if term.quantity.symbol}.values():
            yield [*markup.symbol_runs(term.symbol), f": {lowered(term.quantity.label[language])}"]


def _used(line: Line, equation: ast.expr | None) -> list[Term]:
    """An equation's terms, from left to right."""
    names = re.findall(r"\w+", ast.unparse(equation)) if equation else ()
    return [line.terms[name] for name in names if name in line.terms]


def _has_clear_symbols(line: Line, used: Sequence[Term]) -> bool:
    """Every term has a symbol, and none stands for two values, as in ``C = C·g`` for a change of unit."""
    values = {line.quantity.symbol: line.value}
    for term in used:
        if not term.quantity.symbol or values.setdefault(term.quantity.symbol, term.value) != term.value:
            return False
    return True


def lowered(label: str) -> str:
    """A label inside a sentence. An abbreviation keeps its capitals."""
    return label if label[:2].isupper() else label[:1].lower() + label[1:]
