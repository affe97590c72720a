"""What a bootstrap leads with, what it corrects, and when it says that its bands are too narrow."""

import json

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.models import Fit, band, changed, refusal, series
from benchmarks.support.var_designs import INSTRUMENT, REGIMES, SIGNS, SPEC, Design
from core.parallel import Effort
from core.var import bias
from core.var._residuals.clustering import clustering_p_value
from service._var.estimators import bootstrap
from service.families.registry import SPECS
from service.pages import story
from service.results.catalogue import RESULTS
from service.revisions.moves import moves
from service.runs import computing
from service.studies.comparison import Entrant, compare

QUICK = changed(SPEC, inference__draws=100)
CORRECTED = changed(QUICK, inference__bias_correction=True)
BAYES = changed(SPEC, inference={"method": "bayes", "draws": 50})
REGULAR, PERSISTENT = Design(root=0.5).data(0), Design(periods=120, root=0.95).data(0)
DATES = {"variable": "b", "start": "1991-01", "end": "1993-01"}


def reply(fit, name, **query):
    return computing.query(fit.fitted, name, RESULTS[name].query(**query))


@pytest.mark.parametrize("interval", ["percentile", "hall", "median_centred"])
@pytest.mark.parametrize("kind", ["svar", "fivar"])
def test_the_median_moves_with_its_bands_and_the_estimate_leads(kind, interval):
    spec = changed(QUICK, kind=kind, lags=1, inference__interval=interval, inference__draws=12)
    fit = Fit(spec, PERSISTENT)
    for name in ("irf", "fevd", "shocks"):
        for one in fit.ask(name, level=0.02)["series"]:
            lower, upper = band(one, 0.02)
            assert (lower - 1e-12 <= one["median"]).all() and (one["median"] <= upper + 1e-12).all()
            assert one["main"] == "point"
            assert (one["median"] == one["point"]) or interval != "median_centred" or name == "fevd"
    irf, moved = reply(fit, "irf"), reply(fit, "attribution", **DATES)
    assert all(part.value.centre == part.value.point for part in moved.contributions)
    assert f"{max(irf.series[1].point, key=abs):+.3g}." in list(story.peaks(irf))[1]
    assert compare([Entrant("base", None, lambda: irf)]).range[1].lower == irf.series[1].point
    assert not compare([Entrant(name, None, lambda: moved) for name in "xy"]).warnings
    assert "main" not in next(moved.rows())


def test_a_chart_draws_the_estimate_as_its_solid_line():
    from service.charts.curves import draw
    from service.runs.rendering import subject

    for spec, main in ((changed(QUICK, inference__interval="hall"), "point"), (BAYES, "mean")):
        fit = Fit(spec, PERSISTENT)
        irf = reply(fit, "irf", variable=["b"])
        panel = draw(irf, subject(fit.fitted, "irf", RESULTS["irf"].query())).panels[0]
        (solid,) = (line for line in panel.lines if len(line.get_ydata()) == 13)
        assert solid.get_linestyle() == "-"
        assert_allclose(solid.get_ydata(), getattr(irf.series[0], main))


def test_replications_are_corrected_like_the_estimate():
    """Left uncorrected, they would centre on least squares, a whole bias below the estimate."""
    spec = changed(CORRECTED, lags=1, variables=[{"name": "a"}], inference__draws=1000)
    data = Design(periods=60).data(0)
    fit = Fit(spec, data)
    least_squares = fit.parameters["a.a.lag1"]["estimate"]
    kendall = (1 + 3 * least_squares) / 59
    estimate = fit.arrays["point_coefficients"][0, 0, 0]
    assert estimate - least_squares == pytest.approx(kendall, rel=0.3)
    assert fit.arrays["coefficients"][:, 0, 0].mean() == pytest.approx(estimate, abs=kendall / 3)


@pytest.mark.parametrize(
    "spec",
    [QUICK, CORRECTED, changed(QUICK, identification=SIGNS, inference__interval="median_centred")],
)
def test_another_seed_is_no_news_and_other_data_are(spec):
    first, second = (Fit(spec, PERSISTENT, seed).fitted for seed in (1, 2))
    assert not any(move.news for move in moves(first, second))
    assert any(move.news for move in moves(first, Fit(spec, REGULAR).fitted))


def test_a_bias_from_other_random_numbers_is_no_news(monkeypatch):
    """Stored runs drew their bias from their own seed."""
    data, estimate = Design(periods=120).data(0), bias.estimate_bias
    first = Fit(CORRECTED, data).fitted
    monkeypatch.setattr(bias, "estimate_bias", lambda source, _: estimate(source, Effort(5)))
    found = moves(first, Fit(CORRECTED, data).fitted)
    assert any(found[0].change) and not any(move.news for move in found)


@pytest.mark.parametrize(
    ("stated", "length"),
    [({}, 4), ({"block_length": "jentsch_lunsford"}, 21), ({"block_length": None}, 21)],
)
def test_block_lengths_survive_storage(stated, length):
    spec = changed(QUICK, identification=INSTRUMENT, inference=QUICK["inference"] | stated)
    stored = json.loads(SPECS.validate_python(spec).model_dump_json())
    fit = Fit(stored, REGULAR)
    assert fit.statistics["block_length"] == length
    assert ("few_blocks" in fit.warnings) == (length == 21)


def test_default_bands_keep_the_stated_signs():
    fit = Fit(changed(QUICK, identification=SIGNS), REGULAR)
    assert band(series(fit.ask("irf", level=0.99), "a", "first"), 0.99)[0][0] > 0
    assert fit.fitted.spec.inference.interval == "percentile"


@pytest.mark.parametrize(
    ("spec", "data", "codes"),
    [
        (QUICK, REGULAR, set()),
        (QUICK, PERSISTENT, {"high_persistence"}),
        (CORRECTED, PERSISTENT, set()),
        (BAYES, REGULAR, set()),
        (BAYES, PERSISTENT, {"high_persistence"}),
        (changed(BAYES, inference__prior={"type": "minnesota"}), PERSISTENT, {"high_persistence"}),
        (CORRECTED, Design(periods=100, root=1.02).data(0), {"explosive_draws"}),
        (changed(QUICK, inference__interval="hall"), REGULAR, {"mirrored_bands"}),
        (QUICK, Design(root=0.5, clustered=True).data(0), {"volatility_clustering"}),
        (BAYES, Design(root=0.5, clustered=True).data(0), {"volatility_clustering"}),
        (changed(BAYES, lags=24), REGULAR, {"many_regressors"}),
        (changed(BAYES, lags=24, inference__prior={"type": "flat", "dof": "T-K"}), REGULAR, set()),
    ],
)
def test_narrow_bands_carry_a_warning(spec, data, codes):
    assert set(Fit(spec, data).warnings) - {"low_effective_draws"} == codes


def test_fat_tails_alone_are_not_taken_for_clustering():
    rng = np.random.default_rng(0)
    found = [clustering_p_value(rng.standard_t(4, (200, 3))) for _ in range(300)]
    assert np.mean(np.array(found) < 0.01) < 0.04


def test_t_minus_k_gives_one_equation_the_students_t_of_least_squares():
    spec = changed(BAYES, variables=[{"name": "a"}], lags=10)
    data = Design(periods=40).data(0)
    fit = Fit(changed(spec, inference__prior={"type": "flat", "dof": "T-K"}), data)
    plain, free = Fit(changed(spec, inference={"method": "ols"}), data), 30 - 11
    for name, expected in plain.parameters.items():
        assert fit.parameters[name]["estimate"] == pytest.approx(expected["estimate"])
        assert fit.parameters[name]["se"] == pytest.approx(
            expected["se"] * (free / (free - 2)) ** 0.5
        )


def test_t_minus_k_goes_with_the_pandemic_and_the_backtest_but_needs_rows():
    spec = changed(BAYES, inference__prior={"type": "flat", "dof": "T-K"}, lags=12)
    spec["inference"]["pandemic"] = {"start": "2012-01"}
    wide, narrow = (Fit(x, REGULAR) for x in (spec, changed(spec, inference__prior__dof="T")))
    ratio = wide.parameters["a.a.lag1"]["se"] / narrow.parameters["a.a.lag1"]["se"]
    assert ratio == pytest.approx(((288 - 4) / (288 - 37 - 4)) ** 0.5, rel=0.01)
    assert wide.ask("backtest", origins=2, steps=1)["scores"]
    short = changed(spec, lags=2, inference__pandemic=None)
    assert "T-K is 4" in refusal(short, Design(periods=13).data(0))


@pytest.mark.parametrize("identification", [INSTRUMENT, REGIMES, SIGNS])
def test_chunks_refitted_together_give_the_numbers_of_each_alone(identification, monkeypatch):
    spec = changed(CORRECTED, identification=identification, inference__draws=260)
    together = Fit(spec, REGULAR).arrays
    monkeypatch.setattr(bootstrap, "_AT_ONCE", 0)
    alone = Fit(spec, REGULAR).arrays
    for name in ("coefficients", "impact"):
        assert_allclose(together[name], alone[name], atol=1e-12)
