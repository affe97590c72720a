"""Each option reaches every result that it bears on, also beside other options."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from statsmodels.regression.linear_model import OLS

from benchmarks.support.models import Fit, series, stack
from benchmarks.support.oil_variants import TRUTH, simulated
from core.parallel import Effort
from core.world_oil.statistics import MATCHED, TARGETED
from service.families.world_oil import matching
from service.families.world_oil.estimation import calibrator
from service.families.world_oil.spec import WorldOilSpec

SPEC = {"kind": "world_oil", "parameters": TRUTH}
GMM = {"series": {x: x for x in MATCHED.values()}, "free": ["sigma_A", "sigma_u"], "starts": 1}


@pytest.fixture(scope="module")
def data():
    return simulated(420)


@pytest.fixture(scope="module")
def fit(data):
    return Fit(
        SPEC | {"gmm": GMM | {"errors": "asymptotic", "lags": 2, "sample": {"window": 60}}}, data
    )


def matched(free, **values):
    given = {name: {"value": value, "se": 0.01} for name, value in values.items()}
    return SPEC | {"gmm": {"moments": given, "free": free, "starts": 1}}


def test_the_data_moments_follow_the_sample_and_the_lags(fit, data):
    changes = np.diff(np.log(data.price[-60:]))
    squares = OLS((changes - changes.mean()) ** 2, np.ones(59))
    error = squares.fit(cov_type="HAC", cov_kwds={"maxlags": 2}).bse[0] / (2 * changes.std())
    assert fit.statistics["data.std_dp"] == pytest.approx(changes.std())
    assert fit.statistics["data_se.std_dp"] == pytest.approx(error)


def test_errors_from_series_are_the_full_sandwich(fit):
    slopes, covariance = fit.arrays["moment_slopes"], fit.arrays["data_covariance"]
    weighted = slopes.T / covariance.diagonal()
    bread = np.linalg.inv(weighted @ slopes)
    expected = np.sqrt(np.diag(bread @ weighted @ covariance @ weighted.T @ bread))
    assert_allclose([fit.parameters[name]["se"] for name in GMM["free"]], expected, rtol=1e-6)


def test_results_are_those_of_the_estimated_parameters(fit):
    estimates = {name: fit.parameters[name]["estimate"] for name in GMM["free"]}
    solved = Fit(SPEC | {"parameters": TRUTH | estimates}, None)
    assert_allclose(stack(fit.ask("irf")), stack(solved.ask("irf")), atol=1e-10)
    assert_allclose([fit.statistics[x] for x in TARGETED], fit.arrays["model_moments"], atol=1e-8)


def test_short_series_and_given_moments_warn_that_errors_are_rough(fit):
    assert "59 yearly changes" in fit.warnings["rough_errors"]
    assert "uncorrelated" in Fit(matched(["sigma_u"], std_dqO=0.05), None).warnings["rough_errors"]
    assert "rough_errors" not in Fit(SPEC, None).warnings


def test_sigmas_rise_in_proportion_when_all_standard_deviations_do():
    found = Fit(matched(GMM["free"], std_dp=0.2, std_dqO=0.06), None).ask("sensitivity")["links"]
    expected = {"sigma_A": 1, "sigma_u": 1, "shock_variance": 2, "demand_over_supply": 0}
    for name, elasticity in expected.items():
        total = sum(x["parameter_elasticity"] for x in found if x["parameter"] == name)
        assert total == pytest.approx(elasticity, abs=1e-3)


def test_an_estimate_on_its_bound_has_no_error():
    fit = Fit(matched(["sigma_u"], std_dqO=5), None)
    assert fit.parameters["sigma_u"] == {"estimate": pytest.approx(1), "se": None}
    assert "sigma_u" in fit.warnings["parameter_on_bound"]


def test_the_best_of_several_optima_is_kept():
    spec = WorldOilSpec(**matched(["sigma_u"], std_dqO=0.01))
    settings, calibrated = spec.gmm.model_copy(update={"starts": 4}), calibrator(spec)

    def rippled(changes):
        return calibrated({"sigma_u": (x := changes["sigma_u"]) + 0.01 * (2 + np.sin(1000 * x))})

    found = matching.search(
        spec, settings, matching.data_moments(settings, None), rippled, Effort(1)
    )
    objectives = [one.objective for one in found]
    assert objectives[0] == min(objectives) < max(objectives) - 1


def test_targets_hold_in_the_other_markets():
    spec = {"kind": "world_oil", "market": "partial_cartel", "targets": {"hours": 0.25}}
    partial = Fit(spec, None).statistics
    assert (partial["opec_share"], partial["steady_state.N"]) == pytest.approx((0.423, 0.25))
    competitive = Fit(SPEC | {"market": "competitive", "targets": {"xi": 0.3}}, None)
    assert competitive.parameters["xi"]["estimate"] == 0.3


def test_statistics_and_paths_with_fracking_agree_with_its_steady_state():
    spec = {"parameters": TRUTH | {"gamma": 4}, "fracking": {"transition": {"years": 100}}}
    fit = Fit(SPEC | spec | {"horizon": 600}, None)
    found = fit.statistics
    after = {x.split(".")[-1]: y for x, y in found.items() if "with_fracking.steady" in x}
    investment = after["I_O"] + after["I_N"] + after["I_F"]
    assert found["with_fracking.investment_over_revenue"] == pytest.approx(
        investment / (after["p"] * after["O"])
    )
    rise = 100 * (after["C"] / found["steady_state.C"] - 1)
    last = series(fit.ask("transition"), "consumption")["point"][-1]
    assert last == pytest.approx(rise, rel=0.25)

    # Marginal utility is the surplus to the power -gamma, and Lucas's cost is gamma/2 variances.
    responses = stack(fit.ask("irf", variable="marginal_utility", estimator="with_fracking"))
    cost = 4 / 2 * np.sum((responses / 4) ** 2) * after["M"] ** (-1 / 4) / after["C"]
    assert found["with_fracking.cycle_cost_pct"] == pytest.approx(100 * cost, rel=1e-3)


def test_the_sigmas_product_and_ratio_follow_the_chain_rule(fit):
    a, u = (fit.parameters[name]["estimate"] for name in ("sigma_A", "sigma_u"))
    links = fit.ask("sensitivity")["links"]
    on_a, on_u, product, ratio = (
        np.array([x["sensitivity"] for x in links if x["parameter"] == name])
        for name in ("sigma_A", "sigma_u", "shock_variance", "demand_over_supply")
    )
    assert_allclose(product, u * on_a + a * on_u)
    assert_allclose(ratio, on_a / u - a * on_u / u**2)


def test_a_target_share_beyond_reach_puts_the_land_path_on_its_bound():
    targets = [{"start": 0, "end": 4, "share": 0.9}]
    found = Fit(SPEC | {"fracking": {"transition": {"years": 60, "target_shares": targets}}}, None)
    assert "target_shares" in found.warnings["parameter_on_bound"]
