"""Giving freed memory back to the system."""

import ctypes
import sys

_trim = getattr(ctypes.CDLL(None), "malloc_trim", None) if sys.platform == "linux" else None


def release() -> None:
    """glibc keeps each thread's freed arrays for that thread, so their peaks would add up."""
    if _trim:
        _trim(0)
