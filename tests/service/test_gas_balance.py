"""The balance model on real data: its published figures, the snapshot, and a desk's estimates."""

import io
import json

import numpy as np
import pandas as pd
import pytest

from benchmarks.support.models import Fit
from benchmarks.support.shared import ROOT, shared, shared_json
from service import _snapshot as snapshot
from tests.support.desk import parts

WHY = {"variable": "price", "basis": "news", "units": "original", "grouped": True}
SLOPES = {
    "supply_slope": (0.4, 0.9, 1.5),
    "export_slope": (-1.3, -1.0, -0.7),
    "power_slope": (-4.5, -3.8, -3.1),
    "use_slope": (-1.7, -1.2, -0.7),
    "storage_slope": (-15.0, -13.0, -11.5),
    "trade_slope": (3.0, 3.7, 4.5),
}
EPISODES = [
    ("2011-10", "2012-04", -1.62, "weather", -1.11, -0.38),
    ("2013-11", "2014-02", 2.36, "weather", 1.22, -0.28),
    ("2021-01", "2021-02", 2.64, "supply", 0.78, 0.58),
    ("2022-02", "2022-05", 3.45, "trade", 1.05, 0.38),
    ("2022-12", "2023-03", -3.22, "weather", -0.60, -1.51),
]
"""The window, the change, the largest part in its direction, that part, and what was expected."""


def shipped(name):
    return pd.read_csv(io.BytesIO(snapshot.content(name)), index_col="date")


def source(name):
    return pd.read_csv(shared(f"data/desk/{name}.csv"), index_col="date")


def example(name):
    return json.loads((ROOT / "examples" / name).read_text())


def test_the_snapshot_is_its_sources_cut_at_the_start_of_march_2026():
    monthly, daily = shipped(snapshot.MONTHLY), shipped(snapshot.DAILY)
    for name, values in monthly.items():
        end = "2026-02" if name in ("henry_hub", "hdd", "cdd") else "2025-12"
        assert values.dropna().equals(source("us_gas_desk")[name]["1997-01":end].dropna())
    prices, stocks = source("henry_hub_daily").henry_hub, source("gas_storage_weekly").storage
    assert daily.henry_hub.dropna().to_dict() == prices[:"2026-02-28"].dropna().to_dict()
    assert daily.storage.dropna().to_dict() == stocks[:"2026-02-20"].to_dict()


def test_the_copies_of_the_specs_agree():
    plain, fed = example("gas-balance.json"), example("gas-balance-model.json")["spec"]
    assert snapshot.spec(snapshot.FORECAST) == example("henry-hub-forecast.json")["spec"]
    assert snapshot.spec(snapshot.BALANCE) == plain == shared_json("specs/gas-balance.json")
    for variable in (*plain["variables"], *fed["variables"]):
        del variable["formula"]
    assert fed == plain


@pytest.mark.slow
def test_the_slopes_and_episodes_are_reproduced():
    fit = Fit(example("gas-balance.json"), source("us_gas_desk").reset_index())
    for name, (lower, median, upper) in SLOPES.items():
        found = [fit.parameters[name]["posterior"][x] for x in ("q16", "q50", "q84")]
        rounding, simulation = 0.05, 0.05 * (upper - lower)
        assert found == pytest.approx([lower, median, upper], abs=rounding + simulation)
    for start, end, change, cause, size, expected in EPISODES:
        answer = fit.ask("attribution", start=start, end=end, **WHY)
        found = parts(answer)
        assert answer["change"] == pytest.approx(change, abs=0.006)
        assert (found[cause], found.pop("expected")) == pytest.approx((size, expected), abs=0.03)
        assert max(found, key=lambda name: found[name] * change) == cause


@pytest.mark.slow
@pytest.mark.parametrize("is_fed", [False, True])
def test_a_desks_estimates_count_until_the_official_values_come(is_fed):
    """On the freeze-offs of February 2021, with quantities published to December."""
    whole = shipped(snapshot.MONTHLY).loc[:"2021-02"]
    plain, early = example("gas-balance.json"), ["dry_production", "lng_exports"]
    spliced = example("gas-balance-model.json")["spec"] if is_fed else example("gas-balance.json")
    for variable, column in zip(
        spliced["variables"], ["desk_production", "desk_lng"], strict=False
    ):
        variable["formula"] = f"splice({variable['formula']}, {column})"

    def why(spec, late, desk=whole):
        data = whole.copy()
        data.loc["2021-01":, ["consumption", "power_burn", "storage", *late]] = np.nan
        month = 1000 * pd.PeriodIndex(data.index, freq="M").days_in_month.to_numpy()
        for name in [*early, "consumption", "power_burn", "storage"]:
            data[f"{name}_mmcf"] = data[name] * (1000 if name == "storage" else month)
        data[["desk_production", "desk_lng"]] = desk.loc["2020-06":, early]
        return parts(Fit(spec, data.reset_index()).ask("attribution", periods=1, **WHY))

    published = why(plain, late=[])
    right = whole.copy()
    right.loc[:"2020-12"] += 5  # months that the agency has published
    assert why(spliced, late=early, desk=right) == pytest.approx(published, abs=0.03)
    assert why(spliced, late=[], desk=whole + 5) == pytest.approx(published, abs=0.03)
    assert published["supply"] > why(plain, late=early)["supply"] + 0.3
