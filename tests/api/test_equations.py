"""Structural equations with priors, over HTTP."""

import pytest

from benchmarks.support.equations import SPEC, market
from benchmarks.support.models import changed

pytestmark = pytest.mark.slow


def test_a_model_of_equations_is_gated_revised_and_reported(embedded):
    api, data, runs = embedded, market(240), []
    name = api.upload(data[:-1].to_csv(index=False).encode())
    faulty = changed(SPEC, identification__equations__supply="quantity = alpha * price * industry")
    refused = api.post("/v1/runs", json={"dataset": name, "spec": faulty})
    assert refused.status_code == 422 and "product of the variables" in refused.text
    model = {"dataset": name, "spec": SPEC, "gates": {"statistics": {"r_hat": {"max": 1.05}}}}
    assert api.put(f"/v1/models/{name}", json=model).status_code == 201
    for frame in (data[:-1], data):
        api.upload(frame.to_csv(index=False).encode(), name)
        runs.append(api.wait(api.post(f"/v1/models/{name}/runs").headers["Location"]))
    assert all(run["accepted"] for run in runs)
    path = f"/v1/runs/{runs[1]['id']}"
    assert api.json(f"{path}/summary")["parameters"]["alpha"]["estimate"] > 0
    curves = api.json(f"{path}/irf", variable="price")["series"]
    signs = {one["shock"]: one["point"][0] > 0 for one in curves}
    assert signs == {"supply": False, "activity": True, "demand": True}
    revision = api.json(f"{path}/revision", against=runs[0]["id"])
    assert revision["shocks"]["axis"]["values"] == ["1819-12"]
    assert api.get(f"{path}/report").status_code == api.get(f"{path}/draws").status_code == 200
