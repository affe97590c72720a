"""Schemes of identification together with the options that change them."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.signal import lfilter

from benchmarks.support import plain_zeros
from benchmarks.support.external import PANDEMIC_ROW, with_pandemic
from benchmarks.support.models import Fit, changed, dated
from core.identification.restrictions import Restriction, Term
from tests.service.families.svar.test_schemes import DATA, item, point, responses, spec


def test_no_rotation_beats_the_cumulative_max_share():
    given = {"method": "max_share", "shock": "s", "variable": "c", "horizon": 6, "cumulative": True}
    rows = responses(Fit(point(given), DATA), 7)[0, :, 2].cumsum(axis=0)
    assert np.linalg.norm(rows[:, 0]) == pytest.approx(np.linalg.norm(rows, 2))


def test_narrative_weights_use_the_pandemics_scale():
    """The span has a calm month and a wild one, so the wild one's shocks decide who matters."""
    data, span = with_pandemic(0), {"start": "1819-12", "end": "1820-01"}
    told = [item("narrative_contribution", "s", variable="b", dates=[span])]
    given = spec({"shocks": ["s"], "restrictions": told}, draws=25, rotations=10)
    fit = Fit(changed(given, inference__pandemic={"start": "1820-01"}), data)
    scale = fit.arrays["volatility"][PANDEMIC_ROW - 3 : PANDEMIC_ROW - 1]
    assert scale[0] == 1 and scale[1] > 3
    shocks = np.random.default_rng(0).standard_normal((20_000, 2, 3)) * scale[:, None]
    parts = np.abs(np.einsum("mtj,stj->msj", responses(fit, 2)[:, ::-1, 1], shocks))
    chances = (parts.argmax(axis=2) == 0).mean(axis=1)
    arrangements = 3  # any column of a rotation may be the named shock
    assert_allclose(arrangements / fit.arrays["weight"], chances, atol=4 * np.sqrt(0.25 / 1000))


def test_raw_units_give_the_papers_weights_and_depend_on_the_units():
    zeros, data = [Restriction("", 0, (Term(1),), 0, 0)], DATA.assign(a=30 * DATA.a)

    def gaps(units):
        given = {"shocks": ["s"], "impact": {"b": ["0"]}, "zero_weights": units}
        stored = Fit(spec(given, draws=6, rotations=1), data).arrays
        models = zip(stored["coefficients"][stored["form"]], stored["impact"], strict=True)
        plain = [plain_zeros.log_weight(zeros, b, 2, impact) for b, impact in models]
        return np.ptp(np.log(stored["weight"]) - plain)

    assert gaps("raw") < 1e-4 and gaps("standardised") > 0.1


def share_warned(root, samples, **changes):
    given = point({"method": "long_run"}) | changes
    warned = []
    for seed in range(samples):
        shocks = np.random.default_rng(seed).standard_normal((3, 100))
        data = dated({"a": lfilter([1], [1, -root], shocks[0]), "b": shocks[1], "c": shocks[2]})
        warned.append("fragile_long_run" in Fit(given, data).warnings)
    return np.mean(warned)


@pytest.mark.slow
@pytest.mark.parametrize("changes", [{}, {"lags": 4}, {"deterministic": {"trend": True}}])
def test_long_run_warns_of_short_random_walks_and_not_of_stationary_series(changes):
    assert share_warned(1, 40, **changes) >= 0.9
    assert share_warned(0.4, 40, **changes) <= 0.1
