"""Choosing a branch before it runs, so that a call in a branch not taken is never made."""

from moorbook.functions.cells import CellError
from moorbook.headless.evaluation import Evaluation, Handler, Resolved
from moorbook.headless.excel_functions.operands import as_truth, as_whole, in_engine, is_one, padded, resolve
from moorbook.headless.steps import Special, Step


def _hand_on(run: Evaluation, step: Step | None) -> Resolved:
    resolved = resolve(run, step)
    return f"({resolved})" if isinstance(resolved, str) else resolved


def _if(run: Evaluation, step: Special) -> Resolved:
    test = run.values(padded(step, 1)[0])
    if not is_one(test):
        return in_engine(run, step, test)
    truth = as_truth(run, test[0][0])
    if isinstance(truth, CellError) or (not truth and len(step.arguments) < 3):
        return [[truth]]
    return _hand_on(run, padded(step, 3)[1 if truth else 2])


def _choose(run: Evaluation, step: Special) -> Resolved:
    test = run.values(padded(step, 1)[0])
    if not is_one(test):
        return in_engine(run, step, test)
    index = as_whole(run, test[0][0])
    if isinstance(index, CellError):
        return [[index]]
    return _hand_on(run, step.arguments[index]) if 0 < index < len(step.arguments) else [[CellError.VALUE]]


def _if_error(run: Evaluation, step: Special) -> Resolved:
    first, second = padded(step, 2)
    grid = run.values(first)
    caught = list(CellError) if step.name == "IFERROR" else [CellError.NA]
    if not any(isinstance(value, CellError) and value in caught for row in grid for value in row):
        # A blank comes out as a value, which MIN and AVERAGE do not skip.
        return f"{step.name}({run.text(grid)},0)" if grid == [[None]] else grid
    return run.values(second) if is_one(grid) else in_engine(run, step, grid)


def _first_match(run: Evaluation, step: Special) -> Resolved:
    """IFS and SWITCH."""
    subject = None if step.name == "IFS" else run.text(run.values(padded(step, 1)[0]))
    cases = step.arguments if subject is None else step.arguments[1:]
    for case, result in zip(cases[::2], cases[1::2], strict=False):
        test = run.values(case)
        test = test if subject is None else run.grid(f"{subject}={run.text(test)}")
        if not is_one(test):
            return in_engine(run, step)
        if truth := as_truth(run, test[0][0]):
            return [[truth]] if isinstance(truth, CellError) else _hand_on(run, result)
    return _hand_on(run, cases[-1]) if len(cases) % 2 else [[CellError.NA]]


HANDLERS: dict[str, Handler] = {
    "IF": _if,
    "CHOOSE": _choose,
    "IFERROR": _if_error,
    "IFNA": _if_error,
    "IFS": _first_match,
    "SWITCH": _first_match,
}
