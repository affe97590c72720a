"""What the routes of pages share."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Request
from fastapi.responses import HTMLResponse, RedirectResponse

from api._http.browser import PLACE, html
from api._http.offloading import DeferringRoute
from service._offloading import OffloadedTask
from service.errors import Invalid, TooMany
from service.pages.templating import page
from service.schema import RESOURCE_NAME
from service.storage.idempotency import Key, fingerprint

__all__ = ["Typed", "beginner", "html", "once", "resource_name", "router", "see", "shown"]


async def _typed(request: Request) -> dict[str, str]:
    form = await request.form(max_files=0)
    return {name: text for name, text in form.items() if isinstance(text, str)}


Typed = Annotated[dict[str, str], Depends(_typed)]
"""A posted form, as it was typed."""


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


def once(request: Request, token: str, *content: object) -> Key | None:
    """Each showing of a form has its own token, so a double click makes one run."""
    return Key(request.scope["caller"], f"form {fingerprint(token, content)}") if token else None


def resource_name(typed: str) -> str:
    if not re.fullmatch(RESOURCE_NAME, typed.strip()):
        detail = "name: Use a short name of letters, digits, - and _, such as gas-monthly."
        raise Invalid("invalid_request", detail)
    return typed.strip()
