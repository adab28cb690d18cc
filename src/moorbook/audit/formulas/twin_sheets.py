"""A cell that differs from the same cell on a twin sheet."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from moorbook.audit.findings import Draft, Severity, brief
from moorbook.audit.formulas.captions import is_words, number_in
from moorbook.audit.formulas.differences import difference_between, reads_alike
from moorbook.audit.formulas.parsing import Token, Tokens, meaning
from moorbook.audit.formulas.sheet_alignment import Alignment, families
from moorbook.audit.formulas.subject import Subject
from moorbook.audit.sheets import Entry, bounds, runs, runs_by_kind
from moorbook.text import Text
from moorbook.workbook.addresses import Area

_PERIOD = re.compile(
    r"\bt\.?_?r(?![a-z])|\bt\s*=|\br\.?p(?![a-z])|ritorno|return|ann[io]\b|years?\b|yrs?\b", re.I
)

_TYPED = Text(
    "A number is typed where the twin sheet has a formula ({twin}).",
    "C'è un numero digitato dove il foglio gemello ha una formula ({twin}).",
)
_SLIP = Text(
    "Unlike its twin {twin}, the formula {slip}.", "A differenza della gemella {twin}, la formula {slip}."
)
_OTHER = Text(
    "The formula {formula} is unlike its twin {twin}.", "La formula {formula} è diversa dalla gemella {twin}."
)
_SOURCE = Text(
    'Reads {found} ("{found_heading}") where its twin {twin} reads {expected} ("{expected_heading}").',
    'Legge {found} ("{found_heading}") mentre la gemella {twin} legge {expected} ("{expected_heading}").',
)
_EITHER = Text(" Either sheet may be the right one.", " Potrebbe essere giusto l'uno o l'altro foglio.")


@dataclass
class _Pair:
    """A cell, its twin, and what the cell would hold as a copy of the twin (nothing, if that is typed)."""

    entry: Entry
    twin: Entry
    copy: Tokens | None
    alignment: Alignment
    outvoted: bool = False


def unlike_twins(subject: Subject) -> Iterator[Draft]:
    for family in families(subject.graph):
        backward = {a.target.name: Alignment(a.target, a.source) for a in family}
        pairs = {}
        for first in family[0].source.entries.values():
            for pair in _odd(first, family, backward, subject):
                pairs[pair.entry] = pair
        kinds = {entry: (p.outvoted, p.twin.sheet, _difference(p, subject)) for entry, p in pairs.items()}
        for run in runs_by_kind(kinds):
            ours = [pairs[entry] for entry in run]
            back = backward.get(run[0].sheet, family[0])
            theirs = [_pair(pair.twin, pair.entry, back, subject) for pair in ours]
            if draft := _judge(ours, theirs, subject):
                yield draft


def _difference(pair: _Pair, subject: Subject) -> object:
    """Equal for the cells of a run that differ from their twins in the same way."""
    if pair.entry.formula is None or pair.copy is None:
        return pair.entry.formula is None
    tokens = subject.graph.formulas[pair.entry].tokens
    if len(tokens) != len(pair.copy):
        return len(tokens), len(pair.copy)
    return tuple(map(_shift, tokens, pair.copy))


def _shift(ours: Token, theirs: Token) -> tuple[object, object]:
    if ours.area and theirs.area:
        return ours.area.top - theirs.area.top, ours.area.left - theirs.area.left
    return ours.text, theirs.text


def _pair(entry: Entry, twin: Entry, from_twin: Alignment, subject: Subject) -> _Pair:
    copy = from_twin.carry(subject.graph.formulas[twin]) if twin.formula else None
    return _Pair(entry, twin, copy, from_twin)


def _odd(
    first: Entry, family: list[Alignment], backward: dict[str, Alignment], subject: Subject
) -> list[_Pair]:
    """Those that are in a minority among one cell of the first sheet and its twins."""
    own = _gist(first, None, subject)
    if own is None:
        return []
    votes: dict[tuple[object, ...], list[tuple[Entry, Alignment]]] = defaultdict(list)
    for alignment in family:
        twin = alignment.twin(first)
        if twin and (gist := _gist(twin, backward[twin.sheet], subject)) is not None:
            votes[gist].append((twin, alignment))
    agreeing = 1 + len(votes.pop(own, []))
    others = [vote for group in votes.values() for vote in group]
    if agreeing == 1 and len(votes) == 1 and len(others) > 1:
        pairs = [_pair(first, others[0][0], backward[others[0][0].sheet], subject)]
    elif len(others) <= agreeing:
        pairs = [_pair(twin, first, alignment, subject) for twin, alignment in others]
    else:
        return []
    for pair in pairs:
        pair.outvoted = len(others) != agreeing
    return pairs


def _gist(entry: Entry, to_first: Alignment | None, subject: Subject) -> tuple[object, ...] | None:
    """What a cell does, in terms of the first sheet: nothing for a typed number, None if unknown."""
    if entry.formula is None:
        return () if entry.is_typed and number_in(entry) is not None else None
    formula = subject.graph.formulas[entry]
    if to_first and any(area.sheet == to_first.target.name for area in formula.areas):
        return None
    if not formula.areas:
        return None
    tokens = to_first.carry(formula) if to_first else formula.tokens
    return None if tokens is None else tuple(meaning(tokens))


def _judge(ours: list[_Pair], theirs: list[_Pair], subject: Subject) -> Draft | None:
    pair = ours[0]
    if pair.twin.is_typed:
        return None if pair.outvoted else _typed(theirs, subject)
    if pair.entry.is_typed:
        return _typed(ours, subject)
    if any(p.copy is None for p in ours) or pair.copy is None:
        return None
    slip = difference_between(subject.graph.formulas[pair.entry].tokens, pair.copy)
    either = not pair.outvoted and all(p.copy for p in theirs)
    if slip and slip.kind == "reference" and len(slip.edits) == 1:
        found, expected = (side[0].area for side in slip.edits[0])
        if found and expected and pair.entry.sheet not in (found.sheet, expected.sheet):
            return _other_source(ours, theirs if either else [], found, expected, subject)
    settled = pair.outvoted
    if either:
        signs = [_signs_of_a_slip(side[0], subject) for side in (ours, theirs)]
        settled = (signs[0][0] > 0) != (signs[1][0] > 0)
        ours = theirs if signs[1] > signs[0] else ours
    return _other_formula(ours, settled, subject)


def _other_formula(pairs: list[_Pair], settled: bool, subject: Subject) -> Draft:
    """``settled`` says that these cells, and not their twins, are the odd ones."""
    pair = pairs[0]
    slip = difference_between(subject.graph.formulas[pair.entry].tokens, pair.copy or ())
    kinds = ("reference", "operation", "summary") if pair.outvoted else ("reference",)
    sure = settled and slip is not None and slip.kind in kinds and _same_labels(pair)
    cause = (_SLIP if slip else _OTHER).format(
        twin=_twins(pairs), slip=slip.text if slip else "", formula=brief(pair.entry.formula or "")
    )
    return _draft(pairs, "unlike-twin", "error" if sure else "warning", cause, subject, either=not settled)


def _typed(pairs: list[_Pair], subject: Subject) -> Draft | None:
    pair = pairs[0]
    model = subject.graph.formulas[pair.twin]
    if any(p.copy is None for p in pairs) or any(area.sheet == pair.entry.sheet for area in model.areas):
        return None
    if not reads_alike(model.tokens, pair.copy or (), subject.book):
        return None
    # One boat type may well have its own figure where another takes the common one.
    sure = _same_labels(pair) and any(area.sheet == pair.twin.sheet for area in model.areas)
    cause = _TYPED.format(twin=_twins(pairs))
    return _draft(pairs, "typed-over-formula", "error" if sure else "warning", cause, subject)


def _other_source(
    ours: list[_Pair], theirs: list[_Pair], found: Area[str], expected: Area[str], subject: Subject
) -> Draft | None:
    """Twins that read different parts of a third sheet, as they should if each has its own data there."""
    sources = [subject.book.first(area) for area in (found, expected)]
    if not (sources[0] and sources[1]):
        return None
    down = found.left != expected.left
    headings = [_heading(source, down, subject) for source in sources if source]
    if _each_names_its_own(ours[0], headings, subject):
        return None
    periods = list(map(_period, headings))
    known = all(periods) and periods[0] != periods[1]
    if known and periods[0] > periods[1] and theirs:
        ours, found, expected, headings, periods = theirs, expected, found, headings[::-1], periods[::-1]
    if not known and _has_own_data(ours[0], found.sheet, subject):
        return None
    found, expected = _sources(ours, found, expected, subject)
    cause = _SOURCE.format(
        found=found.seen_from(""),
        found_heading=brief(headings[0], 40),
        twin=_twins(ours),
        expected=expected.seen_from(""),
        expected_heading=brief(headings[1], 40),
    )
    shorter = known and periods[0] < periods[1]
    either = not shorter and not ours[0].outvoted
    draft = _draft(ours, "unlike-twin", "error" if shorter else "warning", cause, subject, either)
    draft.unsafe = True if shorter else None
    return draft


def _draft(
    pairs: list[_Pair], rule: str, severity: Severity, cause: Text, subject: Subject, either: bool = False
) -> Draft:
    draft = subject.corrected({pair.entry: pair.copy or () for pair in pairs}, rule, severity, cause)
    if either:
        draft.rivals = [pair.twin for pair in pairs]
        draft.message += _EITHER
    return draft


def _twins(pairs: list[_Pair]) -> str:
    return bounds(pair.twin for pair in pairs).seen_from("")


def _sources(pairs: list[_Pair], found: Area[str], expected: Area[str], subject: Subject) -> list[Area[str]]:
    """From what the first cell of a run reads, and should read, to the same for the whole run."""
    first, last = (subject.graph.formulas[pair.entry].areas for pair in (pairs[0], pairs[-1]))
    end = last[first.index(found)] if len(first) == len(last) else found
    rows, columns = max(end.bottom - found.bottom, 0), max(end.right - found.right, 0)
    return [
        area._replace(bottom=area.bottom + rows, right=area.right + columns) for area in (found, expected)
    ]


def _same_labels(pair: _Pair) -> bool:
    return pair.twin.row not in pair.alignment.relabelled


def _signs_of_a_slip(pair: _Pair, subject: Subject) -> tuple[int, int]:
    """A slip tends to read something that is no number, to leave a figure unused, or to drop a term."""
    formula = subject.graph.formulas[pair.entry]
    cells = [subject.book.first(area) for area in formula.areas if area.is_cell]
    wanted = [subject.book.first(t.area) for t in pair.copy or () if t.area and t.area.is_cell]
    unused = sum(not subject.graph.is_read(entry) for entry in wanted if entry)
    return sum(number_in(entry) is None for entry in cells) + unused, -len(formula.tokens)


def _heading(source: Entry, down: bool, subject: Subject) -> str:
    """What heads a column (or row) of data: its words, or a bare number such as 50 under "Return period"."""
    captions = subject.captions
    texts = captions.above(source) if down else captions.left(source)
    if numbered := [text for text in texts if _period(text)]:
        return numbered[-1]
    first = captions.first(source, down)
    if first is not source and isinstance(first.value, float) and first.value.is_integer():
        rows = subject.book.sheets[first.sheet].rows
        near = [str(entry.value) for entry in rows.get(first.row - 1, []) + rows[first.row]]
        for title in (*texts, *near):
            if _PERIOD.search(title):
                return f"{title} {first.value:g}"
    return " ".join(texts[-2:])


def _period(text: str) -> list[int]:
    """The return period that a heading gives, if any: its last number, and for choice one not in brackets."""
    if not _PERIOD.search(text):
        return []
    numbers = re.findall(r"(?<![\d(])\d{1,5}(?!\d)", text) or re.findall(r"\d{1,5}", text)
    return list(map(int, numbers[-1:]))


def _each_names_its_own(pair: _Pair, headings: list[str], subject: Subject) -> bool:
    """Whether what tells the two headings apart also tells the two sheets apart, as "Type 2" does."""
    ours, theirs = (_terms(heading) for heading in headings)
    marks = [(pair.entry.sheet, pair.twin.sheet)]
    marks += [(_typed_text(a), _typed_text(b)) for b, a in pair.alignment.pairs() if a.value != b.value]
    return any((ours - theirs) & _terms(a) and (theirs - ours) & _terms(b) for a, b in marks if a and b)


def _typed_text(entry: Entry) -> str:
    if entry.is_typed and isinstance(entry.value, float) and entry.value.is_integer():
        return f"{entry.value:g}"
    return str(entry.value) if is_words(entry) else ""


def _terms(text: str) -> set[str]:
    return set(re.findall(r"\d+|[^\W\d]+", text.casefold()))


def _has_own_data(pair: _Pair, source: str, subject: Subject) -> bool:
    """Whether the twins differ in several kinds of link to the data sheet, and so by design."""
    formulas = subject.graph.formulas
    differing = set()
    for entry, twin in pair.alignment.pairs():
        if entry.formula and twin.formula:
            ours = [area for area in formulas[entry].areas if area.sheet == source]
            if ours != [area for area in formulas[twin].areas if area.sheet == source]:
                differing.add(entry)
    return len(runs(differing)) > 1 or len(set(map(subject.captions.left, differing))) > 1
