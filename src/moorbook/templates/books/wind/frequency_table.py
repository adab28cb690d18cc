"""The frequency table by sector and speed class, and its wind rose."""

import itertools
from collections.abc import Sequence

from moorbook.functions.conventions import DIRECTION
from moorbook.functions.library import wind_frequency as climate
from moorbook.functions.quantity import Quantity, words
from moorbook.templates.book import Axis, Book, Chart, Formula, Series, Sheet, quoted
from moorbook.templates.books.wind import wind_terms as terms
from moorbook.text import Text

_SPOKE_DEG = 5
_SPARE_SECTORS = 36
_USUAL_CLASSES_M_S = range(2, 29, 2)
_POINTS = Text("N NE E SE S SW W NW", "N NE E SE S SO O NO")
_COUNT = climate.OCCURRENCES.called("Up to (m/s)", "Fino a (m/s)").or_blank()
_PERCENT = Quantity("Up to (m/s)", "Fino a (m/s)", unit="%")
_TOTAL = Text("Total", "Totale")
_CLASSES = Text(
    "Each speed class is headed by its upper limit, in m/s. A sector runs clockwise and may cross north.",
    "Ogni classe di velocità ha in testa il limite superiore, in m/s. Un settore va in senso orario e può "
    "attraversare il nord.",
)
_SPARE = Text(
    "For a smaller table of your own, clear the rows and the last classes that it does not need.",
    "Per una propria tabella più piccola, svuotare le righe e le ultime classi che non servono.",
)
_OTHERS = Text("Calm, variable, or in no sector", "Calma, variabile o in nessun settore")


def add_frequency(book: Book) -> None:
    """The table may be left empty, unless the extremes are fitted to it."""
    limits_m_s = book.given("class_speeds_m_s", _USUAL_CLASSES_M_S)
    sectors, classes = len(book.given("frequency_from_deg", range(_SPARE_SECTORS))), range(len(limits_m_s))
    title = Text("Wind by direction and speed", "Vento per direzione e velocità")
    width, widths = max(len(classes) + 3, 11), terms.even_widths(56)
    tab = Text("Frequency", "Frequenze")
    sheet = book.sheet("frequency", tab, title, columns=width, landscape=len(classes) > 14, widths=widths)
    sheet.section("Readings", "Numero di misure")
    sheet.note(_CLASSES)
    sheet.hint(_SPARE)
    _counts(sheet, sectors, limits_m_s)

    sheet.section("Per cent of all readings", "Percentuale di tutte le misure")
    if sectors:
        table = sheet.table(sectors, when=f"COUNTA(frequency_from_deg:_count_{classes[-1]})>0")
        table.result("_percent_from", climate.SECTOR_FROM, terms.sector_end("frequency_from_deg"))
        table.result("_percent_to", climate.SECTOR_TO, terms.sector_end("frequency_to_deg"))
        for each in classes:
            table.result(f"_percent_{each}", _PERCENT, f"100*_count_{each}/total_count")
        total = _PERCENT.called(_TOTAL.en, _TOTAL.it)
        table.result("sector_percent", total, "100*sector_counts/total_count", key=True)
        table.head("_percent_classes", climate.CLASS_SPEED, _linked_classes("_percent", classes), typed=False)
        sheet.name_block("frequency_percent", "_percent_0", f"_percent_{classes[-1]}")
    table, has_readings = sheet.table(2), book.formula("total_count>0")
    kinds = [_TOTAL, Text("Cumulative", "Cumulata")]
    table.fixed("_share_of", words("All readings", "Tutte le misure"), kinds, span=2)
    for each in classes:
        counts = (f"_total_{each}", f"SUM(_total_0:_total_{each})")
        table.fixed(
            f"_share_{each}", _PERCENT, [Formula(f"100*{n}/total_count", has_readings) for n in counts]
        )
    limits = _linked_classes("_share", classes, is_guarded=True)
    table.head("_share_classes", climate.CLASS_SPEED, limits, typed=False)
    sheet.name_block("class_percent", "_share_0", f"_share_{classes[-1]}")
    if sectors:
        _rose(sheet, _petal_classes(book.given("frequency_counts", [[1] * len(classes)])), classes[-1])


def _counts(sheet: Sheet, sectors: int, limits_m_s: Sequence[float]) -> None:
    """A table of the sectors, or one row of the readings that are in none, or both."""
    classes, total = range(len(limits_m_s)), climate.OCCURRENCES.called(_TOTAL.en, _TOTAL.it, "n")
    blocks = {"_count": "frequency_counts"} if sectors else {}
    blocks |= {"_other": "other_counts"} if sheet.book.given("other_counts") else {}
    for prefix, block in blocks.items():
        if prefix == "_count":
            table, row_total = (
                sheet.table(sectors, optional=not sheet.book.given("design_law")),
                "sector_counts",
            )
            table.inputs({"frequency_from_deg": climate.SECTOR_FROM, "frequency_to_deg": climate.SECTOR_TO})
        else:
            table, row_total = sheet.table(1), "_other_total"
            table.fixed("_others", words("Readings", "Misure"), _OTHERS, span=2)
        columns = [f"{prefix}_{each}" for each in classes]
        table.records(block, dict.fromkeys(columns, _COUNT))
        table.result(row_total, total, f"SUM({columns[0]}:{columns[-1]})", key=True)
        if prefix == next(iter(blocks)):
            table.head("class_speeds_m_s", climate.CLASS_SPEED, dict(zip(columns, limits_m_s, strict=True)))
        else:
            table.head("_other_classes", climate.CLASS_SPEED, _linked_classes(prefix, classes), typed=False)
    names = {column: f"_total_{each}" for each, column in enumerate(columns)} | {row_total: "total_count"}
    sums = ["SUM(" + ",".join(f"{prefix}_{each}[]" for prefix in blocks) + ")" for each in classes]
    sums.append("+".join(f"MOOR_WIND_TABLE_TOTAL({block})" for block in blocks.values()))
    table.footer(Text("All readings", "Tutte le misure"), names, sums)


def _linked_classes(prefix: str, classes: range, is_guarded: bool = False) -> dict[str, Formula]:
    limit = "MOOR_IN_RANGE({0},0,1000)" if is_guarded else "{0}"
    link = 'IF({0}="","",' + limit + ")"
    return {f"{prefix}_{each}": Formula(link.format(f"class_speeds_m_s[{each}]")) for each in classes}


def _petal_classes(counts: Sequence[Sequence[float]]) -> list[int]:
    """The first class, and those from which about a half and a sixth of the readings lie."""
    below = [0.0, *itertools.accumulate(map(sum, zip(*counts, strict=True)))]
    nearest = (
        min(range(len(below) - 1), key=lambda c: abs(below[c] - share * below[-1]))
        for share in (0, 0.5, 0.85)
    )
    return sorted(set(nearest))


def _rose(sheet: Sheet, petals: list[int], last: int) -> None:
    """Spokes every few degrees, so that north is at the top and sectors of any width keep their shape."""
    series = [
        Series(Formula(f"_petal_label_{each}[0]"), "_spoke_label[]", f"_petal_{each}[]") for each in petals
    ]
    title = Text("Wind rose: per cent of readings in each sector", "Rosa dei venti: percentuale per settore")
    sheet.charts(Chart(title, "radar", series, y=Axis(low=0)), rows=26, width_px=560)
    table = sheet.table(1, hidden=True)
    for each in petals:
        over = quoted(Text("Over ", "Oltre ")) + f'&class_speeds_m_s[{each - 1}]&" m/s"'
        label = over if each else quoted(Text("All speeds", "Tutte"))
        table.result(f"_petal_label_{each}", words("Curve", "Curva"), label)
    spokes = range(0, 360, _SPOKE_DEG)
    points = _POINTS[sheet.book.language].split()
    table = sheet.table(len(spokes), when="total_count>0", hidden=True)
    table.fixed("_spoke", DIRECTION.shown(0), spokes)
    table.fixed("_spoke_label", words("Point", "Punto"), [" " if d % 45 else points[d // 45] for d in spokes])
    inside = (
        f"MOD(_spoke-frequency_from_deg[],360)<{terms.width('frequency_from_deg[]', 'frequency_to_deg[]')}"
    )
    for each in petals:
        share = Quantity("Readings", "Misure", unit="%")
        table.result(
            f"_petal_{each}", share, f"SUMPRODUCT(({inside})*_count_{each}[]:_count_{last}[])*100/total_count"
        )
