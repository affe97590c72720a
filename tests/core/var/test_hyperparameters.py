import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import stats

from benchmarks.support.simulated import EFFECTS, IMPACT, LAGS, recursion, simulate
from core.var.hyperparameters import HYPERPRIORS, SCALES, Evidence, volatility
from core.var.minnesota import Minnesota
from core.var.posterior import posterior
from core.var.regression import Regression
from core.var.robust import bands


def test_the_marginal_likelihood_is_the_product_of_one_step_densities():
    whole = simulate(30)
    prior = Minnesota(whole, np.ones(3), 2, 25).prior(0.3, 0.7, 1.5)
    values = dict(zip(SCALES, (4, 9, 3), strict=True)) | {"pandemic_decay": 0.5}
    scale, total = volatility(values, 25, 30), 0
    assert_allclose(scale[24:], [1, 4, 9, 3, 2, 1.5])
    for t in range(10, 30):
        belief = posterior(Regression(whole.data[: t + 2], whole.fixed[:t], 2), prior, scale[:t])
        x, dof = whole.regressors[t], belief.dof - 2
        shape = (scale[t] ** 2 + np.square(x @ belief.root).sum()) * belief.scale / dof
        total += stats.multivariate_t(x @ belief.mean, shape, dof).logpdf(whole.targets[t])
    early = Evidence(Regression(whole.data[:12], whole.fixed[:10], 2), lambda _: prior, 10)
    found = Evidence(whole, lambda _: prior, 25).log_likelihood(values, True)
    assert found - early.log_likelihood({}, True) == pytest.approx(total, abs=1e-6)


@pytest.mark.skipif(not hasattr(stats, "matrix_t"), reason="this SciPy has no matrix t")
def test_the_priors_constant_is_that_of_a_matrix_t():
    data = simulate(12)
    data = Regression(data.data, data.fixed[:, :0], 2)
    prior, x = Minnesota(data, np.ones(3), 2, 12).prior(0.5, None, None), data.regressors
    rows = np.eye(12) + x @ np.linalg.solve(prior.precision, x.T)
    law = stats.matrix_t(x @ prior.mean, rows, prior.scale, prior.dof - 2)
    found = Evidence(data, lambda _: prior, 12).log_likelihood({}, True)
    assert found == pytest.approx(law.logpdf(data.targets))


def test_tight_priors_do_what_they_say():
    data = simulate()
    prior = Minnesota(data, np.array([1, 0.5, 1]), 2, 150).prior
    assert_allclose(
        posterior(data, prior(1e-5, None, None)).mean[:3], np.diag([1, 0.5, 1]), atol=1e-5
    )
    mean = posterior(data, prior(5, 1e-5, None)).mean
    assert_allclose(mean[:3] + mean[3:6], np.eye(3), atol=1e-4)
    start = data.data[:2].mean(axis=0)
    assert_allclose(
        [*start, *start, *data.fixed[:12].mean(axis=0)]
        @ posterior(data, prior(5, None, 1e-5)).mean,
        start,
        atol=1e-5,
    )


def test_hyperpriors_have_their_modes():
    grid = np.linspace(0.01, 0.999, 990)
    for name, law in (
        ("tightness", stats.gamma(1.6404, scale=0.3123)),
        ("pandemic_decay", stats.beta(3.0357, 1.5089)),
    ):
        assert np.ptp(HYPERPRIORS[name].log_density(grid) - law.logpdf(grid)) < 0.01


@pytest.mark.parametrize(
    ("name", "law"),
    [
        *((name, stats.pareto(1)) for name in SCALES),
        ("sum_of_coefficients", stats.gamma(2.618034, scale=0.618034)),
        ("initial_observation", stats.gamma(2.618034, scale=0.618034)),
    ],
)
def test_hyperpriors_are_the_papers_laws(name, law):
    grid = np.linspace(1, 50, 99)
    assert np.ptp(HYPERPRIORS[name].log_density(grid) - law.logpdf(grid)) < 1e-4


@pytest.mark.parametrize("decay", [0, 1, 2, 3.5])
@pytest.mark.parametrize("units", [(1, 1, 1), (1e12, 1e-15, 1e15)])
def test_prior_variances_fall_with_the_lag_and_follow_each_variables_scale(decay, units):
    y, lags, calm = simulate().data, 4, 100
    data = Regression(y * units, np.ones((len(y) - lags, 1)), lags)
    variances = 1 / np.diag(Minnesota(data, np.ones(3), decay, calm).prior(0.3, 0, 0).precision)
    for j, unit in enumerate(units):
        before, now = y[lags - 1 :, j][:calm], y[lags:, j][:calm]
        psi = np.polyfit(before, now, 1, full=True)[1][0] / (calm - 2) * unit**2
        assert_allclose(variances[j:-1:3], [0.3**2 / (k**decay * psi) for k in (1, 2, 3, 4)])


def test_a_burst_of_volatility_is_recovered():
    """One burst is a few dozen numbers, so the estimates are averaged over samples."""
    truth = dict(zip(SCALES, (10, 30, 12), strict=True)) | {"pandemic_decay": 0.9}
    scale, fixed, start = volatility(truth, 240, 300), np.ones((300, 1)), np.zeros((2, 3))

    def estimate(rng):
        noise = scale[:, None] * rng.standard_normal((300, 3)) @ IMPACT.T
        data = Regression(np.vstack([start, recursion(LAGS, start, EFFECTS[0] + noise)]), fixed, 2)
        prior = Minnesota(data, np.zeros(3), 2, 240).prior
        evidence = Evidence(data, lambda v: prior(v["tightness"], None, None), 240)
        found, converged = evidence.mode(["tightness", *truth], {}, True)
        assert converged
        belief = posterior(data, prior(found["tightness"], None, None), volatility(found, 240, 300))
        return found[SCALES[2]], found["pandemic_decay"], *np.ravel(belief.scale / belief.dof)

    size, decay, *covariance = np.mean(list(map(estimate, np.random.default_rng(0).spawn(30))), 0)
    assert size == pytest.approx(12, rel=0.15) and decay == pytest.approx(0.9, abs=0.015)
    assert_allclose(covariance, np.ravel(IMPACT @ IMPACT.T), atol=0.06)


def test_the_robust_interval_is_the_shortest_that_holds_enough_sets():
    rng = np.random.default_rng(0)
    lower = rng.normal(size=(1, 40))
    upper = lower + rng.exponential(size=(1, 40))
    mean, band = bands(lower, upper, [0.7])
    fitting = [
        (b - a, a, b)
        for a in lower[0]
        for b in upper[0]
        if ((a <= lower) & (upper <= b)).sum() >= 28
    ]
    assert (band.lower[0], band.upper[0]) == min(fitting)[1:]
    assert_allclose([mean.lower[0], mean.upper[0]], [lower.mean(), upper.mean()])
