"""The saved balance model, fed million cubic feet a month, answers as the plain spec does."""

import io
import json
import re

import pandas as pd
import pytest

from benchmarks.support.deployment import shockwell
from benchmarks.support.fakes import Agencies, Downloads
from benchmarks.support.models import Fit
from benchmarks.support.shared import ROOT
from service import _snapshot as snapshot
from tests.support.agency_files import review, workbook
from tests.support.desk import parts

pytestmark = pytest.mark.slow
DATA = pd.read_csv(io.BytesIO(snapshot.content(snapshot.MONTHLY)), index_col="date")


def quantities():
    """By series, in the EIA's unit. Early LNG has absent months and zeros."""
    month = 1000 * pd.PeriodIndex(DATA.index, freq="M").days_in_month.to_numpy()
    lng = DATA.lng_exports * month
    lng["1999-03":"1999-08"], lng["2003-01":"2003-04"] = None, 0
    return {
        "N9070US2": DATA.dry_production * month,
        "N9133US2": lng,
        "N9140US2": DATA.consumption * month,
        "N3045US2": DATA.power_burn * month,
        "N5020US2": DATA.storage * 1000,
    }


def check(feed, folder, **settings):
    feed = re.sub(r'"max_age_days": \d+', '"max_age_days": 36500', feed)  # the data are old
    (folder / "feed.json").write_text(feed)
    arguments = [ROOT / "examples/gas-balance-model.json", "feed.json", "--out", "out", "--seed", 1]
    why = "attribution?variable=price&basis=news&units=original"
    done = shockwell("run", *arguments, "--ask", why, cwd=folder, **settings)
    assert done.returncode == 0, done.stderr
    answer = json.loads((folder / "out/attribution.json").read_text())
    plain = Fit(snapshot.spec(snapshot.BALANCE), snapshot.content(snapshot.MONTHLY))
    expected = plain.ask("attribution", variable="price", basis="news", units="original")
    assert (answer["end"], answer["end_level"]) == ("2026-02", pytest.approx(3.622))
    assert parts(answer) == pytest.approx(parts(expected), abs=0.03)


def test_from_the_agencies_files(tmp_path):
    price = DATA.henry_hub.set_axis(DATA.index + "-01").rename("MHHNGSP")
    tables = "/totalenergy/data/browser/csv.php?tbl="
    with Downloads() as site:
        site.files = {
            **{f"/dnav/ng/hist_xls/{name}m.xls": workbook(x) for name, x in quantities().items()},
            "/graph/fredgraph.csv?id=MHHNGSP": price.to_csv(index_label="observation_date"),
            f"{tables}T01.11": review("ZWHDPUS", DATA.hdd),
            f"{tables}T01.12": review("ZWCDPUS", DATA.cdd),
        }
        feed = (ROOT / "examples/gas-balance-feed-keyless.json").read_text()
        check(re.sub("https://[^/]+", site.url, feed), tmp_path, feed_allow="127.0.0.1")


def test_from_the_agencies_apis(tmp_path):
    series = {f"NG.{name}.M": x for name, x in quantities().items()}
    series |= {"MHHNGSP": DATA.henry_hub, "ZWHDPUS": DATA.hdd, "ZWCDPUS": DATA.cdd}
    with Agencies() as agencies:
        agencies.series = {k: ("monthly", list(x.dropna().items())) for k, x in series.items()}
        check((ROOT / "examples/gas-balance-feed.json").read_text(), tmp_path, **agencies.settings)
