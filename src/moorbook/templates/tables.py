"""Quantities in columns: one row for each record."""

from collections.abc import Mapping, Sequence
from typing import Any

from moorbook.functions.quantity import Quantity, unit_text
from moorbook.templates import grid, verdicts
from moorbook.templates.grid import Field, Formula, Look, Placed, Span, Value
from moorbook.templates.page import CheckLine, Page
from moorbook.text import Text

Words = Text | str

_UTILISATION = verdicts.UTILISATION.called("Utilis.", "Utilizzo")


class Table:
    """Each method adds columns on the right.

    ``name`` is the defined name of the input columns together. Where ``when``, a condition over names, is
    false, a row's results are empty text. An ``auxiliary`` table feeds a chart, and reports leave it out.
    An ``optional`` one may be left empty.
    """

    def __init__(self, page: Page, rows: int, name: str | None, when: str | None, **flags: bool) -> None:
        self._page, self._name, self._when = page, name, when
        page.gap()
        self._columns: list[dict[str, Any]] = []
        self._head = page.begin("table", columns=self._columns, **{key: True for key in flags if flags[key]})
        for role in ("symbols", "units"):
            page.begin(role, glued=True)
        self._rows = [page.begin("record", glued=row < 2 or row == rows - 1) for row in range(rows)]
        self._next = grid.FIRST
        self._first_input: int | None = None

    def input(
        self,
        name: str,
        quantity: Quantity,
        values: Sequence[Value] = (),
        *,
        span: int = 1,
        options: str | None = None,
    ) -> None:
        """Cells to type in; those past ``values`` are spare. ``span`` merges columns, for long words."""
        column = self._column("input", name, quantity, span)
        self._fill(column, span, values, "input", quantity, options=options)
        if not quantity.may_be_blank:
            self._columns[-1]["required"] = True
        self._first_input = self._first_input or column
        if self._name:
            inputs = Span(self._rows[0], self._first_input, self._rows[-1], column)
            self._page.fields.pop(self._name, None)
            self._page.declare(self._name, Field((), inputs), {self._name: inputs})

    def fixed(
        self,
        name: str,
        quantity: Quantity,
        values: Sequence[Value],
        *,
        span: int = 1,
        look: Look | None = None,
    ) -> None:
        """Cells that are not for typing in: captions, reference figures, or a `Formula` for each row."""
        column = self._column("fixed", name, quantity, span)
        if look:
            self._fill(column, span, values, look, quantity if look == "input" else None)
        else:
            look = "text" if quantity.is_text else "result"
            self._fill(column, span, values, look, quantity, wraps=quantity.is_text)

    def result(
        self, name: str, quantity: Quantity, formula: Words, *, span: int = 1, key: bool = False
    ) -> None:
        column = self._column("result", name, quantity, span)
        self._fill(
            column, span, [self._guarded(formula)] * len(self._rows), "key" if key else "result", quantity
        )

    def array(self, formula: Words, results: Mapping[str, Quantity], *, each_row: bool = False) -> None:
        """One call that fills these columns; with ``each_row``, one call a row."""
        left = self._next
        for name, quantity in results.items():
            self._fill(self._column("result", name, quantity, 1), 1, (), "result", quantity)
            self._columns[-1]["array"] = True
        for index, row in enumerate(self._rows if each_row else self._rows[:1]):
            span = Span(row, left, row if each_row else self._rows[-1], self._next - 1)
            call = self._guarded(formula) if each_row else Formula(formula)
            cell = Placed(span, call, "result", None, index if each_row else None, is_array=True)
            self._page.lines[row - 1].cells.append(cell)

    def check(self, name: str, label: Text, demand: str, capacity: str, *, when: str | None = None) -> None:
        """The columns ``NAME_utilisation`` and ``NAME_verdict``. The first column names each record."""
        count, records = len(self._rows), self._columns[0]["name"]
        column = self._column("utilisation", f"{name}_utilisation", _UTILISATION, 1)
        self._fill(column, 1, [verdicts.utilisation(name, demand, capacity)] * count, "utilisation", None)
        column = self._column("verdict", f"{name}_verdict", Quantity(label.en, label.it, is_text=True), 1)
        caption = f'{Span.at(self._head, column).address()}&": "&{records}'
        verdict = verdicts.verdict(demand, capacity, caption, when or self._when)
        self._fill(column, 1, [verdict] * count, "verdict", None)
        self._page.checks.append(CheckLine(name, label, records))

    def head(self, name: str, quantity: Quantity, values: Mapping[str, Value], *, typed: bool = True) -> None:
        """Put a value in place of the symbol of each of some neighbouring columns, and name that row."""
        page, row = self._page, self._head + 1
        cells = tuple(Span.at(row, page.fields[column].whole.left) for column in values)
        line = page.lines[row - 1]
        line.cells = [each for each in line.cells if each.span not in cells]
        for cell, value in zip(cells, values.values(), strict=True):
            page.put(row, cell.left, value, "input" if typed else "subheading", quantity=quantity)
        whole = Span(row, cells[0].left, row, cells[-1].right)
        page.declare(name, Field(cells, whole), {name: whole})

    def footer(self, label: Words, totals: Mapping[str, tuple[str, Words]]) -> None:
        """A last row. ``totals`` maps a column's name to the name and formula of the cell below it."""
        page = self._page
        row = page.begin("footer", glued=True)
        under = {page.fields[column].whole.left: column for column in totals}
        page.put(row, grid.FIRST, label, "total", min(min(under), grid.VALUES) - grid.FIRST, wraps=True)
        for column in range(min(min(under), grid.VALUES), self._next):
            if column not in under:
                page.put(row, column, None, "total")
                continue
            name, formula = totals[under[column]]
            digits = next(each["digits"] for each in self._columns if each["name"] == under[column])
            page.put(row, column, Formula(formula), "key", quantity=Quantity("", "", digits=digits))
            cell = Span.at(row, column)
            page.declare(name, Field((cell,), cell, is_single=True), {name: cell})

    def hide(self) -> None:
        """Keep a table that only feeds a chart off the screen and the page."""
        for line in self._page.lines[self._head - 1 : self._rows[-1]]:
            line.height_pt, line.glued = 0, True

    def _guarded(self, formula: Words) -> Formula:
        return Formula(f"IF({self._when}," + formula + ',"")' if self._when else formula)

    def _column(self, role: str, name: str, quantity: Quantity, span: int) -> int:
        page, column = self._page, self._next
        self._next += span
        page.last_column = max(page.last_column, self._next - 1)
        label = quantity.label[page.language]
        if span == 1:
            longest = max(map(len, label.split()), default=0)
            page.widen(column, grid.WIDE_PX if role == "verdict" else int(longest * grid.CHARACTER_PX) + 6)
        self._columns.append(
            {"role": role, "name": name, "label": label, "symbol": quantity.symbol, "digits": quantity.digits}
        )
        page.put(self._head, column, label, "heading", span, wraps=True)
        page.put(self._head + 1, column, quantity.symbol, "subheading", span)
        page.put(self._head + 2, column, unit_text(quantity.unit), "subheading", span)
        whole = Span(self._rows[0], column, self._rows[-1], column)
        page.declare(name, Field(tuple(Span.at(row, column) for row in self._rows), whole), {name: whole})
        return column

    def _fill(
        self,
        column: int,
        span: int,
        values: Sequence[Value],
        look: Look,
        quantity: Quantity | None,
        **more: Any,
    ) -> None:
        if len(values) > len(self._rows):
            raise ValueError(f"{len(values)} values do not fit {len(self._rows)} rows")
        for index, row in enumerate(self._rows):
            value = values[index] if index < len(values) else None
            self._page.put(row, column, value, look, span, quantity=quantity, index=index, **more)
