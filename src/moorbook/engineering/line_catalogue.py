"""Choosing a chain or a rope from a catalogue."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from moorbook.engineering.constants import ROUND_OFF
from moorbook.engineering.guards import NonNegative, Positive, checked
from moorbook.errors import InputError, NoSolutionError
from moorbook.text import Text


class Size(NamedTuple):
    diameter_m: float
    break_load_n: float
    mass_kg_m: float | None = None


@checked
def find(diameter_m: Positive, catalogue: Sequence[Size]) -> Size:
    """The size of that diameter [m]. Source: the user's catalogue."""
    _check_distinct(catalogue)
    for size in catalogue:
        if abs(size.diameter_m / diameter_m - 1) < 1e-9:
            return size
    refusal = Text(
        "the diameter is {diameter} mm; it must be one in the catalogue: {known}",
        "il diametro vale {diameter} mm; deve essere uno del catalogo: {known}",
    )
    known = "; ".join(f"{1e3 * size.diameter_m:g}" for size in catalogue)
    raise InputError(refusal.format(diameter=1e3 * diameter_m, known=known), "diameter_mm")


@checked
def lightest(
    required_break_load_n: NonNegative, catalogue: Sequence[Size], least_diameter_m: NonNegative = 0.0
) -> Size:
    """The lightest size that holds the load [N]; the thinnest, if one has no mass. Source: the catalogue."""
    _check_distinct(catalogue)
    strong = [size for size in catalogue if required_break_load_n <= size.break_load_n * (1 + ROUND_OFF)]
    if not strong:
        strongest_n = max((size.break_load_n for size in catalogue), default=0.0)
        refusal = Text(
            "no size in the catalogue passes: {required:.1f} kN is required, and the strongest has {most} kN",
            "nessuna misura del catalogo è sufficiente: servono {required:.1f} kN, la maggiore ha {most} kN",
        )
        raise NoSolutionError(refusal.format(required=required_break_load_n / 1e3, most=strongest_n / 1e3))
    strong = [size for size in strong if least_diameter_m <= size.diameter_m * (1 + ROUND_OFF)]
    if not strong:
        refusal = Text(
            "no size in the catalogue passes: a diameter of {least:.1f} mm is required",
            "nessuna misura del catalogo è sufficiente: serve un diametro di {least:.1f} mm",
        )
        raise NoSolutionError(refusal.format(least=1e3 * least_diameter_m))
    weighed = all(size.mass_kg_m for size in strong)
    return min(strong, key=lambda size: (size.mass_kg_m if weighed else 0, size.diameter_m))


def _check_distinct(catalogue: Sequence[Size]) -> None:
    for diameter_m, count in Counter(size.diameter_m for size in catalogue).items():
        if count > 1:
            refusal = Text(
                "the catalogue lists {diameter} mm more than once; it must have one row for each diameter",
                "il catalogo elenca più volte {diameter} mm; deve avere una sola riga per diametro",
            )
            raise InputError(refusal.format(diameter=1e3 * diameter_m), "catalogue")
