import re

import pytest

from moorbook.cli import main
from moorbook.headless import calculate
from moorbook.templates import all_templates
from tests.support.workbooks import EXAMPLES

pytestmark = pytest.mark.slow


@pytest.fixture
def only_the_pontoon(monkeypatch):
    pontoon = {"pontoon": all_templates()["pontoon"]}
    monkeypatch.setattr("moorbook.templates.all_templates", lambda: pontoon)


def test_it_writes_every_example_then_fails_marsala_at_250_years(tmp_path, capsys):
    folder = tmp_path / "my demo"
    assert main(["demo", str(folder)]) == 0
    printed = capsys.readouterr().out
    for name, example in EXAMPLES:
        assert (folder / f"{name}-{example}.xlsx").exists()
        assert re.search(rf"{name}-{example}.xlsx +(Pass|Fail|No checks)", printed)
    for line in (r"\(kN\) +120.87 +184.65", "Chain +Pass +Fail", " 1.27 +0.77", "Block +Pass +Fail"):
        assert re.search(line, printed)
    changed = calculate(folder / "pontoon-marsala-250-years.xlsx")
    assert changed["Type 2!return_period_years"] == 250 and not changed.changes


def test_in_italian_and_in_the_default_folder(only_the_pontoon, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(["demo", "--lang", "it"]) == 0
    assert re.search(r"1,27 +0,77\n +Corpo morto +Verificato +Non verificato", capsys.readouterr().out)
    assert "Tipologia 2" in calculate(tmp_path / "moorbook-demo" / "pontoon-marsala.xlsx").sheets


def test_a_second_run_keeps_a_file_that_was_changed(only_the_pontoon, tmp_path):
    (tmp_path / "pontoon-marsala.xlsx").write_bytes(b"the user's work")
    for _ in range(2):
        assert main(["demo", str(tmp_path)]) == 0
    assert (tmp_path / "pontoon-marsala.xlsx").read_bytes() == b"the user's work"
    assert {path.stem for path in tmp_path.iterdir()} == {
        "pontoon-marsala",
        "pontoon-marsala-2",
        "pontoon-marsala-250-years",
    }


def test_a_folder_that_cannot_be_written(only_the_pontoon, tmp_path, capsys):
    (tmp_path / "file").touch()
    assert main(["demo", str(tmp_path / "file")]) == 2
    assert "cannot be written" in capsys.readouterr().err
