"""Finding the lightest sizes that pass: each input ``X`` takes the value of its result ``suggested_X``."""

import math
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from moorbook.errors import MoorbookError, NoSolutionError
from moorbook.functions.cells import Cell, CellError
from moorbook.headless import Calculation, Calculator
from moorbook.templates.outline import Item, ItemEntry, Listing, Quantities, SheetOutline, read_outline
from moorbook.text import Text

_PREFIX = "suggested_"
_MOST_ROUNDS = 20

_CANNOT = Text("This workbook cannot be sized: ", "Questa cartella non si può dimensionare: ")
_NOTHING = Text(
    "none of its inputs has a suggested size that is calculated.",
    "nessuno dei suoi dati ha una misura suggerita calcolata.",
)
_UNSETTLED = Text(
    "the suggested sizes keep changing each other ({cells}). Choose one of them by hand.",
    "le misure suggerite continuano a modificarsi a vicenda ({cells}). Sceglierne una a mano.",
)
_HAS_FORMULA = Text("it holds a formula", "contiene una formula")
_TYPED = Text("its suggestion, {cell}, is a typed value", "il suggerimento, {cell}, è un valore digitato")


@dataclass(frozen=True)
class Size:
    """An input cell with a suggestion. ``obstacle`` says why it cannot follow that suggestion."""

    sheet: str
    cell: str
    label: str
    unit: str
    value: Cell
    suggested: Cell
    obstacle: Text | None

    @property
    def reference(self) -> str:
        return f"{self.sheet}!{self.cell}"


@dataclass(frozen=True)
class Sizing:
    """``changes`` pairs each input as it is now with its new value. ``calculation`` has them all put in."""

    changes: list[tuple[Size, Cell]]
    left: list[Size]
    calculation: Calculation


def find_sizes(workbook: Path | bytes) -> Sizing:
    """Follow the suggestions until they settle, since a heavier chain may need another block.

    The workbook itself is not changed.
    """
    with closing(Calculator(workbook)) as calculator:
        return _follow_suggestions(calculator)


def _follow_suggestions(calculator: Calculator) -> Sizing:
    calculation = calculator.calculate({})
    sizes = first = _sizes(calculation)
    # A copy with frozen results would keep its verdicts whatever the sizes.
    if not first or calculation.is_frozen:
        raise MoorbookError(_CANNOT + _NOTHING)
    chosen: dict[str, Cell] = {}
    tried = []
    growing = False
    while wanted := {size.reference: size.suggested for size in sizes if _must_change(size, growing)}:
        tried.append(chosen)
        if len(tried) > _MOST_ROUNDS:
            raise NoSolutionError(_CANNOT + _UNSETTLED.format(cells=", ".join(wanted)))
        chosen = chosen | wanted
        # Where sizes go round in a circle, the larger one is the one that passes.
        growing = growing or chosen in tried
        calculation = calculator.calculate(chosen)
        sizes = _sizes(calculation)
    changes = [(size, chosen.get(size.reference, size.value)) for size in first]
    changes = [(size, value) for size, value in changes if not _same(size.value, value)]
    return Sizing(changes, [size for size in sizes if size.obstacle], calculation)


def _must_change(size: Size, growing: bool) -> bool:
    if size.obstacle or size.suggested in (None, "") or _same(size.value, size.suggested):
        return False
    if growing and isinstance(size.value, float) and isinstance(size.suggested, float):
        return size.suggested > size.value
    return True


def _same(value: Cell, other: Cell) -> bool:
    if isinstance(value, float) and isinstance(other, float):
        return math.isclose(value, other, rel_tol=1e-9)
    return value == other


def _sizes(calculation: Calculation) -> list[Size]:
    try:
        sheets = read_outline(calculation).sheets
    except MoorbookError as error:
        raise MoorbookError(_CANNOT + error.text + ".") from error
    faults = {(fault.sheet, fault.cell): fault.text for fault in calculation.errors}
    faults |= {(fault.sheet, fault.cell): fault.text for fault in calculation.not_recalculated}
    sizes = []
    for sheet in sheets:
        for label, unit, entry, suggestion in _pairs(sheet):
            obstacle = faults.get((sheet.name, suggestion.cell))
            if isinstance(suggestion.value, CellError):
                obstacle = obstacle or Text("", "") + f"{suggestion.cell}: {suggestion.value}"
            elif suggestion.is_users and not suggestion.formula:
                obstacle = _TYPED.format(cell=suggestion.cell)
            elif isinstance(suggestion.value, str) and suggestion.value:
                # Words in place of a size, such as "none passes".
                obstacle = Text(suggestion.value, suggestion.value)
            elif entry.formula and suggestion.value not in (None, ""):
                obstacle = None if _same(entry.value, suggestion.value) else _HAS_FORMULA
            # As it would be typed: 0.35, not 0.35000000000000003.
            value = (
                float(f"{suggestion.value:.15g}") if isinstance(suggestion.value, float) else suggestion.value
            )
            sizes.append(Size(sheet.name, entry.cell, label, unit, entry.value, value, obstacle))
    return sizes


def _pairs(sheet: SheetOutline) -> Iterator[tuple[str, str, ItemEntry, ItemEntry]]:
    """Each input's label, unit and cell, with the cell of its suggestion."""
    suggestions: list[tuple[Item, ItemEntry]] = []
    inputs: list[tuple[Item, ItemEntry, Quantities | Listing]] = []
    for block in sheet.blocks:
        if isinstance(block, Quantities | Listing):
            for item in block.items:
                if item.role == "input":
                    inputs += [(item, entry, block) for entry in item.entries]
                elif (item.name or "").startswith(_PREFIX):
                    suggestions += [(item, entry) for entry in item.entries]
    for item, entry, block in inputs:
        in_table = isinstance(block, Listing)
        beside = [
            other
            for owner, other in suggestions
            if owner.name == f"{_PREFIX}{item.name}"
            and (other.row == entry.row if in_table else other.column == entry.column)
        ]
        if beside:
            case = block.cases.get(entry.column) if isinstance(block, Quantities) else None
            # Rows copied within a sheet repeat a name.
            nearest = min(beside, key=lambda other: abs(other.row - entry.row))
            yield item.label + (f" ({case})" if case else ""), item.unit, entry, nearest
