"""The templates' workbooks, each built once for all tests."""

import functools

from moorbook.headless import calculate
from moorbook.templates import all_templates, new_workbook
from moorbook.text import LANGUAGES

workbook = functools.cache(new_workbook)

EXAMPLES = [(name, example) for name, template in all_templates().items() for example in template.examples]
EVERY_WORKBOOK = [(name, language, example) for name, example in EXAMPLES for language in LANGUAGES]
EVERY_BLANK = [(name, language, "blank") for name in all_templates() for language in LANGUAGES]


def recalculated(name, example=None, language="en", **inputs):
    return calculate(workbook(name, language, example), inputs)


def failing(calculation):
    return [check.label for check in calculation.checks if not check.passed]


def causes(calculation):
    """The messages of the cells where errors begin, as one text."""
    return "\n".join(fault.text.en for fault in calculation.errors if fault.root)
