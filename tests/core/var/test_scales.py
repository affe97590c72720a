"""The volatility sampler against its prior (Geweke 2004), and its scales past the sample."""

import numpy as np
import pytest
from numba import njit
from numpy.testing import assert_allclose
from scipy import stats

from core._mcmc import common_volatility
from core._mcmc import volatility_kernels as kernels
from core.var._recursions import future_paths
from core.var.models import ReducedForms, VarModels
from core.var.posterior import Prior, posterior
from core.var.regression import Regression

ROWS, DOF, PRECISION = 16, 8.0, 25.0
LEVELS = np.array([0.1, 0.5, 0.9])


@njit
def alternate(rng, prior, out):
    """Data given the parameters, then one sweep given the data: two variables and one lag."""
    law, scales = np.zeros(3), np.zeros((2, ROWS))
    law[0], law[1], law[2] = 0.8, 0.04, 20.0
    slopes, root, columns = np.zeros((2, 2)), np.zeros((2, 2)), np.zeros((4, ROWS))
    root[0, 0] = root[1, 1] = 0.4
    for row in out:
        for t in range(ROWS):
            size = np.exp((scales[0, t] + scales[1, t]) / 2)
            a, b = size * rng.standard_normal(), size * rng.standard_normal()
            for i in range(2):
                columns[i, t] = columns[2 + i, t - 1] if t else 0.0
            for i in range(2):
                mean = columns[0, t] * slopes[0, i] + columns[1, t] * slopes[1, i]
                columns[2 + i, t] = mean + root[i, 0] * a + root[i, 1] * b
        slopes, root = kernels.sweep(rng, columns, prior, DOF + ROWS, 2, law, scales)
        row[0], row[1], row[2] = law[0], law[1], law[2]
        row[3], row[4], row[5] = scales[0, 0], scales[0, 9], scales[1, 5]
        row[6], row[7], row[8] = root[1, 0] ** 2 + root[1, 1] ** 2, slopes[0, 0], slopes[0, 1]


def from_the_prior(rng, size):
    phi = stats.truncnorm(-9.5, 0.5, 0.9, 0.2).rvs(size, rng)
    step, nu = stats.invgamma(5, scale=0.16).rvs(size, rng), 2 + rng.gamma(2, 10, size)
    h = rng.normal(0, np.sqrt(step / (1 - phi**2)))
    variance = 1 / rng.chisquare(DOF - 1, size)
    slope = rng.normal(0, np.sqrt(variance / PRECISION))
    return [phi, step, nu, h, h, np.log(nu / rng.chisquare(nu)), variance, slope, slope]


@pytest.mark.slow
def test_the_sweep_keeps_the_joint_distribution():
    rng, drawn = np.random.default_rng(0), np.empty((400_000, 9))
    alternate(rng, np.diag([PRECISION, PRECISION, 1, 1]), drawn)
    marks = np.quantile(from_the_prior(rng, 1_000_000), LEVELS, axis=1)
    shares = (drawn[:, None] < marks).reshape(50, -1, 3, 9).mean(axis=1)
    z = (shares.mean(axis=0) - LEVELS[:, None]) / (shares.std(axis=0, ddof=1) / np.sqrt(50))
    assert np.abs(z).max() < 4, z.round(1)


def test_given_the_scales_it_is_the_weighted_conjugate_posterior():
    rng = np.random.default_rng(0)
    regression = Regression(rng.normal(size=(42, 2)).cumsum(0) * [1, 1e3], np.ones((40, 1)), 2)
    prior = Prior(rng.normal(size=(5, 2)), np.diag([3.0, 1e6, 2, 1e6, 1]), np.diag([1, 1e6]), 4)
    logs = rng.normal(0.7, 1, 40)
    exact = posterior(regression, prior, np.exp(logs / 2))
    state = np.concatenate([[0, 0, 0, 0, logs.mean()], logs - logs.mean()])
    model = common_volatility.ScaledVar(regression, prior, exact.dof, True, True)
    forms, means = model.given(np.tile(state, (5_000, 1)), rng)
    assert_allclose(means[0], exact.mean, rtol=1e-8)
    assert_allclose(forms.coefficients.std(axis=0), exact.standard_deviations, rtol=0.05)
    typical = np.diag(exact.scale) / (exact.dof - 3) * np.exp(logs.mean())
    assert_allclose(np.diag(forms.covariance.mean(axis=0)), typical, rtol=0.02)


@pytest.mark.parametrize("law", [(0.9, 0.16, 0), (0, 0, 6), (0.9, 0.16, 6)])
def test_a_published_surprise_moves_the_scales_as_bayes_rule_says(law):
    """One of three variables is published, 5 deviations out. The check weighs draws of the law."""
    rng, count = np.random.default_rng(0), 20_000
    laws = np.array([[*law, 0.5 * bool(law[1]), 0.3]])
    regression = Regression(rng.normal(size=(30, 3)), np.ones((29, 1)), 1)
    forms = ReducedForms(regression, np.zeros((1, 4, 3)), np.eye(3)[None], scale_laws=laws)
    models = VarModels(forms, np.zeros(count, dtype=int), np.tile(np.eye(3), (count, 1, 1)))
    system = future_paths.ahead(models, np.ones((2, 1)), np.ones((2, 1)))
    pinned = np.array([5, np.nan, np.nan])[:, None, None]
    found = np.log(common_volatility.ahead(models, 2, rng, system, pinned))
    h = law[0] * laws[0, 3] + rng.normal(0, law[1] ** 0.5, 1_000_000)
    h = np.array([h, rng.normal(law[0] * h, law[1] ** 0.5)])
    logs = (h - 0.3 + (np.log(law[2] / rng.chisquare(law[2], h.shape)) if law[2] else 0)) / 2
    weights = stats.norm.pdf(5, scale=np.exp(logs[0]))
    assert_allclose(found.mean(axis=0), np.average(logs, axis=1, weights=weights), atol=0.02)
    free = common_volatility.ahead(models, 2, rng, system, pinned[:, :0])
    assert_allclose(np.log(free).std(axis=0), logs.std(axis=1), rtol=0.03)
