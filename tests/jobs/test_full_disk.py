"""The disk fills up and is freed again, under SQLite and under Postgres."""

import time
from contextlib import ExitStack
from functools import partial

import pytest

from benchmarks.support.deployment import Deployment, problem, until
from benchmarks.support.faults import Trial, kill_with_children, stalled
from benchmarks.support.full_disk import PostgresDisk, no_room
from benchmarks.support.models import GAS, QUICK
from service.errors import StorageFull
from service.storage._engines import full_disk
from service.storage._probes import disk_room

LEASE_SECONDS = 2


def deployed_trial(factory, production):
    settings = {"lease_seconds": LEASE_SECONDS, "threads": 1, "answer_processes": 1}
    (spool := (folder := factory.mktemp("disk")) / "spool").mkdir()
    with Deployment(folder, production, **settings) as deployed:
        disk = production and PostgresDisk(deployed.settings["database_url"])
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("TMPDIR", str(spool))
            trial = Trial(deployed)
        trial.full = disk.full if disk else partial(no_room, deployed.server)
        trial.worker = deployed.workers[0] if production else deployed.server
        yield trial


@pytest.fixture(scope="module")
def sqlite(tmp_path_factory):
    yield from deployed_trial(tmp_path_factory, production=False)


@pytest.fixture(scope="module")
def postgres(tmp_path_factory):
    yield from deployed_trial(tmp_path_factory, production=True)


def stored_answers(trial):
    with trial.deployed.db.read() as connection:
        return connection.exec_driver_sql("SELECT count(*) FROM answers").scalar()


def becomes_ready(api):
    until(lambda: api.get("/readyz").status_code == 200)


@pytest.mark.slow
@pytest.mark.parametrize("database", ["sqlite", "postgres"])
def test_old_runs_stay_readable_while_the_service_is_not_ready(request, database):
    api = (trial := request.getfixturevalue(database)).api
    model = {"dataset": "gas", "spec": QUICK}
    api.put("/v1/models/kept", json=model).raise_for_status()
    run = api.post("/v1/models/kept/runs").raise_for_status().json()
    assert api.wait(run := f"/v1/runs/{run['id']}")["status"] == "succeeded"
    variants = {"variations": [{"name": "short", "patch": {"lags": 2}}]}
    study = api.post("/v1/studies", json=model | variants).raise_for_status().headers["Location"]
    api.wait(study)
    results = ["summary", "draws", "fevd", "irf?format=csv", "irf?format=svg", "report"]
    paths = [f"{run}/{name}" for name in results] + [
        *(f"{study}{name}" for name in ("", "/irf", "/report")),
        *(f"/v1/models/kept/latest{name}" for name in ("", "/decomposition")),
        *(f"/v1/datasets/gas/{name}" for name in ("observations", "diagnostics")),
    ]
    before = stored_answers(trial)
    with trial.full():
        until(lambda: api.get("/readyz").status_code != 200)
        assert "Free some space" in problem(api.get("/readyz"), 503, "storage_full")
        problem(api.post("/v1/runs", json=model), 503)
        replies = {path: api.get(path) for path in [*paths, "/", "/v1/runs", "/metrics"]}
        assert {path: r.text for path, r in replies.items() if r.status_code != 200} == {}
        assert stored_answers(trial) == before
    becomes_ready(api)
    for path in (f"{run}/fevd", f"{study}/irf"):
        assert api.get(path).content == replies[path].content
    assert stored_answers(trial) > before


@pytest.mark.slow
@pytest.mark.parametrize(
    ("database", "options"), [("sqlite", {}), ("postgres", {}), ("postgres", {"updates": True})]
)
def test_a_run_is_estimated_once_though_the_disk_is_full_beyond_its_lease(
    request, database, options
):
    trial = request.getfixturevalue(database)
    with ExitStack() as filled:
        with stalled(trial.worker):
            path, queued = trial.running(), trial.submit()
            filled.enter_context(trial.full(**options))
        time.sleep(2 * LEASE_SECONDS)
        assert trial.api.json(path)["status"] == "running"
        trial.assert_unreadable(path)
    trial.assert_unharmed(path, attempts=1)
    trial.assert_unharmed(queued, attempts=1)


@pytest.mark.slow
def test_a_run_fails_as_storage_full_if_no_room_is_made(postgres):
    """The last to use this deployment, whose worker it replaces with a less patient one."""
    kill_with_children(postgres.worker)
    postgres.worker = postgres.deployed.add_worker(storage_full_seconds=0.5)
    with ExitStack() as filled:
        with stalled(postgres.worker):
            path = postgres.running()
            filled.enter_context(postgres.full(updates=True))
        postgres.assert_failed(path, "storage_full", attempts=1)


@pytest.mark.slow
@pytest.mark.parametrize("as_form", [False, True])
def test_an_upload_that_the_temporary_folder_cannot_take(sqlite, as_form):
    content = GAS + b"\n" * 2**21
    body = {"files": {"file": ("gas.csv", content)}} if as_form else {"content": content}
    with sqlite.full():
        reply = sqlite.api.put("/v1/datasets/large", **body)
    assert "TMPDIR" in problem(reply, 503, "storage_full")
    assert "Retry-After" in reply.headers
    assert not list((sqlite.deployed.folder / "spool").glob("shockwell-upload-*"))
    problem(sqlite.api.get("/v1/datasets/large"), 404)


@pytest.mark.slow
def test_the_upload_page_says_so_too(sqlite):
    form = {"data": {"name": "large"}, "files": {"file": ("gas.csv", GAS + b"\n" * 2**21)}}
    with sqlite.full():
        reply = sqlite.api.post("/ui/datasets", **form)
    assert reply.status_code == 503 and "TMPDIR" in reply.text


def test_the_disk_is_tried_once_for_many_checks(tmp_path, monkeypatch):
    tried = []
    monkeypatch.setattr(disk_room, "TRUSTED_SECONDS", 3600)
    monkeypatch.setattr(full_disk, "is_full", lambda folder: tried.append(folder) or True)
    with Deployment(tmp_path) as deployed:
        room = disk_room.Room(deployed.db)
        for _ in range(3):
            with pytest.raises(StorageFull):
                room.check()
    assert tried == [tmp_path / "data"]
