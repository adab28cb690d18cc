"""Formulas that read nothing, or something that the reader cannot see."""

import functools
import itertools
from collections.abc import Iterator
from operator import attrgetter

from moorbook.audit.findings import Draft, brief, shown
from moorbook.audit.formulas.captions import is_words, number_in
from moorbook.audit.formulas.parsing import AGGREGATES, ALL_FIXED, ParsedFormula, named
from moorbook.audit.formulas.subject import Subject
from moorbook.audit.sheets import Entry, by_kind, runs, runs_by_kind
from moorbook.text import Text, joined
from moorbook.workbook.addresses import Area

_ARITHMETIC = ("+", "-", "*", "/", "^", "<", ">", "<=", ">=")
_TAKE_A_NUMBER = named("ABS SIN COS TAN RADIANS SQRT EXP LN LOG10 POWER ROUND ROUNDUP ROUNDDOWN ATAN")
_ASK_IF_EMPTY = frozenset(("ISBLANK", "ISNUMBER", "ISTEXT", "COUNT", "COUNTA", "LEN", "N"))
_MOST_COPIES = 200

_EMPTY = Text("Reads {cells}, which is empty and counts as zero.", "Legge {cells}, che è vuota e vale zero.")
_EMPTY_RANGE = Text("The range {cells} is empty.", "L'intervallo {cells} è vuoto.")
_ALSO = Text(" Also empty: {cells}.", " Vuote anche: {cells}.")
_SLID = Text(
    "Reads {cells}, which is empty: the reference to {source} has no $, "
    "and slid when the formula was copied.",
    "Legge {cells}, che è vuota: il riferimento a {source} è senza $, ed è slittato copiando la formula.",
)
_HIDDEN = Text(
    "Hidden ({how}), but feeds {readers}. It holds {content}.",
    "Non visibile ({how}), ma alimenta {readers}. Contiene {content}.",
)
_HOW = {
    "sheet": Text("hidden sheet", "foglio nascosto"),
    "row": Text("hidden row", "riga nascosta"),
    "column": Text("hidden column", "colonna nascosta"),
    "format": Text("by its number format", "per il formato numerico"),
}
_NUMBERS = Text("typed numbers", "numeri digitati")
_FORMULAS = Text("only formulas or text", "solo formule o testo")
_LINK = Text(
    "Reads another file, {name}. Links are never followed: the value last stored was used, "
    "and may be out of date.",
    "Legge un altro file, {name}. I collegamenti non vengono seguiti: è stato usato l'ultimo valore "
    "memorizzato, che può essere superato.",
)
_BROKEN = Text(
    "The formula {formula} refers to cells or a sheet that no longer exist.",
    "La formula {formula} si riferisce a celle o a un foglio che non esistono più.",
)


def empty_references(subject: Subject) -> Iterator[Draft]:
    book = subject.book

    @functools.cache
    def is_empty(area: Area[str]) -> bool:
        return next(book.within(area), None) is None

    # The first empty reference of each formula.
    kinds = {}
    for entry, formula in subject.graph.formulas.items():
        for position, area in formula.references():
            is_blank = book.first(area) is None if area.is_cell else is_empty(area)
            if is_blank and area.sheet in book.sheets and _counts(formula, position, area):
                kinds[entry] = formula.skeleton, position
                break
    for run in runs_by_kind(kinds):
        _, position = kinds[run[0]]
        yield _slid(run, position, subject) or _empty(run, position, subject)


def _counts(formula: ParsedFormula, position: int, area: Area[str]) -> bool:
    """Whether an empty cell here is taken for zero, and the formula does not provide for it."""
    if not area.is_cell:
        return formula.enclosing(position) in AGGREGATES - {"COUNT"} and len(formula.areas) == 1
    for other, _ in formula.references():
        if formula.enclosing(other) in _ASK_IF_EMPTY or {"=", "<>"} & set(formula.beside(other)):
            return False
    if formula.is_argument(position):
        return formula.enclosing(position) in _TAKE_A_NUMBER
    return formula.is_link or any(sign in _ARITHMETIC for sign in formula.beside(position))


def _slid(run: list[Entry], position: int, subject: Subject) -> Draft | None:
    """A reference that is right in the first formula of a run, and has moved off its input in the copies."""
    formulas, first = subject.graph.formulas, run[0]
    for down in (True, False):
        copies = [*reversed(_copies(first, -1, down, subject)), first, *_copies(first, 1, down, subject)]
        if len(copies) > _MOST_COPIES:
            return None
        sources = [subject.book.first(area) for e in copies if (area := formulas[e].tokens[position].area)]
        anchor = formulas[copies[0]].tokens[position]
        if len(copies) < 4 or number_in(sources[0]) is None or anchor.area is None or not anchor.area.is_cell:
            continue
        in_step = anchor.area.top == copies[0].row if down else anchor.area.left == copies[0].column
        lost = sum(number_in(source) is None for source in sources)
        if in_step or lost < 2 or len(formulas[first].areas) < 2 or anchor.area.sheet != first.sheet:
            continue
        fixed = anchor._replace(fixed=ALL_FIXED)
        cells = formulas[first].tokens[position].spelt()
        cause = _SLID.format(cells=cells, source=anchor.spelt())
        corrections = {entry: formulas[entry].with_token(position, fixed) for entry in copies[1:]}
        return subject.corrected(corrections, "empty-reference", "error", cause)
    return None


def _copies(first: Entry, step: int, down: bool, subject: Subject) -> list[Entry]:
    """The copies of a formula that follow it one way, the nearest first."""
    formulas, copies = subject.graph.formulas, []
    for count in range(1, _MOST_COPIES + 1):
        beyond = subject.book.along(first, count * step, down)
        if not (beyond and beyond.formula and formulas[beyond].shape == formulas[first].shape):
            break
        copies.append(beyond)
    return copies


def _empty(run: list[Entry], position: int, subject: Subject) -> Draft:
    formula = subject.graph.formulas[run[0]]
    areas = [area for entry in run if (area := subject.graph.formulas[entry].tokens[position].area)]
    names = list(dict.fromkeys(area.seen_from(run[0].sheet) for area in areas))
    message = (_EMPTY if areas[0].is_cell else _EMPTY_RANGE).format(cells=names[0])
    if names[1:]:
        message += _ALSO.format(cells=joined(names[1:], most=3))
    factor = bool({"*", "/", "^"} & set(formula.beside(position))) or formula.is_argument(position)
    # An input left blank has a label or a heading; a stray reference points at nothing at all.
    sure = areas[0].is_cell and factor and _is_nowhere(areas[0], subject)
    return Draft(run, "empty-reference", "error" if sure else "warning", message, run[0].value)


def _is_nowhere(area: Area[str], subject: Subject) -> bool:
    sheet = subject.book.sheets[area.sheet]
    labelled = any(is_words(sheet.entries.get((area.top, area.left - step))) for step in (1, 2, 3))
    row = [entry for entry in sheet.rows.get(area.top, ()) if abs(entry.column - area.left) <= 8]
    headed = any(entry.row < area.top for entry in sheet.columns.get(area.left, ())[:1])
    return not (labelled and not any(number_in(e) is not None for e in row)) and not (row and headed)


def hidden_inputs(subject: Subject) -> Iterator[Draft]:
    book = subject.book
    hidden = {}
    for entry in book.entries():
        if subject.graph.is_read(entry) and (how := _how_hidden(entry, subject)):
            hidden[entry] = entry.sheet, how
    if not hidden:
        return
    # A formula that only looks over a sheet for errors takes no figure from it.
    using = set(book.entries()) - {e for e, formula in subject.graph.formulas.items() if _is_sweep(formula)}
    feeding = subject.graph.upstream((e for e in using if e.formula and not _how_hidden(e, subject)), using)
    for group in by_kind(hidden):
        _, how = hidden[group[0]]
        for block in _blocks([entry for entry in group if entry in feeding], how):
            typed = [entry for entry in block if entry.is_typed and isinstance(entry.value, float)]
            readers = subject.graph.nearest_readers(block, passing=hidden, most=3)
            names = joined([reader.area.seen_from(block[0].sheet) for reader in readers])
            content = _NUMBERS if typed else _FORMULAS
            if len(typed) == len(block) == 1:
                content = shown(typed[0].value)
            message = _HIDDEN.format(how=_HOW[how], readers=names, content=content)
            found = block[0].value if len(block) == 1 else None
            yield Draft(block, "hidden-input", "warning" if typed else "note", message, found)


def _is_sweep(formula: ParsedFormula) -> bool:
    pairs = itertools.pairwise(formula.tokens)
    return any(call.text == "ISERROR" and token.area and not token.area.is_cell for call, token in pairs)


def _how_hidden(entry: Entry, subject: Subject) -> str:
    sheet = subject.book.sheets[entry.sheet].source
    if sheet.is_hidden:
        return "sheet"
    if entry.row in sheet.hidden_rows:
        return "row"
    if entry.column in sheet.hidden_columns:
        return "column"
    return "format" if entry.number_format.startswith(";;") else ""


def _blocks(entries: list[Entry], how: str) -> list[list[Entry]]:
    """One block for a hidden sheet, and one for each band of hidden rows or columns."""
    if how == "format":
        return runs(entries)
    if how == "sheet":
        return [entries] if entries else []
    line = attrgetter(how)
    blocks: list[list[Entry]] = []
    for entry in sorted(entries, key=line):
        if not blocks or line(entry) - line(blocks[-1][-1]) > 1:
            blocks.append([])
        blocks[-1].append(entry)
    return blocks


def links(subject: Subject) -> Iterator[Draft]:
    broken: list[Entry] = []
    outside = {}
    for entry, formula in subject.graph.formulas.items():
        gone = any(t[:2] == ("error", "#REF!") or t.prefix.upper() == "#REF!" for t in formula.tokens)
        if gone or any(area.sheet not in subject.book.sheets for area in formula.areas):
            broken.append(entry)
        elif link := next((token for token in formula.tokens if token.kind == "link"), None):
            outside[entry] = link.prefix.partition("[")[2].partition("]")[0]
    for run in runs(broken):
        # IFERROR can hide the damage, and so can a branch that is not taken.
        shows = any(not isinstance(entry.value, float | str) for entry in run)
        message = _BROKEN.format(formula=brief(run[0].formula or ""))
        yield Draft(run, "broken-link", "error" if shows else "warning", message, run[0].value)
    for run in runs_by_kind(outside):
        key, files = outside[run[0]], subject.book.source.linked_files
        name = files[int(key) - 1] if key.isdecimal() and 0 < int(key) <= len(files) else f"[{key}]"
        yield Draft(run, "outside-link", "warning", _LINK.format(name=brief(name)), run[0].value)
