"""Wind force coefficients against the angle γ from the bow (0 to π).

C_X is positive forward, C_Y to leeward, and C_N turns the bow to leeward.
"""

import math
from dataclasses import dataclass
from typing import Annotated, ClassVar

import numpy as np

from moorbook.engineering.guards import ANY, Floats, Positive, Range
from moorbook.engineering.ship_mooring.guarded import Guarded
from moorbook.errors import InputError
from moorbook.text import Text

_WIDEST_GAP_RAD = math.radians(45.001)


@dataclass(frozen=True)
class Blendermann(Guarded):
    """The defaults are his loaded container ship. Source: Blendermann (1994) in Fossen, second-hand."""

    transverse: Positive = 0.90
    ahead: Positive = 0.55
    astern: Positive = 0.55
    cross_force: Annotated[float, Range(0, 1)] = 0.40
    centroid: Annotated[float, Range(-0.5, 0.5)] = 0.0  # Of the side area, forward of midship, over L_oa.

    averaged_over_height: ClassVar[bool] = True

    def at(self, angle_rad: Floats, area_ratio: float) -> Floats:
        """(C_X, C_Y, C_N) a row. ``area_ratio`` is the front area over the side area."""
        lengthwise = np.where(angle_rad <= math.pi / 2, self.ahead, self.astern)
        slenderness = 1 - lengthwise * area_ratio / self.transverse
        divisor = 1 - self.cross_force / 2 * slenderness * np.sin(2 * angle_rad) ** 2
        across = self.transverse * np.sin(angle_rad) / divisor
        arm = self.centroid - 0.18 * (angle_rad - math.pi / 2)
        return np.column_stack([-lengthwise * np.cos(angle_rad) / divisor, across, arm * across])


@dataclass(frozen=True)
class CoefficientTable:
    """Rows of (γ, C_X, C_Y, C_N) from bow to stern, joined by cubic splines.

    ``averaged_over_height`` says that they multiply the mean pressure of a 1/7 profile, not that at 10 m.
    """

    rows: tuple[tuple[float, float, float, float], ...]
    averaged_over_height: bool = False

    def __post_init__(self) -> None:
        ANY.check("wind_table", self.rows)
        angles, along, across, turning = np.array(self.rows, dtype=float).reshape(-1, 4).T
        gaps = np.diff(angles)
        if not gaps.size or angles[0] != 0 or not math.isclose(angles[-1], math.pi) or gaps.min() <= 0:
            fault = Text("its angles must rise from 0° to 180°", "gli angoli devono crescere da 0° a 180°")
        elif gaps.max() > _WIDEST_GAP_RAD:
            fault = Text("its angles must be at most 45° apart", "gli angoli devono distare al più 45°")
        elif across[[0, -1]].any() or turning[[0, -1]].any():
            fault = Text("C_Y and C_N must be 0 at 0° and 180°", "C_Y e C_N devono valere 0 a 0° e a 180°")
        elif not (along[0] < 0 < along[-1] and across[1:-1].min() > 0):
            fault = Text(
                "C_X must be negative at 0° and positive at 180°, and C_Y positive between",
                "C_X deve essere negativo a 0° e positivo a 180°, e C_Y positivo negli angoli intermedi",
            )
        else:
            return
        raise InputError(Text("wind table: ", "tabella del vento: ") + fault, "wind_table")

    def at(self, angle_rad: Floats, area_ratio: float) -> Floats:
        """(C_X, C_Y, C_N) a row, whatever ``area_ratio``. Source: the user's table."""
        table = np.array(self.rows)
        # Port and starboard mirror each other: C_X is even about bow and stern, the other two odd.
        return np.hstack(
            [
                _spline(table[:, 0], table[:, 1:2], angle_rad, even=True),
                _spline(table[:, 0], table[:, 2:], angle_rad, even=False),
            ]
        )


def _spline(knots: Floats, values: Floats, at: Floats, *, even: bool) -> Floats:
    """A cubic spline with no slope (even) or no curvature (odd) at its ends.

    Importing SciPy's would take longer than the whole analysis.
    """
    gaps = np.diff(knots)
    slopes = np.diff(values, axis=0) / gaps[:, None]
    matrix = np.diag(2 * (np.append(gaps, 0) + np.append(0, gaps))) + np.diag(gaps, 1) + np.diag(gaps, -1)
    jumps = 6 * np.diff(slopes, axis=0, prepend=0, append=0)
    free = slice(None) if even else slice(1, -1)
    bends = np.zeros_like(values)
    bends[free] = np.linalg.solve(matrix[free, free], jumps[free])
    piece = np.clip(np.searchsorted(knots, at) - 1, 0, len(gaps) - 1)
    after = ((at - knots[piece]) / gaps[piece])[:, None]
    before = 1 - after
    sag = (before**3 - before) * bends[piece] + (after**3 - after) * bends[piece + 1]
    return np.asarray(before * values[piece] + after * values[piece + 1] + sag * gaps[piece, None] ** 2 / 6)
