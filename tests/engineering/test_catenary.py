import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from moorbook.engineering.catenary import (
    catenary_profile,
    length_under_load,
    solve_catenaries,
    solve_catenary,
    span_under_load,
    uplift_free_length,
)
from moorbook.errors import InputError
from tests.support.catenary import FAMILIES, Lines, misclosure, seeded_lines
from tests.support.reference import table

pytestmark = pytest.mark.filterwarnings("error")


def test_reference_cases_match_within_a_thousandth():
    cases = np.array([[float(figure) for figure in row.values()] for row in table("catenary_cases")])
    assert len(cases) == 100
    expected = pytest.approx(cases[:, 6:], rel=1e-3, abs=1e-9)
    assert np.array([solve_catenary(*case[:6].tolist())[:5] for case in cases]) == expected
    assert np.column_stack(solve_catenaries(*cases[:, :6].T)[:5]) == expected


@pytest.mark.slow
@pytest.mark.parametrize("family", FAMILIES)
def test_twenty_thousand_seeded_lines_of_each_family_close_their_equations(family):
    lines = seeded_lines(family, 20_000)
    together = np.array(solve_catenaries(*lines))
    one_by_one = np.array([solve_catenary(*line) for line in lines.each()]).T
    whole = lines.weight * lines.length
    for horizontal, vertical, anchor_horizontal, anchor_vertical, grounded, _ in (together, one_by_one):
        assert misclosure(lines, horizontal, vertical).max() < 1e-12
        assert min(horizontal.min(), anchor_horizontal.min(), anchor_vertical.min(), grounded.min()) >= 0
        assert not (grounded * anchor_vertical).any()
        np.testing.assert_allclose(anchor_vertical + whole - lines.weight * grounded, vertical, rtol=1e-9)
        held = np.minimum(horizontal, lines.friction * lines.weight * grounded)
        np.testing.assert_allclose(anchor_horizontal + held, horizontal, rtol=1e-9)


def test_the_families_are_what_their_names_say():
    slack, grounded, taut, _, short = (solve_catenaries(*seeded_lines(name, 2000)) for name in FAMILIES)
    assert not slack.horizontal_n.any()
    assert (grounded.horizontal_n > 0).all() and (grounded.grounded_m > 0).all()
    assert (taut.anchor_vertical_n > 0).mean() > 0.8
    assert (short.horizontal_n > 0).all()


@pytest.mark.parametrize("family", FAMILIES)
def test_lines_that_do_not_stretch_close_their_equations(family):
    lines = seeded_lines(family, 4000, seed=1)
    lines = Lines(*(column[lines.length > np.hypot(lines.span, lines.height)] for column in lines))
    result = solve_catenaries(*lines._replace(ea=None))
    assert misclosure(lines._replace(ea=np.inf), result.horizontal_n, result.vertical_n).max() < 1e-12


def test_sizes_far_outside_practice_still_close():
    rng = np.random.default_rng(2)
    powers = [(-9, 0.3), (-9, 0.3), (-2, 4), (-3, 5), (5, 15)]
    x, z, length, weight, ea = (10 ** rng.uniform(*limits, 20_000) for limits in powers)
    lines = Lines(x * length, z * length, length, weight, ea, rng.choice([0, 0.5, 2], 20_000))
    assert misclosure(lines, *solve_catenaries(*lines)[:2]).max() < 1e-10


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ((0, 5, 8, 10), (0, 50, 0, 0, 3)),
        ((0, 5, 5, 10), (0, 50, 0, 0, 0)),
        ((10, 0, 12, 10), (0, 0, 0, 0, 12)),
        # Bars in tension: a mean force of EA·ΔL/L, with the weight or the friction shared between the ends.
        ((0, 5.05, 5, 10, 1e5), (0, 1025, 0, 975, 0)),
        ((10.1, 0, 10, 10, 1e5, 0.5), (1025, 0, 975, 0, 10)),
    ],
)
def test_vertical_and_flat_lines(line, expected):
    assert solve_catenary(*line)[:5] == pytest.approx(expected)


@pytest.mark.parametrize("family", ["grounded", "near taut", "short of slack"])
def test_stiffness_is_the_slope_of_the_horizontal_force(family):
    lines = seeded_lines(family, 500)
    step = 1e-9 * lines.span
    more, less = (solve_catenaries(*lines._replace(span=lines.span + d)).horizontal_n for d in (step, -step))
    np.testing.assert_allclose(solve_catenaries(*lines).stiffness_n_m, (more - less) / (2 * step), rtol=1e-3)


@pytest.mark.parametrize("family", ["grounded", "near taut", "short of slack"])
def test_span_and_length_under_load_invert_the_solver(family):
    for span, height, length, *line in seeded_lines(family, 100).each():
        horizontal = solve_catenary(span, height, length, *line).horizontal_n
        assert span_under_load(horizontal, height, length, *line) == pytest.approx(span, rel=1e-8)
        assert length_under_load(span, height, horizontal, *line) == pytest.approx(length, rel=1e-8)


def test_no_load_gives_the_edge_of_slack():
    assert span_under_load(0, 4, 10, 50) == pytest.approx(6)
    assert length_under_load(6, 4, 0, 50) == pytest.approx(10)


@pytest.mark.parametrize("ea", [None, 3e7, 2e5])
def test_uplift_begins_just_below_the_uplift_free_length(ea):
    least = uplift_free_length(9000, 5, 70, ea)
    longer, shorter = (
        solve_catenary(span_under_load(9000, 5, length, 70, ea), 5, length, 70, ea)
        for length in (least + 0.001, least - 0.001)
    )
    assert longer.anchor_vertical_n == 0 < shorter.anchor_vertical_n
    assert longer.grounded_m == pytest.approx(0.001)


@pytest.mark.parametrize(
    "line", [(20, 5, 22, 70, 2e5, 0.5), (20, 5, 21, 70, 2e5, 0.7), (9, 5, 10, 70, 2e5, 0)]
)
def test_profile_matches_integration_down_from_the_top(line):
    span, height, length, weight, ea, friction = line
    top = solve_catenary(*line)

    def forces(along):
        vertical = top.vertical_n - weight * (length - along)
        return max(top.horizontal_n + friction * min(vertical, 0), 0), max(vertical, 0)

    def slope(along, _):
        horizontal, vertical = forces(along)
        angle, stretch = math.atan2(vertical, horizontal), 1 + math.hypot(horizontal, vertical) / ea
        return stretch * math.cos(angle), stretch * math.sin(angle)

    along = np.linspace(length, 0, 41)
    path = solve_ivp(slope, (length, 0), (span, height), t_eval=along, rtol=1e-11, atol=1e-11)
    profile = catenary_profile(along, *line)
    np.testing.assert_allclose([profile.x_m, profile.z_m], path.y, atol=1e-7)
    np.testing.assert_allclose(profile.tension_n, [math.hypot(*forces(s)) for s in along], atol=1e-7)


@pytest.mark.parametrize("family", FAMILIES)
def test_every_profile_runs_from_the_anchor_to_the_top(family):
    for span, height, length, *line in seeded_lines(family, 200).each():
        profile = catenary_profile([0, length], span, height, length, *line)
        np.testing.assert_allclose(profile[:2], [[0, span], [0, height]], atol=1e-8 * length)


@pytest.mark.parametrize("solve", [solve_catenary, solve_catenaries])
@pytest.mark.parametrize(
    ("line", "argument"),
    [
        ((-1, 5, 20, 70), "span_m"),
        ((10, -5, 20, 70), "height_m"),
        ((10, 5, 0, 70), "length_m"),
        ((10, 5, 20, 0), "weight_n_m"),
        ((10, 5, 20, 70, 0), "ea_n"),
        ((10, 5, 20, 70, 1e7, -0.1), "seabed_friction"),
        ((math.nan, 5, 20, 70), "span_m"),
        ((3, 4, 5, 70), "length_m"),
        ((0, 4, 3, 70), "length_m"),
    ],
)
def test_impossible_lines_are_refused(solve, line, argument):
    with pytest.raises(InputError, match=argument) as refusal:
        solve(*line)
    assert refusal.value.argument == argument


def test_a_point_beyond_the_end_is_refused():
    with pytest.raises(InputError, match=r"along_m is 21; .* ≤ 20"):
        catenary_profile([21], 10, 5, 20, 70)


def test_arrays_broadcast():
    result = solve_catenaries([[16], [18]], [4, 5, 6], 20, 70, 3e7)
    assert result.horizontal_n.shape == (2, 3)
    assert result.horizontal_n[1, 2] == pytest.approx(solve_catenary(18, 6, 20, 70, 3e7).horizontal_n)
