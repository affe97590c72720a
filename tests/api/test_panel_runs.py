from benchmarks.support.deployment import problem
from benchmarks.support.fields import CONVEXITY, SPEC, as_csv, simulated_fields
from benchmarks.support.models import QUICK


def test_a_panel_is_uploaded_estimated_and_revised(embedded):
    api, content = embedded, as_csv(simulated_fields(400))
    assert "?entity=" in problem(api.put("/v1/datasets/x", content=content), 422, "repeated_date")
    path = f"/v1/datasets/{(name := api.upload(content, entity='field'))}"
    assert api.json(path).items() >= {"entity": "field", "entity_count": 400}.items()
    first = api.estimate(name, SPEC)
    slope = api.json(f"{first}/summary")["parameters"]["extraction"]
    assert abs(slope["estimate"] - CONVEXITY) < 3 * slope["se"]
    date = api.json(f"{path}/observations", entity="F00001")["dates"][-1]
    assert api.patch(path, content=f"field,year,cost\nF00001,{date},5\n").status_code == 201
    revision = api.json(f"{api.estimate(name, SPEC)}/revision", against=first.rpartition("/")[2])
    assert [(o["entity"], o["new"]) for o in revision["data"]["revised"]] == [("F00001", 5)]
    problem(api.post("/v1/runs", json={"dataset": name, "spec": QUICK}), 422, "panel_dataset")
    problem(api.get(f"{path}/diagnostics"), 422, "panel_dataset")
