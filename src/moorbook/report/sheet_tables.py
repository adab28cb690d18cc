"""The sheets' own tables, as tables of the report."""

from collections.abc import Sequence

from moorbook.functions.verdict import FAIL, PASS
from moorbook.report import markup
from moorbook.report.figures import Workbook, has_symbol
from moorbook.report.fitting import Align, Box
from moorbook.report.word import Writer
from moorbook.templates.outline import Entry, Item, Listing, Quantities
from moorbook.text import Text, decimal_mark

_OWN_MARK = " †"
_HEADINGS = (Text("Quantity", "Grandezza"), Text("Symbol", "Simbolo"), Text("Unit", "Unità"))
_VALUE = Text("Value", "Valore")
_UTILISATION = Text("{check}: utilisation", "{check}: utilizzo")


def is_filled(entry: Entry) -> bool:
    return entry.value is not None and str(entry.value).strip() != ""


def filled(items: Sequence[Item]) -> list[Item]:
    return [item for item in items if any(map(is_filled, item.entries))]


class Tables:
    """Rows and columns with nothing in them are left out."""

    def __init__(self, workbook: Workbook, writer: Writer) -> None:
        self._workbook, self._writer = workbook, writer
        self._checked = {(check.sheet, check.cell) for check in workbook.calculation.checks if check.passed}

    def quantities(self, sheet: str, block: Quantities, caption: str) -> None:
        language, items = self._workbook.language, filled(block.items)
        columns = sorted({*block.cases, *(e.column for item in items for e in item.entries if is_filled(e))})
        titles = [block.cases.get(column, "" if block.cases else _VALUE[language]) for column in columns]
        label, *others = (heading[language] for heading in _HEADINGS)
        head = [Box(label), *(Box(text, "center") for text in (*others, *titles))]
        remarks = {text: n for n, text in enumerate(dict.fromkeys(i.remark for i in items if i.remark), 1)}
        body = []
        for item, below in zip(items, [*items[1:], None], strict=True):
            # Where checks follow one another, a bare "Utilisation" could belong to either neighbour.
            check = below.label if below and (item.role, below.role) == ("utilisation", "verdict") else ""
            label = (
                "\u2003" * item.is_indented
                + (_UTILISATION.format(check=check)[language] if check else item.label)
                + (f" ({remarks[item.remark]})" if item.remark else "")
            )
            bold = item.is_key or item.role == "verdict"
            entries = {entry.column: entry for entry in item.entries}
            values = [self._box(sheet, entries[c], item.is_key) if c in entries else Box() for c in columns]
            body.append(
                [
                    Box(label, bold=bold),
                    Box(item.symbol, "center", is_symbol=True),
                    Box(item.unit, "center"),
                    *values,
                ]
            )
        used = [c for c in range(len(head)) if c not in (1, 2) or any(row[c].text for row in body)]
        head, *body = ([row[c] for c in used] for row in (head, *body))
        self._writer.table([head], body, caption, repeated=len(used) - len(columns), stretch=True)
        for text, number in remarks.items():
            self._writer.paragraph("Report Note", *markup.prose_runs(f"({number}) {text}"))

    def listing(self, sheet: str, block: Listing, caption: str) -> None:
        items = filled(block.items)
        head = [[Box(item.label, "center") for item in items]]
        if any(item.symbol for item in items):
            head.append([self._symbol(item) for item in items])
        if any(item.unit for item in items):
            head.append([Box(item.unit, "center") for item in items])
        records = zip(*(item.entries for item in items), strict=True)
        is_long = [
            any(isinstance(e.value, str) and len(e.value) > 20 for e in item.entries) for item in items
        ]
        aligns: list[Align] = ["left" if long or not c else "center" for c, long in enumerate(is_long)]
        body = [[self._box(sheet, e, words=aligns[c]) for c, e in enumerate(record)] for record in records]
        for label, entries in block.footers:
            below = {entry.column: self._box(sheet, entry, bold=True) for entry in entries}
            body.append(
                [
                    Box(label, bold=True, spreads=True),
                    *(below.get(item.entries[0].column, Box()) for item in items[1:]),
                ]
            )
        self._writer.table(head, body, caption)

    def _symbol(self, item: Item) -> Box:
        """Some columns are headed by a value, such as a return period, in place of a symbol."""
        if has_symbol(item):
            return Box(item.symbol, "center", is_symbol=True)
        return Box(decimal_mark(item.symbol, self._workbook.language), "center")

    def _box(self, sheet: str, entry: Entry, bold: bool = False, words: Align = "right") -> Box:
        text = self._workbook.figure(sheet, entry)
        marked = text + _OWN_MARK * entry.is_users
        # A typed "Pass" is not shown as a verdict.
        if text in (FAIL.en, FAIL.it) or (
            text in (PASS.en, PASS.it) and (sheet, entry.cell) in self._checked
        ):
            return Box(marked, "center", passed=text in (PASS.en, PASS.it))
        return Box(marked, words if isinstance(entry.value, str) else "right", bold)
