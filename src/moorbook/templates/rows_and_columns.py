"""Quantities laid out in rows, with a column for each case, or in the columns of a table."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import Any

from moorbook.functions.quantity import Quantity, unit_text, words
from moorbook.functions.registry import all_functions
from moorbook.templates import grid
from moorbook.templates.grid import Field, Formula, Look, Placed, TemplateError, Value, Words
from moorbook.templates.page import CheckLine, Page
from moorbook.text import Text, localise
from moorbook.workbook.addresses import Area
from moorbook.workbook.tokens import find_calls

Values = Value | Sequence[Value]


def returned(formula: Words, names: str = "", prefix: str = "") -> dict[str, Quantity]:
    """The quantities that a formula's first call returns, under ``names`` or the function's own."""
    called = [call.name for call in find_calls(localise(formula, "en"))]
    if not called or called[0] not in all_functions():
        # The check of the formulas then names the fault, with its place.
        return {prefix + name: Quantity(name, name) for name in names.split() or ["results"]}
    results = all_functions()[called[0]].results
    chosen = names.split() or [result.name for result in results]
    return {prefix + name: result.quantity for name, result in zip(chosen, results, strict=False)}


class Arrangement(ABC):
    """What rows and columns share. A sequence gives each case or record its own value or formula."""

    _UTILISATION: Quantity

    def __init__(self, page: Page, when: Formula | None = None) -> None:
        self.book, self._page, self._when = page.book, page, when
        self._titles: Field | None = None

    def input(
        self, name: str, quantity: Quantity, default: Values = None, remark: Words = "", **more: Any
    ) -> None:
        """Cells to type in, with the example's values or else ``default``.

        They are required unless the quantity may be blank. ``options`` is a range to offer as a list.
        """
        values = self.book.given(name, default)
        if wire := self.book.scope.wire(name):
            self.book.scope.links.append((name, *wire))
            self._add(
                "result", name, quantity, Formula(wire[0], self._when, wire[1]), span=more.get("span", 1)
            )
            return
        if options := more.pop("options", None):
            more["options"] = self.book.formula(options)
        self._add("input", name, quantity, values, remark, {"required": not quantity.may_be_blank}, **more)

    def inputs(self, quantities: Mapping[str, Quantity], **defaults: Values) -> None:
        for name, quantity in quantities.items():
            self.input(name, quantity, defaults.get(name))

    def result(
        self,
        name: str,
        quantity: Quantity,
        formula: Words | Sequence[Words],
        remark: Words = "",
        *,
        key: bool = False,
        **more: Any,
    ) -> None:
        """A formula. A ``key`` result is in bold, and a text result may wrap over several ``lines``."""
        formulas = [Formula(each, self._when) for each in self._each(formula)]
        self._add("result", name, quantity, formulas, remark, look="key" if key else "result", **more)

    def call(self, name: str, formula: Words, remark: Words = "", **more: Any) -> None:
        """A result that is labelled as the function that it calls labels it."""
        self.result(name, returned(formula, name)[name], formula, remark, **more)

    def array(
        self, formula: Words, results: Mapping[str, Quantity] | str = "", prefix: str = "", **more: Any
    ) -> None:
        """One call with several results, labelled by the function unless ``results`` has quantities."""
        quantities = returned(formula, results, prefix) if isinstance(results, str) else results
        fields = [self._add("result", *each, None, tag={"array": True}) for each in quantities.items()]
        for area, call, index in self._calls(formula, fields[0], fields[-1], **more):
            cell = Placed(area, call, "result", None, index, next(iter(quantities)), is_array=True)
            self._page.lines[area.top - 1].cells.append(cell)

    def check(self, name: str, label: Text, demand: str, capacity: str, *, when: str | None = None) -> None:
        """``NAME_utilisation`` and ``NAME_verdict``. Where ``when`` is false there is no check.

        For a safety factor, the demand is the required factor.
        """
        top, bottom = (term if term.isidentifier() else f"({term})" for term in (demand, capacity))
        # Rounded, so that equal cases tie exactly and the summary names the first.
        ratio = f'IF({bottom}>0,ROUND({top}/{bottom},10),IF({top}>0,"{grid.NO_CAPACITY}",0))'
        # The verdict is read first, so that an input which the check refuses gives no ratio either.
        formula = Formula(f'IF({name}_verdict="","",{ratio})')
        ratios = self._add(
            "utilisation", f"{name}_utilisation", self._UTILISATION, formula, look="utilisation"
        )
        condition = self.book.formula(when) if when else self._when
        captions = [grid.absolute(self._next_label())]
        if self._titles:
            captions = [f'{captions[0]}&": "&{title.address}' for title in self._titles.cells]
        calls = [Formula(f"MOOR_CHECK({demand},{capacity},{each},language)", condition) for each in captions]
        verdicts = self._add("verdict", f"{name}_verdict", words(label.en, label.it), calls, look="verdict")
        label = label if self.book.scope.label == self._page.label else self.book.scope.label + label
        cases = self._titles.whole if self._titles else None
        self._page.checks.append(CheckLine(label, ratios.whole, verdicts.whole, cases))

    def _add(
        self,
        role: str,
        name: str,
        quantity: Quantity,
        values: Values,
        remark: Words = "",
        tag: Mapping[str, bool] | None = None,
        look: Look | None = None,
        span: int = 1,
        lines: int = 1,
        **more: Any,
    ) -> Field:
        page, look = self._page, look or ("input" if role == "input" else "result")
        flags = {key: True for key, is_set in (tag or {}).items() if is_set}
        field = self._label(role, name, quantity, span, look, flags)
        cells, values = field.cells or (field.whole,), self._each(values)
        if len(values) > len(cells) or (len(values) < len(cells) and isinstance(self, Rows)):
            raise TemplateError(f"{page.name}, {name}: {len(values)} values for {len(cells)} cells")
        more |= {"name": name, "wraps": lines > 1 or look == "text"}
        more["quantity"] = None if look in ("utilisation", "verdict") else quantity
        for index, cell in enumerate(cells):
            value = values[index] if index < len(values) else None
            page.put(cell.top, cell.left, value, look, span, index=index if field.cells else None, **more)
            page.make_room(cell.top, lines)
        if remark:
            self._remark(remark)
        page.example_note(name)
        return field

    def _each(self, values: Any) -> Sequence[Any]:
        return values if isinstance(values, list | tuple | range) else [values] * len(self)

    def _remark(self, remark: Words) -> None:
        """Beside a single value where it fits, otherwise below."""
        page = self._page
        room = page.width_px(grid.VALUES + 1, page.last_column) / (0.9 * grid.CHARACTER_PX) - 2
        if self._titles or len(localise(remark, self.book.language)) > room:
            page.note(remark, role="remark")
        else:
            page.lines[-1].tag["remark"] = True
            page.put(page.row, grid.VALUES + 1, " " + remark, "note")

    @abstractmethod
    def __len__(self) -> int:
        """How many cases or records there are."""

    @abstractmethod
    def _label(self, role: str, name: str, quantity: Quantity, span: int, look: Look, flags: Any) -> Field:
        """Label, tag and declare the next row or column."""

    @abstractmethod
    def _next_label(self) -> Area[str]: ...

    @abstractmethod
    def _calls(
        self, formula: Words, first: Field, last: Field
    ) -> list[tuple[Area[str], Formula, int | None]]:
        """The cells, formula and case of each array that fills some fields."""


class Rows(Arrangement):
    """Each method adds rows at the foot of the sheet."""

    _UTILISATION = Quantity("Utilisation (demand / capacity)", "Utilizzo (domanda / capacità)", "η")

    def __init__(self, page: Page, prefixes: Sequence[str] = ("",)) -> None:
        super().__init__(page)
        self._prefixes = prefixes

    def __len__(self) -> int:
        return len(self._prefixes)

    def section(self, en: Words, it: str | None = None) -> None:
        """A heading, under which the names of the cases are repeated."""
        self._page.section(en, it)
        if self._titles:
            self._heading("", [Formula(f'{title.address}&""') for title in self._titles.cells])
            self._page.lines[-1].height_pt = self._page.lines[self._titles.whole.top - 1].height_pt

    def name_cases(self, name: str, quantity: Quantity, titles: Sequence[Words]) -> None:
        self._titles = self._declare(name, quantity, self._heading(quantity.label, titles), by_case=True)

    def _heading(self, label: Words, titles: Sequence[Value]) -> int:
        page, row = self._page, self._page.begin("cases")
        page.put(row, grid.FIRST, label, "case", grid.LABEL_SPAN)
        for column in (grid.SYMBOL, grid.UNIT):
            page.put(row, column, None, "case")
        for index, title in enumerate(titles):
            page.put(row, grid.VALUES + index, title, "case", index=index, wraps=True)
        return row

    def _label(self, role: str, name: str, quantity: Quantity, span: int, look: Look, flags: Any) -> Field:
        page, is_key = self._page, look == "key"
        tag = {"name": name, "symbol": quantity.symbol, "digits": quantity.digits, "key": is_key}
        row = page.begin(role, role == "verdict", **tag, single=not self._titles, **flags)
        label_look: Look = "total" if role == "verdict" or is_key else "label"
        page.put(row, grid.FIRST, quantity.label, label_look, grid.LABEL_SPAN, wraps=True)
        page.put(row, grid.SYMBOL, quantity.symbol, "symbol")
        page.put(row, grid.UNIT, unit_text(quantity.unit), "unit")
        return self._declare(name, quantity, row, by_case=bool(self._titles))

    def _declare(self, name: str, quantity: Quantity, row: int, by_case: bool) -> Field:
        cells = tuple(self._page.at(row, grid.VALUES + index) for index in range(len(self)))
        field = Field(self._page.all_cases(row), quantity, cells) if by_case else Field(cells[0], quantity)
        self._page.declare(name, field, dict(zip(self._prefixes, cells, strict=True)))
        return field

    def _next_label(self) -> Area[str]:
        return self._page.at(self._page.row + 1, grid.FIRST)

    def _calls(
        self, formula: Words, first: Field, last: Field
    ) -> list[tuple[Area[str], Formula, int | None]]:
        call = self.book.formula("TRANSPOSE(" + formula + ")")
        if not self._titles:
            return [(first.whole.joined(last.whole), call, None)]
        return [(cell.joined(last.cells[index]), call, index) for index, cell in enumerate(first.cells)]


class Columns(Arrangement):
    """Each method adds columns on the right; ``span`` merges several, for long words."""

    _UTILISATION = Quantity("Utilis.", "Utilizzo", "η")

    def __init__(self, page: Page, rows: int, when: Formula | None, hidden: bool = False, **flags: bool):
        super().__init__(page, when)
        page.gap()
        self._columns: list[dict[str, Any]] = []
        self._head = page.begin("table", columns=self._columns, **({"auxiliary": hidden} | flags))
        for role in ("symbols", "units"):
            page.begin(role, glued=True)
        self._rows = [page.begin("record", glued=row < 2 or row == rows - 1) for row in range(rows)]
        self._next = grid.FIRST
        page.lines[self._head - 1].table_rows = self._rows
        for line in page.lines[self._head - 1 :] if hidden else ():
            line.hidden = line.glued = True

    def __len__(self) -> int:
        return len(self._rows)

    def records(
        self,
        name: str,
        quantities: Mapping[str, Quantity],
        default: Sequence[Sequence[Value]] = (),
        prefix: str = "",
        **options: str,
    ) -> None:
        """Input columns that are named ``name`` together, which an example gives row by row."""
        records = self.book.given(name, default)
        for position, (column, quantity) in enumerate(quantities.items()):
            values = [record[position] for record in records]
            self.input(prefix + column, quantity, values, options=options.get(column))
        self._page.name_block(name, prefix + next(iter(quantities)), prefix + column)

    def fixed(self, name: str, quantity: Quantity, values: Values, **more: Any) -> None:
        """Cells that are neither inputs nor results: captions, reference figures, or a `Formula` a row."""
        more.setdefault("look", "text" if quantity.is_text else "result")
        self._add("fixed", name, quantity, values, **more)

    def head(self, name: str, quantity: Quantity, values: Mapping[str, Value], *, typed: bool = True) -> None:
        """Put a value in place of the symbol of each of some neighbouring columns, and name that row."""
        page, row = self._page, self._head + 1
        cells = tuple(page.at(row, self.book.scope.fields[column].whole.left) for column in values)
        line = page.lines[row - 1]
        line.cells = [each for each in line.cells if each.area not in cells]
        for cell, value in zip(cells, values.values(), strict=True):
            page.put(row, cell.left, value, "input" if typed else "subheading", quantity=quantity, name=name)
        page.declare(name, Field(cells[0].joined(cells[-1]), quantity, cells))

    def footer(
        self,
        label: Words,
        names: Mapping[str, str],
        formulas: str | list[str],
        quantity: Quantity | None = None,
    ) -> None:
        """A last row. ``names`` maps a column to the name of the cell below it.

        In a formula for all, ``{}`` stands for the column. The quantity is the column's unless it is given.
        """
        page, fields = self._page, self.book.scope.fields
        row = page.begin("footer", glued=True)
        under = {fields[column].whole.left: column for column in names}
        first = min(*under, grid.VALUES)
        page.put(row, grid.FIRST, label, "total", first - grid.FIRST, wraps=True)
        for position in range(first, self._next):
            if not (column := under.get(position)):
                page.put(row, position, None, "total")
                continue
            text = (
                formulas.format(column) if isinstance(formulas, str) else formulas[list(names).index(column)]
            )
            name, own = names[column], quantity or fields[column].quantity
            page.put(row, position, Formula(text), "key", quantity=own, name=name)
            page.declare(name, Field(page.at(row, position), own))

    def _label(self, role: str, name: str, quantity: Quantity, span: int, look: Look, flags: Any) -> Field:
        page, column = self._page, self._next
        self._next += span
        page.last_column = max(page.last_column, self._next - 1)
        label = quantity.label[self.book.language]
        if span == 1:
            longest = max(map(len, label.split()), default=0)
            least_px = grid.WIDE_PX if role == "verdict" else int(longest * grid.CHARACTER_PX) + 6
            page.widths[column - grid.FIRST] = max(least_px, page.width_px(column, column))
        tag = {"role": role, "name": name, "label": label, "symbol": quantity.symbol}
        self._columns.append(tag | {"digits": quantity.digits} | flags)
        page.put(self._head, column, label, "heading", span, wraps=True)
        page.put(self._head + 1, column, quantity.symbol, "subheading", span)
        page.put(self._head + 2, column, unit_text(quantity.unit), "subheading", span)
        cells = tuple(page.at(row, column) for row in self._rows)
        field = Field(cells[0].joined(cells[-1]), quantity, cells)
        page.declare(name, field)
        # The first column names each record.
        self._titles = self._titles or field
        return field

    def _next_label(self) -> Area[str]:
        return self._page.at(self._head, self._next)

    def _calls(
        self, formula: Words, first: Field, last: Field, each_row: bool = False
    ) -> list[tuple[Area[str], Formula, int | None]]:
        if not each_row:
            return [(first.whole.joined(last.whole), self.book.formula(formula), None)]
        call = Formula(formula, self._when, self.book.scope)
        return [(cell.joined(last.cells[index]), call, index) for index, cell in enumerate(first.cells)]
