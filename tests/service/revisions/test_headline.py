"""Why the headline's attribution and forecast moved between two runs."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.models import Fit, changed, series
from benchmarks.support.shared import shared, shared_json
from service.revisions._comparison.causes import headline
from tests.support.desk import in_format_1, market, parts, spec

NEWS = {"variable": "price", "basis": "news", "units": "original"}
AHEAD = {"variable": "price", "published": True, "units": "original"}
FIVAR = {k: v for k, v in spec().items() if k not in ("exogenous", "inference")} | {
    "kind": "fivar",
    "lags": 1,
    "inference": {"method": "bootstrap", "draws": 20},
    "outlook": {"cpi": "last"},
}


def ragged(data, rows, late):
    data = data.iloc[:rows].copy()
    for column, months in late.items():
        data.loc[rows - months :, column] = np.nan
    return data


NEW = market()
OLD = ragged(market(hidden=0), 263, {"q": 2, "hdd": 2, "cpi": 1})
NEW.loc[259:260, "q"] *= 1.03
NEW.loc[260, "hdd"] += 60


def effects(moved):
    return {(cause.kind, cause.column): np.array(cause.effect) for cause in moved.causes}


def compared(old, new):
    found, warnings = headline(old.fitted, new.fitted)
    for moved in filter(None, (found.attribution, found.forecast)):
        assert_allclose(sum(effects(moved).values()), np.subtract(moved.new, moved.old), atol=1e-12)
    return found, [warning.code for warning in warnings]


def slowly(given, old, before, after, columns):
    """Each mix of the two datasets is estimated anew, and then given the old run's models."""
    given = changed(given, sample__end=old.summary["sample"]["end"])
    mixed, had = before.reindex(after.index).assign(date=after.date), before.reindex(after.index)
    models = {k: x for k, x in old.arrays.items() if k not in ("data", "fixed")}
    models = {k: x for k, x in models.items() if not k.startswith(("column", "future"))}
    for kind in ("revised", "new"):
        for name in columns:
            mixed[name] = mixed[name].mask(had[name].isna() == (kind == "new"), after[name])
            fit = Fit(given, mixed)
            fit.fitted = replace(old.fitted, arrays={**fit.arrays, **models})
            yield (kind, name), fit


@pytest.mark.parametrize(
    "given",
    [
        spec(),
        spec("100 * diff(log(p / cpi))", inference={"method": "ols"}),
        spec(inference={"method": "bootstrap", "draws": 50}),
        FIVAR,
    ],
)
def test_each_columns_effect_is_that_of_the_old_models_on_mixed_data(given, monkeypatch):
    monkeypatch.setattr("service.revisions._comparison.causes.MODELS", 4000)
    old, new, is_svar = Fit(given, OLD), Fit(given, NEW, seed=2), given["kind"] == "svar"
    found, warnings = compared(old, new)
    assert warnings == []
    moved, field = found.attribution, "point" if "bootstrap" in str(given) else "mean"
    assert (moved.start, moved.end, moved.latest.end) == ("2011-08", "2011-11", "2011-12")
    assert moved.latest.parts == parts(new.ask("attribution", **NEWS), field)

    def numbers(fit):
        window = parts(fit.ask("attribution", start=moved.start, end=moved.end, **NEWS), field)
        ahead = series(fit.ask("forecast", **AHEAD), "price")[found.forecast.central]
        return np.array([*window.values(), *ahead])

    last, count = numbers(old), len(moved.sources)
    assert_allclose(moved.old + found.forecast.old, last)
    assert_allclose(moved.new, numbers(new)[:count])
    for key, fit in slowly(given, old, OLD, NEW, ["hdd"] * is_svar + ["q", "p", "cpi"]):
        now = numbers(fit)
        ours = [*effects(moved)[key], *effects(found.forecast)[key]]
        assert_allclose(ours, now - last, atol=1e-9)
        last = now
    assert abs(effects(moved)["revised", "q"]).max() > 0.01


def test_a_forecast_that_is_now_published_is_compared_with_its_outcome():
    new = Fit(spec(), NEW)
    moved = compared(Fit(spec(), OLD), new)[0].forecast
    assert moved.dates[:4] == ["2011-10", "2011-11", "2011-12", "2012-01"]
    assert moved.was_published[:4] == [True, True, False, False]
    assert moved.is_published[:4] == [True, True, True, False]
    assert_allclose(moved.new[:3], NEW.p[-3:])
    assert_allclose(moved.new[1:], series(new.ask("forecast", **AHEAD), "price")["mean"][:11])
    assert_allclose(effects(moved)["reestimation", None][:3], 0, atol=1e-9)
    counts = {(cause.kind, cause.column): cause.values for cause in moved.causes}
    assert (counts["revised", "q"], counts["new", "q"], counts["revised", "p"]) == (2, 1, 0)


def test_another_seed_moves_nothing_through_the_data():
    found, _ = compared(Fit(spec(), NEW), Fit(spec(), NEW, seed=2))
    for moved in (found.attribution, found.forecast):
        assert not np.any([cause.effect for cause in moved.causes[:-1]])
        assert np.any(moved.causes[-1].effect)


def test_a_shorter_history_is_reestimation():
    given = spec(inference={"method": "ols"})
    found, _ = compared(Fit(given, NEW), Fit(given, NEW[30:]))
    assert not any(cause.values for cause in found.attribution.causes)
    assert np.any(found.attribution.change)


def test_what_cannot_be_compared_says_why():
    fit, plain = Fit(spec(), NEW), Fit(spec(headline=None), NEW)
    for old, new, reason in [
        (plain, plain, "no `headline`"),
        (in_format_1(Fit(spec(), OLD)), fit, "Estimate it again"),
    ]:
        found, (warning,) = headline(old.fitted, new.fitted)
        assert found is None
        assert reason in warning.detail
    found, warnings = compared(fit, Fit(spec(), OLD))
    assert (found.attribution, warnings) == (None, ["attribution_not_compared"])
    assert found.forecast.dates[0] == "2011-11"


@pytest.mark.slow
def test_a_month_of_gas_data_and_a_later_vintage():
    given, data = shared_json("specs/gas-live.json"), pd.read_csv(shared("data/us_gas.csv"))
    late = {"gas_production": 2, "hdd": 2, "cdd": 2, "cpi": 1}
    earlier = ragged(data, len(data) - 1, late)
    old, now = Fit(given, earlier), Fit(given, data)
    found, warnings = compared(old, now)
    assert (warnings, found.unit, found.attribution.end) == ([], "$/MMBtu", "2022-05")
    assert found.forecast.new[2] == pytest.approx(7.7)
    assert abs(effects(found.forecast)["reestimation", None][2]) < 1e-9
    *_, (_, whole) = slowly(
        changed(given, inference={"method": "bayes", "draws": 20}),
        old,
        earlier,
        data,
        data.columns[1:],
    )
    slow = parts(whole.ask("attribution", end="2022-05", **NEWS)).values()
    by_data = found.attribution.new - effects(found.attribution)["reestimation", None]
    assert_allclose(by_data, list(slow), atol=0.05)
    later = Fit(given, shared("data/us_gas_later_vintage.csv").read_bytes())
    found, warnings = compared(now, later)
    assert (warnings, all(found.forecast.is_published)) == ([], True)
    assert abs(effects(found.forecast)["reestimation", None]).max() < 1e-9
    assert any(cause.kind == "revised" and cause.values for cause in found.attribution.causes)


def test_a_rolling_window_keeps_the_earlier_runs_dates():
    given = spec(inference={"method": "ols"}, sample={"window": 150})
    old = Fit(given, OLD)
    moved = compared(old, Fit(given, NEW))[0].attribution
    *_, (_, whole) = slowly(given, old, OLD, NEW, ["hdd", "q", "p", "cpi"])
    slow = parts(whole.ask("attribution", end=moved.end, **NEWS)).values()
    assert_allclose(moved.new - effects(moved)["reestimation", None], list(slow), atol=1e-9)
