"""Import wind: a station's files become a wind workbook, and its speeds go into the open pontoon workbook."""

import dataclasses
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from moorbook import tabular
from moorbook.engineering.guards import Range
from moorbook.errors import InputError, MoorbookError
from moorbook.excel.macros.session import Session, enter
from moorbook.files import write_whole
from moorbook.headless import Calculation, calculate
from moorbook.stations import study_text, transfer
from moorbook.stations.analysis import Analysis, analyse
from moorbook.stations.options import FILE_SUFFIXES, ChoiceNeededError, Options
from moorbook.text import Text, joined

_PATTERNS = ";".join(f"*{suffix}" for suffix in FILE_SUFFIXES)
# Excel's input box shows no more than this.
_LONGEST_QUESTION = 1000

_CHOOSE = Text(
    "Choose the station's files, or a wind workbook",
    "Scegliere i file della stazione, o una cartella del vento",
)
_TYPE_ONE = Text("\n\nType the number of one:", "\n\nScrivere il numero di una voce:")
_TYPE = {
    "year": Text("\n\nType the year:", "\n\nScrivere l'anno:"),
    "time_columns": Text(
        "\n\nType the numbers of the columns of date and hour, as 1,2",
        "\n\nScrivere i numeri delle colonne di data e ora, come 1,2",
    ),
}
_PERIOD = Text("Return period for design, in years:", "Tempo di ritorno di progetto, in anni:")
_HEIGHT = Text("Height of the anemometer, in metres:", "Altezza dell'anemometro, in metri:")
_SECTORS = Text(
    "Number of sectors, or their limits in degrees, as 310-90,90-200:",
    "Numero di settori, o i loro limiti in gradi, come 310-90,90-200:",
)
_DROP = Text(
    "These lone spikes are far above the readings on either side: {spikes}.\n\nLeave them out? Answer No "
    "unless you know that they are faults.",
    "Questi picchi isolati sono molto sopra le misure vicine: {spikes}.\n\nEscluderli? Rispondere No se non "
    "si è certi che siano guasti.",
)
_SAVE = Text("Save the wind workbook", "Salvare la cartella del vento")
_STEM = Text("Design wind", "Vento di progetto")
_OPEN_A_PONTOON = Text(
    "{name} is a wind workbook. Open the pontoon workbook that is to take its speeds, press Import wind "
    "there, and choose this file alone.",
    "{name} è una cartella del vento. Aprire la cartella pontoon che deve riceverne le velocità, premere lì "
    "Importa vento e scegliere solo questo file.",
)
_IS_INPUT = Text("{name} is one of the station's files.", "{name} è uno dei file della stazione.")
_SAVE_FIRST = Text(
    "{name} is open with changes that are not saved. Save it, then press Import wind again.",
    "{name} è aperta con modifiche non salvate. Salvarla, poi premere di nuovo Importa vento.",
)
_REPLACE = Text(
    "Replace the wind in {name}? Undo will not bring it back.",
    "Sostituire il vento in {name}? Annulla non lo ripristina.",
)


def import_wind(session: Session, _: str) -> None:
    paths = session.ask_files(_CHOOSE, _PATTERNS)
    pontoon = _open_pontoon(session)
    if ready := next(filter(transfer.is_wind_workbook, paths), None):
        if pontoon is None or len(paths) > 1:
            raise InputError(_OPEN_A_PONTOON.format(name=ready.name))
        if any(book.name == ready.name and not book.api.Saved for book in session.app.books):
            raise InputError(_SAVE_FIRST.format(name=ready.name))
        _carry(session, calculate(ready), ready.name, session.book, pontoon)
        return
    book = session.book if pontoon else None
    longest = pontoon and transfer.longest_period_years(pontoon, session.book.name)
    analysis = _analyse(session, paths, longest or Options.return_period_years)
    target = session.ask_target(_SAVE, _STEM, ".xlsx")
    if any(target.resolve() == path.resolve() for path in paths):
        raise InputError(_IS_INPUT.format(name=target.name))
    wind = calculate(analysis.workbook(session.language))
    write_whole(target, wind.to_bytes())
    session.open(target)
    speeds = [*study_text.return_speeds(analysis), *study_text.design_speed(wind)]
    message = joined([*speeds, "", *study_text.what_was_read(analysis), ""], "\n")
    session.tell(message, warning=bool(analysis.study.warnings or wind.errors))
    if pontoon:
        _carry(session, wind, target.name, book, pontoon)


def _open_pontoon(session: Session) -> Calculation | None:
    try:
        names = {name.name for name in session.book.names}
    except MoorbookError:
        return None
    return session.calculate() if "wind_speeds_m_s" in names else None


def _analyse(session: Session, paths: Sequence[Path], period_years: float) -> Analysis:
    """Ask whatever the files leave open, and then what only the engineer knows."""
    options = Options()
    while True:
        try:
            first = analyse(paths, options)
            break
        except ChoiceNeededError as doubt:
            options = dataclasses.replace(options, **{doubt.option: _answer(session, doubt)})
    study = first.study
    height_m = _ask_number(session, _HEIGHT, study.height_m, "height_m", Range(1, 200))
    period_years = _ask_number(session, _PERIOD, period_years, "return_period_years", Range(2, 10_000))
    options = dataclasses.replace(options, height_m=height_m, return_period_years=period_years)
    if count := len(study.frequencies.sectors):
        options = dataclasses.replace(options, sectors=session.ask_text(_SECTORS, str(count)))
    if first.spikes and session.agrees(_DROP.format(spikes=first.spikes)):
        options = dataclasses.replace(options, drop_spikes=True)
    return analyse(paths, options)


def _answer(session: Session, doubt: ChoiceNeededError) -> Any:
    if not doubt.answers:
        typed = session.ask_text(doubt.question + _TYPE[doubt.option])
        if doubt.option == "time_columns":
            return [part.strip() for part in typed.split(",")]
        return int(_number(typed, "year", Range(1800, 2200, whole=True)))
    menu = "".join(f"\n{number}   {answer[:60]}" for number, answer in enumerate(doubt.answers, 1))
    question = (doubt.question + _TYPE_ONE + menu)[session.language][:_LONGEST_QUESTION]
    typed = session.ask_text(Text.of(question))
    by_number = {str(number): answer for number, answer in enumerate(doubt.answers, 1)}
    if typed not in by_number and typed not in doubt.answers:
        return _answer(session, doubt)
    return by_number.get(typed, typed)


def _ask_number(session: Session, question: Text, proposed: float, name: str, allowed: Range) -> float:
    return _number(session.ask_text(question, f"{proposed:g}"), name, allowed)


def _number(typed: str, name: str, allowed: Range) -> float:
    number = tabular.parse_number(typed)
    allowed.check(name, typed if number is None else number)
    assert number is not None
    return number


def _carry(session: Session, wind: Calculation, wind_name: str, book: Any, pontoon: Calculation) -> None:
    carried = transfer.transfer(wind, wind_name, pontoon, book.name, session.language)
    session.confirm(_REPLACE.format(name=book.name))
    # Left automatic, Excel would recalculate every sheet after each range, half with the old wind.
    with session.app.properties(calculation="manual"):
        for name, value in carried.inputs.items():
            enter(book, *pontoon.defined_names[name], value)
    book.activate()
    session.tell(carried.summary)
