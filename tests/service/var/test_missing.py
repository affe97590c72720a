"""Missing values and slower series, against a Kalman smoother and simulated truth."""

from functools import cache

import numpy as np
import pytest

from benchmarks.support import gaps
from benchmarks.support.models import Fit, band, changed, refusal, series, stack

TRUTH = gaps.simulated(0, 120)
LEVELS = TRUTH.assign(b=np.exp(TRUTH.b.cumsum() / 100))
SIGNS = {"method": "restrictions", "shocks": ["up"], "impact": {"a": ["+"], "b": ["+"]}}


def of_b(formula, **more):
    return gaps.SPEC | {"variables": [{"name": "a"}, {"name": "b", "formula": formula} | more]}


CASES = {
    "holes": (gaps.SPEC | {"lags": 2}, TRUTH.assign(b=gaps.with_holes(TRUTH.b, 0))),
    "quarterly": (gaps.QUARTERLY, TRUTH.assign(b=gaps.by_quarter(TRUTH.b))),
    "changes": (
        of_b("100 * diff(log(b))") | {"identification": SIGNS},
        LEVELS.assign(b=gaps.with_holes(LEVELS.b, 0)),
    ),
    "quarterly changes": (
        of_b("100 * diff(log(b), 3)", covers=gaps.COVERS),
        LEVELS.assign(b=np.exp(gaps.by_quarter(np.log(LEVELS.b)))),
    ),
}
EACH = [pytest.param(x, marks=[] if x == "holes" else pytest.mark.slow) for x in CASES]


@cache
def fitted(name):
    return Fit(*CASES[name], threads=1)


def test_the_cells_have_a_kalman_smoothers_mean_and_variance():
    sampler, parameters, smoother = gaps.problem(3, 4, 40, holes=0.2)
    count, found = len(sampler.gaps.cells), smoother.smooth()
    mean = sampler.draw(*parameters, np.zeros(count))
    assert np.allclose(sampler.gaps.completed(mean)[3:], found.smoothed_state[:3].T, atol=1e-8)
    variances = sum((sampler.draw(*parameters, x) - mean) ** 2 for x in np.eye(count))
    own = (sampler.gaps.completed(variances) * np.isnan(sampler.gaps.known))[3:]
    assert np.allclose(own, np.diagonal(found.smoothed_state_cov)[:, :3], atol=1e-8)


@pytest.mark.parametrize("name", EACH)
@pytest.mark.parametrize("units", ["model", "original"])
def test_parts_add_up_to_the_filled_series_which_meets_the_data(name, units):
    fit, published = fitted(name), CASES[name][1].b.to_numpy()
    filled = stack(fit.ask("filled", variable="b", units=units))[0]
    parts = stack(fit.ask("decomposition", variable="b", units=units)).sum(axis=0)
    assert np.allclose(parts, filled[-len(parts) :], atol=1e-8)
    if units == "original":
        if name == "quarterly":
            filled = np.convolve(filled, np.ones(3) / 3, "valid")
        if name == "quarterly changes":
            filled = np.exp(np.convolve(np.log(filled), np.ones(3) / 3, "valid"))
        assert np.nanmax(np.abs(filled - published[-len(filled) :])) < 1e-8


@pytest.mark.parametrize("name", EACH)
def test_attribution_and_forecasts_start_from_each_draws_own_data(name):
    fit = fitted(name)
    for basis in ("history", "news"):
        found = fit.ask("attribution", variable="b", periods=7, units="original", basis=basis)
        assert sum(x["value"]["mean"] for x in found["contributions"]) == pytest.approx(
            found["change"]
        )
    lags, data = fit.statistics["lags"], fit.arrays["data"].copy()
    data.flat[fit.arrays["filled_cells"]] = fit.arrays["filled_mean"]
    expected = np.append(data[::-1][:lags], 1) @ fit.arrays["posterior_mean"]
    assert np.allclose(stack(fit.ask("forecast", steps=2))[:, 0], expected)
    assert np.isfinite(stack(fit.ask("forecast", steps=2, units="original"))).all()


@pytest.mark.slow
def test_a_backtest_scores_published_values_and_never_sees_later_ones():
    spec, data = CASES["quarterly"]
    later = data.assign(b=data.b.where(data.index < 119, 9.0))
    one, other = (Fit(spec, x).ask("backtest", origins=2, steps=1) for x in (data, later))
    assert one["scores"] == other["scores"]
    assert {x["variable"] for x in one["scores"]} == {"a"}
    assert "not_scored" in [x["code"] for x in one["warnings"]]


@pytest.mark.slow
def test_known_parameters_and_hidden_months_are_recovered():
    truth = gaps.simulated(1, 600)
    fit = Fit(gaps.QUARTERLY, truth.assign(b=gaps.by_quarter(truth.b)))
    for (i, j), slope in np.ndenumerate(gaps.SLOPES):
        found = fit.parameters[f"{'ab'[i]}.{'ab'[j]}.lag1"]
        assert abs(found["estimate"] - slope) < 3 * found["se"] < 0.25
    lower, upper = band(series(fit.ask("filled", level=0.9), "b"), 0.9)
    assert 0.84 < np.mean((lower < truth.b) & (truth.b < upper)) < 0.96


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"inference": {"method": "ols"}}, "sample.missing needs inference.method bayes"),
        ({"inference__volatility": {}}, "cannot be combined with inference.volatility"),
        ({"lags": "aic"}, "Give a number"),
        ({"deterministic": {"seasonal": True}}, "cannot tell the effect"),
        ({"sample__start": "1998-01"}, "needs 10"),
        ({"exogenous": [{"name": "x", "covers": gaps.COVERS}]}, "exogenous.0.covers: only"),
        (of_b("exp(b)", covers={"periods": 3, "as": "sum"}), "do not add up"),
        (of_b("diff(b, 12)", covers=gaps.COVERS), "one plain difference"),
    ],
)
def test_what_cannot_be_estimated_is_refused(changes, words):
    assert words in refusal(changed(gaps.QUARTERLY, **changes), CASES["quarterly"][1])


@pytest.mark.parametrize(
    "kind",
    [
        {"kind": "fivar"},
        {"kind": "local_projection", "identification": {"method": "recursive", "shock": "a"}},
    ],
)
def test_other_kinds_refuse_the_fields(kind):
    plain = kind | {"variables": gaps.SPEC["variables"], "lags": 1}
    for field, given in (("sample", gaps.SPEC), ("variables", gaps.QUARTERLY)):
        assert "only the variables of kind svar" in refusal(plain | {field: given[field]}, TRUTH)
