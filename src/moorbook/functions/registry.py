"""The one list of worksheet functions. Every module in ``library`` declares into it."""

import functools
import importlib
import inspect
import re
import sys
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, TypeVar

from moorbook.functions import library
from moorbook.functions.arguments import Argument
from moorbook.functions.function import Example, Function, Result
from moorbook.functions.quantity import Source
from moorbook.text import Text

_F = TypeVar("_F", bound=Callable[..., Any])
_DECLARATION = re.compile(r"\n@worksheet_function\(.*?\ndef (\w+)", re.DOTALL)
_declared: dict[str, Function] = {}


def worksheet_function(
    en: str,
    it: str,
    *results: Result,
    source: Source,
    example: Example,
    steps: tuple[Result, ...] = (),
    method: Text | None = None,
    maps_over_ranges: bool = True,
) -> Callable[[_F], _F]:
    """Declare ``def block_weight(...)`` as ``MOOR_BLOCK_WEIGHT``, under its module's ``TOPIC``.

    ``en`` and ``it`` say what it gives, and ``results`` are the columns returned. A function that returns
    several rows sets ``maps_over_ranges=False``; one that takes a range never maps.
    """

    def declare(compute: _F) -> _F:
        name = f"MOOR_{compute.__name__.upper()}"
        if name in _declared:
            raise ValueError(f"{name} is declared twice")
        parameters = inspect.signature(compute, eval_str=True).parameters.values()
        arguments = tuple(Argument.of(position, parameter) for position, parameter in enumerate(parameters))
        maps = maps_over_ranges and all(argument.shape == "single" for argument in arguments)
        topic = sys.modules[compute.__module__].TOPIC
        _declared[name] = Function(
            name, Text(en, it), arguments, results, steps, method, source, example, topic, maps, compute
        )
        return compute

    return declare


def find_function(name: str) -> Function | None:
    """One function by its upper-case name. Only its own module is loaded, which keeps start-up short."""
    if name not in _declared and name in _modules():
        importlib.import_module(f"{library.__name__}.{_modules()[name]}")
    return _declared.get(name)


@functools.cache
def all_functions() -> Mapping[str, Function]:
    """Every worksheet function by its upper-case name, in alphabetical order."""
    for path in _library():
        importlib.import_module(f"{library.__name__}.{path.stem}")
    return dict(sorted(_declared.items()))


@functools.cache
def _modules() -> dict[str, str]:
    """The module that declares each function, read from its text."""
    modules = {}
    for path in _library():
        for name in _DECLARATION.findall(path.read_text(encoding="utf-8")):
            modules[f"MOOR_{name.upper()}"] = path.stem
    return modules


def _library() -> list[Path]:
    return sorted(Path(library.__path__[0]).glob("[a-z]*.py"))
