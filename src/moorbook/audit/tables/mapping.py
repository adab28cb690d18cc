"""The user's own list of which cells hold which quantity, for labels that are not recognised."""

import difflib
import re
from collections.abc import Iterator

from moorbook.audit.findings import brief
from moorbook.audit.sheets import AuditedBook, AuditedSheet, Entry
from moorbook.audit.tables.labels import Label, Match, read_label
from moorbook.audit.tables.layout import Layout, Series
from moorbook.audit.tables.vocabulary import TERMS
from moorbook.errors import InputError
from moorbook.functions.units import units_spelt
from moorbook.text import Text, plain
from moorbook.workbook.addresses import Area, parse_area

_SHEET_NAMES = {"moorbook map", "moorbook mapping", "mappa moorbook"}
_IGNORE = {"ignore", "ignora"}
_CELLS = re.compile(
    r"=?(?:'?(.+?)'?\s*!\s*)?(\$?[A-Z]{1,3}\$?[1-9]\d{0,6}(?::\$?[A-Z]{1,3}\$?[1-9]\d{0,6})?)", re.IGNORECASE
)

_EMPTY = Text(
    "{where}: no row maps any cells; give the cells (Sheet1!B2:D2), then the quantity, then its unit",
    "{where}: nessuna riga indica delle celle; scrivere le celle (Foglio1!B2:D2), poi la grandezza, poi "
    "l'unità",
)
_NOT_CELLS = Text(
    '"{text}" is not a cell or a range such as Sheet1!B2:D2',
    '"{text}" non è una cella o un intervallo come Foglio1!B2:D2',
)
_NO_SHEET = Text(
    'the workbook has no sheet "{text}"; it has: {known}',
    'la cartella non ha il foglio "{text}"; ha: {known}',
)
_WHICH_SHEET = Text(
    "name the sheet too, as in {known}!{text}", "indicare anche il foglio, come in {known}!{text}"
)
_NOT_A_LINE = Text(
    "{text} must be one cell, one row or one column", "{text} deve essere una cella, una riga o una colonna"
)
_NO_FIGURES = Text("{text} holds no number", "{text} non contiene numeri")
_UNKNOWN = Text('"{text}" is not a known quantity', '"{text}" non è una grandezza nota')
_NEAREST = Text("; the nearest are: {known}", "; le più vicine sono: {known}")
_WRONG_UNIT = Text('"{text}" is not a unit of {known}', '"{text}" non è un\'unità di {known}')


def is_mapping(sheet: AuditedSheet) -> bool:
    return " ".join(re.findall(r"[a-z]+", plain(sheet.name))) in _SHEET_NAMES


def apply_mapping(source: AuditedBook, sheet: AuditedSheet, layouts: dict[str, Layout]) -> None:
    """Replace what was recognised in the mapped cells. A title and headings may stand above the rows."""
    mapped: list[tuple[Layout, Series | None, list[Entry]]] = []
    for line in sheet.rows.values():
        texts = [text for entry in line if (text := str(entry.formula or entry.value).strip())]
        if not texts or (not mapped and not _CELLS.fullmatch(texts[0])):
            continue
        try:
            cells, quantity, unit = [*texts, "", ""][:3]
            mapped.append(_read_row(cells, quantity, unit, layouts))
        except InputError as refusal:
            raise InputError(f"{source.path}: {sheet.name}!{line[0].a1}: " + refusal.text) from None
    if not mapped:
        raise InputError(_EMPTY.format(where=f"{source.path}: {sheet.name}"))
    taken = {entry for _, _, entries in mapped for entry in entries}
    for layout in layouts.values():
        own = [series for where, series, _ in mapped if where is layout and series]
        layout.series = sorted([*_without(layout.series, taken), *own], key=lambda series: series.place)


def _without(found: list[Series], taken: set[Entry]) -> Iterator[Series]:
    gone = set()
    for series in found:
        series.figures = {case: f for case, f in series.figures.items() if f.entry not in taken}
        if not series.figures or series.summary_of in gone or series.restates in gone:
            gone.add(series)
        else:
            series.measure()
            yield series


def _read_row(
    cells: str, quantity: str, unit: str, layouts: dict[str, Layout]
) -> tuple[Layout, Series | None, list[Entry]]:
    match = _CELLS.fullmatch(cells)
    if not match or not (corners := parse_area(0, match[2].upper())):
        raise InputError(_NOT_CELLS.format(text=brief(cells)))
    layout = _layout(match[1], cells, layouts)
    area = Area(layout.sheet.name, *corners[1:])
    entries = list(layout.sheet.within(area))
    if plain(quantity) in _IGNORE:
        return layout, None, entries
    if area.top < area.bottom and area.left < area.right:
        raise InputError(_NOT_A_LINE.format(text=cells))
    figures = [layout.page.figures[entry] for entry in entries if entry in layout.page.figures]
    if not figures:
        raise InputError(_NO_FIGURES.format(text=cells))
    before = next((series for series in layout.series if figures[0] in series.figures.values()), None)
    is_column = area.top < area.bottom or (area.is_cell and before is not None and before.way == "column")
    cases = {f.entry.row if is_column else f.entry.column: f for f in figures}
    label = _label(quantity, unit, before.label if before else Label(""))
    return (
        layout,
        Series(label, "column" if is_column else "row", cases, before.head if before else [], is_mapped=True),
        entries,
    )


def _layout(name: str | None, cells: str, layouts: dict[str, Layout]) -> Layout:
    if name is None and len(layouts) > 1:
        raise InputError(_WHICH_SHEET.format(known=next(iter(layouts)), text=cells))
    wanted = (name or "").replace("''", "'").strip().casefold()
    for own, layout in layouts.items():
        if name is None or own.strip().casefold() == wanted:
            return layout
    raise InputError(_NO_SHEET.format(text=brief(name or ""), known=", ".join(layouts)))


def _label(quantity: str, unit: str, found: Label) -> Label:
    """A quantity is given by its name, or by any label that would have been recognised."""
    name = "_".join(re.findall(r"[a-z]+", plain(quantity)))
    worded = read_label((quantity,), unit)
    terms = [name] if name in TERMS else [t for t, match in worded.terms.items() if match >= Match.SYMBOL]
    if not terms:
        nearest = difflib.get_close_matches(name, TERMS, 4, 0.5)
        hint = _NEAREST.format(known=", ".join(nearest)) if nearest else ""
        raise InputError(_UNKNOWN.format(text=brief(quantity)) + hint)
    dimensions = {TERMS[term].unit.dimension for term in terms}
    units = tuple(
        u for u in (units_spelt(unit) if unit else worded.units or found.units) if u.dimension in dimensions
    )
    if unit and not units:
        raise InputError(_WRONG_UNIT.format(text=brief(unit), known=terms[0]))
    matches = dict.fromkeys(terms, Match.WORDS)
    return Label(
        found.text or quantity,
        worded.concepts,
        units=units,
        limit=found.limit,
        terms=matches,
        wording=(name,),
    )
