"""What the columns of a range are called, so that a table's values never land under another heading."""

from collections.abc import Sequence
from typing import Any

from moorbook.errors import InputError
from moorbook.headless import Calculation
from moorbook.text import Text
from moorbook.workbook.addresses import Area, column_letters
from moorbook.workbook.names import find_area

_MISPLACED = Text(
    '{name}: the column headed "{given}" would go under "{known}". Give the columns in this order: {order}',
    '{name}: la colonna "{given}" finirebbe sotto "{known}". Dare le colonne in quest\'ordine: {order}',
)


def refuse_misplaced(calculation: Calculation, name: str, given: Sequence[Any]) -> None:
    """A column that has one of the range's own headings must stand in that heading's place."""
    area = find_area(calculation.book, name)
    known = column_headings(calculation, area)
    own = {spelling(heading) for c, heading in enumerate(known, area.left) if heading != column_letters(c)}
    for heading, over in zip(given, known, strict=False):
        if spelling(heading) in own and spelling(heading) != spelling(over):
            order = ", ".join(map(str, known))
            raise InputError(_MISPLACED.format(name=name, given=heading, known=over, order=order), name)


def are_own_headings(calculation: Calculation, names: Sequence[str], row: Sequence[str]) -> bool:
    """Whether a row holds just the numbers that head these ranges, such as their return periods."""
    areas = [find_area(calculation.book, name) for name in names]
    headings = [heading for area in areas for heading in column_headings(calculation, area)]
    numbers = {spelling(heading) for heading in headings if not isinstance(heading, str)}
    return len(numbers) > 1 and numbers == {spelling(text) for text in row if text}


def spelling(heading: Any) -> str:
    return str(heading).strip().casefold().removesuffix(".0")


def column_headings(calculation: Calculation, area: Area) -> list[Any]:
    """Each column's own defined name, or its heading in an Excel table or a template, or else its letter."""
    book, tagged = calculation.book, calculation.source.tagged.get(area.sheet)
    cells = calculation.cells(book.sheets[area.sheet].name)
    headings: dict[int, Any] = {c: column_letters(c) for c in range(area.left, area.right + 1)}
    for table in book.tables.values():
        if table.area.overlaps(area):
            headings.update(enumerate(table.columns, table.area.left))
    # A template heads some columns with a number, such as a return period, in place of a symbol.
    if tagged and area.top - 2 in tagged.tags and tagged.role(area.top - 2) == "symbols":
        for column in headings:
            number = cells.get((area.top - 2, column))
            if isinstance(number, float):
                headings[column] = int(number) if number.is_integer() else number
    for name, other in calculation.source.areas.items():
        if (
            other.width == 1
            and other.overlaps(area)
            and other.top <= area.top
            and area.bottom <= other.bottom
        ):
            headings[other.left] = name.rpartition("!")[2]
    return [headings[column] for column in range(area.left, area.right + 1)]
