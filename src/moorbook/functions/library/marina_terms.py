"""The quantities that the marina functions and templates share.

Where a formula is linear in its forces, tonnes go through `engineering` unconverted.
"""

from moorbook.engineering.guards import FRACTION, NON_NEGATIVE, POSITIVE, Range
from moorbook.functions import Quantity
from moorbook.functions.quantity import up_to

SLANT_RANGE = Range(0, 90, low_open=True, high_open=True)

BOATS = Quantity("Number of boats", "Numero di imbarcazioni", "N", "", up_to(1000), id="boats")
SECOND_SHIELDING = Quantity(
    "Shielding of the second boat", "Schermatura della seconda barca", "S_2", "", FRACTION
)
FURTHER_SHIELDING = SECOND_SHIELDING.called(
    "Shielding of further boats", "Schermatura delle barche successive", "S_3"
)
SHIELDING = Quantity("Shielding factor", "Coefficiente di schermatura", "S", "", POSITIVE, id="shielding")
SHARE = Quantity("Share taken by this mooring", "Quota affidata a questo ormeggio", "ψ", "", up_to(1))
SHAPE_FACTOR = Quantity("Shape factor", "Coefficiente di forma", "c_p", "", up_to(5))
DRAG = Quantity("Drag coefficient", "Coefficiente di trascinamento", "C_d", "", up_to(10))
PRESSURE = Quantity("Wind pressure", "Pressione del vento", "p", "daN/m²", NON_NEGATIVE, id="pressure")

DEPTH = Quantity("Water depth", "Profondità", "h", "m", up_to(500), id="depth")
SLOPE_ANGLE = Quantity(
    "Slope above the horizontal",
    "Inclinazione sull'orizzontale",
    "β",
    "°",
    Range(0, 90, high_open=True),
    1,
    id="slope_angle",
)
HORIZONTAL = Quantity("Horizontal pull", "Azione orizzontale", "C_o", "t", NON_NEGATIVE, id="horizontal")
VERTICAL = Quantity("Vertical pull", "Azione verticale", "C_v", "t", NON_NEGATIVE, id="vertical")
TENSION = Quantity("Tension in the line", "Tiro nella linea", "C", "t", NON_NEGATIVE, id="tension")
DIAMETER = Quantity("Diameter", "Diametro", "d", "mm", Range(1, 250), 1)
FRICTION = Quantity("Friction coefficient", "Coefficiente di attrito", "μ", "", up_to(3), id="friction")
