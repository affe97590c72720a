from contextlib import suppress
from datetime import UTC, datetime, timedelta
from email.utils import format_datetime

import httpx
import pytest
from sqlalchemy import select, update
from standardwebhooks import Webhook, WebhookVerificationError

from benchmarks.support.fakes import Receiver
from benchmarks.support.models import QUICK
from jobs.webhooks import deliver_due
from service._outgoing import retry_after
from service._queueing.drafts import Draft
from service.models import records
from service.models.definition import ModelDefinition
from service.schema import Paging, Reply
from service.storage import tables
from service.webhooks import deliveries, targets
from service.webhooks._signing import former_secrets

SECRETS = [targets.new_secret() for _ in range(3)]


class Ended(Reply):
    id: str = "r"


@pytest.fixture
def receiver(db, monkeypatch):
    db.settings.webhook_allow = "127.0.0.1"
    monkeypatch.setattr(records, "draft", lambda _, given: Draft(None, None, given.spec, 1, []))
    with Receiver() as receiver:
        save(db, receiver.url, SECRETS[0])
        yield receiver


def save(db, url, secret):
    given = ModelDefinition(dataset="d", spec=QUICK, webhook={"url": url, "secret": secret})
    records.save(db, "m", given)


def announced(db):
    with db.write() as connection:
        deliveries.announce(connection, "m", "run.succeeded", Ended())
    deliver_due(db)
    return deliveries.listed(db, "m", Paging()).items[0]


def pause(delivery):
    return (delivery.due_at - delivery.attempts[-1].at).total_seconds()


@pytest.mark.parametrize(
    ("header", "wait"),
    [
        (" 120", 120),
        ("Sun, 06 Nov 1994 08:49:37 GMT", 37),
        ("Sunday, 06-Nov-94 08:49:37 GMT", 37),
        ("Sun Nov  6 08:49:37 1994", 37),
        ("Sun, 06 Nov 1994 08:00:00 GMT", 0),
        *[(x, 0) for x in ("", "-1", "nan", "²", "soon", "Sun, 99 Nov 1994 08:49:37 GMT")],
    ],
)
def test_retry_after_is_read_in_every_form_of_the_standard(header, wait):
    headers = {"date": b"Sun, 06 Nov 1994 08:49:00 GMT", "retry-after": header.encode()}
    assert retry_after.seconds(httpx.Response(429, headers=headers)) == wait


def test_a_receiver_is_left_alone_for_as_long_as_it_asks(db, receiver):
    date = format_datetime(datetime.now(UTC) + timedelta(seconds=1000), usegmt=True)
    asked = {"600": (600, 750), date: (950, 1250), "9" * 400: (86_400, 104_000), "x": (4, 30)}
    for header, (least, most) in asked.items():
        receiver.faults = [(429, "", {"Retry-After": header})]
        assert least <= pause(announced(db)) <= most


def test_a_410_ends_the_delivery_and_not_the_webhook(db, receiver):
    receiver.faults = [(410, "", {})]
    gone = announced(db)
    assert (gone.status, gone.due_at, len(gone.attempts)) == ("failed", None, 1)
    assert announced(db).status == "delivered"


def test_deliveries_that_fail_together_come_back_apart(db, receiver):
    receiver.down, db.settings.webhook_retry_seconds = True, 10_000
    pauses = [pause(announced(db)) for _ in range(10)]
    assert min(pauses) >= 8_000 and max(pauses) < 12_100 and max(pauses) - min(pauses) > 200


def test_replaced_secrets_sign_for_a_day_and_only_at_their_own_url(db, receiver):
    def verifying():
        announced(db)
        request, found = receiver.taken[-1], []
        for number, secret in enumerate(SECRETS):
            with suppress(WebhookVerificationError):
                Webhook(secret).verify(request.body, dict(request.headers))
                found.append(number)
        return found

    assert verifying() == [0]
    for secret in (SECRETS[1], SECRETS[2], None):
        save(db, receiver.url, secret)
    assert verifying() == [0, 1, 2]
    assert not any(secret in records.get(db, "m").model_dump_json() for secret in SECRETS)
    with db.write() as connection:
        model, now = connection.execute(select(tables.models)).one(), datetime.now(UTC)
        assert len(former_secrets.in_force(model, now + timedelta(hours=23))) == 2
        assert not former_secrets.in_force(model, now + timedelta(hours=25))
        ended = model.former_secrets | {SECRETS[0]: now.isoformat()}
        connection.execute(update(tables.models).values(former_secrets=ended))
    assert verifying() == [1, 2]
    save(db, f"{receiver.url}/other", SECRETS[0])
    assert verifying() == [0]
