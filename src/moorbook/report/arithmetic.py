"""A cell's plain Excel arithmetic, restated in the notation of `moorbook.functions.equations`."""

import ast
import functools
import itertools
import math
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from moorbook.functions import equations
from moorbook.functions.cells import Cell
from moorbook.functions.explanation import Term
from moorbook.workbook.tokens import Token, function_name, significant_tokens

_SIGNS = {"^": "**", "=": "==", "<>": "!=", "&": "|", "%": "/100"}
_SAME = ("SQRT", "ABS", "EXP", "LN", "SINH", "COSH", "TANH", "ASINH", "MIN", "MAX")
_OF_ANGLES, _TO_ANGLES = ("SIN", "COS", "TAN"), ("ASIN", "ACOS", "ATAN")
_MOST_BRANCHES = 32


def restate(
    formula: str, value: Cell, term_of: Callable[[str], Term | None]
) -> tuple[ast.expr, dict[str, Term]] | None:
    """The branch of a formula that gives ``value``, and its terms. None if it is more than arithmetic.

    ``term_of`` looks up a reference. Nothing is returned that does not evaluate to the cell's own value.
    """
    terms: dict[str, Term] = {}
    try:
        source = "".join(_python(token, terms, term_of) for token in significant_tokens(formula[1:]))
        tree = ast.parse(source, mode="eval").body
    except (SyntaxError, ValueError, RecursionError):
        return None
    values = {name: "" if term.value is None else term.value for name, term in terms.items()}
    for branch in itertools.islice(_branches(tree, values), _MOST_BRANCHES):
        result = _evaluated(branch, values)
        if isinstance(result, float | int) and isinstance(value, float) and math.isclose(result, value):
            names = {node.id for node in ast.walk(branch) if isinstance(node, ast.Name)}
            return branch, {name: term for name, term in terms.items() if name in names}
    return None


def _python(token: Token, terms: dict[str, Term], term_of: Callable[[str], Term | None]) -> str:
    kind, text = token.lastgroup, token[0]
    if kind == "string":
        return repr(text[1:-1].replace('""', '"'))
    if kind == "function":
        return f"{function_name(token)}("
    if kind in ("number", "sign"):
        return _SIGNS.get(text, text)
    term = term_of(text) if kind in ("area", "name") else None
    if term is None:
        return " unknown "
    name = f"term{len(terms)}"
    terms[name] = term
    return name


def _evaluated(node: ast.expr, values: Mapping[str, Any]) -> Any:
    try:
        return equations.evaluate(node, values)
    except (ArithmeticError, KeyError, TypeError, ValueError):
        return None


def _branches(node: ast.expr, values: Mapping[str, Any]) -> Iterator[ast.expr]:
    """One expression for each choice of branches; an IF whose test can be worked out has only one."""

    def each(*nodes: ast.expr) -> Iterator[tuple[ast.expr, ...]]:
        return itertools.product(*(itertools.islice(_branches(n, values), _MOST_BRANCHES) for n in nodes))

    def calls(name: str, *arguments: ast.expr) -> Iterator[ast.expr]:
        return (ast.Call(ast.Name(name.lower()), list(parts), []) for parts in each(*arguments))

    match node:
        case ast.Constant() | ast.Name():
            yield node
        case ast.UnaryOp(ast.USub(), operand):
            yield from (ast.UnaryOp(ast.USub(), part) for (part,) in each(operand))
        case ast.BinOp(left, sign, right):
            yield from (ast.BinOp(a, sign, b) for a, b in each(left, right))
        case ast.Call(ast.Name("IF"), [test, *branches]):
            holds = _evaluated(test, values)
            if holds is not None:
                branches = branches[:1] if holds else branches[1:]
            for branch in branches:
                yield from _branches(branch, values)
        case ast.Call(ast.Name("PI"), []):
            yield ast.Name("pi")
        case ast.UnaryOp(_, argument) | ast.Call(ast.Name("N"), [argument]):
            yield from _branches(argument, values)
        case ast.Call(ast.Name("SUM"), [_, *_] as arguments):
            for parts in each(*arguments):
                yield functools.reduce(lambda total, part: ast.BinOp(total, ast.Add(), part), parts)
        case ast.Call(ast.Name(name), [ast.Call(ast.Name("RADIANS"), [angle])]) if name in _OF_ANGLES:
            yield from calls(name, angle)
        case ast.Call(ast.Name("DEGREES"), [ast.Call(ast.Name(name), [ratio])]) if name in _TO_ANGLES:
            yield from calls(name, ratio)
        case ast.Call(ast.Name(name), arguments) if name in _SAME:
            yield from calls(name, *arguments)
