"""Carrying out jobs. A workbook that cannot be done gives a result that says why, and the rest go on."""

import functools
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from moorbook.errors import MoorbookError
from moorbook.functions.cells import Cell
from moorbook.functions.verdict import Verdict
from moorbook.headless import Calculation, Calculator, Check, Fault, calculate, wasm
from moorbook.headless.batch.planning import Job
from moorbook.headless.batch.table_files import spell_out
from moorbook.headless.verdict_text import in_full
from moorbook.text import Text
from moorbook.workbook import limits

# A calculation stops itself at its time limit. This is for the worker's start, and for one that cannot stop.
_GRACE_S = 20

_UNEXPECTED = Text(
    "stopped by an unexpected error ({cause}); please report it",
    "interrotto da un errore imprevisto ({cause}); si prega di segnalarlo",
)


@dataclass(frozen=True)
class Result:
    """What became of one workbook. If ``problem`` says why it could not be done, the rest is empty.

    ``changed_names`` gives each changed name's value before and after. ``newly_failing`` and
    ``newly_passing`` are the checks whose verdict differs from the one that the file held.
    ``namesakes`` are sheets' own names that keep another value than the workbook's name that was set.
    """

    path: Path
    output: Path | None = None
    scenario: str | None = None
    problem: Text | None = None
    passed: bool = False
    names: Mapping[str, Cell] = field(default_factory=dict, repr=False)
    checks: Sequence[Check] = field(default=(), repr=False)
    errors: Sequence[Fault] = field(default=(), repr=False)
    not_recalculated: Sequence[Fault] = field(default=(), repr=False)
    changed_cells: int = 0
    changed_names: Mapping[str, tuple[Cell, Cell]] = field(default_factory=dict, repr=False)
    namesakes: Sequence[str] = field(default=(), repr=False)
    verdict: Verdict = Verdict.ERROR
    missing: Sequence[Fault] = field(default=(), repr=False)

    def __str__(self) -> str:
        return (self.problem or f"{self.output or self.path}: " + in_full(self)).en

    @property
    def newly_failing(self) -> list[Check]:
        return [check for check in self.checks if check.was_passed and not check.passed]

    @property
    def newly_passing(self) -> list[Check]:
        return [check for check in self.checks if check.passed and check.was_passed is False]


def run_job(job: Job, timeout_s: float = limits.SECONDS, in_worker: bool = False) -> Result:
    """Calculate and write one workbook in this process. Raises `MoorbookError`."""
    as_it_is = functools.cache(lambda: calculate(job.source, timeout_s=timeout_s))
    inputs = spell_out(job.inputs, as_it_is)
    if job.scenario is not None and in_worker:
        calculation = _kept_open(job.source, timeout_s).calculate(inputs)
    else:
        calculation = calculate(job.source, inputs, timeout_s=timeout_s)
    if job.output is not None:
        calculation.save(job.output, freeze=job.freeze)
    return _result(job, calculation, namesakes(calculation, inputs))


@functools.lru_cache(1)
def _kept_open(source: Path, timeout_s: float) -> Calculator:
    """A worker lasts for one run, whose scenarios all start from one file."""
    return Calculator(source, timeout_s)


def run_jobs(
    jobs: Sequence[Job], workers: int | None = None, timeout_s: float = limits.SECONDS
) -> Iterator[Result]:
    """Each job's result, in order, using every core unless ``workers`` says otherwise."""
    attempt = functools.partial(_attempt, timeout_s=timeout_s, in_worker=len(jobs) > 1)
    if len(jobs) <= 1:
        yield from map(attempt, jobs)
        return
    from moorbook.headless.batch.workers import run_in_workers, usable_cores

    # Compiled once here, not by every worker at the same moment.
    wasm.compiled_code()
    # Twice the limit, since a table needs the workbook calculated as it is first.
    answers = run_in_workers(
        attempt, jobs, count=workers or usable_cores(), kill_after_s=2 * timeout_s + _GRACE_S
    )
    for job, answer in zip(jobs, answers, strict=True):
        yield _not_done(job, answer.text) if isinstance(answer, MoorbookError) else answer


def _attempt(job: Job, timeout_s: float, in_worker: bool) -> Result:
    try:
        return run_job(job, timeout_s, in_worker)
    except MoorbookError as error:
        return _not_done(job, error.text)
    except Exception as error:  # One odd file must not stop the other hundred.
        return _not_done(job, _UNEXPECTED.format(cause=f"{type(error).__name__}: {error}"))


def _not_done(job: Job, cause: Text) -> Result:
    named = cause.en.startswith((f"{job.source}:", f"{job.output}:"))
    return Result(job.source, scenario=job.scenario, problem=cause if named else f"{job.source}: " + cause)


def namesakes(calculation: Calculation, keys: Collection[str]) -> list[str]:
    """Excel gives a copied sheet its own names, which setting the original's does not reach."""
    given = {key.strip().replace("'", "").casefold() for key in keys}
    return [
        name
        for name in calculation.defined_names
        if (word := name.rpartition("!")[2]).casefold() in given
        and name.replace("'", "").casefold() not in given
        and calculation[name] != calculation[word]
    ]


def _result(job: Job, calculation: Calculation, left_as_they_were: list[str]) -> Result:
    changed_names = {}
    for name, after in calculation.names.items():
        sheet, row, column = calculation.source.areas[name].corner
        if (row, column) in calculation.changed[sheet]:
            changed_names[name] = calculation.book.sheets[sheet].stored.get((row, column)), after
    return Result(
        job.source,
        job.output,
        job.scenario,
        passed=calculation.passed,
        names=dict(calculation.names),
        checks=calculation.checks,
        errors=calculation.errors,
        not_recalculated=calculation.not_recalculated,
        namesakes=left_as_they_were,
        changed_cells=sum(map(len, calculation.changed)),
        changed_names=changed_names,
        verdict=calculation.verdict,
        missing=calculation.missing,
    )
