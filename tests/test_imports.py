"""Imports point one way."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

import moorbook
from moorbook.functions import registry

PACKAGE = Path(moorbook.__file__).parent
# Each may import those after it, and the plain modules at the top of the package.
LAYERS = [
    "cli",
    "excel",
    "audit",
    "report",
    "stations",
    "templates",
    "headless",
    "workbook",
    "functions",
    "engineering",
]
FRONT_DOORS = {"__init__", "__main__", "api", "live", "frames", "calc"}


def imported_by(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_every_folder_is_a_layer():
    assert {path.parent.name for path in PACKAGE.glob("*/__init__.py")} == set(LAYERS)


@pytest.mark.parametrize("layer", [*LAYERS, None])
def test_no_module_imports_a_layer_above_it(layer):
    top = [path for path in PACKAGE.glob("*.py") if path.stem not in FRONT_DOORS]
    paths, above = (
        ((PACKAGE / layer).rglob("*.py"), LAYERS[: LAYERS.index(layer)]) if layer else (top, LAYERS)
    )
    banned = {f"moorbook.{name}" for name in above} | ({"xlwings"} if layer != "excel" else set())
    wrong = [
        f"{path.relative_to(PACKAGE)} imports {name}"
        for path in paths
        for name in imported_by(path)
        if any(f"{name}.".startswith(f"{each}.") for each in banned)
    ]
    assert wrong == []


def loaded_after(code, libraries):
    code = f"import sys, moorbook.cli, moorbook.headless; {code}; print(*{libraries} & set(sys.modules))"
    return subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, check=True
    ).stdout.split()


def test_recalculating_loads_no_heavy_library():
    heavy = {"scipy", "pandas", "matplotlib", "docx", "xlwings", "openpyxl"}
    assert loaded_after("import moorbook.calc", heavy) == []
    pontoon = Path(__file__).parent / "published" / "format-1" / "en" / "pontoon.xlsx"
    assert loaded_after(f"moorbook.recalc({str(pontoon)!r}, save=False)", heavy | {"numpy"}) == []


def test_every_function_can_be_found_without_loading_the_others():
    functions = registry.all_functions().items()
    assert registry._modules() == {name: f.compute.__module__.rpartition(".")[2] for name, f in functions}
