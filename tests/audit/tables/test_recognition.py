import contextlib
import math
import random
import re
from pathlib import Path

import pytest

from moorbook.audit.tables import review_tables
from moorbook.audit.tables.figures import read_page
from moorbook.audit.tables.intervals import Interval, image
from moorbook.audit.tables.labels import read_label
from moorbook.audit.tables.relations import RELATIONS, UNPRINTED
from moorbook.audit.tables.vocabulary import TERMS
from moorbook.audit.tables.words import CONCEPTS
from tests.support.other_offices import SAMPLES
from tests.support.pasted_workbooks import book_of


@pytest.mark.parametrize(
    ("pieces", "term", "unit"),
    [
        (("Velocità del vento", "V v", "[m/sec]"), "wind_speed", "m/s"),
        (("Coeficiente di atrito",), "friction", None),
        (("Peso immerso in daN",), "wet_weight", "daN"),
        (("SUP. LAT. (mq)",), "side_area", "m²"),
        (("Rt' =", "ton"), "tangential_share", "t"),
        (("Azione sulla catena", "N", "[kN]"), "tension", "kN"),
        (("berthing_velocity_m_s",), "velocity", "m/s"),
    ],
)
def test_a_label_names_its_quantity_and_unit(pieces, term, unit):
    label = read_label(pieces)
    assert term in label.named
    assert unit is None or label.units[0].name == unit


@pytest.mark.parametrize(
    "text", ["Altezza d'onda [m]", "Costo catena", "Mass of chain [kg]", "Packing d [units/100m²]"]
)
def test_other_things_are_not_named(text):
    assert read_label((text,)).named == ()


@pytest.mark.parametrize(
    ("cell", "mark", "low", "high"),
    [
        (0.3, ".", 0.25, 0.35),
        ("0,30", ",", 0.295, 0.305),
        ("1.250", ",", 1249.5, 1250.5),
        ("1.250", ".", 1.2495, 1.2505),
        ("−2,5 kN", ",", -2.55, -2.45),
        ("1,2E3", ",", 1150, 1250),
        ((24.22, "0.0"), ".", 24.215, 24.225),
    ],
)
def test_a_figure_is_an_interval(cell, mark, low, high):
    (figure,) = read_page(book_of({"S": [[cell]]}).sheets["S"], mark).figures.values()
    assert figure.printed == pytest.approx((low, high))


def test_an_image_holds_every_value_of_the_function():
    def function(x):
        return x[0] * math.cos(x[1]) / (x[2] - x[3])

    rng = random.Random(0)
    for _ in range(100):
        box = [Interval.around(rng.uniform(*span), 0.05) for span in [(1, 9), (0.2, 1.3), (4, 6), (0, 3)]]
        found = image(function, box)
        assert all(
            found.low <= function([rng.uniform(*side) for side in box]) <= found.high for _ in range(20)
        )


def test_the_data_name_only_what_exists():
    known = {*TERMS, *(name.partition("~")[0] for name in UNPRINTED), "g"}
    for relation in (relation for relations in RELATIONS.values() for relation in relations):
        assert {relation.target, *relation.unless, *(one.term for one in relation.inputs)} <= known
    assert {concept for term in TERMS.values() for concept in term.concepts | term.against} <= CONCEPTS.keys()


def test_the_manual_lists_every_quantity():
    manual = (Path(__file__).parents[3] / "docs" / "checking-tables.md").read_text(encoding="utf-8")
    assert TERMS.keys() - set(re.findall(r"`(\w+)`", manual)) == {"factor"}


@pytest.mark.slow
def test_scrambled_sheets_are_reviewed_without_a_crash():
    rng = random.Random(0)
    sheets = [text for sample in SAMPLES.values() for text in sample.sheets.values()]
    odd = [
        "",
        "0",
        "-1",
        "1e300",
        "1e-300",
        "0e999",
        "OK",
        "NO",
        "kN",
        "Max",
        "≥",
        "-",
        "x" * 500,
        "a = 3 m",
        "5%",
    ]
    cells = [cell for text in sheets for cell in re.split("[|\n]", text)]
    for _ in range(150):
        rows = [row.split("|") for row in rng.choice(sheets).split("\n")]
        for _ in range(rng.randint(1, 12)):
            row = rng.choice(rows)
            row[rng.randrange(len(row))] = rng.choice(rng.choice([odd, cells]))
        for row in rows if rng.random() < 0.5 else ():
            for at, cell in enumerate(row):
                with contextlib.suppress(ValueError):
                    row[at] = float(cell.replace(",", "."))
        review = review_tables(book_of({"S": rows}))
        for draft in review.drafts:
            assert draft.finding(review.effects(draft.values)).message.it
