"""The cores and memory that this process may use, which in a container are not the machine's."""

import math
import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path, PurePosixPath

SUPERVISOR_MEGABYTES = 512
"""Left for the server or worker that watches the computing processes."""


def cores(root: Path = Path("/")) -> int:
    own = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    quotas = [
        *_limits(root, "", "cpu.max"),
        *_limits(root, "cpu", "cpu.cfs_quota_us", "cpu.cfs_period_us"),
    ]
    return min([own, *(math.ceil(quota / period) for quota, period in quotas)])


def megabytes(most: int, ways: int = 1, root: Path = Path("/")) -> int:
    """For one of `ways` computing processes, so that it is stopped before the kernel kills it."""
    found = [*_limits(root, "", "memory.max"), *_limits(root, "memory", "memory.limit_in_bytes")]
    if not found:
        return most
    limit = min(found)[0] // 2**20
    room = max(limit - SUPERVISOR_MEGABYTES, limit // 2)
    least = min(room, SUPERVISOR_MEGABYTES)  # with less, a process could hardly start
    return min(most, max(room // ways, least))


def _limits(root: Path, controller: str, *files: str) -> Iterator[list[int]]:
    """The numbers in these files, for our cgroup and each above it. Version 2 has no controller."""
    try:
        lines = (root / "proc/self/cgroup").read_text().splitlines()
    except OSError:
        return
    for _, controllers, path in (line.split(":", 2) for line in lines):
        if controller not in controllers.split(","):
            continue
        # A container may see its own group at the top, while `path` is the host's name for it.
        for group in (own := PurePosixPath(path.lstrip("/")), *own.parents):
            folder = root / "sys/fs/cgroup" / controller / group
            with suppress(OSError, ValueError):  # no limit is "max", or -1
                numbers = [int(n) for file in files for n in (folder / file).read_text().split()]
                if min(numbers) > 0:
                    yield numbers
