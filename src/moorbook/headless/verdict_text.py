"""A verdict and its reasons in words, for every command, the ribbon and Python."""

from collections.abc import Sequence
from typing import Protocol

from moorbook.functions.verdict import Verdict
from moorbook.headless.design_checks import Check
from moorbook.headless.diagnosis import Fault
from moorbook.text import MOST_LINES, Text, few, joined

_PASSED = Text(": {passed} of {count} checks pass", ": verifiche soddisfatte {passed} su {count}")
_MISSING = Text("missing: {count}", "mancano: {count}")
_ERRORS = Text("cells with errors: {count}", "celle con errori: {count}")
_STORED = Text("cells not recalculated: {count}", "celle non ricalcolate: {count}")
_FAILS, _NOW_FAILS = Text("fails", "non soddisfatta"), Text("now fails", "ora non soddisfatta")
_UTILISATION = Text(", utilisation {percent:.1f}%", ", utilizzo {percent:.1f}%")


class Assessed(Protocol):
    """A `Calculation` or a `Result`."""

    @property
    def verdict(self) -> Verdict: ...
    @property
    def checks(self) -> Sequence[Check]: ...
    @property
    def missing(self) -> Sequence[Fault]: ...
    @property
    def errors(self) -> Sequence[Fault]: ...
    @property
    def not_recalculated(self) -> Sequence[Fault]: ...


def headline(book: Assessed) -> Text:
    """Such as "Fail: 16 of 18 checks pass"."""
    passed = sum(check.passed for check in book.checks)
    return book.verdict.word + (_PASSED.format(passed=passed, count=len(book.checks)) if book.checks else "")


def reasons(book: Assessed, most: int = MOST_LINES, most_missing: int = 0) -> list[Text]:
    """The failing checks, what is missing and where errors begin: at most so many lines of each."""
    failing = [check for check in book.checks if check.fails]
    failing.sort(key=lambda check: not check.was_passed)
    lines = few([check_line(_NOW_FAILS if check.was_passed else _FAILS, check) for check in failing], most)
    # Only blank inputs outrank errors, and the errors then wait for them, unless an entry is at fault.
    is_waiting = book.verdict is Verdict.INCOMPLETE
    errors = [fault for fault in book.errors if fault.blames_entry or not is_waiting]
    for heading, faults in ((_MISSING, book.missing), (_ERRORS, errors), (_STORED, book.not_recalculated)):
        if faults:
            causes = [fault for fault in faults if fault.root] or faults
            lines.append(heading.format(count=len(faults)))
            limit = max(most, most_missing) if heading is _MISSING else most
            lines += ["  " + line for line in few([fault.text for fault in causes], limit)]
    return lines


def in_full(book: Assessed, most: int = MOST_LINES) -> Text:
    """The headline, with the reasons under it."""
    return joined([headline(book), *reasons(book, most)], "\n  ")


def check_line(state: Text, check: Check) -> Text:
    line = state + f": {check.sheet}!{check.cell} {check.label}".rstrip()
    if check.utilisation is None:
        return line
    # A check that fails never reads 100.0%.
    percent = 100 * check.utilisation
    return line + _UTILISATION.format(percent=percent if check.passed else max(percent, 100.1))
