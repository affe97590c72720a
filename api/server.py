"""Serving the application."""

import socket

import uvicorn

from api.access import is_loopback
from api.app import create_app
from jobs.queues import Queues
from service.errors import Unavailable
from service.settings import Settings
from service.storage.database import Database


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family, backlog=2048)
    except (OSError, OverflowError) as error:
        detail = f"Cannot listen on {host}:{port} ({error}). Choose another --host or --port."
        raise Unavailable("cannot_listen", detail) from None
    # Connections inherit this. Without it a reply's body waits 40 ms behind its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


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
