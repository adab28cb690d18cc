"""One small table at a time: rounding, first causes, verdicts, notes and what is said to be unchecked."""

import pytest

from moorbook.audit.tables import review_tables
from tests.support.pasted_workbooks import book_of

CHAINS = """Catene|||A|B|C
Inclinazione|α|°|20,0|30,0|25,0
Azione orizzontale|No|t|1,50|2,20|3,10
Azione verticale|Nv|t|0,55|1,27|1,45
Azione sulla catena|N|t|1,6|2,5|3,4
Carico di rottura|Nr|t|12,0|12,0|15,0
Coefficiente di sicurezza|Cr||7,52|4,72|4,39
Verifica|≥4||Verificato|Verificato|Verificato"""

BLOCK = """Peso immerso del corpo morto|4,20|t
Tiro orizzontale|1,10|t
Coefficiente di attrito|0,60
Sicurezza allo scorrimento|2,29"""


def review(text, *changes):
    for right, wrong in zip(changes[::2], changes[1::2], strict=True):
        assert right in text
        text = text.replace(right, wrong)
    return review_tables(book_of({"S": text}))


def only(found, rule):
    (draft,) = [draft for draft in found.drafts if draft.rule == rule]
    assert [d for d in found.drafts if d.severity == "error" and d is not draft] == []
    return draft


def test_a_result_may_follow_from_hidden_digits_or_from_the_rounded_figure():
    assert review(CHAINS).drafts == []
    assert review(CHAINS, "4,72", "4,80").drafts == []


def test_a_slip_inside_the_rounding_of_its_input_is_found_from_the_figures_before_that():
    # 12 / 2.45 is 4.90, but the tension is 2.2 / cos 30° = 2.54.
    draft = only(review(CHAINS, "4,72", "4,89"), "wrong-figure")
    assert (draft.area.address, draft.found, draft.expected) == ("E7", 4.89, pytest.approx(4.72, abs=0.01))


def test_only_the_first_wrong_cell_is_reported_with_the_verdict_that_it_turns():
    found = review(CHAINS, "3,10", "4,10", "1,45", "1,91")
    draft = only(found, "wrong-figure")
    assert (draft.area.address, draft.expected) == ("F5", pytest.approx(4.52, abs=0.01))
    effects = found.effects(draft.values)
    assert [(v.cell, v.passes) for v in effects.verdicts] == [("F8", False)]
    assert [(c.cell, round(c.after, 1)) for c in effects.results] == [("F7", 3.3)]
    assert effects.unsafe


def test_a_slip_on_the_safe_side_is_said_to_be():
    found = review(CHAINS, "7,52", "6,52")
    assert found.effects(only(found, "wrong-figure").values).unsafe is False


def test_an_input_that_two_results_contradict_is_the_wrong_cell():
    draft = only(review(CHAINS, "2,20", "3,20"), "wrong-figure")
    assert (draft.area.address, draft.expected) == ("E3", pytest.approx(2.2, abs=0.01))


@pytest.mark.parametrize(
    ("text", "right", "wrong", "cause"),
    [
        (CHAINS, "4,72", "5,45", '"Azione orizzontale" (E3) is used in place of'),
        (CHAINS, "1,27", "12,7", "a unit or the decimal mark"),
        (CHAINS, "1,27", "3,81", "sine and cosine"),
        (CHAINS, "1,27", "1,72", "two digits are swapped"),
        (CHAINS, "4,39", "3,51", "taken from the next row or column, E6"),
        (BLOCK, "2,29", "3,82", '"Coefficiente di attrito" (B3) is left out'),
    ],
)
def test_the_likely_cause_is_named(text, right, wrong, cause):
    assert cause in only(review(text, right, wrong), "wrong-figure").message.en


def test_a_pass_that_its_own_figures_contradict_is_an_error():
    draft = only(review(CHAINS, "≥4", "≥4,5"), "wrong-verdict")
    assert (draft.area.address, draft.severity) == ("F8", "error")
    assert "4,39, meno di 4,5" in draft.message.it


def test_a_printed_failure_is_no_error():
    found = review(CHAINS, "≥4||Verificato|Verificato|Verificato", "≥4,5||OK|OK|Non verificato")
    assert [(draft.rule, draft.severity) for draft in found.drafts] == [("failed-check", "warning")]


def test_a_factor_that_the_table_prints_may_join_a_result():
    assert review(BLOCK, "2,29", "1,70\nCoefficiente parziale sulle azioni|1,35").drafts == []


def test_another_trades_symbols_are_left_alone():
    assert review("A =|2,0|m\nB =|3,0|m\nH =|1,5|m\nV =|3,14|m3").drafts == []


FENDER = "Abnormal energy|551|kNm\nRated energy of fender|571|kNm"
WIND = "Return period|10|years\nWind speed|26|m/s\nWind pressure|414|Pa"


@pytest.mark.parametrize(
    ("text", "changes", "rule", "words"),
    [
        (BLOCK, ("Peso immerso del", "Peso del"), "buoyancy", "57%"),
        (BLOCK, ("0,60", "1,50", "2,29", "5,73"), "friction", "1.5 is more"),
        (BLOCK, ("1,10", "2,10", "2,29", "1,20"), "sliding-factor", "1.2 against"),
        (CHAINS, ("15,0", "8,5", "4,39", "2,49", "≥4", "≥2"), "chain-factor", "2.49 on the break load"),
        (FENDER, (), "tolerance", "is 551 kN·m, more than 514"),
        (WIND, (), "return-period", "10 years"),
    ],
)
def test_a_doubtful_method_is_a_note(text, changes, rule, words):
    draft = only(review(text, *changes), f"method-{rule}")
    assert draft.severity == "note"
    assert words in draft.message.en


@pytest.mark.parametrize("text", [BLOCK, FENDER + "\nTolerance|10|%", WIND.replace("10", "50")])
def test_a_sound_method_has_no_note(text):
    assert review(text).drafts == []


SPEEDS = "Sector|10 years|50 years\n1|18.2|22.4\n2|19.9|24.1\n3|16.3|20.8\n4|21.5|26.6"
SHORT = "Wind speed [m/s]|18.2|19.9|16.3|21.5\nPressure [Pa]|203|243|163|283"
LONG = "Wind speed [m/s]|22.4|24.1|20.8|26.6\nPressure [Pa]|307|356|265|433"


@pytest.mark.parametrize(
    ("second", "errors"),
    [
        (SHORT, [("wrong-column", "B1:E1")]),
        ("Service case, 10-year wind\n" + SHORT, []),
        (LONG.replace("24.1", "21.4").replace("356", "280"), [("wrong-figure", "C1")]),
    ],
)
def test_twin_sheets_read_one_return_period_unless_they_say_otherwise(second, errors):
    drafts = review_tables(book_of({"Wind": SPEEDS, "One": LONG, "Two": second})).drafts
    assert [(d.rule, d.area.address) for d in drafts if d.severity == "error"] == errors


def test_it_says_what_was_checked_and_what_was_not():
    found = review(CHAINS + "\nIndice di Pippo|||7,1|7,9|3,2")
    assert [line.en for line in found.checked] == [
        "S: chains and ropes; figures rederived: 9; printed verdicts compared: 3"
    ]
    assert found.unrecognised[0].en == 'S: not recognised: "Indice di Pippo" (D9:F9)'
    assert '"Azione orizzontale" (D3:F3)' in found.unrecognised[1].en
