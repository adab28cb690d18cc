"""Results for people: a few lines for each workbook, and the totals."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence

from moorbook.functions.cells import Cell
from moorbook.functions.verdict import Verdict
from moorbook.headless.batch.running import Result
from moorbook.headless.batch.table_files import is_among
from moorbook.headless.verdict_text import check_line, reasons
from moorbook.text import Text, few

# Enough for all that a blank workbook lacks.
_MOST_MISSING = 100
_NOT_DONE = Text("NOT DONE", "NON ESEGUITO")
# In capitals, what needs attention stands out in a long run.
_STATES = {
    Verdict.PASS: Text("pass", "verificato"),
    Verdict.NO_CHECKS: Text("no checks", "senza verifiche"),
    Verdict.FAIL: Text("FAIL", "NON VERIFICATO"),
    Verdict.ERROR: Text("ERRORS", "ERRORI"),
    Verdict.INCOMPLETE: Text("INCOMPLETE", "INCOMPLETO"),
}
_NOW_PASSES = Text("now passes", "ora soddisfatta")
_CHECKS = Text("checks passed: {passed} of {count}; ", "verifiche soddisfatte: {passed} su {count}; ")
_CHANGED = Text("cells changed: {count}", "celle cambiate: {count}")
_UNCHANGED = Text("nothing changed", "nessuna modifica")
_NAMESAKE = Text(
    '  warning: {name} is that sheet\'s own name and was not set; "*!{word}" sets it on every sheet',
    '  attenzione: {name} è locale al foglio e non è stato impostato; "*!{word}" li imposta tutti',
)
_TOTALS = Text(
    "Workbooks: {count} ({verdicts}). Changed: {changed}.", "File: {count} ({verdicts}). Cambiati: {changed}."
)
_NOW_FAIL = Text("Passed before, but not now:", "Prima verificati, ora non più:")
_NOW_PASS = Text("Failed before, and pass now:", "Prima non verificati, ora verificati:")
_WORSE = Text(
    "Failed before, and fail more checks now:", "Già non verificati, ora con altre verifiche non soddisfatte:"
)


def describe(result: Result, names_set: Collection[str]) -> Iterator[Text]:
    """The verdict, what was set, each failing check, and the causes of the errors."""
    if result.problem:
        yield _NOT_DONE + (f"  [{result.scenario}] " if result.scenario else "  ") + result.problem
        return
    passed = sum(check.passed for check in result.checks)
    checks = _CHECKS.format(passed=passed, count=len(result.checks)) if result.checks else ""
    changed = _CHANGED.format(count=result.changed_cells) if result.changed_cells else _UNCHANGED
    yield _state(result) + f"  {_title(result)}  (" + checks + changed + ")"
    asked = {name.casefold() for name in names_set}
    settings = [
        f"{name}: " + _shown(before) + " -> " + _shown(after)
        for name, (before, after) in result.changed_names.items()
        if is_among(name, asked)
    ]
    yield from ("  " + line for line in few(settings))
    yield from namesake_warnings(result.namesakes)
    passing = few([check_line(_NOW_PASSES, check) for check in result.newly_passing])
    yield from ("  " + line for line in (*passing, *reasons(result, most_missing=_MOST_MISSING)))


def namesake_warnings(names: Sequence[str]) -> list[Text]:
    return few([_NAMESAKE.format(name=name, word=name.rpartition("!")[2]) for name in names])


class Totals:
    """Counts a batch without keeping its results."""

    def __init__(self) -> None:
        self._verdicts: Counter[Text] = Counter()
        self._changed = 0
        self._turned: dict[Text, list[str]] = {_NOW_FAIL: [], _WORSE: [], _NOW_PASS: []}

    def add(self, result: Result) -> None:
        self._verdicts[_state(result)] += 1
        self._changed += bool(result.changed_cells)
        if result.newly_failing:
            failed_before = any(check.was_passed is False for check in result.checks)
            self._turned[_WORSE if failed_before else _NOW_FAIL].append(_title(result))
        elif result.newly_passing and result.passed:
            self._turned[_NOW_PASS].append(_title(result))

    def lines(self) -> Iterator[Text]:
        words = (*_STATES.values(), _NOT_DONE)
        counts = [word + f": {self._verdicts[word]}" for word in words if self._verdicts[word]]
        verdicts = Text(", ".join(count.en for count in counts), ", ".join(count.it for count in counts))
        yield _TOTALS.format(count=self._verdicts.total(), verdicts=verdicts, changed=self._changed)
        for heading, titles in self._turned.items():
            if titles:
                yield heading + "".join(f"\n  {title}" for title in titles)


def _title(result: Result) -> str:
    return str(result.output or result.path)


def _state(result: Result) -> Text:
    return _NOT_DONE if result.problem else _STATES[result.verdict]


def _shown(value: Cell) -> Text:
    if value is None:
        return Text("(blank)", "(vuoto)")
    return Text.of(value, ".10g" if isinstance(value, float) else "")
