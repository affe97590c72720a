from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.support import plain_zeros
from benchmarks.support.simulated import estimate, flat_posterior, simulate
from core.errors import InvalidRestrictions
from core.identification.restrictions import LONG_RUN, Restriction, Term
from core.identification.zeros import ZeroRotations

RAW = simulate(40)
REGRESSION = replace(RAW, data=RAW.data / np.sqrt(RAW.fit.covariance.diagonal()))
FORM = estimate(REGRESSION)


def zero(shock, *terms):
    return Restriction("", shock, terms, 0, 0)


def sampled(zeros, draws=6):
    rng = np.random.default_rng(0)
    forms = flat_posterior(REGRESSION).draw(rng, draws)
    return ZeroRotations(zeros, [], FORM, True).identify(forms, rng, 2, 2)


@pytest.mark.parametrize(
    "zeros",
    [
        [zero(0, Term(0)), zero(1, Term(2))],
        [zero(2, Term(1, 3)), zero(0, Term(0, 1, cumulative=True))],
        [zero(1, Term(0, LONG_RUN)), zero(1, Term(1)), zero(2, Term(1, 2))],
        [zero(0, Term(0, 1, weight=2), Term(2, 1, weight=-0.5)), zero(1, Term(2, LONG_RUN))],
    ],
)
def test_weights_are_those_of_the_numerical_volume_element(zeros):
    found, gaps = sampled(zeros), []
    for form, impact, weight in zip(
        found.models.form, found.models.impact, found.weights, strict=True
    ):
        coefficients = found.models.forms.coefficients[form]
        for z in zeros:
            assert abs(plain_zeros.value(z.terms, coefficients, 2, impact)[z.shock]) < 1e-12
        assert_allclose(impact @ impact.T, found.models.forms.covariance[form])
        gaps.append(np.log(weight) - plain_zeros.log_weight(zeros, coefficients, 2, impact))
    assert np.ptp(gaps) < 1e-5 and np.ptp(np.log(found.weights)) > 0.1


def test_block_zeros_weigh_as_one_degree_of_freedom():
    found = sampled([zero(1, Term(0)), zero(2, Term(0))])
    assert (
        np.ptp(np.log(found.weights / np.abs(np.linalg.det(found.models.impact[:, 1:, 1:])))) < 1e-9
    )


@pytest.mark.parametrize(
    "zeros, cause",
    [
        ([zero(j, Term(j)) for j in range(3)], "too many"),
        ([zero(0, Term(1)), zero(0, Term(2)), zero(0, Term(0))], "too many"),
        ([zero(0, Term(1)), zero(0, Term(1, weight=2))], "follows from"),
    ],
)
def test_senseless_zeros(zeros, cause):
    with pytest.raises(InvalidRestrictions, match=cause):
        sampled(zeros)
