"""moorbook report: write a workbook's calculation report."""

import argparse
from pathlib import Path

from moorbook.cli.status import DONE, DONE_WITH_FAILURES
from moorbook.text import LANGUAGES

HELP = "write the calculation report of a workbook as a Word document"


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("workbook", type=Path, metavar="WORKBOOK", help="made from a template; it is not changed")
    add("-o", "--output", type=Path, metavar="FILE.docx", help="default: beside the workbook")
    add("--styles", type=Path, metavar="FILE", help="an office's .docx or .dotx, for styles and letterhead")
    add("--lang", choices=LANGUAGES, help="language of the messages; the report has the workbook's")


def run(arguments: argparse.Namespace) -> int:
    from moorbook.report import write_report

    report = write_report(arguments.workbook, arguments.output, styles=arguments.styles)
    print(report.path)
    if report.passed:
        return DONE
    print(report.summary[arguments.lang])
    return DONE_WITH_FAILURES
