"""States, signs, recursive shocks, multipliers and joint bands, on simulated data."""

import numpy as np
import pandas as pd
import pytest
from linearmodels.iv import IV2SLS
from numpy.testing import assert_allclose
from scipy.stats import norm

from benchmarks.support.deployment import problem
from benchmarks.support.models import Fit, band, changed, refusal, series, stack, table
from benchmarks.support.states import BY_SIGN, BY_STATE, IDENTIFIED, simulated, truth
from core.regression._inference.joint_bands import LEVELS, largest_t
from service.errors import ServiceError
from service.pages.report import Origin, report
from service.revisions.moves import moves

DATA = simulated(0)
TABLE = table(DATA)
H = 3
PAST = DATA[list("abc")].shift().add_suffix("_lag").assign(constant=1.0)


def read(fit, **query):
    """The estimate and standard error for c at horizon H."""
    one = series(fit.ask("irf", level=0.9, **query), "c", "news")
    return one["point"][H], (band(one, 0.9)[1][H] - one["point"][H]) / norm.ppf(0.95)


def reference(left, exogenous, endogenous=None, instruments=None):
    parts = (
        None if x is None else x.iloc[1:-H] for x in (left, exogenous, endogenous, instruments)
    )
    return IV2SLS(*parts).fit(cov_type="kernel", bandwidth=H + 1, debiased=True)


@pytest.mark.parametrize("method", IDENTIFIED)
def test_states_are_a_fully_interacted_regression_in_linearmodels(method):
    data = DATA.copy()
    # With equal halves, each state's correction for degrees of freedom is that of the whole.
    data.loc[: len(data) - H - 2, "stocks"] -= data["stocks"].iloc[: -H - 1].median()
    one = (data["stocks"].shift() > 0).astype(float)
    fit = Fit(changed(BY_STATE, identification=IDENTIFIED[method]), data)
    right = PAST.assign(a=DATA["a"]) if method == "recursive" else PAST
    x, z = {"observed": ("news",) * 2, "instrument": ("b", "z"), "recursive": ("b", "b")}[method]
    for state, dummy, name in [("0", one, "x"), ("1", 1 - one, "x"), ("difference", one, "x_gap")]:
        frames = right, DATA[x].to_frame("x"), DATA[z].to_frame("z")
        both = (f.join(f.mul(dummy, axis=0).add_suffix("_gap")) for f in frames)
        found = reference(DATA["c"].shift(-H), *both)
        assert_allclose(read(fit, state=state), (found.params[name], found.std_errors[name]), 1e-7)
    gap = series(fit.ask("irf", state="difference"), "c", "news")
    assert gap["p_value"][H] == pytest.approx(2 * norm.sf(abs(found.tstats["x_gap"])))


def test_signs_are_one_regression_on_both_parts():
    fit, news = Fit(BY_SIGN, TABLE), DATA["news"]
    found = reference(DATA["c"].shift(-H), PAST.assign(both=news, gap=news.clip(lower=0)))
    for state, name in [(0, "both"), ("difference", "gap")]:
        assert_allclose(read(fit, state=state), (found.params[name], found.std_errors[name]), 1e-7)


def test_a_multiplier_is_one_sum_on_another_by_two_stages():
    sums = DATA[["b", "c"]].rolling(H + 1).sum().shift(-H)
    found = reference(sums["c"], PAST, sums[["b"]], DATA[["z"]])
    given = IDENTIFIED["instrument"] | {"scale": {"variable": "b", "size": -7}}
    fit = Fit(changed(BY_STATE, identification=given), TABLE)
    expected = found.params["b"], found.std_errors["b"]
    assert_allclose(read(fit, multiplier=True), expected, 1e-7)
    assert_allclose(read(fit, multiplier=True, flip=["news"]), expected, 1e-7)


@pytest.mark.parametrize("spec", [BY_STATE, BY_SIGN])
def test_known_responses_are_recovered_and_told_apart(spec):
    fit = Fit(spec, simulated(1, rows=3000, by_sign=spec is BY_SIGN))
    for state in ("0", "1", "difference"):
        lower, upper = band(
            series(fit.ask("irf", state=state, level=0.999), "c", "news"), 0.999, "joint"
        )
        assert (lower < truth(state)).all() and (truth(state) < upper).all()
    assert [w["code"] for w in fit.ask("irf")["warnings"]] == ["states_pooled"]
    assert fit.statistics["difference_p_value.c"] < 1e-6 < fit.statistics["difference_p_value.b"]


def test_the_largest_t_of_independent_and_of_equal_estimates():
    at = slice(20, 190)
    assert_allclose(largest_t(np.eye(5))[at], norm.ppf((1 + LEVELS**0.2) / 2)[at], atol=0.05)
    assert_allclose(largest_t(np.ones((5, 9)))[at], norm.ppf((1 + LEVELS) / 2)[at], atol=0.05)


def test_the_joint_test_is_the_level_at_which_the_joint_band_touches_zero():
    fit = Fit(BY_STATE, TABLE)
    level = 1 - fit.statistics["difference_p_value.a"]
    one = series(fit.ask("irf", state="difference", level=level), "a", "news")
    lower, upper = band(one, level, "joint")
    assert np.minimum(-lower, upper).min() == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize("method", IDENTIFIED)
@pytest.mark.parametrize("spec", [BY_STATE, BY_SIGN])
def test_options_work_together(spec, method):
    spec = changed(spec, identification=IDENTIFIED[method], inference__method="lag_augmented")
    spec |= {"deterministic": {"events": ["1810-03"]}, "controls": [{"name": "stocks"}]}
    fit = Fit(changed(spec, identification__scale={"variable": "b", "size": 2}), TABLE)
    for query in ({}, {"cumulative": True}, {"multiplier": True}, {"flip": ["news"]}):
        zero, one, gap = (fit.ask("irf", state=x, **query) for x in (0, 1, "difference"))
        assert_allclose(stack(gap), stack(one) - stack(zero), atol=1e-10)
        for curve in (*zero["series"], *gap["series"]):
            assert (band(curve, kind="joint")[1] >= band(curve)[1]).all()
    assert series(gap, "b", "news")["p_value"][0] is None
    assert series(fit.ask("irf", state=1), "b", "news")["point"][0] == pytest.approx(2)
    if method == "recursive":
        assert series(one, "a", "news")["point"][0] == 0


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"state": "stocks > 4"}, "State 1 ('stocks > 4' is 1) has"),
        ({"state": "stocks > -99"}, "State 0 ('stocks > -99' is 0) has 0 usable rows"),
        ({"state": "stocks"}, "must be 0 or 1"),
        ({"state": "stcks > 0"}, "stcks"),
        ({"by_sign": True}, "not both"),
        ({"state": None, "by_sign": True, "identification__series": "abs(news)"}, "negative"),
        ({"multiplier": "d"}, "multiplier"),
        ({"multiplier": "a", "identification": IDENTIFIED["recursive"]}, "zero impact"),
        ({"exogenous": [{"name": "now", "formula": "a"}]}, "recursive"),
    ],
)
def test_refusals_name_their_cause(changes, words):
    assert words in refusal(changed(BY_STATE, **changes), TABLE)


def test_a_question_that_the_run_cannot_answer_is_refused():
    plain = Fit(changed(BY_STATE, state=None, multiplier=None), TABLE)
    for query in ({"state": 0}, {"multiplier": True}):
        with pytest.raises(ServiceError, match="this run has none"):
            plain.ask("irf", **query)
    with pytest.raises(ServiceError, match="units=model"):
        Fit(BY_STATE, TABLE).ask("irf", state="difference", units="original")


def test_holes_in_the_state_and_a_thin_state_warn():
    data = DATA.assign(stocks=DATA["stocks"].mask(DATA.index < 50))
    warnings = Fit(changed(BY_STATE, state="stocks > 1.5"), data).warnings
    assert "50 rows" in warnings["missing_observations"]
    assert warnings["short_sample"].startswith("State 1")


def test_the_report_and_revisions_show_the_states(tmp_path):
    old, new = (Fit(changed(BY_STATE, state=f"stocks > {x}"), TABLE).fitted for x in (0, 0.5))
    assert {move.state for move in moves(old, new) if move.news} == {"0", "1", "difference"}
    page = report(old, Origin._in_folder(tmp_path, "Simulated", {})).decode()
    assert "differs by state" in page and "Cumulative multiplier" in page
    assert "state 1 less state 0, in units of the data" in page
    assert len(list(tmp_path.glob("report-irf*.csv"))) == 4
    assert "p_value" in pd.read_csv(tmp_path / "report-irf-state-difference.csv")


@pytest.mark.slow
def test_states_reach_charts_and_studies_over_http(production):
    data = production.upload(DATA.to_csv(index=False).encode())
    thin = {"dataset": data, "spec": changed(BY_STATE, state="stocks > 4")}
    assert "State 1" in problem(production.post("/v1/runs", json=thin), 422, "too_few_observations")
    patches = {"state": {}, "sign": {"state": None, "by_sign": True}, "linear": {"state": None}}
    variations = [{"name": name, "patch": patch} for name, patch in patches.items()]
    request = {"dataset": data, "spec": BY_STATE, "variations": variations}
    study = production.post("/v1/studies", json=request).headers["Location"]
    production.wait(study)
    state, sign, linear = production.json(f"{study}/irf", state="difference")["variations"]
    assert_allclose(
        stack(state["result"]), stack(Fit(BY_STATE, TABLE).ask("irf", state="difference"))
    )
    assert "this run has none" in linear["error"]["detail"]
    chart = production.get(f"/v1/runs/{sign['run_id']}/irf?state=1&multiplier=true&format=png")
    assert chart.content.startswith(b"\x89PNG")
    assert "Difference between the states" in production.get(f"{study}/report").text
    moved = production.json(f"/v1/runs/{sign['run_id']}/revision", against=state["run_id"])
    assert {move.get("state") for move in moved["moves"]} == {None, "0", "1", "difference"}


@pytest.mark.parametrize(
    ("method", "changes", "signed"),
    [
        ("observed", {}, "shocks"),
        ("observed", {"scale": {"variable": "b", "size": -1}}, "values of 'news'"),
        ("recursive", {"scale": {"variable": "b", "size": -1}}, "surprises in b"),
        ("instrument", {"instrument": "-z"}, "values of '-z'"),
    ],
)
def test_a_sign_that_may_run_against_the_reported_shock_is_named(method, changes, signed):
    fit = Fit(changed(BY_SIGN, identification=IDENTIFIED[method] | changes), TABLE)
    labels = [fit.ask("irf", state=x)["series"][0]["state_label"] for x in (0, 1, "difference")]
    assert labels == [f"{x} {signed}" for x in ("negative", "positive", "positive less negative")]
