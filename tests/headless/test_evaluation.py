"""Single formulas. Expected values are worked by hand from Excel's rules."""

import pytest

from moorbook.functions.cells import CellError
from moorbook.functions.library.catenaries import catenary
from moorbook.headless import calculate
from moorbook.libreoffice import convert
from tests.headless.books import book, stored, without_results

# The data are formulas that stand after the cell under test, so reading them too early shows.
DATA = {f"E{row}": f"={row}*10" for row in range(1, 6)} | {"F1": "a", "F2": "b", "F3": "c", "G1": "=E5+1"}
NAMES = {
    "loads": "=S!$E$1:$E$5",
    "factor": "=2",
    "doubled": "=S!$E$1:$E$5*2",
    "beside": "=S!$E1",
    "used": "=OFFSET(S!$E$1,0,0,COUNT(S!$E:$E),1)",
    "own": "=S!$E$1",
    "T!own": "=T!$A$1",
}


def at_b3(formula, address="B3"):
    return book({address: formula, **DATA}, NAMES, T={"A1": "=S!E2+1"}, U={"A1": "=T!A1*2"})


PORTABLE = {
    "E1:E5*2": 60,
    "loads+1": 31,
    "SUM(loads)": 150,
    "SUM(E1:E5*2)": 60,
    "SUM({1,2}*2)": 6,
    "SUMPRODUCT((E1:E5>20)*E1:E5)": 120,
    "SUMPRODUCT(MAX((E1:E5<40)*E1:E5))": 30,
    "SUM(E:E)": 150,
    "SUM(1:1)": 61,
    "MATCH(25,E:E,1)": 2,
    'COUNTIF(C1:XFD5,">25")': 4,
    "CEILING(2.1,0.3)": 2.1,
    "-2^2": 4,
    "beside": 30,
    "factor*own": 20,
    "SUM(used)": 150,
    "SUM(T:U!A1)": 63,
    "SUM(E1:INDEX(loads,3))": 60,
    "SUM(E2:E4 E3:G9)": 70,
    "SUM((E1,E3:E4))": 80,
    'INDEX(loads,MATCH("b",F1:F3,0))': 20,
    "SUM(INDEX(E1:G5,0,1))": 150,
    "SUM(OFFSET(B3,-1,3,2,1))": 50,
    'INDIRECT("E"&4)': 40,
    'INDIRECT("U!A1")': 42,
    'SUM(INDIRECT("loads"))': 150,
    'INDIRECT("R[-1]C5",FALSE)': 20,
    'ISREF(INDIRECT("Gone!A1"))': False,
    "ISREF(INDIRECT(\"'T'!A1\"))": True,
    'SUMIF(F1:F3,"c",E1)': 30,
    "ROW()*100+COLUMN()+ROWS(B1:B3)": 305,
    "SHEETS()*10+SHEET(U!A1)": 33,
    'CELL("address",E2)': "$E$2",
    "_xlfn.ISFORMULA(E1)": True,
    "_xlfn.FORMULATEXT(E1)": "=1*10",
    "Z9": 0,
    "1/Z9": CellError.DIV0,
    "E1:E2+1": CellError.VALUE,
    "INDEX(loads,6)": CellError.REF,
}
EXCEL_ONLY = {
    "SUM(doubled)": 300,
    "T!own": 21,
    'INDIRECT("T!own")': 21,
    'INDIRECT("used")': CellError.REF,
    "MATCH(1,INDEX((E1:E5>25)*1,0),0)": 3,
    "SUM(IF(E1:E5>40,1,0))": 0,
    "_xlfn.SINGLE(E1:E5)": 30,
    "_xlfn.XLOOKUP(20,E1:E5,F1:F5)": "b",
    "SUM(E1:_xlfn.XLOOKUP(30,E1:E5,E1:E5))": 60,
    "_xlfn.LET(_xlpm.x,E1+1,_xlpm.x*_xlpm.x)": 121,
    "_xlfn.LAMBDA(_xlpm.x,_xlpm.x+E1)(2)": 12,
    "SUM(_xlfn.MAP(E1:E2,_xlfn.LAMBDA(_xlpm.x,_xlpm.x+E3)))": 90,
    'MID(CELL("filename",A1),FIND("]",CELL("filename",A1))+1,31)': "S",
    'SUMPRODUCT(COUNTIF(INDIRECT({"T","U"}&"!A1"),">30"))': 1,
    'SUMPRODUCT(SUMIF(INDIRECT({"T","U"}&"!A1"),">1",INDIRECT({"U","U"}&"!A1")))': 84,
    "SUMPRODUCT(SUBTOTAL(9,OFFSET(E1,0,0,ROW(E1:E3))))": 100,
    "SUMPRODUCT({1;2},N(OFFSET(E1,{4;0},0)))": 70,
    "SUMPRODUCT((E:E>25)*(G:G=0)*E:E)": 120,
    "unheard_of": CellError.NAME,
    "Gone!A1": CellError.REF,
    "SUM(#REF!)": CellError.REF,
}


@pytest.mark.parametrize(("formula", "expected"), (PORTABLE | EXCEL_ONLY).items())
@pytest.mark.parametrize("locale", ["en", "it"])
def test_a_formula_gives_excels_value(formula, expected, locale):
    found = calculate(at_b3(f"={formula}"), locale=locale)["S!B3"]
    assert found == (pytest.approx(expected) if type(expected) in (int, float) else expected)
    assert isinstance(found, bool) == isinstance(expected, bool)


@pytest.mark.libreoffice
def test_libreoffice_agrees_with_the_expected_values(tmp_path):
    # Calc reads a name as an array more eagerly than Excel does, and gives other errors.
    cases = {
        f: value for f, value in PORTABLE.items() if not isinstance(value, CellError) and "SHEETS" not in f
    }
    names = {
        f"C{i}_!{n}": NAMES[n].replace("S!", f"C{i}_!")
        for i in range(len(cases))
        for n in NAMES
        if "!" not in n
    }
    sheets = {f"C{i}_": {"B3": f"={formula}", **DATA} for i, formula in enumerate(cases)}
    path = tmp_path / "cases.xlsx"
    path.write_bytes(without_results(book(DATA, names, T={"A1": "=S!E2+1"}, U={"A1": "=T!A1*2"}, **sheets)))
    saved = convert(path, "xlsx", tmp_path / "out")
    theirs = [sheet.stored[3, 2] for sheet in stored(saved.read_bytes()).sheets[3:]]
    assert dict(zip(cases, theirs, strict=True)) == pytest.approx(cases)
    assert calculate(saved).changes == []


@pytest.mark.parametrize(
    ("address", "formula", "expected"),
    [
        ("B3:B3", "SUM(IF(E1:E5>40,1,0))", [[1]]),
        ("B3:C4", "E1:E2*2", [[20, 20], [40, 40]]),
        ("B3:B5", "E1:E2", [[10], [20], [CellError.NA]]),
        ("B3:B4", "E1:E5", [[10], [20]]),
        ("A3:C3", "TRANSPOSE(E1:E3)", [[10, 20, 30]]),
        ("B3:B4", "ROW()", [[3], [4]]),
        ("B3:B4", "7", [[7], [7]]),
    ],
)
def test_an_array_formula_fills_its_cells(address, formula, expected):
    assert calculate(at_b3(f"={formula}", address)).values(f"S!{address}") == expected


LINE = "MOOR_CATENARY(E5*2,E2,110,0.5)"
FORCES = [float(value) for value in catenary(100.0, 20.0, 110.0, 0.5)]


@pytest.mark.parametrize(
    "formula",
    [
        LINE,
        f"[1]!{LINE.lower()}",
        f"_xlfn.SINGLE({LINE})",
        f"INDEX({LINE},1,1)*1",
        f"MIN(INDEX({LINE},1),1000)",
        f"IF(E1>0,{LINE},MOOR_CATENARY())",
        f"CHOOSE(2,MOOR_CATENARY(),{LINE})",
        f"IFERROR(1/0,{LINE})",
        f"_xlfn.IFS(E1<0,MOOR_CATENARY(),TRUE,{LINE})",
        f'_xlfn.SWITCH(F2,"a",MOOR_CATENARY(),"b",{LINE})',
        'MOOR_CATENARY(100,INDIRECT("E2"),IF(MOOR_CHECK(1,2)="Pass",110,0),0.5,,)',
        "_xlfn.LET(_xlpm.h,E1*2,MOOR_CATENARY(100,_xlpm.h,110,0.5))",
        "line",
        "line_of(E2)",
    ],
)
def test_a_call_works_anywhere_at_full_precision(formula):
    names = {
        "line": "=MOOR_CATENARY(100,S!$E$2,110,0.5)",
        "line_of": "=_xlfn.LAMBDA(_xlpm.h,MOOR_CATENARY(100,_xlpm.h,110,0.5))",
    }
    calculation = calculate(book({"J1": f"={formula}", **DATA}, names))
    assert calculation["S!J1"] == FORCES[0]
    assert all(not call.outcome.problems for call in calculation.calls("S", "J1"))


def test_a_call_tells_its_arguments_from_any_cell_of_its_array():
    calculation = calculate(book({"A7:E7": f"={LINE}", **DATA}))
    (call,) = calculation.calls("S", "C7")
    assert calculation["S!A7:E7"] == call.outcome.values == [FORCES]
    assert call.arguments == (100, 20, 110, 0.5)
    assert call.references == ("E5*2", "E2", "110", "0.5")
    assert call.sources == (None, ("S", "E2"), None, None)
    assert (calculation.array("S", "C7"), calculation.formula("S", "C7")) == ("A7:E7", f"={LINE}")


@pytest.mark.parametrize(
    "blank",
    ["Z9", "INDEX(Z1:Z9,2)", "IF(TRUE,Z9,1)", "OFFSET(Z1,1,0)", 'INDIRECT("Z9")', 'VLOOKUP("b",F1:H3,3,0)'],
)
def test_a_blank_reaches_a_call_as_a_blank_and_not_as_zero(blank):
    calculation = calculate(at_b3(f"=MOOR_CHECK({blank},1)"))
    assert "demand is blank" in calculation.errors[0].text.en
    assert not calculation.checks[0].passed


def test_subtotals_skip_hidden_rows_and_one_another():
    cells = {"A1": 1, "A2": 2, "A3": "=SUBTOTAL(9,A1:A2)", "A4": 4}
    cells |= {
        "B1": "=SUBTOTAL(9,A1:A4)",
        "C1": "=SUBTOTAL(109,A1:A4)",
        "D1": "=_xlfn.AGGREGATE(14,5,A1:A4,3)",
    }
    content = book(cells, finish=lambda _, sheet: sheet.set_row(1, options={"hidden": True}))
    assert calculate(content)["S!B1:D1"] == [[7, 5, 1]]


def test_tables_are_read_by_column_row_and_part():
    def add_table(_, sheet):
        columns = [
            {"header": "Load [t]", "total_function": "sum"},
            {"header": "Cap"},
            {"header": "Verdict", "formula": "=MOOR_CHECK(Loads[[#This Row],[Load '[t']]],[@Cap])"},
        ]
        sheet.add_table(
            "A1:C4", {"name": "Loads", "columns": columns, "total_row": True, "data": [[1, 2], [5, 3]]}
        )

    cells = {
        "E1": "=SUM(Loads[Cap])",
        "E2": "=ROWS(Loads[#All])",
        "E3": "=SUM(Loads)",
        "E4": "=Loads[[#Totals],[Load '[t']]]",
    }
    calculation = calculate(book(cells, finish=add_table))
    assert calculation.not_recalculated == []
    assert calculation["S!E1:E4"] == [[5], [4], [11], [6]]
    assert [check.passed for check in calculation.checks] == [True, False]


def test_the_locale_decides_how_text_and_numbers_convert():
    content = book({"A1": "1,5", "B1": "=A1*2", "C1": '=MAX(0.5,0.25)&""'})
    assert calculate(content, locale="it")["S!B1:C1"] == [[3, "0,5"]]
    assert calculate(content)["S!B1:C1"] == [[CellError.VALUE, "0.5"]]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ('COUNTIF(A1:A2,">1,5")', 1),
        ('COUNTIF(A1:A2,">1.5")', 1),
        ('COUNTIF(A1:A2,">1,000")', 0),
        ('TEXT(A1,"0,00")', "1,25"),
        ('TEXT(A1,"#,##0.00")', "1.25"),
        ('TEXT(45292,"gg/mm/aaaa")', "01/01/2024"),
        ('IF(MOOR_CHECK(INDEX(A1:A2,2)*0.5,_xlfn.XLOOKUP(2,A1:A2,A1:A2))="Pass",TEXT(A1,"0,0"))', "1,3"),
    ],
)
def test_texts_inside_formulas_show_their_authors_locale(formula, expected):
    assert calculate(book({"A1": 1.25, "A2": 2, "B1": f"={formula}"}))["S!B1"] == expected
