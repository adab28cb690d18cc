"""Adding cell styles to a workbook, after its own."""

import copy
import functools

from lxml import etree

from moorbook.audit.findings import Severity
from moorbook.workbook.package import Element, namespace

COLOURS: dict[Severity, str] = {"error": "FFFFB3B3", "warning": "FFFFE699", "note": "FFCFE2F3"}


class Styles:
    def __init__(self, root: Element) -> None:
        self.space = namespace(root)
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
        font = self._element("font", *map(self._element, marks), self._element("sz", val=str(size)))
        font.extend([self._element("color", rgb=ink), self._element("name", val="Calibri")])
        rule = self._element("bottom", self._element("color", rgb="FFBFBFBF"), style="thin")
        border = self._element("border", rule) if ruled else self._element("border")
        style = self._element(
            "xf",
            self._element("alignment", horizontal="left", vertical="top", wrapText="1"),
            numFmtId="0",
            fontId=self._append("fonts", font),
            fillId=self._fill(fill) if fill else "0",
            borderId=self._append("borders", border),
            **dict.fromkeys(("applyFont", "applyFill", "applyBorder", "applyAlignment"), "1"),
        )
        return self._append("cellXfs", style)

    def _fill(self, colour: str) -> str:
        fills = self._root.find("{*}fills")
        # Excel takes the first two fills for its own, whatever they are.
        while len(fills) < 2:
            fills.append(self._element("fill", self._element("patternFill", patternType="none")))
        pattern = self._element("patternFill", self._element("fgColor", rgb=colour), patternType="solid")
        return self._append("fills", self._element("fill", pattern))

    def _append(self, collection: str, element: Element) -> str:
        parent = self._root.find(f"{{*}}{collection}")
        parent.append(element)
        parent.set("count", str(len(parent)))
        return str(len(parent) - 1)

    def _start_afresh(self) -> None:
        self._root[:] = [
            self._element("fonts", self._element("font")),
            self._element("fills"),
            self._element("borders", self._element("border")),
            self._element("cellXfs", self._element("xf", numFmtId="0", fontId="0", fillId="0", borderId="0")),
        ]

    def _element(self, tag: str, /, *children: Element, **attributes: str) -> Element:
        element = etree.Element(self.space + tag, attributes)
        element.extend(children)
        return element
