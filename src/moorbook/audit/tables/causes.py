"""The likely cause of a slip: the usual mistakes, each tried until one gives the printed figures."""

import math
from collections.abc import Callable, Iterator

from moorbook.audit.findings import brief, shown
from moorbook.audit.tables.checking import Ledger, Slip
from moorbook.audit.tables.figures import Figure
from moorbook.audit.tables.grouping import align
from moorbook.audit.tables.intervals import Interval, most_shared
from moorbook.audit.tables.layout import Series
from moorbook.audit.tables.readings import Leaf
from moorbook.audit.tables.vocabulary import TERMS
from moorbook.engineering.constants import GRAVITY_M_S2, KNOT_M_S
from moorbook.functions.units import ANGLE, FORCE, NUMBER, SPEED
from moorbook.text import Text

_MOST_CASES = 5
# A mistake that would give almost any figure explains none.
_VAGUEST = 0.25

_OPERAND = Text(
    "Likely cause: {other} is used in place of {own}.", "Causa probabile: è usato {other} al posto di {own}."
)
_OTHER_CASE = Text(
    "Likely cause: {own} is taken from the next row or column, {other}.",
    "Causa probabile: {own} è preso dalla riga o colonna accanto, {other}.",
)
_DROPPED = Text("Likely cause: {own} is left out.", "Causa probabile: manca {own}.")
_SIGN = Text("Likely cause: {own} has the wrong sign.", "Causa probabile: {own} ha il segno sbagliato.")
_RADIANS = Text(
    "Likely cause: the degrees of {own} are taken as radians.",
    "Causa probabile: i gradi di {own} sono presi come radianti.",
)
_SINE = Text(
    "Likely cause: sine and cosine of {own} are swapped.",
    "Causa probabile: seno e coseno di {own} sono scambiati.",
)
_SQUARE = Text("Likely cause: {own} is not squared.", "Causa probabile: {own} non è elevato al quadrato.")
_KNOTS = Text(
    "Likely cause: knots and m/s are confused in {own}.", "Causa probabile: in {own} sono confusi nodi e m/s."
)
_COPIED = Text("Likely cause: it is copied from {other}.", "Causa probabile: è copiato da {other}.")
_UNIT = Text(
    "Likely cause: a unit or the decimal mark, as the two differ by a factor of {n}.",
    "Causa probabile: un'unità di misura o la virgola, perché differiscono di un fattore {n}.",
)
_TWO = Text(
    "Likely cause: a factor of 2 is dropped or added.", "Causa probabile: un fattore 2 in meno o in più."
)
_DIGITS = Text("Likely cause: two digits are swapped.", "Causa probabile: due cifre sono scambiate.")
_RATIO = Text(
    "Each figure is {n} times the expected one: look for a dropped or wrong factor.",
    "Ogni valore è {n} volte quello atteso: cercare un fattore mancante o errato.",
)

# What a slip's figure would be under one mistake.
Mistake = Callable[[Slip], Interval | None]


def named(series: Series, figure: Figure, sheet: str) -> str:
    """A figure as a message names it: its label, then its cell."""
    cell = figure.entry.area.seen_from(sheet)
    return f'"{brief(series.label.text, 50)}" ({cell})' if series.label.text else cell


def likely_cause(slips: list[Slip], neighbours: list[Series], ledger: Ledger) -> Text | None:
    """One cause for slips of one series. Of several that fit, the one that fits most tightly."""
    slips = [slip for slip in slips if slip.reading is slips[0].reading]
    slips = sorted(slips, key=lambda slip: -abs(slip.figure.value))[:_MOST_CASES]
    fitting: list[tuple[float, int, Text]] = []
    for cause, mistake in _mistakes(slips, neighbours, ledger):
        results = [(mistake(slip), slip.figure) for slip in slips]
        if all(found and found.meets(figure.tolerated) for found, figure in results):
            found, figure = results[0]
            spread = (found.width if found else 0) / (abs(figure.value) or math.inf)
            fitting += [(round(spread, 1), len(fitting), cause)] if spread < _VAGUEST else []
    if fitting:
        return min(fitting)[2]
    if len(slips) == 1:
        return _DIGITS if _swaps_digits(slips[0]) else None
    ratios = [_ratio(slip, ledger) for slip in slips]
    shared = most_shared(filter(None, ratios))
    if shared and all(ratio and ratio.meets(shared) for ratio in ratios):
        return _RATIO.format(n=shown(shared.middle))
    return None


def _mistakes(slips: list[Slip], neighbours: list[Series], ledger: Ledger) -> Iterator[tuple[Text, Mistake]]:
    first = slips[0]
    reading, sheet = first.reading, first.figure.entry.sheet

    def changed(leaf: Leaf, change: Callable[[Interval, int], Interval | None]) -> Mistake:
        def mistake(slip: Slip) -> Interval | None:
            known = ledger.known(reading, slip.case)
            source = leaf.figures(slip.case)[0]
            other = change(known[source], slip.case)
            return reading.expect(slip.case, (known | {source: other}).__getitem__) if other else None

        return mistake

    def mapped(leaf: Leaf, function: Callable[[float], float]) -> Mistake:
        return changed(leaf, lambda own, _: Interval.holding(*map(function, own)))

    def taken_from(leaf: Leaf, other: Series, cases: dict[int, int], size: float = 1.0) -> Mistake:
        return changed(
            leaf, lambda _, case: other.figures[cases[case]].printed.times(size) if case in cases else None
        )

    def same_as(other: Figure) -> Mistake:
        return lambda _: Interval.around(other.value)

    def scaled(factor: Interval) -> Mistake:
        def mistake(slip: Slip) -> Interval | None:
            found = reading.expect(slip.case, ledger.known(reading, slip.case).__getitem__)
            return Interval.holding(*(x * k for x in found for k in factor)) if found else None

        return mistake

    leaves = [leaf for leaf in reading.leaves if leaf.cases is not None]
    for leaf in leaves:
        own = named(leaf.series, leaf.figures(first.case)[0], sheet)
        unit = reading.units[leaf.series]
        for other in neighbours:
            cases, units = align(other, reading.target), other.units_for(unit.dimension)
            is_alike = units and bool(other.label.units) == bool(leaf.series.label.units)
            if other is not leaf.series and is_alike and cases and first.case in cases:
                cause = _OPERAND.format(own=own, other=named(other, other.figures[cases[first.case]], sheet))
                yield (
                    cause,
                    taken_from(
                        leaf, other, cases, units[0].to(unit, reading.kn_per_t) if other.label.units else 1
                    ),
                )
        for function, cause in _changes(leaf, unit.name):
            yield cause.format(own=own), mapped(leaf, function)
    for n in (10.0, 100.0, 1000.0):
        factor = Interval(n * GRAVITY_M_S2 / 10, n)
        yield _UNIT.format(n=n), scaled(factor)
        yield _UNIT.format(n=n), scaled(Interval(1 / factor.high, 1 / factor.low))
    yield from ((_TWO, scaled(Interval.around(factor))) for factor in (2.0, 0.5))
    for shift in (-1, 1):
        if len(slips) == 1 and (copied := reading.target.figures.get(first.case + shift)):
            yield _COPIED.format(other=copied.entry.a1), same_as(copied)
        for leaf in leaves:
            own_cases = ((slip.case, (leaf.cases or {})[slip.case] + shift) for slip in slips)
            cases = {case: other for case, other in own_cases if other in leaf.series.figures}
            if first.case in cases:
                own = named(leaf.series, leaf.figures(first.case)[0], sheet)
                cell = leaf.series.figures[cases[first.case]].entry.area.seen_from(sheet)
                yield _OTHER_CASE.format(own=own, other=cell), taken_from(leaf, leaf.series, cases)


def _changes(leaf: Leaf, unit: str) -> Iterator[tuple[Callable[[float], float], Text]]:
    dimension = TERMS[leaf.term].unit.dimension
    if dimension == NUMBER:
        yield (lambda _: 1.0), _DROPPED
    yield (lambda _: 0.0), _DROPPED
    if dimension == ANGLE and unit == "°":
        yield (lambda x: 90 - x), _SINE
        yield (lambda x: abs(math.degrees(math.remainder(round(x, 1), math.pi)))), _RADIANS
        yield (lambda x: math.degrees(round(x, 2))), _RADIANS
    if dimension == SPEED:
        yield (lambda x: math.sqrt(abs(x))), _SQUARE
        yield (lambda x: x * KNOT_M_S), _KNOTS
        yield (lambda x: x / KNOT_M_S), _KNOTS
    if dimension == FORCE:
        yield (lambda x: -x), _SIGN


def _ratio(slip: Slip, ledger: Ledger) -> Interval | None:
    found = slip.reading.expect(slip.case, ledger.known(slip.reading, slip.case).__getitem__)
    if not found or found.low * found.high <= 0:
        return None
    return Interval.holding(*(y / x for x in found for y in slip.figure.tolerated))


def _swaps_digits(slip: Slip) -> bool:
    decimals = max(0, round(-math.log10(2 * slip.figure.half))) if slip.figure.half else 0
    found, expected = (f"{x:.{decimals}f}" for x in (slip.figure.value, slip.expected))
    return found != expected and sorted(found) == sorted(expected)
