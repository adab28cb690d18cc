"""Reading a workbook's cells, formulas, names and tables from its XML."""

import math
import re
from collections.abc import Iterator
from datetime import date, datetime, time
from string import ascii_letters

from moorbook.errors import MoorbookError
from moorbook.functions.cells import Cell, CellError
from moorbook.workbook import limits
from moorbook.workbook.addresses import Area, Place, a1, column_number, parse_area
from moorbook.workbook.contents import ERRORS, ExcelTable, Formula, Name, Sheet, Workbook
from moorbook.workbook.package import NOT_A_WORKBOOK, Element, Package, damaged, link_id, namespace

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_TRUE = ("1", "true")
_TEXT_FORMAT = "49"
# A picture placed in a cell, such as a logo, is stored as #VALUE! with a pointer, but is no error.
_PICTURE = "[picture]"


def read_workbook(package: Package, deadline: limits.Deadline) -> Workbook:
    part = package.workbook_part
    root, links = package.tree(part), package.links(part)
    if root.find("{*}sheets") is None:
        raise MoorbookError(NOT_A_WORKBOOK)
    options = {
        key: value
        for tag in ("workbookPr", "calcPr")
        for e in root.iterfind(f"{{*}}{tag}")
        for key, value in e.items()
    }
    as_displayed = options.get("fullPrecision", "1") not in _TRUE
    try:
        iteration = int(options.get("iterateCount", 100)), float(options.get("iterateDelta", 0.001))
        iterates, date1904 = options.get("iterate") in _TRUE, options.get("date1904") in _TRUE
        book = Workbook([], {}, {}, date1904, iteration if iterates else None, as_displayed)
        book.awaits_calculation = options.get("fullCalcOnLoad") in _TRUE
        for element in root.iterfind("{*}sheets/{*}sheet"):
            kind, target = links[link_id(element)]
            book.sheets.append(
                Sheet(_unescape(element.attrib["name"]), target if kind == "worksheet" else None)
            )
        for element in root.iterfind("{*}definedNames/{*}definedName"):
            scope = None if element.get("localSheetId") is None else int(element.get("localSheetId"))
            name = Name(element.attrib["name"], scope, _formula_text(element))
            if scope is None or 0 <= scope < len(book.sheets):
                book.names[scope, name.name.casefold()] = name
        # A rough count refuses a huge file long before reading it would.
        limits.check_cells(sum(package.read(s.part).count(b"</c>") for s in book.sheets if s.part))
        reader = _SheetReader(package, book, deadline)
        for index, sheet in enumerate(book.sheets):
            if sheet.part is not None:
                part = sheet.part
                reader.read(index, sheet, part)
    except (KeyError, IndexError, ValueError) as error:
        raise damaged(part, error) from None
    return book


def serial_number(moment: date | time, date1904: bool) -> float:
    """A date or a time as a cell holds it."""
    start = datetime(1904, 1, 1) if date1904 else datetime(1899, 12, 30)
    if isinstance(moment, time):
        moment = datetime.combine(start, moment)
    elif not isinstance(moment, datetime):
        moment = datetime.combine(moment, time())
    return (moment.replace(tzinfo=None) - start).total_seconds() / 86400


def row_number(row: Element, previous: int) -> int:
    """A row with no number of its own lies where its cells say, or else follows on."""
    if number := row.get("r"):
        return int(number)
    cell = row.find("{*}c[@r]")
    return previous + 1 if cell is None else int(cell.get("r").lstrip(ascii_letters))


def numbered_cells(row: Element, number: int) -> Iterator[tuple[Place, Element]]:
    """The cells of a row, with their places. A file may leave out addresses that simply follow on."""
    column = 0
    for cell in row.iterchildren("{*}c"):
        address = cell.get("r")
        column = column_number(address.rstrip("0123456789")) if address else column + 1
        yield (number, column), cell


class _SheetReader:
    def __init__(self, package: Package, book: Workbook, deadline: limits.Deadline) -> None:
        self._package, self._book, self._deadline = package, book, deadline
        self._count = 0
        self._strings = [
            _string(item)
            for part in package.linked(package.workbook_part, "sharedStrings")
            for item in package.stream(part, "si")
        ]
        self._text_styles = set(_text_styles(package))

    def read(self, index: int, sheet: Sheet, part: str) -> None:
        self._shared: dict[str, Formula] = {}
        number = 0
        for element in self._package.stream(part, "row", "mergeCell", "filterColumn"):
            if element.tag.endswith("mergeCell"):
                sheet.merged.append(_area(index, element.get("ref")))
            elif element.tag.endswith("filterColumn"):
                sheet.is_filtered |= len(element) > 0
            elif element.getparent().tag.endswith("sheetData"):
                number = row_number(element, number)
                self._row(index, sheet, element, number)
        for table_part in self._package.linked(part, "table"):
            table = self._package.tree(table_part)
            columns = tuple(
                _unescape(c.get("name", "")) for c in table.iterfind("{*}tableColumns/{*}tableColumn")
            )
            rows = int(table.get("headerRowCount", 1)), int(table.get("totalsRowCount", 0))
            name = table.get("displayName") or table.attrib["name"]
            self._book.tables[name.casefold()] = ExcelTable(_area(index, table.get("ref")), columns, *rows)
            sheet.is_filtered |= table.find("{*}autoFilter/{*}filterColumn/*") is not None

    def _row(self, index: int, sheet: Sheet, row: Element, number: int) -> None:
        self._deadline.check()
        if row.get("hidden") in _TRUE:
            sheet.hidden_rows.add(number)
        space = namespace(row)
        value_tag, formula_tag, inline_tag = f"{space}v", f"{space}f", f"{space}is"
        for place, cell in numbered_cells(row, number):
            if self._text_styles and cell.get("s") in self._text_styles:
                sheet.text_cells.add(place)
            if len(cell):
                self._count += 1
                if not Area(index, *place, *place).on_grid:
                    raise ValueError(cell.get("r"))
            for child in cell:
                tag = child.tag
                if tag == value_tag:
                    value = self._value(cell.get("t"), child.text)
                    if value is CellError.VALUE and cell.get("vm") and not cell.get("cm"):
                        value = _PICTURE
                    elif type(value) is str and cell.get("t", "n") == "n" and place not in sheet.formulas:
                        raise ValueError(f"{a1(*place)}: {value[:40]}")
                    if value is not None:
                        sheet.stored[place] = value
                elif tag == formula_tag:
                    self._formula(sheet, Area(index, *place, *place), cell, child)
                elif tag == inline_tag:
                    sheet.stored[place] = _string(child)
        limits.check_cells(self._count)

    def _value(self, kind: str | None, text: str | None) -> Cell:
        if kind == "str":
            return _unescape(text or "")
        if not text:
            return None
        if kind == "s":
            return self._strings[int(text)]
        if kind == "b":
            return text in _TRUE
        if kind == "e":
            return ERRORS.get(text, CellError.VALUE)
        if kind == "d":
            moment = datetime.fromisoformat(text) if "-" in text else time.fromisoformat(text)
            return serial_number(moment, self._book.date1904)
        try:
            return float(text) if math.isfinite(float(text)) else CellError.NUM
        except ValueError:
            # XlsxWriter stores an array formula's text or error result without saying its type.
            return ERRORS.get(text, text)

    def _formula(self, sheet: Sheet, area: Area, cell: Element, element: Element) -> None:
        place = area.top, area.left
        kind, formula = element.get("t"), Formula(area, _formula_text(element), place)
        if kind == "shared":
            first = self._shared.setdefault(element.get("si"), formula)
            if not formula.source:
                formula.source, formula.origin = first.source, first.origin
        elif kind in ("array", "dataTable"):
            extent = _area(area.sheet, element.get("ref", area.address))
            formula.area = extent if extent.corner == area.corner else area
            formula.kind = "table" if kind == "dataTable" else "dynamic" if cell.get("cm") else "array"
            self._count += extent.height * extent.width - 1
            limits.check_cells(self._count)
            sheet.formulas.update({(row, column): formula for _, row, column in formula.area.positions()})
        if formula.source or kind == "shared":
            sheet.formulas.setdefault(place, formula)


def _text_styles(package: Package) -> Iterator[str]:
    """The styles whose number format is Text, in which typed digits stay text."""
    for part in package.linked(package.workbook_part, "styles"):
        root = package.tree(part)
        own = root.iterfind("{*}numFmts/{*}numFmt[@formatCode='@']")
        formats = {_TEXT_FORMAT, *(element.get("numFmtId") for element in own)}
        styles = enumerate(root.iterfind("{*}cellXfs/{*}xf"))
        yield from (str(index) for index, style in styles if style.get("numFmtId") in formats)


def _area(sheet: int, address: str | None) -> Area:
    area = parse_area(sheet, address or "")
    if area is None:
        raise ValueError(address)
    return area


def _formula_text(element: Element) -> str:
    return _unescape(element.text or "").strip().removeprefix("=")


def _string(item: Element) -> str:
    """Plain or rich text, without its phonetic guide."""
    runs = [run.text or "" for run in item.iter("{*}t") if not run.getparent().tag.endswith("rPh")]
    return _unescape("".join(runs))


def _unescape(text: str) -> str:
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text
