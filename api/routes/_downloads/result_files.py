"""Each result that has other formats than JSON, again under `files/`, declared as bytes.

Generated clients decode a reply by its status alone. Where one operation answers JSON or CSV, they
parse the CSV as JSON and fail, so files need operations of their own.
"""

from typing import Any

from fastapi import APIRouter
from fastapi.responses import JSONResponse
from fastapi.routing import APIRoute

_BYTES = {"application/octet-stream": {"schema": {"type": "string", "format": "binary"}}}
_JSON = {"application/json": {"schema": {"type": "object"}}}


class _UndeclaredJson(JSONResponse):
    """Without a media type of its own, which FastAPI would declare ahead of the bytes."""

    media_type = None  # type: ignore[assignment]

    def __init__(self, content: Any, status_code: int = 200, **more: Any) -> None:
        super().__init__(content, status_code, media_type="application/json", **more)


def as_files(*routers: APIRouter) -> APIRouter:
    files = APIRouter()
    for route in (route for router in routers for route in router.routes):
        if not isinstance(route, APIRoute) or not route.response_model:
            continue
        if not (others := route.responses.get(200, {}).get("content")):
            continue
        owner, _, result = route.path.rpartition("/")
        files.add_api_route(
            f"{owner}/files/{result}",
            route.endpoint,
            methods=route.methods,
            name=f"{route.name}_file",
            summary=f"{route.summary or result.capitalize()}, as a file",
            description=f"The same as `{route.path}`, declared as bytes in whichever `format` is "
            "asked for. In a generated client, use this for every format but JSON.",
            tags=["files"],
            dependencies=route.dependencies,
            openapi_extra=route.openapi_extra,
            response_model=None,
            response_class=_UndeclaredJson,
            responses=route.responses | {200: {"content": _BYTES | others | _JSON}},
            route_class_override=type(route),
        )
    return files
