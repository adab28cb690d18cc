from moorbook.cli import main
from moorbook.headless import calculate


def test_it_writes_the_example_in_the_language(tmp_path):
    path = tmp_path / "più navi" / "accosto.xlsx"
    assert main(["new", "Berthing", "--example", "augusta", "--lang", "IT", "-o", str(path)]) == 0
    book = calculate(path)
    assert (book.sheets[0], book["displacement_t"]) == ("Riepilogo", 131830)


def test_it_replaces_a_file_only_when_told_to(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "catenary.xlsx").write_bytes(b"a week of work")
    assert main(["new", "catenary"]) == 2
    assert "--force" in capsys.readouterr().err
    assert (tmp_path / "catenary.xlsx").read_bytes() == b"a week of work"
    assert main(["new", "catenary", "--force"]) == 0
    assert calculate(tmp_path / "catenary.xlsx").passed


def test_without_a_name_it_lists_the_templates(capsys):
    assert main(["new"]) == 0
    assert "(la-spezia, augusta, blank)" in capsys.readouterr().out
