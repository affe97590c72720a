"""Series from a file at an address that a caller chose."""

from collections.abc import Callable, Mapping
from dataclasses import replace

import httpx

from service import files
from service._outgoing import failures
from service.data.table import Table
from service.errors import Invalid, ServiceError
from service.feeds._sources import http
from service.feeds.definition import UrlSeries
from service.feeds.source import Source
from service.files.grid import snake_case
from service.settings import Settings
from service.webhooks import targets

REDIRECTS = 5
TRIES = 3
"""Fewer than an API gets, since some publishers block a client that keeps asking."""


def permitted_addresses(url: httpx.URL, settings: Settings) -> list[str]:
    if addresses := targets._addresses_if_permitted(url, settings.feed_allow):
        return addresses
    raise Invalid(
        "feed_target_refused",
        f"url: {url.host} is a private or loopback address. Use a public one, or list the host "
        "in SHOCKWELL_FEED_ALLOW.",
    )


def _advice(reply: httpx.Response) -> str:
    return "check the address, or try later"


def download(
    source: Source,
    address: str,
    settings: Settings,
    headers: Mapping[str, str],
    explain: Callable[[httpx.Response], str] = _advice,
) -> bytes:
    def ask() -> bytes:
        reply = _followed(source, httpx.URL(address), settings, headers)
        if reply.status_code == 200:
            return reply.content
        advice = "the proxy wants a password" if reply.status_code == 407 else explain(reply)
        raise source._failure(reply, f"HTTP {reply.status_code}; {advice}")

    queue = httpx.URL(address).netloc.decode()
    return source._retried(ask, queue, TRIES, settings.feed_retry_seconds)


def _places(url: httpx.URL, settings: Settings) -> list[str]:
    """A proxy is given the checked address. Only a listed host's name is left for it to resolve."""
    listed = [name.strip(" []").lower() for name in settings.feed_allow.split(",")]
    if settings.feed_proxy and url.raw_host.decode() in listed:
        return []
    try:
        return permitted_addresses(url, settings)
    except OSError as error:
        advice = ". If only the proxy can resolve it, list it in SHOCKWELL_FEED_ALLOW"
        cause = f"no answer from {url.host} ({failures.cause(error)})"
        raise http.Unanswered(cause + advice * bool(settings.feed_proxy)) from None


def _followed(
    source: Source, url: httpx.URL, settings: Settings, headers: Mapping[str, str]
) -> httpx.Response:
    for _ in range(REDIRECTS + 1):
        try:
            reply = http.get(url, headers, source.budget, _places(url, settings), source.proxy)
            if not reply.has_redirect_location:
                return reply
            onward = url.join(reply.headers["location"])
        except httpx.InvalidURL:
            raise source.fault("it redirects to a malformed address") from None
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
    labels = {name: source.redacted(text) for name, text in reading.table.labels.items()}
    units = {name: source.redacted(text) for name, text in reading.table.units.items()}
    notes = [f"Fetched from {source.name}.", *map(source.redacted, reading.notes)]
    return replace(reading.table, labels=labels, units=units), notes
