"""Our own workbooks have no error."""

import pytest

from moorbook.audit import check
from moorbook.audit.file_formats import read_book
from moorbook.audit.formulas.captions import Captions
from moorbook.headless import calculate
from moorbook.templates import all_templates, new_workbook
from tests.support.reviews import listed

pytestmark = pytest.mark.slow

EXAMPLES = [(name, example) for name, template in all_templates().items() for example in template.examples]


@pytest.mark.parametrize(
    ("name", "example", "language"),
    [(*example, "en") for example in EXAMPLES] + [(name, None, "it") for name in all_templates()],
)
def test_a_template_has_no_error(tmp_path, name, example, language):
    path = tmp_path / "a.xlsx"
    path.write_bytes(new_workbook(name, language, example))
    review = check(path)
    assert review.passed, listed(review)


def test_a_number_typed_over_a_result_is_found(tmp_path):
    content = new_workbook("pontoon")
    name = next(name for name in calculate(content).names if name.endswith("!required_break_load_kn"))
    edited = calculate(content, {name: 9000}, replace_formulas=True)
    edited.save(tmp_path / "a.xlsx")
    sheet, cell = edited.defined_names[name]
    findings = check(tmp_path / "a.xlsx").findings
    assert [f.found for f in findings if (f.sheet, f.cell) == (sheet, cell)] == [9000]


def test_a_rows_hidden_tag_is_no_part_of_a_caption(tmp_path):
    (tmp_path / "a.xlsx").write_bytes(new_workbook("catenary"))
    book = read_book(tmp_path / "a.xlsx")
    captions = Captions(book)
    names = [captions.name(entry) for sheet in book.sheets.values() for entry in sheet.entries.values()]
    assert any(names)
    assert [name for name in names if '"role"' in name] == []


def test_a_copy_frozen_for_sharing_has_no_error(tmp_path):
    calculate(new_workbook("pontoon")).save(tmp_path / "a.xlsx", freeze=True)
    review = check(tmp_path / "a.xlsx")
    assert review.passed, listed(review)
