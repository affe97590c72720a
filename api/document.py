"""What the OpenAPI document needs beyond what FastAPI derives from the routes."""

import json
from typing import Any

from api._contract import references, response_headers, webhook_events
from api.access import PUBLIC

_BODY = (
    "JSON, or the same as YAML with `Content-Type: application/yaml`. Either may be UTF-8, UTF-16 "
    "or UTF-32, with or without a byte-order mark. A key given twice is refused."
)
"""In words, since client generators warn of a media type that they cannot write."""


def _completed(derived: dict[str, Any]) -> dict[str, Any]:
    """The document that is published. It is a copy, in which no part is held in two places."""
    document = amended(json.loads(json.dumps(derived)))
    response_headers.declare(document)
    webhook_events.declare(document)
    references.share_repeats(document)
    return document


def amended(document: dict[str, Any]) -> dict[str, Any]:
    document["components"]["securitySchemes"] = {"key": {"type": "http", "scheme": "bearer"}}
    document["security"] = [{"key": []}, {}]
    for path in document["paths"].keys() & PUBLIC:
        document["paths"][path]["get"]["security"] = []
    for path in document["paths"].values():
        for operation in path.values():
            if "application/json" in operation.get("requestBody", {}).get("content", {}):
                operation["requestBody"]["description"] = _BODY
            content = operation["responses"].get("200", {}).get("content", {})
            if content and all(media.startswith("application/vnd.") for media in content):
                # Client generators leave out a reply whose media types they do not know.
                content["application/octet-stream"] = {
                    "schema": {"type": "string", "format": "binary"}
                }
    for schema in document["components"]["schemas"].values():
        for field in schema.get("properties", {}).values():
            if isinstance(field.get("default"), dict):  # client generators drop such a field
                default = f"Default: `{json.dumps(field.pop('default'))}`."
                field["description"] = f"{field.get('description', '')} {default}".strip()
            for choice in field.get("items", field).get("anyOf", []):
                if "const" in choice:  # and they take a constant for the only choice
                    choice["enum"] = [choice.pop("const")]
    return document
