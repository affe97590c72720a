"""Bodies that stall, trickle or hold far too many fields."""

import json
import select
import socket
from contextlib import ExitStack
from http.client import HTTPResponse

import pytest

from benchmarks.support.deployment import Deployment, problem, until
from benchmarks.support.models import GAS
from service import limits

JSON = {"Content-Type": "application/json"}


@pytest.fixture(scope="module")
def impatient(tmp_path_factory):
    with Deployment(tmp_path_factory.mktemp("impatient"), body_seconds=1) as deployment:
        yield deployment.start()


def begun(api, line, start=b"", media_type="application/json"):
    link = socket.create_connection((api.base_url.host, api.base_url.port), timeout=60)
    head = f"{line} HTTP/1.1\r\nHost: localhost\r\nContent-Type: {media_type}\r\n"
    link.sendall(f"{head}Content-Length: 9000000\r\n\r\n".encode() + start)
    return link


def ending(link):
    (reply := HTTPResponse(link)).begin()
    return reply.status, json.load(reply)["code"], reply.getheader("Connection")


def test_stalled_bodies_lose_their_places(impatient):
    large = b" " * 2 * limits._LARGE_BODY
    kinds = [
        ("PUT /v1/datasets/a", b"", "text/csv"),
        ("PATCH /v1/datasets/a", large, "text/csv"),
        ("PUT /v1/datasets/a", b"--x\r\n", "multipart/form-data; boundary=x"),
        ("POST /v1/runs", large),
    ]
    with ExitStack() as stack:
        links = [stack.enter_context(begun(impatient, *kind)) for kind in kinds * 4]
        links.append(stack.enter_context(begun(impatient, "PUT /v1/models/a", b"{")))
        assert {ending(link) for link in links} == {(408, "body_timeout", "close")}
    assert impatient.put("/v1/datasets/a", content=GAS).status_code == 201


def test_a_fast_start_does_not_pay_for_a_trickle(impatient):
    with begun(impatient, "PUT /v1/datasets/b", b"1" * 8_000_000, "text/csv") as link:
        for _ in range(300):
            if select.select([link], [], [], 0.2)[0]:
                break
            link.sendall(b"1")
        else:
            pytest.fail("The trickle kept its place.")
        assert ending(link)[:2] == (408, "body_timeout")


def test_large_json_bodies_count_as_uploads(embedded):
    large = b" " * (limits._LARGE_BODY + 1)
    with ExitStack() as stack:
        links = [
            stack.enter_context(begun(embedded, "POST /v1/runs", large))
            for _ in range(limits.UPLOADS_AT_ONCE + 1)
        ]
        assert ending(select.select(links, [], [], 60)[0][0])[:2] == (429, "too_many_uploads")
        problem(embedded.put("/v1/datasets/empty", content=b""), 429, "too_many_uploads")
        problem(embedded.post("/v1/runs", json={}), 422)
    until(lambda: embedded.put("/v1/datasets/empty", content=b"").status_code != 429)


@pytest.mark.parametrize(
    "body",
    [
        lambda: {f"f{k}": 0 for k in range(300_000)},
        lambda: {"spec": {"kind": "svar"} | {f"f{k}": 0 for k in range(300_000)}},
        lambda: {"spec": {"variables": [{f"f{k}": 0 for k in range(300)}] * 1000}},
    ],
    ids=["top", "nested", "repeated"],
)
def test_a_flood_of_fields_is_refused_before_validation(embedded, body):
    refused = embedded.post("/v1/runs", json=body())
    assert "beyond the limit" in problem(refused, 422, "invalid_request")
    assert "f299" in refused.text and len(refused.content) < 1000


def test_fewer_unknown_fields_are_named_but_not_all(embedded):
    refused = embedded.post("/v1/runs", json={f"f{k}": 0 for k in range(1000)})
    assert "f0: unknown field" in problem(refused, 422) and len(refused.content) < 1000


def test_a_flood_of_lists_is_refused_before_parsing(embedded):
    assert "lists and objects" in problem(embedded.post("/v1/runs", json=[[0]] * 100_000), 413)
