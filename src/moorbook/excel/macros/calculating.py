"""The buttons that calculate: Recalculate, and Size chains and blocks."""

from moorbook.errors import MoorbookError
from moorbook.excel.macros.links import mend
from moorbook.excel.macros.session import Session, enter
from moorbook.functions.cells import Cell
from moorbook.headless.verdict_text import in_full
from moorbook.templates.sizing import Size, find_sizes
from moorbook.text import Text, few, joined

_ON_A_MAC = Text(
    "Excel for Mac cannot call Python from a cell, so moorbook calculated a copy outside Excel. That copy "
    "is now open, read-only, with fixed results. Change inputs in {name}, then press Recalculate there.",
    "Excel per Mac non può chiamare Python da una cella, quindi moorbook ha calcolato una copia fuori da "
    "Excel. La copia è ora aperta in sola lettura, con risultati fissi. Modificare i dati in {name} e "
    "premere lì Ricalcola.",
)
_RESULTS = Text("{stem} (results)", "{stem} (risultati)")
_WILL_CHANGE = Text("These inputs will change:", "Questi dati cambieranno:")
_CHANGE = Text(
    "{cell}  {label}: from {before} to {after} {unit}", "{cell}  {label}: da {before} a {after} {unit}"
)
_NOT_SIZED = Text("Not sized:", "Non dimensionati:")
_THEN = Text("With the new sizes:", "Con le nuove misure:")
_WRITE = Text(
    "Write them? Undo cannot bring the old ones back.", "Scriverle? Annulla non ripristina le precedenti."
)
_NO_CHANGE = Text("No input needs to change.", "Nessun dato deve cambiare.")
_REFUSED = Text(
    "Excel does not let {cell} be changed; its sheet may be protected. No size was changed.",
    "Excel non consente di modificare {cell}; il foglio potrebbe essere protetto. Nessuna misura è cambiata.",
)
_NOW_RECALCULATE = Text("Press Recalculate to see the results.", "Premere Ricalcola per vedere i risultati.")


def recalculate(session: Session, _: str) -> None:
    if session.computer.is_mac:
        name, calculation = session.book.name, session.calculate()
        results = _RESULTS.format(stem=session.stem)
        session.open_temporary(results, session.suffix, calculation.to_bytes(freeze=True))
        message = _ON_A_MAC.format(name=name) + "\n\n" + in_full(calculation)
    else:
        session.app.api.CalculateFull()
        mend(session, session.book)
        calculation = session.calculate()
        message = in_full(calculation)
    session.tell(message, warning=not calculation.passed)


def size(session: Session, _: str) -> None:
    sizing = find_sizes(session.saved_copy())
    left = [f"{size.reference}  {size.label}: " + size.obstacle for size in sizing.left if size.obstacle]
    not_sized = joined(["\n", _NOT_SIZED, *few(left)], "\n") if left else ""
    outcome = in_full(sizing.calculation)
    if not sizing.changes:
        session.tell(_NO_CHANGE + not_sized + "\n\n" + outcome, warning=not sizing.calculation.passed)
        return
    changes = [_described(*change) for change in sizing.changes]
    preview = joined([_WILL_CHANGE, *changes], "\n") + not_sized
    session.confirm(preview + "\n\n" + _THEN + "\n" + outcome + "\n\n" + _WRITE)
    with session.app.properties(calculation="manual"):
        _write_all_or_none(session, sizing.changes)
    if session.computer.is_mac:
        session.tell(_NOW_RECALCULATE)
    else:
        session.app.calculate()


def _described(size: Size, value: Cell) -> Text:
    before = "–" if size.value is None else size.value
    return _CHANGE.format(cell=size.reference, label=size.label, before=before, after=value, unit=size.unit)


def _write_all_or_none(session: Session, changes: list[tuple[Size, Cell]]) -> None:
    for done, (size, value) in enumerate(changes):
        try:
            enter(session.book, size.sheet, size.cell, value)
        except Exception as error:
            for earlier, _ in changes[:done]:
                enter(session.book, earlier.sheet, earlier.cell, earlier.value)
            raise MoorbookError(_REFUSED.format(cell=size.reference)) from error
