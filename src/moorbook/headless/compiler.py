"""Compiling formulas: names are looked up, and Excel's rules for ranges and single values are applied."""

import difflib
import functools
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from moorbook.errors import MoorbookError
from moorbook.functions.cells import CellError
from moorbook.functions.registry import all_functions, find_function
from moorbook.headless.engine import Engine, sheet_prefix
from moorbook.headless.parameters import (
    BRANCHING,
    GIVE_LISTS,
    GIVE_RANGES,
    NEED_THE_WORKBOOK,
    OUTSIDE,
    TAKE_LISTS,
    is_special,
    parameter_kind,
)
from moorbook.headless.steps import (
    Constant,
    Expression,
    MoorCall,
    Shared,
    Special,
    Step,
    Unknown,
    Unsupported,
    engine_call,
    joined,
    needs_mapping,
    one_value,
    special_call,
)
from moorbook.text import Text
from moorbook.workbook import limits
from moorbook.workbook.addresses import Place, Reference, unquote_sheet
from moorbook.workbook.contents import ERRORS, Formula, Name, Workbook
from moorbook.workbook.syntax import (
    Application,
    Combination,
    Invocation,
    Node,
    Operation,
    UnsupportedError,
    parse,
)
from moorbook.workbook.tokens import Filled, Token, find_calls, relative, shape

_LINK = Text("it links to another file", "è collegata a un altro file")
_FOREIGN = Text(
    "it calls {name}, which only Excel can calculate", "chiama {name}, che solo Excel può calcolare"
)
_IN_LAMBDA = Text(
    "it calls {name} inside a LAMBDA that is handed to another function",
    "chiama {name} in una LAMBDA passata a un'altra funzione",
)
_RECURSIVE = Text("the name {name} is defined by itself", "il nome {name} è definito tramite sé stesso")
_DATA_TABLE = Text("it is a what-if data table", "è una tabella dati di simulazione")
_AS_DISPLAYED = Text(
    'the workbook is set to "precision as displayed", which only Excel can follow',
    'la cartella ha l\'opzione "precisione come visualizzato", che solo Excel può seguire',
)
_NO_NAME = Text("{name} is not a defined name", "{name} non è un nome definito")
_NO_FUNCTION = Text(
    "this version of moorbook has no function {name}; the nearest is {nearest}",
    "questa versione di moorbook non ha la funzione {name}; la più simile è {nearest}",
)

_REF = Constant(CellError.REF, "#REF!")


class Plan(NamedTuple):
    """``functions`` are the ``MOOR_*`` functions that the formula may call, through names too."""

    step: Step
    functions: frozenset[str]


@dataclass(frozen=True)
class _Lambda:
    node: Application
    context: "_Context"


@dataclass(frozen=True)
class _Context:
    """Where an expression stands. ``scope`` is the sheet whose names it sees."""

    sheet: int
    scope: int | None
    origin: Place
    array: bool
    careful: bool
    call_starts: Sequence[int] = ()
    variables: Mapping[str, "Step | _Lambda"] = field(default_factory=dict)
    inside_names: tuple[Name, ...] = ()
    in_lambda: bool = False


class Compiler:
    def __init__(self, book: Workbook, engine: Engine) -> None:
        self._book, self._engine = book, engine
        self._plans: dict[object, Plan] = {}
        self._above: dict[object, tuple[Filled, Plan]] = {}
        self._names: dict[object, tuple[Step | _Lambda, list[str]]] = {}
        # What must not run in a branch that is not taken: MOOR_* names, and "" for what is unsupported.
        self._delicate: list[str] = []
        self._depth = 0
        # Copies of a sheet hold the same texts.
        self._parse = functools.lru_cache(1024)(parse)
        self._has_function = functools.cache(engine.has_function)

    def plan(self, formula: Formula, careful: bool) -> Plan:
        """A careful plan reads only the branches that it takes, which is slower."""
        row, column = formula.origin
        setting = formula.area.sheet, formula.kind, careful
        above = self._above.get((setting, column))
        if above and above[0].gives(formula.source, row):
            return above[1]
        key = setting, shape(formula.source, row, column)
        if key in self._plans:
            self._above[setting, column] = Filled.of(formula.source, row), self._plans[key]
        else:
            self._plans[key] = self._compile(formula, careful)
        return self._plans[key]

    def _compile(self, formula: Formula, careful: bool) -> Plan:
        sheet, array, calls = formula.area.sheet, formula.kind != "plain", find_calls(formula.source)
        context = _Context(sheet, sheet, formula.origin, array, careful, [call.start for call in calls])
        self._delicate = [call.name for call in calls]
        try:
            step = self._step(self._parse(formula.source), context, single=not array)
        except UnsupportedError as error:
            step = Unsupported(error.reason)
        if self._book.as_displayed or formula.kind == "table":
            step = Unsupported(_AS_DISPLAYED if self._book.as_displayed else _DATA_TABLE)
        return Plan(step, frozenset(filter(None, self._delicate)))

    def free_standing(self, text: str, sheet: int, scope: int | None) -> Step:
        """Compile text that is in no cell: a name, a chart's series, or what INDIRECT is given."""
        return self._step(parse(text), _Context(sheet, scope, (1, 1), True, False), single=False)

    def _step(self, node: Node | None, context: _Context, single: bool) -> Step:
        """``single`` asks for one value of a range."""
        self._engine.deadline.check()
        self._depth += 1
        try:
            if self._depth > limits.NESTING_WITH_NAMES:
                raise MoorbookError(limits.TOO_DEEP)
            if node is None:
                return Constant(None, "")
            if isinstance(node, Operation):
                parts = [
                    p if isinstance(p, str) else self._step(p, context, not context.array) for p in node.items
                ]
                return joined(parts)
            if isinstance(node, Application):
                return self._application(node, context, single)
            if isinstance(node, Invocation):
                return one_value(
                    self._invoke(self._value(node.callee, context), node.arguments, context), single
                )
            if isinstance(node, Combination):
                return self._combination(node, context, single)
            found = self._token(node, context)
            return one_value(
                self._step(found.node, found.context, False) if isinstance(found, _Lambda) else found, single
            )
        finally:
            self._depth -= 1

    def _unsupported(self, reason: Text) -> Step:
        self._delicate.append("")
        return Unsupported(reason)

    def _combination(self, node: Combination, context: _Context, single: bool) -> Step:
        if len(node.operands) == 1:
            step = self._step(node.operands[0], context, single)
            return joined(["(", step, ")"], step.may_refer) if isinstance(step, Expression) else step
        steps = [self._step(operand, context, False) for operand in node.operands]
        if node.sign == ",":
            return one_value(engine_call("", steps), single)
        if context.in_lambda:
            return self._unsupported(_IN_LAMBDA.format(name=f'"{node.sign}"'))
        return one_value(Special(node.sign, tuple(steps)), single)

    def _token(self, token: Token, context: _Context) -> Step | _Lambda:
        kind, text = token.lastgroup, token[0]
        if kind == "number":
            return (
                Constant(float(text), text)
                if len(text) < 16 and "E" not in text.upper()
                else Expression((text,))
            )
        if kind == "string":
            return Constant(text[1:-1].replace('""', '"'), text)
        if kind == "array":
            return Expression((text,))
        if kind == "error":
            error = ERRORS.get(token["error"].upper(), CellError.VALUE)
            return Constant(error, error.value)
        assert kind is not None
        prefix = unquote_sheet(token["prefix"] or "")
        if prefix == "#REF":
            return _REF
        if prefix != "[0]" and ("[" in prefix or (prefix and self._sheets(prefix) is None and "." in prefix)):
            return self._unsupported(_LINK)
        sheets = (
            self._sheets(prefix) if prefix not in ("", "[0]") else range(context.sheet, context.sheet + 1)
        )
        if sheets is None:
            return _REF
        if kind == "table":
            return Special("table", (Constant(token[kind], ""),))
        if kind == "area" and (first := relative(sheets[0], token[kind], *context.origin)):
            if len(sheets) == 1:
                return first
            each = tuple(first._replace(area=first.area._replace(sheet=sheet)) for sheet in sheets)
            return Expression((Special("read", each), f"{sheet_prefix(sheets[0])[:-1]}:", each[-1]))
        word = token[kind]
        if not prefix and word.upper() in ("TRUE", "FALSE"):
            return Constant(word.upper() == "TRUE", word.upper())
        scope = None if prefix == "[0]" else sheets[0] if prefix else context.scope
        if found := self._named(word, scope, context, bare=not prefix):
            return found
        if word.lower().startswith("_xleta."):
            return Expression((word[7:],))
        if word.casefold() in self._book.tables:
            return Special("table", (Constant(f"{word}[]", ""),))
        return Unknown(_NO_NAME.format(name=word))

    def _sheets(self, prefix: str) -> range | None:
        first, _, last = prefix.partition(":")
        start, end = self._book.sheet_index(first), self._book.sheet_index(last or first)
        return None if start is None or end is None else range(min(start, end), max(start, end) + 1)

    def _named(self, word: str, scope: int | None, context: _Context, bare: bool) -> Step | _Lambda | None:
        if bare and _variable(word) in context.variables:
            return context.variables[_variable(word)]
        name = self._book.name(word, scope)
        if name is None:
            return None
        if name in context.inside_names:
            return self._unsupported(_RECURSIVE.format(name=name.name))
        key = (name, context.sheet, context.careful)
        if key not in self._names:
            inside = (*context.inside_names, name)
            inner = _Context(context.sheet, name.scope, (1, 1), True, context.careful, inside_names=inside)
            before = len(self._delicate)
            try:
                value = self._value(parse(name.formula), inner)
            except UnsupportedError as error:
                value = self._unsupported(error.reason)
            self._names[key] = value, sorted(set(self._delicate[before:]))
        value, delicate = self._names[key]
        self._delicate += delicate
        return value

    def _value(self, node: Node | None, context: _Context) -> Step | _Lambda:
        """What a name or a variable stands for."""
        while isinstance(node, Combination) and len(node.operands) == 1:
            node = node.operands[0]
        if isinstance(node, Application) and node.name == "LAMBDA":
            return _Lambda(node, context)
        if isinstance(node, re.Match) and node.lastgroup == "name" and self._depth < limits.NESTING:
            self._depth += 1
            try:
                return self._token(node, context)
            finally:
                self._depth -= 1
        step = self._step(node, replace(context, array=True), False)
        if isinstance(step, Constant | Reference):
            return step
        return joined(["(", step, ")"]) if context.in_lambda else Shared(step)

    def _invoke(self, callee: Step | _Lambda, arguments: Sequence[Node | None], context: _Context) -> Step:
        if not isinstance(callee, _Lambda):
            return (
                callee
                if isinstance(callee, Unsupported)
                else self._unsupported(_FOREIGN.format(name="LAMBDA"))
            )
        *parameters, body = callee.node.arguments or (None,)
        if len(arguments) != len(parameters):
            return self._unsupported(_FOREIGN.format(name="LAMBDA"))
        values = {_variable(p): self._value(a, context) for p, a in zip(parameters, arguments, strict=True)}
        variables = {**callee.context.variables, **values}
        inner = replace(callee.context, variables=variables, array=True, in_lambda=context.in_lambda)
        return self._step(body, inner, False)

    def _application(self, node: Application, context: _Context, single: bool) -> Step:
        name, nodes = node.name, node.arguments
        if name.startswith("MOOR_"):
            return self._moor_call(node, context)
        if node.prefix or name in OUTSIDE or not self._has_function(name):
            callee = None if node.prefix else self._named(name, context.scope, context, bare=True)
            if callee is None:
                return self._unsupported(_FOREIGN.format(name=name))
            return one_value(self._invoke(callee, nodes, context), single)
        if name == "LET" and len(nodes) % 2:
            for variable, value in zip(nodes[:-1:2], nodes[1::2], strict=True):
                variables = {**context.variables, _variable(variable): self._value(value, context)}
                context = replace(context, variables=variables)
            return self._step(nodes[-1], replace(context, array=True), single)
        if name == "LAMBDA":
            own = {_variable(p): Expression((f"_xlpm.{_variable(p)}",)) for p in nodes[:-1]}
            context = replace(context, variables={**context.variables, **own}, in_lambda=True)
        if name == "SINGLE" and len(nodes) == 1:
            return one_value(self._step(nodes[0], context, False), True, of_arrays=True)
        if name == "SHEETS" and not nodes:
            return Constant(float(len(self._book.sheets)), str(len(self._book.sheets)))
        before = len(self._delicate)
        steps = [self._argument(node, position, context, single) for position in range(len(nodes))]
        lazy = name in BRANCHING and (context.careful or len(self._delicate) > before)
        if context.in_lambda and name in NEED_THE_WORKBOOK:
            return self._unsupported(_IN_LAMBDA.format(name=name))
        special = (
            lazy or is_special(name, len(nodes)) or needs_mapping(name, steps, node.texts, context.array)
        )
        if special and not context.in_lambda:
            given = [step if argument else None for step, argument in zip(steps, nodes, strict=True)]
            call: Step = special_call(name, given)
        else:
            call = engine_call(name, steps)
        if (
            name in TAKE_LISTS
            and context.array
            and any(isinstance(s, Special) and s.name in GIVE_LISTS for s in steps)
        ):
            return Special("each", (call,))
        if name in ("ROW", "COLUMN") and not context.array:
            return one_value(call, True, of_arrays=True)
        return one_value(call, single and name in GIVE_RANGES)

    def _argument(self, node: Application, position: int, context: _Context, single: bool) -> Step:
        kind = parameter_kind(node.name, position)
        if kind == "A" and not context.array:
            context = replace(context, array=True)
        wants_one = single if kind == "P" else kind == "V" and not context.array
        return self._step(node.arguments[position], context, wants_one)

    def _moor_call(self, node: Application, context: _Context) -> Step:
        self._delicate.append(node.name)
        function = find_function(node.name)
        if function is None:
            nearest = difflib.get_close_matches(node.name, all_functions(), 1, 0)[0]
            return Unknown(_NO_FUNCTION.format(name=node.name, nearest=nearest), is_function=True)
        if context.in_lambda:
            return self._unsupported(_IN_LAMBDA.format(name=node.name))
        steps = tuple(self._step(given, context, False) if given else None for given in node.arguments)
        ordinal = context.call_starts.index(node.start) if context.call_starts else None
        return MoorCall(function, steps, node.texts, context.origin, ordinal)


def _variable(word: Node | str | None) -> str:
    text = word[0] if isinstance(word, re.Match) else word if isinstance(word, str) else ""
    return text.lower().removeprefix("_xlpm.")
