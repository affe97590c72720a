"""Logs: a JSON object to a line, on standard error, with the ids of the work in hand."""

import json
import logging
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import UTC, datetime
from types import MappingProxyType

_context: ContextVar[Mapping[str, object]] = ContextVar("context", default=MappingProxyType({}))


@contextmanager
def logging_as(**fields: object) -> Iterator[None]:
    token = _context.set({**_context.get(), **fields})
    try:
        yield
    finally:
        _context.reset(token)


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "message": record.getMessage(),
            **_context.get(),
        }
        if record.exc_info and (error := record.exc_info[1]):
            line |= _fault(error)
        return json.dumps(line, default=str)


def _fault(error: BaseException) -> dict[str, str]:
    """Its type and place. Its text and traceback may quote secrets or callers' data."""
    place, trace = "", error.__traceback__
    while trace:
        module = trace.tb_frame.f_globals.get("__name__", "")
        if module.partition(".")[0] in ("api", "cli", "core", "jobs", "service"):
            place = f"{module}:{trace.tb_lineno}"
        trace = trace.tb_next
    return {"error": type(error).__name__, "place": place}


def configure_logging(level: str = "info") -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(JsonFormatter())
    logging.basicConfig(level=level.upper(), handlers=[handler], force=True)
    logging.captureWarnings(True)
    # httpx logs whole URLs, and the feeds take their keys in the URL.
    for noisy in ("alembic", "dramatiq", "httpcore", "httpx", "matplotlib", "numba"):
        logging.getLogger(noisy).setLevel(logging.WARNING)
