"""Watching Numba compile the kernels."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from numba.core import caching, dispatcher, event


@contextmanager
def watched(tell: Callable[[bool], None]) -> Iterator[None]:
    """Tells True as a kernel starts to compile, and False after. A cached one tells nothing."""

    class Listener(event.Listener):
        depth = 0
        """Kernels call kernels. Numba compiles in one thread at a time."""

        def on_start(self, happened: Any) -> None:
            if _is_kernel(happened.data["dispatcher"]):
                self.depth += 1
                if self.depth == 1:
                    tell(True)

        def on_end(self, happened: Any) -> None:
            if _is_kernel(happened.data["dispatcher"]):
                self.depth -= 1
                if self.depth == 0:
                    tell(False)

    with event.install_listener("numba:compile", Listener()):
        yield


def imported_kernels() -> set[Any]:
    modules = [module for name, module in sys.modules.copy().items() if name.startswith("core.")]
    return {value for module in modules for value in vars(module).values() if _is_kernel(value)}


def cache_files() -> list[Path]:
    """Of the kernels that this process has used."""
    return [
        file
        for kernel in imported_kernels()
        if kernel.signatures and kernel.stats.cache_path
        for file in Path(kernel.stats.cache_path).glob(f"*.{kernel.__name__}-*.nb[ic]")
    ]


def save_under(lock: threading.Lock) -> None:
    """Numba writes an index and then the code. An exit in between may leave it naming old code."""
    save = caching.Cache.save_overload

    def save_whole(*arguments: Any) -> None:
        with lock:
            save(*arguments)

    caching.Cache.save_overload = save_whole


def _is_kernel(value: Any) -> bool:
    return isinstance(value, dispatcher.Dispatcher) and value.py_func.__module__.startswith("core.")
