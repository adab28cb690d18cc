"""From every rule's drafts to one list: each fault once, at its first cell, the worst first."""

import math
from collections.abc import Callable, Mapping

from moorbook.audit.findings import SEVERITIES, Draft, Effects, Finding
from moorbook.audit.formulas.subject import Subject, agree
from moorbook.audit.sheets import Entry
from moorbook.functions.cells import Cell, CellError

# Each takes a recalculation. A workbook with more faults than this needs rebuilding, not ranking.
MOST_TRACED = 50

_ORDER = list(SEVERITIES)
_ABOUT_VERDICTS = ("failed-check", "wrong-verdict")
_BREAK_WHAT_FOLLOWS = ("broken-link", "empty-reference")


def rank(
    drafts: list[Draft], subject: Subject, effects_of: Callable[[Draft, Mapping[Entry, Cell]], Effects]
) -> list[Finding]:
    sheets = {name: position for position, name in enumerate(subject.book.sheets)}
    notes = [draft for draft in drafts if draft.severity == "note"]
    faults = _one_for_each_cell([draft for draft in drafts if draft.severity != "note"])
    traced = [draft for draft in faults if draft.values or draft.formulas or draft.rule == "stale-result"]
    corrected = {draft: subject.recalculation.after(draft) for draft in traced[:MOST_TRACED]}
    effects = {draft: effects_of(draft, cells) for draft, cells in corrected.items()}
    faults = _first_wrong_cells(faults, corrected, effects, subject)

    def weight(draft: Draft) -> tuple[object, ...]:
        effect, area = effects.get(draft, Effects()), draft.area
        fails = any(not verdict.passes for verdict in effect.verdicts)
        unsafe = draft.unsafe if effect.unsafe is None else effect.unsafe
        matters = (not fails, not effect.verdicts, not unsafe, not effect.results)
        return _ORDER.index(draft.severity), *matters, sheets[area.sheet], area.top, area.left

    return [draft.finding(effects.get(draft, Effects())) for draft in sorted(faults + notes, key=weight)]


def _one_for_each_cell(drafts: list[Draft]) -> list[Draft]:
    """Of drafts about the same cells, keep the most severe, and of those the first."""
    drafts = sorted(drafts, key=lambda draft: (_ORDER.index(draft.severity), bool(draft.rivals)))
    owners: dict[Entry, Draft] = {}
    kept = []
    for draft in drafts:
        owned = [owners[entry] for entry in draft.entries if entry in owners]
        if 2 * len(owned) > len(draft.entries):
            _absorb(owned[0], draft)
        elif not any(entry in owners and _could_be(owners[entry], draft) for entry in draft.rivals):
            kept.append(draft)
            owners.update(dict.fromkeys(draft.entries, draft))
    return kept


def _could_be(rival: Draft, draft: Draft) -> bool:
    return rival.severity == "error" or draft.severity != "error" or bool(rival.formulas)


def _absorb(keeper: Draft, other: Draft) -> None:
    if other.formulas and not keeper.formulas and list(other.entries) == list(keeper.entries):
        # A doubt about a formula, which its wrong value confirms: the formula is the better story.
        keeper.formulas = other.formulas
        keeper.message += " " + other.message
    elif other.rule == "empty-reference" and keeper.found is CellError.DIV0:
        keeper.rule, keeper.message = other.rule, other.message + " " + keeper.message
    elif other.rule == "cycle":
        keeper.message += " " + other.message
    if not keeper.formulas and not keeper.values:
        keeper.values = other.values
    keeper.explains = [*keeper.explains, *other.explains]
    keeper.unsafe = other.unsafe if keeper.unsafe is None else keeper.unsafe


def _first_wrong_cells(
    drafts: list[Draft],
    corrected: Mapping[Draft, Mapping[Entry, Cell]],
    effects: Mapping[Draft, Effects],
    subject: Subject,
) -> list[Draft]:
    """Leave out whatever goes away once another finding is corrected."""
    symptoms = {entry: draft for draft in drafts if not draft.formulas for entry in draft.entries}
    cured: set[Draft] = set()
    for draft in drafts:
        if draft in cured:
            continue
        cells = corrected.get(draft, {})
        explained = set(draft.explains)
        if draft.rule in _BREAK_WHAT_FOLLOWS and draft.severity == "error":
            fed = subject.graph.downstream(draft.entries)
            explained.update(entry for entry in fed if isinstance(entry.value, CellError))
        mended = _mended(effects.get(draft, Effects()), cells, subject)
        for other in {symptoms[e] for e in (*explained, *cells) if e in symptoms} - {draft}:
            if all(e in explained or _is_cured(e, other, cells, mended) for e in other.entries):
                cured.add(other)
                draft.severity = min(draft.severity, other.severity, key=_ORDER.index)
    # A figure that was rederived from a wrong formula's result, and nothing else, is not wrong itself.
    wrong = [d.found for d in drafts[:MOST_TRACED] if d.formulas and d.severity == "error" and d.found]
    for draft in drafts:
        is_rederived = draft.values and not draft.formulas and draft.entries[0].formula
        if is_rederived and any(agree(draft.expected, result) for result in wrong):
            cured.add(draft)
    return [draft for draft in drafts if draft not in cured]


def _mended(effects: Effects, cells: Mapping[Entry, Cell], subject: Subject) -> set[Entry]:
    """The verdicts that pass after a correction, and the figures that they compare."""
    mended: set[Entry] = set()
    for verdict in effects.verdicts:
        entry = subject.book.named(verdict.sheet, verdict.cell)
        if verdict.passes and entry and entry in cells:
            mended.update([entry], subject.graph.precedents(entry))
    return mended


def _is_cured(entry: Entry, draft: Draft, cells: Mapping[Entry, Cell], mended: set[Entry]) -> bool:
    if entry not in cells:
        return False
    if entry in mended and draft.rule in _ABOUT_VERDICTS:
        return True
    now = cells[entry]
    if draft.rule == "error-cell":
        return not isinstance(now, CellError)
    wanted = entry.stored if draft.rule == "stale-result" else draft.values.get(entry)
    if isinstance(now, float) and isinstance(wanted, float) and isinstance(entry.value, float):
        return math.isclose(now, wanted, abs_tol=0.1 * abs(entry.value - wanted))
    return now == wanted
