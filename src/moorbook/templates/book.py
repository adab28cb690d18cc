"""What a part uses to describe its sheets. docs/writing-templates.md has an example."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any

from moorbook.functions.quantity import Quantity
from moorbook.templates import grid
from moorbook.templates.chart_drawing import Axis, Chart, Series
from moorbook.templates.grid import Formula, TemplateError, Value, Words, quoted
from moorbook.templates.page import Page
from moorbook.templates.parts import Part, Scope, part
from moorbook.templates.rows_and_columns import Columns, Rows, returned
from moorbook.text import Language, Text, localise

__all__ = [
    "Axis", "Book", "Chart", "Columns", "Formula", "Rows", "Series", "Sheet", "Value", "part", "quoted",
    "returned",
]  # fmt: skip


class Sheet(Page):
    @cached_property
    def rows(self) -> Rows:
        """Rows of single values."""
        return Rows(self)

    def cases(
        self,
        name: str,
        quantity: Quantity,
        titles: Sequence[Words] = (),
        prefixes: Sequence[str] = ("",),
        stem: str = "case",
    ) -> Rows:
        """Rows with a column for each case, starting with the row ``name`` of their titles.

        Unless the example or ``titles`` names them, there is one. Their defined names start with
        ``prefixes``, and after those with ``stem`` and the case's number, as in ``case2_``.
        """
        titles = self.book.given(name, titles or [quantity.label + " 1"])
        numbered = (f"{stem}{number + 1}_" for number in range(len(prefixes), len(titles)))
        self.last_column = max(self.last_column, grid.VALUES + len(titles) - 1)
        self.gap()
        rows = Rows(self, [*prefixes, *numbered])
        rows.name_cases(name, quantity, titles)
        return rows

    def table(self, rows: int, *, when: str | None = None, **flags: bool) -> Columns:
        """Where ``when`` is false, a row's results are empty text.

        An ``optional`` table may be left empty, reports leave out an ``auxiliary`` one, and one that is
        ``hidden`` only feeds a chart.
        """
        return Columns(self, rows, self.book.formula(when) if when else None, **flags)


class Book:
    """The sheets of one workbook. ``scope`` is that of the part that is being laid out."""

    def __init__(self, title: Text, language: Language, project: Words, data: Mapping[str, Any]) -> None:
        self.book, self.title, self.language, self.project = self, title, language, project
        self.keeps_its_name = f"project_name={quoted(project)[language]}"
        self.sheets: list[Sheet] = []
        self.scope = Scope(Part(lambda _: None, name="that is the whole book"), None, data)
        self.scopes = [self.scope]
        self.summary_end: list[tuple[Scope, Callable[[Sheet], None]]] = []

    def given(self, name: str, default: Any = None) -> Any:
        """The example's data of that name."""
        return self.scope.given(name, default)

    def formula(self, text: Words) -> Formula:
        return Formula(text, scope=self.scope)

    def on_summary(self, add: Callable[[Sheet], None]) -> None:
        """Have something follow the checks on the summary, which is made last."""
        self.summary_end.append((self.scope, add))

    def sheet(
        self,
        key: str,
        name: Words,
        title: Words | None = None,
        *,
        columns: int = 11,
        landscape: bool = False,
        own_names: bool = False,
        widths: Mapping[int, int] | None = None,
    ) -> Sheet:
        """A new sheet, ``columns`` wide: 7 narrow ones for label, symbol and unit, and wide ones after.

        With ``own_names`` its defined names belong to it, so that the user can copy or delete it.
        """
        label, key = self.scope.label, (self.scope.prefix + key).removesuffix("_")
        tab, last = localise(label + name, self.language), grid.FIRST + columns - 1
        if any(each.key == key or each.name.lower() == tab.lower() for each in self.sheets):
            raise TemplateError(f"the sheet {tab} is there twice: put {self.scope} under a name and label")
        title = label + (title or name)
        self.sheets.append(
            Sheet(self, key, tab, title, label, last, landscape, own_names, dict(widths or {}))
        )
        return self.sheets[-1]
