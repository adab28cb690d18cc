"""Writing a section: its tables, then its working, its checks and its plots."""

from collections.abc import Sequence

from moorbook.report import markup, plots
from moorbook.report.governing_cases import governing_cases
from moorbook.report.reported_book import ReportedBook, has_symbol
from moorbook.report.sections import Section
from moorbook.report.sheet_tables import TableWriter
from moorbook.report.word import WordWriter
from moorbook.report.working_layout import WorkingWriter
from moorbook.report.workings import Working, work_out
from moorbook.report.worst_cases import WorstCase
from moorbook.templates.outline import Item, ItemEntry, Listing, Note, Quantities, SheetOutline
from moorbook.text import Text
from moorbook.workbook.tokens import strip_addin_prefixes

_WORKED_FOR = Text("Case worked: {case}", "Caso svolto: {case}")
_AS_BEFORE = Text(
    "This sheet follows the same steps as {sheet}. Only its main results and its checks are worked again.",
    "Questo foglio segue gli stessi passi di {sheet}. Si svolgono solo risultati principali e verifiche.",
)
_NOT_DRAWN = Text(
    'The chart "{title}" is of a kind that the report does not draw: see the workbook.',
    'Il grafico "{title}" è di un tipo che la relazione non disegna: si veda la cartella di lavoro.',
)


class SectionWriter:
    def __init__(self, workbook: ReportedBook, writer: WordWriter, verdicts: Sequence[WorstCase]) -> None:
        self._workbook, self._writer = workbook, writer
        self._tables = TableWriter(workbook, writer)
        self.formulas = WorkingWriter(writer)
        self._verdicts = {(verdict.sheet, verdict.cell): verdict for verdict in verdicts if verdict.demand}
        self._checked: set[tuple[str, str]] = set()
        for verdict in verdicts:
            for side in filter(None, (verdict.demand, verdict.capacity)):
                self._checked.add((verdict.sheet, side.quantity.label.en))
        self._twins = _twins(workbook.outline.sheets)

    def introduce(self, sheet: SheetOutline) -> None:
        if sheet.name in self._twins:
            self._writer.paragraph("Report Text", _AS_BEFORE.format(sheet=self._twins[sheet.name]), keep=True)

    def write(self, section: Section, with_working: bool = True) -> None:
        sheet, caption = section.sheet.name, section.title or section.sheet.title
        # A table's working waits until the notes under the table have been written.
        waiting: Quantities | Listing | None = None
        for block in section.blocks:
            if isinstance(block, Note):
                style = "Report Warning" if block.is_warning else "Report Note"
                leads = bool(section.tables) and waiting is None
                runs = markup.prose_runs(self._workbook.note(sheet, block))
                self._writer.paragraph(style, *runs, keep=leads)
                continue
            if waiting:
                self._working(section.sheet, waiting, with_working)
            if isinstance(block, Quantities):
                self._tables.quantities(sheet, block, caption)
            else:
                self._tables.listing(sheet, block, caption)
            waiting = block
        if waiting:
            self._working(section.sheet, waiting, with_working)
        for chart in section.charts:
            if chart.can_be_drawn:
                self._writer.picture(plots.draw(chart, self._workbook.language), chart.title)
            else:
                self._writer.paragraph("Report Note", _NOT_DRAWN.format(title=chart.title))

    def _working(self, sheet: SheetOutline, block: Quantities | Listing, with_working: bool) -> None:
        """One case is worked, since the table has them all. The user's own cells are all shown."""
        # Of columns that differ only by the value at their head, the last is enough.
        last_of = {item.label: item for item in block.items if item.symbol and not has_symbol(item)}
        parent = previous = announced = ""
        for item, case, entry in governing_cases(self._workbook, sheet, block):
            if item.is_indented and parent:
                label = f"{parent}, {item.label}"
            else:
                label = parent = item.label
            if item.label in last_of:
                label += f" ({item.symbol})"
            is_worked = with_working and last_of.get(item.label, item) is item
            if is_worked and (working := self._worth_showing(sheet.name, item, entry, previous)):
                if case != announced and working.line:
                    self._writer.paragraph("Report Lead", _WORKED_FOR.format(case=case))
                    announced = case
                self.formulas.working(label, working, self._workbook.figure(sheet.name, entry))
            for each in item.entries:
                self._if_own(sheet.name, label, each)
                if verdict := self._verdicts.get((sheet.name, each.cell)):
                    self.formulas.check(verdict)
            previous = item.label
        for label, entries in block.footers if isinstance(block, Listing) else ():
            for each in entries:
                self._if_own(sheet.name, label, each)

    def _worth_showing(self, sheet: str, item: Item, entry: ItemEntry, previous: str) -> Working | None:
        """Not an action that is absent, the row above in another unit, or a minor step of a twin sheet."""
        if item.role != "result" or entry.is_users or not isinstance(entry.value, float):
            return None
        is_main = item.is_key or (sheet, item.label) in self._checked
        is_minor = sheet in self._twins or entry.value == 0 or (item.label == previous and item.unit == "rad")
        if is_minor and not is_main:
            return None
        working = work_out(self._workbook, sheet, item, entry)
        return working if self.formulas.has_news(working) else None

    def _if_own(self, sheet: str, label: str, entry: ItemEntry) -> None:
        if entry.is_users:
            formula = entry.formula and strip_addin_prefixes(entry.formula)
            self.formulas.own(label, f"{sheet}!{entry.cell}", formula, self._workbook.figure(sheet, entry))


def _twins(sheets: Sequence[SheetOutline]) -> dict[str, str]:
    """For each sheet with the same results as an earlier one, that sheet's name."""
    first: dict[tuple[str, ...], str] = {}
    twins = {}
    for sheet in sheets:
        names = tuple(item.name for item in sheet.items if item.role == "result" and item.name)
        if names and first.setdefault(names, sheet.name) != sheet.name:
            twins[sheet.name] = first[names]
    return twins
