"""The frequency table by sector and speed class, and its wind rose."""

import itertools

from moorbook.functions.conventions import DIRECTION
from moorbook.functions.library import wind_frequency as climate
from moorbook.functions.quantity import Quantity, words
from moorbook.templates.books.wind import terms
from moorbook.templates.books.wind.study import Frequencies, Study
from moorbook.templates.layout import Axis, Book, Chart, Formula, Series, Sheet, quoted
from moorbook.text import Text

_SPOKE_DEG = 5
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


def add_frequency(book: Book, study: Study) -> None:
    frequencies = study.frequencies
    classes = range(len(frequencies.classes_m_s))
    name, title = (
        Text("Frequency", "Frequenze"),
        Text("Wind by direction and speed", "Vento per direzione e velocità"),
    )
    sheet = book.sheet(
        "frequency",
        name,
        title,
        columns=max(len(classes) + 3, 11),
        landscape=len(classes) > 14,
        widths=terms.even_widths(56),
    )
    sheet.section(Text("Readings", "Numero di misure"))
    sheet.note(_CLASSES)
    sheet.hint(_SPARE)
    _counts(sheet, frequencies)

    sheet.section(Text("Per cent of all readings", "Percentuale di tutte le misure"))
    if frequencies.sectors:
        table = sheet.table(
            len(frequencies.sectors), when=f"COUNTA(frequency_from_deg:_count_{classes[-1]})>0"
        )
        table.result("_percent_from", climate.SECTOR_FROM, terms.sector_end("frequency_from_deg"))
        table.result("_percent_to", climate.SECTOR_TO, terms.sector_end("frequency_to_deg"))
        for each in classes:
            table.result(f"_percent_{each}", _PERCENT, f"100*_count_{each}/total_count")
        table.result(
            "sector_percent", _PERCENT.called(_TOTAL.en, _TOTAL.it), "100*sector_counts/total_count", key=True
        )
        table.head("_percent_classes", climate.CLASS_SPEED, _linked_classes("_percent", classes), typed=False)
        sheet.name_block("frequency_percent", "_percent_0", f"_percent_{classes[-1]}")
    table = sheet.table(2)
    table.fixed(
        "_share_of",
        words("All readings", "Tutte le misure"),
        [_TOTAL, Text("Cumulative", "Cumulata")],
        span=2,
    )
    for each in classes:
        shares = [
            Formula(f"100*{counts}/total_count")
            for counts in (f"_total_{each}", f"SUM(_total_0:_total_{each})")
        ]
        table.fixed(f"_share_{each}", _PERCENT, shares)
    limits = _linked_classes("_share", classes, is_guarded=True)
    table.head("_share_classes", climate.CLASS_SPEED, limits, typed=False)
    sheet.name_block("class_percent", "_share_0", f"_share_{classes[-1]}")
    if frequencies.sectors:
        petals = tuple(
            Series(Formula(f"_petal_label_{each}[0]"), "_spoke_label[]", f"_petal_{each}[]")
            for each in _petal_classes(frequencies)
        )
        title = Text(
            "Wind rose: per cent of readings in each sector", "Rosa dei venti: percentuale per settore"
        )
        sheet.charts(Chart(title, "radar", petals, y=Axis(low=0)), rows=26, width_px=560)
        _rose_data(sheet, frequencies)


def _counts(sheet: Sheet, frequencies: Frequencies) -> None:
    classes = range(len(frequencies.classes_m_s))
    last, total = classes[-1], climate.OCCURRENCES.called(_TOTAL.en, _TOTAL.it, "n")
    limits = dict(zip(classes, frequencies.classes_m_s, strict=True))
    parts, blocks = [], []
    if frequencies.sectors:
        table = sheet.table(len(frequencies.sectors))
        terms.sector_columns(table, frequencies.sectors, "frequency")
        for each in classes:
            table.input(f"_count_{each}", _COUNT, [row[each] for row in frequencies.counts])
        table.result("sector_counts", total, f"SUM(_count_0:_count_{last})", key=True)
        table.head(
            "class_speeds_m_s", climate.CLASS_SPEED, {f"_count_{c}": limit for c, limit in limits.items()}
        )
        sheet.name_block("frequency_counts", "_count_0", f"_count_{last}")
        parts.append("_count_{}[]")
        blocks.append("frequency_counts")
    if frequencies.others:
        table = sheet.table(1)
        table.fixed("_others", words("Readings", "Misure"), [_OTHERS], span=2)
        for each in classes:
            table.input(f"_other_{each}", _COUNT, [frequencies.others[each]])
        table.result("_other_total", total, f"SUM(_other_0:_other_{last})", key=True)
        if frequencies.sectors:
            table.head("_other_classes", climate.CLASS_SPEED, _linked_classes("_other", classes), typed=False)
        else:
            table.head(
                "class_speeds_m_s", climate.CLASS_SPEED, {f"_other_{c}": limit for c, limit in limits.items()}
            )
        sheet.name_block("other_counts", "_other_0", f"_other_{last}")
        parts.append("_other_{}[]")
        blocks.append("other_counts")
    column = "_other" if frequencies.others else "_count"
    totals = {
        f"{column}_{c}": (f"_total_{c}", f"SUM({','.join(part.format(c) for part in parts)})")
        for c in classes
    }
    everything = "+".join(f"MOOR_WIND_TABLE_TOTAL({block})" for block in blocks)
    grand = {"_other_total" if frequencies.others else "sector_counts": ("total_count", everything)}
    table.footer(Text("All readings", "Tutte le misure"), totals | grand)


def _linked_classes(prefix: str, classes: range, is_guarded: bool = False) -> dict[str, Formula]:
    limit = "MOOR_IN_RANGE({0},0,1000)" if is_guarded else "{0}"
    link = 'IF({0}="","",' + limit + ")"
    return {f"{prefix}_{each}": Formula(link.format(f"class_speeds_m_s[{each}]")) for each in classes}


def _petal_classes(frequencies: Frequencies) -> list[int]:
    """The first class, and those from which about a half and a sixth of the readings lie."""
    below = [0.0, *itertools.accumulate(map(sum, zip(*frequencies.counts, strict=True)))]
    nearest = (
        min(range(len(below) - 1), key=lambda c: abs(below[c] - share * below[-1]))
        for share in (0, 0.5, 0.85)
    )
    return sorted(set(nearest))


def _rose_data(sheet: Sheet, frequencies: Frequencies) -> None:
    """Spokes every few degrees, so that north is at the top and sectors of any width keep their shape."""
    table = sheet.table(1, auxiliary=True)
    petals, last = _petal_classes(frequencies), len(frequencies.classes_m_s) - 1
    for each in petals:
        over = quoted(Text("Over ", "Oltre ")) + f'&class_speeds_m_s[{each - 1}]&" m/s"'
        label = over if each else quoted(Text("All speeds", "Tutte"))
        table.result(f"_petal_label_{each}", words("Curve", "Curva"), label)
    table.hide()
    spokes = range(0, 360, _SPOKE_DEG)
    points = _POINTS[sheet.language].split()
    table = sheet.table(len(spokes), auxiliary=True)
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
    table.hide()
