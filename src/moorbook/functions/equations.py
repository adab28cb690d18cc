"""The notation in which a function restates its formula for readers.

An equation is a Python expression over the names of the arguments, the steps, the earlier results and,
for a table with one result row a record, its columns. It may use ``+ - * / **``, comparisons,
``a if test else b``, ``pi`` and `FUNCTIONS`. Angles are in degrees. One text therefore gives the
symbols, the numbers put in and a value to test against the code.
"""

import ast
import functools
import math
import operator
from collections.abc import Callable, Mapping
from typing import Any

from moorbook.text import Language, decimal_mark

FUNCTIONS: dict[str, Callable[..., float]] = {
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": lambda angle: math.tan(math.radians(angle)),
    "asin": lambda ratio: math.degrees(math.asin(ratio)),
    "acos": lambda ratio: math.degrees(math.acos(ratio)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
    "sinh": math.sinh,
    "cosh": math.cosh,
    "tanh": math.tanh,
    "asinh": math.asinh,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "ln": math.log,
    "abs": abs,
    "min": min,
    "max": max,
}

# Each operator's sign, how tightly it binds, and what it does.
OPERATORS: dict[type, tuple[str, int, Callable[[Any, Any], Any]]] = {
    ast.Eq: (" = ", 1, operator.eq),
    ast.Lt: (" < ", 1, operator.lt),
    ast.LtE: (" ≤ ", 1, operator.le),
    ast.Gt: (" > ", 1, operator.gt),
    ast.GtE: (" ≥ ", 1, operator.ge),
    ast.Add: (" + ", 2, operator.add),
    ast.Sub: (" − ", 2, operator.sub),
    ast.Mult: ("·", 3, operator.mul),
    ast.Div: ("/", 3, operator.truediv),
    ast.Pow: ("^", 5, operator.pow),
}
_NEGATION = 2
_ATOM = 9


@functools.cache
def parse(equation: str) -> ast.expr:
    return ast.parse(equation, mode="eval").body


def operands(node: ast.BinOp | ast.Compare) -> tuple[ast.expr, type, ast.expr]:
    """The left side, the operator's key in `OPERATORS`, and the right side."""
    if isinstance(node, ast.BinOp):
        return node.left, type(node.op), node.right
    (comparison,), (right,) = node.ops, node.comparators
    return node.left, type(comparison), right


def evaluate(node: ast.expr, values: Mapping[str, Any]) -> Any:
    match node:
        case ast.Constant(value):
            return value
        case ast.Name(name):
            return math.pi if name == "pi" else values[name]
        case ast.UnaryOp(ast.USub(), operand):
            return -evaluate(operand, values)
        case ast.BinOp() | ast.Compare():
            left, sign, right = operands(node)
            return OPERATORS[sign][2](evaluate(left, values), evaluate(right, values))
        case ast.IfExp(test, body, orelse):
            return evaluate(body if evaluate(test, values) else orelse, values)
        case ast.Call(ast.Name(name), arguments):
            return FUNCTIONS[name](*(evaluate(argument, values) for argument in arguments))
    raise ValueError(f"not part of the notation: {ast.unparse(node)}")


def binding(node: ast.expr) -> int:
    """How tightly a node holds together; a looser one needs brackets inside a tighter one."""
    if isinstance(node, ast.BinOp | ast.Compare):
        return OPERATORS[operands(node)[1]][1]
    return {ast.IfExp: 0, ast.UnaryOp: _NEGATION}.get(type(node), _ATOM)


def spell(node: ast.expr, names: Mapping[str, str], language: Language) -> str:
    """One line of text, with each of ``names`` replaced by its symbol or its number."""

    def inner(child: ast.expr, least: int = 0) -> str:
        text = spell(child, names, language)
        signed = least > _NEGATION and text.startswith("-")
        return f"({text})" if binding(child) < least or signed else text

    match node:
        case ast.Constant(str(word)):
            return f'"{word}"'
        case ast.Constant(value):
            return decimal_mark(f"{value!r}", language)
        case ast.Name(name):
            return "π" if name == "pi" else names.get(name, name)
        case ast.UnaryOp(ast.USub(), operand):
            return "−" + inner(operand, _NEGATION + 1)
        case ast.BinOp() | ast.Compare():
            left, key, right = operands(node)
            sign, strength, _ = OPERATORS[key]
            return inner(left, strength + (key is ast.Pow)) + sign + inner(right, strength + 1)
        case ast.IfExp(test, body, orelse):
            when, otherwise = ("se", "altrimenti") if language == "it" else ("if", "otherwise")
            return f"{inner(body, 1)} {when} {inner(test)}, {otherwise} {inner(orelse)}"
        case ast.Call(ast.Name("abs"), [argument]):
            return f"|{inner(argument)}|"
        case ast.Call(ast.Name(name), arguments):
            return f"{'√' if name == 'sqrt' else name}({'; '.join(map(inner, arguments))})"
    raise ValueError(f"not part of the notation: {ast.unparse(node)}")
