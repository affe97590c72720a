"""The gas report as a head of desk reads it, on the shipped snapshot."""

import io
import json
import re

import pandas as pd
import pytest

from benchmarks.support.deployment import Deployment, problem
from benchmarks.support.models import Fit
from benchmarks.support.shared import ROOT
from service._report.amounts import Amounts, p_value
from service.pages._sections.links import embedded
from service.pages.report import Origin, ReportQuery, report
from tests.service.pages.test_report import opening, section

FOLDER = ROOT / "service/_snapshot"
DATA = pd.read_csv(FOLDER / "us-gas-monthly.csv")
SPEC = json.loads((FOLDER / "gas-balance.json").read_text())


def page(data=DATA, **asked):
    origin = Origin("gas", {}, link=embedded, _asked=ReportQuery(**asked))
    return report(Fit(SPEC, data).fitted, origin).decode()


@pytest.fixture(scope="module")
def usual():
    return page()


def test_it_leads_with_the_newest_month_and_keeps_the_guess_beneath(usual):
    assert opening(usual).startswith("Henry Hub price fell by $4.10/MMBtu from 2026-01 to 2026-02")
    rows = re.findall(r"<tr><td>(.*?)</td>", section(usual, "recent"))
    assert [x for x in rows if x != "Rounding"] == [
        *("Already expected", "Weather", "Cannot yet be traced", "Total change")
    ]
    assert re.search("The model's guess.*Production -", section(usual, "recent"))
    assert "mostly the after-effects of earlier shocks" in usual.partition("<section")[0]


def test_weather_is_told_in_degree_days(usual):
    hdd = DATA.set_index("date").hdd
    winter = ["2025-12", "2026-01", "2026-02"]
    normal = sum(
        hdd[:"2025-11"][lambda x, m=m: x.index.str[5:] == m[5:]][-10:].mean() for m in winter
    )
    told = f"had {hdd[winter].sum() - normal:.0f} more heating degree days than normal"
    assert told in section(usual, "other_window")


def test_the_readers_box_has_no_settings_and_the_tests_a_verdict(usual):
    assert not re.search(r"[a-z][._][a-z]|hdd", re.sub("<.*?>", " ", section(usual, "care")))
    assert "more than chance would give" in section(usual, "method")
    assert "<td>0</td></tr>" not in section(usual, "method").partition("Statistics")[0]
    assert re.search(r"Report of \d+ \w+ 20\d\d", usual)
    assert "of a forecast of no change" in section(usual, "outlook")


@pytest.mark.slow
def test_weather_that_is_only_assumed_has_no_figure():
    late = DATA.copy()
    late.loc[late.date == "2026-02", ["hdd", "cdd"]] = None
    found = page(late)
    assert "<td>Weather</td><td>not yet published</td>" in section(found, "recent")
    assert "it is not yet published for February 2026" in section(found, "other_window")


@pytest.mark.slow
def test_a_past_window_is_told_by_its_cause():
    found = page(start="2011-10", end="2012-04", steps=3, above=[4])
    assert re.search(r"fell by \$1.62.*largest parts? (is|are) Weather", opening(found))
    assert "fewer heating degree days" in found.partition("<section")[0]
    assert "Chance above $4.00" in section(found, "outlook") and "2026-06" not in section(
        found, "outlook"
    )


def test_a_narrow_band_gets_the_decimals_that_it_needs():
    assert (
        Amounts.suiting("index", [128.2]).resolving([(127.9, 128.6)]).span(127.9, 128.6)
        == "127.90 to 128.60"
    )
    assert p_value(1e-30) == "<0.001"


@pytest.mark.slow
def test_a_saved_model_takes_its_outlook_from_another(tmp_path):
    with Deployment(tmp_path) as deployed:
        api = deployed.start()
        api.upload((FOLDER / "us-gas-monthly.csv").read_bytes(), "monthly")
        api.upload((FOLDER / "us-gas-daily.csv").read_bytes(), "daily")
        settings = {"periods": 2, "forecast_from": "outlook"}
        api.put("/v1/models/gas", json={"dataset": "monthly", "spec": SPEC, "report": settings})
        api.wait(api.post("/v1/models/gas/runs").headers["Location"])
        path = "/v1/models/gas/latest"
        assert "outlook has no good run" in api.get(f"{path}/report").text
        assert "no run has the id" in problem(api.get(f"{path}/report?forecast_from=x"), 404)
        spec = json.loads((FOLDER / "price-forecast.json").read_text())
        api.put("/v1/models/outlook", json={"dataset": "daily", "spec": spec})
        api.wait(api.post("/v1/models/outlook/runs").headers["Location"])
        found = api.get(f"{path}/report").text
        march = api.json("/v1/models/outlook/latest/forecast")["series"][0]["point"][0]
        assert "from 2025-12 to 2026-02" in opening(found)
        assert f"is forecast at ${march:.2f}/MMBtu in 2026-03" in section(found, "outlook")
        assert "from 2026-01 to 2026-02" in opening(api.get(f"{path}/report?periods=1").text)
        assert "Use fewer" in problem(api.get(f"{path}/report?periods=999"), 422)
        book = pd.read_excel(
            io.BytesIO(api.get(f"{path}/workbook").content), None, engine="openpyxl"
        )
    first = book["1 attribution"].query("quantity == 'value'").set_index("source")
    weather = first.select_dtypes("number").iloc[:, 0]["weather"]
    assert f"<td>Weather</td><td>{weather:+.2f}</td>" in section(found, "recent")
    assert any(name.endswith("decomposition") for name in book)
