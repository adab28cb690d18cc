"""Values alone, through calamine: of .xls and .ods files, and of sheets of readings too long for `reader`."""

import io
from collections.abc import Callable, Iterator
from typing import Any

from moorbook.errors import MoorbookError
from moorbook.text import Text
from moorbook.workbook import limits
from moorbook.workbook.addresses import Area
from moorbook.workbook.contents import Sheet, Workbook

_UNREADABLE = Text(
    "it is damaged or protected by a password ({cause})", "è danneggiato o protetto da password ({cause})"
)


class UnreadableError(MoorbookError):
    """A file that calamine cannot read."""


def sheet_rows(content: bytes, check: Callable[[Area[str]], None]) -> Iterator[tuple[Sheet, Area[str], Any]]:
    """Each sheet, still empty, with its used area and that area's rows. A blank is ``""``.

    ``check`` may refuse an area before its rows take up memory.
    """
    import python_calamine as calamine

    try:
        source = calamine.CalamineWorkbook.from_filelike(io.BytesIO(content))
        worksheets = [each for each in source.sheets_metadata if each.typ == calamine.SheetTypeEnum.WorkSheet]
        for index, about in enumerate(worksheets):
            cells = source.get_sheet_by_name(about.name)
            top, left = cells.start or (0, 0)
            area = Area.at(about.name, top + 1, left + 1, cells.height, cells.width)
            check(area)
            sheet = Sheet(about.name, "", is_hidden=about.visible != calamine.SheetVisibleEnum.Visible)
            for first, last in cells.merged_cell_ranges or ():
                sheet.merged.append(Area(index, *(edge + 1 for edge in (*first, *last))))
            yield sheet, area, cells.to_python()
    except (MoorbookError, KeyboardInterrupt, GeneratorExit):
        raise
    except BaseException as error:  # A panic in the reader, which is in Rust, is no Exception.
        raise UnreadableError(_UNREADABLE.format(cause=str(error)[:200])) from None


def read_values(content: bytes) -> Workbook:
    """A date becomes its text, since no format comes with it."""
    book, count = Workbook(), 0

    def check(area: Area[str]) -> None:
        limits.check_cells(count + area.height * area.width)

    for sheet, area, rows in sheet_rows(content, check):
        count += area.height * area.width
        book.sheets.append(sheet)
        for row, line in enumerate(rows, area.top):
            for column, value in enumerate(line, area.left):
                if type(value) in (int, float):
                    sheet.stored[row, column] = float(value)
                elif value != "":
                    sheet.stored[row, column] = value if isinstance(value, bool) else str(value)
    return book
