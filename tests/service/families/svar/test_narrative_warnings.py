"""Narrative signs that hold too little: at a quiet date, or where a dummy takes all shocks."""

import numpy as np
import pytest

from benchmarks.support.models import Fit, table
from tests.service.families.svar.test_schemes import DATA, SHOCKS, item, spec

TABLE = table(DATA)
DATES = TABLE.calendar.labels(TABLE.dates)
QUIET, LOUD = (5 + pick(np.abs(SHOCKS[5:, 1])) for pick in (np.argmin, np.argmax))
INSTRUMENTED = {
    "shocks": ["s", "t"],
    "impact": {"a": ["*", "+"]},
    "instrumented": {"shock": "s", "instrument": "z", "variable": "b"},
}


def narrated(dates, identification=INSTRUMENTED):
    said = item("narrative_sign", "s", dates=dates, sign="+")
    return spec(identification | {"restrictions": [said]})


@pytest.mark.parametrize(
    "row, more, is_mirrored",
    [(QUIET, {}, True), (LOUD, {}, False), (QUIET, {"impact": {"b": ["+", "*"]}}, False)],
)
def test_a_shock_that_points_both_ways_is_named(row, more, is_mirrored):
    fit = Fit(narrated([DATES[row]], INSTRUMENTED | more), TABLE)
    falls = np.average(fit.arrays["impact"][:, 1, 0] < 0, weights=fit.arrays["weight"])
    assert (0.05 < falls < 0.95) == ("mirrored_shock" in fit.warnings) == is_mirrored
    if is_mirrored:
        assert f"s points the opposite way in {min(falls, 1 - falls):.0%}" in str(fit.warnings)
        assert "impact on b" in fit.warnings["mirrored_shock"]


def test_a_wide_set_is_not_taken_for_a_mirror_image():
    assert "mirrored_shock" not in Fit(narrated([DATES[QUIET]], {"shocks": ["s"]}), TABLE).warnings


def test_a_span_of_signs_leaves_out_a_dummys_date_and_says_so():
    signs = {"shocks": ["s"], "impact": {"a": ["+"]}}
    event = {"deterministic": {"events": [DATES[101]]}}
    span = Fit(narrated([{"start": DATES[100], "end": DATES[102]}], signs) | event, TABLE)
    others = Fit(narrated([DATES[100], DATES[102]], signs) | event, TABLE)
    np.testing.assert_array_equal(span.arrays["impact"], others.arrays["impact"])
    assert f"s + at {DATES[101]} is left out" in span.warnings["sign_dropped"]
    assert "sign_dropped" not in others.warnings
