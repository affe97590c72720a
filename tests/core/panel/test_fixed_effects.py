import numpy as np
import pytest
from linearmodels.iv import IV2SLS
from numpy.testing import assert_allclose

from core.errors import Collinear
from core.panel.dependence import Clustered
from core.panel.effects import absorb, absorbed_parameters, accompanied
from core.panel.regression import Equation, fit

rng = np.random.default_rng(0)
ROWS = 600
EFFECTS = [rng.integers(0, groups, ROWS) for groups in (12, 40, 5)]
CLUSTERS = rng.integers(0, 35, ROWS)
W, Z1, Z2, Z3, U, V1, V2 = rng.normal(size=(7, ROWS))
X1, X2 = Z1 + Z2 + U + V1 + EFFECTS[0], Z3 - Z2 + W + V2
Y = X1 - X2 + W + U * (1 + Z1**2) + EFFECTS[1]


def dummies(effects):
    return np.hstack([np.eye(g.max() + 1)[g][:, bool(i) :] for i, g in enumerate(effects)])


@pytest.mark.parametrize("clusters", [[], [CLUSTERS]])
@pytest.mark.parametrize("count", [1, 2, 3])
def test_absorbing_gives_what_linearmodels_gives_with_dummies(count, clusters):
    equation = Equation(
        Y, {"w": W}, {"a": X1, "b": X2}, {"1": Z1, "2": Z2, "3": Z3}, EFFECTS[:count]
    )
    ours = fit(equation, Clustered(clusters))
    errors = {"cov_type": "clustered", "clusters": CLUSTERS} if clusters else {"cov_type": "robust"}
    model = IV2SLS(Y, np.c_[dummies(EFFECTS[:count]), W], np.c_[X1, X2], np.c_[Z1, Z2, Z3])
    theirs, order = model.fit(debiased=True, **errors), [-2, -1, -3]
    assert_allclose(ours.coefficients, theirs.params.iloc[order], rtol=1e-9)
    assert_allclose(ours.covariance, theirs.cov.iloc[order, order], rtol=1e-8)


def test_the_first_stage_f_is_the_wald_test_of_the_instruments():
    equation = Equation(Y, {"w": W}, {"a": X1}, {"1": Z1, "2": Z2}, EFFECTS)
    first = IV2SLS(X1, np.c_[dummies(EFFECTS), W, Z1, Z2], None, None)
    first = first.fit(cov_type="clustered", clusters=CLUSTERS, debiased=True)
    slopes, covariance = first.params.iloc[-2:], first.cov.iloc[-2:, -2:]
    wald = slopes @ np.linalg.solve(covariance, slopes)
    assert_allclose(fit(equation, Clustered([CLUSTERS])).first_stage_f, [wald / 2], rtol=1e-8)


def test_regressors_that_the_instruments_move_alike_are_weak():
    equation = Equation(Y, {}, {"a": Z1 + V1, "b": Z1 + V2}, {"1": Z1, "2": Z2}, EFFECTS)
    assert max(fit(equation, Clustered([])).first_stage_f) < 10


def test_two_way_clusters_match_linearmodels():
    ours = fit(Equation(Y, {"w": W, "x": X1}, {}, {}, []), Clustered([CLUSTERS, EFFECTS[1]]))
    theirs = IV2SLS(Y, np.c_[W, X1], None, None)
    theirs = theirs.fit(cov_type="clustered", clusters=np.c_[CLUSTERS, EFFECTS[1]])
    assert_allclose(ours.covariance, theirs.cov * 35 / 34 * (ROWS - 1) / (ROWS - 2), rtol=1e-9)


def test_barely_linked_and_unlinked_groups_are_absorbed_and_counted():
    link = np.arange(ROWS) // 2
    effects = [link // 2, (link + 1) // 2 + (link >= 100)]
    columns = dummies(effects)
    exact = Y - columns @ np.linalg.lstsq(columns, Y)[0]
    assert_allclose(absorb(Y[:, None], effects)[:, 0], exact, atol=1e-8)
    assert absorbed_parameters(effects, []) == np.linalg.matrix_rank(columns)
    assert absorbed_parameters(effects[:1], [link // 4]) == 1


def test_singletons_go_until_none_is_left():
    effects = [np.array([0, 0, 1, 1, 1]), np.array([0, 1, 1, 2, 2])]
    assert accompanied(effects, 5).tolist() == [False, False, False, True, True]


def test_an_absorbed_regressor_is_named():
    with pytest.raises(Collinear, match="explain both exactly"):
        fit(Equation(Y, {"both": 0.1 * EFFECTS[0] + EFFECTS[1]}, {}, {}, EFFECTS), Clustered([]))
