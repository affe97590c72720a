"""A decomposition of changes, such as year-on-year inflation from a model in log levels."""

import numpy as np
import pytest

from benchmarks.support.models import Fit, stack
from benchmarks.support.small_economy import SPEC, simulated
from service.errors import Invalid

DATA = simulated(80, 0)


@pytest.fixture(scope="module")
def fit():
    return Fit(SPEC | {"inference": {"method": "bayes", "draws": 30}}, DATA)


def test_the_parts_add_up_to_the_observed_change(fit):
    parts = stack(fit.ask("decomposition", variable="c", change=12))
    np.testing.assert_allclose(parts.sum(axis=0), DATA.c.diff(12)[14:], atol=1e-10)
    late = stack(fit.ask("decomposition", variable="c", change=12, start="1706-01"))
    np.testing.assert_allclose(late, parts[:, -8:])


def test_the_last_date_is_the_attribution_draw_by_draw(fit):
    medians = stack(fit.ask("decomposition", variable="c", change=12), "median")[:, -1]
    parts = fit.ask("attribution", variable="c", periods=12)["contributions"]
    assert medians == pytest.approx([part["value"]["median"] for part in parts])


@pytest.mark.parametrize("query", [{"units": "original"}, {"start": "1701-02"}, {"change": 78}])
def test_a_change_that_cannot_be_told_is_refused(fit, query):
    with pytest.raises(Invalid, match="change"):
        fit.ask("decomposition", **{"change": 12} | query)
