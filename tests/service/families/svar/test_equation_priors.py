"""What the data lend to the prior of stated equations."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support.models import Fit, changed, stack
from benchmarks.support.shared import shared, shared_json
from tests.support.desk import market


def case(name):
    return shared_json(f"cases/prior-and-unit/request_{name}.json")["spec"]


@pytest.mark.parametrize("weight", [0, 1e-12])
def test_rows_of_no_weight_do_not_set_the_prior(weight):
    data = market(hidden=0).rename(columns={"q": "tcf"})
    data.loc[240:, ["tcf", "p"]] *= np.exp(np.random.default_rng(0).normal(0, [0.6, 0.1], (24, 2)))
    spec = changed(case("tcf"), deterministic={"trend": True}, inference__draws=200)
    cut = Fit(changed(spec, sample={"end": "2009-12"}), data)
    weighted = Fit(changed(spec, inference__weights=[{"start": "2010-01", "weight": weight}]), data)
    for name in ("s", "d", "price.trend"):
        assert_allclose(
            weighted.parameters[name]["estimate"], cut.parameters[name]["estimate"], rtol=1e-4
        )


@pytest.mark.parametrize(("name", "binds"), [("tcf", False), ("mmcf", True), ("mmcf_loose", False)])
def test_a_constant_whose_prior_binds_is_warned_of(name, binds):
    fit = Fit(case(name), shared("cases/prior-and-unit/input.csv").read_bytes())
    assert ("tight_constant" in fit.warnings) == binds


def test_a_tight_prior_puts_its_mean_on_the_lag_that_it_names():
    mean = {"equation": "supply", "variable": "price", "lag": 2, "value": 0.02}
    prior = {"type": "structural", "tightness": 1e-4, "own_lag": 0, "mean": [mean]}
    given = changed(case("tcf"), lags=3, inference__draws=50, inference__prior=prior)
    for variable in given["variables"]:  # levels far from zero would outweigh even this prior
        variable["formula"] = f"diff({variable['formula']})"
    fit = Fit(given, market(hidden=0).rename(columns={"q": "tcf"}))
    output, price = stack(fit.ask("irf", shock="demand"))[:, :4]
    off_the_curve = output - output[0] / price[0] * price
    assert_allclose(off_the_curve / price[0], [0, 0, 0.02, 0], atol=0.001)
