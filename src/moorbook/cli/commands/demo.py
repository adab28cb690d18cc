"""moorbook demo"""

import argparse
import itertools
import os
from pathlib import Path
from typing import TYPE_CHECKING

from moorbook.cli.status import DONE
from moorbook.files import write_whole
from moorbook.text import LANGUAGES, Language, Text, system_language

if TYPE_CHECKING:
    from moorbook.headless import Calculation

HELP = "write every worked example, recalculate it without Excel, and change Marsala's wind"

_MOST_FAILURES = 3
_OPENING = Text(
    "Worked examples in {folder}, recalculated without Excel:",
    "Esempi svolti in {folder}, ricalcolati senza Excel:",
)
_STORY = Text(
    "Marsala's report puts its type 2 pontoon under the 50-year wind, although its other tables use\n"
    "250 years. Changing that one cell:",
    "La relazione di Marsala applica al pontile della tipologia 2 il vento a 50 anni, mentre le altre\n"
    "tabelle usano 250 anni. Cambiando quella sola cella:",
)
_TYPE_2 = Text("Type 2", "Tipologia 2")
_COMPARED = {
    "return_period_years": (Text("Return period (years)", "Tempo di ritorno (anni)"), 0),
    "max_tangential_load_t": (
        Text("Greatest load along the pontoon (t)", "Massima azione tangenziale (t)"),
        2,
    ),
    "required_break_load_kn": (Text("Break load required (kN)", "Carico di rottura richiesto (kN)"), 2),
    "chain_break_load_kn": (Text("Break load of the chain (kN)", "Carico di rottura della catena (kN)"), 2),
    "chain_verdict": (Text("Chain", "Catena"), 0),
    "sliding_factor": (Text("Sliding factor of the block", "Sicurezza allo scorrimento"), 2),
    "sliding_verdict": (Text("Block", "Corpo morto"), 0),
    "suggested_chain_diameter_mm": (
        Text("Lightest chain that passes (mm)", "Minima catena sufficiente (mm)"),
        0,
    ),
    "suggested_block_height_m": (
        Text("Lowest block that passes (m)", "Minima altezza del corpo morto (m)"),
        2,
    ),
}
_CLOSING = Text(
    "This concerns the document, not the works as built. To repeat it:",
    "Il risultato riguarda il documento, non le opere realizzate. Per ripeterlo:",
)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folder",
        nargs="?",
        type=Path,
        default=Path("moorbook-demo"),
        metavar="DIR",
        help="default: %(default)s",
    )
    parser.add_argument("--lang", type=str.lower, choices=LANGUAGES, help="default: the system's language")


def run(arguments: argparse.Namespace) -> int:
    from moorbook.headless import calculate
    from moorbook.templates import all_templates

    language: Language = arguments.lang or system_language()
    print(_OPENING.format(folder=arguments.folder)[language], flush=True)
    examples = {}
    for name, template in all_templates().items():
        for example, data in template.examples.items():
            calculation = calculate(template.workbook(language, data, stored=False))
            path = _save(calculation, arguments.folder / f"{name}-{example}.xlsx")
            examples[name, example] = path, calculation
            _print_verdict(path, calculation, language)
    _change_marsalas_wind(*examples["pontoon", "marsala"], language)
    return DONE


def _save(calculation: "Calculation", wanted: Path) -> Path:
    """A file of that name with other content may hold the user's work, so it is kept."""
    content = calculation.to_bytes()
    numbered = (wanted.with_stem(f"{wanted.stem}-{number}") for number in itertools.count(2))
    path = next(
        each
        for each in itertools.chain([wanted], numbered)
        if not each.exists() or each.read_bytes() == content
    )
    if not path.exists():
        write_whole(path, content)
    return path


def _print_verdict(path: Path, calculation: "Calculation", language: Language) -> None:
    from moorbook.headless.verdict_text import headline, reasons

    details = (line[language] for line in reasons(calculation, _MOST_FAILURES))
    print(f"  {path.name:<35} {headline(calculation)[language]}", *details, sep="\n      ", flush=True)


def _change_marsalas_wind(source: Path, before: "Calculation", language: Language) -> None:
    from moorbook.headless import calculate

    sheet = _TYPE_2[language]
    after = calculate(source, {f"{sheet}!return_period_years": 250})
    path = _save(after, source.with_name("pontoon-marsala-250-years.xlsx"))
    print(f"\n{_STORY[language]}\n")
    for name, (label, digits) in _COMPARED.items():
        values = (calculation[f"{sheet}!{name}"] for calculation in (before, after))
        shown = (_figure(value, digits)[language] for value in values)
        print(f"  {label[language]:<36}", *(f"{each:>15}" for each in shown))
    print()
    _print_verdict(path, after, language)
    print(f"\n{_CLOSING[language]}")
    # Bash expands a ! inside double quotes, and Windows' cmd has no single ones.
    quote = '"' if os.name == "nt" else "'"
    setting = f"{quote}{sheet}!return_period_years=250{quote}"
    print(f'  moorbook recalc "{source}" --set {setting} -o "{path}"')


def _figure(value: object, digits: int) -> Text:
    return Text.of(value, f".{digits}f" if isinstance(value, float) else "")
