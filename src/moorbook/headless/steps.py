"""The steps that a formula is compiled into. Copies of a formula share them."""

from collections.abc import Sequence
from dataclasses import dataclass

from moorbook.functions.cells import Cell
from moorbook.functions.function import Function
from moorbook.headless.parameters import GIVE_LISTS, NOT_MAPPED, parameter_kind
from moorbook.text import Text
from moorbook.workbook.addresses import Place, Reference

_MAY_REFER = {"CHOOSE", "IF", "IFS", "INDEX", "SWITCH", "XLOOKUP"}


@dataclass(eq=False, slots=True)
class Constant:
    value: Cell
    text: str


@dataclass(eq=False, slots=True)
class Expression:
    """Text for the engine, with steps to fill in. ``may_refer`` if its result can be a reference."""

    parts: tuple["Step | str", ...]
    may_refer: bool = False


@dataclass(eq=False, slots=True)
class Special:
    """An operation that is done here and not in the engine: one of `excel_functions.HANDLERS`."""

    name: str
    arguments: tuple["Step | None", ...]


@dataclass(eq=False, slots=True)
class Shared:
    """A defined name or a LET variable, calculated once however often the formula uses it."""

    step: "Step"


@dataclass(eq=False, slots=True)
class MoorCall:
    """``texts`` are its arguments as written at ``origin``.

    ``ordinal`` counts the calls that start before it in the cell's formula. It is None inside a name.
    """

    function: Function
    arguments: tuple["Step | None", ...]
    texts: tuple[str, ...]
    origin: Place
    ordinal: int | None


@dataclass(eq=False, slots=True)
class Unknown:
    """A name that means nothing, which gives ``#NAME?``. A function may be one of a later version."""

    reason: Text
    is_function: bool = False


@dataclass(eq=False, slots=True)
class Unsupported:
    """Something that only Excel can calculate."""

    reason: Text


# A reference is one that was moved to row and column 0.
Step = Constant | Reference | Expression | Special | Shared | MoorCall | Unknown | Unsupported


def one_value(step: Step, wanted: bool, of_arrays: bool = False) -> Step:
    """The step cut down to one value, where it could give a range."""
    if not wanted or isinstance(step, Constant):
        return step
    if isinstance(step, Reference):
        if step.area.is_cell and step.fixed[:2] == step.fixed[2:]:
            return step
    elif isinstance(step, Expression) and not (step.may_refer or of_arrays):
        return step
    return Special("single", (step,))


def special_call(name: str, arguments: Sequence[Step | None]) -> Special:
    if name in GIVE_LISTS:
        # For a list of ranges the call is repeated, with the same arguments.
        arguments = [Shared(step) if isinstance(step, Expression) else step for step in arguments]
    return Special(name, tuple(arguments))


def needs_mapping(name: str, arguments: Sequence[Step], texts: Sequence[str], array: bool) -> bool:
    """Whether the engine may be given a list of values where it takes only one."""
    position = NOT_MAPPED.get(name, len(arguments))
    if position >= len(arguments) or isinstance(arguments[position], Constant):
        return False
    return array or "{" in texts[position]


def engine_call(name: str, arguments: Sequence[Step]) -> Expression:
    if parameter_kind(name, 0) == "L":
        arguments = [
            s if isinstance(s, Constant | Expression) else Special("unread", (s,)) for s in arguments
        ]
    parts: list[Step | str] = [f"{name}("]
    for position, argument in enumerate(arguments):
        parts += [",", argument] if position else [argument]
    return joined([*parts, ")"], name in _MAY_REFER)


def joined(parts: Sequence[Step | str], may_refer: bool = False) -> Expression:
    """Flatten nested expressions, and join neighbouring pieces of text."""
    flat: list[Step | str] = []
    for part in parts:
        for piece in part.parts if isinstance(part, Expression) else [part]:
            item = piece.text if isinstance(piece, Constant) else piece
            if isinstance(item, str) and flat and isinstance(flat[-1], str):
                flat[-1] += item
            else:
                flat.append(item)
    return Expression(tuple(flat), may_refer)
