"""What a running run is doing."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Literal

Stage = Literal["starting", "compiling", "estimating", "storing"]
COMPILING = (
    "This machine is compiling code for this method, which it does once. "
    "That may take half a minute, and progress stands still meanwhile."
)


@contextmanager
def estimating(tell: Callable[[Stage], None]) -> Iterator[None]:
    """Around an estimation, which may stop to compile a kernel that is not in the cache."""
    from core._numba import compilation  # Numba, which only a process that estimates needs

    tell("estimating")
    with compilation.watched(lambda is_busy: tell("compiling" if is_busy else "estimating")):
        yield
