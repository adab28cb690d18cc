"""Parsing a formula into a tree.

The engine applies the precedence of arithmetic, so a run of operators stays flat here. Only the operators
that join references bind their operands.
"""

from dataclasses import dataclass

from moorbook.errors import MoorbookError
from moorbook.text import Text
from moorbook.workbook import limits
from moorbook.workbook.tokens import Token, function_name, tokens

_UNREADABLE = Text("its formula cannot be read", "la sua formula non è leggibile")
_SIGNS = {*"+-*/^&=<>%", "<=", ">=", "<>"}
_OPERANDS = {"string", "array", "function", "area", "table", "name", "error", "number"}


class UnsupportedError(Exception):
    """One formula cannot be calculated here. The rest of the workbook can."""

    def __init__(self, reason: Text) -> None:
        super().__init__(reason.en)
        self.reason = reason


@dataclass(frozen=True)
class Application:
    """A call of the function ``name``. An omitted argument is None, and ``texts`` are as written."""

    name: str
    prefix: str | None
    arguments: tuple["Node | None", ...]
    texts: tuple[str, ...]
    start: int


@dataclass(frozen=True)
class Invocation:
    """A call of an expression, as in ``LAMBDA(x,x+1)(2)``."""

    callee: "Node"
    arguments: tuple["Node | None", ...]


@dataclass(frozen=True)
class Operation:
    """Operands and arithmetic signs, in their written order."""

    items: tuple["Node | str", ...]


@dataclass(frozen=True)
class Combination:
    """References joined by a colon, a space or a comma. One operand alone is a pair of brackets."""

    sign: str
    operands: tuple["Node", ...]


Node = Token | Application | Invocation | Operation | Combination


def parse(formula: str) -> Node:
    parser = _Parser(formula)
    node = parser.expression(0)
    if node is None or parser.next is not None:
        raise UnsupportedError(_UNREADABLE)
    return node


class _Parser:
    def __init__(self, formula: str) -> None:
        if len(formula) > limits.FORMULA_CHARACTERS:
            raise MoorbookError(limits.TOO_LONG)
        self._formula = formula
        self._tokens = tokens(formula)
        self.next: Token | None = None
        self._advance()

    def _advance(self) -> None:
        self.next = next(self._tokens, None)
        self._after_space = self.next is not None and self.next.lastgroup == "space"
        if self._after_space:
            self.next = next(self._tokens, None)
        self._text = self.next[0] if self.next else ""

    def _take(self, sign: str) -> bool:
        found = self._text == sign
        if found:
            self._advance()
        return found

    def _at_operand(self) -> bool:
        return self.next is not None and (self.next.lastgroup in _OPERANDS or self._text in "(@")

    def expression(self, depth: int) -> Node | None:
        if depth > limits.NESTING:
            raise MoorbookError(limits.TOO_DEEP)
        items: list[Node | str] = []
        while self._text not in ("", ",", ")"):
            if self._text in _SIGNS:
                items.append(self._text)
                self._advance()
            elif items and not isinstance(items[-1], str):
                raise UnsupportedError(_UNREADABLE)
            else:
                items.append(self._intersection(depth))
        if len(items) == 1 and not isinstance(items[0], str):
            return items[0]
        return Operation(tuple(items)) if items else None

    def _intersection(self, depth: int) -> Node:
        single = self._take("@")
        spans: list[Node] = []
        while not spans or (self._after_space and self._at_operand()):
            corners = [self._operand(depth)]
            while self._take(":"):
                corners.append(self._operand(depth))
            spans.append(Combination(":", tuple(corners)) if corners[1:] else corners[0])
        node = Combination(" ", tuple(spans)) if spans[1:] else spans[0]
        return Application("SINGLE", None, (node,), ("",), 0) if single else node

    def _operand(self, depth: int) -> Node:
        token = self.next
        if token is None or not self._at_operand() or self._text == "@":
            raise UnsupportedError(_UNREADABLE)
        node: Node = token
        if token.lastgroup == "function":
            node = Application(function_name(token), token["prefix"], *self._list(depth), token.start())
        elif self._text == "(":
            inner = self._list(depth)[0]
            if not inner or None in inner:
                raise UnsupportedError(_UNREADABLE)
            node = Combination(",", tuple(filter(None, inner)))
        else:
            self._advance()
        if self._text == "(" and not self._after_space:
            return Invocation(node, self._list(depth)[0])
        return Application("ANCHORARRAY", None, (node,), ("",), 0) if self._take("#") else node

    def _list(self, depth: int) -> tuple[tuple[Node | None, ...], tuple[str, ...]]:
        """Read from an opening bracket to its closing one."""
        nodes, texts = [], []
        while self._text != ")":
            if self.next is None:
                raise UnsupportedError(_UNREADABLE)
            start = self.next.end()
            self._advance()
            nodes.append(self.expression(depth + 1))
            texts.append(self._formula[start : self.next.start() if self.next else None].strip())
        self._advance()
        return ((), ()) if nodes == [None] else (tuple(nodes), tuple(texts))
