"""The moored ship's equilibrium under a sweep of wind directions."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

from moorbook.engineering.guards import Floats
from moorbook.engineering.rigid_body import REASONS, Equilibrium, Indices, State, solve_equilibrium
from moorbook.engineering.ship_mooring.fender_restraints import Fenders
from moorbook.engineering.ship_mooring.line_restraints import Lines
from moorbook.engineering.ship_mooring.model import Bollard, Conditions, Mooring
from moorbook.engineering.ship_mooring.ship_loads import current_load, sector_bearings_rad, unit_wind_loads
from moorbook.errors import NoSolutionError
from moorbook.text import Text

# Beyond these the ship has left its berth, and loads taken on its berthed heading mean nothing.
_REACH_OF_LOA = 0.25
_MOST_YAW_RAD = math.radians(15)
# Short enough not to stride over the peak of a buckling fender.
_FIRST_STEP_M = 0.2

_PARTS = Text("line {name} parts", "il cavo {name} si spezza")
_BOTTOMS = Text("fender {name} bottoms out", "il parabordo {name} va a fine corsa")
_NO_WIND = Text("with no wind: {fault}", "senza vento: {fault}")
_WIND_FROM = Text("wind from {bearing:.4g}°: {fault}", "vento da {bearing:.4g}°: {fault}")


class MooredShip:
    """A mooring set up for one scenario: lines cut, fenders on the hull. Source: statics of a rigid body."""

    def __init__(self, mooring: Mooring, conditions: Conditions) -> None:
        self.mooring = mooring
        self.conditions = conditions
        self.lines = Lines(mooring, conditions)
        self.fenders = Fenders(mooring, conditions)
        self.current_load = current_load(mooring, conditions)
        self.bollards: tuple[Bollard, ...] = tuple(
            sorted(dict.fromkeys(line.bollard for line in mooring.lines), key=lambda bollard: bollard.x_m)
        )
        self.bollard_capacity_n = np.array([bollard.capacity_n for bollard in self.bollards])

    def wind_loads(self, bearings_rad: Floats, speeds_m_s: ArrayLike) -> Floats:
        """(X, Y, N) [N, N, N·m] of each wind."""
        unit = unit_wind_loads(self.mooring, self.conditions, bearings_rad)
        return np.asarray(unit * np.square(speeds_m_s)[..., None])

    def respond(
        self,
        bearings_rad: Floats,
        speeds_m_s: ArrayLike,
        *,
        lost: Indices | None = None,
        start: ArrayLike = (0.0, 0.0, 0.0),
    ) -> "Response":
        """Solve one case a bearing, under the current and that wind. ``lost`` is each case's missing line."""
        lines = self.lines if lost is None else self.lines.without(lost)
        loads = self.wind_loads(bearings_rad, speeds_m_s) + self.current_load
        equilibrium = solve_equilibrium(
            [lines, self.fenders],
            loads,
            reach_m=_REACH_OF_LOA * self.mooring.ship.loa_m,
            step_m=_FIRST_STEP_M,
            most_yaw_rad=_MOST_YAW_RAD,
            start=start,
        )
        return Response(self, lines, bearings_rad, loads, equilibrium)

    @cached_property
    def sweep(self) -> "Response":
        """The scenario's own wind from each bearing of its sector."""
        return self.respond(sector_bearings_rad(self.conditions), self.conditions.wind_m_s)

    @cached_property
    def calm(self) -> "Response":
        """The current alone."""
        return self.respond(np.zeros(1), 0.0)

    @property
    def fault(self) -> Text | None:
        """How the mooring fails under the scenario's worst wind or in a lull, or None if it holds."""
        if self.calm.failed[0]:
            return _NO_WIND.format(fault=self.calm.fault(0))
        return self.sweep.worst_fault()

    def require(self) -> "Response":
        """The sweep, or `NoSolutionError` if the mooring fails."""
        if fault := self.fault:
            raise NoSolutionError(fault)
        return self.sweep


@dataclass(frozen=True)
class Response:
    """One row a load case. A failed case is all NaN, and `fault` says why. Source: as `MooredShip`."""

    ship: MooredShip
    lines: Lines
    bearings_rad: Floats
    loads: Floats
    equilibrium: Equilibrium

    @cached_property
    def _trial_pose(self) -> Floats:
        return np.nan_to_num(self.equilibrium.pose)

    @cached_property
    def _trial_tensions_n(self) -> Floats:
        return self.lines.tensions_n(self._trial_pose)

    @cached_property
    def _overloads(self) -> Floats:
        """Each line's share of its breaking load, then each fender's of its stroke."""
        strokes = self.ship.fenders.compressions_m(self._trial_pose) / self.ship.fenders.bottom_m
        return np.hstack([self._trial_tensions_n / self.lines.strength_n, strokes])

    @cached_property
    def failed(self) -> NDArray[np.bool_]:
        return np.asarray(~self.equilibrium.found | (self._overloads > 1).any(axis=1))

    def fault(self, case: int) -> Text:
        """Why a failed case has no figures."""
        if not self.equilibrium.found[case]:
            return REASONS[State(self.equilibrium.state[case])]
        faults = [_PARTS.format(name=line.name) for line in self.ship.mooring.lines]
        faults += [_BOTTOMS.format(name=fender.name) for fender in self.ship.fenders.acting]
        return faults[int(self._overloads[case].argmax())]

    def worst_fault(self, cases: slice = slice(None)) -> Text | None:
        """What happens in the worst of these cases and from which bearing, or None if all of them hold."""
        if not self.failed[cases].any():
            return None
        severity = np.where(self.equilibrium.found, self._overloads.max(axis=1), np.inf)
        case = int(np.arange(len(severity))[cases][severity[cases].argmax()])
        return _WIND_FROM.format(bearing=math.degrees(self.bearings_rad[case]), fault=self.fault(case))

    @cached_property
    def pose(self) -> Floats:
        return self._unless_failed(self._trial_pose)

    @cached_property
    def tensions_n(self) -> Floats:
        return self._unless_failed(self._trial_tensions_n)

    @cached_property
    def compressions_m(self) -> Floats:
        return self._unless_failed(np.maximum(self.ship.fenders.compressions_m(self._trial_pose), 0))

    @cached_property
    def thrusts_n(self) -> Floats:
        return self._unless_failed(self.ship.fenders.thrusts_n(self._trial_pose))

    @cached_property
    def pressures_pa(self) -> Floats:
        """The resultant of thrust and full friction, over the part of the panel in contact."""
        resultants_n = self.thrusts_n * math.hypot(1, self.ship.mooring.friction)
        return np.asarray(resultants_n / self.ship.fenders.contact_m2)

    @cached_property
    def bollard_forces_n(self) -> Floats:
        """Towards the bow, towards the ship and upwards, on each bollard in use: (cases, bollards, 3)."""
        lines = self.ship.mooring.lines
        made_fast = [[line.bollard == bollard for line in lines] for bollard in self.ship.bollards]
        return self._unless_failed(np.array(made_fast, dtype=float) @ self.lines.pulls_n(self._trial_pose))

    @cached_property
    def bollard_loads_n(self) -> Floats:
        return np.asarray(np.linalg.norm(self.bollard_forces_n, axis=2))

    def _unless_failed(self, values: Floats) -> Floats:
        values = values.copy()
        values[self.failed] = np.nan
        return values
