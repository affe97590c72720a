"""The combination on simulated prices: against slow versions, and with generated options."""

import io
import random

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.daily_markets import SPEC, simulated
from benchmarks.support.models import Fit, band, changed, dated, refusal
from service._combination.futures import expiries
from service.errors import ServiceError, parse
from service.results.forecast import ForecastQuery
from service.results.formats import render
from service.runs import computing

MARKET = simulated()
PLAIN = {"kind": "combination", "price": {"formula": "spot"}, "spike_cap": None}


def monthly(data):
    return data.spot.groupby(data.date.str[:7])


def paths(fit, **query):
    reply = computing.query(fit.fitted, "forecast", parse(ForecastQuery, query | {"format": "npz"}))
    return np.load(io.BytesIO(render(reply, "npz")))["paths"][..., 0]


def test_the_members_are_those_of_plain_regressions():
    data = MARKET[MARKET.date < "2021-06"]
    p, d = np.log(monthly(data).mean().to_numpy()), np.log(monthly(data).last().to_numpy())
    found = {x["name"]: np.log(x["values"]) for x in Fit(PLAIN, data).ask("forecast")["members"]}
    root, constant = np.polyfit(p[:-1], p[1:], 1)
    assert found["autoregression"][1] == pytest.approx(constant + root * (constant + root * d[-1]))
    gap = d - pd.Series(p).ewm(alpha=1 / 24, adjust=False).mean().to_numpy()
    x, y = gap[:-3], p[3:] - d[:-3]
    slope = x @ y / (x @ x * (1 + 12 / len(x)))
    assert found["reversion_and_stocks"][2] == pytest.approx(d[-1] + slope * gap[-1])


def test_the_open_month_holds_its_known_days():
    fit, june = Fit(PLAIN, MARKET), MARKET.spot[MARKET.date >= "2021-06"]
    series = fit.ask("forecast")["series"][0]
    assert (len(june), fit.statistics["trading_days_left"]) == (12, 10)
    assert series["point"][0] == pytest.approx((june.sum() + 10 * june.iloc[-1]) / 22)
    assert paths(fit)[:, 0].min() > june.sum() / 22
    assert_allclose(series["median"], series["point"])


@pytest.mark.slow
def test_bands_hold_their_level_from_any_day():
    hits = []
    for seed in range(150):
        data = simulated(seed, years=20, end="2021-12-31")
        reply = Fit(PLAIN | {"sample": {"end": f"2021-06-{seed % 27 + 1:02}"}}, data).ask(
            "forecast", steps=6
        )
        lower, upper = band(reply["series"][0], 0.9)
        outcomes = monthly(data).mean()[reply["axis"]["values"]].to_numpy()
        hits.append((lower <= outcomes) & (outcomes <= upper))
    assert_allclose(np.mean(hits, axis=0), 0.9, atol=3 * np.sqrt(0.09 / 150))


def generated(seed):
    rng = random.Random(seed)
    data = simulated(seed, years=rng.choice([9, 14]))
    data.loc[rng.sample(range(len(data) - 1), 60), "spot"] = np.nan
    spec = {k: x for k, x in SPEC.items() if k in ("kind", "price") or rng.random() < 0.6}
    spec |= {"steps": rng.choice([1, 5, 24]), "spike_cap": rng.choice([None, 1.0, 1.2])}
    if "stocks" in spec:
        spec = changed(spec, stocks__published_after_days=rng.choice([0, 6, 40]))
    return rng, spec, data


@pytest.mark.parametrize("seed", range(8))
def test_nothing_unpublished_at_the_origin_is_used(seed):
    rng, spec, data = generated(seed)
    origin = rng.choice(data.date[-300:].tolist())
    delay = spec.get("stocks", {}).get("published_after_days", 0)
    other = data.copy()
    other.loc[other.date > origin, ["spot", "c1", "c2"]] *= 3
    other.loc[other.date > str(np.datetime64(origin) - delay), "stored"] *= 3
    spec |= {"sample": {"end": origin}}
    assert Fit(spec, other).ask("forecast") == Fit(spec, data).ask("forecast")


@pytest.mark.parametrize("seed", range(8))
def test_a_backtest_scores_the_forecast_that_was_given(seed):
    rng, spec, data = generated(seed)
    month = rng.choice(["2019-05", "2019-11", "2020-02"])
    scores = Fit(spec, data).ask("backtest", start=month, end=month)["scores"]
    then = Fit(spec | {"sample": {"end": month}}, data).ask("forecast")
    outcomes = monthly(data).mean().reindex(then["axis"]["values"][: len(scores)]).to_numpy()
    assert len(scores) >= min(spec["steps"], 15)
    assert_allclose(
        outcomes - [x["errors"][0] for x in scores], then["series"][0]["point"][: len(scores)]
    )
    lower, upper = (x[: len(scores)] for x in band(then["series"][0]))
    assert [x["coverage"]["0.68"] for x in scores] == list((lower < outcomes) & (outcomes < upper))
    rivals = {x["name"]: x["errors"][0] for x in scores[0]["benchmarks"]}
    for quote in then["benchmarks"]:
        assert outcomes[0] - rivals[quote["name"]] == pytest.approx(quote["values"][0])


def test_a_strip_is_averaged_path_by_path():
    fit = Fit(SPEC, MARKET)
    reply = fit.ask("forecast", strip=["2021-11..2022-03", "2021-Q3..2021-Q3"], above=[4])
    winter, summer = reply["strips"]
    averages = paths(fit)[:, 5:10].mean(axis=1)
    assert (summer["start"], summer["end"]) == ("2021-07", "2021-09")
    assert winter["median"] == pytest.approx(np.median(averages), rel=1e-3)
    assert winter["bands"][1]["upper"] == pytest.approx(np.quantile(averages, 0.95), rel=2e-3)
    assert winter["probabilities"][0]["value"] == pytest.approx((averages > 4).mean())
    assert winter["bands"][1]["upper"] < band(reply["series"][0], 0.9)[1][5:10].mean()


def test_a_benchmark_has_a_column_for_each_step():
    scores = Fit(SPEC, MARKET).ask("backtest", benchmark="c1,c2", origins=20, steps=3)["scores"]
    ends, averages = MARKET.groupby(MARKET.date.str[:7]).last(), monthly(MARKET).mean()
    for score, column in zip(scores, ["c1", "c2", "c2"], strict=True):
        expected = (averages[:-1].shift(-score["step"]) - ends[column])["2019-09":].dropna()
        assert score["benchmark"]["column"] == column
        assert_allclose(score["benchmark"]["errors"], expected)


@pytest.mark.parametrize(
    ("contract", "month", "day"),
    [
        ("henry_hub", "2022-09", "2022-08-29"),
        ("henry_hub", "2023-12", "2023-11-28"),
        ("wti", "2020-05", "2020-04-21"),
        ("wti", "2022-01", "2021-12-20"),
        ("brent", "2023-03", "2023-01-31"),
        ("ttf", "2023-03", "2023-02-27"),
    ],
)
def test_contracts_expire_on_the_exchanges_days(contract, month, day):
    assert str(expiries(contract, np.array([month], dtype="M8[M]"))[0]) == day


def test_a_stale_quote_is_told():
    fit = Fit(PLAIN | {"sample": {"end": "2021-06-23"}}, MARKET)
    assert "2021-06-16, 5 trading days" in fit.warnings["stale_price"]
    lagging = MARKET.assign(spot=MARKET.spot.where(MARKET.date < "2021-06-05"))
    fit = Fit(PLAIN | {"stocks": SPEC["stocks"]}, lagging)
    assert "before the newest stocks or futures, 2021-06-11" in fit.warnings["stale_price"]


@pytest.mark.parametrize(
    ("spec", "data", "words"),
    [
        (SPEC, MARKET[-900:], "need about 62 months"),
        (PLAIN, MARKET[-3:], "need about 62 months"),
        (PLAIN, MARKET.assign(spot=3.0), "in which the price moves"),
        (PLAIN, MARKET.assign(spot=-MARKET.spot), "models work in logs"),
        (PLAIN, dated({"spot": np.arange(200) + 1.0}), "The dataset is monthly"),
        (PLAIN, None, "this spec needs one"),
        (changed(SPEC, curve__columns=["c9"]), MARKET, "no column 'c9'"),
        (changed(SPEC, stocks__formula="stored - 2000"), MARKET, "Give their level"),
        (changed(PLAIN, sample__end="2030-01-02"), MARKET, "Its newest is of 2021-06-16"),
        (changed(PLAIN, sample__end="1990-01-02"), MARKET, "before the dataset's first day"),
    ],
)
def test_what_cannot_be_forecast_is_refused_at_once(spec, data, words):
    assert words in refusal(spec, data)


@pytest.mark.parametrize(
    ("name", "query", "words"),
    [
        ("forecast", {"steps": 25}, "gives bands for 24 months"),
        ("forecast", {"strip": ["2021-05..2021-08"]}, "Choose dates among them"),
        ("forecast", {"strip": ["2022-05..2022-08"]}, "Raise steps"),
        ("forecast", {"strip": ["2022-02..2021-11"]}, "Write the earlier first"),
        ("backtest", {"start": "2009-01"}, "Origins can run from 2013"),
        ("backtest", {"start": "2020-01", "end": "2019-01"}, "leave no origin"),
        ("backtest", {"origins": 200}, "Use fewer"),
        ("backtest", {"origins": 2, "start": "2020-01"}, "Leave one out"),
    ],
)
def test_a_question_out_of_range_says_what_to_try(name, query, words):
    with pytest.raises(ServiceError, match=words):
        Fit(SPEC, MARKET).ask(name, **query)
