"""Which of the offered columns are the speed and the direction, and the speed's unit."""

import itertools
import re
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from moorbook.stations.dated_tables import DatedTable
from moorbook.stations.dates import DAY_S
from moorbook.stations.headings import Column, Kind, units_in, units_in_remark
from moorbook.stations.log import Log, listed
from moorbook.stations.options import NO_COLUMN, SPEED_UNITS_M_S, ChoiceNeededError, Options
from moorbook.text import Text

Chosen = list[tuple[DatedTable, Column]]

_MEAN_FIRST: tuple[Kind, ...] = ("mean", "highest mean", "gust", "max")
_PEAK_FIRST: tuple[Kind, ...] = ("highest mean", "max", "gust", "mean")
_SERIES: dict[str, tuple[Kind, ...]] = {"mean": ("mean", "highest mean"), "gust": ("gust", "max")}

# Loggers put the time of a maximum under the speed's own heading and unit.
_FIGURE = re.compile(r" *(?!999|\d+[-/:]\d)[+.,]?\d")
_POINT = re.compile(
    r" *(?!(?:na|nan|null|nd)\b)(?:[nsewo]{1,3} *$|\w{4}|[北南東东西북남동서])", re.IGNORECASE
)

_NO_SPEED = Text(
    "{name}: no column was recognised as {what}", "{name}: nessuna colonna è stata riconosciuta come {what}"
)
_WHAT = {
    None: Text("wind speed", "velocità del vento"),
    "mean": Text("mean wind speed", "velocità media del vento"),
    "gust": Text("gust speed", "velocità di raffica"),
}
_NO_SUCH = Text('{name}: there is no column "{wanted}"', '{name}: non c\'è una colonna "{wanted}"')
_SEVERAL = Text("{name}: several columns may be the {what}", "{name}: più colonne possono essere la {what}")
_DAILY = Text(
    "There is one row a day or fewer, so the column of maxima was taken: a day's mean hides its storm.",
    "C'è al più una riga al giorno, quindi si è presa la colonna dei massimi: la media nasconde la tempesta.",
)
_NOT_TAKEN = Text("Other speeds, not used: {names}.", "Altre velocità, non usate: {names}.")
_UNUSED_FILES = Text(
    "Nothing was taken from these, which lack the chosen columns: {names}.",
    "Nulla è stato preso da questi, che non hanno le colonne scelte: {names}.",
)
_NO_UNIT = Text(
    '{name}: the unit of the column "{column}" is not stated',
    '{name}: l\'unità di misura della colonna "{column}" non è indicata',
)
_MANY_UNITS = Text(
    '{name}: the unit of the column "{column}" is unclear: the file names {units}',
    '{name}: l\'unità di misura della colonna "{column}" non è chiara: il file indica {units}',
)
_FROM_A_REMARK = Text(
    "The unit, {unit}, is from a title or a note.", "L'unità, {unit}, è presa da un titolo o da una nota."
)
_OVERRULED = Text(
    'The column "{column}" was read in {unit} as asked, although the file says {stated}.',
    'La colonna "{column}" è stata letta in {unit} come richiesto, sebbene il file indichi {stated}.',
)


def choose_speeds(sources: Sequence[DatedTable], options: Options, log: Log) -> Chosen:
    """One kind of speed for the whole record, so that gusts never stand in for missing means."""
    if options.speed_column:
        return _asked_for(sources, options.speed_column, "speed_column")
    speeds = [pair for pair in _offered(sources) if _is_speed(*pair)]
    daily = all(_is_daily(source) for source, _ in speeds)
    usual = _PEAK_FIRST if daily else _MEAN_FIRST
    preferred = _SERIES[options.series] if options.series else usual
    kinds = {column.kind for _, column in speeds}
    kind = next((kind for kind in preferred if kind in kinds), None)
    if kind is None:
        question = _NO_SPEED.format(name=sources[0].name, what=_WHAT[options.series])
        raise ChoiceNeededError(question, "speed_column", _names(sources[0].offered))
    if kind != "mean" and "mean" in kinds and not options.series:
        log.note(_DAILY)
    fitting = _by_source((source, column) for source, column in speeds if column.kind == kind)
    chosen = [(source, _the_one(source, columns, "speed_column")) for source, columns in fitting]
    _one_for_each_file(chosen)
    taken = {column.name for _, column in chosen}
    if others := dict.fromkeys(f'"{column.name}"' for _, column in speeds if column.name not in taken):
        log.note(_NOT_TAKEN.format(names=listed(others)))
    return chosen


def choose_directions(sources: Sequence[DatedTable], speed: Column, options: Options) -> Chosen:
    """The direction that goes with the chosen speed or, failing that, the mean direction."""
    if options.direction_column == NO_COLUMN:
        return []
    if options.direction_column:
        return _asked_for(sources, options.direction_column, "direction_column")
    offered = [pair for pair in _offered(sources) if _is_direction(*pair)]
    kinds = {column.speed_kind for _, column in offered}
    usual = _MEAN_FIRST if speed.speed_kind == "mean" else _PEAK_FIRST
    kind = next((kind for kind in (speed.speed_kind, *usual) if kind in kinds), None)
    chosen = []
    for source, columns in _by_source(pair for pair in offered if pair[1].speed_kind == kind):
        level = [column for column in columns if column.height_m == speed.height_m]
        # Degrees are finer than the compass points that often stand beside them.
        degrees = [column for column in level or columns if _holds(source, column, _FIGURE)]
        chosen.append((source, _the_one(source, degrees or level or columns, "direction_column")))
    return chosen


def warn_of_unused(sources: Sequence[DatedTable], speeds: Chosen, directions: Chosen, log: Log) -> None:
    """A file of directions alone is of use; one whose speeds were all passed over may be a lost year."""
    used = {source.name for source, _ in speeds}
    for source, _ in directions:
        if not any(column.kind in _MEAN_FIRST for column in source.offered):
            used.add(source.name)
    if unused := dict.fromkeys(source.name for source in sources if source.name not in used):
        log.warn(_UNUSED_FILES.format(names=listed(unused)))


def choose_unit(source: DatedTable, column: Column, in_cells: set[str], options: Options, log: Log) -> str:
    """The flag's unit, or the one in the cells, the heading, a column of units, or the titles and notes."""
    stated = in_cells | units_in(column.text)
    for other in source.offered:
        if not stated and other.names_the_unit:
            stated.update(*map(units_in, source.table.distinct(other)[1]))
    in_remarks = not stated
    if in_remarks:
        for line in source.remarks:
            stated |= units_in_remark(line[:500])
    names = {"name": source.name, "column": column.label}
    if options.unit:
        if stated and options.unit not in stated:
            log.warn(_OVERRULED.format(unit=options.unit, stated=", ".join(sorted(stated)), **names))
        return options.unit
    if len(stated) == 1 and stated <= SPEED_UNITS_M_S.keys():
        if in_remarks:
            log.note(_FROM_A_REMARK.format(unit=min(stated)))
        return min(stated)
    question = (_MANY_UNITS if stated else _NO_UNIT).format(units=", ".join(sorted(stated)), **names)
    raise ChoiceNeededError(question, "unit", list(SPEED_UNITS_M_S))


def _asked_for(sources: Sequence[DatedTable], wanted: str, option: str) -> Chosen:
    chosen = []
    for source in sources:
        found = source.table.named(wanted, source.offered)
        if len(found) > 1:
            raise _several(source, found, option)
        chosen += [(source, column) for column in found]
    if not chosen:
        question = _NO_SUCH.format(name=sources[0].name, wanted=wanted)
        raise ChoiceNeededError(question, option, _names([column for _, column in _offered(sources)]))
    return chosen


def _offered(sources: Sequence[DatedTable]) -> Chosen:
    return [(source, column) for source in sources for column in source.offered]


def _by_source(pairs: Iterable[tuple[DatedTable, Column]]) -> Iterator[tuple[DatedTable, list[Column]]]:
    for source, group in itertools.groupby(pairs, key=lambda pair: pair[0]):
        yield source, [column for _, column in group]


def _the_one(source: DatedTable, columns: list[Column], option: str) -> Column:
    columns = [column for column in columns if not column.is_second_choice] or columns
    # Beside the WMO's "ff", "VV" is the visibility and not "velocità del vento".
    if any(column.words == "ff" for column in columns):
        columns = [column for column in columns if column.words != "vv"]
    of_wind = [column for column in columns if column.names_wind]
    # A bare "Wind" beside "Speed (m/s)" may be the direction.
    others = {*columns} - {*of_wind}
    if of_wind and (units_in(of_wind[0].text) or not all(units_in(other.text) for other in others)):
        columns = of_wind
    if len(columns) > 1:
        raise _several(source, columns, option)
    return columns[0]


def _one_for_each_file(chosen: Chosen) -> None:
    """Sections of one file under different headings are different quantities, if they share their times."""
    for _, sections in itertools.groupby(chosen, key=lambda pair: pair[0].name):
        for (earlier, other), (source, column) in itertools.combinations(sections, 2):
            if other.name != column.name and np.isin(source.seconds, earlier.seconds).mean() > 0.5:
                raise _several(source, [other, column], "speed_column")


def _several(source: DatedTable, columns: Sequence[Column], option: str) -> ChoiceNeededError:
    what = _WHAT[None] if option == "speed_column" else Text("wind direction", "direzione del vento")
    return ChoiceNeededError(_SEVERAL.format(name=source.name, what=what), option, _names(columns))


def _names(columns: Sequence[Column]) -> list[str]:
    """Headings, or numbers for the columns that their heading does not tell apart."""
    distinct = {(column.index, column.name): None for column in columns}
    names = [name for _, name in distinct]
    return [name if name and names.count(name) == 1 else str(index + 1) for index, name in distinct]


def _is_speed(source: DatedTable, column: Column) -> bool:
    return column.kind in _MEAN_FIRST and _holds(source, column, _FIGURE)


def _is_direction(source: DatedTable, column: Column) -> bool:
    if column.kind == "direction":
        return _holds(source, column, _FIGURE) or _holds(source, column, _POINT)
    return column.kind == "mean" and _holds(source, column, _POINT) and not _holds(source, column, _FIGURE)


def _holds(source: DatedTable, column: Column, pattern: re.Pattern[str]) -> bool:
    """Networks export every column, even for instruments that the station never had."""
    return any(pattern.match(text) for text in source.table.texts(column))


def _is_daily(source: DatedTable) -> bool:
    return bool(np.unique(source.seconds // DAY_S).size > 0.9 * np.unique(source.seconds).size)
