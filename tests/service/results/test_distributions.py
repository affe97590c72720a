"""Histograms, residuals, turned shocks, and tests at stated lags."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import stats
from statsmodels.tsa.api import VAR

from benchmarks.support.models import Fit, band, series, stack
from core.structural._summaries.histograms import histogram
from service.runs import local
from tests.support.desk import market, refused, spec

DATA, OLS = market(hidden=0), {"method": "ols"}
LOGS = np.log(np.column_stack([DATA.q, DATA.p / DATA.cpi, DATA.hdd]))
THREE = spec(inference=OLS, exogenous=[])
THREE["variables"].append({"name": "cold", "formula": "log(hdd)"})
PLAIN = {key: value for key, value in spec().items() if key not in ("exogenous", "inference")}
INSTRUMENT = {"method": "instrument", "shock": "supply", "instrument": "diff(log(q))"}
INSTRUMENT["scale"] = {"variable": "output", "size": 0.1}
SERIES = {"spot": "p / cpi", "stocks": "q * (1 + hdd / 5000)", "production": "q"}


@pytest.fixture(scope="module")
def fit():
    return Fit(spec(inference={"method": "bayes", "draws": 2000}), DATA)


def test_weights_shape_a_histogram():
    values = np.linspace(-6, 6, 20001)
    found = histogram(values, stats.norm.pdf(values), 10)
    assert_allclose(found.mass, np.diff(stats.norm.cdf(found.edges)), atol=1e-3)
    assert found.mass.sum() + found.below + found.above == pytest.approx(1)
    assert histogram(np.zeros(5), np.ones(5), 10).mass.tolist() == [1]


@pytest.mark.parametrize(
    "name, query, at",
    [
        ("fevd", {"variable": "price", "shock": "supply"}, 3),
        (
            "irf",
            {"variable": "price", "shock": "supply", "units": "percent", "flip": ["supply"]},
            0,
        ),
        ("elasticity", {"response": "output", "per": "price", "shock": "supply"}, 2),
        ("forecast", {"variable": "price", "units": "original"}, "2012-03"),
        ("shocks", {"shock": "demand", "start": "2011-01"}, "2011-05"),
    ],
)
def test_a_histogram_agrees_with_the_bands(fit, name, query, at):
    found = fit.ask(name, histogram=[str(at)], bins=200, **query)
    one, row = found["series"][0], found["axis"]["values"].index(at)
    (drawn,) = one["histograms"]
    below = drawn["below"] + np.cumsum([0, *drawn["mass"]])
    assert_allclose(
        np.interp(np.array(band(one))[:, row], drawn["edges"], below), [0.16, 0.84], atol=0.01
    )


def test_a_groups_share_has_a_histogram_a_chart_and_a_csv(fit):
    text = "attribution?variable=price&periods=5&group=supply,demand&histogram=supply,demand"
    asked = local.question(text)
    *singles, group = (reply := asked.ask(fit.fitted)).contributions
    edges, mass = np.array(group.value.histogram.edges), group.value.histogram.mass
    assert (edges[1:] + edges[:-1]) / 2 @ mass == pytest.approx(
        group.value.mean, abs=np.ptp(edges) / 100
    )
    assert not any(part.value.histogram for part in singles)
    assert b"% of the draws" in local.question(text + "&format=svg").render(reply, fit.fitted)
    assert (
        local.question(text + "&format=csv")
        .render(reply, fit.fitted)
        .startswith(b"source,quantity,at,lower")
    )


def test_a_histogram_needs_draws_and_a_place(fit):
    assert "no place '99'" in refused(fit, "irf", histogram=["99"])
    assert "no_draws" in refused(Fit(THREE, DATA), "irf", histogram=["0"])


def test_residuals_and_granger_tests_are_statsmodels():
    fit, theirs = Fit(THREE, DATA), VAR(LOGS).fit(2)
    assert_allclose(stack(fit.ask("residuals")).T, theirs.resid, atol=1e-10)
    late = fit.ask("residuals", variable="price", start="2011-01", standardised=True)
    assert_allclose(stack(late)[0], theirs.resid[-12:, 1] / theirs.resid[:, 1].std())
    names = ["output", "price", "cold"]
    tests = fit.ask("diagnostics", test=["granger"])["tests"]
    assert len(tests) == 9
    for test in tests:
        cause = names.index(test["cause"])
        effects = [names.index(test["variable"])] if test["variable"] else list({0, 1, 2} - {cause})
        expected = theirs.test_causality(effects, [cause])
        assert test["statistic"] == pytest.approx(expected.test_statistic)
        assert test["p_value"] == pytest.approx(expected.pvalue, abs=0.005)


def test_adf_at_stated_lags_is_the_t_statistic_of_its_regression():
    found = Fit(THREE, DATA).ask(
        "diagnostics", test=["adf"], variable="price", adf_lags=[0, 3, 120]
    )
    by_lags = {
        x["lags"]: x["statistic"]
        for x in found["tests"]
        if (x["series"], x["deterministic"]) == ("level", "constant")
    }
    x, steps = LOGS[:, 1], np.diff(LOGS[:, 1])
    assert by_lags[0] == pytest.approx(
        (line := stats.linregress(x[:-1], steps)).slope / line.stderr
    )
    columns = np.column_stack([x[3:-1], np.ones(260), steps[2:-1], steps[1:-2], steps[:-3]])
    slopes, (squares,), *_ = np.linalg.lstsq(columns, steps[3:])
    error = np.sqrt(squares / 255 * np.linalg.inv(columns.T @ columns)[0, 0])
    assert by_lags[3] == pytest.approx(slopes[0] / error)


@pytest.mark.parametrize(
    "given, data",
    [
        (spec(), DATA),
        (spec(identification=INSTRUMENT, inference=OLS), DATA),
        (PLAIN | {"kind": "local_projection", "identification": INSTRUMENT}, DATA),
        (PLAIN | {"kind": "fivar", "inference": {"method": "bootstrap", "draws": 10}}, DATA),
        ({"kind": "storage", "series": SERIES, "starts": 1, "inference": {"method": "none"}}, DATA),
        ({"kind": "world_oil"}, None),
    ],
)
def test_every_kind_can_turn_a_shock(given, data):
    fit = Fit(given, data)
    usual = fit.ask("irf")
    shock = usual["series"][0]["shock"]
    for was, now in zip(usual["series"], fit.ask("irf", flip=[shock])["series"], strict=True):
        sign = -1 if was["shock"] == shock else 1
        assert_allclose(now["point"], sign * np.array(was["point"]))
        for old, new in zip(was["bands"], now["bands"], strict=True):
            ends = sign * np.array([old["lower"], old["upper"]][::sign], dtype=float)
            assert_allclose(np.array([new["lower"], new["upper"]], dtype=float), ends, atol=1e-12)
    variable = usual["series"][0]["variable"]
    logs = np.array(series(usual, variable, shock)["point"])
    percent = series(fit.ask("irf", flip=[shock], units="percent"), variable, shock)["point"]
    assert_allclose(percent, 100 * np.expm1(-logs), atol=1e-10)
    assert "no shock 'nil'" in refused(fit, "irf", flip=["nil"])
