"""Results of a run whose rows do not all count alike."""

import numpy as np
import pytest

from benchmarks.support.equations import SPEC, market
from benchmarks.support.models import Fit, changed, series

PLAIN = changed(SPEC, identification={"method": "recursive"})
BAYES = {"method": "bayes", "draws": 100}


@pytest.mark.parametrize(
    "spec, field",
    [
        (changed(SPEC, inference__weights=[{"end": "1803-01", "weight": 0.5}]), "weights"),
        (changed(PLAIN, inference=BAYES | {"pandemic": {"start": "1808-01"}}), "pandemic"),
        (changed(PLAIN, inference=BAYES | {"volatility": {}}), "volatility"),
    ],
)
def test_diagnostics_say_that_they_count_rows_alike(spec, field):
    (warning,) = Fit(spec, market(120)).ask("diagnostics", test=["jarque_bera"])["warnings"]
    assert warning["code"] == "unweighted_tests" and f"inference.{field}" in warning["detail"]


def test_diagnostics_are_silent_where_rows_do_count_alike():
    for spec in (SPEC, changed(SPEC, inference__weights=[{"end": "1803-01", "weight": 1}])):
        assert not Fit(spec, market(120)).ask("diagnostics", test=["jarque_bera"])["warnings"]


def test_rows_of_no_weight_do_not_bend_a_scenarios_point():
    data, wild = market(240), 50 * np.random.default_rng(1).standard_normal(6)
    data.loc[180:185, "quantity"] += wild
    data.loc[180:185, "industry"] -= wild
    spec = changed(
        SPEC,
        inference__prior__scales_until="1809-12",
        inference__weights=[{"start": "1815-01", "end": "1815-07", "weight": 0}],
    )
    found = Fit(spec, data).ask("scenarios", steps=1, conditions={"quantity": [3]})
    industry = series(found, "industry")
    assert industry["point"] == pytest.approx(industry["mean"], abs=0.1)
