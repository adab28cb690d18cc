"""Install, remove and doctor, on made-up Windows and Mac computers in a temporary folder."""

import dataclasses
import shutil
import sys
from pathlib import Path

import pytest

from moorbook.cli import main
from moorbook.errors import MoorbookError
from moorbook.excel import build, doctor
from moorbook.excel.computer import Computer
from moorbook.excel.install import install, remove
from moorbook.excel.installation import Installation

pytestmark = pytest.mark.slow

EXCEL = r"HKLM\Software\Microsoft\Windows\CurrentVersion\App Paths\excel.exe"
USER = r"HKCU\Software\Microsoft\Office\16.0\Excel"
POLICY = r"HKCU\Software\Policies\Microsoft\Office\16.0\Excel"
DEFENDER = r"HKLM\Software\Policies\Microsoft\Windows Defender\Windows Defender Exploit Guard\ASR\Rules"


@pytest.fixture
def registry():
    return {EXCEL: {"": r"C:\Program Files\Microsoft Office\root\Office16\EXCEL.EXE"}}


@pytest.fixture
def windows(tmp_path, registry):
    home = tmp_path / "Niccolò D'Amico"
    environment = {"APPDATA": str(home / "AppData/Roaming")}
    return Computer("win32", home, environment, r"C:\Python313", lambda key: registry.get(key, {}))


@pytest.fixture
def python(tmp_path):
    made = dataclasses.replace(Installation.current(), dll_folder=str(tmp_path))
    for dll in made.dlls:
        dll.touch()
    return made


@pytest.fixture
def causes(windows, python, monkeypatch):
    """What doctor says of an installed add-in. Starting Python is slow, and has its own tests."""
    monkeypatch.setattr(doctor, "_failure_to_start", lambda _: "")
    install(windows, python)
    return lambda current=python: [f"{t.cause.en} {t.remedy.en}" for t in doctor.diagnose(windows, current)]


def test_install_doctor_and_remove_from_the_command_line(windows, python, monkeypatch, capsys):
    monkeypatch.setattr(Computer, "this", lambda: windows)
    monkeypatch.setattr(Installation, "current", lambda: python)
    assert main(["addin", "doctor", "--lang", "it"]) == 1
    assert "non è installato" in capsys.readouterr().out
    assert main(["addin", "install"]) == 0
    addin = windows.home / "AppData/Roaming/Microsoft/Excel/XLSTART/moorbook.xlam"
    assert list(addin.parent.iterdir()) == [addin]
    assert build.read_addin(addin) == (python, True)
    assert main(["addin", "remove"]) == main(["addin", "remove"]) == 0
    assert list(addin.parent.iterdir()) == []
    assert capsys.readouterr().out.endswith("The add-in was not installed.\n")


def test_build_from_the_command_line(tmp_path, capsys):
    assert main(["addin", "build", "-o", str(tmp_path)]) == 0
    assert Path(build.read_addin(tmp_path / "moorbook.xlam")[0].python).samefile(sys.executable)
    assert main(["addin", "build", "-o", str(tmp_path / "design.xlsx")]) == 2
    assert "must end in .xlam" in capsys.readouterr().err


def test_a_mac_gets_its_script_and_is_told_that_functions_are_not_live(windows, python, monkeypatch, capsys):
    mac = dataclasses.replace(windows, platform="darwin")
    monkeypatch.setattr(Computer, "this", lambda: mac)
    monkeypatch.setattr(doctor, "_failure_to_start", lambda _: "")
    assert main(["addin", "install"]) == 0
    assert "not live" in capsys.readouterr().out
    install(mac, dataclasses.replace(python, python="/Users/Niccolò/py 3/bin/python"))
    assert 'quoted form of "/Users/Niccolò/py 3/bin/python"' in mac.mac_script.read_text(encoding="utf-16")
    assert remove(mac) == [mac.addin, mac.mac_script]


def test_no_install_without_excel_or_with_a_store_python(windows, python):
    with pytest.raises(MoorbookError, match="Windows and macOS only"):
        install(dataclasses.replace(windows, platform="linux"), python)
    store = r"C:\Program Files\WindowsApps\PythonSoftwareFoundation.Python.3.12_3.12_x64__qbz5n2kfra8p0"
    with pytest.raises(MoorbookError, match=r"python\.org"):
        install(dataclasses.replace(windows, base_python=store), python)
    assert not windows.addin.exists()


def test_removing_an_addin_that_excel_holds_says_to_close_excel(windows, causes, monkeypatch):
    def locked(path):
        raise PermissionError

    monkeypatch.setattr(Path, "unlink", locked)
    with pytest.raises(MoorbookError, match="Close every Excel window"):
        remove(windows)


def test_a_sound_install_has_no_trouble(causes):
    assert causes() == []


def test_interpreter_moved_or_another(windows, python, causes, tmp_path):
    other = tmp_path / "old" / "python.exe"
    install(windows, dataclasses.replace(python, python=str(other)))
    (cause,) = causes()
    assert "moved or removed" in cause and "moorbook addin install" in cause
    other.parent.mkdir()
    other.touch()
    assert "uses another Python" in causes()[0]


def test_dll_missing_or_of_another_version(python, causes):
    assert "but xlwings 0.37.99 is installed" in causes(dataclasses.replace(python, xlwings="0.37.99"))[0]
    python.dlls[1].unlink()
    (cause,) = causes()
    assert python.dlls[1].name in cause and "--force-reinstall xlwings==" in cause


def test_stale_damaged_or_downloaded(windows, causes, monkeypatch):
    fewer = dict(list(build.all_functions().items())[1:])
    with monkeypatch.context() as patch:
        patch.setattr(build, "all_functions", lambda: fewer)
        assert "is stale" in causes()[0]
    Path(f"{windows.addin}:Zone.Identifier").write_text("[ZoneTransfer]\nZoneId=3\n")
    assert "as downloaded" in causes()[0]
    windows.addin.write_bytes(b"PK")
    assert "is damaged" in causes()[0]


def test_a_python_that_does_not_start(windows, python, tmp_path):
    broken = dataclasses.replace(python, python=shutil.copy(__file__, tmp_path / "python.exe").as_posix())
    install(windows, broken)
    (trouble,) = doctor.diagnose(windows, broken)
    assert "cannot load the add-in's Python code" in trouble.cause.en


DISABLED = b"\x01\0\0\0\x2a\0\0\0\0\0\0\0" + "c:\\XLSTART\\MoorBook.xlam\0".encode("utf-16-le")


@pytest.mark.parametrize(
    ("key", "values", "words"),
    [
        (
            EXCEL,
            {"": r"C:\Program Files\WindowsApps\Microsoft.Office.Desktop.Excel\EXCEL.exe"},
            "Microsoft Store",
        ),
        (EXCEL, {}, "Excel was not found"),
        (rf"{USER}\Resiliency\DisabledItems", {"1a2b": DISABLED}, "Disabled Items"),
        (r"HKLM\Software\Policies\Microsoft\Office\16.0\Common", {"vbaoff": 1}, "switched off by policy"),
        (rf"{POLICY}\Security", {"requireaddinsig": 1}, "signed add-ins only. Your organisation"),
        (rf"{USER}\Security", {"disablealladdins": 1}, "all add-ins. Change it in Excel"),
        (rf"{POLICY}\Security\Trusted Locations", {"alllocationsdisabled": 1}, "Trusted locations"),
        (rf"{POLICY}\Resiliency", {"restricttolist": 1}, "managed add-ins"),
        (rf"{POLICY}\Resiliency\AddinList", {"moorbook.xlam": "0"}, "managed add-ins"),
        (DEFENDER, {"d4f940ab-401b-4efc-aadc-ad5f3c50688a": "1"}, "start other programs"),
    ],
)
def test_settings_that_stop_the_addin(causes, registry, key, values, words):
    registry[key] = values
    (cause,) = causes()
    assert words in cause


def test_settings_that_do_not(causes, registry):
    registry[rf"{POLICY}\Security"] = {"vbawarnings": 4, "disablealladdins": 0}
    registry[rf"{USER}\Security"] = {"disablealladdins": 1}
    registry[rf"{USER}\Resiliency\DisabledItems"] = {"1": "c:\\other.xlam".encode("utf-16-le")}
    registry[DEFENDER] = {"d4f940ab-401b-4efc-aadc-ad5f3c50688a": "2"}
    assert causes() == []
