"""What the service posts to a model's webhook."""

from copy import deepcopy
from typing import Any, get_args

from service.webhooks.targets import Event

_MEANINGS = {
    "run.succeeded": "A run succeeded and passed its gates, or became `latest` again.",
    "run.failed": "A run failed.",
    "run.gate_failed": "A run was estimated, but a gate holds it.",
    "latest.changed": "`latest` moved. It is sent only if the webhook's `events` lists it.",
}
_HEADERS = {
    "webhook-id": "The same in every attempt, so it tells repeats apart.",
    "webhook-timestamp": "Of this attempt, in seconds since 1970.",
    "webhook-signature": "As in Standard Webhooks: one or more, with spaces between.",
}


def declare(document: dict[str, Any]) -> None:
    schemas = document["components"]["schemas"]
    of_runs = [event for event in get_args(Event) if event.startswith("run.")]
    schemas["AnnouncedRun"] = _without_spec(schemas["Run"])
    schemas["RunEvent"] = _envelope("RunEvent", of_runs, "AnnouncedRun")
    schemas["LatestEvent"] = _envelope("LatestEvent", ["latest.changed"], "Publication")
    document["webhooks"] = {
        event: {"post": _post(event, "RunEvent" if event in of_runs else "LatestEvent")}
        for event in get_args(Event)
    }


def _without_spec(run: dict[str, Any]) -> dict[str, Any]:
    announced = deepcopy(run)
    announced.update({"title": "AnnouncedRun", "description": "A run without its spec."})
    del announced["properties"]["spec"]
    announced["required"] = [name for name in run["required"] if name != "spec"]
    return announced


def _envelope(title: str, events: list[str], data: str) -> dict[str, Any]:
    fields = {
        "type": {"type": "string", "enum": events, "description": "What happened."},
        "timestamp": {"type": "string", "format": "date-time", "description": "When it did."},
        "data": {"$ref": f"#/components/schemas/{data}", "description": "As it then stood."},
    }
    return {"title": title, "type": "object", "properties": fields, "required": list(fields)}


def _post(event: str, body: str) -> dict[str, Any]:
    header = {"in": "header", "required": True}
    schema = {"$ref": f"#/components/schemas/{body}"}
    return {
        "operationId": f"on_{event.replace('.', '_')}",
        "description": _MEANINGS[event],
        "security": [],
        "parameters": [
            {"name": name, **header, "description": meaning, "schema": {"type": "string"}}
            for name, meaning in _HEADERS.items()
        ],
        "requestBody": {"required": True, "content": {"application/json": {"schema": schema}}},
        "responses": {"2XX": {"description": "The receiver took it."}},
    }
