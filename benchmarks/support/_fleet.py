"""Many saved models at once, and counting what is sent to a database."""

import socket
import struct
import threading
from contextlib import contextmanager, suppress
from datetime import UTC, datetime, timedelta

from sqlalchemy import insert, make_url, select, update

from benchmarks.support.models import GAS, QUICK
from service.datasets import uploads
from service.files import ReadOptions
from service.models import records, triggers
from service.models.definition import ModelDefinition
from service.storage.tables import deliveries, models, runs
from service.webhooks import targets


def fill(db, count, history=1, start=0):
    """Models m0, m1, ..., each with so many good runs, which have no draws."""
    if not start:
        uploads.replace(db, "gas", GAS, ReadOptions())
    schedule = {"cron": "0 6 29 2 *"}
    records.save(db, "seed", ModelDefinition(dataset="gas", spec=QUICK, schedule=schedule))
    run_id = triggers.run_now(db, "seed", None)[0]
    names, ended = [f"m{i}" for i in range(start, start + count)], datetime.now(UTC)
    with db.write() as connection:
        model = dict(connection.execute(select(models).filter_by(name="seed")).one()._mapping)
        run = dict(connection.execute(select(runs).filter_by(id=run_id)).one()._mapping)
        connection.execute(runs.delete().filter_by(id=run_id))
        connection.execute(models.delete().filter_by(name="seed"))
        connection.execute(insert(models), [model | {"name": name} for name in names])
        run |= {"status": "succeeded", "accepted": True, "finished_at": ended}
        run |= {"started_at": ended - timedelta(seconds=1)}
        for number in range(1, history + 1):
            own = [{"id": f"{n}-{number}", "model": n, "number": number} for n in names]
            connection.execute(insert(runs), [run | x for x in own])


def announce(db, model, url, times=1):
    """Give a model a webhook, and so many deliveries that are due."""
    moment = datetime.now(UTC)
    row = {"model": model, "payload": "{}", "status": "pending", "attempts": []}
    row |= {"due_at": moment, "created_at": moment}
    with db.write() as connection:
        hooked = {"definition": {"webhook": {"url": url}}, "webhook_secret": targets.new_secret()}
        connection.execute(update(models).filter_by(name=model).values(hooked))
        connection.execute(insert(deliveries), [row | {"id": f"{model}-{i}"} for i in range(times)])


class Tap:
    """A relay to Postgres that counts open connections, and statements as they cross the wire."""

    def __init__(self, url):
        url = make_url(url)
        self.statements, self.open = 0, set()
        self._target = url.host, url.port or 5432
        self._listener = socket.create_server(("127.0.0.1", 0))
        self._lock = threading.Lock()
        plain = url.update_query_dict({"sslmode": "disable", "gssencmode": "disable"})
        tapped = plain.set(host="127.0.0.1", port=self._listener.getsockname()[1])
        self.url = tapped.render_as_string(hide_password=False)

    def _accept(self):
        with suppress(OSError):
            while True:
                client, server = self._listener.accept()[0], socket.create_connection(self._target)
                for end in (client, server):
                    end.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                threading.Thread(target=self._ask, args=(client, server), daemon=True).start()

    def _ask(self, client, server):
        """After the first, a message is a letter and a length. Q and E run a statement."""
        self.open.add(client)
        threading.Thread(target=self._answer, args=(client, server), daemon=True).start()
        with client, server, client.makefile("rb") as stream, suppress(OSError, struct.error):
            head = stream.read(4)
            while True:
                body = stream.read(struct.unpack("!I", head[-4:])[0] - 4)
                with self._lock:
                    self.statements += head[:1] == b"E"
                    self.statements += (head[:1] == b"Q") * (1 + body.count(b";"))
                server.sendall(head + body)
                head = stream.read(5)
        self.open.discard(client)

    def _answer(self, client, server):
        with suppress(OSError):
            while data := server.recv(65536):
                client.sendall(data)


@contextmanager
def tapped(url):
    tap = Tap(url)
    threading.Thread(target=tap._accept, daemon=True).start()
    with tap._listener:
        yield tap
        tap._listener.shutdown(socket.SHUT_RDWR)
