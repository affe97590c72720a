"""How many threads a result may use. Its numbers do not depend on that."""

from contextvars import ContextVar

THREADS: ContextVar[int] = ContextVar("threads", default=1)
