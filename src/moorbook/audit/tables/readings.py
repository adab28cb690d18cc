"""One way to rederive a series: a tree of relations whose leaves are other series of the workbook."""

import ast
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from moorbook.audit.tables.expressions import number, spelt, substituted
from moorbook.audit.tables.figures import Figure
from moorbook.audit.tables.intervals import Interval, image
from moorbook.audit.tables.labels import Match
from moorbook.audit.tables.layout import Series
from moorbook.audit.tables.relations import SAME, Grade, Input, Relation, Unprinted
from moorbook.audit.tables.vocabulary import TERMS
from moorbook.errors import MoorbookError
from moorbook.functions.units import ANGLE, ENERGY, FORCE, Unit
from moorbook.text import Text

ONE = Interval(1.0, 1.0)
_LONGEST_FORMULA = 150

Evaluator = Callable[[Sequence[float]], float]


@dataclass(frozen=True, eq=False)
class Leaf:
    """A series as an input. ``cases`` pairs the target's cases with its own; None takes its greatest figure.

    It is ``sure`` if no other series could have been meant.
    """

    series: Series
    term: str
    cases: dict[int, int] | None
    match: Match
    sure: bool = True

    def figures(self, case: int) -> list[Figure]:
        if self.cases is None:
            return list(self.series.figures.values())
        return [self.series.figures[self.cases[case]]] if case in self.cases else []


@dataclass(frozen=True, eq=False)
class Step:
    """An operand that is an `Input` is one that the sheet does not print."""

    relation: Relation
    operands: "tuple[Node, ...]"

    def walk(self) -> "Iterator[Node]":
        yield self
        for operand in self.operands:
            yield from operand.walk() if isinstance(operand, Step) else (operand,)

    @cached_property
    def leaves(self) -> list[Leaf]:
        return [node for node in self.walk() if isinstance(node, Leaf)]

    @cached_property
    def relations(self) -> list[Relation]:
        return [node.relation for node in self.walk() if isinstance(node, Step)]

    @cached_property
    def shape(self) -> tuple[object, ...]:
        """Equal for two tables that use the same method."""
        return tuple(
            node.relation if isinstance(node, Step) else (type(node), node.term) for node in self.walk()
        )

    @property
    def is_plain(self) -> bool:
        """Whether the labels alone say which series each input is."""
        return all(leaf.sure and leaf.match >= Match.SYMBOL for leaf in self.leaves)

    @property
    def is_amended(self) -> bool:
        """Whether its last step is none of our relations, but a further factor or term of the sheet's."""
        return not self.relation.target and self.relation is not SAME

    @cached_property
    def grade(self) -> Grade:
        """A bare copy that is not printed on its own says nothing about the method."""
        inner = (one.grade for one in self.relations[1:] if one.expression not in one.parameters)
        return max((self.relation.grade, *inner))

    @cached_property
    def constants(self) -> list[tuple["Step", Unprinted]]:
        steps = (node for node in self.walk() if isinstance(node, Step))
        return [(s, x.unprinted) for s in steps for x in s.operands if isinstance(x, Input) and x.unprinted]

    def without(self, leaf: Leaf) -> "Step | None":
        """The same tree with an optional input left out; None if it is not optional."""
        for position, operand in enumerate(self.operands):
            changed: Node | None = operand.without(leaf) if isinstance(operand, Step) else None
            if (
                operand is leaf
                and self.relation.inputs
                and self.relation.inputs[position].default is not None
            ):
                changed = self.relation.inputs[position]._replace(unprinted=None)
            if changed:
                return Step(
                    self.relation, (*self.operands[:position], changed, *self.operands[position + 1 :])
                )
        return None


Node = Leaf | Input | Step


@dataclass(eq=False)
class Reading:
    """A tree with its units settled. ``scale`` is the unprinted constant, over the nominal one."""

    target: Series
    term: str
    step: Step
    units: dict[Series, Unit]
    kn_per_t: float
    scale: Interval = ONE
    leaves: list[Leaf] = field(init=False)

    def __post_init__(self) -> None:
        self.leaves = list({_slot(leaf): leaf for leaf in self.step.leaves}.values())

    @cached_property
    def mixes_tonnes(self) -> bool:
        """Whether the result depends on taking a tonne as 9.81 or as 10 kN."""
        other = replace(self, kn_per_t=self.kn_per_t + 1)
        case = next(iter(self.target.figures))
        return not math.isclose(*(reading.at(case, lambda figure: figure.value) for reading in (self, other)))

    def inputs(self, case: int) -> list[Figure]:
        return [figure for leaf in self.leaves for figure in leaf.figures(case)]

    def expect(self, case: int, known: Callable[[Figure], Interval]) -> Interval | None:
        """What the target's figure may be, in its own unit, given what is known of each input."""
        box = []
        for leaf in self.leaves:
            if not (sides := [known(figure) for figure in leaf.figures(case)]):
                return None
            box.append(sides[0] if leaf.cases is not None else max(map(_size, sides), key=lambda x: x.high))
        return image(self._evaluator, [*box, self.scale])

    def at(self, case: int, known: Callable[[Figure], float]) -> float:
        """The same for one value of each input; NaN where there is none."""
        values = []
        for leaf in self.leaves:
            if not (found := [known(figure) for figure in leaf.figures(case)]):
                return math.nan
            values.append(found[0] if leaf.cases is not None else max(map(abs, found)))
        return self._evaluator([*values, self.scale.middle])

    def formula(self, case: int) -> Text | str:
        """The calculation, with cell addresses for its inputs. A long one only lists them."""
        scaled = self.step.constants[0][0] if self.step.constants else None

        def cells(leaf: Leaf) -> str:
            sheet = self.target.area.sheet
            if leaf.cases is None:
                return f"max({leaf.series.area.seen_from(sheet)})"
            return leaf.figures(case)[0].entry.area.seen_from(sheet)

        def write(node: Node) -> ast.expr:
            if isinstance(node, Leaf):
                return ast.Name(cells(node))
            if isinstance(node, Input):
                if node.default and node.term in TERMS and TERMS[node.term].unit.dimension == ANGLE:
                    return ast.Name(f"{math.degrees(node.default):.3g}°")
                return number(1 if node.default is None else node.default)
            tree = node.relation.printed
            if node is scaled and abs(self.scale.middle - 1) > 1e-3:
                tree = ast.BinOp(number(float(f"{self.scale.middle:.3g}")), ast.Mult(), tree)
            return substituted(
                tree, dict(zip(node.relation.parameters, map(write, node.operands), strict=True))
            )

        text = spelt(write(self.step))
        return text if len(text.en) <= _LONGEST_FORMULA else f"f({', '.join(map(cells, self.leaves))})"

    @cached_property
    def _evaluator(self) -> Evaluator:
        slots = {_slot(leaf): position for position, leaf in enumerate(self.leaves)}
        scaled = self.step.constants[0][0] if self.step.constants else None

        def build(node: Node) -> Evaluator:
            if isinstance(node, Input):
                constant = self.kn_per_t if node.default is None else node.default
                return lambda _: constant
            if isinstance(node, Leaf):
                slot, size = (
                    slots[_slot(node)],
                    self.units[node.series].to(TERMS[node.term].unit, self.kn_per_t),
                )
                return lambda values: values[slot] * size
            function, operands = node.relation.function, [build(operand) for operand in node.operands]
            if node is scaled:
                return lambda values: values[-1] * function(*[operand(values) for operand in operands])
            return lambda values: function(*[operand(values) for operand in operands])

        whole, size = build(self.step), TERMS[self.term].unit.to(self.units[self.target], self.kn_per_t)

        def evaluate(values: Sequence[float]) -> float:
            try:
                result = whole(values) * size
            except (MoorbookError, ArithmeticError, ValueError):
                return math.nan
            return result if math.isfinite(result) else math.nan

        return evaluate


def _slot(leaf: Leaf) -> tuple[Series, bool]:
    return leaf.series, leaf.cases is None


def _size(interval: Interval) -> Interval:
    return interval if interval.middle >= 0 else interval.times(-1)


def as_input(figure: Figure, leaf: Leaf, user: Figure) -> Interval:
    """What a figure may have been when ``user`` was calculated from it."""
    term = TERMS[leaf.term]
    if figure.entry in user.sources:
        return Interval.around(figure.value)
    if figure.value == 0:
        return Interval(0.0 if term.unit.dimension != ANGLE else -figure.half, figure.half)
    if term.kind == "setting" and figure.value % 1 == 0:
        return Interval.around(figure.value)
    if leaf.term == "velocity" and abs(figure.value) < 1:
        # Nobody rounds a berthing velocity to tenths of m/s: 0.1 is a pasted 0.10.
        return Interval.around(figure.value, min(figure.half, 0.005))
    if figure.is_plain and term.unit.dimension not in (FORCE, ENERGY):
        # A side of "3" is not one of 2.5 to 3.5: pasting drops the zeros of 3.0.
        return Interval.around(figure.value, min(figure.half, 0.05 * max(1, abs(figure.value) / 2)))
    return figure.printed


def printed_inputs(reading: Reading, case: int) -> dict[Figure, Interval]:
    user = reading.target.figures[case]
    return {f: as_input(f, leaf, user) for leaf in reading.leaves for f in leaf.figures(case)}
