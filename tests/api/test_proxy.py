"""The service behind a real nginx, and what read keys see of URLs."""

import html
import json
import re
import shutil
import socket
import subprocess
from contextlib import contextmanager

import pytest

from benchmarks.support.deployment import Api, Deployment, problem, until
from benchmarks.support.fakes import Downloads, Receiver
from benchmarks.support.models import GAS, QUICK
from benchmarks.support.shared import lacking
from service import keys

PREFIX = "/desk/shockwell"
CONFIG = """
daemon off; master_process off; pid nginx.pid; error_log stderr;
events {}
http {
    access_log off;
    client_body_temp_path tmp; proxy_temp_path tmp; fastcgi_temp_path tmp;
    uwsgi_temp_path tmp; scgi_temp_path tmp;
    client_body_buffer_size 1m; proxy_max_temp_file_size 0;
    server { listen 127.0.0.1:PORT; location PLACE { proxy_pass TARGET; } }
}
"""


@contextmanager
def nginx(folder, place, target):
    program = shutil.which("nginx") or shutil.which("nginx", path="/usr/sbin") or lacking("nginx")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    text = CONFIG.replace("PORT", str(port)).replace("PLACE", place).replace("TARGET", target)
    (folder / "nginx.conf").write_text(text)
    process = subprocess.Popen([program, "-p", folder, "-c", "nginx.conf", "-e", "stderr"])
    try:
        until(lambda: (folder / "nginx.pid").exists() or process.poll() is not None)
        assert process.poll() is None
        with Api(base_url=f"http://127.0.0.1:{port}", timeout=220, trust_env=False) as client:
            yield client
    finally:
        process.kill()
        process.wait()


def origin(api):
    return str(api.base_url).rstrip("/")


def test_without_keys_a_proxy_is_refused(embedded, tmp_path):
    path = f"/v1/datasets/{embedded.upload(GAS)}"
    with nginx(tmp_path, "/", origin(embedded)) as proxy:
        refused = proxy.delete(path, headers={"Host": "desk.example"})
        assert "keys create" in problem(refused, 403, "keys_required")
        problem(proxy.get(path), 403, "keys_required")
        assert proxy.head("/readyz").status_code == 200
    for sign in ("Forwarded", "X-Forwarded-For", "X-Forwarded-Proto", "X-Real-IP", "Via"):
        refused = embedded.delete(path, headers={sign: "127.0.0.1"})
        assert sign.lower() in problem(refused, 403, "keys_required")
    assert embedded.delete(path).status_code == 204


def test_head_is_get_without_the_body(api, finished):
    results = [f"{finished}/{name}" for name in ("summary", "draws")]
    for path in ("/healthz", "/docs", "/v1/runs/none", finished, *results):
        head, get = api.head(path), api.get(path)
        assert (head.status_code, head.content) == (get.status_code, b"") and get.content
        for name in ("content-type", "content-length", "etag"):
            assert head.headers.get(name) == get.headers.get(name)


@pytest.fixture(scope="module")
def prefixed(tmp_path_factory):
    settings = {"path_prefix": f"{PREFIX}/", "allow_unauthenticated": True}
    settings |= {"webhook_allow": "127.0.0.1", "feed_allow": "127.0.0.1"}
    with Deployment(tmp_path_factory.mktemp("prefixed"), **settings) as deployment:
        deployment.start().upload(GAS, "gas")
        yield deployment


@pytest.mark.slow
@pytest.mark.parametrize("ending", ["", "/"], ids=["kept", "stripped"])
def test_every_link_leads_somewhere_under_a_prefix(prefixed, tmp_path, ending):
    with nginx(tmp_path, f"{PREFIX}/", origin(prefixed.api) + ending) as proxy, Receiver() as hook:
        model = {"dataset": "gas", "spec": QUICK, "webhook": {"url": hook.url}}
        proxy.put(f"{PREFIX}/v1/models/m", json=model).raise_for_status()
        run = proxy.wait(proxy.post(f"{PREFIX}/v1/models/m/runs").headers["Location"])
        for _ in "12":  # the second comes from memory
            assert proxy.json(run["results"]["irf"])["series"]
        told = json.loads(until(lambda: hook.taken)[0].body)["data"]
        assert proxy.json(f"{PREFIX}/v1/models/m/latest")["results"] == run["results"]
        for page in ("/", "/docs", f"/ui/runs/{run['id']}", "/ui/models/m", "/ui/datasets/gas"):
            text = proxy.get(PREFIX + page).raise_for_status().text
            links = re.findall(r"""(?:href=|src=|url: )["'](/[^"']*)""", text)
            assert len(links) > 2
            for link in links:
                assert proxy.head(html.unescape(link)).status_code == 200, link
        paused = proxy.post(f"{PREFIX}/ui/models/m/pause")
        assert paused.headers["Location"] == f"{PREFIX}/ui/models/m"
        assert proxy.json(f"{PREFIX}/openapi.json")["servers"] == [{"url": PREFIX}]
        assert proxy.get(f"{PREFIX}/v1/runs/?limit=1").headers["Location"] == (
            f"{PREFIX}/v1/runs?limit=1"
        )
        problem(prefixed.api.get(f"{PREFIX}{PREFIX}/v1/runs"), 404)
        proxy.delete(f"{PREFIX}/v1/models/m").raise_for_status()
        proxy.json(run["results"]["irf"])
        proxy.delete(f"{PREFIX}/v1/runs/{run['id']}").raise_for_status()
        problem(proxy.get(run["results"]["irf"]), 404)
        assert told["results"] == run["results"]


@pytest.mark.slow
def test_keys_hold_under_a_prefix_and_readers_see_no_token(tmp_path):
    settings = {"path_prefix": PREFIX, "webhook_allow": "127.0.0.1", "feed_allow": "127.0.0.1"}
    with Deployment(tmp_path, **settings) as deployment, Downloads() as site:
        deployment.db.migrate()
        read, write = (
            {"Authorization": f"Bearer {keys.create(deployment.db, scope, scope)}"}
            for scope in ("read", "write")
        )
        proxy = deployment.enter_context(nginx(tmp_path, "/", origin(deployment.start())))
        proxy.base_url = origin(proxy) + PREFIX
        assert proxy.get("/readyz").status_code == 200
        problem(proxy.get("/v1/runs"), 401)
        assert proxy.head("/v1/runs").status_code == 401
        problem(proxy.post("/v1/datasets/diagnostics", headers=read), 403, "read_only_key")

        proxy.headers.update(write)
        url = site.url + (file := "/T0KEN/a.csv?key=T0KEN")
        site.files[file] = "date,a\n2020-01,1\n2020-02,2\n2020-03,4\n"
        series = {"source": "url", "url": url}
        feed = {"columns": {"a": series | {"earlier": series}}}
        proxy.put("/v1/datasets/fed/feed", json=feed).raise_for_status()
        proxy.post("/v1/datasets/fed/refresh").raise_for_status()
        site.files.clear()
        assert "T0KEN" not in problem(proxy.post("/v1/datasets/fed/refresh"), 502)
        model = {"dataset": proxy.upload(GAS), "spec": QUICK, "webhook": {"url": url}}
        proxy.put("/v1/models/m", json=model).raise_for_status()
        proxy.post("/v1/models/m/runs").raise_for_status()
        until(lambda: any(d["attempts"] for d in proxy.json("/v1/models/m/deliveries")["items"]))

        telling = ["/v1/models", "/v1/models/m", "/v1/datasets/fed/feed"]
        for path in [*telling, "/", "/v1/runs", "/v1/datasets/fed", "/v1/models/m/deliveries"]:
            assert (url in proxy.get(path).text) == (path in telling)
            assert "T0KEN" not in proxy.get(path, headers=read).raise_for_status().text
        seen = proxy.get("/v1/models/m", headers=read).json()
        assert seen["webhook"]["url"] == f"{site.url}/[hidden]"
        assert "write key" in problem(proxy.put("/v1/models/m", json=seen), 422)
        assert "T0KEN" not in deployment.log_text()
