"""The refusal for a dataset's version whose numbers have been freed."""

from datetime import datetime

from sqlalchemy import Connection, select

from service.errors import Conflict, NotFound
from service.storage.tables import dataset_versions


def gone(name: str, version: int, freed_at: datetime) -> NotFound:
    return NotFound(
        "version_freed",
        f"The numbers of {name}@{version} were freed on {freed_at:%Y-%m-%d}, under "
        f"SHOCKWELL_KEEP_VERSIONS_DAYS. Use a version that has no `freed_at` in GET "
        f"/v1/datasets/{name}/versions, or upload them again.",
    )


def require_kept(connection: Connection, name: str | None, version: int | None) -> None:
    """For a write that comes to rely on a version, which may have gone since it was checked."""
    query = select(dataset_versions.c.freed_at).filter_by(name=name, version=version)
    if name and version and (freed_at := connection.scalar(query)):
        raise Conflict("version_freed", f"dataset: {gone(name, version, freed_at)}")
