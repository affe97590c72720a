"""A study says when its variations' numbers are not in one unit."""

import html
import re
from functools import cache

import pytest

from benchmarks.support.models import Fit
from service.pages._views import study_page
from service.runs import local
from service.studies.comparison import _of_runs
from service.studies.plan import StudyRequest
from tests.support import desk


@cache
def run(formula, size=None, unit="$", cold="hdd - 500"):
    spec = desk.spec(formula)
    spec["variables"][1]["unit"], spec["exogenous"][0]["formula"] = unit, cold
    if size:
        spec["identification"]["scale"] = {"shock": "demand", "variable": "price", "size": size}
    return Fit(spec, desk.market()).fitted


def find_warnings(text, **runs):
    found = _of_runs(local.question(text), runs)
    return [warning.detail for warning in found.warnings if warning.code == "units_differ"]


def three():
    return {"level": run("p"), "logs": run("log(p)"), "hundreds": run("100 * log(p)")}


@pytest.mark.parametrize(
    "text", ["irf?", "backtest?origins=3&steps=2", "attribution?variable=price", "forecast?"]
)
def test_formulas_in_other_units_are_named_and_the_advice_works(text):
    (detail,) = find_warnings(text, **three())
    assert "of price" in detail and "units=original or units=percent" in detail
    assert "p under level; log(p) under logs; 100 * log(p) under hundreds" in detail
    assert not find_warnings(f"{text}&units=original", **three())
    assert not find_warnings(f"{text}&units=percent", **three())


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("irf?variable=output", 0),
        ("fevd", 0),
        ("shocks", 0),
        ("summary", 0),
        ("residuals?standardised=true", 0),
        ("spectrum?measure=share", 0),
        ("spectrum?measure=density", 1),
        ("residuals", 1),
        ("elasticity?response=output&per=price&shock=supply", 1),
    ],
)
def test_only_numbers_in_that_variables_unit_are_doubted(text, count):
    assert len(find_warnings(text, **three())) == count


def test_two_logs_share_a_unit_for_changes_but_not_for_levels():
    runs = {"real": run("log(p / cpi)"), "nominal": run("log(p)")}
    assert not find_warnings("irf", **runs)
    assert len(find_warnings("forecast", **runs)) == 1


def test_shown_units_that_differ_point_to_percent():
    (detail,) = find_warnings("irf?units=original", a=run("log(p)"), b=run("log(p)", unit="EUR"))
    assert "ask for units=percent: it is $ under a; EUR under b." in detail


def test_a_shocks_size_counts_whatever_the_units():
    tenth = run("log(p)", 0.1)
    (detail,) = find_warnings("irf?units=percent", usual=run("log(p)"), tenth=tenth)
    assert "size of demand" in detail
    assert "one standard deviation under usual; 0.1 in log(p) under tenth" in detail
    assert find_warnings("irf?units=percent", a=tenth, b=run("100 * log(p)", 0.1))
    assert not find_warnings("irf?units=percent", a=tenth, b=run("100 * log(p)", 10))
    assert not find_warnings("irf?shock=supply", a=tenth, b=run("log(p)"))
    assert find_warnings("irf?shock=cold", a=tenth, b=run("log(p)", cold="hdd / 100"))
    changes, unusual = (run("log(p)", cold=x) for x in ("diff(hdd, 12)", "anomaly(hdd, 5)"))
    assert not find_warnings("irf?shock=cold", a=changes, b=unusual)


@pytest.mark.parametrize("text", ["irf?variable=price", "backtest?origins=3&steps=2"])
def test_the_chart_has_the_caution(text):
    asked = local.question(f"{text}&format=svg")
    svg = asked.render(_of_runs(asked, three()), run("p")).decode()
    said = " ".join(re.findall(">([^<]+)</text>", svg))
    assert "units=percent" in said and "100 * log(p) under hundreds" in said


def test_the_page_has_the_caution_and_tells_means_from_medians(tmp_path):
    runs = {"usual": run("log(p)"), "tenth": run("log(p)", 0.1)}
    request = StudyRequest(spec={}, variations=[{"name": name} for name in runs])
    study_page.write(tmp_path, tmp_path / "gas.csv", request, runs)
    page = html.unescape((tmp_path / "report.html").read_text())
    assert "0.1 in log(p) under tenth" in page
    assert "a range of medians" in page


def test_a_share_beside_the_bars_is_called_a_median():
    runs = {"real": run("log(p / cpi)"), "level": run("p")}
    asked = local.question("attribution?variable=price&units=original&periods=12&level=0.1")
    details = [w.detail for w in _of_runs(asked, runs).warnings if w.code == "not_robust"]
    assert details and all("(median, 10% band" in detail for detail in details)


@pytest.mark.parametrize("kind", ["svar", "local_projection"])
def test_a_scale_that_names_no_shock_is_of_the_only_one(kind):
    own = {"shocks": ["supply"]} if kind == "svar" else {"shock": "supply", "variable": "output"}
    runs = {}
    for name, size in {"small": 0.01, "large": 0.1}.items():
        given = {"method": "recursive", "scale": {"variable": "output", "size": size}} | own
        spec = {key: desk.spec()[key] for key in ("variables", "lags", "horizon")}
        runs[name] = Fit(spec | {"kind": kind, "identification": given}, desk.market()).fitted
    (detail,) = find_warnings("irf", **runs)
    assert "size of supply" in detail and "0.1 in log(q) under large" in detail


@pytest.mark.parametrize(
    ("given", "usual"),
    [
        ({"method": "recursive", "variable": "output"}, "1 in log(q)"),
        ({"method": "instrument", "instrument": "diff(q)"}, "1 in log(q)"),
        ({"method": "observed", "series": "hdd"}, "1 in hdd"),
    ],
)
def test_a_projection_without_a_scale_is_per_unit(given, usual):
    def projected(size):
        scale = size and {"variable": "output", "size": size}
        spec = {key: desk.spec()[key] for key in ("variables", "lags", "horizon")}
        spec["identification"] = given | {"shock": "supply", "scale": scale}
        return Fit(spec | {"kind": "local_projection"}, desk.market()).fitted

    (detail,) = find_warnings("irf", plain=projected(None), tenth=projected(0.1))
    assert f"{usual} under plain" in detail
    assert bool(find_warnings("irf", a=projected(None), b=projected(1))) == (usual == "1 in hdd")
