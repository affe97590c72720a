import numpy as np
import pytest
import ruptures
from statsmodels.api import OLS
from statsmodels.stats.diagnostic import acorr_breusch_godfrey
from statsmodels.tsa.api import VAR, adfuller

from core.diagnostics import breaks, residuals, unit_roots
from core.var import selection


@pytest.mark.parametrize("case", unit_roots.CASES)
@pytest.mark.parametrize("seed", range(4))
def test_adf_picks_the_lags_of_statsmodels_own_search(case, seed):
    x = np.convolve(np.random.default_rng(seed).normal(size=200), [1, 0.7, 0.4]).cumsum()
    ours, theirs = unit_roots.adf(x, case), adfuller(x, regression=unit_roots.CASES[case])
    assert (ours.statistic, ours.p_value, ours.lags) == pytest.approx([theirs[i] for i in range(3)])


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
    theirs = acorr_breusch_godfrey(fit, 3)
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
