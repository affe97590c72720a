"""Every invariant, on generated cases. `SHOCKWELL_TEST_CASES=SEED:COUNT` chooses others."""

import os
import zlib
from collections import Counter
from functools import cache

import pytest

from service.families.svar.spec import SvarSpec
from tests.invariants import options
from tests.invariants.cases import draw
from tests.invariants.checks import CHECKS, tried

LARGE = 9
"""How many times the quick sample."""
CHOSEN = os.environ.get("SHOCKWELL_TEST_CASES")
SAMPLES = ["chosen"] if CHOSEN else ["quick", pytest.param("large", marks=pytest.mark.slow)]


@cache
def outcome(check, sample):
    """Each check has cases of its own, so that together they cross more options."""
    if sample == "chosen":
        first_seed, count = map(int, CHOSEN.split(":"))
    else:
        first_seed = zlib.crc32(f"{check.name} {sample}".encode()) % 10**6
        count = check.quick * (LARGE if sample == "large" else 1)
    return tried(check, first_seed, count), count


@pytest.mark.parametrize("check", CHECKS, ids=lambda check: check.name)
@pytest.mark.parametrize("sample", SAMPLES)
def test_an_invariant_holds(check, sample):
    found, count = outcome(check, sample)
    if found.failures:
        pytest.fail("\n\n".join(found.failures), pytrace=False)
    assert found.tally["compared"] == count, f"too few cases were accepted: {found.tally}"


@pytest.mark.parametrize("sample", SAMPLES)
def test_most_of_what_is_generated_is_accepted(sample):
    tally = sum((outcome(check, sample)[0].tally for check in CHECKS), Counter())
    print(dict(tally))
    assert tally["specs refused"] <= 0.1 * tally["specs"]
    assert tally["queries refused"] <= 0.15 * tally["queries"]
    assert tally["compared"] >= 0.75 * tally["cases"]


def test_every_identification_and_inference_has_an_estimator():
    assert {name for _, name, _ in options.ESTIMATORS} == set(options.IDENTIFICATIONS)
    assert {x for *_, names in options.ESTIMATORS for x in names} == set(options.INFERENCES)


def test_every_identification_that_an_svar_takes_is_generated():
    fields = [draw(seed).fields for seed in range(len(options.ESTIMATORS))]
    stated = {x["identification"]["method"] for x in fields}
    schema = SvarSpec.model_json_schema()["properties"]["identification"]
    assert set(schema["discriminator"]["mapping"]) <= stated
