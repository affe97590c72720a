"""A record, kept with Numba's cache, of what was compiled ahead. Reading it needs no Numba."""

import hashlib
import json
import os
import platform
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from importlib import metadata
from pathlib import Path

from core._numba import caches
from service import __version__

_FAMILIES = Path(__file__).parents[2] / "families"
"""They list the warm-ups."""
ALL = "all"
"""Recorded after the last warm-up."""


def finished() -> list[str]:
    """The warm-ups whose code is in the cache; none once any of its files is gone."""
    names, files = _read()
    return names if all(map(os.path.exists, files)) else []


def record(name: str, files: Iterable[Path]) -> None:
    """Only while `turn` is held."""
    names, earlier = _read() if finished() else ([], [])
    content = [sorted({*names, name}), sorted({*earlier, *map(str, files)})]
    (draft := _path().with_suffix(".draft")).write_text(json.dumps(content))
    draft.replace(_path())


@contextmanager
def turn(wait: bool) -> Iterator[bool]:
    """Whether it is this process's turn, among those that share the cache."""
    _path().parent.mkdir(parents=True, exist_ok=True)
    if sys.platform == "win32":
        yield True
        return
    import fcntl

    folder = os.open(_path().parent, os.O_RDONLY)
    try:
        is_ours = True
        try:
            fcntl.flock(folder, fcntl.LOCK_EX | (0 if wait else fcntl.LOCK_NB))
        except BlockingIOError:
            is_ours = False
        except OSError:  # a network volume without locks, where the work may be done twice
            pass
        yield is_ours
    finally:
        os.close(folder)


def _read() -> tuple[list[str], list[str]]:
    try:
        names, files = json.loads(_path().read_text())
    except (OSError, ValueError):
        return [], []
    return names, files


@cache
def _path() -> Path:
    """Named after all that makes Numba compile again."""
    settings = sorted(pair for pair in os.environ.items() if pair[0].startswith("NUMBA_"))
    about = [
        __version__,
        sys.version,
        metadata.version("numba"),
        _processor(),
        caches.CORE,
        settings,
    ]
    digest = hashlib.sha256(repr(about).encode())
    for source in (
        *sorted(caches.CORE.rglob("*.py")),
        *sorted(_FAMILIES.rglob("*.py")),
        Path(__file__).with_name("warm_ups.py"),
    ):
        digest.update(source.read_bytes())
    return caches.numba_folder() / f"compiled-{digest.hexdigest()[:16]}.json"


def _processor() -> list[str]:
    with suppress(OSError), Path("/proc/cpuinfo").open() as file:
        first = file.read(8192).partition("\n\n")[0].splitlines()
        return [line for line in first if line.startswith(("model", "flags", "Features", "CPU "))]
    return [platform.machine(), platform.processor()]
