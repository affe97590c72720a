"""Headers as HTTP defines them, and as the OpenAPI document declares them."""

import json
import re

import jsonschema_rs
import pytest

from benchmarks.support.deployment import Deployment, problem, until
from benchmarks.support.fakes import Receiver
from tests.promises.contract import resolved
from tests.support import desk

pytestmark = pytest.mark.slow
DATA = desk.market(hidden=0).to_csv(index=False)
MODEL = {"dataset": "x", "spec": desk.spec()}
WAIT = {"Prefer": "wait=200"}
OF_ANY_SERVER = re.compile(
    r"date|vary|cache-control|x-content-.*|content-(?!disposition).*|transfer-.*"
)


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    with Deployment(tmp_path_factory.mktemp("headers"), webhook_allow="127.0.0.1") as deployment:
        api = deployment.start()
        api.upload(DATA, "x")
        api.put("/v1/models/x", json=MODEL).raise_for_status()
        assert api.post("/v1/models/x/runs", headers=WAIT).json()["status"] == "succeeded"
        yield api


@pytest.mark.parametrize(
    ("query", "named"),
    [
        ("x=1&=1", 'x, ""'),
        ("=1", '""'),
        ("x=1&+=1", "x, %20"),
        ("&".join(f"{i:048}=1" for i in range(20)), ", ".join(f"{i:048}" for i in range(20))),
        ("&".join(f"{c}{'%20' * 32}x=1" for c in "abcdefghijk"), None),
    ],
    ids=["last", "alone", "blank", "many", "cut after a comma"],
)
def test_any_unknown_parameter_can_be_named(served, query, named):
    reply = served.get(f"/healthz?{query}")
    listed = reply.headers["Shockwell-Ignored"]
    assert reply.status_code == 200 and listed == (named or listed.rstrip(", "))


def test_a_wait_on_a_second_line_is_heeded(served):
    lines = [("Prefer", "respond-async"), ("Prefer", "wait=200")]
    assert served.post("/v1/runs", json=MODEL, headers=lines).json()["status"] == "succeeded"


@pytest.mark.parametrize(
    ("path", "allowed"),
    [
        ("/v1/datasets/x", "GET, HEAD, PUT, PATCH, DELETE"),
        ("/v1/runs", "GET, HEAD, POST"),
        ("/v1/models/x/pin", "PUT, DELETE"),
        ("/docs", "GET, HEAD"),
        ("/static-offline-docs/swagger-ui.css", "GET, HEAD"),
    ],
)
def test_a_405_lists_every_method(served, path, allowed):
    problem(reply := served.options(path), 405)
    assert reply.headers["Allow"] == allowed


def test_gzip_is_sent_only_if_accepted(served):
    path = f"/v1/runs/{served.json('/v1/models/x/latest')['id']}/irf"
    for lines, expected in [
        (["gzip"], "gzip"),
        (["gzip;q=0"], None),
        (["br, GZIP ; Q=0.000, *"], None),
        (["br;q=0, gzip;q=0.01"], "gzip"),
        (["br"], None),
        (["br", "gzip"], "gzip"),
    ]:
        reply = served.get(path, headers=[("Accept-Encoding", line) for line in lines])
        assert reply.headers.get("Content-Encoding") == expected, lines
        assert reply.json()["series"]


def test_replies_have_just_the_declared_headers(served):
    paths = resolved(served.json("/openapi.json"))["paths"]
    run = served.json("/v1/models/x/latest")["id"]
    results = ("irf", "files/irf", "draws", "report", "workbook")
    reads = ["/healthz", "/v1/datasets/{name}", "/v1/runs/{id}", "/v1/models/{name}"]
    reads += [f"/v1/runs/{{id}}/{result}" for result in results]
    reads += [f"/v1/models/{{name}}/latest{end}" for end in ("", "/irf", "/draws")]
    for verb, path, sent in [
        *(("get", path, {"params": {"unknown": 1}}) for path in reads),
        ("put", "/v1/datasets/{name}", {"content": DATA}),
        ("put", "/v1/models/{name}", {"json": MODEL}),
        ("post", "/v1/models/{name}/resume", {}),
        ("post", "/v1/runs/{id}/cancel", {}),
        ("post", "/v1/runs", {"json": MODEL}),
    ]:
        reply = served.request(verb, path.format(name="x", id=run), **sent)
        declared = paths[path][verb]["responses"][str(reply.status_code)]["headers"]
        found = {name for name in reply.headers if not OF_ANY_SERVER.fullmatch(name)}
        assert found - {"referrer-policy"} == {name.lower() for name in declared}, path


def test_webhooks_are_as_declared(served):
    document = served.json("/openapi.json")
    with Receiver() as receiver:
        webhook = {"url": receiver.url, "events": list(document["webhooks"])}
        served.put("/v1/models/hooked", json=MODEL | {"webhook": webhook}).raise_for_status()
        served.post("/v1/models/hooked/runs", headers=WAIT).raise_for_status()
        until(lambda: len(receiver.taken) == 2)
    heard = {json.loads(request.body)["type"]: request for request in receiver.taken}
    assert heard.keys() == {"run.succeeded", "latest.changed"}
    for event, request in heard.items():
        declared, body = document["webhooks"][event]["post"], json.loads(request.body)
        schema = declared["requestBody"]["content"]["application/json"]["schema"]
        validator = jsonschema_rs.validator_for(schema | {"components": document["components"]})
        validator.validate(body)
        assert not validator.is_valid(body | {"data": {}})
        assert all(header["name"] in request.headers for header in declared["parameters"])
