"""No lost update: ETags, If-Match and If-None-Match, on SQLite and on Postgres."""

import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from benchmarks.support.deployment import Deployment, problem
from benchmarks.support.models import GAS, QUICK

pytestmark = pytest.mark.slow
WRONG, ONLY_NEW = {"If-Match": '"other"'}, {"If-None-Match": "*"}
MODEL = {"dataset": "gas", "spec": QUICK}


def feed(series):
    return {"columns": {"a": {"source": "fred", "series": f"S{series}"}}}


def table(value):
    return f"date,a\n2020-01,1\n2020-02,2\n2020-03,{value}\n"


WRITES = {
    "/v1/models/{}": lambda n: {"json": MODEL | {"seed": n}},
    "/v1/datasets/{}/feed": lambda n: {"json": feed(n)},
    "/v1/datasets/{}": lambda n: {"content": table(n)},
}


@pytest.fixture(scope="module", params=[False, True], ids=["sqlite", "postgres"])
def api(request, tmp_path_factory):
    with Deployment(tmp_path_factory.mktemp("tags"), production=request.param) as deployment:
        api = deployment.start(workers=0) if request.param else deployment.start()
        api.upload(GAS, "gas")
        yield api


@pytest.mark.parametrize("route", WRITES)
def test_a_write_is_refused_unless_its_condition_holds(api, route):
    path, body = route.format("one"), WRITES[route]
    problem(api.put(path, headers={"If-Match": "*"}, **body(1)), 412, "precondition_failed")
    assert api.get(path).status_code == 404
    first = api.put(path, headers=ONLY_NEW, **body(1)).headers["etag"]
    for headers in (WRONG, ONLY_NEW, {"If-None-Match": first}, {"If-Match": ""}):
        problem(api.put(path, headers=headers, **body(2)), 412)
        problem(api.delete(path, headers=headers), 412)
    assert api.get(path).headers["etag"] == first == api.put(path, **body(1)).headers["etag"]
    second = api.put(path, headers={"If-Match": f'"other", W/{first}'}, **body(2)).headers["etag"]
    problem(api.delete(path, headers={"If-Match": first}), 412)
    assert api.delete(path, headers={"If-Match": second}).status_code == 204


@pytest.mark.parametrize("route", WRITES)
def test_of_racing_writers_one_passes(api, route):
    path, headers, start = route.format("raced"), ONLY_NEW, threading.Barrier(6)

    def write(n):
        start.wait()
        return api.put(path, headers=headers, **WRITES[route](n))

    with ThreadPoolExecutor(6) as pool:
        for first in (10, 20, 30):
            replies = list(pool.map(write, range(first, first + 6)))
            (won,) = [reply for reply in replies if reply.status_code != 412]
            headers = {"If-Match": won.headers["etag"]}
            assert api.get(path).headers["etag"] == headers["If-Match"]


def test_a_model_sent_back_keeps_its_report_and_cannot_undo_a_pause(api):
    api.put(path := "/v1/models/paused", json=MODEL | {"report": {"above": [4]}})
    read = api.get(path)
    seen = {"If-Match": read.headers["etag"]}
    assert api.put(path, json=read.json(), headers=seen).headers["etag"] == seen["If-Match"]
    assert api.json(path)["report"]["above"] == [4]
    paused = api.post(f"{path}/pause", headers=seen).headers["etag"]
    problem(api.put(path, json=read.json(), headers=seen), 412)
    for action in ("pause", "resume", "runs"):
        problem(api.post(f"{path}/{action}", headers=seen), 412)
    problem(api.put(f"{path}/pin", json={"run": "any"}, headers=seen), 412)
    problem(api.delete(f"{path}/pin", headers=seen), 412)
    assert api.json(path)["paused"] and not api.json(f"{path}/runs")["items"]
    assert api.post(f"{path}/resume", headers={"If-Match": paused}).headers["etag"] != paused


def test_a_patch_and_a_withdrawal_obey_too(api):
    old = {"If-Match": api.put(path := "/v1/datasets/grown", content=table(3)).headers["etag"]}
    new = {"If-Match": api.patch(path, content=table(4), headers=old).headers["etag"]}
    problem(api.patch(path, content=table(5), headers=old), 412)
    problem(api.patch(path, content=table(5), headers=old, params={"dry_run": True}), 412)
    problem(api.delete(f"{path}/versions/2", headers=old), 412)
    problem(api.delete(path, params={"version": 2}, headers=old), 412)
    assert api.delete(f"{path}/versions/2", headers=new).status_code == 204
