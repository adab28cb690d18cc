"""Design checks among the recognised quantities, and the verdicts printed for them."""

import bisect
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from moorbook.audit.findings import Draft, shown_apart
from moorbook.audit.sheets import Entry
from moorbook.audit.tables.causes import named
from moorbook.audit.tables.figures import Figure, Page
from moorbook.audit.tables.index import Index
from moorbook.audit.tables.labels import Label, read_label
from moorbook.audit.tables.layout import Series
from moorbook.audit.tables.readings import Leaf
from moorbook.audit.tables.vocabulary import TERMS
from moorbook.functions.units import KN_PER_T, NUMBER, units_spelt
from moorbook.text import Text

# Each demand, and the capacities that must meet it: the first of them that the workbook has.
_DEMANDS = {
    "required_break": ("break_load",),
    "tension": ("working_load",),
    "required_weight": ("wet_weight",),
    "abnormal_energy": ("available_energy", "rated_energy"),
    "required_energy": ("rated_energy",),
    "hull_pressure": ("pressure_limit",),
    "required_area": ("panel_area",),
    "spacing": ("max_spacing",),
    "bollard_load": ("bollard_capacity", "working_load"),
}
_FACTORS = ("chain_factor", "sliding_factor", "overturning_factor", "uplift_factor")
_MODES = frozenset(
    ["sliding", "overturning", "uplift", "chain", "break", "energy", "pressure", "spacing", "bollard"]
)
_IS_CEILING = {"<": True, "≤": True, "<=": True, ">": False, "≥": False, ">=": False}
_FARTHEST = 12

_BELOW = Text("{a} is {x}, less than {b}", "{a} vale {x}, meno di {b}")
_ABOVE = Text("{a} is {x}, more than {b}", "{a} vale {x}, più di {b}")
_MEETS = Text("{a} is {x}, against {b}", "{a} vale {x}, a fronte di {b}")
_OF = Text("{x} in {name}", "{x} in {name}")
_CONTRADICTED = Text("The printed pass is wrong: {why}.", "L'esito positivo è errato: {why}.")
_NEEDLESS = Text(
    "The printed failure does not follow: {why}.", "L'esito negativo non discende dai valori: {why}."
)
_FAILS = Text("A check is not met: {why}.", "Una verifica non è soddisfatta: {why}.")

Values = Callable[[Figure], float]


class Limit(NamedTuple):
    """A figure that bounds another. ``size`` converts it to the other's unit, within ``doubt``."""

    series: Series
    figure: Figure
    size: float = 1.0
    doubt: float = 0.0


@dataclass(eq=False)
class Check:
    """A figure that must reach a limit, or stay under a ceiling. An unstated limit is that of failure."""

    series: Series
    term: str
    figure: Figure
    limit: Limit | float
    is_ceiling: bool = False
    is_stated: bool = True
    verdict: Entry | None = None
    says_pass: bool = False

    @property
    def figures(self) -> list[Figure]:
        return [self.figure, self.limit.figure] if isinstance(self.limit, Limit) else [self.figure]

    def bound(self, value: Values) -> float:
        return value(self.limit.figure) * self.limit.size if isinstance(self.limit, Limit) else self.limit

    def margin(self, value: Values) -> float:
        """Negative where the check fails."""
        own = value(self.figure)
        return self.bound(value) - abs(own) if self.is_ceiling else own - self.bound(value)

    @property
    def doubt(self) -> float:
        """How much of the margin the rounding, or the choice of the tonne, may hide."""
        hidden = self.figure.half + 1e-9 * abs(self.figure.value)
        if isinstance(limit := self.limit, Limit):
            hidden += limit.size * (
                limit.figure.half * (not limit.figure.is_round) + limit.doubt * limit.figure.value
            )
        return hidden

    def describe(self, value: Values, sheet: str) -> Text:
        units = self.series.label.units
        numbers = (
            float(f"{x:.3g}" if abs(x) < 100 else round(x)) for x in (value(self.figure), self.bound(value))
        )
        first, second = numbers
        exact = (value(self.figure), self.bound(value)) if first == second else (first, second)
        own, bound = shown_apart(*exact, units[0].short_name if units else "")
        if isinstance(self.limit, Limit):
            bound = _OF.format(x=bound, name=named(self.limit.series, self.limit.figure, sheet))
        phrase = _MEETS if self.margin(value) >= 0 else _ABOVE if self.is_ceiling else _BELOW
        return phrase.format(a=named(self.series, self.figure, sheet), x=own, b=bound)


def printed(figure: Figure) -> float:
    return figure.value


def find_checks(index: Index, pages: list[Page]) -> list[Check]:
    written = {
        figure: check for page in pages for check in _comparisons(page) for figure in check.figures[:1]
    }
    checks = []
    for check in (check for series in index.series for check in _checks_of(series, index)):
        if own := written.get(check.figure):
            own.series, own.term = check.series, check.term
        elif not any(figure in written for figure in check.figures):
            checks.append(check)
    by_sheet: dict[str, list[Check]] = defaultdict(list)
    for check in checks:
        for sheet in {figure.entry.sheet for figure in check.figures}:
            by_sheet[sheet].append(check)
    taken = {check.verdict for check in written.values()}
    for page in pages:
        _attach_verdicts(page, by_sheet[page.sheet.name], taken)
    return [*written.values(), *checks]


def _comparisons(page: Page) -> Iterator[Check]:
    """Rows such as 42.5 | < | 65 | OK, whatever they are about."""
    for verdict, says_pass in page.verdicts.items():
        before = page.left_of(verdict, 6)
        units = {units_spelt(page.texts[entry]) for entry in before if entry in page.texts} - {()}
        cells = [entry for entry in before if not units_spelt(page.texts.get(entry, ""))][-3:]
        if len(cells) == 3 and len(units) < 2 and (sign := page.texts.get(cells[1])) in _IS_CEILING:
            own, other = page.figures.get(cells[0]), page.figures.get(cells[2])
            if own and other and own.unit == other.unit:
                first, second = (Series(Label(""), "row", {f.entry.column: f}, []) for f in (own, other))
                yield Check(
                    first, "factor", own, Limit(second, other), _IS_CEILING[sign], True, verdict, says_pass
                )


def _checks_of(series: Series, index: Index) -> Iterator[Check]:
    if series.restates or series.summary_of:
        return
    figures = list(series.figures.values())
    terms = [term for term in index.terms(series) if index.is_named(series, term)]
    # A "safety factor" that is round and the same in every case is the one asked for.
    is_achieved = index.roles.get(series) or not all(
        f.is_round and f.value == figures[0].value for f in figures
    )
    says_factor = (
        series.label.concepts & {"factor", "safety"} or series.label.symbols or index.roles.get(series)
    )
    is_share = "utilisation" in series.label.concepts | read_label((figures[0].heading,)).concepts
    factors = [term for term in terms if term in _FACTORS and not is_share]
    if is_achieved and says_factor and factors:
        yield from _against_factor(series, factors, index)
    elif "utilisation" in terms and series.units_for(NUMBER):
        whole = 100.0 if series.units_for(NUMBER)[0].name == "%" or min(map(printed, figures)) > 5 else 1.0
        yield from (Check(series, "utilisation", figure, whole, True, False) for figure in figures)
    for term in terms:
        # Where the rating needed is printed, that is what the fender's rating must meet.
        is_rated = term == "abnormal_energy" and index.candidates(series, "required_energy")
        for capacity in _DEMANDS.get(term, ())[: 1 if is_rated else None]:
            if leaves := [
                x for x in index.candidates(series, capacity) if index.is_named(x.series, capacity)
            ]:
                yield from _against_capacity(series, term, leaves)
                return


def _against_capacity(series: Series, term: str, leaves: list[Leaf]) -> Iterator[Check]:
    """Of several capacities, none is known to be the one adopted, unless they are one in two units."""
    leaf, dimension = leaves[0], TERMS[term].unit.dimension
    is_alone = (
        len({x.series.restates or x.series for x in leaves if x.series.block == leaf.series.block}) == 1
    )
    if leaf.sure and is_alone and bool(series.label.units) == bool(leaf.series.label.units):
        own, other = series.units_for(dimension)[0], leaf.series.units_for(dimension)[0]
        size, doubt = other.to(own, KN_PER_T[0]), 0.02 * (own.by_weight != other.by_weight)
        for case, figure in series.figures.items():
            for capacity in leaf.figures(case):
                yield Check(series, term, figure, Limit(leaf.series, capacity, size, doubt), is_ceiling=True)


def _against_factor(series: Series, terms: list[str], index: Index) -> Iterator[Check]:
    modes = frozenset().union(*(TERMS[term].concepts for term in terms)) & _MODES
    sizes_chain = bool(index.in_table.get((series.table, "required_break"))) and "chain_factor" not in terms

    def applies(leaf: Leaf) -> bool:
        own = leaf.series.label.concepts & _MODES
        is_meant = bool(own & modes) if own else not (sizes_chain and index.roles.get(leaf.series))
        is_chosen = all(f.is_round or not f.entry.is_typed for f in leaf.series.figures.values())
        return leaf.sure and is_meant and is_chosen and index.is_named(leaf.series, "required_factor")

    limits = list(filter(applies, index.candidates(series, "required_factor")))
    at = index.position[series]
    # Of two at the same distance, a limit follows its factor more often than it leads the next one.
    limits.sort(key=lambda x: (not x.series.label.concepts & modes, abs(index.position[x.series] - at - 0.1)))
    # Among several limits, one that does not stand beside the factor may be meant for another.
    near = (
        limits and limits[0].series.table == series.table and abs(index.position[limits[0].series] - at) < 3
    )
    is_sure = (
        near
        or (limits and limits[0].series.label.concepts & series.label.concepts & _MODES)
        or len(index.candidates(series, "required_factor")) < 2
    )
    limits = limits if is_sure else []
    for case, figure in series.figures.items():
        if series.label.limit is not None:
            yield Check(series, terms[0], figure, series.label.limit)
        elif limits and (found := limits[0].figures(case)):
            yield Check(series, terms[0], figure, Limit(limits[0].series, found[0]))
        else:
            yield Check(series, terms[0], figure, 1.0, is_stated=False)


def _attach_verdicts(page: Page, checks: list[Check], taken: set[Entry | None]) -> None:
    """A verdict belongs to the nearest check before it, in its row or column, that its label allows."""
    lines: dict[tuple[str, int], list[tuple[int, Check]]] = defaultdict(list)
    for check in checks:
        is_lone = len(check.series.figures) == 1
        for entry in (figure.entry for figure in check.figures if figure.entry.sheet == page.sheet.name):
            if check.series.way == "column" or is_lone:
                lines["row", entry.row].append((entry.column, check))
            if check.series.way == "row":
                lines["column", entry.column].append((page.rank[entry.row], check))
            if is_lone:
                lines["any", 0].append((page.rank[entry.row], check))
    for line in lines.values():
        line.sort(key=lambda item: item[0])

    def before(key: tuple[str, int], at: int) -> list[Check]:
        line = lines.get(key, [])
        end = bisect.bisect_right(line, at, key=lambda item: item[0])
        return [check for where, check in line[max(0, end - 8) : end][::-1] if at - where <= _FARTHEST]

    for entry, says_pass in page.verdicts.items():
        left = page.left_of(entry, _FARTHEST)
        beside, rank = before(("row", entry.row), entry.column), page.rank[entry.row]
        if beside and beside[0].series.way == "column":
            texts = [page.heading(entry), *(page.texts[e] for e in left[-1:] if e in page.texts)]
        else:
            texts = [page.texts[other] for other in left if other in page.texts][-4:]
        label = read_label(tuple(texts))
        near = beside or before(("column", entry.column), rank)
        if not beside and left and left[-1] in page.figures:
            # It judges the figure beside it, which is none of ours.
            near = []
        elif not near:
            near = before(("any", 0), rank)
        if modes := label.concepts & _MODES:
            near = [x for x in near if modes & (TERMS[x.term].concepts | x.series.label.concepts)] or beside
        if near and near[0].verdict is None and entry not in taken:
            check = near[0]
            check.verdict, check.says_pass = entry, says_pass
            if label.limit is not None and check.term in _FACTORS:
                check.limit, check.is_stated = label.limit, True


def wrong_verdicts(checks: list[Check]) -> Iterator[Draft]:
    failing: dict[Series, list[Check]] = defaultdict(list)
    for check in checks:
        margin, verdict = check.margin(printed), check.verdict
        if abs(margin) <= check.doubt or any(figure.is_ours for figure in check.figures):
            continue
        if verdict and "MOOR_" in (verdict.formula or "").upper():
            continue
        if verdict and check.says_pass and margin < 0:
            message = _CONTRADICTED.format(why=check.describe(printed, verdict.sheet))
            rivals = [figure.entry for figure in check.figures]
            yield Draft(
                [verdict], "wrong-verdict", "error", message, verdict.value, rivals=rivals, unsafe=True
            )
        elif verdict and not check.says_pass and margin > 0 and check.is_stated:
            message = _NEEDLESS.format(why=check.describe(printed, verdict.sheet))
            yield Draft([verdict], "wrong-verdict", "warning", message, verdict.value, unsafe=False)
        elif margin < 0:
            failing[check.series].append(check)
    for group in failing.values():
        worst = min(group, key=lambda check: check.margin(printed))
        entry = worst.figure.entry
        message = _FAILS.format(why=worst.describe(printed, entry.sheet))
        yield Draft([entry], "failed-check", "warning", message, worst.figure.value, worst.bound(printed))
