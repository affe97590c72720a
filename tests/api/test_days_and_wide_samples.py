"""Trading days, and a Minnesota prior with more regressors than rows, over HTTP."""

import numpy as np
import pytest

from tests.service.families.svar import test_trading_days as days
from tests.service.families.svar import test_wide_samples as wide

pytestmark = pytest.mark.slow


def csv(frame):
    """As FRED writes it, with a dot on a holiday."""
    rows = frame.index.union(days.HOLIDAYS[frame.index[-1] > days.HOLIDAYS])
    return frame.reindex(rows).to_csv(index_label="date", na_rep=".").encode()


def test_a_daily_model_follows_its_data_and_holds_a_wrong_price(embedded):
    api, wrong = embedded, days.DATA[:"2023-12-28"].copy()
    wrong.loc["2023-12-28", "wti"] *= 2
    name, runs = api.upload(csv(days.DATA[:"2023-12-22"])), []
    saved = api.put(f"/v1/models/{name}", json={"dataset": name, "spec": days.SPEC})
    assert saved.status_code == 201, saved.text
    for frame in (days.DATA[:"2023-12-22"], days.DATA[:"2023-12-27"], wrong):
        api.upload(csv(frame), name)
        runs.append(api.wait(api.post(f"/v1/models/{name}/runs").headers["Location"]))
    assert [run["accepted"] for run in runs] == [True, True, False]
    assert "at 2023-12-28" in runs[2]["failed_gates"][0]["detail"]
    path = f"/v1/runs/{runs[1]['id']}"
    revision = api.json(f"{path}/revision", against=runs[0]["id"])
    assert revision["shocks"]["axis"]["values"] == ["2023-12-26", "2023-12-27"]
    assert revision["headline"]["forecast"]["is_published"][:3] == [True, True, False]
    assert "What moved it, 2023-12-26 to 2023-12-27" in api.get(f"{path}/report").text
    assert "trading days" in api.get(f"{path}/irf", params={"format": "svg"}).text


def test_a_wide_run_s_report_says_what_it_lacks(embedded):
    name = embedded.upload(wide.frame(wide.walks()).to_csv(index=False).encode())
    path = embedded.estimate(name, wide.SPEC)
    assert np.isfinite(embedded.json(f"{path}/forecast")["series"][0]["point"]).all()
    page = embedded.get(f"{path}/report").text
    assert "rests on the prior" in page and "too few for least squares" in page
