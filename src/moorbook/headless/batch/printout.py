"""Results for people: a few lines for each workbook, and the totals."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence

from moorbook.functions.cells import Cell
from moorbook.headless import Check
from moorbook.headless.batch.exports import utilisation
from moorbook.headless.batch.running import Result
from moorbook.headless.batch.table_files import is_among
from moorbook.text import Text

# Lines of one kind shown for a workbook; --json and --results give everything.
_MOST_LINES = 8

_PASSES = Text("pass", "verificato")
_FAILS = Text("FAIL", "NON VERIFICATO")
_ERRORS = Text("ERRORS", "ERRORI")
_INCOMPLETE = Text("INCOMPLETE", "INCOMPLETO")
_NO_CHECKS = Text("no checks", "senza verifiche")
_NOT_DONE = Text("NOT DONE", "NON ESEGUITO")
_VERDICTS = (_PASSES, _NO_CHECKS, _FAILS, _ERRORS, _INCOMPLETE, _NOT_DONE)

_CHECKS = Text("checks passed: {passed} of {count}; ", "verifiche soddisfatte: {passed} su {count}; ")
_CHANGED = Text("cells changed: {count}", "celle cambiate: {count}")
_UNCHANGED = Text("nothing changed", "nessuna modifica")
_MORE = Text("  ... and {count} more", "  ... e altre {count}")
_NAMESAKE = Text(
    '  warning: {name} is that sheet\'s own name and was not set; "*!{word}" sets it on every sheet',
    '  attenzione: {name} è locale al foglio e non è stato impostato; "*!{word}" li imposta tutti',
)
_UTILISATION = Text(", utilisation {percent:.1f}%", ", utilizzo {percent:.1f}%")
_TOTALS = Text(
    "Workbooks: {count} ({verdicts}). Changed: {changed}.", "File: {count} ({verdicts}). Cambiati: {changed}."
)
_NOW_FAIL = Text("Passed before, but not now:", "Prima verificati, ora non più:")
_NOW_PASS = Text("Failed before, and pass now:", "Prima non verificati, ora verificati:")
_WORSE = Text(
    "Failed before, and fail more checks now:", "Già non verificati, ora con altre verifiche non soddisfatte:"
)


def verdict(result: Result) -> Text:
    if result.problem:
        return _NOT_DONE
    if result.errors:
        return _ERRORS
    if any(check.recalculated and not check.passed for check in result.checks):
        return _FAILS
    if not result.passed:
        return _INCOMPLETE
    return _PASSES if result.checks else _NO_CHECKS


def describe(result: Result, names_set: Collection[str]) -> Iterator[Text]:
    """The verdict, what was set, each failing check, and the causes of the errors."""
    if result.problem:
        yield _NOT_DONE + (f"  [{result.scenario}] " if result.scenario else "  ") + result.problem
        return
    passed = sum(check.passed for check in result.checks)
    checks = _CHECKS.format(passed=passed, count=len(result.checks)) if result.checks else ""
    changed = _CHANGED.format(count=result.changed_cells) if result.changed_cells else _UNCHANGED
    yield verdict(result) + f"  {_title(result)}  (" + checks + changed + ")"
    asked = {name.casefold() for name in names_set}
    yield from _few(
        [
            _line("  {name}: {before} -> {after}", name=name, before=_shown(before), after=_shown(after))
            for name, (before, after) in result.changed_names.items()
            if is_among(name, asked)
        ]
    )
    yield from warnings(result)
    failing = [check for check in result.checks if not check.passed and utilisation(check) is not None]
    failing.sort(key=lambda check: not check.was_passed)
    now, still = Text("now fails", "ora non soddisfatta"), Text("fails", "non soddisfatta")
    yield from _few([_check(now if check.was_passed else still, check) for check in failing])
    yield from _few([_check(Text("now passes", "ora soddisfatta"), check) for check in result.newly_passing])
    for heading, faults in (
        (Text("  cells with errors: {count}", "  celle con errori: {count}"), result.errors),
        (
            Text("  cells not recalculated: {count}", "  celle non ricalcolate: {count}"),
            result.not_recalculated,
        ),
    ):
        if faults:
            yield heading.format(count=len(faults))
            causes = [fault for fault in faults if fault.root] or faults
            yield from _few(["    " + fault.text for fault in causes])


def warnings(result: Result) -> Iterator[Text]:
    return _few([_NAMESAKE.format(name=name, word=name.rpartition("!")[2]) for name in result.namesakes])


class Totals:
    """Counts a batch without keeping its results."""

    def __init__(self) -> None:
        self._verdicts: Counter[Text] = Counter()
        self._changed = 0
        self._turned: dict[Text, list[str]] = {_NOW_FAIL: [], _WORSE: [], _NOW_PASS: []}

    def add(self, result: Result) -> None:
        self._verdicts[verdict(result)] += 1
        self._changed += bool(result.changed_cells)
        if result.newly_failing:
            failed_before = any(check.was_passed is False for check in result.checks)
            self._turned[_WORSE if failed_before else _NOW_FAIL].append(_title(result))
        elif result.newly_passing and result.passed:
            self._turned[_NOW_PASS].append(_title(result))

    def lines(self) -> Iterator[Text]:
        counts = [word + f": {self._verdicts[word]}" for word in _VERDICTS if self._verdicts[word]]
        verdicts = Text(", ".join(count.en for count in counts), ", ".join(count.it for count in counts))
        yield _TOTALS.format(count=self._verdicts.total(), verdicts=verdicts, changed=self._changed)
        for heading, titles in self._turned.items():
            if titles:
                yield heading + "".join(f"\n  {title}" for title in titles)


def _title(result: Result) -> str:
    return str(result.output or result.path)


def _check(state: Text, check: Check) -> Text:
    ratio = utilisation(check)
    line = "  " + state + f": {check.sheet}!{check.cell} {check.label or ''}".rstrip()
    if ratio is None:
        return line
    # A check that fails never reads 100.0%.
    return line + _UTILISATION.format(percent=100 * ratio if check.passed else max(100 * ratio, 100.1))


def _shown(value: Cell) -> Text:
    if value is None:
        return Text("(blank)", "(vuoto)")
    return _line("{value:.10g}" if isinstance(value, float) else "{value}", value=value)


def _line(pattern: str, **fields: object) -> Text:
    return Text(pattern, pattern).format(**fields)


def _few(lines: Sequence[Text]) -> Iterator[Text]:
    yield from lines[:_MOST_LINES]
    if len(lines) > _MOST_LINES:
        yield _MORE.format(count=len(lines) - _MOST_LINES)
