"""What a correction does to the results and the verdicts that follow from it."""

import heapq
import math
from collections import defaultdict
from collections.abc import Mapping

from moorbook.audit.findings import ChangedResult, ChangedVerdict, Effects
from moorbook.audit.sheets import Entry
from moorbook.audit.tables.checking import Ledger
from moorbook.audit.tables.figures import Figure
from moorbook.audit.tables.index import Index
from moorbook.audit.tables.layout import Series
from moorbook.audit.tables.verdicts import Check, printed
from moorbook.audit.tables.vocabulary import TERMS
from moorbook.functions.cells import Cell

_MOST_RESULTS = 6


class Consequences:
    def __init__(self, ledger: Ledger, index: Index, checks: list[Check]) -> None:
        self._ledger, self._index = ledger, index
        self._order = list(ledger.choices)
        self._places = {f.entry: (series, f) for series in index.series for f in series.figures.values()}
        self._checks: dict[Figure, list[Check]] = defaultdict(list)
        for check in checks:
            for figure in check.figures:
                self._checks[figure].append(check)

    def of(self, corrected: Mapping[Entry, Cell]) -> Effects:
        given = {
            self._places[entry][1]: value
            for entry, value in corrected.items()
            if entry in self._places and isinstance(value, float)
        }
        moved = self._carry(given)

        def after(figure: Figure) -> float:
            return moved.get(figure, figure.value)

        checks = list(dict.fromkeys(check for figure in moved for check in self._checks.get(figure, ())))
        verdicts = tuple(
            ChangedVerdict(entry.sheet, entry.a1, passes, check.describe(after, entry.sheet))
            for check in checks
            if (passes := check.margin(after) >= 0) != (check.margin(printed) >= 0)
            for entry in [check.verdict or check.figure.entry]
        )
        losses = [check.margin(after) < check.margin(printed) for check in checks]
        return Effects(
            self._results(moved, given), verdicts, any(losses) if losses else self._is_unsafe(moved)
        )

    def _carry(self, given: dict[Figure, float]) -> dict[Figure, float]:
        """Rederive all that depends on the corrected figures, as far as it moves beyond its rounding."""
        ledger = self._ledger
        moved = dict(given)
        queue = sorted(
            {(ledger.depth[series], case) for f in given for series, case in ledger.users.get(f, ())}
        )
        seen = set(queue)
        while queue:
            depth, case = heapq.heappop(queue)
            figure = self._order[depth].figures[case]
            if figure in given:
                continue
            value = ledger.used[figure].at(case, lambda f: moved.get(f, ledger.best(f)))
            # Keep the sheet's own constants, where they differ a little from ours.
            before = ledger.used[figure].at(case, ledger.best)
            if before and abs(ledger.best(figure) / before - 1) < 0.01 and figure.half < 1e-3 * abs(before):
                value *= ledger.best(figure) / before
            if math.isnan(value) or figure.is_ours or figure.tolerated.holds(value):
                continue
            moved[figure] = value
            for user in {(ledger.depth[series], at) for series, at in ledger.users.get(figure, ())} - seen:
                seen.add(user)
                heapq.heappush(queue, user)
        return moved

    def _results(self, moved: dict[Figure, float], given: dict[Figure, float]) -> tuple[ChangedResult, ...]:
        """Checked figures and printed maxima; where there are none, the last result."""
        greatest: dict[Series, Figure] = {}
        for figure in sorted(moved, key=lambda figure: abs(moved[figure])):
            greatest[self._places[figure.entry][0]] = figure
        ranked = sorted(greatest, key=self._index.position.__getitem__)
        telling = [s for s in ranked if s.summary_of or greatest[s] in self._checks]
        if len(given) == 1:
            telling = [series for series in telling if greatest[series] not in given]
        last = [series for series in ranked[-1:] if greatest[series] not in given]
        return tuple(
            ChangedResult(
                f.entry.sheet,
                f.entry.a1,
                s.label.text,
                f.value,
                moved[f],
                s.label.units[0].short_name if s.label.units else "",
            )
            for s in (telling or last)[-_MOST_RESULTS:]
            for f in [greatest[s]]
        )

    def _is_unsafe(self, moved: dict[Figure, float]) -> bool | None:
        """Without a check to go by: a load that was too low, or a resistance that was too high."""
        for figure in reversed(moved):
            series = self._places[figure.entry][0]
            kinds = {TERMS[term].kind for term in self._index.roles.get(series) or self._index.terms(series)}
            if kinds in ({"load"}, {"resistance"}) and moved[figure] != figure.value:
                return (abs(moved[figure]) > abs(figure.value)) == (kinds == {"load"})
        return None
