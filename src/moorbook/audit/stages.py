"""One review, from the file to the ranked findings."""

import functools
import os
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from pathlib import Path

from moorbook.audit import corrections
from moorbook.audit.file_formats import read_book
from moorbook.audit.findings import Draft, Effects
from moorbook.audit.formula_coverage import formula_coverage
from moorbook.audit.formulas.captions import Captions
from moorbook.audit.formulas.graph import Graph
from moorbook.audit.formulas.rules import RULES
from moorbook.audit.formulas.subject import Subject, agree
from moorbook.audit.own_workbooks import calculate_own, review_own
from moorbook.audit.ranking import MOST_TRACED, rank
from moorbook.audit.recalculation import Recalculation
from moorbook.audit.review import FINDINGS_SHEET, Review
from moorbook.audit.sheets import AuditedBook, Entry
from moorbook.audit.tables import review_tables
from moorbook.functions.cells import Cell
from moorbook.functions.verdict import Verdict
from moorbook.headless.calculator import collector_paused
from moorbook.text import Text, few
from moorbook.workbook.opening import naming

_UNTRACED = Text(
    "What each correction changes was worked out for the first {most} findings only.",
    "Gli effetti di ogni correzione sono stati calcolati solo per i primi {most} rilievi.",
).format(most=MOST_TRACED)


@collector_paused()
def check(path: str | os.PathLike[str], mapping: str | os.PathLike[str] | None = None) -> Review:
    """Review an .xlsx, .xlsm, .xls, .ods or CSV file, which is not changed.

    ``mapping`` is a small table that says which cells hold which quantities.
    A file that cannot be read raises `MoorbookError`.
    """
    book = read_book(Path(path))
    map_book = None if mapping is None else read_book(Path(mapping))
    _prepare(book)
    graph = Graph(book)
    with closing(Recalculation(book, graph)) as recalculation:
        subject = Subject(book, graph, Captions(book), recalculation)
        with naming(book.path):
            recalculation.start()
            drafts: list[Draft] = []
            for rule in RULES:
                drafts += rule(subject)
            own = calculate_own(book)
        drafts, own_checked = review_own(own, book, drafts) if own else (drafts, [])
        tables = review_tables(book, map_book, graph=graph)
        drafts += tables.drafts

        tables_as_stored = functools.cache(lambda: review_tables(book, map_book, graph=graph))

        def effects_of(draft: Draft, cells: Mapping[Entry, Cell]) -> Effects:
            if draft.rule == "stale-result":
                # The correction is to recalculate, so it starts from what the reader saw.
                reached = {*draft.entries, *graph.downstream(draft.entries)}
                with _as_stored(book) as fresh:
                    cells = {entry: value for entry, value in fresh.items() if entry in reached}
                    known = tables_as_stored().effects(cells)
                    return corrections.completed(known, cells, set(draft.entries), subject)
            return corrections.completed(tables.effects(cells), cells, set(draft.entries), subject)

        with naming(book.path):
            findings = rank(drafts, subject, effects_of)
    checked, left = formula_coverage(subject)
    if sum(finding.severity != "note" for finding in findings) > MOST_TRACED:
        left.append(_UNTRACED)
    if own:
        left += few([fault.text for fault in own.missing])
    return Review(
        book.path,
        tuple(findings),
        (*checked, *own_checked, *tables.checked),
        (*left, *tables.unrecognised),
        book,
        own.verdict if own else Verdict.NO_CHECKS,
    )


@contextmanager
def _as_stored(book: AuditedBook) -> Iterator[dict[Entry, Cell]]:
    """Put the stored results back for a while, and give the fresh ones that differ."""
    fresh = {e: e.value for e in book.entries() if e.stored is not None and not agree(e.stored, e.value)}
    for entry in fresh:
        entry.value = entry.stored
    try:
        yield fresh
    finally:
        for entry, value in fresh.items():
            entry.value = value


def _prepare(book: AuditedBook) -> None:
    for name in [name for name in book.sheets if name.startswith((FINDINGS_SHEET.en, FINDINGS_SHEET.it))]:
        del book.sheets[name]
    # Some libraries that write workbooks store a zero for every result.
    results = [entry for entry in book.entries() if not entry.is_typed]
    if all(entry.stored in (None, 0.0, "") for entry in results):
        for entry in results:
            entry.stored = None
