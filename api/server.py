"""Serving the application."""

import socket
from collections.abc import Iterator
from contextlib import contextmanager

import uvicorn

from api.access import is_loopback
from api.app import create_app
from jobs.queues import Queues
from service.errors import Unavailable
from service.settings import Settings
from service.storage.database import Database


def listen(host: str, port: int) -> socket.socket:
    with _binding(host, port) as family:
        listener = socket.create_server((host, port), family=family, backlog=2048)
    # Connections inherit this. Without it a reply's body waits 40 ms behind its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _require_free(host: str, port: int) -> None:
    """Refuses as `listen` would, but takes no connection."""
    with _binding(host, port) as family, socket.socket(family) as trial:
        trial.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        if family == socket.AF_INET6:
            trial.setsockopt(socket.IPPROTO_IPV6, socket.IPV6_V6ONLY, 1)
        trial.bind((host, port))


@contextmanager
def _binding(host: str, port: int) -> Iterator[socket.AddressFamily]:
    try:
        yield socket.AF_INET6 if ":" in host else socket.AF_INET
    except (OSError, OverflowError) as error:
        detail = f"Cannot listen on {host}:{port} ({error}). Choose another --host or --port."
        raise Unavailable("cannot_listen", detail) from None


def address(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def create_server(settings: Settings, host: str) -> uvicorn.Server:
    """Refuses a host that would leave the service open, before anything listens on it."""
    db = Database(settings)
    if settings.embedded:
        db.migrate()
    app = create_app(db, Queues(settings), exposed=not is_loopback(host))
    config = uvicorn.Config(
        app,
        log_config=None,
        access_log=False,
        server_header=False,
        lifespan="on",
        timeout_graceful_shutdown=5,
    )
    return uvicorn.Server(config)
