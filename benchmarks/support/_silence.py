"""A loopback proxy that can stop forwarding, as a frozen pooler or server does."""

import select
import socket
import threading
from contextlib import contextmanager, suppress

from sqlalchemy import make_url


class SilentProxy:
    """Stands before the database at `url`; connect to its own `url` instead.

    While silent it still accepts connections and closes none, and the kernel still acknowledges.
    """

    def __init__(self, url):
        target = make_url(url)
        self._target = (target.host, target.port or 5432)
        self._listener = socket.create_server(("127.0.0.1", 0), backlog=512)
        own = target.set(host="127.0.0.1", port=self._listener.getsockname()[1])
        self.url = own.render_as_string(hide_password=False)
        self._flowing, self._closed = threading.Event(), threading.Event()
        self._flowing.set()
        self.connections = 0
        """How many it has accepted so far."""
        self.pause = 0.0
        """Seconds between two pieces of 64 KB, for a slow link."""

    def __enter__(self):
        threading.Thread(target=self._accept, daemon=True).start()
        return self

    def __exit__(self, *_):
        self._closed.set()
        self._flowing.set()

    @contextmanager
    def silent(self):
        self._flowing.clear()
        try:
            yield
        finally:
            self._flowing.set()

    def _accept(self):
        with self._listener:
            while not self._closed.is_set():
                if select.select([self._listener], [], [], 0.1)[0]:
                    client = self._listener.accept()[0]
                    self.connections += 1
                    threading.Thread(target=self._forward, args=(client,), daemon=True).start()

    def _forward(self, client):
        with suppress(OSError), client, socket.create_connection(self._target) as server:
            other = {client: server, server: client}
            for end in other:
                end.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            while not self._closed.wait(self.pause):
                for end in select.select(list(other), [], [], 0.1)[0]:
                    self._flowing.wait()
                    if not (piece := end.recv(65536)):
                        return
                    other[end].sendall(piece)
