import inspect

import numpy as np
import pandas as pd
import pytest
import ruptures
from scipy import linalg
from statsmodels.api import OLS
from statsmodels.stats.diagnostic import acorr_breusch_godfrey, acorr_ljungbox, het_arch
from statsmodels.tsa.api import VAR, adfuller, kpss
from statsmodels.tsa.tsatools import detrend
from statsmodels.tsa.vector_ar.vecm import coint_johansen

from benchmarks.support.instrumented import SPEC, simulated
from benchmarks.support.models import Fit
from benchmarks.support.shared import shared
from core.diagnostics import breaks, residuals, unit_roots
from core.diagnostics.instruments import serial_correlation
from core.var import selection

pytestmark = pytest.mark.filterwarnings("error::FutureWarning")
WALKS = np.random.default_rng(1).normal(0.1, size=(90, 3)).cumsum(0) + 20


def as_tuple(test, *arguments, **options):
    """The form of a result that old and new versions of statsmodels share."""
    if "result_object" in inspect.signature(test).parameters:
        options["result_object"] = False
    return test(*arguments, **options)


def statistics(found):
    return np.array([[outcome.statistic for outcome in tests] for tests in found.values()])


@pytest.mark.parametrize("case", unit_roots.CASES)
@pytest.mark.parametrize("seed", range(4))
def test_adf_picks_the_lags_of_statsmodels_own_search(case, seed):
    x = np.convolve(np.random.default_rng(seed).normal(size=200), [1, 0.7, 0.4]).cumsum()
    theirs = as_tuple(adfuller, x, regression=unit_roots.CASES[case])
    for unit in (1, 1e-15, 1e13):
        ours = unit_roots.adf(unit * x, case)
        assert (ours.statistic, ours.p_value, ours.lags) == pytest.approx(theirs[:3])
        assert ours.critical_values == pytest.approx(theirs[4])


@pytest.mark.filterwarnings("ignore:The test statistic is outside")
@pytest.mark.parametrize("case", ["constant", "trend"])
def test_kpss_agrees_with_statsmodels(case):
    rng = np.random.default_rng(0)
    for wander in np.linspace(0, 0.3, 20):
        x = rng.normal(size=150) + wander * rng.normal(size=150).cumsum()
        ours, theirs = unit_roots.kpss(x, case), as_tuple(kpss, x, unit_roots.CASES[case], "auto")
        assert (ours.statistic, ours.p_value, ours.lags) == pytest.approx(theirs[:3])
        assert ours.critical_values == theirs[3]
        assert bool(ours.note) == (theirs[1] in (0.01, 0.1))


@pytest.mark.parametrize("test", [unit_roots.adf, unit_roots.kpss])
def test_a_straight_line_is_not_tested_for_a_unit_root(test):
    with pytest.raises(ValueError, match="exact rule"):
        test(np.arange(60.0), "trend")


@pytest.mark.parametrize("lags", [1, 5])
def test_arch_agrees_with_statsmodels(lags):
    x = np.diff(WALKS[:, 0])
    ours, theirs = residuals.arch(x, lags), as_tuple(het_arch, x, nlags=lags)
    assert (ours.statistic, ours.p_value) == pytest.approx(theirs[:2])


@pytest.mark.parametrize("case", unit_roots.CASES)
@pytest.mark.parametrize("lags", [1, 2, 4])
def test_johansen_solves_the_textbooks_eigenproblem(case, lags):
    y = detrend(WALKS) if case == "trend" else WALKS
    dates = range(lags, len(y))
    past = [np.ravel([y[t - k] - y[t - k - 1] for k in range(1, lags)]) for t in dates]
    given = np.c_[past, np.full(len(dates), case != "none")]
    left = np.eye(len(dates)) - given @ np.linalg.pinv(given)
    r0, r1 = left @ [y[t] - y[t - 1] for t in dates], left @ [y[t - 1] for t in dates]
    roots = linalg.eigvalsh(r1.T @ r0 @ np.linalg.inv(r0.T @ r0) @ r0.T @ r1, r1.T @ r1)
    each = -len(dates) * np.log(1 - roots)
    found = unit_roots.johansen(WALKS * [1e-15, 1, 1e15], lags, case)
    np.testing.assert_allclose(statistics(found), [each.cumsum()[::-1], each[::-1]], rtol=1e-7)


@pytest.mark.parametrize(("order", "case"), list(enumerate(unit_roots.CASES, -1)))
@pytest.mark.parametrize("lags", [2, 5])
def test_johansen_agrees_with_statsmodels_beyond_one_lag(order, case, lags):
    ours, theirs = unit_roots.johansen(WALKS, lags, case), coint_johansen(WALKS, order, lags - 1)
    np.testing.assert_allclose(statistics(ours), [theirs.lr1, theirs.lr2], rtol=1e-7)
    critical = [[list(o.critical_values.values()) for o in tests] for tests in ours.values()]
    np.testing.assert_array_equal(critical, [theirs.cvt, theirs.cvm])


def test_johansen_with_one_lag_on_gas_prices_and_rigs():
    gas = pd.read_csv(shared("data/us_gas.csv"), index_col=0, parse_dates=True).loc["1993":"2021"]
    december = np.log(gas[gas.index.month == 12][["henry_hub", "gas_rigs"]].to_numpy())
    trace = statistics(unit_roots.johansen(december, 1, "constant"))[0]
    assert trace == pytest.approx([13.47, 0.03], abs=0.005)


def test_johansen_finds_one_relation():
    noise = np.random.default_rng(0).normal(size=(400, 3))
    data = noise[:, :1].cumsum(0) + noise[:, 1:]
    none, one = unit_roots.johansen(data, 2, "none")["trace"]
    assert none.statistic > none.critical_values["1%"] and one.statistic < one.critical_values["1%"]


def test_criteria_agree_with_statsmodels():
    data = np.random.default_rng(0).normal(size=(150, 3)).cumsum(0)
    ours, theirs = selection.criteria(data, np.ones((150, 1)), 5), VAR(data).select_order(5).ics
    for name in ours:
        np.testing.assert_allclose(ours[name], theirs[name.replace("hq", "hqic")])


def test_one_equations_breusch_godfrey_agrees_with_statsmodels():
    rng = np.random.default_rng(0)
    fit = OLS(rng.normal(size=90), x := np.c_[np.ones(90), rng.normal(size=90)]).fit()
    lm, f = residuals.breusch_godfrey(x, fit.resid[:, None], 3)
    theirs = as_tuple(acorr_breusch_godfrey, fit, 3)
    assert (lm.statistic, lm.p_value, f.statistic, f.p_value) == pytest.approx(
        [theirs[i] for i in range(4)]
    )


def test_planted_breaks_are_found_where_ruptures_finds_them():
    x = np.repeat([0, 1.5, -0.5], [50, 70, 60]) + np.random.default_rng(0).normal(size=180)
    found = breaks.bai_perron(x)
    oracle = ruptures.Dynp(model="l2", jump=1, min_size=27).fit(x)
    for count in (1, 2, 3):
        assert [end + 1 for end in found[count - 1].ends] == oracle.predict(count)[:-1]
    assert found[1].p_value < 0.01 < found[2].p_value
    assert (np.abs(np.subtract(found[1].ends, [49, 119])) <= found[1].margins).all()


def test_the_sup_f_distribution_agrees_with_simulation():
    sups = [breaks._best_split(x) for x in np.random.default_rng(0).normal(size=(8000, 300))]
    for level in (0.5, 0.9, 0.95):
        found = breaks._sup_f_distribution(np.quantile(sups, level), 300)
        assert found == pytest.approx(level, abs=3 * np.sqrt(level * (1 - level) / 8000))


def test_an_instrument_without_holes_has_statsmodels_ljung_box():
    x = np.diff(WALKS[:, 0])
    found = serial_correlation(np.pad(x, 5, constant_values=np.nan), 6)
    assert (found.statistic, found.p_value) == pytest.approx(acorr_ljungbox(x, 6).iloc[-1].tolist())


@pytest.mark.parametrize(
    ("holes", "tested"), [(abs(np.arange(400) - 200) < 100, 12), (np.arange(400) % 3 > 0, 4)]
)
def test_holes_do_not_make_an_instrument_look_autocorrelated(holes, tested):
    samples = np.where(holes, np.nan, np.random.default_rng(0).normal(size=(1000, 400)))
    found = [serial_correlation(x, 12) for x in samples]
    rejected = np.mean([one.p_value < 0.05 for one in found])
    assert rejected == pytest.approx(0.05, abs=3 * np.sqrt(0.05 * 0.95 / 1000))
    assert found[0].degrees_of_freedom == (tested,)
    assert serial_correlation(samples[0] + np.roll(samples[0], 3), 12).p_value < 0.001


def test_a_quarterly_instrument_has_no_test_at_one_month_and_says_why():
    data = simulated(300)
    fit = Fit(SPEC | {"inference": {"method": "ols"}}, data.assign(z=data["z"][::3]))
    tests = fit.ask("diagnostics", test=["instrument_serial_correlation"], test_lags=[1, 5])[
        "tests"
    ]
    assert tests[0]["statistic"] is None and "Holes" in tests[0]["note"]
    assert tests[1]["degrees_of_freedom"] == [1] and 0 < tests[1]["p_value"] < 1
