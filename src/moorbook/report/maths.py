"""Native Word equations, from the notation of `moorbook.functions.equations`."""

import ast
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from moorbook.functions.equations import OPERATORS, binding, operands
from moorbook.report.markup import Element, node, words
from moorbook.text import Language, decimal_mark

_SUM, _POWER = OPERATORS[ast.Add][1], OPERATORS[ast.Pow][1]
_UNIT = re.compile("[°\u00a0]")


@dataclass(frozen=True)
class Maths:
    """Part of an equation, and about how many characters wide it is. ``atoms`` are what it was made of."""

    elements: list[Element]
    width: float
    is_sign: bool = False
    atoms: Sequence["Maths"] = ()

    @classmethod
    def of(cls, parts: Iterable["Maths"]) -> "Maths":
        atoms: list[Maths] = []
        elements = []
        for part in parts:
            atoms += part.atoms or [part]
            elements += part.elements
        return cls(elements, sum(atom.width for atom in atoms), atoms=atoms)

    @property
    def text(self) -> str:
        return "".join("".join(element.itertext()) for element in self.elements)

    def wrapped(self, width: float) -> list["Maths"]:
        """Lines broken before a sign. Word would do this itself, but other programs run off the page."""
        terms: list[list[Maths]] = [[]]
        for atom in self.atoms or [self]:
            if atom.is_sign and terms[-1]:
                terms.append([])
            terms[-1].append(atom)
        lines = [terms[0]]
        for term in terms[1:]:
            if Maths.of([*lines[-1], *term]).width > width:
                lines.append([upright("\u2003" * 3)])
            lines[-1] += term
        return [Maths.of(line) for line in lines]


def upright(text: str) -> Maths:
    """A unit or words."""
    return Maths([_run(text, node("m:rPr", node("m:nor")))], len(text))


def number(text: str) -> Maths:
    plain = text.replace("−", "-")
    return Maths([_run(plain)], len(text)) if re.fullmatch(r"-?[\d.,]+", plain) else upright(text)


def sign(text: str) -> Maths:
    return Maths([_run(text.strip().replace("·", "⋅"))], 1.6, is_sign=True)


def symbol(text: str) -> Maths:
    if "/" in text:
        above, _, below = text.partition("/")
        return bracketed(Maths.of([symbol(above), upright("/"), symbol(below)]))
    base, _, subscript = text.partition("_")
    letters = Maths([_run(base)], 1.3) if len(base) == 1 and base.isalpha() else upright(base)
    if not subscript:
        return letters
    script = node("m:sSub", node("m:e", *letters.elements), node("m:sub", *upright(subscript).elements))
    return Maths([script], letters.width + 0.7 * len(subscript))


def bracketed(inner: Maths, opening: str = "(", closing: str = ")") -> Maths:
    marks = node("m:dPr", node("m:begChr", val=opening), node("m:endChr", val=closing))
    return Maths([node("m:d", marks, node("m:e", *inner.elements))], inner.width + 2)


def fraction(above: Maths, below: Maths) -> Maths:
    element = node("m:f", node("m:num", *above.elements), node("m:den", *below.elements))
    return Maths([element], max(above.width, below.width) + 1)


def typeset(equation: ast.expr, name: Callable[[str], Maths], language: Language) -> Maths:
    """``name`` sets each name, as a symbol or as a number. Cases must have been chosen already."""

    def inner(child: ast.expr, least: int = 0) -> Maths:
        part = typeset(child, name, language)
        text = part.text if isinstance(child, ast.Name) else ""
        # A negative number, or a number with its unit under an exponent, would be misread without brackets.
        is_loose = (least > _SUM and text.startswith("-")) or (least > _POWER and _UNIT.search(text))
        return bracketed(part) if binding(child) < least or is_loose else part

    match equation:
        case ast.Constant(str(word)):
            return upright(f"“{word}”")
        case ast.Constant(int(value) | float(value)):
            return number(decimal_mark(f"{value:.12g}", language))
        case ast.Name(key):
            return symbol("π") if key == "pi" else name(key)
        case ast.UnaryOp(ast.USub(), operand):
            return Maths.of([sign("-"), inner(operand, _SUM + 1)])
        case ast.BinOp(top, ast.Div(), bottom) if _is_unit_change(equation):
            return Maths.of([inner(top, _SUM + 1), upright("/"), inner(bottom)])
        case ast.BinOp(top, ast.Div(), bottom):
            return fraction(inner(top), inner(bottom))
        case ast.BinOp(base, ast.Pow(), exponent):
            low, high = inner(base, _POWER + 1), inner(exponent)
            power = node("m:sSup", node("m:e", *low.elements), node("m:sup", *high.elements))
            return Maths([power], low.width + 0.7 * high.width)
        case ast.BinOp() | ast.Compare():
            left, operator, right = operands(equation)
            mark, strength, _ = OPERATORS[operator]
            is_fraction = isinstance(right, ast.BinOp) and isinstance(right.op, ast.Div)
            after = inner(right, 0 if is_fraction else strength + 1)
            is_scaled = operator is ast.Mult and _is_unit_change(left)
            before = bracketed(inner(left)) if is_scaled else inner(left, strength)
            return Maths.of([before, sign(mark.replace("−", "-")), after])
        case ast.Call(ast.Name("abs"), [argument]):
            return bracketed(inner(argument), "|", "|")
        case ast.Call(ast.Name("sqrt"), [argument]):
            under = inner(argument)
            square = node("m:radPr", node("m:degHide", val=1))
            root = node("m:rad", square, node("m:deg"), node("m:e", *under.elements))
            return Maths([root], under.width + 2)
        case ast.Call(ast.Name(function), arguments):
            parts = []
            for argument in arguments:
                parts += [upright("; "), inner(argument)]
            return Maths.of([upright(function), bracketed(Maths.of(parts[1:]))])
    raise ValueError(f"not part of the notation: {ast.unparse(equation)}")


def _is_unit_change(part: ast.expr) -> bool:
    """Such as ``t / 100``, which reads better on one line."""
    match part:
        case ast.BinOp(ast.Name(), ast.Div(), ast.Constant(100 | 1000)):
            return True
    return False


def display(equation: Maths) -> Element:
    left = node("m:oMathParaPr", node("m:jc", val="left"))
    return node("m:oMathPara", left, node("m:oMath", *equation.elements))


def _run(text: str, properties: Element | None = None) -> Element:
    font = node("w:rPr", node("w:rFonts", ascii="Cambria Math", hAnsi="Cambria Math"))
    return node("m:r", properties, font, words("m:t", text))
