import json
import secrets

import pytest
import yaml

from benchmarks.support.deployment import problem
from benchmarks.support.models import GAS, QUICK
from cli.local import _feed
from service.errors import Invalid

JSON, YAML = {"Content-Type": "application/json"}, {"Content-Type": "application/yaml"}
DRY = {"dry_run": "true"}


@pytest.fixture
def name():
    return f"r-{secrets.token_hex(4)}"


def test_every_format_and_encoding_saves_the_same_model(api, gas, name):
    path, body = f"/v1/models/{name}", {"dataset": gas, "spec": QUICK | {"title": "Gaz, € 原油"}}
    saved = api.put(path, json=body).json()
    written = {
        "application/json": json.dumps(body, ensure_ascii=False),
        "text/x-yaml; charset=utf-16": yaml.safe_dump(body, allow_unicode=True, sort_keys=False),
    }
    for media_type, text in written.items():
        for encoding in ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"):
            for mark in ("", "\ufeff"):
                content = (mark + text).encode(encoding)
                reply = api.put(path, content=content, headers={"Content-Type": media_type})
                assert (reply.status_code, reply.json()) == (200, saved)
    plain = yaml.safe_dump(body) + "paused: no\n"
    assert api.put(path, content=plain, headers=YAML).json()["paused"] is False
    api.delete(path)


def test_a_key_given_twice_is_refused(api, tmp_path):
    text = '{"spec": {"variables": [{"name": "a", "n\\u0061me": "b"}]}}'
    for headers in (JSON, YAML):
        detail = problem(api.post("/v1/runs", content=text, headers=headers), 422)
        assert detail.startswith("spec.variables.0.name: the key 'name' is given twice")
    (feed := tmp_path / "feed.yaml").write_text("series:\n  a: {}\n  a: {}\n")
    with pytest.raises(Invalid, match=r"series\.a: .* lines 2 and 3"):
        _feed(feed)


def test_the_guards_hold_in_every_format(api):
    def post(text, headers):
        return api.post("/v1/runs", content=text.encode("utf-16"), headers=headers)

    flood = json.dumps({f"k{n}": 0 for n in range(10_001)})
    for headers in (JSON, YAML):
        assert "depth" in problem(post('["∀", ' + "[" * 200, headers), 413)
        assert "10,000 names" in problem(post(flood, headers), 422)
        problem(post('{"a": "\\ud800"}', headers), 422)
        problem(api.post("/v1/runs", content=b"\xff\xfe{\0}", headers=headers), 422)
        problem(post("{}", headers | {"Origin": "http://example.test"}), 403)
    assert "YAML body" in problem(post("#" * 2**19, YAML), 413)
    assert "line 2" in problem(post("a: 1\nsign: -\n", YAML), 422, "invalid_yaml")
    problem(post("a: 1", {"Content-Type": "text/plain; a=application/yaml"}), 422, "invalid_json")


def test_a_dry_run_foretells_the_upload_and_stores_nothing(api, name):
    path = f"/v1/datasets/{name}"
    first = "date,price\n" + "".join(f"2020-{n:02},{n}\n" for n in range(1, 13))
    problem(api.patch(path, content=first, params=DRY), 404, "unknown_dataset")
    previews = []
    for method, text in (("PUT", first), ("PATCH", "date,price\n2020-12,13\n"), ("PUT", first)):
        for is_new in (True, False):
            before = api.get(f"{path}/versions").json()
            tried = api.request(method, path, content=text, params=DRY)
            assert tried.status_code == 200 and "location" not in tried.headers
            assert api.get(f"{path}/versions").json() == before
            foretold, stored = tried.json(), api.request(method, path, content=text).json()
            previews.append(foretold.pop("preview"))
            assert previews[-1]["is_new"] is is_new
            assert foretold | {"created_at": 0} == stored | {"created_at": 0}
            if is_new and stored["version"] > 1:
                assert any("Overwrote 1 stored value" in note for note in foretold["notes"])
    assert previews[0]["first_rows"]["columns"] == {"price": list(range(1, 11))}
    assert (previews[0]["rows"], previews[2]["first_rows"]["dates"]) == (12, ["2020-12"])


@pytest.mark.slow
def test_a_dry_run_of_a_large_panel_shows_its_entities(api, name):
    rows = "".join(f"well {w},{y},{w}.5\n" for w in range(1000) for y in range(2000, 2020))
    options = DRY | {"entity": "well"}
    found = api.put(f"/v1/datasets/{name}", content=f"well,year,oil\n{rows}", params=options).json()
    assert len(rows) > 2**18 and found["entity_count"] == 1000
    assert found["preview"]["first_rows"]["entities"] == ["well 0"] * 10
    problem(api.get(f"/v1/datasets/{name}"), 404)


def test_a_dry_run_starts_no_run(api, name):
    *lines, last = GAS.splitlines(keepends=True)
    dataset, path = api.upload(b"".join(lines)), f"/v1/models/{name}"
    body = {"dataset": dataset, "spec": QUICK, "on_new_data": True}
    assert api.put(path, json=body).status_code == 201
    before = api.json("/v1/runs", model=name)["items"]
    tried = api.patch(f"/v1/datasets/{dataset}", content=lines[0] + last, params=DRY)
    assert tried.json()["preview"]["is_new"]
    assert len(api.json("/v1/runs", model=name)["items"]) == len(before)
    api.delete(path)


def test_a_formula_that_yaml_split_at_its_comma_is_explained(embedded):
    body = "spec: {kind: svar, variables: [{name: h, formula: diff(hdd, 12)}]}"
    reply = embedded.post("/v1/runs", content=body, headers={"Content-Type": "application/yaml"})
    assert "put quotes around a formula" in problem(reply, 422)


def test_a_misspelt_date_is_shown_how_to_write_one(embedded):
    reply = embedded.post("/v1/runs", json={"spec": {"kind": "svar", "sample": {"end": "6/2021"}}})
    assert "spec.sample.end: write a date like 2021-06" in problem(reply, 422)


@pytest.mark.parametrize("query", ["dataset=%00", "dataset=a@x", "run=%00", "template=run:%00"])
def test_a_page_refuses_a_name_that_nothing_can_have(api, query):
    assert api.get(f"/ui/new?{query}").status_code == 422
