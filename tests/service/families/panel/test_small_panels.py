"""Small panels, on which each number can be had another way."""

import numpy as np
import pandas as pd
import pytest
from linearmodels.iv import IV2SLS
from pytest import approx
from scipy import stats
from scipy.signal import lfilter
from statsmodels.stats.sandwich_covariance import S_hac_simple
from statsmodels.tsa.ar_model import AutoReg
from statsmodels.tsa.tsatools import detrend

from benchmarks.support.fields import LAG
from benchmarks.support.models import Fit, changed, dated, table
from core.panel._statistics.reliability import captured_variance
from service.errors import ServiceError

RNG = np.random.default_rng(0)
FRAME = pd.DataFrame(
    {"field": np.repeat(np.arange(40), 12), "year": np.tile(np.arange(2000, 2012), 40)}
    | dict(zip(["z", "v", "t", "w", "e", "f", "g"], RNG.normal(size=(7, 480)), strict=True))
)
FRAME = FRAME.eval("x = z + w + e + f").eval("q = v + 0.5 * z + g").eval("y = x + w + e")
PANEL = table(FRAME, entity="field")


def spec(regressors="x", endogenous="", instruments="", **more):
    lists = {"regressors": regressors, "endogenous": endogenous, "instruments": instruments}
    terms = {field: [{"name": name} for name in names] for field, names in lists.items()}
    return {"kind": "panel", "model": {"method": "regression", "outcome": "y", **terms, **more}}


def clustered(y, exogenous, endogenous=None, instruments=None):
    columns = [None if x is None else FRAME[list(x)] for x in (exogenous, endogenous, instruments)]
    model = IV2SLS(y, columns[0].assign(constant=1.0), *columns[1:])
    return model.fit(cov_type="clustered", clusters=FRAME.field, debiased=True)


def test_by_default_entities_are_absorbed_and_clustered_and_cost_one_parameter():
    within = FRAME - FRAME.groupby("field").transform("mean")
    slope = within.x @ within.y / (within.x @ within.x)
    scores = (within.x * (within.y - slope * within.x)).groupby(FRAME.field).sum()
    error = np.sqrt(scores @ scores * 40 / 39 * 479 / 478) / (within.x @ within.x)
    fit = Fit(spec(), PANEL)
    assert fit.parameters == {"x": approx({"estimate": slope, "se": error})}
    assert not fit.warnings


def test_the_anderson_rubin_bounds_are_where_the_instrument_is_just_significant():
    found = Fit(spec("w", "x", "z", effects=[]), PANEL).statistics
    for side, sign in (("lower", 1), ("upper", -1)):
        test = clustered(FRAME.y - found[f"anderson_rubin_{side}"] * FRAME.x, "wz")
        assert test.tstats["z"] == approx(sign * stats.norm.ppf(0.975))


def test_the_conditional_f_is_sanderson_and_windmeijers():
    found = Fit(spec("w", "xq", "zvt", effects=[]), PANEL).statistics
    for name, other in ("xq", "qx"):
        test = clustered(clustered(FRAME[name], "w", other, "zvt").resids, "wzvt")
        slopes, covariance = test.params[list("zvt")], test.cov.loc[list("zvt"), list("zvt")]
        wald = slopes @ np.linalg.solve(covariance, slopes)
        assert found[f"first_stage_f.{name}"] == approx(wald / 2)


def test_newey_west_keeps_rows_at_their_distance_across_a_gap():
    rows = FRAME[FRAME.year != 2005]
    fit = Fit(spec(inference={"method": "hac", "lags": 2}), table(rows, entity="field"))
    within = rows - rows.groupby("field").transform("mean")
    scores = (within.x * (within.y - fit.parameters["x"]["estimate"] * within.x)).to_numpy()
    apart = np.abs(np.subtract.outer(*[rows.year.to_numpy()] * 2))
    variance = scores @ np.maximum(1 - apart / 3, 0) @ scores * 440 / (440 - 41)
    assert fit.parameters["x"]["se"] == approx(np.sqrt(variance) / (within.x @ within.x))


def test_ages_count_from_each_entitys_first_positive_value():
    age = FRAME.year - 2001 - FRAME.field % 5
    data = table(FRAME.assign(on=(age >= 0) * 1, age=age.where(age >= 0)), entity="field")
    ours, given = (Fit(spec(effects=[effect]), data) for effect in ({"age": "on"}, "age"))
    assert ours.parameters["x"] == approx(given.parameters["x"])
    assert ours.statistics["rows_missing"] == (age < 0).sum()


def test_windows_and_conditions_choose_exactly_their_rows():
    where = [{"formula": "k", "above": 0, "below": 3}]
    data = FRAME.assign(k=FRAME.field % 4)
    fit = Fit(changed(spec(), where=where, sample__window=5), table(data, entity="field"))
    chosen = table(data.query("0 < k < 3 and year >= 2007"), entity="field")
    assert fit.parameters["x"] == approx(Fit(spec(), chosen).parameters["x"])


def test_a_forecast_is_fitted_to_all_dates_with_the_lags_asked_for():
    cycle = lfilter([1], [1, -0.7], np.random.default_rng(1).normal(size=12))
    model = changed(spec("", "x"), model__instruments=[{"name": "gdp", "forecast": 2}])
    data = table(FRAME.assign(gdp=np.tile(cycle, 40)), entity="field")
    found = Fit(changed(model, sample__start="2004"), data).statistics
    expected = AutoReg(detrend(cycle), 2).fit().params[1:]
    assert [found["gdp.ar1"], found["gdp.ar2"]] == approx(expected)


def test_the_lags_errors_follow_from_the_likelihoods_curvature():
    first, wait = 2001 + FRAME.field % 3, 1 + FRAME.field % 13
    data = FRAME.assign(investment=FRAME.year >= first, production=FRAME.year >= first + wait) * 1
    fit = Fit(changed(LAG, sample__start="2002"), table(data, entity="field"))
    chosen = (FRAME.year == 2011) & (first >= 2002)
    wait, seen = wait[chosen], 2011 - first[chosen]

    def likelihood(rate):
        law = stats.geom(rate)
        return np.where(wait <= seen, law.logpmf(wait), law.logsf(seen)).sum()

    for name, to_rate in (("arrival_rate", lambda x: x), ("mean_lag", lambda x: 1 / x)):
        found = fit.parameters[name]
        step = 1e-4 * found["estimate"]
        below, at, above = (likelihood(to_rate(found["estimate"] + k * step)) for k in (-1, 0, 1))
        assert below < at > above and fit.statistics["log_likelihood"] == approx(at)
        assert found["se"] == approx(step / np.sqrt(2 * at - below - above), rel=1e-4)
    assert "short_sample" in fit.warnings


def test_a_slope_that_few_entities_carry_has_disagreement():
    data = table(FRAME.assign(x=FRAME.x * (FRAME.field < 3)), entity="field")
    assert "equivalent of 2." in Fit(spec(), data).warnings["concentrated_evidence"]


@pytest.mark.parametrize(
    ("periods", "root", "codes"),
    [(300, 0, set()), (100, 0, {"short_sample"}), (300, 0.9, {"persistent_errors"})],
)
def test_newey_west_errors_are_doubted_when_short_or_persistent(periods, root, codes):
    x, error = lfilter([1], [1, -root], np.random.default_rng(0).normal(size=(2, periods)))
    assert set(Fit(spec(), dated({"x": x, "y": x + error})).warnings) == codes


@pytest.mark.parametrize("lags", [2, 8])
def test_the_captured_variance_is_that_of_newey_west_on_a_long_autoregression(lags):
    scores = lfilter([1], [1, -0.6], np.random.default_rng(0).normal(size=200_000))[:, None]
    found = S_hac_simple(scores, lags)[0] / len(scores) * (1 - 0.6) ** 2
    assert captured_variance(scores, np.arange(len(scores)), lags) == approx(found, rel=0.03)


def test_instruments_count_towards_the_rows_that_are_needed():
    few = table(FRAME[(FRAME.field < 2) & (FRAME.year < 2002)], entity="field")
    with pytest.raises(ServiceError, match="4 rows remain for 4 coefficients"):
        Fit(spec("w", "x", "zv", effects=[]), few)


def test_a_single_entity_is_not_said_to_share_its_dates():
    alone = table(FRAME[FRAME.field == 0], entity="field")
    assert "common_variation" not in Fit(spec(inference={"method": "robust"}), alone).warnings
