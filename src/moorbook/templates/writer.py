"""Writing a laid-out book as .xlsx, with XlsxWriter."""

import io
import re
from collections import defaultdict
from datetime import datetime
from functools import partial
from typing import Any

import xlsxwriter

from moorbook.functions.verdict import ERROR, FAIL, INCOMPLETE, PASS
from moorbook.templates import chart_drawing, grid, printing, styles
from moorbook.templates.book import Book, Sheet
from moorbook.templates.fingerprints import Fields, fingerprint
from moorbook.templates.grid import Formula, Placed, TemplateError, Words, absolute
from moorbook.templates.name_resolution import resolve
from moorbook.templates.parts import Scope
from moorbook.templates.required_inputs import requirements
from moorbook.text import Text, localise
from moorbook.workbook import tags
from moorbook.workbook.addresses import Area, a1, quote_sheet

# A fixed date keeps the file the same from one run to the next.
_CREATED = datetime(2026, 1, 1)
_EXCEL_365 = 191029
_SUBSCRIPT = re.compile(r"_([\w,]+)")


def write(book: Book) -> bytes:
    """The file, with formulas and no results."""
    file = io.BytesIO()
    workbook = xlsxwriter.Workbook(file, {"in_memory": True, "use_future_functions": True})
    workbook.set_properties({"title": book.title[book.language], "created": _CREATED})
    # Excel recalculates on opening if asked to, or if the file is older than itself. Without the add-in,
    # that would turn the stored results into #NAME?.
    workbook.calc_on_load, workbook.calc_id = False, _EXCEL_365
    formats: dict[str, Any] = {}
    defined: set[str] = set()
    fields = {sheet.name: _fields(sheet) for sheet in book.sheets}
    for sheet in book.sheets:
        _SheetWriter(workbook, formats, book, sheet).write(fields)
        for name, area in sheet.defined_names:
            full_name = f"{quote_sheet(sheet.name)}!{name}" if sheet.own_names else name
            if full_name in defined:
                raise TemplateError(f"{name} is defined twice: put one of its parts under a name")
            defined.add(full_name)
            workbook.define_name(full_name, "=" + absolute(area, ""))
    workbook.close()
    return file.getvalue()


def _fields(sheet: Sheet) -> Fields:
    """It needs the tables' headings, and of the other cells only where they are."""
    lines = dict(enumerate(sheet.lines, 1))
    rows = {
        row: {cell.area.left: str(cell.value) for cell in line.cells if cell.value is not None}
        for row, line in lines.items()
    }
    return Fields({row: line.tag for row, line in lines.items()}, rows)


class _SheetWriter:
    def __init__(self, workbook: Any, formats: dict[str, Any], book: Book, sheet: Sheet) -> None:
        self._workbook, self._formats, self._book, self._sheet = workbook, formats, book, sheet
        self._out = workbook.add_worksheet(sheet.name)
        self._cell_formats: dict[tuple[int, int], Any] = {}

    def write(self, fields: dict[str, Fields]) -> None:
        sheet, out = self._sheet, self._out
        out.hide_gridlines(2)
        out.freeze_panes(grid.FIRST_BODY_ROW - 1, 0)
        out.set_selection(grid.FIRST_BODY_ROW - 1, grid.FIRST - 1, grid.FIRST_BODY_ROW - 1, grid.FIRST - 1)
        out.set_column(0, 0, None, None, {"hidden": True})
        for column in range(grid.FIRST, max(sheet.last_column, grid.LAST_CASE) + 1):
            out.set_column_pixels(column - 1, column - 1, sheet.width_px(column, column))
        cells = [cell for line in sheet.lines for cell in line.cells]
        self._rows(fields)
        # An array formula goes over cells that are already formatted.
        for cell in sorted(cells, key=lambda cell: cell.is_array):
            self._cell(cell)
        self._validate([cell for cell in cells if cell.look == "input"])
        self._colour([cell.area for cell in cells if cell.look in ("verdict", "status")])
        for chart, scope, row, offset_px, width_px, height_px in sheet.chart_places:
            drawn = chart_drawing.draw(
                self._workbook, chart, self._book.language, partial(self._range, scope)
            )
            drawn.set_size({"width": width_px - 6, "height": height_px - 6})
            place = {"x_offset": offset_px + 2, "y_offset": 2, "object_position": 2}
            place_and_words = {**place, "description": localise(chart.title, sheet.book.language)}
            out.insert_chart(row - 1, grid.FIRST - 1, drawn, place_and_words)
        printing.set_up(out, sheet)

    def _rows(self, fields: dict[str, Fields]) -> None:
        """Heights, tags, and the band behind each heading."""
        sheet = self._sheet
        table: dict[str, Any] = {}
        for row, line in enumerate(sheet.lines):
            role = line.tag.get("role")
            # A table's shapes are kept in its first row.
            table = line.tag if role == "table" else table
            shapes = [
                fingerprint(self._formula(cell), fields, sheet.name, row + 1, cell.area.left)
                for cell in line.cells
                if isinstance(cell.value, Formula)
            ]
            if shapes and role in ("record", "footer"):
                table["shapes"] = sorted({*table.get("shapes", ()), *shapes})
            elif shapes and role in ("input", "result", "utilisation", "verdict"):
                # Where the cases differ, each has its own, in order.
                line.tag["shapes"] = shapes if len(set(shapes)) > 1 else shapes[:1]
            is_empty = bool(line.cells) and all(self._is_empty(cell) for cell in line.cells)
            self._out.set_row(row, 0 if line.hidden else 1.5 if is_empty else line.height_pt)
            if role == "section":
                for column in range(grid.FIRST, sheet.last_column):
                    self._out.write_blank(row, column, None, self._format(styles.style(line.cells[0])))
        for row, line in enumerate(sheet.lines):
            if line.tag:
                self._out.write_string(row, 0, tags.encode(line.tag))

    def _cell(self, cell: Placed) -> None:
        out, area = self._out, cell.area
        row, column = area.top - 1, area.left - 1
        if cell.is_array:
            corners = (row, column, area.bottom - 1, area.right - 1)
            out.write_array_formula(*corners, self._formula(cell), self._cell_formats[row, column], "")
            for r in range(row, area.bottom):
                for c in range(column + (r == row), area.right):
                    out.write_blank(r, c, None, self._cell_formats[r, c])
            return
        properties = styles.style(cell)
        look = self._cell_formats[row, column] = self._format(properties)
        if area.width > 1:
            out.merge_range(row, column, row, area.right - 1, "", look)
        words = self._words(cell)
        if isinstance(cell.value, Formula):
            out.write_formula(row, column, self._formula(cell), look, "")
        elif isinstance(cell.value, bool | int | float):
            out.write(row, column, cell.value, look)
        elif not words:
            out.write_blank(row, column, None, look)
        elif cell.look in ("symbol", "subheading") and _SUBSCRIPT.search(words):
            font = {key: value for key, value in properties.items() if key.startswith(("font", "italic"))}
            runs: list[Any] = []
            for position, part in enumerate(_SUBSCRIPT.split(words)):
                runs += [self._format(font | {"font_script": 2 * (position % 2)}), part] if part else []
            out.write_rich_string(row, column, *runs, look)
        else:
            out.write_string(row, column, words, look)

    def _is_empty(self, cell: Placed) -> bool:
        return cell.look == "subheading" and isinstance(cell.value, Text | str) and not self._words(cell)

    def _words(self, cell: Placed) -> str:
        """A cell's text. A choice may be given by its English spelling."""
        choices = {choice.en: choice for choice in cell.quantity.choices} if cell.quantity else {}
        value = choices.get(cell.value, cell.value) if isinstance(cell.value, str) else cell.value
        return localise(value, self._book.language) if isinstance(value, Text | str) else ""

    def _formula(self, cell: Placed) -> str:
        assert isinstance(cell.value, Formula)
        return "=" + resolve(cell.value, self._book.language, self._sheet.name, cell.index)

    def _range(self, scope: Scope, reference: Words) -> str:
        return "=" + resolve(Formula(reference, scope=scope), self._book.language, "")

    def _format(self, properties: dict[str, Any]) -> Any:
        key = repr(sorted(properties.items()))
        if key not in self._formats:
            self._formats[key] = self._workbook.add_format(properties)
        return self._formats[key]

    def _validate(self, inputs: list[Placed]) -> None:
        alike = defaultdict(list)
        for cell in inputs:
            alike[cell.quantity, cell.options].append(Area.at(*cell.area.corner))
        for (quantity, options), areas in alike.items():
            source = "=" + resolve(options, self._book.language, self._sheet.name) if options else None
            if quantity and (rule := styles.validation(quantity, self._book.language, source)):
                self._out.data_validation(areas[0].address, rule | {"multi_range": _addresses(areas)})

    def _colour(self, verdicts: list[Area[str]]) -> None:
        """Mark the missing inputs, hide the errors that wait for them, and colour the verdicts."""
        sheet, language = self._sheet, self._book.language
        for each in requirements(sheet):
            self._colour_where(each.cells, each.rule, styles.WANTED)
        # A sheet with errors reads Incomplete only while inputs are missing.
        waits = f'COUNTIF({absolute(sheet.at(*grid.VERDICT))},"{INCOMPLETE[language]}")'
        body = sheet.at(grid.FIRST_BODY_ROW, grid.FIRST).joined(sheet.all_cases(sheet.row + 1))
        self._colour_where([body], f"AND(ISERROR(B{body.top}),{waits}>0)", styles.UNSEEN)
        self._out.ignore_errors({"eval_error": body.address})
        first = a1(*min((area.top, area.left) for area in verdicts))
        self._colour_where(verdicts, f"AND(ISERROR({first}),{waits}=0)", styles.RED)
        for word, colours in ((PASS, styles.GREEN), (FAIL, styles.RED), (ERROR, styles.RED)):
            self._colour_where(verdicts, f'{first}="{word[language]}"', colours)
        self._colour_where(verdicts, f'{first}<>""', styles.AMBER)

    def _colour_where(self, areas: list[Area[str]], rule: str, colours: dict[str, str]) -> None:
        """``rule`` is written for the top left cell."""
        cells = _addresses(areas)
        look = {"format": self._format(dict(colours)), "multi_range": cells, "stop_if_true": True}
        self._out.conditional_format(cells.split()[0], {"type": "formula", "criteria": f"={rule}", **look})


def _addresses(areas: list[Area[str]]) -> str:
    """Cells as a list of ranges, neighbours in a column joined."""
    joined: list[Area[str]] = []
    for area in sorted(areas, key=lambda area: (area.left, area.top)):
        last = joined[-1] if joined else None
        if last and (last.left, last.right, last.bottom + 1) == (area.left, area.right, area.top):
            joined[-1] = last.joined(area)
        else:
            joined.append(area)
    return " ".join(area.address for area in sorted(joined, key=lambda area: (area.top, area.left)))
