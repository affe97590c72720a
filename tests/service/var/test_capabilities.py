"""Refusals and advice follow the table of options, and all advice leads to an accepted spec."""

import copy
import itertools
import re

import numpy as np
import pytest

from benchmarks.support.models import Fit, table
from service._var import capabilities
from service._var.option_table import OPTIONS
from service.errors import ServiceError, parse
from service.runs import computing
from service.runs.submission import RunRequest
from tests import combinations
from tests.support.desk import market, spec

DATA = market(hidden=0)
DATA["z"] = np.log(DATA.p).diff() + np.random.default_rng(0).normal(0, 0.05, len(DATA))
DATA["loud"] = 1.0 * (DATA.index % 20 > 9)
TABLE = table(DATA)
SIGNS = {"method": "restrictions", "shocks": ["a", "b"], "impact": {"price": ["+", "+"]}}
INSTRUMENTED = {"instrumented": {"shock": "a", "instrument": "z", "variable": "price"}}
NARRATIVE = {
    "restrictions": [{"type": "narrative_sign", "shock": "b", "dates": ["2011-01"], "sign": "+"}]
}
SLOPE = {"family": "uniform", "min": 0, "max": 2}
IDENTIFICATIONS = {
    "recursive": {"method": "recursive"},
    "long_run": {"method": "long_run"},
    "max_share": {"method": "max_share", "shock": "a", "variable": "price", "horizon": 2},
    "signs": SIGNS,
    "narrative": SIGNS | NARRATIVE,
    "slice": SIGNS | {"sampler": "slice"},
    "narrative slice": SIGNS | NARRATIVE | {"sampler": "slice"},
    "instrumented": SIGNS | INSTRUMENTED,
    "instrumented general": SIGNS | INSTRUMENTED | {"sampler": "general"},
    "instrument": {"method": "instrument", "shock": "a", "instrument": "z"},
    "regimes": {"method": "heteroskedasticity", "shocks": ["a"], "regime": "loud"},
    "equations": {
        "method": "equations",
        "equations": {"a": "output = s * price", "b": "output = -price"},
        "parameters": {"s": SLOPE},
    },
}
EXAMPLES = {
    "pandemic": {"start": "2011-06"},
    "weights": [{"end": "1995-01", "weight": 0.5}],
    "volatility": {},
}
EXAMPLES |= {"robust": {}, "rotations": 10}
INFERENCES = [
    {"method": "ols"},
    {"method": "bootstrap"},
    {"method": "bootstrap", "scheme": "wild"},
    {"method": "bayes"},
    *(
        {"method": "bayes", "prior": {"type": x}}
        for x, option in OPTIONS.items()
        if "prior" in option.path
    ),
    *({"method": "bayes", x: EXAMPLES[x]} for x in EXAMPLES),
    {"method": "bayes", "volatility": {}, "pandemic": EXAMPLES["pandemic"]},
    {"method": "bayes", "volatility": {}, "robust": {}},
    {"method": "bayes", "volatility": {}, "prior": {"type": "normal_inverse_wishart"}},
]
CASES = list(itertools.product(IDENTIFICATIONS, INFERENCES))
ADVICE = re.compile(
    r"(?:leave (?P<off>[\w.]+) out|set (?P<path>(?:inference|identification)\.[\w.]+\w)"
    r"(?: to (?P<value>\w+))?(?: under (?P<method>\w+))?(?: in place of (?P<instead>[\w.]+\w))?)",
    re.IGNORECASE,
)


def refusal(given):
    try:
        computing.check(parse(RunRequest, {"spec": given}).spec, TABLE)
    except ServiceError as error:
        assert error.problem.status == 422
        return error.problem.detail
    return None


def followed(given, said):
    """The spec as a reader would change it, from the words alone."""
    given = copy.deepcopy(given)
    for path in filter(None, [said["off"], said["instead"]]):
        part, field = path.split(".")[:2]
        del given[part]["restrictions" if field == "narrative" else field]
    if said["path"]:
        part, field, *inner = said["path"].split(".")
        if method := said["method"] or (field == "method" and said["value"]):
            given[part] = {"method": method}
        value = said["value"] or EXAMPLES[field]
        given[part][field] = {inner[0]: value} if inner else value
    return given


@pytest.mark.parametrize(("identification", "inference"), CASES, ids=str)
def test_every_refusal_and_every_advice_leads_to_an_accepted_spec(identification, inference):
    given = spec(identification=IDENTIFICATIONS[identification], inference=inference)
    detail = refusal(given)
    if detail is None:
        parsed = parse(RunRequest, {"spec": given}).spec
        wanted = ["volatility", "pandemic", "weights", "wild", "bayes"]
        for said in ADVICE.finditer(", or ".join(capabilities.advised(parsed, wanted))):
            assert refusal(followed(given, said)) is None, said[0]
    elif "no choice of rotation" not in detail:
        assert_mended(given, detail, rounds=3)


def assert_mended(given, detail, rounds):
    """A spec with several faults is told of one at a time."""
    ways = list(ADVICE.finditer(detail))
    assert ways and rounds, detail
    for said in ways:
        better = followed(given, said)
        if (again := refusal(better)) and "no choice of rotation" not in again:
            assert again != detail and len(given["inference"]) + len(given["identification"]) > 5, (
                again
            )
            assert_mended(better, again, rounds - 1)


@pytest.mark.parametrize("identification", IDENTIFICATIONS)
def test_a_short_sample_is_sent_to_minnesota_only_where_that_is_accepted(identification):
    given = spec(
        identification=IDENTIFICATIONS[identification], lags=24, sample={"start": "2006-01"}
    )
    del given["inference"]
    shrunk = given | {"inference": {"method": "bayes", "prior": {"type": "minnesota"}}}
    assert ('"minnesota"' in refusal(given)) == (refusal(shrunk) is None)


@pytest.mark.parametrize("identification", ["recursive", "instrument", "regimes", "equations"])
def test_the_warning_of_an_extreme_value_advises_what_is_accepted(identification):
    data = DATA.copy()
    data.loc[200, "q"] *= 3
    inference = (
        {"method": "bayes", "draws": 20} if identification == "equations" else {"method": "ols"}
    )
    given = spec(identification=IDENTIFICATIONS[identification], inference=inference)
    ways = list(ADVICE.finditer(Fit(given, data).warnings["extreme_observation"]))
    assert bool(ways) == (identification != "regimes")
    assert [refusal(followed(given, said)) for said in ways] == [None] * len(ways)


def test_an_instrumented_shock_takes_the_general_sampler_since_it_has_no_zeros():
    few = {"method": "bayes", "draws": 10, "rotations": 5}
    plain, general = (
        Fit(spec(identification=IDENTIFICATIONS[name], inference=few), DATA)
        for name in ("instrumented", "instrumented general")
    )
    assert np.array_equal(plain.arrays["impact"], general.arrays["impact"])


def test_the_manuals_table_is_current():
    assert combinations.PAGE.read_text() == combinations.page(), "run `make codes`"
