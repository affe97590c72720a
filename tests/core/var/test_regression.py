import numpy as np
import pytest
from numpy.testing import assert_allclose
from statsmodels.tsa.api import VAR

from benchmarks.support.simulated import all_responses, estimate, fit, simulate
from core.errors import Collinear, ModelError, TooFewObservations
from core.structural.results import variance_shares
from core.var.models import VarModels
from core.var.regression import require_independent, require_rows, require_varying


@pytest.fixture(scope="module")
def reference():
    regression = simulate()
    return VAR(regression.data, exog=np.r_[0, 0, regression.fixed[:, 1]]).fit(2)


def test_least_squares_matches_statsmodels(reference):
    found = fit(simulate())
    assert_allclose(found.coefficients, np.roll(reference.params, -2, axis=0), atol=1e-10)
    assert_allclose(found.standard_errors, np.roll(reference.stderr, -2, axis=0))
    assert_allclose(found.covariance, reference.sigma_u)
    assert_allclose(found.residuals, reference.resid, atol=1e-10)


def test_responses_and_variance_shares_match_statsmodels(reference):
    form = estimate(simulate())
    models = VarModels(form, np.array([0]), np.linalg.cholesky(form.covariance))
    assert_allclose(all_responses(models, 13)[0], reference.orth_ma_rep(12), atol=1e-10)
    shares = [variance_shares(models.responses(v, 13))[..., 0].T for v in range(3)]
    assert_allclose(shares, reference.fevd(13).decomp, atol=1e-10)


def test_too_few_rows_are_refused_with_the_counts():
    require_rows(12, 2, 3, 1)
    with pytest.raises(TooFewObservations, match="11 rows, 9 after.*7 parameters.*at least 10"):
        require_rows(11, 2, 3, 1)


def test_dependent_columns_are_named():
    a, b, c = np.random.default_rng(0).standard_normal((3, 30))
    require_independent(np.column_stack([a, 1e-12 * b, 1e12 * c]), "abc")
    with pytest.raises(Collinear, match="d is an exact linear function of a, c,"):
        require_independent(np.column_stack([a, b, c, a - 2 * c]), "abcd")
    with pytest.raises(Collinear, match="b is always zero"):
        require_independent(np.column_stack([a, 0 * b]), "ab")


def test_constant_and_huge_series_are_named():
    with pytest.raises(Collinear, match="a is constant"):
        require_varying(np.full((5, 1), 3.0), "a")
    with pytest.raises(ModelError, match="a is of size"):
        require_varying(np.array([[1e40], [2e40]]), "a")
