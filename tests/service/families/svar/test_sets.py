"""Identified sets and robust bands, with `scale` and `cumulative`."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.models import Fit, band, changed, series, table
from core.var import robust
from tests.service.families.svar.test_schemes import DATA, item, point, responses, spec

TABLE = table(DATA)
SIGNS = {"shocks": ["s"], "impact": {"a": ["+"], "b": ["+"]}}
ON_A = {"scale": {"shock": "s", "variable": "a", "size": 1}}
AWAY = {"restrictions": [item("bound", "s", variable="a", min=0.5)]}
OPPOSED = {"shocks": ["s", "t"], "impact": {"a": ["+", "+"], "b": ["+", "-"]}}


def fitted(identification, admissible=200, variables="abc"):
    given = spec(identification, draws=40, robust={"draws": 20, "admissible": admissible})
    return Fit(given | {"variables": [{"name": name} for name in variables]}, TABLE)


def ends(fit, variable, kind="robust", level=0.9, **query):
    """[2, horizons], NaN where there is no bound."""
    return np.array(band(series(fit.ask("irf", **query), variable, "s"), level, kind))


def as_first_stored(fit):
    """Without the mark of a checked set, and with the large numbers that rotations reach."""
    arrays = {name: x for name, x in fit.arrays.items() if name != "unbounded_share"}
    arrays["identified_sets"] = np.nan_to_num(arrays["identified_sets"], posinf=1e3, neginf=-1e3)
    fit.fitted = replace(fit.fitted, arrays=arrays)
    return fit


@pytest.mark.parametrize("stored", [lambda fit: fit, as_first_stored])
@pytest.mark.parametrize("admissible", [10, 1000])
def test_an_unbounded_end_is_null_however_many_rotations_trace_it(admissible, stored):
    fit = stored(fitted(SIGNS | ON_A, admissible))
    for kind, level in (("robust", 0.9), ("robust_mean", 1)):
        a, b, c = (ends(fit, variable, kind, level) for variable in "abc")
        assert_allclose(a[:, 0], 1)
        assert 0 < b[0, 0] < 0.5 and np.isnan(b[1, 0])
        assert np.isnan(c[:, 0]).all()
    assert "unbounded_set" in fit.warnings
    assert [w["code"] for w in fit.ask("irf")["warnings"]] == ["unbounded_set", "unstable_mean"]


def test_a_negative_size_opens_the_other_end():
    b = ends(fitted(SIGNS | {"scale": {"variable": "a", "size": -2}}), "b")
    assert np.isnan(b[0, 0]) and -0.2 < b[1, 0] < 0


@pytest.mark.parametrize("stored", [lambda fit: fit, as_first_stored])
@pytest.mark.parametrize(
    "identification, variables",
    [
        (SIGNS | AWAY, "abc"),
        (OPPOSED, "ab"),
        ({"shocks": ["s", "t", "u"], "impact": {"a": ["+", "0", "0"]}}, "abc"),
        ({"shocks": ["s", "t"], "instrumented": {"shock": "s", "instrument": "z + a"}}, "abc"),
    ],
)
def test_a_set_that_stays_clear_of_zero_is_finite(identification, variables, stored):
    fit = stored(fitted(identification | ON_A, variables=variables))
    assert np.isfinite(ends(fit, "b", "robust_mean", 1)).all()
    assert "unbounded_set" not in fit.warnings and not fit.ask("irf")["warnings"]


def test_a_small_bound_closes_the_set_once_enough_rotations_trace_it():
    given = point(SIGNS | ON_A | {"restrictions": [item("bound", "s", variable="a", min=0.1)]})
    few, many = (Fit(changed(given, inference__rotations=x), TABLE) for x in (101, 2003))
    assert np.isnan(ends(few, "b", "identified_set", 1)[1, 0])
    assert np.isfinite(ends(many, "b", "identified_set", 1)).all()


@pytest.mark.parametrize(
    "others",
    [
        {"shocks": ["s", "t", "u"], "impact": {"a": ["+", "*", "0"], "b": ["+", "*", "0"]}},
        {
            "shocks": ["s", "t"],
            "impact": {"a": ["+", "*"], "b": ["+", "*"]},
            "instrumented": {"shock": "t", "instrument": "z + c", "variable": "c"},
        },
    ],
)
def test_a_shock_that_another_holds_to_a_plane_is_open_on_one_side(others):
    fit = Fit(changed(point(others | ON_A), inference__rotations=2003), TABLE)
    impact = fit.arrays["impact"][:, :, 0]
    ratios = impact[:, 2] / impact[:, 0]
    rises = ratios[impact[:, 0].argmin()] > 0
    expected = [ratios.min(), np.nan] if rises else [np.nan, ratios.max()]
    assert_allclose(ends(fit, "c", "identified_set", 1)[:, 0], expected)


def test_an_elasticity_bounds_its_own_ratio_and_no_other():
    limit = {"restrictions": [item("elasticity", "s", response="b", per="a", max=0.8)]}
    fit = fitted(SIGNS | ON_A | limit)
    assert_allclose(ends(fit, "b")[:, 0], [0, 0.8], atol=0.05)
    assert np.isnan(ends(fit, "c")[:, 0]).all()


@pytest.mark.parametrize("cumulative", [False, True])
@pytest.mark.parametrize("others", [{}, {"shocks": ["s", "t"], "impact": {"c": ["+", "+"]}}])
def test_the_open_ends_of_least_squares_are_those_of_a_grid(cumulative, others):
    signs = [item("sign", "s", variable=v, sign="+") for v in "abc"]
    given = point({"shocks": ["s"], "restrictions": signs} | others | ON_A)
    fit = Fit(changed(given, inference__rotations=101), TABLE)
    moving_average = responses(fit, 7)[0] @ np.linalg.inv(fit.arrays["impact"][0])
    share = np.linspace(0, 1, 11)
    at_zero = moving_average @ np.array([0 * share, share, 1 - share])
    at_zero = at_zero.cumsum(axis=0) if cumulative else at_zero
    for i, variable in enumerate("abc"):
        found = np.isnan(ends(fit, variable, "identified_set", 1, cumulative=cumulative))
        expected = [at_zero[:, i].min(axis=1) < -1e-9, at_zero[:, i].max(axis=1) > 1e-9]
        assert (found == expected).all()
    assert "unbounded_set" in [w["code"] for w in fit.ask("irf")["warnings"]]


@pytest.mark.parametrize("cumulative", [False, True])
@pytest.mark.parametrize("scale", [None, {"variable": "a", "size": -4}])
def test_robust_means_are_near_the_identified_set_of_least_squares(cumulative, scale):
    given = SIGNS | AWAY | {"scale": scale}
    exact = Fit(changed(point(given), inference__rotations=2003), TABLE)
    expected = ends(exact, "b", "identified_set", 1, cumulative=cumulative)
    found = ends(fitted(given, 500), "b", "robust_mean", 1, cumulative=cumulative)
    assert_allclose(found, expected, atol=0.07 * np.abs(expected).max())


def test_a_few_unbounded_draws_open_only_the_bands_that_need_them():
    lower, upper = np.linspace(0, 1, 100)[None], np.linspace(2, 3, 100)[None]
    upper[:, ::5] = np.inf
    mean, narrow, wide = robust.bands(lower, upper, [0.68, 0.9])
    assert np.isinf([mean.upper, wide.upper]).all() and np.isfinite(narrow.upper)
    assert wide.lower == lower[0, 10]
    assert robust.bands(-upper, -lower, [0.9])[1].upper == -lower[0, 10]
