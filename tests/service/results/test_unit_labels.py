"""A value, its label and its unit describe one thing."""

import html
import json
import re

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.models import Fit, stack, table
from benchmarks.support.shared import ROOT, shared
from service.pages._views.workbook_sheets import rows_of
from service.pages.report import Origin, report
from service.results.queries import ResponseQuery
from service.runs.local import question
from service.runs.rendering import subject
from tests.support.desk import market

DATA = market(hidden=0)
OLS = {"kind": "svar", "lags": 2, "horizon": 6, "inference": {"method": "ols"}, "headline": "v"}


def fitted(formula, unit, data=DATA, other="log(q)", **more):
    variables = [{"name": "w", "formula": other}, {"name": "v", "formula": formula, "unit": unit}]
    return Fit(OLS | {"variables": variables} | more, data)


def text(fit):
    page = report(fit.fitted, Origin("Report", {})).decode().split("<h2>To reproduce")[0]
    return html.unescape(re.sub(r"<style>.*?</style>|<[^>]+>", " ", page, flags=re.S))


@pytest.mark.parametrize(
    ("formula", "unit", "column", "of_column"),
    [
        ("100 * (p / lag(p, 12) - 1)", "%", 100 * DATA.p.pct_change(12), "x"),
        ("100 * diff(log(p))", "percent", 100 * np.log(DATA.p).diff(), "x"),
        ("100 * log(p / cpi)", "%", 100 * np.log(DATA.p / DATA.cpi), "x"),
        ("100 * log(p)", "log points x 100", 100 * np.log(DATA.p), "x"),
        ("p * 3.412", "$/MWh", DATA.p * 3.412, "x"),
        ("p - 273.15", "degrees", DATA.p - 273.15, "x"),
        ("cumsum(p - 5)", "Bcf", (DATA.p - 5).cumsum(), "x"),
        ("log(p * 3.412)", "$/MWh", DATA.p * 3.412, "log(x)"),
        ("100 * diff(log(p / 1000))", "thousand $", DATA.p / 1000, "100 * diff(log(x))"),
        ("log(p)", "%", DATA.p, "log(x)"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_report_says_what_it_would_of_a_column_computed_beforehand(
    formula, unit, column, of_column
):
    fits = fitted(formula, unit), fitted(of_column, unit, DATA.assign(x=column))
    found, expected = (re.sub(r"percent (is )?of .*? at \d{4}", "", text(x)) for x in fits)
    assert found.split("Method")[0] == expected.split("Method")[0]
    move = fits[0].ask("attribution", variable="v", units="original")
    assert (move["end_level"], move["level_unit"]) == (pytest.approx(column.iloc[-1]), unit)


def test_changes_of_a_rate_are_in_percentage_points():
    fit, points = fitted("100 * (p / lag(p, 12) - 1)", "%"), "percentage points"
    asked = {"variable": "v", "units": "original"}
    assert fit.ask("attribution", **asked)["unit"] == points
    assert {x["unit"] for x in fit.ask("irf", **asked)["series"]} == {points}
    assert [x["unit"] for x in fit.ask("decomposition", **asked)["series"]] == [points, points, "%"]
    assert fit.ask("backtest", steps=1, **asked)["scores"][0]["unit"] == points
    scenario = fit.ask("scenarios", shocks={"w": [1]}, **asked)
    assert [scenario[x][0]["unit"] for x in ("series", "base", "difference")] == ["%", "%", points]
    assert subject(fit.fitted, "irf", ResponseQuery(units="original"))._unit("v") == points
    assert re.search(r"by [\d.]+ percentage points from .*, to -?[\d.]+%", text(fit))


def test_a_percent_of_a_column_of_logs_is_of_the_level_and_says_so():
    logs = fitted("x", "log points x 100", DATA.assign(x=100 * np.log(DATA.p)))
    asked = {"variable": "v", "units": "percent"}
    found, expected = (x.ask("irf", **asked) for x in (logs, fitted("log(p)", "$")))
    assert_allclose(stack(found), stack(expected))
    assert expected["series"][0]["percent_of"] == f"p at 2011-12 ({DATA.p.iloc[-1]:.6g})"
    move = logs.ask("attribution", **asked)
    assert move["change"] == pytest.approx(100 * DATA.p.pct_change(3).iloc[-1])
    assert move["percent_of"].startswith("exp(x / 100) at 2011-09")


def test_a_chart_in_percent_does_not_call_the_levels_behind_logs_log_points():
    fit = fitted("100 * log(p)", "log points x 100")
    asked = question("attribution?variable=v&units=percent&format=svg")
    chart = asked.render(asked.ask(fit.fitted), fit.fitted).decode()
    assert f"to {DATA.p.iloc[-1]:.2f}" in chart
    assert "log points" not in chart


def test_a_share_s_row_does_not_carry_the_value_s_unit():
    asked = question("attribution?variable=v&units=original&basis=news")
    rows = asked.ask(fitted("log(p)", "$").fitted).rows()
    units = {(row["quantity"], row["unit"]) for row in rows}
    assert units == {("value", "$"), ("share", "share of the change")}


def test_a_workbook_s_rows_say_their_units_without_labels():
    fit = fitted("100 * diff(log(p))", "%")
    rows = rows_of(question("irf?units=original").ask(fit.fitted))
    assert {(x["variable"], x["unit"]) for x in rows} == {("w", "q"), ("v", "percentage points")}


def test_real_files_read_as_their_labels_say():
    carbon = shared("data/carbon.csv").read_bytes()
    inflation = text(fitted("100*(hicp/lag(hicp,12)-1)", "%", carbon, "log(brent_usd)"))
    assert re.search(r"rose by 0\.4[34]\d? percentage points .* to 1\.34\d?%", inflation)
    pink = table(
        shared("data/as-published/pink_monthly_2026.xlsx").read_bytes(), sheet="Monthly Prices"
    )
    gas = fitted("log(natural_gas_europe * 3.412)", "$/MWh", pink, "log(crude_oil_brent)")
    assert "to $55.17" in text(gas)


def test_the_oil_news_example_gives_percents_of_the_price():
    spec = json.loads((ROOT / "examples/oil-news.json").read_text()) | {
        "inference": {"method": "ols"}
    }
    fit = Fit(spec, shared("data/oil_news.csv").read_bytes())
    logs = fit.ask("attribution", variable="price")["change"]
    found = fit.ask("attribution", variable="price", units="percent")["change"]
    assert found == pytest.approx(100 * np.expm1(logs / 100)) and 14 < found < 18
