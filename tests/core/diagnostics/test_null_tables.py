import numpy as np
import pytest
from scipy import stats
from statsmodels.tsa.adfvalues import mackinnoncrit, mackinnonp

from core.diagnostics._statistics import mackinnon
from core.diagnostics.outcome import chi_squared, fisher
from core.diagnostics.residuals import normality
from core.diagnostics.unit_roots import CASES


@pytest.mark.parametrize(("case", "theirs"), CASES.items())
def test_dickey_fuller_tables_match_statsmodels_over_their_range(case, theirs):
    for x in np.linspace(-21, 4, 251):
        assert mackinnon.p_value(x, case) == pytest.approx(mackinnonp(x, theirs), 1e-10, 0)
    for rows in (10, 50, 1000):
        found = list(mackinnon.critical_values(case, rows).values())
        np.testing.assert_allclose(found, mackinnoncrit(1, theirs, rows), rtol=1e-12)


@pytest.mark.parametrize("rows", [20, 57, 400, 25_000])
def test_normality_matches_scipy(rows):
    rng = np.random.default_rng(rows)
    for x in (*rng.standard_t([[3], [50]], (2, rows)), rng.random(rows), rng.beta(0.1, 0.1, rows)):
        found = normality(x)
        tests = {"dagostino": stats.skewtest, "anscombe_glynn": stats.kurtosistest}
        for name, test in (tests | {"jarque_bera": stats.jarque_bera}).items():
            np.testing.assert_allclose([found[name].statistic, found[name].p_value], test(x), 1e-8)


@pytest.mark.parametrize("x", [-1e-14, 0, 0.3, 40, np.inf, np.nan])
def test_tails_match_scipy(x):
    np.testing.assert_allclose(chi_squared(x, 3).p_value, stats.chi2.sf(x, 3))
    np.testing.assert_allclose(fisher(x, (3, 20.5)).p_value, stats.f.sf(x, 3, 20.5))
