"""One GET, bounded in time and in size."""

import asyncio
import gzip
import io
import ssl
import time
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, cast
from urllib import request

import httpx
from pydantic import SecretStr

from service._outgoing import certificates, failures


class Refused(Exception):
    """A reply that asking again would not mend. The text never holds the address."""


class Unanswered(Exception):
    """A failure that may pass. The text never holds the address's path or query."""


@dataclass
class Budget:
    """What one series may take, over all its pages, redirects and tries."""

    seconds: float = 60
    megabytes: float = 50
    spent: float = 0
    waited: float = 0
    """At the source's request. That is not `spent`, and may come to `seconds` again."""

    @property
    def left(self) -> float:
        return self.seconds - self.spent


def environment_proxy(url: httpx.URL) -> SecretStr | None:
    """Only the one for this address, so that a SOCKS ALL_PROXY harms no other."""
    proxies = request.getproxies()
    proxy = proxies.get(url.scheme) or proxies.get("all")
    if not proxy or request.proxy_bypass(url.netloc.decode()):
        return None
    return SecretStr(proxy if "://" in proxy else f"http://{proxy}")


def get(
    url: httpx.URL,
    headers: Mapping[str, str],
    budget: Budget,
    addresses: Sequence[str] = (),
    proxy: SecretStr | None = None,
) -> httpx.Response:
    """Follows no redirect. With `addresses`, it or the proxy connects to one of them."""
    started, headers = time.monotonic(), {"accept-encoding": "gzip", **headers}
    client = _client(url, proxy)
    try:
        return asyncio.run(_get(client, url, headers, budget, addresses))
    except TimeoutError:
        raise Refused(
            f"no whole answer within {budget.seconds:g} seconds. Try later, or raise "
            "SHOCKWELL_FEED_DEADLINE_SECONDS"
        ) from None
    except (httpx.HTTPError, OSError) as error:  # its text may hold the URL, and so the key
        way = f" through the proxy {httpx.URL(proxy.get_secret_value()).host}" if proxy else ""
        kind = Refused if failures.is_lasting(error) else Unanswered
        text = f"no answer from {url.host}{way} ({failures.cause(error)})"
        if kind is Unanswered and isinstance(error, httpx.ConnectError | httpx.ConnectTimeout):
            text += ". Check the proxy" if proxy else ". Behind a proxy, set SHOCKWELL_FEED_PROXY"
        raise kind(text) from None
    finally:
        budget.spent += time.monotonic() - started


class _TlsForHost:
    """Checks a certificate against the host's name, though the connection is to its address.

    httpx's own `sni_hostname` is ignored inside a proxy's tunnel.
    """

    def __init__(self, host: str) -> None:
        self.host, self.context = host, certificates.trusted()

    def __getattr__(self, name: str) -> Any:
        return getattr(self.context, name)

    def wrap_bio(
        self, incoming: ssl.MemoryBIO, outgoing: ssl.MemoryBIO, *_: Any, **__: Any
    ) -> ssl.SSLObject:
        return self.context.wrap_bio(incoming, outgoing, server_hostname=self.host)


def _client(url: httpx.URL, proxy: SecretStr | None) -> httpx.AsyncClient:
    try:
        tls = cast(ssl.SSLContext, _TlsForHost(url.raw_host.decode()))
    except OSError:
        raise Refused("the certificates cannot be read; check SSL_CERT_FILE") from None
    try:
        way = httpx.Proxy(proxy.get_secret_value()) if proxy else None
        if way and way.url.scheme == "https":
            way.ssl_context = certificates.trusted()
        timeout = httpx.Timeout(None, connect=10)
        return httpx.AsyncClient(verify=tls, proxy=way, trust_env=False, timeout=timeout)
    except (ImportError, ValueError, httpx.InvalidURL):
        raise Refused(
            "the proxy in ALL_PROXY, HTTPS_PROXY or HTTP_PROXY is SOCKS or malformed. Name an "
            "HTTP proxy in SHOCKWELL_FEED_PROXY, or list the host in NO_PROXY"
        ) from None


async def _get(
    client: httpx.AsyncClient,
    url: httpx.URL,
    headers: dict[str, str],
    budget: Budget,
    addresses: Sequence[str],
) -> httpx.Response:
    *others, last = [url.copy_with(host=address) for address in addresses] or [url]
    headers["host"] = url.netloc.decode()

    async def ask(place: httpx.URL) -> httpx.Response:
        async with client.stream("GET", place, headers=headers) as got:
            content = await _body(got, budget.megabytes)
        got.headers.pop("content-encoding", None)
        return httpx.Response(got.status_code, headers=got.headers, content=content)

    async with asyncio.timeout(budget.left), client:
        for place in others:
            try:
                return await ask(place)
            except (httpx.ConnectError, httpx.ConnectTimeout, httpx.ProxyError) as error:
                if isinstance(error, httpx.ConnectError) and failures.is_lasting(error):
                    raise
        return await ask(last)


async def _body(reply: httpx.Response, megabytes: float) -> bytes:
    """Unpacked here, since httpx would unpack a chunk whole, however large it grew."""
    most, body = int(megabytes * 2**20), bytearray()
    async for chunk in reply.aiter_raw():
        body += chunk
        if len(body) > most:
            break
    content, encoding = bytes(body), reply.headers.get("content-encoding", "").lower()
    if encoding not in ("", "identity", "gzip", "x-gzip"):
        raise Refused(f"the reply is packed as {encoding[:40]!r}, and only gzip was asked for")
    if "gzip" in encoding and len(content) <= most:
        try:
            content = gzip.GzipFile(fileobj=io.BytesIO(content)).read(most + 1)
        except (OSError, EOFError, zlib.error):
            raise httpx.DecodingError("damaged gzip") from None
    if len(content) > most:
        raise Refused(
            f"the reply is larger than {megabytes:g} MB. Ask for less, or raise "
            "SHOCKWELL_UPLOAD_MEGABYTES"
        )
    return content
