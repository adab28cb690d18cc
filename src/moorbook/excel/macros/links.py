"""Tying a workbook's ``MOOR_*`` formulas to this computer's add-in.

Excel binds a function's name when a formula is entered. A file from a colleague names their add-in's path,
and one from ``moorbook new`` names none, so each formula is entered again with the plain name.
"""

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import PureWindowsPath
from typing import Any

from moorbook.errors import MoorbookError
from moorbook.excel.installation import ADDIN_NAME
from moorbook.excel.macros.session import Session
from moorbook.excel.wire import read_cell
from moorbook.functions.cells import CellError
from moorbook.text import Text
from moorbook.workbook.addresses import Area
from moorbook.workbook.tokens import find_calls, strip_addin_prefixes

_EXCEL_LINKS = 1
_PART_OF_THE_TEXT = 2
_LISTED = 10

_NONE = Text("This workbook has no MOOR_ formula.", "Questa cartella non contiene formule MOOR_.")
_DONE = Text(
    "MOOR_ formulas tied to this computer's add-in: {count}.",
    "Formule MOOR_ collegate al componente di questo computer: {count}.",
)
_LEFT = Text(
    "{name}: these formulas could not be tied to the add-in ({count} in all):\n{cells}\n\n"
    "Unprotect their sheet, check the functions' names, and press Repair links.",
    "{name}: non è stato possibile collegare al componente queste formule ({count} in tutto):\n{cells}\n\n"
    "Rimuovere la protezione del foglio, controllare i nomi delle funzioni e premere Ripara collegamenti.",
)


@dataclass(frozen=True)
class _CallingCell:
    sheet: Any
    row: int
    column: int
    text: str
    # The xlwings property that ``text`` came from. Only the same one writes it back unchanged.
    dialect: str
    shows_name_error: bool

    @property
    def cell(self) -> Any:
        return self.sheet.range((self.row, self.column))

    @property
    def is_broken(self) -> bool:
        return self.shows_name_error or strip_addin_prefixes(self.text) != self.text


def repair(session: Session, _: str) -> None:
    session.require_live_functions()
    count = mend(session, session.book, even_if_sound=True)
    session.tell(_DONE.format(count=count) if count else _NONE)


def repair_on_opening(session: Session, book_name: str) -> None:
    """Silent unless something stays broken. Mending alone does not make Excel ask to save."""
    book = session.app.books[book_name]
    was_saved = book.api.Saved
    try:
        # Only a file that Excel saved links to an add-in. In any other, stored results may hide the fault.
        mend(session, book, even_if_sound=not _addin_links(book))
    finally:
        book.api.Saved = was_saved


def mend(session: Session, book: Any, even_if_sound: bool = False) -> int:
    """Enter the formulas again if one is broken or links elsewhere, and return how many."""
    formulas = list(_formulas(book))
    if not formulas:
        return 0
    ours = PureWindowsPath(session.addin_path)
    foreign = [link for link in _addin_links(book) if PureWindowsPath(link) != ours]
    if not foreign and not even_if_sound and not any(formula.is_broken for formula in formulas):
        return 0
    # Otherwise Excel would call Python again after each formula.
    with session.app.properties(calculation="manual", screen_updating=False, enable_events=False):
        for link in foreign:
            # This also reaches names and conditional formats. A protected sheet makes it fail.
            with contextlib.suppress(Exception):
                book.api.ChangeLink(link, session.addin_path, _EXCEL_LINKS)
        count = _enter_again(formulas)
    session.app.calculate()
    left = [f"{f.sheet.name}!{f.cell.get_address(False, False)}" for f in _formulas(book) if f.is_broken]
    if left:
        raise MoorbookError(_LEFT.format(name=book.name, count=len(left), cells=", ".join(left[:_LISTED])))
    return count


def _addin_links(book: Any) -> list[str]:
    links = book.api.LinkSources(_EXCEL_LINKS) or ()
    return [link for link in links if PureWindowsPath(link).name.lower() == ADDIN_NAME]


def _formulas(book: Any) -> Iterator[_CallingCell]:
    """Every cell that calls a MOOR_ function. Each sheet is read whole, as one call to Excel is slow."""
    for sheet in book.sheets:
        used = sheet.used_range
        try:
            dialect, texts = "formula2", used.formula2
        except Exception:  # Excel 2016 and 2019 have no dynamic arrays.
            dialect, texts = "formula", used.formula
        values = used.api.Value2
        if isinstance(texts, str):
            texts, values = [[texts]], [[values]]
        top, left = used.row, used.column
        for r, row in enumerate(texts):
            for c, text in enumerate(row):
                # A text that looks like a formula is its own value.
                if "MOOR_" in str(text).upper() and text[0] == "=" and text != values[r][c] and _calls(text):
                    unknown = read_cell(values[r][c]) is CellError.NAME
                    yield _CallingCell(sheet, top + r, left + c, text, dialect, unknown)


def _calls(text: str) -> bool:
    return bool(find_calls(strip_addin_prefixes(text)))


def _enter_again(formulas: list[_CallingCell]) -> int:
    count = 0
    in_arrays: set[tuple[int, int, int]] = set()
    for formula in formulas:
        if (id(formula.sheet), formula.row, formula.column) in in_arrays:
            continue
        cell, plain = formula.cell, strip_addin_prefixes(formula.text)
        # A cell that Excel refuses to change is reported afterwards, if it is in fact broken.
        with contextlib.suppress(Exception):
            if cell.api.HasArray:
                block = formula.sheet.range(cell.api.CurrentArray.Address)
                in_arrays.update(
                    Area.at(id(formula.sheet), block.row, block.column, *block.shape).positions()
                )
                _enter_array(block, plain)
            else:
                setattr(cell, formula.dialect, plain)
            count += 1
    return count


def _enter_array(block: Any, plain: str) -> None:
    try:
        block.formula_array = plain
    except Exception:
        # That takes at most 255 characters. Replace enters a formula of any length, and keeps it an array.
        shown = block.formula_array
        for prefixed in _prefixed_names(shown):
            what = prefixed.replace("~", "~~")
            block.api.Replace(What=what, Replacement="MOOR_", LookAt=_PART_OF_THE_TEXT, MatchCase=True)


def _prefixed_names(text: str) -> list[str]:
    """Each distinct way in which the formula begins a function's name, such as ``'path'!MOOR_``."""
    ends = {call.start: text.upper().index(f"{call.name}(", call.start) for call in find_calls(text)}
    # The longest first, since one may end with another.
    return sorted({text[start : end + len("MOOR_")] for start, end in ends.items()}, key=len, reverse=True)
