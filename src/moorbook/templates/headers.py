"""The head of every sheet: its title, its verdict, and what it lacks.

A verdict is the first of these that holds: Incomplete while the workbook lacks a required input, Error,
Fail, Incomplete where a verdict was erased or typed over, and Pass. With no check it is empty.
"""

from collections.abc import Sequence

from moorbook.functions.verdict import ERROR, FAIL, INCOMPLETE, PASS
from moorbook.templates import grid
from moorbook.templates.grid import Field, Formula, Span, quoted
from moorbook.templates.layout import Book, Sheet
from moorbook.templates.page import CheckLine
from moorbook.templates.required_inputs import missing_count, missing_labels
from moorbook.text import Text
from moorbook.workbook import tags

Rule = tuple[Text | str, Text]

LACKS_INPUTS: Rule = ("summary._missing>0", INCOMPLETE)
_LABEL_CHARACTERS = 62
_WAITING = Text("Waiting for other sheets", "In attesa di altri fogli")
_LOST = Text("A verdict was erased or typed over", "Un esito è stato cancellato o sovrascritto")


def first_that_holds(*rules: Rule) -> Text:
    """A formula that gives the word of the first rule whose condition holds."""
    formula = quoted("")
    for condition, word in reversed(rules):
        formula = "IF(" + condition + "," + quoted(word) + "," + formula + ")"
    return formula


def has_error(cells: str) -> Rule:
    """MAX passes any error on, and skips empty cells far faster than ISERROR does."""
    return f"ISERROR(MAX({cells}))", ERROR


def shows(word: Text, *ranges: str) -> Rule:
    """In either language, since a check that the user adds may name none."""
    counts = (f'SUMPRODUCT(({cells}="{word.en}")+({cells}="{word.it}"))' for cells in ranges)
    return "+".join(counts) + ">0", word


def lost_verdicts(sheet: Sheet, check: CheckLine) -> str:
    """How many of a check's verdicts are no longer formulas."""
    field, cells = sheet.fields[f"{check.name}_verdict"], f"{sheet.key}.{check.name}_verdict[]"
    if field.whole.right != grid.LAST_CASE:
        return f"SUMPRODUCT(1-ISFORMULA({cells}))"
    return f'SUMPRODUCT((1-ISFORMULA({cells}))*(({sheet.key}.{check.cases}[]<>"")+({cells}<>"")))'


def body(sheet: Sheet, left: int = grid.FIRST) -> Span:
    """Past the last row and column, to take in what the user adds."""
    return Span(grid.FIRST_BODY_ROW, left, sheet.row + 50, sheet.last_column + 10)


def everywhere(sheet: Sheet) -> str:
    """Where errors are looked for: all that lies under the header."""
    return Span(grid.MISSING.top, grid.TAG, sheet.row + 100, max(grid.LAST_CASE, body(sheet).right)).address()


def head_sheet(sheet: Sheet, book: Book) -> None:
    """Head any sheet but the summary."""
    near = body(sheet)
    ranges = [near.address()]
    case_rows = [field.whole.top for field in sheet.fields.values() if field.whole.right == grid.LAST_CASE]
    if case_rows and near.right < grid.LAST_CASE:
        ranges.append(Span(min(case_rows), near.right + 1, max(case_rows), grid.LAST_CASE).address())
    rules = [LACKS_INPUTS, has_error(everywhere(sheet)), shows(FAIL, *ranges)]
    if sheet.checks:
        rules.append(("+".join(lost_verdicts(sheet, check) for check in sheet.checks) + ">0", INCOMPLETE))
        # This nearly always spares the search that follows.
        rules.append(shows(PASS, f"{sheet.checks[0].name}_verdict[]"))
    rules.append(shows(PASS, *ranges))
    labels = quoted(Text("Missing: ", "Mancano: ")) + "&" + missing_labels(sheet, _LABEL_CHARACTERS)
    other = first_that_holds((LACKS_INPUTS[0], _WAITING), ("_verdict=" + quoted(INCOMPLETE), _LOST))
    reason = "IF(_missing>0," + labels + "," + other + ")"
    head(sheet, book, Text("This sheet", "Questo foglio"), rules, missing_count(sheet), reason)


def head(sheet: Sheet, book: Book, caption: Text, rules: Sequence[Rule], missing: str, reason: Text) -> None:
    """``missing`` counts the inputs that are missing, and ``reason`` explains an Incomplete."""
    title, byline, status, gap = sheet.lines[: grid.FIRST_BODY_ROW - 1]
    title.tag = {"role": "title", "template": book.template, "sheet": sheet.key, "language": book.language}
    title.tag["format"] = tags.FORMAT_VERSION
    title.height_pt, gap.height_pt = 24, 6
    byline.tag = status.tag = {"role": "header"}
    sheet.put(1, grid.FIRST, sheet.title, "title")
    details = "project_name"
    for name, lead in (("project_designer", ""), ("project_date", ""), ("project_revision", "Rev. ")):
        details += f'&IF({name}="","","   ·   {lead}"&{name})'
    sheet.put(2, grid.FIRST, Formula(f'{details}&""'), "byline")
    sheet.put(3, grid.FIRST, Formula('IF(_verdict="","",' + quoted(caption) + ")"), "byline")
    sheet.put(3, grid.VERDICT.left, Formula(first_that_holds(*rules)), "status", 2)
    sheet.put(3, grid.REASON.left, Formula(reason), "reason")
    sheet.put(grid.MISSING.top, grid.TAG, Formula(missing), "byline")
    for name, cell in (("_verdict", grid.VERDICT), ("_reason", grid.REASON), ("_missing", grid.MISSING)):
        sheet.declare(name, Field((cell,), cell, is_single=True), {})
