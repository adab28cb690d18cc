import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import moorbook
from tests.support.designs import design


def python(*arguments):
    return subprocess.run([sys.executable, *arguments], capture_output=True, text=True, check=True).stdout


def test_every_public_name_exists_and_none_is_loaded_early():
    assert all(hasattr(moorbook, name) for name in moorbook.__all__)
    assert python("-c", "import sys, moorbook; print('numpy' in sys.modules)").strip() == "False"


def test_new_never_overwrites(tmp_path):
    path = moorbook.new("berthing", tmp_path / "b.xlsx", language="it", example="augusta")
    assert moorbook.recalc(path).names["displacement_t"] == 131830
    with pytest.raises(moorbook.InputError, match="already exists"):
        moorbook.new("berthing", path)


def test_recalc_saves_in_place_unless_told_not_to(tmp_path):
    path = design(tmp_path / "a.xlsx")
    tried = moorbook.recalc(path, {"speeds_m_s": np.array([10, 70])}, save=False)
    assert (tried.passed, tried.changed_names["demand_t"]) == (False, (6, 11))
    assert [check.label for check in tried.newly_failing] == ["Chain"]
    assert moorbook.recalc(str(path), {"load_t": 5}).names["demand_t"] == 7
    assert moorbook.recalc(path).changed_cells == 0
    with pytest.raises(moorbook.MoorbookError, match="no such file"):
        moorbook.recalc(tmp_path / "absent.xlsx")


def test_scenarios_from_a_data_frame(tmp_path):
    path = design(tmp_path / "a.xlsx")
    cases = pd.DataFrame({"load_t": [1, 9, None], "capacity_t": [10, 10, -1]}, ["light", "heavy", "absurd"])
    table = moorbook.run_scenarios(path, cases, {"speeds_m_s": pd.Series([30.0, None])}, jobs=1)
    assert table["demand_t"].to_dict() == {"light": 4, "heavy": 12, "absurd": 7}
    assert table["passed"].tolist() == [True, False, False]
    assert table["max_utilisation"].tolist() == pytest.approx([0.4, 1.2, np.nan], nan_ok=True)
    assert "capacity" in table["error"]["absurd"]
    assert list(tmp_path.iterdir()) == [path]


def test_a_batch_needs_no_main_guard_in_the_calling_script(tmp_path):
    design(tmp_path / "a.xlsx")
    design(tmp_path / "b.xlsx", capacity_t=1)
    script = tmp_path / "nightly.py"
    script.write_text(f"import moorbook\nprint([r.passed for r in moorbook.recalc_all({str(tmp_path)!r})])")
    assert python(script).strip() == "[True, False]"


def test_a_column_with_a_ranges_own_heading_never_goes_under_another(tmp_path):
    pontoon = Path(__file__).parent / "published" / "format-1" / "en" / "pontoon.xlsx"
    wind = pd.DataFrame({years: [20.0] * 24 for years in (250, 200, 100, 50, 10)})
    with pytest.raises(moorbook.InputError, match='headed "250" would go under "10"'):
        moorbook.recalc(pontoon, {"wind_speeds_m_s": wind}, save=False)
    chains = tmp_path / "chains.csv"
    chains.write_text("chain_diameters_mm,chain_masses_kg_m,chain_break_loads_kn\n22,10.4,250\n")
    with pytest.raises(
        moorbook.InputError, match='"chain_masses_kg_m" would go under "chain_break_loads_kn"'
    ):
        moorbook.recalc(pontoon, {"chain_catalogue": chains}, save=False)
