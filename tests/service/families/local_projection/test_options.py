"""Events, holes, scales and warnings, alone and together."""

import numpy as np
import pytest
import statsmodels.api as sm
from numpy.testing import assert_allclose
from scipy.stats import norm

from benchmarks.support.external import OBSERVED, PROJECTION, from_shocks, on_dates
from benchmarks.support.instrumented import simulated
from benchmarks.support.models import Fit, band, changed, refusal, series, stack, table
from core.var.regression import lagged
from service.errors import ServiceError

DATA = simulated()
TABLE = table(DATA)
EVENT, EVENT_ROW = "1812-07", 150


def with_surprise(size):
    shocks = np.random.default_rng(0).standard_normal((300, 3))
    columns = {"news": shocks[:, 0].copy(), "z": shocks[:, 0] + DATA["z"] - DATA["news"]}
    shocks[EVENT_ROW, 1] = size
    return from_shocks(shocks, **columns)


@pytest.mark.parametrize("cumulative", [False, True])
def test_an_event_is_a_dummy_for_each_row_that_looks_ahead_to_it(cumulative):
    data, h = with_surprise(40), 4
    spec = changed(OBSERVED, horizon=h, deterministic={"events": [EVENT], "trend": True})
    fit = Fit(spec | {"exogenous": [{"name": "z"}]}, data)
    rows = np.arange(2, 300 - h)
    dummies = rows[:, None] == EVENT_ROW - np.arange(h + 1)
    past = lagged(data[list("abc")].to_numpy(), 2)[:-h]
    right = np.column_stack([data["news"][rows], data["z"][rows], past, rows, dummies])
    left = data["b"].rolling(h + 1 if cumulative else 1).sum().to_numpy()[rows + h]
    expected = sm.OLS(left, sm.add_constant(right)).fit().params[1]
    assert series(fit.ask("irf", cumulative=cumulative), "b", "news")["point"][h] == pytest.approx(
        expected
    )
    assert (fit.statistics["rows_at_impact"], fit.statistics["rows_at_last_horizon"]) == (297, 289)


@pytest.mark.parametrize("spec", [PROJECTION, changed(OBSERVED, inference__method="lag_augmented")])
def test_a_huge_surprise_at_an_event_moves_no_horizon(spec):
    spec = changed(spec, deterministic__events=[EVENT])
    calm, wild = (Fit(spec, with_surprise(size)) for size in (0, 300))
    for cumulative in (False, True):
        one, other = (
            series(x.ask("irf", cumulative=cumulative), "b", "news") for x in (calm, wild)
        )
        width = np.ptp(band(one, 0.9), axis=0)
        assert (np.abs(np.subtract(one["point"], other["point"])) < width / 3).all()
        assert_allclose(np.ptp(band(other, 0.9), axis=0), width, rtol=0.2)


@pytest.mark.parametrize("spec", [PROJECTION, OBSERVED])
def test_few_dates_warn_however_they_are_written(spec):
    few = on_dates(4, 0)
    noise = 0.01 * np.random.default_rng(0).standard_normal(300)
    for values in (few["news"], 5 - few["news"], few["news"] + noise):
        assert "sparse_instrument" in Fit(spec, few.assign(news=values, z=values)).warnings
    assert not Fit(spec, on_dates(40, 0)).warnings
    assert not Fit(spec, TABLE).warnings


def test_dates_are_counted_at_every_horizon():
    late = DATA.assign(news=1.0 * (DATA.index >= 275))
    assert not Fit(changed(OBSERVED, horizon=3), late).warnings
    assert "At horizon 6" in Fit(OBSERVED, late).warnings["sparse_instrument"]
    assert "zero in every usable row" in refusal(changed(OBSERVED, horizon=25), late)


def test_too_many_events_are_named_as_the_cause():
    events = [f"{year}-01" for year in range(1801, 1825)]
    assert "fewer events" in refusal(
        changed(OBSERVED, horizon=12, deterministic__events=events), TABLE
    )


def test_a_wide_newey_west_window_warns():
    long = changed(OBSERVED, horizon=30)
    assert "From horizon 27" in Fit(long, TABLE).warnings["wide_hac_window"]
    assert not Fit(changed(long, inference__method="lag_augmented"), TABLE).warnings


@pytest.mark.parametrize("lags", [0, 5])
def test_holes_keep_their_dates_in_the_errors(lags):
    data, h = DATA.assign(news=DATA["news"].where(DATA.index % 3 > 0)), 2
    fit = Fit(changed(OBSERVED, inference__lags=lags, horizon=h), data)
    rows = np.array([t for t in range(2, 300 - h) if t % 3])
    past = lagged(data[list("abc")].to_numpy(), 2)[rows - 2]
    right = np.column_stack([data["news"][rows], past, np.ones(len(rows))])
    model = sm.OLS(data["c"][rows + h].to_numpy(), right).fit()
    scores = np.linalg.pinv(right)[0] * model.resid
    weights = np.maximum(1 - np.abs(rows[:, None] - rows) / (lags + 1), 0)
    error = np.sqrt(scores @ weights @ scores * len(rows) / model.df_resid)
    one = series(fit.ask("irf", level=0.8), "c", "news")
    expected = model.params[0] + error * norm.ppf([0.1, 0.9])
    assert_allclose(np.array(band(one, 0.8))[:, h], expected)
    assert fit.arrays["standard_error"][0, 2, h] == pytest.approx(error)


@pytest.mark.parametrize("cumulative", [False, True])
def test_a_scale_reaches_the_estimate_and_both_bands(cumulative):
    """An observed shock that is scaled is an instrument for the variable of its scale."""
    by_news = {"method": "instrument", "shock": "news", "instrument": "news", "variable": "b"}
    scaled = changed(OBSERVED, identification__scale={"variable": "b", "size": -3})
    unit, sized = (
        Fit(spec, TABLE).ask("irf", cumulative=cumulative)
        for spec in (changed(PROJECTION, identification=by_news), scaled)
    )
    assert sized["estimator"] == "two_stage_least_squares"
    assert series(sized, "b", "news")["point"][0] == pytest.approx(-3)
    assert_allclose(stack(sized), -3 * stack(unit))
    for kind in ("pointwise", "anderson_rubin"):
        ours, theirs = (np.array(band(series(x, "c", "news"), 0.9, kind)) for x in (sized, unit))
        assert_allclose(ours, -3 * theirs[::-1])


@pytest.mark.parametrize("cumulative", [False, True])
def test_the_ends_of_an_anderson_rubin_set_are_just_rejected(cumulative):
    data, h = simulated(strength=0.4), 3
    fit = Fit(PROJECTION, data)
    ends = band(series(fit.ask("irf", cumulative=cumulative), "b", "news"), 0.9, "anderson_rubin")
    right = sm.add_constant(
        np.column_stack([data["z"][2:], lagged(data[list("abc")].to_numpy(), 2)])
    )
    outcome = data["b"].rolling(h + 1 if cumulative else 1).sum().to_numpy()[2 + h :]

    def t_value(left, lags):
        options = {"maxlags": lags, "use_correction": True}
        return sm.OLS(left, right[: len(left)]).fit(cov_type="HAC", cov_kwds=options).tvalues[1]

    found = [t_value(outcome - end[h] * data["a"].to_numpy()[2:-h], h + 1) for end in ends]
    assert_allclose(found, norm.ppf([0.95, 0.05]))
    first_stage = t_value(data["a"].to_numpy()[2:], 1) ** 2
    assert fit.statistics["first_stage_robust_f"] == pytest.approx(first_stage)


def test_a_named_series_and_the_query_are_followed():
    plain = Fit(OBSERVED, TABLE)
    doubled = Fit(changed(OBSERVED, identification__series="2 * news"), TABLE)
    assert_allclose(stack(doubled.ask("irf", variable="c")), stack(plain.ask("irf"))[2:] / 2)
    assert {b["kind"] for b in plain.ask("irf")["series"][0]["bands"]} == {"pointwise", "joint"}
    for query in ({"shock": "other"}, {"estimator": "modal"}):
        with pytest.raises(ServiceError):
            plain.ask("irf", **query)
