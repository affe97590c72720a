"""Replies for a browser: pages under a policy, and problems as pages."""

from collections.abc import Mapping

from fastapi.responses import HTMLResponse
from starlette.requests import Request

from service.errors import Problem
from service.pages.templating import page

PLACE = "/ui"
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; img-src 'self' data:; "
    "style-src 'unsafe-inline'; form-action 'self'; frame-ancestors 'none'; base-uri 'none'",
    "Referrer-Policy": "same-origin",  # under `no-referrer`, our own forms would send Origin: null
    "Cache-Control": "private, no-cache",
}


def is_page(path: str) -> bool:
    return f"{path}/".startswith(f"{PLACE}/")


def wants_page(request: Request) -> bool:
    path = request.scope["path"]
    return is_page(path) or path == "/" and "text/html" in request.headers.get("accept", "")


def html(
    content: bytes | str, status: int = 200, headers: Mapping[str, str] | None = None
) -> HTMLResponse:
    return HTMLResponse(content, status, {**_HEADERS, **(headers or {})})


def failure(request: Request, problem: Problem, headers: Mapping[str, str] | None) -> HTMLResponse:
    root = request.app.state.db.settings.path_prefix
    return html(page("problem", problem=problem, root=root), problem.status, headers)
