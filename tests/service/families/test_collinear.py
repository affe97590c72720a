"""Series that are nearly linear functions of each other, in the kinds that rest on a VAR."""

import numpy as np
import pytest

from benchmarks.support.models import Fit, dated, table
from service.errors import parse
from service.runs import computing
from service.runs.submission import RunRequest

ROWS = 200
A, B, C, NOISE = np.random.default_rng(0).standard_normal((4, ROWS))
WALK = A.cumsum()
PROJECTION = {"kind": "local_projection", "identification": {"method": "recursive", "shock": "a"}}
MINNESOTA = {"method": "bayes", "prior": {"type": "minnesota"}}


def spec(variables, exogenous="", **more):
    named = {"variables": variables, "exogenous": exogenous}
    named = {field: [{"name": x} for x in names] for field, names in named.items()}
    return {"kind": "svar", "lags": 2, "horizon": 4} | named | more


def told(given, **columns):
    found = computing.check(parse(RunRequest, {"spec": given}).spec, table(dated(columns)))
    return [x.detail.partition(" are nearly")[0] for x in found if x.code == "nearly_collinear"]


@pytest.mark.parametrize("more", [{"inference": {"method": "ols"}}, PROJECTION])
def test_a_run_names_the_twins_and_not_the_bystander(more):
    fit = Fit(spec("abc", **more), dated({"a": WALK, "b": B, "c": WALK + 1e-6 * NOISE}))
    assert fit.warnings["nearly_collinear"].startswith("a and c are nearly")


@pytest.mark.parametrize("scale, shift", [(1, 0), (1e-9, 0), (1e9, 0), (-1, 100)])
@pytest.mark.parametrize("gap, expected", [(1e-6, ["a and c"]), (1e-3, [])])
def test_units_do_not_matter(scale, shift, gap, expected):
    twin = scale * (WALK + gap * NOISE) + shift
    assert told(spec("abc"), a=WALK, b=B, c=twin) == expected


@pytest.mark.parametrize(
    "given, last, expected",
    [
        (spec("abcd"), A + B, "a, b and d"),
        (spec("abcd"), np.roll(B, 2), "b and d"),
        (spec("abc", "d"), B, "b and d"),
        (spec("ab", "cd"), C, "c and d"),
        (spec("abcd", lags=60, inference=MINNESOTA), C, "c and d"),
    ],
)
def test_sums_lags_exogenous_variables_and_wide_samples(given, last, expected):
    assert told(given, a=A, b=B, c=C, d=last + 1e-6 * NOISE) == [expected]


def test_smooth_trends_and_outliers_with_dummies_are_not_collinear():
    rows = np.arange(ROWS)
    assert not told(spec("ab"), a=rows + 1e-4 * WALK, b=rows + 1e-4 * B.cumsum())
    spike, event = 1e7 * (rows == 60), {"events": ["1995-01"]}
    assert not told(spec("ab", deterministic=event), a=A + spike, b=B)


def test_few_spare_rows_are_not_collinearity():
    given = spec("abc", lags=4)
    for a, b, c in np.random.default_rng(1).standard_normal((50, 3, 20)):
        assert not told(given, a=a, b=b, c=c)


@pytest.mark.parametrize("lags", [0, 2])
@pytest.mark.parametrize("gap, expected", [(1e-6, ["a and c"]), (1e-2, [])])
def test_long_memory(lags, gap, expected):
    given = {"kind": "fivar", "variables": [{"name": name} for name in "abc"], "lags": lags}
    assert told(given, a=WALK, b=B, c=WALK + gap * NOISE) == expected
