"""Wind and current loads on the ship, as (X, Y, N)."""

import math

import numpy as np

from moorbook.engineering.guards import Floats
from moorbook.engineering.ship_mooring.model import Conditions, Mooring
from moorbook.errors import InputError
from moorbook.text import Text

SWEEP_STEP_DEG = 10
ALL_BEARINGS_RAD: Floats = np.radians(np.arange(0.0, 360, SWEEP_STEP_DEG))

_REFERENCE_HEIGHT_M = 10.0
_PROFILE_EXPONENT = 1 / 7


def sector_bearings_rad(conditions: Conditions) -> Floats:
    """The sector's ends and every whole step between, clockwise [rad]. Source: La Spezia's sweep."""
    first, last = (
        round(math.degrees(end), 9) for end in (conditions.sector_from_rad, conditions.sector_to_rad)
    )
    if last - first == 360:
        return ALL_BEARINGS_RAD
    if first - last == 360:
        message = Text(
            "a wind sector from 360° to 0° is ambiguous; for all directions write 0° to 360°",
            "un settore da 360° a 0° è ambiguo; per tutte le direzioni scrivere da 0° a 360°",
        )
        raise InputError(message, "scenario")
    last += 360 * (last < first)
    steps = np.arange(math.ceil(first / SWEEP_STEP_DEG) * SWEEP_STEP_DEG, last, SWEEP_STEP_DEG)
    return np.asarray(np.radians(np.array(sorted({first, *steps, last})) % 360))


def unit_wind_loads(mooring: Mooring, conditions: Conditions, bearings_rad: Floats) -> Floats:
    """The load [N, N, N·m] of a 1 m/s wind (at 10 m) from each bearing. It grows with the speed squared.
    Source: Blendermann (1994), second-hand, or the user's table; a 1/7 power law for the profile."""
    if conditions.front_area_m2 > conditions.side_area_m2:
        message = Text(
            "the front area exceeds the side area; are they exchanged?",
            "l'area frontale supera quella laterale; sono scambiate?",
        )
        raise InputError(message, "scenario")
    to_starboard = (bearings_rad - mooring.heading_rad + math.pi) % (2 * math.pi) - math.pi
    from_quay = (to_starboard < 0) == (mooring.side == "port")
    front, side, loa = conditions.front_area_m2, conditions.side_area_m2, mooring.ship.loa_m
    coefficients = conditions.coefficients.at(np.abs(to_starboard), front / side)

    # Pressure grows with height to this power less one, so the force below a height grows to this power.
    power = 1 + 2 * _PROFILE_EXPONENT if conditions.coefficients.averaged_over_height else 1
    mean_height_m = side / loa
    pressure = conditions.air_density_kg_m3 / 2 * (mean_height_m / _REFERENCE_HEIGHT_M) ** (power - 1) / power
    sheltered_m = max(mooring.quay_level_m - conditions.water_level_m, 0)
    if sheltered_m >= mean_height_m:
        message = Text(
            "the quay is higher than the ship's mean height (side area over length); check both",
            "la banchina supera l'altezza media della nave (area laterale su lunghezza); controllare",
        )
        raise InputError(message, "scenario")
    leeward = np.where(from_quay, (sheltered_m / mean_height_m) ** power - 1, 1)
    areas = np.column_stack([np.full_like(leeward, front), side * leeward, side * loa * leeward])
    return np.asarray(pressure * coefficients * areas)


def current_load(mooring: Mooring, conditions: Conditions) -> Floats:
    """The stated forces [N], by the speed squared, resolved by the angle. Source: La Spezia, statics."""
    ship, angle, squared = mooring.ship, conditions.current_angle_rad, conditions.current_m_s**2
    if ship.current_abeam_n is None and abs(squared * math.sin(angle)) > 1e-9:
        message = Text(
            "a current across the berth needs the ship's force in a beam current",
            "una corrente trasversale richiede la forza sulla nave con corrente al traverso",
        )
        raise InputError(message, "ship")
    across = (ship.current_abeam_n or 0.0) * math.sin(angle)
    return np.array([-squared * ship.current_ahead_n * math.cos(angle), -squared * across, 0.0])
