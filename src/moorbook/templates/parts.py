"""Parts: pieces of layout that see only their own names and the inputs that they declare."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Concatenate, Generic, NamedTuple, ParamSpec, TypeVar

from moorbook.functions.quantity import Quantity, Table
from moorbook.templates.grid import Field, TemplateError, Words

_P = ParamSpec("_P")
_R = TypeVar("_R")
Needs = Mapping[str, Quantity | Table]


class Note(NamedTuple):
    """An example's words under the field ``NAME``, given as the value of ``NAME_note``.

    They show while the condition ``when`` holds or, with none, while the project keeps its name.
    """

    en: str
    it: str
    when: str = ""
    is_warning: bool = False


@dataclass(frozen=True)
class Part(Generic[_P, _R]):
    """Call it as its ``lay_out`` would be: with the book, or with the sheet or rows that it adds to."""

    lay_out: Callable[Concatenate[Any, _P], _R]
    needs: Needs = field(default_factory=dict)
    offers: Iterable[str] = ()
    name: str = ""
    prefix: str = ""
    label: Words = ""
    wires: Mapping[str, str] = field(default_factory=dict)

    def under(self, name: str, label: Words = "", prefix: str | None = None) -> "Part[_P, _R]":
        """The part in a namespace: its outputs are ``name.output``, and its data stand under ``name``.

        Its defined names start with ``prefix``, by default ``name_``, and its tabs with ``label``.
        """
        return replace(self, name=name, label=label, prefix=f"{name}_" if prefix is None else prefix)

    def wired(self, **sources: str) -> "Part[_P, _R]":
        """The part with some needs, or some cells that would be typed in, taken from these other names."""
        return replace(self, wires={**self.wires, **sources})

    def __call__(self, place: Any, /, *arguments: _P.args, **keywords: _P.kwargs) -> _R:
        book, outer = place.book, place.book.scope
        book.scope = inner = Scope(self, outer)
        book.scopes.append(inner)
        made = self.lay_out(place, *arguments, **keywords)
        book.scope = outer
        for offer in self.offers.split() if isinstance(self.offers, str) else self.offers:
            name = offer.removesuffix("[]")
            if name not in inner.fields:
                raise TemplateError(f"{inner} offers {name}, but does not lay it out")
            outer.declare(f"{self.name}.{name}" if self.name else name, inner.fields[name])
        return made


def part(
    needs: Needs | None = None, offers: Iterable[str] = ()
) -> Callable[[Callable[Concatenate[Any, _P], _R]], Part[_P, _R]]:
    """Declare a part. A need that ends in ``[]`` is a row of cases or a column, and any other one cell.

    ``offers`` are names, in a collection or parted by spaces. Each has the quantity that it is laid out with.
    """
    return lambda lay_out: Part(lay_out, needs or {}, offers)


class Scope:
    """The names and the example data of one part in one place."""

    def __init__(self, of: Part[Any, Any], outer: "Scope | None", data: Mapping[str, Any] | None = None):
        self.part, self.outer = of, outer
        self.fields: dict[str, Field] = {}
        self.links: list[tuple[str, str, Scope]] = []
        self.needs = {name.removesuffix("[]") for name in of.needs}
        self.prefix: str = (outer.prefix if outer else "") + of.prefix
        self.label: Words = (outer.label if outer else "") + (of.label and of.label + " ")
        self.data: Mapping[str, Any] = data or {}
        self.unread_data, self.unused_wires = set(self.data), set(of.wires) - self.needs
        if outer and of.name:
            self.data = outer.given(of.name, {})
            self.unread_data = set(self.data)
        elif outer:
            self.data, self.unread_data = outer.data, outer.unread_data

    def __str__(self) -> str:
        return f"the part {self.part.name or getattr(self.part.lay_out, '__name__', '')}"

    def given(self, name: str, default: Any = None) -> Any:
        self.unread_data.discard(name)
        return self.data.get(name, default)

    def declare(self, name: str, cells: Field) -> None:
        if name in self.fields or name in self.needs:
            raise TemplateError(f"{self} has two things called {name}")
        self.fields[name] = cells

    def wire(self, name: str) -> "tuple[str, Scope] | None":
        """What replaces an input cell, and the scope that knows it. A namespace stops the search."""
        if self.outer and name in self.part.wires:
            self.unused_wires.discard(name)
            return self.part.wires[name], self.outer
        return self.outer.wire(name) if self.outer and not self.part.name else None
