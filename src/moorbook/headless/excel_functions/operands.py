"""Reading the arguments of a special operation."""

from collections.abc import Sequence

from moorbook.functions.cells import Cell, CellError, Grid
from moorbook.headless.evaluation import Evaluation, Resolved
from moorbook.headless.steps import Special, Step
from moorbook.text import Text
from moorbook.workbook.addresses import Area
from moorbook.workbook.tokens import literal

LIST_OF_RANGES = Text("it asks {name} for a list of ranges", "chiede a {name} un elenco di intervalli")


def padded(step: Special, count: int) -> Sequence[Step | None]:
    return (*step.arguments, *[None] * count)[:count]


def resolve(run: Evaluation, step: Step | None) -> Resolved:
    return [[0.0]] if step is None else run.resolve(step)


def in_engine(run: Evaluation, step: Special, *first: Resolved) -> str:
    """Leave the call to the engine after all, with its first arguments as already worked out."""
    rest = ["" if argument is None else run.resolve(argument) for argument in step.arguments[len(first) :]]
    return f"{step.name}({','.join(map(run.text, [*first, *rest]))})"


def is_one(grid: Grid) -> bool:
    return len(grid) == len(grid[0]) == 1


def as_truth(run: Evaluation, value: Cell) -> bool | CellError:
    if isinstance(value, str):
        value = run.grid(f"IF({literal([[value]])},TRUE,FALSE)")[0][0]
    return value if isinstance(value, CellError) else bool(value)


def as_whole(run: Evaluation, value: Cell) -> int | CellError:
    if isinstance(value, str):
        value = run.grid(f"0+{literal([[value]])}")[0][0]
    return value if isinstance(value, CellError) else int(value or 0)


def place_of(run: Evaluation, step: Step | None) -> Area | CellError:
    """The cells meant by an argument that has to be a reference. Without one, the formula's own cell."""
    found = Area.at(*run.position) if step is None else run.settle(step)
    if isinstance(found, Area):
        return found
    return found[0][0] if isinstance(found[0][0], CellError) else CellError.VALUE
