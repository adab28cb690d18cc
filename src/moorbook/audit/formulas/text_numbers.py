"""Numbers stored as text, which a formula skips or misreads."""

import itertools
from collections import defaultdict
from collections.abc import Iterable, Iterator
from operator import attrgetter

from moorbook.audit.findings import Draft, Severity, shown
from moorbook.audit.formulas.captions import number_in
from moorbook.audit.formulas.parsing import AGGREGATES, ParsedFormula
from moorbook.audit.formulas.subject import Subject, agree
from moorbook.audit.sheets import AuditedSheet, Entry, runs
from moorbook.text import Text, joined
from moorbook.workbook import contents
from moorbook.workbook.addresses import LAST_ROW, Area

_COMPARISONS = ("<", ">", "<=", ">=")
_MOST_READERS = 10
_MOST_RUNS = 5

_SKIPPED = Text(
    "{value} is stored as text, so it is left out by {readers}.",
    "{value} è memorizzato come testo, quindi viene ignorato da {readers}.",
)
_COMPARED = Text(
    "{value} is stored as text, and in the comparison in {readers} any text is greater than any number.",
    "{value} è memorizzato come testo, e nel confronto in {readers} ogni testo è maggiore di ogni numero.",
)
_CONVERTED = Text(
    "{value} is stored as text. What {readers} makes of it depends on the computer's decimal mark.",
    "{value} è memorizzato come testo. Il valore usato da {readers} "
    "dipende dal separatore decimale del computer.",
)


def numbers_as_text(subject: Subject) -> Iterator[Draft]:
    graph = subject.graph
    texts = [e for e in subject.book.entries() if isinstance(e.value, str) and graph.is_read(e)]
    texts = [entry for entry in texts if number_in(entry) is not None]
    sheets = {entry.sheet: AuditedSheet(contents.Sheet(entry.sheet, "")) for entry in texts}
    for entry in texts:
        sheets[entry.sheet].entries[entry.row, entry.column] = entry
    uses: dict[tuple[Area[str], Text], list[Entry]] = defaultdict(list)
    for reader in sorted(graph.readers(texts) & graph.formulas.keys(), key=attrgetter("area")):
        for position, area in graph.formulas[reader].references():
            if area.sheet in sheets and (fate := _fate(graph.formulas[reader], position)):
                uses[area, fate].append(reader)
    readers: dict[Text, dict[Entry, list[Entry]]] = defaultdict(lambda: defaultdict(list))
    for (area, fate), entries in uses.items():
        for entry in sheets[area.sheet].within(area):
            heads_a_column = entry.row == 1 and area.bottom == LAST_ROW
            if not heads_a_column and (fate is not _CONVERTED or set(str(entry.value)) & set(".,")):
                readers[fate][entry] += entries[: _MOST_READERS - len(readers[fate][entry])]
    for fate, found in readers.items():
        for run in _gathered(found):
            reading = list(dict.fromkeys(reader for entry in run for reader in found[entry]))
            yield _text_draft(run, reading, fate, subject)


def _gathered(entries: Iterable[Entry]) -> Iterator[list[Entry]]:
    """Runs of cells; but a column in which they are scattered all over is one finding."""
    columns: dict[tuple[str, int], list[list[Entry]]] = defaultdict(list)
    for run in runs(entries):
        columns[run[0].sheet, run[0].column].append(run)
    for column in columns.values():
        if len(column) <= _MOST_RUNS:
            yield from column
        else:
            yield list(itertools.chain(*column))


def _fate(formula: ParsedFormula, position: int) -> Text | None:
    signs = formula.beside(position)
    if formula.is_argument(position):
        return _SKIPPED if formula.enclosing(position) in AGGREGATES else None
    if any(sign in ("+", "-", "*", "/", "^") for sign in signs):
        return _CONVERTED
    other_sides = formula.tokens[max(0, position - 2) : position + 3 : 4]
    is_with_text = any(token.kind == "text" for token in other_sides)
    return _COMPARED if any(sign in _COMPARISONS for sign in signs) and not is_with_text else None


def _text_draft(run: list[Entry], readers: list[Entry], fate: Text, subject: Subject) -> Draft:
    values = {entry: number_in(entry) or 0.0 for entry in run}
    after = subject.recalculation.trial(values, readers)
    changed = any(not agree(reader.value, after.get(reader, reader.value)) for reader in readers)
    names = joined([reader.area.seen_from(run[0].sheet) for reader in readers], most=3)
    message = fate.format(value=shown(run[0].value), readers=names)
    severity: Severity = "error" if changed and fate is not _CONVERTED else "warning"
    return Draft(run, "number-as-text", severity, message, run[0].value, values[run[0]], values=values)
