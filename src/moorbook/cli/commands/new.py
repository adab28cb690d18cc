"""moorbook new"""

import argparse
from pathlib import Path

from moorbook.cli.status import DONE
from moorbook.errors import MoorbookError
from moorbook.files import write_whole
from moorbook.text import LANGUAGES, Text, system_language

HELP = "write a workbook from a template, filled with a worked example or blank"

_EXISTS = Text(
    "{path} already exists. Choose another name with -o, or replace it with --force.",
    "{path} esiste già. Scegliere un altro nome con -o, o sostituirlo con --force.",
)
_NOT_XLSX = Text("{path}: the name must end in .xlsx.", "{path}: il nome deve terminare con .xlsx.")
_WRITTEN = Text("Wrote {path}", "Scritto {path}")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("template", nargs="?", metavar="TEMPLATE", help="leave it out to list them")
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="default: TEMPLATE.xlsx")
    parser.add_argument("--lang", type=str.lower, choices=LANGUAGES, help="default: the system's language")
    parser.add_argument("--example", metavar="NAME", help="a worked example, or blank; default: the first")
    parser.add_argument("--force", action="store_true", help="replace FILE if it exists")


def run(arguments: argparse.Namespace) -> int:
    from moorbook.templates import all_templates, new_workbook

    language = arguments.lang or system_language()
    if arguments.template is None:
        for name, template in all_templates().items():
            print(f"{name:<16}{template.title[language]} ({', '.join(template.choices)})")
        return DONE
    file_name = f"{arguments.template}.xlsx"
    path = arguments.output or Path(file_name)
    if path.is_dir():
        path /= file_name
    if path.suffix.lower() != ".xlsx":
        raise MoorbookError(_NOT_XLSX.format(path=path))
    content = new_workbook(arguments.template, language, arguments.example)
    if path.exists() and not arguments.force:
        raise MoorbookError(_EXISTS.format(path=path))
    write_whole(path, content)
    print(_WRITTEN.format(path=path)[language])
    return DONE
