"""Which sheets are copies of one another, and which cell answers to which."""

import difflib
import itertools
import re
from collections import Counter
from collections.abc import Iterator, Sequence

from moorbook.audit.formulas.captions import is_words
from moorbook.audit.formulas.graph import Graph
from moorbook.audit.formulas.parsing import ALL_FIXED, ParsedFormula, Token, Tokens
from moorbook.audit.sheets import AuditedSheet, Entry
from moorbook.workbook.addresses import Area

_FEWEST_FORMULAS = 4
_SHARE_ALIKE = 0.7
_MOST_BLOCKS = 3000

_Blocks = list[tuple[tuple[object, ...], list[int]]]


class Alignment:
    """From the cells of one sheet to those of its twin, past rows that were inserted in either."""

    def __init__(self, source: AuditedSheet, target: AuditedSheet) -> None:
        self.source, self.target = source, target
        self._rows: dict[int, int] = {}
        # Where two tables differ in length, a range still ends at the last row of each.
        self._last_rows: dict[int, int] = {}
        self.relabelled: set[int] = set()
        for ours, theirs, same in _matching(_blocks(source), _blocks(target)):
            self._last_rows[ours[-1]] = theirs[-1]
            if not same:
                self.relabelled.update(ours)
            if len(ours) != len(theirs):
                ours, theirs = ours[:-1], theirs[:-1]
            self._rows.update(zip(ours, theirs, strict=False))
        shift = min(target.columns) - min(source.columns)
        same_count = len(source.columns) == len(target.columns)
        columns = target.columns if same_count else (column + shift for column in source.columns)
        self._columns = dict(zip(source.columns, columns, strict=True))

    def twin(self, entry: Entry) -> Entry | None:
        return self.target.entries.get((self._rows.get(entry.row, 0), self._columns[entry.column]))

    def pairs(self) -> Iterator[tuple[Entry, Entry]]:
        """Each cell of the source that has a twin, with that twin."""
        for entry in self.source.entries.values():
            if twin := self.twin(entry):
                yield entry, twin

    def carry(self, formula: ParsedFormula) -> Tokens | None:
        """A formula as its twin should hold it; None if it reads cells that the twin lacks."""
        tokens = [self._carried(token) for token in formula.tokens]
        return None if None in tokens else tuple(filter(None, tokens))

    def _carried(self, token: Token) -> Token | None:
        area = token.area
        if area is None or area.sheet != self.source.name:
            return token
        top, bottom = self._rows.get(area.top), self._rows.get(area.bottom)
        bottom = self._last_rows.get(area.bottom, bottom) if area.top != area.bottom else bottom
        left, right = self._columns.get(area.left), self._columns.get(area.right)
        if not (top and left and bottom and right):
            return None
        moved = Area(self.target.name, top, left, bottom, right)
        return Token("cells", "", moved, token.fixed or ALL_FIXED)


def _blocks(sheet: AuditedSheet) -> _Blocks:
    """Rows in a run that are alike in their words and in how many cells they fill."""

    def signature(row: int) -> tuple[object, ...]:
        line = sheet.rows[row]
        words = next((str(entry.value) for entry in line if entry.is_typed and is_words(entry)), "")
        return re.sub(r"[\W\d]", "", words.casefold()), len(line)

    return [(key, list(rows)) for key, rows in itertools.groupby(sheet.rows, signature)]


def _matching(ours: _Blocks, theirs: _Blocks) -> Iterator[tuple[list[int], list[int], bool]]:
    """The rows that answer to one another, and whether they have the same words."""
    our_keys, their_keys = [key for key, _ in ours], [key for key, _ in theirs]
    spans: Sequence[tuple[str, int, int, int, int]] = [("equal", 0, len(ours), 0, len(theirs))]
    if our_keys != their_keys:
        is_long = max(len(ours), len(theirs)) > _MOST_BLOCKS
        spans = difflib.SequenceMatcher(None, our_keys, their_keys, autojunk=is_long).get_opcodes()
    for tag, a, b, c, d in spans:
        if tag == "equal":
            for (_, our_rows), (_, their_rows) in zip(ours[a:b], theirs[c:d], strict=True):
                yield our_rows, their_rows, True
        elif tag == "replace" and len(_rows(ours[a:b])) == len(_rows(theirs[c:d])):
            yield _rows(ours[a:b]), _rows(theirs[c:d]), False


def _rows(blocks: _Blocks) -> list[int]:
    return [row for _, rows in blocks for row in rows]


def families(graph: Graph) -> list[list[Alignment]]:
    """For each set of twin sheets, the alignments from the first to each of the others."""
    kinds: dict[str, Counter[tuple[str, ...]]] = {name: Counter() for name in graph.book.sheets}
    for entry, formula in graph.formulas.items():
        kinds[entry.sheet][formula.skeleton] += 1
    found: dict[str, list[Alignment]] = {}
    for name, sheet in graph.book.sheets.items():
        if kinds[name].total() < _FEWEST_FORMULAS:
            continue
        likely = (first for first in found if 2 * len(kinds[first] & kinds[name]) >= len(kinds[name]))
        for first in itertools.islice(likely, 5):
            alignment = Alignment(graph.book.sheets[first], sheet)
            if _fits(alignment, graph, min(kinds[first].total(), kinds[name].total())):
                found[first].append(alignment)
                break
        else:
            found[name] = []
    return [family for family in found.values() if family]


def _fits(alignment: Alignment, graph: Graph, fewest: int) -> bool:
    """``fewest`` counts the formulas of the sheet that has fewer."""
    pairs = [(ours, theirs) for ours, theirs in alignment.pairs() if ours.formula and theirs.formula]
    alike = sum(graph.formulas[ours].skeleton == graph.formulas[theirs].skeleton for ours, theirs in pairs)
    return alike >= _SHARE_ALIKE * fewest
