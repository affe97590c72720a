"""What the OpenAPI document needs beyond what FastAPI derives from the routes."""

import json
from typing import Any

from api.access import PUBLIC


def amended(document: dict[str, Any]) -> dict[str, Any]:
    document["components"]["securitySchemes"] = {"key": {"type": "http", "scheme": "bearer"}}
    document["security"] = [{"key": []}, {}]
    for path in document["paths"].keys() & PUBLIC:
        document["paths"][path]["get"]["security"] = []
    for schema in document["components"]["schemas"].values():
        for field in schema.get("properties", {}).values():
            if isinstance(field.get("default"), dict):  # client generators drop such a field
                default = f"Default: `{json.dumps(field.pop('default'))}`."
                field["description"] = f"{field.get('description', '')} {default}".strip()
            for choice in field.get("items", field).get("anyOf", []):
                if "const" in choice:  # and they take a constant for the only choice
                    choice["enum"] = [choice.pop("const")]
    return document
