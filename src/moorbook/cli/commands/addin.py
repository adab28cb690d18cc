"""moorbook addin: build, install, remove and diagnose the Excel add-in."""

import argparse
from pathlib import Path

from moorbook.cli.status import DONE, DONE_WITH_FAILURES
from moorbook.files import require_extension, write_whole
from moorbook.text import LANGUAGES, Language, Text

HELP = "build, install, remove or diagnose the Excel add-in"

_INSTALLED = Text(
    "Installed {path}\nStart Excel, and press Self-test on the moorbook tab.",
    "Installato {path}\nAvviare Excel e premere Autodiagnosi nella scheda moorbook.",
)
_INSTALLED_ON_A_MAC = Text(
    "Installed {path}\nOn a Mac the MOOR_ functions are not live. Recalculate, on the moorbook tab, "
    "calculates a copy outside Excel and opens it.",
    "Installato {path}\nSu Mac le funzioni MOOR_ non sono attive. Ricalcola, nella scheda moorbook, "
    "calcola una copia fuori da Excel e la apre.",
)
_REMOVED = Text("Removed {path}", "Rimosso {path}")
_NOT_INSTALLED = Text("The add-in was not installed.", "Il componente non era installato.")
_TROUBLE = Text("\nProblem: {cause}\nRemedy:  {remedy}", "\nProblema: {cause}\nRimedio:  {remedy}")
_HEALTHY = Text(
    "No problem found in {path}, its Python or this computer's settings.\nExcel itself was not started.",
    "Nessun problema in {path}, nel suo Python o nelle impostazioni del computer.\n"
    "Excel non è stato avviato.",
)


def configure(parser: argparse.ArgumentParser) -> None:
    subparsers = parser.add_subparsers(required=True, metavar="ACTION")

    def add(name: str, action: object, purpose: str) -> argparse.ArgumentParser:
        subparser = subparsers.add_parser(name, help=purpose, description=purpose)
        subparser.add_argument("--lang", choices=LANGUAGES, help="language (default: the system's)")
        subparser.set_defaults(action=action)
        return subparser

    build = add("build", _build, "write the add-in to a file, on any system")
    build.add_argument("-o", "--output", type=Path, metavar="FILE.xlam", help="default: moorbook.xlam")
    build.add_argument(
        "--python", metavar="PATH", help="build for this python.exe of another Windows computer"
    )
    add("install", _install, "build the add-in for this Python and put it where Excel loads it")
    add("remove", _remove, "undo install")
    add("doctor", _doctor, "name the cause and the remedy of whatever stops the add-in")
    selftest = add(
        "selftest", _selftest, "write a workbook that calls every function beside its known answer"
    )
    selftest.add_argument("-o", "--output", type=Path, metavar="FILE.xlsx")


def run(arguments: argparse.Namespace) -> int:
    return int(arguments.action(arguments, arguments.lang))


def _build(arguments: argparse.Namespace, language: Language) -> int:
    from moorbook.excel.build import build_addin
    from moorbook.excel.installation import ADDIN_NAME, Installation

    installation = Installation.on_windows(arguments.python) if arguments.python else Installation.current()
    return _write(arguments.output, ADDIN_NAME, build_addin(installation))


def _selftest(arguments: argparse.Namespace, language: Language) -> int:
    from moorbook.excel.selftest import FILE_STEM, build_selftest

    return _write(arguments.output, f"{FILE_STEM[language]}.xlsx", build_selftest(language))


def _write(output: Path | None, usual_name: str, content: bytes) -> int:
    path = output or Path(usual_name)
    if output and output.is_dir():
        path = output / usual_name
    require_extension(path, Path(usual_name).suffix)
    write_whole(path, content)
    print(path)
    return DONE


def _install(arguments: argparse.Namespace, language: Language) -> int:
    from moorbook.excel.computer import Computer
    from moorbook.excel.install import install
    from moorbook.excel.installation import Installation

    computer = Computer.this()
    path = install(computer, Installation.current())
    print((_INSTALLED_ON_A_MAC if computer.is_mac else _INSTALLED).format(path=path)[language])
    return _report_troubles(language)


def _remove(arguments: argparse.Namespace, language: Language) -> int:
    from moorbook.excel.computer import Computer
    from moorbook.excel.install import remove

    for line in [_REMOVED.format(path=path) for path in remove(Computer.this())] or [_NOT_INSTALLED]:
        print(line[language])
    return DONE


def _doctor(arguments: argparse.Namespace, language: Language) -> int:
    from moorbook.excel.computer import Computer

    status = _report_troubles(language)
    if status == DONE:
        print(_HEALTHY.format(path=Computer.this().addin)[language])
    return status


def _report_troubles(language: Language) -> int:
    from moorbook.excel.computer import Computer
    from moorbook.excel.doctor import diagnose
    from moorbook.excel.installation import Installation

    troubles = diagnose(Computer.this(), Installation.current())
    for trouble in troubles:
        print(_TROUBLE.format(cause=trouble.cause, remedy=trouble.remedy)[language])
    return DONE_WITH_FAILURES if troubles else DONE
