"""Every function, from a cell through the VBA wrapper and xlwings's real CallUDF, against headless mode."""

import pytest
import xlsxwriter
from xlsxwriter.utility import xl_range

from moorbook.excel.wire import COM_ERROR_BASE, read_cell
from moorbook.functions.cells import OMITTED, CellError
from moorbook.functions.registry import all_functions
from moorbook.headless import calculate
from tests.support.simulated_excel import SimulatedExcel
from tests.support.windows_xlwings import xlpy

pytestmark = pytest.mark.slow

_ERROR_FORMULAS = {CellError.NA: "=NA()", CellError.DIV0: "=1/0"}


def as_grid(given):
    return given if isinstance(given, list) else [[given]]


def variants(function):
    """The example, then each argument in turn made blank, omitted, an error, text, a row or a column."""
    example = list(function.example.arguments)
    yield "example", example
    yield "required only", example[: sum(not argument.optional for argument in function.arguments)]
    example += [OMITTED] * (len(function.arguments) - len(example))
    for argument, given in zip(function.arguments, example, strict=True):
        grid = [[None]] if given is OMITTED else as_grid(given)
        error = (CellError.NA, CellError.DIV0)[argument.position % 2]
        changes = {"blank": None, "omitted": OMITTED, "error": [[error, *grid[0][1:]], *grid[1:]]}
        if argument.position == 0 or argument.shape != "single":
            changes |= {"text": "1,5", "row": [[grid[0][0]] * 2], "column": [[grid[0][0]]] * 2}
            changes |= {"1x1": grid[0][0], "transposed": [list(column) for column in zip(*grid, strict=True)]}
        for label, changed in changes.items():
            position = argument.position
            yield f"{argument.name} {label}", [*example[:position], changed, *example[position + 1 :]]


def write_calls(path):
    """One sheet a function. Returns each call's description and the range of its result."""
    calls = []
    with xlsxwriter.Workbook(path) as workbook:
        for number, function in enumerate(all_functions().values()):
            sheet, row, written = workbook.add_worksheet(f"F_{number}"), 0, {}
            for label, arguments in variants(function):
                while arguments[-1] is OMITTED and len(arguments) > 1:
                    arguments = arguments[:-1]
                for grid in (as_grid(given) for given in arguments if given is not OMITTED):
                    if repr(grid) not in written:
                        written[repr(grid)] = xl_range(row, 0, row + len(grid) - 1, len(grid[0]) - 1)
                        for cells in grid:
                            sheet.write_row(row, 0, [_ERROR_FORMULAS.get(cell, cell) for cell in cells])
                            row += 1
                texts = ["" if given is OMITTED else written[repr(as_grid(given))] for given in arguments]
                shape = function.call(arguments).values
                block = xl_range(row, 0, row + len(shape) - 1, len(shape[0]) - 1)
                sheet.write_array_formula(block, f"{{={function.name}({','.join(texts)})}}")
                calls.append((function.name, label, f"{sheet.name}!{block}"))
                row += len(shape)
    return calls


@pytest.fixture(scope="module")
def results(addin, tmp_path_factory):
    path = tmp_path_factory.mktemp("calls") / "calls.xlsx"
    calls = write_calls(path)
    headless = calculate(path)
    found = {name: {} for name in all_functions()}
    with SimulatedExcel(addin) as excel:
        excel.model.open_workbook(path).calculator.rebuild()
        for name, label, reference in calls:
            values = excel.range(reference).Value2
            rows = values if isinstance(values, tuple) else [[values]]
            found[name][label] = (
                [[read_cell(value) for value in row] for row in rows],
                headless.values(reference),
            )
    return found


@pytest.mark.parametrize("name", all_functions())
def test_the_addin_equals_headless_mode(results, name):
    for label, (live, headless) in results[name].items():
        assert live == headless, label
    example, _ = results[name]["example"]
    assert not isinstance(example[0][0], CellError)
    with_error, _ = results[name][f"{all_functions()[name].arguments[0].name} error"]
    assert with_error[0][0] is CellError.NA


@pytest.mark.parametrize(
    ("formula", "shown"),
    [
        ('MOOR_CHECK(1,2,,"it")', "Verificato"),
        ("MOOR_CHECK(B1,2)", CellError.VALUE),
        ("MOOR_CHECK(1,2,B1,B1)", CellError.VALUE),
        ("MOOR_CHECK(TRUE,2)", CellError.VALUE),
        ("MOOR_CHECK(-1,2)", CellError.NUM),
        ("MOOR_CHECK(#REF!,2)", CellError.REF),
        ("MOOR_CHECK({1},2)", "Pass"),
        ("MOOR_CHECK(MOOR_CHECK(1/0,1),2)", CellError.DIV0),
        ("MAX(MOOR_CHECK(-1,2),5)", CellError.NUM),
        ("MOOR_CHECK((C1,C2),2)", CellError.VALUE),
        ("SUM(MOOR_BERTHING_KEEL_CLEARANCE({10,20},5))", 20),
        ("SUM(MOOR_BERTHING_KEEL_CLEARANCE({10;20},5))", 20),
        ("SUM(MOOR_BERTHING_KEEL_CLEARANCE(D:D,5))", 30),
    ],
)
def test_typed_formulas(excel, formula, shown):
    excel.model.add_workbook()
    excel.range("C1:D2").Value = [[1.0, 15.0], [9.0, 25.0]]
    excel.range("A1").Formula = f"={formula}"
    assert excel.value("A1") == shown


@pytest.mark.parametrize(("sent", "returned"), [(2045, 2045), (2050, 2050), (2043, 2015), (2049, 2015)])
def test_errors_that_xlwings_takes_for_numbers_stay_errors(sent, returned):
    arguments = ("MOOR_CHECK", (1.0,), (COM_ERROR_BASE + sent,))
    assert xlpy.CallUDF("moorbook.excel.server", "call_function", arguments) == f"\x01{returned}"


def test_a_function_that_this_version_lacks_is_a_name_error():
    assert xlpy.CallUDF("moorbook.excel.server", "call_function", ("MOOR_NEWER", (1.0,))) == "\x012029"
