"""Fenders as a restraint: fixed to the quay, pushing square to it, on the ship's flat side alone."""

import numpy as np

from moorbook.engineering.guards import Floats
from moorbook.engineering.rigid_body import Contact
from moorbook.engineering.ship_mooring.model import Conditions, Fender, Mooring, deck_level_m
from moorbook.engineering.ship_mooring.springs import Springs
from moorbook.errors import InputError
from moorbook.text import Text

# The overlap of a panel and the flat side is added up over this many upright strips.
_STRIPS = (np.arange(100) + 0.5) / 100 - 0.5


class Fenders(Contact):
    """Those whose panel overlaps the flat side at zero displacement. Source: statics, on their curves."""

    def __init__(self, mooring: Mooring, conditions: Conditions) -> None:
        deck_m = deck_level_m(mooring, conditions)
        shares = [_contact_share(fender, mooring, deck_m) for fender in mooring.fenders]
        self.acting = tuple(fender for fender, share in zip(mooring.fenders, shares, strict=True) if share)
        if not self.acting:
            message = Text(
                "no fender touches the ship's flat side at this draft and water level",
                "con questo pescaggio e questo livello nessun parabordo tocca la murata piana",
            )
            raise InputError(message, "fenders")
        self.x_m = np.array([fender.x_m - mooring.midship_x_m for fender in self.acting])
        self.peak_m = np.array([fender.curve.peak_m for fender in self.acting])
        self.bottom_m = np.array([fender.curve.points[-1][0] for fender in self.acting])
        self.contact_share = np.array([share for share in shares if share])
        self.contact_m2 = self.contact_share * [fender.width_m * fender.height_m for fender in self.acting]
        curves = (np.array(fender.curve.points, dtype=float) for fender in self.acting)
        self._springs = Springs([(curve[:, 0], curve[:, 1]) for curve in curves])

    def compressions_m(self, pose: Floats) -> Floats:
        """How far the hull has moved in at each fender, negative where it stands off: (cases, fenders)."""
        return np.asarray(pose[:, 1:2] + (self.x_m - pose[:, :1]) * np.tan(pose[:, 2:]))

    def thrusts_n(self, pose: Floats) -> Floats:
        """Each fender's thrust [N]: (cases, fenders)."""
        return self._springs.read(self.compressions_m(pose))[0]

    def resist(self, pose: Floats) -> tuple[Floats, Floats]:
        """As `Contact.resist`."""
        thrust, rate = self._springs.read(self.compressions_m(pose))
        arm = self.x_m - pose[:, :1]
        force, stiffness = np.zeros((len(pose), 3)), np.zeros((len(pose), 3, 3))
        force[:, 1], force[:, 2] = -thrust.sum(axis=1), -(thrust * arm).sum(axis=1)
        # Surge shifts the lever arms too, but too weakly to matter to the solver's choice of step.
        stiffness[:, 1, 1] = rate.sum(axis=1)
        stiffness[:, 1, 2] = stiffness[:, 2, 1] = (rate * arm).sum(axis=1)
        stiffness[:, 2, 2] = (rate * arm**2).sum(axis=1)
        return force, stiffness


def _contact_share(fender: Fender, mooring: Mooring, deck_m: float) -> float:
    x_m, depth_m = np.array(mooring.ship.flat_side).T
    strips_m = fender.x_m - mooring.midship_x_m + _STRIPS * fender.width_m
    edge_m = deck_m - np.interp(strips_m, x_m, depth_m, left=0, right=0)
    top_m = min(fender.level_m + fender.height_m / 2, deck_m)
    overlap_m = top_m - np.maximum(fender.level_m - fender.height_m / 2, edge_m)
    return float(np.maximum(overlap_m, 0).mean() / fender.height_m)
