"""The tables that describe a pontoon's moorings, and their one shared solution."""

import functools
from dataclasses import dataclass

import numpy as np

from moorbook.engineering.catenary import height_above_anchor
from moorbook.engineering.guards import NON_NEGATIVE, Range
from moorbook.engineering.pontoon_system import PontoonChain, PontoonResponse, solve_pontoon
from moorbook.engineering.rigid_body import REASONS, State
from moorbook.errors import InputError, NoSolutionError
from moorbook.functions import Quantity, Rows, Table, words
from moorbook.functions.arguments import Problem, RefusedError
from moorbook.functions.cells import CellError
from moorbook.functions.conventions import DIRECTION, KN_PER_T
from moorbook.functions.library import block_factors, block_loads, catenary_terms, chain_setting
from moorbook.text import Text

TOPIC = Text("Pontoon on catenary chains", "Pontile su catenarie")

X = Quantity("Along the pontoon", "Lungo il pontile", "x", "m", Range(-2000, 2000))
Y = X.called("Across the pontoon", "Di traverso", "y")
BLOCK_NAME = words("Block", "Corpo morto")
ALONG = Quantity("Force along", "Forza longit.", "X", "t")
ACROSS = ALONG.called("Force across", "Forza trasv.", "Y")
MOMENT = Quantity("Yaw moment", "Momento", "N", "t·m")
LOW_WATER = chain_setting.LEVEL.called("Low water", "Livello minimo", "z_min")
HIGH_WATER = chain_setting.LEVEL.called("High water", "Livello massimo", "z_max")
WORST_DIRECTION = DIRECTION.called("Worst direction", "Direzione peggiore")
WORST_LEVEL = chain_setting.LEVEL.called("At water level", "Al livello")
EXCURSION = Quantity("Excursion", "Escursione", "e", "m", NON_NEGATIVE)

LOADS = Table(
    "Loads by sector",
    "Azioni per settore",
    {"direction_deg": DIRECTION, "along_t": ALONG, "across_t": ACROSS, "moment_tm": MOMENT},
)
CHAINS = Table(
    "Chains",
    "Catene",
    {
        "x_m": X,
        "y_m": Y,
        "block": BLOCK_NAME,
        "length_m": catenary_terms.LENGTH,
        "weight_kn_m": catenary_terms.WEIGHT,
        "ea_kn": catenary_terms.STIFFNESS,
    },
)
BLOCKS = Table(
    "Blocks",
    "Corpi morti",
    {
        "name": BLOCK_NAME,
        "x_m": X,
        "y_m": Y,
        "depth_m": chain_setting.DEPTH_AT_DATUM,
        "side_a_m": block_factors.SIDE_A,
        "side_b_m": block_factors.SIDE_B,
        "height_m": block_loads.HEIGHT,
    },
)
SETTING = Table(
    "Setting",
    "Condizioni",
    {
        "low_water_m": LOW_WATER,
        "high_water_m": HIGH_WATER,
        "fairlead_m": chain_setting.FAIRLEAD_HEIGHT,
        "seabed_friction": catenary_terms.FRICTION,
        "kn_per_t": KN_PER_T,
    },
    down=True,
)
_CHAINS_POSITION, _BLOCKS_POSITION = 1, 2

_TWICE = Text('blocks.name "{name}" is listed twice', 'blocks.name "{name}" compare due volte')
_UNLISTED = Text(
    'chains.block is "{name}"; it must be the name of a listed block',
    'chains.block vale "{name}"; deve essere il nome di un corpo morto in elenco',
)
_REVERSED = Text("low water is above high water", "il livello minimo supera quello massimo")
_IN_CASE = Text(
    ", with wind from {direction}° and the water at {level} m",
    ", con vento da {direction}° e acqua a quota {level} m",
)


@dataclass(frozen=True)
class Solution:
    """The cases are every sector at low water, then every sector at high water."""

    response: PontoonResponse
    directions_deg: list[float]
    levels_m: list[float]
    block_of_chain: list[int]
    kn_per_t: float


def solve(loads: Rows, chains: Rows, blocks: Rows, setting: Rows) -> Solution:
    (given,) = setting
    levels_m = (given["low_water_m"], given["high_water_m"])
    if levels_m[0] > levels_m[1]:
        raise InputError(_REVERSED, "setting")
    block_of_chain = _blocks_of(chains, blocks)
    lines = []
    for chain, index in zip(chains, block_of_chain, strict=True):
        block = blocks.records[index]
        try:
            lowest_m = height_above_anchor(
                block["depth_m"], levels_m[0], given["fairlead_m"], block["height_m"]
            )
        except InputError as error:
            where = (blocks.positions[index], list(BLOCKS.columns).index("depth_m"))
            raise RefusedError(Problem(CellError.NUM, error.text, _BLOCKS_POSITION, where)) from error
        ends = ((chain["x_m"], chain["y_m"]), (block["x_m"], block["y_m"]))
        line = (chain["length_m"], 1e3 * chain["weight_kn_m"], 1e3 * chain["ea_kn"])
        lines.append(PontoonChain(*ends, lowest_m - levels_m[0], *line))
    tonne_n = 1e3 * given["kn_per_t"]
    forces = tuple(
        (tonne_n * x, tonne_n * y, tonne_n * moment) for _, x, y, moment in map(dict.values, loads)
    )
    response = _balanced(tuple(lines), forces, levels_m, given["seabed_friction"])
    directions_deg = loads.column("direction_deg") * 2
    case_levels_m = [level_m for level_m in levels_m for _ in loads]
    for state, direction, level in zip(
        response.equilibrium.state, directions_deg, case_levels_m, strict=True
    ):
        if state != State.BALANCED:
            raise NoSolutionError(REASONS[State(state)] + _IN_CASE.format(direction=direction, level=level))
    return Solution(response, directions_deg, case_levels_m, block_of_chain, given["kn_per_t"])


# The tables of chains, blocks and movements each ask for the same solution.
@functools.lru_cache(maxsize=2)
def _balanced(
    lines: tuple[PontoonChain, ...],
    forces: tuple[tuple[float, ...], ...],
    levels_m: tuple[float, float],
    seabed_friction: float,
) -> PontoonResponse:
    return solve_pontoon(lines, forces * 2, np.repeat(levels_m, len(forces)), seabed_friction)


def _blocks_of(chains: Rows, blocks: Rows) -> list[int]:
    indices: dict[str, int] = {}
    for index, (row, name) in enumerate(zip(blocks.positions, blocks.column("name"), strict=True)):
        if indices.setdefault(name.casefold(), index) != index:
            raise RefusedError(Problem(CellError.VALUE, _TWICE.format(name=name), _BLOCKS_POSITION, (row, 0)))
    for row, name in zip(chains.positions, chains.column("block"), strict=True):
        if name.casefold() not in indices:
            where = (row, list(CHAINS.columns).index("block"))
            raise RefusedError(Problem(CellError.VALUE, _UNLISTED.format(name=name), _CHAINS_POSITION, where))
    return [indices[name.casefold()] for name in chains.column("block")]
