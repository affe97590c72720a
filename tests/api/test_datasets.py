import secrets
from concurrent.futures import ThreadPoolExecutor

import pytest

from benchmarks.support.deployment import problem
from benchmarks.support.models import GAS, QUICK

CSV = "Date,Henry Hub ($),Rigs\n2020-01,1.5,10\n2020-02,,11\n2020-03,2.5,12\n"


@pytest.fixture
def path():
    return f"/v1/datasets/d-{secrets.token_hex(4)}"


def test_versions_are_immutable_and_made_only_by_a_change(api, path):
    first = api.put(path, content=CSV)
    assert first.status_code == 201
    expected = {"version": 1, "frequency": "monthly", "start": "2020-01", "end": "2020-03"}
    assert first.json().items() >= (expected | {"rows": 3}).items()
    assert first.json()["columns"][0] == {
        "name": "henry_hub",
        "label": "Henry Hub ($)",
        "unit": "$",
    }
    assert api.put(path, content=CSV.replace("1.5", "1.50")).status_code == 200
    assert api.put(path, content=CSV.replace("1.5", "1.6")).json()["version"] == 2
    assert api.json(f"{path}/observations", version=1) == {
        "dates": ["2020-01", "2020-02", "2020-03"],
        "columns": {"henry_hub": [1.5, None, 2.5], "rigs": [10, 11, 12]},
    }
    assert [v["version"] for v in api.json(f"{path}/versions")["items"]] == [2, 1]
    assert "1 to 2" in problem(api.get(path, params={"version": 3}), 404)


def test_patch_merges_rows_and_columns(api, path):
    problem(api.patch(path, content=CSV), 404, "unknown_dataset")
    api.put(path, content=CSV)
    assert "2020-04" in problem(api.patch(path, content="date,rigs\n2020-05,1\n"), 422)
    assert "rigs" in problem(api.patch(path, content="date,rigs,x\n2020-04,many,1\n"), 422)
    update = "date,henry_hub,rigs,cpi\n2020-03,2.6,,100\n2020-04,3,13,101\n"
    assert api.patch(path, content=update).status_code == 201
    assert api.patch(path, content=update).status_code == 200
    assert api.json(f"{path}/observations")["columns"] == {
        "henry_hub": [1.5, None, 2.6, 3],
        "rigs": [10, 11, 12, 13],
        "cpi": [None, None, 100, 101],
    }


def test_patches_at_the_same_moment_lose_nothing(api, path):
    api.put(path, content=CSV)
    bodies = [f"date,c{i}\n2020-01,{i}\n2020-02,1\n" for i in range(8)]
    with ThreadPoolExecutor(8) as pool:
        versions = pool.map(lambda body: api.patch(path, content=body).json()["version"], bodies)
    assert sorted(versions) == list(range(2, 10))
    assert len(api.json(path)["columns"]) == 10


@pytest.mark.parametrize(
    ("months", "code", "named"),
    [([1, 2, 3, 5, 6], "missing_date", "2020-04"), ([1, 2, 2, 3, 4], "repeated_date", "2020-02")],
)
def test_a_bad_date_is_named_and_nothing_is_stored(api, path, months, code, named):
    content = "date,x\n" + "".join(f"2020-{m:02},{i}\n" for i, m in enumerate(months))
    assert named in problem(api.put(path, content=content), 422, code)
    problem(api.get(path), 404)


@pytest.mark.parametrize("days", [(31, 29, 31), (15, 15, 15)])
def test_month_ends_and_middles_are_months(api, path, days):
    content = "date,x\n" + "".join(f"2020-{m:02}-{d},1\n" for m, d in enumerate(days, 1))
    assert api.put(path, content=content).json()["end"] == "2020-03"


def test_listing_by_cursor_visits_each_once(api):
    names, seen, params = {api.upload(CSV) for _ in range(5)}, [], {"limit": 2}
    while True:
        page = api.json("/v1/datasets", **params)
        seen += [item["name"] for item in page["items"]]
        if not page["next_cursor"]:
            break
        params["cursor"] = page["next_cursor"]
    assert len(seen) == len(set(seen)) and names <= set(seen)


def test_a_dataset_with_runs_is_deleted_only_by_force(api):
    name = api.upload(GAS)
    run = api.estimate(name, QUICK)
    problem(api.delete(f"/v1/datasets/{name}"), 409, "dataset_in_use")
    assert api.delete(f"/v1/datasets/{name}?force=true").status_code == 204
    problem(api.get(run), 404)


def test_common_slips_get_advice(api):
    name = api.upload(b"date,a,b\n2000-01,1,2\n2000-02,1,2\n")
    replaced = api.put(f"/v1/datasets/{name}", content=b"date,a\n2000-01,1\n2000-02,1\n")
    assert "lacks b" in replaced.json()["notes"][-1]
    assert "curl -T" in problem(api.put("/v1/datasets/x", content=b"date" + b",1" * 3000), 413)
    assert "spec alone" in problem(api.post("/v1/runs", json={"kind": "svar"}), 422)
    assert "give its 'kind'" in problem(api.post("/v1/runs", json={"spec": {}}), 422)
    assert "repeat" in problem(api.get("/v1/runs/x/irf?variable=a,b"), 422)
    assert "in the body" in problem(api.post("/v1/runs/x/scenarios?format=csv", json={}), 422)
