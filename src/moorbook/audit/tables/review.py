"""The engineering review of a workbook, from its labels and values."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from moorbook.audit.findings import Draft, Effects
from moorbook.audit.formulas.graph import Graph
from moorbook.audit.sheets import AuditedBook, AuditedSheet, Entry
from moorbook.audit.tables.checking import Ledger
from moorbook.audit.tables.columns import find_sources, wrong_columns
from moorbook.audit.tables.coverage import Coverage
from moorbook.audit.tables.effects import Consequences
from moorbook.audit.tables.figures import decimal_mark, read_page
from moorbook.audit.tables.grouping import group_all
from moorbook.audit.tables.index import Index
from moorbook.audit.tables.layout import Layout, find_series
from moorbook.audit.tables.mapping import apply_mapping, is_mapping
from moorbook.audit.tables.matching import Matcher
from moorbook.audit.tables.notes import method_notes
from moorbook.audit.tables.slips import wrong_figures
from moorbook.audit.tables.verdicts import find_checks, wrong_verdicts
from moorbook.functions.cells import Cell
from moorbook.tabular import Mark
from moorbook.text import Text, joined

_OWN = Text(
    "{sheets}: made from a moorbook template, so their figures were not rederived",
    "{sheets}: creati da un modello di moorbook, quindi i valori non sono stati ricavati di nuovo",
)


@dataclass(frozen=True)
class TableReview:
    """``effects`` tells what some corrected cells do. ``ignored`` names the sheets that are a mapping."""

    drafts: list[Draft]
    effects: Callable[[Mapping[Entry, Cell]], Effects]
    checked: list[Text]
    unrecognised: list[Text]
    rederived: int
    recognised: set[Entry]
    ignored: set[str]


def review_tables(
    book: AuditedBook, mapping: AuditedBook | None = None, graph: Graph | None = None
) -> TableReview:
    """Recognise the tables, rederive their figures, and judge their verdicts and methods."""
    layouts = lay_out(book, mapping, graph or Graph(book))
    pages = {layout.sheet.name: layout.page for layout in layouts}
    index = Index([series for layout in layouts for series in layout.series])
    ledger = Ledger(Matcher(index).settle())
    checks = find_checks(index, list(pages.values()))
    consequences = Consequences(ledger, index, checks)
    sources = find_sources(index, list(pages.values()))
    slips = list(wrong_figures(ledger, index))
    drafts = _first_causes(
        [*wrong_columns(sources, pages, index), *slips], list(wrong_verdicts(checks)), consequences
    )
    drafts += method_notes(ledger, index, checks, sources, list(pages.values()), consequences)
    unreported = {figure.entry for figure in ledger.slips} - {
        entry for draft in slips for entry in draft.entries
    }
    coverage = Coverage(
        ledger, index, checks, {f for source in sources.values() for f in source.figures}, unreported
    )
    own = (
        [_OWN.format(sheets=joined(names))] if (names := [sheet.name for sheet in _own_sheets(book)]) else []
    )
    return TableReview(
        drafts,
        consequences.of,
        [line for page in pages.values() for line in coverage.checked(page)],
        [line for page in pages.values() for line in coverage.unrecognised(page)] + own,
        len(coverage.rederived),
        {figure.entry for figure in coverage.recognised},
        {sheet.name for sheet in book.sheets.values() if is_mapping(sheet)},
    )


def lay_out(
    book: AuditedBook, mapping: AuditedBook | None = None, graph: Graph | None = None
) -> list[Layout]:
    """The labelled series of each sheet, grouped into tables."""
    own = _own_sheets(book)
    marks = {s: decimal_mark(s) for s in book.sheets.values() if not is_mapping(s) and s not in own}
    usual: Mark = next(filter(None, marks.values()), ".")
    layouts = {
        sheet.name: find_series(read_page(sheet, mark or usual, graph)) for sheet, mark in marks.items()
    }
    for sheet in filter(is_mapping, book.sheets.values()):
        apply_mapping(book, sheet, layouts)
    if mapping:
        sheets = list(mapping.sheets.values())
        apply_mapping(mapping, next(filter(is_mapping, sheets), sheets[0]), layouts)
    group_all(list(layouts.values()))
    return list(layouts.values())


def _own_sheets(book: AuditedBook) -> list[AuditedSheet]:
    """The sheets of our own templates, which tag their rows in the first column."""
    return [
        sheet
        for sheet in book.sheets.values()
        if any(str(entry.value).startswith('{"role":') for entry in sheet.columns.get(1, ()))
    ]


def _first_causes(figures: list[Draft], verdicts: list[Draft], consequences: Consequences) -> list[Draft]:
    """Drop what an earlier finding accounts for: a miscopied speed's results, a mistyped figure's verdict."""
    kept: list[Draft] = []
    blamed: set[Entry] = set()
    for draft in figures:
        if not blamed.intersection([*draft.entries, *draft.rivals]):
            kept.append(draft)
            blamed.update(draft.entries if draft.rule == "wrong-figure" and len(draft.entries) == 1 else ())
    errors = (draft for draft in kept if draft.severity == "error")
    mended = {
        (v.sheet, v.cell) for d in (errors if verdicts else ()) for v in consequences.of(d.values).verdicts
    }
    return kept + [draft for draft in verdicts if (draft.area.sheet, draft.area.address) not in mended]
