"""One GET, bounded in time and in size."""

import asyncio
import gzip
import io
import ssl
import time
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import httpx


class Refused(Exception):
    """A reply that asking again would not mend. The text never holds the address."""


@dataclass
class Budget:
    """What one series may take, over all its pages, redirects and tries."""

    seconds: float = 60
    megabytes: float = 50
    spent: float = 0

    @property
    def left(self) -> float:
        return self.seconds - self.spent


def get(
    url: httpx.URL, headers: Mapping[str, str], budget: Budget, addresses: Sequence[str] = ()
) -> httpx.Response:
    """Follows no redirect. With `addresses`, connects to one of them and through no proxy."""
    started = time.monotonic()
    try:
        return asyncio.run(_get(url, {"accept-encoding": "gzip", **headers}, budget, addresses))
    except TimeoutError:
        raise Refused(
            f"no whole answer within {budget.seconds:g} seconds. Try later, or raise "
            "SHOCKWELL_FEED_DEADLINE_SECONDS"
        ) from None
    finally:
        budget.spent += time.monotonic() - started


async def _get(
    url: httpx.URL, headers: dict[str, str], budget: Budget, addresses: Sequence[str]
) -> httpx.Response:
    places, options = [url], {}
    if addresses:
        places = [url.copy_with(host=address) for address in addresses]
        headers["host"], options = url.netloc.decode(), {"sni_hostname": url.raw_host.decode()}
    timeout = httpx.Timeout(None, connect=10)
    client = httpx.AsyncClient(verify=_tls(), trust_env=not addresses, timeout=timeout)
    async with asyncio.timeout(budget.left), client:
        for place in places:
            try:
                async with client.stream("GET", place, headers=headers, extensions=options) as got:
                    content = await _body(got, budget.megabytes)
            except (httpx.ConnectError, httpx.ConnectTimeout):
                continue
            got.headers.pop("content-encoding", None)
            return httpx.Response(got.status_code, headers=got.headers, content=content)
    raise httpx.ConnectError("no address answered")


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


@cache
def _tls() -> ssl.SSLContext:
    return httpx.create_ssl_context()
