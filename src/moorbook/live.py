"""`moorbook.open`: a workbook that stays calculated while its inputs are changed."""

import os
import warnings
import weakref
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from moorbook import frames
from moorbook.errors import InputError, MoorbookError
from moorbook.functions.cells import Cell
from moorbook.functions.verdict import Verdict
from moorbook.headless import Calculator, Fault
from moorbook.headless.batch import planning, printout
from moorbook.headless.batch.exports import CHECK_KEYS, check_row, fault_row
from moorbook.headless.batch.running import namesakes
from moorbook.headless.batch.table_files import as_inputs, spell_out
from moorbook.headless.verdict_text import in_full
from moorbook.text import Text
from moorbook.workbook import limits, openpyxl_books

if TYPE_CHECKING:
    import openpyxl
    import pandas as pd

_CHANGED_SINCE = Text(
    "{path} has changed since it was opened. Open it again, or save under another name",
    "{path} è cambiato dopo l'apertura. Riaprirlo, o salvare con un altro nome",
)


def open(
    source: "str | os.PathLike[str] | openpyxl.Workbook", *, timeout_s: float = limits.SECONDS
) -> "Book":
    """Calculate an .xlsx or .xlsm file, or an openpyxl workbook with its unsaved edits, and keep it live.

    Nothing is written until `Book.save`. Each calculation is allowed ``timeout_s``.
    """
    is_file = isinstance(source, str | os.PathLike)
    return Book(Calculator(source if is_file else openpyxl_books.content_of(source), timeout_s))


class Book:
    """A live workbook. ``book[name]`` reads a value, or a DataFrame for a range, and can be assigned to.

    A name is a defined name, ``Sheet!name`` or ``Sheet!A1``; ``*!name`` sets it on every sheet.
    Only what depends on a change is calculated again. A refused change leaves the book as it was.
    """

    def __init__(self, calculator: Calculator) -> None:
        self._calculator = calculator
        weakref.finalize(self, calculator.close)
        self._now = calculator.calculate({})
        self._home = self._now.path.resolve() if self._now.path else None
        self._on_disk = self._now.source.package.content

    def __getitem__(self, name: str) -> Any:
        value = self._now[name]
        return frames.read_range(self._now, name) if isinstance(value, list) else value

    def __setitem__(self, name: str, value: Any) -> None:
        self.update({name: value})

    def update(self, inputs: Mapping[str, Any]) -> None:
        """Set several inputs, all or none, with one calculation."""
        ordered = {name: frames.in_order(self._now, name, value) for name, value in inputs.items()}
        spelt = spell_out(as_inputs(ordered), lambda: self._now)
        self._now = self._calculator.calculate(spelt, after=self._now)
        for line in printout.namesake_warnings(namesakes(self._now, spelt)):
            warnings.warn(line.en.strip().removeprefix("warning: "), stacklevel=3)

    def __iter__(self) -> Iterator[str]:
        return iter(self._now.defined_names)

    def __contains__(self, name: str) -> bool:
        try:
            self._now[name]
        except InputError:
            return False
        return True

    def _ipython_key_completions_(self) -> list[str]:
        return list(self)

    def __repr__(self) -> str:
        return f"{self._now.path or 'openpyxl workbook'}: {in_full(self._now)}"

    @property
    def names(self) -> dict[str, Cell]:
        """The value of each name that stands for one cell."""
        return dict(self._now.names)

    @property
    def verdict(self) -> Verdict:
        """Equal to ``"pass"``, ``"fail"``, ``"error"``, ``"incomplete"`` or ``"no checks"``."""
        return self._now.verdict

    @property
    def checks(self) -> "pd.DataFrame":
        """One row a check: sheet, cell, label, passed, demand, capacity and utilisation."""
        table = frames.of_records([check_row(check) for check in self._now.checks], CHECK_KEYS)
        return table.astype({"passed": bool, "demand": float, "capacity": float, "utilisation": float})

    @property
    def errors(self) -> "pd.DataFrame":
        """Sheet, cell and message of each cell in error or not recalculated, with the causes first."""
        return _faults([*self._now.errors, *self._now.not_recalculated])

    @property
    def missing(self) -> "pd.DataFrame":
        """Sheet, cell and message of each blank input, lost verdict or unlisted sheet."""
        return _faults(self._now.missing)

    def save(self, path: str | os.PathLike[str], *, freeze: bool = False) -> None:
        """Write the workbook with its inputs and results. With ``freeze``, a copy that needs no add-in."""
        target = Path(path)
        planning.require_suffix(target, self._now.source.package.suffix)
        in_place = target.resolve() == self._home
        if in_place:
            planning.refuse_losses([planning.Job(target, target, {}, freeze)])
            if target.exists() and target.read_bytes() != self._on_disk:
                raise MoorbookError(_CHANGED_SINCE.format(path=target))
        self._now.save(target, freeze)
        if in_place:
            self._on_disk = target.read_bytes()

    def to_openpyxl(self) -> "openpyxl.Workbook":
        """A new openpyxl workbook that holds the calculated values in place of the formulas."""
        return openpyxl_books.values_of(self._now.to_bytes())


def _faults(faults: Sequence[Fault]) -> "pd.DataFrame":
    ordered = sorted(faults, key=lambda fault: not fault.root)
    return frames.of_records([fault_row(fault, "en") for fault in ordered], ("sheet", "cell", "message"))
