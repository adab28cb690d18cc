"""Which cells feed which."""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator
from functools import cached_property

from moorbook.audit.formulas.parsing import ParsedFormula, named, parse
from moorbook.audit.sheets import AuditedBook, Entry
from moorbook.workbook.addresses import Area

# A range is a node of its own, so that a thousand look-ups in one table cost one table.
Node = Entry | Area[str]

# These ask where a cell is, not what it holds.
_PLACE_ONLY = named("ROW COLUMN ROWS COLUMNS AREAS CELL OFFSET ISREF ISFORMULA FORMULATEXT")


class Graph:
    def __init__(self, book: AuditedBook) -> None:
        self.book = book
        self.formulas: dict[Entry, ParsedFormula] = {e: parse(e, book) for e in book.entries() if e.formula}
        self._reads: dict[Node, list[Node]] = {}
        self._read_by: dict[Node, list[Node]] = defaultdict(list)
        for entry in book.entries():
            if entry.array_head:
                self._link(entry, [entry.array_head])
            elif entry.formula:
                self._link(entry, list(self._nodes(self.formulas[entry])))

    def _link(self, node: Node, sources: list[Node]) -> None:
        self._reads[node] = sources
        for source in sources:
            self._read_by[source].append(node)

    def _nodes(self, formula: ParsedFormula) -> Iterator[Node]:
        for position, area in formula.references():
            if position and formula.tokens[position - 1].text in _PLACE_ONLY:
                continue
            if not area.is_cell:
                if area not in self._reads:
                    self._link(area, self._parts(area))
                yield area
            elif entry := self.book.first(area):
                yield entry

    def _parts(self, area: Area[str]) -> list[Node]:
        """The range of a running total is that of the row before, and one more row."""
        shorter = area._replace(bottom=area.bottom - 1)
        if shorter in self._reads:
            return [shorter, *self.book.within(area._replace(top=area.bottom))]
        return list(self.book.within(area))

    def references(self) -> Iterator[tuple[ParsedFormula, int, Area[str]]]:
        """Each reference of each formula, with its position among the tokens."""
        for formula in self.formulas.values():
            for position, area in formula.references():
                yield formula, position, area

    def precedents(self, entry: Entry) -> Iterator[Entry]:
        """The filled cells that a formula reads."""
        for node in self._reads.get(entry, ()):
            yield from self.book.within(node) if isinstance(node, Area) else (node,)

    def is_read(self, entry: Entry) -> bool:
        return entry in self._read_by

    def upstream(self, entries: Iterable[Entry], within: set[Entry] | None = None) -> set[Entry]:
        """Every cell that feeds one of these, at any remove; with ``within``, only by way of those cells."""
        return _reach(entries, self._reads, within)

    def downstream(self, entries: Iterable[Entry], within: set[Entry] | None = None) -> set[Entry]:
        """Every cell that one of these feeds; with ``within``, only by way of those cells."""
        return _reach(entries, self._read_by, within)

    def readers(self, entries: Iterable[Entry]) -> set[Entry]:
        """The cells that read one of these directly."""
        waiting: list[Node] = list(entries)
        reached: set[Node] = set()
        while waiting:
            fresh = set(self._read_by.get(waiting.pop(), ())) - reached
            reached |= fresh
            waiting += (node for node in fresh if isinstance(node, Area))
        return {node for node in reached if isinstance(node, Entry)}

    def nearest_readers(self, entries: list[Entry], passing: Container[Entry], most: int) -> list[Entry]:
        """The first cells that read these, directly or through the ``passing`` ones."""
        waiting: list[Node] = list(entries)
        seen = set(waiting)
        readers: list[Entry] = []
        for node in waiting:
            for reader in self._read_by.get(node, ()):
                if reader in seen:
                    continue
                seen.add(reader)
                if isinstance(reader, Area) or reader in passing:
                    waiting.append(reader)
                else:
                    readers.append(reader)
                if len(readers) == most:
                    return readers
        return readers

    @cached_property
    def cycles(self) -> list[list[Entry]]:
        """Each set of cells that depend on one another (Kosaraju's two passes, without recursion)."""
        finished: list[Node] = []
        seen: set[Node] = set()
        for start in self._reads:
            stack = [] if start in seen else [(start, iter(self._reads[start]))]
            seen.add(start)
            while stack:
                source = next((node for node in stack[-1][1] if node not in seen), None)
                if source is None:
                    finished.append(stack.pop()[0])
                else:
                    seen.add(source)
                    stack.append((source, iter(self._reads.get(source, ()))))
        cycles = []
        for start in reversed(finished):
            group = [start] if start in seen else []
            seen.discard(start)
            for node in group:
                fresh = [reader for reader in dict.fromkeys(self._read_by.get(node, ())) if reader in seen]
                seen.difference_update(fresh)
                group += fresh
            if len(group) > 1 or (group and start in self._reads.get(start, ())):
                cycles.append([node for node in group if isinstance(node, Entry)])
        return cycles


def _reach(
    starts: Iterable[Entry], edges: dict[Node, list[Node]], within: set[Entry] | None = None
) -> set[Entry]:
    reached: set[Node] = set()
    waiting: list[Node] = list(starts)
    while waiting:
        for node in edges.get(waiting.pop(), ()):
            if node not in reached and (within is None or isinstance(node, Area) or node in within):
                reached.add(node)
                waiting.append(node)
    return {node for node in reached if isinstance(node, Entry)}
