"""Finding the cells that a caller means by a defined name, ``Sheet!name`` or ``Sheet!A1``."""

import difflib
from collections.abc import Collection

from moorbook.errors import InputError
from moorbook.text import BLANK, Text
from moorbook.workbook.addresses import Area, parse_area, parse_reference, unquote_sheet
from moorbook.workbook.contents import Name, Workbook
from moorbook.workbook.table_references import table_area
from moorbook.workbook.tokens import tokens

_NO_NAME = Text('there is no name "{name}"', 'il nome "{name}" non esiste')
_NO_SHEET = Text('there is no sheet "{name}"', 'il foglio "{name}" non esiste')
_NEAREST = Text('; the nearest is "{name}"', '; il più simile è "{name}"')
_AMBIGUOUS = Text(
    '"{name}" belongs to several sheets; write one of: {choices}; or "*!{name}" to set them all',
    '"{name}" appartiene a più fogli; scrivere uno tra: {choices}; o "*!{name}" per impostarli tutti',
)
_NO_CELLS = Text(
    '"{name}" is defined as ={formula}, which is no fixed cell or range',
    '"{name}" è definito come ={formula}, che non è una cella o un intervallo fisso',
)
_ALIASES = 10


def named_areas(book: Workbook) -> dict[str, Area]:
    """The user's names that stand for fixed cells. Excel's own, such as print areas, are left out."""
    names = (name for name in book.names.values() if not name.name.lower().startswith("_xl"))
    return {book.spell_name(name): area for name in names if (area := _fixed_area(book, name))}


def find_sheet(book: Workbook, name: str) -> int:
    index = book.sheet_index(name)
    index = book.sheet_index(unquote_sheet(name)) if index is None else index
    if index is None or book.sheets[index].part is None:
        raise InputError(
            _NO_SHEET.format(name=name) + _nearest(name, [sheet.name for sheet in book.sheets if sheet.part])
        )
    return index


def find_area(book: Workbook, key: str) -> Area:
    """A name that only one sheet has may go without its sheet."""
    prefix, _, word = key.strip().rpartition("!")
    scope = find_sheet(book, prefix) if prefix else None
    if scope is not None and (area := parse_area(scope, word)):
        return area
    name = book.name(word, scope)
    if name is None and scope is None:
        local = [name for (_, folded), name in book.names.items() if folded == word.casefold()]
        if len(local) > 1:
            raise InputError(_AMBIGUOUS.format(name=key, choices=", ".join(map(book.spell_name, local))))
        name = local[0] if local else None
    if name is None:
        if area := table_area(book, f"{word}[]", (-1, 0, 0)):
            return area
        raise InputError(_NO_NAME.format(name=key) + _nearest_name(book, word, scope))
    if area := _fixed_area(book, name):
        return area
    raise InputError(_NO_CELLS.format(name=key, formula=name.formula))


def _fixed_area(book: Workbook, name: Name | None) -> Area | None:
    for _ in range(_ALIASES):
        words = list(tokens(name.formula)) if name else []
        if name is None or len(words) != 1:
            return None
        word = words[0]
        sheet = book.sheet_index(unquote_sheet(word["prefix"])) if word["prefix"] else name.scope
        if word["prefix"] and sheet is None:
            return None
        if word["table"]:
            return table_area(book, word["table"], (-1, 0, 0))
        if word["area"] and sheet is not None:
            reference = parse_reference(sheet, word["area"])
            return reference.area if reference and all(reference.fixed) else None
        name = book.name(word["name"] or "", sheet)
    return None


def _nearest_name(book: Workbook, word: str, scope: int | None) -> Text:
    """Compare the names alone, so that a long sheet name does not outweigh them."""
    names = [name for name in book.names.values() if not name.name.lower().startswith("_xl")]
    names.sort(key=lambda name: name.scope not in (scope, None))
    spellings = {name.name.casefold(): book.spell_name(name) for name in reversed(names)}
    matches = difflib.get_close_matches(word.casefold(), spellings, 1, 0)
    return _NEAREST.format(name=spellings[matches[0]]) if matches else BLANK


def _nearest(word: str, choices: Collection[str]) -> Text:
    matches = difflib.get_close_matches(word, choices, 1, 0)
    return _NEAREST.format(name=matches[0]) if matches else BLANK
