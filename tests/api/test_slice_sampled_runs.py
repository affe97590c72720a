"""A run that chains sampled gives every result that another does."""

import pytest

from benchmarks.support.models import changed
from benchmarks.support.tight import signed

SPEC, DATA, _ = signed(3, 2, 2, rows=120)
PLAIN = SPEC | {"horizon": 6, "inference": {"method": "bayes", "target_effective_draws": 100}}
SLICED = changed(PLAIN, identification__sampler="slice")
ASKED = {
    "attribution": {"variable": "v0", "start": "1999-01", "end": "1999-06"},
    "counterfactual": {"without": "s0", "start": "1999-01"},
    "elasticity": {"response": "v0", "per": "v1"},
    "backtest": {"origins": 3},
}


@pytest.mark.slow
def test_every_result_and_a_study_answer(api):
    name = api.upload(DATA.to_csv(index=False).encode())
    plain, sliced = (api.json(api.estimate(name, x))["results"] for x in (PLAIN, SLICED))
    statuses = [
        {x: api.get(link, params=ASKED.get(x)).status_code for x, link in links.items()}
        for links in (plain, sliced)
    ]
    assert statuses[0] == statuses[1]
    for result in ("summary", "irf", "fevd", "decomposition", "attribution", "forecast", "report"):
        assert statuses[1][result] == 200, result
    assert "r_hat" in api.get(sliced["report"]).text
    variations = [
        {"name": "base"},
        {"name": "auto", "patch": {"identification": {"sampler": "auto"}}},
    ]
    body = {"dataset": name, "spec": SLICED, "variations": variations}
    study = api.wait(path := api.post("/v1/studies", json=body).headers["Location"])
    assert all(x["result"] for x in api.json(f"{path}/irf", variable="v0")["variations"])
    assert "r_hat" in api.get(f"{path}/summary?format=csv").text
    assert api.get(study["results"]["report"]).status_code == 200
