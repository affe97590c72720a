from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.simulated import fit, recursion, simulate, slopes_of
from core.var.bootstrap import Bootstrap
from core.var.resampling import MovingBlocks, wild

resamplers = pytest.mark.parametrize("resample", [MovingBlocks(1), MovingBlocks(6), wild])


@resamplers
@pytest.mark.parametrize("terms", [0, 2])
def test_replications_match_a_slow_loop(resample, terms):
    regression = simulate(80)
    regression = replace(regression, fixed=regression.fixed[:, :terms])
    found, initial = fit(regression), regression.data[:2]
    forms = Bootstrap(regression, found, resample).draw(np.random.default_rng(0), 4)
    for d, shocks in enumerate(resample(found.residuals, np.random.default_rng(0), 4)[0]):
        forcing = regression.fixed @ found.coefficients[6:] + shocks
        y = np.vstack([initial, recursion(slopes_of(found.coefficients, 2), initial, forcing)])
        z = np.hstack([y[1:-1], y[:-2], regression.fixed])
        coefficients = np.linalg.lstsq(z, y[2:])[0]
        residuals, free = y[2:] - z @ coefficients, 80 - z.shape[1]
        assert_allclose(forms.coefficients[d], coefficients, atol=1e-9)
        assert_allclose(forms.covariance[d], residuals.T @ residuals / free * 80 / free)


@resamplers
def test_replications_centre_on_the_covariance_and_spread_like_the_standard_errors(resample):
    regression = simulate(300)
    found = fit(regression)
    forms = Bootstrap(regression, found, resample).draw(np.random.default_rng(0), 1500)
    assert_allclose(np.diag(forms.covariance.mean(0)), np.diag(found.covariance), rtol=0.015)
    assert_allclose(forms.coefficients.std(0), found.standard_errors, rtol=0.25)
    assert forms.covariance[:, 0, 0].std() > 0.5 * np.sqrt(2 / 300) * found.covariance[0, 0]
