"""The main job on the real data, through HTTP, with the method note's tolerances."""

import io
import json

import numpy as np
import pandas as pd
import pytest

from benchmarks.support.models import band, series, stack
from benchmarks.support.shared import ROOT, shared, shared_json


@pytest.fixture(scope="session")
def api(embedded):
    """The other papers run on Postgres and Redis, as does the generated client's gas job."""
    return embedded


@pytest.fixture(scope="session")
def run(api):
    api.upload(shared("data/us_gas.csv").read_bytes(), "us-gas")
    return api.estimate("us-gas", shared_json("specs/gas.json"))


@pytest.fixture(scope="session")
def reference():
    return shared_json("reference/gas.json")["recomputed"]


def test_summary(api, run, reference):
    summary = api.json(f"{run}/summary")
    statistics = summary["statistics"]
    assert summary["sample"].items() >= {"start": "1993-11", "observations": 309}.items()
    for name, sd in reference["residual_sd"].items():
        assert statistics[f"residual_sd.{name}"] == pytest.approx(sd, abs=1e-4)
    assert statistics["acceptance_rate"] == pytest.approx(reference["acceptance_rate"], rel=0.1)
    assert statistics["effective_draws"] == pytest.approx(430, rel=0.1)
    assert 0 < statistics["explosive_share"] < 1


@pytest.mark.parametrize(("result", "share_of_width"), [("irf", 1 / 4), ("fevd", 1 / 3)])
def test_quantiles(api, run, reference, result, share_of_width):
    curves = api.json(f"{run}/{result}")
    assert curves["estimator"] == "modal" and len(curves["series"]) == 16
    for one in curves["series"]:
        expected = reference[result][one["variable"]][one["shock"]]
        tolerance = share_of_width * np.subtract(expected["q84"], expected["q16"]) + 1e-12
        lower, upper = band(one)
        for key, values in {"q16": lower, "q50": one["median"], "q84": upper}.items():
            assert (np.abs(np.subtract(values, expected[key])) <= tolerance).all(), (one, key)
        low, high = band(one, kind="joint")
        assert (low <= one["point"]).all() and (high >= one["point"]).all()


def test_the_decomposition_adds_up_to_the_price(api, run):
    curves = api.json(f"{run}/decomposition", variable="price", itemise=True)
    data = pd.read_csv(shared("data/us_gas.csv"), index_col="date").loc[curves["axis"]["values"]]
    np.testing.assert_allclose(stack(curves).sum(0), np.log(data.henry_hub / data.cpi), atol=1e-8)
    assert [s["shock"] for s in curves["series"]][4:] == [
        *("initial_conditions", "deterministic", "heating", "cooling")
    ]


def test_shocks_are_dated_and_of_unit_size(api, run):
    curves = api.json(f"{run}/shocks")
    assert curves["axis"]["values"][::308] == ["1994-05", "2020-01"]
    assert np.std(series(curves, shock="demand")["point"]) == pytest.approx(1, abs=0.2)


def test_draws_open_in_numpy_and_are_small(api, run):
    content = api.get(f"{run}/draws").content
    draws = np.load(io.BytesIO(content), allow_pickle=False)
    impact, covariance = draws["impact"], draws["covariance"][draws["form"]]
    np.testing.assert_allclose(impact @ impact.mT, covariance, atol=1e-14)
    assert len(content) < 25e6


def demand_share(attribution):
    (share,) = [
        c["share"] for c in attribution["contributions"] if c["source"] == "activity+demand"
    ]
    return [share["bands"][0]["lower"], share["median"], share["bands"][0]["upper"]]


FALL = {"variable": "price", "start": "2008-06", "end": "2012-04", "group": "activity,demand"}


@pytest.mark.parametrize("end", ["2009-09", "2012-04"])
def test_the_demand_sides_share_of_the_price_fall(api, run, reference, end):
    found = demand_share(api.json(f"{run}/attribution", **FALL | {"end": end}))
    expected = reference["demand_side_share_q16_q50_q84"][f"2008-06/{end}"]
    assert found == pytest.approx(expected, abs=0.04)


@pytest.mark.parametrize("versus", ["supply", "demand"])
def test_drilling_answers_more_to_activity(api, run, reference, versus):
    asked = {"response": "rigs", "per": "price", "shock": "activity", "versus": versus}
    (one,) = api.json(f"{run}/elasticity", **asked)["series"]
    for months, chance in reference["probability_rig_elasticity_larger_after_activity_than"][
        versus
    ].items():
        assert one["probability_positive"][int(months)] == pytest.approx(chance, abs=0.04)


def test_diagnostics_give_table_2_also_before_a_run(api, run):
    found = api.json(f"{run}/diagnostics")

    def pick(name, field="statistic", **having):
        return [t[field] for t in found["tests"] if t.items() >= {"name": name, **having}.items()]

    for name, printed in shared_json("reference/gas.json")["paper"]["table2"].items():
        assert np.round(pick(name), 1).tolist() == printed
    assert [p < 0.01 for p in pick("dagostino", "p_value")] == [True, False, False, False]
    assert all(p < 0.05 for p in pick("anscombe_glynn", "p_value"))
    for lags, lm, f in [(5, 112.96, 1.251), (14, 366.93, 1.691)]:
        assert pick("breusch_godfrey", lags=lags) == pytest.approx([lm], abs=0.005)
        assert pick("edgerton_shukur", lags=lags) == pytest.approx([f], abs=0.0005)
    assert pick("bai_perron", "dates", variable="production", series="difference")[0] == ["2005-09"]
    assert not found["warnings"] and len(pick("adf")) == 24 and len(pick("kpss")) == 16
    path = "/v1/datasets/us-gas/diagnostics"
    assert api.post(path, json=shared_json("specs/gas.json")).json() == found
    assert {t["variable"] for t in api.json(path, variable="cpi", test="adf")["tests"]} == {"cpi"}


def test_the_example_study_shows_that_the_weather_term_matters(api, run):
    request = json.loads((ROOT / "examples/gas-study.json").read_text())
    study = api.post("/v1/studies", json=request, headers={"Prefer": "wait=200"}).json()
    assert {variation["status"] for variation in study["variations"]} == {"succeeded"}
    found = api.json(study["results"]["attribution"], **FALL)
    entries = {entry["name"]: entry for entry in found["variations"]}
    expected = shared_json("reference/gas.json")["recomputed_with_five_year_mean_weather"]
    shares = demand_share(entries["five_year_weather"]["result"])
    assert shares == pytest.approx(
        expected["demand_side_share_q16_q50_q84"]["2008-06/2012-04"], abs=0.04
    )
    assert entries["before_shale"]["error"]["code"] == "date_out_of_range"
    assert f"{shares[1]:.0%} under five_year_weather" in found["warnings"][0]["detail"]
    assert found["range"][-1]["lower"] <= shares[1] < found["range"][-1]["upper"]
