"""One press of a button: the Excel that it came from, and its dialogs."""

import contextlib
import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import platformdirs

from moorbook.errors import MoorbookError
from moorbook.excel.computer import Computer
from moorbook.files import write_whole
from moorbook.headless import Calculation, calculate
from moorbook.text import Language, Text, localise

_TITLE = "moorbook"
_SHOWN = "moorbook-shown"
# A message box does not scroll, so a longer message is shown in pages.
_PAGE_LINES = 36
_LINE_CHARACTERS = 65

_NO_WORKBOOK = Text(
    "Open a workbook first. If it is in Protected View, press Enable Editing.",
    "Aprire prima una cartella di lavoro. Se è in Visualizzazione protetta, premere Abilita modifica.",
)
_NOT_ON_A_MAC = Text(
    "On a Mac the MOOR_ functions are not live, so this button has nothing to do. Use Recalculate.",
    "Su Mac le funzioni MOOR_ non sono attive, quindi questo pulsante non serve. Usare Ricalcola.",
)
_MORE = Text("(Continued. Show the rest?)", "(Continua. Mostrare il resto?)")
_REPLACE = Text("{path} already exists. Replace it?", "{path} esiste già. Sostituirlo?")
_ALREADY_OPEN = Text(
    "A workbook named {name} is open. Close it, or choose another name.",
    "Una cartella di nome {name} è aperta. Chiuderla o scegliere un altro nome.",
)
_ON_THE_WEB = Text(
    "{address} is on the web. Choose a folder on this computer.",
    "{address} si trova sul web. Scegliere una cartella di questo computer.",
)
# Excel gives a synchronised OneDrive folder by its web address. The variable holds its local root.
_ONEDRIVES = {
    "OneDriveConsumer": r"https://d\.docs\.live\.net/[^/]+/(.+)",
    "OneDriveCommercial": r"https://[^/]+-my\.sharepoint\.com/personal/[^/]+/Documents/(.+)",
}


class Cancelled(Exception):
    """The user closed a dialog or answered no."""


@dataclass(frozen=True)
class Session:
    """``app`` is an xlwings App, and ``scratch`` a folder that is deleted afterwards."""

    app: Any
    language: Language
    addin_path: str
    computer: Computer
    scratch: Path

    @property
    def book(self) -> Any:
        if len(self.app.books) == 0 or self.app.books.active.api is None:
            raise MoorbookError(_NO_WORKBOOK)
        return self.app.books.active

    @property
    def stem(self) -> str:
        return Path(self._file_name()).stem

    @property
    def suffix(self) -> str:
        return Path(self._file_name()).suffix

    def saved_copy(self) -> Path:
        """The workbook as it is on the screen. Its own file and its unsaved state are not touched."""
        path = self.scratch / self._file_name()
        self._service("MoorbookSaveCopy", self.book.name, str(path))
        return path

    def calculate(self) -> Calculation:
        """The workbook calculated outside Excel, turning numbers into text as this Excel does."""
        has_comma = self._service("MoorbookDecimalMark") == ","
        return calculate(self.saved_copy(), locale="it" if has_comma else "en")

    def require_live_functions(self) -> None:
        if self.computer.is_mac:
            raise MoorbookError(_NOT_ON_A_MAC)

    def open(self, path: Path, read_only: bool = False) -> None:
        self.app.books.open(str(path), update_links=False, read_only=read_only)

    def temporary(self, stem: Text | str, suffix: str) -> Path:
        """A place for a workbook that is shown but not kept, under a name that is not open."""
        stem = localise(stem, self.language)
        name, count = stem + suffix, 1
        while self._is_open(name):
            count += 1
            name = f"{stem} {count}{suffix}"
        return self.scratch.with_name(_SHOWN) / name

    def open_temporary(self, stem: Text | str, suffix: str, content: bytes) -> None:
        path = self.temporary(stem, suffix)
        write_whole(path, content)
        self.open(path, read_only=True)

    def show_file(self, path: Path) -> None:
        self._service("MoorbookShowFile", str(path))

    def tell(self, message: Text | str, warning: bool = False) -> None:
        self.app.alert(self._last_page(message), _TITLE, "ok", "critical" if warning else "info")

    def confirm(self, question: Text | str) -> None:
        if self.app.alert(self._last_page(question), _TITLE, "yes_no") != "yes":
            raise Cancelled

    def agrees(self, question: Text) -> bool:
        with contextlib.suppress(Cancelled):
            self.confirm(question)
            return True
        return False

    def ask_text(self, question: Text, proposed: str = "") -> str:
        return self._answer("MoorbookAskText", question[self.language], proposed).strip()

    def ask_files(self, heading: Text, patterns: str) -> list[Path]:
        chosen = self._answer("MoorbookAskFiles", heading[self.language], f"{patterns},{patterns},*.*,*.*")
        return [local_path(address) for address in chosen.splitlines()]

    def ask_target(self, heading: Text, stem: Text | str, suffix: str) -> Path:
        """Where to write a new file: never over an open workbook, and over another file only if confirmed."""
        proposed = self._folder() / (localise(stem, self.language) + suffix)
        patterns = f"*{suffix},*{suffix}"
        path = local_path(self._answer("MoorbookAskTarget", heading[self.language], str(proposed), patterns))
        if path.suffix.lower() != suffix.lower():
            path = path.with_name(path.name.rstrip(".") + suffix)
        if self._is_open(path.name):
            raise MoorbookError(_ALREADY_OPEN.format(name=path.name))
        if path.exists():
            self.confirm(_REPLACE.format(path=path))
        return path

    def _last_page(self, message: Text | str) -> str:
        """Show every page of a message but the last, and return that."""
        text = localise(message, self.language).replace(f"{self.scratch}{os.sep}", "")
        page: list[str] = []
        height = 0
        for line in text.splitlines():
            if height >= _PAGE_LINES:
                if self.app.alert("\n".join([*page, "", _MORE[self.language]]), _TITLE, "yes_no") != "yes":
                    raise Cancelled
                page, height = [], 0
            page.append(line)
            height += 1 + len(line) // _LINE_CHARACTERS
        return "\n".join(page)

    def _file_name(self) -> str:
        """A workbook that was never saved has no extension."""
        name = str(self.book.name)
        return name if Path(name).suffix else f"{name}.xlsx"

    def _folder(self) -> Path:
        try:
            folder = local_path(self._service("MoorbookFullName", self.book.name)).parent
        except MoorbookError:
            folder = Path()
        is_lasting = folder.is_absolute() and folder.name != _SHOWN
        return folder if is_lasting else platformdirs.user_documents_path()

    def _is_open(self, name: str) -> bool:
        return any(book.name.casefold() == name.casefold() for book in self.app.books)

    def _answer(self, dialog: str, *arguments: str) -> str:
        if reply := self._service(dialog, *arguments):
            return str(reply)
        raise Cancelled

    def _service(self, name: str, *arguments: str) -> Any:
        """Run a procedure of Services.bas."""
        addin = re.split(r"[\\/]", self.addin_path)[-1].replace("'", "''")
        return self.app.macro(f"'{addin}'!{name}")(*arguments)


def enter(book: Any, sheet: str, address: str, value: object) -> None:
    """The apostrophe keeps Excel from reading a text as a number, a date or a formula."""
    book.sheets[sheet].range(address).value = f"'{value}" if isinstance(value, str) else value


def local_path(address: str) -> Path:
    if "://" not in address:
        return Path(address)
    for variable, pattern in _ONEDRIVES.items():
        root, match = os.environ.get(variable), re.fullmatch(pattern, address, re.IGNORECASE)
        if root and match:
            for path in (Path(root, match[1]), Path(root, unquote(match[1]))):
                if path.parent.is_dir():
                    return path
    raise MoorbookError(_ON_THE_WEB.format(address=address))
