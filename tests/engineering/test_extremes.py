import numpy as np
import pytest
from scipy import stats

from moorbook.engineering import extremes
from moorbook.engineering.extreme_laws import SHAPE_LIMIT
from moorbook.engineering.extremes import METHODS, Fit, fit_extremes, gumbel_from_moments, student_t
from moorbook.errors import InputError
from tests.support.reference import table

# Mean and standard deviation of La Spezia's 14 annual maxima: (mean wind, gust).
LA_SPEZIA = {"all": ((13.39, 2.40), (18.00, 3.05)), "310-90": ((8.57, 1.67), (11.82, 2.12))}


@pytest.mark.parametrize("row", table("la_spezia/wind_extremes"), ids=lambda row: str(list(row.values())[:2]))
def test_la_spezia_extremes_but_for_erratum_ls30(row):
    period = max(float(row["return_period_yr"]), 1.01)
    misses = []
    for (mean, deviation), column in zip(LA_SPEZIA[row["sector"]], ("mean_u10", "gust_1min"), strict=True):
        speed, _, upper = gumbel_from_moments(mean, deviation, 14, period, student_t(0.95, 14))
        misses += [speed - float(row[f"{column}_m_s"]), upper - float(row[f"upper95_{column}_m_s"])]
    is_erratum = (row["sector"], row["return_period_yr"]) == ("all", "1")
    assert (np.abs(misses).max() > 0.2) == is_erratum


@pytest.mark.parametrize("seed", range(10))
def test_gumbel_likelihood_equals_scipy(seed):
    sample = stats.gumbel_r.rvs(20, 3, size=3 + 5 * seed, random_state=seed)
    fit = fit_extremes(sample, "gumbel-ml")
    location, scale = stats.gumbel_r.fit(sample)
    assert (fit.location, fit.scale) == pytest.approx((location, scale), rel=1e-7)
    assert fit.levels([50]) == pytest.approx(stats.gumbel_r.isf(1 / 50, location, scale))


@pytest.mark.parametrize("sample", [[5] + [20] * 60 + [21], [20] * 60 + [110], [20, 20, 20.000001]])
def test_gumbel_likelihood_survives_lopsided_samples(sample):
    fit = fit_extremes(sample, "gumbel-ml")
    reduced = (np.array(sample) - fit.location) / fit.scale
    assert np.exp(-reduced).mean() == pytest.approx(1)
    assert (reduced * (1 - np.exp(-reduced))).mean() == pytest.approx(1)


@pytest.mark.parametrize("seed", range(12))
def test_gev_is_at_least_as_likely_as_scipy_started_from_the_truth(seed):
    shape = (-0.3, -0.1, 0.15)[seed % 3]
    sample = stats.genextreme.rvs(-shape, 80, 4, size=20 + 6 * seed, random_state=seed).round(1)
    fit = fit_extremes(sample, "gev")
    peer = stats.genextreme.fit(sample, -shape, loc=80, scale=4)
    if abs(peer[0]) > SHAPE_LIMIT:
        peer = stats.genextreme.fit(sample, fc=np.sign(peer[0]) * SHAPE_LIMIT, loc=80, scale=4)
    assert stats.genextreme.nnlf((-fit.shape, fit.location, fit.scale), sample) < (
        stats.genextreme.nnlf(peer, sample) + 1e-6
    )
    assert fit.levels([100]) == pytest.approx(stats.genextreme.isf(0.01, *peer), rel=1e-3)


@pytest.mark.parametrize("seed", range(6))
def test_pareto_equals_scipy(seed):
    peaks = stats.genpareto.rvs((-0.2, 0.1)[seed % 2], 15, 3, size=80, random_state=seed)
    fit = fit_extremes(peaks, "pot-gpd", 15, 20)
    shape, _, scale = stats.genpareto.fit(peaks, floc=15)
    assert (fit.shape, fit.scale) == pytest.approx((shape, scale), abs=1e-3)
    assert fit.levels([50]) == pytest.approx(stats.genpareto.isf(1 / (4 * 50), shape, 15, scale), rel=1e-3)


def test_exponential_peaks_have_a_closed_form():
    fit = fit_extremes([11, 13] * 6, "pot-exponential", 10, 3)
    assert fit.levels([25]) == pytest.approx(10 + 2 * np.log(100))


def test_shape_stays_within_its_limits():
    assert fit_extremes([*np.linspace(20, 21, 11), 90, 45], "gev").shape == pytest.approx(SHAPE_LIMIT)
    assert fit_extremes(30 - np.geomspace(0.01, 15, 12), "gev").shape == pytest.approx(-SHAPE_LIMIT)


@pytest.mark.parametrize("method", ["gumbel-ml", "pot-exponential"])
def test_ninety_per_cent_bounds_hold_the_true_level_about_that_often(method):
    on_peaks = method.startswith("pot")
    law = stats.expon(20, 2) if on_peaks else stats.gumbel_r(20, 2)
    true = law.isf(1 / 200 if on_peaks else 1 / 50)
    samples = law.rvs((300, 12), random_state=1)
    bounds = [fit_extremes(sample, method, *(20, 3) * on_peaks).bounds([50], 0.9) for sample in samples]
    assert 0.015 < np.mean([true > bound.upper[0] for bound in bounds]) < 0.08
    assert 0.015 < np.mean([true < bound.lower[0] for bound in bounds]) < 0.08


def miss_rates(method, count, shape, trials):
    """How often the true 50-year level is under the lower 95% bound, and over the upper one."""
    random = np.random.RandomState(1)
    on_peaks = METHODS[method].on_peaks
    law = stats.genpareto(shape, 0, 2.5) if on_peaks else stats.genextreme(-shape, 20, 2.5)
    true = law.isf(1 / 200 if on_peaks else 1 / 50)
    fitted = METHODS[method].fit(law.rvs((trials, count), random_state=random))
    # Four storms a year, at random.
    rates = 4 * count / random.standard_gamma(count, trials) if on_peaks else [None] * trials
    laws = zip(*(values.ravel().tolist() for values in fitted), rates, strict=True)
    bounds = np.array([Fit(method, count, *each).bounds([50])[1:] for each in laws])
    return np.mean(true < bounds[:, 0]), np.mean(true > bounds[:, 1])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("method", "count", "shape", "most_under", "most_over"),
    [
        ("gev", 15, -0.2, 0.025, 0.025),
        ("gev", 15, 0, 0.05, 0.05),
        ("gev", 15, 0.15, 0.12, 0.1),
        ("pot-gpd", 40, -0.2, 0.025, 0.025),
        ("pot-gpd", 40, 0, 0.05, 0.05),
        ("pot-gpd", 40, 0.15, 0.1, 0.1),
    ],
)
def test_bounds_of_the_laws_with_a_shape_miss_no_more_than_is_documented(
    monkeypatch, method, count, shape, most_under, most_over
):
    # Fits with nearly the same shape share one bootstrap, which would otherwise take minutes.
    refits = extremes._refits
    monkeypatch.setattr(extremes, "_refits", lambda name, size, fitted: refits(name, size, round(fitted, 1)))
    under, over = miss_rates(method, count, shape, 1000)
    assert under < most_under and over < most_over
    # Bounds that never miss would be too wide to be of use.
    assert shape < 0 or over > 0.01


def test_bounds_do_not_depend_on_order_or_on_the_run():
    sample = stats.gumbel_r.rvs(20, 3, size=15, random_state=0)
    first, second = (fit_extremes(values, "gev").bounds([10, 100]) for values in (sample, sample[::-1]))
    assert np.array_equal(first, second)
    assert (first.lower < first.estimate).all() and (first.estimate < first.upper).all()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([20, 21], "gumbel-ml"), "from 3 to 5000 values, and there are 2"),
        (([20] * 9, "gumbel-ml"), "all the values are equal"),
        (([20, 21, float("nan")], "gumbel-ml"), "values is nan"),
        (([20, 21, 22], "gev"), "from 10"),
        (([20, 21, 22], "frechet"), "one of"),
        (([20, 21, 22], "gumbel-ml", 15, 3), "takes no threshold"),
        ((range(20, 40), "pot-gpd"), "needs their threshold"),
        ((range(20, 40), "pot-gpd", 20, 5), "the peak 20 is not above"),
    ],
)
def test_refusals(arguments, message):
    with pytest.raises(InputError, match=message):
        fit_extremes(*arguments)


def test_a_level_under_the_threshold_is_refused():
    with pytest.raises(InputError, match="less than once in 2 years"):
        fit_extremes(range(21, 31), "pot-exponential", 20, 30).levels([2])
