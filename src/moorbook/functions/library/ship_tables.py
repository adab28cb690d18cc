"""A moored ship's run listing: lines, fenders, bollards and each wind of the sweep."""

import math
from collections.abc import Iterable, Sequence
from typing import Annotated, Any

import numpy as np

from moorbook.engineering.ship_mooring.ship_loads import ALL_BEARINGS_RAD
from moorbook.engineering.ship_mooring.sweep_extremes import worst_cases
from moorbook.functions import Example, Grid, Quantity, Result, words, worksheet_function
from moorbook.functions.conventions import LANGUAGE
from moorbook.functions.library import ship_example as example
from moorbook.functions.library import ship_summary as summary
from moorbook.functions.library import ship_terms as terms
from moorbook.functions.library.ship_inputs import Case, takes_mooring
from moorbook.functions.library.ship_summary import FORCE, PERCENT, WORST_BEARING, degrees
from moorbook.text import Language, Text

TOPIC = terms.TOPIC

# Every step, and two ends of a sector that fall between steps.
SWEEP_ROWS = len(ALL_BEARINGS_RAD) + 2

_PAST_PEAK = Text("past its peak", "oltre il picco")
_SLIVER = Text("edge contact", "contatto di bordo")
# Below this share of a panel, a small error in the flat side changes the pressure a great deal.
_SLIVER_SHARE = 0.25
_ANGLE = Quantity("", "", "", "°", digits=0, id="angle")
_SWEPT = [270, 0, -example.FORCE_T, 0, 0, -example.SWAY_M, 0, example.TENSION_T, "a1", summary.BALANCED.en]


def padded(rows: Iterable[Sequence[Any]], height: int) -> Grid:
    """Empty text below the results, where a fixed-size array formula would show #N/A."""
    grid = [list(row) for row in rows]
    return grid + [[""] * len(grid[0]) for _ in range(height - len(grid))]


@worksheet_function(
    "Each mooring line in use: its pull-in and length [m], and its greatest tension [t] over the winds "
    "of a scenario. As many rows as the range of lines.",
    "Per ogni cavo in uso: recupero e lunghezza [m], e tiro massimo [t] sui venti di uno scenario. Tante "
    "righe quante l'intervallo dei cavi.",
    Result("line", terms.LINE),
    Result("bollard", terms.BOLLARD),
    Result("pull_in_m", Quantity("Pull-in", "Recupero", "", "m")),
    Result("length_m", Quantity("Total length", "Lunghezza totale", "L_0", "m", digits=1)),
    Result("worst_wind_deg", WORST_BEARING),
    Result("tension_t", summary.TENSION),
    Result("mbl_pct", summary.OF_MBL),
    Result("brake_pct", summary.OF_BRAKE),
    method=Text(
        "A line is straight and weightless, with rope and tail in series from the winch to the bollard. Its "
        "unstretched length gives the pretension with the hull just touching the fenders; pull-in is that "
        "stretch. Its breaking load is the lower of the rope's and the tail's.",
        "Il cavo è rettilineo e senza peso, con cavo e coda in serie dal verricello alla bitta. La lunghezza "
        "a riposo dà la pretensione con lo scafo appena a contatto dei parabordi; il recupero è "
        "quell'allungamento. Il carico di rottura è il minore tra cavo e coda.",
    ),
    source=terms.SOURCE,
    example=Example(
        example.arguments(),
        [
            [name, name[0], 0, 20, 270, example.TENSION_T, example.TENSION_T, example.TENSION_T / 0.8]
            for name in ("a1", "a2", "b1", "b2")
        ],
        1e-4,
        example.BASIS,
    ),
)
@takes_mooring
def ship_lines(case: Case) -> Grid:
    ship = case.ship
    sweep = ship.require()
    tensions_n = sweep.tensions_n.max(axis=0)
    columns = (
        [line.name for line in ship.mooring.lines],
        [line.bollard.name for line in ship.mooring.lines],
        ship.lines.pull_in_m,
        ship.lines.length_m,
        map(degrees, sweep.bearings_rad[worst_cases(sweep.tensions_n)]),
        tensions_n / case.tonne_n,
        100 * tensions_n / ship.lines.strength_n,
        100 * tensions_n / ship.lines.brake_n,
    )
    return padded(zip(*columns, strict=True), case.line_rows)


@worksheet_function(
    "Each fender that bears on the flat side: its greatest thrust [t], compression [m] and hull pressure "
    "[t/m²] over the winds of a scenario. As many rows as the range of fenders.",
    "Per ogni parabordo sulla murata piana: massimi di spinta [t], schiacciamento [m] e pressione sullo "
    "scafo [t/m²] sui venti di uno scenario. Tante righe quante l'intervallo dei parabordi.",
    Result("fender", terms.FENDER),
    Result("thrust_t", summary.THRUST),
    Result("compression_m", summary.COMPRESSION),
    Result("pressure_t_m2", summary.PRESSURE),
    Result("contact_pct", PERCENT.called("Panel in contact", "Pannello a contatto").shown(0)),
    Result("remark", words("Remark", "Nota")),
    method=Text(
        "A fender pushes square to the quay, along its curve. Partial contact does not soften it. Pressure = "
        "thrust·√(1 + μ²)/area in contact; friction takes no part in the equilibrium. Edge contact is less "
        "than a quarter of the panel.",
        "Il parabordo spinge in direzione normale alla banchina, secondo la sua curva. Il contatto parziale "
        "non ne riduce la rigidezza. Pressione = spinta·√(1 + μ²)/area a contatto; l'attrito non entra "
        "nell'equilibrio. Il contatto è di bordo sotto un quarto del pannello.",
    ),
    source=terms.SOURCE,
    example=Example(
        example.arguments(example.ONTO_THE_QUAY),
        [[name, example.FORCE_T / 2, example.FORCE_T / 400, example.FORCE_T / 8, 100, ""] for name in "fg"],
        1e-4,
        example.BASIS,
    ),
)
@takes_mooring
def ship_fenders(case: Case, language: Annotated[Language, LANGUAGE] = "en") -> Grid:
    sweep, fenders = case.ship.require(), case.ship.fenders
    compressions_m = sweep.compressions_m.max(axis=0)
    remarks = []
    for past_peak, share in zip(compressions_m > fenders.peak_m, fenders.contact_share, strict=True):
        applies = {_PAST_PEAK: past_peak, _SLIVER: share < _SLIVER_SHARE}
        remarks.append("; ".join(remark[language] for remark in applies if applies[remark]))
    columns = (
        [fender.name for fender in fenders.acting],
        sweep.thrusts_n.max(axis=0) / case.tonne_n,
        compressions_m,
        sweep.pressures_pa.max(axis=0) / case.tonne_n,
        100 * fenders.contact_share,
        remarks,
    )
    return padded(zip(*columns, strict=True), case.fender_rows)


@worksheet_function(
    "Each bollard in use: its greatest load over the winds of a scenario, with that load's components "
    "[t]. As many rows as the range of bollards.",
    "Per ogni bitta in uso: il tiro massimo sui venti di uno scenario, con le sue componenti [t]. Tante "
    "righe quante l'intervallo delle bitte.",
    Result("bollard", terms.BOLLARD),
    Result("x_force_t", FORCE.called("Towards the bow", "Verso prua", "X")),
    Result("y_force_t", FORCE.called("Towards the ship", "Verso la nave", "Y")),
    Result("load_t", summary.BOLLARD_LOAD.called("Total", "Risultante", id="bollard_load")),
    Result("capacity_pct", summary.OF_SWL),
    Result("plan_direction_deg", _ANGLE.called("Direction in plan", "Direzione in pianta")),
    Result("uplift_t", FORCE.called("Uplift", "Verso l'alto", "Z")),
    Result("worst_wind_deg", WORST_BEARING),
    method=Text(
        "The vector sum of the bollard's lines, uplift included. The direction in plan is 0° square to the "
        "quay and positive towards the bow.",
        "Somma vettoriale dei cavi della bitta, compresa la componente verticale. La direzione in pianta è "
        "0° sulla normale alla banchina e positiva verso prua.",
    ),
    source=terms.SOURCE,
    example=Example(
        example.arguments(),
        [[name, 0, *[example.FORCE_T / 2] * 3, 0, 0, 270] for name in "ab"],
        1e-4,
        example.BASIS,
    ),
)
@takes_mooring
def ship_bollards(case: Case) -> Grid:
    ship = case.ship
    sweep = ship.require()
    worst = worst_cases(sweep.bollard_loads_n)
    along_t, across_t, uplift_t = sweep.bollard_forces_n[worst, np.arange(len(worst))].T / case.tonne_n
    loads_n = sweep.bollard_loads_n.max(axis=0)
    columns = (
        [bollard.name for bollard in ship.bollards],
        along_t,
        across_t,
        loads_n / case.tonne_n,
        100 * loads_n / ship.bollard_capacity_n,
        np.degrees(np.arctan2(along_t, across_t)),
        uplift_t,
        map(degrees, sweep.bearings_rad[worst]),
    )
    return padded(zip(*columns, strict=True), case.bollard_rows)


@worksheet_function(
    "For each wind direction of a scenario: the load of wind and current, the ship's movements, and the "
    "most loaded line. Where the mooring fails, the cause instead. 38 rows.",
    "Per ogni direzione del vento di uno scenario: carico di vento e corrente, spostamenti della nave e "
    "cavo più sollecitato. Dove l'ormeggio cede, la causa. 38 righe.",
    Result("wind_deg", terms.BEARING),
    Result("x_force_t", FORCE.called("Load (+ forward)", "Carico (+ avanti)", "X")),
    Result("y_force_t", FORCE.called("Load (+ to the quay)", "Carico (+ verso banchina)", "Y")),
    Result(
        "moment_tm",
        Quantity("Moment (+ bow to the quay)", "Momento (+ prua verso banchina)", "N", "t·m", digits=0),
    ),
    Result("surge_m", summary.SURGE),
    Result("sway_m", summary.SWAY),
    Result("yaw_deg", summary.YAW),
    Result("tension_t", summary.TENSION),
    Result("line", summary.GOVERNING_LINE),
    Result("state", summary.STATE),
    method=Text(
        "X = q·A_F·C_X, Y = q·A_L·C_Y and N = q·A_L·L_oa·C_N, with q = ½ρV². With a 1/7 profile, which "
        "Blendermann's coefficients always take, q is the mean over the height A_L/L_oa. The quay shelters "
        "the hull below it from winds on its side. The current's force grows with the square of its speed.",
        "X = q·A_F·C_X, Y = q·A_L·C_Y e N = q·A_L·L_oa·C_N, con q = ½ρV². Con il profilo 1/7, sempre usato "
        "con i coefficienti di Blendermann, q è la media sull'altezza A_L/L_oa. La banchina ripara lo scafo "
        "sottostante dai venti del suo lato. La forza della corrente cresce col quadrato della velocità.",
    ),
    source=terms.SOURCE,
    example=Example(example.arguments(), padded([_SWEPT], SWEEP_ROWS), 1e-4, example.BASIS),
)
@takes_mooring
def ship_sweep(case: Case, language: Annotated[Language, LANGUAGE] = "en") -> Grid:
    sweep = case.ship.sweep
    rows = []
    for index, line in enumerate(worst_cases(sweep.tensions_n.T)):
        row = [degrees(sweep.bearings_rad[index]), *sweep.loads[index] / case.tonne_n]
        if sweep.failed[index]:
            row += [*[""] * 5, sweep.fault(index)[language]]
        else:
            surge_m, sway_m, yaw_rad = sweep.pose[index]
            row += [surge_m, sway_m, math.degrees(yaw_rad), sweep.tensions_n[index, line] / case.tonne_n]
            row += [case.ship.mooring.lines[line].name, summary.BALANCED[language]]
        rows.append(row)
    return padded(rows, SWEEP_ROWS)
