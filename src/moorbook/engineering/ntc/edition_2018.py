"""NTC 2018."""

from moorbook.engineering.guards import checked
from moorbook.engineering.ntc.wind_action import SEA_LEVEL_SPEED_M_S, THRESHOLD_ALTITUDE_M, Altitude, Zone

_KS = dict(enumerate((0.40, 0.45, 0.37, 0.36, 0.40, 0.36, 0.54, 0.50, 0.32), 1))


@checked
def basic_speed(zone: Zone, altitude_m: Altitude = 0.0) -> float:
    """vb = vb0·[1 + ks·(as/a0 − 1)] above a0 [m/s]. Source: NTC 2018, wind action, second-hand."""
    number = int(zone)
    excess = max(altitude_m / THRESHOLD_ALTITUDE_M[number] - 1, 0)
    return SEA_LEVEL_SPEED_M_S[number] * (1 + _KS[number] * excess)
