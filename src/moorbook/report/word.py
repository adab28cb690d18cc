"""Writing the parts of a Word document, one after another."""

import io
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from docx.shared import Emu, Twips
from docx.text.paragraph import Paragraph

from moorbook.report import markup, maths, word_styles
from moorbook.report.markup import Element, node
from moorbook.report.table_fitting import Box, Boxes, Piece, fit
from moorbook.text import Language, Text, localise

_TABLE, _FIGURE = Text("Table", "Tabella"), Text("Figure", "Figura")
_KEPT_TOGETHER = 16
# Word refuses settings that are out of order.
_AFTER_UPDATE_FIELDS = (
    "w:hdrShapeDefaults", "w:footnotePr", "w:endnotePr", "w:compat", "w:docVars", "w:rsids", "m:mathPr",
    "w:themeFontLang", "w:clrSchemeMapping", "w:shapeDefaults", "w:decimalSymbol", "w:listSeparator",
)  # fmt: skip


class WordWriter:
    """Every ``Text`` is written in ``language``."""

    def __init__(self, language: Language, office: Path | None) -> None:
        self.language = language
        self.document = word_styles.blank_document(office, language)
        self.width = word_styles.text_width(self.document)
        self._ids = {(style.name or "").casefold(): style.style_id for style in self.document.styles}
        heading = next(style for style in self.document.styles if style.style_id == self._ids["heading 1"])
        self._numbers_headings = bool(heading.element.xpath(".//w:numPr/w:numId[@w:val != 0]"))
        self._headings: list[tuple[int, str, str]] = []
        self._counts = {_TABLE: 0, _FIGURE: 0}
        self._contents: Element | None = None

    def paragraph(self, style: str, *parts: Text | str | Element, keep: bool = False) -> Element:
        return self._add(self._paragraph(style, parts, node("w:keepNext") if keep else None))

    def bullet(self, mark: str, *parts: Text | str | Element) -> None:
        self.paragraph("Report Reference", mark, markup.tab(), *parts)

    def verdict(self, text: Text | str, passed: bool) -> Element:
        return markup.run(self._said(text), self._verdict_style(passed))

    def heading(self, level: int, text: Text | str, new_page: bool = False) -> None:
        levels = [each for each, _, _ in self._headings] + [level]
        number = str(levels.count(1))
        if level == 2:
            number += f".{levels[::-1].index(1)}"
        self._headings.append((level, number if self._numbers_headings else "", self._said(text)))
        index = len(self._headings)
        start, end = node("w:bookmarkStart", id=index, name=_anchor(index)), node("w:bookmarkEnd", id=index)
        page = node("w:pageBreakBefore") if new_page else None
        self._add(self._paragraph(f"Heading {level}", (start, text, end), page))

    def contents(self, title: Text) -> None:
        """Its entries are filled in by `finish`."""
        self._contents = self._add(self._paragraph("TOC Heading", [title], node("w:pageBreakBefore")))

    def equation(self, equation: maths.Maths, keep: bool = False) -> None:
        self.paragraph("Report Equation", maths.display(equation), keep=keep)

    def picture(self, png: bytes, caption: str) -> None:
        holder = self._add(self._paragraph("Report Figure", (), node("w:jc", val="center")))
        shape = Paragraph(holder, self.document).add_run().add_picture(io.BytesIO(png))
        shrink = min(Twips(self.width) / shape.width, 1)
        shape.width, shape.height = Emu(int(shape.width * shrink)), Emu(int(shape.height * shrink))
        shape._inline.docPr.set("descr", markup.clean(caption))
        self._caption(_FIGURE, caption, node("w:jc", val="center"))

    def table(
        self, head: Boxes, body: Boxes, caption: Text | str, repeated: int = 1, stretch: bool = False
    ) -> None:
        for index, piece in enumerate(fit(head, body, self.width, repeated, stretch)):
            more = Text(" (continued)", " (segue)") if index else ""
            self._caption(_TABLE, self._said(caption) + self._said(more), node("w:keepNext"))
            self._table(piece, len(head), "Report Cell Small" if piece.is_small else "Report Cell")
            # Without a paragraph between them, Word joins two tables.
            self._add(self._paragraph("Report Cell", (), node("w:spacing", line=80, lineRule="exact")))

    def form(self, fields: Sequence[tuple[str, str]]) -> None:
        """Labels with their values, in the size of the text."""
        rows = [[Box(label, bold=True), Box(value)] for label, value in fields]
        self._table(Piece(rows, [self.width // 5, self.width - self.width // 5]), 0, "Report Field")
        self.paragraph("Report Text")

    def finish(self, header: str, footer: str, **properties: Any) -> bytes:
        """An office's own header and footer are kept, but a line in our style there is written anew."""
        self._fill_contents()
        section = self.document.sections[-1]
        page = [markup.tab(), *markup.field("PAGE", "1"), " / ", *markup.field("NUMPAGES", "1")]
        for place, style, parts in (
            (section.header, "Report Header", [header]),
            (section.footer, "Report Footer", [footer, *page]),
        ):
            # Asked first, since reading the lines of a missing header makes one.
            is_missing = place.is_linked_to_previous
            for line in place.paragraphs:
                if is_missing or line.style.name == style:
                    line._p.getparent().replace(line._p, self._paragraph(style, parts))
        for name, value in properties.items():
            fitting = markup.clean(value)[:255] if isinstance(value, str) else value
            setattr(self.document.core_properties, name, fitting)
        content = io.BytesIO()
        self.document.save(content)
        return content.getvalue()

    def _fill_contents(self) -> None:
        """Only Word knows where its pages end, so it is asked to add their numbers on opening the file."""
        last = self._contents
        assert last is not None
        for index, (level, number, title) in enumerate(self._headings, 1):
            numbered = [markup.run(number), markup.tab()] if number else []
            link = node("w:hyperlink", *numbered, markup.run(title), anchor=_anchor(index))
            opening = markup.field_start('TOC \\o "1-2" \\h \\z') if index == 1 else []
            last.addnext(self._paragraph(f"toc {level}", [*opening, link]))
            last = last.getnext()
        last.append(markup.field_end())
        settings = self.document.settings.element
        settings.remove_all("w:updateFields")
        settings.insert_element_before(node("w:updateFields", val="true"), *_AFTER_UPDATE_FIELDS)

    def _table(self, piece: Piece, heads: int, style: str) -> None:
        rows, widths = piece.rows, piece.widths
        settings = node(
            "w:tblPr",
            node("w:tblStyle", val=self._ids[word_styles.TABLE.casefold()]),
            node("w:tblW", w=sum(widths), type="dxa"),
            node("w:tblLayout", type="fixed"),
            node("w:tblLook", val="0620" if heads else "0600", firstRow=int(heads > 0)),
        )
        grid = node("w:tblGrid", *(node("w:gridCol", w=width) for width in widths))
        table = self._add(node("w:tbl", settings, grid))
        for index, row in enumerate(rows):
            may_break = len(rows) > _KEPT_TOGETHER and heads + 1 < index < len(rows) - 3
            is_kept = index < len(rows) - 1 and not may_break
            rules = node("w:trPr", node("w:cantSplit"), node("w:tblHeader") if index < heads else None)
            span = next((c for c in range(1, len(row)) if row[c].text), len(row)) if row[0].spreads else 1
            line = node("w:tr", rules, self._cell(row[0], widths[:span], is_kept, style))
            for column in range(span, len(row)):
                line.append(self._cell(row[column], [widths[column]], is_kept, style, column in piece.seams))
            table.append(line)

    def _cell(self, box: Box, widths: list[int], is_kept: bool, style: str, at_seam: bool = False) -> Element:
        look = (self._verdict_style(box.passed), node("w:b") if box.bold else None)
        runs = markup.symbol_runs(box.text) if box.is_symbol else [markup.run(box.text, *look)]
        layout = (node("w:keepNext") if is_kept else None, node("w:jc", val=box.align))
        span = node("w:gridSpan", val=len(widths)) if widths[1:] else None
        seam = node("w:tcBorders", node("w:left", val="double", sz=4)) if at_seam else None
        width = node("w:tcW", w=sum(widths), type="dxa")
        settings = node("w:tcPr", width, span, seam, node("w:vAlign", val="center"))
        return node("w:tc", settings, self._paragraph(style, runs, *layout))

    def _caption(self, kind: Text, text: str, layout: Element) -> None:
        self._counts[kind] += 1
        number = markup.field(f"SEQ {self._said(kind)} \\* ARABIC", str(self._counts[kind]))
        self._add(self._paragraph("Caption", [kind + " ", *number, f" – {text}" if text else ""], layout))

    def _paragraph(
        self, style: str, parts: Sequence[Text | str | Element], *layout: Element | None
    ) -> Element:
        paragraph = node("w:p", node("w:pPr", node("w:pStyle", val=self._ids[style.casefold()]), *layout))
        for part in parts:
            paragraph.append(markup.run(self._said(part)) if isinstance(part, Text | str) else part)
        return paragraph

    def _verdict_style(self, passed: bool | None) -> Element | None:
        name = word_styles.PASSES if passed else word_styles.FAILS
        return None if passed is None else node("w:rStyle", val=self._ids[name.casefold()])

    def _add(self, element: Element) -> Element:
        self.document.element.body[-1].addprevious(element)
        return element

    def _said(self, text: Text | str) -> str:
        return localise(text, self.language)


def _anchor(index: int) -> str:
    return f"_Toc{900_000 + index}"
