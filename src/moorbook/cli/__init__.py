"""The ``moorbook`` command.

Each module in ``commands`` gives ``HELP``, ``configure(parser)`` and ``run(arguments) -> exit status``,
and imports the heavy parts inside ``run``. Each takes ``--lang``, whose default is filled in here.
"""

import argparse
import atexit
import gc
import importlib
import io
import os
import pkgutil
import sys
from collections.abc import Sequence

from moorbook.cli import commands
from moorbook.cli.status import COULD_NOT
from moorbook.errors import MoorbookError
from moorbook.text import system_language
from moorbook.version import __version__


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and return its exit status."""
    # Python's last search for cycles takes a tenth of a small job, to free what the exit frees anyway.
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        # A Windows code page lacks some of our symbols, and that must not end a job.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    arguments = make_parser().parse_args(argv)
    arguments.lang = arguments.lang or system_language()
    try:
        return int(arguments.run(arguments))
    except MoorbookError as error:
        message = error.text[arguments.lang]
    except BrokenPipeError:
        # The reader, such as head, has stopped. Python would complain again when it flushes on exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return COULD_NOT
    except OSError as error:
        message = f"{error.filename}: {error.strerror}" if error.filename else str(error)
    except KeyboardInterrupt:
        message = "interrupted"
    except Exception:
        # Python would exit with 1, which means "done, but a check fails".
        sys.excepthook(*sys.exc_info())
        message = "stopped by the unexpected error above; please report it"
    print(f"moorbook: {message}", file=sys.stderr)
    return COULD_NOT


def make_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="moorbook",
        description="Mooring design tables in Excel, with tested Python behind them.",
        epilog="Exit status: 0 done; 1 done, but a check fails or a cell holds an error; 2 could not do it.",
    )
    parser.add_argument("--version", action="version", version=f"moorbook {__version__}")
    subparsers = parser.add_subparsers(required=True, metavar="COMMAND")
    for found in pkgutil.iter_modules(commands.__path__):
        command = importlib.import_module(f"{commands.__name__}.{found.name}")
        subparser = subparsers.add_parser(found.name, help=command.HELP, description=command.HELP)
        command.configure(subparser)
        subparser.set_defaults(run=command.run)
    return parser
