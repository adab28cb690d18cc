"""Reading any of the files that a reviewer is sent."""

import io
import tempfile
import zipfile
from pathlib import Path

from moorbook.audit.sheets import Book, Sheet
from moorbook.audit.xlsx import read_xlsx
from moorbook.errors import MoorbookError
from moorbook.functions.cells import Cell, CellError
from moorbook.libreoffice import convert, find_libreoffice
from moorbook.tabular import read_rows
from moorbook.text import Text
from moorbook.workbook import limits
from moorbook.workbook.addresses import LAST_COLUMN, LAST_ROW, Area
from moorbook.workbook.contents import ERRORS
from moorbook.workbook.opening import naming, read_file
from moorbook.workbook.package import NOT_A_WORKBOOK

_TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
_ZIP, _OLE = b"PK", b"\xd0\xcf\x11\xe0"

_UNKNOWN = Text(
    "it is not an .xlsx, .xlsm, .xls, .ods or CSV file, whatever its name. "
    "Open it in a spreadsheet program and save it as .xlsx",
    "non è un file .xlsx, .xlsm, .xls, .ods o CSV, qualunque sia il suo nome. "
    "Aprirlo in un foglio di calcolo e salvarlo come .xlsx",
)
_UNREADABLE = Text(
    "it is damaged or protected by a password ({cause})", "è danneggiato o protetto da password ({cause})"
)
_EMPTY = Text("it has no filled cell", "non contiene alcuna cella compilata")
_TOO_WIDE = Text("it has more rows or columns than a sheet", "ha più righe o colonne di un foglio")
_VALUES_ONLY = Text(
    "Formulas and error cells: only the values were read, because {cause}. "
    "Save the file as .xlsx to check them.",
    "Formule e celle in errore: sono stati letti solo i valori, perché {cause}. "
    "Salvare il file come .xlsx per verificarle.",
)
_NO_LIBREOFFICE = Text("LibreOffice is not installed", "LibreOffice non è installato")
_NOT_CONVERTED = Text("LibreOffice could not convert it", "LibreOffice non è riuscito a convertirlo")


def read_book(path: Path) -> Book:
    """The content decides the format, since files are often renamed."""
    with naming(path):
        content = read_file(path)
        if not content.startswith((_ZIP, _OLE)):
            book = None
        elif extension := _older_format(content):
            book = _read_older(path, content, extension)
        else:
            book = read_xlsx(path, content)
    book = book or _read_text(path)
    if next(book.entries(), None) is None:
        raise MoorbookError(f"{path}: " + _EMPTY)
    return book


def _older_format(content: bytes) -> str | None:
    if content.startswith(_OLE):
        # An .xlsx with a password is kept in the same container, and its reader says so.
        return None if "EncryptedPackage".encode("utf-16-le") in content else "xls"
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            parts = archive.infolist()
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        raise MoorbookError(NOT_A_WORKBOOK) from None
    limits.check_package(len(parts), sum(part.file_size for part in parts))
    return "ods" if any(part.filename == "content.xml" for part in parts) else None


def _read_text(path: Path) -> Book:
    if path.suffix.lower() not in _TEXT_SUFFIXES:
        raise MoorbookError(f"{path}: " + _UNKNOWN)
    rows, _ = read_rows(path)
    # Excel names the sheet after the file.
    sheet = Sheet("".join("_" if c in "[]:*?/\\'" else c for c in path.stem)[:31])
    with naming(path):
        limits.check_cells(sum(len(row.cells) for row in rows))
        if any(row.line > LAST_ROW or len(row.cells) > LAST_COLUMN for row in rows):
            raise MoorbookError(_TOO_WIDE)
    for row in rows:
        for column, text in enumerate(row.cells, 1):
            if text:
                sheet.put(row.line, column, ERRORS.get(text, text))
    return Book(path, {sheet.name: sheet})


def _read_older(path: Path, content: bytes, extension: str) -> Book:
    """Formulas come from a conversion. That may recalculate, so stored values come from the original."""
    values = _read_values(path, content)
    cause = _NO_LIBREOFFICE
    if find_libreoffice():
        with tempfile.TemporaryDirectory(prefix="moorbook-", ignore_cleanup_errors=True) as folder:
            source = Path(folder, f"workbook.{extension}")
            source.write_bytes(content)
            try:
                converted = convert(source, "xlsx", Path(folder)).read_bytes()
            except MoorbookError:
                cause = _NOT_CONVERTED
            else:
                return _with_stored_values(read_xlsx(path, converted), values)
    values.limits.append(_VALUES_ONLY.format(cause=cause))
    return values


def _with_stored_values(book: Book, original: Book) -> Book:
    # The conversion cuts long names short.
    sources = {name[:31]: sheet.entries for name, sheet in original.sheets.items()}
    for name, sheet in book.sheets.items():
        entries = sources.get(name[:31], {})
        for place, entry in sheet.entries.items():
            was = entries.get(place)
            if was is None or entry.is_typed:
                continue
            # The two readers differ on dates and truth values, which is no difference in the file.
            if type(was.stored) is type(entry.stored) or isinstance(entry.stored, CellError):
                entry.stored = entry.value = was.stored
    return book


def _read_values(path: Path, content: bytes) -> Book:
    import python_calamine as calamine

    book, count = Book(path), 0
    try:
        source = calamine.CalamineWorkbook.from_filelike(io.BytesIO(content))
        for about in source.sheets_metadata:
            if about.typ != calamine.SheetTypeEnum.WorkSheet:
                continue
            cells = source.get_sheet_by_name(about.name)
            sheet = book.sheets[about.name] = Sheet(
                about.name, hidden=about.visible != calamine.SheetVisibleEnum.Visible
            )
            limits.check_cells(count := count + cells.height * cells.width)
            top, left = cells.start or (0, 0)
            for row, line in enumerate(cells.to_python(), top + 1):
                for column, value in enumerate(line, left + 1):
                    if value != "":
                        sheet.put(row, column, _cell(value))
            for first, last in cells.merged_cell_ranges or ():
                sheet.merged.append(Area(about.name, *(edge + 1 for edge in (*first, *last))))
    except (MoorbookError, KeyboardInterrupt):
        raise
    except BaseException as error:  # A panic in the reader, which is in Rust, is no Exception.
        raise MoorbookError(_UNREADABLE.format(cause=str(error)[:200])) from None
    return book


def _cell(value: object) -> Cell:
    if isinstance(value, bool | str):
        return value
    return float(value) if isinstance(value, int | float) else str(value)
