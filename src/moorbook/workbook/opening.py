"""Reading a workbook's file, and naming it in refusals."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from moorbook.errors import InputError, MoorbookError
from moorbook.text import Text
from moorbook.workbook import limits
from moorbook.workbook.package import Package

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


def part_holds(path: Path, part: str, text: str) -> bool:
    """Whether a file is a workbook with this text in one of its parts. It tells ours from others, quickly."""
    try:
        return text.encode() in Package(read_file(path)).read(part)
    except MoorbookError:
        return False


@contextmanager
def naming(path: Path | None) -> Iterator[None]:
    """Put the file's name before any refusal."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{path}: " + error.text if path else error.text, error.argument) from None
    except MoorbookError as error:
        raise MoorbookError(f"{path}: " + error.text if path else error.text) from None
