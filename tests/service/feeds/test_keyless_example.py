import json
import re

import pandas as pd
import pytest

from benchmarks.support.deployment import shockwell
from benchmarks.support.fakes import Downloads
from benchmarks.support.shared import ROOT, shared
from tests.support.agency_files import review, workbook


@pytest.mark.slow
def test_one_command_answers_from_the_agencies_files_despite_a_hole_in_the_cpi(tmp_path):
    data = pd.read_csv(shared("data/us_gas_later_vintage.csv"), index_col="date").loc[:"2023-02"]
    data.loc["2022-10", "cpi"] = data.loc["2022-05":, "gas_rigs"] = None
    data.loc["2022-12":, ["gas_production", "hdd", "cdd"]] = None
    cpi = data.cpi.set_axis(data.index + "-01").rename("CPIAUCSL")
    fred, tables = "/graph/fredgraph.csv?id=", "/totalenergy/data/browser/csv.php?tbl="
    with Downloads() as site:
        site.files = {
            "/dnav/pet/hist_xls/E_ERTRRG_XR0_NUS_Cm.xls": workbook(data.gas_rigs),
            "/dnav/ng/hist_xls/N9010US2m.xls": workbook(data.gas_production),
            f"{fred}CPIAUCSL": cpi.to_csv(index_label="observation_date"),
            f"{tables}T01.11": review("ZWHDPUS", data.hdd),
            f"{tables}T01.12": review("ZWCDPUS", data.cdd),
        }
        for name in ("IPB50001N", "MHHNGSP", "GASPRICE"):
            text = shared(f"data/as-saved/{name}.csv").read_text()
            site.files[fred + name] = text.partition("2023-03-01")[0]
        feed = (ROOT / "examples/gas-feed-keyless.json").read_text()
        feed = re.sub("https://[^/]+", site.url, feed)
        feed = re.sub(r'"max_age_days": \d+', '"max_age_days": 36500', feed)  # the data are old
        (tmp_path / "feed.json").write_text(feed)
        arguments = [ROOT / "examples/gas-model.json", "feed.json", "--out", "out", "--seed", 1]
        why = "attribution?variable=price&basis=news&units=original"
        done = shockwell("run", *arguments, "--ask", why, cwd=tmp_path, feed_allow="127.0.0.1")
    assert done.returncode == 0, done.stderr
    fetched = pd.read_csv(tmp_path / "out/fetched.csv", index_col="date")
    prices = pd.read_csv(shared("data/as-saved/MHHNGSP.csv")).MHHNGSP
    data.loc["1997-01":, "henry_hub"] = prices[: len(data["1997-01":])].to_numpy()
    pd.testing.assert_frame_equal(fetched, data.loc["1980-01":], check_dtype=False)
    answer = json.loads((tmp_path / "out/attribution.json").read_text())
    assert (answer["end"], answer["end_level"]) == ("2023-02", pytest.approx(2.38))
    assert "Henry Hub price" in (tmp_path / "out/report.html").read_text()
