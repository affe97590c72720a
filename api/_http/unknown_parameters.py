"""Query parameters that a route does not know. A write refuses them, and a read names them."""

from collections.abc import Iterator
from urllib.parse import quote

from fastapi import Request
from fastapi.dependencies.models import Dependant
from pydantic import BaseModel
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from service.errors import Invalid, choices

MOST_NAMED = 20
_IGNORED = "shockwell.ignored"
_NAMELESS = '""'


async def check(request: Request) -> None:
    """A dependency of every route, which runs before the route's own."""
    if not request.query_params:
        return
    route = request.scope["route"]
    by_hand = [x["name"] for x in (route.openapi_extra or {}).get("parameters", [])]
    known = list(dict.fromkeys([*_names(route.dependant), *by_hand]))
    unknown = [name[:60] for name in request.query_params if name not in known][:MOST_NAMED]
    if request.method in ("GET", "HEAD"):
        request.scope.get(_IGNORED, [])[:] = unknown  # a route with an offloaded task is run twice
    elif unknown:
        otherwise = "Put its fields in the body." if route.body_field else "Leave it out."
        advice = choices(unknown[0], known) if known else f"This route takes none. {otherwise}"
        named = ", ".join(name or _NAMELESS for name in unknown)
        raise Invalid(
            "invalid_request",
            f"{named}: unknown field in the query, so nothing was done. {advice}",
        )


def _names(dependant: Dependant) -> Iterator[str]:
    for parameter in dependant.query_params:
        kind = parameter.field_info.annotation
        if isinstance(kind, type) and issubclass(kind, BaseModel):
            yield from (field.alias or name for name, field in kind.model_fields.items())
        else:
            yield parameter.alias
    for inner in dependant.dependencies:
        yield from _names(inner)


def _listed(names: list[str]) -> bytes:
    """A header may not end in a space, as it would after an empty name or a cut."""
    listed = ", ".join(quote(name, safe="") or _NAMELESS for name in names)
    return listed[:1000].rstrip(", ").encode()


class Ignored:
    """Names in a header what `check` found on a read that was answered."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        ignored = scope[_IGNORED] = list[str]()

        async def stamp(message: Message) -> None:
            if ignored and message["type"] == "http.response.start" and message["status"] < 400:
                headers = [*message["headers"], (b"shockwell-ignored", _listed(ignored))]
                message = {**message, "headers": headers}
            await send(message)

        await self._app(scope, receive, stamp)
