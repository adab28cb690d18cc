"""Many piecewise-linear springs, read all at once."""

from collections.abc import Sequence

import numpy as np

from moorbook.engineering.guards import Floats


class Springs:
    """Each curve is (deflections, forces) from the origin. A negative deflection carries nothing.

    Past its end a curve goes on at its steepest rate. That lets a solver finish, so that the caller can
    say which spring has failed.
    """

    def __init__(self, curves: Sequence[tuple[Floats, Floats]]) -> None:
        self._ends = np.array([deflections[-1] for deflections, _ in curves])
        # Each curve is scaled into a slot of its own along one axis, so that one search serves them all.
        self._slots = 4.0 * np.arange(len(curves))
        keys, rates, intercepts = [], [], []
        for slot, (deflections, forces) in zip(self._slots, curves, strict=True):
            slopes = np.diff(forces) / np.diff(deflections)
            slopes = np.append(slopes, slopes.max())
            keys += [slot - 2, *(slot + deflections / deflections[-1])]
            rates += [0.0, *slopes]
            intercepts += [0.0, *(forces - slopes * deflections)]
        self._keys = np.array(keys)
        self._rates = np.array(rates)
        self._intercepts = np.array(intercepts)

    def read(self, deflections: Floats) -> tuple[Floats, Floats]:
        """Force [N] and stiffness [N/m]; the last axis runs over the springs. Source: the given curves."""
        keys = self._slots + np.clip(deflections / self._ends, -1, 1)
        piece = np.searchsorted(self._keys, keys, side="right") - 1
        rates = self._rates[piece]
        return np.maximum(self._intercepts[piece] + rates * deflections, 0), rates
