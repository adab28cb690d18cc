"""Turning a formula written over names into one over cells. Every lower-case word is a name.

==================  =====================================================================
``beam_m``          a single value, or the cell in the formula's own case or table row
``ship.beam_m``     the same, of the part that was put under ``ship``
``beam_m[2]``       the third case or row; ``beam_m[-1]`` is the last
``beam_m[:]``       the cells as laid out; ``beam_m[1:4]`` is some of them
``beam_m[]``        a table's column; for cases, the row from its unit's cell to past any copied column
``x_m[]:y_m[]``     the rectangle that covers both
``language``        ``"en"`` or ``"it"``
==================  =====================================================================
"""

from dataclasses import replace

from moorbook.templates.grid import Field, Formula, TemplateError
from moorbook.templates.parts import Scope
from moorbook.text import Language, localise
from moorbook.workbook.addresses import Area, Reference, quote_sheet
from moorbook.workbook.tokens import Token, tokens

# The summary's own, which every part may read.
_EVERYWHERE = ("project_name", "added_sheet_names")


def resolve(formula: Formula, language: Language, sheet: str, index: int | None = None) -> str:
    """The formula as Excel reads it, without its ``=``, in case or row ``index`` of ``sheet``."""
    assert formula.scope
    pieces: list[str | Reference[str]] = []
    for token in tokens(localise(formula.text, language)):
        if token[0] == "language":
            pieces.append(f'"{language}"')
        elif not _is_name(token):
            pieces.append(token[0])
        elif pieces[-1:] == [":"] and isinstance(first := pieces[-2], Reference):
            last = _reference(token[0], formula.scope, index)
            pieces[-2:] = [Reference(first.area.joined(last.area), first.fixed[:2] + last.fixed[2:])]
        else:
            pieces.append(_reference(token[0], formula.scope, index))
    text = "".join(piece if isinstance(piece, str) else _spelt(piece, sheet) for piece in pieces)
    return f'IF({resolve(formula.when, language, sheet, index)},{text},"")' if formula.when else text


def find(reference: str, scope: Scope) -> Field:
    """The field of a name, narrowed by any subscript. A need is followed to the part that offers it."""
    name, bracket, subscript = reference.removesuffix("]").partition("[")
    if name in scope.fields:
        field = scope.fields[name]
    elif scope.outer and (name in scope.needs or name in _EVERYWHERE):
        field = find(scope.part.wires.get(name, name), scope.outer)
    else:
        raise TemplateError(f"{scope} does not lay out {name}, nor need it, nor hold a part that offers it")
    if not bracket or not field.cells:
        return field
    if not subscript:
        return replace(field, cells=())
    if ":" not in subscript:
        return Field(field.cells[int(subscript)], field.quantity)
    cells = field.cells[slice(*(int(end) if end else None for end in subscript.split(":")))]
    return Field(cells[0].joined(cells[-1]), field.quantity)


def _is_name(token: Token) -> bool:
    return token.lastgroup in ("name", "table", "area") and not token["prefix"] and token[0].islower()


def _reference(name: str, scope: Scope, index: int | None) -> Reference[str]:
    """One to a case's or row's own cell moves when its formula is copied."""
    field = find(name, scope)
    if not field.cells:
        return Reference(field.whole)
    if index is None or index >= len(field.cells):
        raise TemplateError(f"{name} has no cell of its own for this one: add [] or [0]")
    return Reference(field.cells[index], (False,) * 4)


def _spelt(reference: Reference[str], seen_from: str) -> str:
    area: Area[str] = reference.area
    # A range that grows as it is copied down starts as one cell, written twice.
    grows = area.is_cell and len(set(reference.fixed)) > 1
    sheet = "" if area.sheet == seen_from else quote_sheet(area.sheet) + "!"
    return sheet + reference.address + (f":{area.address}" if grows else "")
