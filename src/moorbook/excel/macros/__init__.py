"""What the ribbon's buttons do. Each macro takes a `Session` and the subject that its button names."""

import contextlib
import importlib
import tempfile
import traceback
from pathlib import Path
from typing import Any

from moorbook.errors import MoorbookError
from moorbook.excel.computer import Computer
from moorbook.excel.macros.session import Cancelled, Session
from moorbook.text import Text

# Each is imported when pressed, since some are slow to load.
MACROS = {
    "new": "documents.new_from_template",
    "wind": "wind_import.import_wind",
    "recalculate": "calculating.recalculate",
    "size": "calculating.size",
    "explain": "explain.explain_cell",
    "check": "documents.check_workbook",
    "report": "documents.report",
    "share": "documents.share_a_copy",
    "repair": "links.repair",
    "opened": "links.repair_on_opening",
    "selftest": "documents.self_test",
    "help": "documents.show_help",
}

_STALE = Text(
    "This button belongs to another version of moorbook. Close Excel and run: moorbook addin install",
    "Questo pulsante appartiene a un'altra versione di moorbook. Chiudere Excel ed eseguire: "
    "moorbook addin install",
)
_UNEXPECTED = Text(
    "moorbook could not finish. Your workbook is still open, with its unsaved work.\n\n{cause}",
    "moorbook non ha potuto finire. La cartella è ancora aperta, con il lavoro non salvato.\n\n{cause}",
)


def run(app: Any, name: str, subject: str, language: str, addin_path: str) -> None:
    """Run one macro in an xlwings App. Any failure becomes a plain message."""
    computer = Computer.this()
    parent = computer.mac_office_folder if computer.is_mac else None
    with (
        tempfile.TemporaryDirectory(prefix="moorbook-", dir=parent, ignore_cleanup_errors=True) as scratch,
        contextlib.suppress(Cancelled),
    ):
        session = Session(app, "it" if language == "it" else "en", addin_path, computer, Path(scratch))
        try:
            if name not in MACROS:
                raise MoorbookError(_STALE)
            module, function = MACROS[name].split(".")
            getattr(importlib.import_module(f"{__name__}.{module}"), function)(session, subject)
        except Cancelled:
            raise
        except MoorbookError as error:
            session.tell(error.text, warning=True)
        except Exception as error:
            cause = traceback.format_exception_only(error)[-1].strip()
            session.tell(_UNEXPECTED.format(cause=cause[:600]), warning=True)
