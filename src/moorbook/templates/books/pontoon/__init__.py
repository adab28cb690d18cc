"""A floating pontoon with boats on both sides: wind by sector, chains and blocks, one sheet a boat type."""

from functools import partial

from moorbook.functions.quantity import words
from moorbook.templates.book import Book, Formula, Sheet, Value, part
from moorbook.templates.books.pontoon import pontoon_basis, type_blocks, type_chains, type_loads
from moorbook.templates.shared import marina
from moorbook.templates.shared.chains_and_ropes import CHAINS, ROPES, chain_catalogue, rope_catalogue
from moorbook.templates.shared.sector_wind import WIND, sector_wind
from moorbook.templates.summary import SPARE_SHEETS, on_added_sheet, unless_deleted
from moorbook.templates.template import Template
from moorbook.text import Text


@part({**pontoon_basis.BASIS, **WIND, **CHAINS, **ROPES}, [f"total_{name}" for name in marina.SUMMED])
def boat_type(book: Book, number: int) -> Sheet:
    tab = Text("Type {number}", "Tipologia {number}").format(number=number)
    title = Text("Moorings of boat type {number}", "Ormeggi della tipologia {number}").format(number=number)
    widths = dict.fromkeys((9, 10, 11), 72)
    sheet = book.sheet(f"type{number}", tab, title, columns=12, own_names=True, widths=widths)
    type_loads.lay_out(sheet)
    type_blocks.lay_out(sheet, type_chains.lay_out(sheet))
    return sheet


@part()
def pontoon(book: Book) -> None:
    pontoon_basis.basis(book)
    sector_wind(book)
    types: dict[str, Sheet] = {}
    while (name := f"type{len(types) + 1}") == "type1" or book.given(name):
        types[name] = boat_type.under(name, prefix="")(book, len(types) + 1)
    chain_catalogue(book)
    rope_catalogue(book)
    book.on_summary(partial(_bill, types))


def _bill(types: dict[str, Sheet], summary: Sheet) -> None:
    """A row for each type, then one for each added sheet that is a copy of one."""
    summary.section(marina.BILL)
    table = summary.table(len(types) + SPARE_SHEETS)
    tabs: list[Value] = [sheet.name for sheet in types.values()]
    tabs += [Formula(f'added_sheet_names[{row}]&""') for row in range(SPARE_SHEETS)]
    table.fixed("bill_types", words("Boat type", "Tipologia"), tabs, span=5)
    for total in marina.SUMMED:
        ours = [unless_deleted(sheet, f"{name}.total_{total}") for name, sheet in types.items()]
        copy = on_added_sheet("bill_types", f"{summary.book.scope.prefix}total_{total}")
        copies = [Formula(f'IF(ISREF({copy}),{copy},"")')] * SPARE_SHEETS
        table.fixed(f"bill_type_{total}", marina.BILLED[total], ours + copies)
    table.footer(
        marina.TOTAL, {f"bill_type_{each}": f"grand_total_{each}" for each in marina.SUMMED}, "SUM({}[])"
    )


TEMPLATE = Template(
    "pontoon", Text("Moorings of a floating pontoon", "Ormeggi di un pontile galleggiante"), pontoon
)
