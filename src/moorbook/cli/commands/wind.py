"""moorbook wind: from a station's files to the design speed of each sector."""

import argparse
import dataclasses
import glob
import json
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from moorbook.cli.status import DONE, DONE_WITH_FAILURES
from moorbook.errors import InputError
from moorbook.files import require_extension, write_whole
from moorbook.stations import options as known
from moorbook.text import BLANK, LANGUAGES, Text

HELP = "find the design wind by sector from a weather station's files"

_NO_FILES = Text("{path}: no station file is there", "{path}: nessun file di stazione")
_IS_INPUT = Text(
    "{path} is one of the files to read, and will not be overwritten",
    "{path} è uno dei file da leggere, e non verrà sovrascritto",
)
_READY_MADE = Text(
    "{path} is a wind workbook. Give it alone, with --pontoon and at most --return-period",
    "{path} è una cartella del vento. Va indicata da sola, con --pontoon e al più --return-period",
)
_WRITTEN = Text("Wrote {path}", "Scritto {path}")
_NO_WORKBOOK = Text(
    "For the sectors, the wind rose and the design speed, add -o WORKBOOK.xlsx",
    "Per i settori, la rosa dei venti e la velocità di progetto, aggiungere -o CARTELLA.xlsx",
)


def configure(parser: argparse.ArgumentParser) -> None:
    add: Callable[..., Any] = parser.add_argument
    add("files", nargs="+", type=Path, metavar="FILE", help="exports, a folder of them, or a wind workbook")
    add("-o", "--output", type=Path, metavar="WORKBOOK", help="write the wind workbook (.xlsx)")
    add(
        "--pontoon", type=Path, metavar="WORKBOOK", help="put the speeds into this pontoon workbook, in place"
    )
    add("--json", action="store_true", help="print one line of JSON; remarks go to standard error")
    add("--lang", choices=LANGUAGES, help="language (default: the system's)")

    add = parser.add_argument_group("reading (a column is its heading, or its number from 1)").add_argument
    add("--speed-column", metavar="COLUMN")
    add("--direction-column", metavar="COLUMN", help=f"or {known.NO_COLUMN}")
    add("--time-columns", type=_many(str), metavar="A,B", help="date[,hour], or year[,month,day,hour,minute]")
    add("--series", choices=known.SERIES, help="default: mean, or the maxima of a daily record")
    add("--unit", type=_unit, choices=known.SPEED_UNITS_M_S, help="unit of the speeds")
    add("--direction-unit", choices=known.DIRECTION_UNITS)
    add("--date-order", choices=known.DATE_ORDERS)
    add("--year", type=int, help="the year of dates that have none")
    add("--station", metavar="NAME", help="the station to take from files that hold several")
    add("--missing", action="append", metavar="TEXT", help="one more code for no reading; may be repeated")
    add("--reject-flags", type=_many(str), metavar="A,B", help="quality flags whose readings are left out")

    add = parser.add_argument_group("quality").add_argument
    add(
        "--min-coverage",
        dest="min_coverage_percent",
        type=_within(1, 100),
        metavar="PERCENT",
        help="default: 80",
    )
    add("--exclude-years", type=_many(int), metavar="A,B")
    add(
        "--drop-spikes", action="store_true", help="leave out the lone spikes, which are otherwise only named"
    )

    add = parser.add_argument_group("statistics").add_argument
    add("--method", choices=known.METHOD_NAMES, help="default: gumbel-ml")
    add("--sectors", metavar="N", help="12 (the default), 24@7.5 (the first centre) or 310-90,90-200")
    add(
        "--classes",
        dest="classes_m_s",
        type=_many(_within(0.01, 120)),
        metavar="A,B",
        help="upper limits, m/s",
    )
    add("--threshold", dest="threshold_m_s", type=_within(0, 120), metavar="M/S", help="of the storm peaks")
    add("--separation", dest="separation_hours", type=_within(1, 720), metavar="HOURS", help="default: 48")
    add("--confidence", type=_within(0.5, 0.99), help="default: 0.95")

    add = parser.add_argument_group("design speed").add_argument
    period = "default: 50, or the longest that the pontoon uses"
    add("--return-period", dest="return_period_years", type=_within(2, 10_000), metavar="YEARS", help=period)
    add("--height", dest="height_m", type=_within(1, 200), metavar="M", help="of the anemometer")
    add("--averaging", dest="averaging_s", type=_within(1, 3600), metavar="S", help="of the recorded speeds")
    add("--gust", dest="gust_s", type=_within(1, 3600), metavar="S", help="of the design wind; default: 30")
    add("--ntc-zone", type=int, choices=range(1, 10), metavar="1-9")
    add("--altitude", dest="altitude_m", type=_within(0, 1500), metavar="M", help="of the site, for the NTC")


def run(arguments: argparse.Namespace) -> int:
    from moorbook.headless import calculate
    from moorbook.headless.verdict_text import in_full
    from moorbook.stations import study_text, transfer
    from moorbook.stations.analysis import analyse

    language = arguments.lang

    def say(lines: Iterable[Text]) -> None:
        stream = sys.stderr if arguments.json else sys.stdout
        print(*(line[language] for line in lines), sep="\n", file=stream, flush=True)

    paths, output = _files(arguments), arguments.output
    flags = {field.name: getattr(arguments, field.name) for field in dataclasses.fields(known.Options)}
    given = {flag: value for flag, value in flags.items() if value is not None and value is not False}
    pontoon = calculate(arguments.pontoon) if arguments.pontoon else None
    longest = pontoon and transfer.longest_period_years(pontoon, str(arguments.pontoon))
    analysis = wind = None
    if ready := next(filter(transfer.is_wind_workbook, paths), None):
        asks_for_more = output or arguments.json or given.keys() - {"return_period_years"}
        if len(paths) > 1 or not pontoon or asks_for_more:
            raise InputError(_READY_MADE.format(path=ready))
        wind = calculate(ready, given)
    else:
        defaults = known.Options(return_period_years=longest or known.Options.return_period_years)
        analysis = analyse(paths, dataclasses.replace(defaults, **given))
        say(study_text.what_was_read(analysis))
        if not arguments.json:
            say([BLANK, *study_text.annual_maxima(analysis), *study_text.return_speeds(analysis)])
        if output or pontoon or "ntc_zone" in given:
            wind = calculate(analysis.workbook(language))
    if wind:
        say(study_text.design_speed(wind))
    if wind and output:
        write_whole(output, wind.to_bytes())
        say([_WRITTEN.format(path=output)])
    elif not pontoon and not arguments.json:
        say([_NO_WORKBOOK])
    if wind and pontoon:
        name = (output or paths[0]).name
        carried = transfer.transfer(wind, name, pontoon, str(arguments.pontoon), language)
        pontoon = calculate(arguments.pontoon, carried.inputs, replace_formulas=True)
        pontoon.save(arguments.pontoon)
        say([_WRITTEN.format(path=arguments.pontoon), carried.summary, in_full(pontoon)])
    if analysis and arguments.json:
        results = {
            "annual_maxima_m_s": analysis.annual_maxima_m_s,
            "return_speeds_m_s": analysis.return_speeds_m_s,
        }
        print(json.dumps(results))
    return DONE if all(book.passed for book in (wind, pontoon) if book) else DONE_WITH_FAILURES


def _files(arguments: argparse.Namespace) -> list[Path]:
    """Folders and patterns are opened here, since the Windows shell does not."""
    written = {path.resolve() for path in (arguments.output, arguments.pontoon) if path}
    if arguments.output:
        require_extension(arguments.output, ".xlsx")
    if arguments.output and arguments.pontoon and len(written) == 1:
        raise InputError(_IS_INPUT.format(path=arguments.output))
    paths: dict[Path, Path] = {}
    for given in arguments.files:
        if given.is_dir():
            found = list(filter(_is_station_file, given.iterdir()))
        elif not given.exists() and glob.has_magic(str(given)):
            found = [Path(name) for name in glob.glob(str(given))]  # noqa: PTH207 (it may be absolute)
        else:
            found = [given]
        if not found:
            raise InputError(_NO_FILES.format(path=given))
        paths |= {path.resolve(): path for path in sorted(found)}
    if clash := written & paths.keys():
        raise InputError(_IS_INPUT.format(path=paths[min(clash)]))
    return list(paths.values())


def _is_station_file(path: Path) -> bool:
    from moorbook.stations.transfer import is_wind_workbook

    is_data = path.suffix.lower() in known.FILE_SUFFIXES and not path.name.startswith((".", "~$"))
    return is_data and not is_wind_workbook(path)


def _unit(text: str) -> str:
    from moorbook.stations.headings import units_in

    named = units_in(text)
    return named.pop() if text not in known.SPEED_UNITS_M_S and len(named) == 1 else text


def _many(convert: Callable[[str], Any]) -> Callable[[str], list[Any]]:
    def comma_separated(text: str) -> list[Any]:
        return [convert(part.strip()) for part in text.split(",")]

    return comma_separated


def _within(low: float, high: float) -> Callable[[str], float]:
    def number(text: str) -> float:
        value = float(text.replace(",", "."))
        if not low <= value <= high:
            raise argparse.ArgumentTypeError(f"{text} is not from {low:g} to {high:g}")
        return value

    return number
