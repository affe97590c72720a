"""A spec's groups, parts that rest on an outlook, and shocks that cannot yet be traced.

The market is simulated.
"""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.models import Fit, dated, refusal, series

RNG = np.random.default_rng(0)
SHOCKS, COLD = RNG.normal(size=(3, 200)), RNG.normal(size=200)
DATA = dated({"q": 50 + SHOCKS[0], "s": 9 + SHOCKS[1], "hdd": 20 + COLD})
DATA["p"] = np.exp(0.1 * (SHOCKS[2] - SHOCKS[0] + SHOCKS[1] + COLD + np.roll(COLD, 1)))
DATA.loc[198:, ["q", "s"]] = DATA.loc[199, "hdd"] = np.nan
GROUPS = [
    {"name": "weather", "label": "The weather", "sources": ["cold", "cold_1", "event.2006-03"]},
    {"name": "quantities", "sources": ["q", "s"]},
]
SPEC = {
    "kind": "svar",
    "headline": "price",
    "variables": [{"name": "q"}, {"name": "s"}, {"name": "price", "formula": "log(p)"}],
    "exogenous": [{"name": "cold", "formula": "hdd"}, {"name": "cold_1", "formula": "lag(hdd)"}],
    "outlook": {"hdd": "normal"},
    "deterministic": {"events": ["2006-03", "2006-04"]},
    "lags": 1,
    "inference": {"method": "bayes", "draws": 100},
    "groups": GROUPS,
}


@pytest.fixture(scope="module")
def fit():
    return Fit(SPEC, DATA)


def parts(reply):
    return {x["source"]: x for x in reply["contributions"]}


@pytest.mark.parametrize("units", ["model", "original"])
@pytest.mark.parametrize("basis", ["news", "history"])
def test_a_group_is_the_sum_of_its_members_within_each_draw(fit, basis, units):
    query = {"variable": "price", "periods": 8, "basis": basis, "units": units}
    reply = fit.ask("attribution", **query, grouped=True)
    joined = [",".join(group["sources"]) for group in GROUPS]
    apart = parts(fit.ask("attribution", **query, itemise=True, events=True, group=joined))
    found = parts(reply)
    assert set(found) == {
        "quantities",
        "price",
        "weather",
        "expected" if basis == "news" else "baseline",
    }
    assert found["weather"]["label"] == "The weather"
    for group, name in zip(GROUPS, joined, strict=True):
        own, other = found[group["name"]]["value"], apart[name.replace(",", "+")]["value"]
        assert own["bands"][0] == pytest.approx(other["bands"][0])
    assert sum(x["value"]["mean"] for x in found.values()) == pytest.approx(reply["change"])


@pytest.mark.parametrize("itemise", [False, True])
def test_a_grouped_decomposition_adds_up(fit, itemise):
    asked = {"variable": "price", "start": "2005-01"}
    apart = fit.ask("decomposition", **asked, itemise=True, events=True)
    found = fit.ask("decomposition", **asked, grouped=True, itemise=itemise)
    members = [series(apart, "price", name)["mean"] for name in GROUPS[0]["sources"]]
    assert_allclose(series(found, "price", "weather")["mean"], np.sum(members, axis=0))
    levels = fit.ask("decomposition", **asked, grouped=True, itemise=itemise, units="original")
    assert_allclose(np.sum([x["mean"] for x in levels["series"]], axis=0), DATA.p[180:])


def test_a_part_names_the_dates_at_which_its_column_was_assumed(fit):
    found = parts(fit.ask("attribution", variable="price", basis="news", grouped=True))
    assert {name: x["assumed"] for name, x in found.items() if x["assumed"]} == {
        "weather": ["2006-08"]
    }


def test_shocks_are_untraced_where_only_the_price_is_published(fit):
    query = {"variable": "price", "basis": "news", "periods": 4, "units": "original"}
    plain, pooled = (parts(fit.ask("attribution", **query, pool_untraced=x)) for x in (False, True))
    guess = {x["source"]: x["value"]["mean"] for x in pooled["untraced"]["guess"]}
    assert sum(guess.values()) == pytest.approx(pooled["untraced"]["value"]["mean"])
    for name in ("q", "s", "price"):
        assert pooled[name]["value"]["mean"] + guess[name] == pytest.approx(
            plain[name]["value"]["mean"]
        )
    newest = parts(fit.ask("attribution", **query | {"periods": 2}, pool_untraced=True))
    assert [newest[name]["value"]["mean"] for name in guess] == [0, 0, 0]


def test_a_published_quantity_traces_its_own_shock():
    early = Fit(SPEC, DATA.assign(q=50 + SHOCKS[0]))
    found = parts(
        early.ask("attribution", variable="price", basis="news", periods=2, pool_untraced=True)
    )
    assert [x["source"] for x in found["untraced"]["guess"]] == ["s", "price"]
    assert found["q"]["value"]["mean"] == pytest.approx(-0.1 * SHOCKS[0, -1], abs=0.04)


@pytest.mark.parametrize(
    ("groups", "words"),
    [
        ([{"name": "a", "sources": ["colt"]}], "Did you mean 'cold'"),
        ([{"name": "a", "sources": ["q"]}, {"name": "b", "sources": ["q"]}], "in both a and b"),
        ([{"name": "s", "sources": ["q"]}], "name of another part"),
        ([{"name": "expected", "sources": ["q"]}], "name of another part"),
    ],
)
def test_a_group_that_cannot_be_summed_is_refused(groups, words):
    assert words in refusal(SPEC | {"groups": groups}, DATA)
