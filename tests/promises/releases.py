"""What each release left in ../shared/released, and the list of what has been corrected since."""

import gzip
import json
import re
import shutil
import subprocess
import tomllib
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from sqlalchemy import text

from benchmarks.support.deployment import Deployment, postgres_database, shockwell
from benchmarks.support.shared import SHARED, lacking, shared

RELEASES = sorted(
    {"82b14dd", "c303308", *(p.name for p in SHARED.glob("released/*") if p.is_dir())}
)
CORRECTED = tomllib.loads(Path(__file__).with_name("corrected.toml").read_text())


@dataclass(frozen=True)
class Difference:
    where: str
    what: str


def unpacked(release, name):
    return gzip.decompress(shared(f"released/{release}/{name}.gz").read_bytes())


def recorded(release, name):
    return json.loads(unpacked(release, f"{name}.json"))


def faults(differences, corrections, check, also=None):
    """Differences that no correction lists under `check` or `also`, and idle lines of `check`."""

    def matches(pattern, difference):
        return re.fullmatch(".*".join(map(re.escape, pattern.split("*"))), difference.where)

    own = [pattern for entry in corrections for pattern in entry.get(check, [])]
    listed = own + [pattern for entry in corrections for pattern in entry.get(also, [])]
    unlisted = [d for d in differences if not any(matches(pattern, d) for pattern in listed)]
    idle = [pattern for pattern in own if not any(matches(pattern, d) for d in differences)]
    return [f"{pattern}: listed, but does not differ" for pattern in idle] + [
        f"{d.where}: {d.what}" for d in unlisted
    ]


def require_kept(release, differences, check, also=None):
    found = faults(list(differences), CORRECTED.get(release, []), check, also)
    assert not found, "\n".join(
        [f"{len(found)} faults; a correction goes under `{check}` in corrected.toml", *found[:200]]
    )


@contextmanager
def serving(release, store, folder):
    """A client of today's server on a release's store, opened as an operator would open it."""
    with ExitStack() as stack:
        if store == "postgres":
            url = stack.enter_context(postgres_database())
            _load_dump(url, unpacked(release, "postgres.sql"))
            deployment = stack.enter_context(Deployment(folder, production=True, database_url=url))
        else:
            deployment = stack.enter_context(Deployment(folder))
        if store == "embedded":
            (folder / "data" / "shockwell.db").write_bytes(unpacked(release, "shockwell.db"))
        elif store == "backup":
            (file := folder / "backup.db").write_bytes(unpacked(release, "backup.db"))
            restored = shockwell("restore", file, **deployment.settings)
            assert restored.returncode == 0, restored.stderr
        _prepare(deployment.db)
        api = deployment.serve()
        api.headers["Authorization"] = f"Bearer {recorded(release, 'replies')['key']}"
        yield api


def _load_dump(url, dump):
    if not shutil.which("psql"):
        lacking("psql")
    command = ["psql", "--no-psqlrc", "--quiet", "--set", "ON_ERROR_STOP=1", url]
    loaded = subprocess.run(command, input=dump, capture_output=True)
    assert loaded.returncode == 0, loaded.stderr


def _prepare(db):
    """Spoil the answers that the release stored, so that serving one shows; send no webhook."""
    never = "'2999-01-01 00:00:00'"
    with db.write(any_schema=True) as connection:
        spoil = text(f"UPDATE answers SET gzipped = :spoilt, created_at = {never}")
        assert connection.execute(spoil, {"spoilt": gzip.compress(b'"stale"')}).rowcount
        connection.execute(text(f"UPDATE deliveries SET due_at = {never} WHERE due_at IS NOT NULL"))
