"""What the routes of pages share."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any

from fastapi import APIRouter, Request
from fastapi.responses import HTMLResponse, RedirectResponse

from api._http.browser import PLACE, html
from api._http.offloading import DeferringRoute
from service._offloading import OffloadedTask
from service.errors import TooMany
from service.pages.templating import page

__all__ = ["beginner", "html", "router", "see", "shown"]


def router() -> APIRouter:
    return APIRouter(prefix=PLACE, include_in_schema=False, route_class=DeferringRoute)


def shown(
    request: Request,
    template: str,
    /,
    status: int = 200,
    headers: Mapping[str, str] | None = None,
    **values: Any,
) -> HTMLResponse:
    """A template that extends page.html. It is given `root`, the path prefix."""
    root = request.app.state.db.settings.path_prefix
    return html(page(template, **{"root": root, **values}), status, headers)


def beginner(request: Request) -> Callable[[OffloadedTask], None]:
    """Starts tasks that the page does not wait for. When busy, a later visit starts them."""

    def begin(task: OffloadedTask) -> None:
        with suppress(TooMany):
            request.app.state.pools[task.lane].submit(task, request.scope["caller"])

    return begin


def see(path: str) -> RedirectResponse:
    """Where a form leads. The path prefix is added on the way out."""
    return RedirectResponse(path, 303)
