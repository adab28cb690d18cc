"""The files that are generated and committed. Write them again with: python -m tests.generated"""

from pathlib import Path

from moorbook.files import write_whole
from moorbook.templates import all_templates
from tests.support.function_reference import reference_page
from tests.support.workbooks import EVERY_BLANK, EVERY_WORKBOOK, workbook

ROOT = Path(__file__).parents[1]
REFERENCE_PAGE = ROOT / "docs" / "functions.md"
COMMITTED = EVERY_WORKBOOK + EVERY_BLANK


def template_path(name, language, example):
    is_default = example == next(iter(all_templates()[name].examples))
    return (
        ROOT / "workbook_templates" / language / (f"{name}.xlsx" if is_default else f"{name}-{example}.xlsx")
    )


if __name__ == "__main__":
    write_whole(REFERENCE_PAGE, reference_page().encode())
    for key in COMMITTED:
        write_whole(template_path(*key), workbook(*key))
