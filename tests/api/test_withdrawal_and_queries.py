from benchmarks.support.deployment import problem
from benchmarks.support.models import GAS, QUICK, table

CSV = b"date,a\n2020-01,1\n2020-02,2\n"


def test_one_version_is_withdrawn_and_its_number_is_not_used_again(api):
    name = api.upload(CSV)
    path = f"/v1/datasets/{name}"
    problem(api.delete(f"{path}/versions/1"), 409, "only_version")
    bad = api.patch(path, content="date,a\n2020-02,2000\n")
    assert "change of unit" in " ".join(bad.json()["notes"])
    assert api.delete(bad.headers["location"]).status_code == 204
    assert api.delete(f"{path}/versions/2").status_code == 204
    assert "1 to 2" in problem(api.delete(f"{path}/versions/3"), 404)
    problem(api.delete(f"{path}?version="), 422)
    problem(api.delete(f"{path}?version=1&force=true"), 409, "only_version")
    assert api.json(path)["version"] == 1
    assert ["withdrawn_at" in v for v in api.json(f"{path}/versions")["items"]] == [True, False]
    assert api.json(f"{path}/observations", version=2)["columns"] == {"a": [1, 2000]}
    run = {"dataset": f"{name}@2", "spec": QUICK}
    problem(api.post("/v1/runs", json=run), 422, "withdrawn_version")
    assert api.patch(path, content="date,a\n2020-03,3\n").json()["version"] == 3
    csv = api.get(f"{path}/observations?format=csv")
    assert csv.headers["content-type"].startswith("text/csv")
    assert csv.text == "date,a\n2020-01,1.0\n2020-02,2.0\n2020-03,3.0\n"


def test_withdrawing_the_newest_starts_only_the_runs_that_are_missing(api):
    name, first = api.upload(GAS), table(GAS)
    path, model = f"/v1/datasets/{name}", f"/v1/models/{name}"

    def revise(value):
        body = f"date,note\n{first.place(0)},{value}\n"
        assert api.patch(path, content=body).status_code == 201

    def withdraw(version):
        assert api.delete(f"{path}/versions/{version}").status_code == 204
        return sorted(run["dataset"] for run in api.json(f"{model}/runs")["items"])

    revise(2)
    api.put(model, json={"dataset": f"{name}@2", "spec": QUICK}).raise_for_status()
    assert name in problem(api.delete(f"{path}/versions/2"), 409, "dataset_in_use")
    api.put(model, json={"dataset": name, "spec": QUICK, "on_new_data": True}).raise_for_status()
    revise(3), revise(4)
    before = sorted(run["dataset"] for run in api.json(f"{model}/runs")["items"])
    assert withdraw(4) == withdraw(2) == before
    assert withdraw(3) == [f"{name}@1", *before]
    api.delete(f"{path}?force=true").raise_for_status()


def test_a_write_refuses_an_unknown_parameter_and_a_read_names_it(api, finished):
    path = f"/v1/datasets/{api.upload(CSV)}"
    assert "Did you mean 'version'" in problem(api.delete(f"{path}?verison=1"), 422)
    assert "Did you mean 'gaps'" in problem(api.put(f"{path}?gap=missing", content=CSV), 422)
    assert "dry_run" in problem(api.delete(f"{finished}?dry_run=1"), 422)
    assert "in the body" in problem(api.post("/v1/runs?seed=1", json={"spec": QUICK}), 422)
    reply = api.get(f"{path}?version=1&verison=2&%0A%C3%A9=1")
    assert reply.status_code == 200 and reply.headers["shockwell-ignored"] == "verison, %0A%C3%A9"
    assert "shockwell-ignored" not in api.get(f"{path}?version=1").headers
    for _ in range(2):  # the second reply is a remembered one
        assert api.get(f"{finished}/report?x=1").headers["shockwell-ignored"] == "x"
    problem(api.get(f"{finished}/irf?x=1"), 422)
