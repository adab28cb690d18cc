"""What was checked, and what was not: silence must not read as approval."""

from collections import defaultdict
from collections.abc import Iterator

from moorbook.audit.findings import brief
from moorbook.audit.sheets import Entry, bounds
from moorbook.audit.tables.checking import Ledger
from moorbook.audit.tables.figures import Figure, Page
from moorbook.audit.tables.index import Index
from moorbook.audit.tables.layout import Series
from moorbook.audit.tables.relations import RELATIONS
from moorbook.audit.tables.verdicts import Check
from moorbook.audit.tables.vocabulary import TERMS
from moorbook.text import Text, joined

_MOST_NAMED = 6

_CHECKED = Text(
    "{sheet}: {topics}; figures rederived: {figures}; printed verdicts compared: {verdicts}",
    "{sheet}: {topics}; valori ricalcolati: {figures}; esiti stampati confrontati: {verdicts}",
)
_UNKNOWN = Text("{sheet}: not recognised: {names}", "{sheet}: non riconosciuti: {names}")
_TRUSTED = Text(
    "{sheet}: results taken on trust, as their inputs or their method were not found: {names}",
    "{sheet}: risultati presi per buoni, perché non se ne trovano i dati o il metodo: {names}",
)
_UNLABELLED = Text("figures with no label: {n} ({cells})", "valori senza etichetta: {n} ({cells})")
_VERDICTS = Text("verdicts ({cells})", "esiti ({cells})")


class Coverage:
    """``rederived`` leaves out a figure that only gave the constant with which it was then compared."""

    def __init__(
        self, ledger: Ledger, index: Index, checks: list[Check], placed: set[Figure], dropped: set[Entry]
    ) -> None:
        self._ledger, self._index = ledger, index
        self._verdicts = {check.verdict for check in checks if check.verdict}
        self.rederived = {
            figure
            for figure, reading in ledger.used.items()
            if figure.entry not in dropped
            and not (ledger.choices[reading.target].is_free and len(reading.target.figures) == 1)
        }
        self.recognised = {
            *ledger.used,
            *ledger.users,
            *placed,
            *(f for check in checks for f in check.figures),
        }

    def checked(self, page: Page) -> Iterator[Text]:
        figures = [
            f
            for series in self._index.on_sheet[page.sheet.name]
            for f in series.figures.values()
            if f in self.rederived
        ]
        topics = list(dict.fromkeys(TERMS[self._ledger.used[figure].term].topic for figure in figures))
        verdicts = len(self._verdicts & page.verdicts.keys())
        if figures or verdicts:
            what = joined(topics) if topics else Text("checks", "verifiche")
            yield _CHECKED.format(sheet=page.sheet.name, topics=what, figures=len(figures), verdicts=verdicts)

    def unrecognised(self, page: Page) -> Iterator[Text]:
        unknown: list[Series] = []
        trusted: list[Series] = []
        labelled: set[Figure] = set()
        for series in self._index.on_sheet[page.sheet.name]:
            figures = set(series.figures.values())
            labelled |= figures
            if any(figure.is_ours for figure in figures) or figures & self.rederived or _is_numbering(series):
                continue
            terms = self._index.roles.get(series) or self._index.terms(series)
            if not figures & self.recognised and not series.label.is_recognised:
                unknown.append(series)
            elif (
                not all(f.is_round for f in figures)
                and terms
                and all(term in RELATIONS and TERMS[term].kind != "setting" for term in terms)
            ):
                trusted.append(series)
        names = _names(unknown)
        loose = [
            f.entry
            for f in page.figures.values()
            if f not in labelled and f not in self.recognised and not f.is_ours
        ]
        if loose:
            names.append(_UNLABELLED.format(n=len(loose), cells=bounds(loose).address))
        if verdicts := [
            entry.a1 for entry in page.verdicts if entry not in self._verdicts and entry.is_typed
        ]:
            names.insert(0, _VERDICTS.format(cells=joined(verdicts, most=4)))
        if names:
            yield _UNKNOWN.format(sheet=page.sheet.name, names=joined(names, most=_MOST_NAMED))
        if trusted:
            yield _TRUSTED.format(sheet=page.sheet.name, names=joined(_names(trusted), most=_MOST_NAMED))


def _is_numbering(series: Series) -> bool:
    return len(series.figures) > 2 and all(f.value == n for n, f in enumerate(series.figures.values(), 1))


def _names(found: list[Series]) -> list[Text | str]:
    """Each label once, with the first of its places."""
    places: dict[str, list[Series]] = defaultdict(list)
    for series in found:
        places[series.label.text.casefold()].append(series)
    names: list[Text | str] = []
    for first, *more in places.values():
        cells = first.area.address + ", …" * bool(more)
        names.append(f'"{brief(first.label.text, 40)}" ({cells})' if first.label.text else cells)
    return names
