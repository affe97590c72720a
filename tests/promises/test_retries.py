"""A request that is repeated across an upgrade still gets the run that it made."""

import pytest
from sqlalchemy import update

from benchmarks.support.models import GAS, QUICK
from service.datasets import uploads
from service.errors import Invalid
from service.files import ReadOptions
from service.runs.submission import RunRequest, submit
from service.storage.idempotency import Key, fingerprint
from service.storage.tables import idempotency_keys, runs


def test_an_idempotency_key_outlives_the_addition_of_a_field(db):
    uploads.replace(db, "gas", GAS, ReadOptions())
    key, body = Key("caller", "once"), {"dataset": "gas", "spec": QUICK, "seed": 1}
    run_id, _ = submit(db, RunRequest(**body), key)
    former = RunRequest(**body).model_dump(mode="json")
    del former["spec"]["max_lags"]  # as a release without that field would have stored it
    db.change(update(runs).values(spec=former["spec"]))
    db.change(update(idempotency_keys).values(fingerprint=fingerprint("run", former)))

    assert submit(db, RunRequest(**body), key) == (run_id, False)
    for other in ({"seed": 2}, {"dataset": "gas@1"}, {"spec": QUICK | {"max_lags": 9}}):
        with pytest.raises(Invalid, match="different request"):
            submit(db, RunRequest(**body | other), key)
