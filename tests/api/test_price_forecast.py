"""A desk's day with the price forecast, over HTTP. The market is simulated."""

import csv
import html
import io
import json
import re

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.daily_markets import SPEC, simulated
from benchmarks.support.deployment import Deployment, problem, shockwell, until
from benchmarks.support.fakes import Downloads
from benchmarks.support.shared import ROOT

MARKET = simulated()
WEEKS = MARKET[["date", "stored"]].dropna()


def text(frame):
    return frame.to_csv(index=False)


@pytest.fixture(scope="module")
def api(tmp_path_factory):
    with Deployment(tmp_path_factory.mktemp("desk"), feed_allow="127.0.0.1") as deployed:
        yield deployed.start()


@pytest.fixture(scope="module")
def latest(api):
    """After today's quote came in."""
    api.upload(text(MARKET.drop(columns="stored")), "daily")
    added = api.patch("/v1/datasets/daily", content=text(WEEKS))
    assert "Each stands on its own date" in " ".join(added.json()["notes"]), added.text
    model = {"dataset": "daily", "spec": SPEC | {"steps": 18}, "on_new_data": True}
    assert api.put("/v1/models/desk", json=model).status_code == 201
    api.wait(api.post("/v1/models/desk/runs").headers["Location"])
    quote = f"date,spot\n2021-06-17,{1.05 * MARKET.spot.iloc[-1]:.2f}\n"
    assert api.patch("/v1/datasets/daily", content=quote).is_success
    path = "/v1/models/desk/latest"
    until(lambda: api.json(f"{path}/forecast")["origin"] == "2021-06-17")
    return path


def test_weekly_values_keep_their_dates(api, latest):
    found = api.get("/v1/datasets/daily/observations?format=csv").text
    weeks = pd.read_csv(io.StringIO(found))[["date", "stored"]].dropna()
    assert weeks.date.tolist() == WEEKS.date.tolist()


def test_weekly_rows_do_not_overwrite_a_daily_column(api, latest):
    averages = text(WEEKS.rename(columns={"stored": "spot"}))
    refused = api.patch("/v1/datasets/daily", content=averages)
    assert "spot is daily" in problem(refused, 422, "frequency_mismatch")


def test_steps_are_the_specs_unless_they_are_asked_for(api, latest):
    counts = [
        len(api.json(f"{latest}/forecast", **x)["axis"]["values"]) for x in ({"steps": 12}, {})
    ]
    assert counts == [13, 19]


def test_the_csv_has_the_quotes_and_the_strips(api, latest):
    reply = api.get(f"{latest}/forecast?format=csv&strip=2021-11..2022-03&above=4")
    *months, winter = csv.DictReader(io.StringIO(reply.text))
    assert (months[0]["last_price_as_of"], months[1]["curve_as_of"]) == ("2021-06-17", "2021-06-16")
    assert float(months[1]["curve"]) == pytest.approx(MARKET.c1.iloc[-1])
    assert winter["strip"] == "2021-11..2022-03" and 0 < float(winter["above_4"]) < 1


def test_a_repeated_benchmark_is_refused(api, latest):
    refused = api.get(f"{latest}/backtest?benchmark=c1&benchmark=c2")
    assert "benchmark=c1,c2,c3" in problem(refused, 422, "invalid_request")


def test_a_revision_lays_the_move_to_the_new_quote(api, latest):
    revision = api.json(f"{latest}/revision")
    move = revision["headline"]["forecast"]
    quote, rest = move["causes"]
    assert revision["news"] and (quote["kind"], quote["column"], quote["values"]) == (
        "new",
        "spot",
        1,
    )
    assert_allclose(move["new"], api.json(f"{latest}/forecast")["series"][0]["point"])
    assert_allclose(quote["effect"], move["change"])
    assert min(move["change"]) > 0 and not np.any(rest["effect"])


def test_the_report_opens_with_the_forecast_and_its_record(api, latest):
    page = html.unescape(api.get(f"{latest}/report").text)
    opening = re.search(r'<p class="opening">(.*)</p>', page)[1]
    july = api.json(f"{latest}/forecast")["series"][0]["point"][1]
    ratio = api.json(f"{latest}/backtest")["scores"][5]["relative_rmse"]
    assert opening.startswith(f"Gas price is forecast at ${july:.2f} in 2021-07, with a 68% chance")
    side = "below" if ratio < 1 else "above"
    assert f"six months ahead was {abs(ratio - 1):.0%} {side} that of today's price" in opening
    assert "Futures on 2021-06-16" in page and "from new values of spot" in page


def served_feed(site, name, price):
    """The example's feed, with its two files in the agencies' layouts on a local site."""
    feed = json.loads((ROOT / f"examples/{name}-feed.json").read_text()) | {"max_age_days": 36500}
    daily, weekly = feed["columns"].values()
    rows = [["Back to Contents", "Data 1: Stocks"], ["Sourcekey", "X"], ["Date", "Weekly stocks"]]
    rows += [[pd.Timestamp(day), x] for day, x in WEEKS.to_numpy()]
    with pd.ExcelWriter(book := io.BytesIO()) as writer:
        for sheet, cells in {"Contents": [["Workbook Contents"]], "Data 1": rows}.items():
            pd.DataFrame(cells).to_excel(writer, sheet_name=sheet, header=False, index=False)
    quotes = text(price.set_axis(["observation_date", "PRICE"], axis=1))
    for series, content in ((daily, quotes), (weekly, book.getvalue())):
        path = re.sub("https://[^/]+", "", series["url"])
        series["url"], site.files[path] = site.url + path, content
    return feed


def test_a_refresh_keeps_a_desks_quote_until_the_agency_has_that_day(api):
    def newest():
        assert api.post("/v1/datasets/fed/refresh").is_success
        found = api.get("/v1/datasets/fed/observations?format=csv").text
        return pd.read_csv(io.StringIO(found)).iloc[-1]

    with Downloads() as site:
        feed = served_feed(site, "henry-hub", MARKET[["date", "spot"]][:-1])
        assert api.put("/v1/datasets/fed/feed", json=feed).is_success
        assert newest().date == "2021-06-15"
        api.patch("/v1/datasets/fed", content="date,henry_hub\n2021-06-16,4.5\n")
        assert newest().henry_hub == 4.5
        served_feed(site, "henry-hub", MARKET[["date", "spot"]])
        assert newest().henry_hub == pytest.approx(MARKET.spot.iloc[-1])


@pytest.mark.slow
@pytest.mark.parametrize("name", ["henry-hub", "wti"])
def test_an_example_runs_from_its_feed_in_one_command(tmp_path, name):
    with Downloads() as site:
        feed = served_feed(site, name, MARKET[["date", "spot"]])
        (tmp_path / "feed.json").write_text(json.dumps(feed))
        arguments = [ROOT / f"examples/{name}-forecast.json", "feed.json", "--out", "out"]
        done = shockwell("run", *arguments, cwd=tmp_path, feed_allow="127.0.0.1")
    assert done.returncode == 0, done.stderr
    assert json.loads((tmp_path / "out/forecast.json").read_text())["origin"] == "2021-06-16"
    assert json.loads((tmp_path / "out/summary.json").read_text())["statistics"]["stock_gap"]
    assert "is forecast at $" in (tmp_path / "out/report.html").read_text()
