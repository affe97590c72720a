"""Simulated daily data, whose rows are periods and whose holidays are skipped."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from statsmodels.tsa.api import VAR

from benchmarks.support.models import Fit, changed, refusal, series
from service.results.catalogue import RESULTS
from service.revisions._comparison.causes import headline
from service.runs import computing

HOLIDAYS = pd.to_datetime(["2023-04-07", "2023-07-04", "2023-11-23", "2023-12-25", "2024-01-01"])
DAYS = pd.bdate_range("2023-01-03", "2024-03-28").difference(HOLIDAYS)
SPEC = {
    "kind": "svar",
    "variables": [
        {"name": "brent", "formula": "diff(log(brent))"},
        {"name": "wti", "formula": "diff(log(wti))", "unit": "$/bbl"},
    ],
    "lags": 2,
    "horizon": 5,
    "headline": "wti",
    "identification": {"method": "recursive", "shocks": ["world", "local"]},
    "inference": {"method": "ols"},
}
PROJECTION = {
    "kind": "local_projection",
    "variables": SPEC["variables"],
    "lags": 2,
    "horizon": 3,
    "identification": {"method": "observed", "shock": "news"},
}


def market(days=DAYS, seed=0):
    rng = np.random.default_rng(seed)
    shocks = rng.standard_normal((len(days), 3))
    prices = 80 * np.exp(0.01 * np.cumsum(shocks @ [[1, 0.8], [0, 0.5], [0.4, 0.4]], axis=0))
    frame = pd.DataFrame(prices, pd.Index(days, name="date"), ["brent", "wti"])
    return frame.assign(news=shocks[:, 2], heat=rng.standard_normal(len(days)))


def fit(frame, spec=SPEC, **changes):
    return Fit(changed(spec, **changes), frame.rename_axis("date").reset_index())


def refused(frame, spec=SPEC, **changes):
    return refusal(changed(spec, **changes), frame.rename_axis("date").reset_index())


def blank(frame, column, *dates):
    frame = frame.copy()
    frame.loc[slice(*dates) if len(dates) > 1 else dates[0], column] = np.nan
    return frame


def returns(frame):
    return np.log(frame[["brent", "wti"]].dropna()).diff().dropna()


def labels(days):
    return list(days.strftime("%Y-%m-%d"))


DATA = market()


@pytest.mark.parametrize("rows", [DAYS, DAYS.union(HOLIDAYS), pd.date_range(DAYS[0], DAYS[-1])])
def test_absent_and_blank_holidays_give_the_var_of_statsmodels(rows):
    run, theirs = fit(DATA.reindex(rows)), VAR(returns(DATA).to_numpy()).fit(2)
    assert not run.warnings
    found = series(run.ask("irf"), "wti", "world")["point"]
    np.testing.assert_allclose(found, theirs.orth_ma_rep(5)[:, 1, 0], atol=1e-12)
    errors = run.ask("residuals")
    assert errors["axis"]["values"] == labels(DAYS[3:])
    np.testing.assert_allclose(series(errors, "wti")["point"], theirs.resid[:, 1], atol=1e-12)
    ahead = run.ask("forecast", steps=3, units="original")
    assert ahead["axis"]["values"] == ["2024-03-29", "2024-04-01", "2024-04-02"]
    assert "holidays_unknown" in [w["code"] for w in ahead["warnings"]]
    path = DATA.wti.iloc[-1] * np.exp(theirs.forecast(theirs.endog[-2:], 3)[:, 1].cumsum())
    np.testing.assert_allclose(series(ahead, "wti")["point"], path)


def test_a_projection_is_the_regression_on_the_same_rows_and_names_a_weekend_shock():
    frame = DATA.reindex(pd.date_range(DAYS[0], DAYS[-1])).fillna({"news": 0})
    assert "days_skipped" not in fit(frame, PROJECTION).warnings
    frame.loc["2023-06-04", "news"] = 2
    run, y = fit(frame, PROJECTION), returns(DATA)
    assert "2023-06-04" in run.warnings["days_skipped"]
    x = sm.add_constant(pd.concat([DATA.news[y.index], y.shift(1), y.shift(2)], axis=1))
    theirs = [sm.OLS(y.wti.shift(-h), x, missing="drop").fit().params["news"] for h in range(4)]
    np.testing.assert_allclose(series(run.ask("irf"), "wti", "news")["point"], theirs)


@pytest.mark.parametrize("seed", range(5))
def test_series_with_their_own_holidays_meet_on_the_common_days(seed):
    rng, week = np.random.default_rng(seed), ["1111100", "1111001", "1111111"][seed % 3]
    frame = market(pd.bdate_range("2023-01-01", periods=150, freq="C", weekmask=week), seed)
    closed = rng.choice(np.arange(3, 145, 3), 6, replace=False)
    for k, row in enumerate(closed):
        frame.iloc[row, k % 2] = np.nan
    run = fit(frame)
    np.testing.assert_allclose(run.arrays["data"], returns(frame))
    assert all(day in run.warnings["days_skipped"] for day in labels(frame.index[closed]))
    later = pd.bdate_range(frame.index[-1], periods=8, freq="C", weekmask=week)[1:]
    assert run.ask("forecast", steps=7)["axis"]["values"] == labels(later)


def test_interpolate_keeps_a_day_that_one_series_lacks():
    variables = [SPEC["variables"][0], {"name": "wti", "formula": "diff(log(interpolate(wti)))"}]
    run = fit(blank(DATA, "wti", "2023-05-29"), variables=variables)
    assert set(run.warnings) == {"interpolated"}
    assert run.summary["sample"]["observations"] == len(DAYS) - 3


def test_a_long_closure_warns_and_a_hole_is_refused():
    def without(last):
        return DATA.drop(DATA.loc["2023-08-07":last].index)

    warning = fit(without("2023-08-11")).warnings["long_gap"]
    assert "5 trading days are absent between 2023-08-04 and 2023-08-14" in warning
    for frame in (without("2023-08-31"), blank(DATA, "wti", "2023-08-07", "2023-08-31")):
        assert "no value at 2023-08-07" in refused(frame)
        assert not fit(frame, sample={"start": "2023-09-02"}).warnings


def test_bounds_move_inwards_and_events_must_be_trading_days():
    span = {"start": "2023-07-04", "end": "2024-01-01"}
    run = fit(DATA, sample=span, deterministic={"events": ["2023-11-24"]})
    assert [run.summary["sample"][x] for x in span] == ["2023-07-05", "2023-12-29"]
    assert run.ask("forecast", steps=1)["axis"]["values"] == ["2024-01-02"]
    day = run.ask("residuals", start="2023-11-24", end="2023-11-24")
    assert series(day, "wti")["point"] == pytest.approx([0], abs=1e-12)
    assert "The next is 2023-11-24" in refused(DATA, deterministic={"events": ["2023-11-23"]})


def test_what_makes_no_sense_on_trading_days_is_refused():
    assert "no fixed seasons" in refused(DATA, deterministic={"seasonal": True})
    for formula in ("anomaly(heat, 1)", "deseason(heat)"):
        assert "trading days" in refused(DATA, exogenous=[{"name": "x", "formula": formula}])
    assert "wtj" in refused(DATA, exogenous=[{"name": "wtj"}])
    assert "weekly" in refused(DATA.assign(wti=DATA.wti.where(DAYS.day_of_week == 4)))
    assert "no value" in refused(
        blank(blank(DATA, "wti", DAYS[0], DAYS[99]), "brent", DAYS[90], None)
    )
    assert "take trading days" in refused(
        DATA, {"kind": "fivar", "variables": [{"name": "wti"}], "lags": 1}
    )


def test_the_newest_day_is_explained_across_a_holiday_and_its_surprise_is_dated():
    frame = blank(DATA[:"2023-12-27"], "brent", "2023-12-26", None)
    frame.loc["2023-12-27", "wti"] *= 1.5
    run = fit(frame)
    move = run.ask("attribution", variable="wti", periods=2, units="original", basis="news")
    assert (move["start"], move["end"], move["provisional"]) == ("2023-12-22", "2023-12-27", True)
    assert move["change"] == pytest.approx(frame.wti.iloc[-1] - frame.wti["2023-12-22"])
    assert sum(x["value"]["point"] for x in move["contributions"]) == pytest.approx(move["change"])
    assert run.summary["surprises"][0]["date"] == "2023-12-27"


def test_weather_has_weekends_but_only_its_trading_days_are_read():
    days = pd.date_range(DAYS[0], "2024-04-02", name="date")
    frame = DATA.reindex(days).assign(heat=np.random.default_rng(1).standard_normal(len(days)))
    run = fit(frame, exogenous=[{"name": "heat"}], outlook={"heat": "normal"})
    assert set(run.warnings) == {"ragged_edge"}
    np.testing.assert_allclose(run.arrays["fixed"][:, -1], frame.heat[DAYS[3:]])
    week = frame.heat[DAYS.append(pd.DatetimeIndex(["2024-04-01", "2024-04-02"]))]
    normal = week[(week.index.day_of_year - 1) // 7 == 13].mean()
    assumed = run.ask("forecast", steps=4)["assumed"]
    assert assumed == {"heat": {"2024-04-03": pytest.approx(normal)}}


def test_a_revision_across_a_holiday_compares_the_same_days():
    old, new = (fit(DATA[:end]).fitted for end in ("2023-12-22", "2023-12-27"))
    found, warnings = headline(old, new)
    assert not warnings
    assert found.forecast.dates[:3] == ["2023-12-26", "2023-12-27", "2023-12-28"]
    assert found.forecast.new[:2] == pytest.approx(DATA.wti["2023-12-26":"2023-12-27"].tolist())


def test_every_result_answers():
    run = fit(DATA, lags="aic", inference={"method": "bayes", "draws": 50})
    questions = {
        "attribution": {"variable": "wti"},
        "elasticity": {"shock": "world", "response": "brent", "per": "wti"},
        "counterfactual": {"shock": "world"},
        "reaction": {"response": "wti", "per": "brent"},
        "scenarios": {"conditions": {"wti": {"2024-04-01": 0.01}}},
        "backtest": {"origins": 3},
        "spectrum": {"measure": "band_share"},
    }
    names = set(computing.result_names(run.fitted.spec)) & set(RESULTS) - {"summary"}
    replies = {name: run.ask(name, **questions.get(name, {})) for name in names}
    assert replies["backtest"]["origins"] == labels(DAYS[-4:-1])
    assert replies["decomposition"]["axis"]["values"][-1] == "2024-03-28"
