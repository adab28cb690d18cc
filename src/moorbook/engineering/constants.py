"""Physical constants and unit sizes, in SI, and the allowance for round-off."""

GRAVITY_M_S2 = 9.81
AIR_DENSITY_KG_M3 = 1.225
SEA_WATER_DENSITY_KG_M3 = 1025.0
STEEL_DENSITY_KG_M3 = 7850.0
KNOT_M_S = 1852 / 3600

# A size that passes exactly must not fail on the last bit of a float.
ROUND_OFF = 1e-12
