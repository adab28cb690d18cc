"""The schedule of blocks, and the length of each size of chain."""

from moorbook.functions.library.block_loads import WEIGHT
from moorbook.functions.library.marina_terms import DIAMETER
from moorbook.functions.quantity import words
from moorbook.templates.books import _marina as marina
from moorbook.templates.books._catalogues import SPARE_ROWS
from moorbook.templates.books.berths import anzio
from moorbook.templates.layout import Book, Formula, Sheet, quoted
from moorbook.text import Text

_SPARE_PLACES = 4
_WEIGHTS = 5
_EACH = WEIGHT.called("Weight of one block", "Peso di un corpo morto").shown(1)
_ALL = WEIGHT.called("Weight of all", "Peso complessivo", "").shown(1)
_NO_CASE = quoted(Text("no such case", "caso non trovato"))
_LIGHTER = quoted(Text("lighter than checked", "più leggero del verificato"))
_UNCOVERED = Text(
    "The verdicts do not cover the blocks that have a remark.",
    "Gli esiti delle verifiche non valgono per i corpi morti che hanno una nota.",
)


def lay_out(book: Book) -> None:
    sheet = book.sheet("bill", Text("Bill", "Computo"), marina.BILL)
    _blocks(sheet)
    _blocks_by_weight(sheet)
    _chains(sheet)


def _blocks(sheet: Sheet) -> None:
    sheet.section(Text("Blocks", "Corpi morti"))
    places, cases, weights, counts = zip(*anzio.BLOCK_SCHEDULE, strict=True)
    table = sheet.table(
        len(places) + _SPARE_PLACES, when="COUNTA(bill_places:bill_block_counts)>0", optional=True
    )
    table.input("bill_places", words("Where", "Ubicazione").or_blank(), places, span=3)
    table.input(
        "bill_cases", words("Case on a sheet of blocks", "Caso di verifica").or_blank(), cases, span=2
    )
    table.input("bill_block_weights_t", _EACH, weights)
    table.input("bill_block_counts", marina.BLOCK_COUNT, counts)
    table.result("bill_weights_t", _ALL, "MOOR_BILL_QUANTITY(bill_block_counts,bill_block_weights_t)")
    checked = ",".join(
        f"SUMIF({key}.name[],TRIM(bill_cases),{key}.weight_t[])" for key in ("pontoon_block", "boat_block")
    )
    table.result(
        "bill_checked_weights_t", _EACH.called("Weight checked", "Peso verificato", ""), f"MAX({checked})"
    )
    remark = "IF(bill_checked_weights_t=0," + _NO_CASE + ",IF(bill_block_weights_t<bill_checked_weights_t,"
    table.result("bill_remarks", words("Remark", "Nota"), remark + _LIGHTER + ',""))', span=2, key=True)
    totals = {"bill_block_counts": "total_blocks", "bill_weights_t": "total_block_weight_t"}
    table.footer(marina.TOTAL, {column: (name, f"SUM({column}[])") for column, name in totals.items()})
    remarked = "COUNTIF(bill_remarks[]," + _NO_CASE + ")+COUNTIF(bill_remarks[]," + _LIGHTER + ")"
    sheet.message("schedule_warning", "IF(" + remarked + ">0," + quoted(_UNCOVERED) + ',"")')


def _blocks_by_weight(sheet: Sheet) -> None:
    sheet.section(Text("Blocks by weight, heaviest first", "Corpi morti per peso, dal maggiore"))
    weights = "bill_block_weights_t[]"
    lighter = [
        f'IF(bill_sizes_t[{above}]="","",IF(bill_sizes_t[{above}]=MIN({weights}),"",'
        f"SMALL({weights},RANK(bill_sizes_t[{above}],{weights},1)-1)))"
        for above in range(_WEIGHTS - 1)
    ]
    table = sheet.table(_WEIGHTS, when='bill_sizes_t<>""')
    table.fixed("bill_sizes_t", _EACH, [Formula(each) for each in (f"MAX({weights})", *lighter)], span=2)
    table.result(
        "bill_size_counts", marina.BLOCK_COUNT, f"SUMIF({weights},bill_sizes_t,bill_block_counts[])", span=2
    )
    sheet.note(
        Text(
            "There are lighter blocks that this list has no room for.",
            "Ci sono corpi morti più leggeri che non trovano posto in questo elenco.",
        ),
        warning=True,
        when="SUM(bill_size_counts[])<total_blocks",
    )


def _chains(sheet: Sheet) -> None:
    sheet.section(Text("Chains", "Catene"))
    sheet.note(
        Text(
            "Straight lengths, with no allowance for slack or shackles. Each case gives its own number of "
            "chains.",
            "Lunghezze in linea retta, senza lasco né grilli. Il numero di catene è quello indicato in ogni "
            "caso.",
        )
    )
    count = len(anzio.CHAINS) + SPARE_ROWS
    listed = [
        f'IF(COUNT(chain_diameters_mm[])<{rank},"",SMALL(chain_diameters_mm[],{rank}))'
        for rank in range(1, count + 1)
    ]
    table = sheet.table(count, when='bill_diameters_mm<>""')
    table.fixed("bill_diameters_mm", DIAMETER, [Formula(each) for each in listed], span=7)
    totals = {}
    for key, label in (
        ("pontoon_chain", Text("Pontoon chains", "Catene pontili")),
        ("boat_chain", Text("Boat chains", "Catene imbarcazioni")),
        ("ground_chain", Text("Ground chains", "Catene di fondo")),
    ):
        length = marina.BILL_LENGTH.called(label.en, label.it)
        table.result(
            f"bill_{key}_m", length, f"SUMIF({key}.diameter_mm[],bill_diameters_mm,{key}.total_length_m[])"
        )
        totals[f"bill_{key}_m"] = (f"total_{key}_m", f"SUM({key}.total_length_m[])")
    table.result(
        "bill_chain_m", marina.BILL_LENGTH, "SUM(bill_pontoon_chain_m:bill_ground_chain_m)", key=True
    )
    table.footer(
        marina.TOTAL,
        totals | {"bill_chain_m": ("total_chain_m", "SUM(total_pontoon_chain_m:total_ground_chain_m)")},
    )
