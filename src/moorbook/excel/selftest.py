"""A workbook that calls every function beside its known answer, and shows one verdict."""

import io
from typing import Any

import xlsxwriter

from moorbook.functions.cells import OMITTED, Cell, Given, Grid
from moorbook.functions.function import Function
from moorbook.functions.registry import all_functions
from moorbook.text import Language, Text
from moorbook.version import __version__
from moorbook.workbook.addresses import Area, a1

FILE_STEM = Text("moorbook self-test", "moorbook autodiagnosi")
PASSED = Text("PASSED: the add-in works", "SUPERATA: il componente funziona")
FAILED = Text("FAILED", "NON SUPERATA")
NOT_RUN = Text("NOT RUN", "NON ESEGUITA")

_SUMMARY, _CALLS = Text("Self-test", "Autodiagnosi"), Text("Calls", "Chiamate")
_NOTES = (
    Text(
        "If it says NOT RUN, press Enable Editing, then F9. If it fails, press Repair links on the moorbook "
        "tab, then run: moorbook addin doctor",
        "Se indica NON ESEGUITA, premere Abilita modifica, poi F9. Se non è superata, premere Ripara "
        "collegamenti nella scheda moorbook, poi eseguire: moorbook addin doctor",
    ),
    Text(
        "The verdict counts only if the time below is the present. Close this workbook afterwards: it "
        "calculates again at every change.",
        "L'esito vale solo se l'ora qui sotto è quella attuale. Poi chiudere questa cartella: si ricalcola a "
        "ogni modifica.",
    ),
)
_WHEN, _AGREEING = Text("Calculated at", "Calcolata il"), Text("Calls that agree", "Chiamate concordi")
_KNOWN, _RESULT = Text("Known answer", "Risultato noto"), Text("Result", "Risultato")
_AGREES, _TOLERANCE = Text("Agrees", "Concorda"), Text("Tolerance", "Tolleranza")
_HEADINGS = (Text("Function", "Funzione"), _KNOWN, _RESULT, _AGREES, Text("Basis", "Fonte"))
_YES, _NO = Text("yes", "sì"), Text("NO", "NO")
# What the wrappers must do with bad input: a label, a call, and Excel's ERROR.TYPE of the answer.
_REFUSALS = (
    (Text("An error passes through", "Un errore si propaga"), "MOOR_CHECK(1/0,1)", 2),
    (Text("A blank cell is refused", "Una cella vuota è rifiutata"), "MOOR_CHECK(F1,1)", 3),
    (Text("A negative demand is refused", "Una domanda negativa è rifiutata"), "MOOR_CHECK(-1,1)", 6),
)
_FIRST_ROW = 8


def build_selftest(language: Language) -> bytes:
    """No result is stored, and every call is volatile, so a saved pass does not survive reopening."""
    content = io.BytesIO()
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(content, options) as workbook:
        _SelfTest(workbook, language).write()
    return content.getvalue()


def _grid(given: Given) -> Grid:
    assert given is not OMITTED
    return given if isinstance(given, list) else [[given]]


def _area(row: int, grid: Grid) -> str:
    """From column B. ``row`` counts from 0, as XlsxWriter does."""
    return Area.at(0, row + 1, 2, len(grid), len(grid[0])).address


class _SelfTest:
    def __init__(self, workbook: Any, language: Language) -> None:
        self.workbook, self.language = workbook, language
        self.summary = workbook.add_worksheet(_SUMMARY[language])
        self.calls = workbook.add_worksheet(_CALLS[language])
        self.heading = workbook.add_format({"bold": True, "bg_color": "#DDE6F0"})
        self.centred = workbook.add_format({"align": "center", "shrink": True})
        self.row = 0

    def write(self) -> None:
        functions = all_functions().values()
        for line, function in enumerate(functions, _FIRST_ROW):
            self._summarise(line, function.name, *self._call(function))
            self.summary.write_string(line, 4, function.example.basis)
        for line, (label, call, kind) in enumerate(_REFUSALS, _FIRST_ROW + len(functions)):
            found = f"IFERROR(ERROR.TYPE(IF(NOW()>0,{call})),0)"
            self._summarise(line, label[self.language], kind, found, f"B{line + 1}=C{line + 1}")
            self.summary.write_string(line, 4, f"ERROR.TYPE({call})")
        self._verdict(len(functions) + len(_REFUSALS))
        for sheet in self.summary, self.calls:
            sheet.set_paper(9)
            sheet.fit_to_pages(1, 0)
        self.calls.set_column(0, 0, 38)
        self.calls.set_column(1, 30, 12)

    def _call(self, function: Function) -> tuple[Cell, str, str]:
        """Lay out one example. Returns its first answer, and formulas for its first result and verdict."""
        example = function.example
        self.calls.write_string(self.row, 0, function.name, self.heading)
        self.row += 1
        arguments = []
        for argument, given in zip(function.arguments, example.arguments, strict=False):
            arguments.append("" if given is OMITTED else self._block(argument.name, _grid(given)))
        expected = _grid(example.expected)
        tolerance = self._block(_TOLERANCE[self.language], [[example.tolerance]])
        known_row = self.row
        self._block(_KNOWN[self.language], expected)
        result_row = self.row
        result = self._block(_RESULT[self.language], [[""] * len(expected[0])] * len(expected))
        call = f"{function.name}({','.join(arguments)})"
        self.calls.write_array_formula(result, f"{{=IF(NOW()>0,{call})}}", None, "#N/A")
        self.calls.write_string(self.row, 0, _AGREES[self.language])
        for r, row in enumerate(expected):
            for c, value in enumerate(row, 1):
                known, got = a1(known_row + r + 1, c + 1), a1(result_row + r + 1, c + 1)
                near = f"AND(ISNUMBER({got}),ABS({got}-{known})<={tolerance})"
                test = f"EXACT({got},{known})" if isinstance(value, str) else near
                self.calls.write_formula(self.row + r, c, f"=IFERROR(IF({test},1,0),0)", None, 0)
        sheet = f"'{self.calls.name}'!"
        verdict = f"SUM({sheet}{_area(self.row, expected)})={len(expected) * len(expected[0])}"
        self.row += len(expected) + 1
        return expected[0][0], f"{sheet}B{result_row + 1}", verdict

    def _block(self, label: str, grid: Grid) -> str:
        self.calls.write_string(self.row, 0, label)
        for offset, row in enumerate(grid):
            self.calls.write_row(self.row + offset, 1, row)
        self.row += len(grid)
        return _area(self.row - len(grid), grid)

    def _summarise(self, line: int, label: str, known: Cell, result: str, agrees: str) -> None:
        verdict = f'IF({agrees},"{_YES[self.language]}","{_NO[self.language]}")'
        self.summary.write_string(line, 0, label)
        self.summary.write(line, 1, known, self.centred)
        for column, formula in enumerate((result, verdict), 2):
            self.summary.write_formula(line, column, f"={formula}", self.centred, "?")

    def _verdict(self, count: int) -> None:
        sheet, language, style = self.summary, self.language, self.workbook.add_format
        sheet.set_column(0, 0, 42)
        sheet.set_column(1, 3, 17)
        sheet.set_column(4, 4, 60)
        sheet.hide_gridlines(2)
        sheet.write_string("A1", f"{FILE_STEM[language]} ({__version__})", style({"bold": True, "size": 14}))
        banner = style({"bold": True, "size": 20, "align": "center", "bg_color": "#F8CBAD"})
        sheet.set_row(0, 24)
        sheet.set_row(1, 30)
        sheet.merge_range("A2:E2", "", banner)
        verdict = f'=IF(B6={count},"{PASSED[language]}","{FAILED[language]}")'
        sheet.write_formula("A2", verdict, banner, NOT_RUN[language])
        self.workbook.define_name("verdict", f"='{sheet.name}'!$A$2")
        for row, note in enumerate(_NOTES, 2):
            sheet.merge_range(row, 0, row, 4, note[language], style({"text_wrap": True, "valign": "top"}))
            sheet.set_row(row, 32)
        sheet.write_string("A5", _WHEN[language])
        sheet.write_formula("B5", "=NOW()", style({"num_format": "yyyy-mm-dd hh:mm", "align": "center"}), "?")
        agreeing = f"D{_FIRST_ROW + 1}:D{_FIRST_ROW + count}"
        sheet.write_string("A6", _AGREEING[language])
        out_of = style({"num_format": f'0" / {count}"', "align": "center"})
        sheet.write_formula("B6", f'=COUNTIF({agreeing},"{_YES[language]}")', out_of, 0)
        centred = style({"bold": True, "bg_color": "#DDE6F0", "align": "center"})
        for column, heading in enumerate(_HEADINGS):
            look = centred if 1 <= column <= 3 else self.heading
            sheet.write_string(_FIRST_ROW - 1, column, heading[language], look)
        # Formats are worked out even where cells are not, so this hides a verdict over an hour old.
        hidden = style({"bg_color": "#F8CBAD", "num_format": f';;;"{NOT_RUN[language]}"'})
        rule = {"type": "formula", "criteria": "=ABS(NOW()-N($B$5))>1/24", "stop_if_true": True}
        sheet.conditional_format("A2:E2", rule | {"format": hidden})
        for cells, word, colour in ("A2:E2", PASSED, "#C6E0B4"), (agreeing, _NO, "#F8CBAD"):
            rule = {"type": "cell", "criteria": "==", "value": f'"{word[language]}"'}
            sheet.conditional_format(cells, rule | {"format": style({"bg_color": colour})})
