"""A mooring simple enough to solve by hand, for the functions' examples.

A 100 m ship heads north, port side to. Two pairs of level breast lines, 20 m long, stretch 0.02 m a tonne,
and a fender of 200 t/m lies opposite each pair. Nothing shelters the ship, and C_Y is 1 abeam.
"""

from moorbook.engineering.constants import KNOT_M_S
from moorbook.functions import Grid
from moorbook.functions.cells import Cell, Given

BASIS = "Closed form: a beam wind on two pairs of breast lines and two fenders"
KNOTS = 36.0
FORCE_T = 0.5 * 1.25 * (KNOTS * KNOT_M_S) ** 2 * 1000 / 1e4
TENSION_T = FORCE_T / 4
SWAY_M = 0.02 * TENSION_T
OFF_THE_QUAY, ONTO_THE_QUAY = 270.0, 90.0


def arguments(bearing_deg: float = OFF_THE_QUAY) -> tuple[Given, ...]:
    return (
        _down(KNOTS, bearing_deg, bearing_deg, 0, 0, 10, 1000, 5, 0, 0, 0),
        _down(0, "port", 0, 0, 20, 0),
        _down(100, 20, 10, 1, None),
        _down("table", "uniform", 0.9, 0.55, 0.55, 0.4, 0, 1.25, 10),
        [
            [name, name[0], x_m, 10, 0, 0, 80, None, "rope", 100, None, None, None]
            for name, x_m in (("a1", -30), ("a2", -30), ("b1", 30), ("b2", 30))
        ],
        [["a", -30, 20, 5, 100], ["b", 30, 20, 5, 100]],
        [["f", -30, 2, 2, 2, "pad"], ["g", 30, 2, 2, 2, "pad"]],
        [[-40, 10], [40, 10]],
        [["rope", 100, 10]],
        [["pad", 1, 200]],
        [[0, -0.5, 0, 0], [45, -0.3, 0.6, 0], [90, 0, 1, 0], [135, 0.3, 0.6, 0], [180, 0.5, 0, 0]],
    )


def knots_for(tension_t: float) -> float:
    return float(KNOTS * (tension_t / TENSION_T) ** 0.5)


def _down(*cells: Cell) -> Grid:
    return [[cell] for cell in cells]
