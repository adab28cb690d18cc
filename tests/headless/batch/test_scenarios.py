import pytest

from moorbook.errors import InputError
from moorbook.headless.batch.scenarios import Scenario, file_labels, read_scenarios
from moorbook.headless.batch.table_files import TableFile
from moorbook.headless.typed_values import typed


@pytest.fixture
def scenarios(tmp_path):
    def read(content):
        (tmp_path / "s.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
        found = read_scenarios(TableFile.read(tmp_path / "s.csv"), ["load_t", "Type 1!heading_deg"])
        file_labels(found)
        return [
            (label, {name.lower(): typed(v) if isinstance(v, str) else v for name, v in inputs.items()})
            for label, inputs in found
        ]

    return read


@pytest.mark.parametrize(
    "content",
    [
        "scenario,load_t,heading_deg\nperò,1.125,22.5\nb,,30\n",
        ",load_t,heading_deg,Remarks\nperò,1.125,22.5,as built\nb,,30\n",
        "Casi;2024;rev. B\n\n LOAD_T ;Heading_deg;CASO\n1,125;22,5;però\n;;\n;30;b\n".encode("cp1252"),
        "name\tload_t\theading_deg\t\r\nperò\t1.125\t22.5\t\r\nb\t\t30\t\r\n".encode("utf-16"),
    ],
)
def test_the_same_scenarios_however_they_were_saved(scenarios, content):
    assert scenarios(content) == [
        ("però", {"load_t": 1.125, "heading_deg": 22.5}),
        ("b", {"heading_deg": 30}),
    ]


def test_a_label_that_the_system_cannot_spell_still_names_a_file(monkeypatch):
    monkeypatch.setattr("sys.getfilesystemencoding", lambda: "ascii")
    assert file_labels([Scenario("velocità 2", {})]) == ["velocit_ 2"]


def test_unlabelled_scenarios_are_numbered(scenarios):
    assert scenarios("load_t\n1,5\n2\n") == [("1", {"load_t": 1.5}), ("2", {"load_t": 2})]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("load_t;heading_deg\n", "no scenario under the heading"),
        ("load_t,heading_deg\n1,5,30\n", '"30" has no name above it'),
        ("load_t;LOAD_T\n1;2\n", "two columns are headed"),
        ("scenario\na\n", "names no input"),
        ("scenario;load_t\na/b;1\nA:B;2\n", "the same file"),
    ],
)
def test_refusals(scenarios, content, message):
    with pytest.raises(InputError, match=message):
        scenarios(content)
