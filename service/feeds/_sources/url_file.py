"""Series from a file at an address that a caller chose."""

from collections.abc import Mapping

import httpx

from service import files
from service.data.table import Table
from service.errors import Invalid, ServiceError
from service.feeds._sources import http
from service.feeds.definition import UrlSeries
from service.feeds.source import Source
from service.files.grid import snake_case
from service.settings import Settings
from service.webhooks import targets

REDIRECTS = 5


def permitted_addresses(url: httpx.URL, settings: Settings) -> list[str]:
    if addresses := targets._addresses_if_permitted(url, settings.feed_allow):
        return addresses
    raise Invalid(
        "feed_target_refused",
        f"url: {url.host} is a private or loopback address. Use a public one, or list the host "
        "in SHOCKWELL_FEED_ALLOW.",
    )


def download(source: Source, settings: Settings, headers: Mapping[str, str]) -> bytes:
    """Tried once: some publishers block a client that asks again at once."""
    url = httpx.URL(source.url)
    for _ in range(REDIRECTS + 1):
        try:
            reply = http.get(url, headers, source.budget, permitted_addresses(url, settings))
            onward = url.join(reply.headers["location"]) if reply.has_redirect_location else None
        except http.Refused as error:
            raise source.fault(str(error)) from None
        except (OSError, httpx.HTTPError, httpx.InvalidURL) as error:
            raise source.fault(f"no answer from {url.host} ({type(error).__name__})") from None
        if onward is None:
            if reply.status_code != 200:
                raise source.fault(f"HTTP {reply.status_code}; check the address, or try later")
            return reply.content
        if not targets._is_web_url(str(onward)) or (url.scheme, onward.scheme) == ("https", "http"):
            raise source.fault("it redirects to an address that is insecure or not on the web")
        url = onward
    raise source.fault(f"it redirects more than {REDIRECTS} times; give the file's own address")


def read(source: Source, content: bytes, wanted: UrlSeries) -> tuple[Table, list[str]]:
    """A table of one column, and what the reader assumed."""
    if content[:200].lstrip().lower().startswith((b"<!doctype html", b"<html")):
        raise source.fault("the reply is a web page; give the address of the file itself")
    options = wanted.read
    if wanted.column:
        options = options.model_copy(update={"columns": snake_case(wanted.column)})
    try:
        reading = files.read(content, options)
    except ServiceError as error:
        raise source.fault(f"the file was refused (its options go in `read`). {error}") from None
    if len(names := list(reading.table.columns)) > 1:
        raise source.fault(f"set `column` to one of the file's: {', '.join(names)}")
    return reading.table, [f"Fetched from {source.name}.", *reading.notes]
