"""A range that stops before its table does."""

from collections import defaultdict
from collections.abc import Iterator

from moorbook.audit.findings import Draft, Severity
from moorbook.audit.formulas.parsing import AGGREGATES, ALL_FIXED, ParsedFormula, Tokens
from moorbook.audit.formulas.subject import Subject
from moorbook.audit.sheets import Entry, bounds, runs
from moorbook.text import Text, joined
from moorbook.workbook.addresses import Area

_LOOK_UPS = frozenset(("VLOOKUP", "HLOOKUP", "LOOKUP", "XLOOKUP", "MATCH"))
_OVER_A_TABLE = AGGREGATES - {"PRODUCT"} | _LOOK_UPS
_MOST_MISSED = 200

_SHORT = Text(
    "The range {found} leaves out {missed}, which belongs to the same table.",
    "L'intervallo {found} esclude {missed}, che fa parte della stessa tabella.",
)


def short_ranges(subject: Subject) -> Iterator[Draft]:
    uses = []
    for formula, position, area in subject.graph.references():
        if not area.is_cell and formula.enclosing(position) in _OVER_A_TABLE:
            uses.append((formula, position, area))
    areas = {area for _, _, area in uses}
    # Ranges that share out a column, or slide or grow along it, each stop where they mean to.
    per_line: dict[tuple[object, ...], set[Area[str]]] = defaultdict(set)
    for area in areas:
        per_line[_line_of(area)].add(area)
    wholes = {area: _whole(area, subject) for area in areas if len(per_line[_line_of(area)]) <= 3}
    found: dict[tuple[object, Severity], dict[Entry, tuple[Tokens, Text]]] = defaultdict(dict)
    for formula, position, area in uses:
        whole = wholes.get(area, area)
        if whole == area or whole.holds(formula.entry.position):
            continue
        missed = [entry for entry in subject.book.within(whole) if not area.holds(entry.position)]
        # The other ranges of the line, less those that cover this one.
        parts = [other for other in per_line[_line_of(area)] if other.joined(area) != other] + formula.areas
        if any(part.holds(entry.position) for part in parts for entry in missed):
            continue
        if severity := _short_severity(formula, position, area, whole, subject):
            token, sheet = formula.tokens[position], formula.entry.sheet
            completed = token._replace(kind="cells", area=whole, fixed=token.fixed or ALL_FIXED)
            left_out = joined([bounds(run).seen_from(sheet) for run in runs(missed)], most=3)
            cause = _SHORT.format(found=area.seen_from(sheet), missed=left_out)
            found[formula.shape, severity][formula.entry] = formula.with_token(position, completed), cause
    for (_, severity), group in found.items():
        for run in runs(group):
            yield subject.corrected({e: group[e][0] for e in run}, "short-range", severity, group[run[0]][1])


def _is_down(area: Area[str]) -> bool:
    return area.top != area.bottom


def _line_of(area: Area[str]) -> tuple[object, ...]:
    return (area.sheet, area.left, area.right) if _is_down(area) else (area.sheet, area.top)


def _whole(area: Area[str], subject: Subject) -> Area[str]:
    """The range, carried on at both ends for as long as the table goes on."""
    down = _is_down(area)
    start = subject.book.at(area.sheet, area.top, area.right if down else area.left)
    end = subject.book.at(area.sheet, area.bottom, area.right)
    for edge, step in ((start, -1), (end, 1)):
        for _ in range(_MOST_MISSED):
            outer = edge and subject.book.along(edge, step, down)
            if not (edge and outer and _goes_on(edge, outer, down, subject)):
                break
            area, edge = area.joined(outer.area), outer
    return area


def _goes_on(edge: Entry, outer: Entry, down: bool, subject: Subject) -> bool:
    """Whether the next cell is one more of the same, in one more row (or column) of the same."""
    if not isinstance(edge.value, float) or not isinstance(outer.value, float):
        return False
    if not _of_a_kind(edge, outer, subject) or subject.captions.is_summary(outer, down):
        return False
    if down and subject.captions.are_listed_apart(edge, outer):
        return False
    if outer.area < edge.area and subject.captions.may_be_heading(outer, down):
        return False
    return subject.captions.lines_match(edge, outer, down)


def _of_a_kind(first: Entry, second: Entry, subject: Subject) -> bool:
    if first.formula and second.formula:
        ours, theirs = subject.graph.formulas[first], subject.graph.formulas[second]
        return ours.skeleton == theirs.skeleton
    return first.is_typed and second.is_typed


def _short_severity(
    formula: ParsedFormula, position: int, area: Area[str], whole: Area[str], subject: Subject
) -> Severity | None:
    entry, down = formula.entry, _is_down(area)
    if down:
        length, whole_length = area.height, whole.height
        in_line, gap = area.left <= entry.column <= area.right, entry.row - whole.bottom
    else:
        length, whole_length = area.width, whole.width
        in_line, gap = entry.row == area.top, entry.column - whole.right
    closes = in_line and entry.sheet == area.sheet and 1 <= gap <= 2
    last = subject.book.at(area.sheet, area.bottom, area.right)
    calculated = last is not None and last.formula is not None
    # Two or three figures out of a list of inputs, each with its own label, are no table.
    if whole_length > 2 * length or (length < 4 and not (closes and length > 2)):
        return None
    one_end = area[1:3] == whole[1:3] or area[3:] == whole[3:]
    names_a_part = any(c.isdigit() for text in subject.captions.left(entry)[-1:] for c in text)
    paired = formula.enclosing(position) in _LOOK_UPS or len([a for a in formula.areas if not a.is_cell]) > 1
    starts_late = area[1:3] != whole[1:3]
    nearly_whole = calculated and 4 * length >= 3 * whole_length
    if starts_late and not (down or calculated):
        # The first figures of a row say which row it is: a sector, its bounds.
        return None
    sure = closes or (nearly_whole and not starts_late)
    return "error" if sure and one_end and not names_a_part and not paired else "warning"
