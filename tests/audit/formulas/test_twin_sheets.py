import pytest

from tests.support.reviews import listed, review


def data(*headings):
    return {
        "A1:C1": ["n", *headings],
        "A2:A7": [1, 2, 3, 4, 5, 6],
        "B2:B7": [15.1, 16.2, 12.3, 18.4, 19.5, 11.6],
        "C2:C7": [19.1, 20.2, 15.3, 23.4, 24.5, 14.6],
    }


def twin(size, column="C", down=0, rows=6):
    first, last = 4 + down, 3 + down + rows
    return {
        f"A{1 + down}:B{1 + down}": ["size", size],
        f"A{3 + down}:B{3 + down}": ["x", "y"],
        f"A{first}:A{last}": f"=Data!{column}2",
        f"B{first}:B{last}": f"=A{first}^2*$B${1 + down}",
        f"A{last + 2}:B{last + 2}": ["top", f"=MAX(B{first}:B{last})"],
        f"A{last + 3}:B{last + 3}": ["half", f"=B{last + 2}/2"],
        f"A{last + 4}:B{last + 4}": ["end", f"=B{last + 3}*3+B{1 + down}"],
    }


YEARS = data("50 years", "250 years")


@pytest.mark.parametrize(
    ("sheets", "expected"),
    [
        ({"One": twin(2), "Two": twin(3, "B")}, "error unlike-twin Two!A4:A9"),
        ({"One": twin(2, "B"), "Two": twin(3)}, "error unlike-twin One!A4:A9"),
        ({"One": twin(2), "Two": twin(3, "B", down=2) | {"A1": "Title"}}, "error unlike-twin Two!A6:A11"),
        ({"One": twin(2), "Two": twin(3) | {"B12": 40}}, "error typed-over-formula Two!B12"),
        ({"One": twin(2) | {"B12": 40}, "Two": twin(3)}, "error typed-over-formula One!B12"),
        ({"One": twin(2) | {"B13": "=B11*3+B1"}, "Two": twin(3)}, "error unlike-twin One!B13"),
        ({"One": twin(2), "Two": twin(3) | {"B12": "=B11/4"}}, "warning unlike-twin Two!B12"),
        ({"One": twin(2) | {"B12": "=B11*2"}, "Two": twin(3), "Three": twin(4)}, "error unlike-twin One!B12"),
        ({"One": twin(2), "Two": twin(3) | {"B12": "=B11*2"}, "Three": twin(4)}, "error unlike-twin Two!B12"),
    ],
)
def test_the_odd_twin_is_found(tmp_path, sheets, expected):
    assert listed(review(tmp_path, Data=YEARS, **sheets)) == [expected]


def test_return_periods_may_be_bare_numbers_under_a_title(tmp_path):
    headed = data(50, 250) | {"A1": "Tempo di ritorno"}
    assert listed(review(tmp_path, Data=headed, One=twin(2), Two=twin(3, "B"))) == [
        "error unlike-twin Two!A4:A9"
    ]


@pytest.mark.parametrize(
    "sheets",
    [
        {"Data": YEARS, "One": twin(2), "Two": twin(3, down=1, rows=4)},
        {"Data": YEARS, "One": twin(2), "Two": twin("=One!B1")},
        {"Data": YEARS, "Tr 250": twin(2), "Tr 50": twin(2, "B")},
        {"Data": YEARS, "One": twin(2) | {"D1:E1": ["Tr", 250]}, "Two": twin(3, "B") | {"D1:E1": ["Tr", 50]}},
        {
            "Data": YEARS,
            "One": twin(2) | {"A2": "Ultimate, 250 years"},
            "Two": twin(3, "B") | {"A2": "Service, 50 years"},
        },
        {"Data": data("North pier", "South pier"), "North": twin(2, "B"), "South": twin(3)},
    ],
)
def test_twins_that_differ_on_purpose_are_left_alone(tmp_path, sheets):
    assert listed(review(tmp_path, **sheets)) == []


def test_with_nothing_to_choose_by_both_twins_are_named(tmp_path):
    found = review(tmp_path, Data=data("x1", "x2"), One=twin(2), Two=twin(3, "B"))
    assert listed(found) == ["warning unlike-twin Two!A4:A9"]
    assert "One!A4:A9" in found.findings[0].message.en
    assert "Either sheet" in found.findings[0].message.en
