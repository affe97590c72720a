"""Forecasts, priors and restrictions on real data."""

import json

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.deployment import problem
from benchmarks.support.models import Fit, band, changed, series, stack
from benchmarks.support.shared import ROOT, shared, shared_json


def test_a_scenario_through_http(api, finished):
    held = {x["name"]: 0 for x in api.json(finished)["spec"]["exogenous"]}
    free = api.json(f"{finished}/forecast?steps=3" + "".join(f"&exogenous={x}:0" for x in held))
    body = {"steps": 3, "shocks": {"supply": [2]}, "exogenous": held}
    moved = api.post(f"{finished}/scenarios", json=body).json()
    assert series(moved, "price")["point"][0] > series(free, "price")["point"][0]
    assert moved["plausibility"]["distance"] == 2
    body = {"conditions": {"rigs": [9]}, "driven_by": ["supply"], "exogenous": held}
    assert "cannot bring rigs" in problem(api.post(f"{finished}/scenarios", json=body), 422)
    assert "relative_rmse" in api.get(f"{finished}/backtest?origins=5&format=csv").text


@pytest.mark.slow
def test_the_general_sampler_gives_the_block_samplers_posterior_for_gas():
    spec = shared_json("specs/gas.json") | {
        "inference": {"method": "bayes", "target_effective_draws": 3000}
    }
    data = shared("data/us_gas.csv").read_bytes()
    blocks, general = (
        Fit(changed(spec, identification__sampler=x), data).ask("irf") for x in ("auto", "general")
    )
    for ours, theirs in zip(blocks["series"], general["series"], strict=True):
        width = np.diff(band(ours), axis=0)[0] + 1e-12
        gaps = np.array([ours["median"], *band(ours)]) - [theirs["median"], *band(theirs)]
        assert np.abs(gaps / width).max() < 0.1


def test_scaling_keeps_the_pandemic_from_taking_over_the_gas_model():
    study = json.loads((ROOT / "examples/gas-pandemic-study.json").read_text())
    spec, data = (
        changed(study["spec"], inference__draws=500),
        shared("data/us_gas.csv").read_bytes(),
    )
    before = Fit(changed(spec, sample__end="2020-01"), data)
    plain, scaled = Fit(spec, data), Fit(changed(spec, inference__pandemic={}), data)
    assert scaled.statistics["pandemic_scale_1"] > 5 and "not_converged" not in scaled.warnings
    paths = [
        stack(x.ask("irf", variable="industry", shock="activity"), "median")[0]
        for x in (before, plain, scaled)
    ]
    assert abs(paths[2][0] - paths[0][0]) < abs(paths[1][0] - paths[0][0]) / 4
    assert_allclose(
        stack(scaled.ask("decomposition", variable="price")).sum(axis=0),
        scaled.arrays["data"][6:, 3],
        atol=1e-8,
    )


def test_kilian_and_murphys_demand_elasticities():
    spec = json.loads((ROOT / "examples/oil-inventories.json").read_text())
    fit = Fit(
        changed(spec, inference__rotation_budget=100_000_000),
        shared("data/oil_km2014.csv").read_bytes(),
    )
    use = spec["identification"]["restrictions"][2]["response"]
    for response, printed in (
        ("production", -0.44),
        (",".join(f"{x}:{w}" for x, w in use.items()), -0.26),
    ):
        (found,) = fit.ask("elasticity", response=response, per="price", shock="supply")["series"]
        lower, upper = band(found)
        assert lower[0] < printed < upper[0] < 0
