"""The head of every sheet: its title, its verdict, and what it lacks.

A verdict is the first of these that holds: Incomplete while the workbook lacks a required input, Error,
Fail, Incomplete where a verdict was erased or typed over, and Pass. With no check it is empty.
"""

from moorbook.functions.verdict import ERROR, FAIL, INCOMPLETE, PASS
from moorbook.templates import grid
from moorbook.templates.book import Sheet
from moorbook.templates.grid import Formula, Words, absolute, quoted
from moorbook.templates.page import CheckLine
from moorbook.templates.required_inputs import requirements
from moorbook.text import Text
from moorbook.workbook import tags
from moorbook.workbook.addresses import Area

Rule = tuple[Words, Text]

LACKS_INPUTS: Rule = ("_missing>0", INCOMPLETE)
IS_INCOMPLETE = absolute(Area.at("", *grid.VERDICT)) + "=" + quoted(INCOMPLETE)
_LABEL_CHARACTERS = 62
_BYLINE = "project_name" + "".join(
    f'&IF({name}="","","   ·   {lead}"&{name})'
    for name, lead in (("project_designer", ""), ("project_date", ""), ("project_revision", "Rev. "))
)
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


def reads(word: Text, cells: str) -> Rule:
    """The same for a few cells of our own, which are in the workbook's language."""
    return f"COUNTIF({cells}," + quoted(word) + ")>0", word


def lost_verdicts(check: CheckLine, seen_from: str) -> str:
    """How many of a check's verdicts are no longer formulas."""
    cells = absolute(check.verdicts, seen_from)
    if not check.cases or check.verdicts.width == 1:
        return f"SUMPRODUCT(1-ISFORMULA({cells}))"
    return f'SUMPRODUCT((1-ISFORMULA({cells}))*(({absolute(check.cases, seen_from)}<>"")+({cells}<>"")))'


def body(sheet: Sheet, left: int = grid.FIRST) -> Area[str]:
    """Past the last row and column, to take in what the user adds."""
    return Area(sheet.name, grid.FIRST_BODY_ROW, left, sheet.row + 50, sheet.last_column + 10)


def everywhere(sheet: Sheet) -> str:
    """Where errors are looked for: under the header, and in the count of missing inputs."""
    below = body(sheet).joined(sheet.all_cases(sheet.row + 100))
    return f"{absolute(sheet.at(*grid.MISSING))},{absolute(below)}"


def head_sheet(sheet: Sheet, template: str) -> None:
    """Head any sheet but the summary."""
    near = body(sheet)
    ranges = [absolute(near)]
    titled = [row for row, line in enumerate(sheet.lines, 1) if line.tag.get("role") == "cases"]
    if titled and near.right < grid.LAST_CASE:
        ranges.append(absolute(Area(sheet.name, titled[0], near.right + 1, sheet.row, grid.LAST_CASE)))
    rules = [LACKS_INPUTS, has_error(everywhere(sheet)), shows(FAIL, *ranges)]
    if sheet.checks:
        rules.append(
            ("+".join(lost_verdicts(check, sheet.name) for check in sheet.checks) + ">0", INCOMPLETE)
        )
        # This nearly always spares the search that follows.
        rules.append(reads(PASS, absolute(sheet.checks[0].verdicts)))
    rules.append(shows(PASS, *ranges))
    wanted = list(requirements(sheet))
    # Excel 2016 has no TEXTJOIN. The end mark survives only if the list is not cut, and takes the dots away.
    labels = "".join(f'IF({each.missing},", "&$B${each.label_row},"")&' for each in wanted)
    first = f'SUBSTITUTE(MID({labels}"¶",3,{_LABEL_CHARACTERS})&"…","¶…","")'
    other = first_that_holds((LACKS_INPUTS[0], _WAITING), (IS_INCOMPLETE, _LOST))
    reason = f"IF({absolute(sheet.at(*grid.MISSING))}>0," + quoted(Text("Missing: ", "Mancano: "))
    count = "+".join(["0", *(each.missing for each in wanted)])
    head(sheet, template, first_that_holds(*rules), count, reason + f"&{first}," + other + ")")


def head(sheet: Sheet, template: str, verdict: Text, missing: str, reason: Text) -> None:
    """``missing`` counts the inputs that are missing, and ``reason`` explains an Incomplete."""
    title, byline, status, gap = sheet.lines[: grid.FIRST_BODY_ROW - 1]
    title.tag = {"role": "title", "template": template, "sheet": sheet.key, "language": sheet.book.language}
    title.tag["format"] = tags.FORMAT_VERSION
    title.height_pt, gap.height_pt = 24, 6
    byline.tag = status.tag = {"role": "header"}
    sheet.put(1, grid.FIRST, sheet.title, "title")
    is_summary = sheet.key == "summary"
    sheet.put(2, grid.FIRST, Formula(_BYLINE if is_summary else "_byline"), "byline")
    caption = (
        Text("Overall verdict", "Esito complessivo") if is_summary else Text("This sheet", "Questo foglio")
    )
    shown = absolute(sheet.at(*grid.VERDICT))
    sheet.put(3, grid.FIRST, Formula(f'IF({shown}="","",' + quoted(caption) + ")"), "byline")
    sheet.put(*grid.VERDICT, Formula(verdict), "status", 2)
    sheet.put(*grid.REASON, Formula(reason), "reason")
    sheet.put(*grid.MISSING, Formula(missing), "byline")
