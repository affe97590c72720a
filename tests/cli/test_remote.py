"""The commands that manage a running service, against a real one."""

import json
import socket
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
import yaml

from benchmarks.support.deployment import Deployment, postgres_database, shockwell, until
from cli.main import main
from service import example

SPEC = {"kind": "svar", "variables": example.SPEC["variables"], "lags": 2}
SPEC["identification"] = example.SPEC["identification"]
FEED = {"columns": {"b": {"source": "fred", "series": "B"}, "a": {"source": "fred", "series": "A"}}}


@pytest.fixture
def say(capsys):
    def run(*arguments, code=0):
        found, text = main(list(map(str, arguments))), "".join(capsys.readouterr())
        assert found == code, text
        return text

    return run


@pytest.mark.slow
def test_from_a_file_to_a_watched_model(tmp_path, say, monkeypatch):
    (data := tmp_path / "gas.csv").write_bytes(example.ragged_gas())
    (desk := tmp_path / "desk").mkdir()

    def save(name, **changes):
        model = {"dataset": "gas", "spec": SPEC | changes}
        (desk / f"{name}.yaml").write_text(yaml.safe_dump(model, sort_keys=False))

    with Deployment(tmp_path) as deployment:
        api = deployment.start()
        monkeypatch.setenv("SHOCKWELL_URL", str(api.base_url))
        monkeypatch.delenv("SHOCKWELL_KEY", raising=False)
        assert "would store" in say("upload", "gas", data, "--dry-run")
        assert api.get("/v1/datasets/gas").status_code == 404
        assert "gaps" in say("upload", "gas", data, "--read", "gaps=what", code=1)
        assert "Stored: gas@1" in say("upload", "gas", data)
        assert "Unchanged: gas@1" in say("upload", "gas", data, "--patch")

        save("gas")
        (desk / "fed.feed.json").write_text(json.dumps(FEED))
        for fault in ({"lagz": 1}, {"exogenous": [{"name": "x", "formula": "absent"}]}):
            save("wrong", **fault)
            assert "wrong.yaml" in say("apply", desk, "--yes", code=1)
        save("wrong")
        assert "create model gas" in say("apply", desk, code=1)
        assert "create feed fed" in say("apply", desk, "--dry-run")
        assert not api.json("/v1/models")["items"]
        assert api.get("/v1/datasets/fed/feed").status_code == 404
        say("apply", desk, "--yes")
        api.post("/v1/models/gas/pause")
        (desk / "wrong.yaml").unlink()
        assert "Nothing to change" in say("apply", desk, "--yes")
        assert "Done: delete model wrong" in say("apply", desk, "--yes", "--prune")

        assert "no good run" in say("status", code=1)
        run = api.post("/v1/models/gas/runs", headers={"Prefer": "wait=200"}).json()
        assert run["id"] in say("status")
        assert "older than" in say("status", "gas", "--max-age", 0, code=1)
        say("status", "absent", code=2)
        say("fetch", "irf?shock=supply", "--model", "gas", "--out", out := tmp_path / "irf.csv")
        assert (
            out.read_bytes() == api.get(f"/v1/runs/{run['id']}/irf?shock=supply&format=csv").content
        )
        assert "statistics" in json.loads(say("fetch", "summary", "--run", run["id"]))
        say("fetch", f"revision?against={run['id']}", "--model", "gas", "--out", out)
        assert out.read_text().startswith("part,variable,")
        save("gas", lags=3)
        assert "spec.lags: 2 -> 3" in say("apply", desk, "--yes")
        assert "stale" in say("fetch", "summary", "--model", "gas")
        say("status", code=1)

    made = shockwell("keys", "create", "desk", "--scope", "read", data_dir=tmp_path / "data")
    with Deployment(tmp_path) as deployment:
        monkeypatch.setenv("SHOCKWELL_URL", str(deployment.start().base_url))
        assert "needs a key" in say("status", code=2)
        monkeypatch.setenv("SHOCKWELL_KEY", "wrong")
        assert "refused the key" in say("status", code=2)
        monkeypatch.setenv("SHOCKWELL_KEY", made.stdout.strip())
        assert "FAIL  gas" in say("status", code=1)
        assert "may only read" in say("upload", "gas", data, code=1)


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    with Deployment(tmp_path_factory.mktemp("service"), feed_allow="127.0.0.1") as deployment:
        deployment.start().upload(example.simulated_gas(), "gas")
        yield deployment.api


@pytest.fixture
def api(service, monkeypatch):
    monkeypatch.setenv("SHOCKWELL_URL", str(service.base_url))
    monkeypatch.delenv("SHOCKWELL_KEY", raising=False)
    return service


@pytest.mark.slow
def test_estimate_and_status_name_the_held_run_and_its_cause(api, say, tmp_path):
    gates = {"statistics": {"lags": {"min": 9}}}
    api.put("/v1/models/good", json={"dataset": "gas", "spec": SPEC})
    api.put("/v1/models/held", json={"dataset": "gas", "spec": SPEC, "gates": gates})
    say("estimate", "good", "absent", code=1)
    assert not api.json("/v1/models/good/runs")["items"]
    assert "ok    good: run" in say("estimate", "good")
    told = say("estimate", "held", "good", code=1)
    (run,) = api.json("/v1/models/held/runs")["items"]
    cause = f"run {run['id']} is held: {run['failed_gates'][0]['detail']}"
    assert cause in told and "ok    good" in told
    assert cause in say("status", "held", code=1)
    say("fetch", "forecast", "--model", "good", "--out", out := tmp_path / "paths.npz")
    assert out.read_bytes().startswith(b"PK")


@pytest.mark.slow
def test_a_service_without_a_worker_is_not_well(tmp_path, say, monkeypatch):
    with Deployment(tmp_path, production=True) as deployment:
        api = deployment.start(workers=0)
        monkeypatch.setenv("SHOCKWELL_URL", str(api.base_url))
        monkeypatch.delenv("SHOCKWELL_KEY", raising=False)
        assert "No worker is live" in say("status", code=1)
        api.put("/v1/models/m", json={"dataset": api.upload(example.simulated_gas()), "spec": SPEC})
        assert "No worker is live" in say("estimate", "m", code=1)
        deployment.add_worker()
        until(lambda: main(["status"]) == 0)


@pytest.mark.slow
def test_a_model_of_a_panel_is_applied(api, say, tmp_path):
    rows = [f"{1990 + t},f{i},{(i + t * t) % 7},{i * t % 5}" for i in range(9) for t in range(20)]
    api.upload("\n".join(["date,field,y,x", *rows]), "fields", entity="field")
    model = {"method": "regression", "outcome": "y", "regressors": [{"name": "x"}]}
    body = {"dataset": "fields", "spec": {"kind": "panel", "model": model}}
    (tmp_path / "costs.json").write_text(json.dumps(body))
    assert "Done: create model costs" in say("apply", tmp_path, "--yes")


@pytest.mark.slow
def test_a_changed_feed_is_tried_at_once_and_one_without_a_file_is_named(api, say, tmp_path):
    (tmp_path / "gas.csv").write_bytes(example.simulated_gas())
    spec = {"kind": "svar", "variables": [{"name": "hdd"}, {"name": "cdd"}], "lags": 1}
    (tmp_path / "fed.json").write_text(json.dumps({"dataset": "web", "spec": spec}))
    feed, handler = tmp_path / "web.json", partial(SimpleHTTPRequestHandler, directory=tmp_path)

    def applied(file, code=0):
        source = {"source": "url", "url": f"http://127.0.0.1:{files.server_port}/{file}"}
        columns = {name: source | {"column": name} for name in ("hdd", "cdd")}
        feed.write_text(json.dumps({"columns": columns}))
        return say("apply", tmp_path, "--yes", code=code)

    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as files:
        threading.Thread(target=files.serve_forever, daemon=True).start()
        assert applied("gas.csv").count("Done: refresh dataset web") == 1
        assert "Could not refresh dataset web" in applied("typo.csv", code=1)
        assert "Done: refresh dataset web" in applied("gas.csv")
        assert "Nothing to change" in applied("gas.csv")
        files.shutdown()
    feed.unlink()
    assert "Feeds that have no file, left alone: web" in say("apply", tmp_path)


@pytest.mark.parametrize(
    ("result", "name"), [("irf", "a.xlsx"), ("report", "a.png"), ("irf?format=csv", "a.json")]
)
def test_a_file_is_not_written_in_another_format_than_its_name(say, tmp_path, result, name):
    arguments = ["--model", "m", "--url", "nowhere", "--out", tmp_path / name]
    assert "End the name in" in say("fetch", result, *arguments, code=1)


def test_a_broken_file_is_named_once_and_a_folder_is_no_file(say, tmp_path):
    (tmp_path / "old.json").mkdir()
    (tmp_path / "gas.json").write_text("{")
    told = say("apply", tmp_path, "--url", "nowhere", code=1)
    assert told.count("gas.json") == 1 and "old.json" not in told


@pytest.mark.slow
def test_a_data_dir_that_is_not_used_is_named(tmp_path):
    with postgres_database() as url:
        done = shockwell("migrate", "--data-dir", tmp_path, database_url=url)
    assert done.returncode == 0 and "--data-dir is not used" in done.stderr


def test_no_server_and_a_malformed_address_are_named(say):
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{silent.getsockname()[1]}"
        assert f"No answer from {url}" in say("status", "--url", url, code=2)
    assert "Write --url" in say("status", "--url", "nowhere", code=2)


@pytest.mark.slow
def test_two_questions_of_one_result_get_a_file_each(tmp_path):
    (tmp_path / "gas.csv").write_bytes(example.simulated_gas())
    (tmp_path / "spec.json").write_text(json.dumps(SPEC))
    asks = ["--ask", "irf?shock=supply", "--ask", "irf?shock=demand"]
    done = shockwell("run", "spec.json", "gas.csv", "--out", "o", *asks, cwd=tmp_path)
    assert "irf-2.json answers irf?shock=demand" in done.stdout, done.stderr
    first, second = ((tmp_path / "o" / name).read_text() for name in ("irf.json", "irf-2.json"))
    assert '"shock":"supply"' in first and '"shock":"supply"' not in second
    assert '"shock":"demand"' in second and '"shock":"demand"' not in first
