"""Where webhooks and feeds may go. A caller must not aim the service at its own network."""

import base64
import ipaddress
import secrets
import socket
from contextlib import suppress
from typing import Annotated, Literal

import httpx
from pydantic import Field, field_validator

from service._requests.redaction import DISCREET, HIDDEN
from service.errors import Invalid
from service.schema import Strict, sparse
from service.settings import Settings

_CARRY_IPV4 = [ipaddress.ip_network(n) for n in ("::/96", "::ffff:0:0/96", "64:ff9b::/96")]
Event = Literal["run.succeeded", "run.failed", "run.gate_failed", "latest.changed"]
USUAL_EVENTS = ("run.succeeded", "run.failed", "run.gate_failed")


class Webhook(Strict):
    url: Annotated[str, DISCREET] = Field(
        max_length=2000, examples=["https://example.com/shockwell"]
    )
    """A read key sees `/[hidden]` in place of its path and query."""
    secret: str | None = Field(None, pattern=r"^whsec_[A-Za-z0-9+/]{32,88}={0,2}$")
    """`whsec_` and 24 to 64 bytes in base64. If omitted, the model's stays or one is made up."""
    events: Annotated[list[Event], Field(min_length=1, max_length=20)] | None = sparse()
    """The types to send. By default, all but `latest.changed`."""

    @field_validator("url")
    @classmethod
    def _is_web_address(cls, text: str) -> str:
        return _web_url(text)

    @field_validator("secret")
    @classmethod
    def _decodes(cls, text: str | None) -> str | None:
        if text and len(text.removeprefix("whsec_").rstrip("=")) % 4 == 1:
            raise ValueError("must be whsec_ followed by base64")
        return text


def new_secret() -> str:
    return "whsec_" + base64.b64encode(secrets.token_bytes(32)).decode()


def resolve(host: str) -> list[str]:
    try:
        found = socket.getaddrinfo(host, None, type=socket.SOCK_STREAM)
    except UnicodeError as error:
        raise OSError("not a host name") from error
    return list(dict.fromkeys(str(entry[4][0]) for entry in found))


def permitted_addresses(url: httpx.URL, settings: Settings) -> list[str]:
    """Connect to these and not to the name, which could resolve differently a second time."""
    if addresses := _addresses_if_permitted(url, settings.webhook_allow):
        return addresses
    raise Invalid(
        "webhook_target_refused",
        f"webhook.url: {url.raw_host.decode()} is a private or loopback address. Use a public one, "
        "or list the host in SHOCKWELL_WEBHOOK_ALLOW.",
    )


def check_on_save(webhook: Webhook, settings: Settings) -> None:
    """A name that does not resolve yet is let through, since each delivery checks again."""
    with suppress(OSError):
        permitted_addresses(httpx.URL(webhook.url), settings)


def _is_web_url(text: str) -> bool:
    with suppress(httpx.InvalidURL, ValueError):
        url = httpx.URL(text)
        valid_port = url.port is None or 0 < url.port < 65536
        return (
            url.scheme in ("http", "https") and bool(url.host) and valid_port and not url.userinfo
        )
    return False


def _web_url(text: str) -> str:
    if not _is_web_url(text):
        raise ValueError("must be an http or https URL without a user name or password")
    if text.endswith(HIDDEN):
        raise ValueError("is cut short, as a read key sees it; read it with a write key")
    return text


def _addresses_if_permitted(url: httpx.URL, allow: str) -> list[str]:
    """Empty if one of them is private and `allow` does not list the host."""
    host = url.raw_host.decode()
    addresses = resolve(host)
    allowed = [name.strip(" []").lower() for name in allow.split(",")]
    return addresses if host in allowed or all(map(_is_public, addresses)) else []


def _is_public(text: str) -> bool:
    address = ipaddress.ip_address(text)
    if isinstance(address, ipaddress.IPv6Address):
        if address.is_site_local or address in ipaddress.ip_network("64:ff9b:1::/48"):
            return False
        carries = any(address in network for network in _CARRY_IPV4)
        address = ipaddress.IPv4Address(address.packed[-4:]) if carries else address
        address = getattr(address, "sixtofour", None) or address
    return address.is_global and not address.is_multicast
