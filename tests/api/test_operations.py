import json
from contextlib import closing

import pytest
from prometheus_client.parser import text_string_to_metric_families

from benchmarks.support.deployment import Deployment, postgres_database, problem, shockwell, until
from benchmarks.support.models import GAS, QUICK, changed
from service.errors import Conflict, Invalid
from service.settings import Settings
from service.storage.backup import backup, restore
from service.storage.database import Database

HOSTILE = "=1+1'); DROP TABLE runs;-- <b>"


def metrics(api):
    families = text_string_to_metric_families(api.get("/metrics").text)
    return {(s.name, *s.labels.values()): s.value for family in families for s in family.samples}


@pytest.mark.slow
def test_metrics_and_a_backup_from_postgres_to_sqlite_and_back(tmp_path):
    with Deployment(tmp_path, production=True) as source:
        api = source.serve()
        api.upload(GAS, "gas")
        api.put("/v1/models/m", json={"dataset": "gas", "spec": QUICK}).raise_for_status()
        good = api.post("/v1/models/m/runs").headers["Location"]
        never = {"type": "bound", "shock": "supply", "variable": "price", "min": 99}
        bad = api.submit("gas", changed(QUICK, identification__restrictions=[never]))
        found = metrics(api)
        assert found["shockwell_queued_runs",] == 2 and found["shockwell_model_stale", "m"] == 1
        assert found["shockwell_queued_runs_oldest_seconds",] > 0
        worker = source.add_worker()
        assert [api.wait(run)["status"] for run in (good, bad)] == ["succeeded", "failed"]
        found = metrics(api)
        assert found["shockwell_model_stale", "m"] == found["shockwell_pending_webhooks",] == 0
        assert found["shockwell_recent_failures", "no_admissible_model", "svar"] == 1
        assert found["shockwell_recent_run_seconds", "svar", "0.5"] > 0
        worker.kill()
        queued = api.submit("gas", QUICK)
        paths = [
            good,
            f"{good}/draws",
            f"{good}/irf",
            "/v1/datasets/gas/observations",
            "/v1/models/m",
        ]
        before = [api.get(path).content for path in paths]
        assert shockwell("backup", tmp_path / "a.db", **source.settings).returncode == 0
        with pytest.raises(Conflict, match="empty"):
            restore(source.db, tmp_path / "a.db")
    (tmp_path / "cut.db").write_bytes((tmp_path / "a.db").read_bytes()[:100_000])
    with closing(Database(Settings(data_dir=tmp_path / "sqlite"))) as sqlite:
        with pytest.raises(Invalid, match="damaged"):
            restore(sqlite, tmp_path / "cut.db")
        assert restore(sqlite, tmp_path / "a.db") == backup(sqlite, tmp_path / "b.db")
    with postgres_database() as url:
        assert shockwell("restore", tmp_path / "b.db", database_url=url).returncode == 0
        with Deployment(tmp_path, production=True, database_url=url) as target:
            api = target.start()
            assert [api.get(path).content for path in paths] == before
            assert api.wait(queued)["status"] == "succeeded"


def test_readiness_follows_the_schema(tmp_path):
    with Deployment(tmp_path, production=True) as deployment:
        api = deployment.serve()
        assert api.get("/readyz").status_code == 200
        with deployment.db.write() as connection:
            connection.exec_driver_sql("UPDATE alembic_version SET version_num = '0001'")
            connection.exec_driver_sql("ALTER TABLE datasets RENAME TO gone")
        assert "shockwell migrate" in problem(api.get("/readyz"), 503, "schema_outdated")
        fault = api.get("/v1/datasets", headers={"X-Request-ID": "mine-1"})
        assert "mine-1" in problem(fault, 500) and fault.headers["X-Request-ID"] == "mine-1"
        until(lambda: "ProgrammingError" in deployment.log_text())
        assert "Traceback" not in deployment.log_text() + fault.text


def test_callers_text_stays_text(production):
    name = production.upload(f'date,"{HOSTILE}"\n2000-01,1\n2000-02,2\n'.encode())
    assert production.json(f"/v1/datasets/{name}")["columns"][0]["label"] == HOSTILE
    reply = production.get("/v1/runs/a%0D%0ASet-Cookie:x", headers={"X-Request-ID": HOSTILE})
    assert reply.status_code == 422 and "set-cookie" not in reply.headers
    assert reply.headers["X-Request-ID"].isalnum()
    assert all(json.loads(line) for line in production.deployment.log_text().splitlines())


def test_a_deleted_run_is_not_served_from_memory(api, gas):
    run = api.estimate(gas, QUICK)
    first, again = api.get(f"{run}/irf"), api.get(f"{run}/irf")
    assert first.content == again.content and again.headers["Content-Encoding"] == "gzip"
    assert first.headers["X-Request-ID"] != again.headers["X-Request-ID"]
    api.delete(run)
    problem(api.get(f"{run}/irf"), 404)
