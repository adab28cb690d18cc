"""How cells look, and what an input cell accepts."""

import math
from typing import Any

from moorbook.functions.quantity import Quantity
from moorbook.templates.grid import Placed
from moorbook.text import Language, Text

NAVY, MIST, RULE = "#1F4E79", "#DDE6F0", "#C9CFD6"
GREEN = {"bg_color": "#C6EFCE", "font_color": "#006100"}
RED = {"bg_color": "#FFC7CE", "font_color": "#9C0006"}
AMBER = {"bg_color": "#FFE5B4", "font_color": "#7F4A00"}
WANTED = {"bg_color": "#FFC266"}
UNSEEN = {"bg_color": "#FFFFFF", "font_color": "#FFFFFF"}

# In a number format, room for one space on the right.
_PADDING = "_ "
_RULED = {"bottom": 1, "bottom_color": RULE}
_BOXED = {"border": 1, "border_color": RULE}
_VALUE = {**_BOXED, "align": "right", "shrink": True}
_INPUT = {**_VALUE, "bg_color": "#FFF9DB", "font_color": "#0033CC", "locked": False}
_HEADING = {"bg_color": MIST, "font_color": NAVY, "align": "center", "font_size": 9}
_WALLS = {"left": 1, "right": 1, "left_color": "#FFFFFF", "right_color": "#FFFFFF"}
_LOOKS: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 15, "font_color": NAVY},
    "byline": {"font_color": "#595959"},
    "section": {"bold": True, "font_size": 11, "font_color": "#FFFFFF", "bg_color": NAVY},
    "case": {**_HEADING, "bold": True, "font_size": 10},
    "label": _RULED,
    "symbol": {**_RULED, "italic": True, "align": "center"},
    "unit": {**_RULED, "align": "center", "font_color": "#595959", "shrink": True},
    "note": {"italic": True, "font_size": 9, "font_color": "#595959"},
    "warning": {"italic": True, "font_size": 9, "font_color": "#B45309"},
    "heading": {**_HEADING, **_WALLS, "bold": True},
    "subheading": {**_HEADING, **_WALLS},
    "input": _INPUT,
    "result": _VALUE,
    "key": {**_VALUE, "bold": True, "bg_color": "#F2F5F9"},
    "text": _BOXED,
    "utilisation": {**_VALUE, "num_format": "0%" + _PADDING},
    "verdict": {**_VALUE, "bold": True, "align": "center"},
    "status": {"bold": True, "align": "center"},
    "reason": {"italic": True, "font_size": 9, "font_color": "#B45309", "indent": 1},
    "typed": {**_INPUT, "num_format": "@"},
    "total": {**_RULED, "bold": True},
}
_MUST_BE = Text("It must be {allowed}.", "Deve essere {allowed}.")


def style(cell: Placed) -> dict[str, Any]:
    """XlsxWriter's format properties for a cell."""
    properties = {"font_size": 10, "valign": "vcenter", **_LOOKS[cell.look]}
    quantity = cell.quantity
    if quantity and not quantity.is_text:
        # An input shows the digits that were typed, where the usual ones would hide some.
        shown = quantity.digits
        if cell.look == "input" and isinstance(cell.value, float):
            shown = next((n for n in range(shown, shown + 2) if round(cell.value, n) == cell.value), shown)
        properties["num_format"] = f"{0:.{shown}f}" + _PADDING
    elif quantity and cell.look != "text":
        properties["align"] = "left" if cell.area.width > 1 else "center"
    if cell.look == "case" and cell.index is None:
        properties["align"] = "left"
    if cell.wraps:
        properties |= {"text_wrap": True, "shrink": False}
    return properties


def validation(quantity: Quantity, language: Language, options: str | None) -> dict[str, Any] | None:
    """XlsxWriter's rule for an input cell, or None where any text will do."""
    message = _MUST_BE.format(allowed=quantity.describe_allowed())[language]
    rule: dict[str, Any] = {"error_title": quantity.label[language][:32], "error_message": message[:255]}
    if options:
        return {"validate": "list", "source": options}
    if quantity.choices:
        return rule | {"validate": "list", "source": [choice[language] for choice in quantity.choices]}
    if quantity.is_text:
        return None
    allowed = quantity.allowed
    rule["validate"] = "integer" if allowed.whole else "decimal"
    if allowed.high == math.inf and allowed.low > -math.inf:
        return rule | {"criteria": ">" if allowed.low_open else ">=", "value": allowed.low}
    # "Between" includes its ends; the function that reads the cell refuses an open one.
    ends = {"minimum": max(allowed.low, -1e15), "maximum": min(allowed.high, 1e15)}
    return rule | {"criteria": "between", **ends}
