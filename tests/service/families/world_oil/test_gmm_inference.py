"""GMM's simulated errors, its test of fit, and the moments that it refuses."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import stats

from benchmarks.support.models import Fit, refusal
from benchmarks.support.oil_variants import TRUTH, simulated
from core.equilibrium import gmm, moments
from core.equilibrium._uncertainty import replicas
from core.equilibrium.models import Solved
from core.equilibrium.moments import Moment
from core.world_oil.statistics import MATCHED, TARGETED
from service.families.world_oil.spec import WorldOilSpec

SPEC = {"kind": "world_oil", "parameters": TRUTH}
GMM = {"series": {x: x for x in MATCHED.values()}, "free": ["sigma_A", "sigma_u"], "starts": 1}
TWO_ROOTS = Solved(np.diag([0.95, 0.3])[None], np.array([[[1, 0], [0.5, 1]]]), np.eye(2)[None])


def given(se=0.1, **values):
    listed = {name: {"value": value, "se": se} for name, value in values.items()}
    return SPEC | {"gmm": {"moments": listed, "free": ["sigma_u"], "starts": 1}}


def test_samples_start_from_the_stationary_law():
    first = replicas.changes(TWO_ROOTS, [0, 1], 1, 100_000, np.random.default_rng(0))[0]
    assert_allclose(np.cov(first), moments.of_changes(TWO_ROOTS)[0], atol=0.02)


def test_each_sample_is_treated_as_the_data_are():
    wanted = [Moment("std", 1, 1), Moment("corr", 0, 1), Moment("ac1", 0, 0)]
    values, se = replicas.sampled(TWO_ROOTS, wanted, 30, 2, 3, np.random.default_rng(0))
    drawn = replicas.changes(TWO_ROOTS, [0, 1], 30, 3, np.random.default_rng(0))
    slopes, bounds = np.array([[1.0, 2], [0, 1], [3, -1]]), np.array([[-9, -9], [9, 9]])
    found = replicas.refit(slopes, values, se)
    for b in range(3):
        own, covariance = moments.sample(drawn[..., b], wanted, 2)
        match = gmm.match(lambda x: slopes @ x, own, covariance, np.ones(2), bounds)
        assert_allclose(found.moves[b], match.values, atol=1e-5)
        assert found.objectives[b] == pytest.approx(match.objective, rel=1e-5)


def test_with_efficient_weights_the_objective_is_chi_squared():
    rng, se = np.random.default_rng(0), np.tile([1.0, 2, 3, 4, 5], (2000, 1))
    found = replicas.refit(rng.normal(size=(5, 2)), rng.normal(0, se), se)
    assert stats.kstest(found.objectives, stats.chi2(3).cdf).pvalue > 0.01


def test_series_get_simulated_errors_and_the_same_estimates():
    data = simulated(41)
    fit = Fit(SPEC | {"gmm": GMM}, data)
    plain = Fit(SPEC | {"gmm": GMM | {"errors": "asymptotic"}}, data)
    for name in GMM["free"]:
        assert fit.parameters[name]["estimate"] == plain.parameters[name]["estimate"]
    ratios = [fit.parameters[name]["se"] / plain.parameters[name]["se"] for name in GMM["free"]]
    assert min(ratios) >= 1 and max(ratios) > 1  # the asymptotic error is a floor
    assert fit.statistics["fit_degrees_of_freedom"] == 18
    assert "poor_fit" not in fit.warnings and "rough_errors" in plain.warnings

    found = fit.statistics
    listed = {x: {"value": found[f"data.{x}"], "se": found[f"data_se.{x}"]} for x in TARGETED}
    same = Fit(SPEC | {"gmm": GMM | {"series": None, "moments": listed, "years": 40}}, None)
    assert same.statistics["fit_p_value"] == found["fit_p_value"]
    assert same.parameters["sigma_u"] == pytest.approx(fit.parameters["sigma_u"])


def test_series_that_the_model_cannot_make_are_rejected():
    data = simulated(41)
    fit = Fit(SPEC | {"gmm": GMM}, data.assign(price=1 / data.price))
    assert fit.statistics["fit_p_value"] < 0.01 and "corr_dp_" in fit.warnings["poor_fit"]


def test_given_moments_are_tested_unless_they_just_identify():
    assert (
        "corr_dp_dqO" in Fit(given(0.01, std_dqO=0.05, corr_dp_dqO=0.9), None).warnings["poor_fit"]
    )
    exact = Fit(given(std_dqO=0.05), None)
    assert exact.statistics["fit_p_value"] is None and "poor_fit" not in exact.warnings


def test_a_spec_stored_without_errors_keeps_the_asymptotic_ones():
    stored = WorldOilSpec(**SPEC, gmm=GMM).model_dump()
    assert WorldOilSpec(**stored).gmm.errors == "simulated"
    for field in ("errors", "years", "simulations"):
        del stored["gmm"][field]
    assert WorldOilSpec(**stored).gmm.errors == "asymptotic"


@pytest.mark.parametrize(
    "spec, cause",
    [
        (given(corr_dp_diN=4.9), "corr_dp_diN is 4.9"),
        (given(ac1_dp=-1.2), "ac1_dp is -1.2"),
        (given(std_dp=-0.2), "std_dp is -0.2"),
        (given(std_dp=0), "std_dp is 0"),
        (given(corr_dp_diN=0.9, corr_dp_diO=0.9, corr_diN_diO=-0.5), "together"),
    ],
)
def test_impossible_moments_are_refused_but_still_open_if_stored(spec, cause):
    assert WorldOilSpec(**spec).gmm.moments
    assert cause in refusal(spec, None)


def test_a_negative_error_is_refused_by_name():
    with pytest.raises(ValueError, match=r"std_dp\.se"):
        WorldOilSpec(**given(-0.1, std_dp=0.2))
