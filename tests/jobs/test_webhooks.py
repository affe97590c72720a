import base64
import hmac
import socket
from datetime import UTC, datetime

import pytest

from benchmarks.support.fakes import Receiver
from jobs.webhooks import send
from service.errors import Invalid
from service.settings import Settings
from service.webhooks import targets
from service.webhooks.deliveries import Parcel

SECRET = targets.new_secret()


def parcel(url):
    return Parcel("msg1", '{"type": "run.succeeded"}', url, SECRET, datetime.now(UTC))


@pytest.mark.parametrize(
    "address",
    ["127.0.0.1", "10.0.0.1", "100.64.0.1", "169.254.1.1", "0.0.0.0", "224.0.0.1"]
    + ["::1", "fd00::1", "::ffff:10.0.0.1", "64:ff9b::a00:1", "2002:a00:1::"],
)
def test_a_name_with_any_private_address_is_refused_without_connecting(monkeypatch, address):
    monkeypatch.setattr(targets, "resolve", lambda host: ["93.184.216.34", address])
    monkeypatch.setattr(socket.socket, "connect", lambda *_: pytest.fail("it connected"))
    with pytest.raises(Invalid, match="SHOCKWELL_WEBHOOK_ALLOW"):
        targets.check_on_save(targets.Webhook(url="https://hook.test/"), Settings())
    assert "private" in send(parcel("https://hook.test/"), Settings(webhook_allow="b.test")).error


def test_it_connects_to_the_checked_address_signs_the_body_and_follows_no_redirect(monkeypatch):
    monkeypatch.setattr(targets, "resolve", lambda host: ["127.0.0.1"])
    with Receiver() as receiver:
        host, settings = f"hook.test:{receiver.server_port}", Settings(webhook_allow="a, hook.test")
        receiver.faults = [(307, "", {"Location": f"{receiver.url}/elsewhere"})]
        assert "307" in send(parcel(f"http://{host}/in"), settings).error
        assert send(parcel(f"http://{host}/in"), settings).error is None
    assert [request.route for request in receiver.requests] == ["/in", "/in"]
    headers, body = receiver.taken[0].headers, receiver.taken[0].body
    signed = f"{headers['webhook-id']}.{headers['webhook-timestamp']}.".encode() + body
    digest = hmac.digest(base64.b64decode(SECRET[6:]), signed, "sha256")
    assert headers["webhook-signature"] == "v1," + base64.b64encode(digest).decode()
    assert headers["host"] == host
