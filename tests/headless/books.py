"""Small workbooks for the tests, and ways to look inside them."""

import io
import zipfile

import xlsxwriter

from moorbook.workbook import limits
from moorbook.workbook.package import Package
from moorbook.workbook.patching import Edits, patch_sheet
from moorbook.workbook.reader import read_workbook


def book(cells=None, names=None, finish=None, **sheets):
    """Sheet ``S`` holds ``cells``. A range takes an array formula, and ``"A1#"`` a dynamic one."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as workbook:
        for name, contents in {"S": cells or {}, **sheets}.items():
            sheet = workbook.add_worksheet(name)
            for address, value in contents.items():
                if address.endswith("#"):
                    sheet.write_dynamic_array_formula(address[:-1], value)
                elif ":" in address:
                    sheet.write_array_formula(address, value)
                else:
                    sheet.write(address, value)
        for name, formula in (names or {}).items():
            workbook.define_name(name, formula)
        if finish:
            finish(workbook, workbook.worksheets()[0])
    return file.getvalue()


def parts(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(contents):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in contents.items():
            archive.writestr(name, data)
    return file.getvalue()


def replaced(content, old, new, part="xl/worksheets/sheet1.xml"):
    contents = parts(content)
    assert old.encode() in contents[part], contents[part]
    return zipped(contents | {part: contents[part].replace(old.encode(), new.encode())})


def stored(content):
    return read_workbook(Package(content), limits.Deadline(limits.SECONDS))


def without_results(content):
    """The workbook with no stored result, so that a program has to calculate it."""
    package, trees = Package(content), {}
    for sheet in stored(content).sheets:
        if sheet.part:
            trees[sheet.part] = package.tree(sheet.part)
            patch_sheet(trees[sheet.part], sheet, Edits(dict.fromkeys(sheet.formulas)))
    return package.patched(trees)
