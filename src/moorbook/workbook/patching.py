"""Patching values and formulas into a sheet's XML, leaving all else in it as it was."""

import itertools
import math
import re
from bisect import bisect_left
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from lxml import etree

from moorbook.functions.cells import Cell, CellError
from moorbook.workbook.addresses import Area, Place, a1, parse_area
from moorbook.workbook.contents import Sheet
from moorbook.workbook.package import Element, Package, damaged, links_part, namespace
from moorbook.workbook.reader import numbered_cells, row_number
from moorbook.workbook.tokens import number_text

CONTENT_TYPES = "[Content_Types].xml"
SPREADSHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
# What XML cannot carry, and text that would be read as its escape.
_UNSAFE = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
# Other programs store 15 digits, and differ in the last of them.
_ROUND_OFF = 1e-14

# The parts to replace, or to leave out where None.
Trees = dict[str, Element | None]


@dataclass
class Edits:
    """The changes to one sheet. A formula of None is removed, and ``extents`` resizes dynamic arrays.

    ``styles`` turns the number of a cell's style into that of its new one.
    """

    values: dict[Place, Cell] = field(default_factory=dict)
    formulas: dict[Place, str | None] = field(default_factory=dict)
    extents: dict[Place, Area] = field(default_factory=dict)
    styles: dict[Place, Callable[[str], str]] = field(default_factory=dict)


def storable(value: Cell) -> Cell:
    """A file spells the errors that came with dynamic arrays as ``#VALUE!``."""
    return CellError.VALUE if value is CellError.SPILL or value is CellError.CALC else value


def is_identical(first: Cell, second: Cell) -> bool:
    """To the last bit. Python alone takes TRUE for 1."""
    return first == second and type(first) is type(second)


def same_value(first: Cell, second: Cell) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=_ROUND_OFF)
    return type(first) is type(second) and storable(first) == storable(second)


def differences(stored: Mapping[Place, Cell], values: Mapping[Place, Cell]) -> dict[Place, Cell]:
    """The cells to write, so that the stored values become these."""
    changed: dict[Place, Cell] = {place: None for place in stored if place not in values}
    for place, value in values.items():
        before = stored.get(place)
        if before is not value and not same_value(before, value):
            changed[place] = value
    return changed


def escape(text: str) -> str:
    return _UNSAFE.sub(lambda match: f"_x{ord(match[0]):04X}_", text)


def patch_sheet(root: Element, sheet: Sheet, edits: Edits) -> None:
    if root.find("{*}sheetData") is None:
        raise damaged(sheet.part or "", "no sheetData")
    grid = _Grid(root)
    if edits.formulas:
        _unshare(grid, sheet, edits.formulas)
    for place, text in edits.formulas.items():
        _set_formula(grid.cell(place), text)
    for place, area in edits.extents.items():
        for formula in grid.cell(place).iterfind("{*}f"):
            formula.set("ref", area.address)
    spilled = {position[1:] for area in edits.extents.values() for position in area.positions()}
    for place, value in edits.values.items():
        formula = sheet.formulas.get(place)
        is_result = formula is not None and edits.formulas.get(formula.area[1:3], "") is not None
        if formula and formula.area[1:3] in edits.extents:
            # A cell that the array has left must lose the empty formula with which Excel may mark it.
            is_result = False
        _set_value(grid.cell(place), grid.space, value, is_result or place in spilled)
    for place, restyle in edits.styles.items():
        cell = grid.cell(place)
        cell.set("s", restyle(cell.get("s", "0")))
    grid.update_dimension()


def drop_parts(package: Package, trees: Trees, parts: list[str]) -> None:
    """Leave out parts of the workbook, with their relationships and content types."""
    if not parts:
        return
    workbook = package.workbook_part
    links, types = (edit(package, trees, part) for part in (links_part(workbook), CONTENT_TYPES))
    ids = {key for key, link in package.links(workbook).items() if link.target in parts}
    for element in [*links, *types]:
        if element.get("Id") in ids or element.get("PartName", "").lstrip("/") in parts:
            element.getparent().remove(element)
    trees.update({name: None for part in parts for name in (part, links_part(part)) if name in package})


def add_sheet(sheet: Element, name: str, package: Package, trees: Trees) -> None:
    """Add a sheet and make it the active one. It goes last, since names count sheets by position."""
    root = edit(package, trees, package.workbook_part)
    sheets = root.find("{*}sheets")
    taken = {element.get("name").casefold() for element in sheets}
    wanted, count = name, 1
    while name.casefold() in taken:
        count += 1
        name = f"{wanted} {count}"
    link = next(key for key in sheets[0].attrib if key.endswith("}id"))
    number = 1 + max(int(element.get("sheetId", 0)) for element in sheets)
    attributes = {"name": name, "sheetId": str(number), link: add_part(sheet, "worksheet", package, trees)}
    etree.SubElement(sheets, sheets[0].tag, attributes)
    if root.find("{*}bookViews") is None:
        sheets.addprevious(views := etree.Element(namespace(root) + "bookViews"))
        etree.SubElement(views, namespace(root) + "workbookView")
    for view in root.iterfind("{*}bookViews/{*}workbookView"):
        view.set("activeTab", str(len(sheets) - 1))


def add_part(root: Element, kind: str, package: Package, trees: Trees) -> str:
    """Add a part that the workbook links to, and return the link's id."""
    links, types = (edit(package, trees, part) for part in (links_part(package.workbook_part), CONTENT_TYPES))
    ids = {link.get("Id") for link in links}
    folder = package.workbook_part.rpartition("/")[0]
    for count in itertools.count(1):
        key = f"moorbook{count}"
        target = f"moorbook-{kind}{count}.xml"
        part = f"{folder}/{target}".lstrip("/")
        if key not in ids and part not in package:
            break
    model = next(link for link in links if link.get("Type").endswith("/worksheet"))
    etree.SubElement(
        links, model.tag, Id=key, Type=model.get("Type").removesuffix("worksheet") + kind, Target=target
    )
    etree.SubElement(
        types,
        namespace(types) + "Override",
        PartName=f"/{part}",
        ContentType=f"{SPREADSHEET_TYPE}.{kind}+xml",
    )
    trees[part] = root
    return key


def edit(package: Package, trees: Trees, part: str) -> Element:
    """A part's tree, which will be written back."""
    if part not in trees:
        trees[part] = package.tree(part)
    return trees[part]


class _Grid:
    """A sheet's cell elements by place, made where missing."""

    def __init__(self, root: Element) -> None:
        self.space = namespace(root)
        self._root, self._data = root, root.find("{*}sheetData")
        self._rows: dict[int, Element] = {}
        self._cells: dict[int, dict[int, Element]] = {}
        self._added: list[Place] = []
        number = 0
        for row in self._data.iterchildren("{*}row"):
            number = row_number(row, number)
            row.set("r", str(number))
            self._rows[number] = row
        self._numbers = sorted(self._rows)

    def cell(self, place: Place) -> Element:
        number, column = place
        if number not in self._cells:
            self._cells[number] = {p[1]: cell for p, cell in numbered_cells(self._row(number), number)}
        cells = self._cells[number]
        if column not in cells:
            self._add(place, cells)
        return cells[column]

    def _row(self, number: int) -> Element:
        if number not in self._rows:
            index = bisect_left(self._numbers, number)
            row = self._rows[number] = etree.SubElement(self._data, f"{self.space}row", r=str(number))
            if index < len(self._numbers):
                self._rows[self._numbers[index]].addprevious(row)
            self._numbers.insert(index, number)
        return self._rows[number]

    def _add(self, place: Place, cells: dict[int, Element]) -> None:
        number, column = place
        row = self._rows[number]
        row.attrib.pop("spans", None)
        cell = etree.Element(f"{self.space}c", r=a1(*place))
        if style := self._inherited_style(row, column):
            cell.set("s", style)
        before = max((other for other in cells if other < column), default=None)
        if before is None:
            row.insert(0, cell)
        else:
            cells[before].addnext(cell)
        cells[column] = cell
        self._added.append((number, column))

    def _inherited_style(self, row: Element, column: int) -> str | None:
        if row.get("customFormat") in ("1", "true"):
            return str(row.get("s", ""))
        columns = self._root.iterfind("{*}cols/{*}col")
        return next(
            (c.get("style") for c in columns if int(c.get("min")) <= column <= int(c.get("max"))), None
        )

    def update_dimension(self) -> None:
        dimension = self._root.find("{*}dimension")
        area = parse_area(0, dimension.get("ref", "")) if dimension is not None else None
        if area and self._added:
            for place in self._added:
                area = area.joined(Area.at(0, *place))
            dimension.set("ref", area.address)


def _unshare(grid: _Grid, sheet: Sheet, edited: Mapping[Place, object]) -> None:
    """Give their own text to the cells that borrow it from one about to change."""
    for place, formula in sheet.formulas.items():
        if formula.kind == "plain" and formula.origin in edited and place not in edited:
            _set_formula(grid.cell(place), formula.text)


def _set_formula(cell: Element, text: str | None) -> None:
    formula = cell.find("{*}f")
    if text is None:
        cell.remove(formula)
        cell.attrib.pop("cm", None)
        return
    if formula.get("t") == "shared":
        for key in ("t", "si", "ref"):
            formula.attrib.pop(key, None)
    formula.text = escape(text)


def _set_value(cell: Element, space: str, value: Cell, is_result: bool) -> None:
    if (
        is_result
        and isinstance(value, float)
        and not cell.get("t")
        and len(cell)
        and cell[-1].tag == f"{space}v"
    ):
        # Most often one number takes another's place.
        cell[-1].text = number_text(value)
        return
    formula = None
    for child in list(cell):
        if child.tag == f"{space}f" and is_result:
            formula = child
        elif child.tag in (f"{space}f", f"{space}v", f"{space}is"):
            cell.remove(child)
    cell.attrib.pop("t", None)
    cell.attrib.pop("vm", None)
    if value is None:
        return
    is_inline = isinstance(value, str) and not is_result
    element = etree.SubElement(cell, f"{space}is" if is_inline else f"{space}v")
    if len(cell) > (1 if formula is None else 2):
        cell.insert(0 if formula is None else 1, element)
    if isinstance(value, float):
        element.text = number_text(value)
    elif isinstance(value, str):
        cell.set("t", "inlineStr" if is_inline else "str")
        holder = etree.SubElement(element, f"{space}t") if is_inline else element
        holder.text = escape(value)
        if value != value.strip():
            holder.set("{http://www.w3.org/XML/1998/namespace}space", "preserve")
    else:
        cell.set("t", "b" if isinstance(value, bool) else "e")
        element.text = str(int(value) if isinstance(value, bool) else storable(value))
