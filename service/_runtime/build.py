"""What identifies the running code, so that no answer outlives the code that gave it."""

import hashlib
import platform
from collections.abc import Callable
from importlib import metadata
from pathlib import Path

PACKAGES = ("api", "cli", "core", "jobs", "migrations", "service")
LIBRARIES = (
    "jinja2",
    "llvmlite",
    "matplotlib",
    "numba",
    "numpy",
    "pandas",
    "pydantic",
    "scipy",
    "statsmodels",
    "sympy",
)
"""Those that compute or write an answer."""


def digest(root: Path, version: Callable[[str], str] = metadata.version) -> str:
    """Of every file of the packages under `root`, and of the versions of Python and LIBRARIES."""
    versions = [platform.python_version(), *map(version, LIBRARIES)]
    found = hashlib.sha256(" ".join(versions).encode())
    for package in PACKAGES:
        for path in sorted((root / package).rglob("*")):
            name = path.relative_to(root).as_posix()
            if "/__pycache__" not in name and "/." not in name and path.is_file():
                found.update(f"\0{name}\0".encode() + hashlib.sha256(path.read_bytes()).digest())
    return found.hexdigest()[:16]


BUILD = digest(Path(__file__).parents[2])
"""Taken at import: later, an upgrade may have put other files under a process that still runs."""
