"""A year of unattended operation on Postgres and Redis, and the gas dataset built from feeds."""

import json
from datetime import UTC, datetime

import pandas as pd
import pytest
from sqlalchemy import update
from standardwebhooks import Webhook

from benchmarks.support.deployment import Deployment, problem, until
from benchmarks.support.fakes import KEY, Agencies, Receiver
from benchmarks.support.faults import kill_with_children, stalled
from benchmarks.support.models import changed
from benchmarks.support.shared import ROOT, shared, shared_json
from service.models.definition import Schedule
from service.storage.tables import models

MODEL = "/v1/models/gas"
MONTHLY = {"cron": f"0 6 {(datetime.now(UTC).day + 13) % 28 + 1} * *"}  # a fortnight from now


class Year:
    """A model's operator, with uploads for nine months and a feed for the last three."""

    def __init__(self, deployed, agencies, receiver):
        self.deployed, self.agencies, self.receiver = deployed, agencies, receiver
        self.api, self.expected = deployed.start(), []
        self.data = pd.read_csv(shared("data/us_gas.csv"), index_col="date")
        self.spec = changed(shared_json("specs/gas.json"), sample={"start": "1993-11"})
        self.spec["variables"][3]["formula"] = "log(henry_hub / interpolate(cpi))"
        self.api.upload(self.data.loc[:"2018-12"].to_csv(), "gas")
        self.secret = self.save(self.spec)["webhook"]["secret"]
        assert self.api.json(MODEL)["webhook"]["secret"] is None

    def save(self, spec):
        model = {"dataset": "gas", "spec": spec, "on_new_data": True, "seed": 1}
        model |= {"schedule": MONTHLY, "webhook": {"url": self.receiver.url}}
        return self.api.put(MODEL, json=model).raise_for_status().json()

    def runs(self):
        return self.api.json(f"{MODEL}/runs", limit=100)["items"]

    def deliveries(self):
        return self.api.json(f"{MODEL}/deliveries", limit=100)["items"]

    def all_delivered(self):
        return {delivery["status"] for delivery in self.deliveries()} == {"delivered"}

    def upload(self, rows):
        assert self.api.patch("/v1/datasets/gas", content=rows.to_csv()).status_code == 201

    def release(self, month):
        """The agencies' series up to a month."""
        for column, values in self.data.loc[:month].items():
            self.agencies.series[column] = ("monthly", list(values.dropna().astype(str).items()))

    def open_slot(self):
        slot = Schedule(**MONTHLY).at_or_before(datetime.now(UTC))
        self.deployed.db.change(update(models).values(next_slot_at=slot, last_slot_at=None))

    def await_slot(self):
        until(lambda: self.api.json(MODEL)["last_slot_at"])

    def slot(self):
        self.open_slot()
        self.await_slot()

    def expect(self, version, event, end, trigger="new_data"):
        """Exactly one more run has come, and `latest` is a run whose sample has this `end`."""
        self.expected.append((f"gas@{version}", trigger, event))
        assert len(runs := self.runs()) == len(self.expected)
        run, latest = self.api.wait(f"/v1/runs/{runs[0]['id']}"), self.api.json(f"{MODEL}/latest")
        good = event == "run.succeeded"
        assert run["accepted"] == good, (run["error"], run["failed_gates"])
        assert (latest["id"] == run["id"]) == good != latest["staleness"]["stale"]
        assert self.api.json(f"{MODEL}/latest/summary")["sample"]["end"] == end
        return run

    def ordinary(self, version, month):
        self.upload(self.data.loc[[month]])
        self.expect(version, "run.succeeded", month)


def a_revision_in_march(year):
    year.data.loc["2019-02", "gas_production"] += 5000
    year.upload(year.data.loc["2019-02":"2019-03"])
    year.expect(4, "run.succeeded", "2019-03")
    revision = year.api.json(f"{MODEL}/latest/revision")
    (revised,) = revision["data"]["revised"]
    assert (revised["date"], revised["new"] - revised["old"]) == ("2019-02", 5000)
    assert revision["shocks"]["axis"]["values"] == revision["data"]["new_dates"] == ["2019-03"]


def an_unreadable_file_and_an_impossible_price_in_may(year):
    rows = year.data.loc[["2019-05"]]
    garbled = rows.assign(henry_hub="2.6x").to_csv()
    assert "2.6x" in problem(year.api.patch("/v1/datasets/gas", content=garbled), 422)
    year.upload(rows.assign(henry_hub=-1.0))
    year.expect(6, "run.failed", "2019-04")
    stale = year.api.json(f"{MODEL}/latest")
    assert stale["dataset"] == "gas@5" and stale["staleness"]["versions_behind"] == 1
    year.ordinary(7, "2019-05")


def a_slip_of_units_in_june(year):
    rows = year.data.loc[["2019-06"]]
    year.upload(rows.assign(gas_production=rows.gas_production / 1000))
    held = year.expect(8, "run.gate_failed", "2019-05")
    assert any(
        "production" in gate["detail"] and "2019-06" in gate["detail"]
        for gate in held["failed_gates"]
    )
    year.ordinary(9, "2019-06")


def a_receiver_down_from_july_and_a_worker_killed_in_august(year):
    until(year.all_delivered)  # a sender killed before it notes a success would repeat it
    year.receiver.down = True
    year.ordinary(10, "2019-07")
    until(lambda: year.deliveries()[0]["attempts"])  # one that is cut short leaves no note
    july = year.deliveries()[0]["id"]
    with stalled(worker := year.deployed.workers[0]):
        year.upload(year.data.loc[["2019-08"]])
        until(lambda: year.runs()[0]["status"] == "running")
        assert year.deliveries()[0]["status"] == "pending"
        kill_with_children(worker)
    year.deployed.add_worker()
    assert year.expect(11, "run.succeeded", "2019-08")["attempts"] == 2
    year.receiver.down = False
    return july


def a_feed_without_a_cpi_in_october(year):
    columns = {column: {"source": "fred", "series": column} for column in year.data}
    assert year.api.put("/v1/datasets/gas/feed", json={"columns": columns}).status_code == 201
    year.data.loc["2019-10", "cpi"] = None
    year.release("2019-10")
    year.slot()
    year.expect(13, "run.succeeded", "2019-09")


def an_outage_across_novembers_slot(year):
    year.agencies.series.clear()
    year.open_slot()
    until(lambda: year.api.json(MODEL)["slot_attempts"] >= 2)
    waiting = year.api.json(MODEL)
    assert waiting["retry_at"] and waiting["refresh_error"]["code"] == "feed_failed"
    assert len(year.runs()) == len(year.expected)
    assert year.api.get(f"{MODEL}/latest/summary").headers["Shockwell-Stale"] == "true"
    year.release("2019-11")
    year.await_slot()
    year.expect(14, "run.succeeded", "2019-11")


def a_spec_rolled_back_in_december(year):
    year.release("2019-12")
    year.slot()
    first = year.expect(15, "run.succeeded", "2019-12")
    for spec in (changed(year.spec, lags=5), year.spec):
        year.save(spec)
        assert year.api.json(f"{MODEL}/latest")["staleness"]["spec_changed"]
        year.slot()
        last = year.expect(15, "run.succeeded", "2019-12", "schedule")
    assert last["spec"] == first["spec"]
    year.slot()  # which finds nothing new


@pytest.mark.slow
def test_twelve_months_of_bad_data_kills_and_outages_end_with_the_right_runs(tmp_path):
    settings = {"lease_seconds": 3, "webhook_allow": "127.0.0.1"}
    settings |= {"webhook_retry_seconds": 0.2, "refresh_retry_seconds": 0.2}
    with (
        Agencies(page=1000) as agencies,
        Receiver() as receiver,
        Deployment(tmp_path, production=True, **settings, **agencies.settings) as deployed,
    ):
        year = Year(deployed, agencies, receiver)
        year.ordinary(2, "2019-01")
        year.ordinary(3, "2019-02")
        a_revision_in_march(year)
        year.ordinary(5, "2019-04")
        an_unreadable_file_and_an_impossible_price_in_may(year)
        a_slip_of_units_in_june(year)
        july = a_receiver_down_from_july_and_a_worker_killed_in_august(year)
        year.ordinary(12, "2019-09")
        again = year.data.loc[["2019-09"]].to_csv()
        assert year.api.patch("/v1/datasets/gas", content=again).status_code == 200
        a_feed_without_a_cpi_in_october(year)
        an_outage_across_novembers_slot(year)
        a_spec_rolled_back_in_december(year)

        until(year.all_delivered)
        runs, latest = year.runs()[::-1], year.api.json(f"{MODEL}/latest")
        assert [run["attempts"] for run in runs] == [1] * 9 + [2] + [1] * 6
        assert latest["id"] == runs[-1]["id"] and not latest["staleness"]["stale"]
        attempts = {delivery["id"]: len(delivery["attempts"]) for delivery in year.deliveries()}
        assert len(attempts) == len(runs) and attempts[july] > 1
    verifier = Webhook(year.secret)
    events = [verifier.verify(request.body, dict(request.headers)) for request in receiver.taken]
    types = {event["data"]["id"]: event["type"] for event in events}
    assert len(events) == len(runs)
    assert [(run["dataset"], run["trigger"], types[run["id"]]) for run in runs] == year.expected


@pytest.mark.slow
def test_the_example_feed_builds_the_papers_dataset_and_a_failed_gate_is_announced(tmp_path):
    data = pd.read_csv(shared("data/us_gas.csv"), index_col="date").loc[:"2020-01"]
    data["henry_hub_early"] = data.henry_hub[:"2014-02"]
    data.loc[:"1996-12", "henry_hub"] = None
    feed, model = (
        json.loads((ROOT / f"examples/gas-{n}.json").read_text()) for n in ("feed", "model")
    )
    with Agencies() as agencies, Receiver() as receiver:
        del feed["max_age_days"], feed["columns"]["gas_rigs"]["max_age_days"]  # the data are old
        early = {"henry_hub_early": feed["columns"]["henry_hub"]["earlier"]}
        for column, series in (feed["columns"] | early).items():
            name = series.get("series") or next(iter(series["facets"].values()))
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
            del agencies.series["MHHNGSP"]
            assert KEY not in problem(api.post("/v1/datasets/us-gas/refresh"), 502, "feed_failed")
            assert KEY not in deployed.log_text()
            assert not any(KEY.encode() in f.read_bytes() for f in (tmp_path / "data").iterdir())
