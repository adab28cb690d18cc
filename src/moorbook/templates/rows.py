"""Quantities in rows: one value each, or one column for each case."""

from collections.abc import Mapping, Sequence
from typing import Any

from moorbook.functions.quantity import Quantity, unit_text
from moorbook.templates import grid, verdicts
from moorbook.templates.grid import Field, Formula, Look, Placed, Span, Value
from moorbook.templates.page import CheckLine, Page
from moorbook.text import Text, localise

Words = Text | str


class Rows:
    """Each method adds rows at the foot of the sheet. A list gives each case its own value or formula."""

    def __init__(self, page: Page, prefixes: Sequence[str] = ("",), titles: str | None = None) -> None:
        self._page, self._prefixes, self._titles = page, prefixes, titles

    def input(
        self,
        name: str,
        quantity: Quantity,
        value: Value | list[Value],
        remark: Words | None = None,
        *,
        options: str | None = None,
    ) -> None:
        """A cell to type in. ``options`` is a range, such as ``diameter_mm[]``, offered as a list."""
        self._fill(self._row("input", name, quantity), value, "input", quantity, options=options)
        if not quantity.may_be_blank:
            self._page.lines[-1].tag["required"] = True
        self._remark(remark)

    def result(
        self,
        name: str,
        quantity: Quantity,
        formula: Words | list[Words],
        remark: Words | None = None,
        *,
        key: bool = False,
        lines: int = 1,
    ) -> None:
        """A formula. A ``key`` result is in bold; a text result wraps over ``lines`` lines."""
        row = self._row("result", name, quantity, **({"key": True} if key else {}))
        formulas: Any = [Formula(each) for each in formula] if isinstance(formula, list) else Formula(formula)
        self._fill(row, formulas, "key" if key else "result", quantity, wraps=lines > 1)
        self._page.make_room(row, lines)
        self._remark(remark)

    def array(self, formula: Words, results: Mapping[str, Quantity]) -> None:
        """One call that returns a row of results, shown one below the other."""
        page, top = self._page, self._page.row + 1
        for name, quantity in results.items():
            self._fill(self._row("result", name, quantity), None, "result", quantity)
            page.lines[-1].tag["array"] = True
        call = Formula("TRANSPOSE(" + formula + ")")
        for index in range(len(self._prefixes)):
            span = Span(top, grid.VALUES + index, page.row, grid.VALUES + index)
            page.lines[top - 1].cells.append(Placed(span, call, "result", None, self._index(index), True))

    def check(self, name: str, label: Text, demand: str, capacity: str, *, when: str | None = None) -> None:
        """The rows ``NAME_utilisation`` and ``NAME_verdict``. For a safety factor, the demand is the
        required factor. Where ``when`` is false there is no check."""
        page = self._page
        row = self._row("utilisation", f"{name}_utilisation", verdicts.UTILISATION)
        self._fill(row, verdicts.utilisation(name, demand, capacity), "utilisation", None)
        row = self._row("verdict", f"{name}_verdict", Quantity(label.en, label.it, is_text=True))
        page.lines[-1].glued = True
        caption = Span.at(row, grid.FIRST).address() + (f'&": "&{self._titles}' if self._titles else "")
        self._fill(row, verdicts.verdict(demand, capacity, caption, when), "verdict", None)
        page.checks.append(CheckLine(name, label, self._titles))

    def section(self, title: Words) -> None:
        """A heading, under which the names of the cases are repeated."""
        self._page.section(title)
        if self._titles:
            self._fill(self._heading(""), Formula(f'{self._titles}&""'), "case", None, wraps=True)
            first = self._page.fields[self._titles].whole.top
            self._page.lines[-1].height_pt = self._page.lines[first - 1].height_pt

    def name_cases(self, quantity: Quantity, titles: Sequence[Words]) -> None:
        assert self._titles
        row = self._heading(quantity.label)
        self._declare(self._titles, row)
        self._fill(row, list(titles), "case", None, wraps=True)

    def _heading(self, label: Words) -> int:
        row = self._page.begin("cases")
        self._page.put(row, grid.FIRST, label, "case", grid.LABEL_SPAN)
        for column in (grid.SYMBOL, grid.UNIT):
            self._page.put(row, column, None, "case")
        return row

    def _row(self, role: str, name: str, quantity: Quantity, **tag: Any) -> int:
        page = self._page
        row = page.begin(role, name=name, symbol=quantity.symbol, digits=quantity.digits, **tag)
        look: Look = "total" if role == "verdict" or tag else "label"
        page.put(row, grid.FIRST, quantity.label, look, grid.LABEL_SPAN, wraps=True)
        if not self._titles:
            page.lines[-1].tag["single"] = True
        page.put(row, grid.SYMBOL, quantity.symbol, "symbol")
        page.put(row, grid.UNIT, unit_text(quantity.unit), "unit")
        self._declare(name, row)
        return row

    def _declare(self, name: str, row: int) -> None:
        cells = tuple(Span.at(row, grid.VALUES + index) for index in range(len(self._prefixes)))
        # From the unit's cell, so that a column inserted before the first case counts too.
        whole = Span(row, grid.UNIT, row, grid.LAST_CASE) if self._titles else cells[0]
        names = {prefix + name: cell for prefix, cell in zip(self._prefixes, cells, strict=True)}
        self._page.declare(name, Field(cells, whole, is_single=not self._titles), names)

    def _fill(
        self, row: int, value: Value | list[Value], look: Look, quantity: Quantity | None, **more: Any
    ) -> None:
        values = value if isinstance(value, list) else [value] * len(self._prefixes)
        for index, (_, each) in enumerate(zip(self._prefixes, values, strict=True)):
            self._page.put(
                row, grid.VALUES + index, each, look, quantity=quantity, index=self._index(index), **more
            )

    def _index(self, index: int) -> int | None:
        return index if self._titles else None

    def _remark(self, remark: Words | None) -> None:
        """Beside a single value where it fits, otherwise below."""
        if remark is None:
            return
        page = self._page
        room = page.width_px(grid.VALUES + 1, page.last_column) / (0.9 * grid.CHARACTER_PX) - 2
        if self._titles or len(localise(remark, page.language)) > room:
            first = page.row
            page.note(remark)
            page.lines[first].tag["role"] = "remark"
        else:
            page.lines[-1].tag["remark"] = True
            page.put(page.row, grid.VALUES + 1, " " + remark, "note")
