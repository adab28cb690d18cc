"""Why the add-in does not work on this computer, and what to do about it."""

import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from moorbook.excel import office_settings
from moorbook.excel.build import read_addin
from moorbook.excel.computer import Computer
from moorbook.excel.install import OTHER_PYTHON, STORE_PYTHON
from moorbook.excel.installation import PYTHON_FLAGS, Installation
from moorbook.text import Text

_START_TIMEOUT_S = 120

_REINSTALL = Text(
    "Close Excel and run: moorbook addin install", "Chiudere Excel ed eseguire: moorbook addin install"
)
_REINSTALL_XLWINGS = Text(
    'Close Excel and run: "{python}" -m pip install --force-reinstall xlwings=={version}',
    'Chiudere Excel ed eseguire: "{python}" -m pip install --force-reinstall xlwings=={version}',
)
_REINSTALL_ALL = Text(
    "Install moorbook again in that Python, then run: moorbook addin install",
    "Installare di nuovo moorbook in quel Python, poi eseguire: moorbook addin install",
)
_ABSENT = Text(
    "The add-in is not installed: there is no {path}.", "Il componente non è installato: manca {path}."
)
_DAMAGED = Text(
    "{path} is damaged, or was not built by moorbook.",
    "{path} è danneggiato o non è stato creato da moorbook.",
)
_STALE = Text(
    "The add-in is stale: it was built by another version of moorbook.",
    "Il componente non è aggiornato: è stato creato da un'altra versione di moorbook.",
)
_MOVED = Text(
    "The add-in's Python has been moved or removed: there is no {python}.",
    "Il Python del componente è stato spostato o rimosso: manca {python}.",
)
_ANOTHER = Text(
    "The add-in uses another Python ({built}) than this command ({python}).",
    "Il componente usa un Python ({built}) diverso da quello di questo comando ({python}).",
)
_OTHER_DLL = Text(
    "The add-in wants the DLL of xlwings {built}, but xlwings {version} is installed.",
    "Il componente richiede la DLL di xlwings {built}, ma è installato xlwings {version}.",
)
_NO_DLL = Text(
    "The xlwings DLL is missing: {path}. An antivirus may have removed it.",
    "Manca la DLL di xlwings: {path}. Potrebbe averla rimossa un antivirus.",
)
_NO_START = Text(
    "{python} cannot load the add-in's Python code: {cause}",
    "{python} non riesce a caricare il codice Python del componente: {cause}",
)
_FROM_THE_WEB = Text(
    "Windows marks the add-in as downloaded, so Excel blocks its macros.",
    "Windows considera il componente scaricato da Internet, quindi Excel ne blocca le macro.",
)


class Trouble(NamedTuple):
    cause: Text
    remedy: Text


def diagnose(computer: Computer, current: Installation) -> list[Trouble]:
    """Everything found wrong. Reads files and the registry and starts Python, but never Excel."""
    troubles = list(_addin_troubles(computer, current))
    if computer.has_store_python:
        troubles.append(Trouble(STORE_PYTHON, OTHER_PYTHON))
    if not computer.is_mac:
        troubles += map(Trouble._make, office_settings.obstacles(computer))
    return troubles


def _addin_troubles(computer: Computer, current: Installation) -> Iterator[Trouble]:
    for path in (computer.addin, computer.mac_script) if computer.is_mac else (computer.addin,):
        if not path.exists():
            yield Trouble(_ABSENT.format(path=path), _REINSTALL)
            return
    try:
        built, up_to_date = read_addin(computer.addin)
    except Exception:  # A foreign file can fail in any of three readers, each with its own errors.
        yield Trouble(_DAMAGED.format(path=computer.addin), _REINSTALL)
        return
    if Path(f"{computer.addin}:Zone.Identifier").exists():
        yield Trouble(_FROM_THE_WEB, _REINSTALL)
    if not Path(built.python).exists():
        yield Trouble(_MOVED.format(python=built.python), _REINSTALL)
    elif Path(built.python).parent != Path(current.python).parent:
        yield Trouble(_ANOTHER.format(built=built.python, python=current.python), _REINSTALL)
    elif built.xlwings != current.xlwings and not computer.is_mac:
        yield Trouble(_OTHER_DLL.format(built=built.xlwings, version=current.xlwings), _REINSTALL)
    else:
        if not up_to_date:
            yield Trouble(_STALE, _REINSTALL)
        missing = [dll for dll in built.dlls if not dll.exists()]
        if missing and not computer.is_mac:
            remedy = _REINSTALL_XLWINGS.format(python=built.python, version=built.xlwings)
            yield Trouble(_NO_DLL.format(path=missing[-1]), remedy)
        if cause := _failure_to_start(built.python):
            yield Trouble(_NO_START.format(python=built.python, cause=cause), _REINSTALL_ALL)


def _failure_to_start(python: str) -> str:
    """Load what the server loads, as the add-in would start it. xlwings hides a broken pywin32."""
    code = (
        "import sys, moorbook.excel.server, moorbook.functions.registry as r; r.all_functions()\n"
        "if sys.platform == 'win32': import xlwings.com_server"
    )
    try:
        done = subprocess.run(
            [python, *PYTHON_FLAGS, "-c", code],
            capture_output=True,
            text=True,
            errors="replace",
            timeout=_START_TIMEOUT_S,
            check=False,
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        return str(error)
    if not done.returncode:
        return ""
    complaints = done.stderr.strip().splitlines()
    return complaints[-1] if complaints else f"exit {done.returncode}"
