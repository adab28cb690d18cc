import numpy as np
import pytest

from moorbook.templates.examples import la_spezia_ships
from tests.calibration.ship_mooring import calibrate

pytestmark = pytest.mark.slow


def test_the_calibration_repeats_the_tables_that_the_examples_hold():
    wind, tail = calibrate()
    assert wind == pytest.approx(np.array(la_spezia_ships.WIND_TABLE), abs=0.005)
    assert tail == pytest.approx(np.array(la_spezia_ships.TAIL_CURVE), abs=0.05)
