"""What decides `latest`: the default hold, acceptance, changed gates and the order of runs."""

import gzip
import json
import re
from contextlib import closing
from fnmatch import fnmatchcase
from itertools import count

import pandas as pd
import pytest
from sqlalchemy import select, update

from benchmarks.support.models import Fit
from benchmarks.support.shared import shared, shared_json
from service.datasets import records as datasets
from service.datasets import uploads
from service.errors import Conflict, Problem
from service.families.registry import FAMILIES, SPECS
from service.files import ReadOptions
from service.models import latest, records, triggers
from service.models._gates import acceptance, gate_names
from service.models.definition import ModelDefinition
from service.runs import computing, lifecycle
from service.runs import records as run_records
from service.settings import Settings
from service.storage import idempotency
from service.storage.database import SQLITE_FILE, Database, now
from service.storage.tables import dataset_versions, deliveries, estimates, runs

COLUMNS = ["gas_rigs", "gas_production", "industrial_production", "henry_hub", "cpi", "hdd", "cdd"]


class Desk:
    """The live gas model, by least squares, estimated in this process."""

    def __init__(self, db):
        self.db, self.data = db, pd.read_csv(shared("data/us_gas.csv"), index_col="date")
        self.spec = shared_json("specs/gas-live.json") | {"shock_labels": {}}
        self.spec |= {"inference": {"method": "ols"}, "identification": {"method": "recursive"}}

    def upload(self, end, column=None, date=None, factor=1):
        data = self.data.loc[:end].astype(float)
        if column:
            data.loc[date, column] *= factor
        uploads.replace(self.db, "gas", data.to_csv().encode(), ReadOptions())

    def save(self, dataset="gas", **gates):
        given = {"dataset": dataset, "spec": self.spec, "webhook": {"url": "http://127.0.0.1/"}}
        self.db.settings.webhook_allow = "127.0.0.1"
        records.save(self.db, "m", ModelDefinition(**given, gates=gates))

    def queue(self):
        return lifecycle.claim(self.db, triggers.run_now(self.db, "m", None)[0])

    def run(self, held=None):
        held = held or self.queue()
        lifecycle.succeed(self.db, held, computing.estimate(held.task, 1, lambda done: None))
        return run_records.get(self.db, held.run_id)

    def month(self, *given):
        self.upload(*given)
        return self.run()

    def latest(self):
        return latest.latest(self.db, "m")

    def events(self):
        with self.db.read() as connection:
            sent = connection.scalars(select(deliveries.c.payload).order_by(deliveries.c.id))
            return [
                (x["type"].removeprefix("run."), x["data"]["id"]) for x in map(json.loads, sent)
            ]


@pytest.fixture
def desk(db):
    desk = Desk(db)
    desk.upload("2019-04")
    desk.save()
    desk.first = desk.run()
    return desk


@pytest.mark.slow
@pytest.mark.parametrize("empty_db", ["sqlite"], indirect=True)
@pytest.mark.parametrize("date", ["2019-05", "2012-05"])
def test_a_slip_of_units_is_held_and_named(desk, date):
    cases = [(x, factor) for x in COLUMNS for factor in (1000, 0.001)]
    for column, factor in cases + [(x, factor) for x in COLUMNS[:3] for factor in (10, 0.1)]:
        run = desk.month("2019-05", column, date, factor)
        assert not run.accepted, (column, factor)
        assert re.match(f"{column} is [0-9.,e+]+ at {date}", run.failed_gates[0].detail)
        assert desk.events()[-1] == ("gate_failed", run.id)
    assert desk.latest().id == desk.first.id and desk.month("2019-05").accepted


@pytest.mark.slow
@pytest.mark.parametrize("empty_db", ["sqlite"], indirect=True)
def test_no_real_month_is_held(db):
    desk = Desk(db)
    desk.upload("2009-12")
    desk.save()
    for month in desk.data.loc["2010-01":"2022-12"].index:
        assert desk.month(month).accepted, month


@pytest.mark.parametrize("empty_db", ["postgres"], indirect=True)
def test_a_held_value_stays_held_until_it_is_accepted(desk):
    slip = "gas_rigs", "2019-05", 10
    may, june = desk.month("2019-05", *slip), desk.month("2019-06", *slip)
    assert not (may.accepted or june.accepted) and desk.latest().staleness.rejected_runs == 2
    for _ in range(2):
        assert acceptance.accept(desk.db, "m", june.id).failed_gates
    assert desk.events()[2:] == [("gate_failed", june.id), ("succeeded", june.id)]
    assert desk.month("2019-07", "gas_rigs", "2019-05", 10.1).accepted
    desk.data.loc["2019-08", "gas_rigs"] /= 10
    assert "at 2019-08" in desk.month("2019-08", *slip).failed_gates[0].detail
    desk.save(statistics={"lags": {"max": 1}})
    assert desk.latest().id == june.id


@pytest.mark.parametrize("empty_db", ["sqlite"], indirect=True)
def test_a_first_run_is_held_too(db):
    desk = Desk(db)
    desk.upload("2019-05", "hdd", "2019-01", 1000)
    desk.save()
    assert not desk.run().accepted and not desk.month("2020-03", "hdd", "2019-01", 1000).accepted


def test_changed_gates_judge_again_and_announce_a_move(desk):
    held = desk.month("2019-05", "cdd", "2019-05", 1000)
    desk.save(max_slip=None, max_surprise=None)
    assert desk.latest().id == held.id
    desk.save()
    assert desk.latest().id == desk.first.id
    moves = [("succeeded", held.id), ("gate_failed", held.id), ("succeeded", desk.first.id)]
    assert desk.events()[2:] == moves


@pytest.mark.parametrize("empty_db", ["sqlite"], indirect=True)
def test_a_failed_estimation_names_a_suspect_value(desk):
    for factor, event in ((1, "failed"), (10, "gate_failed")):
        desk.upload("2019-05", "gas_production", "2019-05", factor)
        held = desk.queue()
        lifecycle.fail(desk.db, held, Problem.of(422, "no_admissible_model", "None passed."))
        assert desk.events()[-1] == (event, held.run_id)
    assert "gas_production" in run_records.get(desk.db, held.run_id).failed_gates[0].detail
    with pytest.raises(Conflict):
        acceptance.accept(desk.db, "m", held.run_id)


def test_runs_count_by_their_data_whatever_the_clocks_say(desk, monkeypatch):
    falling = count(999, -1)
    monkeypatch.setattr(idempotency, "new_id", lambda: f"0{next(falling)}")
    slow = desk.queue()
    newer = desk.month("2019-05")
    desk.run(slow)
    assert desk.latest().id == newer.id and latest.previous_id(desk.db, newer) == slow.run_id
    with desk.db.write() as connection:
        withdrawing = update(dataset_versions).values(withdrawn_at=now(connection))
        connection.execute(withdrawing.filter_by(version=2))
    assert desk.latest().id == slow.run_id
    desk.month("2019-06")
    desk.save("gas@1")
    assert desk.latest().staleness.stale
    assert desk.run().id == desk.latest().id and not desk.latest().staleness.stale


def test_a_model_whose_dataset_goes_while_it_is_saved_is_refused(desk, monkeypatch):
    def deleting(*given, draft=records.draft):
        checked = draft(*given)
        datasets.remove(desk.db, "gas", force=True)
        return checked

    monkeypatch.setattr(records, "draft", deleting)
    with pytest.raises(Conflict, match="just been deleted"):
        desk.save()


def test_every_statistic_of_a_run_can_be_gated():
    desk = Desk(None)
    inference = {"method": "bayes", "draws": 20, "prior": {"type": "minnesota"}}
    fit = Fit(desk.spec | {"inference": inference}, desk.data.loc[:"2019-04"].reset_index())
    assert unknown(fit.fitted.spec, fit.statistics) == []


def test_every_statistic_of_every_stored_kind_can_be_gated(tmp_path):
    stored = shared("released/82b14dd/shockwell.db.gz").read_bytes()
    (tmp_path / SQLITE_FILE).write_bytes(gzip.decompress(stored))
    with closing(Database(Settings(data_dir=tmp_path))) as db:
        db.migrate()
        with db.read() as connection:
            rows = connection.execute(
                select(runs.c.spec, estimates.c.summary).join(estimates)
            ).all()
    assert {row.spec["kind"] for row in rows} == FAMILIES.keys() - {"combination"}
    for spec, summary in rows:
        assert unknown(SPECS.validate_python(spec), json.loads(summary)["statistics"]) == []


def unknown(spec, statistics):
    known = list(gate_names.statistics(spec))
    return [x for x in statistics if not any(fnmatchcase(x, pattern) for pattern in known)]
