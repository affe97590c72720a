"""Backtests with a ragged edge and with a curve, and strips of scenarios. Simulated data."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.models import Fit, dated

RNG = np.random.default_rng(0)
DATA = dated(dict(zip(["q", "p"], np.exp(RNG.normal(0, 0.05, (2, 150)).cumsum(1)), strict=True)))
DATA = DATA.assign(c1=DATA.p * 1.01, c2=DATA.p * 1.02)
DATA.loc[148:, "q"] = np.nan
SPEC = {
    "kind": "svar",
    "variables": [{"name": "q", "formula": "log(q)"}, {"name": "price", "formula": "diff(log(p))"}],
    "lags": 1,
    "inference": {"method": "ols"},
}
QUERY = {"variable": "price", "units": "original", "steps": 5, "origins": 10}


def test_published_steps_have_no_error_and_the_walk_starts_after_them():
    scores = Fit(SPEC, DATA).ask("backtest", **QUERY, published=True)["scores"]
    assert [(x["rmse"], x["relative_rmse"]) for x in scores[:2]] == [(0, None)] * 2
    assert_allclose(scores[2]["random_walk_errors"], DATA.p.diff()[140:148])


@pytest.mark.parametrize(("published", "lead"), [(False, 0), (True, 2)])
def test_a_curve_starts_after_the_newest_published_value(published, lead):
    reply = Fit(SPEC, DATA).ask("backtest", **QUERY, benchmark="c1,c2", published=published)
    assert not any(score.get("benchmark") for score in reply["scores"][:lead])
    for ahead, column in enumerate(["c1", "c2", "c2"], start=1):
        rival = reply["scores"][lead + ahead - 1]["benchmark"]
        expected = (DATA.p - DATA[column].shift(ahead))[137 + lead + ahead : 148]
        assert rival["column"] == column
        assert_allclose(rival["errors"], expected)


def test_start_and_end_choose_among_the_same_origins():
    fit = Fit(SPEC, DATA)
    every = fit.ask("backtest", **QUERY)
    first, last = every["origins"][2], every["origins"][5]
    some = fit.ask("backtest", **QUERY | {"origins": None}, start=first, end=last)
    assert some["origins"] == every["origins"][2:6]
    assert some["scores"][0]["errors"] == every["scores"][0]["errors"][2:6]


def test_a_scenarios_strip_has_its_base_case_and_the_difference():
    conditions = {"price": {"2002-07": 2, "2002-08": 3}}
    asked = QUERY | {"conditions": conditions, "strip": ["2002-07..2002-08"]}
    del asked["origins"]
    (strip,) = Fit(SPEC, DATA).ask("scenarios", **asked)["strips"]
    assert strip["bands"][0]["lower"] == pytest.approx(2.5)
    assert strip["base"]["mean"] + strip["difference"]["mean"] == pytest.approx(2.5)
