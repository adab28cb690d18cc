import dataclasses

import openpyxl
import pytest

from moorbook.cli import main
from moorbook.excel import wire
from moorbook.excel.selftest import FAILED, NOT_RUN, PASSED, build_selftest
from moorbook.functions.registry import all_functions
from moorbook.headless import calculate
from moorbook.libreoffice import convert
from moorbook.workbook.tokens import find_calls

pytestmark = pytest.mark.slow


def verdict(path):
    return openpyxl.load_workbook(path, data_only=True).worksheets[0]["A2"].value


def test_it_calls_every_function_and_stores_no_pass(tmp_path):
    path = tmp_path / "test.xlsx"
    assert main(["addin", "selftest", "-o", str(path), "--lang", "it"]) == 0
    assert verdict(path) == NOT_RUN.it
    cells = [cell.value for row in openpyxl.load_workbook(path).worksheets[1].iter_rows() for cell in row]
    formulas = [getattr(value, "text", "") for value in cells]
    assert {call.name for formula in formulas for call in find_calls(formula)} == set(all_functions())


def test_the_button_opens_it_and_it_passes(excel):
    assert excel.press("selftest") is None
    assert excel.value("verdict") == PASSED.en


def test_one_wrong_function_fails_it(excel, monkeypatch):
    wrong = dataclasses.replace(all_functions()["MOOR_CATENARY_TENSION"], compute=lambda **_: 1.4)
    monkeypatch.setattr(wire, "all_functions", lambda: {**all_functions(), wrong.name: wrong})
    excel.press("selftest")
    assert (excel.value("verdict"), excel.value("B6")) == (FAILED.en, len(all_functions()) + 2)


@pytest.mark.libreoffice
def test_a_stored_pass_does_not_survive_without_the_addin(tmp_path):
    saved = tmp_path / "saved.xlsx"
    calculate(build_selftest("en")).save(saved)
    assert verdict(saved) == PASSED.en
    assert verdict(convert(saved, "xlsx", tmp_path / "reopened")) == FAILED.en
