"""The three checks of a dead-weight block."""

from moorbook.functions.library import block_factors
from moorbook.templates.book import Columns, Rows, part
from moorbook.templates.shared.basis_of_design import BLOCK_FACTORS, common
from moorbook.text import Text

LABELS = {
    "sliding": Text("Sliding of the block", "Scorrimento del corpo morto"),
    "overturning": Text("Overturning of the block", "Ribaltamento del corpo morto"),
    "uplift": Text("Uplift of the block", "Sollevamento del corpo morto"),
}
FOUND = {
    "sliding_factor": block_factors.SLIDING,
    "overturning_factor": block_factors.OVERTURNING,
    "uplift_factor": block_factors.UPLIFT,
}


@part(common(BLOCK_FACTORS) | {f"{name}[]": quantity for name, quantity in FOUND.items()})
def block_checks(cases: Rows | Columns) -> None:
    for name, label in LABELS.items():
        cases.check(name, label, f"required_{name}_factor", f"{name}_factor")
