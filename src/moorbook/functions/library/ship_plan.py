"""The points of a mooring plan, for a scatter chart."""

import numpy as np

from moorbook.engineering.guards import Floats
from moorbook.engineering.ship_mooring import plan
from moorbook.functions import Example, Quantity, Result, worksheet_function
from moorbook.functions.library import ship_example as example
from moorbook.functions.library import ship_terms as terms
from moorbook.functions.library.ship_inputs import Case, takes_mooring
from moorbook.functions.sources import STATICS
from moorbook.text import Text

TOPIC = terms.TOPIC

SERIES = {
    "ship": Text("Ship", "Nave"),
    "lines": Text("Lines", "Cavi"),
    "bollards": Text("Bollards in use", "Bitte in uso"),
    "fenders": Text("Fenders in contact", "Parabordi a contatto"),
}
# One series each: x and y of the example's deck, lines, bollards and fenders.
_EXAMPLE = (
    [-50, -47, 43, 46.5, 49, 50, 49, 46.5, 43, -47, -50, -50],
    [-1, 0, 0, -1.4, -5, -10, -15, -18.6, -20, -20, -19, -1],
    [-30] * 6 + [30] * 6,
    [20, 0, 20] * 4,
    [-30] + [30] * 11,
    [20] * 12,
    [-30] + [30] * 11,
    [0] * 12,
)


@worksheet_function(
    "The x and y of a moored ship's outline, lines, bollards and fenders, for a scatter chart [m]. Three "
    "rows for each row of the range of lines, or more where a series needs them.",
    "Le x e y di sagoma, cavi, bitte e parabordi di una nave ormeggiata, per un grafico a dispersione "
    "[m]. Tre righe per ogni riga dell'intervallo dei cavi, o più se una serie lo richiede.",
    *(
        Result(f"{name}_{axis}_m", Quantity(label.en, label.it, axis, "m", digits=1, id=f"{name}_{axis}"))
        for name, label in SERIES.items()
        for axis in "xy"
    ),
    method=Text(
        "Seen from above at zero displacement, with the bow to the right and y = 0 on the fender line. The "
        "outline is schematic. Each series repeats its last point, since a chart would draw an empty cell at "
        "zero.",
        "Vista dall'alto a spostamento nullo, con la prua a destra e y = 0 sul filo dei parabordi. La sagoma "
        "è schematica. Ogni serie ripete l'ultimo punto, perché un grafico porrebbe a zero una cella vuota.",
    ),
    source=STATICS,
    example=Example(
        example.arguments(), [list(row) for row in zip(*_EXAMPLE, strict=True)], 1e-9, "Closed form"
    ),
)
@takes_mooring
def ship_plan(case: Case) -> Floats:
    ship, mooring = case.ship, case.ship.mooring
    series = (
        plan.deck_outline(mooring),
        plan.line_path(mooring),
        tuple(plan.quay_point(mooring, bollard.x_m, bollard.setback_m) for bollard in ship.bollards),
        tuple(plan.quay_point(mooring, fender.x_m, 0.0) for fender in ship.fenders.acting),
    )
    height = max(3 * case.line_rows, *map(len, series))
    padded = [np.pad(points, ((0, height - len(points)), (0, 0)), mode="edge") for points in series]
    return np.hstack(padded)
