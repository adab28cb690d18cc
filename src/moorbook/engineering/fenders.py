"""Rubber fenders: ratings, correction factors, the choice of a size, and the panel."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated

import numpy as np

from moorbook.engineering.constants import ROUND_OFF
from moorbook.engineering.guards import NON_NEGATIVE, NonNegative, Positive, Range, checked
from moorbook.errors import InputError, NoSolutionError
from moorbook.text import Text

Tolerance = Annotated[float, Range(0, 1, high_open=True)]


@dataclass(frozen=True)
class Curve:
    """A supplier's table, read by linear interpolation and never beyond its ends.

    ``name`` is what refusals call it.
    """

    name: Text
    x: Sequence[float]
    y: Sequence[float]

    def __post_init__(self) -> None:
        NON_NEGATIVE.check("x", self.x)
        NON_NEGATIVE.check("y", self.y)
        if len(self.x) != len(self.y) or len(self.x) < 2:
            raise self._refusal(
                "needs two rows or more, each one complete", "richiede almeno due righe, tutte complete"
            )
        if any(later <= earlier for earlier, later in pairwise(self.x)):
            raise self._refusal("must rise from row to row", "deve crescere di riga in riga")

    def at(self, x: float) -> float:
        """The value at ``x``, in the unit of ``y``. Source: the supplier's table."""
        if not self.x[0] - ROUND_OFF <= x <= self.x[-1] + ROUND_OFF:
            raise self._refusal(
                "does not cover this case, which is outside its range of validity; "
                "extend it with the supplier's figures",
                "non copre questo caso, che è fuori dal suo campo di validità; "
                "estenderla con i dati del fornitore",
            )
        return float(np.interp(x, self.x, self.y))

    def greatest(self, one_end: float, other_end: float) -> float:
        """The greatest value between two ends, in the unit of ``y``. Source: the supplier's table."""
        low, high = sorted((one_end, other_end))
        between = (y for x, y in zip(self.x, self.y, strict=True) if low < x < high)
        return max(self.at(low), self.at(high), *between)

    def _refusal(self, en: str, it: str) -> InputError:
        return InputError(self.name + " " + Text(en, it))


@dataclass(frozen=True)
class Fender:
    """One size and grade. An indicative rating was scaled from another size, not published."""

    name: str
    height_m: float
    rated_energy_j: float
    rated_reaction_n: float
    indicative: bool = False


@checked
def scaled_energy(rated_energy_j: Positive, rated_height_m: Positive, height_m: Positive) -> float:
    """The rated energy [J] of another size of the same rubber, by height cubed. Source: similarity."""
    return rated_energy_j * (height_m / rated_height_m) ** 3


@checked
def scaled_reaction(rated_reaction_n: Positive, rated_height_m: Positive, height_m: Positive) -> float:
    """The rated reaction [N] of another size of the same rubber, by height squared. Source: similarity."""
    return rated_reaction_n * (height_m / rated_height_m) ** 2


@checked
def available_energy(
    rated_energy_j: NonNegative,
    tolerance: Tolerance = 0.1,
    angle_factor: Positive = 1.0,
    hot_factor: Positive = 1.0,
    velocity_factor: Positive = 1.0,
) -> float:
    """(1 − tolerance) AF TF_hot VF E_CV [J]: the least absorbed. Source: PIANC 2002, second-hand."""
    return (1 - tolerance) * angle_factor * hot_factor * velocity_factor * rated_energy_j


@checked
def required_energy(
    abnormal_energy_j: NonNegative,
    tolerance: Tolerance = 0.1,
    angle_factor: Positive = 1.0,
    hot_factor: Positive = 1.0,
    velocity_factor: Positive = 1.0,
) -> float:
    """The rated energy [J] that makes the abnormal energy available. Source: PIANC 2002, second-hand."""
    return abnormal_energy_j / available_energy(1.0, tolerance, angle_factor, hot_factor, velocity_factor)


@checked
def design_reaction(
    rated_reaction_n: NonNegative,
    tolerance: Tolerance = 0.1,
    angle_factor: Positive = 1.0,
    cold_factor: Positive = 1.0,
    velocity_factor: Positive = 1.0,
    curve_ratio: NonNegative = 1.0,
) -> float:
    """(1 + tolerance) AF TF_cold VF r R_CV [N], with r from the curve. Source: PIANC 2002, second-hand."""
    return (1 + tolerance) * angle_factor * cold_factor * velocity_factor * curve_ratio * rated_reaction_n


@checked
def deflection_at_energy(energy_j: NonNegative, energy_curve: Curve) -> tuple[float, float]:
    """The deflection that absorbs an energy, and what is left over [J]. Source: the supplier's curve."""
    name = Text("the energy along the fender's curve", "l'energia lungo la curva del parabordo")
    absorbed_j = min(energy_j, energy_curve.y[-1])
    return Curve(name, energy_curve.y, energy_curve.x).at(absorbed_j), energy_j - absorbed_j


def find_fender(name: str, catalogue: Iterable[Fender]) -> Fender:
    """The one fender of that name, whatever the letter case and spacing. Source: the user's catalogue."""

    def key(text: str) -> str:
        return "".join(text.split()).casefold()

    found = [fender for fender in catalogue if key(fender.name) == key(name)]
    if len(found) != 1:
        twice = Text('"{name}" is in the catalogue more than once', '"{name}" compare più volte nel catalogo')
        fault = twice if found else Text('"{name}" is not in the catalogue', '"{name}" non è nel catalogo')
        raise InputError(fault.format(name=name), "name")
    return found[0]


@checked
def smallest_fender(required_energy_j: NonNegative, catalogue: Iterable[Fender]) -> Fender:
    """The lowest fender rated for the energy [J]; of equals, the softest. Source: the user's catalogue."""
    passing = [f for f in catalogue if required_energy_j <= f.rated_energy_j * (1 + ROUND_OFF)]
    if not passing:
        none = Text(
            "no fender in the catalogue is rated for {energy:.0f} kNm",
            "nessun parabordo del catalogo ha un'energia nominale di {energy:.0f} kNm",
        )
        raise NoSolutionError(none.format(energy=required_energy_j / 1e3))
    return min(passing, key=lambda fender: (fender.height_m, fender.rated_reaction_n))


@checked
def panel_area(width_m: Positive, height_m: Positive, chamfer_m: NonNegative = 0.0) -> float:
    """The flat face that bears on the hull [m²]. Source: elementary geometry."""
    if chamfer_m >= height_m:
        refusal = Text("the chamfers take up the whole panel", "gli smussi occupano tutto il pannello")
        raise InputError(refusal, "chamfer_m")
    return width_m * (height_m - chamfer_m)


@checked
def hull_pressure(reaction_n: NonNegative, area_m2: Positive) -> float:
    """The mean pressure under the panel [Pa]. Source: PIANC 2002, second-hand."""
    return reaction_n / area_m2


@checked
def required_panel_area(reaction_n: NonNegative, pressure_limit_pa: Positive) -> float:
    """The least flat face [m²] for the limit of hull pressure. Source: PIANC 2002, second-hand."""
    return reaction_n / pressure_limit_pa
