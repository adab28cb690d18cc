"""Seeded old-style workbooks of pasted figures: a clean one, and its twin with one planted fault."""

import math
import random
import re
from pathlib import Path
from typing import NamedTuple

from moorbook.audit.sheets import AuditedBook
from moorbook.workbook.contents import Sheet, Workbook
from tests.support.office_calculations import CALCULATIONS

_IN_DEGREES = {
    "sqrt": math.sqrt,
    **{f.__name__: lambda x, f=f: f(math.radians(x)) for f in (math.sin, math.cos, math.tan)},
    **{f.__name__: lambda x, f=f: math.degrees(f(x)) for f in (math.asin, math.atan)},
}
_SPELLINGS = {
    "deg": ["°", "gradi", "deg"],
    "m2": ["m2", "mq", "m²", "m^2"],
    "m3": ["m3", "mc", "m³"],
    "m/s": ["m/s", "m/sec"],
    "-": ["-", ""],
}
_VERDICTS = {
    "it": [("Verifica", "Verificato", "Non verificato"), ("Esito", "OK", "NO"), ("Verifica", "SI", "NO")],
    "en": [("Check", "Pass", "Fail"), ("Result", "OK", "NOT OK"), ("Status", "Satisfied", "Not satisfied")],
}
_CASE_NAMES = {"it": ["Fila {}", "Pontile {}", "Caso {}"], "en": ["Berth {}", "Case {}", "Row {}"]}
_FAULTS = ["factor", "factor", "operand", "operand", "dropped", "unit", "typo", "typo", "whole", "verdict"]


class Fault(NamedTuple):
    """``rule`` replaces the line's own in ``cases``. Unless it ``spreads``, later figures stay right."""

    kind: str
    key: str
    cases: list[int]
    rule: str = ""
    spreads: bool = True


class Planted(NamedTuple):
    clean: AuditedBook
    faulty: AuditedBook
    cells: set[tuple[str, int, int]]
    description: str


def book_of(sheets):
    """A workbook from {name: rows}. A row is a list, or a text split at |. (x, format) is a number."""
    book = Workbook()
    for name, rows in sheets.items():
        book.sheets.append(sheet := Sheet(name, ""))
        for row, cells in enumerate(rows.split("\n") if isinstance(rows, str) else rows, 1):
            for column, cell in enumerate(cells.split("|") if isinstance(cells, str) else cells, 1):
                if isinstance(cell, tuple):
                    sheet.stored[row, column], sheet.formats[row, column] = float(cell[0]), cell[1]
                elif isinstance(cell, int | float):
                    sheet.stored[row, column] = float(cell)
                elif cell and cell.strip():
                    sheet.stored[row, column] = cell.strip()
    return AuditedBook(Path("old.xlsx"), book)


class Office:
    """One office's habits, and one job of theirs."""

    def __init__(self, seed):
        self.rng = rng = random.Random(seed)
        self.calculation = CALCULATIONS[seed % len(CALCULATIONS)]
        lines = self.calculation.lines
        by_sector = self.calculation.name == "sectors"
        self.language = rng.choice(["it", "en"])
        self.layout = rng.choice(["rows", "columns"] + ["list", "stacked"] * (not by_sector))
        self.cases = 12 if by_sector else 1 if self.layout == "list" else rng.randint(2, 5)
        self.numbers = rng.choice(["formatted", "general", "commas", "points"])
        self.naming = rng.choice(["apart", "apart", "words", "together", "unit after"])
        self.brackets = rng.choice(["[{}]", "({})", "{}"])
        self.case_name = rng.choice(_CASE_NAMES[self.language])
        self.verdict = rng.choice(_VERDICTS[self.language])
        self.corner = rng.randint(0, 4), rng.randint(0, 3)
        self.data_apart = by_sector or rng.random() < 0.3
        self.is_split = self.layout != "stacked" and rng.random() < 0.2
        force = rng.choice(
            ["t", "kN", "daN"] if len(lines) < 18 or "blocks" in self.calculation else ["t", "kN"]
        )
        self.kn_per_t = rng.choice([9.81, 10])
        self.units = {line.key: self._unit(line, force) for line in lines}
        self.labels = {line.key: self._mistyped(rng.choice(line.labels[self.language])) for line in lines}
        self.symbols = {line.key: rng.choice(line.symbols) for line in lines}
        self.shown = [line for line in lines if not line.is_optional or rng.random() > 0.25]
        if rng.random() < 0.2:
            rng.shuffle(self.shown)
        common = {line.key: self._draw(line) for line in lines if line.is_drawn}
        self.inputs = [
            {x.key: common[x.key] if x.is_common else self._draw(x) for x in lines if x.is_drawn}
            for _ in range(self.cases)
        ]

    def _unit(self, line, force):
        """The unit's spelling, what a figure is multiplied by, and its decimals."""
        if line.unit not in ("kN", "kNm", "kN/m3", "kPa"):
            return self.rng.choice(_SPELLINGS.get(line.unit, [line.unit])), 1, line.decimals
        size, shift = {"t": (1 / self.kn_per_t, 1), "kN": (1, 0), "daN": (100, -2)}[force]
        if line.unit == "kPa" and force == "t" and line.decimals > 2:
            return "kg/m2", 1000 * size, line.decimals - 2
        spelling = force + {"kN": "", "kNm": "m", "kN/m3": "/m3", "kPa": "/m2"}[line.unit]
        return spelling, size, max(0, line.decimals + shift)

    def _mistyped(self, label):
        long_words = [word for word in re.findall(r"\w+", label) if len(word) > 7]
        if long_words and self.rng.random() < 0.08:
            word = self.rng.choice(long_words)
            at = self.rng.randrange(2, len(word) - 2)
            slip = self.rng.choice(
                [word[:at] + word[at + 1 :], word[:at] + word[at + 1] + word[at] + word[at + 2 :]]
            )
            label = label.replace(word, slip)
        return label

    def _draw(self, line):
        if ".." in line.rule:
            # Half of the inputs have digits that the sheet does not show.
            digits = line.decimals + self.rng.choice([0, 3])
            return round(self.rng.uniform(*map(float, line.rule.split(".."))), digits)
        return self.rng.choice(eval(line.rule))

    def calculate(self, case, fault=None):
        values = {"case": case, "cases": self.cases, **self.inputs[case]}
        wrong = {}
        is_hit = fault and case in fault.cases
        right = self.calculate(case) if is_hit else {}
        for line in self.calculation.lines:
            if not line.is_drawn:
                chosen = right.get(line.key) if not line.is_result else None
                values[line.key] = chosen or eval(line.rule, _IN_DEGREES, values)
            if is_hit and line.key == fault.key:
                (values if fault.spreads else wrong)[line.key] = eval(fault.rule, _IN_DEGREES, values)
        return values | wrong

    def passes(self, values):
        capacity, demand = self.calculation.check
        return values[capacity] >= eval(demand, {}, values)

    def plan_fault(self):
        """A fault of at least a tenth, and of several units of the last printed digit."""
        while True:
            fault = self._any_fault()
            try:
                pairs = [(self.calculate(case), self.calculate(case, fault)) for case in fault.cases]
            except (ValueError, ZeroDivisionError):
                continue
            _, size, decimals = self.units[fault.key]
            changes = [
                (abs(wrong[fault.key] - right[fault.key]), abs(right[fault.key])) for right, wrong in pairs
            ]
            is_visible = all(by > 0.1 * was and by * size > 5 * 10**-decimals for by, was in changes)
            if is_visible and (fault.kind != "verdict" or not self.passes(pairs[0][1])):
                return fault

    def _any_fault(self):
        rng = self.rng
        kind, case = rng.choice(_FAULTS), [rng.randrange(self.cases)]
        line = rng.choice([line for line in self.shown if line.is_result])
        names = [x for x in self.shown if re.search(rf"\b{x.key}\b", line.rule)]
        if kind == "verdict" and self.calculation.check:
            key = {"blocks": "fh", "chains": "nr", "ground chains": "nr", "fenders": "ea"}.get(
                self.calculation.name
            )
            key = key or self.calculation.check[0]
            return Fault(kind, key, case, f"{key} * {3.5 if key in ('fh', 'ea') else 0.2}")
        if kind in ("operand", "dropped") and names:
            own = rng.choice(names)
            others = [x.key for x in self.shown if x.unit == own.unit and x not in (own, line)]
            earlier = [key for key in others if self._place(key) < self._place(line.key)]
            if (
                other := (rng.choice(earlier) if earlier else None)
                if kind == "operand"
                else own.unit == "-" and "1"
            ):
                return Fault(kind, line.key, case, re.sub(rf"\b{own.key}\b", other, line.rule))
        if kind == "unit":
            return Fault(kind, line.key, case, f"({line.rule}) * {rng.choice([10, 0.1, 9.81])}")
        rule = f"({line.rule}) * {rng.choice([0.5, 2, rng.uniform(0.6, 0.88), rng.uniform(1.13, 1.6)])}"
        if kind == "whole":
            return Fault(kind, line.key, list(range(self.cases)), rule)
        return Fault("typo" if kind == "typo" else "factor", line.key, case, rule, kind != "typo")

    def _place(self, key):
        return [line.key for line in self.calculation.lines].index(key)

    def _number(self, line, value):
        _, size, decimals = self.units[line.key]
        text = f"{value * size:.{decimals}f}"
        formatted = text, "0." + "0" * decimals if decimals else "0"
        return {
            "formatted": formatted,
            "general": float(text),
            "commas": text.replace(".", ","),
            "points": text,
        }[self.numbers]

    def _heading(self, line):
        """The cells before the figures, and those after."""
        label, symbol, unit = self.labels[line.key], self.symbols[line.key], self.units[line.key][0]
        bracketed = (
            (self.brackets.replace("{}", "[{}]") if self.brackets == "{}" else self.brackets).format(unit)
            if unit
            else ""
        )
        if self.naming == "apart" or (self.naming == "unit after" and self.layout == "columns"):
            return [label, symbol, self.brackets.format(unit) if unit else ""], []
        if self.naming == "unit after":
            return [label, f"{symbol} ="], [unit]
        return [f"{label}{f' {symbol}' * (self.naming == 'together')} {bracketed}"], []

    def _block(self, lines, results, cases, has_verdict):
        """Rows of cells. A figure is [key, case, what is written], so that its place can be found."""
        rows = []
        for line in lines:
            before, after = self._heading(line)
            rows.append(
                [*before, *([line.key, c, self._number(line, results[c][line.key])] for c in cases), *after]
            )
        if has_verdict:
            label, good, bad = self.verdict
            limit = self.calculation.check[1]
            label += f" ≥ {limit}" * (not limit.isalpha())
            padding = [""] * (len(before) - 1)
            rows.append(
                [label, *padding, *(["verdict", c, good if results[c]["passes"] else bad] for c in cases)]
            )
        if len(cases) > 1:
            rows.insert(0, [""] * len(before) + [self.case_name.format(c + 1) for c in cases])
        is_turned = self.layout == "columns" and len(cases) > 1
        return [list(cells) for cells in zip(*rows, strict=True)] if is_turned else rows

    def build(self, fault=None):
        """The workbook, and where each (key, case) stands."""
        results = [self.calculate(case, fault) for case in range(self.cases)]
        check = self.calculation.check
        for case, values in enumerate(results if check else ()):
            values["passes"] = self.passes(values) or bool(
                fault and fault.kind == "verdict" and case in fault.cases
            )
        data = [line for line in self.shown if line.is_common and self.data_apart]
        lines = [line for line in self.shown if line not in data]
        # The verdict follows the figure that it judges.
        lines.sort(key=lambda line: line.key in check)
        title = [["VERIFICA DEGLI ORMEGGI" if self.language == "it" else "MOORING CALCULATIONS"], []]
        first = title + ([*self._block(data, results, [0], False), []] if data else [])
        cases = list(range(self.cases))
        if self.layout == "stacked":
            for case in cases:
                first += [
                    [self.case_name.format(case + 1)],
                    *self._block(lines, results, [case], bool(check)),
                    [],
                ]
            return self._place_cells({"Foglio1": first})
        cut = len(lines) // 2 if self.is_split else 0
        last = self._block(lines[cut:], results, cases, bool(check))
        if cut:
            return self._place_cells(
                {"Dati": first + self._block(lines[:cut], results, cases, False), "Calcoli": last}
            )
        return self._place_cells({"Foglio1": first + last})

    def _place_cells(self, sheets):
        down, across = self.corner
        sheets = {name: [[]] * down + [[""] * across + row for row in rows] for name, rows in sheets.items()}
        places = {}
        for name, rows in sheets.items():
            for row, cells in enumerate(rows, 1):
                for column, cell in enumerate(cells, 1):
                    if isinstance(cell, list):
                        places[cell[0], cell[1]] = name, row, column
                        cells[column - 1] = cell[2]
        return book_of(sheets), places


def plant(seed):
    office = Office(seed)
    fault = office.plan_fault()
    faulty, places = office.build(fault)
    cells = {places["verdict" if fault.kind == "verdict" else fault.key, case] for case in fault.cases}
    description = f"seed {seed}: {office.calculation.name}, {office.layout}, {office.naming}, {fault}"
    return Planted(office.build()[0], faulty, cells, description)
