"""An .xlsx workbook as a `Book`: what calculation reads, and also what the cells look like."""

import dataclasses
from pathlib import Path, PureWindowsPath

from moorbook.audit.sheets import Book, Sheet
from moorbook.workbook import contents, limits
from moorbook.workbook.addresses import LAST_COLUMN, Area
from moorbook.workbook.package import Element, Package, damaged, link_id
from moorbook.workbook.reader import numbered_cells, read_workbook

_TRUE = ("1", "true")
_BUILT_IN_FORMATS = {
    **dict.fromkeys(("14", "15", "16", "17", "22"), "yyyy-mm-dd"),
    **dict.fromkeys(("18", "19", "20", "21", "45", "46", "47"), "h:mm"),
    **dict.fromkeys(("3", "37", "38"), "#,##0"),
    **dict.fromkeys(("4", "39", "40"), "#,##0.00"),
    **{"1": "0", "2": "0.00", "9": "0%", "10": "0.00%", "11": "0.00E+00", "49": "@"},
}


def read_xlsx(path: Path, content: bytes) -> Book:
    package = Package(content)
    part = package.workbook_part
    root = package.tree(part)
    source = read_workbook(package, limits.Deadline(limits.SECONDS))
    book = Book(
        path, package=content, iterates=source.iteration is not None, rounds_as_shown=source.as_displayed
    )
    # At full precision the rules still work, though the stored results cannot be compared.
    book.workbook = dataclasses.replace(source, as_displayed=False)
    book.links = _linked_files(package, root)
    for name in source.names.values():
        book.names[None if name.scope is None else source.sheets[name.scope].name, name.name.lower()] = (
            name.formula
        )
    formats = _number_formats(package)
    for theirs, element in zip(source.sheets, root.iterfind("{*}sheets/{*}sheet"), strict=True):
        if theirs.part:
            sheet = book.sheets[theirs.name] = _cells(theirs)
            sheet.hidden = element.get("state", "visible") != "visible"
            try:
                _read_looks(sheet, package, theirs.part, formats)
            except (KeyError, ValueError) as error:
                raise damaged(theirs.part, error) from None
    return book


def _cells(source: contents.Sheet) -> Sheet:
    sheet = Sheet(source.name, hidden_rows=source.hidden_rows)
    sheet.merged = [Area(source.name, *area[1:]) for area in source.merged]
    for place in sorted(source.stored.keys() | source.formulas.keys()):
        value, formula = source.stored.get(place), source.formulas.get(place)
        if formula is None:
            if value != "":
                sheet.put(*place, value)
        elif place == formula.area[1:3]:
            sheet.put(*place, value).formula = f"={formula.text}"
        else:
            sheet.put(*place, value).array_head = sheet.entries[formula.area.top, formula.area.left]
    return sheet


def _number_formats(package: Package) -> dict[str, str]:
    """The format of each cell style that has one."""
    formats = {}
    for part in package.linked(package.workbook_part, "styles"):
        styles = package.tree(part)
        own = {e.get("numFmtId"): e.get("formatCode") for e in styles.iterfind("{*}numFmts/{*}numFmt")}
        codes = _BUILT_IN_FORMATS | own
        for index, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
            if (code := codes.get(style.get("numFmtId"))) and code.lower() != "general":
                formats[str(index)] = code
    return formats


def _read_looks(sheet: Sheet, package: Package, part: str, formats: dict[str, str]) -> None:
    number = 0
    for element in package.stream(part, "col", "row"):
        if element.tag.endswith("col"):
            if element.get("hidden") in _TRUE or element.get("width") == "0":
                first, last = int(element.attrib["min"]), int(element.attrib["max"])
                sheet.hidden_columns.update(range(max(first, 1), min(last, LAST_COLUMN) + 1))
        elif not formats:
            return
        elif element.getparent().tag.endswith("sheetData"):
            number = int(element.get("r", number + 1))
            for place, cell in numbered_cells(element, number):
                if (code := formats.get(cell.get("s", "0"))) and place in sheet.entries:
                    sheet.entries[place].number_format = code


def _linked_files(package: Package, root: Element) -> list[str]:
    links = package.links(package.workbook_part)
    names = []
    for reference in root.iterfind("{*}externalReferences/{*}externalReference"):
        link = links.get(link_id(reference))
        targets = [outside.target for outside in package.links(link.target).values()] if link else []
        names.append(PureWindowsPath(targets[0]).name if targets else "?")
    return names
