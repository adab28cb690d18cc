"""NTC 2008."""

from moorbook.engineering.guards import checked
from moorbook.engineering.ntc.wind_action import SEA_LEVEL_SPEED_M_S, THRESHOLD_ALTITUDE_M, Altitude, Zone

_KA_PER_S = dict(enumerate((0.010, 0.015, 0.020, 0.020, 0.015, 0.020, 0.015, 0.010, 0.020), 1))


@checked
def basic_speed(zone: Zone, altitude_m: Altitude = 0.0) -> float:
    """vb = vb0 + ka·(as − a0) above a0 [m/s]. Source: NTC 2008, wind action, second-hand."""
    number = int(zone)
    excess_m = max(altitude_m - THRESHOLD_ALTITUDE_M[number], 0)
    return SEA_LEVEL_SPEED_M_S[number] + _KA_PER_S[number] * excess_m
