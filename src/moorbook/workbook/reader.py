"""Reading a workbook's cells, formulas, formats, names and tables from its XML."""

import math
import re
from collections.abc import Iterator
from datetime import datetime, time
from pathlib import PureWindowsPath
from string import ascii_letters

from moorbook.errors import MoorbookError
from moorbook.functions.cells import Cell, CellError
from moorbook.workbook import limits
from moorbook.workbook.addresses import LAST_COLUMN, LAST_ROW, Area, Place, a1, column_number, parse_area
from moorbook.workbook.contents import ERRORS, ExcelTable, Formula, Name, Sheet, Workbook
from moorbook.workbook.package import NOT_A_WORKBOOK, Element, Package, damaged, link_id, namespace

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_TRUE = ("1", "true")
_BUILT_IN_FORMATS = {
    **dict.fromkeys(("14", "15", "16", "17", "22"), "yyyy-mm-dd"),
    **dict.fromkeys(("18", "19", "20", "21", "45", "46", "47"), "h:mm"),
    **dict.fromkeys(("3", "5", "6", "37", "38", "41", "42"), "#,##0"),
    **dict.fromkeys(("4", "7", "8", "39", "40", "43", "44"), "#,##0.00"),
    **{"1": "0", "2": "0.00", "9": "0%", "10": "0.00%", "11": "0.00E+00", "48": "##0.0E+0", "49": "@"},
}
# A picture placed in a cell, such as a logo, is stored as #VALUE! with a pointer, but is no error.
_PICTURE = "[picture]"


def read_workbook(package: Package, deadline: limits.Deadline) -> Workbook:
    part = package.workbook_part
    root, links = package.tree(part), package.links(part)
    if root.find("{*}sheets") is None:
        raise MoorbookError(NOT_A_WORKBOOK)
    try:
        book = _with_options(root)
        book.linked_files = _linked_files(package, root)
        for element in root.iterfind("{*}sheets/{*}sheet"):
            kind, target = links[link_id(element)]
            sheet = Sheet(_unescape(element.attrib["name"]), target if kind == "worksheet" else None)
            sheet.is_hidden = element.get("state", "visible") != "visible"
            book.sheets.append(sheet)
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


def _with_options(root: Element) -> Workbook:
    options: dict[str, str] = {}
    for element in root.iterchildren("{*}workbookPr", "{*}calcPr"):
        options.update(element.attrib)
    iteration = int(options.get("iterateCount", 100)), float(options.get("iterateDelta", 0.001))
    return Workbook(
        date1904=options.get("date1904") in _TRUE,
        iteration=iteration if options.get("iterate") in _TRUE else None,
        as_displayed=options.get("fullPrecision", "1") not in _TRUE,
        awaits_calculation=options.get("fullCalcOnLoad") in _TRUE,
    )


def _linked_files(package: Package, root: Element) -> list[str]:
    names = []
    for reference in root.iterfind("{*}externalReferences/{*}externalReference"):
        link = package.links(package.workbook_part).get(link_id(reference))
        targets = [outside.target for outside in package.links(link.target).values()] if link else []
        names.append(PureWindowsPath(targets[0]).name if targets else "?")
    return names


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
        self._formats = _number_formats(package)

    def read(self, index: int, sheet: Sheet, part: str) -> None:
        self._shared: dict[str, Formula] = {}
        number = 0
        for element in self._package.stream(part, "row", "col", "mergeCell", "filterColumn"):
            if element.tag.endswith("mergeCell"):
                sheet.merged.append(_area(index, element.get("ref")))
            elif element.tag.endswith("col"):
                if element.get("hidden") in _TRUE or element.get("width") == "0":
                    first, last = int(element.attrib["min"]), int(element.attrib["max"])
                    sheet.hidden_columns.update(range(max(first, 1), min(last, LAST_COLUMN) + 1))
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
            if self._formats and (code := self._formats.get(cell.get("s", "0"))):
                sheet.formats[place] = code
            if not len(cell):
                continue
            self._count += 1
            if not (0 < number <= LAST_ROW and 0 < place[1] <= LAST_COLUMN):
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
            return self._book.serial_number(moment)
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


def _number_formats(package: Package) -> dict[str, str]:
    """The format of each cell style that has one."""
    formats = {}
    for part in package.linked(package.workbook_part, "styles"):
        styles = package.tree(part)
        own = {e.get("numFmtId"): e.get("formatCode") for e in styles.iterfind("{*}numFmts/{*}numFmt")}
        codes = _BUILT_IN_FORMATS | own
        for index, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
            code = codes.get(style.get("numFmtId"))
            if code and code.lower() != "general":
                formats[str(index)] = code
    return formats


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
