"""Numbers stored as text, which a formula skips or misreads."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from moorbook.audit.findings import Draft, Severity, shown
from moorbook.audit.formulas.captions import number_in
from moorbook.audit.formulas.parsing import AGGREGATES, Formula
from moorbook.audit.formulas.subject import Subject, agree
from moorbook.audit.sheets import Entry, Sheet, runs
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
    sheets = {entry.sheet: Sheet(contents.Sheet(entry.sheet, "")) for entry in texts}
    for entry in texts:
        sheets[entry.sheet].entries[entry.row, entry.column] = entry
    uses: dict[tuple[Area[str], Text], list[Entry]] = defaultdict(list)
    for formula in (
        graph.formulas[e] for e in sorted(graph.readers(texts), key=lambda e: e.area) if e.formula
    ):
        for position, token in enumerate(formula.tokens):
            if token.area and token.area.sheet in sheets and (fate := _fate(formula, position)):
                uses[token.area, fate].append(formula.entry)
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


def _gathered(entries: Iterable[Entry]) -> list[list[Entry]]:
    """Runs of cells; but a column in which they are scattered all over is one finding."""
    columns: dict[tuple[str, int], list[list[Entry]]] = defaultdict(list)
    for run in runs(entries):
        columns[run[0].sheet, run[0].column].append(run)
    return [
        run
        for column in columns.values()
        for run in (column if len(column) <= _MOST_RUNS else [[entry for run in column for entry in run]])
    ]


def _fate(formula: Formula, position: int) -> Text | None:
    signs = formula.beside(position)
    if formula.is_argument(position):
        return _SKIPPED if formula.enclosing(position) in AGGREGATES else None
    if any(sign in ("+", "-", "*", "/", "^") for sign in signs):
        return _CONVERTED
    compared = any(sign in _COMPARISONS for sign in signs)
    return (
        _COMPARED
        if compared
        and not any(t.kind == "text" for t in formula.tokens[max(0, position - 2) : position + 3 : 4])
        else None
    )


def _text_draft(run: list[Entry], readers: list[Entry], fate: Text, subject: Subject) -> Draft:
    values = {entry: number_in(entry) or 0.0 for entry in run}
    after = subject.recalculation.trial(values, readers)
    changed = any(not agree(reader.value, after.get(reader, reader.value)) for reader in readers)
    names = joined([reader.area.seen_from(run[0].sheet) for reader in readers], most=3)
    message = fate.format(value=shown(run[0].value), readers=names)
    severity: Severity = "error" if changed and fate is not _CONVERTED else "warning"
    return Draft(run, "number-as-text", severity, message, run[0].value, values[run[0]], values=values)
