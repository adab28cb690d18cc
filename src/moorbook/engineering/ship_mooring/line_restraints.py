"""Mooring lines as restraints: straight, weightless, in tension only, with rope and tail in series."""

import copy

import numpy as np

from moorbook.engineering.guards import Floats
from moorbook.engineering.rigid_body import Indices, place
from moorbook.engineering.ship_mooring.model import Conditions, Line, Mooring, RopeCurve, deck_level_m
from moorbook.engineering.ship_mooring.springs import Springs
from moorbook.errors import InputError
from moorbook.text import Text


class Lines:
    """Each line is cut to hold its pretension at zero displacement. ``length_m`` is unstretched.
    Source: statics, with the cutting inferred from La Spezia's runs."""

    def __init__(self, mooring: Mooring, conditions: Conditions) -> None:
        lines = mooring.lines
        self.points_m = np.array([(line.x_m, line.y_m) for line in lines], dtype=float)
        self.bollards_m = np.array(
            [(line.bollard.x_m, line.bollard.setback_m) for line in lines], dtype=float
        )
        self.bollards_m += (-mooring.midship_x_m, mooring.ship.beam_m / 2)
        above_quay_m = deck_level_m(mooring, conditions) - mooring.quay_level_m
        self.drop_m = np.array([above_quay_m + line.height_m - line.bollard.height_m for line in lines])
        self.strength_n = np.array([line.strength_n for line in lines])
        self.brake_n = np.array([line.brake_n for line in lines])

        inboard_m = np.array([line.inboard_m for line in lines])
        plan_m = np.linalg.norm(self.bollards_m - self.points_m, axis=1)
        stretched_m = np.hypot(plan_m, self.drop_m - conditions.rise_m) + inboard_m
        cuts = []
        for line, length_m in zip(lines, stretched_m, strict=True):
            pretension_n = conditions.pretension_n if line.pretension_n is None else line.pretension_n
            cuts.append(_cut(line, length_m, pretension_n))
        self.length_m = np.array([length_m for length_m, _ in cuts])
        self.pull_in_m = stretched_m - self.length_m
        self._slack_span_m = self.length_m - inboard_m
        self._springs = Springs([curve for _, curve in cuts])
        self._lost: Indices | None = None

    def without(self, lost: Indices) -> "Lines":
        """The same lines, with line ``lost[i]`` gone in load case ``i``."""
        damaged = copy.copy(self)
        damaged._lost = lost
        return damaged

    def react(self, positions_m: Floats, cases: Indices) -> tuple[Floats, Floats]:
        """As `Restraints.react`."""
        lead, span, tension, rate = self._stretch(positions_m, cases)
        per_metre = tension / span
        stiffness = ((rate - per_metre) / span**2)[..., None, None] * lead[..., :, None] * lead[..., None, :]
        stiffness[..., 0, 0] += per_metre
        stiffness[..., 1, 1] += per_metre
        return per_metre[..., None] * lead, stiffness

    def tensions_n(self, pose: Floats) -> Floats:
        """Each line's tension at each case's pose: (cases, lines)."""
        return self._stretch(place(self.points_m, pose), np.arange(len(pose)))[2]

    def pulls_n(self, pose: Floats) -> Floats:
        """Pull on the bollard, towards the bow, towards the ship and upwards: (cases, lines, 3)."""
        lead, span, tension, _ = self._stretch(place(self.points_m, pose), np.arange(len(pose)))
        upwards = np.broadcast_to(self.drop_m, span.shape)
        return np.asarray(
            (tension / span)[..., None] * np.stack([-lead[..., 0], lead[..., 1], upwards], axis=2)
        )

    def _stretch(self, positions_m: Floats, cases: Indices) -> tuple[Floats, Floats, Floats, Floats]:
        lead = self.bollards_m - positions_m
        span = np.sqrt(lead[..., 0] ** 2 + lead[..., 1] ** 2 + self.drop_m**2)
        extension = span - self._slack_span_m
        if self._lost is not None:
            extension[np.arange(len(cases)), self._lost[cases]] = -1
        return lead, span, *self._springs.read(extension)


def _cut(line: Line, stretched_m: float, pretension_n: float) -> tuple[float, tuple[Floats, Floats]]:
    """The unstretched length that gives the pretension, and the whole line's (extensions, tensions)."""
    if pretension_n >= min(line.strength_n, line.brake_n):
        message = Text(
            "the pretension of line {name} must be below its brake limit and its breaking load",
            "la pretensione del cavo {name} deve essere sotto la tenuta del freno e il carico di rottura",
        )
        raise InputError(message.format(name=line.name), "lines")
    rope = _in_newtons(line.curve, line.breaking_n)
    tail = _in_newtons(line.tail.curve, line.tail.breaking_n) if line.tail else rope
    tail_m = line.tail.length_m if line.tail else 0.0
    outboard_m = stretched_m - line.inboard_m
    taut_tail_m = tail_m * (1 + float(np.interp(pretension_n, *tail)))
    if outboard_m < 1 or taut_tail_m >= stretched_m:
        message = Text(
            "line {name} is too short: its bollard is within 1 m of the fairlead, or its tail is all of it",
            "il cavo {name} è troppo corto: la bitta è entro 1 m dal passacavo, o la coda lo occupa tutto",
        )
        raise InputError(message.format(name=line.name), "lines")
    rope_m = (stretched_m - taut_tail_m) / (1 + float(np.interp(pretension_n, *rope)))
    # Rounding merges the points that the two curves share.
    tensions = np.array(sorted({*rope[0].round(6), *tail[0].round(6)}))
    tensions = tensions[tensions <= min(rope[0][-1], tail[0][-1]) + 1e-6]
    extensions = rope_m * np.interp(tensions, *rope) + tail_m * np.interp(tensions, *tail)
    return rope_m + tail_m, (extensions, tensions)


def _in_newtons(curve: RopeCurve, breaking_n: float) -> tuple[Floats, Floats]:
    shares, strains = np.array(curve.points).T
    return shares * breaking_n, strains
