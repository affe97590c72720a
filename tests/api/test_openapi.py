import re

import yaml

from api.app import routed
from api.openapi import document
from benchmarks.support.shared import ROOT
from tests.promises.contract import resolved


def test_the_committed_document_is_the_apps():
    assert (ROOT / "openapi.yaml").read_text() == document(), "run `make openapi`"


def test_every_operation_is_described_and_typed():
    text = document()
    spec = resolved(yaml.safe_load(text))
    operations = [o for path in spec["paths"].values() for o in path.values()]
    assert len({o["operationId"] for o in operations}) == len(operations)
    for operation in operations:
        assert operation["description"]
        for status, reply in operation["responses"].items():
            assert status in ("204", "304") or all(c["schema"] for c in reply["content"].values())
    assert set(re.findall(r"#/components/schemas/([\w-]+)", text)) == set(
        spec["components"]["schemas"]
    )


def test_every_field_is_described():
    schemas = routed().openapi()["components"]["schemas"]
    assert not [
        f"{name}.{field}"
        for name, schema in schemas.items()
        for field, about in schema.get("properties", {}).items()
        if not about.get("description")
    ]


def test_docs_load_nothing_from_elsewhere(api):
    links = re.findall(r'(?:src|href)="([^"]+)"', api.get("/docs").text)
    assert len(links) >= 2
    assert all(link.startswith("/") and api.get(link).status_code == 200 for link in links)
    assert api.json("/readyz")["status"] == "ok"
