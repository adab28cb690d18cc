"""The outcome of a check, as data and in words."""

import dataclasses
import os
import textwrap
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

from moorbook.audit.findings import SEVERITIES, ChangedResult, Finding, brief, printable, shown_apart
from moorbook.audit.sheets import AuditedBook
from moorbook.functions.verdict import Verdict
from moorbook.text import Language, Text, joined

_COUNTS = {
    "error": (Text("error", "errore"), Text("errors", "errori")),
    "warning": (Text("warning", "avviso"), Text("warnings", "avvisi")),
    "note": (Text("note", "nota"), Text("notes", "note")),
}
_NO_ERROR = Text("no error found", "nessun errore trovato")
_NOTHING = Text("nothing could be checked", "non è stato possibile verificare nulla")
_DESIGN = Text("; verdict of the design: {verdict}", "; esito del progetto: {verdict}")
_SIDES = {
    True: Text("On the unsafe side.", "A sfavore di sicurezza."),
    False: Text("On the safe side.", "A favore di sicurezza."),
}
_RESULTS = Text("Once corrected: {results}.", "Dopo la correzione: {results}.")
_RESULT = Text(
    "{label} ({cell}) goes from {before} to {after}", "{label} ({cell}) passa da {before} a {after}"
)
_VERDICT = {
    True: Text("A check then passes: {message}.", "Una verifica risulta allora soddisfatta: {message}."),
    False: Text("A check then fails: {message}.", "Una verifica non è più soddisfatta: {message}."),
}
_MOST_VERDICTS = 4
_OTHER_VERDICTS = Text("Other verdicts that turn: {cells}.", "Altri esiti che cambiano: {cells}.")
_MORE = Text(
    "... and {count} more. --all lists them, and -o marks them in a copy.",
    "... e altri {count}. --all li elenca, e -o li evidenzia in una copia.",
)
FINDINGS_SHEET = Text("moorbook findings", "Rilievi moorbook")
CHECKED = Text("Checked", "Verificato")
NOT_CHECKED = Text("Not checked", "Non verificato")
CAVEAT = Text(
    "Inputs are taken as given. What is not listed as checked has not been approved.",
    "I dati di partenza sono presi per buoni. Ciò che non figura come verificato non è approvato.",
)


@dataclass(frozen=True)
class Review:
    """What ``check`` found, the worst first, and what it did and did not look at."""

    path: Path
    findings: tuple[Finding, ...]
    checked: tuple[Text, ...]
    not_checked: tuple[Text, ...]
    _book: AuditedBook = field(repr=False, compare=False)
    # Of the design, as `recalc` gives it. Only a ``MOOR_CHECK`` is a design check.
    verdict: Verdict

    def __repr__(self) -> str:
        return self.to_text()

    @property
    def passed(self) -> bool:
        """Whether no error was found. It says nothing of what was not checked."""
        return not any(finding.severity == "error" for finding in self.findings)

    def summary(self) -> Text:
        """One line, such as "1 error, 3 notes"."""
        counts = Counter(finding.severity for finding in self.findings)
        parts = [f"{counts[kind]} " + _COUNTS[kind][counts[kind] > 1] for kind in SEVERITIES if counts[kind]]
        if self.passed:
            parts.insert(0, _NO_ERROR if self.checked else _NOTHING)
        design = "" if self.verdict is Verdict.NO_CHECKS else _DESIGN.format(verdict=self.verdict.word)
        return joined(parts) + design

    def to_text(self, language: Language = "en", most: int | None = 20, width: int = 100) -> str:
        """What the terminal shows: the first ``most`` findings, then what was and was not checked."""

        def wrapped(text: str, first: str, rest: str) -> str:
            return textwrap.fill(
                text, width, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False
            )

        lines = [f"{brief(self.path.name, 200)}: {self.summary()[language]}"]
        for number, finding in enumerate(self.findings[:most], 1):
            place = brief(f"{finding.sheet}!{finding.cell}")
            lines += ["", f"{number:>2}. {SEVERITIES[finding.severity][language]}  {place}  [{finding.rule}]"]
            texts = [finding.message, *outcome(finding)]
            texts = [joined(texts, " ")] if finding.severity == "note" else texts
            lines += [wrapped(text[language], " " * 4, " " * 4) for text in texts]
        if most is not None and len(self.findings) > most:
            lines += ["", _MORE.format(count=len(self.findings) - most)[language]]
        for title, statements in ((CHECKED, self.checked), (NOT_CHECKED, self.not_checked)):
            if statements:
                lines += ["", title[language] + ":"]
                lines += [wrapped(text[language], "  - ", " " * 4) for text in statements]
        lines += ["", wrapped(CAVEAT[language], "", "")]
        return printable("\n".join(lines))

    def to_dict(self, language: Language = "en") -> dict[str, object]:
        """What ``--json`` prints."""

        def plain(value: object) -> object:
            if isinstance(value, Text):
                return value[language]
            if dataclasses.is_dataclass(value):
                return {part.name: plain(getattr(value, part.name)) for part in dataclasses.fields(value)}
            return [plain(part) for part in value] if isinstance(value, tuple) else value

        return {
            "path": str(self.path),
            "verdict": self.verdict.value,
            "findings": plain(self.findings),
            "checked": plain(self.checked),
            "not_checked": plain(self.not_checked),
        }

    def save(self, path: str | os.PathLike[str], language: Language = "en") -> None:
        """Write a copy of the workbook with the cells marked, and a sheet of findings that links to them."""
        from moorbook.audit.annotation import save_annotated

        save_annotated(self, self._book, Path(path), language)


def outcome(finding: Finding) -> list[Text]:
    """Whether a finding matters: its side and the results that move, then each verdict that turns."""
    parts = [] if finding.unsafe is None else [_SIDES[finding.unsafe]]
    if results := [_result(change, finding.sheet) for change in finding.changed_results]:
        parts.append(_RESULTS.format(results=joined(results, "; ")))
    lines = [joined(parts, " ")] if parts else []
    for verdict in finding.changed_verdicts[:_MOST_VERDICTS]:
        lines.append(_VERDICT[verdict.passes].format(message=verdict.message))
    if others := finding.changed_verdicts[_MOST_VERDICTS:]:
        cells = joined([_place(v.sheet, v.cell, finding.sheet) for v in others], most=8)
        lines.append(_OTHER_VERDICTS.format(cells=cells))
    return lines


def _result(change: ChangedResult, seen_from: str) -> Text:
    before, after = shown_apart(change.before, change.after, change.unit, digits=3)
    cell = _place(change.sheet, change.cell, seen_from)
    return _RESULT.format(label=brief(change.label, 40), cell=cell, before=before, after=after)


def _place(sheet: str, cell: str, seen_from: str) -> str:
    return cell if sheet == seen_from else f"{sheet}!{cell}"
