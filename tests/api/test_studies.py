import base64
import re

import numpy as np

from benchmarks.support.deployment import problem
from benchmarks.support.models import ENDLESS, QUICK, series

IMPOSSIBLE = [{"type": "bound", "shock": "demand", "variable": "price", "min": 50}]
VARIATIONS = [
    {"name": "base"},
    {"name": "impossible", "patch": {"identification": {"restrictions": IMPOSSIBLE}}},
    {"name": "longer", "patch": {"lags": 4, "horizon": 10, "exogenous": None}},
]


def test_a_failed_variation_does_not_sink_the_rest(api, gas):
    body = {"dataset": gas, "spec": QUICK, "variations": VARIATIONS}
    study = api.wait(path := api.post("/v1/studies", json=body).headers["Location"])
    assert (study["status"], study["progress"], study["dataset"]) == ("succeeded", 1, f"{gas}@1")
    found = api.json(f"{path}/irf", variable="price", shock="demand")
    base, impossible, longer = found["variations"]
    assert impossible["error"]["code"] == "run_failed" and impossible["result"] is None
    medians = [series(v["result"], "price", "demand")["median"] for v in (base, longer)]
    assert found["range"][0]["lower"] == [*np.minimum(medians[0], medians[1][:9]), *medians[1][9:]]
    assert base["result"] == api.json(
        f"/v1/runs/{base['run_id']}/irf", variable="price", shock="demand"
    )
    assert api.get(f"{path}/summary?format=csv").text.startswith("variation,")
    page = api.get(study["results"]["report"]).text
    assert "impossible is left out" in page and "<td>longer</td>" in page
    links = re.findall(r'text/csv;base64,(.*?)"', page)
    assert len(links) == page.count("<table") == 3
    assert all(base64.b64decode(link).startswith(b"variation,") for link in links)
    problem(api.get(f"{path}/irf?shock=oil"), 422, "unknown_shock")
    assert study["id"] in [item["id"] for item in api.json("/v1/studies")["items"]]
    assert api.delete(path).status_code == 204
    problem(api.get(f"/v1/runs/{base['run_id']}"), 404)


def test_a_variation_that_cannot_start_refuses_the_study(api, gas):
    before = len(api.json("/v1/runs", dataset=gas, limit=500)["items"])
    variations = [{"name": "base"}, {"name": "typo", "patch": {"lagz": 3}}]
    response = api.post(
        "/v1/studies", json={"dataset": gas, "spec": QUICK, "variations": variations}
    )
    assert "Variation 'typo': spec.lagz" in problem(response, 422)
    assert len(api.json("/v1/runs", dataset=gas, limit=500)["items"]) == before


def test_an_unfinished_study_has_no_results_and_can_be_cancelled(api, gas):
    body = {"dataset": gas, "spec": ENDLESS, "variations": [{"name": "a"}, {"name": "b"}]}
    path = api.post("/v1/studies", json=body).headers["Location"]
    problem(api.get(f"{path}/irf"), 409, "study_unfinished")
    problem(api.get(f"{path}/report"), 409, "study_unfinished")
    assert api.post(f"{path}/cancel").json()["status"] == "cancelled"


def test_variations_in_other_units_draw_a_warning(api, gas):
    variables = [
        x | {"formula": f"100 * ({x.get('formula', x['name'])})"} if x["name"] == "price" else x
        for x in QUICK["variables"]
    ]
    variations = [{"name": "base"}, {"name": "cents", "patch": {"variables": variables}}]
    body = {"dataset": gas, "spec": QUICK, "variations": variations}
    api.wait(path := api.post("/v1/studies", json=body).headers["Location"])
    (warning,) = api.json(f"{path}/irf", variable="price")["warnings"]
    assert warning["code"] == "units_differ" and "under cents" in warning["detail"]
    assert "under cents" in api.get(f"{path}/irf?variable=price&format=svg").text
    assert not api.json(f"{path}/fevd")["warnings"]
