"""Every error leaves as an RFC 9457 problem."""

from collections.abc import Mapping
from http import HTTPStatus
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from service.errors import Problem, ServiceError, invalid_fields

MEDIA_TYPE = "application/problem+json"
MEANINGS = {
    404: "No such resource or result.",
    409: "The resource's state does not allow it.",
    413: "The body is beyond a limit.",
    422: "The request is refused, and nothing is stored.",
    "default": "Any other problem, such as 503 while the database is away.",
}


def documented(*statuses: int) -> dict[int | str, dict[str, Any]]:
    """The problems that a route lists in the OpenAPI document."""
    content = {MEDIA_TYPE: {"schema": {"$ref": "#/components/schemas/Problem"}}}
    listed: list[int | str] = [*statuses, 422, "default"]
    return {status: {"description": MEANINGS[status], "content": content} for status in listed}


def respond(problem: Problem, headers: Mapping[str, str] | None = None) -> Response:
    return Response(problem.model_dump_json(), problem.status, headers, MEDIA_TYPE)


def install(app: FastAPI) -> None:
    @app.exception_handler(ServiceError)
    async def refused(request: Request, error: ServiceError) -> Response:
        return respond(error.problem)

    @app.exception_handler(RequestValidationError)
    async def invalid(request: Request, error: RequestValidationError) -> Response:
        return respond(_invalid(request, error))

    @app.exception_handler(HTTPException)
    async def unrouted(request: Request, error: HTTPException) -> Response:
        code = HTTPStatus(error.status_code).name.lower()
        detail = f"{request.method} {request.url.path}: {error.detail}. /docs lists the routes."
        return respond(Problem.of(error.status_code, code, detail), error.headers)

    @app.exception_handler(Exception)
    async def crashed(request: Request, error: Exception) -> Response:
        detail = "The request met a fault in Shockwell. Please report it."
        return respond(Problem.of(500, "internal_error", detail))


def _invalid(request: Request, error: RequestValidationError) -> Problem:
    errors = error.errors()
    if errors[0]["type"] == "json_invalid":
        cause, offset = errors[0]["ctx"]["error"], errors[0]["loc"][-1]
        return Problem.of(422, "invalid_json", f"The body is not JSON: {cause} at {offset}.")
    if isinstance(error.body, bytes) or tuple(errors[0]["loc"]) == ("body",) and not error.body:
        detail = "Send a JSON object as the body, with Content-Type: application/json."
        return Problem.of(422, "invalid_json", detail)
    given = {**request.headers, **request.path_params, **request.query_params}
    if isinstance(error.body, dict):
        given |= error.body
    return invalid_fields([{**e, "loc": e["loc"][1:]} for e in errors], given).problem
