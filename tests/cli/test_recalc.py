import csv
import json
import sys
from pathlib import Path

import pytest

from moorbook.cli import main
from moorbook.headless import calculate
from tests.headless.books import book
from tests.support.designs import design


@pytest.fixture(autouse=True)
def in_scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    design(Path("a.xlsx"))


@pytest.fixture
def recalc(capsys):
    def run(command):
        status = main(["recalc", *command.split()])
        return status, *capsys.readouterr()

    return run


def test_json_holds_the_contract_and_nothing_else(recalc):
    status, out, _ = recalc("a.xlsx --set LOAD_T=8,5 --set S!note=north --json")
    assert status == 1
    figures = {"demand": 10.5, "capacity": 10, "utilisation": 1.05}
    assert json.loads(out) == {
        "path": "a.xlsx",
        "names": {"load_t": 8.5, "capacity_t": 10, "demand_t": 10.5, "S!note": "north"},
        "verdict": "fail",
        "checks": [{"sheet": "S", "cell": "A4", "label": "Chain", "passed": False} | figures],
        "errors": [],
        "missing": [],
    }
    assert calculate("a.xlsx").stored("demand_t") == [[10.5]]


def test_json_has_no_infinity(recalc):
    (check,) = json.loads(recalc("a.xlsx --set capacity_t=0 --json")[1], parse_constant=pytest.fail)["checks"]
    assert (check["passed"], check["capacity"], check["utilisation"]) == (False, 0, None)


def test_an_error_is_named_and_never_passes(recalc):
    status, out, _ = recalc("a.xlsx --set load_t=heavy --json")
    result = json.loads(out)
    assert (status, result["names"]["demand_t"], result["checks"][0]["passed"]) == (1, "#VALUE!", False)
    assert [(error["sheet"], error["cell"]) for error in result["errors"]] == [("S", "A3"), ("S", "A4")]


def test_a_cell_that_cannot_be_recalculated_never_passes(recalc):
    design(Path("macro.xlsx"), A1="=MyOwnFunction(1)")
    status, out, _ = recalc("macro.xlsx")
    assert (status, out.split()[0]) == (1, "INCOMPLETE")
    assert "not recalculated" in json.loads(recalc("macro.xlsx --json")[1])["errors"][0]["message"]


def test_a_copy_leaves_the_original(recalc):
    before = Path("a.xlsx").read_bytes()
    assert recalc("a.xlsx -o b.xlsx --set load_t=5")[0] == 0
    assert recalc("a.xlsx -o client --freeze")[0] == 0
    assert Path("a.xlsx").read_bytes() == before
    assert calculate("b.xlsx")["demand_t"] == 7
    frozen = calculate("client/a.xlsx")
    assert (frozen.formula("S", "A3"), frozen.formula("S", "A4")) == ("=A1+MAX(D2:D5)/10", '="Pass"')


def test_a_folder_goes_on_past_bad_files_and_says_which_designs_now_fail(recalc):
    design(Path("in/north/tight.xlsx"), capacity_t=7)
    design(Path("in/roomy.xlsx"))
    Path("in/broken.xlsx").write_text("not a workbook")
    Path("in/secret.xlsx").write_bytes(b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"))
    for name in ("~$roomy.xlsx", "notes.txt", "old.xls"):
        Path("in", name).write_text("x")
    status, out, err = recalc("in -o in/out --set load_t=6 --results in/all.xlsx")
    assert status == 2
    assert "broken.xlsx: it is not an .xlsx" in err
    assert "secret.xlsx: it is protected by a password" in err
    assert "load_t: 4 -> 6" in out
    assert "now fails: S!A4 Chain, utilisation 114.3%" in out
    assert "Workbooks: 4 (pass: 1, FAIL: 1, NOT DONE: 2). Changed: 2." in out
    assert f"Passed before, but not now:\n  {Path('in/out/north/tight.xlsx')}\n" in out
    assert "old.xls" in out
    assert sorted(path.name for path in Path("in/out").rglob("*.xlsx")) == ["roomy.xlsx", "tight.xlsx"]
    assert calculate("in/all.xlsx")["results!B1:B5"] == [["passed"], [False], [True], [False], [False]]

    # The next night, neither the copies nor the table are taken for designs.
    status, out, _ = recalc("in -o in/out --results in/all.xlsx --json")
    lines = [json.loads(line) for line in out.splitlines()]
    assert [Path(line["path"]).stem for line in lines] == ["broken", "roomy", "secret", "tight"]
    assert (lines[0]["checks"], lines[0]["errors"][0]["cell"]) == ([], None)


def test_a_workbook_past_its_time_is_left_as_it_was(recalc):
    before = Path("a.xlsx").read_bytes()
    status, _, err = recalc("a.xlsx --set load_t=5 --timeout 1e-9")
    assert (status, Path("a.xlsx").read_bytes()) == (2, before)
    assert "time limit" in err


def test_progress_shows_on_a_terminal_and_wildcards_are_expanded(recalc, monkeypatch):
    design(Path("b.xlsx"))
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    status, out, err = recalc("*.xlsx --lang it --jobs 1")
    assert status == 0
    assert "] 1/2" in err
    assert "nessuna modifica" in out


def test_scenarios_make_a_workbook_a_row_and_one_table(recalc):
    Path("s.csv").write_text("Nome;load_t;capacity_t\nas built;;\n1/250 anni;8,5;\n=big;8,5;20\n")
    assert recalc("a.xlsx --scenarios s.csv --lang it")[0] == 1
    with Path("a-scenarios/results.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file, delimiter=";"))
    assert [(row["scenario"], row["demand_t"], row["passed"], row["failed_checks"]) for row in rows] == [
        ("as built", "6", "True", ""),
        ("1/250 anni", "10,5", "False", "S: Chain"),
        ("'=big", "10,5", "True", ""),
    ]
    assert calculate("a-scenarios/a-1_250 anni.xlsx")["load_t"] == 8.5
    assert calculate("a.xlsx")["load_t"] == 4


def test_a_table_fills_a_range(recalc):
    Path("wind.csv").write_text("speed\n12,5\n31\n45\n")
    assert json.loads(recalc("a.xlsx --table speeds_m_s=wind.csv --json")[1])["names"]["demand_t"] == 8.5


@pytest.mark.parametrize(
    ("options", "value"), [("", 5.125), ("--decimal comma", 5125), ("--decimal point", 5.125)]
)
def test_three_decimals(recalc, options, value):
    assert json.loads(recalc(f"a.xlsx --set load_t=5.125 --json {options}")[1])["names"]["load_t"] == value


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("a.xlsx --set laod_t=5", 'the nearest is "load_t"'),
        ("a.xlsx --scenarios slip.csv", 'the nearest is "load_t"'),
        ("a.xlsx --set load_t", "NAME=VALUE"),
        ("a.xlsx --set load_t=1 --set Load_t=2", "set twice"),
        ("ship.xlsx --set load_t=65.000", "may mean 65 or 65000"),
        ("a.xlsx --freeze", "for good"),
        ("a.xlsx -o b.xlsm", "must end in .xlsx"),
        ("a.xlsx ship.xlsx -o b.xlsx", "must be a folder"),
        ("a.xlsx other/a.xlsx -o out", "another workbook of this run"),
        ("a.xlsx other/a.xlsx -o other", "another workbook of this run"),
        (". --results ship.xlsx", "would replace"),
        ("a.xlsx --results ship.xlsx", "would replace"),
        ("a.xlsx --results r.txt", ".csv or .xlsx"),
        (". --scenarios slip.csv", "exactly one"),
        ("empty", "no .xlsx or .xlsm workbook"),
        ("absent.xlsx", "absent.xlsx: there is no such file"),
    ],
)
def test_refusals_write_nothing(recalc, command, message):
    design(Path("ship.xlsx"), load_t=60000)
    Path("empty").mkdir()
    Path("other").mkdir()
    Path("other/a.xlsx").write_bytes(book())
    Path("slip.csv").write_text("laod_t\n5\n6\n")

    def files():
        return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}

    before = files()
    status, _, err = recalc(command)
    assert (status, files()) == (2, before)
    assert message in err
