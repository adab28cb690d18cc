"""A typed number, or another formula, among the copies of one formula."""

import itertools
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from moorbook.audit.findings import Draft, Severity, brief
from moorbook.audit.formulas.captions import number_in
from moorbook.audit.formulas.differences import Difference, difference_between, reads_alike
from moorbook.audit.formulas.parsing import ParsedFormula, Tokens, meaning, reads_cell
from moorbook.audit.formulas.subject import Subject
from moorbook.audit.sheets import Entry
from moorbook.text import Text

# How far to look along the other direction for signs that two rows (or columns) are of a kind.
_REACH = 15
_LONG_RUN = 5

_TYPED = Text(
    "A number is typed where the neighbouring cells hold a formula.",
    "C'è un numero digitato dove le celle vicine contengono una formula.",
)
_SLIP = Text("Unlike its neighbours, the formula {slip}.", "A differenza delle vicine, la formula {slip}.")
_OTHER = Text(
    "The formula {formula} is unlike those on either side.",
    "La formula {formula} è diversa da quelle che la precedono e la seguono.",
)


@dataclass
class _Break:
    """Cells that interrupt or end a run. ``copies`` counts its formulas, ``odd`` the cells like these."""

    entries: list[Entry]
    shape: object
    model: ParsedFormula
    down: bool
    inside: bool
    copies: int
    odd: int = 0


def broken_patterns(subject: Subject) -> Iterator[Draft]:
    for sheet in subject.book.sheets.values():
        if not any(entry.formula for entry in sheet.entries.values()):
            continue
        for down, lines in ((True, sheet.columns), (False, sheet.rows)):
            for line in lines.values():
                for stretch in _stretches(line, down):
                    for found in _breaks(stretch, down, subject):
                        if draft := _judge(found, subject):
                            yield draft


def _stretches(line: list[Entry], down: bool) -> Iterator[list[Entry]]:
    """Figures that follow one another, across an empty row, or the columns of units between cases."""
    stretch: list[Entry] = []
    for entry in line:
        if entry.array_head or (entry.formula is None and number_in(entry) is None):
            if down and stretch:
                yield stretch
                stretch = []
            continue
        if stretch and _distance(entry, stretch[-1]) > (2 if down else 4):
            yield stretch
            stretch = []
        stretch.append(entry)
    yield stretch


def _distance(first: Entry, second: Entry) -> int:
    return abs(first.row - second.row) + abs(first.column - second.column)


def _breaks(stretch: list[Entry], down: bool, subject: Subject) -> list[_Break]:
    formulas = _as_copies([subject.graph.formulas[entry] for entry in stretch if entry.formula])
    copies = Counter(formula.shape for formula in formulas.values())
    grouped = itertools.groupby(stretch, lambda entry: formulas[entry].shape if entry.formula else None)
    segments = [(shape, list(entries)) for shape, entries in grouped]
    breaks = []
    alike: Counter[object] = Counter()
    for position, (shape, entries) in enumerate(segments):
        before = formulas.get(segments[position - 1][1][-1]) if position else None
        after = formulas.get(segments[position + 1][1][0]) if position + 1 < len(segments) else None
        model = max(filter(None, (before, after)), key=lambda f: copies[f.shape], default=None)
        if model is None or not model.areas:
            continue
        # Of two equal parts, the later is the one to look at.
        own = copies[shape] if shape else len(entries)
        theirs = copies[model.shape]
        if 2 * own > theirs and own + theirs < len(stretch):
            continue
        if own < theirs or (own == theirs and (model is before or not shape)):
            inside = before is not None and after is not None and before.shape == after.shape
            breaks.append(_Break(entries, shape, model, down, inside, theirs))
            alike[model.shape, shape] += len(entries)
    for found in breaks:
        found.odd = alike[found.model.shape, found.shape]
    return breaks


def _as_copies(formulas: list[ParsedFormula]) -> dict[Entry, ParsedFormula]:
    """Formulas typed one by one may lack dollar signs on what they all read, or lay a column along a row."""
    if len({formula.shape for formula in formulas}) > 2:
        readers = Counter(area for formula in formulas for area in set(formula.areas))
        if shared := {area for area, count in readers.items() if count >= max(3, len(formulas) / 2)}:
            formulas = [formula.anchored(shared) for formula in formulas]
        turned = [formula.transposed() for formula in formulas]
        formulas = min(formulas, turned, key=lambda reading: len({formula.shape for formula in reading}))
    return {formula.entry: formula for formula in formulas}


def _judge(found: _Break, subject: Subject) -> Draft | None:
    model, formulas = found.model, subject.graph.formulas
    alike, unlike = _parallels(found.entries[0], model.entry, found.down, subject)
    if not found.inside and (unlike > alike or _is_heading_or_total(found, alike, subject)):
        return None
    copies: dict[Entry, Tokens] = {}
    for entry in found.entries:
        copy = model.copied_to(entry)
        if copy is None or not reads_alike(model.tokens, copy, subject.book):
            return None
        if reads_cell(copy, entry):
            return None
        if entry.formula is None or meaning(copy) != meaning(formulas[entry].tokens):
            copies[entry] = copy
    if not copies:
        return None
    first = next(iter(copies))
    typed = first.is_typed or all(token.kind in ("number", "sign") for token in formulas[first].tokens)
    slip = None if typed else difference_between(formulas[first].tokens, copies[first])
    severity = _severity(found, typed, slip, alike, unlike)
    if severity is None or (not typed and all(all(token.fixed) for token in model.tokens)):
        return None
    if typed:
        return subject.corrected(copies, "typed-over-formula", severity, _TYPED)
    if model.is_link and not found.inside and _skips_ahead(formulas[first], model):
        severity = "warning"
    cause = _SLIP.format(slip=slip.text) if slip else _OTHER.format(formula=brief(first.formula or ""))
    draft = subject.corrected(copies, "broken-pattern", severity, cause)
    draft.rivals = [model.entry] if found.copies == found.odd else []
    return draft


def _skips_ahead(formula: ParsedFormula, model: ParsedFormula) -> bool:
    """A summary picks its lines from a longer list."""
    if not formula.is_link:
        return False
    ours, theirs = formula.areas[0], model.areas[0]
    in_order = (ours > theirs) == (formula.entry.area > model.entry.area)
    along = ours.left == theirs.left if formula.entry.column == model.entry.column else ours.top == theirs.top
    return ours.sheet != theirs.sheet or (ours != theirs and in_order and along)


def _parallels(entry: Entry, model: Entry, down: bool, subject: Subject) -> tuple[int, int]:
    """How many other formulas in the model's row (or column) go on in this one, and how many do not."""
    book, formulas = subject.book, subject.graph.formulas
    alike = unlike = 0
    for step in (*range(-_REACH, 0), *range(1, _REACH + 1)):
        theirs, ours = book.along(model, step, not down), book.along(entry, step, not down)
        if theirs and theirs.formula and ours:
            same = ours.formula is not None and _is_copy(formulas[ours], formulas[theirs])
            unlike += not same and not _starts_a_running_sum(ours, theirs, subject)
            alike += same
    return alike, unlike


def _runs_on(formula: ParsedFormula, down: bool) -> bool:
    """Whether a formula reads other cells of its own column (or row)."""
    entry = formula.entry
    areas = (t.area for t in formula.tokens if t.area and t.area.sheet == entry.sheet and not all(t.fixed))
    return any(area.left == entry.column if down else area.top == entry.row for area in areas)


def _is_copy(formula: ParsedFormula, model: ParsedFormula) -> bool:
    if formula.is_link and model.is_link and formula.transposed().shape == model.transposed().shape:
        return True
    if formula.shape == model.shape or len(formula.shape) != len(model.shape):
        return formula.shape == model.shape
    pairs = zip(formula.shape, model.shape, formula.tokens, model.tokens, strict=True)
    return all(ours == theirs or (a.area is not None and a.area == b.area) for ours, theirs, a, b in pairs)


def _starts_a_running_sum(first: Entry, second: Entry, subject: Subject) -> bool:
    earlier, later = sorted((first, second), key=lambda entry: entry.area)
    return later.formula is not None and earlier.area in subject.graph.formulas[later].areas


def _is_heading_or_total(found: _Break, alike: int, subject: Subject) -> bool:
    """What begins or ends a run may be a number that heads it, the seed of a running sum, or a total."""
    first, model, captions = found.entries[0], found.model, subject.captions
    if captions.is_summary(found.entries[-1], found.down):
        return True
    if not alike and not captions.lines_match(first, model.entry, found.down):
        return True
    heads = not alike and captions.may_be_heading(first, found.down)
    if first.area < model.entry.area and (heads or _runs_on(model, found.down)):
        return True
    if not first.formula or not reads_cell(subject.graph.formulas[first].tokens, model.entry):
        return False
    return not reads_cell(model.copied_to(first) or (), model.entry)


def _severity(
    found: _Break, typed: bool, slip: Difference | None, alike: int, unlike: int
) -> Severity | None:
    """An error needs a long run, or a table whose other formulas all go on through this row or column."""
    long = found.copies >= _LONG_RUN
    rare = 2 * found.odd <= found.copies
    regular = alike >= 2 and alike > 2 * unlike
    if unlike > alike:
        return "warning" if long and rare and (typed or slip) else None
    if not typed and slip is None:
        return "warning" if found.inside and rare and (long or regular) and found.odd == 1 else None
    if slip and slip.kind == "summary":
        return "warning" if found.inside and found.odd == 1 and found.copies >= 3 else None
    if not rare:
        return "warning" if alike >= 4 and not unlike else None
    if slip and slip.kind == "number" and not long:
        return "warning" if regular or (found.inside and found.copies >= 3) else None
    if regular or (found.inside and found.copies >= 4):
        return "error"
    touching = min(_distance(entry, found.model.entry) for entry in found.entries) == 1
    if long and touching and not found.model.is_link and found.odd == 1:
        return "error"
    return "warning" if found.copies >= 3 and touching else None
