"""Results for other programs: one JSON object for each workbook, or one table for all of them."""

import csv
import io
import math
from collections.abc import Iterable
from pathlib import Path

from moorbook.errors import InputError
from moorbook.files import write_whole
from moorbook.functions.cells import Cell, CellError
from moorbook.headless import Check, Fault
from moorbook.headless.batch.running import Result
from moorbook.headless.batch.table_files import is_among
from moorbook.text import Language, Text, decimal_mark
from moorbook.workbook.addresses import LAST_COLUMN
from moorbook.workbook.opening import part_holds

Value = float | str | bool | None
Row = dict[str, Value]

CHECK_KEYS = ("sheet", "cell", "label", "passed", "demand", "capacity", "utilisation")

_SUFFIX = Text(
    "{path}: the table of results must be a .csv or .xlsx file",
    "{path}: la tabella dei risultati deve essere un file .csv o .xlsx",
)
_TITLE = "moorbook table of results"


def as_json(result: Result, language: Language) -> dict[str, object]:
    """A cell that was not recalculated is among the errors; so is a whole file, with no sheet or cell."""
    errors = [fault_row(fault, language) for fault in (*result.errors, *result.not_recalculated)]
    if result.problem:
        errors.append({"sheet": None, "cell": None, "message": result.problem[language]})
    checks = [check_row(check) for check in result.checks]
    for check in checks:
        # JSON has no infinity.
        if check["utilisation"] == math.inf:
            check["utilisation"] = None
    return {
        "path": str(result.path),
        **({} if result.scenario is None else {"scenario": result.scenario}),
        "verdict": result.verdict.value,
        "names": {name: _plain(value) for name, value in result.names.items()},
        "checks": checks,
        "errors": errors,
        "missing": [fault_row(fault, language) for fault in result.missing],
    }


def check_row(check: Check) -> Row:
    return {key: getattr(check, key) for key in CHECK_KEYS}


def fault_row(fault: Fault, language: Language) -> Row:
    return {"sheet": fault.sheet, "cell": fault.cell, "message": fault.text[language]}


def as_row(result: Result, language: Language, first: Iterable[str] = ()) -> Row:
    """The verdict, then every name, beginning with those in ``first``."""
    faults = [fault for fault in (*result.missing, *result.errors, *result.not_recalculated) if fault.root]
    message = result.problem or (faults[0].text if faults else None)
    ratios = [check.utilisation for check in result.checks if check.utilisation is not None]
    failed = [f"{check.sheet}: {check.label or check.cell}" for check in result.checks if not check.passed]
    row: Row = {} if result.scenario is None else {"scenario": result.scenario}
    row |= {
        "path": str(result.output or result.path),
        "passed": result.passed,
        "failed_checks": "; ".join(failed),
        # The largest of only some checks would flatter the design.
        "max_utilisation": max(ratios) if 0 < len(ratios) == len(result.checks) else None,
        "error": message[language] if message else "",
    }
    wanted = {name.casefold() for name in first}
    for name in sorted(result.names, key=lambda name: not is_among(name, wanted)):
        # The workbook's own "error" or "passed" must not hide ours.
        row[f"!{name}" if name in row else name] = _plain(result.names[name])
    return row


def _plain(value: Cell) -> Value:
    return str(value) if isinstance(value, CellError) else value


def require_table_suffix(path: Path) -> None:
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise InputError(_SUFFIX.format(path=path))


def is_ours(path: Path) -> bool:
    """Whether a file is an earlier run's table of results, and not a design that a slip would overwrite."""
    return part_holds(path, "docProps/core.xml", _TITLE)


def write_table(path: Path, rows: list[Row], language: Language) -> None:
    """An Italian CSV has semicolons and decimal commas, as Excel in Italy expects."""
    heading = list(dict.fromkeys(name for row in rows for name in row))
    lines: list[list[Value]] = [list(heading), *([row.get(name) for name in heading] for row in rows)]
    write_whole(path, _csv(lines, language) if path.suffix.lower() == ".csv" else _xlsx(path, lines))


def _csv(lines: list[list[Value]], language: Language) -> bytes:
    def spelt(value: Value) -> Value:
        if isinstance(value, float):
            return decimal_mark(repr(value).removesuffix(".0"), language)
        # Excel would run such a text as a formula.
        return f"'{value}" if isinstance(value, str) and value.lstrip().startswith(tuple("=+-@")) else value

    text = io.StringIO()
    csv.writer(text, delimiter=";" if language == "it" else ",").writerows(map(spelt, line) for line in lines)
    return text.getvalue().encode("utf-8-sig")


def _xlsx(path: Path, lines: list[list[Value]]) -> bytes:
    import xlsxwriter

    if len(lines[0]) > LAST_COLUMN:
        wide = Text("{path}: too many columns; use .csv", "{path}: troppe colonne; usare .csv")
        raise InputError(wide.format(path=path))
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True, "nan_inf_to_errors": True}) as book:
        book.set_properties({"title": _TITLE})
        sheet = book.add_worksheet("results")
        sheet.add_write_handler(str, lambda sheet, *cell: sheet.write_string(*cell))
        sheet.write_row(0, 0, lines[0], book.add_format({"bold": True, "bottom": 1}))
        for row, line in enumerate(lines[1:], 1):
            sheet.write_row(row, 0, line)
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, len(lines) - 1, len(lines[0]) - 1)
        sheet.autofit(300)
    return content.getvalue()
