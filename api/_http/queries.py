"""A result's query as its caller wrote it."""

from typing import TypeVar

from fastapi import Request

from service.results.queries import Query, _require_once

Asked = TypeVar("Asked", bound=Query)


def as_written(asked: Asked, request: Request) -> Asked:
    """FastAPI marks a query string's defaults as given, and some depend on the run."""
    if request.method != "POST":
        _require_once([name for name, _ in request.query_params.multi_items()])
        asked.model_fields_set.intersection_update(request.query_params)
    return asked
