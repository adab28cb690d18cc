"""What a template uses to describe its sheets.

::

    sheet = book.sheet("block", Text("Block", "Corpo morto"), Text("Dead-weight block", "Corpo morto"))
    sheet.section(Text("Data", "Dati"))
    sheet.rows.input("side_m", SIDE, 3.0)
    sheet.rows.result("area_m2", AREA, "side_m^2")
    sheet.rows.check("bearing", Text("Bearing", "Portanza"), "needed_m2", "area_m2")

`Page` has sections, notes and charts, `Rows` has quantities in rows and `Table` has them in columns.
Formulas are written over names, as `moorbook.templates.references` explains.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property

from moorbook.functions.quantity import Quantity
from moorbook.templates import grid
from moorbook.templates.charts import Axis, Chart, Series
from moorbook.templates.grid import Formula, Value, quoted
from moorbook.templates.page import Page
from moorbook.templates.rows import Rows
from moorbook.templates.tables import Table
from moorbook.text import Language, Text, localise

__all__ = ["Axis", "Book", "Chart", "Formula", "Rows", "Series", "Sheet", "Table", "Value", "quoted"]


class Sheet(Page):
    title: Text | str = ""

    @cached_property
    def rows(self) -> Rows:
        """Rows of single values."""
        return Rows(self)

    def cases(
        self,
        name: str,
        quantity: Quantity,
        titles: Sequence[Text | str],
        prefixes: Sequence[str] | None = None,
    ) -> Rows:
        """Rows with a column for each case, starting with the row ``name`` of their titles.

        A case's defined names start with its prefix: by default none, then ``case2_``, ``case3_``.
        """
        prefixes = prefixes or ["", *(f"case{number}_" for number in range(2, len(titles) + 1))]
        self.last_column = max(self.last_column, grid.VALUES + len(titles) - 1)
        self.gap()
        rows = Rows(self, prefixes, name)
        rows.name_cases(quantity, titles)
        return rows

    def table(
        self,
        rows: int,
        name: str | None = None,
        *,
        when: str | None = None,
        auxiliary: bool = False,
        optional: bool = False,
    ) -> Table:
        return Table(self, rows, name, when, auxiliary=auxiliary, optional=optional)


class Book:
    """The sheets of one workbook. Set ``project``, and ``basis`` to say where the example comes from.

    The summary sheet is made last. What a template adds to ``summary_end``, such as a bill of
    quantities, is called with that sheet and follows the checks.
    """

    def __init__(self, template: str, title: Text, language: Language) -> None:
        self.template, self.title, self.language = template, title, language
        self.project: Text | str = ""
        self.basis: Text | None = None
        self.sheets: list[Sheet] = []
        self.summary_end: list[Callable[[Sheet], None]] = []

    def sheet(
        self,
        key: str,
        name: Text | str,
        title: Text | str,
        *,
        columns: int = 11,
        landscape: bool = False,
        own_names: bool = False,
        widths: Mapping[int, int] | None = None,
    ) -> Sheet:
        """A new sheet, ``columns`` wide: 7 narrow ones for label, symbol and unit, and wide ones after.

        With ``own_names`` its defined names belong to it, so that the user can copy it.
        """
        tab = localise(name, self.language)
        sheet = Sheet(key, tab, self.language, columns, landscape, own_names, widths or {})
        sheet.title = title
        self.sheets.append(sheet)
        return sheet
