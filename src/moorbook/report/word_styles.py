"""The blank document: our styles, or an office's own with ours added where it has none."""

import io
import zipfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml.ns import qn
from docx.shared import Cm, Mm, Pt, RGBColor

from moorbook.errors import InputError
from moorbook.report.markup import Element, node
from moorbook.text import Language, Text

TABLE = "Report Table"
PASSES = "Report Pass"
FAILS = "Report Fail"

_BLUE, _GREY, _RED, _GREEN, _AMBER = "1F4E79", "555555", "B00020", "1E6B34", "9A4A00"
_MOST_BYTES = 200_000_000
_NOT_WORD = Text(
    "{path}: the styles must be a Word .docx or .dotx file with no macros, of at most {megabytes} MB",
    "{path}: gli stili devono essere un file Word .docx o .dotx senza macro, di al più {megabytes} MB",
)


@dataclass(frozen=True)
class _Look:
    size_pt: float | None = None
    before_pt: float = 0
    after_pt: float = 0
    bold: bool | None = None
    colour: str | None = None
    keep_with_next: bool | None = None
    indent_cm: float = 0
    hanging_cm: float = 0


_PARAGRAPHS = {
    "Title": _Look(26, 60, 6, True, _BLUE),
    "Subtitle": _Look(15, 0, 24, colour=_GREY),
    "Heading 1": _Look(15, 20, 6, True, _BLUE, True),
    "Heading 2": _Look(12, 14, 4, True, _BLUE, True),
    "TOC Heading": _Look(15, 0, 6, True, _BLUE, True),
    "toc 1": _Look(None, 4, 0, True, hanging_cm=1),
    "toc 2": _Look(9.5, hanging_cm=1),
    "Caption": _Look(9, 6, 3, True, _BLUE),
    "Report Header": _Look(8, colour=_GREY),
    "Report Footer": _Look(8, colour=_GREY),
    "Report Text": _Look(None, 4, 4),
    "Report Note": _Look(9, 3, 3, colour=_GREY),
    "Report Warning": _Look(9.5, 4, 4, colour=_AMBER),
    "Report Lead": _Look(None, 8, 2, True, keep_with_next=True),
    "Report Step": _Look(9.5, 5, 1, keep_with_next=True),
    "Report Method": _Look(9.5, 5, 2),
    "Report Legend": _Look(8.5, 0, 2, colour=_GREY, indent_cm=0.75),
    "Report Field": _Look(11, 4, 4),
    "Report Signature": _Look(None, 36, 90, indent_cm=9.5),
    "Report Equation": _Look(None, 1, 2, indent_cm=0.75),
    "Report Cell": _Look(8.5, 1, 1),
    "Report Cell Small": _Look(7, 1, 1),
    "Report Figure": _Look(None, 8, 0, keep_with_next=True),
    "Report Reference": _Look(9.5, 0, 3, hanging_cm=0.8),
}
_BUILT_IN = [name for name in _PARAGRAPHS if not name.startswith("Report")]


def blank_document(office: Path | None, language: Language) -> Any:
    """An office's file gives its styles, page, header and footer; its text is dropped."""
    document = _open(office) if office else _our_page()
    body = document.element.body
    # Only the last section is kept, and it may take its header and footer from an earlier one.
    *earlier, last = body.xpath(".//w:sectPr[not(ancestor::w:sectPrChange)]") or [body.get_or_add_sectPr()]
    for section in reversed(earlier):
        for link in section.xpath("./*[@r:id and @w:type]"):
            if not any(own.get(qn("w:type")) == link.get(qn("w:type")) for own in last.findall(link.tag)):
                last.insert(0, link)
    for element in body.xpath("./*[not(self::w:sectPr)]"):
        body.remove(element)
    # A file of styles may be an old report, whose plots must not travel with the new one.
    for key, link in list(document.part.rels.items()):
        if link.reltype.rpartition("/")[2] in ("image", "hyperlink", "chart", "oleObject", "comments"):
            del document.part.rels[key]
    styles = document.styles
    present = {(style.name or "").casefold() for style in styles}
    for name, look in _PARAGRAPHS.items():
        if name.casefold() not in present:
            _add_paragraph_style(document, name, look)
    for name, colour in ((PASSES, _GREEN), (FAILS, _RED)):
        if name.casefold() not in present:
            font = styles.add_style(name, WD_STYLE_TYPE.CHARACTER).font
            font.bold, font.color.rgb = True, RGBColor.from_string(colour)
    if TABLE.casefold() not in present:
        styles.add_style(TABLE, WD_STYLE_TYPE.TABLE).element.extend(_table_style())
    if office is None:
        _number_headings(document)
    for mark in styles.element.xpath("./w:docDefaults//w:lang"):
        mark.getparent().replace(mark, node("w:lang", val="it-IT" if language == "it" else "en-GB"))
    return document


def text_width(document: Any) -> int:
    """In twentieths of a point, as Word counts."""
    page = document.sections[-1]
    margins = (page.left_margin or 0) + (page.right_margin or 0)
    return int(((page.page_width or Mm(210)) - margins) / Pt(0.05))


def _our_page() -> Any:
    document = docx.Document()
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin = page.right_margin = page.bottom_margin = Mm(20)
    page.top_margin, page.different_first_page_header_footer = Mm(22), True
    for style in list(document.styles):
        if style.name not in ("Normal", "Default Paragraph Font", "Normal Table", "No List"):
            style.delete()
    normal = document.styles["Normal"]
    normal.font.name, normal.font.size = "Calibri", Pt(10.5)
    normal.paragraph_format.space_after, normal.paragraph_format.line_spacing = Pt(4), 1
    # Without this, Word opens the file in compatibility mode.
    for mode in document.settings.element.xpath(".//w:compatSetting[@w:name='compatibilityMode']"):
        mode.getparent().replace(mode, node("w:compatSetting", **_WORD_2013))
    return document


_WORD_2013 = {"name": "compatibilityMode", "uri": "http://schemas.microsoft.com/office/word", "val": 15}


def _open(path: Path) -> Any:
    """python-docx refuses a .dotx, which differs from a .docx in one word."""
    content = io.BytesIO()
    refusal = InputError(_NOT_WORD.format(path=path, megabytes=_MOST_BYTES // 1_000_000))
    if not path.is_file():
        raise InputError(Text("{path}: no such file", "{path}: file inesistente").format(path=path))
    try:
        with zipfile.ZipFile(path) as source, zipfile.ZipFile(content, "w") as copy:
            if sum(part.file_size for part in source.infolist()) > _MOST_BYTES:
                raise refusal
            for name in source.namelist():
                data = source.read(name)
                is_types = name == "[Content_Types].xml"
                copy.writestr(name, data.replace(b".template.main", b".document.main") if is_types else data)
        return docx.Document(content)
    except (zipfile.BadZipFile, KeyError, ValueError, SyntaxError, RuntimeError) as error:
        raise refusal from error


def _add_paragraph_style(document: Any, name: str, look: _Look) -> None:
    style = document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=name in _BUILT_IN)
    style.base_style = document.styles.default(WD_STYLE_TYPE.PARAGRAPH)
    style.quick_style = True
    style.font.size, style.font.bold = look.size_pt and Pt(look.size_pt), look.bold
    if look.colour:
        style.font.color.rgb = RGBColor.from_string(look.colour)
    layout = style.paragraph_format
    layout.space_before, layout.space_after = Pt(look.before_pt), Pt(look.after_pt)
    layout.keep_with_next = look.keep_with_next
    layout.left_indent, layout.first_line_indent = Cm(look.indent_cm + look.hanging_cm), Cm(-look.hanging_cm)
    if name.startswith(("Report Cell", "Report Equation")):
        layout.line_spacing, layout.alignment = 1, WD_ALIGN_PARAGRAPH.LEFT
    right = Pt(text_width(document) / 20)
    if name.startswith("toc"):
        layout.tab_stops.add_tab_stop(Cm(look.hanging_cm))
        layout.tab_stops.add_tab_stop(right, WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
    elif name in ("Report Header", "Report Footer"):
        layout.tab_stops.add_tab_stop(right, WD_TAB_ALIGNMENT.RIGHT)
    elif name.startswith("Heading"):
        style.element.pPr.append(node("w:outlineLvl", val=int(name[-1]) - 1))


def _table_style() -> list[Element]:
    sides = ("top", "left", "bottom", "right", "insideH", "insideV")
    lines = node("w:tblBorders", *(node(f"w:{side}", val="single", sz=4, color="BFC5CC") for side in sides))
    margins = node("w:tblCellMar", *(node(f"w:{side}", w=60, type="dxa") for side in ("left", "right")))
    shade = node("w:tcPr", node("w:shd", val="clear", color="auto", fill="DCE6F1"))
    return [
        node("w:tblPr", lines, margins),
        node("w:tblStylePr", node("w:rPr", node("w:b")), shade, type="firstRow"),
    ]


def _number_headings(document: Any) -> None:
    """Word's own numbering, so that a chapter which the engineer adds is counted."""
    numbering = document.part.numbering_part.element
    levels = []
    for level, pattern in enumerate(("%1", "%1.%2")):
        style = document.styles[f"Heading {level + 1}"]
        style.paragraph_format.left_indent, style.paragraph_format.first_line_indent = Cm(1.1), Cm(-1.1)
        number = style.element.pPr.get_or_add_numPr()
        number.get_or_add_ilvl().val, number.get_or_add_numId().val = level, 1
        settings = {"start": 1, "numFmt": "decimal", "pStyle": style.style_id, "lvlText": pattern}
        children = [node(f"w:{tag}", val=value) for tag, value in settings.items()]
        levels.append(node("w:lvl", *children, ilvl=level))
    numbering[:] = [
        node("w:abstractNum", node("w:multiLevelType", val="multilevel"), *levels, abstractNumId=0),
        node("w:num", node("w:abstractNumId", val=0), numId=1),
    ]
