"""A whole pontoon on catenary chains, under every sector's load at low and high water."""

import math
from typing import Annotated

import numpy as np

from moorbook.engineering.block_envelope import Block
from moorbook.engineering.guards import POSITIVE
from moorbook.engineering.pontoon_system import wind_resultant
from moorbook.errors import InputError
from moorbook.functions import Example, Grid, Quantity, Result, Rows, Series, Table, worksheet_function
from moorbook.functions.cells import Cell
from moorbook.functions.conventions import DIRECTION, WATER_DENSITY
from moorbook.functions.library import block_factors, catenary_terms, sector_loads
from moorbook.functions.library import pontoon_terms as terms
from moorbook.functions.library.block_loads import DENSITY
from moorbook.functions.library.marina_terms import FRICTION
from moorbook.functions.library.pontoon_terms import BLOCKS, CHAINS, LOADS, SETTING, solve
from moorbook.functions.sources import STATICS
from moorbook.text import Text

TOPIC = terms.TOPIC

MODULES = Quantity("Modules of boats on the pontoon", "Moduli di barche sul pontile", "n_m", "", POSITIVE, 1)
CENTRE_X = terms.X.called(
    "Centre of the wind load, along", "Centro di spinta del vento, lungo il pontile", "x_c"
)
CENTRE_Y = terms.Y.called("Centre of the wind load, across", "Centro di spinta del vento, di traverso", "y_c")
WORST_TENSION = catenary_terms.TENSION.called("Greatest tension", "Tiro massimo")
LEAST_GROUNDED = catenary_terms.GROUNDED.called("Least on the seabed", "Minimo adagiato")
BLOCK_PULL = catenary_terms.HORIZONTAL.called("Greatest pull", "Tiro orizz. massimo", "C_o")
BLOCK_UPLIFT = catenary_terms.VERTICAL.called("Greatest uplift", "Tiro vert. massimo", "C_v")
SURGE = terms.X.called("Surge", "Spost. longit.", "Δx")
SWAY = terms.Y.called("Sway", "Spost. trasv.", "Δy")
YAW = Quantity("Yaw", "Rotazione", "ψ", "°")
_MODULE_LOADS = Table(
    "Loads on one module",
    "Azioni su un modulo",
    {
        "front_force_t": sector_loads.FRONT_FORCE,
        "side_force_t": sector_loads.SIDE_FORCE,
        "normal_load_t": sector_loads.NORMAL_LOAD,
        "tangential_load_t": sector_loads.TANGENTIAL_LOAD,
    },
)

_METHOD = Text(
    "The pontoon is rigid and free in surge, sway and yaw, and is balanced on exact elastic catenaries for "
    "each sector at low and at high water. Each chain starts at the top of its block, may rest at that "
    "level, and has its submerged weight throughout. Waves and surges of the wind are left out. With no "
    "equilibrium the result is #N/A.",
    "Il pontile è rigido, libero di traslare e ruotare in pianta, ed è equilibrato su catenarie elastiche "
    "esatte per ogni settore, al livello minimo e massimo. Ogni catena parte dalla sommità del corpo morto, "
    "può adagiarsi a quella quota e ha ovunque il peso immerso. Onde ed effetti dinamici sono trascurati. "
    "Senza equilibrio il risultato è #N/D.",
)

# One stiff chain, z = 12·(cosh(x/12) − 1), that carries 1.2 kN with 3 m of its 8 m on the ground.
_SPAN_M = 3 + 12 * math.log(1.5)
_ONE_CHAIN: tuple[Grid, ...] = (
    [[270.0, 0.12, 0.0, 0.0]],
    [[0.0, 0.0, "A", 8.0, 0.1, 1e9]],
    [["A", -7.5, 0.0, 2.0, 1.0, 1.0, 1.0]],
    [[0.0], [0.0], [0.0], [0.0], [10.0]],
)
_BASIS = "Closed form: z = a·(cosh(x/a) − 1) with a = 12 m"


@worksheet_function(
    "Wind load on a whole pontoon, from that on one module. One row a sector: direction (°), force along "
    "and across (t), yaw moment (t·m).",
    "Azione del vento su un intero pontile, da quella su un modulo. Una riga per settore: direzione (°), "
    "forza longitudinale e trasversale (t), momento (t·m).",
    Result("direction_deg", DIRECTION),
    Result(
        "along_t", terms.ALONG, "modules * (-tangential_load_t if side_force_t > 0 else tangential_load_t)"
    ),
    Result("across_t", terms.ACROSS, "modules * (-normal_load_t if front_force_t > 0 else normal_load_t)"),
    Result("moment_tm", terms.MOMENT, "centre_x_m * across_t - centre_y_m * along_t"),
    method=Text(
        "The y axis points along the boats' heading, and x lies 90° clockwise from it. Each load acts "
        "downwind, and no module shields another.",
        "L'asse y è diretto come le barche e x è ruotato di 90° in senso orario. Ogni azione è diretta "
        "sottovento e nessun modulo ne scherma un altro.",
    ),
    source=STATICS,
    example=Example(
        (45.0, [[1.0, 2.0, 1.5, 7.2]], 2.0, 5.0), [[45.0, -14.4, -3.0, -15.0]], 1e-9, "Closed form"
    ),
)
def pontoon_resultant(
    directions_deg: Annotated[Series, DIRECTION],
    module_loads: Annotated[Rows, _MODULE_LOADS],
    modules: Annotated[float, MODULES] = 1.0,
    centre_x_m: Annotated[float, CENTRE_X] = 0.0,
    centre_y_m: Annotated[float, CENTRE_Y] = 0.0,
) -> Grid:
    if len(directions_deg) != len(module_loads):
        each = Text(
            "module_loads must have one row for each direction",
            "module_loads deve avere una riga per ogni direzione",
        )
        raise InputError(each, "module_loads")
    rows = []
    for direction, load in zip(directions_deg, module_loads, strict=True):
        front_t, side_t, normal_t, tangential_t = load.values()
        resultant = wind_resultant(front_t, side_t, normal_t, tangential_t, modules, (centre_x_m, centre_y_m))
        rows.append((direction, *resultant))
    return module_loads.beside(rows)


@worksheet_function(
    "The worst case of each chain of a pontoon. One row a chain: tension (kN), direction (°), water "
    "level and least length on the seabed (m).",
    "Il caso peggiore di ogni catena di un pontile. Una riga per catena: tiro (kN), direzione (°), "
    "livello e minima lunghezza adagiata (m).",
    Result("tension_kn", WORST_TENSION),
    Result("worst_direction_deg", terms.WORST_DIRECTION),
    Result("worst_level_m", terms.WORST_LEVEL),
    Result("grounded_m", LEAST_GROUNDED),
    method=_METHOD,
    source=catenary_terms.JONKMAN,
    example=Example(_ONE_CHAIN, [[1.3, 270.0, 0.0, 3.0]], 1e-4, _BASIS),
)
def pontoon_chains(
    loads: Annotated[Rows, LOADS],
    chains: Annotated[Rows, CHAINS],
    blocks: Annotated[Rows, BLOCKS],
    setting: Annotated[Rows, SETTING],
) -> Grid:
    solution = solve(loads, chains, blocks, setting)
    tensions_n, grounded_m = solution.response.tension_n, solution.response.grounded_m.min(axis=0)
    rows = []
    for chain, case in enumerate(tensions_n.argmax(axis=0)):
        tension_kn = tensions_n[case, chain] / 1e3
        rows.append((tension_kn, solution.directions_deg[case], solution.levels_m[case], grounded_m[chain]))
    return chains.beside(rows)


@worksheet_function(
    "The worst case of each block of a pontoon. One row a block: greatest pull and uplift (kN), and the "
    "least factors against sliding, overturning and uplift.",
    "Il caso peggiore di ogni corpo morto di un pontile. Una riga per corpo morto: massimo tiro "
    "orizzontale e verticale (kN), minime sicurezze a scorrimento, ribaltamento e sollevamento.",
    Result("pull_kn", BLOCK_PULL),
    Result("uplift_kn", BLOCK_UPLIFT),
    Result("sliding", block_factors.SLIDING),
    Result("overturning", block_factors.OVERTURNING),
    Result("uplift", block_factors.UPLIFT),
    method=Text(
        "The chains on one block add as vectors, case by case, as MOOR_PONTOON_CHAINS solves them. ",
        "Le catene di uno stesso corpo morto si sommano come vettori, caso per caso, come le risolve "
        "MOOR_PONTOON_CHAINS. ",
    )
    + block_factors.BLOCK_METHOD,
    source=STATICS,
    example=Example((*_ONE_CHAIN, 0.6, 2.0, 1.0), [[1.2, 0.0, 5.0, 5 / 1.2, 99.0]], 1e-4, _BASIS),
)
def pontoon_blocks(
    loads: Annotated[Rows, LOADS],
    chains: Annotated[Rows, CHAINS],
    blocks: Annotated[Rows, BLOCKS],
    setting: Annotated[Rows, SETTING],
    friction: Annotated[float, FRICTION],
    density_t_m3: Annotated[float, DENSITY],
    water_t_m3: Annotated[float, WATER_DENSITY] = 1.025,
) -> Grid:
    solution = solve(loads, chains, blocks, setting)
    rows = []
    for index, record in enumerate(blocks):
        held = [chain for chain, block in enumerate(solution.block_of_chain) if block == index]
        pulls_n, uplifts_n = solution.response.block_load_n(held)
        size_m = (record["side_a_m"], record["side_b_m"], record["height_m"])
        block = Block(*size_m, friction, 1e3 * density_t_m3, 1e3 * water_t_m3, solution.kn_per_t)
        factors = block.least_factors(zip(pulls_n.tolist(), uplifts_n.tolist(), strict=True))
        rows.append((pulls_n.max() / 1e3, uplifts_n.max() / 1e3, *factors))
    return blocks.beside(rows)


@worksheet_function(
    "How a pontoon moves, at the water level where it moves most. One row a sector: surge and sway (m), "
    "yaw (°), excursion of the farthest fairlead (m), water level (m).",
    "Come si sposta un pontile, al livello in cui si sposta di più. Una riga per settore: spostamenti "
    "(m), rotazione (°), escursione dell'attacco che si sposta di più (m), livello (m).",
    Result("surge_m", SURGE),
    Result("sway_m", SWAY),
    Result("yaw_deg", YAW),
    Result("excursion_m", terms.EXCURSION),
    Result("worst_level_m", terms.WORST_LEVEL),
    method=Text(
        "Measured from the position as drawn, as MOOR_PONTOON_CHAINS solves it. Yaw turns x towards y.",
        "Misurati dalla posizione disegnata, come li risolve MOOR_PONTOON_CHAINS. La rotazione va da x a y.",
    ),
    source=STATICS,
    example=Example(_ONE_CHAIN, [[_SPAN_M - 7.5, 0.0, 0.0, _SPAN_M - 7.5, 0.0]], 1e-4, _BASIS),
)
def pontoon_movements(
    loads: Annotated[Rows, LOADS],
    chains: Annotated[Rows, CHAINS],
    blocks: Annotated[Rows, BLOCKS],
    setting: Annotated[Rows, SETTING],
) -> Grid:
    solution = solve(loads, chains, blocks, setting)
    excursions_m = solution.response.excursion_m([(chain["x_m"], chain["y_m"]) for chain in chains])
    worst = excursions_m.reshape(2, -1).argmax(axis=0) * len(loads) + np.arange(len(loads))
    rows: list[tuple[Cell, ...]] = []
    for case in worst:
        surge_m, sway_m, yaw_rad = solution.response.equilibrium.pose[case]
        rows.append((surge_m, sway_m, math.degrees(yaw_rad), excursions_m[case], solution.levels_m[case]))
    return loads.beside(rows)
