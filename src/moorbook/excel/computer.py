"""Where Excel keeps things on this computer."""

import os
import sys
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

from moorbook.errors import MoorbookError
from moorbook.excel.installation import ADDIN_NAME
from moorbook.text import Text

_NO_EXCEL = Text(
    "Excel runs on Windows and macOS only. Here, use moorbook recalc; moorbook addin build still works.",
    "Excel esiste solo per Windows e macOS. Qui usare moorbook recalc; moorbook addin build funziona "
    "comunque.",
)


def registry_values(key: str) -> dict[str, object]:
    """A Windows registry key's values by lower-case name; none where it is absent or closed to us."""
    if sys.platform == "win32":
        import winreg

        hive, _, path = key.partition("\\")
        root = winreg.HKEY_CURRENT_USER if hive == "HKCU" else winreg.HKEY_LOCAL_MACHINE
        try:
            with winreg.OpenKey(root, path, access=winreg.KEY_READ | winreg.KEY_WOW64_64KEY) as opened:
                found = [winreg.EnumValue(opened, index) for index in range(winreg.QueryInfoKey(opened)[1])]
        except OSError:
            return {}
        return {name.lower(): value for name, value, _ in found}
    return {}


@dataclass(frozen=True)
class Computer:
    """The facts that installing and diagnosing depend on."""

    platform: str
    home: Path
    environment: Mapping[str, str]
    base_python: str
    registry: Callable[[str], Mapping[str, object]]

    @classmethod
    def this(cls) -> "Computer":
        return cls(sys.platform, Path.home(), os.environ, sys.base_prefix, registry_values)

    @property
    def is_mac(self) -> bool:
        return self.platform == "darwin"

    @property
    def has_store_python(self) -> bool:
        """Windows hides what a Microsoft Store Python writes under AppData from other programs."""
        store_folder = "\\windowsapps\\pythonsoftwarefoundation.python."
        return self.platform == "win32" and store_folder in self.base_python.lower()

    @property
    def addin(self) -> Path:
        """In Excel's start-up folder, which it trusts and loads from with no further setting."""
        if self.is_mac:
            return self.mac_office_folder / "User Content.localized/Startup.localized/Excel" / ADDIN_NAME
        if self.platform != "win32":
            raise MoorbookError(_NO_EXCEL)
        roaming = Path(self.environment.get("APPDATA") or self.home / "AppData/Roaming")
        return roaming / "Microsoft/Excel/XLSTART" / ADDIN_NAME

    @property
    def mac_office_folder(self) -> Path:
        """Where Excel's sandbox lets it read and write without asking."""
        return self.home / "Library/Group Containers/UBF8T346G9.Office"

    @property
    def mac_script(self) -> Path:
        return self.home / "Library/Application Scripts/com.microsoft.Excel/moorbook.applescript"
