"""moorbook check: which cell of an old workbook is wrong, and does it matter?"""

import argparse
import json
import shutil
from pathlib import Path

from moorbook.cli.status import DONE, DONE_WITH_FAILURES
from moorbook.text import LANGUAGES, Text

HELP = "find the wrong cells in an old workbook, and what they change"

_LISTED = 20
_SAVED = Text("\nMarked copy: {path}", "\nCopia annotata: {path}")


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("file", type=Path, metavar="FILE", help=".xlsx, .xlsm, .xls, .ods or CSV; never changed")
    add("-o", "--output", type=Path, metavar="ANNOTATED.xlsx", help="write a copy with the findings marked")
    add("--mapping", type=Path, metavar="FILE", help="say which cells hold which quantities")
    add("--all", action="store_true", help=f"list every finding, not the first {_LISTED}")
    add("--json", action="store_true", help="print one JSON object and nothing else")
    add("--lang", choices=LANGUAGES, help="language (default: the system's)")


def run(arguments: argparse.Namespace) -> int:
    from moorbook.audit import check

    language = arguments.lang
    review = check(arguments.file, arguments.mapping)
    if arguments.output:
        review.save(arguments.output, language)
    if arguments.json:
        print(json.dumps(review.to_dict(language)))
    else:
        width = max(40, min(shutil.get_terminal_size((101, 24)).columns - 1, 120))
        print(review.to_text(language, None if arguments.all else _LISTED, width))
        if arguments.output:
            print(_SAVED.format(path=arguments.output)[language])
    return DONE if review.passed else DONE_WITH_FAILURES
