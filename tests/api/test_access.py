import json
import re

import httpx
import pytest

from benchmarks.support.deployment import Deployment, problem, shockwell
from benchmarks.support.models import GAS, QUICK

OPEN = {"/healthz", "/readyz"}
STORING_NOTHING = {"post_run_scenarios", "post_latest_scenarios", "diagnose_spec"}


def bearer(key):
    return {"Authorization": f"Bearer {key}"}


def keys(deployment, *arguments):
    done = shockwell("keys", *arguments, **deployment.settings)
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


@pytest.fixture(scope="module")
def locked(tmp_path_factory):
    with Deployment(tmp_path_factory.mktemp("locked"), production=True) as deployment:
        deployment.serve()
        deployment.read = keys(deployment, "create", "desk", "--scope", "read")
        deployment.write = keys(deployment, "create", "loader", "--scope", "write")
        yield deployment


def test_every_route_without_a_key_and_with_a_read_key(locked):
    paths = locked.api.json("/openapi.json")["paths"]
    assert len(paths) > 50
    for path, methods in paths.items():
        for method, operation in methods.items():
            url = re.sub(r"{\w+}", "x", path)
            bare, wrong, reader = (
                locked.api.request(method, url, headers=headers)
                for headers in ({}, bearer("sw_wrong"), bearer(locked.read))
            )
            if path in OPEN:
                assert bare.status_code == 200
                continue
            for refused in (bare, wrong):
                problem(refused, 401)
            if method == "get" or operation["operationId"].removesuffix("_file") in STORING_NOTHING:
                assert reader.status_code in (200, 404, 422), (method, path)
            else:
                problem(reader, 403, "read_only_key")


def test_keys_are_hashed_kept_out_of_logs_and_revoked_at_once(locked):
    api, key = locked.api, keys(locked, "create", "brief", "--scope", "write")
    assert api.put("/v1/datasets/gas", content=GAS, headers=bearer(key)).status_code == 201
    made = [
        api.post(
            "/v1/runs",
            json={"dataset": "gas", "spec": QUICK},
            headers=bearer(caller) | {"Idempotency-Key": "same"},
        ).json()["id"]
        for caller in (key, key, locked.write)
    ]
    assert made[0] == made[1] != made[2]
    assert api.get("/v1/runs", auth=("", key)).status_code == 200
    problem(api.get(f"/v1/runs?key={key}"), 401)
    elsewhere = {"Origin": "https://elsewhere.invalid"}
    problem(
        api.delete("/v1/datasets/gas", auth=("", key), headers=elsewhere), 403, "foreign_origin"
    )
    keys(locked, "revoke", "brief")
    problem(api.get("/v1/runs", headers=bearer(key)), 401)
    with locked.db.read() as connection:
        stored = str(connection.exec_driver_sql("SELECT * FROM api_keys").all())
    assert key not in stored + locked.log_text() + (listing := keys(locked, "list"))
    assert re.search(r"brief\twrite\t.*revoked", listing)
    lines = [json.loads(line) for line in locked.log_text().splitlines()]
    assert any(
        x.get("run_id") == made[0] and x["caller"] == "brief" and x["request_id"] for x in lines
    )


def test_without_keys_only_this_machine_is_served(api):
    for path in ("/v1/runs", "/healthz"):
        for host in ("rebound.invalid", "localhost.rebound.invalid", "[", ""):
            problem(api.get(path, headers={"Host": host}), 403, "foreign_host")
    for origin in ("https://elsewhere.invalid", "null", "http://127.0.0.1:1"):
        problem(
            api.post("/v1/runs", headers={"Origin": origin} | bearer("x")), 403, "foreign_origin"
        )
    assert api.get("/v1/runs", headers={"Origin": str(api.base_url)}).status_code == 200
    assert api.get("/v1/runs", headers={"Host": "localhost:8000"}).status_code == 200


@pytest.mark.slow
def test_another_address_needs_keys_or_plain_words(tmp_path):
    refused = shockwell("serve", "--host", "0.0.0.0", "--port", 0, data_dir=tmp_path)
    assert refused.returncode == 1 and "--allow-unauthenticated" in refused.stderr
    with Deployment(tmp_path, production=True) as deployment:
        api = deployment.serve("--allow-unauthenticated")
        assert api.get("/v1/runs", headers={"Host": "shockwell.invalid"}).status_code == 200
        keys(deployment, "create", "only", "--scope", "read")
        keys(deployment, "revoke", "only")
        problem(httpx.get(api.base_url.join("/v1/runs"), trust_env=False), 401)
