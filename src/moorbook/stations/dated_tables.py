"""The dated rows of each table, and the wind columns that they offer."""

import dataclasses
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from moorbook.engineering.guards import Floats
from moorbook.errors import InputError
from moorbook.stations import grids, table_finding
from moorbook.stations.headings import Column, fold, names_the_parameter
from moorbook.stations.log import Log, listed
from moorbook.stations.options import ChoiceNeededError, Options
from moorbook.stations.table_finding import DataTable
from moorbook.stations.times import Times, read_times
from moorbook.text import Text

_MOST_REMARKS = 5000
_SUMMARY = re.compile(r"\W*(?:tot|med|mass|max|min|mean|av|somm|sum|moy|mittel|prom)")
_STATION_LINE = re.compile(r"\W*(?:nome )?(?:stazione|station|estacion|estacao)(?: name| di)?\W+(.+)")

_NOT_A_TIME = Text(
    'the row has readings, but "{text}" is not a date and time{order}',
    'la riga contiene misure, ma "{text}" non è una data e ora{order}',
)
_IN_ORDER = Text(" in the order of the other rows, {order}", " nell'ordine delle altre righe, {order}")
_OTHER_HEADINGS = Text(
    "another table starts here, with other headings. Save it as a file of its own",
    "qui inizia un'altra tabella, con altre intestazioni. Salvarla in un file a parte",
)
_RAGGED = Text(
    "the row does not have one cell for each heading. If commas are both decimal marks and separators, or "
    "spaces separate columns that have gaps, export the file with semicolons",
    "la riga non ha una cella per ogni intestazione. Se le virgole sono sia decimali sia separatori, o gli "
    "spazi separano colonne con lacune, esportare il file con i punti e virgola",
)
_UNDATED = Text(
    "{name}: too many rows have no date that can be read", "{name}: troppe righe non hanno una data leggibile"
)
_EMPTY = Text("{name} has headings but no readings.", "{name} ha le intestazioni ma nessuna misura.")
_STATIONS = Text("The files hold more than one station", "I file contengono più di una stazione")
_NO_SUCH_STATION = Text('No station is called "{station}"', 'Nessuna stazione si chiama "{station}"')
_TITLES_DIFFER = Text(
    "The titles name different stations, which were read as one: {names}.",
    "I titoli indicano stazioni diverse, lette come una sola: {names}.",
)


@dataclass(frozen=True, eq=False)
class DatedTable:
    """Rows that all have a time. ``offered`` are the other columns, under the fullest name known."""

    table: DataTable
    seconds: Floats
    offered: list[Column]
    remarks: list[str]

    @property
    def name(self) -> str:
        return self.table.grid.name

    def only(self, chosen: np.ndarray) -> "DatedTable":
        return dataclasses.replace(self, table=self.table.only(chosen), seconds=self.seconds[chosen])


def read_dated_tables(paths: Sequence[Path], options: Options, log: Log) -> list[DatedTable]:
    tables = []
    numbers = [frozenset(re.findall(r"\d+", path.name)) for path in paths]
    shared = frozenset.intersection(*numbers)
    for path in paths:
        filled = filter(_has_figures, table_finding.read_tables(path))
        found = [dataclasses.replace(table, shared=shared) for table in filled]
        if not found:
            log.warn(_EMPTY.format(name=path))
        # A workbook may have sheets of notes, and a file sections for other instruments.
        tables += [table for table in found if any(c.may_hold_wind for c in table.columns)] or found
    sources: list[DatedTable] = []
    for table, times in zip(tables, _times_of_all(tables, options), strict=True):
        log.note(times.description)
        sources += _by_parameter(_dated(table, times))
    return _of_one_station(sources, options, log)


def _has_figures(table: DataTable) -> bool:
    return any(table_finding.is_figure(text) for column in table.columns for text in table.sample(column))


def _times_of_all(tables: Sequence[DataTable], options: Options) -> list[Times]:
    """A file of a few days may not show its order of day and month; the other files then do."""
    read: list[Times | ChoiceNeededError] = []
    for table in tables:
        try:
            read.append(read_times(table, options))
        except ChoiceNeededError as doubt:
            if doubt.option != "date_order":
                raise
            read.append(doubt)
    orders = {times.order for times in read if isinstance(times, Times) and times.order}
    settled = []
    for table, times in zip(tables, read, strict=True):
        if isinstance(times, ChoiceNeededError):
            if len(orders) != 1 or not orders <= set(times.answers):
                raise times
            times = read_times(table, dataclasses.replace(options, date_order=min(orders)))
        settled.append(times)
    return settled


def _dated(table: DataTable, times: Times) -> DatedTable:
    """Set aside notes and totals. A reading whose time cannot be read stops the job."""
    undated = np.isnan(times.seconds)
    offered = [column for column in table.columns if column not in times.columns]
    measured = [column for column in offered if column.may_hold_wind] or offered
    last = int(np.flatnonzero(~undated).max(initial=-1))
    filled = np.flatnonzero(undated)
    filled = filled[(table.grid.cells[table.rows[filled]] != "").any(axis=1)]
    remarks = list(table.above)
    for position in filled[:_MOST_REMARKS].tolist():
        cells = table.grid.cells[table.rows[position]]
        stamp = " ".join(cells[column.index] for column in times.columns).strip()
        has_reading = any(re.fullmatch(r"(?!999)[\d.,]*\d", cells[c.index].strip()) for c in measured)
        is_row = stamp[:1].isdigit() or (position < last and not _SUMMARY.match(fold(table.line(position))))
        is_total = any(_SUMMARY.match(fold(cells[column.index])) for column in times.columns)
        if has_reading and is_row and not is_total:
            order = _IN_ORDER.format(order=times.order) if times.order else ""
            raise InputError(table.at(position) + _NOT_A_TIME.format(text=stamp[:60], order=order))
        if position < last and table_finding.is_headings(cells) and table_finding.heads_wind_readings(cells):
            raise InputError(table.at(position) + _OTHER_HEADINGS)
        remarks.append(table.line(position))
    if filled.size > _MOST_REMARKS or last < 0:
        raise InputError(_UNDATED.format(name=table.grid.name))
    dated = table.only(~undated)
    _must_be_aligned(dated)
    return DatedTable(dated, times.seconds[~undated], offered, remarks)


def _must_be_aligned(table: DataTable) -> None:
    cells, width = table.grid.cells, len(table.columns)
    if table.grid.separator not in (",", grids.SPACES):
        return
    ragged = np.zeros(len(table.rows), dtype=bool)
    if cells.shape[1] > width:
        beyond = cells[table.rows, width]
        ragged = np.array([bool(text) and table_finding.is_figure(text) for text in beyond])
    if table.grid.separator == grids.SPACES:
        ragged |= cells[table.rows, width - 1] == ""
    if ragged.any():
        raise InputError(table.at(int(ragged.argmax())) + _RAGGED)


def _by_parameter(source: DatedTable) -> Iterator[DatedTable]:
    """A column called just "Value" takes its meaning from a title, or from another column row by row."""
    value = next((column for column in source.offered if column.is_value), None)
    if value is None:
        yield source
        return

    def meaning(part: DatedTable, text: str) -> DatedTable:
        column = table_finding.as_heading(f"{value.name}: {text}", value.index)
        return dataclasses.replace(part, offered=[column if c == value else c for c in source.offered])

    if parameter := next((column for column in source.offered if column.names_the_parameter), None):
        codes, names = source.table.distinct(parameter)
        for code, name in enumerate(names):
            yield meaning(source.only(codes == code), name)
        return
    above = source.table.above
    titles = [line for line in above if names_the_parameter(line)][-1:]
    titles = titles or [line for line in above if table_finding.as_heading(line).kind]
    yield meaning(source, re.sub(r"(?i)^\W*param\w+\W+", "", titles[0])) if len(titles) == 1 else source


def _of_one_station(sources: list[DatedTable], options: Options, log: Log) -> list[DatedTable]:
    wanted = fold(options.station or "")
    in_columns: dict[str, None] = {}
    in_titles: dict[str, None] = {}
    kept = []
    for source in sources:
        column = next((column for column in source.offered if column.names_the_station), None)
        if column:
            codes, names = source.table.distinct(column)
            in_columns |= dict.fromkeys(filter(None, names))
            if wanted:
                source = source.only(np.array([fold(name) == wanted for name in names])[codes])
        elif title := _station_in_titles(source.table):
            in_titles[title] = None
            if wanted not in title:
                continue
        if source.seconds.size:
            kept.append(source)
    if wanted and not kept:
        question = _NO_SUCH_STATION.format(station=options.station)
        raise ChoiceNeededError(question, "station", [*in_columns, *in_titles])
    if not wanted and len({fold(name).lstrip("0") for name in in_columns}) > 1:
        raise ChoiceNeededError(_STATIONS, "station", list(in_columns))
    if not wanted and len(in_titles) > 1:
        log.warn(_TITLES_DIFFER.format(names=listed(in_titles)))
    return kept


def _station_in_titles(table: DataTable) -> str:
    for line in table.above:
        if found := _STATION_LINE.match(fold(line)):
            return re.sub(r"\W*(?:anno|year|dal)?\W*\b(?:19|20)\d\d\b.*", "", found[1])
    return ""
