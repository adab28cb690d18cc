"""The schedule of blocks, and the length of each size of chain."""

from moorbook.functions.library.block_loads import WEIGHT
from moorbook.functions.library.marina_terms import DIAMETER
from moorbook.functions.quantity import words
from moorbook.templates.book import Book, Formula, Sheet, quoted
from moorbook.templates.shared import marina
from moorbook.templates.shared.chains_and_ropes import GENERAL_CHAINS, SPARE_ROWS
from moorbook.text import Text

_PLACES = 20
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
    sheet.section("Blocks", "Corpi morti")
    table = sheet.table(_PLACES, when="COUNTA(bill_places:bill_block_counts)>0", optional=True)
    table.input("bill_places", words("Where", "Ubicazione").or_blank(), span=3)
    table.input("bill_cases", words("Case on a sheet of blocks", "Caso di verifica").or_blank(), span=2)
    table.inputs({"bill_block_weights_t": _EACH, "bill_block_counts": marina.BILLED["blocks"]})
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
    table.footer(marina.TOTAL, totals, "SUM({}[])")
    remarked = "COUNTIF(bill_remarks[]," + _NO_CASE + ")+COUNTIF(bill_remarks[]," + _LIGHTER + ")"
    sheet.message("schedule_warning", remarked + ">0", _UNCOVERED)


def _blocks_by_weight(sheet: Sheet) -> None:
    sheet.section("Blocks by weight, heaviest first", "Corpi morti per peso, dal maggiore")
    weights = "bill_block_weights_t[]"
    lighter = [
        f'IF(bill_sizes_t[{above}]="","",IF(bill_sizes_t[{above}]=MIN({weights}),"",'
        f"SMALL({weights},RANK(bill_sizes_t[{above}],{weights},1)-1)))"
        for above in range(_WEIGHTS - 1)
    ]
    table = sheet.table(_WEIGHTS, when='bill_sizes_t<>""')
    table.fixed("bill_sizes_t", _EACH, [Formula(each) for each in (f"MAX({weights})", *lighter)], span=2)
    table.result(
        "bill_size_counts",
        marina.BILLED["blocks"],
        f"SUMIF({weights},bill_sizes_t,bill_block_counts[])",
        span=2,
    )
    sheet.caution(
        "SUM(bill_size_counts[])<total_blocks",
        "There are lighter blocks that this list has no room for.",
        "Ci sono corpi morti più leggeri che non trovano posto in questo elenco.",
    )


def _chains(sheet: Sheet) -> None:
    sheet.section("Chains", "Catene")
    sheet.note(
        "Straight lengths, with no allowance for slack or shackles. Each case gives its own number of "
        "chains.",
        "Lunghezze in linea retta, senza lasco né grilli. Il numero di catene è quello indicato in ogni "
        "caso.",
    )
    count = len(sheet.book.given("chain_catalogue", GENERAL_CHAINS)) + SPARE_ROWS
    listed = [
        Formula(f'IF(COUNT(chain_diameters_mm[])<{rank},"",SMALL(chain_diameters_mm[],{rank}))')
        for rank in range(1, count + 1)
    ]
    table = sheet.table(count, when='bill_diameters_mm<>""')
    table.fixed("bill_diameters_mm", DIAMETER, listed, span=7)
    totals, sums = {}, []
    for key, label in (
        ("pontoon_chain", Text("Pontoon chains", "Catene pontili")),
        ("boat_chain", Text("Boat chains", "Catene imbarcazioni")),
        ("ground_chain", Text("Ground chains", "Catene di fondo")),
    ):
        length = marina.BILLED["chain_m"].called(label.en, label.it)
        table.result(
            f"bill_{key}_m", length, f"SUMIF({key}.diameter_mm[],bill_diameters_mm,{key}.total_length_m[])"
        )
        totals[f"bill_{key}_m"] = f"total_{key}_m"
        sums.append(f"SUM({key}.total_length_m[])")
    table.result(
        "bill_chain_m", marina.BILLED["chain_m"], "SUM(bill_pontoon_chain_m:bill_ground_chain_m)", key=True
    )
    sums.append("SUM(total_pontoon_chain_m:total_ground_chain_m)")
    table.footer(marina.TOTAL, totals | {"bill_chain_m": "total_chain_m"}, sums)
