import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import stats

from benchmarks.support.simulated import simulate
from core.errors import InvalidPrior
from core.var.posterior import Prior, posterior

REGRESSION = simulate(60)


def informative(rank):
    rng = np.random.default_rng(1)
    root, other = 3 * rng.standard_normal((8, rank)), rng.standard_normal((3, 5))
    return Prior(rng.standard_normal((8, 3)), root @ root.T, other @ other.T, 7.0)


priors = pytest.mark.parametrize(
    "prior", [Prior.flat(8, 3), informative(8), informative(2)], ids=["flat", "proper", "singular"]
)


def closed_form(prior):
    z, y = REGRESSION.regressors, REGRESSION.targets
    precision = prior.precision + z.T @ z
    mean = np.linalg.solve(precision, prior.precision @ prior.mean + z.T @ y)
    explained = mean.T @ precision @ mean - prior.mean.T @ prior.precision @ prior.mean
    return mean, np.linalg.inv(precision), prior.scale + y.T @ y - explained, len(y) + prior.dof


@priors
def test_parameters_match_the_closed_form(prior):
    found = posterior(REGRESSION, prior)
    ours = found.mean, found.root @ found.root.T, found.scale, found.dof
    for value, expected in zip(ours, closed_form(prior), strict=True):
        assert_allclose(value, expected, atol=1e-8)


@priors
def test_draws_have_the_closed_form_moments(prior):
    mean, rows, scale, dof = closed_form(prior)
    found, count = posterior(REGRESSION, prior), 30_000
    forms, error = found.draw(np.random.default_rng(0), count), 5 / np.sqrt(count)
    sigma = stats.invwishart(dof, scale)
    assert (abs(forms.covariance.mean(0) - sigma.mean()) < error * np.sqrt(sigma.var())).all()
    assert_allclose(forms.covariance.var(0), sigma.var(), rtol=0.06)
    covariance = np.kron(rows, sigma.mean())
    assert_allclose(found.standard_deviations.ravel(), np.sqrt(np.diag(covariance)))
    gaps = (forms.coefficients - mean).reshape(count, -1)
    white = np.linalg.solve(np.linalg.cholesky(covariance), gaps.T)
    assert_allclose(white.mean(axis=1), 0, atol=error)
    assert_allclose(np.cov(white), np.eye(24), atol=error * np.sqrt(2))


@priors
def test_log_density_matches_scipy_up_to_a_constant(prior):
    mean, rows, scale, dof = closed_form(prior)
    found = posterior(REGRESSION, prior)
    forms = found.draw(np.random.default_rng(0), 10)
    expected = [
        stats.matrix_normal.logpdf(b[:6], mean[:6], rows[:6, :6], sigma)
        + stats.invwishart.logpdf(sigma, dof, scale)
        for b, sigma in zip(forms.coefficients, forms.covariance, strict=True)
    ]
    assert np.ptp(found.log_density(forms) - expected) < 1e-7


@pytest.mark.parametrize("scale", [-np.eye(3), np.tri(3), 1 - np.eye(3)])
def test_an_impossible_prior_is_refused(scale):
    with pytest.raises(InvalidPrior, match="scale must be symmetric"):
        posterior(REGRESSION, Prior(np.zeros((8, 3)), np.eye(8), scale, 0))
