"""The functions of the public Python interface that do what ``moorbook new`` and ``moorbook recalc`` do."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from moorbook.errors import InputError
from moorbook.files import write_whole
from moorbook.headless import calculate
from moorbook.headless.batch.exports import as_row
from moorbook.headless.batch.planning import Job, plan_scenarios, plan_workbooks
from moorbook.headless.batch.running import Result, run_job, run_jobs
from moorbook.headless.batch.scenarios import Scenario, read_scenarios
from moorbook.headless.batch.table_files import TableFile, as_inputs, as_written
from moorbook.text import Language, Text
from moorbook.workbook import limits

if TYPE_CHECKING:
    import pandas as pd

AnyPath = str | os.PathLike[str]
Inputs = Mapping[str, Any]

_FOLDER = Text("{path} is a folder: use recalc_all", "{path} è una directory: usare recalc_all")
_TWO_COLUMNS = Text("two columns have the same name", "due colonne hanno lo stesso nome")


def new(template: str, path: AnyPath, *, language: Language = "en", example: str | None = None) -> Path:
    """Write a template to a file that does not exist yet: a worked example, or ``"blank"``."""
    from moorbook.templates import new_workbook

    if Path(path).exists():
        raise InputError(Text("{path} already exists", "{path} esiste già").format(path=path))
    write_whole(Path(path), new_workbook(template, language, example))
    return Path(path)


def recalc(
    path: AnyPath,
    inputs: Inputs | None = None,
    *,
    output: AnyPath | None = None,
    save: bool = True,
    freeze: bool = False,
    timeout_s: float = limits.SECONDS,
) -> Result:
    """Set ``inputs``, recalculate one workbook, and save it to ``output`` or in place.

    An input is a value or, for a range, rows of values, an array, a DataFrame or the `Path` of a table.
    With ``save=False`` nothing is written. Raises `MoorbookError` if the workbook cannot be done.
    """
    if Path(path).is_dir():
        raise InputError(_FOLDER.format(path=path))
    if not save:
        return run_job(Job(Path(path), None, as_inputs(inputs)), timeout_s)
    (job,), _ = plan_workbooks([Path(path)], _optional(output), as_inputs(inputs), freeze=freeze)
    return run_job(job, timeout_s)


def recalc_all(
    paths: AnyPath | Iterable[AnyPath],
    inputs: Inputs | None = None,
    *,
    output: AnyPath | None = None,
    freeze: bool = False,
    jobs: int | None = None,
    timeout_s: float = limits.SECONDS,
) -> list[Result]:
    """Recalculate files and folders on all cores. A workbook that cannot be done has a ``problem``."""
    listed = [Path(path) for path in ([paths] if isinstance(paths, str | os.PathLike) else paths)]
    plain = as_inputs(inputs)
    tables = [value.path for value in plain.values() if isinstance(value, TableFile)]
    planned, _ = plan_workbooks(listed, _optional(output), plain, freeze=freeze, ignored=tables)
    return list(run_jobs(planned, jobs, timeout_s))


def run_scenarios(
    path: AnyPath,
    scenarios: "pd.DataFrame | AnyPath",
    inputs: Inputs | None = None,
    *,
    output: AnyPath | None = None,
    freeze: bool = False,
    jobs: int | None = None,
    timeout_s: float = limits.SECONDS,
) -> "pd.DataFrame":
    """One row of results for each row of ``scenarios``, whose columns are named as the inputs are.

    A missing value keeps the workbook's own. Workbooks are written only if ``output`` names a folder.
    """
    import pandas as pd

    base = calculate(Path(path), timeout_s=timeout_s)
    if isinstance(scenarios, pd.DataFrame):
        if not scenarios.columns.is_unique:
            raise InputError(_TWO_COLUMNS)
        index = scenarios.index
        rows = [
            Scenario(
                as_written(label), as_inputs({str(n): v for n, v in row.items() if pd.isna(v) is not True})
            )
            for label, (_, row) in zip(index, scenarios.astype(object).iterrows(), strict=True)
        ]
    else:
        rows = read_scenarios(TableFile.read(Path(scenarios)), base.defined_names)
        index = pd.Index([row.label for row in rows], name="scenario")
    planned = plan_scenarios(base, Path(path), _optional(output), rows, as_inputs(inputs), freeze)
    varied = {name for row in rows for name in row.inputs}
    table = pd.DataFrame(
        [as_row(result, "en", varied) for result in run_jobs(planned, jobs, timeout_s)], index
    )
    return table.drop(columns=["scenario"] if output else ["scenario", "path"], errors="ignore")


def _optional(path: AnyPath | None) -> Path | None:
    return None if path is None else Path(path)
