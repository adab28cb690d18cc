"""A relation's expression, which gives both its calculation and its printed form.

It is written over terms, in SI and degrees, in the notation of `moorbook.functions.equations`. It may also
give ``nan`` where it does not apply, and use the registry:

- ``MOOR_X(a, b)`` calls the function, guards included, and prints its equation. ``MOOR_X.name(a, b)`` is one
  of several results.
- ``MOOR_X.name(term=a)`` is the equation of one result alone, such as a column of a table.
"""

import ast
import math
from collections.abc import Callable, Mapping
from typing import Any

from moorbook.functions import equations
from moorbook.functions.function import Function, Result
from moorbook.functions.quantity import Quantity
from moorbook.functions.registry import find_function
from moorbook.functions.units import unit
from moorbook.text import Text

Names = Mapping[str, ast.expr]

_ANGLES_DEG = {"right_angle": 90, "full_turn": 360}
_KNOWN = {**equations.FUNCTIONS, **_ANGLES_DEG, "remainder": math.remainder, "pi": math.pi, "nan": math.nan}
_KNOWN["mod"] = lambda angle, turn: angle % turn
# These give 0 for a block that lifts, where a sheet goes on with the negative figure.
_SIGNED = ("MOOR_SAFETY_FACTOR", "MOOR_BLOCK_RESISTANCE")
# What an equation divides by to change its units. A sheet has units of its own.
_UNIT_FACTORS = (100, 1000, 100_000)


def number(value: float) -> ast.expr:
    return ast.Constant(int(value) if value % 1 == 0 else value)


def printed_form(expression: str) -> ast.expr:
    """The expression with each function written out. A case that is only a constant is left out."""
    tree: ast.expr = _WrittenOut().visit(ast.parse(expression, mode="eval").body)
    return substituted(_GeneralCase().visit(tree), {})


def spelt(node: ast.expr) -> Text:
    angles = {name: f"{degrees}°" for name, degrees in _ANGLES_DEG.items()}
    return Text(equations.spell(node, angles, "en"), equations.spell(node, angles, "it"))


def calculation(
    expression: str, parameters: Mapping[str, Callable[[float], float] | None], is_angle: bool
) -> Callable[..., float]:
    """A function of the parameters, each of which may first pass through its own reader."""
    calls = _Calls()
    body = ast.unparse(calls.visit(ast.parse(expression, mode="eval").body))
    readers = {f"read_{name}": reader for name, reader in parameters.items() if reader}
    lines = [f"def relation({', '.join(parameters)}):"]
    lines += [f"    {name} = read_{name}({name})" for name, reader in parameters.items() if reader]
    lines += [f"    return radians({body})" if is_angle else f"    return {body}"]
    # Compiled, because a check calls it for every trial. Only the text of `relations` comes here.
    scope: dict[str, Any] = {**_KNOWN, **readers, **calls.functions, "radians": math.radians}
    exec("\n".join(lines), scope)
    return scope["relation"]  # type: ignore[no-any-return]


def substituted(node: ast.expr, names: Names) -> ast.expr:
    """A copy with some names replaced, less the factors of 1 and the terms of 0 that this leaves."""
    match node:
        case ast.Name(name):
            return names.get(name, node)
        case ast.UnaryOp(sign, operand):
            return ast.UnaryOp(sign, substituted(operand, names))
        case ast.BinOp(left, sign, right):
            return _folded(_tidied(ast.BinOp(substituted(left, names), sign, substituted(right, names))))
        case ast.Compare(left, signs, [right]):
            return _folded(ast.Compare(substituted(left, names), signs, [substituted(right, names)]))
        case ast.Call(function, arguments):
            return _folded(ast.Call(function, [substituted(each, names) for each in arguments], []))
        case ast.IfExp(test, body, orelse):
            test, body, orelse = (substituted(part, names) for part in (test, body, orelse))
            if isinstance(test, ast.Constant):
                return body if test.value else orelse
            return ast.IfExp(test, body, orelse)
    return node


def _tidied(node: ast.BinOp) -> ast.expr:
    match node.left, node.op, node.right:
        case (ast.Constant(0), ast.Mult() | ast.Div(), _) | (_, ast.Mult(), ast.Constant(0)):
            return ast.Constant(0)
        case (kept, ast.Mult() | ast.Div(), ast.Constant(1)) | (ast.Constant(1), ast.Mult(), kept):
            return kept
        case (kept, ast.Add() | ast.Sub(), ast.Constant(0)) | (ast.Constant(0), ast.Add(), kept):
            return kept
        case ast.BinOp(ast.Constant(2), ast.Mult(), kept), ast.Div(), ast.Constant(2):
            return kept
        case ast.BinOp(ast.Constant(2), ast.Mult(), a), ast.Div(), ast.BinOp(ast.Constant(2), ast.Mult(), b):
            return ast.BinOp(a, node.op, b)
        case a, ast.Mult(), ast.BinOp(b, ast.Mult() | ast.Div() as last, c):
            return ast.BinOp(_tidied(ast.BinOp(a, node.op, b)), last, c)
        case a, ast.Add(), ast.BinOp(b, ast.Add() as last, c):
            return ast.BinOp(_tidied(ast.BinOp(a, node.op, b)), last, c)
    return node


def _folded(node: ast.expr) -> ast.expr:
    """A test of constants is decided, and cos(0) is 1; but 2/3 reads better as it is."""
    try:
        value = round(equations.evaluate(node, {}), 12)
    except (KeyError, ValueError, ArithmeticError):
        return node
    return number(value) if value in (0, 1) else node


class _WrittenOut(ast.NodeTransformer):
    """Replaces each use of the registry by its equation."""

    def visit_Call(self, node: ast.Call) -> ast.expr:
        self.generic_visit(node)
        name, _, wanted = ast.unparse(node.func).partition(".")
        if not name.startswith("MOOR_"):
            return node
        function = find_function(name)
        assert function is not None, name
        result = next(result for result in function.results if result.name == wanted or not wanted)
        return self.use(function, result, node)

    def use(self, function: Function, result: Result, call: ast.Call) -> ast.expr:
        names: dict[str, ast.expr] = {each.name: ast.Name(each.quantity.symbol) for each in function.results}
        for argument in function.arguments:
            if isinstance(argument.default, float):
                names[argument.name] = number(argument.default * _size(argument.meaning))
            elif isinstance(argument.default, str):
                names[argument.name] = ast.Constant(argument.default)
        names["kn_per_t"] = number(1)
        names |= {
            argument.name: given for argument, given in zip(function.arguments, call.args, strict=False)
        }
        names |= {str(keyword.arg): keyword.value for keyword in call.keywords}
        for each in (*function.steps, result):
            unitless = _WithoutUnitFactors().visit(ast.parse(each.equation, mode="eval").body)
            names[each.name] = substituted(unitless, names)
        return names[result.name]


class _Calls(_WrittenOut):
    """Makes each call pass its arguments in the function's units. ``functions`` are those that it met."""

    def __init__(self) -> None:
        self.functions: dict[str, Callable[..., Any]] = {}

    def use(self, function: Function, result: Result, call: ast.Call) -> ast.expr:
        if call.keywords:
            return super().use(function, result, call)
        compute = function.compute
        self.functions[function.name] = _signed(compute) if function.name in _SIGNED else compute
        given = []
        for argument, node in zip(function.arguments, call.args, strict=False):
            size = _size(argument.meaning)
            given.append(ast.unparse(node if size == 1 else ast.BinOp(node, ast.Div(), number(size))))
        if any(argument.name == "kn_per_t" for argument in function.arguments):
            given.append("kn_per_t=1")
        chosen = f"[{function.results.index(result)}]" if len(function.results) > 1 else ""
        return equations.parse(f"{function.name}({', '.join(given)}){chosen} * {_size(result.quantity)}")


class _WithoutUnitFactors(ast.NodeTransformer):
    def visit_Constant(self, node: ast.Constant) -> ast.expr:
        return number(1) if node.value in _UNIT_FACTORS else node


class _GeneralCase(ast.NodeTransformer):
    def visit_IfExp(self, node: ast.IfExp) -> ast.expr:
        self.generic_visit(node)
        if isinstance(node.orelse, ast.Constant) or ast.unparse(node.orelse) == "nan":
            return node.body
        return node.orelse if isinstance(node.body, ast.Constant) else node


def _size(meaning: object) -> float:
    """Of its unit, in SI and degrees. A tonne is 1000, be it kilograms or newtons: ``kn_per_t`` is then 1."""
    assert isinstance(meaning, Quantity)
    return unit(meaning.unit).factor * math.pow(1000, meaning.dimension.force)


def _signed(function: Callable[..., float]) -> Callable[..., float]:
    return lambda first, *others: math.copysign(function(abs(first), *others), first)
