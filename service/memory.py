"""Giving freed memory back to the system."""

import ctypes
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_trim = getattr(ctypes.CDLL(None), "malloc_trim", None) if sys.platform == "linux" else None
_is_kept = ContextVar("is_kept", default=False)


def release() -> None:
    """glibc keeps each thread's freed arrays for that thread, so their peaks would add up."""
    if _trim and not _is_kept.get():
        _trim(0)


@contextmanager
def _kept() -> Iterator[None]:
    """For many queries in a row, each of which would have to fetch the same pages again."""
    token = _is_kept.set(True)
    try:
        yield
    finally:
        _is_kept.reset(token)
        release()
