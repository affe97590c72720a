"""Priors beside posteriors: the numbers, the chart, the report and studies."""

import csv
import html
import io
import json
import re
from pathlib import Path

import numpy as np
import pytest
from scipy import stats

from benchmarks.support.deployment import problem
from benchmarks.support.models import Fit
from benchmarks.support.shared import ROOT, shared, shared_json
from service.charts._kinds.priors import _outline
from service.charts.canvas import _sketching
from service.results._replies.prior_posterior import PriorsQuery, priors
from service.runs import local
from tests.service.charts.test_charts import drawn, words
from tests.support import desk

EQUATIONS = {
    "method": "equations",
    "equations": {"supply": "output = slope * price", "demand": "output = unit * fall * price"},
    "parameters": {
        "slope": {"family": "uniform", "min": 0, "max": 2},
        "unit": {"family": "fixed", "value": 1},
        "fall": {"family": "normal", "location": -0.3, "scale": 0.005},
    },
}
"""The simulated market's covariance has a rising supply curve only if `fall` is above -0.4."""
SPEC = desk.spec(identification=EQUATIONS, inference={"method": "bayes"})


@pytest.fixture(scope="module")
def fit():
    return Fit(SPEC, desk.market())


def test_known_distributions_give_their_quantiles_and_densities():
    grid = (np.arange(20_000) + 0.5) / 20_000
    before, after = stats.t(3, 0.1, 0.2), stats.gamma(4, scale=0.05)
    asked = PriorsQuery(level=[0.5, 0.95], bins=200)
    (one,) = priors(["a"], before.ppf(grid)[:, None], after.ppf(grid)[:, None], asked).parameters
    for found, law in ((one.prior, before), (one.posterior, after)):
        assert (found.median, found.mean) == pytest.approx((law.median(), law.mean()), abs=1e-4)
        for band in found.bands:
            assert (band.lower, band.upper) == pytest.approx(law.interval(band.level), abs=1e-3)
        bins = found.histogram
        assert sum(bins.mass) + bins.below + bins.above == pytest.approx(1)
        x, density = _outline(bins, is_stepped=False)
        assert density == pytest.approx(law.pdf(x), abs=0.03)
    widths = [np.ptp(law.interval(0.68)) for law in (after, before)]
    assert one.width_ratio == pytest.approx(widths[0] / widths[1], rel=1e-3)


def test_the_result_and_the_summary_agree_and_keep_the_specs_order(fit):
    slope, unit, fall = found = fit.ask("priors")["parameters"]
    assert [x["name"] for x in found] == ["slope", "unit", "fall"]
    assert unit["fixed"] and unit["posterior"]["histogram"] is unit["width_ratio"] is None
    assert slope["prior"]["median"] == pytest.approx(1, abs=0.15)
    # A tight prior on demand identifies supply, and is itself left as it was.
    assert slope["width_ratio"] < 0.2 and fall["width_ratio"] == pytest.approx(1, abs=0.25)
    for one in found:
        summary = fit.parameters[one["name"]]
        assert summary["estimate"] == pytest.approx(one["posterior"]["median"])
        for side in ("prior", "posterior"):
            inner, outer = one[side]["bands"]
            ends = (
                outer["lower"],
                inner["lower"],
                one[side]["median"],
                inner["upper"],
                outer["upper"],
            )
            assert list(summary[side].values()) == pytest.approx(ends)
    assert "slope, unit, fall" in desk.refused(fit, "priors", parameter=["slop"])


def test_tables_and_both_drawings(fit):
    def table(text):
        return list(csv.DictReader(io.StringIO(drawn(fit, f"{text}format=csv").decode())))

    (row,) = table("priors?parameter=slope&level=0.9&")
    summary = table("summary?")[0]
    assert float(row["prior_90_upper"]) == pytest.approx(float(summary["prior_q95"]))
    bins = table("priors?histograms=true&bins=5&")
    assert len(bins) == 2 * (5 + 1 + 5)
    assert sum(float(x["mass"]) for x in bins) == pytest.approx(2 * (0.98 + 1 + 0.98), abs=0.02)
    theirs = words(drawn(fit, "priors?format=svg"))
    with _sketching():
        ours = words(drawn(fit, "priors?format=svg"))
    assert {"Slope", "Fall", "Prior", "Posterior"} <= ours & theirs and "Unit" not in ours | theirs
    assert "Fixed" in words(drawn(fit, "priors?parameter=unit&format=svg"))


def test_the_report_says_what_was_assumed(fit, tmp_path):
    page = local.write_report(tmp_path, fit.fitted, Path("desk.csv"), None).read_text()
    section = html.unescape(re.search(r'<section id="priors">.*?</section>', page, re.S)[0])
    assert "Supply: output = slope * price" in section and "<img" in section
    assert "add little to what was assumed about: Fall." in section
    assert "priors choose" in page and (tmp_path / "report-priors.csv").exists()


@pytest.mark.slow
def test_a_study_sets_priors_side_by_side_over_http(embedded):
    recursive = {"method": "recursive", "equations": None, "parameters": None}
    steeper = {"parameters": {"fall": {"location": -0.35}}}
    variations = [
        {"name": "recursive", "patch": {"identification": recursive, "inference": None}},
        {"name": "base"},
        {"name": "steeper", "patch": {"identification": steeper}},
    ]
    data = embedded.upload(desk.market().to_csv(index=False).encode())
    body = {"dataset": data, "spec": SPEC, "variations": variations, "seed": 1}
    path = embedded.post("/v1/studies", json=body).headers["Location"]
    study = embedded.wait(path)
    found = embedded.json(f"{path}/priors", parameter="fall")
    (span,) = found["range"]
    assert (span["lower"], span["upper"]) == pytest.approx((-0.35, -0.3), abs=0.01)
    assert span["lowest"] == "steeper" and found["variations"][0]["error"]
    assert "distribution" in embedded.get(f"{path}/priors?format=csv&histograms=true").text
    svg = embedded.get(f"{path}/priors?format=svg").content
    assert {"Prior under base", "steeper"} <= words(svg)
    assert 'id="priors"' in embedded.get(f"{path}/report").text
    without, stated = (f"/v1/runs/{x['run_id']}/priors" for x in study["variations"][:2])
    problem(embedded.get(without), 404, "unknown_result")
    assert embedded.get(f"{stated}?format=png").content.startswith(b"\x89PNG")


@pytest.mark.slow
def test_the_gas_equations_explain_this_months_price_on_ragged_data():
    stated = json.loads((ROOT / "examples/gas-elasticities-study.json").read_text())["spec"]
    spec = shared_json("specs/gas-live.json")
    spec |= {key: stated[key] for key in ("identification", "inference")}
    fit = Fit(spec, shared("data/us_gas.csv").read_bytes())
    move = fit.ask("attribution", variable="price", basis="news", units="original", periods=3)
    assert move["end"] > fit.summary["sample"]["end"] and move["provisional"]
    assert sum(desk.parts(move).values()) == pytest.approx(move["change"])
    impacts = {
        (s["variable"], s["shock"]): np.sign(s["median"][0]) for s in fit.ask("irf")["series"]
    }
    for shock, production in (("supply", -1), ("activity", 1), ("demand", 1)):  # the paper's signs
        assert (impacts["production", shock], impacts["price", shock]) == (production, 1)
