"""The mooring seen from above, at zero displacement, as (x, y) points along and across the quay."""

from moorbook.engineering.ship_mooring.model import Mooring, Points

# Half of a schematic deck from stern to bow, in shares of the overall length and of the beam.
_HALF_DECK = ((-0.5, 0.45), (-0.47, 0.5), (0.43, 0.5), (0.465, 0.43), (0.49, 0.25), (0.5, 0.0))


def quay_point(mooring: Mooring, x_m: float, setback_m: float) -> tuple[float, float]:
    """In m from the fender line. The bow is to the right, so a starboard quay is below. Source: geometry."""
    return x_m, setback_m if mooring.side == "port" else -setback_m


def deck_outline(mooring: Mooring) -> Points:
    """A closed outline [m]. Source: a schematic deck, of no particular ship."""
    ship = mooring.ship
    deck = (*_HALF_DECK, *((x, -y) for x, y in _HALF_DECK[-2::-1]), _HALF_DECK[0])
    return tuple(_ship_point(mooring, x * ship.loa_m, y * ship.beam_m) for x, y in deck)


def line_path(mooring: Mooring) -> Points:
    """One stroke [m] along the row of bollards, out to each fairlead and back. Source: geometry."""
    path = []
    for line in sorted(mooring.lines, key=lambda line: line.bollard.x_m):
        bollard = quay_point(mooring, line.bollard.x_m, line.bollard.setback_m)
        path += [bollard, _ship_point(mooring, line.x_m, line.y_m), bollard]
    return tuple(path)


def _ship_point(mooring: Mooring, x_m: float, y_m: float) -> tuple[float, float]:
    return quay_point(mooring, mooring.midship_x_m + x_m, y_m - mooring.ship.beam_m / 2)
