"""The sheet of findings."""

import math
from collections.abc import Sequence

from lxml.builder import ElementMaker

from moorbook.audit.annotation.cell_styles import COLOURS, Styles
from moorbook.audit.findings import SEVERITIES, Finding, Shown
from moorbook.audit.review import CAVEAT, CHECKED, NOT_CHECKED, Review, outcome
from moorbook.text import Language, Text, joined, localise
from moorbook.workbook.addresses import a1, quote_sheet
from moorbook.workbook.package import Element
from moorbook.workbook.patching import escape

_COLUMNS = {
    Text("No.", "N."): 5,
    Text("Severity", "Gravità"): 10,
    Text("Cell", "Cella"): 24,
    Text("Found", "Trovato"): 11,
    Text("Expected", "Atteso"): 11,
    Text("Finding", "Rilievo"): 58,
    Text("Does it matter?", "Che cosa cambia"): 52,
    Text("Rule", "Regola"): 19,
}
_TITLE = Text("Check of {name}", "Controllo di {name}")
_NAVY, _WHITE, _LINK = "FF1F4E79", "FFFFFFFF", "FF0563C1"
_LINE_POINTS = 13.5
# Excel's own limits.
_MOST_LINKS, _MOST_CHARACTERS, _MOST_POINTS = 65_000, 32_000, 409

_Content = tuple[Text | Shown, str]


def findings_sheet(review: Review, styles: Styles, language: Language) -> Element:
    sheet = _SheetXml(styles.xml, language)
    sheet.paragraph(_TITLE.format(name=review.path.name), styles.own(14, _NAVY, marks="b"), lines=1.6)
    sheet.paragraph(review.summary(), styles.own(11, marks="b"), lines=1.6)
    if review.findings:
        sheet.row([(title, styles.own(ink=_WHITE, fill=_NAVY, marks="b")) for title in _COLUMNS])
    for number, finding in enumerate(review.findings[:_MOST_LINKS], 1):
        sheet.row(_cells(number, finding, styles))
        sheet.link(3, f"{quote_sheet(finding.sheet)}!{finding.cell}")
    for title, statements in ((CHECKED, review.checked), (NOT_CHECKED, review.not_checked)):
        if statements:
            sheet.row([])
            sheet.paragraph(title, styles.own(11, _NAVY, marks="b", ruled=True), lines=1.2)
        for statement in statements:
            sheet.paragraph(statement, styles.own())
    sheet.row([])
    sheet.paragraph(CAVEAT, styles.own(marks="b"))
    return sheet.finished()


def _cells(number: int, finding: Finding, styles: Styles) -> list[_Content]:
    plain = styles.own(ruled=True)
    return [
        (float(number), plain),
        (SEVERITIES[finding.severity], styles.own(fill=COLOURS[finding.severity], marks="b", ruled=True)),
        (f"{finding.sheet}!{finding.cell}", styles.own(ink=_LINK, marks="u", ruled=True)),
        (_rounded(finding.found), plain),
        (_rounded(finding.expected), plain),
        (finding.message, plain),
        (joined(outcome(finding), "\n"), plain),
        (finding.rule, plain),
    ]


def _rounded(value: Shown) -> Shown:
    return float(f"{value:.6g}") if isinstance(value, float) else value


class _SheetXml:
    """Worksheet XML, in which all text is inline and so can never be taken for a formula."""

    def __init__(self, xml: ElementMaker, language: Language) -> None:
        self._xml, self._language = xml, language
        self._rows, self._merged, self._links = xml.sheetData(), xml.mergeCells(), xml.hyperlinks()
        self._count = 0

    def row(
        self, cells: Sequence[_Content], widths: Sequence[int] = tuple(_COLUMNS.values()), lines: float = 1
    ) -> None:
        self._count += 1
        xml, written = self._xml, []
        for column, ((content, style), width) in enumerate(zip(cells, widths, strict=False), 1):
            cell = xml.c(r=a1(self._count, column), s=style)
            if isinstance(content, float) and math.isfinite(content):
                cell.append(xml.v(repr(content)))
            elif content is not None:
                text = localise(content if isinstance(content, Text) else str(content), self._language)
                cell.set("t", "inlineStr")
                cell.append(xml("is", xml.t(escape(text[:_MOST_CHARACTERS]))))
                lines = max(lines, sum(math.ceil(len(line) / width / 1.1) for line in text.split("\n")))
            written.append(cell)
        height = min(lines * _LINE_POINTS + 3, _MOST_POINTS)
        self._rows.append(xml.row(*written, r=str(self._count), ht=f"{height:g}", customHeight="1"))

    def paragraph(self, text: Text, style: str, lines: float = 1) -> None:
        covered = [(None, style)] * (len(_COLUMNS) - 1)
        self.row([(text, style), *covered], [sum(_COLUMNS.values())] * len(_COLUMNS), lines)
        self._merged.append(self._xml.mergeCell(ref=f"A{self._count}:{a1(self._count, len(_COLUMNS))}"))

    def link(self, column: int, location: str) -> None:
        self._links.append(self._xml.hyperlink(ref=a1(self._count, column), location=escape(location)))

    def finished(self) -> Element:
        xml, columns = self._xml, self._xml.cols()
        for column, width in enumerate(_COLUMNS.values(), 1):
            columns.append(xml.col(min=str(column), max=str(column), width=str(width), customWidth="1"))
        root = xml.worksheet(
            xml.sheetPr(xml.pageSetUpPr(fitToPage="1")),
            xml.sheetViews(xml.sheetView(showGridLines="0", tabSelected="1", workbookViewId="0")),
            *(columns, self._rows, self._merged, self._links),
            xml.pageMargins(dict.fromkeys(("left", "right", "top", "bottom", "header", "footer"), "0.5")),
            xml.pageSetup(paperSize="9", fitToHeight="0", orientation="landscape"),
        )
        if not len(self._links):
            root.remove(self._links)
        return root
