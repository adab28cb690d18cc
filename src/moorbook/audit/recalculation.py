"""Recalculating a workbook under review, as it is and as it would be once corrected."""

import dataclasses
from collections.abc import Iterable, Mapping
from contextlib import ExitStack

from moorbook.audit.findings import Draft
from moorbook.audit.formulas.graph import Graph
from moorbook.audit.sheets import Book, Entry
from moorbook.functions.cells import Cell, CellError
from moorbook.headless.calculator import start
from moorbook.headless.diagnosis import Diagnosis
from moorbook.headless.evaluation import Evaluation, State
from moorbook.headless.regional_settings import likely_locale
from moorbook.headless.schedule import Record, Scheduler
from moorbook.tabular import find_decimal_mark
from moorbook.text import Language, Text
from moorbook.workbook import limits
from moorbook.workbook.addresses import Area, Position, parse_area
from moorbook.workbook.contents import Formula, Workbook
from moorbook.workbook.syntax import UnsupportedError


class Recalculation:
    """Gives each formula's entry its fresh value, then answers "what if" until it is closed.

    ``skipped`` says why a formula keeps its stored value, and ``reasons`` why one gives an error.
    """

    def __init__(self, book: Book, graph: Graph) -> None:
        self._book, self._graph = book, graph
        self.skipped: dict[Entry, Text] = {}
        self.reasons: dict[Entry, Text] = {}
        self._state: State | None = None
        self._open = ExitStack()
        self._untraced = [entry for entry, formula in graph.formulas.items() if not formula.is_traced]
        self._deadline = limits.Deadline(limits.SECONDS)

    def start(self) -> None:
        if not self._graph.formulas:
            return
        # At full precision the rules still work, though the stored results cannot be compared.
        source = dataclasses.replace(self._book.source, as_displayed=False)
        self._indices = {sheet.name: index for index, sheet in enumerate(source.sheets)}
        self._state = state = start(source, self._deadline, self._locale(source), self._book.path.name)
        self._open.callback(state.engine.close)
        self._open.enter_context(state.engine.watched())
        record = Scheduler(state).run()
        self._note(record)
        # What only Excel can calculate is taken as stored, so that the cells which read it are still checked.
        unknown = [e for e in self.skipped if e.stored is None or isinstance(e.stored, CellError)]
        if (
            waiting := set(self._entries(record.skipped))
            - self.skipped.keys()
            - self._graph.downstream(unknown)
        ):
            self._note(self._scheduler(map(self._formula, waiting)).run())
        for entry in self._book.entries():
            if not entry.is_typed and (entry.array_head or entry) not in self.skipped:
                entry.value = self._fresh(entry)

    def close(self) -> None:
        self._open.close()

    def value_of(self, entry: Entry, text: str) -> Cell:
        """What a formula would give in this cell; None if it cannot be calculated."""
        if self._state is None:
            return None
        self._deadline.check()
        formula = self._formula(entry, text)
        try:
            value = Evaluation(self._state, formula).result(self._state.compiler.plan(formula, False).step)[
                0
            ][0]
        except UnsupportedError:
            return None
        return 0.0 if value is None else value

    def trial(self, values: Mapping[Entry, Cell], readers: Iterable[Entry]) -> dict[Entry, Cell]:
        """What some formulas would give if these cells held these values."""
        for entry, value in values.items():
            self._set(entry, value)
        results = {reader: self.value_of(reader, reader.formula or "") for reader in readers}
        for entry in values:
            self._set(entry, entry.value)
        return {reader: value for reader, value in results.items() if value is not None}

    def after(self, draft: Draft) -> dict[Entry, Cell]:
        """Every cell that has another value once the draft is corrected."""
        values: dict[Entry, Cell] = {e: value for e, value in draft.values.items() if e not in draft.formulas}
        starts = [*values, *draft.formulas]
        if self._state is None or not starts:
            return values
        reached = self._graph.downstream([*starts, *self._untraced]) | {*self._untraced, *draft.formulas}
        reached = {e for e in reached if e not in values and (e.array_head or e) not in self.skipped}
        for entry, value in values.items():
            self._set(entry, value)
        heads = (entry for entry in reached if entry.formula or entry in draft.formulas)
        self._scheduler(self._formula(entry, draft.formulas.get(entry)) for entry in heads).run_again()
        fresh = {entry: self._fresh(entry) for entry in sorted(reached, key=self._position)}
        for entry in (*values, *reached):
            self._set(entry, entry.value)
        return values | {entry: value for entry, value in fresh.items() if value != entry.value}

    def _scheduler(self, formulas: Iterable[Formula]) -> Scheduler:
        """For these formulas alone. Every other cell counts as a value."""
        assert self._state is not None
        source = self._state.book
        sheets = [dataclasses.replace(sheet, formulas={}) for sheet in source.sheets]
        for formula in sorted(formulas, key=lambda formula: formula.area):
            for sheet, row, column in formula.area.positions():
                sheets[sheet].formulas[row, column] = formula
        state = dataclasses.replace(self._state, book=dataclasses.replace(source, sheets=sheets))
        return Scheduler(state)

    def _note(self, record: Record) -> None:
        assert self._state is not None
        state = self._state
        diagnosis = Diagnosis(state.book, state.values, record, {}, state.spills)
        for faults, notes in (
            (diagnosis.not_recalculated(), self.skipped),
            (diagnosis.errors(), self.reasons),
        ):
            for fault in faults:
                area = parse_area(0, fault.cell)
                if fault.root and area and (entry := self._book.at(fault.sheet, area.top, area.left)):
                    start = len(f"{fault.sheet}!{fault.cell}: ")
                    notes.setdefault(entry, Text(fault.text.en[start:], fault.text.it[start:]))

    def _locale(self, source: Workbook) -> Language:
        """Text such as "12,5" is a number to the Italian Excel in which the workbook was written."""
        read = (
            entry.value for entry in self._book.entries() if entry.is_typed and self._graph.is_read(entry)
        )
        return (
            "it"
            if find_decimal_mark(text for text in read if isinstance(text, str)) == ","
            else likely_locale(source)
        )

    def _entries(self, formulas: Iterable[Formula]) -> list[Entry]:
        names = list(self._indices)
        return [self._book.sheets[names[f.area.sheet]].entries[f.area.top, f.area.left] for f in formulas]

    def _position(self, entry: Entry) -> Position:
        return self._indices[entry.sheet], entry.row, entry.column

    def _formula(self, entry: Entry, text: str | None = None) -> Formula:
        assert self._state is not None
        sheet, row, column = self._position(entry)
        own = self._state.book.sheets[sheet].formulas.get((row, column))
        if own and text is None:
            return own
        area, kind = (own.area, own.kind) if own else (Area.at(sheet, row, column), "plain")
        return Formula(area, (text or "").removeprefix("="), (row, column), kind)

    def _fresh(self, entry: Entry) -> Cell:
        assert self._state is not None
        return self._state.values[self._indices[entry.sheet]].get((entry.row, entry.column))

    def _set(self, entry: Entry, value: Cell) -> None:
        if self._state:
            position = self._position(entry)
            cells = self._state.values[position[0]]
            cells[position[1:]] = value
            if value is None:
                del cells[position[1:]]
            self._state.engine.set(position, value)
