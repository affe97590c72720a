"""The commands that a deployment runs."""

import logging
import signal
import threading
from contextlib import closing
from pathlib import Path

from service.errors import Invalid
from service.logs import configure_logging
from service.settings import load_settings
from service.storage.database import Database

log = logging.getLogger(__name__)


def serve(host: str, port: int, data_dir: Path | None, allow_unauthenticated: bool) -> None:
    from api.server import _require_free, address, create_server, listen

    settings = load_settings(data_dir=data_dir, allow_unauthenticated=allow_unauthenticated or None)
    configure_logging()
    _require_free(host, port)  # before migrating: an older release may be what serves there
    server = create_server(settings, host)
    with listen(host, port) as listener:
        log.info("Listening on %s; the API is described at /docs", address(listener))
        server.run([listener])


def worker() -> None:
    from jobs._worker import ForcedExit
    from jobs.queues import Queues
    from jobs.worker import working

    settings = load_settings()
    if settings.embedded:
        raise Invalid(
            "invalid_settings",
            "A worker needs SHOCKWELL_DATABASE_URL and SHOCKWELL_BROKER_URL. Without them, "
            "`shockwell serve` does the work itself.",
        )
    configure_logging()
    stop = threading.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: stop.set())
    stuck = ForcedExit(stop)
    with closing(Database(settings, connections=2)) as db, working(db, Queues(settings), stuck):
        log.info("Worker started")
        while not stop.wait(0.2):  # a signal that lands on another thread does not end a wait
            pass
    if stuck.is_called:
        raise SystemExit(1)
