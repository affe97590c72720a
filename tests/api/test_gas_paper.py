"""The main job on the real data, through HTTP, with the method note's tolerances."""

import io

import numpy as np
import pandas as pd
import pytest

from tests.support.models import band, series, stack
from tests.support.shared import shared, shared_json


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
