"""Work that a run must not do twice, on simulated data."""

import json

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.models import Fit, changed, dated, table
from service._modelling.design import design
from service._var.estimators import bootstrap
from service.data.inversion import inverse
from service.errors import parse
from service.families.svar.priors import believe
from service.families.svar.spec import SvarSpec

_STEPS = np.random.default_rng(0).standard_normal((2, 120))
DATA = table(dated({"a": 50 + _STEPS[0].cumsum(), "b": 50 + _STEPS[1]}))
SPEC = {
    "kind": "svar",
    "variables": [{"name": "x", "formula": "diff(a)"}, {"name": "y", "formula": "b"}],
    "lags": 1,
    "horizon": 2,
    "identification": {"method": "recursive"},
    "inference": {"method": "ols"},
}


@pytest.mark.parametrize("draws", [30, 100])
def test_a_bootstrap_of_a_set_keeps_to_one_budget(monkeypatch, draws):
    spent = []

    def counted(search):
        def call(*arguments):
            found = search(*arguments)
            spent.append(found.draws * found.rotations)
            return found

        return call

    for name in ("admissible_set", "sample"):
        monkeypatch.setattr(bootstrap, name, counted(getattr(bootstrap, name)))
    signs = {
        "method": "restrictions",
        "shocks": ["supply", "demand"],
        "impact": {"x": ["+", "+"], "y": ["-", "+"]},
    }
    inference = {"method": "bootstrap", "rotation_budget": 600, "draws": draws}
    Fit(changed(SPEC, identification=signs, inference=inference), DATA)
    assert len(spent) == 2
    assert min(spent) >= 250
    assert sum(spent) <= 600


@pytest.mark.parametrize("formula", ["100 * diff(log(a), 2)", "demean(a) / 3", "deseason(a) - b"])
def test_stored_inverses_are_those_of_the_sample_alone(formula):
    variables = [{"name": "x", "formula": formula}, SPEC["variables"][1]]
    stored = Fit(changed(SPEC, variables=variables, sample__end="1997-12"), DATA).arrays
    steps, unit, values = inverse(formula, DATA.rows(np.arange(len(DATA)) < 96))
    assert stored["inverses"][0] == json.dumps([steps, unit])
    assert_allclose(stored["original_data"][:, 0], values[-len(stored["data"]) :], atol=1e-12)


def test_believe_starts_optimises_or_holds():
    prior = {"type": "minnesota", "tightness": "auto"}
    spec = parse(SvarSpec, changed(SPEC, inference={"method": "bayes", "prior": prior}))
    built = design(spec, DATA)
    start, best, held = (
        believe(spec.inference, built.regression, spec.names, built.regressors, 118, x).statistics
        for x in (False, True, {"tightness": 0.07})
    )
    assert held["tightness"] == 0.07
    assert all(
        best["log_marginal_likelihood"] > x["log_marginal_likelihood"] for x in (start, held)
    )
