"""The summary sheet, and the header that every sheet carries."""

from moorbook.functions.quantity import Quantity, words
from moorbook.functions.verdict import ERROR, FAIL, INCOMPLETE, PASS
from moorbook.templates import grid, verdicts
from moorbook.templates.grid import Field, Formula, Span, Value, quoted
from moorbook.templates.layout import Book, Sheet
from moorbook.text import Text
from moorbook.workbook import tags

PROJECT = {
    "project_name": words("Project", "Progetto"),
    "project_client": words("Client", "Committente"),
    "project_designer": words("Designer", "Progettista"),
    "project_date": words("Date", "Data"),
    "project_revision": words("Revision", "Revisione"),
}
_ERROR = quoted(ERROR)
_INCOMPLETE = quoted(INCOMPLETE)
_NOT_NEEDED = quoted(Text("does not apply", "non pertinente"))
_VERDICT = words("Verdict", "Esito")
_SPARE_SHEETS = 6

_HOW_TO = Text(
    "Type in the yellow cells; the others are formulas. Results follow a change only where the moorbook "
    "add-in is installed. Without it, read the stored results and do not edit.",
    "Scrivere nelle celle gialle; le altre sono formule. I risultati seguono le modifiche solo se è "
    "installato il componente aggiuntivo moorbook. Senza, leggere i risultati salvati e non modificare.",
)
_ADDED = Text(
    "If you copy or add a sheet, type its name here so that its checks count. Until then the overall "
    "verdict reads Incomplete.",
    "Se si copia o si aggiunge un foglio, scriverne qui il nome perché le sue verifiche contino. Fino ad "
    "allora l'esito complessivo è Incompleto.",
)


def add_summary(book: Book, is_example: bool) -> None:
    """Put the summary first, and head every sheet."""
    others = list(book.sheets)
    summary = book.sheet("summary", Text("Summary", "Riepilogo"), book.title)
    book.sheets[:] = [summary, *others]
    _project(summary, book, is_example)
    _checks(summary, others)
    for add in book.summary_end:
        add(summary)
    _added_sheets(summary)
    for sheet in others:
        has_cases = any(field.whole.right == grid.LAST_CASE for field in sheet.fields.values())
        # Past the last row and column, to take in what the user adds.
        right = grid.LAST_CASE if has_cases else sheet.last_column + 10
        body = Span(grid.FIRST_BODY_ROW, grid.FIRST, sheet.row + 50, right).address()
        _header(sheet, book, "_verdict", _verdict_of(body))
    _header(summary, book, "design_verdict", _overall(others))


def unless_deleted(sheet: Sheet, formula: Text | str, otherwise: str = '""') -> Text | str:
    """A formula that reads a sheet which the user may delete, such as one boat type of several."""
    return f"IF(ISREF({sheet.key}._verdict)," + formula + f",{otherwise})" if sheet.own_names else formula


def _overall(sheets: list[Sheet]) -> Text:
    def counted(word: Text) -> Text:
        total = "COUNTIF(_added_verdict[]," + word + ")"
        for sheet in sheets:
            total += "+" + unless_deleted(sheet, f"COUNTIF({sheet.key}._verdict," + word + ")", "0")
        return total

    known = [f"ISREF({sheet.key}._verdict)" for sheet in sheets if sheet.own_names]
    known += [str(1 + len(sheets) - len(known)), "COUNTA(added_sheet_names[])"]
    # NOW makes Excel count the sheets again after one is added.
    verdict = Text("", "") + f"IF(SHEETS()+0*NOW()<>{'+'.join(known)}," + _INCOMPLETE
    verdict += ",IF(" + counted(quoted(PASS)) + ">0," + quoted(PASS) + ',""))'
    for word in (quoted(FAIL), _ERROR):
        verdict = "IF(" + counted(word) + ">0," + word + "," + verdict + ")"
    return verdict


def _verdict_of(cells: str) -> Text:
    """One verdict for a range: an error outranks a failure, and a failure outranks a pass."""
    failed = "+".join(f'COUNTIF({cells},"{word}")' for word in (FAIL.en, FAIL.it))
    passed = f"COUNTIF({cells}," + quoted(PASS) + ")"
    return (f"IF(SUMPRODUCT(--ISERROR({cells}))>0," + _ERROR + f",IF({failed}>0," + quoted(FAIL)) + (
        ",IF(" + passed + ">0," + quoted(PASS) + ',"")))'
    )


def _header(sheet: Sheet, book: Book, name: str, verdict: Text) -> None:
    title, byline, status, gap = sheet.lines[: grid.FIRST_BODY_ROW - 1]
    title.tag = {"role": "title", "template": book.template, "sheet": sheet.key, "language": book.language}
    title.tag["format"] = tags.FORMAT_VERSION
    title.height_pt, gap.height_pt = 24, 6
    byline.tag = status.tag = {"role": "header"}
    sheet.put(1, grid.FIRST, sheet.title, "title")
    details = "".join(
        f'&IF({field}="","","   ·   {lead}"&{field})'
        for field, lead in (("project_designer", ""), ("project_date", ""), ("project_revision", "Rev. "))
    )
    sheet.put(2, grid.FIRST, Formula(f"project_name{details}"), "byline")
    caption = (
        Text("Overall verdict", "Esito complessivo")
        if name[0] != "_"
        else Text("This sheet", "Questo foglio")
    )
    sheet.put(3, grid.FIRST, Formula(f'IF({name}="","",' + quoted(caption) + ")"), "byline")
    sheet.put(3, grid.FIRST + 2, Formula(verdict), "status", 2)
    cell = Span.at(3, grid.FIRST + 2)
    sheet.declare(name, Field((cell,), cell, is_single=True), {name: cell})


def _project(sheet: Sheet, book: Book, is_example: bool) -> None:
    sheet.section(Text("Project", "Progetto"))
    for name, quantity in PROJECT.items():
        row, column = sheet.begin("project", name=name), grid.FIRST + 2
        sheet.put(row, grid.FIRST, quantity.label, "label", 2)
        value = book.project if name == "project_name" else None
        sheet.put(row, column, value, "typed", sheet.last_column - column + 1, quantity=quantity)
        cell = Span.at(row, column)
        sheet.declare(name, Field((cell,), cell, is_single=True), {name: cell})
    if book.basis:
        # Where an example comes from is no part of the design that a user makes of it.
        still_ours = f"project_name={quoted(book.project)[book.language]}"
        sheet.note(book.basis, when=still_ours if is_example else None)
    sheet.hint(_HOW_TO)


def _checks(summary: Sheet, others: list[Sheet]) -> None:
    """One line for each check, with its worst case."""
    checks = [(sheet, check) for sheet in others for check in sheet.checks]
    if not checks:
        return
    summary.section(Text("Checks", "Verifiche"))
    worst: list[Value] = []
    cases: list[Value] = []
    outcomes: list[Value] = []
    for sheet, check in checks:
        ratios, infinite = f"{sheet.key}.{check.name}_utilisation[]", f'"{verdicts.NO_CAPACITY}"'
        largest = f'IF(COUNTIF({ratios},{infinite})>0,{infinite},IF(COUNT({ratios})=0,"",MAX({ratios})))'
        worst.append(Formula(unless_deleted(sheet, largest if check.cases else ratios)))
        case = f"INDEX({sheet.key}.{check.cases}[],MATCH(_worst,{ratios},0))"
        named = f'IF(_worst="","",{case})' if check.cases else '""'
        cases.append(Formula('IF(_outcome="",' + _NOT_NEEDED + f",{named})"))
        outcomes.append(Formula(unless_deleted(sheet, _verdict_of(f"{sheet.key}.{check.name}_verdict[]"))))
    table = summary.table(len(checks), auxiliary=True)
    table.fixed("_sheet", words("Sheet", "Foglio"), [sheet.name for sheet, _ in checks], span=2)
    table.fixed("_check", words("Check", "Verifica"), [check.label for _, check in checks], span=5)
    table.fixed("_case", words("Worst case", "Caso peggiore"), cases, span=2)
    table.fixed("_worst", Quantity("Utilisation", "Utilizzo"), worst, look="utilisation")
    table.fixed("_outcome", _VERDICT, outcomes, look="verdict")


def _added_sheets(summary: Sheet) -> None:
    summary.section(Text("Added sheets", "Fogli aggiunti"))
    summary.hint(_ADDED)
    table = summary.table(_SPARE_SHEETS, auxiliary=True)
    table.input("added_sheet_names", words("Name of the sheet", "Nome del foglio"), span=7)
    body = Span(grid.FIRST_BODY_ROW, grid.FIRST, 500, grid.LAST_CASE).address("")
    cells = f"""INDIRECT("'"&SUBSTITUTE(added_sheet_names,"'","''")&"'!{body}")"""
    verdict = 'IF(added_sheet_names="","",' + _verdict_of(cells) + ")"
    table.fixed("_added_verdict", _VERDICT, [Formula(verdict)] * _SPARE_SHEETS, look="verdict")
