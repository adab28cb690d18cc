"""Writing files so that a failure never leaves half of one."""

import os
import shutil
from pathlib import Path

from moorbook.errors import InputError, MoorbookError
from moorbook.text import Text

_LOCKED = Text(
    "{path}: cannot be written. It is read-only, or open in another program: close it and try again.",
    "{path}: impossibile scrivere. È in sola lettura o aperto in un altro programma: chiuderlo e riprovare.",
)
_FAILED = Text("{path}: cannot be written ({cause}).", "{path}: impossibile scrivere ({cause}).")
_EXTENSION = Text("{path}: the name must end in {suffix}", "{path}: il nome deve terminare con {suffix}")


def require_extension(path: Path, suffix: str) -> None:
    if path.suffix.lower() != suffix:
        raise InputError(_EXTENSION.format(path=path, suffix=suffix))


def write_whole(path: Path, content: bytes) -> None:
    """Write beside ``path``, then rename over it. A link is followed and permissions are kept."""
    target = path.resolve()
    temporary = target.with_name(f".moorbook-{os.urandom(6).hex()}.tmp")
    try:
        if not target.parent.exists():
            target.parent.mkdir(parents=True, exist_ok=True)
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError
        try:
            with temporary.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                shutil.copymode(target, temporary)
            temporary.replace(target)
        finally:
            temporary.unlink(missing_ok=True)
    except PermissionError as error:
        raise MoorbookError(_LOCKED.format(path=path)) from error
    except OSError as error:
        raise MoorbookError(_FAILED.format(path=path, cause=error.strerror or error)) from error
