"""Tables of scenarios: a heading of input names, then one row of values for each workbook to make."""

import re
import sys
from collections.abc import Collection, Iterable, Mapping
from typing import Any, NamedTuple

from moorbook.errors import InputError
from moorbook.headless.batch.table_files import TableFile
from moorbook.text import Text

MOST_SCENARIOS = 100_000
LABEL_HEADINGS = ("scenario", "name", "nome", "case", "caso", "label", "id")
_REMARK_HEADINGS = {"note", "notes", "remarks", "comment", "commento", "description", "descrizione"}

_NONE = Text(
    "{path}: no scenario under the heading in row {line}",
    "{path}: nessuno scenario sotto l'intestazione della riga {line}",
)
_TOO_MANY = Text("more than {most} scenarios, which is the limit", "più di {most} scenari, che è il limite")
_NO_HEADING = Text(
    '{path}, row {line}: "{text}" has no name above it. With decimal commas, separate columns by semicolons',
    '{path}, riga {line}: "{text}" non ha un nome sopra. Con la virgola decimale, usare il separatore ";"',
)
_NO_INPUTS = Text("{path}: the heading names no input", "{path}: l'intestazione non nomina alcun dato")
_TWO_COLUMNS = Text('{path}: two columns are headed "{name}"', '{path}: due colonne si intitolano "{name}"')
_TWO_SCENARIOS = Text(
    'the scenarios "{first}" and "{second}" would be written to the same file',
    'gli scenari "{first}" e "{second}" sarebbero scritti nello stesso file',
)


class Scenario(NamedTuple):
    label: str
    inputs: Mapping[str, Any]


def read_scenarios(table: TableFile, names: Iterable[str]) -> list[Scenario]:
    """``names`` are the workbook's, and tell the heading from a title. A blank cell sets nothing."""
    known = {spelling.casefold() for name in names for spelling in (name, name.rpartition("!")[2])}
    start = _heading(table, known)
    heading, body = table.records[start], table.records[start + 1 :]
    if not body:
        raise InputError(_NONE.format(path=table.path, line=heading.line))
    titles = [text.casefold() for text in heading.texts]
    labels = [c for c, title in enumerate(titles) if title in LABEL_HEADINGS and title not in known]
    if not titles[0] and all(row.texts[0] for row in body):
        labels.append(0)
    ignored = _REMARK_HEADINGS - known
    columns = [c for c, title in enumerate(titles) if title and c not in labels[:1] and title not in ignored]
    if not columns:
        raise InputError(_NO_INPUTS.format(path=table.path))
    for c in columns:
        if titles.count(titles[c]) > 1:
            raise InputError(_TWO_COLUMNS.format(path=table.path, name=heading.texts[c]))
    scenarios = []
    for number, row in enumerate(body, 1):
        for c, text in enumerate(row.texts):
            if text and not titles[c] and c not in labels:
                raise InputError(_NO_HEADING.format(path=table.path, line=row.line, text=text))
        inputs = {heading.texts[c]: row.cells[c] for c in columns if row.cells[c] is not None}
        scenarios.append(Scenario((labels and row.texts[labels[0]]) or str(number), inputs))
    return scenarios


def _heading(table: TableFile, known: Collection[str]) -> int:
    """The first row that names an input; failing that the first as wide as any, to be refused by name."""
    for index, row in enumerate(table.records):
        if any(
            text.casefold() in known or re.fullmatch(r"\*!.+|.+!\$?[A-Za-z]+\$?\d+", text)
            for text in row.texts
        ):
            return index
    widths = [sum(map(bool, row.texts)) for row in table.records]
    return widths.index(max(widths))


def file_labels(scenarios: Collection[Scenario]) -> list[str]:
    """Each label as part of a file's name, valid and distinct on Windows too."""
    if len(scenarios) > MOST_SCENARIOS:
        raise InputError(_TOO_MANY.format(most=MOST_SCENARIOS))
    # A scheduled job may run under a locale whose file names are ASCII.
    encoding = sys.getfilesystemencoding()
    labels = (scenario.label.encode(encoding, "replace").decode(encoding) for scenario in scenarios)
    parts = [re.sub(r'[<>:"/\\|?*\x00-\x1f]', "_", label)[:80] for label in labels]
    taken: dict[str, str] = {}
    for part, scenario in zip(parts, scenarios, strict=True):
        if part.casefold() in taken:
            raise InputError(_TWO_SCENARIOS.format(first=taken[part.casefold()], second=scenario.label))
        taken[part.casefold()] = scenario.label
    return parts
