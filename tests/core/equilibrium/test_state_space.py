import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.storable import MARKET, VALUES, in_statsmodels, observations
from core.equilibrium.kernels import states

SPACE = MARKET.state_space(VALUES)


def path(course):
    return states(SPACE.transition, course.initial, course.shocks @ SPACE.impact.T)


@pytest.mark.parametrize("holes, futures", [(0, True), (0.2, True), (0.1, False)])
def test_filter_and_smoother_agree_with_statsmodels(holes, futures):
    data = observations(120, 1)
    data[np.random.default_rng(2).random(data.shape) < holes] = np.nan
    data[:, 1] += 0 if futures else np.nan
    theirs, course = in_statsmodels(SPACE, data).smooth(), SPACE.smooth(data)
    assert SPACE.profile(data[..., None].copy())[0] == pytest.approx(theirs.llf, abs=1e-5)
    assert_allclose(path(course), theirs.smoothed_state.T, atol=1e-7)
    assert_allclose(course.shocks[1:], theirs.smoothed_state_disturbance.T[:-1], atol=1e-5)


def test_dummies_maximise_the_likelihood():
    columns = np.zeros((120, 4, 2))
    columns[..., 0], columns[::12, 2, 1] = observations(120, 3), 1
    value, (best,), precision = SPACE.profile(columns)
    at = [
        in_statsmodels(SPACE, columns[..., 0] - (best + step) * columns[..., 1]).loglike()
        for step in (-0.01, 0, 0.01)
    ]
    assert_allclose(at, value - precision[0, 0] * np.array([1, 0, 1]) * 1e-4 / 2, atol=1e-5)


def test_draws_have_the_smoothers_variance():
    data, rng = observations(40, 4), np.random.default_rng(5)
    drawn = np.array([path(SPACE.draw(data, rng))[20] for _ in range(2000)])
    variance = in_statsmodels(SPACE, data).smooth().smoothed_state_cov[..., 20].diagonal()
    assert_allclose(drawn.var(axis=0), variance, rtol=0.12, atol=1e-12)


def test_simulated_data_keep_the_holes_of_the_sample():
    data = observations(40, 4)
    data[5:9, 2] = data[:, 1] = np.nan
    simulated = SPACE.simulate(data, np.random.default_rng(0))[1]
    assert (np.isnan(simulated) == np.isnan(data)).all()
