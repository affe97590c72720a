"""Watching Numba compile the kernels."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from numba.core import caching, dispatcher, event


class Outermost(event.Listener):
    """Hears a kernel start and end its compiling, but not those that it calls."""

    _depth = 0
    """Numba compiles in one thread at a time."""

    def start(self) -> None:
        raise NotImplementedError

    def end(self) -> None:
        raise NotImplementedError

    def on_start(self, happened: Any) -> None:
        if _is_kernel(happened.data["dispatcher"]):
            self._depth += 1
            if self._depth == 1:
                self.start()

    def on_end(self, happened: Any) -> None:
        if _is_kernel(happened.data["dispatcher"]):
            self._depth -= 1
            if self._depth == 0:
                self.end()


@contextmanager
def watched(tell: Callable[[bool], None]) -> Iterator[None]:
    """Tells True as a kernel starts to compile, and False after. A cached one tells nothing."""

    class Listener(Outermost):
        def start(self) -> None:
            tell(True)

        def end(self) -> None:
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
