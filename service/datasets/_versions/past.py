"""Which versions of a dataset were in use at a past time."""

from datetime import UTC, datetime, timedelta

from sqlalchemy import Connection, select

from service.errors import Invalid, NotFound
from service.storage.database import Database, now
from service.storage.tables import dataset_versions as versions

_SKEW = timedelta(minutes=1)
"""By which a caller's clock may be ahead."""


def version_at(db: Database, name: str, moment: datetime) -> int:
    with db.read() as connection:
        require_past(connection, moment)
        if found := standing(connection, name, moment):
            return found[-1]
    raise NotFound(
        "unknown_dataset",
        f"Dataset '{name}' had no version at {written(moment)}, or has been deleted since. GET "
        f"/v1/datasets/{name}/versions shows when each was stored.",
    )


def standing(connection: Connection, name: str, moment: datetime) -> list[int]:
    """Those stored and not yet withdrawn, oldest first."""
    stood = versions.c.withdrawn_at.is_(None) | (versions.c.withdrawn_at > moment)
    query = select(versions.c.version).filter_by(name=name).order_by(versions.c.version)
    return list(connection.scalars(query.where(versions.c.created_at <= moment, stood)))


def require_past(connection: Connection, moment: datetime) -> None:
    if moment > (present := now(connection)) + _SKEW:
        detail = f"as_of: {written(moment)} is yet to come; it is {written(present)}."
        raise Invalid("invalid_request", f"{detail} Give a past time, or leave it out.")


def written(moment: datetime) -> str:
    """As `as_of` takes it."""
    return moment.astimezone(UTC).isoformat().replace("+00:00", "Z")
