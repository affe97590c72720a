"""General zeros, narratives, long-run and max-share shocks, and robust bands, from their specs."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.models import Fit, band, changed, dated, refusal, series, stack
from benchmarks.support.simulated import IMPACT, LAGS, recursion, slopes_of, slow_responses
from core.structural.bands import quantiles

SHOCKS = np.random.default_rng(0).standard_normal((400, 3))
SHOCKS[100, 0] = 5


def simulated(impact=IMPACT):
    columns = dict(zip("abc", recursion(LAGS, np.zeros((2, 3)), SHOCKS @ impact.T).T, strict=True))
    return dated(columns | {"z": SHOCKS[:, 1] + 0.5 * np.random.default_rng(1).normal(size=400)})


DATA = simulated()


def spec(identification, **inference):
    return {
        "kind": "svar",
        "variables": [{"name": name} for name in "abc"],
        "lags": 2,
        "horizon": 6,
        "identification": {"method": "restrictions"} | identification,
        "inference": {"method": "bayes", "draws": 200} | inference,
    }


def point(identification):
    return spec(identification) | {"inference": {"method": "ols"}}


def responses(fit, steps):
    """[models, steps, variables, shocks]"""
    pairs = zip(fit.arrays["coefficients"][fit.arrays["form"]], fit.arrays["impact"], strict=True)
    return np.array([slow_responses(slopes_of(b, 2), impact, steps) for b, impact in pairs])


def item(type, shock, **fields):
    return {"type": type, "shock": shock, **fields}


CROSSED = {"shocks": ["s", "t", "u"], "impact": {"a": ["+", "0", "*"], "b": ["0", "+", "*"]}}


def test_zeros_and_signs_hold_in_every_draw_and_weights_reach_the_bands():
    items = [
        item("zero", "s", variable={"b": 1, "c": 2}, horizons=["long_run"]),
        item("sign", "u", variable="b", sign="+", horizons=[1, 2]),
        item("bound", "t", variable="b", min=0.3, horizons=[2], cumulative=True),
    ]
    given = spec(CROSSED | {"restrictions": items}, draws=60)
    fit = Fit(given, DATA)
    theta = responses(fit, 200)
    assert (
        np.abs([theta[:, 0, 0, 1], theta[:, 0, 1, 0], theta[..., 0].sum(1) @ [0, 1, 2]]).max()
        < 1e-9
    )
    assert theta[:, 1:3, 1, 2].min() > 0 and theta[:, :3, 1, 1].sum(axis=1).min() > 0.3
    assert np.ptp(fit.arrays["weight"]) > 0 and "low_effective_draws" in fit.warnings
    median = quantiles(theta[:, :7, 2, 1].T, fit.arrays["weight"], [0.5])[0]
    assert_allclose(series(fit.ask("irf"), "c", "t")["median"], median, atol=1e-9)
    assert Fit(given, DATA, threads=1).ask("irf") == fit.ask("irf")


def test_the_order_of_shocks_and_variables_does_not_matter():
    turned = {"shocks": ["t", "s", "u"], "impact": {"a": ["0", "+", "*"], "b": ["+", "0", "*"]}}
    first = Fit(spec(CROSSED, draws=2000), DATA)
    second = Fit(spec(turned, draws=2000) | {"variables": [{"name": x} for x in "cba"]}, DATA)
    for variable, shock in (("c", "s"), ("c", "t"), ("a", "s"), ("b", "t")):
        ours, theirs = (band(series(x.ask("irf"), variable, shock)) for x in (first, second))
        assert_allclose(ours, theirs, atol=0.03)


def test_zeros_with_seven_variables():
    names = list("abcdefg")
    data = dated(dict(zip(names, np.random.default_rng(2).normal(size=(7, 300)), strict=True)))
    impact = {
        "a": ["+", "0", "0"],
        "b": ["0", "+", "*"],
        "c": ["0", "*", "+"],
        "d": ["0", "0", "*"],
    }
    fit = Fit(
        spec({"shocks": ["s", "t", "u"], "impact": impact})
        | {"variables": [{"name": x} for x in names]},
        data,
    )
    assert len(np.unique(fit.arrays["impact"][:, 6, 0])) == len(fit.arrays["impact"])
    assert np.diff(band(series(fit.ask("irf"), "g", "s")), axis=0)[0, 0] > 0.3
    assert 50 < fit.statistics["effective_draws"] < 200 < fit.statistics["effective_models"]


def test_long_run_is_recovered_and_equals_its_zeros():
    impact = (np.eye(3) - LAGS.sum(axis=0)) @ np.array([[2, 0, 0], [1, 2, 0], [0.5, -1, 1]])
    data = simulated(impact)
    fit = Fit(point({"method": "long_run"}), data)
    assert_allclose(fit.arrays["impact"][0], impact, atol=0.2)
    assert np.abs(np.triu(responses(fit, 300)[0].sum(axis=0), 1)).max() < 1e-9
    lasting = {"horizons": ["long_run"]}
    items = [item("zero", j, variable=i, **lasting) for i, j in ("ab", "ac", "bc")]
    items += [item("sign", j, variable=j, sign="+", **lasting) for j in "abc"]
    zeros = Fit(point({"shocks": list("abc"), "restrictions": items}), data)
    assert_allclose(stack(zeros.ask("irf")), stack(fit.ask("irf")), atol=1e-9)
    trending = Fit(point({"method": "long_run"}), data.assign(a=(data.a + 1).cumsum()))
    assert "fragile_long_run" in trending.warnings


def test_no_rotation_beats_max_share():
    fit = Fit(point({"method": "max_share", "shock": "s", "variable": "c", "horizon": 6}), DATA)
    rows, turns = responses(fit, 7)[0, :, 2], np.random.default_rng(0).normal(size=(3, 50_000))
    shares = (
        np.square(rows @ turns).sum(axis=0) / np.square(turns).sum(axis=0) / np.square(rows).sum()
    )
    assert 0 <= series(fit.ask("fevd"), "c", "s")["point"][6] - shares.max() < 1e-3
    assert rows[:, 0].sum() > 0


def test_an_instrument_with_signs():
    by_instrument = {"shock": "t", "instrument": "z", "variable": "b"}
    mixed = {
        "shocks": ["s", "t"],
        "impact": {"a": ["+", "*"], "c": ["-", "*"]},
        "instrumented": by_instrument,
    }
    alone, both = (
        Fit(point({"method": "instrument"} | by_instrument), DATA),
        Fit(point(mixed), DATA),
    )
    impact = both.arrays["impact"]
    assert np.abs(impact[:, :, 1] - alone.arrays["impact"][0, :, 0]).max() < 1e-12
    assert impact[:, 0, 0].min() > 0 > impact[:, 2, 0].max()
    for given in (spec(mixed), spec(mixed, method="bootstrap")):
        fit = Fit(given, DATA)
        assert_allclose(stack(fit.ask("irf", shock="t"), "median")[:, 0], IMPACT[:, 1], atol=0.15)
        assert fit.statistics["first_stage_f"] > 100


def test_a_narrative_narrows_the_set_about_the_truth():
    signs = {"shocks": ["s"], "impact": {"b": ["+"]}}
    items = [
        item("narrative_sign", "s", dates=["1998-05"], sign="+"),
        item("narrative_contribution", "s", variable="c", dates=["1998-05"], role="overwhelming"),
    ]
    wide, narrow = Fit(spec(signs), DATA), Fit(spec(signs | {"restrictions": items}), DATA)
    widths = [np.diff(band(series(x.ask("irf"), "a", "s")), axis=0)[0, 0] for x in (wide, narrow)]
    assert widths[1] < widths[0] / 2
    shocks = series(narrow.ask("shocks", level=0.999), None, "s")
    assert band(shocks, 0.999)[0][98] > 0


def test_a_narrative_sign_alone_settles_the_shocks_sign():
    table = {"a": ["*", "0", "0"], "b": ["*", "*", "0"]}
    items = [item("narrative_sign", "s", dates=["1998-05"], sign="-")]
    fit = Fit(spec({"shocks": ["s", "t", "u"], "impact": table, "restrictions": items}), DATA)
    assert fit.arrays["impact"][:, 0, 0].max() < 0 and fit.statistics["acceptance_rate"] == 1


def test_robust_bands_have_the_closed_form():
    """With only its own impact signed, a shock can move that variable by 0 to its whole sd."""
    fit = Fit(spec({"shocks": ["s"], "impact": {"a": ["+"]}}, robust={"draws": 200}), DATA)
    found, sd = series(fit.ask("irf"), "a", "s"), fit.statistics["residual_sd.a"]
    assert_allclose(np.array(band(found, 1, "robust_mean"))[:, 0], [0, sd], atol=0.02)
    (low, high), (lower, upper) = band(found, 0.9, "robust"), band(found, 0.9)
    assert (low < lower).all() and (upper < high).all()
    assert fit.statistics["robust_plausibility"] == 1


@pytest.mark.parametrize(
    "identification, cause",
    [
        (
            CROSSED | {"restrictions": [item("bound", "s", variable="c", min=50)]},
            "bound on c.*0.00%",
        ),
        (
            {
                "shocks": ["s"],
                "restrictions": [
                    item("narrative_contribution", "s", variable="a", dates=["1998-05"], role=role)
                    for role in ("overwhelming", "least_important")
                ],
            },
            "s least_important for a from 1998-05: ",
        ),
    ],
)
def test_an_empty_set_names_the_restrictions(identification, cause):
    with pytest.raises(Exception, match=cause):
        Fit(spec(identification, draws=10, rotations=50), DATA)


NARRATIVE = {
    "shocks": ["s"],
    "restrictions": [item("narrative_sign", "s", dates=["1980-01"], sign="+")],
}


@pytest.mark.parametrize(
    "given, cause",
    [
        (changed(spec(CROSSED), identification__impact__c=["*", "*", "0"]), "too many zeros"),
        (spec(CROSSED | {"instrumented": {"shock": "u", "instrument": "z"}}), "zeros beside an"),
        (spec({"method": "recursive"}, robust={}), "no choice of rotation"),
        (spec(NARRATIVE, method="bootstrap"), "method to bayes"),
        (spec(NARRATIVE), "1980-01"),
        (spec({"method": "recursive"}, pandemic={"start": "2030-01"}), "pandemic.start"),
        (spec({"method": "recursive"}, prior={"type": "minnesota", "own_lag": {"d": 0}}), "'d'"),
    ],
)
def test_refusals(given, cause):
    assert cause in refusal(given, DATA)


def test_weights_depend_on_neither_units_nor_the_number_of_rotations():
    one_zero = {"shocks": ["s"], "impact": {"a": ["+"], "b": ["0"]}}

    def edges(data, **inference):
        given = spec(one_zero) | {"inference": inference}
        return np.array(band(series(Fit(given, data).ask("irf"), "a", "s")))[:, 0]

    usual = edges(DATA, method="bayes")
    assert_allclose(edges(DATA.assign(a=100 * DATA.a), method="bayes") / 100, usual, rtol=1e-6)
    for inference in (
        {"method": "ols", "rotations": 5000},
        {"method": "bootstrap", "rotations": 1},
    ):
        assert_allclose(edges(DATA, **inference), usual, atol=0.04)


def test_what_is_zero_without_being_stated_is_not_used():
    items = [item("zero", "s", variable={"a": 1, "b": 1}), item("zero", "s", variable="b")]
    implied = {"shocks": ["s"], "restrictions": items}
    assert "zero impact" in refusal(spec(implied | {"scale": {"variable": "a", "size": 1}}), DATA)
    assert Fit(spec(implied), DATA).arrays["impact"][:, 2, 0].min() > 0
    told = {
        "shocks": ["s"],
        "restrictions": [item("narrative_sign", "s", dates=["1998-05"], sign="+")],
    }
    assert "absorbs" in refusal(changed(spec(told), deterministic__events=["1998-05"]), DATA)


@pytest.mark.parametrize("seed", range(4))
def test_a_narrative_finds_the_sign_of_a_bounded_shock(seed):
    table = {"a": ["*", "0", "0"], "b": ["*", "*", "0"]}
    items = [
        item("narrative_sign", "s", dates=["1998-05"], sign="+"),
        item("bound", "s", variable="a", min=-50),
    ]
    fit = Fit(
        point({"shocks": ["s", "t", "u"], "impact": table, "restrictions": items}), DATA, seed
    )
    assert fit.arrays["impact"][:, 0, 0].min() > 0
