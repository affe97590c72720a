"""Trading days and wide priors, together with equations, volatility or states. Simulated data."""

import numpy as np
import pandas as pd
import pytest

from benchmarks.support.models import Fit, band, changed, dated, stack

IMPACT = np.array([[1, 0.5], [-0.6, 1]])
BASE = {"kind": "svar", "variables": [{"name": "q"}, {"name": "p"}], "lags": 1, "horizon": 4}
BAYES = {"method": "bayes", "target_effective_draws": 200}
RECURSIVE = {"method": "recursive"}
EQUATIONS = {
    "method": "equations",
    "equations": {"supply": "q = up * p", "demand": "q = down * p"},
    "parameters": {
        "up": {"family": "student_t", "location": 0.5, "scale": 0.2, "min": 0},
        "down": {"family": "student_t", "location": -1.5, "scale": 0.5, "max": 0},
    },
}
SPECS = {
    "equations": BASE | {"identification": EQUATIONS, "inference": BAYES},
    "volatility": BASE | {"identification": RECURSIVE, "inference": BAYES | {"volatility": {}}},
    "states": BASE
    | {
        "kind": "local_projection",
        "identification": {"method": "recursive", "shock": "q"},
        "state": "p > 50",
    },
}


def market(rows):
    values = np.random.default_rng(0).standard_t(6, (rows, 2)) @ IMPACT.T
    for t in range(1, rows):
        values[t] += 0.7 * values[t - 1]
    return dict(zip("qp", 50 + values.T, strict=True))


@pytest.mark.parametrize("name", SPECS)
def test_trading_days_give_what_the_same_rows_give_as_months(name):
    days = pd.bdate_range("2019-01-01", periods=405).delete([30, 31, 100, 260, 400])
    daily = pd.DataFrame({"date": days.strftime("%F"), **market(400)})
    by_day, by_month = (Fit(SPECS[name], data) for data in (daily, dated(market(400))))
    query = {"state": "difference"} if name == "states" else {}
    found, wanted = (stack(fit.ask("irf", **query)) for fit in (by_day, by_month))
    np.testing.assert_allclose(found, wanted, atol=1e-9)
    if name != "states":
        assert by_day.ask("shocks")["axis"]["values"] == list(daily["date"][1:])
        assert by_day.ask("forecast", steps=2)["axis"]["values"][0] > daily["date"].iloc[-1]


def test_volatility_with_more_regressors_than_rows_stays_near_the_plain_posterior():
    spec = changed(SPECS["volatility"], lags=14, inference__prior={"type": "minnesota"})
    plain = spec | {"inference": BAYES | {"prior": {"type": "minnesota"}}}
    fit, other = (Fit(one, dated(market(36))) for one in (spec, plain))
    assert "22 rows for 29 regressors" in fit.warnings["short_sample"]
    for one, wanted in zip(fit.ask("irf")["series"], other.ask("irf")["series"], strict=True):
        lower, upper = band(wanted, 0.9)
        assert ((lower <= one["median"]) & (one["median"] <= upper)).all()


def test_a_bootstraps_joint_band_of_a_counterfactual_moves_with_the_variables_origin():
    """Before `start` every replication is the data, but for rounding, and some data are zero."""
    spec = BASE | {"inference": {"method": "bootstrap", "draws": 200}}
    data = dated(market(200)).round()
    asked = {"shock": "q", "variable": "p", "start": data["date"][195]}
    fits = (Fit(spec, data.assign(p=data["p"] - origin)) for origin in (0, 50))
    high, low = (band(x.ask("counterfactual", **asked)["series"][0], 0.9, "joint") for x in fits)
    np.testing.assert_allclose(np.add(low, 50), high, rtol=1e-9)
