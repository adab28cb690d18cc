"""A moored ship's scenario in one row: its state, its loads and its extremes."""

import math
from typing import Annotated

import numpy as np

from moorbook.engineering.guards import NON_NEGATIVE
from moorbook.engineering.ship_mooring import sweep_extremes
from moorbook.functions import Example, Quantity, Result, words, worksheet_function
from moorbook.functions.cells import Cell
from moorbook.functions.conventions import LANGUAGE
from moorbook.functions.library import ship_example as example
from moorbook.functions.library import ship_terms as terms
from moorbook.functions.library.ship_inputs import Case, takes_mooring
from moorbook.text import Language, Text

TOPIC = terms.TOPIC

BALANCED = Text("in equilibrium", "in equilibrio")
_PAST_PEAK = Text("; a fender is past its peak", "; un parabordo è oltre il picco")
# Which fenders bear is settled at zero displacement.
_SLIDES = Text("; surges more than a panel's width", "; scorre più della larghezza di un pannello")

STATE = words("State", "Stato")
TENSION = Quantity("Greatest tension", "Tiro massimo", "T", "t", NON_NEGATIVE, 1)
PERCENT = Quantity("", "", "", "%", NON_NEGATIVE, 1, id="percentage")
OF_MBL = PERCENT.called("Share of breaking load", "Quota del carico di rottura", "T/MBL")
OF_BRAKE = PERCENT.called("Share of brake limit", "Quota della tenuta del freno")
OF_SWL = PERCENT.called("Share of safe working load", "Quota della portata", "F/SWL")
THRUST = TENSION.called("Greatest thrust", "Spinta massima", "R")
COMPRESSION = Quantity("Greatest compression", "Schiacciamento massimo", "δ", "m", NON_NEGATIVE)
PRESSURE = Quantity("Hull pressure", "Pressione sullo scafo", "p", "t/m²", NON_NEGATIVE, 1)
BOLLARD_LOAD = TENSION.called("Greatest bollard load", "Tiro massimo su bitta", "F")
FORCE = Quantity("", "", "", "t", digits=1, id="force")
SURGE = Quantity("Surge (+ forward)", "Abbrivio (+ avanti)", "", "m")
SWAY = Quantity("Sway (+ to the quay)", "Deriva (+ verso banchina)", "", "m")
YAW = Quantity("Yaw (+ bow to the quay)", "Imbardata (+ prua verso banchina)", "", "°")
WORST_BEARING = terms.BEARING.called("Worst wind from", "Vento peggiore da")
GOVERNING_LINE = words("Most loaded line", "Cavo più sollecitato")


@worksheet_function(
    "Whether a moored ship is in equilibrium under every wind of a scenario. If not, it names the worst "
    "direction and the line that parts or the fender that bottoms out.",
    "Se una nave ormeggiata è in equilibrio con ogni vento dello scenario. Altrimenti indica la "
    "direzione peggiore e il cavo che si spezza o il parabordo che va a fine corsa.",
    Result("state", STATE),
    method=Text(
        "Surge, sway and yaw are balanced for a steady wind from both ends of the sector and every 10° "
        "between, with the current. A line parts above the breaking load of its rope or tail; a fender "
        "bottoms out past the end of its curve; a ship that moves a quarter of its length or turns 15° is "
        "adrift.",
        "Abbrivio, deriva e imbardata sono equilibrati per vento costante dai due estremi del settore e ogni "
        "10° tra essi, con la corrente. Un cavo si spezza oltre il carico di rottura del cavo o della coda; "
        "un parabordo va a fine corsa oltre la fine della sua curva; una nave che si sposta di un quarto "
        "della sua lunghezza o ruota di 15° non è trattenuta.",
    ),
    source=terms.SOURCE,
    example=Example(example.arguments(), BALANCED.en, 0, example.BASIS),
)
@takes_mooring
def ship_state(case: Case, language: Annotated[Language, LANGUAGE] = "en") -> str:
    ship = case.ship
    if fault := ship.fault:
        return fault[language]
    state = BALANCED
    if (ship.sweep.compressions_m > ship.fenders.peak_m).any():
        state += _PAST_PEAK
    if np.abs(ship.sweep.pose[:, 0]).max() > min(fender.width_m for fender in ship.fenders.acting):
        state += _SLIDES
    return state[language]


@worksheet_function(
    "A moored ship's movements and its greatest line, fender and bollard loads in one scenario, as one "
    "row. #N/A if the mooring fails under any wind of the sector.",
    "Spostamenti di una nave ormeggiata e massimi carichi su cavi, parabordi e bitte in uno scenario, su "
    "una riga. #N/D se l'ormeggio cede con un vento del settore.",
    Result(
        "current_x_t", FORCE.called("Current force (+ forward)", "Forza della corrente (+ avanti)", "X_c")
    ),
    Result(
        "current_y_t",
        FORCE.called("Current force (+ to the quay)", "Forza della corrente (+ verso banchina)", "Y_c"),
    ),
    Result("max_wind_force_t", FORCE.called("Greatest wind force", "Forza massima del vento", "F_w")),
    Result("max_surge_m", SURGE.called("Surge, furthest forward", "Abbrivio, estremo avanti")),
    Result("min_surge_m", SURGE.called("Surge, furthest aft (−)", "Abbrivio, estremo indietro (−)")),
    Result("max_sway_in_m", SWAY.called("Sway into the fenders", "Deriva verso i parabordi")),
    Result("max_sway_out_m", SWAY.called("Sway off the fenders", "Deriva verso il largo")),
    Result("max_yaw_deg", YAW.called("Yaw, bow to the quay", "Imbardata, prua verso banchina")),
    Result("min_yaw_deg", YAW.called("Yaw, bow off the quay (−)", "Imbardata, prua verso il largo (−)")),
    Result("surge_range_m", SURGE.called("Surge, peak to peak", "Abbrivio, da picco a picco")),
    Result("yaw_range_deg", YAW.called("Yaw, peak to peak", "Imbardata, da picco a picco")),
    Result("max_line_tension_t", TENSION.called("Greatest line tension", "Tiro massimo nei cavi")),
    Result("governing_line", GOVERNING_LINE),
    Result("governing_wind_deg", WORST_BEARING),
    Result(
        "max_mbl_pct", OF_MBL.called("Greatest share of breaking load", "Quota massima del carico di rottura")
    ),
    Result(
        "max_brake_pct",
        OF_BRAKE.called("Greatest share of brake limit", "Quota massima della tenuta del freno"),
    ),
    Result("max_fender_thrust_t", THRUST.called("Greatest fender thrust", "Spinta massima sui parabordi")),
    Result("max_compression_m", COMPRESSION),
    Result(
        "max_hull_pressure_t_m2", PRESSURE.called("Greatest hull pressure", "Pressione massima sullo scafo")
    ),
    Result("max_bollard_load_t", BOLLARD_LOAD),
    Result(
        "max_bollard_pct", OF_SWL.called("Greatest share of safe working load", "Quota massima della portata")
    ),
    Result("imbalance_pct", PERCENT.called("Load left unbalanced", "Carico non equilibrato").shown(5)),
    method=Text(
        "Each figure is the extreme over the sweep of MOOR_SHIP_STATE, so they are not simultaneous. "
        "Movements are zero with the hull just touching the fenders. Peak-to-peak ranges include the "
        "position in a lull.",
        "Ogni valore è l'estremo sulle direzioni di MOOR_SHIP_STATE, quindi non sono simultanei. Gli "
        "spostamenti sono nulli con lo scafo appena a contatto dei parabordi. Le escursioni da picco a picco "
        "comprendono la posizione senza vento.",
    ),
    source=terms.SOURCE,
    example=Example(
        example.arguments(),
        [
            [
                *(0, 0, example.FORCE_T, 0, 0, 0, example.SWAY_M, 0, 0, 0, 0),
                *(example.TENSION_T, "a1", 270, example.TENSION_T, example.TENSION_T / 0.8),
                *(0, 0, 0, example.FORCE_T / 2, example.FORCE_T / 2, 0),
            ]
        ],
        1e-4,
        example.BASIS,
    ),
)
@takes_mooring
def ship_summary(case: Case) -> list[Cell]:
    ship, tonne_n = case.ship, case.tonne_n
    sweep, moved = ship.require(), sweep_extremes.movements(ship)
    line, worst = sweep_extremes.governing(sweep.tensions_n)
    wind_n = np.linalg.norm((sweep.loads - ship.current_load)[:, :2], axis=1)
    return [
        *ship.current_load[:2] / tonne_n,
        wind_n.max() / tonne_n,
        moved.greatest[0],
        moved.least[0],
        max(moved.greatest[1], 0),
        max(-moved.least[1], 0),
        math.degrees(moved.greatest[2]),
        math.degrees(moved.least[2]),
        moved.swing[0],
        math.degrees(moved.swing[2]),
        sweep.tensions_n.max() / tonne_n,
        ship.mooring.lines[line].name,
        degrees(sweep.bearings_rad[worst]),
        100 * (sweep.tensions_n / ship.lines.strength_n).max(),
        100 * (sweep.tensions_n / ship.lines.brake_n).max(),
        sweep.thrusts_n.max() / tonne_n,
        sweep.compressions_m.max(),
        sweep.pressures_pa.max() / tonne_n,
        sweep.bollard_loads_n.max() / tonne_n,
        100 * (sweep.bollard_loads_n / ship.bollard_capacity_n).max(),
        100 * sweep_extremes.imbalance(ship),
    ]


def degrees(bearing_rad: float) -> float:
    """Rounded, so that a whole bearing comes back whole."""
    return round(math.degrees(bearing_rad), 9)
