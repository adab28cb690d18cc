"""A station's files as one series of speeds and directions."""

import itertools
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from moorbook.engineering.guards import Floats
from moorbook.errors import InputError
from moorbook.stations import column_choice, values
from moorbook.stations.dated_tables import DatedTable, read_dated_tables
from moorbook.stations.flags import read_flags
from moorbook.stations.headings import Column
from moorbook.stations.log import Log, listed
from moorbook.stations.options import SPEED_UNITS_M_S, ChoiceNeededError, Options
from moorbook.text import Text

# A clock put back each autumn repeats one hour. Far more clashes than that are two different series.
_MOST_CLASHES = 0.02
_SAME_M_S = 0.06
# Half the readings above this is no climate, unless each is the maximum of a month or a year.
_HIGHEST_MEDIAN_M_S = 25.0

_NO_READINGS = Text("The files hold no wind speed", "I file non contengono alcuna velocità del vento")
_SPEED = Text('Speed: the column "{column}", in {unit}.', 'Velocità: colonna "{column}", in {unit}.')
_DIRECTION = Text('Direction: the column "{column}", in {form}.', 'Direzione: colonna "{column}", in {form}.')
_NO_DIRECTION = Text(
    "No direction was read, so there are results for all directions together only.",
    "Nessuna direzione è stata letta: i risultati valgono solo per tutte le direzioni insieme.",
)
_MISSING = Text("Speeds taken as missing: {codes}.", "Velocità considerate mancanti: {codes}.")
_BLANK = Text("blank", "vuote")
_WRONG_UNIT = Text(
    '{name}: in {unit} the speeds of "{column}" are too high to be wind',
    '{name}: in {unit} le velocità di "{column}" sono troppo alte per essere vento',
)
_SIGNED = Text(
    '{name}: "{column}" has many negative values, so it is a component and not a speed',
    '{name}: "{column}" ha molti valori negativi, quindi è una componente e non una velocità',
)
_IMPOSSIBLE = Text(
    "Speeds that no wind reaches were left out: {speeds}.",
    "Sono state escluse velocità che nessun vento raggiunge: {speeds}.",
)
_REJECTED = Text("Speeds left out for their flag: {flags}.", "Velocità escluse per il loro codice: {flags}.")
_FLAGGED = Text(
    "The speeds carry quality flags whose meaning the file does not give, and all were used: {flags}. "
    "Leave out the bad ones with --reject-flags.",
    "Le velocità hanno codici di qualità di cui il file non dà il significato, e sono state usate tutte: "
    "{flags}. Escludere quelle errate con --reject-flags.",
)
_FLAG = Text("{flag} ({count}, up to {speed:.1f} m/s)", "{flag} ({count}, fino a {speed:.1f} m/s)")
_REPEATED = Text("Repeated rows counted once: {count}.", "Righe ripetute contate una volta: {count}.")
_CLASH = Text(
    "{count} times come again with another speed, the first on {time}",
    "{count} istanti si ripetono con un'altra velocità, il primo il {time}",
)
_HIGHER_KEPT = Text("; the higher speed was kept.", "; si è tenuta la più alta.")
_TWO_SERIES = Text(
    ". The files may hold two stations or instruments (see --station), or the column of the hour or the "
    "minute was not recognised (see --time-columns)",
    ". I file potrebbero contenere due stazioni o strumenti (vedere --station), oppure la colonna dell'ora o "
    "dei minuti non è stata riconosciuta (vedere --time-columns)",
)


@dataclass(frozen=True)
class WindRecord:
    """One row for each time, in order. NaN is a missing value. ``column`` is the speed's heading."""

    seconds: Floats
    speeds_m_s: Floats
    directions_deg: Floats
    column: Column
    titles: list[str]


def read_record(paths: Sequence[Path], options: Options, log: Log) -> WindRecord:
    sources = read_dated_tables(paths, options, log)
    if not sources:
        raise InputError(_NO_READINGS)
    speeds = column_choice.choose_speeds(sources, options, log)
    directions = column_choice.choose_directions(sources, speeds[0][1], options)
    column_choice.warn_of_unused(sources, speeds, directions, log)
    rows = _speeds(speeds, options, log)
    if rows.speed.isna().all():
        raise InputError(_NO_READINGS)
    angles = _directions(directions, options, log)
    # A direction in the speed's own row comes first; one from another section or file fills the gaps.
    beside = [angles.get(source, np.full(source.seconds.size, np.nan)) for source, _ in speeds]
    rows["direction"] = np.concatenate(beside)
    with_speeds = {source for source, _ in speeds}
    apart = [source for source in angles if source not in with_speeds]
    rows = _once_each(rows, log)
    if apart:
        elsewhere = pd.concat([pd.Series(angles[source], source.seconds) for source in apart]).dropna()
        rows["direction"] = rows.direction.fillna(rows.second.map(elsewhere.groupby(level=0).first()))
    if rows.direction.isna().all():
        log.warn(_NO_DIRECTION)
    first, heading = speeds[0]
    return WindRecord(
        rows.second.to_numpy(), rows.speed.to_numpy(), rows.direction.to_numpy(), heading, first.table.above
    )


def moment(seconds: float) -> str:
    return str(np.datetime64(int(seconds), "s"))[:16].replace("T", " ")


def _speeds(chosen: column_choice.Chosen, options: Options, log: Log) -> pd.DataFrame:
    parts = []
    missing: Counter[str] = Counter()
    for source, column in chosen:
        numbers, in_cells, words = values.read_numbers(source.table, column, options, log)
        unit = column_choice.choose_unit(source, column, in_cells, options, log)
        log.note(_SPEED.format(column=column.label, unit=unit))
        missing += words
        speeds = numbers * SPEED_UNITS_M_S[unit]
        plausible = speeds[(speeds >= 0) & (speeds < 99)]
        too_many = np.unique(speeds[speeds > values.IMPOSSIBLE_M_S]).size > 10 + plausible.size / 100
        if too_many or (plausible.size > 2000 and np.median(plausible) > _HIGHEST_MEDIAN_M_S):
            question = _WRONG_UNIT.format(name=source.name, unit=unit, column=column.name)
            raise ChoiceNeededError(question, "unit", list(SPEED_UNITS_M_S))
        if np.unique(speeds[speeds < 0]).size > 10:
            question = _SIGNED.format(name=source.name, column=column.name)
            raise ChoiceNeededError(question, "speed_column", [other.name for other in source.offered])
        flags, rejected = read_flags(source, column, options)
        part = {"second": source.seconds, "number": numbers, "flag": pd.Series(flags, dtype=object)}
        parts.append(pd.DataFrame(part | {"rejected": rejected, "unit_m_s": SPEED_UNITS_M_S[unit]}))
    rows = pd.concat(parts, ignore_index=True)
    speeds = (rows.number * rows.unit_m_s).to_numpy(copy=True)
    impossible = []
    for unit_m_s in rows.unit_m_s.unique():
        numbers = np.where(rows.unit_m_s == unit_m_s, rows.number, np.nan)
        codes = values.missing_codes(numbers, unit_m_s)
        coded = np.isin(numbers, codes)
        missing += Counter(f"{code:g}" for code in numbers[coded].tolist())
        impossible += [f"{code:g}" for code in codes if code > 0 and not f"{code:g}".startswith("99")]
        speeds[coded] = np.nan
    if missing:
        log.note(_MISSING.format(codes=listed(itertools.starmap(_counted, missing.most_common()))))
    if impossible:
        log.warn(_IMPOSSIBLE.format(speeds=listed(impossible)))
    rows["speed"] = speeds
    _report_flags(rows[rows.speed.notna() & (rows.flag != "")], log)
    return pd.DataFrame({"second": rows.second, "speed": rows.speed.mask(rows.rejected)})


def _counted(word: str, count: int) -> Text | str:
    return (f'"{word}"' if word else _BLANK) + f" ({count})"


def _report_flags(rows: pd.DataFrame, log: Log) -> None:
    if rows.empty:
        return
    for rejected, group in rows.groupby("rejected"):
        found = group.groupby("flag").speed.agg(["size", "max"])
        flags = listed(_FLAG.format(flag=flag, count=n, speed=top) for flag, n, top in found.itertuples())
        if rejected:
            log.warn(_REJECTED.format(flags=flags))
        elif len(found) > 1:
            log.warn(_FLAGGED.format(flags=flags))


def _directions(chosen: column_choice.Chosen, options: Options, log: Log) -> dict[DatedTable, Floats]:
    angles = {}
    for source, column in chosen:
        degrees, form = values.read_directions(source.table, column, options)
        log.note(_DIRECTION.format(column=column.label, form=form))
        angles[source] = np.where(read_flags(source, column, options)[1], np.nan, degrees)
    return angles


def _once_each(rows: pd.DataFrame, log: Log) -> pd.DataFrame:
    if (np.diff(rows.second) > 0).all():
        return rows
    rows = rows.sort_values(["second", "speed", "direction"], ascending=[True, False, True])
    again = rows.second.duplicated()
    clashes = rows.second[again & (rows.speed.diff() < -_SAME_M_S)].unique()
    if clashes.size:
        clash = _CLASH.format(count=clashes.size, time=moment(clashes[0]))
        if clashes.size > max(_MOST_CLASHES * (~again).sum(), 1):
            raise InputError(clash + _TWO_SERIES)
        log.warn(clash + _HIGHER_KEPT)
    if again.any():
        log.note(_REPEATED.format(count=int(again.sum())))
    return rows[~again].copy()
