import pytest

from moorbook.errors import InputError
from moorbook.headless import calculate
from moorbook.headless.batch.table_files import TableFile, spell_out
from tests.headless.books import book
from tests.support.designs import design

BOTH = "directions_deg,speeds_m_s"


@pytest.fixture
def winds(tmp_path):
    path = design(tmp_path / "design.xlsx")

    def fill(content, key=BOTH, name="wind.csv"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        inputs = spell_out({key: TableFile.read(tmp_path / name)}, lambda: calculate(path))
        return calculate(path, inputs)["S!C2:D5"]

    return fill


@pytest.mark.parametrize(
    "content",
    [
        "15,20.5\n30,21.125\n45,22\n",
        'Direction,50 years\n15,"20,5"\n30,"21,125"\n45,22\n',
        "Studio del vento 2020\n\nDirezione;Velocità\n°;m/s\n15;20,5\n;\n30;21,125\n45;22\n".encode("cp1252"),
        "\tdir\t50\n\t15\t20.5\n\t30\t21.125\n\t45\t22\nSource: a study\n".encode("utf-16"),
    ],
)
def test_the_same_table_however_it_was_saved(winds, content):
    assert winds(content) == [[15, 20.5], [30, 21.125], [45, 22], [None, None]]


def test_a_workbook_is_a_table_and_its_formulas_count(winds):
    content = book(
        {"B2": "Wind", "B4": "dir", "C4": "speed", "B5": 15, "C5": "=20+0.5", "B6": 30, "C6": "21,5"}
    )
    assert winds(content, name="wind.xlsx")[:3] == [[15, 20.5], [30, 21.5], [None, None]]


@pytest.mark.parametrize("content", ["7;8", "7\n8", "dir;Speeds_m_s\n0;7\n90;8"])
def test_one_column_comes_from_a_row_a_column_or_its_heading(winds, content):
    assert winds(content, "speeds_m_s")[:2] == [[0, 7], [90, 8]]


@pytest.mark.parametrize(
    ("content", "key", "message"),
    [
        ("1\n2\n3\n4\n5", "speeds_m_s", "has 5 rows and 1 columns"),
        ("0;7\n90;8", "speeds_m_s", "has 2 rows and 2 columns"),
        ("7\n8", BOTH, "has 2 rows and 1 columns"),
        ("2O.5\n21", "speeds_m_s", '"2O.5" is not a number'),
        ("15;2O.5\n30;21\n45;22", BOTH, '"2O.5" is not a number'),
        ("dir;100 years\n0;7\n90;8", BOTH, '"100 years" would go under the heading 50'),
        ("dir;speed\n15;n/a\n30;21\n45;22", BOTH, '"n/a" is not a number'),
        ("velocità;direzione\n20;15", BOTH, "would go to speeds_m_s, not directions_deg"),
        ("dir;speed\n", BOTH, "holds no number"),
        ("\n\n", BOTH, "holds no table"),
    ],
)
def test_refusals(winds, content, key, message):
    with pytest.raises(InputError, match=message):
        winds(content, key)


def test_a_star_stands_for_every_sheet_with_the_name():
    names = {"S!years": "=S!$A$1", "T!years": "=T!$A$1", "U!years": "=U!$A$1"}
    base = calculate(book({"A1": 1}, names, T={"A1": 2}, U={"A1": 3}))
    inputs = spell_out({"T!years": 50, "*!Years": 250}, lambda: base)
    assert inputs == {"S!years": 250, "T!years": 50, "U!years": 250}


def test_an_empty_column_never_moves_the_values_after_it(tmp_path):
    blank = calculate(book({"A1": "Wind"}, {"wind": "=S!$A$3:$D$5"}))

    def fill(content):
        (tmp_path / "wind.csv").write_text(content)
        return spell_out({"wind": TableFile.read(tmp_path / "wind.csv")}, lambda: blank)["wind"]

    assert fill("dir,T10,T50,T100\n0,,18,\n90,,19,\n") == [["0", None, "18"], ["90", None, "19"]]
    assert fill("0,,15,18,20\n90,,16,19,21\n")[0] == ["0", "15", "18", "20"]
    with pytest.raises(InputError, match="an empty column stands among the values"):
        fill("0,,18,\n90,,19,\n")
