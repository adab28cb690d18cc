"""Which workbooks to calculate, with which inputs, and where each is written."""

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from moorbook.errors import InputError
from moorbook.headless import Calculation
from moorbook.headless.batch.scenarios import Scenario, file_labels
from moorbook.headless.batch.table_files import OTHER_SPREADSHEETS, WORKBOOK_SUFFIXES, spell_out
from moorbook.text import Text

_NOTHING = Text("no .xlsx or .xlsm workbook in {paths}", "nessuna cartella .xlsx o .xlsm in {paths}")
_NOT_A_FOLDER = Text(
    "{path}: with several workbooks the output must be a folder",
    "{path}: con più file la destinazione deve essere una directory",
)
_OTHER_SUFFIX = Text(
    "{path}: the copy must end in {suffix}, like its original",
    "{path}: la copia deve terminare con {suffix}, come l'originale",
)
_CLASH = Text(
    "{source} would be written to {output}, which another workbook of this run uses",
    "{source} sarebbe scritto in {output}, che è usato da un altro file di questa esecuzione",
)
_FREEZES_ORIGINAL = Text(
    "{path}: freezing removes the MOOR_ formulas for good, so give another place for the copy (-o)",
    "{path}: congelare elimina per sempre le formule MOOR_; indicare un'altra destinazione per la copia (-o)",
)
_SET_TWICE = Text(
    "{name} is set both for every scenario and in the table",
    "{name} è impostato sia per tutti gli scenari sia nella tabella",
)


@dataclass(frozen=True)
class Job:
    """One workbook to calculate. With no ``output``, nothing is written."""

    source: Path
    output: Path | None
    inputs: Mapping[str, Any]
    freeze: bool = False
    scenario: str | None = None


def plan_workbooks(
    paths: Sequence[Path],
    output: Path | None,
    inputs: Mapping[str, Any],
    *,
    freeze: bool = False,
    ignored: Sequence[Path] = (),
) -> tuple[list[Job], list[Path]]:
    """A job for each workbook named or found, and the spreadsheets of other formats that were passed over.

    A folder is searched at every depth, and its layout is repeated under ``output``.
    """
    skipped = {path.resolve() for path in (*ignored, output) if path is not None}
    found: dict[Path, tuple[Path, Path]] = {}
    passed_over = []
    for path in paths:
        is_folder = path.is_dir()
        for file in _files(path, skipped) if is_folder else [path]:
            # Excel keeps such a file beside each workbook that is open.
            if file.name.startswith("~$"):
                continue
            if not is_folder or file.suffix.lower() in WORKBOOK_SUFFIXES:
                found.setdefault(file.resolve(), (file, file.relative_to(path if is_folder else path.parent)))
            elif file.suffix.lower() in OTHER_SPREADSHEETS:
                passed_over.append(file)
    if not found:
        raise InputError(_NOTHING.format(paths=", ".join(map(str, paths))))
    if output is not None and _is_file(output):
        if len(paths) > 1 or paths[0].is_dir():
            raise InputError(_NOT_A_FOLDER.format(path=output))
        require_suffix(output, paths[0].suffix)
        jobs = [Job(paths[0], output, inputs, freeze)]
    else:
        jobs = [
            Job(file, output / inside if output else file, inputs, freeze) for file, inside in found.values()
        ]
    refuse_losses(jobs)
    return jobs, passed_over


def plan_scenarios(
    base: Calculation,
    source: Path,
    folder: Path | None,
    scenarios: Sequence[Scenario],
    shared: Mapping[str, Any],
    freeze: bool,
) -> list[Job]:
    """A job for each scenario of ``base``, which is ``source`` as it is, written as ``folder/STEM-LABEL``."""
    if folder is not None and _is_file(folder):
        raise InputError(_NOT_A_FOLDER.format(path=folder))
    varied = dict.fromkeys(name for scenario in scenarios for name in scenario.inputs)
    for name in shared:
        if name.casefold() in map(str.casefold, varied):
            raise InputError(_SET_TWICE.format(name=name))
    shared = spell_out(shared, lambda: base)
    for name in (*shared, *spell_out(varied, lambda: base)):
        base.stored(name)  # An unknown name is refused here, once, before anything is written.
    outputs = [folder and folder / f"{source.stem}-{part}{source.suffix}" for part in file_labels(scenarios)]
    return [
        Job(source, output, shared | spell_out(inputs, lambda: base), freeze, label)
        for (label, inputs), output in zip(scenarios, outputs, strict=True)
    ]


def require_suffix(copy: Path, suffix: str) -> None:
    """Excel refuses a file whose extension belies whether it may hold macros."""
    if suffix.lower() in WORKBOOK_SUFFIXES and copy.suffix.lower() != suffix.lower():
        raise InputError(_OTHER_SUFFIX.format(path=copy, suffix=suffix))


def _is_file(output: Path) -> bool:
    named_as_one = output.suffix.lower() in (*WORKBOOK_SUFFIXES, *OTHER_SPREADSHEETS, ".csv")
    return output.is_file() or (named_as_one and not output.is_dir())


def _files(folder: Path, skipped: set[Path]) -> Iterator[Path]:
    """Hidden entries are left out. A folder that cannot be listed is given as a file, to be reported."""
    unlisted: list[OSError] = []
    for parent, folders, files in os.walk(folder, onerror=unlisted.append):
        for names in (folders, files):
            shown = (name for name in sorted(names) if not name.startswith("."))
            names[:] = [name for name in shown if Path(parent, name).resolve() not in skipped]
        yield from (Path(parent, name) for name in files)
    yield from (Path(error.filename, "*.xlsx") for error in unlisted)


def refuse_losses(jobs: Sequence[Job]) -> None:
    sources = {job.source.resolve() for job in jobs}
    written = set()
    for job in jobs:
        assert job.output is not None
        target = job.output.resolve()
        in_place = target == job.source.resolve()
        if in_place and job.freeze:
            raise InputError(_FREEZES_ORIGINAL.format(path=job.source))
        if target in written or (target in sources and not in_place):
            raise InputError(_CLASH.format(source=job.source, output=job.output))
        written.add(target)
