"""Every error leaves as an RFC 9457 problem."""

import math
from collections.abc import Mapping
from http import HTTPStatus
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from api._http import browser, methods
from service.errors import Problem, ServiceError, TooMany, Unauthorized, invalid_fields

MEDIA_TYPE = "application/problem+json"
MEANINGS = {
    404: "No such resource or result.",
    409: "The resource's state does not allow it.",
    412: "`If-Match` or `If-None-Match` does not hold, and nothing is changed.",
    413: "The body is beyond a limit.",
    422: "The request is refused, and nothing is stored.",
    "default": "Any other problem: 401 or 403 for access, 413 or 429 for a limit, 503 if away.",
}


def documented(*statuses: int) -> dict[int | str, dict[str, Any]]:
    """The problems that a route lists in the OpenAPI document."""
    content = {MEDIA_TYPE: {"schema": {"$ref": "#/components/schemas/Problem"}}}
    listed: list[int | str] = [*statuses, 422, "default"]
    return {status: {"description": MEANINGS[status], "content": content} for status in listed}


def respond(
    problem: Problem, headers: Mapping[str, str] | None = None, request: Request | None = None
) -> Response:
    """A page, if that is what `request` asked for."""
    if request is not None and browser.wants_page(request):
        return browser.failure(request, problem, headers)
    return Response(problem.model_dump_json(), problem.status, headers, MEDIA_TYPE)


def refusal(error: ServiceError, request: Request | None = None) -> Response:
    headers = {}
    if isinstance(error, TooMany):
        headers["Retry-After"] = str(math.ceil(error.retry_seconds))
    if error.problem.status == 503:
        headers["Retry-After"] = "5"
    if error.problem.status == 408:  # the rest of the body will not be read
        headers["Connection"] = "close"
    response = respond(error.problem, headers, request)
    if isinstance(error, Unauthorized):
        # Basic lets a browser ask for the key. Chromium reads only one challenge from a header.
        for challenge in ('Basic realm="Shockwell"', "Bearer"):
            response.headers.append("WWW-Authenticate", challenge)
    return response


def install(app: FastAPI) -> None:
    @app.exception_handler(ServiceError)
    async def refused(request: Request, error: ServiceError) -> Response:
        return refusal(error, request)

    @app.exception_handler(RequestValidationError)
    async def invalid(request: Request, error: RequestValidationError) -> Response:
        return respond(_invalid(request, error), request=request)

    @app.exception_handler(HTTPException)
    async def unrouted(request: Request, error: HTTPException) -> Response:
        code = HTTPStatus(error.status_code).name.lower()
        detail = f"{request.method} {request.url.path}: {error.detail}. /docs lists the routes."
        headers = {"Allow": methods.allowed(request)} if error.status_code == 405 else error.headers
        return respond(Problem.of(error.status_code, code, detail), headers, request)


def _invalid(request: Request, error: RequestValidationError) -> Problem:
    errors = error.errors()
    if isinstance(error.body, bytes) or tuple(errors[0]["loc"]) == ("body",) and not error.body:
        detail = (
            "Send a JSON object as the body, with Content-Type: application/json, or a YAML "
            "mapping with application/yaml."
        )
        return Problem.of(422, "invalid_json", detail)
    given = {**request.headers, **request.path_params, **request.query_params}
    if isinstance(error.body, dict):
        given |= error.body
    return invalid_fields([{**e, "loc": e["loc"][1:]} for e in errors[:10]], given).problem
