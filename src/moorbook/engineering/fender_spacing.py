"""How far apart fenders may stand before the curve of the bow reaches the quay between them."""

import math
from collections.abc import Sequence
from itertools import pairwise

from moorbook.engineering.guards import ANY, Fraction, NonNegative, Positive, checked
from moorbook.errors import InputError
from moorbook.text import Text


@checked
def bow_radius(loa_m: Positive, beam_m: Positive) -> float:
    """R_B = ½ (B/2 + L_oa² / 8B) [m]. Source: PIANC 2002, second-hand."""
    if beam_m > loa_m:
        refusal = Text(
            "the beam exceeds the length of the ship", "la larghezza supera la lunghezza della nave"
        )
        raise InputError(refusal, "beam_m")
    return 0.5 * (beam_m / 2 + loa_m**2 / (8 * beam_m))


@checked
def projection(height_m: Positive, deflection: Fraction, rigid_depth_m: NonNegative = 0.0) -> float:
    """How far a deflected fender stands out [m], with its panel and any spacer. Source: geometry."""
    return height_m * (1 - deflection) + rigid_depth_m


@checked
def max_spacing(bow_radius_m: Positive, projection_m: Positive, clearance_m: NonNegative = 0.0) -> float:
    """P = 2 √[R_B² − (R_B − h + C)²] [m]. Source: PIANC 2002, second-hand."""
    sag_m = projection_m - clearance_m
    if not 0 <= sag_m <= bow_radius_m:
        fault = Text(
            "the fender's projection less the clearance is {sag} m; it must be between 0 and the bow radius",
            "la sporgenza del parabordo meno il franco è {sag} m; deve essere tra 0 e il raggio di prua",
        )
        raise InputError(fault.format(sag=sag_m))
    return 2 * math.sqrt(bow_radius_m**2 - (bow_radius_m - sag_m) ** 2)


@checked
def hull_clearance(bow_radius_m: Positive, projection_m: Positive, gap_m: Positive) -> float:
    """From bow to quay at mid-gap [m]; negative if the hull strikes. Source: `max_spacing`, inverted."""
    half_chord_m = min(gap_m / 2, bow_radius_m)
    return projection_m - bow_radius_m + math.sqrt(bow_radius_m**2 - half_chord_m**2)


def gaps(positions_m: Sequence[float]) -> list[float | None]:
    """The distance [m] from each fender to the next along the quay; the last has none. Source: geometry."""
    ANY.check("positions_m", positions_m)
    if len(positions_m) < 2:
        raise InputError(Text("list two fenders or more", "elencare almeno due parabordi"))
    following = {}
    for here_m, next_m in pairwise(sorted(positions_m)):
        if here_m == next_m:
            twice = Text("two fenders stand at {x} m", "due parabordi si trovano a {x} m")
            raise InputError(twice.format(x=here_m))
        following[here_m] = next_m - here_m
    return [following.get(position_m) for position_m in positions_m]
