"""Working out which cells a formula reads, where its text alone does not say."""

import itertools
import re

from moorbook.functions.cells import Cell, CellError, Grid
from moorbook.headless.engine import area_text
from moorbook.headless.evaluation import Element, Evaluation, Handler, Resolved
from moorbook.headless.excel_functions.operands import (
    LIST_OF_RANGES,
    as_truth,
    as_whole,
    in_engine,
    is_one,
    padded,
    place_of,
    resolve,
)
from moorbook.headless.parameters import NOT_MAPPED
from moorbook.headless.steps import Constant, Shared, Special, Step
from moorbook.text import Text
from moorbook.workbook.addresses import LAST_COLUMN, LAST_ROW, Area, Reference, column_letters, parse_area
from moorbook.workbook.syntax import UnsupportedError
from moorbook.workbook.table_references import table_area
from moorbook.workbook.tokens import tokens

_LINK = Text("INDIRECT points to another file", "INDIRETTO punta a un altro file")
_FILE = re.compile(r"\.xl\w+'?$", re.IGNORECASE)
_R1C1 = re.compile(r"(R(\d+|\[-?\d+\])?)?(C(\d+|\[-?\d+\])?)?", re.IGNORECASE)


class _ListOfRangesError(UnsupportedError):
    def __init__(self, function: str, size: tuple[int, int]) -> None:
        super().__init__(LIST_OF_RANGES.format(name=function))
        self.function, self.size = function, size


def _single(run: Evaluation, step: Special) -> Resolved:
    """Implicit intersection: of a range, the cell in the formula's own row or column."""
    resolved = resolve(run, step.arguments[0])
    if isinstance(resolved, str):
        return f"(@({resolved}))"
    if not isinstance(resolved, Area):
        return [resolved[0][:1]]
    sheet, top, left, bottom, right = resolved
    row, column = top if top == bottom else run.position[1], left if left == right else run.position[2]
    inside = top <= row <= bottom and left <= column <= right
    return Area(sheet, row, column, row, column) if inside else [[CellError.VALUE]]


def _unread(run: Evaluation, step: Special) -> Resolved:
    resolved = resolve(run, step.arguments[0])
    return area_text(resolved) if isinstance(resolved, Area) else resolved


def _read(run: Evaluation, step: Special) -> Resolved:
    """Note that a reference across sheets reads each of them."""
    for argument in step.arguments:
        run.text(resolve(run, argument))
    return ""


def _combine(run: Evaluation, step: Special) -> Resolved:
    """The span of references (a colon) or what they have in common (a space)."""
    areas = []
    for argument in step.arguments:
        place = place_of(run, argument)
        if isinstance(place, CellError):
            return [[place]]
        areas.append(place)
    sheets, tops, lefts, bottoms, rights = zip(*areas, strict=True)
    if len(set(sheets)) > 1:
        return [[CellError.VALUE]]
    first, last = (min, max) if step.name == ":" else (max, min)
    area = Area(sheets[0], first(tops), first(lefts), last(bottoms), last(rights))
    return area if area.on_grid else [[CellError.NULL]]


def _index(run: Evaluation, step: Special) -> Resolved:
    source = resolve(run, step.arguments[0])
    if not isinstance(source, Area):
        return in_engine(run, step, source)
    grids = [run.values(argument) for argument in step.arguments[1:]]
    if not all(map(is_one, grids)):
        return in_engine(run, step, source, *grids)
    numbers = []
    for grid in grids:
        number = as_whole(run, grid[0][0])
        if isinstance(number, CellError) or number < 0:
            return [[number if isinstance(number, CellError) else CellError.VALUE]]
        numbers.append(number)
    if len(numbers) == 1 and numbers[0] and source.height > 1 and source.width > 1:
        return [[CellError.REF]]
    row, column = numbers if len(numbers) == 2 else (0, numbers[0]) if source.height == 1 else (numbers[0], 0)
    if row > source.height or column > source.width:
        return [[CellError.REF]]
    top, height = (source.top + row - 1, 1) if row else (source.top, source.height)
    left, width = (source.left + column - 1, 1) if column else (source.left, source.width)
    return Area.at(source.sheet, top, left, height, width)


def _scalar(run: Evaluation, step: Step | None, function: str) -> Cell:
    grid = run.values(step)
    return _element(run, grid, function)


def _element(run: Evaluation, grid: Grid, function: str) -> Cell:
    size = len(grid), len(grid[0])
    if size == (1, 1):
        return grid[0][0]
    if run.element is None or (run.element.height, run.element.width) != size:
        raise _ListOfRangesError(function, size)
    return grid[run.element.row][run.element.column]


def _each(run: Evaluation, step: Special) -> Resolved:
    """A call on INDIRECT or OFFSET. Where they give a list of ranges, it is made for each range."""
    call, outer = step.arguments[0], run.element
    try:
        run.element = None
        return resolve(run, call)
    except _ListOfRangesError as listed:
        height, width = listed.size
        grid: Grid = [[] for _ in range(height)]
        for row, column in itertools.product(range(height), range(width)):
            run.element = Element(row, column, height, width)
            grid[row].append(_element(run, run.values(call), listed.function))
        return grid
    finally:
        run.element = outer


def _offset(run: Evaluation, step: Special) -> Resolved:
    first, *others = padded(step, 5)
    base = place_of(run, first)
    if isinstance(base, CellError):
        return [[base]]
    numbers = []
    for argument, default in zip(others, (0, 0, base.height, base.width), strict=True):
        number = default if argument is None else as_whole(run, _scalar(run, argument, "OFFSET"))
        if isinstance(number, CellError):
            return [[number]]
        numbers.append(number)
    down, across, height, width = numbers
    top, left = base.top + down + min(height + 1, 0), base.left + across + min(width + 1, 0)
    area = Area.at(base.sheet, top, left, abs(height), abs(width))
    return area if area.on_grid else [[CellError.REF]]


def _indirect(run: Evaluation, step: Special) -> Resolved:
    first, second = padded(step, 2)
    text = _scalar(run, first, "INDIRECT")
    is_a1 = len(step.arguments) < 2 or as_truth(run, _scalar(run, second, "INDIRECT"))
    if isinstance(text, CellError) or isinstance(is_a1, CellError):
        return [[text if isinstance(text, CellError) else is_a1]]
    if not isinstance(text, str):
        return [[CellError.REF]]
    prefix, bang, address = text.strip().rpartition("!")
    if "[" in prefix or (_FILE.search(prefix) and run.state.book.sheet_index(prefix.strip("'")) is None):
        raise UnsupportedError(_LINK)
    text = prefix + bang + (address if is_a1 else _from_r1c1(address, *run.position[1:]))
    words = list(tokens(text))
    if len(words) == 1 and words[0].lastgroup in ("area", "name", "table"):
        found = run.state.compiler.free_standing(text, run.position[0], run.position[0])
        if isinstance(found, Reference) and parse_area(0, words[0]["area"] or ""):
            return found.at(1, 1)
        found = found.step if isinstance(found, Shared) else found
        # Excel's INDIRECT does not follow a name that is itself a formula.
        if isinstance(found, Reference) or (isinstance(found, Special) and found.name == "table"):
            return run.resolve(found)
    return [[CellError.REF]]


def _from_r1c1(address: str, row: int, column: int) -> str:
    def number(text: str | None, own: int, last: int) -> int:
        return int(text) if text and text.isdigit() else (own + int((text or "[0]")[1:-1]) - 1) % last + 1

    corners = []
    for corner in address.split(":"):
        match = _R1C1.fullmatch(corner)
        if not match:
            return "" if parse_area(0, address) else address
        letters = (
            column_letters(min(number(match[4], column, LAST_COLUMN), LAST_COLUMN + 1)) if match[3] else ""
        )
        corners.append(letters + (str(number(match[2], row, LAST_ROW)) if match[1] else ""))
    return f"{corners[0]}:{corners[-1]}"


def _table(run: Evaluation, step: Special) -> Resolved:
    reference = step.arguments[0]
    assert isinstance(reference, Constant)
    area = table_area(run.state.book, str(reference.value), run.position)
    return area or [[CellError.VALUE if "#this row" in str(reference.value).lower() else CellError.REF]]


def _spilled(run: Evaluation, step: Special) -> Resolved:
    place = place_of(run, padded(step, 1)[0])
    if isinstance(place, CellError):
        return [[place]]
    formula = run.state.book.sheets[place.sheet].formulas.get((place.top, place.left))
    if formula is None or formula.area.corner != place.corner:
        return [[CellError.REF]]
    blocked = run.grid(Area.at(*place.corner)) == [[CellError.SPILL]]
    return [[CellError.REF]] if blocked else run.state.spills.get(formula, formula.area)


def _resized(run: Evaluation, step: Special) -> Resolved:
    """SUMIF and AVERAGEIF read a third range as large as the first, whatever its written size."""
    tested, criterion, summed = padded(step, 3)
    shape, corner = (place_of(run, argument) for argument in (tested, summed))
    if isinstance(shape, CellError) or isinstance(corner, CellError):
        return [[shape if isinstance(shape, CellError) else CellError.VALUE]]
    height, width = (
        min(shape.height, LAST_ROW - corner.top + 1),
        min(shape.width, LAST_COLUMN - corner.left + 1),
    )
    return in_engine(run, step, shape, resolve(run, criterion), Area.at(*corner.corner, height, width))


def _mapped(run: Evaluation, step: Special) -> Resolved:
    """A call made once for each value of the argument that the engine takes singly."""
    position = NOT_MAPPED[step.name]
    given = run.values(step.arguments[position])
    texts = [run.text(resolve(run, other)) for i, other in enumerate(step.arguments) if i != position]

    def call(value: Cell) -> str:
        return f"{step.name}({','.join([*texts[:position], run.text([[value]]), *texts[position:]])})"

    if is_one(given):
        return call(given[0][0])
    answers = [[run.grid(call(value)) for value in row] for row in given]
    if not all(is_one(answer) for row in answers for answer in row):
        raise UnsupportedError(LIST_OF_RANGES.format(name=step.name))
    return [[answer[0][0] for answer in row] for row in answers]


HANDLERS: dict[str, Handler] = {
    "single": _single,
    "unread": _unread,
    "read": _read,
    "each": _each,
    "table": _table,
    ":": _combine,
    " ": _combine,
    "INDEX": _index,
    "OFFSET": _offset,
    "INDIRECT": _indirect,
    "ANCHORARRAY": _spilled,
    "SUMIF": _resized,
    "AVERAGEIF": _resized,
    **dict.fromkeys(NOT_MAPPED, _mapped),
}
