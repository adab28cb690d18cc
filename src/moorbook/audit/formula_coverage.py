"""What the spreadsheet rules did and did not look at. Silence must not read as approval."""

from moorbook.audit.formulas.subject import Subject
from moorbook.audit.sheets import Entry, bounds, by_kind, runs
from moorbook.text import Text, joined

_FORMULAS = Text(
    "Formulas: {count}, for patterns, twin sheets, ranges, angles, text, empty and hidden cells, errors, "
    "cycles and links. Recalculated: {recalculated}; compared with a stored result: {compared}.",
    "Formule: {count}, per schemi, fogli gemelli, intervalli, angoli, testi, celle vuote e nascoste, errori, "
    "riferimenti circolari e collegamenti. Ricalcolate: {recalculated}; confrontate con il risultato "
    "memorizzato: {compared}.",
)
_NO_FORMULAS = Text(
    "Formulas: the file has none, only values.", "Formule: il file non ne contiene, solo valori."
)
_NONE_STORED = Text(
    "Stored results: the file has none, so they were all calculated afresh.",
    "Risultati memorizzati: il file non ne contiene, quindi sono stati tutti ricalcolati.",
)
_AS_SHOWN = Text(
    'Stored results: the workbook is set to "precision as displayed", which a recalculation does not follow.',
    'Risultati memorizzati: la cartella usa "precisione come visualizzato", che il ricalcolo non segue.',
)
_MOST_REASONS = 5
_OTHERS = Text("Other formulas not recalculated: {count}.", "Altre formule non ricalcolate: {count}.")
_UNTRACED = Text(
    "{cells}: calculated, but the cells read through INDIRECT, OFFSET, tables or calculated names "
    "were not traced.",
    "{cells}: calcolate, ma le celle lette tramite INDIRETTO, SCARTO, tabelle o nomi calcolati "
    "non sono state seguite.",
)


def formula_coverage(subject: Subject) -> tuple[list[Text], list[Text]]:
    """What was checked, and what was not."""
    book, formulas, skipped = subject.book, subject.graph.formulas, subject.recalculation.skipped
    if not formulas:
        return [], book.limits or [_NO_FORMULAS]
    done = [entry for entry in formulas if entry not in skipped]
    compared = 0 if book.source.as_displayed else sum(entry.stored is not None for entry in done)
    checked = _FORMULAS.format(count=len(formulas), recalculated=len(done), compared=compared)
    left = list(book.limits)
    if done and not compared:
        left.append(_AS_SHOWN if book.source.as_displayed else _NONE_STORED)
    by_reason = sorted(by_kind(skipped), key=len, reverse=True)
    left += [_listed(cells) + ": " + skipped[cells[0]] + "." for cells in by_reason[:_MOST_REASONS]]
    if others := sum(map(len, by_reason[_MOST_REASONS:])):
        left.append(_OTHERS.format(count=others))
    if untraced := [entry for entry in done if not formulas[entry].is_traced]:
        left.append(_UNTRACED.format(cells=_listed(untraced)))
    return [checked], left


def _listed(entries: list[Entry]) -> Text:
    return joined([bounds(run).seen_from("") for run in runs(entries)], most=4)
