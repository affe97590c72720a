"""Heavy work is done apart from the process that answers HTTP, within bounds. Simulated data."""

import json
import socket
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from http.client import HTTPResponse
from select import select as readable

import numpy as np
import psutil
import pytest
from sqlalchemy import func, select, update

from benchmarks.support.deployment import Deployment, problem, until
from benchmarks.support.fakes import Downloads, Receiver
from benchmarks.support.models import GAS, QUICK, dated
from service.results.catalogue import RESULTS
from service.storage.tables import answers, estimates

pytestmark = pytest.mark.slow

NAMES = [f"x{k}" for k in range(20)]
WIDE = {
    "kind": "svar",
    "variables": [{"name": name, "formula": name} for name in NAMES],
    "lags": 1,
    "horizon": 600,
    "identification": {"method": "recursive"},
    "inference": {"method": "bayes", "draws": 50},
}


def noise(rows, names):
    values = np.random.default_rng(0).standard_normal((len(names), rows))
    table = dated(dict(zip(names, values, strict=True)), "1900-01-01", "M" if rows < 999 else "D")
    return table.to_csv(index=False).encode()


@pytest.fixture(scope="module")
def deployed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("heavy")
    with Deployment(folder, production=True, answer_processes=1, webhook_allow="127.0.0.1") as one:
        one.usual = one.start()
        one.run = one.usual.estimate(one.usual.upload(GAS, "gas"), QUICK)
        one.wide = one.usual.estimate(one.usual.upload(noise(300, NAMES), "wide"), WIDE)
        yield one


@contextmanager
def frozen(server):
    """Whatever the server has in hand stays so until this ends."""
    children = psutil.Process(server.pid).children()
    for child in children:
        child.suspend()
    try:
        yield
    finally:
        for child in children:
            with suppress(psutil.NoSuchProcess):
                child.resume()


def asked(api, path, method="GET"):
    link = socket.create_connection((api.base_url.host, api.base_url.port), timeout=120)
    link.sendall(f"{method} {path} HTTP/1.1\r\nHost: localhost\r\n\r\n".encode())
    return link


def heard(link):
    (reply := HTTPResponse(link)).begin()
    return reply.status, reply.read(), reply.getheader("Retry-After")


def first_heard(links):
    ready = readable(links, [], [], 120)[0][0]
    links.remove(ready)
    return heard(ready)


def study(api, dataset, spec, count):
    variations = [{"name": f"v{k}", "patch": {"lags": k + 1}} for k in range(count)]
    made = api.post(
        "/v1/studies", json={"dataset": dataset, "spec": spec, "variations": variations}
    )
    assert made.status_code == 202, made.text
    assert api.wait(path := made.headers["Location"])["status"] == "succeeded"
    return path


def stored_bytes(deployed, **which):
    with deployed.db.read() as connection:
        sizes = select(func.length(answers.c.gzipped)).select_from(answers).filter_by(**which)
        return connection.scalars(sizes).all()


def test_a_crowd_shares_one_place_and_holds_no_thread(deployed):
    api, run = deployed.serve(answer_queue=1), deployed.run
    api.json(f"{run}/irf")
    with ExitStack() as stack:
        with frozen(deployed.server):
            crowd = [stack.enter_context(asked(api, f"{run}/decomposition")) for _ in range(60)]
            for path in (run, f"{run}/irf", f"{run}/summary", f"{run}/draws", "/readyz"):
                assert api.get(path, timeout=60).status_code == 200
            others = [stack.enter_context(asked(api, f"{run}/fevd?level=0.{k}")) for k in (1, 2, 3)]
            status, content, retry = first_heard(others)
            assert (status, json.loads(content)["code"], retry) == (429, "too_many_questions", "5")
        assert {heard(link)[:2] for link in crowd} == {
            (200, api.get(f"{run}/decomposition").content)
        }


def test_a_long_wait_and_a_long_computation_both_end(deployed):
    api, run = deployed.serve(answer_seconds=1), deployed.run
    slow = api.get(f"{deployed.wide}/backtest", params={"origins": 200, "steps": 60})
    assert "SHOCKWELL_ANSWER_SECONDS" in problem(slow, 422, "time_limit")
    with ExitStack() as stack:
        with frozen(deployed.server):
            links = [stack.enter_context(asked(api, f"{run}/irf?level=0.{k}")) for k in (1, 2)]
            status, content, retry = first_heard(links)
            assert (status, json.loads(content)["code"], retry) == (503, "busy", "5")
        status, content, _ = heard(links[0])
        assert status == 200 or json.loads(content)["code"] == "time_limit"


def test_all_heavy_work_is_under_the_memory_limit(deployed):
    """With a limit that no process meets, only what the server does itself can succeed."""
    run, both = (
        deployed.usual.estimate("gas", QUICK, seed=2),
        study(deployed.usual, "gas", QUICK, 2),
    )
    api = deployed.serve(answer_megabytes=1)
    usual = [x for x in api.json(run)["results"] if x in RESULTS and RESULTS[x].is_usual]
    paths = [f"{run}/{name}" for name in [*usual, "forecast", "report"] if name != "summary"]
    paths += [f"{run}/irf?format=png", f"{run}/revision?against={deployed.run.split('/')[-1]}"]
    paths += [f"{both}/irf", f"{both}/report", "/v1/datasets/gas/diagnostics"]
    replies = [api.get(path) for path in paths] + [
        api.post("/v1/datasets/gas/diagnostics", json=QUICK),
        api.post("/v1/runs", json={"dataset": "wide", "spec": WIDE}),
        api.put("/v1/models/wide", json={"dataset": "wide", "spec": WIDE}),
        api.put("/v1/datasets/large", content=noise(2000, NAMES)),
    ]
    for reply in replies:
        assert "SHOCKWELL_ANSWER_MEGABYTES" in problem(reply, 422, "memory_limit")
    assert api.get(f"{run}/summary").is_success and api.get(f"{run}/draws").is_success


def test_a_summary_needs_no_draws(deployed):
    run = deployed.usual.estimate("gas", QUICK, seed=3)
    with deployed.db.write() as connection:
        own = update(estimates).filter_by(run_id=run.split("/")[-1])
        connection.execute(own.values(arrays=b"unreadable"))
    assert deployed.usual.json(f"{run}/summary")["kind"] == "svar"


@pytest.mark.parametrize(
    "question",
    [
        "irf",
        "fevd?format=csv",
        "irf?format=svg",
        "decomposition?level=0.1&level=0.2&level=0.3",
        "irf?bins=500&" + "&".join(f"histogram={k}&variable=x{k % 5}" for k in range(20)),
    ],
    ids=["json", "csv", "chart", "levels", "histograms"],
)
def test_too_large_a_reply_names_the_filters(deployed, question):
    detail = problem(deployed.usual.get(f"{deployed.wide}/{question}"), 422, "reply_too_large")
    assert all(word in detail for word in ("variable", "shock", "level", "start"))


def test_a_narrowed_reply_is_whole_with_and_without_gzip(deployed):
    path = f"{deployed.wide}/irf?variable=x3"
    packed, plain = (
        deployed.usual.get(path, headers={"Accept-Encoding": x}) for x in ("gzip", "identity")
    )
    assert len(plain.json()["series"]) == 20 and plain.content == packed.content
    assert int(plain.headers["Content-Length"]) == len(plain.content) > 2**20


def test_a_study_is_refused_after_its_first_variation(deployed):
    three = study(deployed.usual, "wide", WIDE, 3)
    refused = deployed.usual.get(f"{three}/irf", params={"variable": NAMES[:8]})
    problem(refused, 422, "reply_too_large")
    ids = [one["run_id"] for one in deployed.usual.json(three)["variations"]]
    assert [len(stored_bytes(deployed, run_id=one)) for one in ids] == [1, 0, 0]


def test_the_report_of_the_largest_model_is_small(deployed):
    page = deployed.usual.get(f"{deployed.wide}/report")
    assert "Responses to shocks" in page.text and len(page.content) < 10e6


def test_usual_results_are_stored_before_the_webhook_goes(deployed):
    class Counting(Receiver):
        def respond(self, request):
            (run,) = deployed.usual.json("/v1/models/hooked/runs")["items"]
            self.stored = len(stored_bytes(deployed, run_id=run["id"]))
            return super().respond(request)

    with Counting() as receiver:
        model = {"dataset": "gas", "spec": QUICK, "webhook": {"url": receiver.url}}
        assert deployed.usual.put("/v1/models/hooked", json=model).status_code == 201
        run = deployed.usual.post("/v1/models/hooked/runs").json()["id"]
        until(lambda: receiver.taken)
    for name in ("irf", "fevd", "decomposition", "shocks", "diagnostics"):
        deployed.usual.json(f"/v1/models/hooked/latest/{name}")
    assert len(stored_bytes(deployed, run_id=run)) == receiver.stored >= 5


def test_stored_answers_keep_to_their_cap(deployed):
    api, served = deployed.serve(stored_answers_megabytes=0.02), 0
    for k in range(11, 19):
        served += api.get(f"{deployed.run}/irf?level=0.{k}").raise_for_status().num_bytes_downloaded
        assert 0 < sum(stored_bytes(deployed)) <= 0.02 * 2**20
    assert served > 0.02 * 2**20


def test_large_uploads_wait_on_disk_for_their_turn(deployed, monkeypatch):
    monkeypatch.setenv("TMPDIR", str(deployed.folder))
    api, content = deployed.serve(), noise(1500, NAMES)
    api.upload(content)

    def are_kept():
        kept = deployed.folder.glob("shockwell-upload-*")
        return [file.stat().st_size for file in kept] == [len(content)] * 8

    with ThreadPoolExecutor(8) as callers, frozen(deployed.server):
        names = [callers.submit(api.upload, content) for _ in range(8)]
        until(are_kept)
    assert {api.json(f"/v1/datasets/{name.result()}")["rows"] for name in names} == {1500}
    assert not list(deployed.folder.glob("shockwell-upload-*"))


def test_refreshes_of_a_hung_feed_share_one_download_and_hold_up_nobody(deployed):
    class Hanging(Downloads):
        def respond(self, request):
            if request.path == "/hung.csv":
                released.wait(120)
            return super().respond(request)

    api, released = deployed.serve(feed_allow="127.0.0.1"), threading.Event()
    with Hanging() as site, ExitStack() as stack:
        stack.callback(released.set)
        for name in ("hung", "well"):
            site.files[f"/{name}.csv"] = "date,a\n2020-01,1\n2020-02,2\n2020-03,4\n"
            feed = {"columns": {"a": {"source": "url", "url": f"{site.url}/{name}.csv"}}}
            api.put(f"/v1/datasets/{name}/feed", json=feed).raise_for_status()
        crowd = [
            stack.enter_context(asked(api, "/v1/datasets/hung/refresh", "POST")) for _ in range(60)
        ]
        until(lambda: site.requests)
        assert api.post("/v1/datasets/well/refresh", timeout=50).json()["rows"] == 3
        assert api.get("/readyz").status_code == 200
        released.set()
        assert {json.loads(heard(link)[1])["version"] for link in crowd} == {1}
        assert [request.path for request in site.requests] == ["/hung.csv", "/well.csv"]
