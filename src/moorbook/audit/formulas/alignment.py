"""Which sheets are copies of one another, and which cell answers to which."""

import difflib
import itertools
import re
from collections import Counter
from collections.abc import Iterator

from moorbook.audit.formulas.captions import is_words
from moorbook.audit.formulas.graph import Graph
from moorbook.audit.formulas.parsing import Formula, Token, Tokens
from moorbook.audit.sheets import Entry, Sheet
from moorbook.workbook.addresses import Area

_FEWEST_FORMULAS = 4
_SHARE_ALIKE = 0.7
_MOST_BLOCKS = 3000

_Blocks = list[tuple[tuple[object, ...], list[int]]]


class Alignment:
    """From the cells of one sheet to those of its twin, past rows that were inserted in either."""

    def __init__(self, source: Sheet, target: Sheet) -> None:
        self.source, self.target = source, target
        self._rows: dict[int, int] = {}
        # Where two tables differ in length, a range still ends at the last row of each.
        self._last_rows: dict[int, int] = {}
        self.relabelled: set[int] = set()
        for ours, theirs, same in _matching(_blocks(source), _blocks(target)):
            whole = len(ours) == len(theirs)
            self._rows.update(
                zip(ours if whole else ours[:-1], theirs if whole else theirs[:-1], strict=False)
            )
            self._last_rows[ours[-1]] = theirs[-1]
            self.relabelled.update(() if same else ours)
        shift = min(target.columns) - min(source.columns)
        same_count = len(source.columns) == len(target.columns)
        columns = target.columns if same_count else (column + shift for column in source.columns)
        self._columns = dict(zip(source.columns, columns, strict=True))

    def twin(self, entry: Entry) -> Entry | None:
        return self.target.entries.get((self._rows.get(entry.row, 0), self._columns[entry.column]))

    def carry(self, formula: Formula) -> Tokens | None:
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
        return Token("cells", "", moved, token.fixed or (True,) * 4)


def _blocks(sheet: Sheet) -> _Blocks:
    """Rows in a run that are alike in their words and in how many cells they fill."""

    def signature(row: int) -> tuple[object, ...]:
        line = sheet.rows[row]
        words = next((str(entry.value) for entry in line if entry.is_typed and is_words(entry)), "")
        return re.sub(r"[\W\d]", "", words.casefold()), len(line)

    return [(key, list(rows)) for key, rows in itertools.groupby(sheet.rows, signature)]


def _matching(ours: _Blocks, theirs: _Blocks) -> Iterator[tuple[list[int], list[int], bool]]:
    keys = [[key for key, _ in blocks] for blocks in (ours, theirs)]
    if keys[0] == keys[1]:
        yield from ((a[1], b[1], True) for a, b in zip(ours, theirs, strict=True))
        return
    matcher = difflib.SequenceMatcher(None, keys[0], keys[1], autojunk=max(map(len, keys)) > _MOST_BLOCKS)
    for tag, a, b, c, d in matcher.get_opcodes():
        if tag == "equal":
            yield from ((x[1], y[1], True) for x, y in zip(ours[a:b], theirs[c:d], strict=True))
        elif tag == "replace":
            rows = [[row for _, block in blocks for row in block] for blocks in (ours[a:b], theirs[c:d])]
            if len(rows[0]) == len(rows[1]):
                yield rows[0], rows[1], False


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
        alignments = (Alignment(graph.book.sheets[first], sheet) for first in itertools.islice(likely, 5))
        if alignment := next((a for a in alignments if _fits(a, graph)), None):
            found[alignment.source.name].append(alignment)
        else:
            found[name] = []
    return [family for family in found.values() if family]


def _fits(alignment: Alignment, graph: Graph) -> bool:
    ours, theirs = (
        [e for e in s.entries.values() if e.formula] for s in (alignment.source, alignment.target)
    )
    pairs = ((entry, alignment.twin(entry)) for entry in ours)
    alike = sum(graph.formulas[a].skeleton == graph.formulas[b].skeleton for a, b in pairs if b and b.formula)
    return alike >= _SHARE_ALIKE * min(len(ours), len(theirs))
