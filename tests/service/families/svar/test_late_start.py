"""A start that passes an event or a break drops it, and says so."""

import pytest
from numpy.testing import assert_array_equal

from benchmarks.support.models import GAS, QUICK, table
from service._modelling.design import design
from service.families._stored import stored_spec


def built(lags, **terms):
    spec = QUICK | {"sample": {"start": "2005-04"}, "lags": lags, "deterministic": terms}
    return design(stored_spec(spec), table(GAS))


@pytest.mark.parametrize("lags", [6, "aic"])
@pytest.mark.parametrize("date", ["2001-01", "2005-04"])
def test_it_is_the_model_without_the_event_and_with_a_plain_trend(lags, date):
    late, plain = built(lags, events=[date], broken_trends=[date]), built(lags, trend=True)
    assert_array_equal(late.regression.regressors, plain.regression.regressors)
    assert [w.code for w in late.sample.warnings].count("term_dropped") == 2


def test_a_break_at_the_first_row_does_not_repeat_the_trend_of_a_passed_one():
    late = built(6, broken_trends=["2001-01", "2005-10"])
    assert_array_equal(late.regression.regressors, built(6, trend=True).regression.regressors)
