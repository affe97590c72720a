"""Replacing the results in a folder that may also hold its user's files.

New files are written to a hidden folder inside it, and take their places once all are there. A file
is deleted only if the folder's record shows that Shockwell wrote it, and it has not changed since.
"""

import json
import logging
import os
import shutil
import socket
import tempfile
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager, suppress
from itertools import count, takewhile
from pathlib import Path

from service.runs._output.folder_record import RECORD, Digests, digest, holds, recorded, unrecorded

UNFINISHED = "_unfinished"
EARLIER = "_earlier"
"""No variation of a study has such a name."""
_STAGING = ".shockwell-staging-"

Tell = Callable[[str], None]
log = logging.getLogger(__name__)


@contextmanager
def replacing(
    out: Path, inputs: Collection[Path] = (), tell: Tell = log.warning, keep_earlier: bool = False
) -> Iterator[Path]:
    """Gives the folder to write to. `inputs` are files that the work reads, and so must stay."""
    if any(part.startswith(_STAGING) for part in out.parts):  # within a larger replacement
        out.mkdir(parents=True, exist_ok=True)
        yield out
        return
    with _staging(out) as staging:
        try:
            yield staging
        except BaseException:
            _salvage(staging, out, inputs, tell)
            raise
        _publish(staging, out, inputs, tell, replaced=None if keep_earlier else "")


@contextmanager
def _staging(out: Path) -> Iterator[Path]:
    made = list(takewhile(lambda folder: not folder.exists(), [out, *out.parents]))
    out.mkdir(parents=True, exist_ok=True)
    prefix = f"{_STAGING}{socket.gethostname()}@"
    _remove_abandoned(out, prefix)
    staging = Path(tempfile.mkdtemp(prefix=f"{prefix}{os.getpid()}@", dir=out))
    try:
        yield staging
    finally:
        shutil.rmtree(staging, ignore_errors=True)
        _remove_empty(made)


def _remove_abandoned(out: Path, prefix: str) -> None:
    """What a killed process of this machine left."""
    for folder in out.iterdir():
        process = folder.name.removeprefix(prefix).partition("@")[0]
        if folder.name.startswith(prefix) and process.isdecimal():
            import psutil

            if not psutil.pid_exists(int(process)):
                shutil.rmtree(folder, ignore_errors=True)


def _salvage(staging: Path, out: Path, inputs: Collection[Path], tell: Tell) -> None:
    """Keeps what failed work had written, such as an estimate, and the earlier results too."""
    if not _files(staging):
        return
    if not (recorded(out) or unrecorded(out)):
        _publish(staging, out, inputs, tell, replaced="")
        return
    written = list(staging.iterdir())
    (staging / UNFINISHED).mkdir()
    for path in written:
        path.rename(staging / UNFINISHED / path.name)
    _publish(staging, out, inputs, tell, replaced=f"{UNFINISHED}/")
    tell(f"The earlier results stay. What was written before the fault is in {out / UNFINISHED}.")


def _publish(
    staging: Path, out: Path, inputs: Collection[Path], tell: Tell, replaced: str | None
) -> None:
    """Earlier files go if their paths begin with `replaced`."""
    new = {name: digest(staging / name) for name in _files(staging)}
    earlier = _earlier(out)
    read = {path.resolve() for path in inputs}
    outdated = [
        name
        for name in earlier
        if replaced is not None and name.startswith(replaced) and (out / name).resolve() not in read
    ]
    own = {name for name in {*outdated, *new} if holds(out, name, earlier.get(name, ""))}
    doubtful = [name for name in outdated if not earlier[name] and os.path.lexists(out / name)]
    doubtful += [found for name in new if (found := _obstacle(out, name, own, new))]
    kept = {name: earlier[name] for name in earlier if name not in outdated}
    (staging / RECORD).write_text(json.dumps(kept | new, indent=1))  # a full disk fails here
    _set_aside(out, sorted(set(doubtful)), tell)
    folders = {folder.as_posix() for name in new for folder in Path(name).parents}
    for name in own & folders:
        (out / name).unlink()
    for name in [*new, RECORD]:
        (out / name).parent.mkdir(parents=True, exist_ok=True)
        os.replace(staging / name, out / name)
    for name in own - folders - new.keys():
        with suppress(FileNotFoundError, NotADirectoryError):  # its folder was set aside
            (out / name).unlink()
    gone = [name for name in outdated if name in own or name in doubtful]
    _remove_empty([out / folder for name in gone for folder in Path(name).parents[:-1]])
    if changed := [x for x in outdated if x not in new and os.path.lexists(out / x)]:
        tell(f"Left in {out}, as changed since an earlier run wrote them: {', '.join(changed)}.")


def _earlier(out: Path) -> Digests:
    """A file that only looks like an earlier result has an empty digest."""
    found = recorded(out)
    if found is None:
        return dict.fromkeys(unrecorded(out), "")
    return {name: written for name, written in found.items() if _is_inside(out, name)}


def _is_inside(out: Path, name: str) -> bool:
    path = out.resolve() / name
    return path.parent == path.parent.resolve() and out.resolve() in path.resolve().parents


def _obstacle(out: Path, name: str, own: set[str], new: Digests) -> str | None:
    """What lies where a new file or one of its folders must go, and may be the user's."""
    for folder in reversed(Path(name).parents[:-1]):
        path = out / folder
        if path.is_symlink() or path.is_file() and folder.as_posix() not in own:
            return folder.as_posix()
    if name in own or holds(out, name, new[name]) or not os.path.lexists(out / name):
        return None
    return name


def _set_aside(out: Path, names: list[str], tell: Tell) -> None:
    if not names:
        return
    folder = next(x for n in count(1) if not os.path.lexists(x := out / f"{EARLIER}-{n}"))
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (out / name).rename(folder / name)
    listed = ", ".join(names[:5]) + (f" and {len(names) - 5} more" if len(names) > 5 else "")
    tell(f"Moved to {folder}, as they are named like results but may be yours: {listed}.")


def _files(folder: Path) -> list[str]:
    return sorted(x.relative_to(folder).as_posix() for x in folder.rglob("*") if x.is_file())


def _remove_empty(folders: list[Path]) -> None:
    for folder in folders:
        with suppress(OSError):
            folder.rmdir()
