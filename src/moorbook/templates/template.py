"""Finding the templates, and making a workbook from one."""

import functools
import importlib
import pkgutil
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from moorbook.errors import InputError
from moorbook.templates import books
from moorbook.templates.book import Book
from moorbook.templates.grid import Words
from moorbook.text import LANGUAGES, Language, Text

BLANK = "blank"

_UNKNOWN = Text(
    'There is no {kind} "{name}". Choose one of: {known}.',
    'Non esiste {kind} "{name}". Scegliere tra: {known}.',
)


@dataclass(frozen=True)
class Example:
    """What fills a template: ``values`` by input name, and ``basis`` to say where they come from.

    An input that is left out keeps its default. A worked example's basis goes when its project is renamed.
    """

    project: Words = ""
    basis: Text | None = None
    values: Mapping[str, Any] = field(default_factory=dict)
    is_worked: bool = True


@dataclass(frozen=True)
class Template:
    """``lay_out`` is its part. ``examples`` has the worked ones, of which the first is the default."""

    name: str
    title: Text
    lay_out: Callable[[Book], object]
    examples: Mapping[str, Example] = field(default_factory=dict)

    @property
    def choices(self) -> Mapping[str, Example]:
        return {**self.examples, BLANK: Example()}

    def book(self, language: Language, example: Example | None = None) -> Book:
        """Laid out and checked. Raises `TemplateError` for a fault in the template or the example."""
        from moorbook.templates.formula_check import FormulaCheck
        from moorbook.templates.summary import add_summary

        example = example or Example()
        book = Book(self.title, language, example.project, example.values)
        self.lay_out(book)
        add_summary(book, self.name, example)
        FormulaCheck(book).run()
        return book

    def workbook(self, language: Language, example: Example | None = None, stored: bool = True) -> bytes:
        """The .xlsx file, with its results unless ``stored`` is false."""
        from moorbook.headless import calculate
        from moorbook.templates.writer import write

        content = write(self.book(language, example))
        return calculate(content).to_bytes() if stored else content


@functools.cache
def all_templates() -> Mapping[str, Template]:
    """Every template by name, in alphabetical order."""
    from moorbook.templates.examples import WORKED

    modules = (f"{books.__name__}.{found.name}" for found in pkgutil.iter_modules(books.__path__))
    templates = (importlib.import_module(module).TEMPLATE for module in modules)
    return {each.name: replace(each, examples=WORKED.get(each.name, {})) for each in templates}


def new_workbook(name: str, language: Language = "en", example: str | None = None) -> bytes:
    """The .xlsx file of a template with its results: a worked example, or ``blank``."""
    template = all_templates()[_choose(Text("template", "il modello"), name, all_templates())]
    _choose(Text("language", "la lingua"), language, LANGUAGES)
    if example is None:
        example = next(iter(template.choices))
    example = _choose(Text("example", "l'esempio"), example, template.choices)
    return template.workbook(language, template.choices[example])


def _choose(kind: Text, name: str, known: Collection[str]) -> str:
    key = name.strip().lower().replace("_", "-")
    if key not in known:
        raise InputError(_UNKNOWN.format(kind=kind, name=name, known=", ".join(known)))
    return key
