"""The built .xlam: read back by olevba, analysed by pyvbaanalysis and run by a VBA interpreter."""

import pkgutil
import re
import shlex
import warnings
import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlwings
from lxml import etree
from pyopenvba.apps.excel import ExcelApplication
from pyopenvba.interpreter._runtime import Slot
from pyvbaanalysis import analyze_office_file

from moorbook.errors import MoorbookError
from moorbook.excel import vba
from moorbook.excel.build import build_addin, contents, read_addin
from moorbook.excel.installation import Installation
from moorbook.excel.macros import MACROS
from moorbook.functions.cells import CellError
from moorbook.functions.registry import all_functions
from moorbook.templates import all_templates
from tests.support.simulated_excel import Plain, SimulatedExcel

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def modules(addin):
    with warnings.catch_warnings(action="ignore"):  # It uses names that pyparsing has deprecated.
        from oletools.olevba import VBA_Parser
    parser = VBA_Parser(str(addin))
    found = {Path(name).stem: code for _, _, name, code in parser.extract_macros()}
    parser.close()
    return found


@pytest.fixture(scope="module")
def controls(addin):
    with zipfile.ZipFile(addin) as package:
        relations = etree.fromstring(package.read("_rels/.rels"))
        (target,) = (
            link.get("Target") for link in relations if link.get("Type").endswith("/ui/extensibility")
        )
        return list(etree.fromstring(package.read(target)).iterfind(".//*[@id]"))


def test_an_independent_reader_finds_every_module_and_function(modules, installation):
    for name, code in contents(installation).modules.items():
        assert modules[name].endswith(code)
    assert re.findall(r"Public Function (\w+)", modules["Wrappers"]) == list(all_functions())


def test_static_analysis_finds_nothing(addin):
    found = analyze_office_file(addin)
    assert "Wrappers" in found
    assert [(module, problem.message) for module, problems in found.items() for problem in problems] == []


def test_the_code_is_within_vbas_limits(modules):
    for code in modules.values():
        assert code.isascii()
        assert max(map(len, code.splitlines())) <= 1023
        assert not re.search(r"(?:.* _\r\n){25}", code)
        # The limit is 64 KB once compiled, and a string then takes two bytes a character.
        assert max(map(len, re.split(r"(?m)^End (?:Sub|Function)", code))) < 24_000


def test_the_dll_is_declared_as_xlwings_declares_it(modules):
    theirs = Path(xlwings.__file__).with_name("xlwings.bas").read_text(encoding="utf-8")
    declaration = r"Declare PtrSafe Function XLPyDLLActivateAuto [^\r\n]*"
    assert re.findall(declaration, modules["Bridge"]) == re.findall(declaration, theirs) != []
    assert "xlwings.serve('$(CLSID)')" in theirs


def test_the_same_python_gives_the_same_file(addin, installation):
    assert build_addin(installation) == addin.read_bytes()
    assert read_addin(addin) == (installation, True)


def test_each_ribbon_callback_and_macro_exists(controls, modules):
    callbacks = {v for c in controls for key, v in c.attrib.items() if key.startswith(("get", "on"))}
    assert callbacks == set(
        re.findall(r"Public Sub (\w+)\(ByVal control As IRibbonControl", modules["Ribbon"])
    )
    tags = [control.get("tag") for control in controls if control.get("onAction")]
    assert {tag.partition(":")[0] for tag in tags} == set(MACROS) - {"opened"}
    assert all(callable(pkgutil.resolve_name(f"moorbook.excel.macros.{name}")) for name in MACROS.values())
    assert {tag[4:].split()[0] for tag in tags if tag.startswith("new:")} == set(all_templates())
    assert len({control.get("id") for control in controls}) == len(controls)


@pytest.mark.parametrize(
    ("language_id", "label"),
    [(1033, "Explain cell"), (1040, "Spiega cella"), (2064, "Spiega cella"), (1031, "Explain cell")],
)
def test_the_ribbon_speaks_excels_language(addin, controls, language_id, label):
    shown = {}
    with SimulatedExcel(addin, language_id) as excel:
        for control in controls:
            for attribute in {"getLabel", "getSupertip"} & set(control.attrib):
                returned = shown[control.get("id"), attribute] = Slot("")
                excel.model.run(control.get(attribute), Plain(ID=control.get("id")), returned)
    assert all(returned.get() for returned in shown.values())
    assert shown["explain", "getLabel"].get() == label


@pytest.mark.parametrize(("language_id", "language", "refuses"), [(1033, "en", False), (1040, "it", True)])
def test_the_function_wizard_gets_every_help_text(addin, tmp_path, language_id, language, refuses):
    openpyxl.Workbook().save(tmp_path / "any.xlsx")
    with SimulatedExcel(addin, language_id) as excel:
        excel.refuses_hidden_help = refuses
        excel.idle()
        assert excel.wizard == {}
        excel.open(tmp_path / "any.xlsx")
        assert excel.is_addin
    for name, function in all_functions().items():
        summary, helps = excel.wizard[name]
        wanted = [function.summary, *(argument.help() for argument in function.arguments)]
        assert [text[:252] for text in (summary, *helps)] == [text[language][:252] for text in wanted]
        assert max(map(len, (summary, *helps))) <= 255


@pytest.mark.parametrize(
    "text", ["", '"', "a\r\nb", 'x" & Shell("calc") & "', "γ_w ≤ 1 m³ _", "è" * 255, '"' * 900]
)
def test_any_text_survives_as_a_vba_literal(text):
    model = ExcelApplication()
    model.add_module(f"Function Words()\nWords = {vba.literal(text)}\nEnd Function", name="Literal")
    assert model.run("Words") == text


def test_a_workbook_cannot_choose_the_interpreter(excel, installation, tmp_path):
    excel.model.add_workbook()
    for name in ("xlwings.conf", "moorbook.conf", "code.py"):
        sheet = excel.range("A1").Worksheet.Parent.Worksheets.Add()
        sheet.Name = name
        sheet.Range("A1:B1").Value = [["Interpreter_Win", r"C:\other\python.exe"]]
    excel.range("C1").Formula = "=MOOR_CHECK(1,2)"
    assert excel.value("C1") == "Pass"
    assert "1 of 1" in excel.press("recalculate")
    (command,) = set(excel.starts)
    code = "\"import xlwings; xlwings.serve('$(CLSID)')\""
    assert shlex.split(command, posix=False) == [f'"{installation.python}"', "-E", "-P", "-c", code]
    folder = r"C:\Users\Niccolò D'Amico\OneDrive - Porti & Moli\py"
    assert excel.loaded_dlls == [rf"{folder}\xlwings64-{xlwings.__version__}.dll"]


@pytest.mark.parametrize(
    ("setting", "value", "cause"),
    [("dll_loads", False, "xlwings64-"), ("start_failure", "Access is denied", "denied")],
)
def test_without_python_cells_show_errors_and_one_message_names_the_doctor(excel, setting, value, cause):
    working = getattr(excel, setting)
    setattr(excel, setting, value)
    excel.model.add_workbook()
    excel.range("A1:A3").Formula = "=MOOR_CHECK(1,2)"
    assert [excel.value(f"A{row}") for row in (1, 2, 3)] == [CellError.NA] * 3
    (message,) = excel.messages
    assert "moorbook addin doctor" in message and cause in message
    assert len(excel.loaded_dlls) == 1 and len(excel.starts) <= 1

    assert cause in excel.press("recalculate")
    assert len(excel.messages) == 1 and excel.model.application.vba_get("DisplayAlerts")
    setattr(excel, setting, working)
    excel.press("recalculate")
    assert excel.value("A3") == "Pass"


def test_a_path_that_the_dll_would_expand_is_refused():
    with pytest.raises(MoorbookError, match="cannot start a Python"):
        Installation.on_windows(r"C:\$(x)\python.exe")
