"""moorbook recalc: recalculate workbooks without Excel."""

import argparse
import json
import math
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from moorbook.cli.status import COULD_NOT, DONE, DONE_WITH_FAILURES
from moorbook.errors import InputError
from moorbook.text import BLANK, LANGUAGES, Language, Text

if TYPE_CHECKING:
    from moorbook.headless.batch.planning import Job
    from moorbook.headless.batch.running import Result

HELP = "recalculate workbooks without Excel, and say which checks fail"

_NO_EQUALS = Text(
    "{flag} {pair}: write it as NAME=VALUE, such as {example}",
    "{flag} {pair}: scrivere NOME=VALORE, per esempio {example}",
)
_TWICE = Text("{name} is set twice", "{name} è impostato due volte")
_ONE_WORKBOOK = Text(
    "--scenarios takes exactly one workbook", "--scenarios richiede un solo file di partenza"
)
_OVERWRITES = Text(
    "{path}: the table of results would replace another workbook, or a file that this run reads",
    "{path}: la tabella dei risultati sostituirebbe un'altra cartella, o un file letto da questa esecuzione",
)
_PASSED_OVER = Text(
    "Passed over {path}: save it as .xlsx to have it recalculated.",
    "Tralasciato {path}: salvarlo come .xlsx per ricalcolarlo.",
)
_RESULTS = Text("Table of results: {path}", "Tabella dei risultati: {path}")


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("paths", nargs="+", type=Path, metavar="PATH", help=".xlsx or .xlsm files, or folders of them")
    add(
        "-o", "--output", type=Path, metavar="OUT", help="a file, or a folder for several (default: in place)"
    )
    add("--set", action="append", default=[], metavar="NAME=VALUE", help="set name, Sheet!name or Sheet!A1")
    add("--table", action="append", default=[], metavar="NAME=FILE", help="fill a range from a CSV or xlsx")
    add("--scenarios", type=Path, metavar="FILE", help="make a workbook for each row of a CSV or xlsx")
    add("--results", type=Path, metavar="FILE", help="write one table of results, .csv or .xlsx")
    add(
        "--decimal",
        choices=("point", "comma"),
        help="the decimal mark, where a number like 1.250 is in doubt",
    )
    add("--freeze", action="store_true", help="write a copy that needs no add-in: MOOR_ calls become values")
    add("--json", action="store_true", help="print one JSON object a workbook, and nothing else")
    add("--lang", choices=LANGUAGES, help="language of the messages (default: the system's)")
    add("--jobs", type=count, metavar="N", help="workbooks calculated at once (default: one a core)")
    add("--timeout", type=seconds, metavar="SECONDS", help="time allowed for each workbook (default: 300)")


def count(text: str) -> int:
    if not 1 <= int(text) <= 1024:
        raise ValueError
    return int(text)


def seconds(text: str) -> float:
    value = float(text.replace(",", "."))
    if not 0 < value < math.inf:
        raise ValueError
    return value


def run(arguments: argparse.Namespace) -> int:
    from moorbook.headless.batch import exports, printout, running
    from moorbook.workbook import limits

    language: Language = arguments.lang
    timeout_s = arguments.timeout or limits.SECONDS
    jobs, passed_over, table = _plan(arguments, timeout_s)
    names_set = {name for job in jobs for name in job.inputs}

    def say(lines: Iterable[Text]) -> None:
        for line in lines:
            print(line[language], file=sys.stderr if arguments.json else sys.stdout, flush=True)

    status, totals, rows = DONE, printout.Totals(), []
    for result in _with_progress(running.run_jobs(jobs, arguments.jobs, timeout_s), len(jobs)):
        if not result.passed:
            status = max(status, DONE_WITH_FAILURES)
        totals.add(result)
        if table:
            rows.append(exports.as_row(result, language, names_set))
        if arguments.json:
            print(json.dumps(exports.as_json(result, language)), flush=True)
        if result.problem:
            status = COULD_NOT
            print(next(printout.describe(result, ()))[language], file=sys.stderr, flush=True)
        elif not arguments.json:
            say(printout.describe(result, names_set))
        else:
            say(f"{result.path}:" + line for line in printout.namesake_warnings(result.namesakes))
    say(_PASSED_OVER.format(path=path) for path in passed_over)
    if len(jobs) > 1:
        say([BLANK, *totals.lines()])
    if table:
        exports.write_table(table, rows, language)
        say([_RESULTS.format(path=table)])
    return status


def _plan(arguments: argparse.Namespace, timeout_s: float) -> tuple[list["Job"], list[Path], Path | None]:
    """The jobs, the files passed over, and where the table of results goes."""
    from moorbook.headless import calculate
    from moorbook.headless.batch import exports, planning, scenarios
    from moorbook.headless.batch.table_files import TableFile, with_mark

    decimal: Any = {"point": ".", "comma": ","}.get(arguments.decimal)
    values = [(name, with_mark(text, decimal)) for name, text in _pairs("--set", arguments.set)]
    tables = [
        (name, TableFile.read(Path(file), decimal)) for name, file in _pairs("--table", arguments.table)
    ]
    inputs: dict[str, Any] = {}
    for name, value in [*values, *tables]:
        if name.casefold() in map(str.casefold, inputs):
            raise InputError(_TWICE.format(name=name))
        inputs[name] = value
    paths = [match for path in arguments.paths for match in _expanded(path)]
    read, table = [file.path for _, file in tables], arguments.results
    passed_over: list[Path] = []
    if arguments.scenarios:
        source = paths[0]
        if len(paths) > 1 or source.is_dir():
            raise InputError(_ONE_WORKBOOK)
        folder = arguments.output or source.with_name(f"{source.stem}-scenarios")
        base = calculate(source, timeout_s=timeout_s)
        rows = scenarios.read_scenarios(TableFile.read(arguments.scenarios, decimal), base.defined_names)
        jobs = planning.plan_scenarios(base, source, folder, rows, inputs, arguments.freeze)
        read, table = [*read, arguments.scenarios], table or folder / "results.csv"
    else:
        ignored = [*read, table] if table and exports.is_ours(table) else read
        jobs, passed_over = planning.plan_workbooks(
            paths, arguments.output, inputs, freeze=arguments.freeze, ignored=ignored
        )
    if table:
        exports.require_table_suffix(table)
        used = [*read, *(job.source for job in jobs), *(job.output for job in jobs if job.output)]
        is_design = table.suffix.lower() == ".xlsx" and table.exists() and not exports.is_ours(table)
        if is_design or table.resolve() in {path.resolve() for path in used}:
            raise InputError(_OVERWRITES.format(path=table))
    return jobs, passed_over, table


def _pairs(flag: str, pairs: list[str]) -> Iterator[tuple[str, str]]:
    for pair in pairs:
        name, equals, value = pair.partition("=")
        if not (equals and name.strip()):
            example = "heading_deg=45" if flag == "--set" else "wind_speeds_m_s=wind.csv"
            raise InputError(_NO_EQUALS.format(flag=flag, pair=pair, example=example))
        yield name.strip(), value


def _expanded(path: Path) -> list[Path]:
    """Windows shells leave ``*.xlsx`` to the program."""
    if set(path.name) & set("*?") and not path.exists():
        return sorted(path.parent.glob(path.name)) or [path]
    return [path]


def _with_progress(results: Iterator["Result"], total: int) -> Iterator["Result"]:
    """On a terminal, keep a bar under the lines printed so far."""
    if total < 2 or not sys.stderr.isatty():
        yield from results
        return
    for done in range(total + 1):
        bar = f"[{'#' * (30 * done // total):.<30}] {done}/{total}"
        print(bar, end="\r", file=sys.stderr, flush=True)
        try:
            result = next(results, None)
        finally:
            print(" " * len(bar), end="\r", file=sys.stderr, flush=True)
        if result is not None:
            yield result
