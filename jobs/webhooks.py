"""Sending webhooks, signed as Standard Webhooks. They need no broker, and wait for no run."""

import asyncio
import logging
import threading
from datetime import UTC, datetime
from functools import cache
from http import HTTPStatus

import httpx
from standardwebhooks import Webhook

from service._outgoing import certificates, retry_after
from service.errors import ServiceError
from service.logs import logging_as
from service.settings import Settings
from service.storage.database import Database
from service.webhooks import deliveries, targets

log = logging.getLogger(__name__)
_starting = threading.Lock()


def deliver_due(db: Database) -> None:
    while parcel := deliveries.claim(db):
        _deliver(db, parcel)


def _deliver(db: Database, parcel: deliveries.Parcel) -> None:
    attempt = send(parcel, db.settings)
    deliveries.record(db, parcel, attempt)
    with logging_as(delivery_id=parcel.id):
        log.info("Webhook %s", f"failed: {attempt.error}" if attempt.error else "delivered")


def send(parcel: deliveries.Parcel, settings: Settings) -> deliveries.Attempt:
    at = datetime.now(UTC)
    if not (parcel.url and parcel.secret):
        return deliveries.Attempt(at=at, error="The model no longer has a webhook.")
    url = httpx.URL(parcel.url)
    signers = map(Webhook, (parcel.secret, *parcel.former_secrets))
    headers = {
        "host": url.netloc.decode(),
        "content-type": "application/json",
        "webhook-id": parcel.id,
        "webhook-timestamp": str(int(at.timestamp())),
        "webhook-signature": " ".join(one.sign(parcel.id, at, parcel.payload) for one in signers),
    }
    try:
        addresses = targets.permitted_addresses(url, settings)
        with _starting:
            loop = _loop()
        posting = _post(url, addresses, headers, parcel.payload)
        reply = asyncio.run_coroutine_threadsafe(posting, loop).result()
    except ServiceError as error:
        return deliveries.Attempt(at=at, error=str(error))
    except (OSError, httpx.HTTPError, httpx.InvalidURL) as error:
        return deliveries.Attempt(at=at, error=f"No answer ({type(error).__name__}).")
    return _answered(at, reply)


def _answered(at: datetime, reply: httpx.Response) -> deliveries.Attempt:
    attempt = deliveries.Attempt(at=at, status_code=reply.status_code)
    if reply.status_code == HTTPStatus.GONE:
        attempt.error = "The receiver answered 410, so this is given up. Change the webhook's URL."
    elif not reply.is_success:
        attempt.error = f"The receiver answered {reply.status_code}, not 2xx."
        if wait := retry_after.seconds(reply):
            attempt.retry_after_seconds = min(wait, deliveries._LONGEST_RETRY_AFTER)
    return attempt


async def _post(
    url: httpx.URL, addresses: list[str], headers: dict[str, str], body: str
) -> httpx.Response:
    """No proxy, no redirect, one deadline for it all, and the reply's body is never read."""
    options = {"sni_hostname": url.raw_host.decode()}
    client = httpx.AsyncClient(
        verify=certificates.trusted(), trust_env=False, timeout=httpx.Timeout(None, connect=5)
    )
    async with asyncio.timeout(deliveries.SEND_SECONDS), client:
        for address in addresses:
            pinned = url.copy_with(host=address)
            try:
                async with client.stream(
                    "POST", pinned, headers=headers, content=body, extensions=options
                ) as reply:
                    return reply
            except (httpx.ConnectError, httpx.ConnectTimeout):
                continue
    raise httpx.ConnectError("no address answered")


@cache
def _loop() -> asyncio.AbstractEventLoop:
    """One for all posts, since each loop of its own would hold three more open files."""
    loop = asyncio.new_event_loop()
    threading.Thread(target=loop.run_forever, daemon=True).start()
    return loop
