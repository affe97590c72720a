"""The oil model of the gas paper's Appendix B."""

import json

import numpy as np

from benchmarks.support.models import Fit, band, changed, series
from benchmarks.support.shared import ROOT, shared


def test_the_example_meets_its_restrictions_and_demand_moves_the_price_most():
    spec = json.loads((ROOT / "examples/oil-signs.json").read_text())
    spec = changed(spec, inference__target_effective_draws=60)
    fit = Fit(spec, shared("data/oil_km2012.csv").read_bytes())
    impact, irf = fit.arrays["impact"], fit.ask("irf", variable="price", level=0.999)
    assert (impact[:, 0, 1:] / impact[:, 2, 1:] <= 0.025).all()
    assert all((band(one, 0.999)[0][:12] > 0).all() for one in irf["series"])
    supply, demand = (
        np.array(series(irf, "price", x)["median"]) for x in fit.fitted.spec.shocks[:2]
    )
    assert (demand[6:] > 2 * supply[6:]).all()
