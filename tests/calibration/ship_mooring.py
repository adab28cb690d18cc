"""Fits the examples' wind table and tail curve to La Spezia's four ULCV runs, and to nothing else.

Run: python -m tests.calibration.ship_mooring
It prints the two tables as moorbook.templates.examples.la_spezia_ships holds them, then refits on half of
the runs at a time to show what the choice of runs is worth.
"""

import numpy as np
from scipy.optimize import approx_fprime, least_squares

from moorbook.engineering.ship_mooring.coefficients import Blendermann, CoefficientTable
from moorbook.engineering.ship_mooring.model import RopeCurve
from moorbook.engineering.ship_mooring.sweep import MooredShip
from tests.support import la_spezia
from tests.support.la_spezia import TONNE_N, ULCV_RUNS, column, rows, swept_all_round

ANGLES_DEG = np.arange(0, 181, 30)
# The runs load a tail to 39% of its strength. Above the last fitted point it follows the stand-in's slope.
TAIL_FITTED_PCT = np.array([5, 10, 20, 40])
TAIL_BEYOND_PCT = np.array([60, 80, 100])

# Where the runs are silent the fit stays near Blendermann's values. They are raised here by the mean
# pressure of a 1/7 profile over the ULCV's 39 m, because the fitted table multiplies the pressure at 10 m.
PUBLISHED = Blendermann().at(np.radians(ANGLES_DEG), 2070 / 13000) * 7 / 9 * 3.9 ** (2 / 7)
STAND_IN = np.array(la_spezia.rope_curve("new_panamax").points).T * 100
STAND_IN_STEPS = np.diff(np.interp([0, *TAIL_FITTED_PCT, *TAIL_BEYOND_PCT], *STAND_IN))
# What one unit of each parameter is worth: C_X, C_Y, C_N, and the logarithm of a tail's strain increment.
SPREAD = (0.15, 0.15, 0.03, 0.5)
PARAMETERS = 7 + 5 + 5 + 4


def tables(parameters):
    """Rows of (degrees, C_X, C_Y, C_N), and rows of (% of breaking load, % strain)."""
    along, across, turning, tail = (
        part * spread for part, spread in zip(np.split(parameters, [7, 12, 17]), SPREAD, strict=True)
    )
    wind = PUBLISHED + np.column_stack([along, np.pad(across, 1), np.pad(turning, 1)])
    wind[[0, -1], 1:] = 0
    strains = np.cumsum(STAND_IN_STEPS * np.exp(np.pad(tail, (0, len(TAIL_BEYOND_PCT)))))
    return np.column_stack([ANGLES_DEG, wind]), np.column_stack(
        [[*TAIL_FITTED_PCT, *TAIL_BEYOND_PCT], strains]
    )


def models(wind, tail):
    """The two tables as the analysis takes them."""
    table = CoefficientTable(tuple((np.radians(angle), *rest) for angle, *rest in wind))
    return table, RopeCurve("tail", tuple((load / 100, strain / 100) for load, strain in tail))


PRINTED = {
    run: {
        field: column(name, field, ship="ulcv", scenario=run)
        for name, fields in {
            "run_lines": ("tension_t", "worst_direction_deg", "pull_in_m"),
            "run_fenders": ("thrust_t",),
            "run_movements": ("surge_max_m", "surge_min_m", "sway_in_m", "sway_out_m"),
        }.items()
        for field in fields
    }
    for run in ULCV_RUNS
}
LINE_NAMES = [row["line"] for row in rows("mooring_layout", ship="ulcv")]


def misfits(parameters, runs):
    """Each difference from the print, over the size of difference that is tolerable for its kind."""
    table, tail = models(*tables(parameters))
    mooring = la_spezia.mooring("ulcv", tail)
    parts = [parameters]
    for run in runs:
        printed = PRINTED[run]
        ship = MooredShip(mooring, la_spezia.conditions("ulcv", run, table))
        sweep = ship.require()
        tensions, usable = sweep.tensions_n / TONNE_N, swept_all_round(run, LINE_NAMES)
        worst = tensions.max(axis=0)
        at_printed = tensions[(printed["worst_direction_deg"] // 10).astype(int), np.arange(len(worst))]
        surge, sway = sweep.pose[:, 0], sweep.pose[:, 1]
        moved = np.array([surge.max(), surge.min(), sway.max(), sway.min()])
        printed_moved = np.concatenate([printed[key] for key in printed if key.startswith(("surge", "sway"))])
        unit_t = 0.02 * printed["tension_t"].max()
        parts += [
            ((worst - printed["tension_t"]) / unit_t)[usable],
            ((worst - at_printed) / (0.25 * unit_t))[usable],
            (sweep.thrusts_n.max(axis=0) / TONNE_N / printed["thrust_t"] - 1) / 0.03,
            (moved - printed_moved) / np.array([0.04, 0.04, 0.02, 0.02 * printed_moved[3]]),
        ]
    return np.concatenate([*parts, (ship.lines.pull_in_m - printed["pull_in_m"]) / 0.06])


def slopes(parameters, runs):
    # A step far above the solver's own tolerance, which would otherwise show as noise.
    return approx_fprime(parameters, misfits, 1e-3, runs)


def calibrate(runs=ULCV_RUNS):
    wind, tail = tables(least_squares(misfits, np.zeros(PARAMETERS), slopes, ftol=1e-6, args=(runs,)).x)
    return wind.round(3) + 0.0, tail.round(2)


def governing_tension_t(ship, run, fit):
    table, tail = models(*fit)
    moored = MooredShip(la_spezia.mooring(ship, tail), la_spezia.conditions(ship, run, table))
    return moored.require().tensions_n.max() / TONNE_N


def main():
    fit = calibrate()
    for name, table in zip(("WIND_TABLE", "TAIL_CURVE"), fit, strict=True):
        print(f"{name} = (", *(f"    ({', '.join(f'{x:g}' for x in row)})," for row in table), ")", sep="\n")
    for runs in (("A1", "D1"), ("A4", "D4"), ("A1", "A4"), ("D1", "D4")):
        half = calibrate(runs)
        unseen = [
            f"{run} {governing_tension_t('ulcv', run, half) / PRINTED[run]['tension_t'].max() - 1:+.1%}"
            for run in ULCV_RUNS
            if run not in runs
        ]
        shift = (
            governing_tension_t("new_panamax", "D3", half) / governing_tension_t("new_panamax", "D3", fit) - 1
        )
        print(f"Fitted on {' and '.join(runs)}: {', '.join(unseen)}; New Panamax D3 moves by {shift:+.1%}")


if __name__ == "__main__":
    main()
