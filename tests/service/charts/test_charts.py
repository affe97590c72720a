import io
import re
from functools import partial
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.image import imread

from benchmarks.support import storable
from benchmarks.support.models import GAS, QUICK, Fit, dated
from service import example
from service.charts import attribution, curves, overlay
from service.charts._kinds import histograms, outlook
from service.charts._wording.words import formula_unit
from service.charts.canvas import PALETTE
from service.charts.render import chart
from service.errors import Invalid
from service.results.catalogue import RESULTS
from service.runs import computing, local
from service.runs.rendering import subject
from service.studies.comparison import Entrant, compare
from tests.support import desk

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
            assert not re.search(r"modal|whittle|periods after|\de[-−+]?\d", " ".join(found))
    page = local.write_report(tmp_path, fit.fitted, Path("spec.json"), None).read_text()
    assert "<table" in page and "<img" in page


def test_a_shock_keeps_its_colour_and_a_variable_shows_its_unit():
    fit = Fit(QUICK, GAS)
    for asked in ("irf", "fevd", "decomposition"):
        svg = drawn(fit, f"{asked}?format=svg&variable=price&shock=activity").decode()
        assert [shade in svg for shade in PALETTE[:4]] == [False, False, True, False]
    assert "log points" in words(svg) and "henry_hub" not in svg
    picture = imread(io.BytesIO(drawn(fit, "fevd?format=png&variable=price")))
    assert (
        np.abs(picture[..., :3] * 255 - list(bytes.fromhex(PALETTE[3][1:]))).max(axis=2) < 1
    ).mean() > 0.05


@pytest.fixture(scope="module")
def live():
    return Fit(example.LIVE_SPEC | {"inference": QUICK["inference"]}, example.ragged_gas())


def answered(fit, text):
    asked = local.question(text)
    return asked.ask(fit.fitted), subject(fit.fitted, asked.name, asked.query)


def lines(canvas):
    return {line.get_label(): line.get_ydata() for line in canvas.panels[0].lines}


PRICES = [float(row.split(",")[4]) for row in GAS.decode().splitlines()[1:-1]]


def test_a_waterfall_runs_from_one_published_level_to_the_other(live):
    text = "attribution?variable=price&basis=news&units=original&group=activity,demand"
    reply, about = answered(live, text)
    panel = attribution.draw({"": reply}, about).panels[0]
    *bars, group = panel.patches
    edges = [bar.get_x() for bar in bars] + [bars[-1].get_x() + bars[-1].get_width()]
    assert [edges[0], edges[-1], group.get_x()] == pytest.approx([PRICES[k] for k in (-4, -1, -4)])
    assert np.diff(edges) == pytest.approx([part.value.mean for part in reply.contributions[:-1]])
    assert "provisional" in panel.get_title() and panel.get_xlabel() == "$/MMBtu"


def test_dated_charts_show_the_published_prices(live):
    canvas = curves.draw(*answered(live, "decomposition?variable=price&units=original"))
    assert lines(canvas)["Observed"][-9:] == pytest.approx(PRICES[-9:])
    assert "Provisional from 2024-10" in canvas.panels[0].get_legend_handles_labels()[1]
    text = "forecast?variable=price&units=original&published=true"
    assert lines(outlook.draw(*answered(live, text)))["Published"] == pytest.approx(PRICES[-2:])


def test_a_chart_says_when_it_draws_the_median(live):
    found = words(drawn(live, "elasticity?response=rigs&per=price&shock=demand&format=svg"))
    assert "Mean" not in found and any(word.startswith("Median") for word in found)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("p", "$"),
        ("diff(p)", "change in $"),
        ("log(p) - log(lag(q))", "log points (0.01 is about 1%)"),
        ("100 * diff(log(p / q))", "growth, in %"),
        ("log(p) * log(q)", "the model's units"),
    ],
)
def test_a_formula_has_its_unit_in_words(formula, expected):
    assert formula_unit(formula, "$", None) == expected


@pytest.mark.parametrize("unit", ["%", "% of capacity"])
def test_a_unit_in_percent_is_not_taken_for_a_change_or_a_share(unit):
    variables = [{"name": "v0", "unit": unit}, {"name": "v1"}]
    fit = Fit(RUNS["svar"][0] | {"kind": "svar", "variables": variables}, NOISE)
    canvas = outlook.draw(*answered(fit, "forecast?variable=v0&units=original"))
    assert canvas.panels[0].get_ylabel() == unit
    for asked, size in (("irf?units=original", 1), ("fevd?", 100)):
        reply, about = answered(fit, f"{asked}&variable=v0&shock=v0&histogram=2")
        edges = histograms.draw(reply, about).panels[0].patches[0].get_data().edges
        assert edges == pytest.approx(size * np.array(reply.series[0].histograms[0].edges))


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
    assert "Supply, short" in words(
        production.get(study["results"]["attribution"], params=asked).content
    )
    asked = {"format": "svg", "variable": "price", "origins": 4, "steps": 2}
    reply = production.get(f"/v1/studies/{study['id']}/backtest", params=asked)
    assert {"short", "No change (random walk)", "months ahead"} <= words(reply.content)
    body = {"format": "png", "shocks": {"supply": [1]}, "exogenous": {"heating": 0}}
    run = study["variations"][0]["run_id"]
    assert production.post(f"/v1/runs/{run}/scenarios", json=body).content.startswith(b"\x89PNG")


def studied(text, formulas):
    data, runs = desk.market(), {}
    data["cents"] = 100 * data.p
    for name, (formula, column, unit) in formulas.items():
        spec = desk.spec(formula)
        spec["variables"][1] |= {"shown_as": column, "unit": unit}
        runs[name] = Fit(spec, data).fitted
    asked = local.question(text)
    reply = compare([Entrant(name, None, partial(asked.ask, run)) for name, run in runs.items()])
    return reply, subject(next(iter(runs.values())), asked.name, asked.query)


VARIATIONS = {
    "real": ("log(p / cpi)", "p", "$"),
    "small": ("log(cents / cpi)", "cents", "cents"),
    "nominal": ("log(p)", "p", "$"),
}


@pytest.mark.parametrize(
    ("asked", "expected"),
    [
        ("irf?shock=supply&units=original", [("$", ["real", "nominal"]), ("cents", ["small"])]),
        ("irf?shock=supply&units=percent", [("%", list(VARIATIONS))]),
        ("forecast?units=model", [("log points", list(VARIATIONS))]),
    ],
)
def test_a_studys_lines_share_an_axis_only_in_one_unit(asked, expected):
    reply, about = studied(f"{asked}&variable=price", VARIATIONS)
    canvas = overlay.draw({entry.name: entry.result for entry in reply.variations}, about)
    found = [
        (
            p.get_ylabel().split("\n")[0],
            [x.get_label() for x in p.lines if x.get_label() in VARIATIONS],
        )
        for p in canvas.panels
    ]
    assert found == expected


@pytest.mark.parametrize(("units", "count"), [("original", 2), ("percent", 3), ("model", 3)])
def test_a_studys_bars_share_an_axis_only_in_one_unit(units, count):
    found = words(chart(*studied(f"attribution?variable=price&units={units}", VARIATIONS), "svg"))
    assert sum(f"Supply, {name}" in found for name in VARIATIONS) == count
    assert any("small (in cents)" in text for text in found) == (count == 2)
