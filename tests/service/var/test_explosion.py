"""A run says one thing about its largest root."""

import numpy as np
import pytest
from scipy.signal import lfilter

from benchmarks.support.models import Fit, dated
from service.results.summary import Summary
from service.runs._judging.verdicts import Gates

CODES = {"explosive_draws", "high_persistence"}
METHODS = [{"method": "bayes", "draws": 100}, {"method": "bootstrap", "draws": 100}]


def growing(root, inference, horizon=12):
    """A drift makes the root precise."""
    a, b = np.random.default_rng(0).standard_normal((2, 300))
    given = {
        "kind": "svar",
        "variables": [{"name": x, "formula": x} for x in "ab"],
        "lags": 2,
        "horizon": horizon,
        "identification": {"method": "recursive"},
        "inference": inference,
    }
    return Fit(given, dated({"a": lfilter([1], [1, -root], a + 5), "b": b}))


@pytest.mark.parametrize("inference", METHODS)
@pytest.mark.parametrize(
    "root, horizon, code",
    [
        (1.003, 12, "high_persistence"),
        (1.003, 120, "explosive_draws"),
        (1.02, 4, "explosive_draws"),
    ],
)
def test_a_root_is_explosive_if_it_matters_within_reach(inference, root, horizon, code):
    fit = growing(root, inference, horizon)
    assert fit.statistics["explosive_share"] > 0.5
    assert CODES & set(fit.warnings) == {code}


@pytest.mark.parametrize("code", sorted(CODES))
def test_a_gate_on_either_code_holds_an_explosive_run(code):
    summary = Summary.model_validate(growing(1.02, METHODS[0]).summary)
    assert [x.code for x in Gates(warnings=[code]).failures(summary)] == ["explosive_draws"]
