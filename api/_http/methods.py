"""The methods of a path. The router itself names only those of the first route that has it."""

from starlette.requests import Request
from starlette.routing import Match

_METHODS = ("GET", "POST", "PUT", "PATCH", "DELETE")


def allowed(request: Request) -> str:
    """The `Allow` header of a 405."""

    def is_routed(method: str) -> bool:
        scope = {"type": "http", "method": method, "path": request.scope["path"], "headers": []}
        return any(route.matches(scope)[0] == Match.FULL for route in request.app.routes)

    # A folder of static files is routed for every method, and then serves only reads.
    methods = ["GET"] if is_routed(request.method) else filter(is_routed, _METHODS)
    return ", ".join("GET, HEAD" if method == "GET" else method for method in methods)
