"""Somewhere for Numba and matplotlib to keep their caches, when their usual places are read-only.

Numba refuses to define a cached function without one. Child processes inherit the choice.
"""

import atexit
import os
import shutil
import stat
import sys
import tempfile
from contextlib import suppress
from functools import cache
from pathlib import Path

CORE = Path(__file__).parents[1]


def provide() -> None:
    if os.name != "posix":
        return
    caches = _home("XDG_CACHE_HOME", ".cache")
    if not _suits_numba(caches / "numba"):
        os.environ["NUMBA_CACHE_DIR"] = str(_private() / "numba")
        if numba := sys.modules.get("numba"):
            numba.config.reload_config()
    usual = [caches / "matplotlib", _home("XDG_CONFIG_HOME", ".config") / "matplotlib"]
    given = os.environ.get("MPLCONFIGDIR")
    if not all(map(_is_writable, [Path(given)] if given else usual)):
        with suppress(OSError):  # only charts need it, and matplotlib then says so
            os.environ["MPLCONFIGDIR"] = str(_private() / "matplotlib")


def numba_folder() -> Path:
    """One that is writable, and goes when Numba's cache does."""
    given, beside = os.environ.get("NUMBA_CACHE_DIR"), CORE / "__pycache__"
    if given and _is_writable(Path(given)):
        return Path(given)
    return beside if _is_writable(beside) else _home("XDG_CACHE_HOME", ".cache") / "numba"


def _home(variable: str, name: str) -> Path:
    home = os.path.expanduser("~")  # stays "~" for a user id that has no account
    return Path(os.environ.get(variable) or Path(os.devnull if home == "~" else home, name))


def _suits_numba(users: Path) -> bool:
    """It tries the folder it is given, then beside the source, then the user's."""
    given = os.environ.get("NUMBA_CACHE_DIR")
    beside = (file.with_name("__pycache__") for file in CORE.rglob("*kernels.py"))
    return (
        bool(given and _is_wholly_writable(Path(given)))
        or all(map(_is_writable, beside))
        or _is_wholly_writable(users)
    )


def _is_wholly_writable(folder: Path) -> bool:
    """Another user may have made the folders inside."""
    return _is_writable(folder) and all(map(_is_writable, filter(os.path.isdir, folder.glob("*"))))


def _is_writable(folder: Path) -> bool:
    """Or can be made."""
    nearest = next(p for p in (folder, *folder.absolute().parents) if os.path.lexists(p))
    return os.path.isdir(nearest) and os.access(nearest, os.R_OK | os.W_OK | os.X_OK)


@cache
def _private() -> Path:
    """Numba runs what it finds in its cache, so nobody else may be able to write there."""
    folder = _temporary() / f"shockwell-cache-{os.getuid()}"
    with suppress(OSError):
        folder.mkdir(mode=0o700, exist_ok=True)
        found = folder.lstat()
        if found.st_uid == os.getuid() and found.st_mode & ~stat.S_ISGID == stat.S_IFDIR | 0o700:
            return folder
    fresh = tempfile.mkdtemp(prefix="shockwell-cache-")
    atexit.register(shutil.rmtree, fresh, ignore_errors=True)
    return Path(fresh)


def _temporary() -> Path:
    with suppress(OSError):
        return Path(tempfile.gettempdir())
    if not _is_writable(memory := Path("/dev/shm")):  # a read-only container still has this
        raise OSError("No folder is writable for compiled code. Set TMPDIR to one that is.")
    os.environ["TMPDIR"] = str(memory)
    return memory
