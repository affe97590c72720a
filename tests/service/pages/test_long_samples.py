"""Reports and decompositions of many rows. The data are simulated."""

import numpy as np
import pytest

from benchmarks.questions import daily_var
from benchmarks.support.models import Fit, table
from service import limits
from service._runtime.thread_limit import THREADS
from service.pages import report


@pytest.fixture(scope="module")
def fit():
    spec, frame = daily_var()
    return Fit(spec | {"inference": {"method": "bayes", "draws": 40}}, table(frame[:3000]))


def test_a_history_that_is_too_large_is_cut_to_its_newest_dates(fit, monkeypatch):
    whole = fit.ask("decomposition", variable="gas")
    monkeypatch.setattr(limits, "_most_reply_numbers", lambda: 100_000)
    cut = fit.ask("decomposition", variable="gas")
    dates = cut["axis"]["values"]
    assert dates == whole["axis"]["values"][-250:] and dates[0] in cut["warnings"][0]["detail"]
    for short, long in zip(cut["series"], whole["series"], strict=True):
        np.testing.assert_allclose(short["mean"], long["mean"][-250:], atol=1e-12)


def test_fewer_models_still_add_up_to_the_data(fit):
    few, every = (fit.ask("decomposition", variable="gas", **x) for x in ({"models": 10}, {}))
    assert (few["models"], every["models"]) == (10, 40)
    totals = [np.sum([x["mean"] for x in reply["series"]], axis=0) for reply in (few, every)]
    np.testing.assert_allclose(*totals, atol=1e-9)


@pytest.mark.slow
def test_a_second_thread_changes_no_byte_of_the_report(fit):
    alone = report.report(fit.fitted, report.Origin("Days", {}))
    token = THREADS.set(2)
    try:
        assert report.report(fit.fitted, report.Origin("Days", {})) == alone
    finally:
        THREADS.reset(token)
    assert b"Typical error of past forecasts" in alone and b"The sample is long" in alone
