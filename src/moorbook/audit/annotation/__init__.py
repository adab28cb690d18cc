"""A copy of a reviewed workbook with its cells marked, and a sheet of findings.

The copy is the original package with a few parts patched, so that nothing else in it is lost.
"""

import io
import re
from collections import defaultdict
from functools import partial
from pathlib import Path

from lxml import etree

from moorbook.audit.annotation.cell_styles import Styles
from moorbook.audit.annotation.findings_sheet import findings_sheet
from moorbook.audit.review import FINDINGS_SHEET, Review
from moorbook.audit.sheets import AuditedBook
from moorbook.errors import MoorbookError
from moorbook.files import write_whole
from moorbook.functions.cells import CellError
from moorbook.text import Language, Text
from moorbook.workbook import patching
from moorbook.workbook.addresses import parse_area
from moorbook.workbook.limits import SECONDS, Deadline
from moorbook.workbook.package import Package, namespace
from moorbook.workbook.patching import CONTENT_TYPES, SPREADSHEET_TYPE, Edits, Trees, edit
from moorbook.workbook.reader import read_workbook

_ORIGINAL = Text(
    "{path}: the original is never changed. Give the copy another name.",
    "{path}: l'originale non viene mai modificato. Dare alla copia un altro nome.",
)
_SUFFIX = Text(
    "{path}: the name of the copy must end in .xlsx", "{path}: il nome della copia deve terminare con .xlsx"
)


def save_annotated(review: Review, book: AuditedBook, path: Path, language: Language) -> None:
    if path.exists() and book.path.exists() and path.samefile(book.path):
        raise MoorbookError(_ORIGINAL.format(path=path))
    package = Package(book.package or _values_only(book))
    trees: Trees = {}
    with_macros = '*[@ContentType="application/vnd.ms-excel.sheet.macroEnabled.main+xml"]'
    main = edit(package, trees, CONTENT_TYPES).find(with_macros)
    suffix, has_macros = path.suffix.lower(), main is not None
    if suffix != ".xlsx" and not (has_macros and suffix == ".xlsm"):
        raise MoorbookError(_SUFFIX.format(path=path))
    if has_macros and suffix == ".xlsx":
        # Excel refuses an .xlsx file that holds macros.
        main.set("ContentType", f"{SPREADSHEET_TYPE}.sheet.main+xml")
        patching.drop_parts(package, trees, package.linked(package.workbook_part, "vbaProject"))
    styles = _styles(package, trees)
    _mark_cells(review, book, package, trees, styles)
    patching.add_sheet(findings_sheet(review, styles, language), FINDINGS_SHEET[language], package, trees)
    write_whole(path, package.patched(trees))


def _values_only(book: AuditedBook) -> bytes:
    import xlsxwriter

    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True, "nan_inf_to_errors": True}) as workbook:
        for sheet in book.sheets.values():
            is_refused = len(sheet.name) > 31 or re.search(r"[\[\]:*?/\\]|^'|'\Z", sheet.name)
            page = workbook.add_worksheet(None if is_refused else sheet.name)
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
    patching.add_part(root, "styles", package, trees)
    return Styles(root)


def _mark_cells(review: Review, book: AuditedBook, package: Package, trees: Trees, styles: Styles) -> None:
    marks: dict[str, Edits] = defaultdict(Edits)
    for finding in review.findings:
        area = parse_area(finding.sheet, finding.cell)
        for entry in book.within(area) if area else ():
            restyle = partial(styles.marked, severity=finding.severity)
            marks[finding.sheet].styles.setdefault((entry.row, entry.column), restyle)
    written = book.source if book.package else read_workbook(package, Deadline(SECONDS))
    for original, sheet in zip(book.source.sheets, written.sheets, strict=True):
        if sheet.part:
            root = edit(package, trees, sheet.part)
            patching.patch_sheet(root, sheet, marks[original.name])
            # Sheets that are selected together are edited together.
            for view in root.iterfind("{*}sheetViews/{*}sheetView"):
                view.attrib.pop("tabSelected", None)
