"""Recalculating a workbook under review, as it is and as it would be once corrected."""

import dataclasses
from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from functools import cached_property

from moorbook.audit.findings import Draft
from moorbook.audit.formulas.graph import Graph
from moorbook.audit.sheets import AuditedBook, Entry
from moorbook.functions.cells import Cell, CellError
from moorbook.headless.calculator import start
from moorbook.headless.diagnosis import Diagnosis, Fault
from moorbook.headless.evaluation import Evaluation, State
from moorbook.headless.regional_settings import likely_locale
from moorbook.headless.schedule import Record, Scheduler
from moorbook.tabular import find_decimal_mark
from moorbook.text import Language, Text
from moorbook.workbook import limits
from moorbook.workbook.addresses import Area, Position
from moorbook.workbook.contents import Formula
from moorbook.workbook.syntax import UnsupportedError


class Recalculation:
    """Gives each formula's entry its fresh value, then answers "what if" until it is closed.

    ``skipped`` says why a formula keeps its stored value, and ``reasons`` why one gives an error.
    """

    def __init__(self, book: AuditedBook, graph: Graph) -> None:
        self._book, self._graph = book, graph
        self.skipped: dict[Entry, Text] = {}
        self.reasons: dict[Entry, Text] = {}
        self._indices = {sheet.name: index for index, sheet in enumerate(book.source.sheets)}
        self._open = ExitStack()
        self._untraced = [entry for entry, formula in graph.formulas.items() if not formula.is_traced]
        self._deadline = limits.Deadline(limits.SECONDS)

    def start(self) -> None:
        if not self._graph.formulas:
            return
        record = Scheduler(self._state).run()
        self._note(record)
        # What only Excel can calculate is taken as stored, so that the cells which read it are still checked.
        unknown = [e for e in self.skipped if e.stored is None or isinstance(e.stored, CellError)]
        left_out = set(map(self._entry, record.skipped))
        if waiting := left_out - self.skipped.keys() - self._graph.downstream(unknown):
            self._note(self._scheduler(map(self._formula, waiting)).run())
        for entry in self._book.entries():
            if not entry.is_typed and (entry.array_head or entry) not in self.skipped:
                entry.value = self._fresh(entry)

    def close(self) -> None:
        self._open.close()

    def value_of(self, entry: Entry, text: str) -> Cell:
        """What a formula would give in this cell; None if it cannot be calculated."""
        self._deadline.check()
        formula = self._formula(entry, text)
        try:
            step = self._state.compiler.plan(formula, False).step
            value = Evaluation(self._state, formula).result(step)[0][0]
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
        if not self._graph.formulas or not starts:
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

    @cached_property
    def _state(self) -> State:
        """The engine, which a workbook with no formulas never starts."""
        # At full precision the rules still work, though the stored results cannot be compared.
        source = dataclasses.replace(self._book.source, as_displayed=False)
        state = start(source, self._deadline, self._locale(), self._book.path.name)
        self._open.callback(state.engine.close)
        self._open.enter_context(state.engine.watched())
        return state

    def _scheduler(self, formulas: Iterable[Formula]) -> Scheduler:
        """For these formulas alone. Every other cell counts as a value."""
        source = self._state.book
        sheets = [dataclasses.replace(sheet, formulas={}) for sheet in source.sheets]
        for formula in sorted(formulas, key=lambda formula: formula.area):
            for sheet, row, column in formula.area.positions():
                sheets[sheet].formulas[row, column] = formula
        state = dataclasses.replace(self._state, book=dataclasses.replace(source, sheets=sheets))
        return Scheduler(state)

    def _note(self, record: Record) -> None:
        state = self._state
        diagnosis = Diagnosis(state.book, state.values, record, {}, state.spills)
        self._keep_causes(diagnosis.not_recalculated(), self.skipped)
        self._keep_causes(diagnosis.errors(), self.reasons)

    def _keep_causes(self, faults: list[Fault], causes: dict[Entry, Text]) -> None:
        for fault in faults:
            if fault.root and (entry := self._book.named(fault.sheet, fault.cell)):
                start = len(f"{fault.sheet}!{fault.cell}: ")
                causes.setdefault(entry, Text(fault.text.en[start:], fault.text.it[start:]))

    def _locale(self) -> Language:
        """Text such as "12,5" is a number to the Italian Excel in which the workbook was written."""
        inputs = [entry for entry in self._book.entries() if entry.is_typed and self._graph.is_read(entry)]
        mark = find_decimal_mark(entry.value for entry in inputs if isinstance(entry.value, str))
        return "it" if mark == "," else likely_locale(self._book.source)

    def _entry(self, formula: Formula) -> Entry:
        sheet, row, column = formula.area.corner
        return self._book.sheets[self._book.source.sheets[sheet].name].entries[row, column]

    def _position(self, entry: Entry) -> Position:
        return self._indices[entry.sheet], entry.row, entry.column

    def _formula(self, entry: Entry, text: str | None = None) -> Formula:
        sheet, row, column = self._position(entry)
        own = self._state.book.sheets[sheet].formulas.get((row, column))
        if own and text is None:
            return own
        area, kind = (own.area, own.kind) if own else (Area.at(sheet, row, column), "plain")
        return Formula(area, (text or "").removeprefix("="), (row, column), kind)

    def _fresh(self, entry: Entry) -> Cell:
        return self._state.values[self._indices[entry.sheet]].get((entry.row, entry.column))

    def _set(self, entry: Entry, value: Cell) -> None:
        cells = self._state.values[self._indices[entry.sheet]]
        if value is None:
            cells.pop((entry.row, entry.column), None)
        else:
            cells[entry.row, entry.column] = value
        self._state.engine.set(self._position(entry), value)
