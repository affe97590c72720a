import base64
import io
import re
import secrets

import pandas as pd
import pytest

from benchmarks.support.deployment import problem, until
from benchmarks.support.models import GAS, QUICK, changed
from tests.support import desk

WAIT = {"Prefer": "wait=100"}
LINES = GAS.splitlines(keepends=True)


@pytest.fixture
def path():
    return f"/v1/models/m-{secrets.token_hex(4)}"


def test_latest_stays_with_the_last_run_that_passed(api, gas, path):
    body = {"dataset": gas, "spec": QUICK}
    assert api.put(path, json=body).status_code == 201
    problem(api.get(f"{path}/latest/irf"), 404, "no_good_run")
    good = api.post(f"{path}/runs", headers=WAIT).json()
    assert not api.json(f"{path}/latest")["staleness"]["stale"]
    assert api.post(f"{path}/runs/{good['id']}/accept").json()["accepted_at"]
    gates = {"statistics": {"effective_draws": {"min": 1000}}, "warnings": ["low_effective_draws"]}
    assert api.put(path, json=body | {"gates": gates}).status_code == 200
    bad = api.post(f"{path}/runs", headers=WAIT).json()
    assert (bad["status"], bad["accepted"], len(bad["failed_gates"])) == ("succeeded", False, 2)
    latest = api.json(f"{path}/latest")
    assert latest["id"] == good["id"] and latest["staleness"]["rejected_runs"] == 1
    assert api.json(f"{path}/latest/irf") == api.json(good["results"]["irf"])
    assert api.delete(path).status_code == 204
    assert api.json(f"/v1/runs/{good['id']}")["model"] is None


def test_every_result_names_its_run_and_a_model_can_be_put_back(api, path):
    name = api.upload(b"".join(LINES[:-1]))
    body = {"dataset": name, "spec": QUICK, "schedule": {"cron": "0 6 5 * *"}}
    saved = api.put(path, json=body).json()
    assert api.put(path, json=api.json(path)).json() == saved
    run = [api.post(f"{path}/runs", headers=WAIT).json()["id"] for _ in range(2)][-1]

    def named(reply):
        return [reply.headers.get(f"Shockwell-{x}") for x in ("Run", "Dataset", "Stale")]

    for result in ("summary", "draws", "revision"):
        assert named(api.get(f"{path}/latest/{result}")) == [run, f"{name}@1", "false"]
        for _ in ("computed", "from memory"):
            assert named(api.get(f"/v1/runs/{run}/{result}")) == [run, f"{name}@1", None]
    known = {"If-None-Match": api.get(f"{path}/latest/summary").headers["etag"]}
    api.patch(f"/v1/datasets/{name}", content=LINES[0] + LINES[-1])
    again = api.get(f"{path}/latest/summary", headers=known)
    assert again.status_code == 304 and named(again) == [run, f"{name}@1", "true"]
    assert named(api.get(f"{path}/latest")) == named(again)


def test_a_rolling_window_moves_past_an_event_and_goes_on(api, path):
    name = api.upload(b"".join(LINES[:-2]))
    spec = changed(QUICK, sample__window=120, deterministic__events=["2015-02"])
    spec["deterministic"]["broken_trends"] = ["2015-03"]
    api.put(path, json={"dataset": name, "spec": spec, "on_new_data": True})
    api.post(f"{path}/pause")
    api.patch(f"/v1/datasets/{name}", content=LINES[0] + LINES[-2])
    assert api.json(f"{path}/runs")["items"] == []
    api.post(f"{path}/resume")
    api.patch(f"/v1/datasets/{name}", files={"file": ("december.csv", LINES[0] + LINES[-1])})
    (run,) = api.json(f"{path}/runs")["items"]
    warnings = api.wait(f"/v1/runs/{run['id']}")["warnings"]
    assert [w["code"] for w in warnings[:2]] == ["term_dropped"] * 2
    assert api.json(f"{path}/latest/summary")["sample"]["start"] == "2015-01"


def test_a_schedule_runs_each_slot_once(api, gas, path):
    api.put(path, json={"dataset": gas, "spec": QUICK, "schedule": {"cron": "* * * * * *"}})
    until(lambda: len(api.json(f"{path}/runs")["items"]) >= 3)
    api.post(f"{path}/pause")
    slots = [run["slot"] for run in api.json(f"{path}/runs")["items"]]
    assert len(set(slots)) == len(slots)


@pytest.mark.parametrize(
    ("given", "named"),
    [
        ({"schedule": {"cron": "monthly"}}, "cron"),
        ({"schedule": {"cron": "0 0 30 2 *"}}, "cron"),
        ({"schedule": {"cron": "0 0 1 * *", "timezone": "Mars/Base"}}, "Mars/Base"),
        ({"gates": {"statistic": {}}}, "mean 'statistics'"),
        ({"gates": {"statistics": {"efective_draws": {"min": 1}}}}, "mean 'effective_draws'"),
        ({"gates": {"statistics": {"residual_sd.prize": {"max": 1}}}}, "mean 'residual_sd.price'"),
        ({"gates": {"statistics": {"draws": {"min": 2, "max": 1}}}}, "above max"),
        ({"gates": {"warnings": ["explosive_draw"]}}, "mean 'explosive_draws'"),
        ({"webhook": {"url": "file:///x"}}, "webhook.url"),
        ({"spec": changed(QUICK, sample__window=9999)}, "sample.window"),
    ],
)
def test_a_bad_model_is_not_saved(api, gas, path, given, named):
    assert named in problem(api.put(path, json={"dataset": gas, "spec": QUICK} | given), 422)
    problem(api.get(path), 404, "unknown_model")


def test_a_revision_tells_news_from_noise(api):
    name, spec = api.upload(GAS), changed(QUICK, inference__draws=400, inference__rotations=2000)
    first, reseeded = api.estimate(name, spec, seed=1), api.estimate(name, spec, seed=2)
    against = first.rpartition("/")[2]
    noise = api.json(f"{reseeded}/revision", against=against)
    assert not noise["news"] and any(noise["moves"][0]["change"])
    assert noise["data"]["counts"] == {"added": 0, "revised": 0, "removed": 0}
    api.patch(f"/v1/datasets/{name}", content="date,henry_hub\n2020-04,90\n")
    news = api.json(f"{api.estimate(name, spec)}/revision", against=against)
    assert news["news"] and [o["date"] for o in news["data"]["revised"]] == ["2020-04"]
    assert "against" in problem(api.get(f"{first}/revision"), 422)


def test_the_reports_table_of_changes_links_to_the_revision_as_csv(api, path):
    data = desk.market()
    name = api.upload(data[:-1].to_csv(index=False))
    api.put(path, json={"dataset": name, "spec": desk.spec()}).raise_for_status()
    api.post(f"{path}/runs", headers=WAIT)
    data.loc[len(data) - 3, "cpi"] += 0.5
    api.upload(data.to_csv(index=False), name)
    api.post(f"{path}/runs", headers=WAIT)
    found = api.json(f"{path}/latest/revision")
    section = api.get(f"{path}/latest/report").text.partition("What changed since")[2]
    table = section.partition("<h2>")[0].partition("<table>")[2]
    content = base64.b64decode(re.search(r'text/csv;base64,(.*?)"', table)[1])
    assert content == api.get(f"{path}/latest/files/revision?format=csv").content
    parts = dict(list(pd.read_csv(io.BytesIO(content)).groupby("part")))
    file = io.BytesIO(api.get(f"{path}/latest/workbook").content)
    book = pd.read_excel(file, sheet_name=None, engine="openpyxl")
    (sheet,) = (rows for title, rows in book.items() if title.endswith("revision"))
    assert list(sheet[sheet.part == "forecast"].new) == pytest.approx(list(parts["forecast"].new))
    for part in ("attribution", "forecast"):
        rows, moved = parts[part], found["headline"][part]
        assert list(rows.old) + list(rows.new) == pytest.approx(moved["old"] + moved["new"])
        causes = rows.filter(regex=r"^(new\.|revised\.|reestimation)")
        assert list(causes.sum(axis=1)) == pytest.approx(moved["change"])
    printed = [float(x) for x in re.findall(r"<td>([-+]?[\d.]+)</td>", table)]
    exact = parts["attribution"][["old", "new", "change"]].to_numpy().ravel()
    assert printed == pytest.approx(exact, abs=0.01)
    assert list(parts["revised"].variable) == ["cpi"]
    assert list(parts["revised"].change) == pytest.approx([0.5])
    assert list(parts["shocks"].date.unique()) == found["shocks"]["axis"]["values"]
    changes = [x for move in found["moves"] if move["result"] == "irf" for x in move["change"]]
    assert list(parts["irf"].change) == pytest.approx(changes)
