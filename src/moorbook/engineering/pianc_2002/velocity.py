"""Berthing velocity, normal to the quay, from the size of a ship that has tugs."""

import math

import numpy as np

from moorbook.engineering.guards import Positive, checked
from moorbook.errors import InputError
from moorbook.text import Text

# Size [1000 t] → velocity [m/s]. Second-hand: two public transcriptions merged, which agree where they
# overlap. One is by displacement and the other by deadweight.
# fmt: off
BROLSMA_CURVES: dict[str, dict[int, float]] = {
    "a": {1: 0.179, 2: 0.151, 3: 0.136, 5: 0.117, 10: 0.094, 15: 0.082, 20: 0.074, 50: 0.052, 100: 0.039,
          200: 0.028, 500: 0.017},
    "b": {1: 0.343, 2: 0.296, 3: 0.269, 5: 0.236, 10: 0.192, 15: 0.169, 20: 0.153, 30: 0.133, 40: 0.119,
          50: 0.110, 75: 0.094, 100: 0.083, 200: 0.062, 500: 0.041},
    "c": {1: 0.517, 2: 0.445, 3: 0.404, 5: 0.352, 10: 0.287, 15: 0.252, 20: 0.228, 30: 0.198, 40: 0.178,
          50: 0.164, 75: 0.141, 100: 0.126, 150: 0.107, 200: 0.095, 250: 0.086, 300: 0.080, 500: 0.064},
    "d": {1: 0.669, 2: 0.577, 3: 0.524, 5: 0.459, 10: 0.377, 15: 0.332, 20: 0.303, 30: 0.264, 40: 0.239,
          50: 0.221, 75: 0.190, 100: 0.171, 150: 0.146, 200: 0.131, 250: 0.120, 300: 0.111, 400: 0.099,
          500: 0.090},
    "e": {1: 0.865, 2: 0.726, 3: 0.649, 5: 0.558, 10: 0.448, 15: 0.391, 20: 0.355, 30: 0.308, 40: 0.279,
          50: 0.258, 75: 0.223, 100: 0.201, 150: 0.174, 200: 0.158, 250: 0.146, 300: 0.137, 400: 0.124,
          500: 0.115},
}
# fmt: on
# One of the two transcriptions leaves out every velocity below this.
BROLSMA_LEAST_VELOCITY_M_S = 0.08

_OFF_THE_CURVES = Text(
    "a ship of {size:.0f} t is outside the range of Brolsma's curves, 1000 to 500000 t; "
    "choose no curve and type a velocity",
    "una nave di {size:.0f} t è fuori dal campo delle curve di Brolsma, da 1000 a 500000 t; "
    "scegliere nessuna curva e digitare la velocità",
)


@checked
def velocity_brolsma(size_kg: Positive, curve: str) -> float:
    """V [m/s], linear in the logarithm of size between the tabulated points, and never extrapolated.

    Curves: a easy, sheltered; b difficult, sheltered; c easy, exposed; d good, exposed; e difficult, exposed.
    Source: Brolsma's curves in PIANC 2002, second-hand.
    """
    if curve not in BROLSMA_CURVES:
        raise InputError(Text("Brolsma's curves are a to e", "le curve di Brolsma vanno da a ad e"), "curve")
    points = BROLSMA_CURVES[curve]
    size = size_kg / 1e6
    if not min(points) <= size <= max(points):
        raise InputError(_OFF_THE_CURVES.format(size=size_kg / 1e3))
    return float(np.interp(math.log(size), np.log(list(points)), list(points.values())))


@checked
def velocity_augusta(displacement_kg: Positive) -> float:
    """V [m/s], which is (902 · 31.8 − 0.9 M^0.458) / (31.8 + M^0.458) mm/s with M in t. Source: Augusta."""
    size = math.pow(displacement_kg / 1e3, 0.458)
    return (902 * 31.8 - 0.9 * size) / (31.8 + size) / 1e3
