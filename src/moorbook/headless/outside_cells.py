"""Formulas that stand in no cell: the sources of charts, and defined names."""

from collections.abc import Iterable
from itertools import chain

from moorbook.functions.cells import CellError, Grid
from moorbook.headless.evaluation import Evaluation, State
from moorbook.workbook.addresses import Area
from moorbook.workbook.contents import Formula, Name
from moorbook.workbook.syntax import UnsupportedError
from moorbook.workbook.tokens import tokens


def calling_names(state: State, names: Iterable[Name]) -> dict[str, Grid]:
    """The values of these defined names."""
    grids = {state.book.spell_name(name): _evaluate(state, name.formula, name.scope) for name in names}
    return {name: grid for name, grid in grids.items() if grid}


def series(state: State, source: str) -> Grid | None:
    """A chart's points. Its source may list several ranges in brackets; a broken one gives None."""
    grids = [_evaluate(state, token[0], None) for token in tokens(source) if token[0] not in "(,)"]
    whole = [grid for grid in grids if grid and grid not in ([[CellError.REF]], [[CellError.NAME]])]
    if not whole or len(whole) < len(grids):
        return None
    if len(whole) == 1:
        return whole[0]
    rows = chain.from_iterable(whole)
    return [[value] for value in chain.from_iterable(rows)]


def _evaluate(state: State, text: str, scope: int | None) -> Grid | None:
    """The values of a formula that is in no cell."""
    run = Evaluation(state, Formula(Area.at(scope or 0, 1, 1), text, (1, 1)))
    try:
        return run.grid(run.settle(state.compiler.free_standing(text, scope or 0, scope)))
    except UnsupportedError:
        return None
