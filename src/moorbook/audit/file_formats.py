"""Reading any of the files that a reviewer is sent."""

import re
import tempfile
from pathlib import Path

from moorbook.audit.sheets import AuditedBook
from moorbook.errors import MoorbookError
from moorbook.functions.cells import CellError
from moorbook.libreoffice import convert, find_libreoffice
from moorbook.tabular import read_rows
from moorbook.text import Text
from moorbook.workbook import limits
from moorbook.workbook.addresses import LAST_COLUMN, LAST_ROW
from moorbook.workbook.contents import ERRORS, Sheet, Workbook
from moorbook.workbook.older_formats import read_values
from moorbook.workbook.opening import naming, read_file
from moorbook.workbook.package import OLD_CONTAINER, ZIP, OlderFormatError, Package
from moorbook.workbook.reader import read_workbook

_TEXT_SUFFIXES = (".csv", ".tsv", ".txt")

_UNKNOWN = Text(
    "it is not an .xlsx, .xlsm, .xls, .ods or CSV file, whatever its name. "
    "Open it in a spreadsheet program and save it as .xlsx",
    "non è un file .xlsx, .xlsm, .xls, .ods o CSV, qualunque sia il suo nome. "
    "Aprirlo in un foglio di calcolo e salvarlo come .xlsx",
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


def read_book(path: Path) -> AuditedBook:
    """The content decides the format, since files are often renamed."""
    with naming(path):
        content = read_file(path)
        try:
            book = _read_xlsx(path, content) if content.startswith((ZIP, OLD_CONTAINER)) else None
        except OlderFormatError as older:
            book = _read_older(path, content, older.extension)
    book = book or _read_text(path)
    if next(book.entries(), None) is None:
        raise MoorbookError(f"{path}: " + _EMPTY)
    return book


def _read_xlsx(path: Path, content: bytes) -> AuditedBook:
    return AuditedBook(path, read_workbook(Package(content), limits.Deadline(limits.SECONDS)), content)


def _read_text(path: Path) -> AuditedBook:
    if path.suffix.lower() not in _TEXT_SUFFIXES:
        raise MoorbookError(f"{path}: " + _UNKNOWN)
    rows, _ = read_rows(path)
    # Excel names the sheet after the file.
    sheet = Sheet(re.sub(r"[\[\]:*?/\\']", "_", path.stem)[:31], "")
    with naming(path):
        limits.check_cells(sum(len(row.cells) for row in rows))
        if any(row.line > LAST_ROW or len(row.cells) > LAST_COLUMN for row in rows):
            raise MoorbookError(_TOO_WIDE)
    for row in rows:
        for column, text in enumerate(row.cells, 1):
            if text:
                sheet.stored[row.line, column] = ERRORS.get(text, text)
    return AuditedBook(path, Workbook([sheet]))


def _read_older(path: Path, content: bytes, extension: str) -> AuditedBook:
    """Formulas come from a conversion. That may recalculate, so stored values come from the original."""
    values = AuditedBook(path, read_values(content))
    cause = _NO_LIBREOFFICE
    if find_libreoffice():
        with tempfile.TemporaryDirectory(prefix="moorbook-", ignore_cleanup_errors=True) as folder:
            source = Path(folder, f"workbook{extension}")
            source.write_bytes(content)
            try:
                converted = convert(source, "xlsx", Path(folder)).read_bytes()
            except MoorbookError:
                cause = _NOT_CONVERTED
            else:
                return _with_stored_values(_read_xlsx(path, converted), values)
    values.limits.append(_VALUES_ONLY.format(cause=cause))
    return values


def _with_stored_values(book: AuditedBook, original: AuditedBook) -> AuditedBook:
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
