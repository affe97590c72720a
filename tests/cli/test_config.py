"""Models and feeds kept as files: validating, checking and applying them."""

import json
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

from benchmarks.support.deployment import Deployment, shockwell
from benchmarks.support.models import GAS, QUICK
from cli._commands import apply
from cli.main import main
from service._parsing import with_environment
from service.errors import Invalid
from service.webhooks.targets import new_secret

MODEL = {"dataset": "gas", "spec": QUICK}
ABSENT = {"kind": "svar", "variables": [{"name": "hdd"}, {"name": "absent"}], "lags": 1}


@pytest.fixture
def say(capsys):
    def run(*arguments, code=0):
        found, text = main(list(map(str, arguments))), "".join(capsys.readouterr())
        assert found == code, text
        return text

    return run


@pytest.fixture
def write(tmp_path):
    (tmp_path / "gas.csv").write_bytes(GAS)
    return lambda name, document: (tmp_path / f"{name}.json").write_text(json.dumps(document))


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    folder, keys = tmp_path_factory.mktemp("service"), {}
    for scope in ("read", "write"):
        made = shockwell("keys", "create", scope, "--scope", scope, data_dir=folder / "data")
        keys[scope] = made.stdout.strip()
    with Deployment(folder, feed_allow="127.0.0.1", webhook_allow="127.0.0.1") as deployment:
        api = deployment.start()
        api.headers["Authorization"] = f"Bearer {keys['write']}"
        api.upload(GAS, "gas")
        yield api, keys


@pytest.fixture
def use_key(service, monkeypatch):
    return lambda scope: monkeypatch.setenv("SHOCKWELL_KEY", service[1][scope])


@pytest.fixture
def api(service, monkeypatch, use_key):
    monkeypatch.setenv("SHOCKWELL_URL", str(service[0].base_url))
    use_key("write")
    return service[0]


@pytest.fixture
def port(tmp_path):
    quiet = type("Quiet", (SimpleHTTPRequestHandler,), {"log_message": lambda *_: None})
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(quiet, directory=tmp_path)) as files:
        threading.Thread(target=files.serve_forever, daemon=True).start()
        yield files.server_port
        files.shutdown()


def feed(url):
    return {"columns": {x: {"source": "url", "url": url, "column": x} for x in ("hdd", "cdd")}}


def test_variables_are_filled_in_and_a_missing_one_is_named(monkeypatch):
    monkeypatch.setenv("TOKEN", "a: ${env:B}\n")
    monkeypatch.setenv("EMPTY", "")
    given = {"x": ["/${env:TOKEN}/", 1, "$${env:TOKEN}"]}
    assert with_environment(given) == {"x": ["/a: ${env:B}/", 1, "${env:TOKEN}"]}
    for text, cause in (("${env:EMPTY}", "EMPTY is empty"), ("${env:TOKEN", "write")):
        with pytest.raises(Invalid, match=cause):
            with_environment(text)


def test_validate_names_every_faulty_file(say, write, tmp_path):
    data = ["--data", f"gas={tmp_path / 'gas.csv'}"]
    write("good", MODEL)
    assert "not checked against its data" in say("validate", tmp_path)
    assert "not checked" not in say("validate", tmp_path, *data)
    assert "Did you mean 'gas'" in say("validate", tmp_path, "--data", "s" + data[1], code=1)
    write("unfit", MODEL | {"spec": ABSENT})
    write("misspelt", MODEL | {"gatez": {}})
    told = say("validate", tmp_path, *data, code=1)
    assert "unfit.json" in told and "misspelt.json" in told and "good.json" not in told


@pytest.mark.slow
@pytest.mark.parametrize(("least", "code"), [(1, 0), (99, 3)])
def test_a_local_run_is_judged_by_its_models_gates(say, write, tmp_path, least, code):
    write("gas", MODEL | {"gates": {"statistics": {"lags": {"min": least}}}})
    out = tmp_path / "out"
    told = say("run", tmp_path / "gas.json", tmp_path / "gas.csv", "--out", out, code=code)
    is_held = bool(code)
    assert ("below 99" in told) == is_held and (out / "irf.json").exists()
    assert ("This run is held" in (out / "report.html").read_text()) == is_held
    assert json.loads((out / "run.json").read_text())["accepted"] != is_held


@pytest.mark.slow
def test_a_read_key_finds_a_changed_secret_and_none_is_printed(
    api, say, write, tmp_path, monkeypatch, use_key, port
):
    hook = {"url": f"http://127.0.0.1:{port}/${{env:TOKEN}}", "secret": "${env:SECRET}"}
    write("hooked", MODEL | {"webhook": hook, "report": {"steps": 3}})
    write("spare.feed", feed(hook["url"]))
    monkeypatch.setenv("TOKEN", "token-one")
    monkeypatch.setenv("SECRET", new_secret())
    told = say("apply", tmp_path, "--yes")
    for name, value, line in (("SECRET", new_secret(), "secret"), ("TOKEN", "token-two", "url")):
        use_key("read")
        assert "Nothing to change" in say("apply", tmp_path, "--check")
        monkeypatch.setenv(name, value)
        assert f"{line}: changed" in say("apply", tmp_path, "--check", code=1)
        assert "may only read" in say("apply", tmp_path, "--dry-run")
        use_key("write")
        told += say("apply", tmp_path, "--yes")
    assert "Nothing to change" in say("apply", tmp_path, "--check")
    assert "token-" not in told and "whsec_" not in told
    assert api.json("/v1/datasets/spare/feed")["columns"]["hdd"]["url"].endswith("/token-two")
    assert api.json("/v1/models/hooked")["report"]["steps"] == 3
    write("hooked", MODEL | {"webhook": hook})
    assert "report: " in say("apply", tmp_path, "--check", code=1)


@pytest.mark.slow
def test_a_dry_run_refuses_what_the_real_one_would(api, say, write, tmp_path, port):
    allowed, refused = (f"http://{host}:{port}" for host in ("127.0.0.1", "localhost"))
    model = {"dataset": "dry", "spec": ABSENT | {"variables": [{"name": "hdd"}, {"name": "cdd"}]}}
    for url, changes, cause in [
        (f"{refused}/gas.csv", {}, "SHOCKWELL_FEED_ALLOW"),
        (f"{allowed}/typo.csv", {}, "HTTP 404"),
        (f"{allowed}/gas.csv", {"spec": ABSENT}, "absent"),
        (f"{allowed}/gas.csv", {"webhook": {"url": refused}}, "SHOCKWELL_WEBHOOK_ALLOW"),
    ]:
        write("dry.feed", feed(url))
        write("dry", model | changes)
        assert cause in say("apply", tmp_path, "--dry-run", code=1)
    write("dry", model)
    assert "create model dry" in say("apply", tmp_path, "--dry-run")
    for path in ("models/dry", "datasets/dry", "datasets/dry/feed"):
        assert api.get(f"/v1/{path}").status_code == 404
    say("apply", tmp_path, "--yes")

    write("dry.feed", feed(f"{allowed}/later.csv"))
    for mode in ("--yes", "--yes", "--dry-run", "--check"):
        say("apply", tmp_path, mode, code=1)
    (tmp_path / "later.csv").write_bytes(GAS)
    assert "Done: refresh dataset dry" in say("apply", tmp_path, "--yes")
    assert "Nothing to change" in say("apply", tmp_path, "--check")


@pytest.mark.slow
def test_a_change_made_while_apply_asks_is_not_lost(api, say, write, tmp_path, monkeypatch):
    def meddle(_):
        return api.put("/v1/models/shared", json=MODEL | {"seed": next(seeds)}).is_success

    seeds = iter([1, 2])
    monkeypatch.setattr(apply, "_confirmed", meddle)
    write("shared", MODEL | {"seed": 9})
    for seed, header in ((1, "If-None-Match"), (2, "If-Match")):
        assert header in say("apply", tmp_path, code=1)
        assert api.json("/v1/models/shared")["seed"] == seed


@pytest.mark.slow
def test_a_dry_run_says_that_latest_would_vanish(api, say, write, tmp_path):
    write("live", MODEL)
    say("apply", tmp_path, "--yes")
    say("estimate", "live")
    write("live", MODEL | {"gates": {"statistics": {"lags": {"min": 99}}}})
    assert "`latest` would be a 404" in say("apply", tmp_path, "--dry-run")
    assert api.get("/v1/models/live/latest").status_code == 200
