"""The two questions about a spec's headline that a model publishes."""

from service.families.registry import Spec, outline_of


def questions(spec: Spec) -> dict[str, dict[str, object]]:
    """Each result's query, or nothing if the spec has no headline."""
    if not (headline := outline_of(spec).headline):
        return {}
    return {
        "attribution": {"variable": headline, "basis": "news", "units": "original"},
        "forecast": {"variable": [headline], "published": True, "units": "original"},
    }
