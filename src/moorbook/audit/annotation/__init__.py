"""A copy of a reviewed workbook with its cells marked, and a sheet of findings.

The copy is the original package with a few parts patched, so that nothing else in it is lost.
"""

import io
import itertools
import zipfile
from pathlib import Path

from lxml import etree

from moorbook.audit.annotation.cell_styles import Styles
from moorbook.audit.annotation.findings_sheet import findings_sheet
from moorbook.audit.findings import Severity
from moorbook.audit.review import FINDINGS_SHEET, Review
from moorbook.audit.sheets import Book
from moorbook.errors import MoorbookError
from moorbook.files import write_whole
from moorbook.functions.cells import CellError
from moorbook.text import Language, Text
from moorbook.workbook.addresses import Area, Place, parse_area
from moorbook.workbook.package import Element, Package, link_id, links_part, namespace
from moorbook.workbook.patching import Trees, drop_parts, edit
from moorbook.workbook.reader import numbered_cells

_TYPES = "[Content_Types].xml"
_SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml"

_ORIGINAL = Text(
    "{path}: the original is never changed. Give the copy another name.",
    "{path}: l'originale non viene mai modificato. Dare alla copia un altro nome.",
)
_SUFFIX = Text(
    "{path}: the name of the copy must end in .xlsx", "{path}: il nome della copia deve terminare con .xlsx"
)


def save_annotated(review: Review, book: Book, path: Path, language: Language) -> None:
    if path.exists() and book.path.exists() and path.samefile(book.path):
        raise MoorbookError(_ORIGINAL.format(path=path))
    package = Package(book.package or _values_only(book))
    trees: Trees = {}
    main = next(
        (e for e in edit(package, trees, _TYPES) if "sheet.macroEnabled.main" in e.get("ContentType", "")),
        None,
    )
    if path.suffix.lower() not in (".xlsx", ".xlsm" if main is not None else ".xlsx"):
        raise MoorbookError(_SUFFIX.format(path=path))
    if main is not None and path.suffix.lower() == ".xlsx":
        # Excel refuses an .xlsx file that holds macros.
        main.set("ContentType", f"{_SPREADSHEET}.sheet.main+xml")
        drop_parts(package, trees, package.linked(package.workbook_part, "vbaProject"))
    styles = _styles(package, trees)
    _mark_cells(review, book, package, trees, styles)
    _add_sheet(findings_sheet(review, styles, language), FINDINGS_SHEET[language], package, trees)
    file = io.BytesIO(package.patched(trees))
    with zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED) as archive:
        for part in (part for part in trees if part not in package):
            archive.writestr(part, etree.tostring(trees[part], encoding="UTF-8", xml_declaration=True))
    write_whole(path, file.getvalue())


def _values_only(book: Book) -> bytes:
    import xlsxwriter

    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True, "nan_inf_to_errors": True}) as workbook:
        for sheet in book.sheets.values():
            fits = (
                len(sheet.name) <= 31
                and not set(sheet.name) & set("[]:*?/\\")
                and sheet.name == sheet.name.strip("'")
            )
            page = workbook.add_worksheet(sheet.name if fits else None)
            for (row, column), entry in sheet.entries.items():
                if isinstance(entry.value, str | CellError):
                    page.write_string(row - 1, column - 1, str(entry.value))
                else:
                    page.write(row - 1, column - 1, entry.value)
            page.autofit(300)
    return file.getvalue()


def _styles(package: Package, trees: Trees) -> Styles:
    if parts := package.linked(package.workbook_part, "styles"):
        return Styles(edit(package, trees, parts[0]))
    root = etree.Element(namespace(package.tree(package.workbook_part)) + "styleSheet")
    _add_part(root, "styles", package, trees)
    return Styles(root)


def _mark_cells(review: Review, book: Book, package: Package, trees: Trees, styles: Styles) -> None:
    marks: dict[str, dict[Place, Severity]] = {name: {} for name in book.sheets}
    for finding in review.findings:
        area = parse_area(0, finding.cell)
        for entry in book.within(Area(finding.sheet, *area[1:])) if area else ():
            marks[finding.sheet].setdefault((entry.row, entry.column), finding.severity)
    links = package.links(package.workbook_part)
    names = [sheet.name for sheet in (book.workbook.sheets if book.workbook else book.sheets.values())]
    for name, element in zip(
        names, package.tree(package.workbook_part).iterfind("{*}sheets/{*}sheet"), strict=True
    ):
        root = edit(package, trees, links[link_id(element)].target)
        # Sheets that are selected together are edited together.
        for view in root.iterfind("{*}sheetViews/{*}sheetView"):
            view.attrib.pop("tabSelected", None)
        number = 0
        for row in root.iterfind("{*}sheetData/{*}row") if marks.get(name) else ():
            number = int(row.get("r", number + 1))
            for place, cell in numbered_cells(row, number):
                if place in marks[name]:
                    cell.set("s", styles.marked(cell.get("s", "0"), marks[name][place]))


def _add_sheet(sheet: Element, name: str, package: Package, trees: Trees) -> None:
    """It goes last, because names that belong to a sheet count the sheets by position."""
    root = edit(package, trees, package.workbook_part)
    sheets = root.find("{*}sheets")
    taken = {element.get("name").casefold() for element in sheets}
    name = next(
        n
        for n in (name, *(f"{name} {count}" for count in range(2, len(taken) + 2)))
        if n.casefold() not in taken
    )
    link = next(key for key in sheets[0].attrib if key.endswith("}id"))
    number = 1 + max(int(element.get("sheetId", 0)) for element in sheets)
    attributes = {"name": name, "sheetId": str(number), link: _add_part(sheet, "worksheet", package, trees)}
    etree.SubElement(sheets, sheets[0].tag, attributes)
    if root.find("{*}bookViews") is None:
        sheets.addprevious(views := etree.Element(namespace(root) + "bookViews"))
        etree.SubElement(views, namespace(root) + "workbookView")
    for view in root.iterfind("{*}bookViews/{*}workbookView"):
        view.set("activeTab", str(len(sheets) - 1))


def _add_part(root: Element, kind: str, package: Package, trees: Trees) -> str:
    """Add a part that the workbook links to, and return the link's id."""
    links, types = (edit(package, trees, part) for part in (links_part(package.workbook_part), _TYPES))
    ids = {link.get("Id") for link in links}
    folder = package.workbook_part.rpartition("/")[0]
    for count in itertools.count(1):
        key = f"moorbook{count}"
        target = f"worksheets/findings{count}.xml" if kind == "worksheet" else f"styles{count}.xml"
        part = f"{folder}/{target}".lstrip("/")
        if key not in ids and part not in package:
            break
    model = next(link for link in links if link.get("Type").endswith("/worksheet"))
    etree.SubElement(
        links, model.tag, Id=key, Type=model.get("Type").removesuffix("worksheet") + kind, Target=target
    )
    etree.SubElement(
        types, namespace(types) + "Override", PartName=f"/{part}", ContentType=f"{_SPREADSHEET}.{kind}+xml"
    )
    trees[part] = root
    return key
