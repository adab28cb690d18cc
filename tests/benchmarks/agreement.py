"""How many formula cells equal the values that Excel stored: python -m tests.benchmarks.agreement FOLDER

Each workbook is calculated with its stored results taken out. LibreOffice first converts one that is not
.xlsx or .xlsm. With --list, the cells that differ are printed.
"""

import math
import sys
import tempfile
from collections import Counter
from pathlib import Path

import xlrd
from python_calamine import CalamineWorkbook

from moorbook.functions.cells import CellError
from moorbook.headless import calculate
from moorbook.libreoffice import convert
from moorbook.workbook.addresses import a1
from tests.headless.books import stored as stored_book
from tests.headless.books import without_results

VOLATILE = ("NOW(", "TODAY(", "RAND(", "RANDBETWEEN(")


def agrees(found, stored):
    if isinstance(found, float) and isinstance(stored, float):
        return math.isclose(found, stored, rel_tol=1e-9, abs_tol=1e-12)
    return type(found) is type(stored) and found == stored


def xls_values(path, index):
    sheet = xlrd.open_workbook(path).sheet_by_index(index)
    readers = {
        xlrd.XL_CELL_BOOLEAN: bool,
        xlrd.XL_CELL_ERROR: lambda code: CellError(xlrd.error_text_from_code[code]),
    }
    for row, cells in enumerate(sheet.get_rows(), 1):
        for column, cell in enumerate(cells, 1):
            if cell.ctype != xlrd.XL_CELL_EMPTY:
                yield (row, column), readers[cell.ctype](cell.value) if cell.ctype in readers else cell.value


def ods_values(path, index):
    rows = CalamineWorkbook.from_path(path).get_sheet_by_index(index).to_python(skip_empty_area=False)
    for row, values in enumerate(rows, 1):
        for column, value in enumerate(values, 1):
            if isinstance(value, int | float | str) and value != "":
                yield (row, column), float(value) if type(value) is int else value


def compare(path, listed):
    is_native = path.suffix in (".xlsx", ".xlsm")
    with tempfile.TemporaryDirectory() as scratch:
        content = (path if is_native else convert(path, "xlsx", Path(scratch))).read_bytes()
    book = stored_book(content)
    if not is_native:
        # A conversion can change stored values, so they are taken from the original.
        for index, sheet in enumerate(book.sheets):
            sheet.stored = dict((xls_values if path.suffix == ".xls" else ods_values)(path, index))
    calculation = calculate(without_results(content))
    counts = Counter()
    for sheet in book.sheets:
        cells = calculation.cells(sheet.name)
        for place, formula in sheet.formulas.items():
            found, stored = cells.get(place), sheet.stored.get(place)
            if stored is None or any(name in formula.source.upper() for name in VOLATILE):
                counts["not compared"] += 1
            elif agrees(found, stored):
                counts["equal"] += 1
            else:
                counts["not recalculated" if found is None else "different"] += 1
                if listed:
                    print(f"  {sheet.name}!{a1(*place)} ={formula.text}: {found!r}, stored {stored!r}")
    return counts


def main(folder, *options):
    for path in sorted(Path(folder).iterdir()):
        counts = compare(path, "--list" in options)
        compared = counts.total() - counts["not compared"]
        print(f"{path.name}: {counts['equal'] / max(compared, 1):.2%} of {compared}; {dict(counts)}")


if __name__ == "__main__":
    main(*sys.argv[1:])
