import numpy as np
import pandas as pd
import pytest
from linearmodels.iv import IV2SLS
from linearmodels.panel import PanelOLS
from pytest import approx
from statsmodels.tsa.ar_model import AutoReg, ar_select_order
from statsmodels.tsa.tsatools import detrend

from benchmarks.support.fields import ARRIVAL, CONVEXITY, LAG, SPEC, as_csv, simulated_fields
from benchmarks.support.models import QUICK, Fit, changed, refusal, table

FRAME = simulated_fields(300)
SMALL = table(FRAME, entity="field")
RATE = SPEC["model"]["endogenous"]
OLS = changed(SPEC, model__regressors=RATE, model__endogenous=[], model__instruments=[])


@pytest.fixture(scope="module")
def large():
    return table(as_csv(simulated_fields(13_000)), entity="field")


def test_iv_recovers_the_convexity_of_costs_at_the_papers_size(large):
    fit = Fit(changed(SPEC, where=SPEC["where"][:1]), large)
    slope, used = fit.parameters["extraction"], fit.summary["sample"]["observations"]
    assert abs(slope["estimate"] - CONVEXITY) < 3 * slope["se"] < 0.25
    assert used > 300_000 and fit.statistics["first_stage_f"] > 100
    assert used + sum(n for k, n in fit.statistics.items() if k.startswith("rows_")) == len(large)
    assert fit.statistics["anderson_rubin_lower"] < slope["estimate"]
    assert fit.statistics["anderson_rubin_upper"] > slope["estimate"]
    assert set(fit.warnings) == {"missing_observations", "common_variation"}
    assert Fit(OLS, large).parameters["extraction"]["estimate"] < CONVEXITY - 1


def test_the_lag_is_recovered_only_if_unfinished_fields_count(large):
    rate = Fit(LAG, large).parameters["arrival_rate"]
    assert abs(rate["estimate"] - ARRIVAL) < 3 * rate["se"] < 0.003
    paper = Fit(changed(LAG, model__unfinished="leave_out"), large)
    assert paper.parameters["arrival_rate"]["estimate"] == approx(1 / paper.arrays["lags"].mean())
    assert paper.parameters["arrival_rate"]["estimate"] > ARRIVAL + 3 * rate["se"]
    assert "unfinished" in paper.warnings["entities_left_out"]


def test_each_field_is_accounted_for_in_the_lag():
    histories = {"a": "-iip", "b": "ip", "c": "-iii", "d": "pi", "e": "--", "f": "-b", "g": "-i?p"}
    rows = [
        (name, 2000 + t, int(state in "ib"), int(state in "pb"))
        for name, states in histories.items()
        for t, state in enumerate(states)
        if state != "?"
    ]
    frame = pd.DataFrame(rows, columns=["field", "year", "investment", "production"])
    data = table(frame, entity="field")
    assert "same_period" in refusal(LAG, data)
    fit = Fit(changed(LAG, model__same_period="count_as_one"), data)
    assert fit.arrays["lags"].tolist() == [2, 1, 2, 1, 2]
    assert fit.parameters["arrival_rate"]["estimate"] == 4 / 8
    assert fit.statistics["entities_already_producing"] == 1
    assert fit.statistics["entities_never_investing"] == 1
    assert "For 1 entities" in fit.warnings["missing_observations"]


@pytest.mark.filterwarnings("ignore:.*singleton observations dropped")
@pytest.mark.parametrize(
    ("errors", "theirs"),
    [
        ({"method": "robust"}, {"cov_type": "robust"}),
        ({"method": "hac", "lags": 3}, {"cov_type": "kernel", "bandwidth": 3}),
    ],
)
def test_least_squares_matches_linearmodels(errors, theirs):
    spec = changed(OLS, model__effects=["field", "date"], model__inference=errors)
    rows = FRAME.query("production > 0 and opec == 0")
    rows = rows[(rows.year < rows.groupby("field").year.transform("max")) | (rows.year == 2019)]
    rows = rows.set_index(["field", "year"])
    y, x = np.log(rows.cost / rows.reserves), np.log(rows.production / rows.reserves)
    model = PanelOLS(y, x, entity_effects=True, time_effects=True, singletons=False)
    expected, fit = model.fit(**theirs), Fit(spec, SMALL)
    assert fit.summary["sample"]["observations"] == expected.nobs
    assert fit.parameters["extraction"] == approx(
        {"estimate": expected.params.iloc[0], "se": expected.std_errors.iloc[0]}, rel=1e-8
    )


def test_newey_west_iv_on_an_ordinary_dataset_matches_statsmodels_and_linearmodels():
    gdp = np.log(FRAME.groupby("year").world_gdp.first().to_numpy())
    noise, cycle = np.random.default_rng(0).normal(size=(2, 50)), detrend(gdp)
    price = 10 * cycle + 0.1 * noise[0]
    fields = 0.02 * np.arange(50) - 0.5 * price + 0.1 * noise.sum(axis=0)
    data = pd.DataFrame({"year": range(1970, 2020), "gdp": gdp, "price": price, "fields": fields})
    model = {
        "method": "regression",
        "outcome": "fields",
        "endogenous": [{"name": "price"}],
        "instruments": [{"name": "gdp", "forecast": "aic"}],
        "trend": True,
        "inference": {"method": "hac", "lags": 5},
    }
    fit = Fit({"kind": "panel", "model": model}, data)
    lags = len(ar_select_order(cycle, 4, ic="aic").ar_lags)
    forecast = AutoReg(cycle, lags).fit().fittedvalues
    terms = np.c_[np.ones(50 - lags), np.arange(50 - lags)]
    theirs = IV2SLS(fields[lags:], terms, price[lags:], forecast)
    theirs = theirs.fit(cov_type="kernel", bandwidth=5, debiased=True)
    assert fit.statistics["gdp.lags"] == fit.statistics["rows_missing"] == lags
    for i, name in enumerate(["constant", "trend", "price"]):
        expected = {"estimate": theirs.params.iloc[i], "se": theirs.std_errors.iloc[i]}
        assert fit.parameters[name] == approx(expected, rel=1e-8)
    assert "?entity=" in refusal({"kind": "panel", "model": model | {"effects": ["entity"]}}, data)
    assert "?entity=" in refusal(LAG, data)


def test_nothing_after_the_samples_end_is_seen():
    cut = Fit(SPEC, table(FRAME[FRAME.year <= 2010], entity="field"))
    assert Fit(changed(SPEC, sample__end="2010"), SMALL).summary == cut.summary


def test_warnings_follow_the_design():
    both = changed(SPEC, model__inference={"method": "cluster", "by": ["entity", "date"]})
    assert "common_variation" not in Fit(both, SMALL).warnings
    assert "few_clusters" in Fit(changed(both, sample__window=20), SMALL).warnings
    noise = np.random.default_rng(0).normal(size=len(FRAME))
    weak = changed(SPEC, model__instruments=[{"name": "noise"}])
    assert "weak_instrument" in Fit(weak, table(FRAME.assign(noise=noise), entity="field")).warnings


@pytest.mark.parametrize(
    ("spec", "words"),
    [
        (QUICK, "Use kind `panel`"),
        (changed(SPEC, where=[]), "log(0) at"),
        (changed(SPEC, where=[{"formula": "opec", "equals": 2}]), "condition on opec"),
        (changed(SPEC, model__trend=True), "explain trend exactly"),
        (changed(SPEC, model__effects=["date"]), "explain demand exactly"),
        (changed(SPEC, model__effects=["reserves"]), "whole numbers"),
        (changed(SPEC, model__inference={"method": "cluster", "by": ["opec"]}), "clusters is 1"),
        (changed(SPEC, model__instruments=[]), "as many instruments"),
        (changed(SPEC, model__instruments=[{"name": "reserves", "forecast": 2}]), "entities share"),
        (changed(SPEC, sample__start="1950"), "from 1970 to 2019"),
        (changed(LAG, where=SPEC["where"]), "whole entities"),
    ],
)
def test_refusals_name_the_cause(spec, words):
    assert words in refusal(spec, SMALL)


@pytest.mark.parametrize("unit", [1e-12, 1e12])
def test_a_series_that_entities_do_not_share_is_refused_in_any_unit(unit):
    frame = FRAME.assign(world_gdp=unit * FRAME.world_gdp * (1 + 1e-4 * (FRAME.index == 500)))
    spec = changed(SPEC, model__instruments=[{"name": "world_gdp", "forecast": "aic"}])
    assert "for another entity" in refusal(spec, table(frame, entity="field"))
