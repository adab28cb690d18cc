"""The table of units, against the units' definitions."""

import pytest

from moorbook.functions import units
from moorbook.functions.quantity import Quantity, unit_text
from moorbook.functions.units import Typed, unit, units_spelt


@pytest.mark.parametrize(
    ("name", "other", "ratio"),
    [
        ("t", "kN", 9.81),
        ("daN", "N", 10),
        ("m", "mm", 1000),
        ("kg/m²", "Pa", 9.81),
        ("daN/mm²", "MPa", 10),
        ("t/m³", "kg/m³", 1000),
        ("kNm", "kJ", 1),
        ("t·m", "kNm", 9.81),
        ("knots", "km/h", 1.852),
        ("mph", "km/h", 1.609344),
        ("0.1knots", "m/s", 0.0514444),
        ("kips", "lb", 1000 * 9.80665 / 9.81),
        ("ksf", "kPa", 47.880259),
        ("rad", "°", 57.295780),
        ("% MBL", "", 0.01),
    ],
)
def test_sizes(name, other, ratio):
    assert unit(name).dimension == unit(other).dimension
    assert unit(name).size / unit(other).size == pytest.approx(ratio, rel=1e-6)
    assert unit(name).to(unit(other)) == pytest.approx(ratio, rel=1e-6)


def test_an_office_may_take_ten_kilonewtons_to_the_tonne():
    assert unit("t").to(unit("daN"), kn_per_t=10) == pytest.approx(1000)
    assert unit("t").to(unit("kg"), kn_per_t=10) == pytest.approx(1000)


def test_dimensions_follow_a_formula():
    metre, force = unit("m").dimension, unit("daN").dimension
    assert force / metre**2 == unit("kPa").dimension
    assert force * metre == unit("J").dimension != force
    assert (metre**2) ** 0.5 == metre ** (1 / 3) * metre ** (1 / 3) * metre ** (1 / 3) == metre
    assert metre / unit("mm").dimension == unit("%").dimension != unit("rad").dimension


def test_a_tonne_is_a_force():
    assert unit("t").dimension == unit("kN").dimension


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("kn", ["kN", "knots"]),
        ("[Kg/mq]", ["kg/m²"]),
        ("t x m", ["t·m"]),
        ("tonn/mc", ["t/m³"]),
        ("gradi", ["°"]),
        ("Ms", []),
        ("x", []),
    ],
)
def test_spellings(text, names):
    assert [found.name for found in units_spelt(text)] == names


def test_a_quantity_refuses_a_unit_that_the_table_lacks():
    assert Quantity("Load", "Carico", unit="kN").dimension == units.FORCE
    with pytest.raises(ValueError, match='"KN" is not in the table'):
        Quantity("Load", "Carico", unit="KN")


def test_a_unit_that_a_user_typed_is_kept():
    price = Quantity("Price", "Prezzo", unit=Typed("€/m")).called("Cost", "Costo")
    assert (price.unit, price.dimension) == ("€/m", units.OTHER)
    assert unit_text(price.unit).it == "€/m"
    assert unit_text(Typed("years")).it == "anni"
