"""A model's track record, and a revision across specs, over HTTP. The market is simulated."""

import html

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.deployment import Deployment, problem
from tests.support import desk

DATA = desk.market()
SPEC = desk.spec(inference={"method": "ols"})
MONTHS = 4


def month(api, last):
    """The data as they stood so many months before their end, with the output two months late."""
    data = DATA[: len(DATA) - last].copy()
    data.loc[data.index[-2:], "q"] = np.nan
    api.upload(data.to_csv(index=False), "gas")
    api.put("/v1/models/gas", json={"dataset": "gas", "spec": SPEC, "seed": 1})
    run = api.wait(api.post("/v1/models/gas/runs").headers["Location"])
    asked = {"variable": "price", "units": "original", "published": True}
    return api.json(f"/v1/runs/{run['id']}/forecast", **asked)["series"][0]


@pytest.fixture(scope="module")
def api(tmp_path_factory):
    with Deployment(tmp_path_factory.mktemp("record")) as deployed:
        yield deployed.start()


@pytest.fixture(scope="module")
def forecasts(api):
    first = month(api, MONTHS)
    empty = api.json("/v1/models/gas/track-record")
    assert (empty["scores"], empty["warnings"][0]["code"]) == ([], "no_outcomes")
    problem(api.get("/v1/models/gas/track-record?format=svg"), 409, "no_outcomes")
    assert 'id="track_record"' not in api.get("/v1/models/gas/latest/report").text
    return [first, *(month(api, last) for last in range(MONTHS - 1, -1, -1))]


@pytest.mark.slow
def test_what_was_served_is_scored_from_the_newest_price(api, forecasts):
    record, prices = api.json("/v1/models/gas/track-record"), DATA.p.to_numpy()[-MONTHS - 1 :]
    assert [score["forecasts"] for score in record["scores"]] == [4, 3, 2, 1]
    assert record["origins"] == ["2011-08", "2011-09", "2011-10", "2011-11", "2011-12"]
    for step, score in enumerate(record["scores"], start=1):
        outcomes, given = prices[step:], forecasts[:-step]
        assert_allclose(score["errors"], outcomes - [x["point"][1 + step] for x in given])
        assert_allclose(score["random_walk_errors"], outcomes - prices[:-step], atol=1e-9)
        lower, upper = (
            [x["bands"][0][side][1 + step] for x in given] for side in ("lower", "upper")
        )
        assert score["coverage"]["0.68"] == np.mean((lower <= outcomes) & (outcomes <= upper))
    assert "<svg" in api.get("/v1/models/gas/track-record?format=svg").text
    page = html.unescape(api.get("/v1/models/gas/latest/report").text)
    assert f"typically missed by ${record['scores'][0]['rmse']:.2f}" in page


@pytest.mark.slow
def test_two_specs_are_compared_where_their_units_agree(api, forecasts):
    old = api.json("/v1/models/gas/latest")["id"]
    new = api.estimate("gas", SPEC | {"lags": 3})
    headline = api.json(f"{new}/revision", against=old)["headline"]
    asked = {"variable": "price", "units": "original", "published": True}
    assert_allclose(headline["forecast"]["old"], forecasts[-1]["mean"])
    assert_allclose(
        headline["forecast"]["new"], api.json(f"{new}/forecast", **asked)["series"][0]["mean"]
    )
    assert [cause["kind"] for cause in headline["attribution"]["causes"]] == ["spec"]
    assert sum(headline["attribution"]["change"]) == pytest.approx(0, abs=1e-9)
    cents = [SPEC["variables"][0], SPEC["variables"][1] | {"unit": "cents"}]
    unlike = api.json(f"{api.estimate('gas', SPEC | {'variables': cents})}/revision", against=old)
    assert unlike["headline"] is None and "differ in its unit" in unlike["warnings"][0]["detail"]
