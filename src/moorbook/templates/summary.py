"""The summary sheet: the project, each check's worst case, and the state of every sheet."""

from moorbook.functions.quantity import Quantity, words
from moorbook.functions.verdict import ERROR, FAIL, INCOMPLETE, PASS
from moorbook.templates import grid, sheet_heads
from moorbook.templates.book import Book, Sheet
from moorbook.templates.grid import Field, Formula, Value, Words, absolute, quoted
from moorbook.templates.sheet_heads import LACKS_INPUTS, first_that_holds, has_error, reads, shows
from moorbook.templates.template import Example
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
SPARE_SHEETS = 6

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


def add_summary(book: Book, template: str, example: Example) -> None:
    """Put the summary first, and head every sheet."""
    others, whole = list(book.sheets), book.scope
    summary = book.sheet("summary", Text("Summary", "Riepilogo"), book.title)
    book.sheets[:] = [summary, *others]
    summary.declare("_missing", Field(summary.at(*grid.MISSING)))
    summary.declare("_byline", Field(summary.at(2, grid.FIRST)))
    summary.declare("design_verdict", Field(summary.at(*grid.VERDICT)))
    _project(summary, example)
    # What is left to do comes first in a blank workbook, and the results first in any other.
    if not example.values:
        _sheets(summary, others)
    _checks(summary, others)
    for scope, add in book.summary_end:
        book.scope = scope
        add(summary)
    book.scope = whole
    if example.values:
        _sheets(summary, others)
    _added_sheets(summary)
    for sheet in others:
        sheet_heads.head_sheet(sheet, template)
    _overall(summary, template)


def unless_deleted(sheet: Sheet, formula: Words) -> Formula:
    """A formula that reads a sheet which the user may delete, such as one boat type of several."""
    is_there = sheet.book.formula(f"ISREF({absolute(sheet.at(*grid.VERDICT), '')})")
    return Formula(formula, is_there if sheet.own_names else None)


def on_added_sheet(tab: str, reference: str) -> str:
    """Cells of the sheet whose name the cell ``tab`` holds."""
    return f"""INDIRECT("'"&SUBSTITUTE({tab},"'","''")&"'!{reference}")"""


def _overall(summary: Sheet, template: str) -> None:
    """Every sheet's verdict stands in the summary's body, so that is all that this reads."""
    shown = absolute(sheet_heads.body(summary, grid.VALUES))
    columns = summary.book.scope.fields.keys() & {"_outcome", "_sheet_verdict", "_added_verdict"}
    lost = "+".join(f"SUMPRODUCT(1-ISFORMULA({name}[]))" for name in sorted(columns))
    verdict = first_that_holds(
        LACKS_INPUTS,
        has_error(sheet_heads.everywhere(summary)),
        reads(ERROR, shown),
        shows(FAIL, absolute(sheet_heads.body(summary))),
        reads(INCOMPLETE, shown),
        (f"{lost}+LEN(_unlisted)>0", INCOMPLETE),
        shows(PASS, shown),
    )
    missing = 'SUMIF(_sheet_missing[],">0")+SUMIF(_added_missing[],">0")'
    count = quoted(_MISSING.label + ": ") + "&_missing&" + quoted(_FILL_IN)
    reason = "IF(_missing>0," + count + "," + first_that_holds((sheet_heads.IS_INCOMPLETE, _SEE_BELOW)) + ")"
    sheet_heads.head(summary, template, verdict, missing, reason)


def _project(sheet: Sheet, example: Example) -> None:
    sheet.section("Project", "Progetto")
    for name, quantity in PROJECT.items():
        row, column = sheet.begin("project", name=name), grid.FIRST + 2
        sheet.put(row, grid.FIRST, quantity.label, "label", 2)
        value = example.project if name == "project_name" else None
        sheet.put(row, column, value, "typed", sheet.last_column - column + 1, quantity=quantity)
        sheet.declare(name, Field(sheet.at(row, column), quantity))
    if example.basis:
        # Where an example comes from is no part of the design that a user makes of it.
        sheet.note(example.basis, when=sheet.book.keeps_its_name if example.is_worked else None)
    sheet.hint(_HOW_TO)


def _checks(summary: Sheet, others: list[Sheet]) -> None:
    """One line for each check, with its worst case."""
    checks = [(sheet, check) for sheet in others for check in sheet.checks]
    if not checks:
        return
    summary.section("Checks", "Verifiche")
    worst, cases, outcomes = [], [], []
    for sheet, check in checks:
        ratios, infinite = absolute(check.utilisations, ""), f'"{grid.NO_CAPACITY}"'
        largest = f'IF(COUNTIF({ratios},{infinite})>0,{infinite},IF(COUNT({ratios})=0,"",MAX({ratios})))'
        worst.append(unless_deleted(sheet, largest if check.cases else ratios))
        named = '""'
        if check.cases:
            named = f'IF(_worst="","",INDEX({absolute(check.cases, "")},MATCH(_worst,{ratios},0)))'
        cases.append(Formula('IF(_outcome="",' + _NOT_NEEDED + f",{named})"))
        cells, head = absolute(check.verdicts, ""), absolute(sheet.at(*grid.VERDICT), "")
        # A sheet that passes has already looked for lost verdicts.
        lost = (f"IF({head}=" + quoted(PASS) + f",0,{sheet_heads.lost_verdicts(check, '')})>0", INCOMPLETE)
        outcome = first_that_holds(
            LACKS_INPUTS, has_error(cells), reads(FAIL, cells), lost, reads(PASS, cells)
        )
        outcomes.append(unless_deleted(sheet, outcome))
    table = summary.table(len(checks), auxiliary=True)
    table.fixed("_sheet", _SHEET, [sheet.name for sheet, _ in checks], span=2)
    table.fixed("_check", words("Check", "Verifica"), [check.label for _, check in checks], span=5)
    table.fixed("_case", words("Worst case", "Caso peggiore"), cases, span=2)
    table.fixed("_worst", Quantity("Utilisation", "Utilizzo"), worst, look="utilisation")
    table.fixed("_outcome", _VERDICT, outcomes, look="verdict")


def _sheets(summary: Sheet, others: list[Sheet]) -> None:
    """One line for each sheet, with what it lacks."""

    def of_each(place: tuple[int, int], formula: str = "{0}") -> list[Value]:
        return [unless_deleted(each, formula.format(absolute(each.at(*place), ""))) for each in others]

    summary.section("Sheets", "Fogli")
    first = summary.row
    table = summary.table(len(others))
    table.fixed("_tab", _SHEET, [sheet.name for sheet in others], span=3)
    table.fixed("_sheet_reason", _REASON, of_each(grid.REASON), span=6)
    table.fixed("_sheet_missing", _MISSING, of_each(grid.MISSING))
    verdict = f'IF(ISFORMULA({{0}}),{{0}},"{INCOMPLETE[summary.book.language]}")'
    table.fixed("_sheet_verdict", _VERDICT, of_each(grid.VERDICT, verdict), look="verdict")
    for line in summary.lines[first:]:
        line.tag = {"role": "hint"}


def _added_sheets(summary: Sheet) -> None:
    """The same for the sheets that the user lists. One may be a copy of ours, or have no header at all."""
    summary.section("Added sheets", "Fogli aggiunti")
    summary.hint(_ADDED)
    name = "added_sheet_names"
    table, is_listed = summary.table(SPARE_SHEETS, auxiliary=True), summary.book.formula(f'{name}<>""')
    table.input(name, words("Name of the sheet", "Nome del foglio").or_blank(), span=3)
    # A few rows more than the header has, in case some were inserted above it.
    tags, header, reason, whole = (
        on_added_sheet(name, each) for each in ("A1:A9", "B1:H9", "F3", "A1:BZ500")
    )
    is_ours = f'COUNTIF({tags},"?""role"":""title""*")>0'
    table.fixed("_added_reason", _REASON, Formula(f'IF({is_ours},{reason}&"","")', is_listed), span=6)
    table.fixed("_added_missing", _MISSING, Formula(f"IF({is_ours},SUM({tags}),0)", is_listed))
    is_twice = f'COUNTIF({name}[],{name})+COUNTIFS(_tab[],{name},_sheet_missing[],">=0")>1'
    rules = (has_error(whole), shows(FAIL, whole), reads(INCOMPLETE, header), (is_twice, INCOMPLETE))
    verdict = first_that_holds(LACKS_INPUTS, *rules, shows(PASS, whole))
    table.fixed("_added_verdict", _VERDICT, Formula(verdict, is_listed), look="verdict")
    # NOW makes Excel count the sheets again after one is added.
    is_unlisted = "SHEETS()+0*NOW()<>1+COUNT(_sheet_missing[],_added_missing[])"
    summary.message("_unlisted", is_unlisted, _UNLISTED, role="hint")
