"""A year of unattended operation on Postgres and Redis, and the gas dataset built from feeds."""

import json

import pandas as pd
import pytest
from standardwebhooks import Webhook

from tests.jobs.faults import kill_with_children, stalled
from tests.support.deployment import Deployment, problem, until
from tests.support.fakes import KEY, Agencies, Receiver
from tests.support.models import changed
from tests.support.shared import ROOT, shared, shared_json

MODEL = "/v1/models/gas"


def test_twelve_months_with_a_revision_a_broken_upload_a_kill_and_an_outage(tmp_path):
    data = pd.read_csv(shared("data/us_gas.csv"), index_col="date")
    months = [f"2019-{month:02}" for month in range(1, 13)]
    spec = changed(shared_json("specs/gas.json"), sample={"start": "1993-11"})
    settings = {"lease_seconds": 3, "webhook_allow": "127.0.0.1", "webhook_retry_seconds": 0.2}
    with Receiver() as receiver, Deployment(tmp_path, production=True, **settings) as deployed:
        api = deployed.start()
        api.upload(data.loc[:"2018-12"].to_csv(), "gas")
        model = {"dataset": "gas", "spec": spec, "on_new_data": True, "seed": 1}
        saved = api.put(MODEL, json=model | {"webhook": {"url": receiver.url}}).json()
        assert api.json(MODEL)["webhook"]["secret"] is None

        def publish(rows):
            assert api.patch("/v1/datasets/gas", content=rows.to_csv()).status_code == 201
            return "/v1/runs/" + api.json(f"{MODEL}/runs")["items"][0]["id"]

        def deliveries():
            return api.json(f"{MODEL}/deliveries")["items"]

        def all_delivered():
            return {delivery["status"] for delivery in deliveries()} == {"delivered"}

        for month in months:
            rows = data.loc[[month]]
            if month == "2019-03":  # February's production is revised
                rows = data.loc["2019-02":month].copy()
                rows.loc["2019-02", "gas_production"] += 5000
            if month == "2019-05":  # first an unreadable file, then one with an impossible price
                garbled = rows.assign(henry_hub="2.6x").to_csv()
                assert "2.6x" in problem(api.patch("/v1/datasets/gas", content=garbled), 422)
                assert api.wait(publish(rows.assign(henry_hub=-1.0)))["status"] == "failed"
                stale = api.json(f"{MODEL}/latest")
                assert stale["dataset"] == "gas@5" and stale["staleness"]["versions_behind"] == 1
            if month == "2019-07":  # a sender killed before it notes a success would repeat it
                until(all_delivered)
            receiver.down = month in ("2019-07", "2019-08")
            if month == "2019-08":  # July's delivery is still pending when its worker is killed
                until(lambda: deliveries()[0]["attempts"])  # one that is cut short leaves no note
                with stalled(worker := deployed.workers[0]):
                    run = publish(rows)
                    until(lambda run=run: api.json(run)["status"] == "running")
                    assert deliveries()[0]["status"] == "pending"
                    kill_with_children(worker)
                deployed.add_worker()
            else:
                run = publish(rows)
            assert api.wait(run)["status"] == "succeeded"
            assert api.json(f"{MODEL}/latest/summary")["sample"]["end"] == month
            if month == "2019-03":
                revision = api.json(f"{MODEL}/latest/revision")
                (revised,) = revision["data"]["revised"]
                assert (revised["date"], revised["new"] - revised["old"]) == ("2019-02", 5000)
                assert (
                    revision["shocks"]["axis"]["values"] == revision["data"]["new_dates"] == [month]
                )
        assert api.patch("/v1/datasets/gas", content=rows.to_csv()).status_code == 200

        until(all_delivered)
        runs = api.json(f"{MODEL}/runs")["items"][::-1]
        assert [run["dataset"] for run in runs] == [f"gas@{version}" for version in range(2, 15)]
        assert [run["accepted"] for run in runs] == [True] * 4 + [False] + [True] * 8
        assert [run["attempts"] for run in runs] == [1] * 8 + [2] + [1] * 4
        latest = api.json(f"{MODEL}/latest")
        assert latest["id"] == runs[-1]["id"] and not latest["staleness"]["stale"]
        assert len(deliveries()[5]["attempts"]) > 1
    verifier = Webhook(saved["webhook"]["secret"])
    events = [verifier.verify(request.body, dict(request.headers)) for request in receiver.taken]
    assert sorted((event["data"]["id"], event["type"]) for event in events) == [
        (run["id"], "run.succeeded" if run["accepted"] else "run.failed") for run in runs
    ]


def test_the_example_feed_builds_the_papers_dataset_and_a_failed_gate_is_announced(tmp_path):
    data = pd.read_csv(shared("data/us_gas.csv"), index_col="date").loc[:"2020-01"]
    data["henry_hub_early"] = data.henry_hub[:"2014-02"]
    data.loc[:"1996-12", "henry_hub"] = None
    feed, model = (
        json.loads((ROOT / f"examples/gas-{n}.json").read_text()) for n in ("feed", "model")
    )
    with Agencies() as agencies, Receiver() as receiver:
        for column, series in feed["columns"].items():
            name = series.get("series") or series["facets"]["msn"]
            agencies.series[name] = ("monthly", list(data[column].dropna().astype(str).items()))
        with Deployment(tmp_path, webhook_allow="127.0.0.1", **agencies.settings) as deployed:
            api = deployed.start()
            assert api.put("/v1/datasets/us-gas/feed", json=feed).status_code == 201
            assert [api.post("/v1/datasets/us-gas/refresh").status_code for _ in "12"] == [201, 200]
            model["gates"]["statistics"]["largest_root"] = {"max": 0.5}
            api.put(MODEL, json=model | {"webhook": {"url": receiver.url}})
            run = api.post(f"{MODEL}/runs", headers={"Prefer": "wait=100"}).json()
            found = api.json(run["results"]["summary"])["statistics"]["residual_sd.price"]
            expected = shared_json("reference/gas.json")["recomputed"]["residual_sd"]["price"]
            assert found == pytest.approx(expected, abs=1e-4)
            assert json.loads(until(lambda: receiver.taken)[0].body)["type"] == "run.gate_failed"
            del agencies.series["GASPRICE"]
            assert KEY not in problem(api.post("/v1/datasets/us-gas/refresh"), 502, "feed_failed")
            assert KEY not in deployed.log_text()
            assert not any(KEY.encode() in f.read_bytes() for f in (tmp_path / "data").iterdir())
