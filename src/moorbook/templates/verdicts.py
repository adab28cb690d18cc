"""The two formulas of a check."""

from moorbook.functions.quantity import Quantity
from moorbook.templates.grid import Formula

UTILISATION = Quantity("Utilisation (demand / capacity)", "Utilizzo (domanda / capacità)", "η")
NO_CAPACITY = "∞"


def verdict(demand: str, capacity: str, caption: str, when: str | None) -> Formula:
    call = f"MOOR_CHECK({demand},{capacity},{caption},language)"
    return Formula(f'IF({when},{call},"")' if when else call)


def utilisation(name: str, demand: str, capacity: str) -> Formula:
    """It reads the verdict first, so that an input which the check refuses gives no ratio either."""
    demand, capacity = (term if term.isidentifier() else f"({term})" for term in (demand, capacity))
    # Rounded, so that equal cases tie exactly and the summary names the first.
    ratio = f'IF({capacity}>0,ROUND({demand}/{capacity},10),IF({demand}>0,"{NO_CAPACITY}",0))'
    return Formula(f'IF({name}_verdict="","",{ratio})')
