"""Adding cell styles to a workbook, after its own."""

import copy
import functools

from lxml.builder import ElementMaker

from moorbook.audit.findings import Severity
from moorbook.workbook.package import Element, namespace

COLOURS: dict[Severity, str] = {"error": "FFFFB3B3", "warning": "FFFFE699", "note": "FFCFE2F3"}


class Styles:
    def __init__(self, root: Element) -> None:
        space = namespace(root)[1:-1]
        self.xml = ElementMaker(namespace=space, nsmap={None: space})
        self._root = root
        if root.find("{*}cellXfs/{*}xf") is None:
            self._start_afresh()
        self._cells = root.find("{*}cellXfs")
        self.marked = functools.cache(self._marked)
        self.own = functools.cache(self._own)

    def _marked(self, style: str, severity: Severity) -> str:
        """One of the workbook's styles, with a colour behind it."""
        index = int(style) if style.isdecimal() and int(style) < len(self._cells) else 0
        marked = copy.deepcopy(self._cells[index])
        marked.attrib.update({"fillId": self._fill(COLOURS[severity]), "applyFill": "1"})
        return self._append("cellXfs", marked)

    def _own(
        self, size: int = 10, ink: str = "FF000000", fill: str = "", marks: str = "", ruled: bool = False
    ) -> str:
        """A style for the findings sheet. ``marks`` holds b for bold and u for underlined."""
        xml = self.xml
        font = xml.font(*map(xml, marks), xml.sz(val=str(size)), xml.color(rgb=ink), xml.name(val="Calibri"))
        border = xml.border(xml.bottom(xml.color(rgb="FFBFBFBF"), style="thin")) if ruled else xml.border()
        style = xml.xf(
            xml.alignment(horizontal="left", vertical="top", wrapText="1"),
            numFmtId="0",
            fontId=self._append("fonts", font),
            fillId=self._fill(fill) if fill else "0",
            borderId=self._append("borders", border),
            **dict.fromkeys(("applyFont", "applyFill", "applyBorder", "applyAlignment"), "1"),
        )
        return self._append("cellXfs", style)

    def _fill(self, colour: str) -> str:
        xml, fills = self.xml, self._root.find("{*}fills")
        # Excel takes the first two fills for its own, whatever they are.
        while len(fills) < 2:
            fills.append(xml.fill(xml.patternFill(patternType="none")))
        return self._append("fills", xml.fill(xml.patternFill(xml.fgColor(rgb=colour), patternType="solid")))

    def _append(self, collection: str, element: Element) -> str:
        parent = self._root.find(f"{{*}}{collection}")
        parent.append(element)
        parent.set("count", str(len(parent)))
        return str(len(parent) - 1)

    def _start_afresh(self) -> None:
        xml = self.xml
        cells = xml.cellXfs(xml.xf(numFmtId="0", fontId="0", fillId="0", borderId="0"))
        self._root[:] = [xml.fonts(xml.font()), xml.fills(), xml.borders(xml.border()), cells]
