"""Which files of an output folder Shockwell wrote."""

import hashlib
import json
import re
from contextlib import suppress
from pathlib import Path
from typing import Any

RECORD = ".shockwell-files.json"
Digests = dict[str, str]
"""By a file's path within the folder, the SHA-256 of what was written to it."""

_RESULT = (
    "summary|irf|fevd|response_shares|decomposition|shocks|residuals|gap|volatility|attribution"
    "|counterfactual|elasticity|reaction|spectrum|forecast|scenarios|backtest|priors|transition"
    "|sensitivity|description|lag_distribution|diagnostics"
)
"""Those of the releases that kept no record, so a new result is not added."""
_RELEASED_NAME = re.compile(
    r"run\.json|draws\.npz|report\.html|fetched\.csv"
    rf"|({_RESULT})(-[0-9]{{1,3}})?\.(json|csv|svg|png|npz)"
    rf"|report-({_RESULT}|multiplier)(-state-\w+)?\.csv"
)


def digest(file: Path) -> str:
    with file.open("rb") as content:
        return hashlib.file_digest(content, "sha256").hexdigest()


def recorded(folder: Path) -> Digests | None:
    """None if it has no record that can be read."""
    found = _read(folder / RECORD)
    return found if isinstance(found, dict) else None


def holds(folder: Path, name: str, written: str) -> bool:
    """Whether this is a plain file with just that content."""
    with suppress(OSError, ValueError):
        file = folder / name
        return (
            bool(written) and file.is_file() and not file.is_symlink() and digest(file) == written
        )
    return False


def unrecorded(folder: Path) -> list[str]:
    """What looks like the output of a release that kept no record. Names are all there is."""
    summary = _read(folder / "summary.json")
    variations = summary.get("variations") if isinstance(summary, dict) else None
    if not isinstance(variations, list):
        return _named_as_released(folder) if _has_run(folder) else []
    names = [x.get("name") for x in variations if isinstance(x, dict)]
    found = _named_as_released(folder)
    for inner in sorted(folder.iterdir()):
        if inner.name in names and not inner.is_symlink() and _has_run(inner):
            found += [f"{inner.name}/{name}" for name in _named_as_released(inner)]
    return found


def _has_run(folder: Path) -> bool:
    run = _read(folder / "run.json")
    return isinstance(run, dict) and "software_version" in run


def _named_as_released(folder: Path) -> list[str]:
    plain = [x for x in folder.iterdir() if x.is_file() and not x.is_symlink()]
    return sorted(x.name for x in plain if _RELEASED_NAME.fullmatch(x.name))


def _read(file: Path) -> Any:
    with suppress(OSError, ValueError):
        return json.loads(file.read_bytes())
    return None
