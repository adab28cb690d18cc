"""The summary sheet: the project, each check's worst case, and the state of every sheet."""

from moorbook.functions.quantity import Quantity, words
from moorbook.functions.verdict import ERROR, FAIL, INCOMPLETE, PASS
from moorbook.templates import grid, headers, verdicts
from moorbook.templates.grid import Field, Formula, Span, Value, quoted
from moorbook.templates.headers import LACKS_INPUTS, first_that_holds, has_error, shows
from moorbook.templates.layout import Book, Sheet
from moorbook.text import Text

PROJECT = {
    "project_name": words("Project", "Progetto"),
    "project_client": words("Client", "Committente"),
    "project_designer": words("Designer", "Progettista"),
    "project_date": words("Date", "Data"),
    "project_revision": words("Revision", "Revisione"),
}
_NOT_NEEDED = quoted(Text("does not apply", "non pertinente"))
_SHEET = words("Sheet", "Foglio")
_VERDICT = words("Verdict", "Esito")
_REASON = words("What is left to do", "Che cosa resta da fare")
_MISSING = Quantity("Inputs missing", "Dati mancanti", digits=0)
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
_UNLISTED = Text(
    "A sheet is not listed here, or is listed twice.", "Un foglio non è elencato qui, o lo è due volte."
)
_FILL_IN = Text(
    ". Fill in the orange cells of the sheets listed below.",
    ". Compilare le celle arancioni dei fogli elencati sotto.",
)
_SEE_BELOW = Text("See the lists of sheets below.", "Si vedano gli elenchi dei fogli qui sotto.")


def add_summary(book: Book, is_example: bool) -> None:
    """Put the summary first, and head every sheet."""
    others = list(book.sheets)
    summary = book.sheet("summary", Text("Summary", "Riepilogo"), book.title)
    book.sheets[:] = [summary, *others]
    _project(summary, book, is_example)
    _checks(summary, others)
    for add in book.summary_end:
        add(summary)
    _sheets(summary, others)
    _added_sheets(summary)
    for sheet in others:
        headers.head_sheet(sheet, book)
    _overall(summary, book)


def unless_deleted(sheet: Sheet, formula: Text | str) -> Text | str:
    """A formula that reads a sheet which the user may delete, such as one boat type of several."""
    return f"IF(ISREF({sheet.key}._verdict)," + formula + ',"")' if sheet.own_names else formula


def _overall(summary: Sheet, book: Book) -> None:
    """Every sheet's verdict stands in the summary's body, so that is all that this reads."""
    shown = headers.body(summary, grid.VALUES).address()
    columns = [name for name in ("_outcome", "_sheet_verdict", "_added_verdict") if name in summary.fields]
    lost = "+".join(f"SUMPRODUCT(1-ISFORMULA({name}[]))" for name in columns)
    rules = (
        LACKS_INPUTS,
        has_error(headers.everywhere(summary)),
        shows(ERROR, shown),
        shows(FAIL, headers.body(summary).address()),
        shows(INCOMPLETE, shown),
        (f"{lost}+LEN(_unlisted)>0", INCOMPLETE),
        shows(PASS, shown),
    )
    missing = 'SUMIF(_sheet_missing[],">0")+SUMIF(_added_missing[],">0")'
    count = quoted(_MISSING.label + ": ") + "&_missing&" + quoted(_FILL_IN)
    other = first_that_holds(("_verdict=" + quoted(INCOMPLETE), _SEE_BELOW))
    reason = "IF(_missing>0," + count + "," + other + ")"
    headers.head(summary, book, Text("Overall verdict", "Esito complessivo"), rules, missing, reason)
    summary.defined_names["design_verdict"] = grid.VERDICT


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
        cells = f"{sheet.key}.{check.name}_verdict[]"
        lost = (headers.lost_verdicts(sheet, check) + ">0", INCOMPLETE)
        outcome = first_that_holds(
            LACKS_INPUTS, has_error(cells), shows(FAIL, cells), lost, shows(PASS, cells)
        )
        outcomes.append(Formula(unless_deleted(sheet, outcome)))
    table = summary.table(len(checks), auxiliary=True)
    table.fixed("_sheet", _SHEET, [sheet.name for sheet, _ in checks], span=2)
    table.fixed("_check", words("Check", "Verifica"), [check.label for _, check in checks], span=5)
    table.fixed("_case", words("Worst case", "Caso peggiore"), cases, span=2)
    table.fixed("_worst", Quantity("Utilisation", "Utilizzo"), worst, look="utilisation")
    table.fixed("_outcome", _VERDICT, outcomes, look="verdict")


def _sheets(summary: Sheet, others: list[Sheet]) -> None:
    """One line for each sheet, with what it lacks."""
    summary.section(Text("Sheets", "Fogli"))
    first = summary.row
    table = summary.table(len(others), auxiliary=True)
    table.fixed("_tab", _SHEET, [sheet.name for sheet in others], span=3)

    def of_each(pattern: Text) -> list[Value]:
        return [Formula(unless_deleted(sheet, pattern.format(key=sheet.key))) for sheet in others]

    same = Text("", "")
    table.fixed("_sheet_reason", _REASON, of_each(same + "{key}._reason"), span=6)
    table.fixed("_sheet_missing", _MISSING, of_each(same + "{key}._missing"))
    verdict = "IF(ISFORMULA({key}._verdict),{key}._verdict," + quoted(INCOMPLETE) + ")"
    table.fixed("_sheet_verdict", _VERDICT, of_each(verdict), look="verdict")
    for line in summary.lines[first:]:
        line.tag = {"role": "hint"}


def _added_sheets(summary: Sheet) -> None:
    """The same for the sheets that the user lists. One may be a copy of ours, or have no header at all."""

    def cells(address: str) -> str:
        return f"""INDIRECT("'"&SUBSTITUTE(added_sheet_names,"'","''")&"'!{address}")"""

    def if_listed(formula: Text | str) -> list[Value]:
        return [Formula('IF(added_sheet_names="","",' + formula + ")")] * _SPARE_SHEETS

    summary.section(Text("Added sheets", "Fogli aggiunti"))
    summary.hint(_ADDED)
    table = summary.table(_SPARE_SHEETS, auxiliary=True)
    table.input("added_sheet_names", words("Name of the sheet", "Nome del foglio").or_blank(), span=3)
    # A few rows more than the header has, in case some were inserted above it.
    tags, header, whole = cells("A1:A9"), cells("B1:H9"), cells("A1:BZ500")
    is_ours = f'COUNTIF({tags},"?""role"":""title""*")>0'
    reason = f'IF({is_ours},{cells(grid.REASON.address(""))}&"","")'
    table.fixed("_added_reason", _REASON, if_listed(reason), span=6)
    table.fixed("_added_missing", _MISSING, if_listed(f"IF({is_ours},SUM({tags}),0)"))
    listed = "COUNTIF(added_sheet_names[],added_sheet_names)"
    listed += '+COUNTIFS(_tab[],added_sheet_names,_sheet_missing[],">=0")'
    rules = (has_error(whole), shows(FAIL, whole), shows(INCOMPLETE, header), (f"{listed}>1", INCOMPLETE))
    verdict = first_that_holds(LACKS_INPUTS, *rules, shows(PASS, whole))
    table.fixed("_added_verdict", _VERDICT, if_listed(verdict), look="verdict")
    # NOW makes Excel count the sheets again after one is added.
    is_unlisted = "SHEETS()+0*NOW()<>1+COUNT(_sheet_missing[],_added_missing[])"
    summary.message("_unlisted", first_that_holds((is_unlisted, _UNLISTED)))
    summary.lines[-1].tag["role"] = "hint"
