"""Who may ask: by key, or without keys, from this machine alone."""

import base64
import ipaddress
import time
from contextlib import suppress
from urllib.parse import urlsplit

from starlette.concurrency import run_in_threadpool
from starlette.datastructures import Headers

from api._http.browser import is_page
from api._http.proxies import http_version
from service import keys
from service._requests import is_reader
from service.errors import Forbidden, Invalid, Unauthorized
from service.storage.database import Database

PUBLIC = ("/healthz", "/readyz", "/docs", "/openapi.json")
PUBLIC_FILES = "/static-offline-docs/"
ONLY_READING = ("/scenarios", "/diagnostics")
"""POSTs that store nothing."""
_PROXY_HEADERS = (
    "forwarded",
    "via",
    "x-forwarded",
    "x-original-",
    "x-real-ip",
    "x-client-ip",
    "x-cluster-client-ip",
    "true-client-ip",
    "cf-connecting-ip",
    "x-envoy-",
)
"""How their names begin."""
_MAKE_KEY = "Make a key first, with `shockwell keys create NAME --scope write`."


def is_loopback(host: str | None) -> bool:
    with suppress(ValueError):
        return ipaddress.ip_address(host or "").is_loopback
    return host == "localhost"


def _is_write(method: str, path: str) -> bool:
    if method == "POST" and not is_page(path):
        return not (path.endswith(ONLY_READING) and path.count("/") >= 4)
    return method not in ("GET", "HEAD", "OPTIONS")


def _is_foreign(method: str, host: str, headers: Headers) -> bool:
    """Whether another site's page made the request. It may still link to ours."""
    if "origin" in headers and (not host or _parts(headers["origin"])[0] != host):
        return True
    site = headers.get("sec-fetch-site", "none")
    return method not in ("GET", "HEAD") and site not in ("same-origin", "none")


def _sign_of_proxy(headers: Headers) -> str | None:
    """A proxy on this machine makes every caller look local. A plain nginx adds no header."""
    for name in headers:
        if name.startswith(_PROXY_HEADERS):
            return f"the header {name[:40]}"
    return "HTTP/1.0" if http_version.get() == "1.0" else None


class Access:
    def __init__(self, db: Database, exposed: bool) -> None:
        """`exposed`: the server listens on an address that other machines may reach."""
        self._db, self._open = db, db.settings.allow_unauthenticated
        self._guarded = exposed and not self._open
        self._keys: dict[str, keys.ApiKey] = {}
        self._read_at = -keys.TRUSTED_SECONDS
        if self._guarded and not keys.listed(db):
            raise Invalid(
                "keys_required",
                "There are no API keys, so the service listens on loopback only. Make one with "
                "`shockwell keys create NAME --scope write`, or let anyone who can reach this "
                "address read and delete everything with --allow-unauthenticated.",
            )

    async def caller(self, method: str, path: str, headers: Headers) -> str:
        """The name of the request's key; empty where none is needed."""
        is_reader.set(False)
        scheme, _, credential = headers.get("authorization", "").partition(" ")
        host, is_bearer = headers.get("host", ""), scheme.lower() == "bearer"
        public = path in PUBLIC or path.startswith(PUBLIC_FILES)
        if not public and (started := time.monotonic()) - self._read_at >= keys.TRUSTED_SECONDS:
            found = await run_in_threadpool(keys.listed, self._db)
            if started > self._read_at:
                self._keys, self._read_at = {key.sha256: key for key in found}, started
        keyed = self._guarded or bool(self._keys)
        # A browser sends a password by itself, whichever page asks it to. A bearer key it does not.
        if not (keyed and is_bearer) and _is_foreign(method, host, headers):
            raise Forbidden(
                "foreign_origin", "Pages from another origin may not call this service."
            )
        if not (keyed or self._open or is_loopback(_parts(f"//{host}")[1])):
            detail = "Without API keys, only the Host localhost or a loopback address is served."
            raise Forbidden("foreign_host", f"{detail} {_MAKE_KEY}")
        if not (keyed or self._open or public) and (sign := _sign_of_proxy(headers)):
            raise Forbidden(
                "keys_required",
                f"This request seems to have come through a proxy ({sign}), and without API keys "
                f"only this machine is served. {_MAKE_KEY} If the proxy itself checks who calls, "
                "set SHOCKWELL_ALLOW_UNAUTHENTICATED=true.",
            )
        if public or not keyed:
            return ""
        key = self._keys.get(
            keys.digest(credential.strip() if is_bearer else _password(credential))
        )
        if key is None or key.revoked_at:
            detail = "Send a valid key as `Authorization: Bearer KEY`. `shockwell keys` makes them."
            raise Unauthorized("unauthorized", detail)
        if key.scope != "write" and _is_write(method, path):
            raise Forbidden(
                "read_only_key", f"The key '{key.name}' may only read. Use a write key."
            )
        is_reader.set(key.scope != "write")
        return key.name


def _parts(url: str) -> tuple[str | None, str | None]:
    with suppress(ValueError):
        return urlsplit(url).netloc, urlsplit(url).hostname
    return None, None


def _password(basic: str) -> str:
    with suppress(ValueError):
        return base64.b64decode(basic).decode().partition(":")[2]
    return ""
