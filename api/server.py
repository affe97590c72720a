"""Serving the application."""

import logging
import socket

import uvicorn

from api.app import create_app
from jobs.queues import Queues
from service.errors import Unavailable
from service.settings import Settings
from service.storage.database import Database

log = logging.getLogger(__name__)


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


def create_server(settings: Settings, listener: socket.socket) -> uvicorn.Server:
    db = Database(settings)
    if settings.embedded:
        db.migrate()
    app = create_app(db, Queues(settings))
    log.info("Listening on %s; the API is described at /docs", address(listener))
    config = uvicorn.Config(app, log_config=None, lifespan="on", timeout_graceful_shutdown=5)
    return uvicorn.Server(config)
