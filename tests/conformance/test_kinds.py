"""What every kind must do, asked over HTTP. It is one file so that one server answers it all."""

import base64
import csv
import html
import io
import re
import subprocess
import sys

import numpy as np
import openpyxl
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.deployment import problem, until
from service.results.catalogue import RESULTS
from tests.conformance.cases import LABEL, QUICK

FEW = {"forecast": {"steps": 3}, "backtest": {"steps": 1, "origins": 3}}
"""By result, a query that keeps the work small."""


with_units = pytest.mark.parametrize(
    "served", [name for name, case in QUICK.items() if case.unit], indirect=True
)


def plain_results(run):
    """Those that need no parameter."""
    return [x for x in run["results"] if x in FEW or (x in RESULTS and RESULTS[x].is_usual)]


def in_units(served):
    """Its results that hold the headline in a unit, each with a query for it."""
    names = [x for x in ("irf", "forecast", "backtest") if x in served.run["results"]]
    assert names
    return [(name, FEW.get(name, {}) | {"variable": "price"}) for name in names]


def page(server, path):
    reply = server.get(path)
    assert reply.status_code == 200, reply.text
    return html.unescape(reply.text)


def opening(text):
    return re.search(r'<p class="opening">(.*)</p>', text)[1]


def test_each_result_comes_as_json_and_as_a_table(server, served):
    for name in plain_results(served.run):
        path, query = f"{served.path}/{name}", FEW.get(name, {})
        reply = RESULTS[name].reply.model_validate(server.json(path, **query))
        table = server.get(path, params=query | {"format": "csv"})
        assert len(list(csv.DictReader(io.StringIO(table.text)))) == len(list(reply.rows())) > 0
    draws = np.load(io.BytesIO(server.get(f"{served.path}/draws").content))
    assert draws.files


@pytest.mark.slow
def test_each_result_with_a_chart_is_drawn(server, served):
    for name in plain_results(served.run):
        chart = server.get(f"{served.path}/{name}", params=FEW.get(name, {}) | {"format": "svg"})
        assert ("<svg" in chart.text) == ("svg" in RESULTS[name].formats), name


def test_a_result_that_it_lacks_is_refused_with_those_that_it_has(server, served):
    lacked = next(x for x in ("irf", "description", "priors") if x not in served.run["results"])
    detail = problem(server.get(f"{served.path}/{lacked}"), 404, "unknown_result")
    assert ", ".join(served.run["results"]) in detail


@with_units
def test_results_carry_the_label_and_unit_of_the_spec(server, served):
    for name, query in in_units(served):
        reply = server.json(f"{served.path}/{name}", **query, units="original")
        assert {x["unit"] for x in reply.get("series") or reply["scores"]} == {served.case.unit}
        assert all(x["label"] == LABEL for x in reply.get("series", []))


def test_gates_can_name_its_statistics_and_warnings(server, served):
    summary = server.json(f"{served.path}/summary")
    codes = [warning["code"] for warning in summary["warnings"]]
    names = list(summary["statistics"])
    for first in range(0, len(names), 100):  # the most that a model takes
        gates = {"statistics": dict.fromkeys(names[first:][:100], {}), "warnings": codes}
        given = {"dataset": served.dataset, "spec": served.spec, "gates": gates}
        saved = server.put(f"{served.model}-gated", json=given)
        assert saved.is_success, saved.text
        assert saved.json()["warnings"] == []


@pytest.mark.slow
def test_a_gate_holds_its_run(server, served):
    statistics = server.json(f"{served.path}/summary")["statistics"]
    name = next(name for name, value in statistics.items() if value is not None)
    gates = {"statistics": {name: {"min": statistics[name] + 1}}, "max_slip": None}
    model = f"{served.model}-held"
    given = {"dataset": served.dataset, "spec": served.spec, "seed": 1, "gates": gates}
    assert server.put(model, json=given).status_code == 201
    run = server.wait(server.post(f"{model}/runs").headers["Location"])
    assert [gate["code"] for gate in run["failed_gates"]] == ["below_min"]
    assert server.get(f"{model}/latest").status_code == 404


def test_a_revision_tells_what_changed(server, served):
    revision = server.json(f"{served.model}/latest/revision")
    assert (revision["run"], revision["against"]) == (served.run["id"], served.earlier["id"])
    assert not revision["spec_changed"]
    assert bool(revision["data"] and revision["data"]["counts"]["added"]) == bool(served.dataset)
    assert bool(revision["moves"]) == ("irf" in served.run["results"])
    assert revision["headline"] or revision["warnings"], "it must say why it has no headline"
    unchanged = server.json(f"{served.path}/revision", against=served.run["id"])
    assert not unchanged["news"]


def test_the_report_leads_with_its_finding_and_links_its_numbers(server, served):
    report = page(server, f"{served.path}/report")
    assert f"<h1>{served.spec['title']}</h1>" in report
    assert re.match(served.case.opening, opening(report))
    assert '<section id="changed">' in report
    assert report.count("<caption>Parameters") <= 1
    links = re.findall(r'<a href="data:text/csv;base64,([^"]*)"', report)
    assert len(links) == report.count("<table")
    assert all(len(base64.b64decode(link).splitlines()) > 1 for link in links)


def test_the_workbook_has_the_numbers_of_the_report(server, served):
    report = page(server, f"{served.path}/report")
    linked = set(re.findall(r'download="(\w+).csv"', report))
    linked |= {"decomposition"} if '<section id="history">' in report else set()
    book = openpyxl.load_workbook(io.BytesIO(server.get(f"{served.path}/workbook").content))
    about, *sheets = book.worksheets
    assert ("Run", served.run["id"]) in about.values
    assert {sheet.title.partition(" ")[2] for sheet in sheets} == linked
    assert all(sheet.max_row > 1 for sheet in sheets)


def test_the_browser_shows_it_and_offers_its_columns_for_matching(server, served):
    assert served.spec["title"] in page(server, f"/ui/runs/{served.run['id']}")
    editor = page(server, f"/ui/new?run={served.run['id']}")
    offered = re.findall(r'name="wanted" value="(\w+)"', editor)
    assert set(offered) == set(served.case.columns.split())


@pytest.fixture(scope="session")
def study(server, served):
    variations = [{"name": "base"}, {"name": "other", "patch": served.case.patch}]
    given = {"dataset": served.dataset, "spec": served.spec, "seed": 1, "variations": variations}
    sent = server.post("/v1/studies", json=given)
    assert sent.status_code == 202, sent.text
    server.wait(sent.headers["Location"])
    return sent.headers["Location"]


def test_a_study_compares_each_result_and_its_base_repeats_the_run(server, served, study):
    for name in plain_results(served.run):
        query = FEW.get(name, {})
        base, other = server.json(f"{study}/{name}", **query)["variations"]
        assert base["result"] == server.json(f"{served.path}/{name}", **query), name
        assert other["result"], other["error"]


@with_units
def test_a_study_warns_of_variations_in_other_units(server, served, study):
    for name, query in in_units(served):
        compared = server.json(f"{study}/{name}", **query)
        assert "units_differ" in [warning["code"] for warning in compared["warnings"]], name


@with_units
def test_the_shown_unit_does_not_depend_on_the_scale_of_the_formula(server, served, study):
    name, query = in_units(served)[0]
    base, other = server.json(f"{study}/{name}", **query, units="original")["variations"]
    for one, scaled in zip(base["result"]["series"], other["result"]["series"], strict=True):
        factor = {one["unit"]: 1, "cents": 100}[scaled["unit"]]
        assert_allclose(scaled["point"], factor * np.array(one["point"]), rtol=1e-3, atol=1e-6)


@pytest.mark.slow
def test_a_study_ranks_its_variations_if_they_have_backtests(server, served, study):
    reply = server.get(f"{study}/comparison", params={"steps": 1, "origins": 3})
    if "backtest" not in served.run["results"]:
        assert "nothing to rank" in problem(reply, 404, "unknown_result")
        return
    base, other = (x["result"] for x in reply.json()["variations"])
    assert base["origins"] == other["origins"] and base["scores"][0]["forecasts"] == 3


def test_a_study_has_a_report(server, served, study):
    report = page(server, f"{study}/report")
    assert f"<h1>{served.spec['title']}</h1>" in report
    assert "<td>base</td>" in report and "<td>other" in report


@pytest.mark.parametrize("served", ["toy"], indirect=True)
def test_a_kind_that_only_forecasts_is_told_by_its_own_months(server, served, study):
    report = page(server, f"{served.path}/report")
    sections = re.findall(r'<section id="(\w+)">', report)
    assert sections == ["outlook", "changed", "care", "record", "method"]
    assert "in 1991-12" in opening(report)  # four months after the last of its days
    assert "<td>1 month</td>" in report
    assert "A toy model expects" in report
    assert '<section id="outlook">' in page(server, f"{study}/report")
    assert until(lambda: opening(report) in page(server, "/"))


@pytest.mark.parametrize("served", ["toy"], indirect=True)
def test_gates_are_held_to_what_a_new_kind_lists(server, served):
    def saved(**gates):
        given = {"dataset": served.dataset, "spec": served.spec, "gates": gates}
        return server.put("/v1/models/mistaken", json=given)

    assert "step_sd.price" in problem(saved(statistics={"step_sd.p": {}}), 422, "unknown_statistic")
    assert "only_a_toy" in problem(saved(warnings=["only_a_joy"]), 422, "unknown_warning")
    (idle,) = saved(warnings=["explosive_draws"]).json()["warnings"]
    assert idle["code"] == "gate_never_fires"


@pytest.mark.slow
def test_a_new_kinds_warm_up_is_among_those_that_are_run(extended_source):
    code = "from service.runs._precompiling.warm_ups import *; run_warm_up('toy'); print(*WARM_UPS)"
    command = [sys.executable, "-c", code]
    done = subprocess.run(command, cwd=extended_source, capture_output=True, text=True)
    assert {"toy", "gas"} <= set(done.stdout.split()), done.stderr
