"""The conventions and check terms that every topic shares."""

from moorbook.engineering.guards import NON_NEGATIVE, POSITIVE, Range
from moorbook.functions.quantity import Quantity, words

KN_PER_T = Quantity("Kilonewtons in a tonne", "Kilonewton per tonnellata", "g", "kN/t", Range(9.7, 10))
AIR_DENSITY = Quantity("Air density", "Densità dell'aria", "ρ_a", "kg/m³", Range(0.9, 1.5), 3)
WATER_DENSITY = Quantity("Water density", "Densità dell'acqua", "γ_w", "t/m³", Range(0.99, 1.1), 3)
WIND_SPEED = Quantity("Wind speed", "Velocità del vento", "v", "m/s", Range(0, 120))
DIRECTION = Quantity("Direction", "Direzione", "Dir", "°", Range(0, 360), 1)
RETURN_PERIOD = Quantity("Return period", "Tempo di ritorno", "T_r", "years", Range(1, low_open=True), 0)
LANGUAGE = words("Language", "Lingua", "en", "it")

DEMAND = Quantity("Demand", "Domanda", "E_d", "", NON_NEGATIVE)
CAPACITY = Quantity("Capacity", "Capacità", "R_d", "", NON_NEGATIVE)
SAFETY_FACTOR = Quantity("Safety factor", "Coefficiente di sicurezza", "F_s", "", NON_NEGATIVE)
REQUIRED_FACTOR = Quantity(
    "Required safety factor",
    "Coefficiente di sicurezza richiesto",
    "F_s,min",
    "",
    Range(1),
    id="required_factor",
)
# No function takes it, but the checker looks it up by its id.
UTILISATION = Quantity("Utilisation", "Utilizzo", "η", "", POSITIVE)
