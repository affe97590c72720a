"""A study's `comparison`, on a simulated market."""

import pytest

from benchmarks.support.models import Fit
from service.studies._ranking import standings
from tests.support import desk

DATA = desk.market(hidden=0)
MINNESOTA = {"method": "bayes", "draws": 20, "prior": {"type": "minnesota"}}


def compared(query=None, **patches):
    fits = {
        name: Fit(desk.spec(**{"inference": MINNESOTA} | x), DATA) for name, x in patches.items()
    }
    opened = {name: (None, lambda fit=fit: fit.fitted) for name, fit in fits.items()}
    found = standings.compared(opened, standings.StandingsQuery(steps=2, origins=4, **query or {}))
    return {entry.name: entry.result for entry in found.variations}, found.warnings, fits


def test_likelihoods_are_those_of_runs_on_the_shared_rows():
    results, warnings, fits = compared(
        short={"lags": 1}, long={"lags": 4}, flat={"inference": {"method": "ols"}}
    )
    start = fits["long"].summary["sample"]["first_fitted"]
    before = DATA.date.str[:7].tolist()[DATA.date.str[:7].tolist().index(start) - 1]
    aligned = Fit(desk.spec(inference=MINNESOTA, lags=1, sample={"start": before}), DATA)
    assert (results["short"].start, warnings) == (start, [])
    for name, fit in (("short", aligned), ("long", fits["long"])):
        expected = fit.statistics["log_marginal_likelihood"]
        assert results[name].log_marginal_likelihood == pytest.approx(expected, abs=1e-4)
    assert results["flat"].log_marginal_likelihood is None and results["flat"].scores


def test_all_are_scored_on_the_same_outcomes_whatever_their_ends():
    results, _, fits = compared(whole={}, early={"sample": {"end": "2009-12"}})
    assert results["whole"].origins == results["early"].origins
    for whole, early in zip(results["whole"].scores, results["early"].scores, strict=True):
        assert whole.errors == pytest.approx(early.errors) and len(whole.errors) == 4
    own = fits["early"].statistics["log_marginal_likelihood"]
    assert results["whole"].log_marginal_likelihood == pytest.approx(own, abs=1e-4)


def test_likelihoods_of_other_variables_are_not_to_be_compared():
    growth = desk.spec("diff(log(p))")["variables"]
    _, warnings, _ = compared(logs={}, growth={"variables": growth})
    assert [x.code for x in warnings] == ["likelihoods_unlike"]
