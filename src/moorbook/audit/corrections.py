"""What a correction changes, seen from the cells alone, with no engineering."""

from collections.abc import Mapping

from moorbook.audit.findings import ChangedResult, ChangedVerdict, Effects, brief, reported, shown
from moorbook.audit.formulas.subject import Subject
from moorbook.audit.sheets import Entry
from moorbook.audit.verdict_words import is_pass
from moorbook.functions.cells import Cell
from moorbook.text import Text

_MOST_RESULTS = 3
_TURNS = Text("{place} goes from {before} to {after}", "{place} passa da {before} a {after}")


def completed(known: Effects, cells: Mapping[Entry, Cell], wrong: set[Entry], subject: Subject) -> Effects:
    """Add the workbook's own verdicts that turn and, if none is known, the last results that move."""
    verdicts = {(v.sheet, v.cell): v for v in (*_verdicts(cells, subject), *known.verdicts)}
    unsafe = known.unsafe
    if unsafe is None and verdicts:
        unsafe = any(not verdict.passes for verdict in verdicts.values())
    results = known.results or _last_results(cells, wrong, subject)
    return Effects(results, tuple(verdicts.values()), unsafe)


def _passes(value: Cell) -> bool | None:
    """Whether a cell says that a check passes. TRUE alone could answer either question, so it does not."""
    if not isinstance(value, str) or len(value) > 60:
        return None
    return is_pass(value, in_a_phrase=True)


def _verdicts(cells: Mapping[Entry, Cell], subject: Subject) -> list[ChangedVerdict]:
    turned = [(e, now) for e, now in cells.items() if {_passes(e.value), _passes(now)} == {True, False}]
    # A summary repeats verdicts that stand elsewhere.
    repeats = subject.graph.readers(entry for entry, _ in turned)
    return [
        ChangedVerdict(entry.sheet, entry.a1, bool(_passes(now)), _turn(entry, now, subject))
        for entry, now in turned
        if entry not in repeats
    ]


def _turn(entry: Entry, now: Cell, subject: Subject) -> Text:
    label = brief(subject.captions.name(entry), 60)
    place = f'"{label}" ({entry.area.seen_from("")})' if label else entry.area.seen_from("")
    return _TURNS.format(place=place, before=shown(entry.value), after=shown(now))


def _last_results(
    cells: Mapping[Entry, Cell], wrong: set[Entry], subject: Subject
) -> tuple[ChangedResult, ...]:
    moved = {entry: now for entry, now in cells.items() if isinstance(now, float) and entry not in wrong}
    feeding = {source for entry in moved for source in subject.graph.precedents(entry)}

    def shift(entry: Entry) -> float:
        before, after = entry.value, moved[entry]
        return abs(after - before) / (max(abs(after), abs(before)) or 1) if isinstance(before, float) else 1.0

    last = sorted((entry for entry in moved if entry not in feeding), key=shift, reverse=True)
    return tuple(
        ChangedResult(
            entry.sheet, entry.a1, subject.captions.name(entry), reported(entry.value), moved[entry]
        )
        for entry in last[:_MOST_RESULTS]
    )
