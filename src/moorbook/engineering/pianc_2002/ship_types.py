"""What the guidelines tabulate by type of ship. None stands where a table has no figure."""

from bisect import bisect_left, bisect_right
from enum import StrEnum

from moorbook.errors import InputError
from moorbook.text import Text


class ShipType(StrEnum):
    CONTAINER = "container"
    TANKER = "tanker"
    BULK = "bulk carrier"
    GAS = "gas carrier"
    GENERAL_CARGO = "general cargo"
    FERRY = "ro-ro or ferry"
    CRUISE = "cruise"
    TUG = "tug or workboat"


# For the largest and the smallest ships of a type. The figure for ferries is a minimum.
_ABNORMAL_FACTORS = {
    ShipType.CONTAINER: (1.5, 2.0),
    ShipType.TANKER: (1.25, 1.75),
    ShipType.BULK: (1.25, 1.75),
    ShipType.GENERAL_CARGO: (1.75, 1.75),
    ShipType.FERRY: (2.0, 2.0),
    ShipType.TUG: (2.0, 2.0),
}


def abnormal_factor(ship_type: ShipType, largest: bool) -> float | None:
    """F_S for the largest or the smallest ships of a type. Source: PIANC 2002, second-hand."""
    factors = _ABNORMAL_FACTORS.get(ShipType(ship_type))
    return None if factors is None else factors[0 if largest else 1]


def hull_pressure_limit(
    ship_type: ShipType, deadweight_kg: float | None = None, capacity_teu: float | None = None
) -> float | None:
    """The allowable pressure on the hull [Pa]; of a range, its lower end. Source: PIANC 2002, second-hand."""
    match ShipType(ship_type):
        case ShipType.CONTAINER:
            teu = _size(capacity_teu, Text("capacity in TEU", "capacità in TEU"), "capacity_teu")
            return (400e3, 300e3, 250e3, 200e3)[bisect_right((1000, 3000, 8000), teu)]
        case ShipType.TANKER:
            size_kg = _size(deadweight_kg, Text("deadweight", "portata lorda"), "deadweight_t")
            return (250e3, 300e3, 150e3)[bisect_left((20e6, 60e6), size_kg)]
        case ShipType.GENERAL_CARGO:
            return 400e3
        case ShipType.BULK | ShipType.GAS:
            return 200e3
    return None


def _size(size: float | None, name: Text, argument: str) -> float:
    if size is None or not size > 0:
        needed = Text(
            "the hull pressure limit of this type of ship needs its {name}",
            "per la pressione ammissibile di questo tipo di nave serve la {name}",
        )
        raise InputError(needed.format(name=name), argument)
    return size
