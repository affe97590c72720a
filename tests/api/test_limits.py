"""Each limit, against a server whose address space is capped."""

import io
import zipfile

import psutil
import pytest

from benchmarks.support.deployment import Deployment, problem
from benchmarks.support.models import GAS, QUICK, changed

HEADROOM = 1500 * 2**20


@pytest.fixture(scope="module")
def capped(tmp_path_factory):
    folder = tmp_path_factory.mktemp("capped")
    with Deployment(folder, production=True, queue_length=3) as deployment:
        api, server = deployment.serve(), psutil.Process(deployment.server.pid)
        api.upload(GAS, "gas")
        api.post(f"{api.submit('gas', QUICK)}/cancel")
        if hasattr(server, "rlimit"):
            server.rlimit(psutil.RLIMIT_AS, (server.memory_info().vms + HEADROOM,) * 2)
        yield api
        assert api.get("/readyz").status_code == 200


def bomb():
    with zipfile.ZipFile(
        buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1
    ) as file:
        file.writestr("xl/workbook.xml", "<workbook/>")
        with file.open("xl/worksheets/sheet1.xml", "w") as sheet:
            for _ in range(300):
                sheet.write(b" " * 2**20)
    return buffer.getvalue()


FILES = {
    "upload limit of 50 MB": lambda: (b"1" * 2**20 for _ in range(51)),
    "unpacked bytes": bomb,
    "rows": lambda: b"date,x\n" + b"2000-01,1\n" * 1_000_001,
    "columns": lambda: b"date" + b",x" * 2001 + b"\n2000-01" + b",1" * 2001,
    "JSON depth": lambda: b"[" * 100_000,
}


@pytest.mark.parametrize("limit", FILES)
def test_files(capped, limit):
    assert limit in problem(capped.put("/v1/datasets/big", content=FILES[limit]()), 413)


@pytest.mark.parametrize(
    "body, status, named",
    [
        (b"[" * 100_000, 413, "JSON depth"),
        (b" " * (10 * 2**20 + 1), 413, "JSON body of 10 MB"),
        (b'{"dataset": "\\ud800"}', 422, "not JSON"),
        (b'{"seed": ' + b"9" * 5000 + b"}", 422, "not JSON"),
    ],
    ids=["deep", "long", "surrogate", "digits"],
)
def test_json_bodies(capped, body, status, named):
    sent = capped.post("/v1/runs", content=body, headers={"Content-Type": "application/json"})
    assert named in problem(sent, status)


@pytest.mark.parametrize(
    "change, named",
    [
        ({"variables": [{"name": "x", "formula": "x+" * 600}]}, "1000 characters"),
        ({"variables": [{"name": f"x{i}"} for i in range(41)]}, "at most 40"),
        ({"lags": 121}, "120"),
        ({"horizon": 601}, "600"),
        ({"horizon": 600, "inference__draws": 200_000}, "memory limit"),
        ({"inference__rotations": 10**9}, "work limit"),
    ],
)
def test_specs(capped, change, named):
    request = {"dataset": "gas", "spec": changed(QUICK, **change)}
    assert named in problem(capped.post("/v1/runs", json=request), 422)


def test_studies_and_the_queue(capped):
    def study(size):
        variations = [{"name": f"v{i}"} for i in range(size)]
        return capped.post(
            "/v1/studies", json={"dataset": "gas", "spec": QUICK, "variations": variations}
        )

    assert "at most 100" in problem(study(101), 422)
    assert "length is 3" in problem(study(4), 429, "queue_full")
    request = {"json": {"dataset": "gas", "spec": QUICK}, "headers": {"Idempotency-Key": "k"}}
    first, accepted = capped.post("/v1/runs", **request), study(2)
    full = capped.post("/v1/runs", json=request["json"])
    assert problem(full, 429, "queue_full") and full.headers["Retry-After"]
    assert capped.post("/v1/runs", **request).json()["id"] == first.json()["id"]
    assert capped.delete(accepted.headers["Location"]).status_code == 204


def test_the_request_rate(tmp_path):
    with Deployment(
        tmp_path, production=True, requests_per_minute=4, writes_per_minute=1
    ) as deployment:
        api = deployment.serve()
        assert [api.delete("/v1/runs/x").status_code for _ in range(2)] == [404, 429]
        replies = [api.get("/v1/runs") for _ in range(4)]
        assert replies[0].status_code == 200 and int(replies[-1].headers["Retry-After"]) >= 1
        assert "4 requests a minute" in problem(replies[-1], 429, "rate_limited")
        assert api.get("/healthz").status_code == 200
