"""A failure here is mended by: python -m tests.generated"""

import io
import re
import zipfile

import pytest

from tests.generated import COMMITTED, REFERENCE_PAGE, ROOT, template_path
from tests.support.function_reference import reference_page
from tests.support.workbooks import workbook

NUMBER = re.compile(r"(?<=v>)(-?[0-9.]+(?:[eE][-+]?[0-9]+)?)(?=</)")


def parts(content):
    """Each part's text, and its stored numbers apart: their last digits depend on the processor."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        split = {name: NUMBER.split(archive.read(name).decode()) for name in archive.namelist()}
    return {name: (pieces[::2], list(map(float, pieces[1::2]))) for name, pieces in split.items()}


@pytest.mark.slow
@pytest.mark.parametrize(("name", "language", "example"), COMMITTED)
def test_the_committed_template_is_fresh(name, language, example):
    committed = parts(template_path(name, language, example).read_bytes())
    fresh = parts(workbook(name, language, example))
    assert [
        part for part in {*fresh, *committed} if fresh.get(part, [0])[0] != committed.get(part, [0])[0]
    ] == []
    for part, (_, numbers) in fresh.items():
        assert committed[part][1] == pytest.approx(numbers, rel=1e-6, abs=1e-6), part


def test_no_other_template_is_committed():
    found = set((ROOT / "workbook_templates").glob("*/[!~]*.xlsx"))
    assert found == {template_path(*key) for key in COMMITTED}


def test_the_function_reference_is_fresh():
    assert REFERENCE_PAGE.read_text(encoding="utf-8").splitlines() == reference_page().splitlines()
