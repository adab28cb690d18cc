"""moorbook.calc"""

import doctest
import inspect
import pickle

import numpy as np
import pandas as pd
import pytest

import moorbook
from moorbook import calc
from moorbook.functions.cells import OMITTED
from moorbook.functions.registry import all_functions

LOADS = {"normal_t": [0.81, 2.20], "tangential_t": [10.009, 4.08]}


@pytest.mark.parametrize("function", all_functions().values(), ids=lambda function: function.name)
def test_every_function_gives_its_known_answer_by_keyword(function):
    call, example = getattr(calc, function.name.removeprefix("MOOR_").lower()), function.example
    parameters = inspect.signature(call).parameters
    assert list(parameters) == [argument.name for argument in function.arguments]
    assert all(name in call.__doc__ for name in parameters)
    assert function.source.text.en in call.__doc__
    given = {
        name: value
        for name, value in zip(parameters, example.arguments, strict=False)
        if value is not OMITTED
    }
    result = call(**given)
    if len(function.results) > 1:
        assert result._fields == tuple(each.name for each in function.results)
        result = np.array(result, dtype=object).T
    found = np.array(result, dtype=object).ravel().tolist()
    expected = np.array(example.expected, dtype=object).ravel().tolist()
    known = [(a, b) for a, b in zip(found, expected, strict=True) if b is not None]
    assert [a for a, _ in known] == pytest.approx([b for _, b in known], abs=example.tolerance)


def test_the_modules_example_holds():
    assert doctest.testmod(calc) == (0, 2)


def test_several_results_are_a_named_tuple_in_equilibrium():
    line = calc.catenary(span_m=20, height_m=5, length_m=22, weight_kn_m=0.1)
    assert line.vertical_kn == pytest.approx(0.1 * (22 - line.grounded_m))
    assert pickle.loads(pickle.dumps(line)) == line


@pytest.mark.parametrize("rises", [[3, 5], (3, 5), np.array([3, 5]), pd.Series([3, 5])])
def test_a_sequence_gives_a_list(rises):
    assert calc.chord_length(rises, [4, 12]) == [5, 13]


def test_a_list_of_one_stays_a_list():
    assert calc.chord_length([3], 4) == [5]


@pytest.mark.parametrize(
    "loads",
    [
        pd.DataFrame(LOADS),
        pd.DataFrame(LOADS)[["tangential_t", "normal_t"]],
        pd.DataFrame(LOADS).to_dict("records"),
        pd.DataFrame(LOADS).to_numpy(),
        LOADS,
    ],
)
def test_a_table_goes_by_its_headings(loads):
    """Marsala, Table 6, with half the anchor points across."""
    assert calc.anchor_design_load(loads, 1, 2, 45, "separate") == pytest.approx(5.00, abs=0.005)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((-3, 4), "chord_length: rise_m is -3; it must be a number ≥ 0"),
        ((None, 4), "rise_m is blank"),
        (("3", 4), 'rise_m is the text "3"'),
        ((True, 4), "rise_m is TRUE"),
        ((float("nan"), 4), "rise_m is nan"),
        (([3, -1], 4), r"rise_m is -1.*\(row 2\)"),
        (([], 4), "rise_m must have rows"),
    ],
)
def test_what_a_cell_would_refuse_raises(arguments, message):
    with pytest.raises(moorbook.InputError, match=message) as refusal:
        calc.chord_length(*arguments)
    assert refusal.value.argument == "rise_m"


def test_unknown_headings_and_arguments_are_refused():
    with pytest.raises(moorbook.InputError, match="has the columns"):
        calc.anchor_design_load(pd.DataFrame({"Rt": [1], "Rn": [2]}), 1, 2, 45)
    with pytest.raises(TypeError, match=r"chord_length\(\): .*plan_length_m"):
        calc.chord_length(3)
