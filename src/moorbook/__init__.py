"""Mooring design tables in Excel, with tested Python behind them.

``open`` and the names in ``__all__`` are the public interface; every other submodule may change.
"""

import importlib
from typing import TYPE_CHECKING

from moorbook.errors import InputError, MoorbookError
from moorbook.version import __version__

if TYPE_CHECKING:
    from moorbook import calc
    from moorbook.api import new, recalc, recalc_all, run_scenarios
    from moorbook.audit import check
    from moorbook.functions.cells import CellError
    from moorbook.headless.batch.running import Result
    from moorbook.live import Book
    from moorbook.live import open as open
    from moorbook.report import write_report

# Without "open", which would hide Python's own after "from moorbook import *".
__all__ = [
    "Book",
    "CellError",
    "InputError",
    "MoorbookError",
    "Result",
    "__version__",
    "calc",
    "check",
    "new",
    "recalc",
    "recalc_all",
    "run_scenarios",
    "write_report",
]

# Imported on first use, so that the command line and Excel start quickly.
_HOMES = {
    "Book": "live",
    "CellError": "functions.cells",
    "Result": "headless.batch.running",
    "check": "audit",
    "new": "api",
    "open": "live",
    "recalc": "api",
    "recalc_all": "api",
    "run_scenarios": "api",
    "write_report": "report",
}


def __getattr__(name: str) -> object:
    if name == "calc":
        return importlib.import_module(f"{__name__}.calc")
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "open"]
