"""An exogenous block, against statsmodels, a VAR of the block alone, and simulated truth."""

import numpy as np
import pytest
import statsmodels.api as sm
from scipy import stats
from statsmodels.tsa.api import VAR

from benchmarks.support.models import Fit, refusal, series, stack, table
from benchmarks.support.small_economy import IMPACT, NAMES, SPEC, responses, simulated
from core.var._block import BlockBootstrap, BlockEvidence, BlockRegression
from core.var.minnesota import Minnesota
from core.var.regression import lagged

FRAME = simulated(200, 0)
DATA, Y = table(FRAME), FRAME[list(NAMES)].to_numpy()
REGRESSION = BlockRegression(Y, np.ones((198, 1)), 2, 2)
OLS = {"method": "ols"}
BAYES = {"method": "bayes", "draws": 40}
BOOTSTRAP = {"method": "bootstrap", "draws": 40}
MINNESOTA = {"type": "minnesota", "tightness": 0.3, "sum_of_coefficients": 2}
SIGNS = {
    "method": "restrictions",
    "shocks": ["world", None, "home"],
    "impact": {"a": ["+", "*", "*"], "b": ["+", "*", "*"], "c": ["*", "*", "+"]},
}
RECURSIVE = {"method": "recursive"}


def instrument(variable):
    return {"method": "instrument", "shock": "s", "instrument": f"z_{variable}"} | {
        "variable": variable
    }


def fitted(inference=OLS, identification=RECURSIVE, data=DATA, **more):
    return Fit(SPEC | {"inference": inference, "identification": identification} | more, data)


def test_least_squares_is_iterated_gls_on_the_restricted_system():
    x, y = np.column_stack([lagged(Y, 2), np.ones(198)]), Y[2:]
    is_free = np.ones((4, 9), dtype=bool)
    is_free[:2, [2, 3, 6, 7]] = False
    free, weight, slopes = is_free.ravel(), np.eye(4), np.zeros(36)
    for _ in range(30):
        precision = np.kron(weight, x.T @ x)[np.ix_(free, free)]
        slopes[free] = np.linalg.solve(precision, (weight @ y.T @ x).ravel()[free])
        errors = y - x @ slopes.reshape(4, 9).T
        weight = np.linalg.inv(errors.T @ errors / 198)
    fit = fitted()
    found = np.array([[p["estimate"], p["se"]] for p in fit.parameters.values()])
    np.testing.assert_allclose(found[:, 0], slopes, atol=1e-10)
    # GLS has no correction for the degrees of freedom, 187 to 193 of 198.
    ratio = found[free, 1] / np.sqrt(np.diag(np.linalg.inv(precision)))
    assert ratio.min() > 1 and ratio.max() < 1.06
    likelihood = stats.multivariate_normal(cov=np.linalg.inv(weight)).logpdf(errors).sum()
    assert fit.statistics["log_likelihood"] == pytest.approx(likelihood)
    np.testing.assert_allclose(stack(fit.ask("residuals")).T, errors, atol=1e-9)


def test_the_restriction_is_tested_as_statsmodels_does():
    expected = VAR(Y).fit(2).test_causality([0, 1], [2, 3])
    fit = fitted()
    assert fit.statistics["exogenous_block_f"] == pytest.approx(expected.test_statistic)
    assert "block_not_exogenous" not in fit.warnings
    assert "block_not_exogenous" in fitted(data=simulated(200, 0, feedback=0.5)).warnings


def test_causality_is_diagnosed_without_the_restriction():
    found, free = (
        fitted(exogenous_block=block).ask("diagnostics", test=["granger", "breusch_godfrey"])
        for block in (["a", "b"], [])
    )
    assert found == free


@pytest.mark.parametrize("prior", [{"type": "flat"}, {"type": "flat", "dof": "T-K"}, MINNESOTA])
def test_the_block_has_the_posterior_of_a_var_of_its_own(prior):
    inference = BAYES | {"prior": prior}
    alone = fitted(inference, variables=SPEC["variables"][:2], exogenous_block=[]).parameters
    found = fitted(inference).parameters
    for name, expected in alone.items():
        assert found[name] == pytest.approx(expected)


def evidence():
    prior = Minnesota(REGRESSION, np.ones(4), 2, 198).prior(0.3, None, None)
    return prior, BlockEvidence(REGRESSION, lambda values: prior, 198)


def test_the_marginal_likelihood_is_that_of_two_matrix_t_laws():
    def student(x, y, mean, variances, scale, dof):
        """Equation by equation, each given those before it."""
        total = 0
        for j, own in enumerate(scale):
            shape = np.eye(len(x)) + (x * variances) @ x.T
            df = dof - len(scale) + j + 1
            residual = y[:, j] - x @ mean[:, j]
            earlier = y[:, :j] - x @ mean[:, :j]
            shape += (earlier / scale[:j]) @ earlier.T
            total += stats.multivariate_t(shape=shape * own / df, df=df).logpdf(residual)
        return total

    (prior, found), x, y, kept = evidence(), REGRESSION.regressors, Y[2:], [0, 1, 4, 5, 8]
    variances, scale = 1 / np.diag(prior.precision), np.diag(prior.scale)
    variances[-1] *= 1e-4  # so that the covariances can be inverted
    surprises = y[:, :2] - x @ prior.mean[:, :2]
    mean = np.vstack([prior.mean[:, 2:], np.zeros((2, 2))])
    spread = np.append(variances, 1 / scale[:2])
    outside = student(x[:, kept], y[:, :2], prior.mean[kept, :2], variances[kept], scale[:2], 4)
    home = student(np.hstack([x, surprises]), y[:, 2:], mean, spread, scale[2:], 6)
    # Each equation's constant is 100 times as spread out in the real prior.
    expected = outside + home - 4 * np.log(100)
    assert found.log_likelihood({}, True) == pytest.approx(expected, abs=1e-3)


def test_draws_have_the_stated_means_and_deviations():
    posterior = evidence()[1]._posterior({})
    drawn = posterior.draw(np.random.default_rng(0), 20_000).coefficients
    deviations = posterior.standard_deviations
    assert (np.abs(drawn.mean(axis=0) - posterior.mean) <= 4 * deviations / 20_000**0.5).all()
    np.testing.assert_allclose(drawn.std(axis=0), deviations, rtol=0.02)


def test_a_replication_is_refitted_under_the_restriction():
    path = simulated(200, 1)[list(NAMES)].to_numpy()
    source = BlockBootstrap(REGRESSION, REGRESSION.fit, None)
    (coefficients,), (errors,), (covariance,) = source._estimates(np.array([path], order="C"))
    x = np.column_stack([lagged(path, 2), np.ones(198)])
    home = sm.OLS(path[2:, 3], np.column_stack([x, path[2:, :2]])).fit()
    outside = VAR(path[:, :2]).fit(2)
    own = np.zeros((9, 2))
    own[[8, 0, 1, 4, 5]] = outside.params
    np.testing.assert_allclose(coefficients[:, :2], own, atol=1e-10)
    np.testing.assert_allclose(coefficients[:, 3], home.params[:9] + own @ home.params[9:])
    np.testing.assert_allclose(errors, path[2:] - x @ coefficients, atol=1e-10)
    np.testing.assert_allclose(covariance[:2, :2], outside.sigma_u * 198 / 193)
    loadings = np.linalg.solve(covariance[:2, :2], covariance[:2, 3])
    np.testing.assert_allclose(loadings, home.params[9:])


@pytest.mark.parametrize(
    "inference",
    [OLS, BAYES, BAYES | {"pandemic": {"start": "1716-01"}}, BOOTSTRAP | {"bias_correction": True}],
    ids=["ols", "bayes", "pandemic", "bootstrap"],
)
@pytest.mark.parametrize(
    ("identification", "shock"), [(RECURSIVE, "c"), (SIGNS, "home"), (instrument("c"), "s")]
)
def test_a_home_shock_has_exactly_no_effect_on_the_block(inference, identification, shock):
    short = {"target_effective_draws": 40} if identification is SIGNS else {}
    fit = fitted(inference | short, identification)
    impact, covariance = fit.arrays["impact"], fit.arrays["covariance"][fit.arrays["form"]]
    np.testing.assert_allclose(impact @ impact.mT, covariance, atol=1e-12)
    for result in ("irf", "fevd", "decomposition"):
        one = series(fit.ask(result, variable="b"), "b", shock)
        edges = [band[side] for band in one["bands"] for side in ("lower", "upper")]
        assert not np.any([one["point"], *edges])
    assert series(fit.ask("irf"), "c", shock)["point"][0] > 0


def test_a_backtest_forecasts_the_block_as_its_own_var_does():
    alone = fitted(variables=SPEC["variables"][:2], exogenous_block=[])
    found, expected = (x.ask("backtest", origins=3, steps=2)["scores"] for x in (fitted(), alone))
    errors = {(x["variable"], x["step"]): x["errors"] for x in found}
    for score in expected:
        assert errors[score["variable"], score["step"]] == pytest.approx(score["errors"])


@pytest.mark.slow
def test_known_responses_are_recovered():
    turn = np.kron(np.eye(2), [[0.8, -0.6], [0.6, 0.8]])
    found = stack(fitted(data=simulated(6000, 0)).ask("irf"))
    np.testing.assert_allclose(found, responses().reshape(13, 16).T, atol=0.05)
    data = table(simulated(6000, 0, IMPACT @ turn))
    for variable, shock in (("a", 0), ("c", 2)):
        found = stack(fitted(OLS, instrument(variable), data).ask("irf"))
        np.testing.assert_allclose(found, responses(IMPACT @ turn)[:, :, shock].T, atol=0.06)


def later(kind, shock, **more):
    item = {"type": kind, "shock": shock, "variable": "a", "horizons": [2]} | more
    return {"identification": SIGNS | {"restrictions": [item]}}


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"exogenous_block": ["b"]}, "list b first"),
        ({"exogenous_block": ["e"]}, "e is no variable"),
        ({"exogenous_block": ["a", "a"]}, "exogenous_block"),
        ({"exogenous_block": list(NAMES)}, "every variable"),
        ({"identification": {"method": "long_run"}}, "mix outside and home"),
        ({"identification": SIGNS | {"sampler": "slice"}}, "slice sampler"),
        ({"identification": SIGNS | {"sampler": "general"}}, "no weights"),
        ({"inference": BAYES | {"volatility": {}}}, "inference.volatility"),
        ({"inference": BAYES | {"prior": MINNESOTA}, "lags": 45}, "more regressors than rows"),
        (later("sign", "home", sign="+"), "always zero"),
        (later("zero", "world"), "block triangular"),
    ],
)
def test_what_cannot_hold_is_refused(change, words):
    assert words in refusal(SPEC | change, DATA)


def test_a_home_shock_that_is_listed_first_is_warned_of():
    signs = {"method": "restrictions", "shocks": ["policy"], "impact": {"c": ["+"]}}
    assert "outside_shock" in fitted(BAYES, signs).warnings
    assert (
        "outside_shock"
        not in fitted(
            BAYES, signs | {"shocks": [None, None, "policy"]} | {"impact": {"c": ["*", "*", "+"]}}
        ).warnings
    )


def test_bands_that_run_narrow_are_warned_of():
    settings = BOOTSTRAP, BAYES | {"prior": MINNESOTA}, BOOTSTRAP | {"bias_correction": True}, BAYES
    warned = ["narrow_late_bands" in fitted(x).warnings for x in settings]
    assert warned == [True, True, False, False]


def test_narratives_and_robust_bands_keep_the_zeros():
    story = {"type": "narrative_sign", "shock": "home", "dates": ["1710-01"], "sign": "+"}
    few = BAYES | {"rotations": 20}
    robust = few | {"robust": {"draws": 20, "admissible": 20}}
    for fit in (fitted(few, SIGNS | {"restrictions": [story]}), fitted(robust, SIGNS)):
        bands = series(fit.ask("irf"), "a", "home")["bands"]
        assert bands and not np.any([[band["lower"], band["upper"]] for band in bands])
