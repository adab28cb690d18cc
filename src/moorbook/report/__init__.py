"""The calculation report: an editable Word document, written from a workbook as the user has filled it in."""

import os
from dataclasses import dataclass, field
from pathlib import Path

from moorbook.errors import InputError
from moorbook.files import require_extension, write_whole
from moorbook.functions.verdict import Verdict
from moorbook.text import Text

__all__ = ["Report", "write_report"]

_EDITED = Text(
    "{path} has been edited since it was written. To replace it, name it with -o",
    "{path} è stato modificato dopo la sua creazione. Per sostituirlo, indicarlo con -o",
)
_IS_STYLES = Text(
    "{path}: the report would replace the file of styles",
    "{path}: la relazione sostituirebbe il file degli stili",
)


@dataclass(frozen=True)
class Report:
    """The verdict and the counts are those of `recalc`. ``summary`` gives the reasons in words."""

    path: Path
    checks: int
    failed_checks: int
    verdict: Verdict
    summary: Text = field(repr=False)

    @property
    def passed(self) -> bool:
        return self.verdict.passed


def write_report(
    workbook: str | os.PathLike[str],
    output: str | os.PathLike[str] | None = None,
    *,
    styles: str | os.PathLike[str] | None = None,
    name: str | None = None,
) -> Report:
    """Recalculate a workbook in memory and write its report, by default beside it.

    ``styles`` is an office's .docx or .dotx. ``name`` is printed as the workbook's, if that is only a copy.
    """
    from moorbook.headless.verdict_text import in_full
    from moorbook.report.document import Document, is_untouched_report
    from moorbook.report.reported_book import ReportedBook
    from moorbook.report.worst_cases import worst_cases

    source, office = Path(workbook), None if styles is None else Path(styles)
    path = source.parent if output is None else Path(output)
    if path.is_dir():
        path /= f"{source.stem}.docx"
        if path.exists() and not is_untouched_report(path):
            raise InputError(_EDITED.format(path=path))
    book = ReportedBook(source, name or source.name)
    require_extension(path, ".docx")
    if office and office.resolve() == path.resolve():
        raise InputError(_IS_STYLES.format(path=path))
    write_whole(path, Document(book, worst_cases(book), office).compose())
    calculation = book.calculation
    failed = sum(not check.passed for check in calculation.checks)
    return Report(path, len(calculation.checks), failed, calculation.verdict, in_full(calculation))
