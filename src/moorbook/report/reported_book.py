"""The recalculated workbook as the report sees it: its parts, and its numbers as the sheets show them."""

import hashlib
import re
from datetime import timedelta
from pathlib import Path

from moorbook.errors import MoorbookError
from moorbook.functions.cells import Cell
from moorbook.functions.explanation import Term, rounded
from moorbook.functions.quantity import Quantity
from moorbook.functions.units import Typed
from moorbook.headless import calculate
from moorbook.headless.verdict_text import in_full
from moorbook.report.sheet_charts import read_charts
from moorbook.templates.grid import FIRST
from moorbook.templates.outline import Item, ItemEntry, Note, read_outline
from moorbook.text import Language, Text, decimal_mark
from moorbook.workbook.addresses import a1, parse_area, unquote_sheet
from moorbook.workbook.names import find_sheet
from moorbook.workbook.tokens import tokens

_DATE = re.compile("[dmhys]", re.IGNORECASE)
_UNFINISHED = Text(
    "{name}: no report is written while inputs are missing, or cells hold errors or cannot be recalculated.",
    "{name}: nessuna relazione finché mancano dati, o ci sono celle con errori o non ricalcolabili.",
)


class ReportedBook:
    """``name`` is the file's name for readers. Raises `MoorbookError` if no honest report can be made."""

    def __init__(self, path: Path, name: str) -> None:
        self.name = name
        self.calculation = calculate(path)
        self.checksum = hashlib.sha256(path.read_bytes()).hexdigest()
        try:
            self.outline = read_outline(self.calculation)
        except MoorbookError as error:
            raise MoorbookError(f"{name}: " + error.text) from error
        if self.calculation.lacks_inputs or self.calculation.errors or self.calculation.not_recalculated:
            raise MoorbookError(_UNFINISHED.format(name=name) + "\n" + in_full(self.calculation))
        self.language = self.outline.language
        self.charts = read_charts(self.calculation, self.language)
        self.items: dict[tuple[str, str], Item] = {}
        for sheet in self.outline.sheets:
            for item in sheet.items:
                self.items |= {(sheet.name, entry.cell): item for entry in item.entries}
        self.symbols = {(sheet, item.symbol) for (sheet, _), item in self.items.items()}

    def figure(self, sheet: str, entry: ItemEntry) -> str:
        """A value with the digits that its cell shows."""
        if not isinstance(entry.value, float):
            return self.words(entry.value)
        code = self._format(sheet, entry.row, entry.column)
        if _DATE.search(code):
            return self.date(entry.value)
        digits = _decimals(code)
        if digits is None:
            return self.words(entry.value)
        if "E" in code.upper():
            return decimal_mark(f"{entry.value:.{digits}E}", self.language)
        if "%" in code:
            return printed(rounded(entry.value * 100, digits), self.language) + "%"
        return printed(rounded(entry.value, digits), self.language)

    def date(self, value: Cell) -> str:
        """A day's serial number as a date. A year, or words, stay as they are."""
        if not isinstance(value, float) or not 3000 < value < 2_000_000:
            return self.words(value)
        day = self.calculation.book.epoch + timedelta(days=value)
        return f"{day:%d/%m/%Y}" if self.language == "it" else f"{day:%Y-%m-%d}"

    def words(self, value: Cell) -> str:
        """A value as a cell with no format shows it."""
        if isinstance(value, bool):
            return (Text("TRUE", "VERO") if value else Text("FALSE", "FALSO"))[self.language]
        if isinstance(value, float):
            text = f"{value:.0f}" if 1e6 <= abs(value) < 1e15 else f"{value:.7g}"
            return printed(text, self.language)
        return "" if value is None else str(value).strip()

    def term(self, sheet: str, reference: str) -> Term | None:
        """The quantity that a reference or a defined name in a formula of ``sheet`` stands for."""
        names = self.calculation.defined_names
        owner, _, address = reference.strip().rpartition("!")
        sheet = unquote_sheet(owner) or sheet
        sheet, address = names.get(f"{sheet}!{address}") or names.get(address) or (sheet, address)
        area = parse_area(0, address)
        if area is None or sheet not in self.calculation.sheets or area.height * area.width > 10_000:
            return None
        values = self.calculation.values(f"{sheet}!{area.address}")
        found = (self.items.get((sheet, a1(row, column))) for _, row, column in area.positions())
        items = {id(item): item for item in found if item}
        digits = _decimals(self._format(sheet, area.top, area.left)) or 0
        quantity = Quantity("", "", digits=digits)
        if len(items) == 1:
            (item,) = items.values()
            quantity = quantity_of(item, digits)
        return Term(reference, quantity, values[0][0] if area.is_cell else values)

    def note(self, sheet: str, note: Note) -> str:
        """A warning about a number begins with its label, since it no longer stands beside it."""
        tested = _first_tested(self.calculation.formula(sheet, a1(note.row, FIRST)) or "")
        term = self.term(sheet, tested) if tested and note.is_warning else None
        label = term.quantity.label[self.language] if term and isinstance(term.value, float) else ""
        # A sub-row's label, such as "adopted", is in lower case and means nothing alone.
        adds_nothing = label[:1].islower() or label.casefold() in note.text.casefold()
        return note.text if adds_nothing else f"{label} – {note.text}"

    def _format(self, sheet: str, row: int, column: int) -> str:
        """A cell's number format for positive values, without its literal words and colours."""
        book = self.calculation.book
        code = book.sheets[find_sheet(book, sheet)].formats.get((row, column), "")
        return re.sub(r'"[^"]*"|\[[^\]]*\]|[\\_].', "", code).partition(";")[0]


def printed(number: str, language: Language) -> str:
    return decimal_mark(number, language).replace("-", "−")


def has_symbol(item: Item) -> bool:
    return bool(item.symbol) and not item.symbol[0].isdigit()


def quantity_of(item: Item, digits: int = 0) -> Quantity:
    symbol = item.symbol if has_symbol(item) else ""
    return Quantity(item.label, item.label, symbol, Typed(item.unit), digits=digits)


def _first_tested(formula: str) -> str:
    """The cell with which the test of an IF begins: I9 in ``=IF(ABS(I9)>1,...``."""
    if formula.startswith("=IF("):
        for token in tokens(formula[1:]):
            if not (token["function"] or "").isalpha():
                return token[0].partition(":")[0] if token["area"] else ""
    return ""


def _decimals(code: str) -> int | None:
    found = re.search(r"[#,]*0(?:\.([0#]*))?", code)
    return found and min(len(found[1] or ""), 30)
