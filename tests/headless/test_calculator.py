"""Any sequence of changes gives what a fresh calculation of the same inputs gives."""

import random
from contextlib import closing

import pytest

from moorbook.errors import MoorbookError
from moorbook.headless import Calculator, calculate
from moorbook.headless.engine import Engine
from moorbook.templates.outline import read_outline
from tests.headless.books import book, replaced
from tests.support.workbooks import EXAMPLES, workbook

INPUTS = [f"A{row}" for row in range(1, 7)]
VALUES = [0, 1, 2, 3, 1, 2, 3, -1.5, 4.25, None, True, "word"]
# Most of these choose what they read by a value. {a} and {b} are any cells, {i} an input, {r} a range.
PLAIN = [
    "={a}+{b}",
    "=N({a})*2-N({i})",
    "=SUM({r})",
    "=COUNTA(A:A)+MAX({r})",
    "=IF(N({i})>1,{a},{b})",
    "=IFERROR(1/{a},{b})",
    "=CHOOSE(MAX(1,MIN(2,N({i}))),{a},{b})",
    "=INDEX({r},MAX(1,N({i})))",
    "=OFFSET(A1,MIN(5,ABS(N({a}))),0)",
    '=INDIRECT("A"&MAX(1,INT(N({i}))))',
    '=SUMIF(A1:A6,">1",A1)',
    "=MIN(1,N({a}))",
    "=ISLOGICAL({i})",
    '=IF(N({i})>1,MOOR_CHECK({a},{b}),"")',
    "=MOOR_CHORD_LENGTH({a},{i})",
    "=double+N({a})",
]
ODD = {
    "plain": {},
    "a loop that an input closes": {"H1": '=INDIRECT(IF(N(A1)>2,"H2","A2"))', "H2": "=N(H1)+1"},
    "a loop in a branch": {"H1": "=IF(N(A1)>2,H2,5)", "H2": "=H1+1"},
    "a spill": {"H1#": "=_xlfn.SEQUENCE(MAX(1,INT(N(A1))))", "I1": "=SUM(H1:H9)"},
    "a macro's function": {"H1": "=OwnFunction(A1)", "H2": "=IF(N(A2)>1,H1,A3)"},
    "a link that an input opens": {"H1": '=INDIRECT(IF(N(A1)>2,"[b.xlsx]S!A1","A2"))', "H2": "=H1"},
    "a changing order": {
        "H1": '=INDIRECT(IF(N(A1)>1,"H2","A2"))+1',
        "H2": '=INDIRECT(IF(N(A1)>1,"A3","H1"))*2',
    },
}


def everything(calculation):
    cells = {
        sheet: [(*item, type(item[1])) for item in calculation.cells(sheet).items()]
        for sheet in calculation.sheets
    }
    findings = calculation.checks, calculation.errors, calculation.not_recalculated, calculation.missing
    return cells, findings, calculation.verdict


def random_book(chance, odd):
    cells = {address: chance.choice([1, 2, 3]) for address in INPUTS} | {"B1:B6": "=A1:A6*2"}
    known = [*INPUTS, "B2", "B5"]
    for address in chance.sample([f"{column}{row}" for column in "CDEF" for row in range(1, 11)], 40):
        a, b = chance.choices(known, k=2)
        reads = {"a": a, "b": b, "i": chance.choice(INPUTS), "r": chance.choice(["A1:A6", "B1:B6", "A2:A4"])}
        cells[address] = chance.choice(PLAIN).format(**reads)
        known.append(address)
    return book(cells | odd, {"double": "=2*N(S!$A$4)"})


def follow(content, changes):
    with closing(Calculator(content)) as calculator:
        now, so_far = calculator.calculate({}), {}
        for change in changes:
            now = calculator.calculate(change, after=now)
            so_far |= change
            fresh = calculate(content, so_far)
            assert everything(now) == everything(fresh), so_far
        assert now.to_bytes() == fresh.to_bytes()


@pytest.mark.parametrize("seed", [0, *(pytest.param(n, marks=pytest.mark.slow) for n in range(1, 8))])
@pytest.mark.parametrize("odd", ODD)
def test_random_formulas_under_random_changes(odd, seed):
    chance = random.Random(f"{odd}{seed}")
    content = random_book(chance, ODD[odd])
    changes = [
        {f"S!{cell}": chance.choice(VALUES) for cell in chance.sample(["A1", *INPUTS], chance.randint(1, 3))}
        for _ in range(10)
    ]
    follow(content, changes)


@pytest.mark.slow
@pytest.mark.parametrize(("name", "example"), EXAMPLES)
def test_every_template_under_random_changes(name, example):
    chance, content = random.Random(f"{name}{example}"), workbook(name, "en", example)
    numbers = {
        f"{sheet.name}!{entry.cell}": entry.value
        for sheet in read_outline(calculate(content)).sheets
        for block in sheet.blocks
        for item in getattr(block, "items", ())
        for entry in item.entries
        if item.role == "input" and not entry.formula and isinstance(entry.value, float)
    }
    changes = []
    for cell in chance.sample(sorted(numbers), 4):
        changes.append({cell: numbers[cell] * chance.uniform(0.7, 1.3)})
    # Into errors, and out again.
    changes += [{cell: None}, {cell: -1e9}, {cell: numbers[cell]}]
    follow(content, changes)


def test_iteration_starts_from_the_file_each_time():
    content = replaced(
        book({"A1": 1, "B1": "=A1+B1/2"}), "<calcPr ", '<calcPr iterate="1" ', "xl/workbook.xml"
    )
    follow(content, [{"S!A1": 5}, {"S!A1": 2}])


def test_only_formulas_that_read_a_new_value_are_evaluated(monkeypatch):
    content = book({"A1": 1, "A2": 2, "B1": "=MIN(A1,3)*2", "C1": "=B1+1", "B2": "=A2*7"})
    with closing(Calculator(content)) as calculator:
        calculator.calculate({})
        evaluated, evaluate = [], Engine.evaluate
        monkeypatch.setattr(Engine, "evaluate", lambda *a: evaluated.append(a[1][1:]) or evaluate(*a))
        assert calculator.calculate({"S!A1": 4})["S!C1"] == 7
        assert evaluated == [(1, 2), (1, 3)]
        assert calculator.calculate({"S!A1": 9})["S!C1"] == 7
        assert evaluated[2:] == [(1, 2)]


def test_a_scenario_does_not_inherit_the_one_before_nor_change_its_result():
    with closing(Calculator(book({"A1": 1, "A2": 2, "B1": "=A1+A2+A3"}))) as calculator:
        first = calculator.calculate({"S!A1": 10, "S!A3": 100})
        assert (calculator.calculate({"S!A2": 20})["S!B1"], first["S!B1"]) == (21, 112)


def test_a_replaced_formula_comes_back():
    with closing(Calculator(book({"A1": 1, "B1": "=A1*2", "C1": "=B1+1"}))) as calculator:
        assert calculator.calculate({"S!B1": 7}, replace_formulas=True)["S!C1"] == 8
        assert calculator.calculate({"S!A1": 2})["S!C1"] == 5


def test_it_goes_on_after_a_change_that_ran_out_of_time():
    content = book({"A1": 1, "B1": "=SUMPRODUCT(--(MMULT(_xlfn.MUNIT(A1),_xlfn.MUNIT(A1))>0))"})
    calculate(content)  # The engine is compiled outside the time limit.
    with closing(Calculator(content, timeout_s=0.5)) as calculator:
        first = calculator.calculate({})
        with pytest.raises(MoorbookError, match="time limit"):
            calculator.calculate({"S!A1": 1000}, after=first)
        assert calculator.calculate({"S!A1": 3}, after=first)["S!B1"] == 3
