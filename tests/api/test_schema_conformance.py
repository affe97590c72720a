"""Requests generated from the OpenAPI document, seeded, against a real server."""

import pytest
import schemathesis
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi import checks

from benchmarks.support.deployment import Deployment
from benchmarks.support.models import GAS, QUICK

pytestmark = pytest.mark.slow
CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_headers_conformance,
    checks.response_schema_conformance,
]


@pytest.fixture(scope="module")
def target(tmp_path_factory):
    """With things to find, but no worker and no feed keys, so nothing runs or is called."""
    with Deployment(tmp_path_factory.mktemp("target"), production=True) as deployment:
        api, tiny = deployment.start(), QUICK | {"horizon": 2, "sample": {"window": 100}, "lags": 1}
        api.upload(GAS, "x")
        api.put("/v1/models/x", json={"dataset": "x", "spec": tiny}).raise_for_status()
        run = api.post("/v1/models/x/runs", headers={"Prefer": "wait=200"}).json()
        request = {"dataset": "x", "spec": tiny, "variations": [{"name": "a"}]}
        study = api.post("/v1/studies", json=request, headers={"Prefer": "wait=200"}).json()
        assert run["status"] == study["status"] == "succeeded"
        deployment.workers[0].kill()
        url = str(api.base_url.join("/openapi.json"))
        schema = schemathesis.openapi.from_url(url, timeout=120)
        yield schema, {"runs": run["id"], "studies": study["id"]}


@pytest.mark.parametrize("mode", list(schemathesis.GenerationMode))
def test_no_fault_and_no_reply_off_its_schema(target, mode):
    schema, ids = target
    operations = [found.ok() for found in schema.get_all_operations()]
    assert len(operations) > 80
    for operation in operations:
        if mode.is_positive or "{" in operation.path or operation.body:
            exercise(operation, mode, ids)


def exercise(operation, mode, ids):
    @settings(max_examples=4, phases=[Phase.generate], suppress_health_check=list(HealthCheck))
    @given(operation.as_strategy(generation_mode=mode), st.integers(0, 3))
    def check(case, astray):
        if astray < 3 and case.method.upper() in ("GET", "POST") and case.path_parameters:
            real = {"name": "x", "id": ids.get(operation.path.split("/")[2], "x")}
            case.path_parameters = {name: real[name] for name in case.path_parameters}
        (case.headers or {}).pop("Prefer", None)
        if isinstance(case.body, dict):
            case.body.pop("webhook", None)  # the server would look up its made-up host
        case.call_and_validate(checks=CHECKS, timeout=120)

    check()
