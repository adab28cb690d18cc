"""Building Word's XML. python-docx has no equations or fields, and is slow on long tables."""

import re
from typing import Any

from docx.oxml import OxmlElement
from docx.oxml.ns import qn

Element = Any

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_SUBSCRIPT = re.compile(r"\b([^\W\d_]{1,2})_([A-Za-z0-9]{1,4})(?![A-Za-z0-9_])")


def clean(text: str) -> str:
    """Without the characters that a cell may hold and XML may not."""
    return _NOT_XML.sub(" ", text)


def node(tag: str, *children: Element | None, **attributes: object) -> Element:
    """``node("w:jc", val="center")``. Attributes take the tag's prefix; a child that is None is left out."""
    prefix = tag.partition(":")[0]
    element = OxmlElement(tag, {qn(f"{prefix}:{name}"): str(value) for name, value in attributes.items()})
    element.extend(child for child in children if child is not None)
    return element


def words(tag: str, text: str) -> Element:
    element = node(tag)
    element.text = clean(text)
    element.set(qn("xml:space"), "preserve")
    return element


def run(text: str, *properties: Element | None) -> Element:
    given = [each for each in properties if each is not None]
    return node("w:r", node("w:rPr", *given) if given else None, words("w:t", text))


def tab() -> Element:
    return node("w:r", node("w:tab"))


def field_start(instruction: str) -> list[Element]:
    return [
        node("w:r", node("w:fldChar", fldCharType="begin")),
        node("w:r", words("w:instrText", f" {instruction} ")),
        node("w:r", node("w:fldChar", fldCharType="separate")),
    ]


def field_end() -> Element:
    return node("w:r", node("w:fldChar", fldCharType="end"))


def field(instruction: str, shown: str = "") -> list[Element]:
    """A field, which reads ``shown`` until Word updates it."""
    return [*field_start(instruction), run(shown), field_end()]


def symbol_runs(symbol: str) -> list[Element]:
    """What follows an underscore is a subscript, up to any ``/``."""
    return _with_subscripts(re.split(r"_([^/]*)", symbol), italic=True)


def prose_runs(text: str) -> list[Element]:
    """Words, with subscripts in symbols such as ``C_E`` but not in names such as ``draft_m``."""
    return _with_subscripts(_SUBSCRIPT.sub("\\1\0\\2\0", clean(text)).split("\0"), italic=False)


def _with_subscripts(pieces: list[str], italic: bool) -> list[Element]:
    """Every second piece is a subscript."""
    runs = []
    for index, piece in enumerate(pieces):
        if piece and index % 2:
            runs.append(run(piece, node("w:vertAlign", val="subscript")))
        elif piece:
            runs.append(run(piece, node("w:i") if italic else None))
    return runs
