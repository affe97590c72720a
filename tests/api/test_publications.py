"""The record of `latest`, `as_of`, pins and dry runs, through HTTP and on simulated data."""

from datetime import UTC, datetime

import pytest
from shockwell_client import Shockwell

from benchmarks.support.deployment import problem
from cli.main import main
from tests.support import desk

DATA = desk.market(hidden=0)
HEADLINE = {
    "attribution": {"variable": "price", "basis": "news", "units": "original"},
    "forecast": {"variable": "price", "published": "true", "units": "original"},
}
pytestmark = pytest.mark.slow


def present():
    return datetime.now(UTC).isoformat()


class Desk:
    def __init__(self, api):
        self.api, self.start = api, present()
        self.name = api.upload(DATA[:-3].to_csv(index=False))
        self.path, self.data = f"/v1/models/{self.name}", f"/v1/datasets/{self.name}"
        self.save().raise_for_status()
        self.first, self.then = self.run(), present()
        api.upload(DATA[:-2].to_csv(index=False), self.name)
        self.second = self.run()

    def save(self, query="", draws=200, **more):
        spec = desk.spec(inference={"method": "bayes", "draws": draws})
        return self.api.put(self.path + query, json={"dataset": self.name, "spec": spec} | more)

    def run(self):
        return self.api.post(f"{self.path}/runs", headers={"Prefer": "wait=200"}).json()["id"]

    def latest(self, **query):
        return self.api.json(f"{self.path}/latest", **query)

    def record(self):
        return self.api.json(f"{self.path}/publications")["items"]

    def moves(self):
        return [(row["reason"], row["run"]) for row in self.record()][::-1]


@pytest.fixture
def model(api):
    made = Desk(api)
    yield made
    api.delete(f"{made.data}?force=true")


def test_as_of_gives_what_was_served_and_outlives_the_run_and_the_model(api, model):
    row, latest = model.record()[-1], f"{model.path}/latest"
    for name, query in HEADLINE.items():
        served = api.json(f"/v1/runs/{model.first}/{name}", **query)
        assert row[name] == served == api.json(f"{latest}/{name}", **query, as_of=model.then)
    for name in ("summary", "report", "workbook", "draws", "files/irf"):
        reply = api.get(f"{latest}/{name}", params={"as_of": row["at"]})
        assert reply.headers["shockwell-run"] == model.first, name
        assert "shockwell-ignored" not in reply.headers
    problem(api.get(f"{latest}/irf", params={"as_of": model.then, "shok": "x"}), 422)
    problem(api.get(latest, params={"as_of": model.start}), 404, "no_good_run")
    for wrong in ("March", "", "2999-01-01", "0001-01-01T00:00+05:00"):
        problem(api.get(latest, params={"as_of": wrong}), 422)
    assert not model.latest(as_of=model.then)["staleness"]["stale"]
    api.delete(f"/v1/runs/{model.first}").raise_for_status()
    gone = api.get(f"{latest}/forecast", params={"as_of": model.then})
    assert problem(gone, 404, "run_pruned") and gone.json()["publication"] == row
    before = present()
    api.delete(model.path).raise_for_status()
    assert model.latest(as_of=before)["id"] == model.second
    model.save().raise_for_status()
    third = model.run()
    assert model.moves()[2:] == [("model_deleted", None), ("run_succeeded", third)]


def test_a_withdrawal_is_on_record_and_on_the_run(api, model):
    before, stored = present(), api.json(model.data)
    api.delete(f"{model.data}/versions/2").raise_for_status()
    assert model.moves()[2:] == [("version_withdrawn", model.first)]
    assert api.json(model.data, as_of=before) == stored
    assert api.json(model.data, as_of=present())["version"] == 1
    assert len(api.json(f"{model.data}/observations", as_of=before)["dates"]) == len(DATA) - 2
    problem(api.get(model.data, params={"as_of": model.start}), 404)
    problem(api.get(model.data, params={"as_of": before, "version": 1}), 422)
    listed = api.json(f"{model.path}/runs")["items"]
    assert ["data_withdrawn_at" in run for run in listed] == [True, False]
    assert "were withdrawn" in api.get(f"/v1/runs/{model.second}/report").text
    problem(api.put(f"{model.path}/pin", json={"run": model.second}), 409, "version_withdrawn")
    api.delete(f"{model.data}?force=true").raise_for_status()
    assert model.moves()[3:] == [("dataset_deleted", None)]


def test_a_pin_holds_through_an_upgrade_and_rolls_it_back(api, model, capsys):
    def command(*words):
        main([*words, "--url", str(api.base_url)])
        return capsys.readouterr().out

    assert model.second in command("pin", model.name)
    model.save(draws=300).raise_for_status()
    trial = model.run()
    assert model.latest()["id"] == model.second and model.latest()["staleness"]["pinned"]
    assert f"ok    {model.name}: pinned" in command("status", model.name)
    assert ", pinned" in api.get("/ui").text
    problem(api.delete(f"/v1/runs/{model.second}"), 409, "run_pinned")
    problem(api.delete(f"{model.data}/versions/2"), 409, "run_pinned")
    assert api.put(model.path, json=api.json(model.path)).json()["pinned_run"] == model.second
    assert trial in command("unpin", model.name)
    with Shockwell(str(api.base_url), trust_env=False) as client:
        same = client.model(model.name)
        same.pin(model.first)
        row = next(same.publications())
        same.unpin()
        assert same.latest(as_of=datetime.fromisoformat(model.then)).id == model.first
        assert len(client.observations(model.name, as_of=model.then)) == len(DATA) - 3
    assert [x["inference"]["draws"] for x in (row["spec"], row["definition"]["spec"])] == [200, 300]
    assert model.moves()[2:] == [("unpinned", trial), ("pinned", model.first), ("unpinned", trial)]
    assert len(command("publications", model.name).splitlines()) == 5
    assert '"kind"' in command("fetch", "summary", "--model", model.name, "--as-of", model.then)


def test_a_dry_run_foresees_what_gates_do_and_an_earlier_spec_keeps_its_verdicts(api, model):
    def foreseen(**given):
        return [x["code"] for x in model.save("?dry_run=true", **given).json()["warnings"]]

    saved, strict = api.json(model.path), {"statistics": {"lags": {"min": 3}}}
    first, second = (
        api.json(f"/v1/runs/{run}/summary")["statistics"] for run in (model.first, model.second)
    )
    name = next(name for name in first if first[name] != second[name])
    only_first = {"statistics": {name: {"min": first[name], "max": first[name]}}}
    assert foreseen(gates=strict) == ["latest_would_vanish"]
    assert foreseen(gates=only_first) == ["latest_would_move"]
    assert foreseen(gates=strict, draws=300) == []
    assert api.json(model.path) == saved and len(model.record()) == 2
    model.save(gates=strict).raise_for_status()
    model.save().raise_for_status()
    assert model.moves()[2:] == [("gates_changed", None), ("gates_changed", model.second)]
    model.save(gates=strict, draws=300).raise_for_status()
    held = model.run()
    assert [run["accepted"] for run in api.json(f"{model.path}/runs")["items"]] == [0, 1, 1]
    problem(api.put(f"{model.path}/pin", json={"run": held}), 409, "run_held")
    api.post(f"{model.path}/runs/{held}/accept").raise_for_status()
    assert model.moves()[4:] == [("run_accepted", held)]
