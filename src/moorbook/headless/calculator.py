"""Calculating a workbook: once with `calculate`, or again and again with a `Calculator`."""

import gc
import os
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from dataclasses import replace
from pathlib import Path

from moorbook.functions.cells import Cell
from moorbook.headless.calculation import Calculation, Source
from moorbook.headless.compiler import Compiler
from moorbook.headless.engine import Engine
from moorbook.headless.evaluation import State
from moorbook.headless.excel_functions import HANDLERS
from moorbook.headless.inputs import cells_to_set
from moorbook.headless.outside_cells import calling_names, series
from moorbook.headless.regional_settings import likely_locale
from moorbook.headless.schedule import Scheduler
from moorbook.text import Language
from moorbook.workbook import limits
from moorbook.workbook.addresses import Position
from moorbook.workbook.contents import Workbook
from moorbook.workbook.opening import naming, read_file
from moorbook.workbook.package import Package
from moorbook.workbook.patching import is_identical
from moorbook.workbook.reader import read_workbook

FileOrContent = str | os.PathLike[str] | bytes


def calculate(
    source: FileOrContent,
    inputs: Mapping[str, object] | None = None,
    *,
    timeout_s: float = limits.SECONDS,
    replace_formulas: bool = False,
    locale: Language | None = None,
) -> Calculation:
    """Calculate an .xlsx or .xlsm workbook's own formulas. The file is not changed.

    ``inputs`` maps a defined name, ``Sheet!name`` or ``Sheet!A1`` to a value, or to rows of values.
    A cell that holds a formula is refused unless ``replace_formulas``. ``locale`` is how formulas turn
    numbers into text and back; without it, the texts inside the formulas decide.
    """
    with closing(Calculator(source, timeout_s, locale, only_once=True)) as calculator:
        return calculator.calculate(inputs or {}, replace_formulas=replace_formulas)


@contextmanager
def collector_paused() -> Iterator[None]:
    """Python's search for cycles would walk every cell again and again, and find none."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def start(book: Workbook, deadline: limits.Deadline, locale: Language, file_name: str) -> State:
    """A new engine for a workbook, beside its stored values. The caller closes the engine."""
    engine = Engine(len(book.sheets), deadline, locale, book.date1904)
    values = [dict(sheet.stored) for sheet in book.sheets]
    return State(book, values, engine, Compiler(book, engine), HANDLERS, file_name)


class Calculator:
    """A workbook kept in the engine, so that new inputs cost only the formulas that they reach.

    Each calculation has ``timeout_s`` to itself. With ``only_once``, nothing is remembered for another.
    """

    def __init__(
        self,
        source: FileOrContent,
        timeout_s: float = limits.SECONDS,
        locale: Language | None = None,
        only_once: bool = False,
    ) -> None:
        path = None if isinstance(source, bytes) else Path(source)
        self._deadline, self._only_once = limits.Deadline(timeout_s), only_once
        with naming(path), collector_paused():
            package = Package(source if isinstance(source, bytes) else read_file(Path(source)))
            self._source = Source(path, package, read_workbook(package, self._deadline))
        self._locale = locale or likely_locale(self._source.book)
        self._scheduler: Scheduler | None = None
        # The inputs that the engine holds now.
        self._cells: dict[Position, Cell] = {}

    def calculate(
        self, inputs: Mapping[str, object], after: Calculation | None = None, replace_formulas: bool = False
    ) -> Calculation:
        """The workbook with these inputs, on top of those of an earlier calculation if one is given."""
        earlier = after.inputs if after else {}
        if not self._only_once:
            self._deadline.restart()
        with naming(self._source.path), collector_paused():
            cells, slips = cells_to_set(self._source.book, inputs, earlier, replace_formulas)
            try:
                calculation = self._calculate({**earlier, **cells})
            except BaseException:
                # The engine was left part of the way.
                self.close()
                raise
            if slips and not calculation.errors:
                # No formula objected: SUM and MAX pass over "12 kN" without a word.
                raise slips[0]
        return calculation

    def close(self) -> None:
        """Free the engine. Another calculation would start it again."""
        if self._scheduler:
            self._scheduler.state.engine.close()
        self._scheduler = None

    def _calculate(self, cells: dict[Position, Cell]) -> Calculation:
        scheduler = self._updated(cells) or self._afresh(cells)
        self._cells, state = cells, scheduler.state
        with state.engine.watched():
            # What lies outside the cells is evaluated now, while the engine is at hand.
            points = {text: series(state, text) for text in self._source.chart_sources}
            name_values = calling_names(state, self._source.calling_names)
        values = state.values if self._only_once else [dict(sheet) for sheet in state.values]
        record = scheduler.record if self._only_once else scheduler.record.copy()
        return Calculation(self._source, state.book, cells, values, record, state.spills, points, name_values)

    def _updated(self, cells: Mapping[Position, Cell]) -> Scheduler | None:
        """Follow what differs from the last calculation. None where the whole must be calculated."""
        if self._scheduler is None:
            return None
        changes = {}
        for position in self._cells.keys() | cells.keys():
            sheet, place = self._source.book.sheets[position[0]], position[1:]
            if place in sheet.formulas:
                return None
            value = cells.get(position, sheet.stored.get(place))
            if not is_identical(value, self._scheduler.state.values[position[0]].get(place)):
                changes[position] = value
        with self._scheduler.state.engine.watched():
            return self._scheduler if self._scheduler.update(changes) else None

    def _afresh(self, cells: Mapping[Position, Cell]) -> Scheduler:
        self.close()
        path, book = self._source.path, self._source.book
        book = replace(book, sheets=[replace(sheet, formulas=dict(sheet.formulas)) for sheet in book.sheets])
        state = start(book, self._deadline, self._locale, path.name if path else "workbook.xlsx")
        for (sheet, row, column), value in cells.items():
            state.values[sheet][row, column] = value
            book.sheets[sheet].formulas.pop((row, column), None)
        self._scheduler = Scheduler(state, remembers_reads=not self._only_once)
        with state.engine.watched():
            self._scheduler.run()
        return self._scheduler
