from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context

import pytest
from sqlalchemy import update

from benchmarks.support.deployment import Deployment, problem, until
from benchmarks.support.models import GAS, QUICK
from service import keys
from service._requests.callers import caller
from service.datasets import uploads
from service.files import ReadOptions
from service.models import records as models
from service.models.definition import ModelDefinition
from service.models.triggers import run_now
from service.runs import lifecycle
from service.runs.submission import RunRequest, submit
from service.storage import tables
from service.studies import records as studies
from service.studies.plan import StudyRequest

REQUEST = {"dataset": "gas", "spec": QUICK}


@pytest.fixture
def db(db):
    uploads.replace(db, "gas", GAS, ReadOptions())
    return db


def asked_by(name, act):
    return copy_context().run(lambda: (caller.set(name), act())[1])


def study(db, name, size):
    request = StudyRequest(**REQUEST, variations=[{"name": f"v{i}"} for i in range(size)])
    return asked_by(name, lambda: studies.submit(db, request, None)[1])


def single(db, name):
    return asked_by(name, lambda: submit(db, RunRequest(**REQUEST), None)[0])


def test_models_go_first_and_callers_take_turns(db):
    first, second = study(db, "a", 4), study(db, "b", 2)
    assert lifecycle._claim_next(db).run_id in (first[0], second[0])
    assert lifecycle._claim_next(db).run_id in (first[0], second[0])
    alone = single(db, "a")
    models.save(db, "m", ModelDefinition(**REQUEST, on_new_data=True))
    manual = asked_by("a", lambda: run_now(db, "m", None)[0])
    shorter = GAS[: GAS.rstrip().rindex(b"\n")]
    asked_by("b", lambda: uploads.replace(db, "gas", shorter, ReadOptions()))
    unattended, *rest = (claim.run_id for claim in iter(lambda: lifecycle._claim_next(db), None))
    assert unattended not in (*first, *second, alone, manual)
    assert second[1] in rest[:2]
    assert [run for run in rest if run != second[1]] == [manual, alone, *first[1:]]


def test_workers_that_claim_at_once_each_get_another_run(db):
    queued = study(db, "a", 4) + study(db, "b", 4)
    with ThreadPoolExecutor(8) as pool:
        claims = list(pool.map(lambda _: lifecycle._claim_next(db), range(8)))
    assert sorted(claim.run_id for claim in claims) == sorted(queued)


def test_a_run_that_waits_its_turn_is_not_taken_for_lost(db):
    study(db, "a", 2)
    single(db, "a")
    assert lifecycle.unsent(db, lifecycle._claim_next(db).sent_at, patience=0) == []


@pytest.mark.slow
def test_one_key_cannot_fill_the_queue_or_keep_the_workers(tmp_path):
    with Deployment(tmp_path, production=True, queue_length=6) as deployment:
        a, b = ({"Authorization": f"Bearer {keys.create(deployment.db, n, 'write')}"} for n in "ab")
        api = deployment.start(workers=0)
        api.headers.update(a)
        api.upload(GAS, "gas")
        variations = [{"name": f"v{i}"} for i in range(6)]
        path = api.post("/v1/studies", json=REQUEST | {"variations": variations}).headers[
            "Location"
        ]
        problem(api.post("/v1/runs", json=REQUEST), 429, "queue_full")
        other = api.post("/v1/runs", json=REQUEST, headers=b).json()["id"]
        deployment.add_worker()
        assert api.wait(path)["status"] == "succeeded"
        started = sorted(api.json("/v1/runs")["items"], key=lambda run: run["started_at"])
        assert other in [run["id"] for run in started[:2]]


@pytest.mark.slow
@pytest.mark.parametrize("broken", [QUICK | {"lags": "many"}, {"kind": "gone"}])
def test_a_stored_spec_that_cannot_be_parsed_harms_only_its_own_run(tmp_path, broken):
    with Deployment(tmp_path) as deployment:
        api = deployment.start()
        api.upload(GAS, "gas")
        model = api.put("/v1/models/m", json=REQUEST | {"on_new_data": True}).json()
        path = api.post("/v1/models/m/runs").headers["Location"]
        assert api.wait(path)["status"] == "succeeded"

        def reads():
            for page in ("/v1/runs", "/", "/metrics", "/v1/models", "/v1/models/m/latest"):
                assert api.get(page).status_code == 200, page

        deployment.db.change(update(tables.runs).values(spec=broken))
        reads()
        assert "unreadable_spec" in [warning["code"] for warning in api.json(path)["warnings"]]
        for result in ("irf", "report"):
            problem(api.get(f"{path}/{result}"), 409, "unreadable_spec")
        assert api.json(f"{path}/summary")

        kept = {k: model[k] for k in ("dataset", "seed", "schedule", "on_new_data", "gates")}
        definition = kept | {"webhook": None, "spec": broken}
        deployment.db.change(update(tables.models).values(definition=definition))
        api.upload(GAS[: GAS.rstrip().rindex(b"\n")], "gas")
        failed = until(lambda: api.json("/v1/runs", status="failed")["items"])
        assert failed[0]["error"]["code"] == "unreadable_spec"
        reads()
