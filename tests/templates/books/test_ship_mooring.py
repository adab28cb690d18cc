"""The ship-mooring workbook, recalculated, against La Spezia's OPTIMOOR runs and as a user changes it."""

import functools
import io
import json

import numpy as np
import openpyxl
import pytest
from openpyxl.formula.translate import Translator
from openpyxl.worksheet.formula import ArrayFormula

from moorbook.cli import main
from moorbook.functions.cells import CellError
from moorbook.headless import calculate
from moorbook.templates import all_templates
from tests.support.la_spezia import ULCV_RUNS, column, rows, swept_all_round

pytestmark = pytest.mark.slow

TEMPLATE = all_templates()["ship-mooring"]
COLUMNS = {"D4": "", "D1": "case2_", "A4": "case3_", "A1": "case4_"}
RESULTS = (
    "max_line_tension_t",
    "max_bollard_load_t",
    "max_sway_out_m",
    "max_hull_pressure_t_m2",
    "limit_wind_knots",
)


@functools.cache
def workbook(example="ulcv", language="en"):
    return TEMPLATE.workbook(language, TEMPLATE.examples[example], stored=False)


@functools.cache
def calculated(example="ulcv", language="en", **inputs):
    return calculate(workbook(example, language), inputs)


def listed(calculation, name):
    return [value for (value,) in calculation.values(name) if value not in ("", None)]


def listing(run):
    return calculated(listed_scenario=list(COLUMNS).index(run) + 1)


def printed(table, field, run):
    return column(table, field, ship="ulcv", scenario=run)


def failed(calculation):
    return {check.label for check in calculation.checks if not check.passed}


@pytest.mark.parametrize(
    ("example", "table", "wanted"),
    [("ulcv", "run_lines", {"scenario": "D4"}), ("new-panamax", "new_panamax_line_lengths", {})],
)
def test_line_lengths_and_pull_in(example, table, wanted):
    found = calculated(example)
    assert listed(found, "lines_line") == [row["line"] for row in rows(table, **wanted)]
    assert listed(found, "lines_bollard") == [row["bollard"] for row in rows(table, **wanted)]
    assert listed(found, "lines_length_m") == pytest.approx(
        column(table, "total_length_m", **wanted), abs=0.2
    )
    assert listed(found, "lines_pull_in_m") == pytest.approx(column(table, "pull_in_m", **wanted), abs=0.15)


@pytest.mark.parametrize("run", ULCV_RUNS)
@pytest.mark.parametrize(("coefficients", "within"), [("Blendermann", 0.15), ("table", 0.03)])
def test_governing_tension_and_bollard_load(run, coefficients, within):
    found = calculated(wind_coefficients=coefficients)
    for name, table, field in (
        ("max_line_tension_t", "run_lines", "tension_t"),
        ("max_bollard_load_t", "run_bollards", "total_force_t"),
    ):
        assert found[COLUMNS[run] + name] == pytest.approx(printed(table, field, run).max(), rel=within)


@pytest.mark.parametrize("run", ULCV_RUNS)
def test_outward_sway_and_fender_thrusts(run):
    found = listing(run)
    assert [-found["run_max_sway_out_m"]] == pytest.approx(
        printed("run_movements", "sway_out_m", run), rel=0.1
    )
    assert listed(found, "fenders_fender") == [row["fender"] for row in rows("run_fenders", scenario=run)]
    assert listed(found, "fenders_thrust_t") == pytest.approx(
        printed("run_fenders", "thrust_t", run), rel=0.06
    )


@pytest.mark.parametrize("run", ULCV_RUNS)
def test_greatest_hull_pressure(run):
    found = calculated()[COLUMNS[run] + "max_hull_pressure_t_m2"]
    assert found == pytest.approx(printed("run_fenders", "pressure_t_m2", run).max(), rel=0.15)


@pytest.mark.parametrize("run", ULCV_RUNS)
def test_every_line_and_bollard(run):
    found = listing(run)
    usable = swept_all_round(run, listed(found, "lines_line"))
    tensions_t = np.array(listed(found, "lines_tension_t"))
    assert tensions_t[usable] == pytest.approx(printed("run_lines", "tension_t", run)[usable], rel=0.03)
    off_deg = listed(found, "lines_worst_wind_deg") - printed("run_lines", "worst_direction_deg", run)
    assert np.abs((off_deg + 180) % 360 - 180)[usable].max() <= 10

    usable = swept_all_round(run, listed(found, "bollards_bollard"))
    totals_t = printed("run_bollards", "total_force_t", run)
    for field in ("x_force_t", "y_force_t", "uplift_t"):
        off_t = listed(found, f"bollards_{field}") - printed("run_bollards", field, run)
        assert np.abs(off_t / totals_t)[usable].max() < 0.04
    off_deg = listed(found, "bollards_plan_direction_deg") - printed(
        "run_bollards", "direction_in_plan_deg", run
    )
    assert np.abs(off_deg)[usable].max() < 1.5


@pytest.mark.parametrize(("run", "tiers"), [("D1", "5"), ("D2", "7"), ("D3", "9"), ("D4", "12")])
def test_limiting_winds(run, tiers):
    (front,), (side,) = (printed("run_inputs", f"{face}_windage_m2", run) for face in ("end", "side"))
    found = calculated(front_area_m2=float(front), side_area_m2=float(side))
    (row,) = rows("limiting_wind_speeds", tiers=tiers)
    assert found["limit_wind_knots"] == pytest.approx(float(row["wind_at_50pct_mbl_kn"]), abs=2)
    assert found["brake_wind_knots"] == pytest.approx(float(row["wind_at_brake_limit_kn"]), abs=3)
    assert found["limit_wind_knots"] == min(listed(found, "rose_line_wind_knots"))


def test_the_calibration_carries_over_untouched():
    ulcv, other = calculated(), calculated("new-panamax")
    for name in ("wind_coefficients", "table_profile", "wind_table", "rope_curve_table"):
        assert other[name] == ulcv[name]
    assert listed(other, "fenders_fender") == [2 * letter for letter in "ijklmnopqr"]
    # The one result of its runs that tests/reference holds (errata, LS12): the bow springs are worst at 260°.
    assert listed(other, "lines_worst_wind_deg")[4:6] == [260, 260]


@pytest.mark.parametrize("example", TEMPLATE.examples)
def test_an_example_sweeps_all_directions_and_balances(example):
    found = calculated(example)
    assert not found.errors and not found.not_recalculated
    assert listed(found, "sweep_wind_deg") == list(range(0, 360, 10))
    assert all(found[f"{prefix}imbalance_pct"] < 0.01 for prefix in COLUMNS.values())
    for name, room in (("line_table", 40), ("fender_table", 60), ("bollard_table", 40)):
        assert len(found[name]) == room


def test_the_ulcv_passes_and_one_more_knot_fails_its_lines():
    assert calculated().passed and calculated()["design_verdict"] == "Pass"
    assert failed(calculated(wind_speed_knots=36)) == {"Line tension: D4, 12 tiers"}


def test_every_check_can_fail():
    found = calculated(wind_speed_knots=47, cargo_handling="yes", yaw_limit_deg=0.1, surge_limit_m=1.0)
    weak = [[50.0]] * 22 + [[None]] * 18
    others = calculate(workbook(), {"bollard_capacity_t": weak, "wind_speed_knots": 55})
    labels = {label.partition(":")[0] for label in failed(found) | failed(others)}
    assert labels == {check.label.partition(":")[0] for check in calculated().checks}


def test_the_printed_fairleads_raise_the_governing_tension_above_its_limit():
    table = [list(row) for row in calculated()["line_table"]]
    for row in table[:8]:
        row[4] = 4.5
    table[0][5] = 13.0
    found = calculate(workbook(), {"line_table": table})
    assert found["max_line_tension_t"] == pytest.approx(75.5, rel=0.01)  # Errata, LS16.
    assert "Line tension: D4, 12 tiers" in failed(found)


def test_the_loss_of_a_line_equals_taking_it_off_its_bollard():
    bollards = [[None], *calculated()["line_bollard"][1:]]
    found = calculate(workbook(), {"line_bollard": bollards})
    assert listed(calculated(), "loss_tension_t")[0] == pytest.approx(found["max_line_tension_t"], rel=1e-5)


def test_a_loss_fails_by_a_slipping_brake_and_has_no_figure_once_a_line_parts():
    slips, parts = calculated(wind_speed_knots=40), calculated(wind_speed_knots=47)
    assert slips["brakes_verdict"] == "Pass" and slips["line_loss_verdict"] == "Fail"
    assert 112 < slips["max_loss_tension_t"] < 145
    assert (parts["max_loss_tension_t"], parts["line_loss_verdict"]) == ("fails", "Fail")


def test_a_copied_column_is_one_more_scenario():
    book = openpyxl.load_workbook(io.BytesIO(workbook()))
    sheet = book["Scenarios"]
    for cell in sheet["L"]:
        value, target = cell.value, f"M{cell.row}"
        if isinstance(value, ArrayFormula):
            moved = Translator(value.text, cell.coordinate).translate_formula(target)
            value = ArrayFormula(value.ref.replace("L", "M"), moved)
        elif cell.data_type == "f":
            value = Translator(value, cell.coordinate).translate_formula(target)
        sheet[target] = value
    sheet[calculated().defined_names["case4_wind_speed_knots"][1].replace("L", "M")] = 38
    book.save(file := io.BytesIO())
    found = calculate(file.getvalue(), {"listed_scenario": 5})
    assert not found.errors and found["design_verdict"] == "Fail"
    assert failed(found) == {"Sway: A1, 5 tiers"}
    assert found["run_wind_speed_knots"] == 38 and found["run_max_sway_out_m"] > found["case2_max_sway_out_m"]


def test_a_parted_line_is_reported_and_leaves_no_figure():
    found = calculated(wind_speed_knots=70)
    assert found["mooring_state"] == "wind from 40°: line 1 parts"
    assert [found[name] for name in RESULTS[:4]] == [CellError.NA] * 4
    assert found["max_loss_tension_t"] is CellError.NA
    assert any("line 1 parts" in error.text.en for error in found.errors)
    assert not found.passed and found["design_verdict"] == "Error"
    for name in ("limit_wind_knots", "case2_max_line_tension_t"):
        assert found[name] == calculated()[name]


@pytest.mark.parametrize(
    "inputs",
    [{"wind_speed_knots": None}, {"draft_m": "14 m"}, {"listed_scenario": 5}, {"line_limit_pct": None}],
    ids=str,
)
def test_a_blank_or_text_input_never_passes(inputs):
    found = calculated(**inputs)
    assert not found.passed and found.errors
    is_missing = inputs in ({"wind_speed_knots": None}, {"line_limit_pct": None})
    assert found["design_verdict"] == ("Incomplete" if is_missing else "Error")
    assert isinstance(found["rose_line_wind_knots"][0][0], CellError)


def test_italian_gives_the_same_figures_under_the_same_names():
    english, italian = calculated(), calculated(language="it")
    assert italian.names.keys() == english.names.keys()
    assert [italian[name] for name in RESULTS] == [english[name] for name in RESULTS]
    assert (italian["mooring_state"], italian["design_verdict"]) == ("in equilibrio", "Verificato")


def test_the_fixed_names_work_from_the_command_line(tmp_path, capsys):
    path = tmp_path / "ship.xlsx"
    path.write_bytes(workbook())
    settings = ("wind_speed_knots=25", "current_speed_knots=0.4", "front_area_m2=2070", "side_area_m2=13000")
    assert main(["recalc", str(path), "--json", *(f"--set={each}" for each in settings)]) == 0
    names = json.loads(capsys.readouterr().out)["names"]
    assert names["max_line_tension_t"] == pytest.approx(26.4, rel=0.03)
    assert [names[name] for name in RESULTS] == [names[f"case4_{name}"] for name in RESULTS]
