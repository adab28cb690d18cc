"""A4 pages, one page wide, that break between sections."""

from typing import Any

from moorbook.templates import grid
from moorbook.templates.book import Sheet
from moorbook.text import Text

_A4 = 9
_A4_PT = (595, 842)
_SIDE_IN, _END_IN = 0.5, 0.7
# Programs round the scale and the row heights in their own ways.
_SPARE = 0.95
_FOOTER = Text("&L&8&F: &A&R&8Page &P of &N", "&L&8&F: &A&R&8Pagina &P di &N")


def set_up(worksheet: Any, sheet: Sheet) -> None:
    worksheet.set_paper(_A4)
    if sheet.landscape:
        worksheet.set_landscape()
    worksheet.set_margins(_SIDE_IN, _SIDE_IN, _END_IN, _END_IN)
    worksheet.center_horizontally()
    worksheet.fit_to_pages(1, 0)
    worksheet.repeat_rows(0, grid.FIRST_BODY_ROW - 2)
    worksheet.set_footer(_FOOTER[sheet.book.language])
    worksheet.set_h_pagebreaks(_breaks(sheet))


def _breaks(sheet: Sheet) -> list[int]:
    """The rows after which a page ends: before a section, unless that leaves half the page empty."""
    width_pt, height_pt = reversed(_A4_PT) if sheet.landscape else _A4_PT
    scale = min(1, (width_pt - 144 * _SIDE_IN) / (0.75 * sheet.width_px(grid.FIRST, sheet.last_column)))
    lines, top = sheet.lines, grid.FIRST_BODY_ROW - 1
    room_pt = _SPARE * (height_pt - 144 * _END_IN) / scale - sum(line.height_pt for line in lines[:top])
    breaks: list[int] = []
    while True:
        used_pt, anywhere, at_section = 0.0, None, None
        for position in range(top, len(lines)):
            if position > top and not lines[position].glued:
                anywhere = position
                if lines[position].tag.get("role") in ("section", "table") and used_pt > 0.45 * room_pt:
                    at_section = position
            used_pt += 0 if lines[position].hidden else lines[position].height_pt
            if used_pt > room_pt and anywhere:
                break
        else:
            return breaks
        top = at_section or anywhere
        breaks.append(top)
