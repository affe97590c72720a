"""Känzig (2021), through HTTP."""

import json

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.models import band, changed, series, stack
from benchmarks.support.shared import ROOT, shared, shared_json

SHOCK = "oil_supply_news"


@pytest.fixture(scope="module")
def reference():
    return shared_json("reference/oil-news.json")


@pytest.fixture(scope="module")
def data(production):
    return production.upload(shared("data/oil_news.csv").read_bytes())


@pytest.fixture(scope="module")
def run(production, data):
    return production.estimate(data, shared_json("specs/oil-news.json"))


def test_the_first_stage(production, run, reference):
    summary = production.json(f"{run}/summary")
    for name in ("f", "robust_f", "r2", "slope"):
        found = summary["statistics"][f"first_stage_{name}"]
        assert found == pytest.approx(reference["first_stage"][name], abs=1e-3)
    assert summary["statistics"]["block_length"] == 24
    assert "weak_instrument" not in [w["code"] for w in summary["warnings"]]


def test_responses_and_bands(production, run, reference):
    irf, bands = production.json(f"{run}/irf"), reference["bands_independent"]
    for name in reference["variables"]:
        one = series(irf, name, SHOCK)
        assert_allclose(one["point"], reference["irf"][name], atol=1e-5)
        width = np.subtract(bands["upper_90"][name], bands["lower_90"][name])
        for level in (68, 90):
            expected = [bands[f"{side}_{level}"][name] for side in ("lower", "upper")]
            assert (
                np.abs(np.subtract(band(one, level / 100), expected)) <= width / 10 + 1e-9
            ).all()


def test_the_shock_series(production, run, reference):
    shocks = production.json(f"{run}/shocks")
    assert shocks["axis"]["values"][0] == "1975-01"
    assert_allclose(stack(shocks)[0], reference["shock_series"]["values"], atol=1e-5)


def test_the_remainder_is_unidentified(production, data, run):
    price = production.json(f"/v1/datasets/{data}/observations")["columns"]["real_oil_price"]
    parts = production.json(f"{run}/decomposition", variable="real_oil_price")
    assert [s["shock"] for s in parts["series"]] == [SHOCK, "unidentified", "baseline"]
    assert_allclose(stack(parts).sum(axis=0), price[12:], atol=1e-8)
    assert_allclose(stack(production.json(f"{run}/fevd", variable="us_cpi")).sum(axis=0), 1)


def test_a_study_sets_a_local_projection_beside_it(production, data):
    patch = {"kind": "local_projection", "inference": None}
    request = {
        "dataset": data,
        "spec": changed(shared_json("specs/oil-news.json"), inference__draws=200),
        "variations": [{"name": "svar"}, {"name": "projection", "patch": patch}],
    }
    path = production.post("/v1/studies", json=request).headers["Location"]
    production.wait(path)
    found = production.json(f"{path}/irf", variable="real_oil_price")["variations"]
    assert [stack(v["result"])[0, 0] for v in found] == pytest.approx([10, 10])


def test_the_carbon_example_is_weak_and_says_so(production):
    data = production.upload(shared("data/carbon.csv").read_bytes())
    run = production.estimate(data, json.loads((ROOT / "examples/carbon.json").read_text()))
    summary = production.json(f"{run}/summary")
    f = [summary["statistics"][f"first_stage_{name}"] for name in ("f", "robust_f")]
    assert f == pytest.approx([2.1, 3.7], abs=0.05)
    assert "weak_instrument" in [w["code"] for w in summary["warnings"]]
    robust = production.json(f"{run}/irf", variable="hicp", level=0.95)["series"][0]["bands"][-1]
    assert robust["kind"] == "anderson_rubin" and "interval" not in robust["shape"]
    assert set(robust["lower"]) == {None}
