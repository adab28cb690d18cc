"""Changing a template as its user would."""

import io
import re
from copy import copy

import openpyxl
from openpyxl.formula import Tokenizer
from openpyxl.formula.translate import Translator
from openpyxl.worksheet.formula import ArrayFormula

from moorbook.headless import calculate
from moorbook.templates.outline import read_outline


def users_cells(calculation):
    """The cells whose formula or value is taken for the user's own, and not the template's."""
    return [
        f"{sheet.name}!{entry.cell}"
        for sheet in read_outline(calculation).sheets
        for block in sheet.blocks
        for entries in [
            *(item.entries for item in getattr(block, "items", ())),
            *(entries for _, entries in getattr(block, "footers", ())),
        ]
        for entry in entries
        if entry.is_users
    ]


class Edited:
    """A workbook open for editing, whose cells are found by their defined names."""

    def __init__(self, content):
        self.book = openpyxl.load_workbook(io.BytesIO(content))
        self._names = calculate(content).defined_names

    def __getitem__(self, name):
        sheet, address = self._names[name]
        return self.book[sheet][address.partition(":")[0]]

    def copy_column(self, cell, to):
        """Copy and paste the column of a case."""
        for (source,) in cell.parent.iter_rows(min_col=cell.column, max_col=cell.column, min_row=5):
            if source.value is not None:
                target = cell.parent.cell(source.row, to)
                target.value, target._style = source.value, copy(source._style)
                if source.data_type == "f":
                    text = getattr(source.value, "text", source.value)
                    target.value = Translator(text, source.coordinate).translate_formula(target.coordinate)
                if isinstance(source.value, ArrayFormula):
                    cells = re.sub("[A-Z]+", target.column_letter, source.value.ref)
                    target.value = ArrayFormula(cells, target.value)

    def insert_copy_of_row(self, cell):
        """Copy a row and insert it below itself. It must not be the last of a range, nor in an array."""
        target, row = cell.parent, cell.row

        def moved(formula, sheet):
            tokens = Tokenizer(formula).items
            for token in tokens:
                owner, mark, cells = token.value.rpartition("!")
                if token.subtype == "RANGE" and (owner.strip("'") or sheet) == target.title:
                    token.value = (
                        owner + mark + re.sub(r"\d+", lambda n: str(int(n[0]) + (int(n[0]) > row)), cells)
                    )
            return "=" + "".join(token.value for token in tokens)

        for sheet in self.book:
            for name in (
                *sheet.defined_names.values(),
                *(self.book.defined_names.values() if sheet is target else ()),
            ):
                name.attr_text = moved("=" + name.attr_text, None)[1:]
            for each in (each for cells in sheet.iter_rows() for each in cells if each.data_type == "f"):
                if isinstance(each.value, str):
                    each.value = moved(each.value, sheet.title)
                else:
                    each.value.text = moved(each.value.text, sheet.title)
        for merged in list(target.merged_cells.ranges):
            target.unmerge_cells(str(merged))
        target.insert_rows(row + 1)
        for source in target[row]:
            below = target.cell(row + 1, source.column, source.value)
            if source.data_type == "f":
                below.value = Translator(source.value, source.coordinate).translate_formula(below.coordinate)
        return target[row + 1]

    def content(self):
        file = io.BytesIO()
        self.book.save(file)
        return file.getvalue()
