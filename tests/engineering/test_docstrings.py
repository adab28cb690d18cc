"""Every public calculation says what it gives and where it comes from."""

import ast
from pathlib import Path

from moorbook import engineering

PACKAGE = Path(engineering.__file__).parent


def public(parent, kind):
    return [node for node in parent.body if isinstance(node, kind) and not node.name.startswith("_")]


def calculations():
    """Each function and method with its docstring. A method may leave the source to its class."""
    for path in sorted(set(PACKAGE.rglob("*.py")) - {PACKAGE / "guards.py"}):
        module = ast.parse(path.read_text(encoding="utf-8"))
        for function in public(module, ast.FunctionDef):
            yield f"{path.stem}.{function.name}", ast.get_docstring(function), ""
        for owner in public(module, ast.ClassDef):
            for method in public(owner, ast.FunctionDef):
                if not any("property" in ast.unparse(decorator) for decorator in method.decorator_list):
                    yield f"{owner.name}.{method.name}", ast.get_docstring(method), ast.get_docstring(owner)


def test_each_calculation_has_a_docstring_with_a_source():
    found = list(calculations())
    assert len(found) > 150
    assert [name for name, own, shared in found if not own or "Source: " not in f"{own} {shared}"] == []
