import numpy as np
import pytest

from moorbook.engineering.pontoon_system import PontoonChain
from tests.support.pontoons import MoorPyPontoon
from tests.support.reference import printed, table
from tests.support.workbooks import causes, recalculated

pytestmark = pytest.mark.slow

CORNERS = ((1, 1), (1, -1), (-1, -1), (-1, 1))


@pytest.fixture(scope="module")
def marsala():
    return recalculated("pontoon-system")


def test_the_hand_rule_gives_marsalas_figures(marsala):
    assert marsala["rule_max_tension_kn"] == printed("73.27")
    assert marsala["rule_min_sliding_factor"] == printed("1.15")
    # M20: with the uplift counted as overturning.
    assert marsala["rule_min_overturning_factor"] == printed("2.04")


def test_the_worst_chain_and_its_block_agree_with_moorpy(marsala):
    """Sector 13 blows from +x and +y, so it loads chain C1."""
    sector = table("marsala/table02_pontoon_wind_type1")[12]
    pressure_pa, angle = 0.75 * float(sector["hidden_speed_m_s"]) ** 2, np.radians(187.5 - 127.23)
    load_n = (-pressure_pa * np.sin(angle) * 50 * 3.6, -pressure_pa * np.cos(angle) * 17 * 1.5, 0)
    line = (3.0, 12.0, 104 * (1 - 1 / 7.85), 85_400 * 22**2)
    chains = [PontoonChain((6 * x, 1.25 * y), (13.9 * x, 9.15 * y), *line) for x, y in CORNERS]
    peer = MoorPyPontoon(chains, load_n, 0.3)
    tensions_n, _ = peer.solve(1e-7)
    assert marsala["max_tension_kn"] == pytest.approx(tensions_n[0] / 1e3, rel=0.005)
    assert (marsala["chain_worst_direction_deg"][0], marsala["chain_worst_level_m"][0]) == ([187.5], [0.3])
    x_n, y_n, up_n = peer.system.lineList[0].fA
    sliding = 0.7 * (135_000 - up_n) / np.hypot(x_n, y_n)
    assert marsala["min_sliding_factor"] == pytest.approx(sliding, rel=0.005)


def test_forty_chains_fit_and_may_share_blocks():
    blocks = [[f"B{n}", 12 * (n // 2) - 54, 9.2 * (-1) ** n, 4, 3, 3, 1] for n in range(20)]
    chains = [
        [f"{name}{end}", 22, x + 6 * end, 1.25 * np.sign(y), name.lower(), 11]
        for name, x, y, *_ in blocks
        for end in (-1, 1)
    ]
    book = recalculated("pontoon-system", blocks=blocks, chains=chains, module_count=10)
    assert causes(book) == ""
    assert len(book.checks) == 40 + 3 * 20
    assert (book["bill_chain_m"], book["bill_concrete_m3"]) == (440, 180)


def test_the_excursion_is_checked_only_against_a_given_limit(marsala):
    assert marsala["excursion_verdict"] == ""
    assert recalculated("pontoon-system", excursion_limit_m=0.5)["excursion_verdict"] == "Fail"


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"chains": [["C1", 22, 6, 1.25, "B9", 12]]}, 'chains.block is "B9"'),
        ({"chains": [["C1", 22, 6, 1.25, "B1", None]]}, "chains.length_m is blank"),
        ({"blocks": [["B1", 14, 9, 4, 3, 3, 1]] * 2}, "listed twice"),
        ({"low_water_m": -3.5}, "must be under water"),
        ({"low_water_m": 1}, "low water is above high water"),
        ({"chains": [["C1", 22, 6, 1.25, "B1", 12]]}, "equilibrium"),
    ],
)
def test_an_impossible_system_is_an_error_and_never_a_pass(inputs, words):
    book = recalculated("pontoon-system", **inputs)
    assert words in causes(book)
    assert not any(check.passed for check in book.checks)
