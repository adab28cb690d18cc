"""Whatever a sheet holds, the check ends, names real cells, and writes a copy that opens."""

import json
import random

import openpyxl
import pytest

from tests.support.reviews import review

pytestmark = pytest.mark.slow

FORMULAS = (
    "={a}*{b}",
    "={a}/{b}+2",
    "={a}",
    "=SUM({r})",
    "=MAX({r},{a})",
    "=COS({a})*SIN({b}/2)",
    "=TAN({r})",
    '=IF({a}>{b},"OK","NO")',
    "=VLOOKUP({a},{r},2)",
    "=INDEX({r},2)*#REF!",
    "=SUM(A:A,3:3)",
    "=SUM(One:Two!B2)",
    "=[1]Data!A1*{a}",
    "=UNKNOWN({a})+nameless",
    "=MOOR_CHECK({a},{b})",
    "=({a}",
    "={r} {r}",
    "=-{a}%",
)
VALUES = (
    0,
    1,
    2.5,
    -7,
    45,
    1e300,
    1e-300,
    "12,5",
    "3",
    "°",
    "Tr = 50",
    "250 anni",
    "Totale",
    "x =",
    True,
    "#N/A",
)


def random_cells(rng):
    def cell():
        return (
            rng.choice(("", "", "$"))
            + rng.choice("ABCDEF")
            + rng.choice(("", "", "$"))
            + str(rng.randint(1, 12))
        )

    cells = {}
    for _ in range(25):
        column, top = rng.choice("ABCDEF"), rng.randint(1, 9)
        place = f"{column}{top}:{column}{top + rng.choice((0, 0, 3, 6))}"
        sheet = rng.choice(("", "", "", "Data!"))
        formula = rng.choice(FORMULAS).format(a=sheet + cell(), b=cell(), r=f"{cell()}:{cell()}")
        cells[place] = formula if rng.random() < 0.5 else rng.choice(VALUES)
    return cells


@pytest.mark.parametrize("seed", range(20))
def test_a_random_workbook_is_reviewed(tmp_path, seed):
    rng = random.Random(seed)
    cells = random_cells(rng)
    twin = cells | dict(list(random_cells(rng).items())[:2])
    found = review(tmp_path, Data=random_cells(rng), One=cells, Two=twin)
    assert {finding.sheet for finding in found.findings} <= {"Data", "One", "Two"}
    assert len(json.loads(json.dumps(found.to_dict(), allow_nan=False))["findings"]) == len(found.findings)
    assert found.summary().it in found.to_text("it")
    found.save(tmp_path / "copy.xlsx")
    assert openpyxl.load_workbook(tmp_path / "copy.xlsx").active["A2"].value == found.summary().en
