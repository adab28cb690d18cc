"""The sheets' own tables, as tables of the report."""

from collections.abc import Sequence

from moorbook.functions.verdict import FAIL, PASS
from moorbook.report import markup
from moorbook.report.reported_book import ReportedBook, has_symbol
from moorbook.report.table_fitting import Align, Box, without_blank_columns
from moorbook.report.word import WordWriter
from moorbook.templates.outline import Item, ItemEntry, Listing, Quantities
from moorbook.text import Text, decimal_mark

_OWN_MARK = " †"
_HEADINGS = (Text("Quantity", "Grandezza"), Text("Symbol", "Simbolo"), Text("Unit", "Unità"))
_VALUE = Text("Value", "Valore")
_UTILISATION = Text("{check}: utilisation", "{check}: utilizzo")


def is_filled(entry: ItemEntry) -> bool:
    return entry.value is not None and str(entry.value).strip() != ""


def filled(items: Sequence[Item]) -> list[Item]:
    return [item for item in items if any(map(is_filled, item.entries))]


class TableWriter:
    """Rows and columns with nothing in them are left out."""

    def __init__(self, workbook: ReportedBook, writer: WordWriter) -> None:
        self._workbook, self._writer = workbook, writer
        self._checked = {(check.sheet, check.cell) for check in workbook.calculation.checks if check.passed}

    def quantities(self, sheet: str, block: Quantities, caption: str) -> None:
        language, items = self._workbook.language, filled(block.items)
        used = set(block.cases)
        for item in items:
            used.update(entry.column for entry in item.entries if is_filled(entry))
        columns, untitled = sorted(used), "" if block.cases else _VALUE[language]
        titles = [block.cases.get(column, untitled) for column in columns]
        label, *others = (heading[language] for heading in _HEADINGS)
        head = [Box(label), *(Box(text, "center") for text in (*others, *titles))]
        remarks = {text: n for n, text in enumerate(dict.fromkeys(i.remark for i in items if i.remark), 1)}
        body = []
        for item, below in zip(items, [*items[1:], None], strict=True):
            # Where checks follow one another, a bare "Utilisation" could belong to either neighbour.
            check = below.label if below and (item.role, below.role) == ("utilisation", "verdict") else ""
            label = _UTILISATION.format(check=check)[language] if check else item.label
            if item.is_indented:
                label = f"\u2003{label}"
            if item.remark:
                label += f" ({remarks[item.remark]})"
            name = Box(label, bold=item.is_key or item.role == "verdict")
            values = self._values(sheet, item.entries, columns, bold=item.is_key)
            body.append([name, Box(item.symbol, "center", is_symbol=True), Box(item.unit, "center"), *values])
        head, *body = without_blank_columns(head, body, among=(1, 2))
        self._writer.table([head], body, caption, repeated=len(head) - len(columns), stretch=True)
        for text, number in remarks.items():
            self._writer.paragraph("Report Note", *markup.prose_runs(f"({number}) {text}"))

    def listing(self, sheet: str, block: Listing, caption: str) -> None:
        items = filled(block.items)
        head = [[Box(item.label, "center") for item in items]]
        if any(item.symbol for item in items):
            head.append([self._symbol(item) for item in items])
        if any(item.unit for item in items):
            head.append([Box(item.unit, "center") for item in items])
        columns = []
        for item in items:
            is_long = any(isinstance(entry.value, str) and len(entry.value) > 20 for entry in item.entries)
            align: Align = "left" if is_long or item is items[0] else "center"
            columns.append([self._box(sheet, entry, words=align) for entry in item.entries])
        body = list(zip(*columns, strict=True))
        for label, entries in block.footers:
            values = self._values(sheet, entries, [item.entries[0].column for item in items[1:]], bold=True)
            body.append((Box(label, bold=True, spreads=True), *values))
        self._writer.table(head, body, caption)

    def _values(self, sheet: str, entries: list[ItemEntry], columns: list[int], bold: bool) -> list[Box]:
        boxes = {entry.column: self._box(sheet, entry, bold) for entry in entries}
        return [boxes.get(column, Box()) for column in columns]

    def _symbol(self, item: Item) -> Box:
        """Some columns are headed by a value, such as a return period, in place of a symbol."""
        if has_symbol(item):
            return Box(item.symbol, "center", is_symbol=True)
        return Box(decimal_mark(item.symbol, self._workbook.language), "center")

    def _box(self, sheet: str, entry: ItemEntry, bold: bool = False, words: Align = "right") -> Box:
        text = self._workbook.figure(sheet, entry)
        marked = text + _OWN_MARK if entry.is_users else text
        # A typed "Pass" is not shown as a verdict.
        passed = text in (PASS.en, PASS.it) and (sheet, entry.cell) in self._checked
        if passed or text in (FAIL.en, FAIL.it):
            return Box(marked, "center", passed=passed)
        return Box(marked, words if isinstance(entry.value, str) else "right", bold)
