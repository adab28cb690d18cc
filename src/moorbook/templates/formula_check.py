"""Refusing a template whose formulas or wires have a wrong unit, function or number of arguments.

A unit is None where it is not certain: a bare number may be a conversion, so a product with one has none.
"""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from re import Match

from moorbook.functions import units
from moorbook.functions.quantity import Quantity, Table
from moorbook.functions.registry import all_functions
from moorbook.functions.units import Unit, unit
from moorbook.templates.book import Book
from moorbook.templates.grid import Field, Formula, Placed, TemplateError
from moorbook.templates.name_resolution import find, resolve
from moorbook.templates.parts import Scope
from moorbook.workbook import syntax
from moorbook.workbook.addresses import Area, parse_area, unquote_sheet
from moorbook.workbook.syntax import Application, Combination, Node, Operation

# One for each column of a range, or each result of a call.
Units = list[Unit | None]

_TEXT = Unit("text", units.OTHER)
_ALL, _FIRST, _NONE = slice(None), slice(1), slice(0)
# What Excel 2016, LibreOffice and our engine all have, each with the arguments that share its result's unit.
EXCEL_FUNCTIONS = {
    **dict.fromkeys(("AVERAGE", "CEILING", "FLOOR", "IFERROR", "IFNA", "MAX", "MIN", "MOD", "SUM"), _ALL),
    **dict.fromkeys(("ABS", "INDEX", "INT", "LARGE", "N", "ROUND", "SMALL", "TRANSPOSE", "TRIM"), _FIRST),
    **dict.fromkeys(("CHOOSE", "IF"), slice(1, None)),
    "SUMIF": slice(2, 3),
    **dict.fromkeys(
        """AND ATAN2 COLUMNS COS COUNT COUNTA COUNTIF COUNTIFS DEGREES EXP INDIRECT ISBLANK ISERROR ISFORMULA
        ISNUMBER ISREF LEN LN MATCH MID NA NOT NOW OR PI PROPER RADIANS RANK ROW ROWS SHEETS SIN SQRT
        SUBSTITUTE SUMPRODUCT TAN TINV""".split(),  # noqa: SIM905
        _NONE,
    ),
}
# The unit that each takes, and the one that it gives.
_ANGLES = {"RADIANS": ("°", "rad"), "DEGREES": ("rad", "°")} | dict.fromkeys(
    ("SIN", "COS", "TAN"), ("rad", "")
)
# Arguments that may have any unit so long as they agree, and whether the result then has it.
_ANY_UNIT = {
    "MOOR_CHECK": ((0, 1), False),
    "MOOR_SAFETY_FACTOR": ((0, 1), False),
    "MOOR_IN_RANGE": ((0, 1, 2), True),
    "MOOR_BERTHING_ADOPTED": ((0, 1), True),
    "MOOR_BILL_QUANTITY": ((1,), True),
    "MOOR_SUBMERGED_WEIGHT": ((0,), True),
    "MOOR_GROUND_CHAIN_TENSION": ((0,), True),
}


class FormulaCheck:
    """``arguments`` counts the numbers and tables in ``MOOR_*`` calls: checked, constant or uncertain."""

    def __init__(self, book: Book) -> None:
        self._book, self._sheet = book, ""
        self._cells = [cell for sheet in book.sheets for line in sheet.lines for cell in line.cells]
        self._quantities = {cell.area.corner: cell.quantity for cell in self._cells if cell.quantity}
        self.arguments: Counter[str] = Counter()

    def run(self) -> None:
        for scope in self._book.scopes:
            self._wires(scope)
        # The other cases of a formula read the same quantities, and those of a check differ only in caption.
        cells = [cell for cell in self._cells if not (cell.look == "verdict" and cell.index)]
        for cell in {(cell.name, cell.value): cell for cell in reversed(cells)}.values():
            try:
                self._cell(cell)
            except (TemplateError, syntax.UnsupportedError) as error:
                raise TemplateError(f"{cell.area.sheet}, {cell.name or cell.area.address}: {error}") from None

    def _wires(self, scope: Scope) -> None:
        if stray := sorted(scope.unused_wires | scope.unread_data):
            raise TemplateError(f"nothing in or beside {scope} takes {', '.join(stray)}")
        for name, wanted in scope.part.needs.items():
            try:
                field = find(name.removesuffix("[]"), scope)
                if isinstance(wanted, Quantity) and bool(field.cells) != name.endswith("[]"):
                    raise TemplateError("it is offered " + ("several cells" if field.cells else "one cell"))
                self._fits("it", self._of_field(field, wanted), wanted)
            except TemplateError as error:
                raise TemplateError(f"{scope} needs {name}: {error}") from None
        for name, source, outer in scope.links:
            quantity = find(source, outer).quantity
            if quantity and quantity.may_be_blank:
                raise TemplateError(f"{name} is wired to {source}, whose blank it would take for zero")

    def _cell(self, cell: Placed) -> None:
        if not isinstance(cell.value, Formula):
            return
        self._sheet = cell.area.sheet
        node = syntax.parse(resolve(cell.value, self._book.language, self._sheet, cell.index))
        # A header searches its whole sheet, whatever the units.
        if cell.look == "status":
            return
        given = self._of(node)
        area = cell.area if cell.is_array else Area.at(*cell.area.corner)
        labels = self._of_area(area, down=isinstance(node, Application) and node.name == "TRANSPOSE")
        if len(given) == 1 or not cell.is_array:
            given = [_one(given)] * len(labels)
        if len(labels) > len(given):
            raise TemplateError(f"the call has {len(given)} results for {len(labels)} labels")
        for found, label in zip(given, labels, strict=False):
            if found and label and not _same(found, label):
                raise TemplateError(f"the formula gives {_name(found)}, but is labelled {_name(label)}")

    def _of(self, node: Node | str | None) -> Units:
        if isinstance(node, Application):
            return self._ours(node) if node.name.startswith("MOOR_") else self._excels(node)
        if isinstance(node, Operation):
            return [self._operation(node.items)]
        if isinstance(node, Combination):
            return self._of(node.operands[0]) if len(node.operands) == 1 else [None]
        area = self._area(node)
        return self._of_area(area) if area else [None]

    def _operation(self, items: Sequence[Node | str]) -> Unit | None:
        """Split at the operator that binds least."""
        for signs in (("=", "<>", "<", ">", "<=", ">="), ("&",), ("+", "-"), ("*", "/"), ("^",)):
            binary = [
                i for i in range(1, len(items)) if items[i] in signs and not isinstance(items[i - 1], str)
            ]
            if not binary:
                continue
            at = binary[-1]
            sign, left, right = items[at], self._operation(items[:at]), self._operation(items[at + 1 :])
            if sign == "^":
                power = items[at + 1]
                if isinstance(power, Match) and power[0].isdigit():
                    return _product(unit(""), left, int(power[0]))
                return None
            if sign in ("*", "/"):
                return _product(left, right, 1 if sign == "*" else -1)
            common = None if sign == "&" else _agreed([left, right], f"the two sides of {sign}")
            return common if sign in ("+", "-") else None
        # One operand with its signs. A per cent sign is a conversion.
        found = [_one(self._of(item)) for item in items if not isinstance(item, str)]
        return None if "%" in items else found[0]

    def _excels(self, call: Application) -> Units:
        if call.name not in EXCEL_FUNCTIONS:
            raise _unknown(call.name, EXCEL_FUNCTIONS)
        given = [self._of(argument) for argument in call.arguments]
        if call.name in _ANGLES:
            taken, returned = _ANGLES[call.name]
            _agreed([*given[0], unit(taken)], f"{call.name} and its argument")
            return [unit(returned)]
        shared = [each for each in given[EXCEL_FUNCTIONS[call.name]] if any(each)]
        if call.name == "INDEX":
            return [_one(given[0])]
        if len(shared) == 1 and call.name in ("IF", "TRANSPOSE"):
            return shared[0]
        return [_agreed([each for found in shared for each in found], f"the arguments of {call.name}")]

    def _ours(self, call: Application) -> Units:
        function = all_functions().get(call.name)
        if function is None:
            raise _unknown(call.name, all_functions())
        least, most = sum(not each.optional for each in function.arguments), len(function.arguments)
        if not least <= len(call.arguments) <= most or None in call.arguments[:least]:
            count = sum(argument is not None for argument in call.arguments)
            raise TemplateError(f"{call.name} takes {least} to {most} arguments, not {count}")
        alike, passes_unit = _ANY_UNIT.get(call.name, ((), False))
        shared: Units = []
        for argument, node in zip(function.arguments, call.arguments, strict=False):
            meaning, area = argument.meaning, self._area(node)
            given = self._of_field(Field(area), meaning) if area else self._of(node)
            if argument.position in alike:
                shared += given
            else:
                self._fits(f"{argument.name} of {call.name}", given, meaning)
            if isinstance(meaning, Table) or not meaning.is_text:
                is_constant = isinstance(node, Match) and not area
                self.arguments["checked" if any(given) else "constant" if is_constant else "uncertain"] += 1
        common = _agreed(shared, f"the two sides of {call.name}")
        return [common] if passes_unit else [_unit(result.quantity) for result in function.results]

    def _fits(self, what: str, given: Units, meaning: Quantity | Table) -> None:
        pairs = [(what, found, meaning) for found in given if isinstance(meaning, Quantity)]
        if isinstance(meaning, Table) and any(given):
            if len(given) != len(meaning.columns):
                raise TemplateError(f"{what} takes {len(meaning.columns)} columns, not {len(given)}")
            columns = zip(given, meaning.columns.items(), strict=True)
            pairs = [(f"column {name} of {what}", found, quantity) for found, (name, quantity) in columns]
        for name, found, quantity in pairs:
            if found and not _same(found, _unit(quantity)):
                raise TemplateError(f"{name} takes {_name(_unit(quantity))}, not {_name(found)}")

    def _area(self, node: Node | str | None) -> Area[str] | None:
        if not isinstance(node, Match) or not node["area"]:
            return None
        return parse_area(unquote_sheet(node["prefix"] or "") or self._sheet, node["area"])

    def _of_field(self, field: Field, meaning: Quantity | Table) -> Units:
        if field.quantity:
            return [_unit(field.quantity)]
        return self._of_area(field.whole, down=isinstance(meaning, Table) and meaning.down)

    def _of_area(self, area: Area[str], down: bool = False) -> Units:
        """Along its first row, or down its first column."""
        edge = Area.at(*area.corner, area.height if down else 1, 1 if down else area.width)
        found = [self._quantities.get(position) for position in edge.positions()]
        return [_unit(quantity) if quantity else None for quantity in found]


def _unit(quantity: Quantity) -> Unit:
    return _TEXT if quantity.is_text else unit(quantity.unit)


def _name(of: Unit) -> str:
    known = next((each for each in units.UNITS.values() if _same(each, of)), of)
    return of.name if of.name in (*units.UNITS, "text") and of.name else known.name or "a pure number"


def _same(one: Unit, other: Unit) -> bool:
    is_alike = (one.dimension, one.by_weight) == (other.dimension, other.by_weight)
    return is_alike and math.isclose(one.factor, other.factor)


def _one(given: Units) -> Unit | None:
    """The unit of a range whose columns are alike."""
    known = [each for each in given if each]
    return known[0] if known and all(_same(known[0], each) for each in known) else None


def _agreed(given: Units, what: str) -> Unit | None:
    if any(given) and not _one(given):
        names = dict.fromkeys(_name(each) for each in given if each)
        raise TemplateError(f"{what} do not agree: {' and '.join(names)}")
    return _one(given)


def _product(left: Unit | None, right: Unit | None, power: int) -> Unit | None:
    if left is None or right is None:
        return None
    name = f"({left.name or 1})·({right.name or 1})^{power}"
    dimension, factor = left.dimension * right.dimension**power, left.factor * right.factor**power
    return Unit(name, dimension, factor, by_weight=left.by_weight + power * right.by_weight)


def _unknown(name: str, known: Iterable[str]) -> TemplateError:
    nearest = "".join(f"; is it {each}?" for each in get_close_matches(name, list(known), 1))
    return TemplateError(f"{name} is not a function that templates may use{nearest}")
