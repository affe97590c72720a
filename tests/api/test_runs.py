import io
import secrets
from concurrent.futures import ThreadPoolExecutor

import pandas as pd
import pytest

from benchmarks.support.deployment import problem, until
from benchmarks.support.models import ENDLESS, GAS, QUICK, Fit, changed


def test_a_run_returns_its_seed_and_defaults_and_repeats_from_them(api, gas):
    body = {"dataset": gas, "spec": QUICK}
    response = api.post("/v1/runs", json=body, headers={"Prefer": "wait=100"})
    run = response.json()
    assert response.status_code == 202 and response.headers["Location"] == f"/v1/runs/{run['id']}"
    assert (run["status"], run["progress"], run["dataset"]) == ("succeeded", 1, f"{gas}@1")
    assert run["spec"]["inference"]["prior"] == {"type": "flat", "dof": "T"}
    again = api.estimate(run["dataset"], run["spec"], run["seed"])
    assert api.json(f"{again}/irf") == api.json(run["results"]["irf"])


def test_the_service_gives_the_numbers_of_one_local_thread(api, finished):
    assert api.json(f"{finished}/irf") == Fit(QUICK, GAS, threads=1).ask("irf")


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"lag": 3}, "spec.lag: unknown field"),
        ({"kind": "garch"}, "svar"),
        ({"inference__draws": 0}, "spec.inference.draws"),
        ({"variables": [{"name": n, "formula": "log(henry_hb)"} for n in "abcd"]}, "'henry_hub'"),
        ({"sample__end": "2099-01"}, "sample.end"),
        ({"lags": 100}, "100 initial lags"),
    ],
)
def test_a_refused_run_stores_nothing(api, gas, changes, named):
    before = api.json("/v1/runs", dataset=gas)
    response = api.post("/v1/runs", json={"dataset": gas, "spec": changed(QUICK, **changes)})
    assert named in problem(response, 422)
    assert len(api.json("/v1/runs", dataset=gas)["items"]) == len(before["items"])


def test_requests_that_go_astray_get_problems(api, finished):
    problem(api.post("/v1/runs", json={"dataset": "no", "spec": QUICK}), 422, "unknown_dataset")
    problem(api.post("/v1/runs", json={"spec": QUICK}), 422, "dataset_required")
    as_json = {"Content-Type": "application/json"}
    problem(api.post("/v1/runs", content="{", headers=as_json), 422, "invalid_json")
    assert "Content-Type" in problem(api.post("/v1/runs", data={"a": "b"}), 422)
    problem(api.get("/v1/runs/none/irf"), 404, "unknown_run")
    problem(api.get("/v2"), 404, "not_found")
    problem(api.put("/v1/runs"), 405)
    assert "irf, fevd" in problem(api.get(f"{finished}/transition"), 404, "unknown_result")
    assert "supply" in problem(api.get(f"{finished}/irf?shock=oil"), 422, "unknown_shock")
    assert "level" in problem(api.get(f"{finished}/irf?level=68"), 422)
    assert "levels" in problem(api.get(f"{finished}/irf?levels=0.5"), 422)


def test_one_idempotency_key_makes_one_run(api, gas):
    headers, body = {"Idempotency-Key": secrets.token_hex()}, {"dataset": gas, "spec": QUICK}
    problem(api.post("/v1/runs", json=body | {"dataset": "no"}, headers=headers), 422)
    with ThreadPoolExecutor(6) as pool:
        runs = pool.map(lambda _: api.post("/v1/runs", json=body, headers=headers).json(), range(6))
    assert len({(run["id"], run["seed"]) for run in runs}) == 1
    other = api.post("/v1/runs", json=body | {"seed": 2}, headers=headers)
    problem(other, 422, "idempotency_key_reused")


def test_cancelling_frees_the_worker(api, gas, finished):
    paths = [api.submit(gas, ENDLESS) for _ in range(3)]
    until(lambda: api.json(paths[0])["status"] == "running")
    problem(api.get(f"{paths[0]}/irf"), 409, "run_unfinished")
    for path in [*paths[::-1], paths[0]]:
        assert api.post(f"{path}/cancel").json()["status"] == "cancelled"
    problem(api.get(f"{paths[0]}/draws"), 409, "run_cancelled")
    problem(api.post(f"{finished}/cancel"), 409, "run_finished")
    api.estimate(gas, QUICK)


def test_progress_shows_and_deleting_stops_a_run(api, gas):
    path = api.submit(gas, changed(ENDLESS, inference__draws=20_000, inference__rotations=100_000))
    assert until(lambda: api.json(path)["progress"]) < 1
    assert api.delete(path).status_code == 204
    problem(api.get(path), 404)


def test_impossible_restrictions_fail_the_run_and_not_the_worker(api, gas):
    bound = {"type": "bound", "shock": "demand", "variable": "price", "min": 50}
    run = api.wait(path := api.submit(gas, changed(QUICK, identification__restrictions=[bound])))
    assert run["status"] == "failed" and run["error"]["code"] == "no_admissible_model"
    lead, detail = run["error"]["detail"].partition(". ")[0], run["error"]["detail"]
    assert "bound on price after demand" in lead and "never held" in lead and len(detail) < 700
    assert "0.00% alone" in problem(api.get(f"{path}/irf"), 409, "run_failed")
    assert run["id"] in [r["id"] for r in api.json("/v1/runs", status="failed")["items"]]
    api.estimate(gas, QUICK)


def test_filters_levels_and_csv(api, finished):
    params = {"variable": "price", "shock": ["supply", "demand"], "level": 0.5}
    curves = api.json(f"{finished}/irf", **params)
    assert [s["shock"] for s in curves["series"]] == ["supply", "demand"]
    text = api.get(f"{finished}/irf", params=params | {"format": "csv"}).text
    frame = pd.read_csv(io.StringIO(text))
    upper = frame[frame.shock == "demand"].pointwise_50_upper
    assert upper.tolist() == pytest.approx(curves["series"][1]["bands"][0]["upper"], rel=1e-12)


def test_results_have_etags_and_are_compressed_on_request(api, finished):
    first = api.get(f"{finished}/fevd")
    plain = api.get(f"{finished}/fevd", headers={"Accept-Encoding": "identity"})
    assert first.headers["Content-Encoding"] == "gzip" and "Content-Encoding" not in plain.headers
    assert plain.content == first.content
    known = {"If-None-Match": first.headers["ETag"]}
    assert api.get(f"{finished}/fevd", headers=known).status_code == 304
    assert api.get(f"{finished}/irf", headers=known).status_code == 200
