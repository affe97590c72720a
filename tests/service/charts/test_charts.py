import io
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.image import imread

from service.charts.canvas import PALETTE
from service.errors import Invalid
from service.results.catalogue import RESULTS
from service.runs import computing, local
from tests.support import storable
from tests.support.models import GAS, QUICK, Fit, dated

NOISE = dated({f"v{i}": x for i, x in enumerate(np.random.default_rng(0).normal(size=(11, 150)))})
TWO = {"variables": [{"name": "v0"}, {"name": "v1"}], "lags": 1, "horizon": 4}
OBSERVED = {"method": "observed", "shock": "s", "series": "v2"}
RUNS = {
    "svar": (TWO | {"inference": {"method": "bayes", "draws": 30}}, NOISE),
    "fivar": (TWO | {"inference": {"method": "none"}}, NOISE),
    "local_projection": (TWO | {"identification": OBSERVED}, NOISE),
    "storage": ({"fixed": storable.TRUTH}, None),
    "world_oil": ({"horizon": 0, "fracking": {"transition": {"years": 30}}}, None),
}


def drawn(fit, text):
    asked = local.question(text)
    return asked.render(asked.ask(fit.fitted), fit.fitted)


def words(svg):
    return {node.text for node in ElementTree.fromstring(svg).iter() if node.tag.endswith("text")}


@pytest.mark.parametrize("kind", RUNS)
def test_every_curve_of_every_kind_has_a_labelled_chart(kind, tmp_path):
    spec, data = RUNS[kind]
    fit = Fit(spec | {"kind": kind}, data)
    first, second = fit.arrays.get("variables", ["v0", "v1"])[:2]
    needs = {
        "attribution": f"variable={first}&start=1995-01&end=1996-01",
        "counterfactual": "shock=v0",
        **dict.fromkeys(("elasticity", "reaction"), f"response={first}&per={second}"),
    }
    for name in set(computing.result_names(fit.fitted.spec)) & set(RESULTS):
        if "svg" in RESULTS[name].formats and not RESULTS[name].posted:
            found = words(drawn(fit, f"{name}?format=svg&{needs.get(name, '')}"))
            assert RESULTS[name].title in found and len(found) > 8
    page = local.write_report(tmp_path, fit.fitted, Path("spec.json"), None).read_text()
    assert "<li>" in page and "<img" in page


def test_a_shock_keeps_its_colour_and_a_variable_shows_its_unit():
    fit = Fit(QUICK, GAS)
    for asked in ("irf", "fevd", "decomposition"):
        svg = drawn(fit, f"{asked}?format=svg&variable=price&shock=activity").decode()
        assert [shade in svg for shade in PALETTE[:4]] == [False, False, True, False]
    assert "log(henry_hub / cpi)" in words(svg)
    picture = imread(io.BytesIO(drawn(fit, "fevd?format=png&variable=price")))
    assert (
        np.abs(picture[..., :3] * 255 - list(bytes.fromhex(PALETTE[3][1:]))).max(axis=2) < 1
    ).mean() > 0.05


def test_too_many_panels_are_refused():
    variables = [{"name": f"v{i}"} for i in range(11)]
    fit = Fit(
        {"kind": "svar", "variables": variables, "lags": 1, "inference": {"method": "ols"}}, NOISE
    )
    with pytest.raises(Invalid, match="121 panels"):
        drawn(fit, "irf?format=svg")


def test_studies_and_scenarios_are_drawn_over_http(production):
    variations = [{"name": "all (base)"}, {"name": "short", "patch": {"horizon": 3, "lags": 1}}]
    request = {"dataset": production.upload(GAS), "spec": QUICK, "variations": variations}
    study = production.post("/v1/studies", json=request, headers={"Prefer": "wait=200"}).json()
    reply = production.get(study["results"]["irf"], params={"format": "svg", "variable": "price"})
    assert reply.headers["Content-Type"] == "image/svg+xml" and {"all (base)", "short"} <= words(
        reply.content
    )
    asked = {"format": "svg", "variable": "price", "start": "2000-01", "end": "2010-01"}
    assert "supply, short" in words(
        production.get(study["results"]["attribution"], params=asked).content
    )
    body = {"format": "png", "shocks": {"supply": [1]}, "exogenous": {"heating": 0}}
    run = study["variations"][0]["run_id"]
    assert production.post(f"/v1/runs/{run}/scenarios", json=body).content.startswith(b"\x89PNG")
