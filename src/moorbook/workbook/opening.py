"""Reading a workbook's file, and naming it in refusals."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from moorbook.errors import InputError, MoorbookError
from moorbook.text import Text
from moorbook.workbook import limits

_MISSING = Text("there is no such file", "il file non esiste")
_LOCKED = Text(
    "it cannot be read. It is open in another program, or access is denied",
    "impossibile leggerlo. È aperto in un altro programma o l'accesso è negato",
)
_UNREADABLE = Text("it cannot be read ({cause})", "impossibile leggerlo ({cause})")


def read_file(path: Path) -> bytes:
    try:
        limits.check_package(1, path.stat().st_size)
        return path.read_bytes()
    except FileNotFoundError:
        raise MoorbookError(_MISSING) from None
    except PermissionError:
        raise MoorbookError(_LOCKED) from None
    except OSError as error:
        raise MoorbookError(_UNREADABLE.format(cause=error.strerror)) from None


@contextmanager
def naming(path: Path | None) -> Iterator[None]:
    """Put the file's name before any refusal."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{path}: " + error.text if path else error.text, error.argument) from None
    except MoorbookError as error:
        raise MoorbookError(f"{path}: " + error.text if path else error.text) from None
